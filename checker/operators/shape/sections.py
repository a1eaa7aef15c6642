"""The operator for the roundness and diameters of a surveyed wall's sections."""

from __future__ import annotations

from dataclasses import dataclass, replace
from math import nan

import numpy as np

from checker.errors import NotMeasurable
from checker.operators.figures import Figure
from checker.operators.model import Measured, Measurement
from checker.operators.scans import roundness_figure
from checker.operators.shape.fits import filter_details, zone_details
from checker.operators.shape.surveys import SurveyedScan, at_least, at_most, unless
from checker.scan.core.curves import Floats
from checker.scan.core.wording import millimetres
from checker.scan.measure.extremes import peak, peak_to_valley
from checker.scan.measure.sections import about_centre, roundness_of_each
from checker.scan.measure.zones import Zone
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.profile.wall import resolved_order
from checker.scan.thresholds import COMMON_LOBES, LONGEST_WITHOUT_SECTION

_MOST_ROWS = 9
# Of the diameter: rings this far apart leave all of a change between them in doubt.
_STEP = 0.05
_ALL_ROUND = " of at least 12 points"


@dataclass(frozen=True)
class _Section:
    """`radial` and `across` are each point's radius and diameter, less their means.

    `profile_change` is how much the mean profile's height may change across the section.
    """

    along: float
    angle: Floats
    radial: Floats
    across: Floats
    profile_change: float = 0.0


def sections(
    found: SurveyedScan, start: float | None = None, end: float | None = None
) -> Measurement:
    survey, wall, rings = found.survey, found.survey.wall, found.survey.rings
    is_whole = start is None and end is None
    first, last = (wall.z[[0, -1]] - survey.origin).tolist()
    zone = Zone(survey, first if start is None else start, last if end is None else end)
    zone.check_explained()
    each, across = _traced(found, zone) if wall.is_contour else _scanned(found, zone)
    along = np.array([section.along for section in each])
    if not (is_whole or wall.is_contour):
        zone.check_spacing(along, LONGEST_WITHOUT_SECTION, LONGEST_WITHOUT_SECTION, what=_ALL_ROUND)
    z, r, slope, _ = wall.path.at(along)
    diameters = 2 * (r + np.interp(along, rings.along, rings.height) * np.cos(slope))
    rows, widths = roundness_of_each([(s.angle, s.radial) for s in each], _MOST_ROWS)
    worst, noise = int(rows[np.argmax(widths)]), survey.noise
    centred = {
        k: about_centre(each[k].angle, each[k].radial)
        for k in {*rows.tolist(), int(np.argmin(diameters))}
    }

    def spread(k: int, values: Floats, gain: float = 1.0, times: int = 1) -> Estimate:
        seen = peak_to_valley(survey, values, gain, times)
        # Where the profile changes across a section, any of that may be left in its roundness.
        unseen = _between_points(each[k].angle, values), each[k].profile_change / np.sqrt(12)
        return replace(seen, u=float(np.linalg.norm([seen.u, *unseen])))

    def mean_diameter(k: int) -> Estimate:
        own = 2 * noise / np.sqrt(len(each[k].angle))
        return Estimate(float(diameters[k]), 2 * rings.at(along[k]), own)

    oval = int(np.argmax([np.ptp(s.across) for s in each] / diameters))
    ovality = spread(oval, each[oval].across, np.sqrt(2), len(each)) * (1 / diameters[oval])
    roundness = spread(worst, centred[worst], times=len(each))
    outputs = {
        "position": Measured(z[rows] - survey.origin),
        "diameter": unless(zone.doubt, found.rows([mean_diameter(k) for k in rows])),
        "roundness": unless(zone.doubt, found.rows([spread(k, centred[k]) for k in rows])),
        "roundness_max": at_least(found.measured(roundness), zone.doubt),
        "ovality": at_least(found.measured(ovality), zone.doubt),
        **_extreme_diameters(
            found, zone, across, _between_points(each[oval].angle, each[oval].across) / 2
        ),
    }
    order = max(resolved_order(each[k].angle) for k in rows)
    drawn = {int(np.argmin(diameters)): "Narrowest section", worst: "Least round section"}
    return Measurement(
        outputs,
        "Minimum-zone circles of thin slices, with the mean profile's slope taken out.",
        zone_details(zone)
        | {"sections": len(each), "most lobes resolved": order}
        | filter_details(survey),
        tuple(
            _figure(
                f"{title}, at {millimetres(z[k] - survey.origin)}",
                each[k],
                centred[k],
                diameters[k],
            )
            for k, title in reversed(drawn.items())
        ),
        _blindness(order),
    )


def _scanned(found: SurveyedScan, zone: Zone) -> tuple[list[_Section], Floats]:
    """Give the zone's sections, and the diameter through each point less the mean there."""
    wall, sections, points = zone.survey.wall, found.sections, zone.points
    slack = 5e-4 * wall.diameter
    is_inside = (sections.along >= zone.first - slack) & (sections.along <= zone.last + slack)
    number = sections.of[points]
    if (is_inside & ~sections.is_on_jog).any():
        is_inside &= ~sections.is_on_jog
    members = np.flatnonzero(np.r_[is_inside, False][number])
    if not len(members):
        raise NotMeasurable(
            f"No section in {zone.name} has points in at least eight directions. "
            + zone.advice(3, _ALL_ROUND)
        )
    across, angle, radial = sections.across(points), wall.angle[points], sections.radial[points]
    along, each = wall.along[points], []
    for own in np.split(members, np.flatnonzero(np.diff(number[members])) + 1):
        change = wall.profile_change(along[own], radial[own])
        middle = float(sections.along[number[own[0]]])
        each.append(_Section(middle, angle[own], radial[own], across[own], change))
    return each, across


def _traced(found: SurveyedScan, zone: Zone) -> tuple[list[_Section], Floats]:
    """Give a contour's roundness traces as its sections, and the extremes of their diameters."""
    each = []
    for z, angle, height in sorted(found.traces, key=lambda trace: trace[0]):
        if zone.start <= z <= zone.end:
            radial = about_centre(angle, height, is_minimum_zone=False)
            radial -= radial.mean()
            across = radial + np.interp(angle + np.pi, angle, radial, period=2 * np.pi)
            each.append(_Section(found.survey.wall.path.reaching(z), angle, radial, across))
    if not each:
        label = found.survey.meridian.nominal.pieces[zone.piece].label.lower()
        raise NotMeasurable(
            f"A contour shows nothing round the axis. Add a roundness trace of the {label} to "
            "the scan, as `traces: [{file: trace.csv, position: 12 mm}]`."
        )
    pooled = np.concatenate([section.across for section in each])
    return each, np.array([[pooled.min()], [pooled.max()]])


def _extreme_diameters(
    found: SurveyedScan, zone: Zone, across: Floats, unseen: float
) -> dict[str, Measured]:
    survey, wall, points = found.survey, found.survey.wall, zone.points
    try:
        zone.check_form()
    except NotMeasurable as reason:
        return dict.fromkeys(("diameter_min", "diameter_max"), Measured(nan, str(reason)))
    mean = 2 * (wall.r[points] + wall.mean[points] * wall.cos[points])
    diameters, along = (mean + across).ravel(), wall.along[points]

    def extreme(side: int) -> Measured:
        top = int(np.argmax(side * diameters))
        seen = peak(survey, side * diameters, 2 if wall.is_contour else np.sqrt(2)) * side
        rings, place = survey.rings, along[top % len(along)]
        # Between two rings, the diameter may change as much again as from one to the next.
        nearest = zone.rings[np.argsort(np.abs(rings.along[zone.rings] - place))[:3]]
        share = min(np.ptp(rings.along[nearest[:2]]) / _STEP / survey.diameter, 1)
        # At the zone's end, it also depends on just where the fit has put that end.
        is_at_end = min(place - zone.first, zone.last - place) < np.ptp(rings.along[nearest])
        change = 2 * (
            np.ptp(rings.r[nearest]) if is_at_end else share * np.ptp(rings.r[nearest[:2]])
        )
        own = float(np.linalg.norm([seen.u, unseen, change / 2]))
        return found.measured(replace(seen, weights=2 * rings.at(place), u=own, lobing=2.0 * side))

    return {
        "diameter_min": at_most(extreme(-1), zone.doubt),
        "diameter_max": at_least(extreme(1), zone.doubt),
    }


def _between_points(angle: Floats, values: Floats) -> float:
    """Give the standard uncertainty of a range whose extremes may lie between the points.

    A parabola with the second difference δ rises at most δ / 8 between two of them. Half of that
    is taken, for the peak and for the valley.
    """
    if len(values) > 30:
        return 0.0
    values = values[np.argsort(angle)]
    bends = np.abs(np.roll(values, 1) - 2 * values + np.roll(values, -1))
    # A minimum zone touches two peaks and two valleys. Rounding must not choose between them.
    tie = 1e-4 * np.ptp(values)
    peaks, valleys = values >= values.max() - tie, values <= values.min() + tie
    return float(bends[peaks].max() + bends[valleys].max()) / 16


def _blindness(order: int) -> tuple[str, ...]:
    if order >= COMMON_LOBES:
        return ()
    return (
        f"The sections show at most {order} lobes. A bore with {order + 1} or more lobes may be "
        "far less round than it seems: probe at least 12 directions.",
    )


def _figure(title: str, section: _Section, centred: Floats, diameter: float) -> Figure:
    caption = (
        f"Roundness {np.ptp(centred) * 1e6:.2f} µm by minimum zone, from {len(centred)} points."
    )
    return roundness_figure(title, section.angle, centred, diameter / 2, caption=caption)
