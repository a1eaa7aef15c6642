"""A number with its unit, checked against the unit that was expected."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from checker.errors import InputError, listing, quote
from checker.units.dimensions import DIMENSIONLESS, LENGTH
from checker.units.numbers import last_digit, parse_number
from checker.units.readings import refuse_fraction_of, split_fraction
from checker.units.registry import Unit, parse_measured_unit

_NUMBER_THEN_UNIT = re.compile(
    r"([+\-−–]?[.,]?\d(?:[\d.,'’]|\s(?=\d{3}(?!\d)))*(?:[eEdD][+\-−]?\d+)?)\s*(.*)", re.DOTALL
)
_WITH_LOOKALIKES = re.compile(r"([+-]?(?=[OoIl.,]*\d)[\dOoIl.,]+)")


def split_value(text: str, default_unit: str = "") -> tuple[float, Unit]:
    """Read `0.136 in`, `1/8 in`, `3,4544mm` or `20 [degC]` as a number and its unit."""
    refuse_letters_for_digits(text)
    if fraction := split_fraction(text):
        unit = _unit_in(fraction[1], default_unit)
        refuse_fraction_of(unit, text)
        return fraction[0], unit
    match = _NUMBER_THEN_UNIT.fullmatch(text.strip())
    # A second number is no unit: `5 1` must not pass as 5, nor `1.5/4 in` as 1.5 per something.
    if not match or re.match(r"/? *(?!1/\D)\d", match[2]):
        raise InputError(
            f"{quote(text)} is not a number with a unit.", "Write it like 12.5 mm or 1.4."
        )
    unit = _unit_in(match[2], default_unit)
    return parse_number(match[1]), unit


def refuse_letters_for_digits(text: str) -> None:
    """Name the slip in `1OO` or `l0.5 mm`, which would otherwise pass for an unknown unit."""
    found = _WITH_LOOKALIKES.match(text.strip())
    letters = sorted(set(found[1]) & set("OoIl")) if found else []
    if found and letters and not _is_a_unit(text.strip().lstrip("+-0123456789.,")):
        meant = found[1].translate(str.maketrans("OoIl", "0011")) + text.strip()[found.end() :]
        which = "letters" if letters[1:] else "letter"
        raise InputError(
            f"{quote(text)} has the {which} {listing(letters)} in place of a digit.",
            f"Did you mean {quote(meant)}?",
        )


def _is_a_unit(text: str) -> bool:
    try:
        return bool(parse_measured_unit(text))
    except InputError:
        return False


def _unit_in(text: str, default: str) -> Unit:
    unit = parse_measured_unit(text.removeprefix("[").removesuffix("]"))
    return parse_measured_unit(default) if default and not unit.text else unit


def written_step(text: str) -> float:
    """One step in the last digit of a value such as `0.605 mm`, in the unit it is written in."""
    match = _NUMBER_THEN_UNIT.fullmatch(text.strip())
    is_decimal = match and not split_fraction(text)
    return last_digit(match[1], parse_number(match[1])) if match and is_decimal else math.nan


def fit_unit(
    given: Unit,
    expected: Unit,
    name: str,
    atmosphere: float | None = None,
    density: float | None = None,
) -> Unit:
    """The unit that turns numbers written in `given` into SI values of `name`.

    It refuses another dimension, gives a gauge pressure its atmosphere (in Pa), and takes the
    zero off a temperature scale where a difference is expected. A standard volume gets the
    gas's `density` at its reference conditions.
    """
    if given.standard:
        given = _as_mass_flow(given, expected, name, density)
    if given.dimension != expected.dimension:
        if not given.text:
            raise InputError(
                f"{name} is {expected.dimension} and has no unit.",
                f"State its unit, such as {expected.text}. A unit is never guessed.",
            )
        raise InputError(
            f"{name} is {expected.dimension}, but {given.text} measures {given.dimension}.",
            f"Give it in a unit such as {expected.text}." if expected.text else "Drop the unit.",
        )
    if expected.dimension == DIMENSIONLESS and expected.scale != 1 and not given.text:
        raise InputError(
            f"{name} has no unit, so it could be a fraction or in {expected.text}.",
            f"State its unit, such as {expected.text}.",
        )
    if expected.difference:
        return given.as_difference()
    if given.difference:
        raise InputError(
            f"{name} is an absolute value, but {given.text} measures a difference.",
            f"If {name} is a difference, add `difference: true` to its entry in the spec. If not, "
            f"check that this is the right value, and give it in a unit such as {expected.text}.",
        )
    if given.gauge:
        if atmosphere is None:
            raise InputError(
                f"{name} is in {given.text}, a gauge pressure, and the atmosphere is not known.",
                "Add the barometric pressure beside it, such as `atmosphere: 101.3 kPa`.",
            )
        return replace(given, offset=atmosphere, gauge=False)
    return given


def _as_mass_flow(given: Unit, expected: Unit, name: str, density: float | None) -> Unit:
    what = f"{given.text}, a volume at reference conditions"
    if expected.dimension != given.dimension:
        raise InputError(
            f"{name} is {expected.dimension}, but is given in {what}.",
            "Such a volume stands for a mass: give it as the mass flow.",
        )
    if density is None:
        raise InputError(
            f"{name} is in {what}, which vary by country.",
            "State them beside it, such as "
            "`reference: {temperature: 0 degC, pressure: 101.325 kPa}`.",
        )
    return replace(given, scale=given.scale * density, standard=False)


def parse_value(text: str, expected: Unit, name: str, atmosphere: float | None = None) -> float:
    """The SI value of `text`, which needs a unit like `expected` unless it is a zero length."""
    number, unit = split_value(text)
    if number == 0 and not unit.text and expected.dimension == LENGTH:
        return 0.0
    return fit_unit(unit, expected, name, atmosphere).to_si(number)
