"""First guesses of where a shape lies among points about a given axis."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.scan.core.axis import Axis
from checker.scan.core.curves import Floats
from checker.scan.shape.meridian import Meridian
from checker.scan.shape.nominal import Nominal
from checker.scan.survey.points import ProbePoints
from checker.scan.thresholds import NEAR

# Gives the nominal shape for a throat of this diameter.
NominalFor = Callable[[float], Nominal]


@dataclass(frozen=True)
class Guess:
    """`misfit` is the usual distance of a point from the shape, as a share of the diameter."""

    axis: Axis
    meridian: Meridian
    misfit: float


def guesses(points: ProbePoints, axis: Axis, nominal_for: NominalFor) -> list[Guess]:
    """Slide the shape along the axis to where it fits best, each way round. The best is first."""
    points = points.some(3000)
    x, y, z = axis.local(points.xyz)
    radii = np.hypot(x, y) + points.ball
    # Moves through the air may stand inside the throat, or the throat may have few of the points.
    least, low = 2 * np.quantile(radii, [0.01, 0.1])
    diameters = [least, low] if low > 1.02 * least else [low]
    reverse = _reversed(axis)
    few, found = points.some(120), []
    for meridian in (Meridian(nominal_for(float(d))) for d in diameters if d > 0):
        meridian = _with_long_throat(meridian, z, radii)
        found += [_slid(few, way, _reaching(points, way, meridian)) for way in (axis, reverse)]
    return sorted(found, key=lambda guess: guess.misfit)


def _with_long_throat(meridian: Meridian, z: Floats, radii: Floats) -> Meridian:
    """Lengthen a throat that the points show to be far longer than usual, as a fit would not."""
    at, d = meridian.nominal.throat, meridian.diameter
    narrow = z[np.abs(radii - d / 2) < NEAR * d]
    length = float(np.ptp(np.quantile(narrow, [0.02, 0.98]))) if len(narrow) else 0.0
    is_long = length > 1.5 * meridian.sizes.get((at, "length"), np.inf) + 0.1 * d
    return meridian.with_sizes({(at, "length"): length}) if is_long else meridian


def _reaching(points: ProbePoints, axis: Axis, meridian: Meridian) -> Meridian:
    """Lengthen a cone that leads to an outermost cylinder, to the radius at the scan's end."""
    x, y, z = axis.local(points.xyz)
    nominal, r = meridian.nominal, np.hypot(x, y) + points.ball
    for side in (-1, 1):
        lines = [k for k in nominal.outward(side) if nominal.pieces[k].kind != "blend"]
        if [nominal.pieces[k].kind for k in lines[-2:]] == ["cone", "cylinder"] and np.ptp(z) > 0:
            cone, inward = lines[-2], (side * z).max() - side * z
            slope, last = np.tan(meridian.sizes[cone, "slope"]), 0.03 * np.ptp(z)
            is_last = inward <= last
            is_before = ~is_last & (inward <= inward[~is_last].min(initial=np.inf) + last)
            # Any face or outer wall at that end lies farther out than the bore.
            widest, before = (np.quantile(r[own], 0.1) for own in (is_last, is_before))
            length = (widest - meridian.corners(cone)[side < 0][1]) / slope
            if widest - before > slope * last / 3 or length <= 0:
                length = 2 * np.ptp(z)  # The cone goes on to the end of the scan.
            meridian = meridian.with_sizes({(cone, "length"): float(length)})
    return meridian


def _slid(points: ProbePoints, axis: Axis, meridian: Meridian) -> Guess:
    x, y, z = axis.local(points.xyz)
    r, at, d = np.hypot(x, y), meridian.nominal.throat, meridian.diameter
    first, last = np.quantile(z, [0.01, 0.99])
    shifts = np.linspace(first - meridian.sizes.get((at, "length"), 0.0), last, 40)
    for _ in range(2):
        feet = meridian.feet((z - shifts[:, None]).ravel(), np.tile(r, len(shifts)))
        heights = (feet.height.reshape(len(shifts), -1) + points.ball) / d
        costs = np.log(heights**2 + 0.005**2).mean(axis=1)
        best, step = float(shifts[np.argmin(costs)]), shifts[1] - shifts[0]
        shifts = best + np.linspace(-step, step, 15)
    moved = meridian.with_sizes({(at, "position"): best})
    return Guess(axis, moved, float(np.exp(costs.min() / 2)))


def back_to_front(axis: Axis, meridian: Meridian) -> Guess | None:
    """Give the same wall with the flow reversed, if the shape has like pieces on both sides."""
    nominal, at = meridian.nominal, meridian.nominal.throat
    sides = [[k for k in nominal.outward(s) if nominal.pieces[k].kind != "blend"] for s in (-1, 1)]
    before, after = ([nominal.pieces[k].kind for k in side] for side in sides)
    if before != after or (at, "length") not in meridian.sizes:
        return None
    twin = dict(zip(sides[0] + sides[1], sides[1] + sides[0], strict=True))
    sizes = {(twin[k], name): size for (k, name), size in meridian.sizes.items() if k in twin}
    sizes[at, "position"] = -meridian.corners(at)[1][0]
    return Guess(_reversed(axis), meridian.with_sizes(sizes), 0.005)


def _reversed(axis: Axis) -> Axis:
    return Axis(axis.origin, axis.frame * [[1], [-1], [-1]])
