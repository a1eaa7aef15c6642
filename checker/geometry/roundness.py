"""Roundness about each of the four reference circles, and its harmonics."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from checker.errors import NotMeasurable
from checker.geometry.circles import Circle, covered_arc, fit_circle
from checker.geometry.clouds import Floats, require_points, sample
from checker.geometry.minimax import BOTH_SIDES, INSIDE, OUTSIDE, tightest

_MOST_FOR_START = 1000


@dataclass(frozen=True, eq=False)
class Zone:
    """Two concentric circles, by their radii, that hold all the points between them."""

    centre: Floats
    inner: float
    outer: float

    @property
    def width(self) -> float:
        return self.outer - self.inner


def minimum_zone_circle(xy: Floats) -> Zone:
    """The narrowest zone."""
    return _pressed(xy, BOTH_SIDES)


def least_squares_zone(xy: Floats) -> Zone:
    """The zone about the centre of the least-squares circle."""
    circle = fit_circle(xy)
    radii = circle.residuals(xy) + circle.radius
    return Zone(circle.centre, float(radii.min()), float(radii.max()))


def inscribed_zone(xy: Floats) -> Zone:
    """The zone whose inner circle is the largest that fits inside the points."""
    return _pressed(xy, INSIDE)


def circumscribed_zone(xy: Floats) -> Zone:
    """The zone whose outer circle is the smallest that holds the points."""
    return _pressed(xy, OUTSIDE)


def harmonics(values: Floats) -> Floats:
    """Amplitudes of evenly spaced readings of one turn; entry k is k undulations a revolution."""
    amplitudes: Floats = 2 * np.abs(np.fft.rfft(values)[: (len(values) + 1) // 2]) / len(values)
    amplitudes[0] /= 2
    return amplitudes


def _pressed(xy: Floats, sides: tuple[float, float]) -> Zone:
    require_points(xy, "circle", 3)
    start = fit_circle(sample(xy, _MOST_FOR_START))
    local = xy - start.centre
    if sides != BOTH_SIDES and covered_arc(np.arctan2(local[:, 1], local[:, 0])) <= np.pi:
        raise NotMeasurable(
            "An inscribed or circumscribed circle needs points over more than half a turn. Probe "
            "further round the feature."
        )
    circle, low, high = tightest(Circle(np.zeros(2), start.radius), local, start.radius, sides)
    return Zone(start.centre + circle.centre, circle.radius + low, circle.radius + high)
