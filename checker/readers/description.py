"""What was understood of a file, for a person to check before a job relies on it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from checker.errors import Problems
from checker.files import File
from checker.limits import MOST_POINTS
from checker.readers.cells.fields import MOST_PROBLEMS, Field, RawTable, check_count
from checker.readers.cells.model import LeftOut, ReadOptions, Wanted
from checker.readers.cells.readings import read_readings
from checker.readers.cells.sheet import Sheet
from checker.readers.picking.convert.columns import verdicts_on
from checker.readers.picking.match.choice import Choice, choose
from checker.readers.picking.match.names import Matching
from checker.readers.picking.opening import open_tables
from checker.readers.picking.rows.series import find_series
from checker.readers.picking.rows.withdrawn import find_withdrawn

FIRST_ROWS = 5


@dataclass(frozen=True)
class ColumnDescription:
    """A column, or a characteristic, which has no `number`.

    `name` is the heading without its unit, `dimension` is None unless the unit is a known one,
    and `read_as` is the wanted name that it would supply. `role` is `nominal`, `actual`,
    `deviation`, `tolerance` or `uncertainty`, where the file says.
    """

    number: int | None
    heading: str
    name: str
    unit: str | None
    dimension: str | None
    is_numeric: bool
    has_uncertainty: bool
    rows: int
    first_values: tuple[str, ...]
    read_as: str | None
    role: str | None = None
    is_readable: bool = True

    @property
    def is_measured(self) -> bool:
        return self.is_numeric and self.is_readable and self.role in (None, "actual")


@dataclass(frozen=True)
class TableDescription:
    """`problems` are what would stop a job from reading these columns.

    A layout knows the table by its `headings`. Only a table in rows and columns has a `sheet`.
    """

    name: str
    separator: str | None
    decimal: str | None
    columns: tuple[ColumnDescription, ...]
    left_out: tuple[LeftOut, ...]
    notes: tuple[str, ...]
    problems: tuple[str, ...]
    headings: tuple[str, ...] = ()
    sheet: Sheet | None = None


@dataclass(frozen=True)
class Description:
    """`picks` are the measured columns and characteristics; `features` have points."""

    file: str
    format: str
    encoding: str | None
    tables: tuple[TableDescription, ...]
    picks: tuple[str, ...]
    features: tuple[str, ...]
    has_trace: bool = False


def describe(file: File, options: ReadOptions, wanted: Sequence[Wanted] = ()) -> Description:
    """With `wanted`, each column also says which of those names it would supply."""
    document = open_tables(file, wanted, options, MOST_POINTS)
    raw_tables = [raw for raw in document.raw_tables if raw.size] or document.raw_tables
    tables = tuple(_table(raw, options, wanted) for raw in raw_tables if raw.fields)
    picks = dict.fromkeys(c.name for table in tables for c in table.columns if c.is_measured)
    return Description(
        file.name,
        document.format,
        document.encoding,
        tables,
        tuple(picks),
        tuple(document.point_sets),
        document.trace is not None,
    )


def _table(raw: RawTable, options: ReadOptions, wanted: Sequence[Wanted]) -> TableDescription:
    found, choice = Problems(), Choice(raw, Matching(), {}, raw.fields)
    with found.gather():
        choice = choose(raw, wanted, options if wanted else replace(options, columns={}))
        found.found += choice.matching.problems
        find_withdrawn(raw, choice.free, options.columns)
    with found.gather():
        check_count(raw, len(raw.fields[0].cells))
    problems = [str(p) for p in (*raw.problems, *raw.doubts, *found.found)]
    problems += (mistake for field in raw.fields for mistake in _mistakes(field, raw, options))
    series = find_series(raw, wanted, choice.fields)
    notes = [
        *raw.notes,
        *(note for f in raw.fields for note in (*f.notes, *f.warnings, *verdicts_on(f))),
    ]
    notes += [f"{series.cause} A job must choose one."] if series else []
    names = {field.key: name for name, field in choice.sources}
    return TableDescription(
        raw.name,
        raw.separator,
        options.decimal or raw.decimal,
        tuple(_column(field, names) for field in raw.fields),
        raw.left_out,
        tuple(notes),
        tuple(problems[:MOST_PROBLEMS]),
        raw.headings,
        raw.sheet() if raw.sheet else None,
    )


def _mistakes(field: Field, raw: RawTable, options: ReadOptions) -> list[str]:
    if field.problem:
        return [str(field.problem)]
    if not field.is_numeric:
        return []
    mistakes = read_readings(field.cells, options.decimal, raw.decimal).mistakes
    return [f"{field.places[row]}: {cause}" for row, cause, _ in mistakes[:MOST_PROBLEMS]]


def _column(field: Field, names: Mapping[str, str]) -> ColumnDescription:
    heading, unit = field.heading, field.known_unit
    is_split = heading.firm or unit is not None
    return ColumnDescription(
        field.number,
        field.label,
        (heading.name if is_split else field.title) or str(field.number),
        (heading.unit or None) if is_split else None,
        str(unit.dimension) if unit else None,
        field.is_numeric,
        field.u is not None,
        len(field.cells),
        tuple(map(str, field.cells[:FIRST_ROWS])),
        names.get(field.key),
        field.role.name.lower() if field.role else None,
        field.problem is None,
    )
