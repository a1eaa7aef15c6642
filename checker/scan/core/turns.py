"""Directions about the axis, in cells."""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats, Indices, Mask

DIRECTIONS = 180
# Strips along the wall, each narrow enough to count as one meridian.
SECTORS = 18


def direction_of(angle: Floats, cells: int = DIRECTIONS) -> Indices:
    cell = np.rint(angle * (cells / (2 * np.pi))).astype(np.intp)
    return cell - cell // cells * cells  # numpy's own remainder is several times slower.


def wrapped(angle: Floats) -> Floats:
    """Give the same angles, from −π to π."""
    return np.asarray((angle + np.pi) % (2 * np.pi) - np.pi)


def directions_seen(angle: Floats, group: Indices, groups: int, cells: int = DIRECTIONS) -> Mask:
    """For each group of points, the directions about the axis in which it has any."""
    seen = np.zeros((groups, cells), bool)
    seen[group, direction_of(angle, cells)] = True
    return seen


def widest_gap(occupied: Mask) -> float:
    cells = np.flatnonzero(occupied)
    if not cells.size:
        return 2 * np.pi
    return float(np.diff(cells, append=cells[0] + len(occupied)).max()) * 2 * np.pi / len(occupied)
