"""Units as the flow trade writes them in; values in SI units and radians out.

Start at `registry.py`. `definitions.txt` lists the units.
"""

from checker.units.dimensions import (
    ANGLE,
    DIMENSIONLESS,
    LENGTH,
    MASS_FLOW,
    PRESSURE,
    TEMPERATURE,
    VOLUME_FLOW,
    Dimension,
)
from checker.units.numbers import last_digit, parse_number
from checker.units.readings import refuse_fraction_of, split_bound, split_fraction
from checker.units.registry import Unit, has_factor, parse_measured_unit, parse_unit
from checker.units.values import (
    fit_unit,
    parse_value,
    refuse_letters_for_digits,
    split_value,
    written_step,
)

__all__ = [
    "ANGLE",
    "DIMENSIONLESS",
    "LENGTH",
    "MASS_FLOW",
    "PRESSURE",
    "TEMPERATURE",
    "VOLUME_FLOW",
    "Dimension",
    "Unit",
    "fit_unit",
    "has_factor",
    "last_digit",
    "parse_measured_unit",
    "parse_number",
    "parse_unit",
    "parse_value",
    "refuse_fraction_of",
    "refuse_letters_for_digits",
    "split_bound",
    "split_fraction",
    "split_value",
    "written_step",
]
