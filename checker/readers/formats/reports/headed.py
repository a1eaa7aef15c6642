"""Reports with a header and a characteristic to a row: Calypso, PolyWorks, ZEISS Inspect."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from checker.errors import Problem, quote
from checker.readers.cells.fields import RawTable
from checker.readers.cells.headings import parse_heading, unit_in_line
from checker.readers.cells.kinds import NUMERIC, TEXT, count_numeric
from checker.readers.cells.roles import Role, role_of, sole_role, stage_of
from checker.readers.formats.reports.characteristics import Result, characteristics, plain_number
from checker.readers.grids.data_rows import OTHER_TABLE
from checker.readers.grids.grid import Grid
from checker.readers.grids.table import line_ranges
from checker.readers.vocabulary import fold, is_withdrawn, means, spellings

_SEARCHED_ROWS = 50
_SHARE_OF_ROWS = 20
_OTHER_ROLES = {Role.NOMINAL, Role.DEVIATION, Role.TOLERANCE}


@dataclass(frozen=True)
class _Columns:
    """`is_plainly_a_report` if the headings leave no doubt, as `Nominal` beside `Actual` does.

    `open_deviation` is a column of deviations beside a `Value` that could be their nominal.
    """

    header: int
    name: int
    property: int | None
    short: int | None
    actuals: list[int]
    nominal: int | None
    unit: int | None
    status: int | None
    excess: int | None
    is_plainly_a_report: bool
    open_deviation: int | None


@dataclass(frozen=True)
class _Title:
    stage: str = ""
    unit: str = ""


def read_calypso(grid: Grid) -> RawTable:
    columns = _find_columns(grid)
    if columns is None:
        return RawTable([])
    last = max(row for row, cells in enumerate(grid.rows) if any(cells))
    raw = _raw_table(grid, columns)
    if grid.text(last) == "END":
        return raw
    cause = "The table does not close with END, so it may be cut short."
    problem = Problem(
        cause, "Copy it again. If it is whole, add a last line END.", grid.locate(last)
    )
    return replace(raw, problems=(*raw.problems, problem))


def read_report(grid: Grid, recognises: Callable[[str], bool]) -> RawTable | None:
    """The grid's characteristics, unless what is sought is among its headings."""
    columns = _find_columns(grid)
    if columns is None:
        return None
    if any(map(recognises, grid.rows[columns.header])) and not _mixes_properties(grid, columns):
        return None
    raw = _raw_table(grid, columns)
    measured = [field for field in raw.fields if field.is_numeric]
    is_sought = any(recognises(name) for f in measured for name in (f.title, *f.other_names))
    # An instrument may print a few results above a long trace.
    is_most = _SHARE_OF_ROWS * raw.size > sum(map(bool, map(count_numeric, grid.kinds)))
    return raw if is_sought or (columns.is_plainly_a_report and (is_most or not raw.size)) else None


def _mixes_properties(grid: Grid, columns: _Columns) -> bool:
    """A diameter and a roundness share the column of actuals, but are never rows of one value."""
    if not columns.is_plainly_a_report:
        return False
    results = list(_results(grid, columns))
    are_forms = {plain_number(one.nominal) in ("", "0") for one in results}
    return (
        len({one.property for one in results if one.short != one.property}) > 1
        or len(are_forms) > 1
    )


def _find_columns(grid: Grid) -> _Columns | None:
    rows = range(min(len(grid.rows) - 1, _SEARCHED_ROWS))
    found = (_columns_in(grid, row) for row in rows if not count_numeric(grid.kinds[row]))
    return next(filter(None, found), None)


def _columns_in(grid: Grid, row: int) -> _Columns | None:
    names = [parse_heading(cell).name for cell in grid.rows[row]]
    folded, roles = list(map(fold, names)), list(map(sole_role, names))

    def first(*meanings: str) -> int | None:
        words = map(fold, spellings(*meanings))
        return next((folded.index(word) for word in words if word in folded), None)

    def is_headed(column: int, *meanings: str) -> bool:
        return means(names[column], *meanings, beside=())

    actuals = [column for column, role in enumerate(roles) if role is Role.ACTUAL]
    has_roles = bool(actuals and _OTHER_ROLES & set(roles))
    name, detail = first("characteristic", "name", "feature", "parameter"), first("property")
    below = next(filter(count_numeric, grid.kinds[row + 1 : row + _SEARCHED_ROWS]), "")
    # Beside `Value`, a `Result` may be the verdict, or what was measured.
    values = [column for column in range(len(names)) if is_headed(column, "value", "result")]
    numeric = [column for column in values if count_numeric(below[column : column + 1])]
    actuals = actuals or numeric or values[:1]
    if name is None and has_roles and TEXT in below[: actuals[0]]:
        name = below.index(TEXT)
    if name is None or not actuals or {"x", "y"} <= set(folded):
        return None
    is_named_so = is_headed(name, "characteristic")
    short = name if is_named_so or folded[name] == "id" else None
    if is_named_so and (feature := first("feature", "name")) is not None:
        name, detail = feature, name
    is_open = is_headed(actuals[0], "value") and Role.NOMINAL not in map(role_of, names)
    return _Columns(
        row,
        name,
        None if detail == name else detail,
        short,
        actuals,
        roles.index(Role.NOMINAL) if Role.NOMINAL in roles else None,
        first("unit"),
        first("result status"),
        first("excess"),
        has_roles or is_named_so or (detail is not None and roles[actuals[0]] is Role.ACTUAL),
        roles.index(Role.DEVIATION) if is_open and Role.DEVIATION in roles else None,
    )


def _blocks(grid: Grid, first: _Columns) -> Iterator[tuple[_Columns | None, range]]:
    """The rows under each header, and its columns if it has one of measured values."""
    current: _Columns | None = first
    latest, start = first, first.header + 1
    for row in range(start, len(grid.rows)):
        if count_numeric(grid.kinds[row]) or grid.kinds[row].count(TEXT) < 2:
            continue
        columns = _columns_in(grid, row)
        # Straight under a header, such a row only adds to its headings.
        if columns or (row > start and _is_other_header(grid, row, latest)):
            yield current, range(start, row)
            current, latest, start = columns, columns or latest, row + bool(columns)
    yield current, range(start, len(grid.rows))


def _is_other_header(grid: Grid, row: int, above: _Columns) -> bool:
    """Such as `Name,Nominal,Tolerance`. A word in place of a reading is no heading."""
    roles = [sole_role(parse_heading(cell).name) for cell in grid.rows[row]]
    name, actual = fold(grid.cell(row, above.name)), above.actuals[0]
    return (
        (bool(name) and name == fold(grid.cell(above.header, above.name)))
        or sum(role is not None for role in roles) > 1
        or not _OTHER_ROLES.isdisjoint(roles[actual : actual + 1])
    )


def _raw_table(grid: Grid, first: _Columns) -> RawTable:
    raw = characteristics(_results(grid, first), grid.sheet or "")
    problems, others = [], dict[int, str]()
    for columns, rows in _blocks(grid, first):
        if columns is None:
            others |= {row: OTHER_TABLE for row in rows if any(grid.rows[row])}
        elif len(columns.actuals) > 1:
            rivals = " or ".join(quote(grid.cell(columns.header, c)) for c in columns.actuals[:10])
            cause = f"The measured values could be {rivals}."
            problems.append(
                Problem(
                    cause,
                    "Export the report with only one of these columns.",
                    grid.locate(columns.header),
                )
            )
    left_out = line_ranges(grid, others)
    return replace(raw, separator=grid.separator, left_out=left_out, problems=tuple(problems))


def _results(grid: Grid, first: _Columns) -> Iterator[Result]:
    titles = _titles(grid)
    for columns, rows in _blocks(grid, first):
        if columns:
            yield from _block_results(grid, columns, rows, titles)


def _titles(grid: Grid) -> dict[int, _Title]:
    """What the lines such as `As left` and `Units: inch` say of each row under them."""
    stages, units = {}, {}
    for row, kinds in enumerate(grid.kinds):
        if not count_numeric(kinds) and (text := grid.text(row)):
            if stage := stage_of(text):
                stages[row] = stage
            elif unit := unit_in_line(text):
                units[row] = unit
    # One such line for a whole report does not hold for its angles and counts.
    units = units if len(set(units.values())) > 1 else {}
    titles, current = {}, _Title()
    for row in range(len(grid.rows)) if stages or units else ():
        if row in stages or row in units:
            current = _Title(stages.get(row, current.stage), units.get(row, current.unit))
        titles[row] = current
    return titles


def _block_results(
    grid: Grid, columns: _Columns, rows: range, titles: Mapping[int, _Title]
) -> Iterator[Result]:
    header, actual, name = grid.rows[columns.header], columns.actuals[0], ""
    for row in rows:
        own, detail, unit, nominal, status, excess = (
            "" if column is None else grid.cell(row, column)
            for column in (
                columns.name,
                columns.property,
                columns.unit,
                columns.nominal,
                columns.status,
                columns.excess,
            )
        )
        # A name may be written only beside the first of its properties.
        name = own or (name if detail else "")
        is_other_table = len(grid.rows[row]) <= actual and grid.kinds[row][:1] in NUMERIC
        if not name or is_other_table or grid.text(row) == "END":
            continue
        is_invalid, title = is_withdrawn(status), titles.get(row, _Title())
        yield Result(
            name,
            detail,
            "" if is_invalid else grid.cell(row, actual),
            grid.locate(row, actual),
            unit or parse_heading(header[actual]).unit or title.unit,
            short="" if columns.short is None else grid.cell(row, columns.short),
            nominal=nominal,
            identity=(title.stage,),
            row=grid.rows[row],
            excess=excess,
            status="" if is_invalid else status,
            note=f"{quote(name)} has the status {quote(status)}, so it is blank." * is_invalid,
            problem=grid.refuse_hidden([row], actual)
            or _slipped(grid, row, len(header))
            or _may_be_nominal(grid, row, columns),
        )


def _may_be_nominal(grid: Grid, row: int, columns: _Columns) -> Problem | None:
    at = columns.open_deviation
    if at is None or not re.search("[1-9]", grid.cell(row, at)):
        return None
    value, deviation = (quote(grid.cell(columns.header, c)) for c in (columns.actuals[0], at))
    return Problem(
        f"Beside {deviation}, {value} may be nominal or measured.",
        "If it was measured, head it `Actual`. If it is nominal, export the actual values.",
        grid.locate(row),
    )


def _slipped(grid: Grid, row: int, width: int) -> Problem | None:
    if grid.separator == "," and any(grid.rows[row][width:]):
        cause = "This row has more cells than the header, so its values may have slipped."
        return Problem(cause, "Use decimal points between commas.", grid.locate(row))
    if grid.separator == " " and len(grid.rows[row]) != width:
        cause = "This row's cells do not line up with the headings."
        return Problem(cause, "Export the report as CSV.", grid.locate(row))
    return None
