"""A table with one run to a row: its fields, and the rows that do not fit them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice

from checker.errors import Location, Problem, listing, quote
from checker.readers.cells.fields import (
    MOST_PROBLEMS,
    Field,
    Line,
    OnDemand,
    RawTable,
    keep_or_skip,
)
from checker.readers.cells.kinds import NUMBER, TEXT, count_numeric, kind_of, last_place
from checker.readers.cells.model import LeftOut, ReadOptions, Skipped
from checker.readers.cells.sheet import Sheet, SheetRow
from checker.readers.grids.data_rows import NOTE, OTHER_TABLE, REPEAT, SPARE, Body, find_body
from checker.readers.grids.grid import Grid
from checker.readers.grids.header import Header
from checker.readers.grids.row_roles import keep_actual_rows
from checker.readers.grids.stated import parse_span, rows_outside, stated_rows
from checker.readers.grids.whole_headings import whole_headings

_COUNT = re.compile(
    r"(?i)(?:#? ?(?:(?:number|no\.?) of (?:data )?points|points|count)[ :=]+)?(\d{1,9})"
)
_FEWEST_TO_SHOW_A_FORMAT = 8
_ABOVE = "above the table"
_SKIPPED = "skipped by the job: "
_ROWS_SHOWN, _COLUMNS_SHOWN = 200, 60


def read_upright(grid: Grid, header: Header, options: ReadOptions) -> RawTable:
    """The table under this header, less the rows that the job's `options` leave out."""
    body = _body(grid, header, options)
    above = [r for r in range(header.start) if r not in header.rows and any(grid.rows[r])]
    headings = [grid.rows[row] for row in header.rows]
    reasons = {r: REPEAT if grid.rows[r] in headings else _ABOVE for r in above}
    reasons |= body.left_out
    fields = list(_fields(grid, header, body))
    problems = [*islice(_ragged(grid, header, body, fields), MOST_PROBLEMS + 1), *body.problems]
    hidden = [row for row in body.rows if row in grid.hidden and row not in body.kept]
    if problem := grid.refuse_hidden(hidden):
        problems.append(replace(problem, remedy=keep_or_skip(*map(grid.key, hidden))))
    if grid.unfinished and body.rows and body.rows[-1] == len(grid.rows) - 1:
        *earlier, last = [grid.rows[row][-1] for row in body.rows]
        problems += _cut_short(earlier, last, grid.locate(body.rows[-1]))

    def lines(reason: str) -> tuple[Line, ...]:
        return tuple(grid.line(row) for row, why in reasons.items() if why == reason)

    return RawTable(
        fields,
        grid.sheet or "",
        notes=_notes(grid, body),
        left_out=() if grid.turned else line_ranges(grid, reasons),
        problems=tuple(problems),
        doubts=tuple(body.doubts),
        preamble=lines(_ABOVE),
        remarks=lines(NOTE),
        other_tables=tuple(_words_of(lines(OTHER_TABLE))),
        count=None if options.states_rows else _count_line(grid, above),
        separator=grid.separator,
        sheet=partial(_sheet, grid, header, body, reasons),
        keys=OnDemand(body.rows, grid.key),
        kept=frozenset(map(grid.key, body.kept)),
        spare=lines(SPARE),
        skipped=tuple(
            Skipped(grid.key(row), grid.text(row), why.removeprefix(_SKIPPED))
            for row, why in sorted(reasons.items())
            if why.startswith(_SKIPPED)
        ),
    )


def _body(grid: Grid, header: Header, options: ReadOptions) -> Body:
    spans = [parse_span(text, "range") for text in options.range]
    stated = stated_rows(grid, options, header.start)
    # A note under the range may still say what the numbers in it mean.
    left_out = {
        row: "outside the job's range" if count_numeric(grid.kinds[row]) else NOTE
        for row in sorted(rows_outside(grid, spans))
        if row >= header.start and any(grid.rows[row])
    }
    left_out |= {row: _SKIPPED + why for row, why in stated.skipped.items()}
    body = find_body(grid, header.start, header.rows, left_out, stated.kept)
    keep_actual_rows(grid, header, body)
    body.problems += stated.problems
    for row in sorted(stated.skipped.keys() & header.rows)[:1]:
        cause = f"`skip` names {grid.key(row)}, which is the table's header."
        body.problems.append(Problem(cause, "Name a run, or state the `header`.", grid.locate(row)))
    return body


def _words_of(table: Sequence[Line]) -> Iterator[Line]:
    """A table's texts as one line. Its numbers are left out, since they differ in each file."""
    texts = [*dict.fromkeys(c for line in table for c in line.cells if kind_of(c) == TEXT)][:50]
    if texts and table[0].key.startswith("line "):
        key = f"lines {table[0].place.line}-{table[-1].place.line}"
        yield Line(" ".join(texts), table[0].place, texts, key)


def _notes(grid: Grid, body: Body) -> tuple[str, ...]:
    """What the list of lines left out cannot say."""
    notes = [
        f"{grid.key(row).replace('column', 'Column')} was left out as {reason}."
        for row, reason in sorted(body.left_out.items() if grid.turned else ())
    ]
    if body.kept:
        notes.append(f"The job keeps {listing(map(grid.key, sorted(body.kept)[:MOST_PROBLEMS]))}.")
    return tuple(notes)


def _sheet(grid: Grid, header: Header, body: Body, reasons: Mapping[int, str]) -> Sheet:
    filled = [row for row, cells in enumerate(grid.rows) if any(cells)]
    runs = set(body.rows)
    rows = (
        SheetRow(
            grid.key(row),
            tuple(map(str, grid.rows[row][:_COLUMNS_SHOWN])),
            "run" if row in runs else "header" if row in header.rows else "other",
            reasons.get(row, ""),
            grid.text(row) if reasons.get(row) in (NOTE, _ABOVE) else "",
            NUMBER in grid.kinds[row] and reasons.get(row) != _ABOVE,
        )
        for row in filled[:_ROWS_SHOWN]
    )
    return Sheet(tuple(rows), len(filled[_ROWS_SHOWN:]), grid.turned)


def _cut_short(earlier: Sequence[str], last: str, place: Location) -> Iterator[Problem]:
    """A last number without a line end, and shorter than all its fellows, has lost digits."""
    places = {last_place(cell) for cell in earlier[-100:]}
    has_format = len(earlier) >= _FEWEST_TO_SHOW_A_FORMAT and len(places) == 1
    if (
        has_format
        and kind_of(earlier[-1]) == kind_of(last) == NUMBER
        and last_place(last) > min(places)
    ):
        yield Problem(
            f"The file stops at {quote(last)}, which has fewer digits than the numbers above it.",
            "It seems cut short: copy or export it again. If it is whole, end the line.",
            place,
        )


def _count_line(grid: Grid, above: list[int]) -> tuple[int, Location] | None:
    for row in reversed(above):
        count = _COUNT.fullmatch(grid.text(row))
        # A bare number higher up in a title is more likely a serial number.
        if count and (row == above[-1] or not count[0].isdigit()):
            return int(count[1]), grid.locate(row)
    return None


def _fields(grid: Grid, header: Header, body: Body) -> Iterator[Field]:
    data = [grid.rows[row] for row in body.rows]
    width = max(map(len, [*data, *(grid.rows[row] for row in header.rows)]), default=0)
    for column, heading in enumerate(whole_headings(grid, header, width)):
        cells = [row[column] if column < len(row) else "" for row in data]
        if any(cells) or any(grid.cell(row, column) for row in header.names):
            places = OnDemand(body.rows, partial(grid.locate, column=column))
            is_hidden = column in grid.hidden_columns
            yield replace(
                heading, cells=cells, places=places, number=column + 1, is_hidden=is_hidden
            )


def _ragged(grid: Grid, header: Header, body: Body, fields: list[Field]) -> Iterator[Problem]:
    """Rows of text whose cells may have slipped into the wrong columns."""
    if grid.sheet is not None or grid.turned or not body.rows:
        return
    headed = [field for field in fields if field.title or not header.names]
    needed = max((field.number or 0 for field in headed if field.is_numeric), default=0)
    lengths = Counter(len(grid.rows[row]) for row in body.rows)
    usual = lengths.most_common(1)[0][0]
    width = max((len(grid.rows[row]) for row in header.names), default=usual)
    if grid.separator == " " and header.units is not None and len(grid.rows[header.units]) != width:
        cause = "It is not clear which column each of these units belongs to."
        yield Problem(cause, "Write - for a column without a unit.", grid.locate(header.units))
    is_commas = grid.separator == ","
    needed = min(needed, width, usual if is_commas else width)
    if len(lengths) == 1 and usual == width:
        return
    for row in body.rows:
        length, kinds = len(grid.rows[row]), grid.kinds[row]
        has_slipped = is_commas and length > usual and _has_slipped(kinds, needed, width)
        if length < needed or count_numeric(kinds[width:]) or has_slipped:
            yield wrong_length(
                length, width if length != width else usual, grid.separator, grid.locate(row)
            )


def _has_slipped(kinds: str, needed: int, width: int) -> bool:
    """Whether a decimal comma explains a long row better than a remark at its end does."""
    is_only_remark = needed == width and TEXT in kinds[width:]
    return bool(count_numeric(kinds[needed:])) or (len(kinds) > width and not is_only_remark)


def wrong_length(length: int, width: int, separator: str | None, place: Location) -> Problem:
    if length < width:
        remedy = (
            "Complete it, with n/a for a missing value. If the file is cut short, export it again."
        )
    elif separator == ",":
        remedy = (
            "A comma inside a number splits it: use decimal points, or semicolons between cells."
        )
    else:
        remedy = "Give every column a heading, and every row one cell for each."
    return Problem(f"This row has {length} cells where the table has {width}.", remedy, place)


def line_ranges(grid: Grid, reasons: dict[int, str]) -> tuple[LeftOut, ...]:
    ranges: list[LeftOut] = []
    for row, reason in sorted(reasons.items()):
        line = grid.lines[row]
        if ranges and ranges[-1].reason == reason and ranges[-1].last == line - 1:
            ranges[-1] = replace(ranges[-1], last=line)
        else:
            ranges.append(LeftOut(line, line, reason))
    return tuple(ranges)
