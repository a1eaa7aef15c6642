"""A draft seen through its spec: its fields, its answers as read, and the job that they make."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.engine.inputs.wanted import wanted_from
from checker.errors import Problem, Problems
from checker.register.drafts import Draft
from checker.report.certificate.logo import logo_address
from checker.spec.model import Spec
from checker.web.form import answers
from checker.web.form.fields import Field, Option
from checker.web.form.layout import Layout, layout_of
from checker.web.form.methods import METHOD, SCOPE, method_in, parts_of
from checker.web.form.previews import Preview, preview_of
from checker.web.form.regions import Region, mistakes_in_regions, regions_of
from checker.web.form.relevance import ruled_out


@dataclass(frozen=True)
class Form:
    draft: Draft
    spec: Spec

    def __getitem__(self, key: str) -> str:
        return self.draft.answers.get(key, "")

    @property
    def parts(self) -> dict[str, bool]:
        scope = answers.scope_of(self.spec, self.draft.answers)
        return {part: part in scope for part in parts_of(self.spec)}

    @cached_property
    def method(self) -> str:
        return method_in(self.draft.answers, self.spec)

    @property
    def asks_for_method(self) -> bool:
        return self.draft.answers.get(METHOD) == ""

    @cached_property
    def layout(self) -> Layout:
        return layout_of(self.spec, answers.scope_of(self.spec, self.draft.answers), self.method)

    @cached_property
    def _given(self) -> dict[str, dict[str, Any]]:
        given = {f.name: answers.input_of(f, self.draft.answers) for f in self.layout.fields()}
        return {name: keys for name, keys in given.items() if keys}

    @cached_property
    def previews(self) -> dict[str, Preview]:
        return {n: preview_of(self.draft, self.spec, n, keys) for n, keys in self._given.items()}

    @cached_property
    def fields(self) -> dict[str, Field]:
        """The layout's fields, except those that a choice has made irrelevant."""
        gone = ruled_out(self.spec, tuple(self._choices()))
        return {f.name: f for f in self.layout.fields() if not gone.issuperset(f.names)}

    def _choices(self) -> Iterator[tuple[str, str | float]]:
        """The choices that hold for the whole job, and not those from a file or for each row."""
        for field in self.layout.fields():
            default = "" if getattr(field.entry, "could_be", ()) else field.default
            choice = self[field.key + "value"] or default
            is_typed = not self[field.key + "file"]
            if (choice, choice) in field.options and is_typed and not self.is_in_a_table(field):
                yield field.name, float(choice == "yes") if field.kind == "truth" else choice

    @cached_property
    def inputs(self) -> dict[str, dict[str, Any]]:
        """The job's inputs, without the fields that the scope or a choice has hidden."""
        return {name: keys for name, keys in self._given.items() if name in self.fields}

    @cached_property
    def left_out(self) -> dict[str, str]:
        """The answers that are hidden and so left out of the job, by their labels.

        Values of the design are not listed, since nobody measured them.
        """
        found = {}
        tables, named = self.spec.tables.values(), self.spec.named.values()
        for field in (*map(Field, tables), *map(Field, named)):
            given = answers.input_of(field, self.draft.answers)
            if given and field.name not in self.inputs and not field.is_nominal:
                typed = f"{self[field.key + 'value']} {given.get('unit', '')}".strip()
                found[field.entry.label] = self[field.key + "file"].partition("/")[2] or typed
        return found

    @cached_property
    def problems(self) -> list[Problem]:
        """What is wrong with any one answer, taken alone."""
        problems = Problems()
        problems.found += [p for name in self.inputs for p in self.previews[name].problems]
        if scan := self.shaped_scan:
            problems.found += mistakes_in_regions(self.draft.answers, self.fields[scan].key, scan)
        if name := self[answers.LOGO]:
            with problems.gather(subject=answers.LOGO):
                logo_address(self.draft.open(name))
        return problems.found

    def omissions(self) -> Iterator[Problem]:
        """Name what a job file may leave out but the page insists on, such as the serial."""
        if not self[answers.SERIAL]:
            remedy = "Type it, so that the report can be found in the register."
            yield Problem("The item has no serial number.", remedy, subject=answers.SERIAL)
        if self.draft.corrects and not self[answers.REASON]:
            remedy = "Say what was wrong. The report will state it."
            yield Problem("The correction has no reason.", remedy, subject=answers.REASON)
        if self.parts and not any(self.parts.values()):
            yield Problem("No part is chosen.", "Tick at least one.", subject=SCOPE)
        for name, field in self.fields.items():
            if not field.is_file and self[field.key + "U"] and name not in self.inputs:
                cause = "There is an uncertainty but no value."
                yield Problem(cause, "Give both, or neither.", subject=name)

    def job(self) -> dict[str, Any]:
        return answers.job_of(self.spec, self.draft.spec, self.inputs, self.draft.answers)

    def job_so_far(self, *, with_inputs: bool = True) -> dict[str, Any]:
        """The job without the answers that have a mistake, so that the others still get results."""
        sound = {n: keys for n, keys in self.inputs.items() if not self.previews[n].problems}
        settings = {key: text for key, text in self.draft.answers.items() if key != answers.LOGO}
        return answers.job_of(self.spec, self.draft.spec, sound if with_inputs else {}, settings)

    def has_answers(self, prefix: str, keys: Iterable[str]) -> bool:
        """Whether any of these keys is filled in, not counting units, which are never empty."""
        starts = tuple(prefix + key for key in keys)
        given = (key for key, text in self.draft.answers.items() if text)
        return any(key.startswith(starts) and not key.endswith(".unit") for key in given)

    @cached_property
    def uploads(self) -> list[Option]:
        names = (name for name in self.draft.files() if name != self[answers.LOGO])
        return [(name, name.partition("/")[2]) for name in names]

    @property
    def files_in_use(self) -> list[str]:
        starts = tuple(self.fields[name].key for name in self.inputs)
        named = {text for key, text in self.draft.answers.items() if key.startswith(starts)}
        return [name for name, _ in self.uploads if name in named]

    @property
    def shaped_scan(self) -> str | None:
        """The name of the scan to which the spec fits its shape. Only that one can be cropped."""
        name = self.spec.shape.scan if self.spec.shape else None
        return name if name in self.fields else None

    def regions_of(self, scan: Field) -> list[Region]:
        return regions_of(self.draft.answers, scan.key)

    def further_files(self, scan: Field) -> tuple[list[str], str]:
        """The prefix of the controls of each file of a scan after the first, and of a new one."""
        given = answers.further_files(scan, self.draft.answers)
        keys = (f"{scan.key}{answers.MORE}{number}." for number in itertools.count(2))
        return given, next(key for key in keys if key not in given)

    def is_in_a_table(self, field: Field) -> bool:
        tables = (preview for name, preview in self.previews.items() if name in self.spec.tables)
        return any(table.source_of(field.name) for table in tables)

    def columns_of(self, table: Field) -> tuple[list[Field], list[Field]]:
        """The lines of a table's mapping, and the other names that may be given one."""
        preview = self.previews[table.name]
        lines: list[Field] = []
        others: list[Field] = []
        place = {name: at for at, name in enumerate(self.spec.tables[table.name].headings)}
        offered = wanted_from(self.spec, table.name)
        for wanted in sorted(offered, key=lambda w: place.get(w.name, len(place))):
            is_chosen = f"{table.key}read.columns.{wanted.name}" in self.draft.answers
            is_uncertain = self[f"{table.key}U.{wanted.name}"]
            has_line = wanted.own or is_chosen or is_uncertain or preview.source_of(wanted.name)
            if has_line or wanted.name in self.fields:
                (lines if has_line else others).append(Field(self.spec.named[wanted.name]))
        return lines, others
