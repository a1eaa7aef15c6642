"""Tells text that is a regular table from text that only splits into cells.

Any text splits into cells. A machine's report of an unknown layout would then give some of its
numbers, or parts of them, with nothing to show that they are the wrong ones.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from checker.errors import Problem, quote
from checker.readers.cells.fields import RawTable, Request
from checker.readers.cells.roles import stage_of
from checker.readers.grids.data_rows import COMMENT, NOTE
from checker.readers.grids.grid import Grid

_EXAMINED_ROWS = 2000
_DECIMAL = re.compile(r"\d[.,]\d")
# Words, and then a decimal. A label with a digit, such as P1, numbers its row and names nothing.
_NAMED_VALUE = re.compile(r"\W*([^\W\d]\D{0,100}?)[\s=:;,|]+[-+]?\d+[.,]\d")
_NUMBER_AFTER_WORDS = re.compile(r".*[\s=:][-+]?\d+")
_ASSIGNED_NUMBER = re.compile(r"[^=]*[^\W\d][^=]*= ?[-+]?\d+")
_AS_A_TABLE = "Export the results as CSV or as a workbook, with a heading over each column."


def with_irregularities(raw: RawTable, grid: Grid, request: Request) -> RawTable:
    """Add a problem to a table of text that is no regular table.

    A table with a heading over each column of numbers is regular, whatever lies between its rows,
    unless a cell such as `Diameter = 44` has taken a part of a number.
    """
    places = next((field.places[:_EXAMINED_ROWS] for field in raw.fields if field.is_numeric), ())
    if not places or places[0].column:
        return raw  # With a column in its place, a run stands in a column, and each row has a name.
    lines, is_headed = {place.line for place in places}, _has_headings(raw, grid, request)
    rows = [row for row, line in enumerate(grid.lines[:_EXAMINED_ROWS]) if line in lines]
    start = _ASSIGNED_NUMBER if is_headed else _NUMBER_AFTER_WORDS
    found = [*_split_numbers(grid, rows, request.options.decimal, start)]
    found += _values_for_headings(raw) if is_headed else _blocks(grid, rows)
    return replace(raw, problems=(*found[:1], *raw.problems))


def _has_headings(raw: RawTable, grid: Grid, request: Request) -> bool:
    """The title of a report's first block passes for headings, until the next one begins alike."""
    numeric = [field for field in raw.fields if field.is_numeric]
    if not all(field.title for field in numeric):
        return False
    if any(field.heading.unit or request.recognises(field.title) for field in numeric):
        return True
    notes = {one.first for one in raw.left_out if one.reason == NOTE}
    rows = (row for row, line in enumerate(grid.lines[:_EXAMINED_ROWS]) if line in notes)
    return raw.fields[0].title.split()[:1] not in (grid.text(row).split()[:1] for row in rows)


def _values_for_headings(raw: RawTable) -> Iterator[Problem]:
    """Find a line such as `Diameter = 44,158` that was taken for the header of lines like it."""
    for field in raw.fields:
        if all("=" in text and _NAMED_VALUE.match(text) for text in (field.title, field.cells[0])):
            cause = f"This is not a regular table: {quote(field.title)} is a value, not a heading."
            yield Problem(cause, _AS_A_TABLE)


def _split_numbers(
    grid: Grid, rows: list[int], decimal: str | None, start: re.Pattern[str]
) -> Iterator[Problem]:
    """Find a comma that was taken for a separator, but may be the mark in `Diameter = 44,158`."""
    if grid.separator != "," or decimal == "." or any(_DECIMAL.search(grid.text(r)) for r in rows):
        return
    for row in rows:
        for left, right in pairwise(grid.rows[row]):
            if start.fullmatch(left) and right[:1].isdigit():
                yield Problem(
                    f"In {quote(' '.join(f'{left},{right}'.split()))} the comma may be a decimal "
                    "mark or may separate two cells.",
                    f'{_AS_A_TABLE} If the commas do separate cells, give `decimal: "."`.',
                    grid.locate(row),
                )
                return


def _blocks(grid: Grid, rows: list[int]) -> Iterator[Problem]:
    """Find a named value that comes again under a new title, as in the blocks of a report."""
    named, under_earlier_titles = set[str](), set[str]()
    for row in range(rows[0], min(len(grid.rows), _EXAMINED_ROWS)) if rows else ():
        line = ("," if grid.separator == "," else " ").join(filter(None, grid.rows[row]))
        if value := _NAMED_VALUE.match(line):
            if value[1] in under_earlier_titles:
                yield Problem(
                    f"This is not a regular table: {quote(value[1])} comes again under another "
                    "title, and no headings say what its numbers are.",
                    _AS_A_TABLE,
                    grid.locate(row),
                )
                return
            named.add(value[1])
        elif line and not (_DECIMAL.search(line) or COMMENT.match(line)):
            # Between stages such as `As left` the job chooses, so they start afresh.
            named = set() if stage_of(line) else named
            under_earlier_titles = set(named)
