"""Lint for conditions that cannot be what their author meant, such as `0.75 <= x <= 0.10`.

Where sympy cannot tell quickly, there is no warning.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

import sympy

from checker.errors import Problem, quote
from checker.spec.dependencies import behind
from checker.spec.formulas.syntax import Comparison, Formula, Node, Number, walk
from checker.spec.model import Condition, Criterion, Named, Quantity, Spec
from checker.symbolic.arithmetic import Expr
from checker.symbolic.conditions import Conditions, Cut, TooHard
from checker.symbolic.exact import ExactTranslator, exact_number, symbol_of

_CHECK = "Check its limits, their order and their units, and each `and` and `or`."


def condition_warnings(spec: Spec) -> Iterator[Problem]:
    """Warn of the spec's own criteria, constraints, cases and ranges that make no sense."""
    reader = _Reader(spec)
    for condition in (*spec.criteria.values(), *spec.constraints.values()):
        with suppress(TooHard):
            if condition.spec == spec.id:
                yield from _of_requirement(condition, reader.afresh())
    for quantity in (own for own in spec.quantities.values() if own.spec == spec.id):
        with suppress(TooHard):
            yield from _of_range(quantity, reader.afresh())
            yield from _of_cases(quantity, reader.afresh())


class _Reader:
    """Reads formulas as propositions. It sees through named constants and named conditions."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self._translate = ExactTranslator(spec.named, self._is_written_out)
        self._choices = {symbol_of(e): e.choices for e in spec.named.values() if e.choices}
        self.logic = Conditions(self._choices)

    def _is_written_out(self, quantity: Quantity) -> bool:
        if quantity.where or quantity.cases[0].when or _is_open(quantity):
            return False
        rests_on = behind(self.spec.quantities, [quantity.name])
        is_constant = not any(_is_open(self.spec.named.get(name)) for name in rests_on)
        # A named `true` or `false` is a switch, which a spec that includes this one may replace.
        return is_constant != (quantity.type == "truth")

    def afresh(self) -> _Reader:
        """Forget the comparisons of the entry before."""
        self.logic = Conditions(self._choices)
        return self

    def __call__(self, formula: Formula | None) -> Expr:
        return self.logic.of(self._translate.condition(formula.tree)) if formula else sympy.true


def _is_open(entry: Named | None) -> bool:
    """Whether the job or an including spec is meant to give its value."""
    return not isinstance(entry, Quantity) or entry.prefer_declared or entry.placeholder


def _of_requirement(entry: Condition, read: _Reader) -> Iterator[Problem]:
    applies, holds = read(entry.when) & read(entry.where), read(entry.require)
    name, place, can_hold = entry.name, entry.require.location, read.logic.can_hold
    wherever = " where it applies" if entry.when or entry.where else ""
    if not can_hold(applies):
        limiting = entry.when or entry.where
        cause = f"{name} never applies, since no value meets its `when` and `where`."
        yield Problem(cause, _CHECK, limiting.location if limiting else place)
    elif not can_hold(applies, holds):
        yield Problem(f"Nothing can meet {name}{wherever}: {entry.require.text}.", _CHECK, place)
    elif isinstance(entry, Criterion) and not can_hold(applies, ~holds):
        yield Problem(f"Nothing can fail {name}{wherever}: {entry.require.text}.", _CHECK, place)


def _of_range(quantity: Quantity, read: _Reader) -> Iterator[Problem]:
    for key, formula in (("valid", quantity.valid), ("where", quantity.where)):
        if formula and not read.logic.can_hold(read(formula)):
            cause = f"No value meets the `{key}` of {quantity.name}: {formula.text}."
            yield Problem(cause, _CHECK, formula.location)


def _of_cases(quantity: Quantity, read: _Reader) -> Iterator[Problem]:
    if not any(case.when for case in quantity.cases):
        return
    covered = sympy.false
    for number, case in enumerate(quantity.cases, start=1):
        holds, place = read(case.when), (case.when or case.formula).location
        unreached = f"No value reaches case {number} of {quantity.name}"
        if not read.logic.can_hold(holds):
            yield Problem(f"{unreached}, since none meets its `when`.", _CHECK, place)
        elif not read.logic.can_hold(holds, ~covered):
            remedy = (
                "The first case that holds is taken. Put the narrower first, or remove this one."
            )
            yield Problem(f"{unreached}, since the cases before it take them all.", remedy, place)
        covered |= holds
    wanted = read(quantity.valid) & read(quantity.where)
    for gap in _gaps(quantity, read, covered, wanted):
        yield Problem(
            f"The cases of {quantity.name} leave a gap, where it has no value: {gap}.",
            "Make the cases meet. If the standard has that gap, exclude it with `valid`.",
            quantity.location,
        )


def _gaps(quantity: Quantity, read: _Reader, covered: Expr, wanted: Expr) -> Iterator[str]:
    for term, low, high in read.logic.gaps(covered, wanted):
        if _is_compared_by_order({symbol.name for symbol in term.free_symbols}, quantity):
            yield _stretch(*_as_written(term, low, high, quantity), read.spec)
    for term, choice in read.logic.lost_choices(covered, wanted):
        yield f"{term} = {quote(choice)}"


def _conditions_in(quantity: Quantity) -> Iterator[Node]:
    return (node for case in quantity.cases if case.when for node in walk(case.when.tree))


def _is_compared_by_order(names: set[str], quantity: Quantity) -> bool:
    """Whether the cases test these names by order, and so are meant to leave no gap.

    Cases that only test for single values, as in `taps == 2`, are not.
    """
    comparisons = (node for node in _conditions_in(quantity) if isinstance(node, Comparison))
    tests = [test for test in comparisons if not names.isdisjoint(test.names_read)]
    return not tests or any(set(test.operators) != {"=="} for test in tests)


def _as_written(term: Expr, low: Cut, high: Cut, quantity: Quantity) -> tuple[Expr, Cut, Cut]:
    """Turn a gap's ratio back, if the solver has made D / d of the author's d / D."""
    numbers = {exact_number(n.value) for n in _conditions_in(quantity) if isinstance(n, Number)}
    if term.is_Mul and low.bound > 0 and low.bound not in numbers and 1 / low.bound in numbers:
        return (
            1 / term,
            Cut(1 / high.bound, not high.is_above),
            Cut(1 / low.bound, not low.is_above),
        )
    return term, low, high


def _stretch(term: Expr, low: Cut, high: Cut, spec: Spec) -> str:
    """Write a gap as an inequality, in the unit of a plain name and otherwise in SI units."""
    unit = spec.named[term.name].unit if term.is_Symbol else None

    def amount(cut: Cut) -> str:
        bound = float(cut.bound)
        return f"{unit.from_si(bound):.10g} {unit.text}".strip() if unit else f"{bound:.10g}"

    in_si = "" if unit else ", in SI units"
    if low.bound == high.bound:
        return f"{term} = {amount(low)}{in_si}"
    above, below = "<" if low.is_above else "<=", "<=" if high.is_above else "<"
    return f"{amount(low)} {above} {term} {below} {amount(high)}{in_si}"
