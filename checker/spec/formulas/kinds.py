"""The kind of a formula's value, and the rules by which dimensions and temperatures combine."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, get_args

from checker.errors import InputError
from checker.units import DIMENSIONLESS, TEMPERATURE, Dimension, Unit

Temperature = Literal["reading", "interval", "absolute"]

_SUREST_FIRST: tuple[Temperature, ...] = get_args(Temperature)
_INTERVAL_REMEDY = (
    "Write a temperature difference in delta_degC, delta_degF or K, "
    "and mark such an input `difference: true`."
)
_TYPE_WORDS = {"truth": "a condition", "text": "text", "points": "a scan", "trace": "a trace"}


@dataclass(frozen=True)
class Kind:
    """`constant` is the value of a formula of literals alone.

    A temperature is a `reading` on a scale with an offset zero, an `absolute` one in K or °R, or
    an `interval`. Mixing the first and the last would be wrong by 273 K, so it is refused.
    """

    type: str = "number"
    dimension: Dimension = DIMENSIONLESS
    temperature: Temperature | None = None
    constant: float | None = None
    choices: tuple[str, ...] = ()

    @classmethod
    def in_unit(cls, unit: Unit) -> Kind:
        if unit.dimension != TEMPERATURE:
            return cls(dimension=unit.dimension)
        if unit.difference:
            return cls(dimension=TEMPERATURE, temperature="interval")
        return cls(dimension=TEMPERATURE, temperature="reading" if unit.offset else "absolute")

    @property
    def is_bare_zero(self) -> bool:
        return self.constant == 0 and self.dimension == DIMENSIONLESS

    def __str__(self) -> str:
        return _TYPE_WORDS.get(self.type) or str(self.dimension)


PLAIN = Kind()
TRUTH = Kind("truth")


def demand(kind: Kind, wanted: str, role: str) -> None:
    if kind.type != wanted:
        words = _TYPE_WORDS.get(wanted, "a number")
        remedy = "Write a comparison, such as x <= 1." if wanted == "truth" else "Check the names."
        raise InputError(f"{role} must be {words}, but is {kind}.", remedy)


def common(kinds: Sequence[Kind], verb: str) -> Kind:
    """The kind of values that must be alike, such as the sides of a comparison."""
    telling = [kind for kind in kinds if not kind.is_bare_zero] or [PLAIN]
    first = telling[0]
    for other in kinds:
        fits = other.dimension == first.dimension or other.is_bare_zero
        if other.type != first.type or not fits:
            raise InputError(
                f"Cannot {verb} {first} and {other}.",
                "Check the names, and give each number its unit, as in 3 [mm].",
            )
    temperatures = {kind.temperature for kind in kinds} - {None}
    if "reading" in temperatures and ("interval" in temperatures or len(telling) < len(kinds)):
        raise InputError(f"Cannot {verb} a temperature and a difference.", _INTERVAL_REMEDY)
    temperature = next((t for t in _SUREST_FIRST if t in temperatures), None)
    choices = [c for kind in kinds for c in kind.choices] if all(k.choices for k in kinds) else []
    return Kind(first.type, first.dimension, temperature, choices=tuple(dict.fromkeys(choices)))


def _sum(left: Kind, right: Kind, sign: str) -> Kind:
    verb = "add" if sign == "+" else "subtract"
    result = common([replace(kind, temperature=None) for kind in (left, right)], verb)
    points = [kind for kind in (left, right) if kind.temperature in ("reading", "absolute")]
    if len(points) == 2 and sign == "-":
        return replace(result, temperature="interval")
    if len(points) == 2:
        if any(_is_literal_reading(kind) for kind in points):
            raise InputError(
                "This adds two temperatures, but only a difference can be added to one.",
                _INTERVAL_REMEDY,
            )
        return result
    if sign == "-" and left.temperature == "interval" and right.temperature == "reading":
        raise InputError(
            "This subtracts a temperature from a temperature difference.", _INTERVAL_REMEDY
        )
    temperature = points[0].temperature if points else left.temperature or right.temperature
    return replace(result, temperature=temperature)


def _product(left: Kind, right: Kind, sign: str) -> Kind:
    if _is_literal_reading(left) or _is_literal_reading(right):
        raise InputError(
            "A number in °C or °F cannot be a factor, since its scale does not start at absolute "
            "zero.",
            _INTERVAL_REMEDY,
        )
    dimension = left.dimension * right.dimension ** (1 if sign == "*" else -1)
    is_interval = dimension == TEMPERATURE and "interval" in (left.temperature, right.temperature)
    return Kind(dimension=dimension, temperature="interval" if is_interval else None)


def _power(base: Kind, exponent: Kind, _: str) -> Kind:
    if exponent.dimension != DIMENSIONLESS:
        raise InputError(f"An exponent cannot be {exponent}.", "Divide it by its unit.")
    if base.dimension == DIMENSIONLESS:
        return PLAIN
    if exponent.constant is None or abs(exponent.constant) > 100:
        raise InputError(
            f"The base is {base}, so the exponent must be a small fixed number.",
            "Divide the base by its unit, as in (d / 1 [mm])^n.",
        )
    dimension = base.dimension**exponent.constant
    is_interval = dimension == TEMPERATURE and base.temperature == "interval"
    return Kind(dimension=dimension, temperature="interval" if is_interval else None)


def _is_literal_reading(kind: Kind) -> bool:
    return kind.temperature == "reading" and kind.constant is not None


_RULES: dict[str, tuple[Callable[[Kind, Kind, str], Kind], Callable[[float, float], float]]] = {
    "+": (_sum, operator.add),
    "-": (_sum, operator.sub),
    "*": (_product, operator.mul),
    "/": (_product, operator.truediv),
    "^": (_power, math.pow),
}


def arithmetic(left: Kind, right: Kind, sign: str) -> Kind:
    for kind in (left, right):
        demand(kind, "number", f"Each side of {sign}")
    rule, calculate = _RULES[sign]
    result = rule(left, right, sign)
    if left.constant is None or right.constant is None:
        return result
    try:
        return with_constant(result, calculate(left.constant, right.constant))
    except (ArithmeticError, ValueError):
        return with_constant(result, math.nan)


def with_constant(kind: Kind, constant: float) -> Kind:
    if not math.isfinite(constant):
        raise InputError(
            "This constant is too large, or has no value.",
            "Look for a division by zero, or the root or logarithm of a negative number.",
        )
    return replace(kind, constant=constant)
