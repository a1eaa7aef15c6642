"""Counts the stated holes that a scan shows not to be there."""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats, Mask
from checker.scan.core.turns import wrapped
from checker.scan.shape.nominal import Holes
from checker.scan.survey.labelling.holes import Hole, inside_rim
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import HOLE_SPACING, NEAR, WELL_INSIDE_A_HOLE

# Trial centres lie this share of a hole's radius apart.
_STEP = 0.125
_MOST_CELLS = 20_000


def missing_beside(survey: Survey, stated: Holes, seen: list[Hole]) -> int:
    """Count the other holes at whose places the wall is whole, going by each hole that is `seen`.

    A seen hole's centre is only roughly known, so the wall must be whole close to the place.
    """
    angles = np.array([hole.angle for hole in seen])
    patterns = angles[0] + np.subtract.outer(stated.angles, stated.angles).T
    apart = np.abs(wrapped(patterns[:, :, None] - angles))
    best = int(np.argmin(apart.min(axis=1).sum(axis=1)))
    places = apart[best].argmin(axis=0)
    unseen = np.delete(stated.angles, places)
    is_whole = [
        _is_whole(survey, hole.z, hole.angle + unseen - stated.angles[k], stated.diameter / 4)
        for hole, k in zip(seen, places.tolist(), strict=True)
    ]
    return int(np.all(is_whole, axis=0).sum())


def missing_anywhere(survey: Survey, stated: Holes, z: float, slack: float) -> int:
    """Count the holes for which the wall has no room, however their pattern is turned.

    Each may lie within `slack` of the plane `z`, and a little off its spacing. If the scan's points
    are far enough apart for all of the holes to lie between them, none is missing.
    """
    radius = stated.diameter / 2
    cells = int(np.ceil(np.pi * survey.diameter / (_STEP * radius)))
    if cells > _MOST_CELLS:  # No scan is dense enough to rule out so small a hole.
        return 0
    step, rows = 2 * np.pi / cells, 2 * int(np.ceil(slack / (_STEP * radius))) + 1
    angles, is_whole = np.linspace(0, 2 * np.pi, cells, endpoint=False), np.ones(cells, bool)
    for plane in np.linspace(z - slack, z + slack, rows).tolist():
        is_whole &= _is_whole(survey, plane, angles, WELL_INSIDE_A_HOLE * radius)
        if not is_whole.any():
            return 0
    play = int(np.ceil(HOLE_SPACING / step))
    is_whole = np.all([np.roll(is_whole, shift) for shift in range(-play, play + 1)], axis=0)
    by_turn = np.sum([np.roll(is_whole, -round(angle / step)) for angle in stated.angles], axis=0)
    return int(by_turn.min())


def _is_whole(survey: Survey, z: float, angles: Floats, reach: float) -> Mask:
    """Say at which of these angles a point within `reach` has not sunk as it would in a hole."""
    wall = survey.unfiltered
    near = np.flatnonzero((np.abs(wall.z - z) < reach) & (wall.height < NEAR * wall.diameter))
    within = reach - inside_rim(wall.residual[near] + 4 * survey.noise, wall.ball)
    half_chord = np.sqrt((within.clip(0) ** 2 - (wall.z[near] - z) ** 2).clip(0)) / wall.r[near]
    # Each point rules out an arc of centres. An angle is in one if more have begun than ended.
    middles = wall.angle[near] + 2 * np.pi * np.array([[-1], [0], [1]])
    begun, ended = (
        np.sort((middles + side * half_chord).ravel()).searchsorted(wrapped(angles))
        for side in (-1, 1)
    )
    return np.asarray(begun > ended)
