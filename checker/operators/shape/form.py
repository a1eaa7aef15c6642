"""Operators for the form of a surveyed wall along its meridians."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from checker.errors import NotMeasurable
from checker.operators.bore.details import UNDIRECTED
from checker.operators.bore.deviation import deviation_figures, irregularity
from checker.operators.bore.waviness import waviness_of
from checker.operators.model import Amount, Measured, Measurement
from checker.operators.shape.fits import filter_details, zone_details
from checker.operators.shape.surveys import SurveyedScan, at_least
from checker.scan.core.curves import Curve, Floats
from checker.scan.core.deviation import Profile, best_shift
from checker.scan.measure import profile
from checker.scan.measure.extremes import peak, unseen_tip
from checker.scan.measure.form import contacts, in_place_of_the_wall, nominal_curve
from checker.scan.measure.zones import Zone
from checker.scan.survey.profile.estimates import Estimate


def deviation(
    found: SurveyedScan,
    start: float,
    end: float,
    nominal: Profile,
    fit: str | None = None,
    tolerance: float | None = None,
) -> Measurement:
    survey, zone = found.survey, Zone(found.survey, start, end)
    zone.check_form()
    chosen = zone.extremes()
    points, curve = contacts(survey.wall, chosen, survey.origin), nominal_curve(zone, nominal)
    shift, spread = best_shift(points, curve) if fit == "shift" else (0.0, 0.0)
    for side in zone.overruns:
        points = points.joined(in_place_of_the_wall(zone, side))
    points = points[np.argsort(points.along, kind="stable")]
    curve = Curve(curve.z + shift, curve.r)
    distance = curve.project(points.z, points.r)[1]
    rings, times = survey.rings, (zone.points.stop - zone.points.start) / len(chosen)
    slide = -np.sin(rings.slope[zone.rings])
    sliding = rings.spread(slide / (slide @ slide) if spread else 0 * slide, zone.rings)

    def extreme(factor: float | Floats) -> Estimate:
        top = int(np.argmax(factor * distance))
        size = float(np.broadcast_to(factor, distance.shape)[top])
        weights = rings.at(points.along[top]) + np.sin(points.slope[top]) * sliding
        seen = peak(survey, factor * distance, abs(size), times)
        tip = abs(size) * unseen_tip(survey, points.along[top], points.angle[top])
        return replace(seen, weights=size * weights, u=float(np.hypot(seen.u, tip)))

    sign = np.sign(distance)
    largest, (spread_along, across) = extreme(sign), irregularity(points, distance)
    peaks = {
        "largest": largest,
        "inward": extreme(-1.0),
        "outward": extreme(1.0),
        "relative": extreme(sign / (2 * (points.r - distance * np.cos(points.slope)))),
        "irregularity": replace(largest * 2, value=spread_along) * (1 / across),
    }
    outputs = {name: at_least(found.measured(each), zone.doubt) for name, each in peaks.items()} | {
        "position": found.measured(Estimate(float(points.plane[np.argmax(np.abs(distance))]))),
        "shift": found.measured(Estimate(shift, sliding, survey.noise * spread)),
    }
    details = zone_details(zone) | filter_details(survey)
    if zone.overruns:
        details["the part ends within the zone"] = "what stands there is judged in its place"
    if fit == "shift":
        details["nominal slid downstream by"] = Amount(shift, "um")
    return Measurement(
        outputs,
        "The normal distance of each point from the nominal profile, about the datum's axis.",
        details,
        deviation_figures(points, curve, distance, tolerance, zone.name),
    )


def waviness(
    found: SurveyedScan, start: float, end: float, cutoff: float, nominal: Profile | None = None
) -> Measurement:
    survey, zone = found.survey, Zone(found.survey, start, end)
    zone.check_ends()
    # The filter runs in and out beyond the zone, where the scan goes so far.
    wall = survey.unfiltered
    run = wall.between(zone.first - cutoff / 2, zone.last + cutoff / 2)
    points = contacts(wall, run, survey.origin)
    reach = zone.first, zone.last
    measurement = waviness_of(points, (start, end), reach, cutoff, nominal, survey.noise)
    return replace(measurement, details={**measurement.details, **zone_details(zone)})


def widening(found: SurveyedScan, start: float, end: float) -> Measurement:
    survey, zone = found.survey, Zone(found.survey, start, end)
    if not survey.is_directed:
        raise NotMeasurable(UNDIRECTED)
    # However many points are averaged, the machine is no straighter than it is stated to be.
    least = max(survey.noise, (found.stated.mpe or (0.0,))[0] / 2)
    excess, allowance = profile.widening(zone, least)
    if excess.value <= 0:  # A few sections can show that it widens, but not that it never does.
        zone.check_ends()
        zone.check_form()
    return Measurement(
        {
            "excess": found.measured(excess * (2 / (end - start))),
            "allowance": Measured(2 * allowance),
        },
        "The mean radius of each stretch is compared with that of every stretch upstream. Allowed "
        "is what noise would reach in one scan of a thousand, the scatter of one point, or half "
        "the constant of the machine's MPE, whichever is most.",
        zone_details(zone) | {"allowance on the diameter": Amount(2 * allowance, "um")},
    )
