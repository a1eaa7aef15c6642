"""A quantity's definition as a `sympy.Eq`."""

from __future__ import annotations

from collections.abc import Container, Mapping

import sympy

from checker.spec.formulas.syntax import Call, ungrouped
from checker.spec.model import Quantity, Spec
from checker.symbolic.arithmetic import Expr
from checker.symbolic.translation import Translator, Word, piecewise

# These change what is known about a value, but not the value.
_OF_THE_SAME_VALUE = ("exact", "extrapolated", "from_readings")


def is_closed_form(quantity: Quantity) -> bool:
    """Whether a formula gives it row by row, unlike a root, a statistic or a measured value."""
    return bool(quantity.cases) and not quantity.is_statistic


def equation(
    spec: Spec, name: str, expanded: Container[str] = (), choices: Mapping[str, str] | None = None
) -> Expr:
    """The equation of the quantity `name`. That of a `solve` is the one that it solves.

    The quantities in `expanded` are replaced by their definitions, if those are in closed
    form. `choices` gives text inputs their words.
    """
    words = {own: Word(word) for own, word in (choices or {}).items()}
    quantity, translate = spec.quantities[name], _Definitions(spec, expanded, words)
    if quantity.solve:
        translate = translate.setting({name: sympy.Symbol(name)})
        sides = map(translate, ungrouped(quantity.solve.equation.tree).children)
        return sympy.Eq(*sides, evaluate=False)
    return sympy.Eq(sympy.Symbol(name), translate.definition(quantity), evaluate=False)


class _Definitions(Translator):
    """Translates as the engine's scope evaluates: `settings` reach through other quantities."""

    def __init__(
        self,
        spec: Spec,
        expanded: Container[str],
        known: Mapping[str, Expr],
        parent: _Definitions | None = None,
    ) -> None:
        super().__init__(known)
        self.spec, self.expanded = spec, expanded
        self.root: _Definitions = parent.root if parent else self
        self.settings = dict(known) if parent else {}

    def setting(self, settings: Mapping[str, Expr]) -> _Definitions:
        return _Definitions(self.spec, self.expanded, self.settings | dict(settings), self)

    def name(self, name: str) -> Expr:
        if name not in self.known:
            self.known[name] = self._meaning(name)
        return self.known[name]

    def _meaning(self, name: str) -> Expr:
        reach = self.spec.reach.get(name, ())
        reaching = {own: to for own, to in self.settings.items() if own in reach}
        if self is not self.root and not reaching:
            return self.root.name(name)
        quantity = self.spec.quantities.get(name)
        is_changed = any(to != sympy.Symbol(own) for own, to in reaching.items())
        if quantity and is_closed_form(quantity) and (reaching or name in self.expanded):
            return self.definition(quantity)
        return super().substitution(name, reaching) if is_changed else sympy.Symbol(name)

    def substitution(self, target: str, settings: Mapping[str, Expr]) -> Expr:
        """The target's own formula, with these settings put in."""
        return self.setting(settings).name(target)

    def call(self, call: Call) -> Expr:
        return self(call.operands[0]) if call.function in _OF_THE_SAME_VALUE else super().call(call)

    def definition(self, quantity: Quantity) -> Expr:
        """The right-hand side. A statistic's rows are shown as `where(…)` and `by(…)` around it."""
        if measure := quantity.measure:
            parameters = {key: self(formula.tree) for key, formula in measure.parameters}
            return super().substitution(f"{measure.operator}.{measure.output}", parameters)
        value = self.cases_of(quantity)
        kept = self.condition(quantity.where.tree) if quantity.where else sympy.true
        if not quantity.is_statistic:
            return piecewise([(value, kept)])
        if quantity.where:
            value = sympy.Function("where")(value, kept)
        return sympy.Function("by")(value, *map(self.name, quantity.by)) if quantity.by else value
