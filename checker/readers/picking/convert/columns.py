"""A field's cells as values in SI units."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from checker.errors import Location, Message, Problem, Problems, quote, worded
from checker.readers.cells.fields import MOST_PROBLEMS, Document, Field, RawTable, refuse
from checker.readers.cells.headings import is_same_unit, known_unit
from checker.readers.cells.kinds import BLANK, Stored, kind_of
from checker.readers.cells.model import Column, Floats, Reading, ReadOptions, Wanted
from checker.readers.cells.numbers import Numbers, last_digits, missing_codes, read_numbers
from checker.readers.cells.readings import read_readings
from checker.readers.cells.roles import is_unmeasured
from checker.readers.picking.convert.units import UnitFinder
from checker.readers.picking.match.names import Matching
from checker.units import Unit, refuse_fraction_of

_MOST_LISTED, _LONGEST_LISTED = 100, 2000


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
        finder = UnitFinder(
            source,
            wanted,
            unit,
            self.document,
            self.raw,
            self.options,
            self.notes,
            self.warnings,
            doubt,
        )
        with self.problems.gather(Location(self.file)):
            given = finder.written(numbers.unit_in_every_cell)
            if not given.text and not numbers.mistakes and np.isnan(numbers.values).all():
                given = wanted.unit  # A blank column needs no unit.
            self._check_units_in_cells(source, numbers, given)
            self.warnings += _shown_otherwise(source, wanted, given) if unit is None else ()
            given = finder.qualified(given)
            self.warnings += [Message(self.file, ": ", finder.doubt)] if finder.doubt else []
            self.units.append(given.as_difference() if wanted.unit.difference else given)
            return self._in_si(source, numbers, given, finder.fitted(given))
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

    def _in_si(self, source: Field, numbers: Numbers, given: Unit, fitted: Unit) -> Column:
        with np.errstate(over="ignore"):
            values = fitted.to_si(numbers.values)
        for row in np.flatnonzero(np.isinf(values))[:1]:
            cause = f"The number {quote(source.cells[row])} is too large."
            self._fault(source, row, cause, "Check its exponent.")

        def steps() -> Floats:
            found = last_digits(source.cells, numbers.values) * fitted.scale
            found[numbers.fractions] = np.nan
            return found

        u = None if source.u is None else source.u * fitted.scale
        return Column(source.label, given.text, values, source.places, u, steps, numbers.relations)

    def _fault(self, source: Field, row: int, cause: str, remedy: str) -> None:
        self.problems.add(f"In {quote(source.label)}: {cause}", remedy, source.places[row])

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
            other_text=tuple(
                (line.key, line[:_LONGEST_LISTED]) for line in self.raw.lines[:_MOST_LISTED]
            ),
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

    def _check_units_in_cells(self, source: Field, numbers: Numbers, unit: Unit) -> None:
        """`12.5m` in a column of millimetres is more likely a slip than a length in metres."""
        odd = [
            row for row, text in numbers.units.items() if not is_same_unit(known_unit(text), unit)
        ]
        for row in odd[: MOST_PROBLEMS + 1]:
            cause = (
                f"{quote(source.cells[row])} is not a number{f' in {unit.text}' * bool(unit.text)}."
            )
            self._fault(source, row, cause, "Correct it, and keep to one unit in a column.")
        for row in numbers.fractions[:1]:
            with self.problems.gather(source.places[row]):
                refuse_fraction_of(unit, source.cells[row])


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
