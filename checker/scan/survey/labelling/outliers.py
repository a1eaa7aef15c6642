"""Finds points that their neighbours contradict: outliers, and moves through the air."""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats, Indices, Mask
from checker.scan.survey.points import AlignedPoints
from checker.scan.thresholds import LEAST_LIFT


def _neighbours(places: Floats, of: Indices, count: int) -> tuple[Floats, Indices]:
    """Give the distances to each chosen point's nearest others, and which they are."""
    from scipy.spatial import KDTree  # Slow to import, and a clean scan never needs it.

    tree = KDTree(places, balanced_tree=False, compact_nodes=False)
    apart, which = tree.query(places[of], range(2, min(count + 2, len(places) + 1)))
    return apart, which


def in_the_air(aligned: AlignedPoints) -> Mask:
    """Find points recorded in mid-air: those directly above another point on the wall."""
    found = np.zeros(len(aligned), bool)
    lift, least = -aligned.height, max(LEAST_LIFT, 8 * aligned.scatter)
    high = np.flatnonzero(lift > least)
    if not len(high):
        return found
    turned = aligned.feet.r / aligned.r
    feet = np.c_[aligned.x * turned, aligned.y * turned, aligned.feet.z]
    aside, others = _neighbours(feet, high, 24)
    rise, ball = lift[high, None] - lift[others], aligned.points.ball[high, None]
    # A ball rolls off an obstacle lower than its own radius at less than 45°.
    # With no ball, a burr may have upright sides, so only a point right overhead counts.
    cone = np.select([ball <= 0, rise < ball], [0.02, 1.0], 0.25)
    # A ball in a hole or past an edge says nothing of what stands above it.
    is_support = lift[others] > -least
    found[high] = ((rise > least) & (aside < cone * rise) & is_support).any(axis=1)
    if found.any():  # A move recorded in fine steps goes on down to the wall.
        low = np.flatnonzero(~found & (lift > 5 * aligned.scatter))
        aside, others = _neighbours(feet, low, 24)
        is_under = found[others] & (aside < 0.25 * (lift[others] - lift[low, None]))
        found[low] = is_under.any(axis=1)
    return found


def spikes(
    xyz: Floats, residual: Floats, noise: float, limit: float, within: float
) -> tuple[Indices, Indices]:
    """Find the points that stand more than `limit` times the noise off the wall, and alone.

    The first of the two results are outliers: they have a neighbour `within` that distance, and
    none of their six nearest confirms them. The second are doubtful: they have no such neighbour,
    or just one confirms them, as two stray points may do by chance.
    """
    suspects = np.flatnonzero(np.abs(residual) > limit * noise)
    if not len(suspects) or len(residual) < 8:
        return suspects[:0], suspects[:0]
    apart, others = _neighbours(xyz, suspects, 6)
    spike = residual[suspects, None]
    confirms = residual[others] * np.sign(spike) > np.maximum(3 * noise, 0.1 * np.abs(spike))
    # Among many strays, noise or a second stray confirms a few by chance. So a single neighbour
    # counts only if it stands out too, and no sound point lies between the two.
    partner = others[np.arange(len(suspects)), confirms.argmax(axis=1)]
    from_one, from_other = (xyz[others] - xyz[end, None] for end in (suspects, partner))
    is_parted = (np.sum(from_one * from_other, axis=2) < 0).any(axis=1)
    is_pair = (np.abs(residual[partner]) > limit * noise) & ~is_parted
    count = confirms.sum(axis=1)
    is_outlier = (apart[:, 0] <= within) & ((count == 0) | ((count == 1) & ~is_pair))
    return suspects[is_outlier], suspects[~is_outlier & (count < 2)]
