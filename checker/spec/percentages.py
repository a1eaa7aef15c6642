"""Finds a bare number that stands for a percentage, where 2 means 200 %."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache
from itertools import pairwise
from math import isclose

from checker.errors import Problem
from checker.spec.formulas.syntax import (
    Arithmetic,
    Call,
    Comparison,
    Formula,
    Name,
    Node,
    Number,
    Substitution,
    ungrouped,
    unparse,
    walk,
)
from checker.spec.model import Condition, Quantity, Spec
from checker.units import DIMENSIONLESS, Unit

# The functions whose result is in the unit of what they are given.
_KEEP_THEIR_UNIT = ("abs", "min", "max", "mean", "sum", "std", "exact", "extrapolated")


def bare_percentages(entries: Iterable[Quantity | Condition], spec: Spec) -> Iterator[Problem]:
    """Warn where a number without a unit is compared with, added to or defines a value in %."""
    reader = _Reader(spec)
    for entry in entries:
        for formula in entry.formulas():
            comparisons = (node for node in walk(formula.tree) if isinstance(node, Comparison))
            for pair in (pair for node in comparisons for pair in pairwise(node.operands)):
                for tested, limit in (pair, pair[::-1]):
                    if unit := reader.ratio_unit(tested):
                        what = f"{entry.name} compares {unparse(tested)}, in {unit.text}, with"
                        yield from reader.warnings(what, limit, unit, formula)
            yield from reader.in_sums(entry.name, formula)
        if isinstance(entry, Quantity) and entry.unit and _is_ratio(entry.unit):
            for case in entry.cases:
                what = f"{entry.name}, in {entry.unit.text}, is set to"
                yield from reader.warnings(what, case.formula.tree, entry.unit, case.formula)
                yield from _converted_twice(entry.name, entry.unit, case.formula)


def _converted_twice(name: str, unit: Unit, formula: Formula) -> Iterator[Problem]:
    """Warn of `100 * (a / b - 1)` for a value in %, which its unit makes a percentage already."""
    for factor in _factors(formula.tree):
        if isinstance(factor, Number) and not factor.unit and isclose(factor.value * unit.scale, 1):
            yield Problem(
                f"{name} is in {unit.text}, and is also multiplied by {factor.text}, so it is "
                f"{factor.text} times too great.",
                f"Remove the factor, or write it as {factor.text} [{unit.text}].",
                formula.place_of(factor),
            )


def _factors(node: Node) -> Iterator[Node]:
    """What the node's value is a product of, but for its divisors."""
    match node := ungrouped(node):
        case Arithmetic(operands, "*") | Call(operands, "abs"):
            yield from (factor for operand in operands for factor in _factors(operand))
        case Arithmetic((dividend, _), "/"):
            yield from _factors(dividend)
        case _:
            yield node


def _is_ratio(unit: Unit) -> bool:
    return unit.dimension == DIMENSIONLESS and unit.scale != 1


class _Reader:
    """Follows a value through the spec's quantities, each of them once."""

    def __init__(self, spec: Spec) -> None:
        self._spec = spec
        self.ratio_unit = cache(self._ratio_unit)
        self._bare_numbers = cache(self._find_bare_numbers)

    def in_sums(self, name: str, formula: Formula) -> Iterator[Problem]:
        """Warn of `abs(error) - 2`. The 1 of `1 + error` makes a factor, and is meant."""
        for node in walk(formula.tree):
            match node:
                case Arithmetic((left, right), "+" | "-"):
                    for share, term in ((left, right), (right, left)):
                        if unit := self.ratio_unit(share):
                            what = f"{name} adds {unparse(share)}, in {unit.text}, to"
                            yield from self.warnings(what, term, unit, formula, but=1)

    def warnings(
        self, what: str, node: Node, unit: Unit, formula: Formula, but: float | None = None
    ) -> Iterator[Problem]:
        """One for each bare number that the node's value may be, `but` for that one."""
        for number in (number for number in self._bare_numbers(node) if number.value != but):
            meant = f"{unit.from_si(number.value):.12g}"
            yield Problem(
                f"{what} the bare number {number.text}, which means {meant} {unit.text}.",
                f"Write {number.text} [{unit.text}] or {meant} [{unit.text}], whichever is meant.",
                formula.place_of(node),
            )

    def _ratio_unit(self, node: Node) -> Unit | None:
        """The unit, such as %, in which the author thinks of this value."""
        unit = None
        match node := ungrouped(node):
            case Name(name) | Substitution(_, name) if name in self._spec.named:
                unit = self._spec.named[name].unit
            case Number():
                unit = node.unit
        if unit and _is_ratio(unit):
            return unit
        # `1 + error` is a factor, although one of its terms is a percentage.
        parts = (p for p in self._parts(node) if not (isinstance(p, Number) and p.value == 0))
        units = list(map(self.ratio_unit, parts))
        return units[0] if units and all(units) else None

    def _find_bare_numbers(self, node: Node) -> list[Number]:
        """The numbers without a unit that the node's value may be."""
        match node := ungrouped(node):
            case Number(value, _, None) if value:
                return [node]
            case Name() if self.ratio_unit(node):
                return []  # Its own definition is warned of.
            case Arithmetic((_, _)):
                return []  # `a / b - 1` is worked out, and is no bare number.
        return list(
            dict.fromkeys(n for part in self._parts(node) for n in self._bare_numbers(part))
        )

    def _parts(self, node: Node) -> Iterable[Node]:
        """Those of which the node's value is one, or a sum, a sign or a statistic."""
        match node:
            case Call((Name(name),), "declared"):
                unit = self._spec.named[name].unit
                return [node.operands[0]] if unit and _is_ratio(unit) else []
            case Arithmetic(operands, "+" | "-"):
                return operands
            case Call(operands, function) if function in _KEEP_THEIR_UNIT:
                return operands
            case Call((_, *results), "if"):
                return results
            case Call((_, _, listed), "lookup" | "next_larger" | "interpolate"):
                return listed.children
            case Name(name) if name in self._spec.quantities:
                return [case.formula.tree for case in self._spec.quantities[name].cases]
        return ()
