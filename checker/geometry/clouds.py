"""What every fit first asks of its points: are there enough, and how do they spread?"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.errors import InputError, NotMeasurable

Floats = NDArray[np.float64]

TINY = 1e-150  # Added to a divisor that may be zero.
ROUNDING = 8 * float(np.finfo(float).eps)  # Of a short calculation, relative to its largest term.

_FLAT = 1e-7  # A spread this much smaller than the largest is taken for none.
_COLLAPSED = ("are all the same point", "lie on a straight line", "lie in one plane")


@dataclass(frozen=True, eq=False)
class Spread:
    """Principal directions, as rows, and the r.m.s. extent along each, largest first."""

    centroid: Floats
    directions: Floats
    extents: Floats

    @property
    def dimensions(self) -> int:
        least = max(_FLAT * self.extents[0], 2 * ROUNDING * np.abs(self.centroid).max())
        return int(np.count_nonzero(self.extents > least))


def spread_of(points: Floats) -> Spread:
    centroid = points.mean(axis=0)
    _, singular, directions = np.linalg.svd(points - centroid, full_matrices=False)
    return Spread(centroid, directions, singular / np.sqrt(len(points)))


def require_points(points: Floats, shape: str, fewest: int) -> None:
    if len(points) < fewest:
        raise NotMeasurable(
            f"A {shape} needs at least {fewest} points; there are {len(points)}. Probe more points."
        )
    if not np.isfinite(points).all():
        number = np.nonzero(~np.isfinite(points))[0][0] + 1
        raise InputError(
            f"A coordinate of point {number} is not a finite number.",
            "Correct or remove that point.",
        )


def require_dimensions(spread: Spread, shape: str, dimensions: int) -> None:
    if spread.dimensions < dimensions:
        raise InputError(
            f"The points {_COLLAPSED[spread.dimensions]}, so they do not define a {shape}.",
            "Check that this is the right feature, and that its columns are x, y and z.",
        )


def sample(points: Floats, most: int) -> Floats:
    """At most `most` points. Golden-ratio steps cannot fall in with a scan's own period."""
    if len(points) <= most:
        return points
    fractions = np.arange(most) * (np.sqrt(5) - 1) / 2 % 1
    chosen: Floats = points[(fractions * len(points)).astype(np.intp)]
    return chosen


def frame_about(direction: Floats) -> Floats:
    """Right-handed unit vectors as rows, the last along `direction`. About z they are x, y, z."""
    w = direction / np.linalg.norm(direction)
    seed = np.eye(3)[0 if abs(w[0]) < 0.9 else 1]
    u = seed - (seed @ w) * w
    u /= np.linalg.norm(u)
    v = w[[1, 2, 0]] * u[[2, 0, 1]] - w[[2, 0, 1]] * u[[1, 2, 0]]  # np.cross is slow on one pair.
    return np.array([u, v, w])


def oriented(direction: Floats) -> Floats:
    """Of a direction and its opposite, the one whose largest component is positive."""
    return direction if direction[np.argmax(np.abs(direction))] > 0 else -direction
