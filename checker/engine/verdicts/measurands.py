"""Whether a tested value states the uncertainty that matters to it.

An uncertainty of the throat diameter says little of a coefficient whose flow has none, and one
that is common to four readings says nothing of their spread.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.values.arrays import Array
from checker.engine.values.uncertainty import ErrorTerm, Influence, standard, variances
from checker.engine.values.value import Value
from checker.engine.verdicts.comparisons import Check

# Inputs that move the result this nearly alike count as equals, and the first written leads.
_ALIKE = 2 / 3
# Readings that vary from row to row lead, unless they move the result less than this share.
_NEGLIGIBLE = 0.01
# A common error has cancelled if it leaves less than this share of what a random one would.
_CANCELLED = 0.05
# That does not matter this many standard uncertainties from the limit, were all of it random.
_CLEAR = 4


def sensitivity_scope(scope: Scope) -> Scope:
    """A scope in which each measured input is uncertain by its own size, row by row.

    A component there is thus how far the result moves for a given share of that input.
    """

    def probed(name: str, value: Value) -> Value:
        rows = value.data.size
        term = ErrorTerm(Influence(name, name, rows), np.arange(rows) if rows > 1 else None)
        return replace(value, components={term: _size(name, value, scope)})

    given = {
        name: probed(name, value) if _is_reading(name, value, scope) else value
        for name, value in scope.given.values.items()
    }
    fixed = {n: scope.value(n).without_uncertainty() for n in scope.spec.measured}
    fixed = {name: value for name, value in fixed.items() if name not in given}
    fixed |= {name: given[name] for name in scope.fixed if name in given}
    fixed |= {name: probed(name, scope.value(name)) for name in scope.restated}
    return Scope(scope.spec, replace(scope.given, values=given, is_uncertain=True), fixed)


def lacking(check: Check, probe: Callable[[], Value], scope: Scope) -> frozenset[str]:
    """The inputs that need an uncertainty. `probe` gives the value in the sensitivity scope."""
    value = check.values[check.measured_side]
    if not value.components:
        return value.unstated
    stated = {term.influence.name for term in value.components}
    unknown = {
        t.influence.name
        for t, w in value.components.items()
        if (np.isnan(w) & ~value.unknown).any()
    }
    if equations := unknown & scope.lacks_for_own_error.keys():
        return frozenset(equations)
    if scans := {n for n in stated | value.unstated if scope.spec.named[n].unit is None}:
        return frozenset(scans - stated)
    common = {name for name in stated if _is_common_to_rows(scope.given.values.get(name))}
    if not (value.unstated or common):
        return frozenset()
    shifts = {name: s for name, s in _contributions(probe()).items() if name in scope.given.values}
    if not shifts:
        return frozenset()
    leading = _leading(shifts, scope)
    if leading in common:
        own = scope.given.values[leading]
        relative = standard(own.components) / _size(leading, own, scope)
        if_random = shifts[leading] * float(
            np.max(relative, where=np.isfinite(relative), initial=0)
        )
        margins = [np.abs(link.margin.data) for link in check.links]
        is_clear = bool(margins) and not any((m < _CLEAR * if_random).any() for m in margins)
        is_lacking = _contributions(value)[leading] < _CANCELLED * if_random and not is_clear
    else:
        is_lacking = leading not in stated
    return frozenset([leading] if is_lacking else [])


def _leading(shifts: dict[str, float], scope: Scope) -> str:
    """The input that moves the result most. A column of readings goes before single values."""
    greatest = max(shifts.values())
    columns = {
        name: shift
        for name, shift in shifts.items()
        if scope.given.values[name].row_set and shift > _NEGLIGIBLE * greatest
    }
    rivals = columns or shifts
    return next(name for name, s in rivals.items() if s >= _ALIKE * max(rivals.values()))


def _contributions(value: Value) -> dict[str, float]:
    """Each input's standard uncertainty in the value, in the row where that is greatest."""
    totals: dict[str, Array] = {}
    for influence, variance in variances(value.components).items():
        totals[influence.name] = totals.get(influence.name, 0.0) + variance
    return {
        name: float(np.sqrt(np.where(value.unknown, 0, np.nan_to_num(total)).max()))
        for name, total in totals.items()
    }


def _is_reading(name: str, value: Value, scope: Scope) -> bool:
    return bool(scope.spec.named[name].unit and (value.components or value.unstated))


def _is_common_to_rows(value: Value | None) -> bool:
    return bool(value and value.row_set and all(term.index is None for term in value.components))


def _size(name: str, value: Value, scope: Scope) -> Array:
    """A value's size from the zero of its own scale, so that 20 °C counts as 20 K, not 293 K."""
    unit = scope.spec.named[name].unit
    return np.abs(np.nan_to_num(value.data - (unit.offset if unit else 0.0)))
