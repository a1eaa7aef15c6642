"""The small bar that shows where a value lies in its tolerance."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

# Positions are in hundredths of the bar's length.
_LOW, _HIGH, _EDGE = 22.0, 78.0, 4.0
_LOGARITHMIC_FROM = 20


@dataclass(frozen=True)
class Gauge:
    """The bar that shows a value within its tolerance.

    The tolerance runs from `start` to `end`. `beyond` is ±1 for a value that is off the bar.
    """

    start: float
    end: float
    limits: tuple[float, ...]
    value: float
    spread: tuple[float, float] | None
    beyond: int


def gauge(value: float, width: float, low: float | None, high: float | None) -> Gauge | None:
    """Lay out the bar for a value and its limits. `width` is the expanded uncertainty, or 0."""
    scale = _scale(value, width, low, high)
    if scale is None:
        return None

    def position(x: float, edge: float = 0.0) -> float:
        return round(min(max(scale(x), edge), 100 - edge), 1)

    start = position(low) if low is not None else 0.0
    end = position(high) if high is not None else 100.0
    limits = tuple(position(limit) for limit in (low, high) if limit is not None)
    spread = (position(value - width), position(value + width)) if width else None
    beyond = (scale(value) > 100) - (scale(value) < 0)
    return Gauge(start, end, limits, position(value, _EDGE), spread, beyond)


def _scale(
    value: float, width: float, low: float | None, high: float | None
) -> Callable[[float], float] | None:
    if low is not None and high is not None:
        if high <= low:
            return None
        if low > 0 and high / low > _LOGARITHMIC_FROM:
            ratio = _through(0, _LOW, math.log(high / low), _HIGH)
            return lambda x: ratio(math.log(x / low)) if x > 0 else -1
        return _through(low, _LOW, high, _HIGH)
    limit = high if low is None else low
    if limit is None:
        return None
    # With one limit, the bar's inner end stands for a distance as large as the limit itself.
    reach = abs(limit) or 1.5 * (abs(value) + width) or 1
    if low is None:
        return _through(limit - reach, _EDGE, limit, _HIGH)
    return _through(limit, _LOW, limit + reach, 100 - _EDGE)


def _through(a: float, at_a: float, b: float, at_b: float) -> Callable[[float], float]:
    return lambda x: at_a + (x - a) / (b - a) * (at_b - at_a)
