"""Operators for the stated holes in a surveyed wall, and for its pits, burrs and scratches."""

from __future__ import annotations

from math import nan

import numpy as np

from checker.errors import InputError, Message, NotMeasurable, quote, suggest
from checker.operators.model import Amount, Measured, Measurement
from checker.operators.shape.fits import filter_details
from checker.operators.shape.places import end_of
from checker.operators.shape.surveys import SurveyedScan
from checker.scan.core.peaks import highest_of
from checker.scan.core.wording import micrometres
from checker.scan.measure.holes import missing_anywhere, missing_beside
from checker.scan.measure.regions import points_phrase, region_of
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.profile.flaws import flaw_depths
from checker.scan.thresholds import FALSE_ALARM, HOLE_PLANE


def holes(found: SurveyedScan, holes: str) -> Measurement:
    survey, nominal = found.survey, found.survey.meridian.nominal
    by_name = {each.name: each for each in nominal.holes}
    if holes not in by_name:
        raise InputError(f"The shape has no holes {quote(holes)}.", suggest(holes, by_name))
    stated, seen = by_name[holes], [hole for hole in survey.labels.holes if hole.name == holes]
    origin, has_origin = end_of(survey, nominal.index(stated.origin), -1, at_corner=True)
    has_origin = has_origin and origin.u < HOLE_PLANE * survey.diameter
    sunk, missing = sum(len(hole.members) for hole in seen), 0
    # One or two points in a lone hole may lie at its very rim, and so not place the others.
    if len(seen) > 1 or sunk > 2:
        missing = missing_beside(survey, stated, seen)
    elif has_origin and not stated.is_typical:
        slack = HOLE_PLANE * survey.diameter + 2 * origin.u
        missing = missing_anywhere(survey, stated, origin.value + stated.position, slack)
    unseen = f"The scan passes over none of the {stated.label.lower()}."
    if not (seen or missing):
        raise NotMeasurable(unseen)
    angle = position = Measured(nan, unseen)
    if seen:
        angles = np.array([hole.angle - seen[0].angle for hole in seen]) % (2 * np.pi)
        # A meridian through a hole does not show to which side of it the centre lies.
        sideways = stated.diameter / survey.diameter / np.sqrt(3)
        angle = Measured(angles, random=np.full(len(seen), sideways))
        position = Measured(
            nan, "The scan does not show the place from which their position counts."
        )
    if seen and has_origin:
        # The centre is somewhere under the points that sank, and the fewer they are, the less sure.
        u = stated.diameter / 2 / np.sqrt(3)
        position = found.rows([Estimate(h.z, u=u / len(h.members)) - origin for h in seen])
    return Measurement(
        {
            "count": Measured(float(len(seen))),
            "missing": Measured(float(missing)),
            "angle": angle,
            "position": position,
        },
        "Each hole's centre is fitted to the points that sank into it. They enter no other fit.",
        {"points in the holes": sunk},
    )


def flaws(found: SurveyedScan, depth: float) -> Measurement:
    survey, wall = found.survey, found.survey.wall
    # A shallow flaw draws its section's mean and centre toward itself, but not the median.
    off_median = flaw_depths(wall.height - wall.even - wall.odd, wall.ring, depth)
    off = np.maximum(np.abs(wall.residual), np.abs(off_median))
    by_noise = survey.form_noise * highest_of(2 * len(wall), 1 - FALSE_ALARM)
    flawed = np.flatnonzero(off > depth + by_noise)
    flawed = flawed[~np.isin(wall.index[flawed], survey.doubtful)]
    warnings = []
    if len(flawed):
        cause = (
            f"{points_phrase(len(flawed), 'stands', 'stand')} up to "
            f"{micrometres(off[flawed].max())} off the wall beside them, as on a pit, a burr or a "
            f"scratch. The worst lies in {region_of(survey, wall.index[flawed])}."
        )
        remedy = "Look at the part there. If it is sound, exclude the region and give the reason."
        warnings = [Message(cause, remedy=remedy)]
    return Measurement(
        {"count": Measured(float(len(flawed) + len(survey.labels.unexplained_within)))},
        "Each point is compared with the rest of its section, with the lobes taken out. It counts "
        "if it stands off by more than the depth and by what noise explains, or is unexplained.",
        {"depth": Amount(depth, "um"), "allowed for noise": Amount(by_noise, "um")}
        | filter_details(survey),
        warnings=tuple(warnings),
    )
