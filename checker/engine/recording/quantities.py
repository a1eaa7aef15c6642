"""Inputs and quantities as the record holds them."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import PurePath
from typing import Any

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import Binding
from checker.engine.recording import explanations
from checker.engine.values import logic
from checker.engine.values.arrays import Array, every_row, spread
from checker.engine.values.row_sets import Groups, RowSet
from checker.engine.values.uncertainty import coverage_factor, standard
from checker.engine.values.value import Value
from checker.engine.verdicts.montecarlo import Simulation
from checker.errors import Location
from checker.operators.registry import SIGNATURES
from checker.spec.formulas.syntax import Formula, names_in
from checker.spec.model import Entry, Input, Lookup, Named, Quantity, Source
from checker.units import TEMPERATURE, Unit

Json = dict[str, Any]


def without_empty(entry: Json) -> Json:
    """Drop the keys whose values are empty, None or False. A zero stays."""
    return {k: v for k, v in entry.items() if v is not False and v not in (None, "", [], {})}


def numbers(array: Any) -> list[Any]:
    """An array as a flat list for JSON, with None for whatever is not finite."""
    flat = np.ravel(array)
    if flat.dtype != object and not every_row(is_finite := np.isfinite(flat)):
        flat = np.where(is_finite, flat, np.array(None))
    return list(flat.tolist())


def shaped(array: Array, value: Value) -> Any:
    """A list with an item for each of the value's rows, or one item; null where it is unknown."""
    data = spread(array, value.row_set.size if value.row_set else 1)
    is_whole = value.is_known or data.dtype == object
    items = numbers(data if is_whole else np.where(value.unknown, np.nan, data))
    return items if value.row_set else items[0]


def display_unit(unit: Unit) -> str:
    """The unit's text, such that reading it back gives a difference no offset."""
    if unit.difference and unit.dimension == TEMPERATURE:
        return "K" if unit.scale == 1 else "delta_degF"
    return unit.text


def value_entry(value: Value) -> Json:
    entry = {"value": shaped(value.data, value)}
    if value.bounds:
        rows = range(value.row_set.size if value.row_set else 1)
        entry["bounds"] = [
            {"relation": relation, "value": end} | ({"row": row + 1} if value.row_set else {})
            for row in rows
            for relation, end in value.bounds.in_row(row)
        ]
    if value.components and not value.is_absent:
        u, k = standard(value.components), coverage_factor(value.components)
        entry |= {"u": shaped(u, value), "U": shaped(k * u, value)}
    return entry


def place_text(place: Location | None) -> str | None:
    return str(place) if place else None


def text_of(formula: Formula | None) -> str | None:
    return formula.text if formula else None


def _source_entry(source: Source | None) -> Json | None:
    return without_empty({key: str(text) for key, text in vars(source).items()}) if source else None


def described(entry: Entry) -> Json:
    return without_empty(
        {
            "label": entry.label,
            "note": entry.note,
            "source": _source_entry(entry.source),
            "spec": entry.spec,
            "defined_at": place_text(entry.location),
        }
    )


class RowSetNames:
    """Gives each row set that the record mentions a name of its own."""

    def __init__(self, job_name: str) -> None:
        self._names: dict[RowSet, str] = {}
        self._job_name = job_name

    def place(self, place: Location) -> str:
        """A place as text, without the job's folder, so that a record is the same anywhere."""
        in_job = place.file == self._job_name
        return f"{PurePath(place.file).name}:{place.line}" if in_job else str(place)

    def name(self, row_set: RowSet | None) -> str | None:
        if row_set and row_set not in self._names:
            if isinstance(row_set, Groups):
                self.name(row_set.table)
            is_taken = row_set.name in self._names.values()
            self._names[row_set] = (
                f"{row_set.name} ({len(self._names)})" if is_taken else row_set.name
            )
        return self._names[row_set] if row_set else None

    def entries(self) -> Json:
        return {name: self._entry(row_set) for row_set, name in self._names.items()}

    def _entry(self, row_set: RowSet) -> Json:
        if not isinstance(row_set, Groups):
            return without_empty(
                {"count": row_set.size, "places": list(map(self.place, row_set.places))}
            )
        return {
            "count": row_set.size,
            "of": self._names[row_set.table],
            "keys": {str(name): numbers(labels) for name, labels in row_set.keys.items()},
            "member": (row_set.member + 1).tolist(),
        }


def brief_entry(entry: Named, value: Value) -> Json:
    """The value and its SI unit, as `eval` prints them."""
    result = value_entry(value)
    if entry.type == "truth":
        held = result["value"]
        truths = [None if x is None else bool(x) for x in (held if value.row_set else [held])]
        result["value"] = truths if value.row_set else truths[0]
    unit = entry.unit
    result |= {"unit": unit.dimension.si_unit if unit else "", "label": entry.label}
    return result | {"display_unit": display_unit(unit) if unit else ""}


def quantity_entry(
    name: str,
    scope: Scope,
    binding: Binding,
    row_sets: RowSetNames,
    simulation: Simulation | None,
    budget: Callable[[str], list[Json]] | None,
) -> Json:
    entry, value = scope.spec.named[name], scope.value(name)
    details: Json = {
        "type": entry.type,
        "origin": _origin(entry, scope),
        "symbol": entry.symbol,
        "difference": bool(entry.unit and entry.unit.difference),
        "rows": row_sets.name(value.row_set),
        "outside_rows": _outside_rows(value),
        "reasons": list(explanations.describe_gaps(value.gaps, scope)),
        "given": _given_entry(name, scope, binding, row_sets),
    }
    if isinstance(entry, Quantity):
        details["definition"] = definition_entry(entry)
        if "cases" in details["definition"] and details["origin"] == "computed":
            details["case"] = _cases_taken(entry, scope, value)
    if value.components and not value.unknown.all():
        details["k"] = shaped(coverage_factor(value.components), value)
        details["budget"] = budget(name) if budget else []
        details["unstated"] = sorted(value.unstated)
    if simulation and (interval := simulation.intervals.get(name)):
        ends = {key: shaped(getattr(interval, key), value) for key in ("u", "low", "high")}
        details["monte_carlo"] = ends | {"agrees": interval.agrees}
    return brief_entry(entry, value) | described(entry) | without_empty(details)


def _outside_rows(value: Value) -> list[int]:
    """The numbers of the known rows that rest on an equation beyond its valid range."""
    return (np.flatnonzero(value.is_outside & ~value.unknown) + 1).tolist() if value.outside else []


def _origin(entry: Named, scope: Scope) -> str:
    name, value = entry.name, scope.value(entry.name)
    declared = scope.given.values.get(name)
    if isinstance(entry, Input):
        return "input" if declared else "missing" if entry.default is None else "default"
    if value is declared:
        return "declared"
    if value.is_absent:
        return "missing"
    computed = scope.computed[name]
    is_filled = bool((computed.void & ~value.void).any())
    if declared and (getattr(entry, "prefer_declared", False) or is_filled):
        return "partly-declared"
    return "measured" if name in scope.measurements.by_quantity else "computed"


def _cases_taken(quantity: Quantity, scope: Scope, value: Value) -> Any:
    """The number of the case that each row took, counted from 1."""
    if len(positions := scope.reads.cases_of(quantity)) == 1:
        return shaped(np.array([positions[0] + 1.0]), value)
    evaluate = scope.evaluator(quantity)
    taken = logic.first_that_holds(
        (partial(evaluate, case.when.tree) if case.when else None, partial(Value.single, float(n)))
        for n, case in enumerate(quantity.cases, start=1)
    )
    return shaped(taken.on(value.row_set).data, value)


def _given_entry(name: str, scope: Scope, binding: Binding, row_sets: RowSetNames) -> Json | None:
    if name not in binding.input_data:
        return None
    entered, declared = binding.input_data[name], scope.given.values[name]
    entry: Json = {
        "place": row_sets.place(entered.places[0]),
        "file": entered.file,
        "heading": entered.heading,
        "unit": entered.unit,
    }
    # Lists that are typed one under another share their rows, but not their lines.
    if declared.row_set and declared.row_set.places is not entered.places and not entered.file:
        entry["places"] = list(map(row_sets.place, entered.places))
    if declared is not scope.value(name) and name in scope.spec.quantities:
        entry |= {"value": shaped(declared.data, declared), "rows": row_sets.name(declared.row_set)}
    return without_empty(entry)


def definition_entry(quantity: Quantity) -> Json:
    entry: Json = {}
    if solve := quantity.solve:
        entry = {"solve": solve.equation.text, "between": [solve.low.text, solve.high.text]}
    elif measure := quantity.measure:
        parameters = {str(key): formula.text for key, formula in measure.parameters}
        entry["measure"] = {
            "operator": measure.operator,
            "output": measure.output,
            "parameters": parameters,
        }
        output = SIGNATURES[measure.operator].outputs[measure.output]
        entry["measure"] |= without_empty({"yes_or_no": output.is_yes_or_no})
    elif quantity.lookup:
        entry["table"] = _table_entry(quantity.lookup)
    elif quantity.cases[0].when is None:
        entry["formula"] = quantity.cases[0].formula.text
    else:
        cases = (
            {"when": text_of(c.when), "formula": c.formula.text, "source": _source_entry(c.source)}
            for c in quantity.cases
        )
        entry["cases"] = [without_empty(case) for case in cases]
    used = [name for formula in quantity.formulas() for name in names_in(formula.tree)]
    by = [str(name) for name in quantity.by]
    entry |= {"valid": text_of(quantity.valid), "where": text_of(quantity.where), "by": by}
    entry["uncertainty"] = text_of(quantity.uncertainty)
    entry["uses"] = [name for name in dict.fromkeys([*used, *by]) if name != quantity.name]
    return without_empty(entry)


def _table_entry(lookup: Lookup) -> Json:
    keys = {
        side: {"key": key.key.text, "match": key.match, "values": list(map(str, key.values))}
        for side, key in (("rows", lookup.rows), ("columns", lookup.columns))
        if key
    }
    return keys | {"cells": list(map(list, lookup.cells))}
