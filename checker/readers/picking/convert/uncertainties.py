"""A column such as `U(C) [%]`, as the `u` of the column that it qualifies."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.errors import InputError, Message, quote
from checker.readers.cells.fields import Field
from checker.readers.cells.headings import WIDE_BRACKETS, join_headings, known_unit
from checker.readers.cells.model import Column, Floats, Wanted
from checker.readers.cells.numbers import to_number
from checker.readers.cells.roles import Role
from checker.readers.picking.convert.columns import Converter
from checker.readers.picking.headings.claims import COVERAGE, exact_names
from checker.readers.picking.match.names import either, find_field, how_to_choose
from checker.readers.vocabulary import fold, has, means, without, words
from checker.units import DIMENSIONLESS, parse_unit

_USUAL_COVERAGE_FACTOR = 2.0
_SYMBOL_OF = re.compile(r"\b([Uu](?:_?(?:rel|95))?) ?\(([^()]+)\)")
_PLAIN = parse_unit("")


@dataclass(frozen=True)
class _Stated:
    """What a heading says: the column it qualifies, its unit and its coverage factor.

    `of` is None unless it heads uncertainties, and empty if it does not say of what.
    """

    of: str | None
    unit: str | None
    k: float | None


def uncertainty_key(name: str) -> str:
    """What a job's `columns` and `units` call the uncertainty of a name."""
    return f"U({name})"


class Uncertainties:
    """Gives columns their uncertainties from a table's `free` fields, and keeps those `used`."""

    def __init__(
        self, converter: Converter, wanted: Sequence[Wanted], free: Sequence[Field]
    ) -> None:
        self.converter, self._options = converter, converter.options
        self._names = exact_names(wanted)
        self._free = [f for f in free if f.number and f.is_numeric and f.title not in self._names]
        self.used: list[Field] = []
        self.choices: dict[str, str] = {}

    def add(self, column: Column, source: Field, wanted: Wanted, label: str) -> Column:
        """The column with its uncertainty, if the table has one. `label` is its set's, if any."""
        if source.number and any(means(name, "uncertainty") for name in wanted.aliases):
            k, how = self._coverage_factor(source)  # The spec reads it as expanded, with k = 2.
            self.converter.notes.append(f"{quote(source.label)} is stated with {how}.")
            return replace(
                column, values=np.asarray(column.values, float) * (_USUAL_COVERAGE_FACTOR / k)
            )
        field = self._find(source, wanted, label) if wanted.unit else None
        if field is None or len(field.cells) != len(source.cells):
            return column
        values, key = np.asarray(column.values, float), uncertainty_key(wanted.name)
        k, how = self._coverage_factor(field)
        with np.errstate(over="ignore"):
            u = self._expanded(field, wanted, values) / k
        for row in np.flatnonzero(~((u >= 0) & (u < np.inf)) & ~np.isnan(values))[:1]:
            self.converter.problems.add(
                f"{quote(field.label)} gives no uncertainty for this row's {wanted.name}.",
                f"Complete it, or leave it unread with `columns: {{{key}: null}}`.",
                field.places[row],
            )
        note = f"{quote(field.label)} is the uncertainty of {quote(source.label)}, with {how}."
        self.converter.notes.append(note)
        self.used.append(field)
        self.choices |= {} if label else {key: self.converter.raw.name_of(field)}
        return replace(column, u=np.nan_to_num(u))

    def unassigned(self, columns: Mapping[str, Column]) -> Iterator[str]:
        """Warn of a column headed only `U [%]`, which may qualify any other."""
        names = [name for name, column in columns.items() if column.values.dtype != object]
        if not names or any(uncertainty_key(name) in self._options.columns for name in names):
            return
        for field in self._free:
            if field not in self.used and self._is_of_nothing(field):
                keys = (f"`columns: {{{uncertainty_key(name)}: {field.key}}}`" for name in names)
                yield Message(
                    f"{self.converter.file}: {quote(field.label)} was not read, since it does not "
                    "say what it is the uncertainty of.",
                    remedy=f"Say which: {' or '.join(keys)}.",
                )

    def greatest_coverage_factor(self) -> float | None:
        """The greatest k in a line about uncertainty or of its own, a heading, or a column `k`."""
        raw, about = self.converter.raw, ("uncertainty", "uncertainty symbol", "coverage")
        texts: list[str] = [line for line in raw.lines if has(line, *about) or COVERAGE.match(line)]
        texts += (f"k = {cell}" for f in filter(_holds_k, self._free) for cell in set(f.sample))
        return max(_k_in([*texts, *(field.title for field in raw.fields)]), default=None)

    def _is_of_nothing(self, field: Field) -> bool:
        """With a unit that is no share, U is a voltage or a velocity."""
        stated = self._parse(field)
        unit = known_unit(stated.unit or "")
        is_share = unit is not None and unit.dimension == DIMENSIONLESS
        return stated.of == "" and (is_share or words(field.title)[0] not in ("U", "u"))

    def _find(self, source: Field, wanted: Wanted, label: str) -> Field | None:
        """In a wide table, a set with no column of its own takes the one that serves every set."""
        key, names = uncertainty_key(wanted.name), wanted.names
        if key in self._options.columns:
            chosen = self._options.columns[key]
            return None if chosen is None else find_field(self.converter.raw.fields, str(chosen))
        targets = {field: self._parse(field).of for field in self._without_other_sets(source)}
        own = (source.heading.name, *source.names[:1], *(name + label for name in names))
        for spellings in (own, names):
            found = [f for f, of in targets.items() if of and _bare(of) in map(_bare, spellings)]
            if len(found) > 1:
                raise InputError(f"{key} could be {either(found)}.", how_to_choose(key, found))
            if found:
                return found[0]
        return None

    def _without_other_sets(self, source: Field) -> list[Field]:
        """In `C A, U(C), C B, U(C)`, each column of uncertainties belongs to the one before it."""
        titles = {field.number: field.title for field in self.converter.raw.fields}
        own = (source.number or -1) + 1
        twins = {number or 0 for number, title in titles.items() if title == titles.get(own)}
        if any(number - 1 in twins for number in twins):
            return self._free
        return [field for field in self._free if field.number not in twins - {own}]

    def _expanded(self, field: Field, wanted: Wanted, values: Floats) -> Floats:
        """The uncertainty of these values, in their own SI unit."""
        assert wanted.unit is not None
        key, stated = uncertainty_key(wanted.name), self._parse(field)
        in_cells = "%" if any(cell.endswith("%") for cell in field.sample) else None
        job_unit, is_called_relative = self._options.units.get(key), has(field.title, "relative")
        written = (stated.unit or in_cells) if job_unit is None else job_unit
        if written is None and is_called_relative:
            raise InputError(
                f"{quote(field.label)} is relative, and could be a fraction or in %.",
                f'Say which in the job: `units: {{{key}: "%"}}` or `units: {{{key}: 1}}`.',
            )
        unit = known_unit(written)
        # Of a value that is itself in %, a U in % is in points, as it is in a job.
        is_in_points = wanted.unit.dimension == DIMENSIONLESS and wanted.unit.text
        is_share = unit and unit.dimension == DIMENSIONLESS
        is_relative = is_share and (is_called_relative or (unit and unit.text and not is_in_points))
        like = Wanted(key, _PLAIN if is_relative else wanted.unit.as_difference())
        bare = replace(field, unit=stated.unit or "", stated_role=Role.ACTUAL)
        expanded = np.asarray(self.converter.column(bare, like, job_unit).values, float)
        return expanded * np.abs(values) if is_relative else expanded

    def _coverage_factor(self, field: Field) -> tuple[Floats, str]:
        """From the next column, the heading, the job or else a line; of lines, the safest."""
        after = next((f for f in self._free if f.number == (field.number or -1) + 1), None)
        if after and _holds_k(after):
            self.used.append(after)
            column = self.converter.column(replace(after, is_hidden=False), Wanted("k", _PLAIN))
            factors = np.asarray(column.values, float)
            return np.where(factors >= 1, factors, np.nan), f"k from {quote(after.label)}"
        lines = (line for line in self.converter.raw.lines if has(line, "uncertainty", "coverage"))
        k = self._parse(field).k or self._options.coverage_factor
        k = k or min(_k_in(lines), default=_USUAL_COVERAGE_FACTOR)
        return np.asarray(k if k >= 1 else np.nan, float), f"k = {k:g}"

    def _parse(self, field: Field) -> _Stated:
        def opened(found: re.Match[str]) -> str:
            is_unit = known_unit(found[2]) and found[2] not in self._names
            return found[0] if is_unit else f"{found[1]}_{found[2]}"

        cells = [cell.translate(WIDE_BRACKETS) for cell in field.parts or (field.title,)]
        parts = tuple(_SYMBOL_OF.sub(opened, COVERAGE.sub("", cell)) for cell in cells)
        heading = join_headings(parts, COVERAGE.sub("", field.unit or "") or None)
        is_split = heading.firm or heading.unit == "%"
        name, unit = (heading.name, heading.unit) if is_split else (" ".join(parts), None)
        standard = ["standard"] * has(name, "uncertainty")
        is_standard = "u" in words(name) or has(name, *standard)
        k = min(_k_in([field.title.translate(WIDE_BRACKETS)]), default=1 if is_standard else None)
        of = without(name, "of uncertainties", *standard).removeprefix("95")
        return _Stated(of if has(name, "uncertainty", "uncertainty symbol") else None, unit, k)


def _holds_k(field: Field) -> bool:
    return means("".join(field.names[-1:]), "coverage factor")


def _k_in(texts: Iterable[str]) -> Iterator[float]:
    """The coverage factors that these texts state."""
    written = (found[1] or found[2] for text in texts for found in COVERAGE.finditer(text[:1000]))
    return (k for text in written if (k := to_number(text.replace(",", "."), ".")) and k >= 1)


def _bare(name: str) -> str:
    """A name as a heading of uncertainties has it. Capitals tell U(d) from U(D)."""
    bare = without(name, "filler").replace(" ", "")
    return fold(bare) if len(bare) > 3 else bare
