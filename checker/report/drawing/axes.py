"""An axis of a plot: its ends, its ticks, and where a value falls on it."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from checker.readers.cells.model import Floats
from checker.report.typesetting.rounding import Rounded, magnitude

_PADDING = 0.04
_MOST_TICKS = 7
_RAISED = str.maketrans("−0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Tick:
    """A tick at the share `at` of the axis. One without a label only draws a line of the grid."""

    at: float
    label: str


@dataclass(frozen=True)
class Scale:
    low: float
    high: float
    is_log: bool = False

    @classmethod
    def around(cls, values: Floats, is_log: bool = False) -> Scale:
        """Make a scale that is a little wider than the values."""
        is_log = is_log and bool(values.min() > 0)
        low, high = (
            math.log10(end) if is_log else float(end) for end in (values.min(), values.max())
        )
        span = high - low
        if span <= 1e-9 * abs(high):
            span = 2.5 if is_log else abs(high) / 4 or 25.0
        ends = low - _PADDING * span, high + _PADDING * span
        return cls(10 ** ends[0], 10 ** ends[1], True) if is_log else cls(*ends)

    def share(self, values: Floats) -> Floats:
        """Where the values lie on the scale, from 0 at its low end to 1 at its high end."""
        if self.is_log:
            return np.log(values / self.low) / math.log(self.high / self.low)
        return (values - self.low) / (self.high - self.low)

    def ticks(self) -> tuple[list[Tick], str]:
        """The ticks, and the power of ten that their labels leave out, such as `10⁶`."""
        if self.is_log and self.high / self.low > 12:
            return self._decades(), ""
        step = round_step((self.high - self.low) / _MOST_TICKS)
        counts = range(math.ceil(self.low / step), math.floor(self.high / step) + 1)
        power = magnitude(max(abs(self.low), abs(self.high)))
        exponent = power if power >= 5 or power < -3 else 0
        labels = {n * step: Rounded.of(n * step, magnitude(step), exponent).digits for n in counts}
        return self._placed(labels), _power(exponent) if exponent else ""

    def _decades(self) -> list[Tick]:
        first, last = magnitude(self.low), magnitude(self.high)
        decades = math.log10(self.high / self.low)
        stride = math.ceil(decades / _MOST_TICKS)
        labels = {}
        for power in range(first, last + 1):
            for digit in range(1, 10 if decades < 5 else 2):
                is_named = power % stride == 0 if digit == 1 else digit == 3 and decades < 2.5
                name = _power(power) if digit == 1 else f"{digit}×{_power(power)}"
                if first > -3 and last < 4:
                    name = f"{digit * 10.0**power:g}"
                labels[digit * 10.0**power] = name if is_named else ""
        return self._placed({x: name for x, name in labels.items() if self.low <= x <= self.high})

    def _placed(self, labels: dict[float, str]) -> list[Tick]:
        shares = self.share(np.array(list(labels), float))
        return [Tick(float(at), label) for at, label in zip(shares, labels.values(), strict=True)]


def round_step(least: float) -> float:
    """Round a step up to the next of 1, 2, 5, 10, 20 and so on."""
    decade = 10.0 ** magnitude(least)
    return next(digit * decade for digit in (1, 2, 5, 10) if digit * decade >= least)


def _power(exponent: int) -> str:
    return "10" + str(exponent).replace("-", "−").translate(_RAISED)
