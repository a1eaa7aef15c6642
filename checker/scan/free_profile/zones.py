"""The points of a zone, and whether they cover it well enough to speak for it."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.contacts import Contacts
from checker.scan.core.curves import Floats
from checker.scan.core.turns import directions_seen, widest_gap
from checker.scan.core.wording import millimetres, named
from checker.scan.free_profile.wall import Wall

# Three meridians fix a mean radius; this leaves room for the width of a direction's cell.
_ALL_ROUND = np.radians(125)
_UNREACHED = 0.02
_DOUBT = 4e-4
_HOLE, _HOLE_AGAINST_STEP = 0.03, 8


@dataclass(frozen=True)
class Coverage:
    """Each of `bands` equal stretches needs points all round; `gap` is a share of the zone."""

    bands: int
    gap: float


FOR_A_FIT = Coverage(bands=3, gap=0.34)
FOR_FORM = Coverage(bands=8, gap=0.1)


def reached(wall: Wall, start: float, end: float) -> tuple[float, float]:
    """The zone's ends as arc lengths of the wall, if the scan goes so far."""
    if not end > start:
        raise NotMeasurable(f"There is nothing in {named(start, end)}: it has no length.")
    z, along = wall.profile.z, wall.profile.along
    first, last = map(float, np.interp([start, end], z, along))
    # On a steep wall, a little of the axis is a lot of surface.
    cos = np.abs(np.cos(wall.points.slope[[0, -1]]))
    beyond = np.maximum([z[0] - start, end - z[-1]], 0)
    unseen = np.minimum(beyond / np.maximum(cos, 1e-9), np.sqrt(4 * wall.radius * beyond) + beyond)
    has_face = np.array([wall.points.along[0] < 0, wall.points.along[-1] > along[-1]]) & (
        cos < 0.02
    )
    if np.where(has_face, beyond, unseen).max() > _UNREACHED * (last - first):
        raise NotMeasurable(
            f"The scan covers {millimetres(z[0])} to {millimetres(z[-1])} along the axis, "
            f"and so not all of {named(start, end)}. Scan the rest too."
        )
    return first, last


def covering(wall: Wall, start: float, end: float, coverage: Coverage) -> Contacts:
    """The zone's points, or NotMeasurable if they leave too much of it unseen."""
    first, last = reached(wall, start, end)
    points = wall.points.within(start, end)
    share = np.clip((points.along - first) / (last - first), 0, 1)
    stations = np.r_[0, np.flatnonzero(np.bincount((share * 500).astype(np.intp))) / 500, 1]
    gaps = np.diff(stations)
    beside = np.maximum(np.r_[0, gaps[:-1]], np.r_[gaps[1:], 0])
    is_hole = (gaps > _HOLE) & (gaps > _HOLE_AGAINST_STEP * beside) & (coverage is FOR_FORM)
    too_wide = np.flatnonzero((gaps > coverage.gap) | is_hole)

    def stretch(shares: Floats) -> str:
        ends = np.interp(first + shares * (last - first), wall.profile.along, wall.profile.z)
        return f"between {millimetres(ends[0])} and {millimetres(ends[1])}"

    if too_wide.size:
        raise NotMeasurable(
            f"The scan has no points {stretch(stations[too_wide[0] :][:2])}, "
            f"which is too much of {named(start, end)}. Scan that stretch too."
        )
    band = np.minimum((share * coverage.bands).astype(np.intp), coverage.bands - 1)
    for k, occupied in enumerate(directions_seen(points.angle, band, coverage.bands)):
        if widest_gap(occupied) > _ALL_ROUND:
            raise NotMeasurable(
                f"The points {stretch(np.array([k, k + 1]) / coverage.bands)} leave "
                f"{np.degrees(widest_gap(occupied)):.0f}° of the circumference unseen. Scan that "
                "side too."
            )
    check_compensation(wall, points)
    return points


def check_compensation(wall: Wall, points: Contacts) -> None:
    doubtful = points[points.doubt > _DOUBT * wall.radius].without_faces()
    if len(doubtful):
        raise NotMeasurable(
            f"Near {millimetres(doubtful.plane[0])} the points are too far apart to show "
            "the wall's slope, without which the probe cannot be compensated. Scan in finer steps."
        )
