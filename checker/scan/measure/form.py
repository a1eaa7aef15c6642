"""The points of a zone as they are compared with a nominal profile."""

from __future__ import annotations

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.contacts import STEEP, Contacts
from checker.scan.core.curves import Curve, Floats, Indices, offset
from checker.scan.core.deviation import Profile, trace_nominal
from checker.scan.measure.zones import Zone
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.profile.wall import Wall
from checker.scan.thresholds import IN_PLACE_OF_THE_WALL

# Of the diameter: how far beyond a steep zone its nominal is followed, if it goes on.
_FOLLOWED = 0.03
_TRIALS = 2001


def contacts(wall: Wall, which: Indices | slice, origin: float) -> Contacts:
    """Give where the ball touched the wall, with positions counted from the `origin`."""
    plane = wall.z[which] - origin
    z, r = offset(plane, wall.r[which], wall.slope[which], wall.height[which])
    return _contacts(z, r, wall.angle[which], wall.along[which], wall.slope[which], plane)


def _contacts(
    z: Floats, r: Floats, angle: Floats, along: Floats, slope: Floats, plane: Floats
) -> Contacts:
    none = np.zeros(len(z))
    return Contacts(z, r, angle, none, plane, along, slope, none, none > 0)


def in_place_of_the_wall(zone: Zone, side: int) -> Contacts:
    """Give the points of whatever stands where the zone's wall should go on.

    A face is judged out to the radius at which the zone ends, and no farther.
    """
    survey, aligned, feet = zone.survey, zone.survey.aligned, zone.survey.aligned.feet
    asked, edge = zone.overruns[side], zone.edges[side]
    first, last = min(asked, edge), max(asked, edge)
    others = np.concatenate([zone.labelled(x, first, last) for x in (Label.CHAMFER, Label.OTHER)])
    others = others[np.abs(aligned.height[others]) < IN_PLACE_OF_THE_WALL * survey.diameter]
    z, r = offset(
        feet.z[others] - survey.origin, feet.r[others], feet.slope[others], aligned.height[others]
    )
    widest = survey.wall.path.at(np.array([asked]))[1][0]
    face = np.flatnonzero((survey.labels.of == Label.FACE) & (side * (aligned.along - edge) > 0))
    face = face[
        aligned.r[face] < max(widest, aligned.r[face].min(initial=np.inf)) + 0.05 * survey.diameter
    ]
    face_z, face_r, _ = survey.places(face)
    z, r, chosen = np.r_[z, face_z], np.r_[r, np.minimum(face_r, widest)], np.r_[others, face]
    if not len(chosen) and survey.labels.ends[side > 0].edge is not None:
        raise NotMeasurable(
            f"The wall ends at {zone.position(edge)}, within {zone.name}, and the scan does not "
            "show what stands there instead. Scan on over that end."
        )
    return _contacts(z, r, aligned.angle[chosen], aligned.along[chosen], feet.slope[chosen], z)


def nominal_curve(zone: Zone, nominal: Profile) -> Curve:
    """Trace the nominal over a zone, and on to its tip if the zone begins steeply.

    There a little of the axis is a long way on the wall, so a nominal that is slightly larger than
    the part would otherwise end before the part's points do.
    """
    survey = zone.survey
    start, end = zone.start - survey.origin, zone.end - survey.origin
    slope = survey.wall.path.at(np.array([zone.overruns.get(-1, zone.first)]))[2][0]
    if slope < -STEEP:
        low = start - _FOLLOWED * survey.diameter
        for _ in range(2):
            z = np.linspace(start, low, _TRIALS)
            with np.errstate(invalid="ignore"):
                is_defined = np.broadcast_to(nominal(z) > 0, z.shape)
            if is_defined.all() or not is_defined[0]:
                start = low if is_defined[0] else start
                break
            start, low = z[np.argmin(is_defined) - 1 :][:2].tolist()
    return trace_nominal(nominal, start, end)
