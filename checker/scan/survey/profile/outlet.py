"""The edge between a throat and a diffuser that is off its axis.

That edge wanders along the wall, so a point near it may lie on either piece, or between them.
Nothing is hidden by taking the step out there: the rest of the diffuser shows it in full.
"""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats, Indices, robust_deviation
from checker.scan.thresholds import LEAST_OFFSET

_FEWEST_BEYOND = 24


def about_the_edge(z: Floats, edge: tuple[float, float], reach: float) -> Indices:
    """Give the points within `edge`, and those within `reach` of it, which show the two pieces."""
    before = np.flatnonzero((z > edge[0] - reach) & (z < edge[1]))
    beyond = np.flatnonzero(z >= edge[1])
    count = max(int(np.count_nonzero(z[beyond] < edge[1] + reach)), _FEWEST_BEYOND)
    return np.concatenate([before, beyond[:count]])


def without_step(
    z: Floats, height: Floats, step: Floats, edge: tuple[float, float]
) -> tuple[Indices, Floats]:
    """Give the points within `edge` and their heights less the step; none, if there is no step.

    The points are those `about_the_edge`. `height` is about the throat's axis, and `step` is what
    the diffuser's own axis would add to it.
    """
    near, beyond = np.flatnonzero((z > edge[0]) & (z < edge[1])), np.flatnonzero(z >= edge[1])
    before = height[z <= edge[0]]
    level = float(np.median(before)) if len(before) else 0.0
    scatter = robust_deviation(before - level) if len(before) else 0.0
    # The axis may jog farther down the diffuser, and leave this edge as it should be.
    is_at_edge = len(beyond) and np.std((height - step)[beyond]) < np.std(height[beyond])
    if not (len(near) and is_at_edge and np.ptp(step[near]) > LEAST_OFFSET * scatter):
        return near[:0], height[:0]
    return near, height[near] - _share_of_step(height[near] - level, step[near])


def _share_of_step(height: Floats, step: Floats) -> Floats:
    """Give how much of each height is owed to the step in its direction.

    On the side where the diffuser stands proud, it hollows nothing out. A hollow there is a
    bell-mouth, and as much is left standing on the other side.
    """
    proud, bell = np.flatnonzero(step <= 0), np.zeros(len(step))
    if len(proud):
        windows = np.lib.stride_tricks.sliding_window_view(np.pad(height[proud], 2, "edge"), 5)
        bell = np.interp(np.arange(len(step)), proud, np.median(windows, axis=1)).clip(min=0)
    return np.asarray((height - bell * (step > 0)).clip(step.clip(max=0), step.clip(min=0)))
