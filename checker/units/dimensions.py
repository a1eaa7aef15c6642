"""Physical dimensions. An angle has one of its own, so that a bare 4 is never 4 radians."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

BASE_UNITS = {
    "mass": "kg",
    "length": "m",
    "time": "s",
    "temperature": "K",
    "amount": "mol",
    "angle": "rad",
}

# Whole exponents are kept as int, since a Fraction is many times slower to add and to compare.
Exponent = int | Fraction


@dataclass(frozen=True)
class Dimension:
    """The exponent of each base dimension, in the order of BASE_UNITS."""

    exponents: tuple[Exponent, ...]

    @classmethod
    def of(cls, **exponents: float) -> Dimension:
        return cls(tuple(_exponent(exponents.get(base, 0)) for base in BASE_UNITS))

    def __mul__(self, other: Dimension) -> Dimension:
        return Dimension(tuple(a + b for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: Dimension) -> Dimension:
        return self * other**-1

    def __pow__(self, power: float) -> Dimension:
        return Dimension(tuple(_exponent(float(e) * power) for e in self.exponents))

    @cached_property
    def si_unit(self) -> str:
        """The coherent SI unit, as the record writes it."""
        if self in _NAMED:
            return _NAMED[self][1]
        powers = list(zip(BASE_UNITS.values(), self.exponents, strict=True))
        above = "*".join(_power(unit, e) for unit, e in powers if e > 0) or "1"
        return above + "".join(f"/{_power(unit, -e)}" for unit, e in powers if e < 0)

    def __str__(self) -> str:
        return _NAMED[self][0] if self in _NAMED else f"a quantity in {self.si_unit}"


def _exponent(exponent: float) -> Exponent:
    return int(exponent) if exponent % 1 == 0 else Fraction(exponent).limit_denominator(1000)


def _power(unit: str, exponent: Exponent) -> str:
    return unit if exponent == 1 else f"{unit}^{float(exponent):g}"


DIMENSIONLESS = Dimension.of()
LENGTH = Dimension.of(length=1)
ANGLE = Dimension.of(angle=1)
TEMPERATURE = Dimension.of(temperature=1)
PRESSURE = Dimension.of(mass=1, length=-1, time=-2)
MASS_FLOW = Dimension.of(mass=1, time=-1)
VOLUME_FLOW = Dimension.of(length=3, time=-1)

_NAMED = {
    DIMENSIONLESS: ("a plain number", ""),
    LENGTH: ("a length", "m"),
    ANGLE: ("an angle", "rad"),
    TEMPERATURE: ("a temperature", "K"),
    PRESSURE: ("a pressure", "Pa"),
    Dimension.of(length=2): ("an area", "m^2"),
    Dimension.of(length=3): ("a volume", "m^3"),
    Dimension.of(mass=1): ("a mass", "kg"),
    Dimension.of(time=1): ("a time", "s"),
    Dimension.of(length=1, time=-1): ("a speed", "m/s"),
    Dimension.of(mass=1, length=-3): ("a density", "kg/m^3"),
    MASS_FLOW: ("a mass flow", "kg/s"),
    VOLUME_FLOW: ("a volume flow", "m^3/s"),
    Dimension.of(amount=1, time=-1): ("a molar flow", "mol/s"),
    Dimension.of(mass=1, amount=-1): ("a molar mass", "kg/mol"),
    Dimension.of(mass=1, length=-1, time=-1): ("a dynamic viscosity", "Pa*s"),
    Dimension.of(length=2, time=-1): ("a kinematic viscosity", "m^2/s"),
    Dimension.of(temperature=-1): ("an expansion coefficient", "1/K"),
    Dimension.of(mass=1, length=2, time=-2, temperature=-1, amount=-1): (
        "a molar gas constant",
        "J/(mol*K)",
    ),
}
