"""Formulas in exact numbers, with what the spec says of its names, for sympy to reason about."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from fractions import Fraction

import sympy

from checker.spec.formulas.syntax import Number
from checker.spec.model import Named, Quantity
from checker.symbolic.arithmetic import Expr
from checker.symbolic.equations import is_closed_form
from checker.symbolic.translation import Translator, piecewise

_SIGNS = {"positive": {"positive": True}, "non-negative": {"nonnegative": True}}


def symbol_of(entry: Named) -> Expr:
    """A symbol that is real, of the entry's `sign`, and whole if it is a count."""
    if entry.unit is None:
        return sympy.Symbol(entry.name)
    whole = {"integer": True, "nonnegative": True} if entry.type == "count" else {}
    return sympy.Symbol(entry.name, real=True, **(whole | _SIGNS.get(entry.sign, {})))


def exact_number(value: float) -> Expr:
    """The decimal that the author meant, so that 0.25 in and 6.35 mm are one number."""
    if not math.isfinite(value):
        return sympy.Float(value)
    return sympy.Rational(*Fraction(f"{value:.14g}").as_integer_ratio())


class ExactTranslator(Translator):
    """Translates formulas with rational numbers, and with symbols that know their sign.

    A quantity for which `is_written_out` is true stands for its own formula, if it has one.
    """

    def __init__(
        self,
        named: Mapping[str, Named],
        is_written_out: Callable[[Quantity], bool],
        known: Mapping[str, Expr] | None = None,
    ) -> None:
        super().__init__(known)
        self._named, self._is_written_out = named, is_written_out

    def number(self, node: Number) -> Expr:
        return sympy.pi if node.text == "pi" else exact_number(node.value)

    def name(self, name: str) -> Expr:
        if name not in self.known:
            entry = self._named.get(name)
            # Set first, since a root's equation may lead back to this name.
            self.known[name] = symbol_of(entry) if entry else sympy.Symbol(name)
            if (
                isinstance(entry, Quantity)
                and is_closed_form(entry)
                and self._is_written_out(entry)
            ):
                kept = self.condition(entry.where.tree) if entry.where else sympy.true
                self.known[name] = piecewise([(self.cases_of(entry), kept)])
        return self.known[name]
