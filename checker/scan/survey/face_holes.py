"""Finds holes through a plate's face, such as a drain or a vent.

No job states them, and a straight edge bridges them. So they are no error of flatness, but a
question for the inspector, however little the ball sank into them.
"""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Indices, Mask
from checker.scan.survey.points import AlignedPoints
from checker.scan.survey.profile.wall import Wall
from checker.scan.thresholds import (
    CLEAR_OF_THE_EDGE,
    FLATTEST_HOLE,
    LEAST_DRAIN_DEPTH,
    WIDEST_DRAIN,
)

_MOST_HOLES = 20


def in_holes_of_the_face(aligned: AlignedPoints, wall: Wall, is_deep: Mask) -> Indices:
    """Give the points of the face that have sunk into a small hollow with steep sides.

    `is_deep` marks the scan's points that lie deep behind the wall, and so are no part of it.
    """
    d, bore = wall.diameter, wall.meridian.ends(wall.meridian.nominal.throat)[0][1]
    on_face = (wall.piece == 0) & (wall.r > bore + CLEAR_OF_THE_EDGE * d)
    deep = np.flatnonzero(is_deep & (aligned.piece == 0))
    points = np.r_[wall.index[on_face], deep]
    depth = np.r_[wall.residual[on_face], aligned.height[deep]]
    places, found = aligned.x[points] + 1j * aligned.y[points], np.zeros(len(points), bool)
    is_untried = depth > max(LEAST_DRAIN_DEPTH * d, 8 * wall.noise)
    for _ in range(_MOST_HOLES):
        if not is_untried.any():
            break
        deepest = int(np.argmax(depth * is_untried))
        apart = np.abs(places - places[deepest])
        is_near, is_level = apart < WIDEST_DRAIN * d, np.abs(depth) < depth[deepest] / 4
        is_untried &= ~is_near
        is_small = is_level[~is_near & (apart < 2 * WIDEST_DRAIN * d)].all()
        is_steep = depth[deepest] > np.tan(FLATTEST_HOLE) * apart[is_level].min(initial=np.inf)
        if is_small and is_steep and is_level[is_near].any():
            rim = apart[is_near & ~is_level].max() + aligned.ball
            found |= (apart <= rim) & (depth > 4 * wall.noise)
    return np.asarray(points[found])
