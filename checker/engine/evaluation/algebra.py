"""Evaluates a formula's arithmetic on values, with their gaps and uncertainties.

The arithmetic is a sympy expression in the author's order. Nothing is simplified, so x/x stays
undefined at zero.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
import sympy

from checker.engine.evaluation.programs import Program
from checker.engine.values.arrays import Array
from checker.engine.values.uncertainty import combine
from checker.engine.values.value import Value, aligned, calculated
from checker.spec.formulas.syntax import Node
from checker.symbolic.arithmetic import Expr, as_written


class Expression:
    """The arithmetic at the top of a tree. Whatever lies below it is one of its `operands`."""

    def __init__(self, tree: Node) -> None:
        symbols: dict[Node, Expr] = {}
        expression = as_written(tree, lambda n: symbols.setdefault(n, _placeholder(len(symbols))))
        self.operands = list(symbols)
        self._program = Program(expression, list(symbols.values()))
        self.has_steps = self._program.uses(sympy.floor, sympy.ceiling)

    def apply(self, operands: Sequence[Value]) -> Value:
        """The expression's value for these values of its operands."""
        program, operands = self._program, aligned(operands)
        if any(operand.is_absent and operand.data.shape == (1,) for operand in operands):
            return calculated(np.array([np.nan]), operands)
        data = [operand.data for operand in operands]
        uncertain = [bool(operand.components) for operand in operands]
        results = program.run(data, keep=any(uncertain))
        slopes = program.derivatives(results, uncertain) if any(uncertain) else {}
        components = combine((slope, operands[i].components) for i, slope in slopes.items())
        bulk = _Bulk(program, operands)
        value = calculated(np.atleast_1d(results[program.last]), operands, components, bulk)
        if any(operand.bounds for operand in operands):
            value = value.between(*program.range_over([operand.ends for operand in operands]))
        return value.without_uncertainty() if value.is_absent else value


@dataclass(slots=True)
class _Bulk:
    """The size of the numbers that were added to make a result. It is found when first needed."""

    program: Program
    operands: Sequence[Value]
    found: Array | None = None

    def __call__(self) -> Array:
        if self.found is None:
            data = [operand.data for operand in self.operands]
            self.found = self.program.magnitude(data, [one.magnitude for one in self.operands])
        return self.found


@cache
def _placeholder(position: int) -> Expr:
    return sympy.Symbol(f"x{position}")


expression_of = lru_cache(maxsize=4096)(Expression)


def difference(left: Value, right: Value) -> Value:
    left, right = aligned([left, right])
    components = dict(left.components)
    for term, weights in right.components.items():
        components[term] = components[term] - weights if term in components else -weights
    return calculated(left.data - right.data, [left, right], components)
