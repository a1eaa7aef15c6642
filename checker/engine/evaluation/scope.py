"""Gives each name its value: from the job, or by evaluating its definition once."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import count

import numpy as np

from checker.engine.evaluation.algebra import difference
from checker.engine.evaluation.declared import at_least_as_uncertain, computed_first, filled
from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.least_squares import Fit
from checker.engine.evaluation.operator_calls import Measurements
from checker.engine.evaluation.reads import Reads
from checker.engine.evaluation.roots import find_roots
from checker.engine.evaluation.statistics import Selection, restrict
from checker.engine.values import logic
from checker.engine.values.arrays import Array, every_row
from checker.engine.values.row_sets import Groups, RowSet, finest
from checker.engine.values.uncertainty import COVERAGE_FACTOR, ErrorTerm, Influence, combine
from checker.engine.values.value import Gap, Value, aligned, derived
from checker.errors import InputError, at
from checker.limits import MOST_SUBSTITUTIONS
from checker.spec.dependencies import NONE, uses
from checker.spec.formulas.syntax import Node, names_in, ungrouped
from checker.spec.model import Condition, Measure, Quantity, Solve, Spec


@dataclass(frozen=True)
class Given:
    """What a job supplies: values by name, and the rows of each table.

    `resolutions` gives the size of the last digit to which each number was written.
    """

    values: Mapping[str, Value]
    tables: Mapping[str, RowSet] = field(default_factory=dict)
    is_uncertain: bool = False
    resolutions: Mapping[str, Callable[[], Array | None]] = field(default_factory=dict)


@dataclass(frozen=True)
class OwnError:
    """The error of an equation that states one, which is the same wherever the equation is used.

    `uses` holds each value that the equation gave.
    """

    term: ErrorTerm
    uses: list[Value] = field(default_factory=list)


class Scope:
    """The values of a spec's names for one job. Each is worked out when first asked for, once.

    >>> from checker import load_spec
    >>> sizes = {"d": Value.single(0.05), "D": Value.single(0.1)}
    >>> scope = Scope(load_spec("dp-flow"), Given(sizes))
    >>> scope.value("beta").data
    array([0.5])

    `setting` makes a child scope in which `fixed` values stand in place of their definitions. It
    evaluates again only what those names reach. Substitutions, roots and plots are made so.

    >>> scope.setting({"d": Value.single(0.025)}).value("beta").data
    array([0.25])
    """

    def __init__(
        self,
        spec: Spec,
        given: Given,
        fixed: Mapping[str, Value] | None = None,
        parent: Scope | None = None,
        *,
        propagate: bool = True,
    ) -> None:
        self.spec = spec
        self.given = given
        self.parent = parent
        self.propagate = propagate
        self.fixed = dict(fixed or {})
        self.computed: dict[str, Value] = {}
        self.fits: dict[object, Fit] = {}
        self.reads: Reads = parent.reads if parent else Reads(spec.quantities)
        self.own_errors: dict[str, OwnError] = parent.own_errors if parent else {}
        self.lacks_for_own_error: dict[str, frozenset[Gap]] = (
            parent.lacks_for_own_error if parent else {}
        )
        # The computed quantities that keep the uncertainty which the job stated for them.
        self.restated: set[str] = set()
        # What an outer substitution has set stays set within an inner one.
        self._set: dict[str, Value] = (parent._set | self.fixed) if parent else {}
        self._values = self._set | self.fixed
        self._substitutions: Iterator[int] = parent._substitutions if parent else count(1)
        # Ranges matter at a root, not at the guesses that lead to it.
        self.is_guess: bool = parent.is_guess if parent else False

    @cached_property
    def measurements(self) -> Measurements:
        """The scope's operator calls.

        They are made on first use, since they refer back to the scope, and such a cycle is freed
        only by the garbage collector.
        """
        return Measurements(self, self.parent.measurements if self.parent else None)

    def setting(self, fixed: Mapping[str, Value], *, propagate: bool = True) -> Scope:
        if next(self._substitutions) > MOST_SUBSTITUTIONS:
            raise InputError(
                "The spec nests too many solutions and substitutions.",
                "Look for a `solve` or a substitution that rests on another, and write it out as "
                "a formula.",
            )
        return Scope(self.spec, self.given, fixed, self, propagate=propagate and self.propagate)

    def value(self, name: str) -> Value:
        if name not in self._set:
            self.reads.note(name, self._setting_of(name))
        if name not in self._values:
            self._values[name] = self._find(name)
        value = self._values[name]
        return value if self.propagate else value.without_uncertainty()

    def declared(self, name: str) -> Value:
        """What the job itself gives for a quantity, whatever its definition would give."""
        self.reads.note_declared(name)
        value = self.given.values.get(name) or Value.lacking([Gap("missing", name)])
        return value if self.propagate else value.without_uncertainty()

    def resolution(self, name: str) -> Value:
        """The size of the last digit to which a value was written, or zero if that is unknown."""
        digits = self.given.resolutions[name]() if name in self.given.resolutions else None
        if digits is None:
            return Value.single(0.0)
        return Value(np.nan_to_num(digits), self.given.values[name].row_set)

    def from_readings(self, value: Value) -> Value:
        """The value with only the uncertainty that the job gave with the columns of its table."""
        table = value.row_set and value.row_set.root
        columns = (one for one in self.given.values.values() if table and one.row_set is table)
        stated = {term.influence for column in columns for term in column.components}
        own = {term: part for term, part in value.components.items() if term.influence in stated}
        return replace(value, components=own)

    def table_behind(self, node: Node) -> RowSet | None:
        """The job's table to which a column read by this formula belongs."""
        behind = (b for name in names_in(node) for b in sorted(self.spec.reach.get(name, {name})))
        tables = (self.spec.inputs[name].table for name in behind if name in self.spec.inputs)
        return next((self.given.tables[t] for t in tables if t and t in self.given.tables), None)

    def evaluator(self, entry: Quantity | Condition) -> Evaluator:
        """An evaluator within the entry's `where` and `by`."""
        keys = {name: self.value(name) for name in entry.by}
        grouped = Evaluator(self, Selection(None, keys))
        return (
            Evaluator(self, Selection(grouped(entry.where.tree), keys)) if entry.where else grouped
        )

    def _setting_of(self, name: str) -> frozenset[str]:
        return self.spec.reach.get(name, NONE).intersection(self._set) if self._set else NONE

    def _find(self, name: str) -> Value:
        """Work out a name's value: from the parent scope, the job, a default or its definition."""
        if self.parent and self.spec.reach.get(name, NONE).isdisjoint(self.fixed):
            return self.parent.value(name)
        declared = self.given.values.get(name)
        if name in self.spec.inputs:
            default = self.spec.inputs[name].default
            if declared or default is None:
                return declared or Value.lacking([Gap("missing", name)])
            return Value.single(default)
        quantity = self.spec.quantities[name]
        is_checked = quantity.agreement and not self.parent
        if declared and quantity.prefer_declared and not (is_checked or declared.unknown.any()):
            return declared
        with at(quantity.location), self.reads.by(quantity, self._setting_of(name)):
            computed = self.computed[name] = self._compute(quantity)
            if not every_row(computed.void):
                self.reads.note_value()
        if declared and quantity.prefer_declared:
            return filled(declared, computed)
        if not declared or self.parent:  # What is declared is the job's own state, and no other.
            return computed
        value = computed_first(computed, declared)
        if declared.components and (surer := at_least_as_uncertain(value, declared)) is not value:
            self.restated.add(name)
            return surer
        return value

    def _compute(self, quantity: Quantity) -> Value:
        evaluate = self.evaluator(quantity)
        if quantity.measure:
            value = self._measured(quantity.name, quantity.measure)
            for used, bound in uses(quantity):  # One call of an operator serves many quantities.
                if used not in bound and used not in self._set:
                    self.reads.note(used, self._setting_of(used))
        elif quantity.solve:
            value = self._solve(quantity.name, quantity.solve, evaluate)
        elif quantity.cases[0].when is None:
            value = self._case(quantity, 0, evaluate)
        else:
            value = logic.first_that_holds(
                (
                    partial(evaluate, case.when.tree) if case.when else None,
                    partial(self._case, quantity, index, evaluate),
                )
                for index, case in enumerate(quantity.cases)
            )
        value = within(value, evaluate.selection, summarises=quantity.is_statistic)
        if quantity.valid and not (value.is_absent or value.is_not_given or self.is_guess):
            holds = Evaluator(self.setting({quantity.name: value}))(quantity.valid.tree)
            value = _flagged(quantity.name, value, holds)
        if quantity.uncertainty and self.propagate and not value.unknown.all():
            inner = self.setting({quantity.name: value})
            value = self._with_own_error(
                quantity, value, Evaluator(inner)(quantity.uncertainty.tree)
            )
        if all(gap.name for gap in value.gaps):
            return value
        gaps = frozenset(replace(gap, name=gap.name or quantity.name) for gap in value.gaps)
        return replace(value, gaps=gaps)

    def _measured(self, name: str, measure: Measure) -> Value:
        """Run an operator. A rough result gives way to a declared value that it bears out."""
        value = self.measurements.output(name, measure)
        measured, declared = self.measurements.measured.get(name), self.given.values.get(name)
        bracket = measured.bracket if measured else None
        if bracket and declared and bracket.least <= declared.data.mean() <= bracket.greatest:
            return Value.lacking([Gap("unmeasurable", reason="The scan shows it only roughly.")])
        return value

    def _case(self, quantity: Quantity, index: int, evaluate: Evaluator) -> Value:
        if not self.is_guess:
            self.reads.note_case(index, quantity.cases[index])
        return evaluate(quantity.cases[index].formula.tree)

    def _with_own_error(self, quantity: Quantity, value: Value, expanded: Value) -> Value:
        """Add the uncertainty that the spec states for an equation to the equation's result.

        Where that uncertainty is unknown, so is that of all that rests on the result.
        """
        name = quantity.name
        error = self.own_errors.setdefault(
            name, OwnError(ErrorTerm(Influence(name, quantity.label)))
        )
        value, expanded = aligned([value, expanded])
        if expanded.gaps:
            self.lacks_for_own_error[name] = expanded.gaps
        components = {**value.components, error.term: np.abs(expanded.data) / COVERAGE_FACTOR}
        value = replace(value, row_set=value.row_set or expanded.row_set, components=components)
        error.uses.append(value)
        return value

    def _solve(self, name: str, solve: Solve, evaluate: Evaluator) -> Value:
        """Find the root of a `solve` in each row, and propagate the uncertainty to it."""
        sides = ungrouped(solve.equation.tree).children

        def residual(unknown: Value, *, is_root: bool = False) -> Value:
            scope = self.setting({name: unknown}, propagate=is_root)
            scope.is_guess |= not is_root
            trial = replace(evaluate, scope=scope)
            return difference(trial(sides[0]), trial(sides[1]))

        ends = [evaluate(end.tree).without_uncertainty() for end in (solve.low, solve.high)]
        low, high, probe = aligned([*ends, residual(ends[0])])
        row_set = low.row_set or high.row_set or probe.row_set

        def numbers(unknown: Array) -> Array:
            return residual(Value(unknown, row_set)).data

        root = find_roots(numbers, low.data, high.data, probe.data)
        unsolved = Gap("undefined", name, "no root lies between the ends of its bracket")
        unknown = ErrorTerm(Influence(name, name, is_unknown=True))
        at_root = Value.single(0.0)
        if not (self.propagate and self.given.is_uncertain):
            at_root = residual(Value(root, row_set), is_root=True)
        # The slope costs derivatives, so it is found only where there is an error to carry.
        if self.propagate and (self.given.is_uncertain or at_root.components):
            at_root = residual(Value(root, row_set, components={unknown: np.ones(1)}), is_root=True)
        result = derived(root, [at_root, low, high])
        lost = np.isnan(root) & ~(probe.unknown | low.unknown | high.unknown)
        # A range may differ from row to row where the equation itself does not.
        result = replace(
            result, row_set=row_set or at_root.row_set, gaps=probe.gaps | low.gaps | high.gaps
        )
        result = result.blanked(at_root.unknown & ~np.isnan(root), at_root.gaps)
        # By the implicit function theorem, each component of the residual over its slope.
        others = dict(at_root.components)
        slope = others.pop(unknown, np.zeros(1))
        return replace(result, components=combine([(-1 / slope, others)])).blanked(lost, [unsolved])


def within(value: Value, selection: Selection, *, summarises: bool) -> Value:
    """Apply a `where` to a result, unless a statistic has already taken it in."""
    where = selection.where
    if where is None or value.is_absent:
        return value
    is_summary = value.row_set is None or isinstance(value.row_set, Groups)
    if summarises and is_summary and finest([value.row_set, where.row_set]) is not value.row_set:
        return value
    return restrict(value, where)


def _flagged(name: str, value: Value, holds: Value) -> Value:
    """Mark the rows in which a quantity's `valid` condition does not hold as outside its range."""
    value, holds = aligned([value, holds])
    beyond = (holds.data == 0) & value.kept
    outside = {**value.outside, name: beyond} if beyond.any() else value.outside
    value = replace(value, row_set=value.row_set or holds.row_set, outside=outside)
    return value.blanked(holds.unknown & value.kept, holds.gaps)
