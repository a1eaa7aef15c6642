"""Reads one of a job's inputs, typed in or from a file, into SI values that know their source."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from checker import readers
from checker.engine.inputs.coverage import (
    TableCoverage,
    coverage_from_table,
    is_expanded_uncertainty,
    split_coverage,
)
from checker.engine.inputs.job import Opener, coverage_factor_in
from checker.engine.inputs.layouts import with_layout
from checker.engine.inputs.options import FILE_KEYS, Fields, atmosphere_in, density_in, read_options
from checker.engine.inputs.roughness import is_roughness, read_roughness
from checker.engine.inputs.scans import SCAN_KEYS, scanned
from checker.engine.inputs.stated_uncertainty import QUALIFIERS
from checker.engine.inputs.wanted import as_wanted, twins_in, wanted_from
from checker.engine.values.arrays import Array
from checker.engine.values.uncertainty import COVERAGE_FACTOR
from checker.errors import InputError, Location, Problems, quote, suggest
from checker.files import File
from checker.operators.fluids.names import known_fluid
from checker.readers.cells.model import Column, Reading, ReadOptions, Table, Wanted
from checker.readers.picking.statements import about
from checker.spec.document import listed, place_of
from checker.spec.formulas.syntax import Call
from checker.spec.model import Named, Quantity, Spec, TableInput
from checker.units import (
    TEMPERATURE,
    Unit,
    fit_unit,
    parse_unit,
    split_bound,
    split_value,
    written_step,
)

_UNCERTAINTY_KEYS = ("U", *QUALIFIERS)
_CONDITIONS = ("atmosphere", "reference")
_KEYS = {
    "a typed value": ("value", "unit", *_CONDITIONS, *_UNCERTAINTY_KEYS),
    "a value from a file": (
        *FILE_KEYS,
        "accept",
        "unit",
        "cutoff",
        *_CONDITIONS,
        *_UNCERTAINTY_KEYS,
    ),
    "a table": (*FILE_KEYS, "accept", *_CONDITIONS, *_UNCERTAINTY_KEYS),
    "a scan": (*FILE_KEYS, "unit", *SCAN_KEYS, *_UNCERTAINTY_KEYS),
    "a trace": (*FILE_KEYS, "unit"),
}
_TRUTHS = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
_MOST_CELLS_REPORTED = 20


@dataclass(frozen=True)
class InputData:
    """The values that a job gives for one name. `places` has one for each of them.

    `relations` has the `<` or the like of each row whose number is only a bound. A `warning`
    says what had to be guessed in reading it.
    """

    data: Array
    places: Sequence[Location]
    file: str | None = None
    heading: str = ""
    unit: str = ""
    u: Array | None = None
    steps: Callable[[], Array] | None = None
    relations: Mapping[int, str] = field(default_factory=dict)
    warning: str = ""

    @cached_property
    def resolution(self) -> Array | None:
        """For each value, the size in SI of its last written digit; None if it was not written."""
        return self.steps() if self.steps else None


def fields_of(given: Any, entry: Named | TableInput) -> Fields:
    """An input in its long form, with only the keys that suit its kind."""
    kind = (
        "a table"
        if isinstance(entry, TableInput)
        else {"points": "a scan", "trace": "a trace"}.get(entry.type)
    )
    fields = given if isinstance(given, dict) else {"file" if kind else "value": given}
    files = listed(fields.get("file")) if kind == "a scan" else [fields.get("file")]
    if (kind or "file" in fields) and not (files and all(isinstance(one, str) for one in files)):
        kind = kind or "read from one file"
        raise InputError(f"{entry.name} is {kind}.", "Name its file, as in `{file: data.csv}`.")
    if not kind and "file" not in fields and "value" not in fields:
        raise InputError(f"{entry.name} has no value.", "Give `value` or `file`.")
    kind = kind or ("a value from a file" if "file" in fields else "a typed value")
    problems = Problems()
    for key in fields:
        if key not in _KEYS[kind]:
            remedy = f"Its keys are: {', '.join(_KEYS[kind])}."
            problems.add(f"`{key}` does not apply to {kind}.", remedy, place_of(key))
        elif key in QUALIFIERS and "U" not in fields and not _stands_alone(key, kind, entry):
            problems.add(f"`{key}` is given without `U`.", "Add the uncertainty.", place_of(key))
    problems.raise_any()
    return fields


def _stands_alone(key: str, kind: str, entry: Named | TableInput) -> bool:
    """Whether it is a `k` for a file's column of uncertainties, or for the input itself."""
    is_own = isinstance(entry, Named) and is_expanded_uncertainty(entry)
    return key == "k" and (is_own or kind in ("a table", "a value from a file"))


def typed(
    fields: Fields, entry: Named, place: Location, coverage: TableCoverage | None = None
) -> InputData:
    """Read a value, or a list of them, that the job itself gives. `coverage` is its table's."""
    items, conditions = listed(fields["value"]), (atmosphere_in(fields), density_in(fields))
    data: list[float | str | None] = []
    problems, units, scales = Problems(), [], np.full(len(items), np.nan)
    relations: dict[int, str] = {}
    warning = ""
    for row, item in enumerate(items):
        with problems.gather(place_of(item) or place):
            if item is None or entry.unit is None:
                data.append(None if item is None else str(item).strip())
                continue
            relations[row], reading = split_bound(str(item))
            k = None
            if is_expanded_uncertainty(entry):
                reading, k = split_coverage(reading, fields)
                if coverage and not k:
                    k, warning = coverage_from_table(entry, reading, coverage)
            number, written = split_value(reading, fields.get("unit", ""))
            fitted = fit_unit(written, entry.unit, entry.name, *conditions)
            units.append(written.as_difference() if entry.unit.difference else written)
            data.append(fitted.to_si(number * COVERAGE_FACTOR / k if k else number))
            scales[row] = fitted.scale
    problems.raise_any()
    readers.refuse_unused_conditions(units, *conditions)
    entered = InputData(
        np.array(data, float if entry.unit else object),
        [place_of(item) or place for item in items],
        unit=units[-1].text if units else "",
        steps=(lambda: scales * [written_step(str(item)) for item in items]) if units else None,
        relations={row: relation for row, relation in relations.items() if relation},
        warning=warning,
    )
    return _checked(entered, entry)


def picked(fields: Fields, entry: Named, open_file: Opener) -> tuple[InputData, Table]:
    """Read one column or characteristic of a file."""
    wanted = as_wanted(entry)
    fields = with_layout(fields, open_file, readers.column_keys([wanted]))
    file, description = readers.with_description(fields["file"], open_file)
    options = _options(fields, [entry.name] * ("U" in fields), description)
    if is_roughness(wanted, fields) and description is None:
        table = read_roughness(file, wanted, fields, options)
    else:
        table = readers.read_column(file, wanted, options)
    _refuse_unused_k(fields, table)
    return _from_column(table.columns[entry.name], entry, fields["file"]), table


def tabled(
    fields: Fields, entry: TableInput, spec: Spec, open_file: Opener, given: Collection[str]
) -> tuple[dict[str, InputData], Table]:
    """Read a table's own columns, and any other input or quantity that it declares."""
    wanted, twins = wanted_from(spec, entry.name, given), twins_in(spec, entry.name)
    problems, names = Problems(), readers.column_keys(wanted)
    fields = with_layout(fields, open_file, names)
    for key in ("columns", "units"):
        for name in fields.get(key, {}):
            if name not in names:
                cause = f"{entry.name} has no column {quote(name)}."
                problems.add(cause, suggest(name, names), place_of(name))
    problems.raise_any()
    stated = list(fields["U"]) if isinstance(fields.get("U"), dict) else []
    stated = [name for name in stated if f"U({name})" in names]
    file, description = readers.with_description(fields["file"], open_file)
    input_data = {} if twins else _reference_conditions(fields, wanted, spec)
    if input_data:
        fields = {key: item for key, item in fields.items() if key != "reference"}
    is_stated = any(w.name in (*input_data, *given) for w in wanted if _condition_of(w))
    options = replace(_options(fields, stated, description), states_reference=is_stated)
    table = readers.read_table(file, wanted, options)
    if name := _unknown_fluid(table, wanted, twins, {*given, *options.columns}):
        table = readers.read_table(file, [w for w in wanted if w.name != name], options)
    if not any("uncertainty" in w.aliases and w.name in (*table.columns, *given) for w in wanted):
        _refuse_unused_k(fields, table)
    for name, column in {**table.columns, **table.singles}.items():
        with problems.gather():
            input_data[name] = _from_column(column, spec.named[name], fields["file"])
    problems.raise_any()
    return input_data, table


def _unknown_fluid(
    table: Table, wanted: Sequence[Wanted], twins: Mapping[str, str], given: Collection[str]
) -> str:
    """Find a column that would replace the job's fluid with one that nothing can be worked out for.

    It names a fluid that is not known, and no viscosity is stated. That may be another word for the
    job's fluid, such as `condensate`, so it is left unread and is then held against the job.
    """
    stated = {*given, *table.columns}.intersection(twins.values())
    if any(w.name in stated and w.dimension == parse_unit("Pa*s").dimension for w in wanted):
        return ""
    fluids = (own for plain, own in twins.items() if about(plain) == "fluid" and plain in given)
    for name in (name for name in fluids if name in table.columns and name not in given):
        if not all(known_fluid(cell) for cell in set(table.columns[name].values) if cell):
            return name
    return ""


def _condition_of(wanted: Wanted) -> str:
    """The key of a job's `reference` that this name stands for, by its alias `reference.KEY`."""
    return next((a.partition(".")[2] for a in wanted.aliases if a.startswith("reference.")), "")


def _reference_conditions(
    fields: Fields, wanted: Sequence[Wanted], spec: Spec
) -> dict[str, InputData]:
    """A table's `reference`, where the spec has inputs for it and converts volumes itself."""
    stated = fields.get("reference", {})
    items = {w.name: stated[_condition_of(w)] for w in wanted if _condition_of(w) in stated}
    return {
        name: typed({"value": item}, spec.named[name], place_of(item) or Location("the job"))
        for name, item in items.items()
    }


def _options(fields: Fields, stated: Sequence[str], description: File | None) -> ReadOptions:
    """Make the reader's options from an input's keys.

    A column of uncertainties is left unread for the names whose U the job has `stated`.
    """
    options = read_options(fields)
    unread: dict[str, str | None] = {f"U({name})": None for name in stated}
    # The job's own U overrules a column that only its layout names.
    columns = {**options.columns, **unread} if options.layout else {**unread, **options.columns}
    k = coverage_factor_in(fields["k"]) if "k" in fields else None
    return replace(options, columns=columns, coverage_factor=k, description=description)


def _refuse_unused_k(fields: Fields, table: Table) -> None:
    if "k" in fields and "U" not in fields and all(c.u is None for c in table.columns.values()):
        raise InputError("`k` is given without `U`.", "Add the uncertainty.", place_of(fields["k"]))


def points_or_trace(fields: Fields, entry: Named, open_file: Opener) -> tuple[object, Reading]:
    fields = with_layout(fields, open_file)
    if entry.type == "points":
        return scanned(fields, entry, open_file)
    trace = readers.read_trace(open_file(fields["file"]), read_options(fields))
    return trace, trace.reading


def _from_column(column: Column, entry: Named, file: str) -> InputData:
    entered = InputData(
        column.values,
        column.places,
        str(file),
        column.heading,
        column.unit,
        column.u,
        column.steps,
        column.relations,
    )
    return _checked(entered, entry)


def _checked(entered: InputData, entry: Named) -> InputData:
    """Refuse what cannot be, such as a negative roughness, which would pass any upper limit."""
    problems = Problems()
    data = entered.data if entry.unit else _words(entered, entry, problems)
    for rule, is_broken in _rules(entry, entry.unit) if entry.unit else ():
        for row in np.flatnonzero(is_broken(data))[:_MOST_CELLS_REPORTED]:
            remedy = "Check the value and its unit."
            if entered.file and data[row] == 0:
                remedy += " If the row is a zero check, leave it out with `skip`."
            problems.add(f"{entry.name} must be {rule}.", remedy, entered.places[row])
    for row in (row for row, sign in entered.relations.items() if sign == "<"):
        if entry.sign == "non-negative" and data[row] == 0:
            remedy = "Give the size of the thinnest gauge that did not go in."
            problems.add(f"{entry.name} cannot be less than zero.", remedy, entered.places[row])
    problems.raise_any()
    return replace(entered, data=data)


def _rules(entry: Named, unit: Unit) -> Iterator[tuple[str, Callable[[Array], Array]]]:
    if entry.sign == "positive":
        yield "above zero", lambda data: data <= 0
    if entry.sign == "non-negative":
        yield "zero or more", lambda data: data < 0
    if entry.type == "count" or _counts_rows(entry):
        yield "a whole number, zero or more", lambda data: (data < 0) | (data % 1 > 0)
    if unit.dimension == TEMPERATURE and unit.offset:
        yield "above absolute zero", lambda data: data <= 0


def _counts_rows(entry: Named) -> bool:
    cases = entry.cases if isinstance(entry, Quantity) else ()
    trees = [case.formula.tree for case in cases]
    return bool(trees) and all(isinstance(t, Call) and t.function == "count" for t in trees)


def _words(entered: InputData, entry: Named, problems: Problems) -> Array:
    """Text in the spelling of the spec's choices, or a condition as 1 and 0."""
    if entry.type != "truth" and not entry.choices:
        return entered.data
    meanings: Mapping[str, object] = (
        _TRUTHS if entry.type == "truth" else {c: c for c in entry.choices}
    )
    folded = {word.casefold(): meaning for word, meaning in meanings.items()}
    data = [
        meanings.get(text, folded.get(str(text).casefold())) if text else None
        for text in entered.data
    ]
    unmatched = [row for row, text in enumerate(entered.data) if text and data[row] is None]
    for row in unmatched[:_MOST_CELLS_REPORTED]:
        text = entered.data[row]
        problems.add(
            f"{entry.name} cannot be {quote(text)}.", suggest(text, meanings), entered.places[row]
        )
    return np.array(data, float if entry.type == "truth" else object)
