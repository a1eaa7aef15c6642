"""Linear propagation (JCGM 100). A value keeps one signed component for each influence.

Keeping them apart until the end preserves every correlation that shared inputs bring.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from checker.engine.values import student
from checker.engine.values.arrays import Array, Index, Mask, any_row, every_row, spread, take_rows

COVERAGE_FACTOR = 2.0
COVERAGE = math.erf(COVERAGE_FACTOR / math.sqrt(2))
_MOST_DENSE_ROWS = 500


@dataclass(eq=False)
class Influence:
    """A cause of error in the input `name`: one unit variable, or `size` independent ones.

    With `is_unknown` it is no error, but the unit step that finds the slope of a `solve`.
    """

    name: str
    label: str
    size: int = 1
    dof: float = math.inf
    distribution: str = "normal"
    correlations: dict[Influence, float] = field(default_factory=dict, repr=False)
    is_unknown: bool = False


@dataclass(frozen=True, eq=False)
class ErrorTerm:
    """One influence's error, as it reaches the rows of a value.

    Without an `index` it is common to them all. With one, row i feels variable index[i], or,
    once rows have been summed, the blend of variables in row index[i] of the matrix `mixing`.
    """

    influence: Influence
    index: Index | None = None
    mixing: Any = None


Components = Mapping[ErrorTerm, Array]


def combine(terms: Iterable[tuple[Array, Components]]) -> Components:
    """The components of a sum of values, each times its sensitivity."""
    total: dict[ErrorTerm, Array] = {}
    for sensitivity, components in terms:
        is_ordinary = not components or every_row(np.isfinite(sensitivity) & (sensitivity != 0))
        for term, weights in components.items():
            part = sensitivity * weights
            # What is exactly known stays so where the slope is infinite, as for sqrt(0).
            if not is_ordinary and any_row(np.isnan(part)):
                part = np.where((weights == 0) | (sensitivity == 0), 0.0, part)
            total[term] = total[term] + part if term in total else part
    return total


def take(components: Components, index: Index) -> Components:
    def moved(term: ErrorTerm) -> ErrorTerm:
        if term.index is None:
            return term
        return ErrorTerm(term.influence, take_rows(term.index, index), term.mixing)

    return {moved(term): take_rows(weights, index) for term, weights in components.items()}


def sum_groups(components: Components, counted: Mask, member: Index, groups: int) -> Components:
    """The components of the sum, in each group, of the rows that are `counted`."""
    rows = len(member)
    result: dict[ErrorTerm, Array] = {}
    mixings: dict[Influence, Any] = {}
    for term, weights in components.items():
        kept = spread(weights, rows)[counted]
        if term.index is None:
            result[term] = np.bincount(member[counted], kept, groups)
            continue
        influence, mixing = term.influence, term.mixing
        width = influence.size if mixing is None else mixing.shape[0]
        cells = (member[counted], spread(term.index, rows)[counted])
        # If each group feels one variable, such as a mean, a matrix would repeat it for them all.
        if groups > _MOST_DENSE_ROWS and (index := _one_for_each(*cells, groups)) is not None:
            result[ErrorTerm(influence, index, mixing)] = np.bincount(cells[0], kept, groups)
            continue
        step = _matrix(kept, cells, (groups, width), max(rows, influence.size))
        step = step if mixing is None else step @ mixing
        mixings[influence] = mixings[influence] + step if influence in mixings else step
    for influence, mixing in mixings.items():
        result[ErrorTerm(influence, np.arange(groups), mixing)] = np.ones(groups)
    return result


def _one_for_each(member: Index, index: Index, groups: int) -> Index | None:
    """Each group's index, if all of its rows have the same."""
    own = np.zeros(groups, np.intp)
    own[member] = index
    return own if np.array_equal(own[member], index) else None


def _matrix(entries: Array, cells: tuple[Index, Index], shape: tuple[int, int], rows: int) -> Any:
    """Build a matrix from its cells, which is sparse only for a long table.

    Importing scipy takes longer than a short table's sums.
    """
    if rows > _MOST_DENSE_ROWS:
        from scipy.sparse import csr_array

        return csr_array((entries, cells), shape=shape)
    matrix = np.zeros(shape)
    np.add.at(matrix, cells, entries)
    return matrix


def variances(components: Components) -> dict[Influence, Array]:
    """Each influence's share of the variance, before any stated correlation."""
    terms: dict[Influence, list[ErrorTerm]] = defaultdict(list)
    for term in components:
        terms[term.influence].append(term)
    return {influence: _variance(own, components) for influence, own in terms.items()}


def _variance(terms: Sequence[ErrorTerm], components: Components) -> Array:
    if len(terms) == 1 and terms[0].index is None:
        return np.square(components[terms[0]])
    shares = (components[a] * components[b] * _overlap(a, b) for a in terms for b in terms)
    return np.asarray(np.maximum(sum(shares), 0.0))


def _overlap(a: ErrorTerm, b: ErrorTerm) -> Any:
    """The covariance, row by row, of what two terms of one influence carry."""
    if a.index is None or b.index is None:
        return 1.0
    i, j = np.broadcast_arrays(a.index, b.index)
    if a.mixing is None:
        return i == j if b.mixing is None else _overlap(b, a)
    covariance = a.mixing if b.mixing is None else a.mixing @ b.mixing.T
    covariance = covariance if isinstance(covariance, np.ndarray) else covariance.tocsr()
    return covariance[i.copy(), j.copy()]


def standard(components: Components) -> Array:
    """The combined standard uncertainty."""
    total = sum(variances(components).values(), np.zeros(1))
    common = {c.influence: weights for c, weights in components.items() if c.index is None}
    for influence, weights in common.items():
        for other, correlation in influence.correlations.items():
            total = total + correlation * weights * common.get(other, 0.0)
    return np.asarray(np.sqrt(np.maximum(total, 0.0)))


def degrees_of_freedom(components: Components) -> Array | None:
    """The effective degrees of freedom by Welch–Satterthwaite, or None if all are infinite."""
    if all(math.isinf(term.influence.dof) for term in components):
        return None
    weight = sum(share**2 / influence.dof for influence, share in variances(components).items())
    return np.where(weight > 0, standard(components) ** 4 / weight, np.inf)


def coverage_factor(components: Components) -> Array:
    """2, or Student's factor for the same coverage of 95.45 %."""
    dof = degrees_of_freedom(components)
    if dof is None:
        return np.array([COVERAGE_FACTOR])
    return np.where(
        np.isinf(dof), COVERAGE_FACTOR, student.quantile(np.array([(1 + COVERAGE) / 2]), dof)
    )


def expanded(components: Components) -> Array:
    return np.asarray(coverage_factor(components) * standard(components))


def chance_below_zero(value: Array, components: Components) -> Array:
    """The probability that the true value is negative, by the normal or Student's distribution."""
    scaled, dof = -value / standard(components), degrees_of_freedom(components)
    if dof is None:
        return np.asarray(np.vectorize(math.erfc)(-scaled / math.sqrt(2)) / 2)
    return student.below(scaled, dof)
