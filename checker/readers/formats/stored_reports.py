"""A report or record that nozzlecheck wrote: each set of rows is a table of its quantities.

The item's serial, the report's number, the date of measurement and each single value go with every
table, as `report.serial`, `report.number`, `report.date` and `report.NAME`. A column
`report.sizes.NAME` holds the share of NAME's uncertainty that comes from the item's dimensions.
"""

from __future__ import annotations

import base64
import hashlib
import io
import json
import re
import zipfile
import zlib
from collections import defaultdict
from dataclasses import replace
from typing import Any

import numpy as np

from checker.errors import InputError, Location, quote
from checker.identity import report_date, report_number
from checker.limits import MOST_UNPACKED_BYTES
from checker.readers.cells.fields import Document, Field, OnDemand, RawTable
from checker.readers.cells.kinds import Exact

OPENING = '<template id="nozzlecheck-proof">'
RECORD_START = r'\A\s*\{\s*"format": ?1,[\s\S]*"decision_rule":'

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, LookupError, RuntimeError, TypeError)


def read_stored_report(text: str, file: str) -> Document:
    try:
        record = json.loads(_embedded_record(text) if OPENING in text else text)
        return Document(_tables(record, file), named=True)
    except (*_DAMAGE, ValueError, AttributeError, OverflowError):
        raise _altered() from None


def _altered() -> InputError:
    return InputError(
        "The record in this report is damaged, or is not the one that it was issued with.",
        "Give the report as nozzlecheck wrote it.",
    )


def _embedded_record(text: str) -> bytes:
    (block,) = re.findall(f"{OPENING}([^<]*)</template>", text)
    with zipfile.ZipFile(io.BytesIO(base64.b64decode(block))) as archive:
        if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
            raise _altered()
        manifest, record = json.loads(archive.read("manifest.json")), archive.read("record.json")
    if manifest["record"] != hashlib.sha256(record).hexdigest():
        raise _altered()
    return record


def _tables(record: Any, file: str) -> list[RawTable]:
    job, fields = record["job"], defaultdict[str, list[Field]](list)
    facts = {
        "serial": (job.get("item") or {}).get("serial"),
        "number": job.get("report_number"),
        "made": record["created"],
        "verdict": record["verdict"],
    }
    stated = ", ".join(f"{name} {quote(fact)}" for name, fact in facts.items() if fact)
    note = f"The values are those of a stored report: {stated}. Its signature is not checked here."
    singles = []
    identity = {
        "serial": facts["serial"],
        "number": report_number(record),
        "date": (job.get("dates") or {}).get("measured") or report_date(record),
    }
    own = {name: {"value": fact} for name, fact in identity.items()}
    for name, quantity in (record["quantities"] | own).items():
        value = quantity.get("value")
        if isinstance(value, list) and "rows" in quantity:
            fields[str(quantity["rows"])].append(_field(name, quantity, file))
            if share := _share_of_sizes(quantity, record):
                fields[str(quantity["rows"])].append(_field(f"report.sizes.{name}", share, file))
        elif isinstance(value, str | float | int):
            single = _field(f"report.{name}", quantity | {"value": [value], "u": None}, file)
            singles.append(replace(single, places=[Location(file, cell=name)]))
    return [RawTable(columns, rows, (note,), singles=singles) for rows, columns in fields.items()]


def _share_of_sizes(quantity: Any, record: Any) -> dict[str, Any] | None:
    """The part of a plain number's expanded uncertainty that comes from lengths and scans."""
    lines = [] if quantity.get("unit") else quantity.get("budget") or []
    units = (record["quantities"].get(line["input"], {"unit": "m"}).get("unit") for line in lines)
    parts = [line["u"] for line, unit in zip(lines, units, strict=True) if unit == "m"]
    squares = sum(np.nan_to_num(np.array(u, float)) ** 2 for u in parts)
    share = 2 * np.sqrt(squares) * np.ones(len(quantity["value"]))
    return {"value": share.tolist()} if parts else None


def _field(name: str, quantity: Any, file: str) -> Field:
    values, u = quantity["value"], None
    if quantity.get("u") is not None and quantity.get("type") != "text":
        u = np.nan_to_num(np.array(quantity["u"], float)) * np.ones(len(values))
    return Field(
        name,
        [
            "" if value is None else value if isinstance(value, str) else Exact(value)
            for value in values
        ],
        OnDemand(range(len(values)), lambda row: Location(file, cell=f"{name}, row {row + 1}")),
        unit=str(quantity.get("unit") or ""),
        u=u if u is not None and u.any() else None,
    )
