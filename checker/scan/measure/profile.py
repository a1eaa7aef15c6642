"""Sizes of a zone, from its own rings where they suffice and from the whole shape where not."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.curves import Floats, Indices
from checker.scan.core.least_squares import response
from checker.scan.core.peaks import highest_of
from checker.scan.core.wording import millimetres
from checker.scan.measure.zones import Zone, advice, check_fit
from checker.scan.shape.meridian import SQUARE, Meridian
from checker.scan.shape.segments import Segment
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import (
    FALSE_ALARM,
    FARTHEST_RING,
    MOST_OF_A_PIECE,
    SHORT_STRETCH,
    SHORTEST_STRETCH,
    SPANNED,
    STEEPEST_WALL,
)

# Rings to spare, beyond which a fit is not at the mercy of any one.
_DENSE = 4
# Into how many stretches a throat is cut, in turn, to see whether it widens.
_STRETCHES = (2, 6, 18, 54)


@dataclass(frozen=True)
class Fitted:
    """`of` gives anything that follows from the segment. `misfit` is the r.m.s. residual."""

    segment: Segment
    of: Callable[[Callable[[Segment], float]], Estimate]
    misfit: float
    is_own: bool


def mean_radius(zone: Zone) -> Estimate:
    """Give the mean radius over a zone's length.

    It is the fitted shape's mean radius, plus the mean of the rings' residuals interpolated
    along the zone. So between rings the wall is taken to run as the fitted shape does.
    """
    check_fit(zone.survey, zone.piece)
    survey, rings, sizes = zone.survey, zone.survey.rings, zone.survey.fit
    near = np.union1d(np.flatnonzero(sizes.piece == zone.piece), zone.rings)
    near = near[np.abs(rings.slope[near]) < STEEPEST_WALL]
    z = np.linspace(zone.start, zone.end, 2 * max(len(zone.rings), 8) + 1)[1::2]
    apart = np.abs(z[:, None] - rings.z[near]).min(axis=1, initial=np.inf)
    if apart.min() > FARTHEST_RING * survey.diameter:
        raise NotMeasurable(f"No section lies in or near {zone.name}. {zone.advice(1)}")
    place = np.interp(z, np.maximum.accumulate(rings.z[near]), np.arange(len(near)))
    below, share = place.astype(np.intp), place % 1
    shares = np.bincount(np.r_[below, below + 1], np.r_[1 - share, share], len(near) + 1)[:-1]
    near, weights = near[shares > 0], shares[shares > 0] / len(z)
    radial = weights / np.cos(rings.slope[near])
    unseen = sizes.form[zone.piece] * min(1.0, apart.mean() / (0.05 * survey.diameter))
    own = np.sqrt(radial**2 @ rings.variance[near] + unseen**2)
    seen = Estimate(0.0, rings.spread(radial, near), float(own))

    def radii(meridian: Meridian, z: Floats) -> Floats:
        own = meridian.of(zone.piece)
        if own and not own[0].bend and (sizes.piece[near] == zone.piece).all():
            return np.asarray(own[0].r + (z - own[0].z) * np.tan(own[0].a))
        return meridian.radius(z)

    def step(meridian: Meridian) -> float:
        return float(radii(meridian, z).mean() - weights @ radii(meridian, rings.z[near]))

    # Next to a corner, only the last fit's residual was compensated along the right normal.
    value = radii(survey.meridian, z).mean() + radial @ sizes.residual[near]
    return replace(seen + sizes.of(step), value=float(value))


def stretch_for_an_angle(survey: Survey, start: float, end: float) -> Zone:
    """Give the zone from which to take a line's angle: this one, unless the scan cuts it short.

    Then all of its piece that was scanned is used, since a few points at the edge say little.
    """
    wall, nominal, d = survey.wall, survey.meridian.nominal, survey.diameter
    first, last = (float(z) - survey.origin for z in wall.z[[0, -1]])
    is_outlet = end >= last - 1e-9 * d
    piece = int(wall.piece[-1 if is_outlet else 0])
    kind, is_cut = nominal.pieces[piece].kind, is_outlet or start <= first + 1e-9 * d
    is_its_line = kind == "cone" or (kind == "cylinder" and start <= end)
    if end - start >= SHORT_STRETCH * d or not (is_cut and is_its_line):
        return Zone(survey, start, end)
    inner = survey.meridian.ends(piece)[not is_outlet][0] - survey.origin
    start, end = (min(start, inner), last) if is_outlet else (first, max(end, inner))
    start, end = max(start, first), min(end, last)
    usual = nominal.pieces[piece].sizes.get("length", d)
    is_whole = survey.labels.ends[is_outlet].edge is not None
    if end - start < min(SHORTEST_STRETCH * d, usual / 2) and not is_whole:
        raise NotMeasurable(
            f"Only {millimetres(end - start)} of the {nominal.pieces[piece].label.lower()} was "
            "scanned, which is too short to give its angle. Scan farther along it."
        )
    return Zone(survey, start, end)


def fit_line(zone: Zone) -> Fitted:
    """Fit a straight line through a zone's rings, anchored in its middle plane."""
    rings, middle = zone.survey.rings, (zone.start + zone.end) / 2
    chosen = _own_rings(zone, 3)
    if chosen is None:
        return _of_piece(zone, bend=0, least=0.0)
    slope, radius = np.polyfit(rings.z[chosen] - middle, rings.r[chosen], 1)
    line = Segment.line(zone.piece, middle, radius, float(np.arctan(slope)), 0.0)
    return _fitted(zone, chosen, line, np.eye(4)[:, 1:3])


def fit_curve(zone: Zone, *, is_ellipse: bool = False) -> Fitted:
    """Fit an arc, or an ellipse with one axis along the bore, that bulges into the bore."""
    rings = zone.survey.rings
    chosen = _own_rings(zone, 5 if is_ellipse else 4)
    if chosen is None:
        return _of_piece(zone, bend=1, least=MOST_OF_A_PIECE, is_round=not is_ellipse)
    curve = next((s for s in zone.survey.meridian.of(zone.piece) if s.bend > 0), None)
    if curve is None or (curve.a != curve.b and not is_ellipse):
        z, r = rings.z[chosen] - zone.start, rings.r[chosen]
        centre = np.linalg.lstsq(np.c_[2 * z, 2 * r, np.ones(len(z))], z * z + r * r)[0]
        size = float(np.hypot(z - centre[0], r - centre[1]).mean())
        if centre[1] < r.mean():
            raise NotMeasurable(
                f"The wall in {zone.name} does not bulge into the bore, as the spec's arc does. "
                "Check that the spec is the part's own."
            )
        curve = Segment(zone.piece, 1, centre[0] + zone.start, centre[1], size, size, 0.0, 0.0)
    free = np.eye(4) if is_ellipse else np.array([[1.0, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 1]])
    return _fitted(zone, chosen, replace(curve, first=-1.2 * SQUARE, last=1.2 * SQUARE), free)


def _own_rings(zone: Zone, fewest: int) -> Indices | None:
    along = zone.survey.rings.along[zone.rings]
    is_enough = len(along) >= fewest and np.ptp(along) >= SPANNED * zone.length > 0
    return zone.rings if is_enough else None


def _of_piece(zone: Zone, bend: int, least: float, is_round: bool = False) -> Fitted:
    """Take the piece from the fit of the whole shape, if the zone is the share `least` of it."""
    survey, k = zone.survey, zone.piece
    own, slack = survey.meridian.stated(k), 0.05 * survey.diameter
    start, end = (own[0].start[0], own[-1].end[0]) if own else (0.0, 0.0)
    if k == len(survey.meridian.nominal.pieces) - 1:
        end = survey.wall.z[-1]
    start = max(start, survey.wall.z[0]) if k else min(start, zone.start)
    is_within = start - slack <= zone.start and zone.end <= end + slack
    is_like = own and own[0].bend == bend and (own[0].a == own[0].b or not is_round)
    if not (is_like and is_within and zone.end - zone.start >= least * (end - start)):
        curved = [s.piece for s in survey.meridian.segments if s.bend > 0 and s.a]
        if bend and curved and k not in curved:
            raise NotMeasurable(f"The scan shows no curve there. {advice(survey, curved[0], 6)}")
        wanted = max(4 - len(zone.rings), 1)
        raise NotMeasurable(f"Too few sections lie in {zone.name}. {zone.advice(wanted)}")

    def of(size: Callable[[Segment], float]) -> Estimate:
        return survey.fit.of(lambda meridian: size(meridian.of(k)[0]))

    return Fitted(own[0], of, float(survey.fit.form[k]), is_own=False)


def _fitted(zone: Zone, chosen: Indices, segment: Segment, free: Floats) -> Fitted:
    """Minimise the rings' squared normal distances. Each column of `free` is a way to move."""
    rings, d = zone.survey.rings, zone.survey.diameter

    def moved(change: Floats) -> Segment:
        z, r, a, b = (np.array([segment.z, segment.r, segment.a, segment.b]) + change).tolist()
        return replace(segment, z=z, r=r, a=a, b=b)

    for _ in range(30):
        t, _, _, slope, residual, _ = segment.nearest(rings.z[chosen], rings.r[chosen], True, True)
        design = segment.effects(t, slope) @ free
        shares = -response(design)
        step = free @ shares @ residual
        segment = moved(step / max(1.0, 3 * np.abs(step).max() / (segment.b or np.inf)))
        if np.abs(design @ shares @ residual).max() < 1e-9 * d:
            break
    else:
        raise NotMeasurable(
            f"The fit to {zone.name} did not settle: the wall has another form. Check that the "
            "spec is the part's own."
        )
    spare = len(chosen) - free.shape[1]
    excess = (residual @ residual - rings.variance[chosen].mean() * spare) / spare
    # With few rings to spare, a small residual may be luck.
    form = max(excess, zone.survey.fit.form[zone.piece] ** 2 / spare)
    variance = rings.variance[chosen] + form
    # Among many rings, a poor fit is the wall's own fault, and no reason to withhold its size.
    is_dense = spare >= _DENSE

    def of(size: Callable[[Segment], float]) -> Estimate:
        value, nudge = size(segment), 1e-7 * d
        slopes = np.array([(size(moved(nudge * way)) - value) / nudge for way in free.T])
        weights = slopes @ shares
        own = float(np.sqrt(weights**2 @ variance))
        from_plan = float(np.sqrt(weights**2 @ rings.variance[chosen])) if is_dense else None
        return Estimate(value, rings.spread(weights, chosen), own, from_plan=from_plan)

    return Fitted(segment, of, float(np.sqrt(np.mean(residual**2))), is_own=True)


def narrowest(survey: Survey, window: float) -> tuple[Estimate, Estimate]:
    """Give the position and the radius of a curved throat's narrowest plane.

    A parabola r = a x² + b x + c through the rings within `window` has it at x = −b / 2a.
    """
    at, rings = survey.meridian.nominal.throat, survey.rings
    position = survey.fit.of(lambda meridian: meridian.sizes[at, "position"])
    for _ in range(2):
        chosen = np.flatnonzero(np.abs(rings.z - position.value) <= window)
        z = rings.z[chosen] - position.value
        if min((z < 0).sum(), (z > 0).sum()) < 3:
            break
        # The parabola goes through the departures from the fitted arc, whose own is added.
        shares = response(np.vander(z / window, 3), 1 / rings.variance[chosen])
        bend = window**2 / (2 * survey.meridian.sizes[at, "radius"])
        arc = survey.meridian.sizes[at, "position"] - position.value
        beyond = survey.meridian.radius(rings.z[chosen]) - bend * ((z - arc) / window) ** 2
        radii = rings.r[chosen] - beyond + survey.meridian.diameter / 2
        a, b, c = shares @ radii
        if not abs(b) < 2 * a:
            break
        x = -b / (2 * a)
        moves = np.array([[-x / a, -1 / (2 * a), 0], [x * x, x, 1]]) @ shares
        from_plan = np.sqrt(moves**2 @ rings.variance[chosen]).tolist()
        # A step or a ridge within the window is no parabola, and draws it aside.
        misfit = np.mean((radii - np.polyval([a, b, c], z / window)) ** 2)
        form = max(misfit - 2 * rings.variance[chosen].mean(), 0.0)
        own = np.sqrt(moves**2 @ (rings.variance[chosen] + form)).tolist()
        weights = [rings.spread(row, chosen) for row in moves]
        position = (Estimate(x, weights[0], own[0], from_plan=from_plan[0]) * window).shifted(
            position.value
        )
        radius = Estimate(c - b * b / (4 * a), weights[1], own[1], from_plan=from_plan[1])
        if abs(x) < 0.2:
            return position, radius
    here = position.value - survey.origin
    return position, mean_radius(Zone(survey, here, here))


def widening(zone: Zone, least_allowance: float) -> tuple[Estimate, float]:
    """Give how much more the mean radius rises downstream than is allowed, and the allowance.

    The rings are pooled in stretches of several lengths: short ones show a step or a bell-mouth,
    and long ones a slight taper. Every pair of stretches is a chance for noise to look like a rise,
    so the allowance k u shares one false-alarm rate α among them: for each of the four lengths,
    with its m pairs, k = Φ⁻¹((1 − α / 4)^(1/m)).
    """
    rings, best = zone.survey.rings, None
    if len(zone.rings) < 2:
        raise NotMeasurable(f"Too few sections lie in {zone.name}. {zone.advice(2)}")
    for count in _STRETCHES:
        stretches = np.array_split(zone.rings, min(count, len(zone.rings)))
        radii = np.array([rings.r[own].mean() for own in stretches])
        variances = np.array([rings.variance[own].mean() / len(own) for own in stretches])
        u = np.sqrt(variances[:, None] + variances)
        pairs = len(stretches) * (len(stretches) - 1) / 2
        k = highest_of(pairs, 1 - FALSE_ALARM / len(_STRETCHES))
        allowed = np.maximum(k * u, least_allowance)
        excess = np.where(np.triu(u > 0, 1), radii - radii[:, None] - allowed, -np.inf)
        i, j = np.unravel_index(np.argmax(excess), excess.shape)
        if best is None or excess[i, j] > best[0].value:
            later, sooner = (
                rings.spread(np.ones(()) / len(stretches[k]), stretches[k]) for k in (j, i)
            )
            best = (
                Estimate(float(excess[i, j]), later - sooner, float(u[i, j])),
                float(allowed[i, j]),
            )
    assert best is not None
    return best
