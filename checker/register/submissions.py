"""One stored submission: its record, its line in the register, and whether it is whole."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any, cast, get_args, get_origin, get_type_hints, is_typeddict

from checker.errors import InputError, quote
from checker.identity import report_number
from checker.record import EXIT_STATUS, Record
from checker.register.drafts import DATA, Draft
from checker.register.entries import Entry

JOB, RECORD, REPORT = "job.yaml", "record.json", "report.html"
_PLAIN_NAME = re.compile(r"[^./\\:\0][^/\\:\0]*")
_END_OF_A_REPORT = re.compile(rb"(?i)</html>")
_DEEPEST_CHECK = 3


class Damaged(Exception):
    """A submission is not as it was filed. The message says what is wrong with it."""


@dataclass(frozen=True)
class Submission:
    """What was read from an issued report's folder.

    `corrects` names the submission that it supersedes. `hashes` are those of its measured data.
    """

    entry: Entry
    corrects: str = ""
    hashes: Mapping[str, str] = field(default_factory=dict)


def is_submission(parent: Path | str, name: str) -> bool:
    is_plain = _PLAIN_NAME.fullmatch(name) and name.isprintable()
    paths = (f"{parent}/{name}/{own}" for own in (RECORD, JOB, REPORT))
    return bool(is_plain) and any(map(os.path.isfile, paths))


def submissions_in(parent: Path) -> list[str]:
    names = os.listdir(parent)  # noqa: PTH208 (paths take longer than the disk does)
    return sorted(name for name in names if is_submission(parent, name))


def files_in(folder: Path) -> dict[str, Path]:
    """A submission's files by their paths within it. Links could lead outside, so are left out."""
    folder = folder.resolve()
    paths = (p for p in sorted(folder.rglob("[!.]*")) if p.is_file() and p.resolve() == p)
    return {path.relative_to(folder).as_posix(): path for path in paths}


def read_submission(folder: Path) -> Submission:
    """Read an issued report's folder.

    A damaged one is returned as an error, with all that is still known of it, since an auditor must
    see it.
    """
    name, link, form = folder.name, f"submissions/{folder.name}/", Draft.read(folder)
    typed, corrects = (form.answers, form.corrects) if form else ({}, "")
    entry = Entry(name, serial=typed.get("item.serial", ""), number=typed.get("report_number", ""))
    hashes = {}
    try:
        record = read_record(folder)
        entry = replace(Entry.of(record, name, link), number=report_number(record))
        logo = record["job"].get("laboratory", {}).get("logo")
        hashes = {f["name"]: f["sha256"] for f in record["files"][1:] if f["name"] != logo}
        _check_files(folder, record)
    except Damaged as damage:
        entry = as_damaged(entry, str(damage))
    except (KeyError, TypeError, ValueError, InputError):
        entry = as_damaged(entry, f"Its {RECORD} is damaged: it is incomplete.")
    return Submission(entry, corrects, hashes)


def as_damaged(entry: Entry, error: str) -> Entry:
    """Mark an entry as damaged. It loses its verdict, but keeps its serial and its number."""
    kept = ("created", "serial", "number", "amends", "spec", "title", "customer", "inspector")
    known = {key: getattr(entry, key) for key in (*kept, "date", "instruments", "void")}
    return Entry(entry.name, error=error, link=f"submissions/{entry.name}/", **known)


def read_record(folder: Path) -> Record:
    try:
        record = json.loads((folder / RECORD).read_bytes())
    except (OSError, ValueError, RecursionError):
        raise Damaged(f"Its {RECORD} is missing or damaged.") from None
    if not isinstance(record, dict) or Record.__required_keys__ - record.keys():
        raise Damaged(f"Its {RECORD} is missing or damaged.")
    for path in _mistyped(record, Record, ()):
        raise Damaged(f"Its {RECORD} is damaged: {quote('.'.join(path))} has the wrong type.")
    if record["verdict"] not in map(str, EXIT_STATUS):
        raise Damaged(f"Its {RECORD} is damaged: it holds no verdict.")
    return cast(Record, record)


def _mistyped(held: Any, kind: Any, path: tuple[str, ...]) -> Iterator[tuple[str, ...]]:
    """Find the keys in a record's outer levels whose values have the wrong type.

    Checking the whole schema would take a second for each record.
    """
    shape = dict if is_typeddict(kind) else get_origin(kind) or kind
    if shape in (dict, list, str) and not isinstance(held, shape):
        yield path
    elif shape in (dict, list) and len(path) < _DEEPEST_CHECK:
        kinds = _keys_of(kind) if is_typeddict(kind) else None
        for key, item in held.items() if shape is dict else enumerate(held):
            own = get_args(kind)[-1] if kinds is None else kinds.get(str(key))
            yield from _mistyped(item, own, (*path, str(key)))


@cache
def _keys_of(kind: Any) -> dict[str, Any]:
    return get_type_hints(kind)


def _check_files(folder: Path, record: Record) -> None:
    """Check the uploads' sizes and the report's last line, to say how a folder is damaged."""
    own = REPORT
    try:
        with (folder / REPORT).open("rb") as report:
            size = report.seek(0, os.SEEK_END)
            report.seek(max(size - 4096, 0))
            if not _END_OF_A_REPORT.search(report.read()):
                raise Damaged(f"Its {REPORT} is {'cut short' if size else 'empty'}.")
        for file in record["files"]:
            own = file["name"]
            if own.startswith(f"{DATA}/") and (folder / own).stat().st_size != file["bytes"]:
                raise Damaged(f"Its {own} is not the file that was checked.")
    except (OSError, ValueError):
        raise Damaged(f"Its {own} is missing or cannot be read.") from None
