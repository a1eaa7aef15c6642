"""A table, or one column of it, by the names that a spec uses."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.errors import InputError, Location, at, quote
from checker.files import File
from checker.limits import MOST_ROWS
from checker.readers.cells.fields import Field, check_count, keep_or_skip, refuse, too_many_rows
from checker.readers.cells.headings import known_unit
from checker.readers.cells.model import Column, ReadOptions, Table, UnreadColumn, Wanted
from checker.readers.formats.registry import tables_named
from checker.readers.picking import statements
from checker.readers.picking.convert.columns import Converter
from checker.readers.picking.convert.uncertainties import Uncertainties, uncertainty_key
from checker.readers.picking.convert.units import refuse_unused_conditions
from checker.readers.picking.headings.claims import Sense
from checker.readers.picking.match.choice import (
    Choice,
    best_table,
    no_match,
    only_candidate,
)
from checker.readers.picking.match.nominals import open_size
from checker.readers.picking.match.sets import join, with_own_cells
from checker.readers.picking.opening import open_tables, refuse_unknown_names
from checker.readers.picking.rows.questions import Questions
from checker.readers.picking.rows.series import names_a_series, one_series
from checker.readers.picking.rows.withdrawn import FLAGS, find_withdrawn
from checker.readers.vocabulary import has, key_of


def column_keys(wanted: Sequence[Wanted]) -> list[str]:
    """The names that a job's `columns` and `units` may have."""
    uncertainties = (uncertainty_key(w.name) for w in wanted if w.unit)
    return [*(w.name for w in wanted), *uncertainties, *FLAGS]


def read_table(file: File, wanted: Sequence[Wanted], options: ReadOptions) -> Table:
    """Read the columns that match the wanted names. One that is absent is left out."""
    measured = [w for w in wanted if w.own and w.unit is not None]
    series = options.pick if len(measured) != 1 else None
    if options.pick is not None and series is None:
        options = replace(options, columns={measured[0].name: options.pick, **options.columns})
    with at(Location(file.name)):
        refuse_unknown_names(options, column_keys(wanted))
        document = open_tables(file, wanted, options, MOST_ROWS)
        if series is not None and not names_a_series(document.raw_tables, wanted, series):
            # A fault in a text's only table may be why it has no such series.
            refuse(p for raw in document.raw_tables if not raw.name for p in raw.problems)
            document = replace(document, raw_tables=tables_named(document.raw_tables, series))
        choice = best_table(document, wanted, options)
        choice = one_series(choice, wanted, options, is_pick_free=len(measured) != 1)
        if not choice.names and not choice.matching.problems:
            raise no_match(document, choice.raw, wanted)
        units = _lone_unit(options.unit, measured, choice) | dict(options.units)
        options = replace(options, units=units)
        return _read(Converter(file.name, document, choice.raw, options), wanted, choice)


def read_column(file: File, wanted: Wanted, options: ReadOptions) -> Table:
    """Read one column or characteristic: the one picked, the one so named, or the only one."""
    wanted = replace(wanted, own=True, in_headings=False, is_sought=False)
    columns = {key: text for key, text in options.columns.items() if key in column_keys([wanted])}
    columns |= {} if options.pick is None else {wanted.name: options.pick}
    units = {} if options.unit is None else {wanted.name: options.unit}
    options = replace(options, columns=columns, units=units | dict(options.units))
    with at(Location(file.name)):
        refuse_unknown_names(options, column_keys([wanted]))
        document = open_tables(file, [wanted], options, MOST_ROWS)
        choice, notes = best_table(document, [wanted], options), []
        if (narrowed := one_series(choice, [wanted], options, is_pick_free=False)) is not choice:
            choice, document = narrowed, replace(document, raw_tables=[narrowed.raw])
        if not choice.names and not choice.matching.problems:
            choice = only_candidate(document, wanted, options)
            label = choice.matching.fields[wanted.name].label
            notes.append(f"{quote(label)} was read as the only candidate for {wanted.name}.")
        return _read(Converter(file.name, document, choice.raw, options, notes), [wanted], choice)


def _read(converter: Converter, wanted: Sequence[Wanted], choice: Choice) -> Table:
    """Steps 3 and 4: read the chosen columns, in the rows that count.

    The cells are converted first, since a column of uncertainties must not be asked about.
    """
    raw, options, matching = choice.raw, converter.options, choice.matching
    converter.take_over(matching, raw.doubts)
    uncertainties = Uncertainties(converter, wanted, choice.free)
    parts = [_columns(uncertainties, wanted, choice, label) for label in choice.sets or [""]]
    used = [*choice.fields, *uncertainties.used]
    used += _weigh_runs(converter, wanted, choice, parts, used) if raw.keys else []
    singles = _singles(converter, [w for w in wanted if w.name not in parts[0]])
    converter.warnings += uncertainties.unassigned(parts[0])
    reading = converter.finish(used)
    _check_size(converter, parts)
    refuse_unused_conditions(converter.units, options.atmosphere, options.density)
    columns = {name: join([part[name] for part in parts]) for name in parts[0]}
    unread = [field for field in choice.free if field not in used]
    reading = replace(
        reading,
        unread=tuple(_unread(choice, unread, wanted)),
        statements=tuple(statements.statements(raw, unread, options.ignore)),
        coverage_factor=uncertainties.greatest_coverage_factor(),
        choices={**options.columns, **choice.as_columns, **uncertainties.choices},
    )
    return Table(columns, next(iter(columns.values())).places, reading, singles)


def _columns(
    uncertainties: Uncertainties, wanted: Sequence[Wanted], choice: Choice, label: str
) -> dict[str, Column]:
    """The columns of a long table, or those of one set of a wide one."""
    converter, members, columns = uncertainties.converter, choice.sets.get(label, {}), {}
    own = {name: with_own_cells(member.field) for name, member in members.items()}
    if own:
        key, places = next(w.name for w in wanted if w.in_headings), next(iter(own.values())).places
        columns[key] = Column("the headings", "", np.full(len(places), label, object), places)
        note = f"Each line was read once for each {key} in the headings: {', '.join(choice.sets)}."
        converter.notes.append(note)
    for one in wanted:
        if source := own.get(one.name) or choice.matching.fields.get(one.name):
            if one.name not in converter.options.columns:
                converter.problems.found += open_size(choice.raw, source, one)
            unit, doubt = converter.options.units.get(one.name), choice.doubt(one.name, label)
            columns[one.name] = column = converter.column(
                source, one, unit, doubt, are_readings=True
            )
            with converter.problems.gather():
                columns[one.name] = uncertainties.add(
                    column, source, one, label * (one.name in own)
                )
    return columns


def _weigh_runs(
    converter: Converter,
    wanted: Sequence[Wanted],
    choice: Choice,
    parts: Sequence[dict[str, Column]],
    used: Sequence[Field],
) -> list[Field]:
    """Step 3: blank the runs that the file withdraws, and ask about all that is not understood.

    It returns the columns that withdraw a run.
    """
    raw, options, read = choice.raw, converter.options, dict(choice.sources)
    beside = [field for field in choice.free if field not in (*used, *choice.matching.rivals)]
    beside += (read[one.name] for one in wanted if one.name in read and not one.unit)
    withdrawn = find_withdrawn(raw, beside, options.columns)
    if keys := [raw.keys[row] for row in withdrawn.rows]:
        converter.warnings.append(
            withdrawn.describe("No value was read there.", keep_or_skip(*keys))
        )
    for column in (c for part in parts for c in part.values() if c.values.dtype != object):
        column.values[withdrawn.rows] = np.nan
    questions = Questions(raw, choice.sources, beside, options, wanted, raw.kept.union(keys))
    converter.warnings += questions.warnings()
    return withdrawn.fields


def _check_size(converter: Converter, parts: Sequence[dict[str, Column]]) -> None:
    lengths = {len(column.values) for column in parts[0].values()}
    if len(lengths) > 1:
        counts = ", ".join(f"{quote(c.heading)} has {len(c.values)}" for c in parts[0].values())
        cause = f"The numbers of values differ: {counts}."
        raise InputError(cause, "Read each as an input of its own.")
    if not any(lengths):
        raise InputError("The table has no rows of data.", "Check that the file is complete.")
    if max(lengths) * len(parts) > MOST_ROWS:
        raise too_many_rows(converter.file, MOST_ROWS)
    check_count(converter.raw, max(lengths))


def _singles(converter: Converter, wanted: Sequence[Wanted]) -> dict[str, Column]:
    """The file's single values that the table's own columns ask for by an alias."""
    asked = (w for w in wanted if w.own and w.name not in converter.options.columns)
    found = {one: statements.singles_for(one, converter.raw) for one in asked}
    return {one.name: converter.column(own[0], one) for one, own in found.items() if len(own) == 1}


def _unread(
    choice: Choice, fields: Sequence[Field], wanted: Sequence[Wanted]
) -> Iterator[UnreadColumn]:
    """Describe the columns of numbers that could supply a name, for the engine to ask about."""
    plain = [c for c in choice.matching.claims if not c.unclear and c.sense is not Sense.OTHER]
    humidities = tuple(w.name for w in wanted if any(has(name, "moisture") for name in w.names))
    for field in (field for field in fields if field.number and field.is_numeric):
        if has(field.title, "unmeasured", "uncertainty symbol"):
            continue
        if not has(field.title, "other quantity"):
            # A slip in the unit, as in `Dp (K Pa)`, spoils the claim but leaves the symbol.
            symbol = (w.name for w in wanted if key_of(w.name) == key_of(field.heading.name))
            names = (*symbol, *(claim.wanted.name for claim in plain if claim.field is field))
            yield UnreadColumn(field.key, field.shown, field.known_unit, names)
        elif has(field.title, "moisture"):
            yield UnreadColumn(field.key, field.shown, None, bears_on=humidities)


def _lone_unit(text: str | None, measured: Sequence[Wanted], choice: Choice) -> dict[str, str]:
    """A lone `unit` serves a table's only measured column, or those of its kind that state none."""
    unit, fields = known_unit(text), choice.matching.fields
    bare = [w for w in measured if w.name in fields and not fields[w.name].heading.unit]
    served = [w for w in bare if not unit or w.dimension == unit.dimension]
    return {w.name: text for w in (served if measured[1:] else measured) if text is not None}
