"""The unit of one column: as it is written, as the file's words qualify it, and as the spec needs.

Whether a pressure is gauge, a volume standard or a number scaled is said by the unit, or else by
the heading, or else by a line near the table. A job's unit that says it overrules them all:
`kPa abs`, `kPa gauge`, `m^3/h std`, `m^3/h actual` or `10^3 Pa`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.errors import InputError, Message, named, quote
from checker.readers.cells.fields import Document, Field, Line, RawTable, skip_line
from checker.readers.cells.headings import is_same_unit, known_unit
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.picking.headings import qualifiers
from checker.readers.picking.headings.claims import fits, unclear_words
from checker.readers.picking.headings.qualifiers import ACTUAL, exponent_in, says_gauge
from checker.readers.picking.rows.notes import ask_about, column_words, other_units
from checker.readers.vocabulary import has, key_of, means, stems, without, words
from checker.units import VOLUME_FLOW, Unit, fit_unit, has_factor, parse_measured_unit

_PREFIXES = {"k": 3, "000s": 3, "'000": 3, "M": 6}


@dataclass
class UnitFinder:
    """Finds the unit of the `source` of one name. `job_unit` is the one that the job states.

    `doubt` is the warning to give if its heading is not understood.
    """

    source: Field
    wanted: Wanted
    job_unit: str | None
    document: Document
    raw: RawTable
    options: ReadOptions
    notes: list[str]
    warnings: list[str]
    doubt: str = ""

    @property
    def _label(self) -> str:
        return quote(self.source.label)

    def _key(self, unit: str) -> str:
        """The line of a job that states this unit."""
        return f"`units: {{{self.wanted.name}: {unit}}}`"

    def written(self, in_cells: str | None) -> Unit:
        """The job's unit, or else the heading's, or the one that stands in every cell."""
        stated = self._in_heading() or in_cells
        if self.job_unit is not None:
            unit = parse_measured_unit(self.job_unit.removesuffix(ACTUAL))
            if stated and not is_same_unit(known_unit(stated), unit):
                self.notes.append(
                    f"{self._label} was read in {self.job_unit or 'no unit'} as the job says, "
                    f"although the file says {quote(stated)}."
                )
            return unit
        if stated == "%" and self.raw.hides_percent:
            cause = f"{self._label} may hold 0.25 % as 0.25 or 0.0025; .xlsb hides which."
            raise InputError(cause, "Save the workbook as .xlsx.")
        try:
            return parse_measured_unit(stated or "")
        except InputError as error:
            self._refuse_open_factor(None)
            hint = self.document.encoding_hint(self.source.label)
            raise self._in_column(error, f" {self._how_to_state()}{hint}") from None

    def qualified(self, unit: Unit) -> Unit:
        """The unit as the words of the heading and of the lines near the table have it."""
        self._refuse_open_factor(unit)
        self._heed_other_units(unit)
        if not qualifiers.is_pressure(self.wanted):
            return self._as_volume(unit)
        # One question is enough for a pressure, and the unit that answers it ends both.
        self.doubt = "" if self.job_unit else self.doubt
        return self._as_pressure(unit)

    def fitted(self, unit: Unit) -> Unit:
        """The unit that turns the column's numbers into the wanted values."""
        wanted, density = self.wanted, self.options.density
        assert wanted.unit is not None
        if unit.standard and wanted.is_standard_volume:
            if not self.options.states_reference:
                raise InputError(
                    f"{self._label} is a volume at reference conditions, which vary by country.",
                    "State them beside the file, such as "
                    "`reference: {temperature: 20 degC, pressure: 101.325 kPa}`.",
                )
            return replace(unit, dimension=wanted.unit.dimension, standard=False)
        if unit.standard and density:
            self.notes.append(
                f"{self._label} is a standard volume, of density {density:.6g} kg/m³."
            )
        try:
            return fit_unit(unit, wanted.unit, wanted.name, self.options.atmosphere, density)
        except InputError as error:
            more = "" if unit.text else f" {self._how_to_state()}"
            if unit.standard and (volume := unit.text.removesuffix(" std")) != unit.text:
                more += (
                    " If it is the volume at the meter, name it as the volume flow, in the unit "
                    f"`{volume}{ACTUAL}`."
                )
            raise self._in_column(error, more) from None

    def _in_heading(self) -> str | None:
        """The heading's unit, or else the one in a column headed Unit, straight after this one."""
        source, heading = self.source, self.source.heading
        # Where the whole heading is the name, as in `U(C)` or `q_m`, its end is seldom a unit.
        is_all_name = source.unit is None and self.wanted.is_called(source.title)
        signs = [
            fits(source, self.wanted),
            heading.firm,
            heading.unit is not None and not is_all_name,
        ]
        if sum(signs) > 1:
            return heading.unit
        after = (f for f in self.raw.fields if source.number and f.number == source.number + 1)
        cells = (cell for f in after if f.names and means(f.names[-1], "unit") for cell in f.sample)
        units = sorted(set(filter(None, cells)))
        if len(units) > 1:
            cause = f"{self._label} has several units: {quote(', '.join(units))}."
            raise InputError(cause, "Give each quantity a column of its own, in one unit.")
        return units[0] if units else None

    def _in_column(self, error: InputError, more: str) -> InputError:
        problem = error.problems[0]
        return InputError(f"In {self._label}: {problem.cause}", f"{problem.remedy}{more}")

    def _how_to_state(self) -> str:
        """Under a heading such as `0.1 kPa` no unit is offered, as it would be ten times wrong."""
        if self.source.heading.unit:
            return (
                f"Or say what a 1 in this column stands for: {self._key('UNIT')}, where UNIT may "
                "begin with a factor such as 10^3 or 10^-1."
            )
        example = (self.wanted.unit and self.wanted.unit.text) or "1"
        example = f'"{example}"' if example.startswith("%") else example
        return f"A job may state it, as `unit: {example}` or {self._key(example)}."

    @cached_property
    def _clauses(self) -> list[tuple[Line, str]]:
        """The parts of titles and notes that name the column."""
        names = column_words(self.wanted, self.source)
        return [
            (line, clause)
            for line in self.raw.lines
            if not has(line, "unmeasured")
            for clause in re.split(r"[;,.] | and ", line[:300].replace("°", "deg"))
            if any(key_of(stem) in names for word in words(clause) for stem in stems(word))
            if not re.search("=.*[-+/]", clause)  # A formula has factors of its own.
        ]

    def _heed_other_units(self, unit: Unit) -> None:
        """Ask about a line that names the column beside another unit or a power of ten.

        A change of unit among the runs is refused, since no key could put it right.
        """
        raw, clauses = self.raw, self._clauses
        lines = [line for line, clause in clauses if other_units(clause, unit)]
        in_use = {field.heading.unit for field in raw.fields}
        changes = (line for line in raw.remarks if has(line, "unit", "change"))
        changes = (line for line in changes if other_units(line, unit) - in_use)
        for line in filter(raw.is_among_the_runs, (*lines, *changes)):
            raise InputError(
                f"{quote(line)} seems to change the unit of {self._label} from here on.",
                "Give all its rows in one unit, and delete this line. If it changes nothing, give "
                f"{skip_line(line.key)}.",
                line.place,
            )
        lines += (line for line, clause in clauses if exponent_in(clause))
        self.warnings += (ask_about(line) for line in lines if not line.is_in(self.options.ignore))

    def _refuse_open_factor(self, unit: Unit | None) -> None:
        """Refuse a factor in the heading or in a note, until the job's unit states one.

        Under `Re x 10^6`, 0.5 is half a million to some authors, and tiny to others.
        """
        if unit and has_factor(unit):
            return
        is_plain = self.wanted.unit and not self.wanted.unit.text and not unit
        prefix = _PREFIXES.get(self.source.heading.unit or "", 0) if is_plain else 0
        if exponent := exponent_in(self.source.title) or prefix:
            raise self._open_factor(None, exponent, unit)
        for line, clause in self._clauses:
            is_times = re.search(rf"[^\d\s] ?{qualifiers.TIMES}[01]", clause)
            is_applied = is_times or has(clause, "multiply", "thousand", "million")
            if is_applied and (exponent := exponent_in(clause)):
                raise self._open_factor(line, exponent, unit)

    def _open_factor(self, line: Line | None, exponent: int, unit: Unit | None) -> InputError:
        """The refusal of a factor in this line, or else in the heading."""
        is_plain = self.wanted.unit and not self.wanted.unit.text
        is_own = unit and unit.dimension == self.wanted.dimension and not unit.offset
        size = "" if is_plain else unit.text if unit and is_own else "UNIT"
        up, down, applied = (self._key(f"10^{n} {size}".strip()) for n in (exponent, -exponent, 0))
        remedy = (
            f"State what a 1 in this column stands for, such as {up} or {down}, or export the "
            "values without it."
        )
        if line:
            remedy += f" If the factor is already applied, give {applied}."
        return InputError(
            f"{quote(line or self.source.label)} holds a factor, and tables differ on whether such "
            "a factor multiplies or divides.",
            remedy,
            line.place if line else None,
        )

    def _as_pressure(self, unit: Unit) -> Unit:
        """Tell whether a pressure is gauge. It is absolute unasked if its heading is understood."""
        source, wanted, label = self.source, self.wanted, self._label
        gauge, heading = known_unit(f"{unit.text} gauge"), source.title
        if gauge is None:  # The unit says it all, as psia does.
            return unit
        as_absolute, as_gauge = self._key(f"{unit.text} abs"), self._key(f"{unit.text} gauge")
        ask = f"Say which in the job: {as_absolute}, or {as_gauge} with an `atmosphere`."
        if has(heading, "vacuum"):
            raise InputError(
                f"{label} is a vacuum, which may be an absolute pressure or the amount below the "
                "atmosphere.",
                f"If it is absolute, give {as_absolute}. If not, export the absolute pressure.",
            )
        if has(heading, "absolute", "ambient") and not says_gauge(heading):
            return unit
        said = heading if says_gauge(heading) else next(self._lines_on_gauge(), "")
        if not said:
            if source.number and unclear_words(source, wanted):
                self.doubt = Message(
                    f"{label} was read as ",
                    named(wanted.name, wanted.label),
                    ", and as absolute. It may be a gauge pressure, since its heading is not "
                    "understood.",
                    remedy=ask,
                )
            return unit
        if has(said, "absolute"):
            raise InputError(f"{quote(said)} leaves open whether {label} is gauge.", ask)
        by_line = "" if said == heading else f", by {quote(said)}"
        if self.options.atmosphere is None:
            raise InputError(
                f"{label} is a gauge pressure{by_line}, and the atmosphere is not known.",
                "Add the barometric pressure beside it, such as `atmosphere: 101.3 kPa`. If it is "
                f"absolute after all, give {as_absolute}.",
            )
        if by_line:
            self.notes.append(f"{label} is a gauge pressure{by_line}.")
        return gauge

    def _lines_on_gauge(self) -> Iterator[str]:
        """Find the lines, and the columns of one word, which say that this pressure is gauge.

        A mere mention of a gauge pressure is enough, if the job gives an atmosphere that no heading
        and none of its own units calls for.
        """
        raw, options, names = self.raw, self.options, (*self.wanted.names, *self.source.names)
        symbols = {name for name in names if len(name) < 4 and not has(name, "gauge")}
        for line in raw.lines:
            # In a CSV file, the comma between two clauses has parted two cells.
            clauses = [
                *re.split(r"[;,.] ", line),
                *(cell for cell in line.cells if words(cell)[2:]),
            ]
            if any(qualifiers.states_gauge(clause, symbols) for clause in clauses):
                yield line
        for cells in (field.forms - {""} for field in raw.fields if not field.is_numeric):
            is_a_mode = all(len(c) > 2 and means(c, "gauge", "absolute", beside=()) for c in cells)
            if is_a_mode and has(modes := " or ".join(sorted(cells)), "gauge"):
                yield modes
        own = (*options.units.values(), options.unit or "", *(f.title for f in raw.fields))
        if options.atmosphere is not None and not any(map(says_gauge, own)):
            for line in raw.lines:
                spelt = without(qualifiers.with_gauge_units_spelt(line), "instrument")
                if has(spelt, "gauge") and (has(spelt, "pressure") or symbols & set(words(line))):
                    yield line

    def _as_volume(self, unit: Unit) -> Unit:
        """Tell whether a volume flow is at standard conditions, and so stands for a mass."""
        heading, wanted, job_unit = self.source.title, self.wanted, self.job_unit or ""
        standard = known_unit(f"{unit.text} std") if unit.dimension == VOLUME_FLOW else None
        if not standard or wanted.is_standard_volume or job_unit.endswith(ACTUAL):
            return unit
        is_read_as_volume = wanted.dimension == VOLUME_FLOW
        is_hinted = has(heading, "perhaps standard") and not (is_read_as_volume and job_unit)
        is_headed = is_hinted or qualifiers.says_standard(heading)
        is_actual = has(heading, "actual") or unit.text.lower().startswith("acf")
        lines = (n for n in self.raw.lines if has(n, "standard conditions") and has(n, "flow"))
        said = self.source.label if is_headed else "" if is_actual else next(lines, "")
        if said and is_read_as_volume:
            raise InputError(
                f"By {quote(said)}, {wanted.name} may be a volume at standard conditions.",
                f"If it is the volume at the meter, give {self._key(unit.text + ACTUAL)}. If not, "
                "name its column as the mass flow, and state the `reference` conditions.",
            )
        if said and not is_headed:
            self.notes.append(f"{self._label} is a standard volume, by {quote(said)}.")
        return standard if said else unit


def refuse_unused_conditions(
    units: Sequence[Unit], atmosphere: float | None, density: float | None
) -> None:
    """An atmosphere shows that someone took a pressure for gauge, which was read as absolute."""
    if atmosphere is not None and not any(unit.gauge for unit in units):
        raise InputError(
            "`atmosphere` is given, but no pressure that was read is a gauge pressure.",
            "If one is, say so in its unit, such as barg or `kPa gauge`; for a table's column, as "
            "in `units: {p1: kPa gauge}`, with `columns` if its heading is not known. Otherwise "
            "remove `atmosphere`.",
        )
    if density is not None and not any(unit.standard for unit in units):
        raise InputError(
            "`reference` is given, but no flow here is in standard volumes.",
            "If one is, give it as the mass flow, in a unit such as Nm3/h or scfm. Otherwise "
            "remove `reference`.",
        )
