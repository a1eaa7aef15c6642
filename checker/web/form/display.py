"""What the form shows: the fields that matter now, in their words and with their mistakes."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.errors import InputError, Problem
from checker.report.typesetting.units import shown_unit
from checker.spec.model import Input
from checker.units import parse_unit
from checker.web.form import answers, grids, methods
from checker.web.form.fields import Field, units_like
from checker.web.form.form import Form
from checker.web.form.layout import behind
from checker.web.form.lots import Lot, is_lot
from checker.web.form.mistakes import by_field
from checker.web.form.sheet_view import SheetView
from checker.web.results import Line, Preliminary
from checker.web.wording import Wording, spelled

_SETTINGS = {
    methods.METHOD: "Measured with",
    grids.LOT: "Items",
    methods.SCOPE: "What to check",
    answers.LOGO: "Logo",
    answers.REASON: "Reason for the correction",
    "decision_rule": "Decision rule",
    answers.UNITS: "Units",
    answers.UNCERTAINTIES: "Give uncertainties",
}


@dataclass(frozen=True)
class Display:
    """Decides which fields the form shows, and with what words.

    `typing` names an answer that is half typed, and so is not yet marked as wrong.
    """

    form: Form
    preliminary: Preliminary
    problems: Sequence[Problem]
    typing: str = ""

    units_like = staticmethod(units_like)
    spelled = staticmethod(spelled)

    # Labels and units.

    @cached_property
    def wording(self) -> Wording:
        return Wording.of(self.form.spec)

    @cached_property
    def labels(self) -> dict[str, str]:
        """The label of each thing that a problem can name as its subject."""
        labels = {name: field.entry.label for name, field in self.form.fields.items()}
        return labels | answers.ITEM | answers.PARTICULARS | _SETTINGS

    def label_of(self, key: str) -> str:
        """The label of the control with this name."""
        group, _, rest = key.partition(".")
        name, _, own = rest.partition(".")
        if group == "inputs":
            detail = own.removeprefix("read.").replace("_", " ").replace(".", ": ")
            return self.labels.get(name, name) + ("" if own == "value" else f" ({detail})")
        return self.labels.get(key) or f"{self.labels.get(group, group)}: {rest}"

    @cached_property
    def mistakes(self) -> dict[str, list[Problem]]:
        problems = (p for p in self.problems if f"inputs.{p.subject}.value" != self.typing)
        return by_field(problems, self.labels, self.wording)

    def usual_unit(self, unit: str) -> str:
        """The unit with which a box starts: this one, or its like in the chosen system."""
        system = self.form[answers.UNITS]
        return shown_unit(unit, system).text if system in ("SI", "US") else unit

    @property
    def methods(self) -> dict[str, tuple[str, str]]:
        """Each way in which the item can have been measured, with its name and a sentence."""
        return {method: methods.WORDS[method] for method in methods.methods_of(self.form.spec)}

    @property
    def is_one_method(self) -> bool:
        return self.form.method != methods.ALL

    @cached_property
    def lot(self) -> Lot | None:
        return Lot(self.form) if is_lot(self.form.draft) else None

    def is_in_the_lot(self, field: Field) -> bool:
        """Whether the lot's grid gives it, item by item."""
        given = self.lot.names if self.lot else set()
        return field.name in given or (field.kind == "table" and not given.isdisjoint(field.names))

    # Which fields show. While new results are awaited, the last ones keep the fields in place.

    @cached_property
    def _lines(self) -> Sequence[Line]:
        results = self.preliminary.results or self.preliminary.earlier
        # The last results may be of a wider scope, if the method has just been chosen.
        criteria, parts = self.form.spec.criteria.values(), self.form.parts
        in_scope = {c.name for c in criteria if c.part is None or parts[c.part]}
        return [line for line in results.lines if line.id in in_scope] if results else []

    @property
    def _values(self) -> Collection[str]:
        results = self.preliminary.results or self.preliminary.earlier
        return results.values if results else ()

    @cached_property
    def sections(self) -> dict[str, list[Field]]:
        in_grids = {c.name for f in self.form.fields.values() for c in self.grid_of(f)}
        groups = self.form.layout.groups.items()
        found = {t: [f for f in self.relevant(fs) if f.name not in in_grids] for t, fs in groups}
        return {title: fields for title, fields in found.items() if fields}

    def relevant(self, fields: Iterable[Field]) -> list[Field]:
        """Choose the fields to show.

        A scan or a table that differs for each item of a lot is shown too, for its shared settings.
        """
        return [
            field
            for field in fields
            if field.name in self.form.fields
            if field.kind == "points" or not self.is_in_the_lot(field) or self._has_settings(field)
        ]

    def _has_settings(self, field: Field) -> bool:
        return field.is_file and self.form.has_answers(field.key, ["read.", "U.", "reference."])

    @cached_property
    def added(self) -> list[Field]:
        """The further fields to show: those that an inspector may know, or that hold something.

        A quantity with an alias is one that laboratories report, such as a Reynolds number. The
        rest are steps of the calculation.
        """
        return [
            field
            for field in self.relevant(self.form.layout.others)
            if isinstance(field.entry, Input)
            or bool(getattr(field.entry, "aliases", False))
            or field.key + "value" in self.form.draft.answers
            or self.must_show(field)
        ]

    @property
    def takers(self) -> list[Field]:
        """The numbers that could be taken from a file."""
        shown = [f for group in self.sections.values() for f in group if self.is_prominent(f)]
        shown += [own for field in shown for own in self.relevant(field.instead)]
        numbers = (field for field in (*shown, *self.asked) if field.kind == "number")
        return [field for field in numbers if not self.wants_file(field)]

    @property
    def asked(self) -> list[Field]:
        return [field for field in self.added if self.must_show(field)]

    @cached_property
    def needed(self) -> set[str]:
        """The fields for which a verdict waits.

        A calculated quantity is among them only if the criterion lacks nothing else.
        """
        results = {f.name for f in self.form.layout.others if f.name in self.form.spec.quantities}
        gaps = (self._missing_for(line) for line in self._lines if line.is_open)
        return {name for missing in gaps for name in missing - results or missing}

    def _missing_for(self, line: Line) -> set[str]:
        """The fields that a criterion still needs.

        If the chosen way of measuring does without a file, the values or the scan that stand in for
        that file are named in its place.
        """
        first, missing = self.form.layout.first, set(line.missing)
        for name in line.missing if self.is_one_method else ():
            file = self.form.fields.get(name)
            if file and file.is_file and name not in first:
                unknown = (n for n in first if n in self.grounds(line) and n not in self._values)
                instead = {n for n in unknown if self._replaces(n, file)}
                missing = (missing - {name}) | instead if instead else missing
        return missing

    def _replaces(self, name: str, file: Field) -> bool:
        spec = self.form.spec
        if spec.named[name].type == "points":
            return name not in self.form.inputs and not set(spec.by_hand).isdisjoint(file.names)
        return not behind(spec, (name,)).isdisjoint(file.names)

    def is_prominent(self, field: Field) -> bool:
        """Whether a field shows without being asked for. The others are optional for now."""
        if self.must_show(field):
            return True
        if self.is_one_method:
            columns = self.grid_of(field)
            return field.name in self.form.layout.first or any(map(self.must_show, columns))
        if field.kind == "table" and self._lines:
            return any(map(self.must_show, self.grid_of(field)))
        if field.is_optional or not self._lines:
            return not field.is_optional
        is_known = field.name in self._values
        lines = [line for line in self._lines if line.decides if field.options or line.is_open]
        is_used = any(not self.grounds(line).isdisjoint(field.names) for line in lines)
        return is_used and (bool(field.options) or not is_known)

    def grounds(self, line: Line) -> frozenset[str]:
        """All the names on which a criterion rests."""
        return behind(self.form.spec, tuple(self.form.spec.criteria[line.id].names))

    def is_prominent_instead(self, field: Field, file: Field) -> bool:
        """Whether a value that may be typed in place of a file shows without being asked for.

        With no file, it does if there are at most two such values. With a file, it does if a
        criterion waits for it and the file lacks it.
        """
        if self.must_show(field):
            return True
        if file.name not in self.form.inputs:
            return len(file.instead) <= 2
        is_tested = any(field.name in line.tested for line in self._lines if line.is_open)
        return is_tested and field.name not in self._values and file.name not in self.mistakes

    def must_show(self, field: Field) -> bool:
        """Whether a field was asked for, is needed, has a mistake, or holds an answer."""
        marks = (field.key + answers.ASKED, field.key + answers.FROM_FILE)
        is_asked = any(mark in self.form.draft.answers for mark in marks)
        is_wanted = field.name in self.needed or field.name in self.mistakes
        return is_asked or is_wanted or self.is_answered(field)

    def is_answered(self, field: Field) -> bool:
        own = (field, *field.instead)
        return any(f.name in self.form.inputs or self.form[f.key + "U"] for f in own)

    def wants_file(self, field: Field) -> bool:
        is_asked = field.key + answers.FROM_FILE in self.form.draft.answers
        return not field.is_file and bool(is_asked or self.form[field.key + "file"])

    @cached_property
    def is_uncertain(self) -> bool:
        """Whether the boxes for uncertainties show. One that holds something always does."""
        stated = (
            self.form.has_answers(f.key, ["U", "k", "MPE"]) for f in self.form.fields.values()
        )
        return bool(self.form["decision_rule"] or self.form[answers.UNCERTAINTIES]) or any(stated)

    def asks_for(self, field: Field, key: str) -> bool:
        """Whether to show a rarely needed key's boxes. They show once the reader asks for it."""
        own = (problem for problem in self.problems if problem.subject == field.name)
        is_called_for = any(f"`{key}" in problem.cause + problem.remedy for problem in own)
        return is_called_for or self.form.has_answers(field.key, [key, f"read.{key}"])

    def asks_for_atmosphere(self, field: Field) -> bool:
        if not field.may_be_gauge:
            return False
        try:
            is_gauge = parse_unit(self.form[field.key + "unit"]).gauge
        except InputError:
            is_gauge = False
        return bool(is_gauge or self.form[field.key + "atmosphere"] or field.name in self.mistakes)

    def sheet_of(self, field: Field) -> SheetView:
        return SheetView(self.form, field, self.wording)

    # Grids.

    def grid_of(self, field: Field) -> list[Field]:
        """The columns in which a table is typed while it has no file."""
        if field.kind != "table" or self.form[field.key + "file"]:
            return []
        columns = (self.form.fields[name] for name in field.names if name in self.form.fields)
        own = {column.name for column in field.instead}
        apart = self.form.layout.first if self.is_one_method else ()
        typed = (c for c in columns if c.name in own or (c.is_optional and c.name not in apart))
        return [column for column in typed if not self.wants_file(column)]

    def is_list(self, field: Field) -> bool:
        key = field.key + "value"
        return field.is_list or (";" in self.form[key] and key != self.typing)

    def readings_of(self, field: Field) -> list[str]:
        """What stands in each box of a list."""
        cells = grids.cells_in(self.form[field.key + "value"])
        return cells + [""] * (grids.boxes_for(field.key, self.form.draft.answers) - len(cells))

    def rows_of(self, columns: Sequence[Field]) -> list[tuple[str, ...]]:
        """The rows of a typed table, with an empty one at the end to go on in."""
        rows = grids.rows_of([self.form[column.key + "value"] for column in columns])
        return rows + [("",) * len(columns)] * max(2 - len(rows), 1)
