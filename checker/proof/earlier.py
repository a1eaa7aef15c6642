"""Writes a result under the name that was asked for, and keeps what stood there."""

from __future__ import annotations

import json
import re
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from checker.errors import InputError, quote
from checker.files import move_to_free_name, read_file, write_file
from checker.proof.bundle import Damaged, unpack
from checker.proof.pdf import attached_report, is_pdf
from checker.record import Record

_MOST_LETTERS_OF_A_SERIAL = 40


@dataclass(frozen=True)
class Earlier:
    """A report, PDF or JSON record that an earlier check wrote.

    It `is_plain` if it is neither signed nor edited, so that the same check could write it again.
    """

    record: Record
    kind: str
    is_plain: bool
    serial: str
    summary: str

    @classmethod
    def at(cls, path: Path) -> Earlier | None:
        """Read the file at `path`. None if it is nothing that a check wrote."""
        with suppress(InputError, Damaged, ValueError, LookupError, TypeError, AttributeError):
            file = read_file(path)
            kind = _kind_of(file.data)
            pdf = attached_report(file) if kind == "PDF" else None
            bundle = None if kind == "JSON" else unpack(pdf.report if pdf else file)
            record = json.loads(bundle.record_bytes if bundle else file.data)
            is_plain = not bundle or (bundle.has_its_page and not bundle.signature)
            is_plain &= not (pdf and pdf.changes)
            serial = str(record["job"].get("item", {}).get("serial") or "")
            item = quote(serial) if serial else "an item without a serial"
            time = record["created"][:16].replace("T", " ")
            return cls(record, kind, is_plain, serial, f"{item}, {record['verdict']}, {time} UTC")
        return None

    def is_repeated_by(self, record: Record, content: bytes) -> bool:
        """Whether `content`, which holds `record`, says all that this file says."""
        is_same_check = _undated(self.record) == _undated(record)
        return self.is_plain and is_same_check and self.kind == _kind_of(content)


@dataclass(frozen=True)
class Moved:
    """A file that stood at `source`, and now lies at `target`."""

    source: Path
    target: Path
    summary: str = ""

    def __str__(self) -> str:
        about = f" ({self.summary})" if self.summary else ""
        return f"The earlier {self.source}{about} is now {self.target}."


def write_result(
    path: Path, content: bytes, record: Record | None, aside: Path | None = None
) -> Moved | None:
    """Write a report, a PDF or the JSON of `record` to `path`, and move what stood there aside.

    Only an empty file, or the result of the very same check, is replaced. A lot's stack of
    certificates has no record.
    """
    moved = None

    def make_room() -> None:
        nonlocal moved
        if path.is_file() and path.stat().st_size:
            earlier = Earlier.at(path)
            if not (earlier and record and earlier.is_repeated_by(record, content)):
                moved = move_aside(path, earlier, aside)

    write_file(path, content, make_room=make_room)
    return moved


def move_aside(path: Path, earlier: Earlier | None, aside: Path | None = None) -> Moved:
    """Move a file to `aside`, or else from `job.html` to a name like `job.earlier-SN-1.html`."""
    serial = re.findall(
        r"[A-Za-z0-9]+", earlier.serial[:_MOST_LETTERS_OF_A_SERIAL] if earlier else ""
    )
    wanted = aside or path.with_stem("-".join([f"{path.stem}.earlier", *serial]))
    return Moved(path, move_to_free_name(path, wanted), earlier.summary if earlier else "")


def _kind_of(content: bytes) -> str:
    return "PDF" if is_pdf(content) else "JSON" if content.startswith(b"{") else "HTML"


def _undated(record: Record) -> object:
    """The record as JSON gives it back, without the time of its check."""
    return json.loads(json.dumps({**record, "created": None, "local_date": None}))
