"""Calls operators for a spec's `measure`, and carries uncertainty through them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.names import Names
from checker.engine.evaluation.shape_runs import ScanRuns
from checker.engine.values.arrays import Array
from checker.engine.values.row_sets import RowSet
from checker.engine.values.uncertainty import Components, ErrorTerm, Influence, combine, standard
from checker.engine.values.value import Gap, Value, aligned, derived, either, is_for_bounds
from checker.errors import InputError, NotMeasurable, quote
from checker.operators.model import Measured, Measurement, Scan
from checker.operators.registry import OPERATORS
from checker.spec.dependencies import behind, uses
from checker.spec.formulas.syntax import Formula, names_in
from checker.spec.model import Measure
from checker.spec.signature import PROFILE_VARIABLE

# Slopes are taken over this share of a parameter's standard uncertainty, to either side.
_STEP = 0.1


@dataclass(frozen=True)
class Run:
    """One call of an operator, shared by the quantities that ask for its outputs."""

    operator: str
    outputs: Mapping[str, Value]
    measurement: Measurement | None = None


class Measurements:
    """The operator calls of one scope. A substitution's scope shares the errors of its `root`."""

    def __init__(self, scope: Names, root: Measurements | None = None) -> None:
        self._scope = scope
        self._runs: dict[object, Run] = {}
        self._shared: dict[tuple[str, str], ErrorTerm] = root._shared if root else {}
        self.by_quantity: dict[str, Run] = {}
        # Each quantity's output as its operator gave it, unless the call failed.
        self.measured: dict[str, Measured] = {}
        self.scans: ScanRuns = root.scans if root else ScanRuns(scope)

    def output(self, name: str, measure: Measure) -> Value:
        """The value of one measured quantity. Calls with the same parameters are run once."""
        key = (measure.operator, measure.parameters)
        if key not in self._runs:
            self._runs[key] = _Call(self._scope, self, name, measure).run()
        run = self.by_quantity[name] = self._runs[key]
        if run.measurement:
            self.measured[name] = run.measurement.outputs[measure.output]
        return run.outputs[measure.output]

    def shared_term(self, scan: str, cause: str) -> ErrorTerm:
        """The influence that all results from one scan have in common."""
        return self._shared.setdefault(
            (scan, cause), ErrorTerm(Influence(scan, f"{scan}, {cause}"))
        )


def _once(value: Value) -> Value:
    """A column that has the same word in every row, as that one word."""
    if value.row_set and value.data.dtype == object and len(set(value.data.flat)) == 1:
        return value if value.unknown.any() else Value.single(value.data.flat[0])
    return value


class _Call:
    """One call of an operator. Its `operands` are each parameter, and each name in a profile."""

    def __init__(self, scope: Names, owner: Measurements, name: str, measure: Measure) -> None:
        self.scope = scope
        self.owner = owner
        self.name = name
        self.measure = measure
        self.operator = OPERATORS[measure.operator]
        self.signature = self.operator.signature
        self.profiles = {key: f for key, f in measure.parameters if key in measure.profiles}
        self.operands: dict[tuple[str, str], Value] = {}
        for key, formula in measure.parameters:
            if key in self.profiles:
                self.operands |= {
                    (key, n): scope.value(n) for n in self.constants(names_in(formula.tree))
                }
                continue
            value = Evaluator(scope)(formula.tree)
            not_given = value.gaps == {Gap("missing", formula.text)}
            if not (not_given and self.signature.parameters[key].optional):
                self.operands[key, ""] = _once(value)

    def constants(self, names: list[str]) -> Iterator[str]:
        """The names in a profile that do not vary along the axis."""
        spec = self.scope.spec
        for name in names:
            if PROFILE_VARIABLE not in spec.reach.get(name, {name}):
                yield name
            elif name != PROFILE_VARIABLE:
                inner = [used for used, bound in uses(spec.quantities[name]) if used not in bound]
                yield from self.constants(inner)

    def run(self) -> Run:
        if any(v.is_absent or self.is_stopped_by_bounds(v) for v in self.operands.values()):
            return self.failed(gap for value in self.operands.values() for gap in value.gaps)
        self.operands = dict(zip(self.operands, aligned(list(self.operands.values())), strict=True))
        for (key, name), value in self.operands.items():
            takes_rows = self.signature.row_wise and value.data.dtype != object
            if not takes_rows and len(items := dict.fromkeys(value.data.ravel().tolist())) > 1:
                first, second, *_ = (quote(str(item)) for item in items)
                error = InputError(
                    f"The job needs one value of {name or key}, but has several, "
                    f"such as {first} and {second}.",
                    "Give a single value, or check the rows of each value in a job of their own.",
                )
                raise error.of(replace(one, subject=self.subject()) for one in error.problems)
        try:
            measurement, results = self.call(self.operands)
        except NotMeasurable as reason:
            return self.failed([Gap("unmeasurable", reason=str(reason))])
        except InputError as error:
            subject = self.subject()
            raise error.of(
                replace(problem, subject=problem.subject or subject) for problem in error.problems
            ) from None
        return Run(self.signature.name, dict(self.outputs(measurement, results)), measurement)

    def is_stopped_by_bounds(self, operand: Value) -> bool:
        """Whether an operand is known only as a bound, so that the operator cannot run.

        An operator that works row by row is stopped only if that is so in every row.
        """
        rows = operand.unknown
        stops = rows.all() if self.signature.row_wise else rows.any()
        return bool(stops) and is_for_bounds(operand.gaps)

    def subject(self) -> str | None:
        """Name the text input that made an operator refuse, unless the operator takes a scan."""
        spec = self.scope.spec
        takes_scans = any(p.kind in ("points", "trace") for p in self.signature.parameters.values())
        for key, formula in () if takes_scans else self.measure.parameters:
            if self.signature.parameters[key].kind == "text" and (key, "") in self.operands:
                words = self.operands[key, ""].data.flat[0]
                for name in sorted(behind(spec.quantities, names_in(formula.tree))):
                    if words in self.scope.declared(name).data.ravel().tolist():
                        return name
        return None

    def failed(self, gaps: Any) -> Run:
        return Run(self.signature.name, dict.fromkeys(self.signature.outputs, Value.lacking(gaps)))

    def call(
        self, operands: Mapping[tuple[str, str], Value]
    ) -> tuple[Measurement, dict[str, Array]]:
        """Run the operator on these operands. Return its measurement and its outputs' numbers."""
        arguments: dict[str, Any] = dict.fromkeys(self.signature.parameters)
        arguments |= {key: self.profile(key, f, operands) for key, f in self.profiles.items()}
        plain = {key: value for (key, name), value in operands.items() if not name}
        arguments |= {key: value.data.ravel().tolist()[0] for key, value in plain.items()}
        if not self.signature.row_wise:
            if blank := [name or key for (key, name), v in operands.items() if v.unknown.any()]:
                raise NotMeasurable(f"It needs {blank[0]}, which is blank. Give its value.")
            measurement = self.measured(arguments, operands)
            outputs = measurement.outputs.items()
            return measurement, {k: np.atleast_1d(np.asarray(m.value, float)) for k, m in outputs}
        known = ~either(value.unknown for value in plain.values())
        for key, value in plain.items():
            if value.data.dtype != object:
                arguments[key] = np.broadcast_to(value.data, known.shape)[known]
        if not known.any():
            raise NotMeasurable(
                f"No row has a value for each of {', '.join(plain)}. Fill in the blanks."
            )
        measurement = self.operator.run(**arguments)
        results = {key: np.full(known.shape, np.nan) for key in measurement.outputs}
        for key, measured in measurement.outputs.items():
            results[key][known] = measured.value
        return measurement, results

    def measured(
        self, arguments: dict[str, Any], operands: Mapping[tuple[str, str], Value]
    ) -> Measurement:
        if not any(isinstance(argument, Scan) for argument in arguments.values()):
            return self.operator.run(**arguments)
        given = (v.data.flat[0] for v in operands.values())
        numbers = tuple(item for item in given if not isinstance(item, Scan))
        call = (self.measure.parameters, tuple(operands), numbers)
        return self.owner.scans.run(self.operator, arguments, call)

    def profile(self, key: str, formula: Formula, operands: Mapping[tuple[str, str], Value]) -> Any:
        """Turn a profile's formula into a function from axial position to radius."""
        fixed = {
            name: Value(v.data[..., :1]) for (owner, name), v in operands.items() if owner == key
        }

        def radius(z: Array) -> Array:
            along = Value(np.ravel(np.asarray(z, float)), RowSet("the profile", np.size(z)))
            scope = self.scope.setting({**fixed, PROFILE_VARIABLE: along}, propagate=False)
            value = Evaluator(scope)(formula.tree)
            data = np.where(value.is_outside, np.nan, value.data)
            return np.broadcast_to(data, (np.size(z),)).reshape(np.shape(z))

        return radius

    def outputs(
        self, measurement: Measurement, results: Mapping[str, Array]
    ) -> Iterator[tuple[str, Value]]:
        """Make each output a value, with its rows, its gaps and its propagated uncertainty."""
        rows = next((np.size(m.value) for m in measurement.outputs.values() if np.ndim(m.value)), 0)
        own_rows = RowSet(self.name, rows) if rows else None
        slopes = list(self.slopes())
        counted = [
            value if self.is_measured(key) else replace(value, unstated=frozenset())
            for (key, _), value in self.operands.items()
        ]
        inherited = either(value.unknown for value in counted)
        for key, measured in measurement.outputs.items():
            data = results[key]
            if not data.size:
                yield key, Value.lacking([Gap("unmeasurable", reason=measured.reason)])
                continue
            value = derived(data, counted)
            if not self.signature.row_wise:
                value = replace(
                    value, row_set=own_rows if np.ndim(measured.value) else None, active=None
                )
            terms = [(slope[key], components) for slope, components in slopes]
            terms.append((np.ones(1), self.own_components(key, measured)))
            value = replace(value, components=combine(terms))
            failed = ~np.isfinite(data) & ~(inherited if self.signature.row_wise else np.False_)
            yield key, value.blanked(failed, [Gap("unmeasurable", reason=measured.reason)])

    def name_of(self, output: str) -> str:
        """The spec's name for one of this call's outputs."""
        spec, wanted = self.scope.spec, replace(self.measure, output=output)
        return next((n for n in spec.measured if spec.quantities[n].measure == wanted), output)

    def is_measured(self, key: str) -> bool:
        parameter = self.signature.parameters[key]
        return parameter.sensitive or parameter.kind in ("points", "trace")

    def slopes(self) -> Iterator[tuple[dict[str, Array], Components]]:
        """For each uncertain operand, how each output moves with it, by central differences."""
        for operand, value in self.operands.items():
            if not (value.components and self.signature.parameters[operand[0]].sensitive):
                continue
            step = _STEP * standard(value.components)
            step = step if self.signature.row_wise else step[:1]
            try:
                moved = (replace(value, data=value.data + shift) for shift in (step, -step))
                above, below = (self.call({**self.operands, operand: one})[1] for one in moved)
                slope = {key: (above[key] - below[key]) / (2 * step) for key in above}
            except (NotMeasurable, ValueError):  # ValueError: the number of rows changed.
                slope = dict.fromkeys(self.signature.outputs, np.array([np.nan]))
            yield slope, value.components

    def own_components(self, key: str, measured: Measured) -> Components:
        """The uncertainty that an output has from the scan itself, common and random."""
        scans = [v.data[0] for v in self.operands.values() if isinstance(v.data.flat[0], Scan)]
        if not (self.scope.propagate and scans and scans[0].uncertainty):
            return {}
        scan, shared = scans[0].name, self.owner.shared_term
        components = {shared(scan, cause): np.atleast_1d(c) for cause, c in measured.common.items()}
        rows = np.size(measured.value)
        scatter = Influence(scan, f"{scan}, scatter in {self.name_of(key)}", rows)
        term = ErrorTerm(scatter, np.arange(rows) if rows > 1 else None)
        return components | {term: np.atleast_1d(measured.random)}
