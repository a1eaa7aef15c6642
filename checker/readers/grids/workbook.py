"""The sheets of an .xlsx, .xls or .ods workbook, as grids."""

from __future__ import annotations

import io
import json
import subprocess
import sys
import zipfile
import zlib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from checker.errors import InputError, Location
from checker.files import File
from checker.limits import MOST_CELLS, MOST_ROWS, MOST_UNPACKED_BYTES
from checker.readers.cells.kinds import NUMBER, Stored, kinds_of
from checker.readers.cells.numbers import STRUCK
from checker.readers.grids.grid import Grid
from checker.readers.grids.number_formats import NumberFormat
from checker.readers.grids.workbook_cell_formats import Marks, find_marks

_MOST_MEMORY = 2**31
_LONGEST_SECONDS = 120
_RESAVE = "Open it and save it again without a password, or save the sheet as CSV."


@dataclass(frozen=True)
class Sheet:
    grid: Grid
    is_hidden: bool


def read_sheets(file: File) -> list[Sheet]:
    marks = _look_inside(file) if file.data.startswith(b"PK") else {}
    sheets = []
    for name, is_hidden, values, merged, of_xls in _unpack(file):
        own = _xls_marks(*of_xls) if of_xls else marks.get(name, Marks())
        rows = [[_as_cell(value) for value in row] for row in values]
        _apply_marks(rows, own)
        for (top, left), (bottom, _) in merged:
            _fill_down(rows, top, bottom, left)
        grid = Grid(
            file.name,
            rows,
            range(1, len(rows) + 1),
            name,
            hidden=frozenset(own.hidden_rows),
            hidden_columns=frozenset(own.hidden_columns),
            merged=[(top, left, right) for (top, left), (_, right) in merged if right > left],
            comments=own.comments,
        )
        sheets.append(Sheet(grid, is_hidden))
    return sheets


def _xls_marks(
    cells: list[Any], hidden_rows: list[int], hidden_columns: list[int], notes: list[Any]
) -> Marks:
    comments = {(row, column): text for row, column, text in notes}
    marks = Marks({}, set(hidden_rows), set(hidden_columns), comments)
    for row, column, code, error, is_struck in cells:
        marks.cells[row, column] = error or (STRUCK if is_struck else NumberFormat(code))
    return marks


def _look_inside(file: File) -> dict[str, Marks]:
    try:
        with zipfile.ZipFile(io.BytesIO(file.data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MOST_UNPACKED_BYTES:
                raise InputError(
                    f"It unpacks to more than the limit of {MOST_UNPACKED_BYTES // 2**20} MB.",
                    "Save the one sheet that is needed as CSV.",
                    Location(file.name),
                )
            return find_marks(archive, file.name)
    # zipfile reports a damaged archive in all of these ways.
    except (
        zipfile.BadZipFile,
        zlib.error,
        EOFError,
        RuntimeError,
        LookupError,
        ValueError,
        OSError,
    ):
        raise _damaged(file) from None


def _unpack(file: File) -> Any:
    script = Path(__file__).with_name("workbook_process.py")
    command = [sys.executable, "-P", str(script), str(MOST_CELLS), str(_MOST_MEMORY)]
    try:
        child = subprocess.run(
            command, input=file.data, capture_output=True, timeout=_LONGEST_SECONDS
        )
    except subprocess.TimeoutExpired:
        raise _damaged(file) from None
    if child.returncode == 0:
        return json.loads(child.stdout)
    # Newer releases of calamine refuse the largest sheets themselves.
    if any(sign in child.stderr.lower() for sign in (b"memory", b"cell limit")):
        raise InputError(
            f"Its sheets span more than the limit of {MOST_CELLS:,} cells, or it is damaged.",
            "Delete stray cells far from the table, or save the sheet as CSV.",
            Location(file.name),
        )
    raise _damaged(file)


def _damaged(file: File) -> InputError:
    cause = "This is not a workbook that can be read: it is damaged, locked or of another kind."
    return InputError(cause, _RESAVE, Location(file.name))


def _as_cell(value: object) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        return Stored(repr(value).removesuffix(".0"))
    return str(value).replace("\0", "").strip()


def _apply_marks(rows: list[list[str]], marks: Marks) -> None:
    width = len(rows[0]) if rows else 0
    for (row, column), mark in marks.cells.items():
        if column >= width or not 0 <= row <= MOST_ROWS:
            continue
        # A last row of nothing but uncalculated formulas lies outside what calamine returns.
        rows += [[] for _ in range(row + 1 - len(rows))]
        rows[row] += [""] * (column + 1 - len(rows[row]))
        if isinstance(mark, str):
            rows[row][column] = mark
        elif isinstance(cell := rows[row][column], Stored):
            rows[row][column] = mark.shown(cell)


def _fill_down(rows: list[list[str]], top: int, bottom: int, column: int) -> None:
    """A cell merged over several runs, such as their tap set, belongs to each of them."""
    if top < len(rows) and column < len(rows[top]) and NUMBER in kinds_of(rows[top]):
        for row in rows[top + 1 : bottom + 1]:
            if column < len(row):
                row[column] = row[column] or rows[top][column]
