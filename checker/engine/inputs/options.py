"""The keys beside an input's file that say how to read it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from checker.errors import InputError, at, quote
from checker.readers.cells.model import ReadOptions
from checker.spec.document import place_of, plain
from checker.units import parse_unit, parse_value

Fields = Mapping[str, Any]

FILE_KEYS = (
    *("file", "pick", "encoding", "sheet", "decimal", "columns", "units"),
    *("layout", "header", "range", "skip", "keep", "ignore"),
)
# From high mountains to deep mines, in Pa.
_AIR_PRESSURES = 40e3, 150e3


def setting(fields: Fields, key: str, unit: str) -> float | None:
    """Read one key's amount in SI units, or return None if the key is absent."""
    if key not in fields:
        return None
    with at(place_of(fields[key])):
        value = parse_value(fields[key], parse_unit(unit), key)
        if value < 0 and key != "expansion":
            raise InputError(
                f"{key} cannot be {quote(fields[key])}.", "Give it without the minus sign."
            )
        return value


def read_options(fields: Fields) -> ReadOptions:
    named = {key: plain(fields[key]) for key in (*FILE_KEYS[1:], "unit") if key in fields}
    return ReadOptions.of(
        named | {"atmosphere": atmosphere_in(fields), "density": density_in(fields)}
    )


def accepted_in(fields: Fields) -> dict[str, str]:
    """The values in a table's file that the job accepts, each with its reason."""
    stated = fields.get("accept") or {}
    accepted = {value: " ".join(str(reason or "").split()) for value, reason in stated.items()}
    for value in (value for value, reason in accepted.items() if reason in ("", "REASON")):
        cause = f"{quote(value)} is accepted without a reason."
        raise InputError(cause, "Say why. The report will state it.", place_of(value))
    return {str(value).strip(): reason for value, reason in accepted.items()}


def atmosphere_in(fields: Fields) -> float | None:
    pressure = setting(fields, "atmosphere", "kPa")
    if pressure is not None and not _AIR_PRESSURES[0] <= pressure <= _AIR_PRESSURES[1]:
        raise InputError(
            f"{quote(fields['atmosphere'])} cannot be a barometric pressure.",
            "Check its unit: at sea level it is about 101.3 kPa, 1013 hPa or 14.7 psi.",
            place_of(fields["atmosphere"]),
        )
    return pressure


def density_in(fields: Fields) -> float | None:
    """The gas's density at the conditions that standard volumes refer to, if the job has any."""
    if "reference" not in fields:
        return None
    from checker.operators.fluids import fluid

    reference = fields["reference"]
    if density := setting(reference, "density", "kg/m^3"):
        return density
    temperature = setting(reference, "temperature", "degC")
    pressure = setting(reference, "pressure", "kPa")
    with at(place_of(reference)):
        if not (temperature and pressure and "fluid" in reference):
            raise InputError(
                "`reference` needs a temperature, a pressure and the job's `fluid`.",
                "Give all three, or else the gas's density at the reference conditions, as in "
                "`reference: {density: 1.293 kg/m^3}`.",
            )
        state = fluid(str(reference["fluid"]), np.array([pressure]), np.array([temperature]))
        found = state.outputs["density"]
        if found.reason:
            raise InputError(found.reason, "Check the reference conditions.")
    return float(np.ravel(found.value)[0])
