"""Evaluates one formula's tree. Names, and what they stand for, come from a scope."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache, partial
from itertools import pairwise

import numpy as np

from checker.engine.evaluation import extremes, statistics
from checker.engine.evaluation.algebra import difference, expression_of
from checker.engine.evaluation.interpolation import interpolated
from checker.engine.evaluation.joining import joined
from checker.engine.evaluation.least_squares import Fit
from checker.engine.evaluation.names import Names
from checker.engine.evaluation.statistics import Selection
from checker.engine.values import logic, student
from checker.engine.values.uncertainty import standard
from checker.engine.values.value import Value, aligned, calculated, derived
from checker.spec.formulas.functions import DEFINED, FITS, LOOKUPS, is_reduction
from checker.spec.formulas.parser import parse_formula
from checker.spec.formulas.syntax import (
    Call,
    Comparison,
    Group,
    List,
    Logic,
    Name,
    Node,
    Number,
    String,
    Substitution,
    names_in,
    ungrouped,
)
from checker.symbolic.arithmetic import is_algebraic

_BETWEEN = parse_formula("y0 + (y1 - y0) * (x - x0) / (x1 - x0)").tree
# In standard uncertainties: how near a comparison comes before its other outcome counts.
_NEAR = 4
_TESTS = ("present", "repeated", "given")
_parsed = cache(parse_formula)
_constant = lru_cache(maxsize=4096)(Value.single)


def _exact(value: Value) -> Value:
    return replace(value, components={}, unstated=frozenset())


def _are_near(left: Value, right: Value) -> bool:
    """Whether the uncertainty of two values could reverse the outcome of their comparison."""
    gap = difference(left, right)
    return bool((np.abs(gap.data) < _NEAR * standard(gap.components)).any())


def _expanded_uncertainty(value: Value, scope: Names) -> Value:
    """The language's `uncertainty(x)`, which is twice the standard uncertainty.

    Where an equation's own uncertainty is not known, the result says what is lacking for it.
    """
    expanded = _exact(calculated(2 * standard(value.components), [value]))
    unknown = (term for term, u in value.components.items() if np.isnan(u).any())
    lacks = [scope.lacks_for_own_error.get(term.influence.name, ()) for term in unknown]
    if expanded.gaps and any(lacks):
        return replace(expanded, gaps=value.gaps.union(*lacks))
    return expanded


# The functions that change what qualifies a value.
_RECASTS: dict[str, Callable[[Value], Value]] = {
    "exact": _exact,
    "extrapolated": lambda value: replace(value, outside={}),
}


@dataclass(frozen=True)
class Evaluator:
    """Evaluates formulas with the names of a scope, over the rows of a selection.

    `arguments` holds the parameters while the definition of a function is evaluated.
    """

    scope: Names
    selection: Selection = field(default_factory=Selection)
    arguments: Mapping[str, Value] | None = None
    # A requirement is evaluated side by side and part by part, and so meets a call many times.
    _calls: dict[Call, Value] = field(default_factory=dict, init=False)

    def __call__(self, node: Node) -> Value:
        if isinstance(node, Name):
            name = node.name
            return self.scope.value(name) if self.arguments is None else self.arguments[name]
        if is_algebraic(node):
            expression = expression_of(node)
            values = [self(operand) for operand in expression.operands]
            if expression.has_steps and any(value.components for value in values):
                self.scope.reads.note_step(lambda: True)
            return expression.apply(values)
        match node:
            case Number(literal) | String(literal):
                return _constant(literal)
            case Group((inside,)):
                return self(inside)
            case Comparison(operands, signs):
                pairs = zip(pairwise(map(self, operands)), signs, strict=True)
                links = [self._compared(a, sign, b) for (a, b), sign in pairs]
                return logic.join("and", links) if links[1:] else links[0]
            case Logic((operand,), _):
                return logic.negate(self(operand))
            case Logic(operands, word):
                return logic.join(word, [self(operand) for operand in operands])
            case Substitution(operands, target, names):
                settings = dict(zip(names, map(self, operands), strict=True))
                return self.scope.setting(settings).value(target)
        assert isinstance(node, Call)
        if (value := self._calls.get(node)) is None:
            value = self._calls[node] = self._call(node)
        return value

    def _compared(self, left: Value, sign: str, right: Value) -> Value:
        """Compare two values, and note the step if either is uncertain."""
        if left.components or right.components:
            self.scope.reads.note_step(partial(_are_near, left, right))
        return logic.compare(left, sign, right)

    def _count(self, node: Node) -> Value:
        """Count the rows, or those in which a condition holds.

        A count of rows is exact. A count of readings beyond a limit is not, so it keeps the names
        of those readings if they state no uncertainty.
        """
        column, is_condition = self._column(node), self._is_condition(node)
        count = statistics.count(column, self.selection, is_condition=is_condition)
        states_none = is_condition and all(self.scope.declared(n).unstated for n in column.unstated)
        return replace(count, unstated=column.unstated) if states_none else count

    def _call(self, call: Call) -> Value:
        function, operands = call.function, call.operands
        if function in DEFINED:
            return self._defined(call)
        if is_reduction(call):
            if function == "count":
                return self._count(operands[0])
            return statistics.reduce_rows(function, self._column(operands[0]), self.selection)
        if function in LOOKUPS:
            return self._table(call)
        if function in FITS:
            return self._fit(call)
        if function == "row_number":
            return statistics.row_number(self._column(operands[0]), self.selection)
        if function == "running_sum":
            column, order = map(self._column, operands)
            return statistics.running_sum(column, order, self.selection)
        if function == "interpolated":
            y, x, at, *keys = map(self._column, operands)
            return interpolated([y, x, *keys[:1]], [at, *keys[1:]])
        if function == "join":
            return joined(*map(self._column, operands))
        if function == "given":
            stated = [self.scope.declared(name) for name in names_in(call)]
            return Value.single(float(any(not value.void.all() for value in stated)))
        if function == "repeated":
            return statistics.repeated(list(map(self._column, operands)), self.selection)
        if function == "resolution":
            return self.scope.resolution(names_in(call)[0])
        if function == "uncertainty":
            return _expanded_uncertainty(self(operands[0]), self.scope)
        if function == "from_readings":
            return self.scope.from_readings(self(operands[0]))
        if function in _RECASTS:
            return _RECASTS[function](self(operands[0]))
        if function == "if":
            condition, then, *otherwise = (partial(self, operand) for operand in operands)
            return logic.first_that_holds([(condition, then), *((None, o) for o in otherwise)])
        if function in ("next", "previous"):
            column, order = map(self._column, operands)
            return statistics.following(
                column, order, self.selection, backwards=function == "previous"
            )
        if function == "declared":
            return self.scope.declared(names_in(call)[0])
        values = aligned([self(operand) for operand in operands])
        if function == "present":
            return logic.present(values[0])
        if function == "student_t":
            if any(value.is_absent for value in values):
                return calculated(values[0].data, values)
            return calculated(student.quantile(values[0].data, values[1].data), values)
        return extremes.extreme(function, values)

    def _column(self, node: Node) -> Value:
        """Evaluate a node as a column. A value that was given once is repeated over its table."""
        value = self(node)
        if value.row_set or value.is_absent or self.arguments is not None:
            return value
        return replace(value, row_set=self.scope.table_behind(node))

    def _is_condition(self, node: Node) -> bool:
        node = ungrouped(node)
        if isinstance(node, Name | Substitution) and self.arguments is None:
            name = node.name if isinstance(node, Name) else node.target
            return self.scope.spec.named[name].type == "truth"
        if isinstance(node, Call) and node.function == "if":
            return self._is_condition(node.operands[1])
        if isinstance(node, Call) and node.function == "join":
            return self._is_condition(node.operands[0])
        return isinstance(node, Comparison | Logic) or getattr(node, "function", "") in _TESTS

    def _defined(self, call: Call) -> Value:
        definition = DEFINED[call.function]
        columns = aligned([self._column(node) for node in call.operands[: definition.columns]])
        others = [self(node) for node in call.operands[definition.columns :]]
        if lacking := self._lacking(columns, others):
            return lacking
        arguments = dict(zip(definition.parameters, [*_same_rows(columns), *others], strict=True))
        return replace(self, arguments=arguments)(definition.tree)

    def _lacking(self, columns: Sequence[Value], others: Sequence[Value]) -> Value | None:
        """An absent value with all the arguments' gaps if any of them is absent, or else None."""
        absent = [value for value in (*columns, *others) if value.is_absent]
        behind = (*absent, *columns, *self.selection.keys.values())
        return Value.lacking(gap for value in behind for gap in value.gaps) if absent else None

    def _fit(self, call: Call) -> Value:
        y, terms, *rest = call.operands
        columns = aligned([self._column(node) for node in (y, *terms.children)])
        others = [self(part) for n in rest for part in (n.children if isinstance(n, List) else [n])]
        if lacking := self._lacking(columns, others):
            return lacking

        def calculate(text: str, **arguments: Value) -> Value:
            return replace(self, arguments=arguments)(_parsed(text).tree)

        # A curve's coefficients, scatter and limits are several quantities, but one fit.
        key = y, terms, self.selection.where, *self.selection.keys.items()
        fits = self.scope.fits if self.arguments is None else {}
        if key not in fits:
            heights, *bases = _same_rows(columns)
            fits[key] = Fit(calculate, heights, bases)
        fit = fits[key]
        match call.function:
            case "fit":
                return fit.height(others)
            case "coefficient":
                return fit.coefficient(int(others[0].data[0]) - 1)
            case "fit_limit":
                return fit.limit(others[:-1], others[-1])
        return fit.standard_error() if call.function == "fit_std" else fit.studentized()

    def _table(self, call: Call) -> Value:
        x = self(call.operands[0])
        keys, results = (operand.children for operand in call.operands[1:])
        if call.function != "interpolate":
            relation = "==" if call.function == "lookup" else "<="
            return logic.first_that_holds(
                (partial(self._compared, x, relation, self(key)), partial(self, result))
                for key, result in zip(keys, results, strict=True)
            )

        def segment(i: int) -> tuple[logic.Later, logic.Later]:
            ends = {"x0": keys[i], "x1": keys[i + 1], "y0": results[i], "y1": results[i + 1]}
            known = {name: self(node) for name, node in ends.items()} | {"x": x}
            sides = [logic.compare(known["x0"], "<=", x), logic.compare(x, "<=", known["x1"])]
            along = replace(self, arguments=known)
            return partial(logic.join, "and", sides), partial(along, _BETWEEN)

        return logic.first_that_holds(map(segment, range(len(keys) - 1)))


def _same_rows(columns: Sequence[Value]) -> list[Value]:
    """Restrict the columns to the rows that all of them keep, as a regression's sums need."""
    both = derived(np.zeros(1), columns)
    return [replace(column, row_set=both.row_set, active=both.active) for column in columns]
