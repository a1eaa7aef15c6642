"""Takes a requirement apart into checks: a tested value, and the limits on it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from checker.engine.evaluation.formulas import Evaluator
from checker.engine.values.row_sets import RowSet
from checker.engine.values.value import Value, aligned
from checker.engine.verdicts.decision_rules import Link
from checker.spec.formulas.syntax import (
    MIRRORED,
    Arithmetic,
    Call,
    Comparison,
    Logic,
    Name,
    Node,
    Number,
    ungrouped,
)
from checker.spec.tested import looks_like_limit


@dataclass(frozen=True)
class Limit:
    """The tested value must stand in `relation` to this one."""

    node: Node
    relation: str
    value: Value


@dataclass(frozen=True)
class Check:
    """One comparison, or without `limits` a condition that is not about numbers.

    `signed` holds x and −x when the tested value is abs(x), so that both tails count. If x is a
    difference, `deviation` holds the actual and the nominal value. `lacks` names the inputs
    without whose uncertainty the tested value has none to speak of.
    """

    node: Node
    value: Value
    limits: tuple[Limit, ...] = ()
    signed: tuple[Value, ...] = ()
    deviation: tuple[tuple[Node, Value], ...] = ()
    lacks: frozenset[str] = frozenset()

    @property
    def values(self) -> list[Value]:
        return [self.value, *(limit.value for limit in self.limits)]

    @cached_property
    def links(self) -> list[Link]:
        links: list[Link] = []
        for limit in self.limits:
            strict = limit.relation in ("<", ">")
            if limit.relation in ("<", "<=", "=="):
                links += [Link(side, limit.value, strict) for side in self.signed or [self.value]]
            if limit.relation in (">", ">=", "=="):
                links.append(Link(limit.value, self.value, strict))
        return links

    @property
    def measured_side(self) -> int:
        """Which of `values` was measured: the tested one, unless that is exact."""
        return next((i for i, v in enumerate(self.values) if v.unstated or v.components), 0)

    def on(self, row_set: RowSet | None) -> Check:
        held = (*self.values, *self.signed, *(value for _, value in self.deviation))
        if row_set is None or all(value.row_set in (None, row_set) for value in held):
            return self
        limits = tuple(replace(limit, value=limit.value.on(row_set)) for limit in self.limits)
        signed = tuple(side.on(row_set) for side in self.signed)
        deviation = tuple((node, value.on(row_set)) for node, value in self.deviation)
        return Check(self.node, self.value.on(row_set), limits, signed, deviation, self.lacks)


@dataclass(frozen=True)
class Junction:
    """`and`, `or` or `not`."""

    word: str
    parts: tuple[Check | Junction, ...]


def checks_in(claim: Check | Junction) -> list[Check]:
    if isinstance(claim, Check):
        return [claim]
    return [check for part in claim.parts for check in checks_in(part)]


def with_checks(claim: Check | Junction, checks: Iterator[Check]) -> Check | Junction:
    """The claim with these in place of its own checks, in the order of `checks_in`."""
    if isinstance(claim, Check):
        return next(checks)
    return Junction(claim.word, tuple(with_checks(part, checks) for part in claim.parts))


def take_apart(node: Node, evaluate: Evaluator) -> Check | Junction:
    """Split a requirement at its `and`, `or` and `not`, and evaluate each comparison."""
    node = ungrouped(node)
    if isinstance(node, Logic):
        return Junction(node.operator, tuple(take_apart(part, evaluate) for part in node.operands))
    if definition := _condition_behind(node, evaluate):
        return take_apart(definition, Evaluator(evaluate.scope))
    if not isinstance(node, Comparison):
        return Check(node, evaluate(node))
    sides = aligned([evaluate(side) for side in node.operands])
    if any(side.data.dtype == object for side in sides):
        return Check(node, evaluate(node))
    signs = node.operators
    if len(signs) == 2 and (set(signs) <= {"<", "<="} or set(signs) <= {">", ">="}):
        limits = (
            Limit(node.operands[0], MIRRORED[signs[0]], sides[0]),
            Limit(node.operands[2], signs[1], sides[2]),
        )
        return Check(node.operands[1], sides[1], limits)
    pairs = zip(pairwise(zip(node.operands, sides, strict=True)), signs, strict=True)
    return Junction("and", tuple(_one_sided(a, sign, b, evaluate) for (a, b), sign in pairs))


def _condition_behind(node: Node, evaluate: Evaluator) -> Node | None:
    """The formula of a named condition, so that the decision rule reaches its comparisons."""
    scope = evaluate.scope
    quantity = scope.spec.quantities.get(node.name) if isinstance(node, Name) else None
    if quantity is None or quantity.by or not scope.declared(quantity.name).is_absent:
        return None
    scope.value(quantity.name)  # The criterion rests on it all the same.
    formulas = list(quantity.formulas())
    return formulas[0].tree if quantity.cases and len(formulas) == 1 else None


def _one_sided(
    left: tuple[Node, Value], sign: str, right: tuple[Node, Value], evaluate: Evaluator
) -> Check | Junction:
    """Make the check of one comparison, turned so that its limit is on the right."""
    if sign == "!=":
        return Junction("not", (_one_sided(left, "==", right, evaluate),))
    if looks_like_limit(left[0]) and not looks_like_limit(right[0]):
        left, sign, right = right, MIRRORED[sign], left
    tested = ungrouped(left[0])
    limits = (Limit(right[0], sign, right[1]),)
    if not (isinstance(tested, Call) and tested.function == "abs" and sign in ("<", "<=")):
        return Check(*left, limits)
    signed = (evaluate(tested.operands[0]), evaluate(Arithmetic(tested.operands, "-")))
    deviation = tuple((node, evaluate(node)) for node in _actual_and_nominal(tested.operands[0]))
    return Check(*left, limits, signed, deviation)


def _actual_and_nominal(deviation: Node) -> tuple[Node, ...]:
    """a and b of `a - b` or `a / b - 1`, or nothing."""
    match ungrouped(deviation):
        case Arithmetic((Arithmetic((a, b), "/"), Number(1.0, _, None)), "-"):
            return a, b
        case Arithmetic((a, b), "-"):
            return a, b
    return ()
