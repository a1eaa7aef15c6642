"""The results so far, put where the inspector looks: beside the fields, and in a list of gaps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property

from markupsafe import Markup

from checker.spec.dependencies import uses
from checker.web.form.display import Display
from checker.web.form.fields import Field
from checker.web.form.layout import behind
from checker.web.pictures import dimensioned
from checker.web.results import Line


class SoFar:
    """The panel of results beside the form.

    `results` is None while they are awaited, or if the answers were refused.
    """

    def __init__(self, shown: Display) -> None:
        self.shown, self.form = shown, shown.form
        self.results = shown.preliminary.results
        self._lines: Sequence[Line] = self.results.lines if self.results else ()
        self._values = self.results.values if self.results else {}

    @property
    def has_verdict(self) -> bool:
        """Whether a verdict may be shown.

        It is not while an answer has a mistake, since that answer is left out and might change it.
        """
        return bool(self.results) and not self.form.problems

    @property
    def drawing(self) -> Markup | None:
        results = self.results or self.shown.preliminary.earlier
        return dimensioned(self.form.spec, results.shape if results else None)

    def hint_for(self, field: Field) -> str:
        """What stands in an empty box."""
        if self.form.is_in_a_table(field):
            return "from the table"
        is_worked_out = self._values.get(field.name) and field.name not in self.form.inputs
        if is_worked_out and not field.default:
            return self._values[field.name]
        is_wanted = self.shown.is_one_method and field.name in self.form.layout.first
        return "" if is_wanted and not field.default else field.if_blank

    @cached_property
    def limits(self) -> dict[str, list[Line]]:
        """The criteria that stand beside each field."""
        found: dict[str, list[Line]] = {}
        for line in self._lines:
            if home := self._home_of(line):
                found.setdefault(home, []).append(line)
        return found

    @property
    def troubles(self) -> list[tuple[Line, str | None]]:
        """The criteria that need more than a missing value, each with the field to go to."""
        return [
            (line, self._home_of(line))
            for line in self._lines
            if line.needs_attention
            if not (line.is_open and (line.missing or line.needs_uncertainty))
        ]

    @cached_property
    def missing(self) -> dict[str, str]:
        """Words for all that is still to be given, by the field to go to."""
        labels, needed = self.shown.labels, self.shown.needed if self.results else ()
        omitted = [problem.subject or "" for problem in self.form.omissions()]
        wanted = [field for name, field in self.form.fields.items() if name in needed]
        if self.shown.lot:  # Each row says what it lacks itself.
            in_rows = filter(self.shown.is_in_the_lot, self.form.fields.values())
            given = {name for field in in_rows for name in (field.name, *field.names)}
            omitted, wanted = [], [field for field in wanted if field.name not in given]
        columns = {column.name for table in wanted for column in self.shown.grid_of(table)}
        names = [*omitted, *(field.name for field in wanted if field.name not in columns)]
        found = dict(self._blanks()) | {name: labels[name] for name in names if name in labels}
        for name in (n for line in self._lines if line.is_open for n in line.needs_uncertainty):
            files = (own for own, read in self.form.previews.items() if name in read.headings)
            if (home := next(files, name)) in labels:
                found.setdefault(home, f"Uncertainty: {labels[home]}")
        return {name: words for name, words in found.items() if name not in self.shown.mistakes}

    def _blanks(self) -> Iterator[tuple[str, str]]:
        """The first empty cell of each typed column on which an open requirement rests."""
        lines = (ln for ln in self._lines if ln.is_open and ln.id in self.form.spec.criteria)
        waiting = {n for line in lines for n in self.shown.grounds(line)}
        for name, given in self.form.inputs.items():
            cells = given.get("value")
            if name in waiting and isinstance(cells, list) and None in cells:
                yield name, f"{self.shown.labels[name]}, row {cells.index(None) + 1}"

    def _home_of(self, line: Line) -> str | None:
        """The field beside which a criterion is shown.

        It is the one whose value is tested, or else the file or nearest answer behind that value.
        """
        form = self.form
        for name in (name for name in line.tested if name in form.fields):
            is_asked_for = name not in self._values and form.fields[name] not in form.layout.others
            if name in form.inputs or is_asked_for:
                return name
        if line.verdict == "not-evaluated" and not any(own.value for own in line.comparisons):
            return None
        grounds = behind(form.spec, tuple(line.tested))
        given = (f for f in form.fields.values() if f.is_file and self.shown.is_answered(f))
        if files := [file for file in given if not grounds.isdisjoint(file.names)]:
            of_its_part = form.layout.groups.get(line.part, ())
            return next((file for file in files if file in of_its_part), files[0]).name
        names = list(line.tested)
        for name in names:  # It grows as it is walked, so that the nearest come first.
            if name in form.inputs:
                return name
            if name in form.spec.quantities:
                names += [used for used, _ in uses(form.spec.quantities[name]) if used not in names]
        return None
