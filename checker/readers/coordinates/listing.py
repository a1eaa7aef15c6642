"""What point lists and traces share: finding their table, and its coordinates in SI units."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.errors import InputError, Problem, listing, quote
from checker.files import File
from checker.limits import MOST_POINTS
from checker.readers.cells.fields import (
    MOST_PROBLEMS,
    Document,
    Field,
    RawTable,
    check_count,
    too_many_rows,
)
from checker.readers.cells.headings import known_unit, unit_in_line
from checker.readers.cells.kinds import masked
from checker.readers.cells.model import Floats, Reading, ReadOptions, Wanted
from checker.readers.cells.roles import Role, role_of, without_role
from checker.readers.formats.unread import refuse_without_numbers
from checker.readers.picking.convert.columns import Converter
from checker.readers.picking.match.names import Matching, ask_for_a_sheet, either, heeded, match
from checker.readers.picking.match.rivals import Rivalry
from checker.readers.picking.opening import refuse_unknown_names
from checker.readers.picking.rows.withdrawn import FLAGS, find_withdrawn
from checker.readers.vocabulary import fold
from checker.units import LENGTH, Unit

_FEWEST_IN_A_TURN = 8
_MOST_INVALID = 0.2
_LABELS_SEARCHED = 20_000


@dataclass(frozen=True)
class Listing:
    """A table of coordinates, and those of its fields that are known by name."""

    converter: Converter
    named: dict[str, Field]

    @property
    def raw(self) -> RawTable:
        return self.converter.raw

    @property
    def options(self) -> ReadOptions:
        return self.converter.options

    @property
    def others(self) -> list[Field]:
        """The fields that are not known by name, and that the job does not ignore."""
        return [f for f in heeded(self.raw, self.options) if f not in self.named.values()]

    def only(self, rows: Sequence[int], note: str) -> Listing:
        """The listing with these rows alone."""
        raw = self.raw.take(rows, note)
        named = {name: raw.fields[self.raw.fields.index(f)] for name, f in self.named.items()}
        return Listing(replace(self.converter, raw=raw), named)

    def without_invalid(self) -> tuple[Listing, int]:
        """The listing less the rows that a flag marks as not valid, and how many those are."""
        flagged = find_withdrawn(self.raw, self.others, self.options.columns)
        if not flagged.rows:
            return self, 0
        count = len(flagged.fields[0].cells)
        check_count(self.raw, count)
        if len(flagged.rows) > _MOST_INVALID * count:
            fate = f"That is more than {_MOST_INVALID:.0%} of them."
            raise InputError(flagged.describe(fate), "Measure it again.")
        rows = np.delete(np.arange(count), flagged.rows).tolist()
        return self.only(rows, flagged.describe("They were left out.")), len(flagged.rows)

    def read(
        self, sources: Mapping[str, Field], wanted: Sequence[Wanted]
    ) -> tuple[Floats, Reading]:
        """One column for each wanted name. A coordinate may not be blank."""
        values = np.empty((len(next(iter(sources.values())).cells), len(wanted)))
        for index, one in enumerate(wanted):
            values[:, index] = self._column(self._with_unit(sources[one.name], one), one)
        starts_with_one = self.raw.fields[0].number in (f.number for f in sources.values())
        for line in self.raw.spare if starts_with_one else ():
            cause = "This row has only its first coordinate."
            self.converter.problems.add(cause, "Give the others, or delete the row.", line.place)
        reading = self.converter.finish(sources.values())
        check_count(self.raw, len(values))
        if len(values) > MOST_POINTS:
            raise too_many_rows(self.converter.file, MOST_POINTS)
        return values, reading

    def ask_for_columns(self, cause: str, names: str = "xyz") -> InputError:
        """The question of which columns have these names. Faults of the table are raised first."""
        self.converter.refuse_mistakes()
        numeric = either([field for field in self.raw.fields if field.is_numeric], "; ")
        return InputError(
            f"{cause} The file has: {numeric}.",
            "Give their numbers in place of N: "
            f"`columns: {{{', '.join(f'{name}: N' for name in names)}}}`. "
            f"Or head them {listing(names)}.",
        )

    def numbers(self, source: Field) -> Floats:
        """The field's numbers as written, to see what kind of column it is."""
        return source.numbers(self.options.decimal, self.raw.decimal)

    def is_constant(self, source: Field) -> bool:
        values = self.numbers(source)
        return len(values) > 1 and bool((values == values[0]).all())

    def is_one_turn(self, source: Field) -> bool:
        """Whether the numbers step evenly through 360, with or without the closing point."""
        values = self.numbers(source)
        if len(values) < _FEWEST_IN_A_TURN or not np.abs(values).max() <= 720:
            return False
        span, steps = abs(values[-1] - values[0]), np.diff(values)
        step = span / len(steps)
        return bool(-0.1 * step <= 360 - span <= 1.5 * step and np.ptp(steps) <= step)

    def stated_unit(self, source: Field, wanted: Wanted) -> Unit | None:
        """The unit in the field's heading, or on a line above the table."""
        return self._with_unit(source, wanted).known_unit

    def _column(self, source: Field, wanted: Wanted) -> Floats:
        """A lone `unit` is for lengths, and does not turn a column of angles into one."""
        problems, known = self.converter.problems, len(self.converter.problems.found)
        are_lengths = {wanted.dimension, source.dimension} <= {None, LENGTH}
        unit = self.options.units.get(wanted.name, self.options.unit if are_lengths else None)
        values = np.asarray(self.converter.column(source, wanted, unit).values, dtype=float)
        blanks = np.flatnonzero(np.isnan(values)) if len(problems.found) == known else ()
        for row in blanks[: MOST_PROBLEMS + 1]:
            only = f", only {quote(source.cells[row])}" * bool(source.cells[row])
            cause = f"{quote(source.label)} has no value on this row{only}."
            problems.add(cause, "Give the value, or delete the row.", source.places[row])
        return values

    def _with_unit(self, source: Field, wanted: Wanted) -> Field:
        """The field, with the unit that a line above the table states if it has none itself."""
        if source.known_unit or wanted.dimension != LENGTH:
            return source
        subjects = [
            name + end for name in (*wanted.names, "length", "linear") for end in ("", " axis")
        ]
        for text in (unit_in_line(line, *subjects) for line in self.raw.preamble):
            if (unit := known_unit(text)) and unit.dimension == LENGTH:
                return replace(source, unit=text, title=source.label)
        return source


def find_listing(
    file: File, document: Document, wanted: Sequence[Wanted], options: ReadOptions
) -> Listing:
    """The document's table of coordinates."""
    refuse_without_numbers(document)
    refuse_unknown_names(options, [*(one.name for one in wanted), *FLAGS])
    matchings = {raw: _match(raw, wanted, options) for raw in document.raw_tables if raw.size}
    if not matchings:
        raise InputError("It holds no numbers.", "Check that it is the right file.")
    scores = {
        r: (len(m.names), sum(f.is_numeric for f in r.fields) > 1) for r, m in matchings.items()
    }
    raw, *equals = (raw for raw in scores if scores[raw] == max(scores.values()))
    if equals:
        raise ask_for_a_sheet([raw, *equals], "coordinates")
    converter = Converter(file.name, document, raw, options)
    converter.take_over(matchings[raw], _unmeasured_rows(raw))
    if converter.problems.found:
        converter.refuse_mistakes()
    return Listing(converter, matchings[raw].fields)


def _match(raw: RawTable, wanted: Sequence[Wanted], options: ReadOptions) -> Matching:
    """Beside `Meas X`, a plain `X` is the nominal."""
    fields = heeded(raw, options)
    if options.columns.keys() <= set(FLAGS):
        actuals = {fold(without_role(f.heading.name)) for f in fields if f.role is Role.ACTUAL}
        fields = [f for f in fields if f.role is not None or fold(f.heading.name) not in actuals]
    matching = match(fields, wanted, options)
    Rivalry(raw, wanted, options, matching).settle(fields)
    return matching


def _unmeasured_rows(raw: RawTable) -> Iterator[Problem]:
    """Rows labelled as nominals, where no label says which rows are the actuals."""
    for field in (field for field in raw.fields if not field.is_numeric):
        for label in {masked(c): c for c in field.sample[:_LABELS_SEARCHED][::-1]}.values():
            if (role := role_of(label)) in (Role.NOMINAL, Role.DEVIATION) and role:
                yield Problem(
                    f"This row is labelled {quote(label)}, so it is {role.value} and not a "
                    "measured point.",
                    "Export the measured points alone, or label them `actual`.",
                    field.places[field.cells.index(label)],
                )
                return
