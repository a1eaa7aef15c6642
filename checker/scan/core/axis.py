"""The axis of a surface of revolution, from unlabelled points in any pose."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.errors import InputError, NotMeasurable
from checker.scan.core.curves import Floats, sample
from checker.scan.core.splines import MeanProfile

FEWEST_POINTS = 24
# Shares of the radius within which nine points in ten lie from the mean profile.
_CONVINCING = 0.004
_REVOLVED = 0.03
_TRIAL_DIRECTIONS = 150


@dataclass(frozen=True)
class Axis:
    """`frame` holds unit vectors in its rows: two across the axis, then the axis."""

    origin: Floats
    frame: Floats

    @classmethod
    def along(cls, origin: Floats, direction: Floats) -> Axis:
        direction = direction / np.linalg.norm(direction)
        across = np.eye(3)[np.argmax(np.abs(direction) < 0.6)]
        across = across - (across @ direction) * direction
        across /= np.linalg.norm(across)
        return cls(origin, np.array([across, np.cross(direction, across), direction]))

    def local(self, xyz: Floats) -> Floats:
        """The points' x, y and z in this frame, as three rows."""
        return self.frame @ (xyz - self.origin).T


def find_axis(xyz: Floats) -> Axis:
    """The axis about which the points lie closest to one profile. Its sense is arbitrary."""
    points = xyz[sample(len(xyz), 8000)]
    if len(np.unique(points[:2000], axis=0)) < FEWEST_POINTS:
        raise NotMeasurable(
            f"The scan has fewer than {FEWEST_POINTS} distinct points. Probe more of the bore."
        )
    # One point from elsewhere on the table would outweigh the whole bore.
    distance = np.linalg.norm(points - np.median(points, axis=0), axis=1)
    points = points[distance <= 3 * np.quantile(distance, 0.99)]
    _check_spread(points)
    few = points[sample(len(points), 800)]
    best, least = None, np.inf
    for guess in axis_guesses(few):
        axis = _refine(guess, few, rounds=0, steps=8, settled=1e-3)[0]
        axis, misfit, _ = _refine(axis, few, rounds=3, steps=2, settled=1e-3)
        # Rings also lie on spheres about other axes, so a later guess must be clearly better.
        if misfit < 0.7 * least:
            best, least = axis, misfit
        if least < _CONVINCING:
            break
    if best is not None:
        best, least, last_step = _refine(best, points, rounds=4, steps=10, settled=1e-6)
    if best is None or least > _REVOLVED:
        raise InputError(
            "The points do not lie on one surface of revolution.",
            "Export the points of the bore alone, with x, y and z in the same unit.",
        )
    if last_step > max(0.1 * least, 1e-6):
        raise NotMeasurable("The fit of the axis did not settle. Scan more of the circumference.")
    return best


def _check_spread(points: Floats) -> None:
    spread = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    if spread[1] < 1e-3 * spread[0]:
        raise InputError(
            "The points lie on a line, not on a surface of revolution.",
            "Export the points of the whole bore.",
        )
    if spread[2] < 5e-3 * spread[1]:
        raise NotMeasurable(
            "The points lie in one plane, which fixes no axis. "
            "Scan at least three meridians or three rings."
        )


def axis_guesses(points: Floats) -> Iterator[Axis]:
    """The principal axes, which serve a scan that goes all round; then the best of a search."""
    centroid = points.mean(axis=0)
    principal = np.linalg.svd(points - centroid, full_matrices=False)[2]
    yield from ranked_axes(points, principal)
    k = np.arange(_TRIAL_DIRECTIONS) + 0.5
    height, turn = k / _TRIAL_DIRECTIONS, k * np.pi * (3 - np.sqrt(5))
    ring = np.sqrt(1 - height**2)
    spiral = np.c_[ring * np.cos(turn), ring * np.sin(turn), height] @ principal
    yield from ranked_axes(points, spiral)[:5]
    yield from (Axis.along(centroid, direction) for direction in principal)


def ranked_axes(points: Floats, directions: Floats) -> list[Axis]:
    """For each direction, x² + y² = 2ax + 2by + f(z) gives the centre (a, b) and a misfit."""
    found = []
    for direction in directions:
        axis = Axis.along(points.mean(axis=0), direction)
        x, y, z = axis.local(points)
        powers = np.vander(z / np.abs(z).max(), 6) * x.std()
        design, squares = np.c_[2 * x, 2 * y, powers], x * x + y * y
        solution = np.linalg.lstsq(design, squares)[0]
        misfit = np.median(np.abs(squares - design @ solution)) / np.median(squares)
        found.append((misfit, Axis(axis.origin + solution[:2] @ axis.frame[:2], axis.frame)))
    return [axis for _, axis in sorted(found, key=lambda pair: pair[0])]


def _refine(
    axis: Axis, points: Floats, rounds: int, steps: int, settled: float
) -> tuple[Axis, float, float]:
    """Gauss-Newton on the axis, with the profile fitted anew and projected out at each step.

    Returns the axis, its misfit and how far the last step moved the points, both by the radius.
    """
    for _ in range(steps):
        x, y, z = axis.local(points)
        r = np.maximum(np.hypot(x, y), 1e-9 * np.ptp(z))
        radius = min(float(np.median(r)), float(np.hypot(x.std(), y.std())))
        profile = MeanProfile(z, r, rounds)
        misfit = float(np.quantile(np.abs(profile.residuals), 0.9)) / radius
        shift = np.cos(profile.slope) / r
        tilt = shift * z + np.sin(profile.slope)
        effects = np.array([x * shift, y * shift, x * tilt, y * tilt])
        effects -= profile.spline.smooth(effects)
        weighted = effects * profile.weights**2
        step = np.linalg.lstsq(weighted @ effects.T, weighted @ profile.residuals)[0]
        across = axis.frame[:2]
        axis = Axis.along(axis.origin + step[:2] @ across, axis.frame[2] + step[2:] @ across)
        moved = float(np.abs(step @ effects).max()) / radius
        if moved < max(settled, 0.01 * misfit):
            break
    return axis, misfit, moved
