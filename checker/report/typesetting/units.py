"""Which unit a value is shown in, and how that unit is printed."""

from __future__ import annotations

import re
from functools import lru_cache

from checker.units import LENGTH, TEMPERATURE, Unit, parse_unit

# For each system, the unit that stands in for one of the other system, by dimension.
_USUAL = {
    "SI": ("mm^2", "kPa"),
    "US": (
        *("in^2", "ft^3", "psi", "lbm", "ft/s", "lbm/ft^3", "lbm/s", "ft^3/s", "lbmol/s"),
        *("lbm/lbmol", "lbm/(ft*s)", "ft^2/s", "1/degF", "1/in"),
    ),
}
# Lengths keep their order of size: the first unit whose bound, in metres, is not exceeded.
_LENGTHS = {
    "SI": ((1e-4, "um"), (0.1, "mm"), (float("inf"), "m")),
    "US": ((1e-4, "uin"), (0.1, "in"), (float("inf"), "ft")),
}
_TEMPERATURES = {"SI": ("K", "degC", "K"), "US": ("degR", "degF", "delta_degF")}
_US_UNIT = re.compile(
    r"(?i)\b(?:[uµμ]?in|ft|f[eo]{2}t|mils?\b|thou|k?lb|psi|gal|gpm|cf|[FR]\b)|deg[FR]"
)
_SPELLINGS = [
    (re.compile(pattern), replacement)
    for pattern, replacement in [
        (r"(?:delta_)?deg([CFR])", r"°\1"),
        (r"\bdeg\b", "°"),
        (r"\bu(m|in|Pa|P)\b", r"µ\1"),
        (r"H2O_(\d+)([CF])", r"H₂O (\1 °\2)"),
        (r"\*\*", "^"),
        (r"\*", "·"),
    ]
]
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=1024)
def shown_unit(text: str, system: str = "spec", difference: bool = False) -> Unit:
    """The unit `text`, or its counterpart in the system `SI` or `US`."""
    unit = parse_unit(text)
    difference = difference or unit.difference
    if system != "spec" and bool(_US_UNIT.search(text)) != (system == "US"):
        unit = parse_unit(_counterpart(unit, system, difference))
    return unit.as_difference() if difference else unit


def _counterpart(unit: Unit, system: str, difference: bool) -> str:
    if unit.dimension == LENGTH:
        return next(text for bound, text in _LENGTHS[system] if unit.scale <= bound)
    if unit.dimension == TEMPERATURE:
        return _TEMPERATURES[system][2 if difference else bool(unit.offset)]
    usual = (text for text in _USUAL[system] if parse_unit(text).dimension == unit.dimension)
    return next(usual, unit.dimension.si_unit if system == "SI" else unit.text)


def absolute(unit: Unit) -> Unit:
    """Kelvins for °C, and °R for °F: the scale on which an equation multiplies."""
    return parse_unit("K" if unit.scale == 1 else "degR") if unit.offset else unit


@lru_cache(maxsize=1024)
def unit_label(text: str) -> str:
    """Write a unit for print: `kg/m^3` as kg/m³, and `degC` as °C."""
    for pattern, replacement in _SPELLINGS:
        text = pattern.sub(replacement, text)
    text = re.sub(r"([A-Za-z]+)\^0\.5(?!\d)", r"√\1", text)
    return re.sub(r"\^(-?\d+)(?![.\d])", lambda power: power[1].translate(_RAISED), text)


def unit_suffix(unit: Unit) -> str:
    """What follows a number: the unit after a space, which a degree of angle goes without."""
    label = unit_label(unit.text)
    return label if label in ("", "°") else f"\N{NO-BREAK SPACE}{label}"
