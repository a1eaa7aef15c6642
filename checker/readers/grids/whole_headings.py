"""A column's whole heading: all the header's cells above it, with merged cells spread."""

from __future__ import annotations

from collections.abc import Sequence

from checker.errors import Location, Problem, quote
from checker.readers.cells.fields import Field
from checker.readers.cells.headings import is_same_unit, known_unit, parse_heading, unbracket
from checker.readers.cells.kinds import BLANK, kind_of
from checker.readers.grids.grid import Grid
from checker.readers.grids.header import (
    Header,
    could_number_columns,
    numbers_the_columns,
    uncomment,
)
from checker.readers.vocabulary import has

_DASHES = "-–—"
_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")


def whole_headings(grid: Grid, header: Header, width: int) -> list[Field]:
    """For each of the table's columns, a field that has its heading and no cells yet."""
    rows = [row for row in header.rows if row == header.units or not _only_numbers(grid, row)]
    cells = dict(zip(rows, _spread(grid, rows, width), strict=True))
    return [
        _heading(
            [cells[row][column] for row in rows if row != header.units],
            "" if header.units is None else cells[header.units][column],
            grid.locate(header.units or 0, column),
        )
        for column in range(width)
    ]


def _only_numbers(grid: Grid, row: int) -> bool:
    """Whether a row of the header only numbers the columns: `1, 2, 4` or `I, II, III`."""
    cells = [cell.strip("().") for cell in grid.rows[row] if cell]
    is_roman = len(cells) > 2 and tuple(cells) == _ROMAN[: len(cells)]
    return is_roman or numbers_the_columns(grid, row) or could_number_columns(cells)


def _spread(grid: Grid, rows: Sequence[int], width: int) -> list[list[str]]:
    """The header's cells, each repeated in every column that it stands over.

    A workbook says which cells are merged. Where nothing says, a cell reaches over the empty ones
    on its right that have a heading under them, up to where a group above it ends.
    """
    table = [[" ".join(uncomment(grid.cell(r, c)).split()) for c in range(width)] for r in rows]
    starts = set[int]()
    for at, (row, cells) in enumerate(zip(rows, table, strict=True)):
        merged, own = grid.merged_across(row), {c for c, cell in enumerate(cells) if cell}
        for left, right in merged.items():
            cells[left : right + 1] = cells[left : left + 1] * len(cells[left : right + 1])
        if not merged and grid.separator != " ":
            for column in sorted(set(range(1, width)) - own - starts):
                if any(below[column] for below in table[at + 1 :]):
                    cells[column] = cells[column - 1]
        starts |= own
    return table


def _heading(cells: Sequence[str], in_units_row: str, place: Location) -> Field:
    parts = list(dict.fromkeys(cell for cell in cells if cell.strip(_DASHES)))
    title = " / ".join([*parts, *[in_units_row] * bool(in_units_row.strip(_DASHES))]) * bool(parts)
    stated = [own for h in map(parse_heading, parts) if h.firm and (own := known_unit(h.unit))]
    unit = unbracket(in_units_row)
    below = None if kind_of(unit) == BLANK or has(unit, "under test") else known_unit(unit)
    problem = None
    if not stated and not unit and len(parts) > 1 and _is_a_unit(parts[-1]):
        unit = unbracket(parts.pop())
    elif stated and below is None:
        # Under `p [bar]`, a dash only fills the row of units, and `gauge` adds to the heading.
        parts, unit = parts if kind_of(unit) == BLANK else [*parts, unit], ""
    elif stated and not is_same_unit(below, stated[-1]):
        cause = f"The heading {quote(title)} has two units, which disagree."
        problem = Problem(cause, "Correct one of them.", place)
    return Field(title, (), (), unit=unit or None, parts=tuple(parts), problem=problem)


def _is_a_unit(cell: str) -> bool:
    """In a row of other words, `C` is a name and `Meter` the meter under test."""
    is_a_word = cell.isdecimal() or cell in ("C", "F", "R") or has(cell, "under test")
    return known_unit(unbracket(cell)) is not None and not is_a_word
