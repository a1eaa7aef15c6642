"""Operators that give the sizes of a zone or a piece of a surveyed wall."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from checker.errors import InputError, NotMeasurable, quote, suggest
from checker.operators.bore.details import UNDIRECTED, Details
from checker.operators.model import Amount, Measured, Measurement
from checker.operators.shape.places import diameter, end_of
from checker.operators.shape.signatures import PIECE
from checker.operators.shape.surveys import SurveyedScan
from checker.scan.measure.extremes import peak
from checker.scan.measure.profile import (
    Fitted,
    fit_curve,
    fit_line,
    mean_radius,
    stretch_for_an_angle,
)
from checker.scan.measure.zones import Zone, advice, check_fit
from checker.scan.shape.segments import Segment
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import LOOSEST_ARC, LOOSEST_SIZE


def zone_details(zone: Zone) -> Details:
    survey = zone.survey
    nominal = survey.meridian.nominal
    datum = (nominal.pieces[nominal.index(name)] for name in nominal.pieces[zone.piece].datum)
    excluded = len(zone.labelled(Label.EXCLUDED))
    details: Details = {
        "from": Amount(zone.start - survey.origin, "mm"),
        "to": Amount(zone.end - survey.origin, "mm"),
        "points": int(zone.points.stop - zone.points.start),
        "datum": "the axis of the " + " and the ".join(piece.label.lower() for piece in datum),
    }
    return details | {"points excluded from this zone": excluded} if excluded else details


def filter_details(survey: Survey) -> Details:
    cutoffs = survey.settings.cutoffs
    if cutoffs is None:
        return {"filter": "none"}
    details: Details = {"filter": "Gaussian, ISO 16610"}
    if cutoffs.along:
        details["cut-off along the wall"] = Amount(cutoffs.along, "mm")
    if cutoffs.around:
        details["cut-off round the axis"] = f"{cutoffs.around:g} UPR"
    return details


def _result(zone: Zone, fit: Fitted, outputs: dict[str, Measured], what: str) -> Measurement:
    check_fit(zone.survey, zone.piece, fit.misfit)
    method = f"{what} through the mean radii, by least squares."
    if not fit.is_own:
        method = (
            f"The zone has few sections, so this is {what.lower()} in the fit of the whole shape."
        )
    details = zone_details(zone) | {"RMS misfit of mean radii": Amount(fit.misfit, "um")}
    return Measurement(outputs, method, details)


def _curve_outputs(found: SurveyedScan, fit: Fitted, lack: str) -> dict[str, Measured]:
    return {
        "position": found.position(fit.of(lambda s: s.z), lack),
        "diameter": diameter(found, fit.of(lambda s: s.r - s.b), lack),
    }


def arc(found: SurveyedScan, start: float, end: float) -> Measurement:
    zone = Zone(found.survey, start, end)
    fit, lack = fit_curve(zone), zone.advice(2)
    radius = fit.of(lambda s: s.a)
    # A short arc cannot give its radius as closely as a length, and is not asked to.
    loosest = (
        LOOSEST_SIZE
        * max(radius.value / zone.length, 1) ** 2
        * max(radius.value, zone.survey.diameter)
    )
    outputs = {"radius": found.size(radius, lack, min(loosest, LOOSEST_ARC * radius.value))}
    return _result(zone, fit, outputs | _curve_outputs(found, fit, lack), "A circular arc")


def ellipse(found: SurveyedScan, start: float, end: float) -> Measurement:
    zone = Zone(found.survey, start, end)
    fit, lack = fit_curve(zone, is_ellipse=True), zone.advice(max(6 - len(zone.rings), 2))
    outputs = {
        "axial": found.size(fit.of(lambda s: s.a), lack),
        "radial": found.size(fit.of(lambda s: s.b), lack),
        "face": found.position(fit.of(lambda s: s.z - s.a), lack),
    }
    return _result(zone, fit, outputs | _curve_outputs(found, fit, lack), "An ellipse")


def cone(found: SurveyedScan, start: float, end: float) -> Measurement:
    survey, others = found.survey, ("half_angle", "taper", "diameter_start", "diameter_end")
    middle = Measured(math.nan, "The scan stops before the zone begins.")
    if start <= end:
        zone = Zone(survey, start, end)
        middle = diameter(found, mean_radius(zone), zone.advice(2))
    try:
        if not survey.is_directed:
            raise NotMeasurable(UNDIRECTED)
        stretch = stretch_for_an_angle(survey, start, end)
        lack = stretch.advice(2)
        if survey.fit.rings_in(stretch.piece) < 3 and len(stretch.rings) < 3:
            raise NotMeasurable(
                "An angle needs three sections, since a line passes through any two sections "
                f"exactly. {lack}"
            )
        fit = fit_line(stretch)
    except NotMeasurable as reason:
        if start > end:
            raise
        outputs = {"diameter": middle} | dict.fromkeys(others, Measured(math.nan, str(reason)))
        return Measurement(outputs, "The mean of the radii in the zone.", zone_details(zone))

    def radius_at(z: float) -> Callable[[Segment], float]:
        return lambda line: line.r + (z - line.z) * math.tan(line.a)

    outputs = {
        "diameter": middle,
        "half_angle": found.angle(fit.of(lambda line: line.a), lack),
        "taper": found.angle(fit.of(lambda line: 2 * math.tan(line.a)), lack),
        "diameter_start": found.size(fit.of(radius_at(start + survey.origin)) * 2, lack),
        "diameter_end": found.size(fit.of(radius_at(end + survey.origin)) * 2, lack),
    }
    result = _result(stretch, fit, outputs, "A straight line")
    if stretch.end - stretch.start > end - start + 1e-9 * survey.diameter:
        method = f"{result.method} The scan cuts the zone short, so all of its piece is used."
        return replace(result, method=method)
    return result


def piece(found: SurveyedScan, piece: str) -> Measurement:
    survey, sizes = found.survey, found.survey.fit
    names = [each.name for each in survey.meridian.nominal.pieces]
    if piece not in names:
        raise InputError(f"The shape has no piece {quote(piece)}.", suggest(piece, names))
    k = names.index(piece)
    stated, lack = (
        survey.meridian.nominal.pieces[k],
        advice(survey, k, max(3 - sizes.rings_in(k), 1)),
    )
    method = "The whole shape is fitted to the mean radii by least squares, with its pieces joined."
    count = {"sections": Measured(float(sizes.rings_in(k)))}
    held = {"radius": _blend_radius(found, k)} if stated.is_held else {}
    if not sizes.rings_in(k):
        unseen = Measured(math.nan, f"No section lies on the {stated.label.lower()}. {lack}")
        outputs = dict.fromkeys(PIECE.outputs, unseen) | count | held
        return Measurement(outputs, method, {"piece": stated.label})
    check_fit(survey, k)
    none = Measured(math.nan, f"A {stated.kind} does not have this size.")
    outputs = {
        "start": found.position(end_of(survey, k, -1)[0], lack),
        "end": found.position(end_of(survey, k, 1)[0], lack),
        "radius": none,
        "half_angle": none,
        "form": _form(found, k),
    }
    if (k, "radius") in survey.meridian.sizes and not stated.is_held:
        radius = sizes.of(lambda m: m.sizes[k, "radius"])
        # An arc passes through any two sections, even if one of them lies on a face.
        outputs["radius"] = found.size(
            replace(radius, u=np.inf, from_plan=None) if sizes.rings_in(k) < 3 else radius, lack
        )
    if (k, "slope") in survey.meridian.sizes and sizes.rings_in(k) > 2:
        outputs["half_angle"] = found.angle(sizes.of(lambda m: m.of(k)[0].a), lack)
    return Measurement(outputs | count | held, method, {"piece": stated.label})


def _blend_radius(found: SurveyedScan, k: int) -> Measured:
    """Fit a blend's radius freely. However uncertain, it can show that the job's is far out."""
    held, sizes = found.survey.fit, found.survey.fit_with_free_blends
    if min(sizes.rings_in(k - 1), sizes.rings_in(k + 1)) < 3:
        return Measured(math.nan, "It needs three sections on the wall to either side.")
    radius = sizes.of(lambda meridian: meridian.sizes[k, "radius"])
    # A fault of form draws a free blend too, but then it fits little better than the job's.
    own = (sizes.piece == k) | (held.piece == k)
    if (
        np.linalg.norm(sizes.residual[own]) >= np.linalg.norm(held.residual[own]) / 3
        or own.sum() < 3
    ):
        gap = abs(radius.value - held.meridian.sizes[k, "radius"])
        radius = replace(radius, u=max(radius.u, gap))
    return found.measured(radius)


def _form(found: SurveyedScan, k: int) -> Measured:
    survey, wall, rings = found.survey, found.survey.wall, found.survey.rings
    own = survey.extremes[wall.piece[survey.extremes] == k]
    if not len(own):  # The first fit gave the points of so small a piece to its neighbours.
        along = rings.along[survey.fit.piece == k]
        own = np.arange(len(wall))[wall.between(along[0] - wall.ball, along[-1] + wall.ball)]
    if not len(own):
        return Measured(math.nan, advice(survey, k, 1))
    refit = np.interp(wall.along[own], rings.along, survey.fit.residual - rings.height)
    distances = np.abs(wall.height[own] + refit)
    return found.measured(peak(survey, distances))
