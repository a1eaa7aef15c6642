"""Least-squares shapes through a zone's mean radii: line, parabola, arc and ellipse."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.contacts import Contacts
from checker.scan.core.curves import Floats, offset
from checker.scan.free_profile.lobes import lobes

_BINS = 2000
# A curvature counts when the shape stands this many times its misfit off a straight line.
_CURVED = 4.0
_LEAST_ARC = np.radians(3)
_LEAST_ELLIPSE = np.radians(25)

Distances = Callable[[Floats], tuple[Floats, Floats]]


@dataclass(frozen=True)
class Fit:
    """`cofactor` is the parameters' covariance for points of unit variance."""

    parameters: Floats
    cofactor: Floats
    residuals: Floats

    def spread(self, *gradient: float) -> float:
        """The standard deviation of a linear function of the parameters, for unit noise."""
        return float(np.sqrt(max(np.array(gradient) @ self.cofactor @ np.array(gradient), 0.0)))


@dataclass(frozen=True)
class Radii:
    """A zone's points averaged round the axis; `count` is the weight of each mean."""

    z: Floats
    r: Floats
    count: Floats

    @classmethod
    def of(cls, points: Contacts) -> Radii:
        points = points.without_faces()
        if len(points) < 2 or np.ptp(points.along) == 0:
            raise NotMeasurable("The zone holds too little of the bore's wall. Scan more of it.")
        z, r = offset(
            points.z, points.r, points.slope, -lobes(points.angle, points.slope, points.height)
        )
        bins = ((points.along - points.along[0]) * (_BINS / np.ptp(points.along))).astype(np.intp)
        count = np.bincount(bins).astype(float)
        filled = count > 0
        z, r = (np.bincount(bins, values)[filled] / count[filled] for values in (z, r))
        return cls(z, r, count[filled])

    def need(self, planes: int) -> None:
        distinct = len(np.unique(np.rint((self.z - self.z.min()) / np.ptp(self.z) * 50)))
        if distinct < planes:
            raise NotMeasurable(
                f"The zone has points in {distinct} planes; the fit needs {planes}. Probe more "
                "sections."
            )

    def linear(self, design: Floats, values: Floats) -> Fit:
        root = np.sqrt(self.count)
        norms = np.linalg.norm(design, axis=0) + 1e-300
        inverse = np.linalg.pinv(design * root[:, None] / norms) / norms[:, None]
        parameters = inverse @ (values * root)
        return Fit(parameters, inverse @ inverse.T, values - design @ parameters)

    def rms(self, residuals: Floats) -> float:
        return float(np.sqrt(np.average(residuals**2, weights=self.count)))


def fit_polynomial(radii: Radii, about: float, degree: int) -> Fit:
    """Coefficients of r in rising powers of z - about."""
    radii.need(degree + 2)
    return radii.linear(np.vander(radii.z - about, degree + 1, increasing=True), radii.r)


def fit_arc(radii: Radii) -> Fit:
    """The centre's z and r, and the radius, of an arc that bulges toward the axis."""
    radii.need(5)
    z0, r0 = radii.z.mean(), radii.r.mean()
    z, r = radii.z - z0, radii.r - r0
    algebraic = radii.linear(np.c_[np.ones(len(z)), z, z * z + r * r], r)
    level, tilt, bend = algebraic.parameters
    straight = radii.rms(fit_polynomial(radii, z0, 1).residuals)
    turn = 2 * bend * np.hypot(np.ptp(z), np.ptp(r)) / np.hypot(1, tilt)
    if turn < _LEAST_ARC or straight < _CURVED * radii.rms(algebraic.residuals):
        raise NotMeasurable(
            "The wall in the zone is too little of an arc to give a radius. Scan farther along it."
        )
    centre = np.array([-tilt, 1]) / (2 * bend)

    def distances(guess: Floats) -> tuple[Floats, Floats]:
        dz, dr = radii.z - guess[0], radii.r - guess[1]
        length = np.hypot(dz, dr)
        return length - guess[2], np.c_[dz / length, dr / length, np.ones(len(dz))]

    size = np.sqrt(centre @ centre - level / bend)
    return _converge(radii, np.array([z0 + centre[0], r0 + centre[1], size]), distances)


def fit_ellipse(radii: Radii) -> Fit:
    """The centre's z and r, and the axial and radial semi-axes."""
    radii.need(8)
    z0, r0 = radii.z.mean(), radii.r.mean()
    z, r = radii.z - z0, radii.r - r0
    ends = np.array([0, 1, 3, 4]) * (len(z) - 1) // 4
    turn = np.ptp(np.arctan2(np.diff(r[ends]), np.diff(z[ends])))
    level, by_z, by_r, squash = radii.linear(np.c_[np.ones(len(z)), z, r, -r * r], z * z).parameters
    if turn < _LEAST_ELLIPSE or squash <= 0 or by_r <= 0:
        raise NotMeasurable(
            "The wall in the zone is too little of an ellipse to give its axes. Scan farther "
            "along it."
        )
    centre_z, centre_r = by_z / 2, by_r / (2 * squash)
    axial = np.sqrt(level + centre_z**2 + squash * centre_r**2)

    def distances(guess: Floats) -> tuple[Floats, Floats]:
        dz, dr, a, b = radii.z - guess[0], radii.r - guess[1], guess[2], guess[3]
        phase = np.arctan2(dr / b, dz / a)
        for _ in range(4):
            cos, sin = np.cos(phase), np.sin(phase)
            speed = np.hypot(a * sin, b * cos)
            phase += ((dr - b * sin) * b * cos - (dz - a * cos) * a * sin) / speed**2
        nz, nr = b * cos / speed, a * sin / speed
        return (dz - a * cos) * nz + (dr - b * sin) * nr, np.c_[nz, nr, nz * cos, nr * sin]

    guess = np.array([z0 + centre_z, r0 + centre_r, axial, axial / np.sqrt(squash)])
    return _converge(radii, guess, distances)


def _converge(radii: Radii, guess: Floats, distances: Distances) -> Fit:
    """Gauss-Newton on normal distances. The parameters from the third on are sizes."""
    for _ in range(50):
        residuals, design = distances(guess)
        step = radii.linear(design, residuals)
        guess = guess + step.parameters
        if not (guess[2:] > 0).all():
            break
        if np.abs(step.parameters).max() < 1e-9 * guess[2]:
            return Fit(guess, step.cofactor, -step.residuals)
    raise NotMeasurable(
        "The fit did not converge: the wall in the zone has another shape. Check that the spec "
        "is the part's own."
    )
