"""What a reader must know besides the verdict: what was not stated, not checked or changed."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from checker.confirming.confirmations import ENDING
from checker.errors import listing
from checker.record import Record
from checker.record.criteria import CriterionEntry
from checker.record.job import JobEntry
from checker.record.sources import ConfirmationEntry, Replacement
from checker.report.quantities import label_of
from checker.report.typesetting.amounts import counted

# What ISO/IEC 17025, 7.8.2.1 and 7.8.4.1 ask of a certificate, and only the job can say.
_REQUIRED = {
    "laboratory.name": "laboratory",
    "laboratory.address": "laboratory’s address",
    "customer.name": "customer",
    "customer.address": "customer’s address",
    "item.serial": "serial number",
    "place": "place",
    "dates.measured": "date of measurement",
    "conditions": "conditions",
    "traceability": "traceability",
    "authoriser": "authoriser",
}


def not_stated(job: JobEntry) -> list[str]:
    """List the entries of ISO/IEC 17025 that the job lacks, which keep the certificate a draft."""

    def is_stated(key: str) -> bool:
        held: Any = job
        for step in key.split("."):
            held = held.get(step) if isinstance(held, Mapping) else None
        return bool(str(held or "").strip())

    return [entry for key, entry in _REQUIRED.items() if not is_stated(key)]


def declared(record: Record) -> list[str]:
    """The single values that the job states in place of the data behind them.

    A column is data, even where the spec could have worked it out from other columns.
    """
    entries = record["quantities"].items()
    return [name for name, q in entries if "declared" in q["origin"] and "rows" not in q]


def holes_not_scanned(record: Record) -> Iterator[str]:
    """Say which of the shape's holes a scan does not show, so that none is taken as confirmed."""
    shape = record.get("shape")
    for holes in shape["holes"] if shape and "scan" in shape else ():
        seen = len(holes["seen"]["z"]) if "seen" in holes else 0
        if seen < len(holes["angles"]):
            yield (
                f"The scan shows {f'only {seen}' if seen else 'none'} of the "
                f"{holes['label'].lower()}, so it does not confirm that they are all there."
            )


def unjudged(record: Record) -> list[str]:
    """List the labels of the inputs that nothing reads, unless a warning names them already."""
    labels = {name: label_of(record, name) for name in record.get("unjudged", ())}
    warned = " ".join(text for text in record["warnings"] if "no criterion or result" in text)
    return [label for name, label in labels.items() if f"{name} ({label})" not in warned]


def not_checked(record: Record) -> dict[tuple[str, ...], list[CriterionEntry]]:
    """The criteria that wait for an optional input, by the labels of what they lack.

    A criterion of no part, such as one on the flow in service, is left out if the job names the
    parts that it asks about, and so is a check on data that were not given. The annex lists them.
    """
    is_scoped = "scope" in record["job"]
    waiting: dict[tuple[str, ...], list[CriterionEntry]] = {}
    for entry in (entry for entry in record["criteria"] if entry.get("not_checked")):
        if entry.get("data_check") or (is_scoped and "part" not in entry):
            continue
        lacking = (label_of(record, name) for name in entry.get("missing", ()))
        waiting.setdefault(tuple(lacking), []).append(entry)
    return waiting


def replaced(record: Record) -> list[Replacement]:
    """List the entries of a standard that a spec overrides.

    A standard that fills in its own libraries overrides nothing.
    """
    spec = record["spec"]
    if "results" not in record:  # Release 0.1.0 did not say which files are libraries.
        return [entry for entry in spec["replaced"] if entry["kind"] == "criterion"]
    ids = (file["id"] for file in spec["files"] if not file.get("library"))
    standards = [own for own in ids if not own.endswith(ENDING)]
    # Files are listed before those that they include.
    above = standards[:-1]
    return [
        entry
        for entry in spec["replaced"]
        if entry["kind"] in ("criterion", "quantity", "input", "constraint")
        and (entry["from"] in standards or entry["by"] in above)
    ]


def omissions(record: Record) -> Iterator[str]:
    """What the spec and its included standards say that they leave out.

    A library's omissions are not listed, since the spec that includes it fills them.
    """
    spec = record["spec"]
    included = (file.get("omits", "") for file in spec["files"] if not file.get("library"))
    return filter(None, dict.fromkeys([spec["omits"], *included]))


def confirmations(record: Record) -> dict[tuple[str, str, str], list[ConfirmationEntry]]:
    """Group the confirmations by who made them, in which copy, and on which day."""
    sittings: dict[tuple[str, str, str], list[ConfirmationEntry]] = {}
    for entry in record.get("confirmations", ()):
        sittings.setdefault((entry["by"], entry["copy"], entry["date"]), []).append(entry)
    return sittings


def confirmed(record: Record) -> str:
    """One sentence for all that the laboratory checked against its own copies."""
    entries = record.get("confirmations", ())
    if not entries:
        return ""
    count = len({(entry["kind"], entry["entry"]) for entry in entries})
    people, copies = (listing(dict.fromkeys(e[key] for e in entries)) for key in ("by", "copy"))
    first, last = min(e["date"] for e in entries), max(e["date"] for e in entries)
    when = f"on {first}" if first == last else f"from {first} to {last}"
    what = counted(count, "limit or equation", "limits and equations")
    return f"{what}, by {people} {when}, in {copies}."
