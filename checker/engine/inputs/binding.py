"""Binds a job's inputs to a spec's names."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from checker.engine.evaluation.scope import Given
from checker.engine.inputs import reading
from checker.engine.inputs.coverage import TableCoverage
from checker.engine.inputs.job import Job, Opener, coverage_factor_in, job_text
from checker.engine.inputs.options import Fields, accepted_in
from checker.engine.inputs.reading import InputData
from checker.engine.inputs.scans import files_behind
from checker.engine.inputs.stated_uncertainty import components_of, correlate, stated_uncertainties
from checker.engine.values.bounds import Bounds
from checker.engine.values.row_sets import RowSet
from checker.engine.values.uncertainty import ErrorTerm, Influence
from checker.engine.values.value import Gap, Value
from checker.errors import InputError, Location, Problems, quote, suggest
from checker.files import File
from checker.readers.cells.model import Reading
from checker.spec.document import listed, place_of, plain
from checker.spec.model import ROUNDING, Input, Named, Spec, TableInput


@dataclass(frozen=True)
class FileUse:
    """How the file behind one input was read. `content` is the scan or trace, if it is one.

    `accepted` has the job's reason for each value in the file that is at odds with the job.
    """

    input: str
    file: str
    reading: Reading
    columns: Mapping[str, InputData] = field(default_factory=dict)
    content: object = None
    accepted: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Binding:
    given: Given
    input_data: Mapping[str, InputData]
    uses: Sequence[FileUse]

    @property
    def warnings(self) -> list[str]:
        guesses = (data.warning for data in self.input_data.values() if data.warning)
        return [*(warning for use in self.uses for warning in use.reading.warnings), *guesses]


class ScanCache:
    """The scans and traces last read. Operators know a scan again, and do not fit it twice."""

    def __init__(self, size: int = 4) -> None:
        self._size = size
        self._read: dict[str, tuple[object, Reading]] = {}

    def read(self, fields: Fields, entry: Named, open_file: Opener) -> tuple[object, Reading]:
        """Read a scan or a trace, unless its keys and files are those of one that is kept.

        All its files are opened either way, since a report embeds only those that its job opened.
        """
        traces = (trace["file"] for trace in fields.get("traces", ()))
        names = (*listed(fields["file"]), *listed(fields.get("layout")), *traces)
        digests = [open_file(name).sha256 for name in names]
        key = repr((entry.name, entry.type, plain(fields), digests))
        found = self._read.pop(key, None) or reading.points_or_trace(fields, entry, open_file)
        self._read = dict([*self._read.items(), (key, found)][-self._size :])
        return found


def bind(
    spec: Spec,
    inputs: Mapping[str, Any],
    open_file: Opener,
    problems: Problems,
    correlations: Sequence[Any] = (),
    scans: ScanCache | None = None,
) -> Binding:
    """Read each of a job's inputs into a value under the spec's name.

    Mistakes go to `problems`, each with the input that it concerns.
    """
    binder = _Binder(spec, open_file, scans or ScanCache(), frozenset(inputs))
    # Tables go first, so that a column given apart from its table can join its rows.
    for name in sorted(inputs, key=lambda name: name not in spec.tables):
        place = place_of(name) or Location("the job")
        with problems.gather(place, subject=str(name)):
            binder.add(str(name), inputs[name], place)
    if not problems.found:
        correlate(correlations, binder.values, problems)
    is_uncertain = any(value.components for value in binder.values.values()) or any(
        getattr(use.content, "uncertainty", None) for use in binder.uses
    )
    resolutions = {
        name: partial(getattr, data, "resolution") for name, data in binder.input_data.items()
    }
    given = Given(binder.values, binder.tables, is_uncertain, resolutions)
    return Binding(given, binder.input_data, binder.uses)


def reading_of(
    spec: Spec, name: str, open_file: Opener, keys: Fields, layout: File | None = None
) -> Reading:
    """Read one input as a job with these keys would. `layout` stands in for a file of its name."""

    def opener(file: str) -> File:
        return layout if layout and file == layout.name else open_file(file)

    text = job_text({"spec": spec.id, "inputs": {name: keys}})
    problems = Problems()
    inputs = Job(File("the options", text.encode()), opener).read(problems).get("inputs", {})
    uses = bind(spec, inputs, opener, problems).uses
    problems.raise_any()
    return uses[0].reading


class _Binder:
    def __init__(
        self, spec: Spec, open_file: Opener, scans: ScanCache, named: frozenset[str]
    ) -> None:
        self.named = named
        self.scans = scans
        self.spec = spec
        self.open_file = open_file
        self.values: dict[str, Value] = {}
        self.input_data: dict[str, InputData] = {}
        self.uses: list[FileUse] = []
        self.tables: dict[str, RowSet] = {}
        self.coverages: dict[str, TableCoverage] = {}
        self.row_sets: dict[tuple[str | None, int], RowSet] = {}

    def add(self, name: str, given: Any, place: Location) -> None:
        entry = self.spec.tables.get(name) or self.spec.named.get(name)
        if entry is None:
            known = [*self.spec.tables, *self.spec.named]
            raise InputError(f"{self.spec.id} has no input {quote(name)}.", suggest(name, known))
        fields = reading.fields_of(given, entry)
        if isinstance(entry, TableInput):
            self.add_table(entry, fields)
        elif entry.type in ("points", "trace"):
            content, how_read = self.scans.read(fields, entry, self.open_file)
            files = files_behind(content) or [(str(fields["file"]), how_read, content)]
            self.uses += [FileUse(name, file, how, content=part) for file, how, part in files]
            unstated = () if getattr(content, "uncertainty", None) else (name,)
            self.values[name] = Value(Value.single(content).data, unstated=frozenset(unstated))
        elif "file" in fields:
            column, table = reading.picked(fields, entry, self.open_file)
            use = FileUse(name, str(fields["file"]), table.reading, {name: column})
            self.uses.append(replace(use, accepted=accepted_in(fields)))
            self.keep(entry, column, self.row_set_for(entry, column), fields.get("U"), fields)
        else:
            coverage = self.coverages.get(entry.table or "") if isinstance(entry, Input) else None
            typed = reading.typed(fields, entry, place, coverage)
            self.keep(entry, typed, self.row_set_for(entry, typed), fields.get("U"), fields)

    def add_table(self, entry: TableInput, fields: Fields) -> None:
        columns, table = reading.tabled(fields, entry, self.spec, self.open_file, self.named)
        file, size = str(fields["file"]), len(table.places)
        accepted = accepted_in(fields)
        read = {name: column for name, column in columns.items() if column.file}
        self.uses.append(FileUse(entry.name, file, table.reading, read, accepted=accepted))
        row_set = self.tables[entry.name] = RowSet(entry.name, size, table.places)
        self.row_sets[file, size] = row_set
        if "k" in fields and "U" not in fields:
            k = coverage_factor_in(fields["k"])
            self.coverages[entry.name] = TableCoverage(file, k, is_the_jobs=True)
        elif files_own := table.reading.coverage_factor:
            self.coverages[entry.name] = TableCoverage(file, files_own, is_the_jobs=False)
        stated = fields.get("U", {})
        if not isinstance(stated, dict):
            example = f"`U: {{{next(iter(columns))}: 0.1 %}}`"
            raise InputError("A table's U is given column by column.", f"Write it like {example}.")
        for name in stated:
            if name not in columns:
                cause = f"{file} gives no column {quote(name)}."
                raise InputError(cause, suggest(name, columns), place_of(name))
        for name, column in columns.items():
            rows = row_set if name in table.columns and name not in table.singles else None
            self.keep(self.spec.named[name], column, rows, stated.get(name), fields)

    def row_set_for(self, entry: Named, column: InputData) -> RowSet | None:
        """Choose the rows to which a column belongs, or None for a single value.

        Columns share rows if they belong to one table or file, or are typed and equally long.
        """
        size = len(column.data)
        table = entry.table if isinstance(entry, Input) else None
        if size == 1:
            return None
        if table in self.tables:
            if self.tables[table].size != size:
                raise InputError(
                    f"{entry.name} has {size} rows, but {table} has {self.tables[table].size}.",
                    "Give one value for each row, or a single value.",
                )
            return self.tables[table]
        alike = [
            row_set for row_set in dict.fromkeys(self.row_sets.values()) if row_set.size == size
        ]
        row_set = self.row_sets.get((column.file, size))
        if row_set is None and column.file is None and len(alike) == 1:
            row_set = alike[0]
        if row_set is None or (table and row_set in self.tables.values()):
            row_set = self.row_sets[column.file, size] = RowSet(
                table or entry.name, size, column.places
            )
        if table:
            self.tables[table] = row_set
        return row_set

    def keep(
        self, entry: Named, column: InputData, row_set: RowSet | None, stated: Any, shared: Fields
    ) -> None:
        """Store a column as a value, with the `stated` uncertainty or else that of its file."""
        name = entry.name
        if name in self.values:
            self.refuse_contradiction(name, column)
        if stated is not None and (entry.unit is None or entry.type == "count"):
            raise InputError(
                f"{name} is a count or a choice, so it cannot have an uncertainty.", "Remove its U."
            )
        components = {}
        if entry.unit and stated is not None:
            parts = list(stated_uncertainties(stated, shared, entry.unit, name, column.unit))
            components = dict(components_of(parts, column.data, name))
        elif column.u is not None:
            components = {ErrorTerm(Influence(name, f"{name}, from {column.file}")): column.u}
        is_measured = entry.type == "number" and not entry.exact
        unstated = frozenset([name] if is_measured and not components else [])
        gaps = frozenset([Gap("blank", name)])
        value = Value(column.data, row_set, gaps=gaps, components=components, unstated=unstated)
        self.values[name] = _with_bounds(value.settled(), column, entry)
        self.input_data[name] = column

    def refuse_contradiction(self, name: str, later: InputData) -> None:
        """Refuse a name that is given twice, unless both give the same values."""
        earlier = self.input_data[name]
        known = ~self.values[name].unknown
        if len(later.data) in (1, len(known)) and not (earlier.relations or later.relations):
            first, second = earlier.data[known], np.broadcast_to(later.data, known.shape)[known]
            is_text = first.dtype == object
            if np.all(
                first == second if is_text else np.isclose(first, second, ROUNDING.relative, 0)
            ):
                return
        raise InputError(
            f"{name} is also the column {quote(earlier.heading)} of {earlier.file}, and differs.",
            f"Remove one of them, or leave the column unread with `columns: {{{name}: null}}`.",
        )


def _with_bounds(value: Value, column: InputData, entry: Named) -> Value:
    """Make each row that is only a bound, such as `<0.05`, unknown, with a range instead."""
    if not column.relations:
        return value
    relations = [column.relations.get(row, "") for row in range(len(column.data))]
    relations = np.where(np.isnan(column.data), "", relations).tolist()
    bounds = Bounds.stated(column.data, relations, 0.0 if entry.sign else -np.inf)
    return replace(value.blanked(bounds.rows, [Gap("bound", entry.name)]), bounds=bounds)
