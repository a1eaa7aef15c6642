"""Finds flaws: pits, scratches, burrs and seams, beside which the rest of their ring is sound.

A flaw stays part of the wall, and counts in its form. The few points of a ring may give it far more
weight than its area has, so the sizes' uncertainty allows for it, and a deep one enters no size.
"""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats, Indices
from checker.scan.thresholds import FLAW_DEVIATIONS

# In a smaller ring, two points that stand out could as well be the sound ones.
_FEWEST_POINTS = 6


def medians_of(values: Floats, group: Indices) -> Floats:
    """Give each value the median of its group.

    >>> medians_of(np.array([1.0, 9.0, 2.0, 4.0, 6.0]), np.array([0, 0, 0, 5, 5])).tolist()
    [2.0, 2.0, 2.0, 5.0, 5.0]
    """
    _, number, counts = np.unique(group, return_inverse=True, return_counts=True)
    ordered, starts = values[np.lexsort((values, number))], np.cumsum(counts) - counts
    medians = (ordered[starts + (counts - 1) // 2] + ordered[starts + counts // 2]) / 2
    return np.asarray(medians[number])


def flaw_depths(heights: Floats, ring: Indices, least: float) -> Floats:
    """Give how far each flaw stands from the median of its ring, and 0 at all other points.

    A flaw stands off by more than `least`, and by several times the ring's robust deviation.
    """
    depth, counts = np.zeros(len(heights)), np.bincount(ring + 1)
    means = np.bincount(ring + 1, heights) / counts.clip(1)
    # Medians are slow, and most rings of a large scan have no point that far from their mean.
    is_rough = np.bincount(ring + 1, np.abs(heights - means[ring + 1]) > least / 2) > 0
    own = np.flatnonzero((is_rough & (counts >= _FEWEST_POINTS))[ring + 1] & (ring >= 0))
    off = heights[own] - medians_of(heights[own], ring[own])
    deviation = 1.4826 * medians_of(np.abs(off), ring[own])
    depth[own] = off * (np.abs(off) > np.maximum(least, FLAW_DEVIATIONS * deviation))
    return depth
