"""Finds the stated holes in a scan, by the points that have sunk into them.

A hollow is a hole only if it has the stated size and stands at the stated spacing. Any other
hollow is a dent or a pit, and stays part of the wall.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from checker.scan.core.curves import Floats, Indices, Mask, robust_deviation, sample
from checker.scan.core.least_squares import response
from checker.scan.core.turns import wrapped
from checker.scan.shape.nominal import Holes
from checker.scan.survey.points import AlignedPoints
from checker.scan.thresholds import (
    COMMON_LOBES,
    HOLE_DEPTH,
    HOLE_MISPLACED,
    HOLE_RIM,
    HOLE_SPACING,
    WELL_INSIDE_A_HOLE,
)

# Where a hole's centre may be from a sunken point, as shares of the distance that its depth gives.
_PLACES = np.r_[0, np.exp(2j * np.pi * np.arange(16) / 16)]
_MOST_HOLLOWS = 60


@dataclass(frozen=True)
class Hole:
    """One hole that the scan shows, among the stated holes `name`."""

    name: str
    z: float
    angle: float
    members: Indices


@dataclass(frozen=True)
class _Hollow:
    """A hollow of a hole's size. `deepest` is its deepest point's place in the search.

    `may_lie` says at which of the `_PLACES` about that point the hole's centre could be.
    """

    hole: Hole
    deepest: int
    may_lie: Mask


def find_holes(aligned: AlignedPoints, stated: Holes, is_wall: Mask) -> tuple[list[Hole], Indices]:
    """Find at most as many holes as are stated, in order of their angles.

    The second result holds the points of a lone, shallow hollow, which may be a pit or the rim of
    a hole that the ball only grazed.
    """
    nominal, d = aligned.meridian.nominal, aligned.diameter
    middle = aligned.meridian.corners(nominal.index(stated.origin))[0][0] + stated.position
    is_close = np.abs(aligned.z - middle) < 3 * stated.diameter + HOLE_MISPLACED * d
    band = np.flatnonzero(is_wall & is_close & (aligned.piece == nominal.index(stated.piece)))
    if not len(band):
        return [], band
    search = _Search(aligned, stated, band)
    is_placed = np.abs(search.z - middle) < stated.diameter / 2 + HOLE_MISPLACED * d
    hollows = search.hollows(is_placed & (search.depth > 5 * search.scatter))
    patterns = [
        _Pattern(search, hollows, anchor, np.array(stated.angles) - own)
        for anchor in hollows[: len(stated.angles) + 1]
        for own in stated.angles
    ]
    best = max(patterns, key=lambda pattern: pattern.support, default=None)
    if best is None or best.support[0] <= 0:
        return [], band[:0]
    found = [hollow.hole for hollow in best.matched]
    if len(found) == 1 and best.support[1] < min(HOLE_DEPTH * d, search.full_depth / 2):
        return [], found[0].members
    return sorted(found, key=lambda hole: hole.angle % (2 * np.pi)), band[:0]


def near_stated_holes(aligned: AlignedPoints) -> Mask:
    """Find the points about the plane of any stated holes, where a hollow may be a wrong one."""
    nominal, found = aligned.meridian.nominal, np.zeros(len(aligned), bool)
    for stated in nominal.holes:
        middle = aligned.meridian.corners(nominal.index(stated.origin))[0][0] + stated.position
        found |= np.abs(aligned.z - middle) < stated.diameter + HOLE_MISPLACED * aligned.diameter
    return found


def inside_rim(depth: Floats, ball: Floats | float) -> Floats:
    """Give how far inside a rim a ball of radius ρ is that has sunk by h: √(h (2ρ − h))."""
    sunk = np.clip(depth, 0, ball)
    return np.asarray(np.sqrt(sunk * (2 * ball - sunk)))


def _without_lobes(height: Floats, angle: Floats, usual: float) -> Floats:
    """Give heights less the mean and the lobes of those that lie within the `usual` distance."""
    height = height - np.median(height)
    phases = np.outer(angle, np.arange(1, COMMON_LOBES + 1))
    waves, solid = np.c_[np.cos(phases), np.sin(phases)], np.flatnonzero(np.abs(height) <= usual)
    solid = solid[sample(len(solid), 2000)]
    height = height - waves @ (response(waves[solid], ridge=1.0) @ height[solid])
    return np.asarray(height - np.median(height))


class _Pattern:
    """The stated holes, at these `turns` from the hollow `anchor`, and the hollows that match them.

    `support` ranks patterns: the holes that are seen less those that the wall denies, and then the
    depth of those seen. A hollow as deep as a hole needs no others to speak for it.
    """

    def __init__(
        self, search: _Search, hollows: list[_Hollow], anchor: _Hollow, turns: Floats
    ) -> None:
        reach = 2 * search.radius + HOLE_SPACING * search.wall
        by_place: dict[int, _Hollow] = {}
        for hollow in hollows:
            across = search.wall * wrapped(hollow.hole.angle - anchor.hole.angle - turns)
            apart = np.hypot(hollow.hole.z - anchor.hole.z, across)
            if apart.min() < reach:
                by_place.setdefault(int(np.argmin(apart)), hollow)
        self.matched = list(by_place.values())
        depths = [float(search.depth[hollow.deepest]) for hollow in self.matched]
        denied = 0
        if not search.is_deep[anchor.deepest]:
            unseen = np.delete(turns, list(by_place)).tolist()
            denials = [search.denies(anchor.deepest, turn) for turn in unseen]
            denied = int(sum(denials, np.zeros(len(_PLACES), int))[anchor.may_lie].min())
        self.support = len(self.matched) - denied, sum(depths)


class _Search:
    """The points of a `band` round the plane of the holes, on the unrolled wall."""

    def __init__(self, aligned: AlignedPoints, stated: Holes, band: Indices) -> None:
        self.name, self.radius, self.band = stated.name, stated.diameter / 2, band
        self.z, self.angle = aligned.z[band], aligned.angle[band]
        self.ball = aligned.points.ball[band].clip(0)
        self.depth = _without_lobes(aligned.height[band], self.angle, 4 * aligned.scatter)
        self.wall = float(np.median(aligned.feet.r[band]))
        self.scatter = max(robust_deviation(self.depth), aligned.scatter / 10, 2e-6 * self.wall)
        self.is_tried = np.zeros(len(band), bool)
        # A large ball comes to rest on the rim. A small one goes in, at least as far as this.
        ball = aligned.ball
        self.full_depth = max(ball, self.radius / 2)
        if ball > self.radius:
            self.full_depth = ball - float(np.sqrt(ball**2 - self.radius**2))
        self.is_deep = self.depth > 0.9 * self.full_depth

    def denies(self, sunk: int, turn: float) -> Mask:
        """Say for each of the `_PLACES` about a sunken point whether the wall denies a hole there.

        It does if a point well inside that hole has not sunk as far as it would. The hole is the
        point's own, or the one a `turn` further round the axis.
        """
        places = self._places(sunk, turn)
        near = np.flatnonzero((np.abs(places) < 2 * self.radius) & ~self.is_deep)
        centres = _PLACES * (self.radius - inside_rim(self.depth[sunk], self.ball[sunk]))
        should = WELL_INSIDE_A_HOLE * self.radius - np.abs(places[near] - centres[:, None])
        return np.asarray((should > inside_rim(self.depth[near], self.ball[near])).any(axis=1))

    def hollows(self, is_seed: Mask) -> list[_Hollow]:
        """Find the hollows about these points, the deepest first."""
        found: list[_Hollow] = []
        for _ in range(_MOST_HOLLOWS):
            if not (left := np.flatnonzero(is_seed & ~self.is_tried)).size:
                break
            found += filter(None, [self._hollow(int(left[np.argmax(self.depth[left])]))])
        return found

    def _places(self, origin: int, turn: float = 0.0) -> np.ndarray:
        """Give each point's place on the unrolled wall as a complex number, from one of them."""
        across = self.wall * wrapped(self.angle - self.angle[origin] - turn)
        return np.asarray(self.z - self.z[origin] + 1j * across)

    def _centre(self, places: np.ndarray, sunk: Indices, depth: Floats) -> complex:
        """Find a hollow's centre from the places of its sunken points."""
        centre = complex(places.mean())
        if self.is_deep[sunk].any() or not self.ball[sunk].any():
            # The points only have to lie within it: this tends to their smallest enclosing circle.
            for step in range(2, 100):
                centre += (places[np.argmax(np.abs(places - centre))] - centre) / step
            return centre
        # On the rim, each point's depth says how far it is from the centre.
        wanted = np.maximum(self.radius - inside_rim(depth, self.ball[sunk]), 0)
        centre = complex(np.average(places, weights=1 / (wanted + self.radius / 10)))
        for _ in range(20 * (len(sunk) > 2)):
            toward = places - centre
            centre += np.mean(toward * (1 - wanted / np.maximum(np.abs(toward), 1e-12)))
        return centre

    def _hollow(self, seed: int) -> _Hollow | None:
        places = self._places(seed)
        apart = np.abs(places) / self.radius
        around = self.depth[(apart > 2 * HOLE_RIM) & (apart < 5)]
        around = around if len(around) >= 3 else self.depth
        depth = self.depth - np.median(around)
        noise = max(robust_deviation(around - np.median(around)), self.scatter / 2)
        self.is_tried |= apart <= 2 * HOLE_RIM
        sunk = np.flatnonzero((depth > 4 * noise) & (apart <= 2 * HOLE_RIM))
        if not len(sunk):
            return None
        centre = self._centre(places[sunk], sunk, depth[sunk])
        is_inside = np.abs(places - centre) <= HOLE_RIM * self.radius
        if len(sunk) <= 2:  # Too few to show where the centre is.
            is_inside[sunk] = True
        is_wider = ~is_inside & (apart < 3) & (depth > max(4 * noise, depth[seed] / 5))
        may_lie = self.is_deep[seed] | ~self.denies(seed, 0.0)
        if is_wider.any() or not may_lie.any():
            return None
        members = self.band[is_inside & (depth > noise)]
        angle = float(self.angle[seed] + centre.imag / self.wall)
        return _Hollow(Hole(self.name, self.z[seed] + centre.real, angle, members), seed, may_lie)
