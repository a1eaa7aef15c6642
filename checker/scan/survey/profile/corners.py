"""The corner at which a straight throat meets a cone, from the wall close beside it.

The two pieces' own lines meet elsewhere if either has a fault: a bell-mouth would shorten the
throat, and so hide its own worst part.
"""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats
from checker.scan.core.least_squares import straight_line
from checker.scan.shape.meridian import Meridian
from checker.scan.survey.profile.estimates import Estimate, Rings
from checker.scan.thresholds import (
    BESIDE_A_CORNER,
    CORNER_SEARCHED,
    FARTHEST_FROM_A_CORNER,
    FLATTEST_CHAMFER,
)


def sharp_corner(meridian: Meridian, rings: Rings, ball: float, side: int) -> Estimate | None:
    """Find the throat's corner on this side, unless it has none or too few rings.

    Between each two rings nearby, a line is fitted to a short stretch on either side. Of the pairs
    that cross there at about the right angle, the one that fits best gives the corner.
    """
    at, d = meridian.nominal.throat, meridian.diameter
    throat = meridian.of(at)[0]
    k = meridian.segments.index(throat) + side
    edge = meridian.segments[k] if 0 <= k < len(meridian.segments) else throat
    turn = edge.last - edge.first
    if throat.bend or not edge.bend or edge.a or not 0 < turn < FLATTEST_CHAMFER:
        return None
    # The ball's centres do not depend on where the fit put the corner.
    z, r = rings.centres
    best: tuple[float, Estimate] | None = None
    for j in np.flatnonzero(np.abs(z[:-1] - edge.z) < CORNER_SEARCHED * d).tolist():
        first = min(int(z.searchsorted(z[j] - BESIDE_A_CORNER * d)), j - 2)
        last = max(int(z.searchsorted(z[j + 1] + BESIDE_A_CORNER * d)), j + 4)
        if (
            first < 0
            or last > len(z)
            or max(z[j] - z[first], z[last - 1] - z[j + 1]) > FARTHEST_FROM_A_CORNER * d
        ):
            continue
        before, after = slice(first, j + 1), slice(j + 1, last)
        (r1, s1, w1, q1), (r2, s2, w2, q2) = (_line(z[p] - z[j], r[p]) for p in (before, after))
        if not abs(np.arctan(s2) - np.arctan(s1) - turn) < turn / 2:
            continue
        crossing, step = (r1 - r2) / (s2 - s1), z[j + 1] - z[j]
        misfit = (q1 + q2) / (last - first - 4)
        if abs(crossing - step / 2) <= step and (best is None or misfit < best[0]):
            weights = rings.spread(np.r_[w1, -w2] / (s2 - s1), slice(first, last))
            own = np.sqrt(weights[:-2] ** 2 @ (rings.variance + misfit))
            middle = (np.arctan(s1) + np.arctan(s2)) / 2
            position = z[j] + crossing - ball * np.sin(middle) / np.cos(turn / 2)
            best = misfit, Estimate(float(position), weights, float(own))
    return best[1] if best else None


def _line(x: Floats, y: Floats) -> tuple[float, float, Floats, float]:
    """Fit a line. Give its height at 0, its slope, the points' shares in that height, and Σ e²."""
    shares = straight_line(x)
    height, slope = (shares @ y).tolist()
    residual = y - height - slope * x
    return height, slope, shares[0], float(residual @ residual)
