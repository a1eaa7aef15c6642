"""Fits the pose and the sizes of a shape together, giving little weight to what is not wall.

It minimises Σ wᵢ hᵢ² by Gauss-Newton steps, where h is a point's height above the shape. The
weights w = (1 + (h / c)²)⁻² are Geman and McClure's, and the reach c shrinks as the fit settles.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from checker.errors import NotMeasurable
from checker.geometry.circles import covered_arc
from checker.scan.core.axis import Axis, find_axis
from checker.scan.core.curves import Floats, Mask
from checker.scan.shape.free_sizes import FreeSizes
from checker.scan.shape.meridian import BEYOND, Meridian
from checker.scan.survey.labelling.labels import Label, label_points
from checker.scan.survey.points import AlignedPoints, ProbePoints, axis_effects
from checker.scan.survey.pose.axes import likely_axes
from checker.scan.survey.pose.start import Guess, NominalFor, back_to_front, guesses
from checker.scan.thresholds import ENOUGH_FOLLOW, MOST_FOLLOW, NEAR

# The reach of the weights at the end and at the start, as shares of the diameter.
_TIGHT, _WIDEST = 0.002, 0.2
_MOST_STEPS, _MOST_REFITS = 40, 4
_FOR_THE_SEARCH, _FOR_THE_POSE = 500, 4000


def fit_pose(points: ProbePoints, nominal_for: NominalFor) -> tuple[Axis, Meridian]:
    """Find the shape among the points. Then label them and fit the wall's alone, in turns."""
    aligned = AlignedPoints(points.some(_FOR_THE_POSE), *_find_shape(points, nominal_for))
    is_curved = aligned.meridian.segments[0].piece == BEYOND
    before = np.ones(len(aligned), bool)
    for _ in range(_MOST_REFITS):
        labels = label_points(aligned)
        is_wall = labels.of == Label.WALL
        if is_curved and (face := labels.ends[0].face):
            is_wall &= ~face.points  # They would pass for the tip of a curve that the face cuts.
        aligned = _refined(aligned, is_wall)
        if np.mean(is_wall != before) < 0.002:
            break
        before = is_wall
    return aligned.axis, aligned.meridian


def _find_shape(points: ProbePoints, nominal_for: NominalFor) -> tuple[Axis, Meridian]:
    """Find where the shape lies among the points, and its sizes, from no first guess."""
    few, best = points.some(_FOR_THE_SEARCH), None
    for axis in likely_axes(points):
        best = _best_of(guesses(points, axis, nominal_for), few, best)
        most = _share_following(best)
        # With faces and outer walls in the scan, the axis shows itself by how closely the rest fit.
        if best and (most > MOST_FOLLOW or (most > 0.5 and best.scatter < 5e-4 * best.diameter)):
            break
    if best and _share_following(best) <= MOST_FOLLOW:
        best = _best_of(_guesses_elsewhere(best, nominal_for), few, best)
    if best is None or _share_following(best) < ENOUGH_FOLLOW:
        if not points.is_contour:
            find_axis(points.xyz)  # It refuses points that are no surface of revolution at all.
        raise NotMeasurable(
            "The points do not follow the shape that the spec states. Check that the scan is of "
            "this kind of part, that it includes the throat, and the probe's diameter."
        )
    if twin := back_to_front(best.axis, best.meridian):
        best = min(best, _fitted_from(few, twin), key=_distance_from_usual)
    sizes = best.meridian.sizes
    return best.axis, Meridian(nominal_for(best.diameter), sizes)


def _guesses_elsewhere(found: AlignedPoints, nominal_for: NominalFor) -> list[Guess]:
    """Guess again from the bore and the points that a fit leaves unexplained.

    The shape may have settled on the wrong surface, as on a plate's downstream face.
    """
    widest = 1.1 * found.diameter  # The outside of the part must not be taken for its bore.
    rest = found.points[np.flatnonzero(~found.follows | (2 * found.r < widest))]
    return [g for g in guesses(rest, found.axis, nominal_for) if g.meridian.diameter < widest]


def _best_of(
    tried: list[Guess], points: ProbePoints, best: AlignedPoints | None
) -> AlignedPoints | None:
    """Fit from each guess, and give the fit that most points follow, or else the earlier `best`."""
    # Wide faces swell a good guess's misfit, and so the reach within which they draw it aside.
    for guess in [*tried, *(replace(guess, misfit=2 * NEAR) for guess in tried[:1])]:
        if _share_following(best) > MOST_FOLLOW and guess.misfit > 1.5 * tried[0].misfit:
            break
        aligned = _fitted_from(points, guess)
        if not (aligned.is_near.any() and 0.5 < aligned.diameter / guess.meridian.diameter < 2):
            continue
        # About an axis far outside the part, any points lie near some huge shape.
        if not (points.is_contour or covered_arc(aligned.angle[aligned.is_near]) > 1):
            continue
        if best is None or _is_better(aligned, best):
            best = aligned
    return best


def _is_better(fit: AlignedPoints, other: AlignedPoints) -> bool:
    """Say whether more points follow a fit than the other. If as many do, the usual sizes decide.

    A flat face fits either way round, so the points that either fit puts on one do not count.
    """
    on_faces = [one.follows & (np.abs(np.cos(one.feet.slope)) < 1e-9) for one in (fit, other)]
    own, others = (int(np.sum(one.follows & ~np.logical_or(*on_faces))) for one in (fit, other))
    lead = (own - others) / max(own, others, 1)
    is_likelier = _distance_from_usual(fit) < _distance_from_usual(other) / 2
    return bool(lead > 0.04 or (lead > -0.04 and is_likelier))


def _share_following(aligned: AlignedPoints | None) -> float:
    return float(np.mean(aligned.follows)) if aligned else 0.0


def _distance_from_usual(aligned: AlignedPoints) -> float:
    """Give how far the angles and radii are from the usual ones. Lengths vary too much to tell."""
    meridian = aligned.meridian
    free = FreeSizes.of(meridian)
    off = (free.values(meridian) - free.usual) / free.spread
    kinds = [(meridian.nominal.pieces[k].kind, name) for k, name in free.keys]
    is_telling = [kind not in ("blend", "cylinder") and name != "length" for kind, name in kinds]
    return 1e-3 + float(np.sum(off[is_telling] ** 2))


def _fitted_from(points: ProbePoints, guess: Guess) -> AlignedPoints:
    """Fit from a rough guess. Far points count at first, and less with each step."""
    aligned = AlignedPoints(points, guess.axis, guess.meridian)
    free = FreeSizes.of(guess.meridian)
    reach = min(max(4 * guess.misfit - 0.015, _TIGHT), _WIDEST)
    for count in range(_MOST_STEPS):
        weights = _weights(aligned, reach) * _before_the_end(aligned)
        aligned, moved = _stepped(aligned, free, weights, weights, reach)
        if reach == _TIGHT and (moved < 1e-4 or count > _MOST_STEPS / 2):
            break
        reach = max(reach * (0.4 if moved < reach / 4 else 0.8), _TIGHT)
    return aligned


def _refined(aligned: AlignedPoints, is_wall: Mask) -> AlignedPoints:
    """Fit the wall's points alone, about the axis of the throat's datum."""
    nominal = aligned.meridian.nominal
    datum = [nominal.index(name) for name in nominal.pieces[nominal.throat].datum]
    free = FreeSizes.of(aligned.meridian)
    for _ in range(_MOST_STEPS // 4):
        reach = max(_TIGHT / 4, 6 * aligned.scatter / aligned.diameter)
        weights, piece = (
            _weights(aligned, reach) * is_wall,
            np.where(is_wall, aligned.piece, BEYOND),
        )
        for_sizes = weights * aligned.meridian.fixes_sizes(piece, aligned.feet.r)
        # The other pieces fix the axis only as far as the datum leaves it free.
        for_axis = weights * np.where(np.isin(piece, datum), 1.0, 1e-4)
        aligned, moved = _stepped(aligned, free, for_sizes, for_axis, 1e-4)
        if moved < 1e-6:
            break
    return aligned


def _before_the_end(aligned: AlignedPoints) -> Floats:
    """Weigh the last piece's points down the farther they lie along it.

    Its end is not known yet, and what follows it may have more points than it has.
    """
    meridian = aligned.meridian
    last = meridian.segments[-1]
    if last.piece == BEYOND:
        return np.ones(len(aligned))
    is_on_it = aligned.feet.segment == len(meridian.segments) - 1
    share = (
        is_on_it * aligned.feet.t / meridian.nominal.pieces[last.piece].sizes.get("length", np.inf)
    )
    return np.asarray(1 / (1 + (2 * share) ** 4))


def _weights(aligned: AlignedPoints, reach: float) -> Floats:
    return np.asarray((1 + (aligned.height / (reach * aligned.diameter)) ** 2) ** -2)


def _stepped(
    aligned: AlignedPoints, free: FreeSizes, weights: Floats, for_axis: Floats, scatter: float
) -> tuple[AlignedPoints, float]:
    """Take one step, and give how far it moved the wall as a share of the diameter.

    `scatter`, likewise a share, weighs the points against what the sizes usually are.
    """
    meridian, feet, d, count = aligned.meridian, aligned.feet, aligned.diameter, len(free.keys)
    pose = -axis_effects(aligned.x, aligned.y, aligned.z, aligned.r, feet.slope)
    pose *= not aligned.points.is_contour
    sizes = free.effects(meridian, meridian.effects(feet), feet.segment)
    design = np.hstack([sizes, pose])
    weighted = (
        np.hstack([sizes * weights[:, None], pose * for_axis[:, None]]).T / (scatter * d) ** 2
    )
    normal = weighted @ design
    normal[count:, count:] += np.diag([d**-2, d**-2, 1.0, 1.0]) * 25
    step = free.step(meridian, normal, -weighted @ aligned.height)[0]
    across, (shift, tilt) = aligned.axis.frame[:2], step[count:].reshape(2, 2)
    axis = aligned.axis
    if not aligned.points.is_contour:
        axis = Axis.along(axis.origin + shift @ across, axis.frame[2] + tilt @ across)
    moved = np.sqrt(weights @ (design @ step) ** 2 / max(weights.sum(), 1e-9)) / d
    return AlignedPoints(aligned.points, axis, free.moved(meridian, step[:count])), float(moved)
