"""Where the throat meets a piece that lies on another axis.

That joint wanders along the wall, so a point near it may lie on either piece, or between them. As
much of its height as the other piece's own axis explains is that piece's error, and not the
throat's. Nothing is hidden by this, since the rest of that piece shows the error in full.
"""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats, Indices, Mask, robust_deviation
from checker.scan.shape.meridian import Meridian
from checker.scan.shape.nominal import Nominal
from checker.scan.thresholds import JOG, LEAST_OFFSET

# So many points beyond a joint show on which axis the wall there lies.
_FEWEST_BEYOND = 24


def pieces_off_the_datum(nominal: Nominal, scanned: list[int]) -> list[int]:
    """Give the scanned pieces beside the throat that are no part of its datum."""
    throat = nominal.throat
    beside = (k for k in map(nominal.beside, (-1, 1)) if k != throat and {k, throat} <= {*scanned})
    return [k for k in beside if nominal.pieces[k].name not in nominal.pieces[throat].datum]


def about_a_joint(
    meridian: Meridian, other: int, z: Floats, piece: Indices
) -> tuple[Indices, Mask, Mask]:
    """Give the wall's points about the throat's joint with another piece, from the throat outward.

    With them come two masks: the points that are near the joint, and those beyond them.
    """
    throat = meridian.nominal.throat
    side, shortest = np.sign(other - throat), min(np.ptp(z[piece == k]) for k in (throat, other))
    s, reach = side * z, min(JOG * meridian.diameter, shortest / 4)
    first = side * meridian.ends(throat)[int(side > 0)][0] - reach
    last = side * meridian.ends(other)[int(side < 0)][0] + reach
    own = np.flatnonzero(s > first - reach)[::side]
    count = max((s[own] < last + reach).sum(), (s[own] < last).sum() + _FEWEST_BEYOND)
    own = own[:count]
    return own, (s[own] > first) & (s[own] < last), s[own] >= last


def owed_to_the_neighbour(
    height: Floats, step: Floats, is_near: Mask, is_beyond: Mask, scatter: float
) -> Floats:
    """Give how much of each height near a joint is owed to the other piece's axis.

    `height` is about the throat's axis, and `step` is what the other axis would add to it. Points
    that are neither near the joint nor beyond it give the throat's own level and form. If no step
    stands clear of that form and of the points' `scatter` at the joint, the result is empty.
    """
    # The axis may jog farther on, and leave this joint as it should be.
    if not (is_beyond.any() and np.std((height - step)[is_beyond]) < np.std(height[is_beyond])):
        return np.empty(0)
    if len(before := height[~is_near & ~is_beyond]):
        height = height - np.median(before)
        scatter = max(scatter, robust_deviation(before - np.median(before)))
    height, step = height[is_near], step[is_near]
    if not (len(step) and np.ptp(step) > LEAST_OFFSET * scatter):
        return np.empty(0)
    # Where the other piece stands proud, it hollows nothing out. A hollow there goes all round.
    proud, hollow = np.flatnonzero(step <= 0), np.zeros(len(step))
    if len(proud):
        windows = np.lib.stride_tricks.sliding_window_view(np.pad(height[proud], 2, "edge"), 5)
        hollow = np.interp(np.arange(len(step)), proud, np.median(windows, axis=1)).clip(min=0)
    return np.asarray((height - hollow * (step > 0)).clip(step.clip(max=0), step.clip(min=0)))
