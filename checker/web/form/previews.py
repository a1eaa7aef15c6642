"""How an answer or an uploaded file is read, by the same code that a check will read it with."""

from __future__ import annotations

import json
import logging
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

import numpy as np

from checker.engine.inputs.binding import FileUse, bind
from checker.engine.inputs.job import Job, job_text
from checker.engine.inputs.wanted import wanted_from
from checker.engine.values.arrays import Array
from checker.errors import InputError, Problem, Problems
from checker.files import File
from checker.operators.model import Scan
from checker.readers import (
    ColumnDescription,
    Description,
    Reading,
    ReadOptions,
    TableDescription,
    Trace,
    describe,
    with_description,
)
from checker.readers.vocabulary import fold
from checker.register.drafts import Draft
from checker.register.submissions import JOB
from checker.spec.document import listed
from checker.spec.model import Spec
from checker.web.form.fields import Field, Option

_ANY_ATMOSPHERE = 101_325.0
_MILLIMETRE, _MICROMETRE = 1e-3, 1e-6
_OF_THE_SHEET = ("encoding", "decimal", "units", "header", "range", "skip", "keep", "ignore")
_MEASURED = (None, "actual")  # Of the roles that a file gives its columns.


@dataclass(frozen=True)
class Preview:
    """How an upload was read. `understood` has the values that came out, for each name."""

    problems: Sequence[Problem]
    description: Description | None = None
    reading: Reading | None = None
    headings: Mapping[str, str] = field(default_factory=dict)
    understood: Mapping[str, str] = field(default_factory=dict)
    sheet: str = ""

    @cached_property
    def table(self) -> TableDescription | None:
        """The sheet or list that was read, or that comes nearest."""

        def fitness(table: TableDescription) -> tuple[bool, int, int]:
            used = sum(column.heading in self.headings.values() for column in table.columns)
            return table.name == self.sheet, used, sum(bool(c.read_as) for c in table.columns)

        return max(self.description.tables if self.description else (), key=fitness, default=None)

    def source_of(self, name: str) -> ColumnDescription | None:
        columns = self.table.columns if self.table else ()
        matched = [column for column in columns if column.read_as == name]
        matched = matched or [c for c in columns if c.heading == self.headings.get(name)]
        return next(iter(matched), None)

    def choices(self) -> list[Option]:
        """The table's columns for a menu, the measured ones first."""
        columns = self.table.columns if self.table else ()
        found = []
        for c in sorted(columns, key=lambda column: column.role not in _MEASURED):
            role = "" if c.role in _MEASURED else f" ({c.role}, not measured)"
            number = "" if self.key_of(c) == c.heading else f" (column {c.number})"
            found.append((self.key_of(c), c.heading + number + role))
        return found

    def key_of(self, column: ColumnDescription) -> str:
        """What a job calls this column: its heading, or its number if that is ambiguous."""
        headings = [fold(c.heading) for c in self.table.columns] if self.table else []
        is_unclear = headings.count(fold(column.heading)) > 1 or column.heading.isdigit()
        return str(column.number) if column.number and is_unclear else column.heading

    def sheets(self) -> list[Option]:
        return [(t.name, t.name) for t in self.description.tables] if self.description else []

    def picks(self, taker: Field) -> list[Option]:
        """The features with points for a scan, and the columns or characteristics for a value."""
        features = self.description.features if self.description else ()
        return [(name, name) for name in features] if taker.is_file else self.choices()


def preview_of(draft: Draft, spec: Spec, name: str, given: Mapping[str, Any]) -> Preview:
    try:
        return _preview(draft.folder, spec, name, json.dumps(given), _files_for(draft, given))
    except Exception as error:  # The form must still open, or the cause could not be removed.
        logging.getLogger(__name__).exception("Reading %s failed.", name)
        cause = f"nozzlecheck has a fault and cannot read this ({type(error).__name__})."
        return Preview([Problem(cause, "Give it in another form, and report it.", subject=name)])


def _files_for(draft: Draft, given: Mapping[str, Any]) -> tuple[str, ...]:
    """The uploads that it names, and the other half of a Q-DAS pair."""
    named = [*listed(given.get("file")), *(trace["file"] for trace in given.get("traces", ()))]
    stems = tuple(name[:-1] for name in named)
    answers = (answer for key, answer in draft.answers.items() if key.endswith(".file"))
    return tuple(sorted(answer for answer in answers if answer and answer[:-1] in stems))


@lru_cache(maxsize=2048)  # An upload never changes, and a scan may take seconds to read.
@np.errstate(all="ignore")
def _preview(
    folder: Path, spec: Spec, name: str, given_as_json: str, files: tuple[str, ...]
) -> Preview:
    given, problems = json.loads(given_as_json), Problems()
    text = job_text({"spec": spec.id, "inputs": {name: given}})
    job = Job(File(JOB, text.encode()), Draft(folder, spec.id, {own: own for own in files}).open)
    uses = bind(spec, job.read(problems).get("inputs", {}), job.open, problems).uses
    found = [replace(problem, subject=name) for problem in problems.found]
    preview = Preview(found, sheet=given.get("sheet", ""))
    if "file" not in given:
        return preview
    with suppress(InputError):  # Binding has met the same mistake, and said so.
        preview = replace(preview, description=_describe(job, spec, name, given))
    if not uses:
        return preview
    headings = {own: column.heading for own, column in uses[0].columns.items()}
    understood = _understood(uses[0], spec)
    if len(uses) > 1:  # A scan in several files.
        understood = {name: "; then ".join(_understood(use, spec).get(name, "") for use in uses)}
    return replace(preview, reading=uses[0].reading, headings=headings, understood=understood)


def _describe(job: Job, spec: Spec, name: str, given: Mapping[str, Any]) -> Description:
    """Describe all the sheets of a file, so that the inspector can choose another."""
    columns = {name: given["pick"]} if "pick" in given else given.get("columns", {})
    file, keys = with_description(listed(given["file"])[0], job.open)
    stated = {key: given[key] for key in _OF_THE_SHEET if key in given}
    options = ReadOptions.of(stated | {"columns": columns, "description": keys})
    if "atmosphere" in given:  # It decides only whether a gauge pressure is sought.
        options = replace(options, atmosphere=_ANY_ATMOSPHERE)
    return describe(file, options, wanted_from(spec, name))


def _understood(use: FileUse, spec: Spec) -> dict[str, str]:
    if isinstance(use.content, Scan):
        xyz = use.content.points.xyz
        size = " × ".join(f"{span:.4g}" for span in np.ptp(xyz, axis=0) / _MILLIMETRE)
        return {use.input: f"{len(xyz):,} points, spanning {size} mm"}
    if isinstance(use.content, Trace):
        heights = use.content.height / _MICROMETRE
        return {use.input: f"{len(heights):,} heights, from {_range(heights)} µm"}
    return {name: _values(column.data, spec, name) for name, column in use.columns.items()}


def _values(data: Array, spec: Spec, name: str) -> str:
    """A column's values as text, in the spec's unit, so that a wrong unit shows as a wrong size."""
    entry = spec.named[name]
    known = data[~np.isnan(data)] if entry.unit else [text for text in data if text is not None]
    blanks = len(data) - len(known)
    parts = [f"{blanks:,} blank"] if blanks else []
    if entry.unit and len(known):
        parts.insert(
            0, f"{_range(entry.unit.from_si(np.array(known)))} {Field(entry).unit}".strip()
        )
    return ", ".join(parts) or "text"


def _range(values: Array) -> str:
    return " to ".join(
        dict.fromkeys(_figure(end) for end in (np.nanmin(values), np.nanmax(values)))
    )


def _figure(value: float) -> str:
    return f"{value:.0f}" if 1e5 <= abs(value) < 1e9 else f"{value:.6g}"
