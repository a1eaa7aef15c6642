"""The table in a grid, with its runs in rows or in columns."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import pairwise

import numpy as np

from checker.errors import Problem, quote
from checker.readers.cells.fields import RawTable, Request
from checker.readers.cells.headings import known_unit, parse_heading
from checker.readers.cells.kinds import NUMBER, TEXT
from checker.readers.cells.numbers import read_numbers
from checker.readers.cells.roles import is_unmeasured, role_of
from checker.readers.grids.data_rows import is_setting
from checker.readers.grids.grid import Grid
from checker.readers.grids.header import (
    SEARCHED_ROWS,
    Header,
    find_header,
    header_around,
    stated_header,
    top_of_table,
)
from checker.readers.grids.stated import NO_HEADER, Span, parse_span, rows_outside, within_range
from checker.readers.grids.table import line_ranges, read_upright, wrong_length
from checker.readers.vocabulary import has

_COUNTS_A_RUN = re.compile(r"(?i)\d|\b(?:[a-z]|[ivx]+)\b")


def lay_out(grid: Grid, request: Request) -> RawTable:
    """Find the grid's table. What the job states of its header and its range is not inferred."""
    options, recognises = request.options, request.recognises
    spans = [parse_span(text, "range") for text in options.range]
    block = within_range(grid, spans)
    if options.header == NO_HEADER:
        return read_upright(block, Header(0), options)
    if options.header:
        return _under_stated_header(grid, block, parse_span(options.header, "header"), request)
    first = min(set(range(len(grid.rows))) - rows_outside(block, spans), default=0) if spans else 0
    header = find_header(block, recognises, top_of_table(block, first) if first else 0)
    named = _named_rows(grid, header, recognises) if len(grid.rows) <= SEARCHED_ROWS else []
    if not named or (spans and header.matches):
        return read_upright(block, header, options)
    rows, names = _block_around(grid, named), _label_column(grid, named[0], recognises)
    raw = _sideways(grid, rows, names, request)
    doubts = () if options.states_rows else _unlike_a_table(grid, rows, named)
    return replace(raw, problems=(*raw.problems, *doubts, *_uneven_rows(grid, rows, named)))


def _under_stated_header(grid: Grid, block: Grid, stated: Span, request: Request) -> RawTable:
    """A header of columns means that each run stands in a column."""
    filled = [sum(map(bool, cells)) for cells in grid.rows]
    if stated.is_of_columns:
        rows = [row for row, count in enumerate(filled) if count > 1]
        if any(len(grid.rows[row]) > stated.columns.start for row in rows):
            return _sideways(grid, rows, stated.columns, request)
    elif rows := [
        row for row, count in enumerate(filled) if count and grid.lines[row] in stated.lines
    ]:
        return read_upright(block, stated_header(block, rows, request.recognises), request.options)
    cause = f"`header` names {quote(request.options.header)}, where there is nothing."
    remedy = (
        "Give the numbers of the lines that hold the headings, counted from the top of the file."
    )
    return RawTable([], grid.sheet or "", problems=(Problem(cause, remedy),))


def _sideways(grid: Grid, rows: list[int], names: int | range, request: Request) -> RawTable:
    """These rows as a table with one run in each column.

    `names` is the column in which its names were found, or those that the job states.
    """
    spans = [parse_span(text, "range") for text in request.options.range]
    rows = [r for r in rows if not spans or any(grid.lines[r] in s.lines for s in spans)] or rows
    turned = grid.turn(rows)
    if isinstance(names, int):
        header = header_around(turned, names)
    else:
        header = stated_header(
            turned, list(names[: len(turned.rows) - names.start]), request.recognises
        )
    raw = read_upright(turned, header, request.options)
    others = [row for row, cells in enumerate(grid.rows) if any(cells) and row not in rows]
    return replace(
        raw,
        notes=("Each run stands in a column.", *raw.notes),
        left_out=line_ranges(grid, dict.fromkeys(others, "outside the table")),
        preamble=(*raw.preamble, *map(grid.line, others)),
        problems=(*raw.problems, *filter(None, [grid.refuse_hidden(rows)])),
    )


def _named_rows(grid: Grid, header: Header, recognises: Callable[[str], bool]) -> list[int]:
    """The rows that start with a heading, if they make a better table than the header does."""
    labels = {
        row: grid.rows[row][_label_column(grid, row, recognises)]
        for row, kinds in enumerate(grid.kinds)
        if 0 <= kinds.find(TEXT) < kinds.rfind(NUMBER)
    }
    named = [row for row, label in labels.items() if recognises(label)]
    if not named and not header.names:
        with_units = [row for row in labels if known_unit(parse_heading(labels[row]).unit)]
        return with_units if len(with_units) > 1 and with_units[-1] >= header.start else []
    distinct = len({labels[row] for row in named})
    if header.matches == 1 and named and header.start <= named[0]:
        # What looked like a header may be a row of labels, such as `Plane, A, A, B`.
        column = _label_column(grid, named[0], recognises)
        if corner := [row for row in header.names if recognises(grid.cell(row, column))]:
            return [*corner, *named]
    if distinct <= header.matches or distinct == 1 < len(named):
        return []
    # One value to a name, above a table of its own, is a setting such as `D, 50`.
    are_settings = all(grid.kinds[row].count(NUMBER) == 1 for row in named)
    if are_settings and (header.matches or named[-1] < header.start):
        return []
    return named


def _label_column(grid: Grid, row: int, recognises: Callable[[str], bool]) -> int:
    """The last of the row's leading words that is sought, as a symbol follows its description."""
    kinds = grid.kinds[row]
    words = [column for column, kind in enumerate(kinds.partition(NUMBER)[0]) if kind == TEXT]
    sought = [column for column in words if recognises(grid.rows[row][column])]
    is_symbol = bool(sought) and not known_unit(grid.rows[row][sought[-1]])
    return sought[-1 if is_symbol else 0] if sought else kinds.index(TEXT)


def _block_around(grid: Grid, named: list[int]) -> list[int]:
    """The named rows, and those next to them that have about as many cells."""
    filled = [sum(map(bool, row)) for row in grid.rows]
    least = max(2, max(filled[row] for row in named) // 2 + 1)
    first, last = named[0], named[-1]
    while first > 0 and filled[first - 1] >= least:
        first -= 1
    while last + 1 < len(filled) and (filled[last + 1] >= least or _has_remarks(grid, last + 1)):
        last += 1
    return [row for row in range(first, last + 1) if filled[row] > 1]


def _has_remarks(grid: Grid, row: int) -> bool:
    """Whether a row under the named ones has a label, and words for a few of the runs."""
    cells = list(filter(None, grid.rows[row]))
    is_words = len(cells) > 1 and NUMBER not in grid.kinds[row]
    return is_words and (has(cells[0], "remark") or not is_setting(cells[0]))


def _names_runs(grid: Grid, row: int) -> bool:
    """Whether the row heads the columns: with words, or with numbers that count up."""
    numbers = [c for c, kind in zip(grid.rows[row], grid.kinds[row], strict=True) if kind == NUMBER]
    counts = [int(cell) for cell in numbers if cell.isdecimal()]
    return len(counts) == len(numbers) and all(b == a + 1 for a, b in pairwise(counts))


def _are_repeats(grid: Grid, row: int, rows: int) -> bool:
    """One number, or three and more that are much alike, can only be readings."""
    cells = [c for c, kind in zip(grid.rows[row], grid.kinds[row], strict=True) if kind == NUMBER]
    values = read_numbers(cells, None, ",").values.clip(-1e100, 1e100)
    return len(cells) < 2 or (len(cells) > 2 and rows == 1 and np.ptp(values) < 0.5 * values.min())


def _unlike_a_table(grid: Grid, rows: list[int], named: list[int]) -> Iterator[Problem]:
    """Ask whether each column is a run, since in a report only one number beside a name is."""
    top = [] if rows[0] in named else grid.rows[rows[0]]
    odd = [word for word in top[1:] if is_unmeasured(role_of(word))]
    is_headed = bool(top) and _names_runs(grid, rows[0])
    if len(named) == 1 and is_headed and grid.kinds[named[0]].count(NUMBER) > 1:
        over = (w for w, kind in zip(top, grid.kinds[named[0]], strict=False) if kind == NUMBER)
        odd += (w for w in over if w and not (_COUNTS_A_RUN.search(w) or has(w, "place")))
    if odd or (len(named) == 1 and not is_headed and not _are_repeats(grid, named[0], len(rows))):
        which = f"the column {quote(odd[0])}" if odd else "each number on this row"
        yield Problem(
            f"The names stand down the side, and it is not clear whether {which} was measured.",
            "Head the measured column `Actual`, as in `Name,Nominal,Actual`. If all are readings, "
            "number them, as in `Run,1,2,3`.",
            grid.locate(rows[0] if odd else named[0]),
        )


def _uneven_rows(grid: Grid, rows: list[int], named: list[int]) -> Iterator[Problem]:
    if grid.sheet is None:
        width = Counter(len(grid.rows[row]) for row in rows).most_common(1)[0][0]
        for row in named:
            if len(grid.rows[row]) != width:
                yield wrong_length(len(grid.rows[row]), width, grid.separator, grid.locate(row))
