"""Mitutoyo Surftest sheets: results in column A, settings in B, and the trace in E and F.

Columns C, D, G and H may hold material-ratio curves, which are not read.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

import numpy as np

from checker.errors import InputError, Problem, listing, quote
from checker.readers.cells.fields import Document, RawTable, refuse
from checker.readers.cells.model import Reading, Trace
from checker.readers.cells.numbers import read_numbers
from checker.readers.formats.profiles import may_be_filtered
from checker.readers.formats.reports.characteristics import Result, characteristics
from checker.readers.grids.grid import Grid

NAME = "Surftest"

_RESULT = re.compile(r"([RPW]\w{1,5}) +([-+]?\d\S*) *([µμu]m|[µμu]in|mm|%)")
_CUTOFF = re.compile(r"(?:CUT|λc) +(\d{1,2}(?:[.,]\d{1,4})?) ?(mm|in)")
_CURVE = re.compile(r"CUV (\S+)")
_SEARCHED_ROWS = 200
_MOST_STEPS_APART = 2.5  # Rounded positions can make one step look like two.
_POSITION, _HEIGHT = 4, 5


def read_surftest(grids: Sequence[Grid]) -> Document | None:
    """Read the sheets that have this layout, one for each measurement. None if there are none."""
    sheets = [grid for grid in grids if _has_layout(grid)]
    if not sheets:
        return None
    traced = [grid for grid in sheets if _has_trace(grid)]
    trace = partial(_only_trace, traced) if traced else None
    return Document(list(map(_results, sheets)), named=True, trace=trace, format=NAME)


def _stated(grid: Grid) -> dict[int, re.Match[str]]:
    rows = range(min(len(grid.rows), _SEARCHED_ROWS))
    return {row: found for row in rows if (found := _RESULT.fullmatch(grid.cell(row, 0)))}


def _setting(grid: Grid, pattern: re.Pattern[str]) -> re.Match[str] | None:
    cells = (grid.cell(row, 1) for row in range(min(len(grid.rows), _SEARCHED_ROWS)))
    return next(filter(None, (pattern.fullmatch(" ".join(cell.split())) for cell in cells)), None)


def _has_layout(grid: Grid) -> bool:
    """Without the instrument's settings, results with numbers beside them may be any table."""
    stated = _stated(grid)
    if stated and (_setting(grid, _CURVE) or _setting(grid, _CUTOFF)):
        return True
    return 0 in stated and not any(grid.cell(row, 2) or grid.cell(row, 3) for row in stated)


def _has_trace(grid: Grid) -> bool:
    is_metric = all("in" not in found[3] for found in _stated(grid).values())
    return is_metric and any(grid.cell(row, _HEIGHT) for row in range(len(grid.rows)))


def _results(grid: Grid) -> RawTable:
    cut = _setting(grid, _CUTOFF)
    how = f"with a cut-off of {cut[1]} {cut[2]}" if cut else "which does not state its cut-off"
    results = [
        Result(
            found[1],
            "",
            found[2],
            grid.locate(row),
            found[3],
            row=[found[2]],
            note=f"{found[1]} is the instrument's own result, {how}.",
            problem=grid.refuse_hidden([row], 0),
        )
        for row, found in _stated(grid).items()
    ]
    return characteristics(results, grid.sheet or "")


def _only_trace(sheets: Sequence[Grid]) -> Trace:
    if len(sheets) > 1:
        raise InputError(
            f"The sheets {listing(quote(grid.sheet) for grid in sheets)} each hold a trace.",
            f"Choose one, such as `sheet: {sheets[0].sheet}`.",
        )
    return _trace(sheets[0])


def _trace(grid: Grid) -> Trace:
    rows = [r for r in range(len(grid.rows)) if grid.cell(r, _POSITION) or grid.cell(r, _HEIGHT)]
    columns = []
    for column in (_POSITION, _HEIGHT):
        numbers = read_numbers([grid.cell(row, column) for row in rows], None, None)
        refuse(Problem(c, r, grid.locate(rows[row], column)) for row, c, r in numbers.mistakes)
        for row in np.flatnonzero(np.isnan(numbers.values))[:1]:
            place = grid.locate(rows[row], column)
            raise InputError("The trace has no value here.", "Export it again.", place)
        columns.append(numbers.values)
    steps = np.diff(columns[0])
    # The instrument samples evenly, so a row off that step was added, such as a total.
    if len(steps) and steps.max() > _MOST_STEPS_APART * np.median(steps):
        place = grid.locate(rows[steps.argmax() + 1], _POSITION)
        raise InputError("This row does not continue the trace.", "Export it again.", place)
    cut, curve = _setting(grid, _CUTOFF), _setting(grid, _CURVE)
    profile = curve[1] if curve else ""
    reading = Reading(
        NAME,
        notes=("Read x in mm from column E, and z in µm from column F.",),
        warnings=() if profile in ("P", "R") else (may_be_filtered(curve[0] if curve else ""),),
    )
    cutoff = None
    if cut and profile == "R":
        cutoff = float(cut[1].replace(",", ".")) * (1e-3 if cut[2] == "mm" else 25.4e-3) or None
    return Trace(columns[0] * 1e-3, columns[1] * 1e-6, False, reading, profile == "R", cutoff)
