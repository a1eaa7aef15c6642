"""Profilometers' own formats, each a list of heights on an even step."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import PurePath

import numpy as np

from checker.errors import InputError, Message, quote
from checker.files import File
from checker.readers.cells.fields import Document
from checker.readers.cells.headings import known_unit
from checker.readers.cells.model import Floats, Reading, Trace
from checker.readers.cells.numbers import to_number
from checker.readers.formats.number_lines import EXPORT_AGAIN, check_announced, read_lines
from checker.units import LENGTH

SURFCOM, TAYLOR_HOBSON, SMD = "Surfcom", "Taylor Hobson", "ISO 5436-2"
SURFCOM_START = (
    r"\A *\d{1,3}(?:[.,]\d+)? *\n *[1-9]\d{2,6} *\n(?: *[-+]?\d{1,3}[.,]\d\S*+ *+\n){20}"
)
TAYLOR_HOBSON_START = r"\A\s*1 2 *\n.*\bPRF *\n"

_NO_FILTER = re.compile(r"(?i)\b(?:no_filter|none)\b")
_EXPORT_AS_TEXT = "Export the trace as two columns of text."


def read_surfcom(text: str, file: str) -> Document:
    """Read the length in mm, the count, and the heights in µm.

    Only its name tells a primary profile, .tx1, from a roughness profile, .tx2.
    """
    lines = text.rstrip().replace(",", ".").split("\n")
    length, count, *_ = values = _column(lines, 1, file)
    check_announced(count, len(values) - 2, "heights")
    endings = {ending.lower() for ending in PurePath(file).suffixes} & {".tx1", ".tx2"}
    unknown = (
        "Only the name of a Surfcom file, .tx1 or .tx2, tells whether the instrument has filtered "
        "it. This one was taken as unfiltered. Give it the name that the instrument gave it."
    )
    step, heights = length * 1e-3 / count, values[2:] * 1e-6
    return _as_trace(SURFCOM, step, heights, endings == {".tx2"}, [unknown] * (len(endings) != 1))


def read_taylor_hobson(text: str, file: str) -> Document:
    lines = [line.strip() for line in text.rstrip().split("\n")]
    ends = [row for row, line in enumerate(lines) if line == "EOR"]
    if len(ends) != 3 or lines[-1] != "EOF":
        raise InputError("It does not have three records and then EOF.", EXPORT_AGAIN)
    header = lines[: ends[1]]
    _, x_unit, x_scale = _fields(header, r"CX M (\S+) (\S+) (\S+) D", "CX")
    count, z_unit, z_scale = _fields(header, r"CZ M (\S+) (\S+) (\S+) [LD]", "CZ")
    (spacing,) = _fields(header, r"SPACING CX (\S+)", "SPACING")
    if _number(x_scale) != 1:
        raise InputError(
            f"Its positions have the scale factor {quote(x_scale)}, and only a factor of 1 is "
            "read.",
            _EXPORT_AS_TEXT,
        )
    heights = _column(lines[ends[1] + 1 : ends[2]], ends[1] + 2, file)
    check_announced(_number(count), len(heights), "heights")
    step = _number(spacing) * _metres(x_unit)
    heights *= _number(z_scale) * _metres(z_unit)
    return _as_trace(TAYLOR_HOBSON, step, heights, warnings=_filters_among(header))


def read_smd(file: File) -> Document:
    """Four records: the axes, remarks, the heights, and a checksum of the three before it."""
    records = re.split(rb"(?<=\x03\r\n)|(?<=\x03\n)", file.data)
    if len(records) < 4 or not records[3].rstrip().endswith(b"\x03"):
        raise InputError("It does not have four whole records.", EXPORT_AGAIN)
    axes, remarks, body, checksum = (
        record.decode("latin-1").replace("\0", " ").rstrip().rstrip("\x03")
        for record in records[:4]
    )
    total = sum(map(sum, records[:3]))
    # Writers differ in the modulus.
    if checksum.strip() not in (str(total % 65535), str(total % 65536)):
        raise InputError("Its checksum does not match its contents.", EXPORT_AGAIN)
    header = [" ".join(line.split()) for line in axes.split("\n")]
    if any(line.startswith(("CY", "SUR")) for line in header):
        raise InputError("It holds a surface, and no single profile.", _EXPORT_AS_TEXT)
    _, x_unit, x_scale, spacing = _fields(header, r"CX I (\S+) (\S+) (\S+) [DFIL] (\S+)", "CX")
    count, z_unit, z_scale = _fields(header, r"CZ A (\S+) (\S+) (\S+) [DFIL]", "CZ")
    first_line = (records[0] + records[1]).count(b"\n") + 1
    heights = _column(body.rstrip().split("\n"), first_line, file.name)
    check_announced(_number(count), len(heights), "heights")
    step = _number(spacing) * _number(x_scale) * _metres(x_unit)
    heights *= _number(z_scale) * _metres(z_unit)
    return _as_trace(SMD, step, heights, warnings=_filters_among(remarks.split("\n")))


def may_be_filtered(statement: str) -> str:
    """Word the warning for a trace whose file leaves it open whether it is the primary profile."""
    says = f"says {quote(statement)}" if statement else "does not say which profile it holds"
    return Message(
        f"The file {says}, so the instrument may have filtered this trace already. Filtering it "
        "again would make it too smooth.",
        remedy="If so, give `cutoff: none`, or export the primary profile.",
    )


def _filters_among(header: Sequence[str]) -> list[str]:
    lines = (" ".join(line.split()) for line in header if "FILTER" in line.upper())
    return [may_be_filtered(line) for line in lines if not _NO_FILTER.search(line)][:1]


def _column(lines: Sequence[str], first_line: int, file: str) -> Floats:
    return read_lines(lines, range(first_line, first_line + len(lines)), 1, file)[:, 0]


def _fields(header: Sequence[str], pattern: str, name: str) -> tuple[str, ...]:
    found = [match for line in header if (match := re.fullmatch(pattern, " ".join(line.split())))]
    if len(found) != 1:
        raise InputError(
            f"Its {name} line is missing, or of a form that is not read.", _EXPORT_AS_TEXT
        )
    return found[0].groups()


def _number(text: str) -> float:
    number = to_number(text, ".")
    if number is None or not 0 < number < 1e30:
        raise InputError(f"{quote(text)} in its header is not a number above zero.", EXPORT_AGAIN)
    return number


def _metres(text: str) -> float:
    unit = known_unit(text.lower())
    if unit is None or unit.dimension != LENGTH:
        raise InputError(f"{quote(text)} in its header is not a unit of length.", _EXPORT_AS_TEXT)
    return unit.scale


def _as_trace(
    name: str, step: float, heights: Floats, is_filtered: bool = False, warnings: Sequence[str] = ()
) -> Document:
    if not step > 0:
        raise InputError(
            f"The spacing of its heights is {step * 1e6:g} µm, and must be above zero.",
            EXPORT_AGAIN,
        )
    note = f"Read {len(heights):,} heights, {step * 1e6:.6g} µm apart, in the format's own units."
    reading = Reading(name, notes=(note,), warnings=tuple(warnings))
    trace = Trace(step * np.arange(len(heights), dtype=float), heights, False, reading, is_filtered)
    return Document([], named=True, trace=lambda: trace)
