"""Possible axes of a part, from points in any pose and with any other surfaces among them."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from checker.errors import InputError, NotMeasurable
from checker.geometry.circles import covered_arc
from checker.scan.core.axis import Axis, axis_guesses, find_axis, ranked_axes
from checker.scan.core.curves import Floats, sample
from checker.scan.survey.points import ProbePoints

_FEWEST = 6
_TRIAL_DIRECTIONS, _TRIAL_AXES, _PATCHES = 300, 4000, 600
_IN_ONE_PLANE = (
    "The points lie in one plane, which fixes no axis. Add a second section along the bore, "
    "or a third meridian."
)


def likely_axes(points: ProbePoints) -> Iterator[Axis]:
    """Give possible axes, the likeliest first. Later ones cost more, and are seldom asked for."""
    if len(np.unique(points.xyz[sample(len(points), 200)], axis=0)) < _FEWEST:
        raise NotMeasurable(
            f"The scan has fewer than {_FEWEST} distinct points. Probe more of the bore."
        )
    if points.is_contour:
        yield Axis(np.array([0.0, 0.0, points.xyz[:, 2].mean()]), np.eye(3))
        return
    points = points.some(40_000)
    # One point from elsewhere on the table would outweigh the whole bore.
    distance = np.linalg.norm(points.xyz - np.median(points.xyz, axis=0), axis=1)
    points = points[np.flatnonzero(distance <= 3 * np.quantile(distance, 0.99))]
    centroid = points.xyz.mean(axis=0)
    variances, principal = np.linalg.eigh(np.cov(points.xyz.T))
    if variances[1] < 1e-6 * variances[2]:
        raise InputError(
            "The points lie on a line, not on a surface of revolution.",
            "Export the points of the whole bore.",
        )
    if variances[0] < 2.5e-5 * variances[1]:
        yield _axis_of_ring(points, Axis.along(centroid, principal[:, 0]))
        return
    few = points.some(400)
    first = [Axis.along(centroid, direction) for direction in principal.T]
    first += ranked_axes(few.xyz, principal.T)
    if few.normals is not None:
        first.append(_axis_of_normals(few.xyz, few.normals))
    yield from sorted(first, key=lambda axis: _thickness(axis, few.xyz))[:2]
    yield from _axis_of_patches(points.xyz)
    with suppress(NotMeasurable, InputError):
        yield find_axis(points.xyz)
    yield from sorted(axis_guesses(few.xyz), key=lambda axis: _thickness(axis, few.xyz))[:3]
    yield from _axes_among_clutter(few.xyz)


def _axes_among_clutter(xyz: Floats) -> list[Axis]:
    """Search all directions for an axis about which most of the points are revolved.

    For each direction, x² + y² = 2ax + 2by + f(z) is fitted by least trimmed squares, so that a
    lug, a flat or a fixture does not draw the centre (a, b) toward itself.
    """
    k = np.arange(_TRIAL_DIRECTIONS) + 0.5
    height, turn = k / _TRIAL_DIRECTIONS, k * np.pi * (3 - np.sqrt(5))
    ring, found = np.sqrt(1 - height**2), []
    for direction in np.c_[ring * np.cos(turn), ring * np.sin(turn), height]:
        axis = Axis.along(np.median(xyz, axis=0), direction)
        x, y, z = axis.local(xyz)
        design = np.c_[2 * x, 2 * y, np.vander(z / np.abs(z).max(), 5) * x.std()]
        squares = x * x + y * y
        kept = squares <= np.quantile(squares, 0.8)
        for _ in range(4):
            solution = np.linalg.lstsq(design[kept], squares[kept])[0]
            misfit = np.abs(squares - design @ solution)
            kept = misfit <= np.quantile(misfit, 0.6)
        centred = Axis(axis.origin + solution[:2] @ axis.frame[:2], axis.frame)
        found.append((float(np.median(misfit) / np.median(squares)), centred))
    best = [axis for _, axis in sorted(found, key=lambda pair: pair[0])[:12]]
    return sorted(best, key=lambda axis: _thickness(axis, xyz))[:3]


def _axis_of_ring(points: ProbePoints, axis: Axis) -> Axis:
    """Give the axis of a single section, if its normals show a cylinder by pointing at it."""
    if points.normals is None:
        raise NotMeasurable(_IN_ONE_PLANE)
    x, y, _ = axis.local(points.xyz)
    centre = np.linalg.lstsq(np.c_[2 * x, 2 * y, np.ones(len(x))], x * x + y * y)[0][:2]
    axis = Axis(axis.origin + centre @ axis.frame[:2], axis.frame)
    outward = points.xyz - axis.origin
    radii = np.linalg.norm(outward, axis=1)
    aim = np.abs(np.sum(outward * points.normals, axis=1)) / radii
    if not (np.median(aim) > 0.9998 and np.ptp(radii) < 0.05 * radii.mean()):
        raise NotMeasurable(_IN_ONE_PLANE)
    return axis


def _axis_of_normals(xyz: Floats, normals: Floats) -> Axis:
    """Find the line that all the normals meet, which is the axis of a surface of revolution.

    This is Pottmann's linear complex: it minimises Σ (a · (p × n) + m · n)² over the axis's
    direction a and moment m.
    """
    centroid = xyz.mean(axis=0)
    moments = np.cross(xyz - centroid, normals)
    solved = np.linalg.lstsq(normals, moments, rcond=1e-6)[0]
    residual = moments - normals @ solved
    direction = np.linalg.eigh(residual.T @ residual)[1][:, 0]
    return Axis.along(centroid + np.cross(direction, -solved @ direction), direction)


def _axis_of_patches(xyz: Floats) -> Iterator[Axis]:
    """Find the axis that most normals of a dense cloud meet, whatever the part's outside is like.

    Each normal is that of a small patch of points. Five normals fix a linear complex, so many
    sets of five are tried, and the one with which most others agree is fitted again (RANSAC).
    """
    from scipy.spatial import KDTree  # Slow to import, and most scans never need it.

    if len(xyz) < _PATCHES:
        return
    patches = xyz[KDTree(xyz).query(xyz[sample(len(xyz), _PATCHES)], 12)[1]]
    places = patches.mean(axis=1)
    _, spreads, directions = np.linalg.svd(patches - places[:, None], full_matrices=False)
    is_flat = spreads[:, 2] < 0.15 * spreads[:, 1]
    places, normals = places[is_flat], directions[is_flat, 2]
    if len(places) < _PATCHES / 10:
        return
    lines = np.c_[
        np.cross((places - places.mean(axis=0)) / places.std(axis=0).max(), normals), normals
    ]
    trials = np.random.default_rng(0).integers(len(lines), size=(_TRIAL_AXES, 5))
    complexes = np.linalg.svd(lines[trials])[2][:, -1]
    complexes /= np.linalg.norm(complexes[:, :3], axis=1, keepdims=True) + 1e-12
    # The normals of a flat face meet any axis that is square to it, and so prove nothing.
    agrees = (np.abs(complexes @ lines.T) < 0.01) & (np.abs(complexes[:, :3] @ normals.T) < 0.95)
    # A complex that is a screw, or that lies far outside the part, is no axis.
    pitch = np.abs(np.sum(complexes[:, :3] * complexes[:, 3:], axis=1))
    is_axis = (pitch < 0.05) & (np.linalg.norm(complexes[:, 3:], axis=1) < 3)
    best = agrees[np.argmax(agrees.sum(axis=1) * is_axis)]
    if best.sum() > _FEWEST:
        yield _axis_of_normals(places[best], normals[best])


def _thickness(axis: Axis, xyz: Floats) -> float:
    """Give how far apart the points stay when turned about the axis into one plane."""
    x, y, z = axis.local(xyz)
    turned = z + 1j * np.hypot(x, y)
    apart = np.abs(turned[:100, None] - turned)
    neighbour = min(5, len(z) - 1)
    thickness = float(np.median(np.partition(apart, neighbour)[:, neighbour]))
    # Seen from an axis far outside the part, two meridians may lie one behind the other.
    return thickness if covered_arc(np.arctan2(y, x)) > np.pi else 10 * thickness
