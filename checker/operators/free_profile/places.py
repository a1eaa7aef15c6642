"""Operators that find places on the wall."""

from __future__ import annotations

from math import nan

import numpy as np

from checker.errors import NotMeasurable
from checker.operators.bore.details import UNDIRECTED, Details, zone_details
from checker.operators.bore.drawing import departure_figure, profile_figure, series
from checker.operators.figures import Figure
from checker.operators.model import Amount, Measured, Measurement
from checker.scan.free_profile import landmarks
from checker.scan.free_profile.landmarks import Place
from checker.scan.free_profile.wall import Wall


def extent(wall: Wall) -> Measurement:
    z, r, face = wall.profile.z, wall.profile.r, landmarks.find_face(wall)
    ends = {
        "start": Measured(float(z[0])),
        "end": Measured(float(z[-1]), random=wall.noise),
        "face": _position(wall, face)
        if face
        else Measured(nan, "The scan has no flat inlet face. Scan the face as well as the bore."),
        "edge": Measured(float(z[-1]), random=wall.noise),
        "has_edge": Measured(0.0),
        "diameter_start": Measured(2 * float(r[0]), random=wall.noise),
        "diameter_end": Measured(2 * float(r[-1]), random=wall.noise),
    }
    if not wall.is_directed:
        ends = dict.fromkeys(ends, Measured(nan, UNDIRECTED))
    details: Details = {
        "axis, downstream": ", ".join(f"{round(c, 6) + 0.0:g}" for c in wall.axis.frame[2]),
        "position 0, in mm": ", ".join(f"{c * 1e3:.4f}" for c in wall.axis.origin),
    }
    return Measurement(
        {"diameter": Measured(2 * wall.radius, random=wall.noise), **ends},
        "The axis is fitted by least squares together with a free profile. Each point is then "
        "moved by the probe's radius along that profile's normal.",
        details,
        _removed_figures(wall),
    )


def _removed_figures(wall: Wall) -> tuple[Figure, ...]:
    points, removed = wall.points, wall.removed
    whole = profile_figure(
        "The scanned wall", points, caption="Every point, turned about the axis into one plane."
    )
    if not len(removed):
        return (whole,)
    outliers = departure_figure(
        "Outliers",
        series("Kept", "points", points.z, points.height),
        series("Removed", "flagged", removed.z, removed.height),
        caption=f"Distances from the mean profile. {len(removed)} points were removed.",
    )
    return whole, outliers


def throat(wall: Wall, window: float) -> Measurement:
    found = landmarks.find_throat(wall, window)
    radius = float(found.fit.parameters @ found.powers)
    start, end = found.about - window, found.about + window
    flat = (
        "The wall has no lowest point within the window: the throat is flat or tapered there. "
        "Its diameter is taken in the middle of the narrowest stretch."
    )
    return Measurement(
        {
            "diameter": Measured(
                2 * radius, random=2 * wall.noise * found.fit.spread(*found.powers)
            ),
            "position": _position(wall, found.place),
        },
        "The zero slope of a least-squares parabola through the mean radii.",
        zone_details(start, end, wall.points.within(start, end)),
        warnings=() if found.is_curved else (flat,),
    )


def straight(wall: Wall, tolerance: float | None) -> Measurement:
    if tolerance is None or tolerance <= 0:
        raise NotMeasurable(
            "In a spec with no shape, `straight` needs a `tolerance` above zero. Give it one, "
            "such as 0.0005 of the throat's diameter."
        )
    found = landmarks.find_straight(wall, tolerance)
    start, end = (
        _position(wall, place or Place(float(z), 1.0))
        for place, z in zip(found, wall.profile.z[[0, -1]], strict=True)
    )
    length = Measured(end.value - start.value, random=np.hypot(start.random, end.random))
    if not all(found):
        length = Measured(
            nan,
            "The scan does not go past both ends of the throat. Scan on into the walls before "
            "and after it.",
        )
    return Measurement(
        {"start": start, "end": end, "length": length},
        "The walls before and after the throat are traced back to the throat's straight line.",
        {"tolerance": Amount(tolerance, "um")},
    )


def plane(wall: Wall, diameter: float, side: str) -> Measurement:
    place = landmarks.find_plane(wall, diameter / 2, -1 if side == "upstream" else 1)
    return Measurement(
        {"position": _position(wall, place)},
        f"Where the mean profile first reaches the diameter, going {side} from the throat.",
        {"diameter": Amount(diameter, "mm")},
    )


def _position(wall: Wall, place: Place) -> Measured:
    return Measured(place.z, random=wall.noise * place.spread)
