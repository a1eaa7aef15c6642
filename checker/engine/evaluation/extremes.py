"""min and max, and their uncertainty where a less certain value could be the true extreme.

To first order only the extreme value's own uncertainty counts, and such a rival would pass unseen.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import reduce

import numpy as np

from checker.engine.values.arrays import Array, Mask
from checker.engine.values.logic import RELATIVE_TOLERANCE
from checker.engine.values.uncertainty import (
    COVERAGE_FACTOR,
    ErrorTerm,
    Influence,
    expanded,
    standard,
    variances,
)
from checker.engine.values.value import Value, aligned, calculated, merged


def extreme(function: str, operands: Sequence[Value]) -> Value:
    """The least or the greatest of several values, row by row."""
    best, *others = operands = aligned(operands)
    for other in others:
        wins: Mask = other.data > best.data if function == "max" else other.data < best.data
        best = merged([(wins, other)], best)
    result = replace(calculated(best.data, operands), components=best.components, bulk=best.bulk)
    if any(operand.bounds for operand in operands):
        step = np.maximum if function == "max" else np.minimum
        low, high = (reduce(step, ends) for ends in zip(*(o.ends for o in operands), strict=True))
        return among_bounds(result, low, high, operands)
    if not any(operand.components for operand in operands):
        return result
    furthest = reduce(np.fmax, (reach(function, operand) for operand in operands))
    return widened(function, result, operands, furthest)


def among_bounds(extreme: Value, low: Array, high: Array, rivals: Sequence[Value]) -> Value:
    """The least or the greatest of values of which some are bounds, from the ends of its range.

    It is not known which of them is the extreme, and so neither is its uncertainty.
    """
    if names := [term.influence.name for rival in rivals for term in rival.components]:
        unknown = {ErrorTerm(Influence(names[0], names[0])): np.array([np.nan])}
        return replace(extreme, components=unknown).between(low, high)
    data = np.where(low == high, low, extreme.data)
    return replace(extreme, data=data, bulk=None).between(low, high).settled()


def reach(function: str, value: Value) -> Array:
    """The outer end of the value's interval, negated for `min` so that further is greater."""
    sign = 1 if function == "max" else -1
    return np.asarray(sign * value.data + expanded(value.components))


def widened(function: str, extreme: Value, rivals: Sequence[Value], furthest: Array) -> Value:
    """Widen the extreme's uncertainty until its interval covers that of every rival.

    `furthest` is the greatest `reach` among them. The shortfall becomes one more component.
    """
    is_short = furthest - reach(function, extreme) > RELATIVE_TOLERANCE * np.abs(furthest)
    if not is_short.any():
        return extreme
    shares = [share for rival in rivals for share in variances(rival.components).items()]
    if any(influence.is_unknown for influence, _ in shares):
        return extreme
    name = max(shares, key=lambda share: np.nan_to_num(share[1]).max())[0].name
    label = f"{name}, in a value that could be the {'greatest' if function == 'max' else 'least'}"
    needed = (furthest - reach(function, extreme.without_uncertainty())) / COVERAGE_FACTOR
    extra = np.sqrt(np.where(is_short, needed**2 - standard(extreme.components) ** 2, 0.0))
    return replace(
        extreme, components={**extreme.components, ErrorTerm(Influence(name, label)): extra}
    )
