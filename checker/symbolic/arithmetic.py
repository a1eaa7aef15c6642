"""The arithmetic of a formula as a sympy expression."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeAlias

import sympy

from checker.spec.formulas.functions import MATHS
from checker.spec.formulas.syntax import Arithmetic, Call, Node, Number, ungrouped

Expr: TypeAlias = Any  # sympy has no type annotations.

# sympy works out whole powers exactly, which takes for ever if they are as large as 9^9^9.
_GREATEST_EXACT_POWER = 100


def is_algebraic(node: Node) -> bool:
    """Whether the node is an arithmetic operation or an elementary function."""
    return isinstance(node, Arithmetic) or (isinstance(node, Call) and node.function in MATHS)


def number(node: Number) -> Expr:
    """The number in SI units: π, a whole number, or else the same float."""
    if node.text == "pi":
        return sympy.pi
    is_whole = node.value.is_integer() and abs(node.value) < 2**53
    return sympy.Integer(int(node.value)) if is_whole else sympy.Float(node.value)


def as_written(node: Node, operand: Callable[[Node], Expr]) -> Expr:
    """The arithmetic at the top of a tree, with nothing reordered, cancelled or worked out.

    `operand` gives the expression for anything else that it holds, such as a name or a mean.

    >>> from checker.spec.formulas.parser import parse_formula
    >>> as_written(parse_formula("x / x").tree, lambda name: sympy.Symbol(name.name))
    x/x
    """
    node = ungrouped(node)
    if isinstance(node, Number):
        return number(node)
    if not is_algebraic(node):
        return operand(node)
    return operation(node, [as_written(part, operand) for part in node.children], evaluate=False)


def operation(node: Node, operands: list[Expr], *, evaluate: bool) -> Expr:
    """One algebraic node applied to its operands. With `evaluate`, sympy tidies the result."""
    if isinstance(node, Call):
        return getattr(sympy, MATHS[node.function][2])(*operands, evaluate=evaluate)
    assert isinstance(node, Arithmetic)
    *left, right = operands
    # sympy holds a - b as a + (-1) b, and a / b as a b⁻¹.
    if node.operator == "-":
        right = sympy.Mul(sympy.S.NegativeOne, right, evaluate=evaluate)
    elif node.operator == "/":
        right = sympy.Pow(right, sympy.S.NegativeOne, evaluate=evaluate)
    elif node.operator == "^" and right.is_Rational and abs(right) > _GREATEST_EXACT_POWER:
        right = sympy.Float(right)
    kind = {"+": sympy.Add, "-": sympy.Add, "*": sympy.Mul, "/": sympy.Mul, "^": sympy.Pow}
    return kind[node.operator](*left, right, evaluate=evaluate) if left else right
