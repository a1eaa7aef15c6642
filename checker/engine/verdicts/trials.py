"""A scope in which every value has an axis of random trials before its rows (JCGM 101).

Operators are not run again, and an equation's own error has no input to vary: such results vary
by their linear components.
"""

from __future__ import annotations

import gc
import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cached_property

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.stated_uncertainty import correlation_matrix
from checker.engine.values.arrays import Array, Mask, spread
from checker.engine.values.row_sets import RowSet
from checker.engine.values.uncertainty import Influence
from checker.engine.values.value import Value
from checker.spec.dependencies import behind
from checker.spec.model import Criterion, Quantity

FEWEST_TRIALS = 1000
MOST_NUMBERS = 2_000_000  # Trials times rows, which bounds the memory that one quantity takes.
# A scope keeps every step of its formulas, so a long table's trials are judged in batches.
_NUMBERS_AT_ONCE = 160_000


def affordable(linear: Scope, trials: int) -> int:
    """The number of trials, reduced if need be to keep within the limit on memory."""
    return min(trials, MOST_NUMBERS // _most_rows(linear))


def _most_rows(linear: Scope) -> int:
    return max((linear.value(name).data.size for name in linear.spec.named), default=1)


class Trials:
    """So many seeded draws of every influence, and the scopes that they make."""

    def __init__(self, linear: Scope, count: int, seed: int) -> None:
        self.count, self._linear = count, linear
        own = (q for q in linear.spec.quantities.values() if _is_linearised(q, linear))
        self._linearised = {quantity.name: linear.value(quantity.name) for quantity in own}
        self._draws = _draw(
            [*linear.given.values.values(), *self._linearised.values()], count, seed
        )

    @cached_property
    def scope(self) -> Scope:
        """All the trials at once. It keeps each value that it is asked for."""
        return self._scope_of(slice(None))

    def _scope_of(self, trials: slice) -> Scope:
        linear, draws = self._linear, {one: drawn[trials] for one, drawn in self._draws.items()}
        given = {name: _varied(value, draws) for name, value in linear.given.values.items()}
        fixed = {name: _varied(value, draws) for name, value in self._linearised.items()}
        return Scope(linear.spec, replace(linear.given, values=given), fixed, propagate=False)

    def share_conforming(self, criterion: Criterion, row_set: RowSet | None, rows: Mask) -> float:
        """The share of the trials in which all of these rows meet the requirement."""
        batch = _NUMBERS_AT_ONCE // _most_rows(self._linear)
        if batch >= self.count or "scope" in vars(self):
            return _share_conforming(criterion, self.scope, row_set, rows)
        total = 0.0
        for start in range(0, self.count, batch):
            scope = self._scope_of(slice(start, start + batch))
            total += min(batch, self.count - start) * _share_conforming(
                criterion, scope, row_set, rows
            )
            del scope
            gc.collect(1)  # A scope and its children refer to each other.
        return total / self.count


def _is_linearised(quantity: Quantity, linear: Scope) -> bool:
    """Whether a quantity is varied by its linear components, and not worked out in each trial."""
    name, spec = quantity.name, linear.spec
    if quantity.measure or name in linear.restated or name in linear.fixed:
        return True
    if any(term.influence.name in linear.own_errors for term in linear.value(name).components):
        return True
    trees = [formula.tree for formula in quantity.formulas()]
    if any(call.function == "uncertainty" for tree in trees for call in tree.calls):
        return True
    # A substitution or a root may call an operator again, once for every trial.
    changed = {own for tree in trees for own in tree.names_set}
    changed |= {name} if quantity.solve else set()
    operated = behind(spec.quantities, [name]).intersection(spec.measured) if changed else ()
    return any(not changed.isdisjoint(spec.reach[own]) for own in operated)


def _share_conforming(
    criterion: Criterion, trials: Scope, row_set: RowSet | None, rows: Mask
) -> float:
    holds = trials.evaluator(criterion)(criterion.require.tree).on(row_set)
    conforms = spread((holds.data == 1) | ~holds.kept, len(rows))
    return float(np.mean(conforms[..., rows].all(axis=-1)))


def _draw(values: Iterable[Value], trials: int, seed: int) -> dict[Influence, Array]:
    """Draw each influence's unit errors, from its distribution and with its correlations."""
    generator = np.random.default_rng(seed)
    draws = {}
    for influence in dict.fromkeys(c.influence for value in values for c in value.components):
        shape = (trials, influence.size)
        if influence.distribution == "rectangular":
            draws[influence] = generator.uniform(-math.sqrt(3), math.sqrt(3), shape)
        elif math.isfinite(influence.dof):
            draws[influence] = generator.standard_t(influence.dof, shape)
        else:
            draws[influence] = generator.standard_normal(shape)
    if joined := [influence for influence in draws if influence.correlations]:
        sizes, axes = np.linalg.eigh(correlation_matrix(joined))
        root = axes * np.sqrt(np.maximum(sizes, 0)) @ axes.T
        mixed = np.hstack([draws[influence] for influence in joined]) @ root
        draws |= {influence: mixed[:, [i]] for i, influence in enumerate(joined)}
    return draws


def _varied(value: Value, draws: Mapping[Influence, Array]) -> Value:
    """The value with the drawn errors added, which gives it an axis of trials."""
    data = value.data
    for term, weights in value.components.items():
        errors = draws[term.influence]
        if term.mixing is not None:
            errors = (term.mixing @ errors.T).T
        data = data + weights * (errors if term.index is None else errors[:, term.index])
    return replace(value, data=data, components={}, bulk=None)
