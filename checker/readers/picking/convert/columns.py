"""A field's cells as values in SI units."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from checker.errors import InputError, Location, Message, Problem, Problems, quote, worded
from checker.readers.cells.fields import MOST_PROBLEMS, Document, Field, RawTable, refuse
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import BLANK, Stored, kind_of
from checker.readers.cells.model import Column, Floats, Reading, ReadOptions, Wanted
from checker.readers.cells.numbers import Numbers, last_digits, missing_codes, read_numbers
from checker.readers.cells.readings import read_readings
from checker.readers.cells.roles import is_unmeasured
from checker.readers.picking.convert.units import (
    lines_on_scale,
    qualify_pressure,
    qualify_volume,
    refuse_open_factor,
)
from checker.readers.picking.headings.claims import fits, unclear_words
from checker.readers.picking.headings.qualifiers import ACTUAL, is_pressure
from checker.readers.picking.match.names import Matching
from checker.readers.picking.rows.notes import ask_about
from checker.readers.vocabulary import means
from checker.units import Unit, fit_unit, parse_measured_unit, refuse_fraction_of


@dataclass
class Converter:
    """Turns fields of one table into columns, and gathers the notes and mistakes on the way."""

    file: str
    document: Document
    raw: RawTable
    options: ReadOptions
    notes: list[str] = field(default_factory=list)
    problems: Problems = field(default_factory=Problems)
    units: list[Unit] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def column(
        self,
        source: Field,
        wanted: Wanted,
        unit: str | None = None,
        doubt: str = "",
        *,
        are_readings: bool = False,
    ) -> Column:
        """Convert a field. `unit` is the job's, which overrides the file's.

        `doubt` is the warning to give if its heading is not understood. Cells that `are_readings`
        may be bounds, or fractions of an inch.
        """
        self._note_what_is_read(source, wanted)
        if wanted.unit is None:
            cells = list(source.cells)
            words = {c: None if kind_of(c) == BLANK else " ".join(c.split()) for c in set(cells)}
            texts = np.array([words[cell] for cell in cells], object)
            return Column(source.label, "", texts, source.places)
        numbers = self._numbers(source, are_readings)
        with self.problems.gather(Location(self.file)):
            given = self._unit_of(source, wanted, unit, _unit_in_every_cell(numbers))
            if not given.text and not numbers.mistakes and np.isnan(numbers.values).all():
                given = wanted.unit  # A blank column needs no unit.
            self._check_units_in_cells(source, numbers, given)
            self.warnings += _shown_otherwise(source, wanted, given) if unit is None else ()
            for row in numbers.fractions[:1]:
                with self.problems.gather(source.places[row]):
                    refuse_fraction_of(given, source.cells[row])
            given = self._qualified(given, source, wanted, unit, doubt)
            return self._in_si(source, numbers, given, self._fit(given, wanted, source))
        return Column(source.label, "", numbers.values, source.places)

    def _note_what_is_read(self, source: Field, wanted: Wanted) -> None:
        self.notes += source.notes
        self.warnings += source.warnings
        if source.title in self.options.keep:
            self.notes += (f"{said} The job keeps it." for said in verdicts_on(source))
        else:
            self.warnings += (_ask_about_verdict(said, source) for said in verdicts_on(source))
        self.problems.found += filter(None, [source.problem])
        role = None if wanted.is_called(source.heading.name) else source.role
        if wanted.unit and role and is_unmeasured(role):
            note = f"was read as {wanted.name}, although it is headed as {role.value}."
            self.notes.append(f"{quote(source.label)} {note}")
        if source.is_hidden and wanted.name not in self.options.columns:
            self.problems.add(
                f"The column {quote(source.label)} is hidden, so it may be out of use.",
                f"If it counts, give `columns: {{{wanted.name}: {source.key}}}`. If not, name "
                "another column there, or null.",
                next(iter(source.places), None),
            )

    def _qualified(
        self, unit: Unit, source: Field, wanted: Wanted, job_unit: str | None, doubt: str
    ) -> Unit:
        """The unit as the words of the heading and of the lines near the table have it."""
        refuse_open_factor(source, unit, wanted, self.raw)
        lines = lines_on_scale(self.raw, source, wanted, unit)
        self.warnings += (ask_about(line) for line in lines if not line.is_in(self.options.ignore))
        if is_pressure(wanted):
            is_understood = not (source.number and unclear_words(source, wanted))
            found = qualify_pressure(unit, source, wanted, self.raw, self.options, is_understood)
        else:
            found = qualify_volume(unit, source, wanted, self.raw, job_unit)
        self.notes += filter(None, [found.note])
        # One question is enough for a pressure, and the unit that answers it ends both.
        if warning := found.warning or ("" if is_pressure(wanted) and job_unit else doubt):
            self.warnings.append(Message(self.file, ": ", warning))
        return found.unit

    def _in_si(self, source: Field, numbers: Numbers, given: Unit, fitted: Unit) -> Column:
        with np.errstate(over="ignore"):
            values = fitted.to_si(numbers.values)
        for row in np.flatnonzero(np.isinf(values))[:1]:
            self._fault(
                source,
                row,
                f"The number {quote(source.cells[row])} is too large.",
                "Check its exponent.",
            )

        def steps() -> Floats:
            found = last_digits(source.cells, numbers.values) * fitted.scale
            found[numbers.fractions] = np.nan
            return found

        u = None if source.u is None else source.u * fitted.scale
        return Column(source.label, given.text, values, source.places, u, steps, numbers.relations)

    def _fault(self, source: Field, row: int, cause: str, remedy: str) -> None:
        self.problems.add(f"In {quote(source.label)}: {cause}", remedy, source.places[row])

    def _unit_of(
        self, source: Field, wanted: Wanted, override: str | None, in_cells: str | None
    ) -> Unit:
        stated = self._stated_unit(source, wanted) or in_cells
        if override is not None:
            unit = parse_measured_unit(override.removesuffix(ACTUAL))
            if stated and not _is_same(known_unit(stated), unit):
                self.notes.append(
                    f"{quote(source.label)} was read in {override or 'no unit'} as the job says, "
                    f"although the file says {quote(stated)}."
                )
            return unit
        if stated == "%" and self.raw.hides_percent:
            raise InputError(
                f"{quote(source.label)} may hold 0.25 % as 0.25 or 0.0025; .xlsb hides which.",
                "Save the workbook as .xlsx.",
            )
        try:
            return parse_measured_unit(stated or "")
        except InputError as error:
            refuse_open_factor(source, None, wanted, self.raw)
            cause, remedy = error.problems[0].cause, error.problems[0].remedy
            raise InputError(
                f"In {quote(source.label)}: {cause}",
                f"{remedy} {_how_to_restate(wanted)}" + self.document.encoding_hint(source.label),
            ) from None

    def _fit(self, given: Unit, wanted: Wanted, source: Field) -> Unit:
        assert wanted.unit is not None
        self.units.append(given.as_difference() if wanted.unit.difference else given)
        atmosphere, density = self.options.atmosphere, self.options.density
        if given.standard and wanted.is_standard_volume:
            if not self.options.states_reference:
                raise InputError(
                    f"{quote(source.label)} is a volume at reference conditions, which vary by "
                    "country.",
                    "State them beside the file, such as "
                    "`reference: {temperature: 20 degC, pressure: 101.325 kPa}`.",
                )
            return replace(given, dimension=wanted.unit.dimension, standard=False)
        if given.standard and density:
            self.notes.append(
                f"{quote(source.label)} is a standard volume, of density {density:.6g} kg/m³."
            )
        try:
            return fit_unit(given, wanted.unit, wanted.name, atmosphere, density)
        except InputError as error:
            cause, remedy = error.problems[0].cause, error.problems[0].remedy
            how = _how_to_restate if source.heading.unit else _how_to_state
            remedy += "" if given.text else f" {how(wanted)}"
            if given.standard and (volume := given.text.removesuffix(" std")) != given.text:
                remedy += (
                    " If it is the volume at the meter, name it as the volume flow, in the unit "
                    f"`{volume}{ACTUAL}`."
                )
            raise InputError(f"In {quote(source.label)}: {cause}", remedy) from None

    def take_over(self, matching: Matching, problems: Iterable[Problem]) -> None:
        """Gather what the matching found, and these problems."""
        self.problems.found += [*matching.problems, *problems]
        self.warnings += (Message(self.file, ": ", warning) for warning in matching.warnings)

    def refuse_mistakes(self) -> None:
        """Raise every mistake that has been found, in the order of their lines."""
        found = [*self.raw.problems, *self.problems.found]
        placed = [replace(p, location=p.location or Location(self.file)) for p in found]
        refuse(sorted(placed, key=lambda p: (p.location and p.location.line) or 0))

    def finish(self, used: Iterable[Field]) -> Reading:
        """Raise every mistake found, or say how the file was read."""
        self.refuse_mistakes()
        taken = {None, *(source.number for source in used)}
        unused = [f for f in self.raw.fields if f.number not in taken]
        return Reading(
            self.document.format,
            self.document.encoding,
            tuple(dict.fromkeys([*self.raw.notes, *self.notes])),
            self.raw.left_out,
            tuple(f.label for f in unused),
            _capped(self.warnings),
            headings=self.raw.headings,
            skipped=self.raw.skipped,
            is_turned=self.raw.is_turned,
        )

    def _numbers(self, source: Field, are_readings: bool) -> Numbers:
        read = read_readings if are_readings else read_numbers
        numbers = read(source.cells, self.options.decimal, self.raw.decimal)
        for row, cause, remedy in sorted(numbers.mistakes)[: MOST_PROBLEMS + 1]:
            self._fault(source, row, cause, remedy)
        if (self.options.decimal or self.raw.decimal) == ",":
            self.notes.append("Numbers have a decimal comma.")
        if len(codes := missing_codes(numbers.values)):
            numbers.values[codes] = np.nan
            self.notes.append(
                f"In {quote(source.label)}, {quote(source.cells[codes[0]])} at "
                f"{source.places[codes[0]]} is a code for no reading. It counts as a blank, as do "
                f"all {len(codes)} of its kind."
            )
        if numbers.note:
            self.notes.append(f"In {quote(source.label)}, {numbers.note}")
        return numbers

    def _stated_unit(self, source: Field, wanted: Wanted) -> str | None:
        heading, is_all_name = (
            source.heading,
            source.unit is None and wanted.is_called(source.title),
        )
        # Where the whole heading is the name, as in `U(C)` or `q_m`, its end is seldom a unit.
        signs = [fits(source, wanted), heading.firm, heading.unit is not None and not is_all_name]
        return heading.unit if sum(signs) > 1 else self._unit_beside(source)

    def _unit_beside(self, source: Field) -> str | None:
        """The unit in a column headed Unit, straight after this one."""
        after = (f for f in self.raw.fields if source.number and f.number == source.number + 1)
        cells = (cell for f in after if f.names and means(f.names[-1], "unit") for cell in f.sample)
        units = sorted(set(filter(None, cells)))
        if len(units) > 1:
            raise InputError(
                f"{quote(source.label)} has several units: {quote(', '.join(units))}.",
                "Give each quantity a column of its own, in one unit.",
            )
        return units[0] if units else None

    def _check_units_in_cells(self, source: Field, numbers: Numbers, unit: Unit) -> None:
        """`12.5m` in a column of millimetres is more likely a slip than a length in metres."""
        odd = [row for row, text in numbers.units.items() if not _is_same(known_unit(text), unit)]
        for row in odd[: MOST_PROBLEMS + 1]:
            cause = (
                f"{quote(source.cells[row])} is not a number{f' in {unit.text}' * bool(unit.text)}."
            )
            self._fault(source, row, cause, "Correct it, and keep to one unit in a column.")


def _shown_otherwise(source: Field, wanted: Wanted, unit: Unit) -> Iterator[str]:
    """Ask about words that a workbook's number format shows, unless they are the column's unit."""
    shown = {cell.beside: cell for cell in source.sample if isinstance(cell, Stored)}
    for words in filter(None, shown):
        if not (other := known_unit(words)) or other.scale != unit.scale:
            yield Message(
                source.places[source.cells.index(shown[words])],
                f": The number format shows {quote(words)} beside this number, but "
                f"{quote(source.label)} was read in {unit.text or 'no unit'}.",
                remedy=f"If that is right, give `units: {{{wanted.name}: {unit.text or 1}}}`.",
            )


def verdicts_on(source: Field) -> list[str]:
    return [f"The file itself says that {quote(source.title)} {one}." for one in source.verdicts]


def _ask_about_verdict(said: str, source: Field) -> str:
    """The machine judges by the drawing, which may ask for more than the spec does."""
    return Message(
        f"{said} Here its value is judged by the ",
        worded("spec's limits alone.", "stated limits alone."),
        remedy="Check it against the drawing. If the value counts all the same, give "
        f"`keep: [{json.dumps(source.title, ensure_ascii=False)}]`.",
    )


def _capped(warnings: list[str]) -> tuple[str, ...]:
    unique = list(dict.fromkeys(warnings))
    more = [f"There are {len(unique) - MOST_PROBLEMS} more warnings about this file."]
    return tuple(unique[:MOST_PROBLEMS] + more * (len(unique) > MOST_PROBLEMS))


def _unit_in_every_cell(numbers: Numbers) -> str | None:
    is_everywhere = len(numbers.units) >= np.count_nonzero(~np.isnan(numbers.values))
    return next(iter(numbers.units.values()), None) if is_everywhere else None


def _is_same(one: Unit | None, other: Unit) -> bool:
    return one is not None and replace(one, text="") == replace(other, text="")


def _how_to_state(wanted: Wanted) -> str:
    example = (wanted.unit and wanted.unit.text) or "1"
    example = f'"{example}"' if example.startswith("%") else example
    return f"A job may state it, as `unit: {example}` or `units: {{{wanted.name}: {example}}}`."


def _how_to_restate(wanted: Wanted) -> str:
    """No unit is offered: pasted under `0.1 kPa`, the spec's own would be ten times wrong."""
    return (
        f"Or say what a 1 in this column stands for: `units: {{{wanted.name}: UNIT}}`, "
        "where UNIT may begin with a factor such as 10^3 or 10^-1."
    )
