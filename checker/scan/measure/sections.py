"""Roundness and two-point diameters, from rings, meridians, a helix or a cloud."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from checker.geometry.minimax import BOTH_SIDES, exchange
from checker.scan.core.curves import Floats, Indices
from checker.scan.core.slices import Circles
from checker.scan.survey.profile.wall import Wall
from checker.scan.thresholds import JOG, JOINING

# A height shows little of the radius on a wall steeper than this cosine.
_LEAST_COS = 0.3


class Sections:
    """The slices that have points in at least eight directions.

    `core` gives each point's section, or -1. `of` also gives the nearest section to the points
    between them, so that a burr on a single meridian counts.

    Where the axis jogs sideways, as between two set-ups of a lathe, a section across the jog has
    two centres. That is an error of profile, so `is_on_jog` keeps it from counting as roundness.
    """

    def __init__(self, wall: Wall, noise: float) -> None:
        self._wall = wall
        self.core = self.of = wall.section
        self.count = int(wall.section.max()) + 1
        self.along = np.bincount(self.core + 1, wall.along)[1:] / np.bincount(self.core + 1)[1:]
        self.is_on_jog = np.zeros(self.count, bool)
        if self.count > 1:
            circles = Circles(self.core, wall.angle, wall.height - wall.even - wall.odd)
            self.is_on_jog = circles.jogs(self.along, JOG * wall.diameter, noise)
            self.of = self._with_loose_points(circles, noise)

    def _with_loose_points(self, circles: Circles, noise: float) -> Indices:
        """Join each point between two sections to the nearer one, if the two share a centre."""
        loose, found = np.flatnonzero(self.core < 0), self.core.copy()
        along = self._wall.along[loose]
        after = self.along.searchsorted(along).clip(1, self.count - 1)
        ahead, behind = self.along[after] - along, along - self.along[after - 1]
        apart = np.abs(np.diff(circles.centres))
        is_shared = apart < np.maximum(circles.widths[1:], circles.widths[:-1]) + 2 * noise
        nearer = np.minimum(ahead, behind)
        joins = is_shared[after - 1] & (nearer >= 0) & (nearer < JOINING * self._wall.diameter)
        chosen = after - (behind < ahead)
        piece = self._wall.piece[self._wall.along.searchsorted(self.along).clip(0, len(found) - 1)]
        joins &= piece[chosen] == self._wall.piece[loose]
        found[loose[joins]] = chosen[joins]
        return found

    @cached_property
    def radial(self) -> Floats:
        """Each point's radius less the mean profile's, about its piece's own axis."""
        wall = self._wall
        return np.asarray((wall.residual + wall.even + wall.odd) / np.maximum(wall.cos, _LEAST_COS))

    def across(self, zone: slice) -> Floats:
        """Give the diameter through each of these points, less the mean diameter there."""
        wall, core = self._wall, self.core[zone]
        residual, angle = wall.residual[zone], wall.angle[zone]
        slices = np.where(core >= 0, core, self.count + wall.strips.of[zone])
        # One sorted list serves all slices, each with a turn to spare at both ends.
        keys = slices * 8 * np.pi + angle
        order = np.argsort(keys)
        keys, values = keys[order], residual[order]
        starts = np.flatnonzero(np.diff(slices[order], prepend=-1))
        lasts = np.r_[starts[1:], len(keys)] - 1
        places = np.r_[lasts + 1, starts]
        keys = np.insert(keys, places, np.r_[keys[starts] + 2 * np.pi, keys[lasts] - 2 * np.pi])
        values = np.insert(values, places, np.r_[values[starts], values[lasts]])
        wanted = slices * 8 * np.pi + np.where(angle > 0, angle - np.pi, angle + np.pi)
        after = keys.searchsorted(wanted).clip(1, len(keys) - 1)
        # With no point near the opposite side, the lobes alone speak for it.
        is_faced = np.minimum(keys[after] - wanted, wanted - keys[after - 1]) < np.radians(25)
        opposite = np.where(is_faced, np.interp(wanted, keys, values), 0.0)
        total = 2 * wall.even[zone] + residual + opposite
        return np.asarray(total / np.maximum(wall.cos[zone], _LEAST_COS))


def about_centre(angle: Floats, radial: Floats, is_minimum_zone: bool = True) -> Floats:
    """Give small radial departures about the centre of their minimum zone or of least squares."""
    directions = np.c_[np.cos(angle), np.sin(angle)]
    centred = directions - directions.mean(axis=0)
    normal = centred.T @ centred + 1e-6 * np.eye(2)
    radial = radial - directions @ np.linalg.solve(normal, centred.T @ radial)
    reach = 2 * float(np.ptp(radial))
    if is_minimum_zone and reach > 0:
        radial = radial + reach * directions @ exchange(directions, radial / reach, BOTH_SIDES)
    return np.asarray(radial - (radial.max() + radial.min()) / 2)


def roundness_of_each(rounds: list[tuple[Floats, Floats]], most: int) -> tuple[Indices, Floats]:
    """Find the least round section in each of `most` stretches, and its minimum zone.

    The width about any centre bounds a section's roundness, so few need their minimum zone.
    """
    widths = np.array([np.ptp(about_centre(*each, is_minimum_zone=False)) for each in rounds])
    is_solved = np.zeros(len(rounds), bool)

    def solve(k: int) -> None:
        widths[k], is_solved[k] = np.ptp(about_centre(*rounds[k])), True

    while not is_solved[worst := int(np.argmax(widths))]:
        solve(worst)
    stretches = np.array_split(np.arange(len(rounds)), min(len(rounds), most))
    rows = np.array([worst if worst in own else own[np.argmax(widths[own])] for own in stretches])
    for k in rows[~is_solved[rows]]:
        solve(k)
    return rows, widths[rows]
