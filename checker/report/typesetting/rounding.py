"""Rounding for display. A `place` is the power of ten of the last digit shown."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from decimal import Decimal

DIGITS = 6
_MOST_EXACT_DIGITS = 8
# The engine takes values as equal within 10⁻¹², so no more digits can mean anything.
_MEANINGFUL_DIGITS = 13
_MOST_ZEROS = 4
_GROUP = "\N{THIN SPACE}"
_THOUSANDS, _THREES = re.compile(r"(?<=\d)(?=(?:\d{3})+$)"), re.compile(".{1,3}")


def magnitude(number: float) -> int:
    """The power of ten of the first digit."""
    return int(f"{number:.11e}".partition("e")[2] or 0)


def exact_place(number: float) -> int | None:
    """The last decimal place of a short number such as 3.4544, or None for a long one.

    The noise that a change of unit leaves in the last digits is ignored.
    """
    digits, _, power = f"{abs(number):.12e}".partition("e")
    decimals = len(digits[2:].rstrip("0"))
    return int(power or 0) - decimals if decimals < _MOST_EXACT_DIGITS else None


def natural_place(numbers: Sequence[float], digits: int = DIGITS) -> int:
    """Choose one decimal place for all the numbers.

    It is where the longest ends if all are short, and otherwise after `digits` digits.
    """
    places = [exact_place(number) for number in numbers if number]
    if None not in places:
        return min((place for place in places if place is not None), default=0)
    return magnitude(max(map(abs, numbers))) - digits + 1


def uncertainty_place(uncertainty: float) -> int:
    """The decimal place that leaves two significant digits, as JCGM 100, 7.2.6 advises."""
    return magnitude(float(f"{uncertainty:.1e}")) - 1


def place_apart(place: int, pairs: Iterable[tuple[float, float]]) -> int:
    """Refine the decimal `place` until the unequal numbers of each pair print differently."""
    apart = [(a, b) for a, b in pairs if abs(a - b) > 1e-12 * max(abs(a), abs(b))]
    while any(round(a, -place) == round(b, -place) for a, b in apart):
        place -= 1
    return place


def exponent_for(size: float, place: int) -> int:
    """The power of ten with which to write numbers of this size, or 0 for none."""
    power = magnitude(size)
    return power if power >= 6 or power < -4 or (power == 5 and place > 3) else 0


@dataclass(frozen=True)
class Rounded:
    """A rounded number: `digits` × 10^`exponent`, with a true minus and digits in threes.

    So many `zeros` at the end of a whole number only fill the places of digits rounded off.
    """

    digits: str
    exponent: int
    zeros: int = 0

    @classmethod
    def of(cls, number: float, place: int | None = None, exponent: int | None = None) -> Rounded:
        place = natural_place([number]) if place is None else place
        if abs(number) > 10.0 ** min(place + _MEANINGFUL_DIGITS, 300) or not number:
            place = max(place, magnitude(number) - _MEANINGFUL_DIGITS - 1)
        if exponent is None:
            exponent = exponent_for(size, place) if (size := round(number, -place)) else 0
        if 0 < place <= _MOST_ZEROS and not exponent and (whole := round(number, -place)) != number:
            return cls(_grouped(f"{whole:z.0f}").replace("-", "−"), 0, place)
        scaled = Decimal(number).scaleb(-exponent) if exponent else number
        digits = f"{scaled:z.{max(0, exponent - place)}f}"
        return cls(_grouped(digits).replace("-", "−"), exponent)

    @property
    def power(self) -> str:
        return str(self.exponent).replace("-", "−")

    def __html__(self) -> str:
        return f"{self.digits} × 10<sup>{self.power}</sup>" if self.exponent else self.digits

    def __str__(self) -> str:
        digits = self.digits.replace(_GROUP, "").replace("−", "-")
        return f"{digits}e{self.exponent}" if self.exponent else digits


def _grouped(digits: str) -> str:
    """Group digits in threes. Four digits stay together, as in the SI Brochure, 5.4.4."""
    if len(digits) < 5:
        return digits
    whole, point, decimals = digits.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = _THOUSANDS.sub(_GROUP, whole)
    if len(decimals) > 4:
        decimals = _GROUP.join(_THREES.findall(decimals))
    return whole + point + decimals
