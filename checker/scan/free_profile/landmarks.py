"""Places on the wall: the throat, the ends of a straight throat, a plane of given radius."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.curves import Floats
from checker.scan.core.wording import millimetres
from checker.scan.free_profile.fits import Fit, Radii, fit_polynomial
from checker.scan.free_profile.wall import FLAT, Wall
from checker.scan.free_profile.zones import FOR_A_FIT, covering

# Shares of the throat's radius.
_NEARLY_NARROWEST = 0.001
_NEAR = 0.12
_NARROWEST_FACE = 0.1
_STEPS = np.array([1.0, 4.0, 16.0])


@dataclass(frozen=True)
class Place:
    """A position, and its standard deviation for points of unit noise."""

    z: float
    spread: float


@dataclass(frozen=True)
class Throat:
    """`fit` is a parabola in z - about. Without `is_curved` it has no lowest point nearby."""

    place: Place
    about: float
    radii: Radii
    fit: Fit
    is_curved: bool

    @property
    def powers(self) -> Floats:
        return (self.place.z - self.about) ** np.arange(3.0)


def find_throat(wall: Wall, window: float) -> Throat:
    narrow = wall.profile.z[wall.seen & (wall.profile.r <= wall.radius * (1 + _NEARLY_NARROWEST))]
    about = float(narrow[0] + narrow[-1]) / 2
    for _ in range(3):
        radii = Radii.of(covering(wall, about - window, about + window, FOR_A_FIT))
        fit = fit_polynomial(radii, about, 2)
        _, tilt, bend = fit.parameters
        if abs(tilt) >= 2 * bend * window:
            return Throat(Place(about, 0.0), about, radii, fit, is_curved=False)
        shift = -tilt / (2 * bend)
        place = Place(about + shift, fit.spread(0, 1, 2 * shift) / (2 * bend))
        throat, about = Throat(place, about, radii, fit, is_curved=True), place.z
        if abs(shift) < 0.02 * window:
            break
    return throat


def find_face(wall: Wall) -> Place | None:
    before = wall.points.within(-np.inf, 0.0)
    face = before[before.slope < -FLAT]
    if len(face) < 6 or np.ptp(face.r) < _NARROWEST_FACE * wall.radius:
        return None
    return Place(float(face.z.mean()), len(face) ** -0.5)


def find_plane(wall: Wall, radius: float, outward: int) -> Place:
    """`outward` is -1 to look upstream of the throat, and 1 to look downstream."""
    z, r = (values[wall.narrowest :: outward] for values in (wall.profile.z, wall.profile.r))
    if not r[0] < radius <= r.max():
        raise NotMeasurable(
            f"On that side of the throat the scan shows diameters from {millimetres(2 * r[0])} "
            f"to {millimetres(2 * r.max())}, and so none of {millimetres(2 * radius)}. Scan "
            "farther on that side."
        )
    return _crossing(wall, z, r, radius)


def find_straight(wall: Wall, tolerance: float) -> tuple[Place | None, Place | None]:
    """The throat's two ends; None for one that the scan does not show.

    The outermost departures count, so that a ridge in the throat cannot cut it short and hide.
    """
    z, r = wall.profile.z, wall.profile.r
    inside = np.flatnonzero(r <= wall.radius + _STEPS[-1] * tolerance)
    for _ in range(4):
        core = np.arange(inside[0], inside[-1] + 1)[len(inside) // 5 : -len(inside) // 5]
        if len(core) < 3 or np.ptp(z[core]) == 0:
            break
        departure = r - np.polyval(np.polyfit(z[core], r[core], 1), z)
        inside = np.flatnonzero(departure < tolerance)
    else:
        start = _departure(wall, z[inside[0] + 1 :: -1], departure[inside[0] + 1 :: -1], tolerance)
        end = _departure(wall, z[inside[-1] - 1 :], departure[inside[-1] - 1 :], tolerance)
        if (end.z if end else z[-1]) - (start.z if start else z[0]) > _NEAR * wall.radius:
            return start, end
    raise NotMeasurable(
        "The scan shows no straight throat. Check that it includes the throat, and that the spec "
        "is the part's own."
    )


def _departure(wall: Wall, z: Floats, departure: Floats, tolerance: float) -> Place | None:
    """Where the wall leaves the throat's line, by Aitken's extrapolation from three heights.

    Their distances from that place grow twofold on a tangent arc, and fourfold on a cone.
    """
    if departure.max() < _STEPS[-1] * tolerance:
        at_face = wall.points.within(z[-1], z[-1])
        is_edge = len(at_face) > 0 and np.ptp(at_face.r) > _STEPS[-1] * tolerance
        return Place(float(z[-1]), 1.0) if is_edge else None
    near, middle, far = (_crossing(wall, z, departure, step * tolerance) for step in _STEPS)
    first, second = middle.z - near.z, far.z - middle.z
    growth = np.clip(second / first, 1.8, 4.0) if first else 4.0
    return Place(near.z - first / (growth - 1), 4 * near.spread)


def _crossing(wall: Wall, z: Floats, values: Floats, level: float) -> Place:
    """Where `values`, which start below the level, first reach it."""
    k = max(int(np.argmax(values >= level)), 1)
    rate = (z[k] - z[k - 1]) / (values[k] - values[k - 1])
    position = float(z[k - 1] + (level - values[k - 1]) * rate)
    along, near = np.interp(position, wall.profile.z, wall.profile.along), _NEAR * wall.radius
    before, at, after = wall.points.along.searchsorted([along - near, along, along + near])
    if not before < at < after:
        raise NotMeasurable(
            f"The scan has too few points near {millimetres(position)}. Scan that place more "
            "densely."
        )
    return Place(position, float(np.hypot(1, rate) / np.sqrt((after - before) / 2)))
