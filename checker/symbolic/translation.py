"""A whole formula as a sympy expression or condition.

What sympy has no counterpart for, such as a mean over rows, becomes an undefined function of
the same name. Numbers are in SI units.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cache, lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
import sympy
from sympy.core.expr import AtomicExpr
from sympy.core.function import Application, AppliedUndef
from sympy.logic.boolalg import Boolean

from checker.spec.formulas.functions import DEFINED, LOOKUPS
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
)
from checker.spec.model import Case, Quantity
from checker.symbolic.arithmetic import Expr, is_algebraic, number, operation

_CONNECTIVES = {"and": sympy.And, "or": sympy.Or, "not": sympy.Not}
# These look at how the job gave a value, so their argument is a name and never a definition.
_ABOUT_THE_JOB = ("declared", "given", "resolution")
_TESTS = ("given", "present", "repeated")
_TEX_SPECIALS = str.maketrans({c: f"\\{c}" for c in "{}$&#%_"} | dict.fromkeys("\\^~", " "))


class Word(AtomicExpr):  # type: ignore[misc]
    """A piece of text, such as one of an input's choices. Different words are unequal."""

    __slots__ = ("text",)
    is_commutative = True
    text: str

    def __new__(cls, text: str) -> Word:
        word: Word = super().__new__(cls)
        word.text = str(text)
        return word

    def __getnewargs__(self) -> tuple[str]:
        return (self.text,)

    def _hashable_content(self) -> tuple[str]:
        return (self.text,)

    def _eval_Eq(self, other: Expr) -> Expr:
        return sympy.S(self == other) if isinstance(other, Word) else None

    def _sympystr(self, printer: Any) -> str:
        return repr(self.text)

    def _latex(self, printer: Any) -> str:
        return rf"\text{{{self.text.translate(_TEX_SPECIALS)}}}"


class If(sympy.Function):  # type: ignore[misc]
    """`If(condition, a, b)` stands for a `Piecewise` within the condition of another.

    sympy would multiply such cases out, which is slow and fails on most real conditions.
    """

    _imp_ = staticmethod(np.where)  # For `lambdify`.

    @classmethod
    def eval(cls, holds: Expr, then: Expr, otherwise: Expr) -> Expr:
        return {sympy.true: then, sympy.false: otherwise}.get(holds)

    def _eval_is_commutative(self) -> bool:
        return True


@lru_cache(maxsize=4096)
def _without_piecewise(expression: Expr) -> Expr:
    if isinstance(expression, sympy.Piecewise):
        nested = sympy.nan
        for value, holds in reversed(expression.args):
            nested = If(holds, _without_piecewise(value), nested)
        return nested
    arguments = tuple(map(_without_piecewise, expression.args))
    return expression if arguments == expression.args else expression.func(*arguments)


@cache
def _test(name: str) -> Any:
    """An undefined function whose value is true or false."""
    return type(Application)(name, (Application, Boolean), {"is_commutative": True})


def piecewise(pieces: Iterable[tuple[Expr, Expr]]) -> Expr:
    """The first value whose condition holds, with the cases kept as the author wrote them."""
    kept = []
    for value, holds in pieces:
        if holds is not sympy.false:
            kept.append((value, _without_piecewise(holds)))
        if holds is sympy.true:
            break
    if not kept:
        return sympy.nan
    return kept[0][0] if kept[0][1] is sympy.true else sympy.Piecewise(*kept, evaluate=False)


def as_condition(expression: Expr) -> Expr:
    """A truth value as sympy's logic needs it. Where no case gives one, it does not hold."""
    if isinstance(expression, AppliedUndef):
        return _test(expression.name)(*expression.args)
    if not isinstance(expression, sympy.Piecewise):
        return sympy.false if expression is sympy.nan else expression
    holds = sympy.false
    for value, when in reversed(expression.args):
        holds = (when & as_condition(value)) | (~when & holds)
    return holds


class Translator:
    """Turns trees into expressions. Each name is a symbol, unless it is one of the `known`.

    >>> from checker.spec.formulas.parser import parse_formula
    >>> Translator()(parse_formula("if(d < 2 [mm], mean(C), 1 - (d / D)^4)").tree)
    Piecewise((mean(C), d < 0.002), (1 - d**4/D**4, True))
    """

    def __init__(self, known: Mapping[str, Expr] | None = None) -> None:
        self.known = dict(known or {})

    def __call__(self, node: Node) -> Expr:
        if is_algebraic(node):
            return operation(node, [self(part) for part in node.children], evaluate=True)
        match node:
            case Number():
                return self.number(node)
            case String(text):
                return Word(text)
            case Name(name):
                return self.name(name)
            case Group((inside,)):
                return self(inside)
            case List(items):
                return sympy.Tuple(*map(self, items))
            case Comparison(operands, signs):
                sides = zip(pairwise(map(self, operands)), signs, strict=True)
                return sympy.And(*(self.compare(a, sign, b) for (a, b), sign in sides))
            case Logic(operands, word):
                return _CONNECTIVES[word](*map(self.condition, operands))
            case Substitution(operands, target, names):
                return self.substitution(target, dict(zip(names, map(self, operands), strict=True)))
        assert isinstance(node, Call)
        return self.call(node)

    def condition(self, node: Node) -> Expr:
        return as_condition(self(node))

    def number(self, node: Number) -> Expr:
        return number(node)

    def name(self, name: str) -> Expr:
        return self.known[name] if name in self.known else sympy.Symbol(name)

    def compare(self, left: Expr, sign: str, right: Expr) -> Expr:
        """A comparison with something that has no real value does not hold."""
        if any(side.is_number and not side.is_real for side in (left, right)):
            return sympy.false
        are_constants = not (left.free_symbols or right.free_symbols)
        return sympy.Rel(left, right, sign, evaluate=are_constants)

    def substitution(self, target: str, settings: Mapping[str, Expr]) -> Expr:
        """`C(Re_d = x)` as the undefined function C of that equation."""
        items = sorted(settings.items())
        equations = (sympy.Eq(sympy.Symbol(name), to, evaluate=False) for name, to in items)
        return sympy.Function(target)(*equations)

    def call(self, call: Call) -> Expr:
        function = call.function
        translate = Translator() if function in _ABOUT_THE_JOB else self
        arguments = [translate(operand) for operand in call.operands]
        if function == "if":
            holds, then, *otherwise = arguments
            return piecewise([(then, as_condition(holds)), *((o, sympy.true) for o in otherwise)])
        if function in LOOKUPS:
            return self._look_up(function, *arguments)
        if function in ("min", "max") and len(arguments) > 1:
            return getattr(sympy, function.title())(*arguments, evaluate=False)
        if function in DEFINED and not DEFINED[function].columns:
            definition = DEFINED[function]
            known = dict(zip(definition.parameters, arguments, strict=True))
            return Translator(known)(definition.tree)
        return (_test if function in _TESTS else sympy.Function)(function)(*arguments)

    def _look_up(self, function: str, x: Expr, keys: Expr, values: Expr) -> Expr:
        entries = list(zip(keys, values, strict=True))
        if function != "interpolate":
            sign = "==" if function == "lookup" else "<="
            return piecewise((value, self.compare(x, sign, key)) for key, value in entries)
        return piecewise(
            (
                y0 + (y1 - y0) * (x - x0) / (x1 - x0),
                self.compare(x, ">=", x0) & self.compare(x, "<=", x1),
            )
            for (x0, y0), (x1, y1) in pairwise(entries)
        )

    def cases_of(self, quantity: Quantity) -> Expr:
        """The quantity's formula, or a `Piecewise` of those of its cases that can hold."""
        cases = ((self.when(case), case.formula.tree) for case in quantity.cases)
        return piecewise((self(tree), holds) for holds, tree in cases if holds is not sympy.false)

    def when(self, case: Case) -> Expr:
        return self.condition(case.when.tree) if case.when else sympy.true
