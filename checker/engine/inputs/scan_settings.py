"""The keys of a scan that say which points are judged, and how: `exclude` and `filter`."""

from __future__ import annotations

import re

from checker.engine.inputs.options import Fields, setting
from checker.errors import InputError, at, quote
from checker.scan.survey.exclusions import Exclusion, Range
from checker.scan.survey.filtering import Cutoffs
from checker.spec.document import place_of
from checker.units import parse_unit, parse_value

_RANGE_UNITS = {"z": "mm", "r": "mm", "angle": "deg"}
# The longest and the shortest cut-offs that ISO 16610-21 and instruments offer, with room to spare.
_UNDULATIONS, _WAVELENGTHS = (2, 5000), (1e-6, 0.08)


def exclusions_in(fields: Fields) -> tuple[Exclusion, ...]:
    return tuple(map(_exclusion, fields.get("exclude", ())))


def _exclusion(fields: Fields) -> Exclusion:
    with at(place_of(fields)):
        reason = " ".join(str(fields.get("reason") or "").split())
        if not reason:
            raise InputError(
                "An excluded region has no reason.",
                "Say why it is left out, as in `reason: Mark of the clamp`. The certificate "
                "prints this.",
            )
        if not fields.keys() & _RANGE_UNITS.keys():
            raise InputError(
                f"The region excluded for {quote(reason)} has no bounds.",
                "Give `z`, `r` or `angle` as a range, as in `z: [12 mm, 14 mm]`.",
            )
        z, r, angle = (_range(fields, key) for key in _RANGE_UNITS)
    return Exclusion(reason, z, r, angle, fields.get("origin") == "throat")


def _range(fields: Fields, key: str) -> Range | None:
    if key not in fields:
        return None
    with at(place_of(fields[key][0])):
        first, last = (parse_value(end, parse_unit(_RANGE_UNITS[key]), key) for end in fields[key])
        if first == last or (first > last and key != "angle"):
            raise InputError(
                f"The range of {key} from {quote(fields[key][0])} to {quote(fields[key][1])} is "
                "empty.",
                "Give the smaller value first, and then a larger one.",
            )
    return first, last


def cutoffs_in(fields: Fields) -> Cutoffs | None:
    if "filter" not in fields:
        return None
    stated = fields["filter"]
    if "upr" in str(stated.get("along", "")).lower():
        raise InputError(
            f"{quote(stated['along'])} is a cut-off round the axis; `along` takes a wavelength.",
            "Give it as `around`, as in `filter: {along: 0.8 mm, around: 50 UPR}`.",
            place_of(stated["along"]),
        )
    along, around = setting(stated, "along", "mm"), None
    if along is not None and not _WAVELENGTHS[0] <= along <= _WAVELENGTHS[1]:
        raise InputError(
            f"{quote(stated['along'])} cannot be a cut-off along the wall.",
            "Give a wavelength from 0.001 mm to 80 mm, as in `along: 0.8 mm`.",
            place_of(stated["along"]),
        )
    if "around" in stated:
        found = re.fullmatch(r"(\d+(?:\.\d+)?)\s*(?:upr)?", str(stated["around"]).strip().lower())
        around = float(found[1]) if found else 0.0
        if not _UNDULATIONS[0] <= around <= _UNDULATIONS[1]:
            raise InputError(
                f"{quote(stated['around'])} cannot be a cut-off round the axis.",
                "Give from 2 to 5000 undulations per revolution, as in `around: 50 UPR`.",
                place_of(stated["around"]),
            )
    return Cutoffs(along, around)
