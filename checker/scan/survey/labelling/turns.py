"""Follows the mean profile outward from the throat, to where it turns away from the shape.

A fault leaves the shape and then runs on beside it. Another surface, such as a diffuser after a
throat or a land after a cone, leaves it at an angle and does not come back. Where a surface does
come back, the wall may not have ended.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from checker.scan.core.curves import Floats, Indices, Mask, sample
from checker.scan.core.least_squares import straight_line
from checker.scan.core.slices import Circles, Strips
from checker.scan.core.turns import DIRECTIONS, direction_of, widest_gap
from checker.scan.shape.meridian import BEYOND
from checker.scan.shape.nominal import LINES
from checker.scan.survey.points import AlignedPoints
from checker.scan.thresholds import (
    FLATTEST_CHAMFER,
    GAP_FOR_A_MEAN,
    LARGEST_FORM_ERROR,
    LEAST_TURN,
    LEVEL_ANGLE,
    LEVEL_LENGTH,
    NEAR,
    RESUMED_LENGTH,
    START_OF_A_CONE,
    THICKEST_RING,
)

_MOST_POINTS = 20_000


@dataclass(frozen=True)
class Turn:
    """A corner at the distance `outward` along the wall, with its standard uncertainty.

    Within `wander` of it, a point may lie on either surface.
    """

    outward: float
    u: float
    wander: float


class Profile:
    """The rings of all points that lie within an error of form of the shape.

    `far_along` places all other points, and `leaving_along` those that lie only just beyond that.
    """

    def __init__(self, aligned: AlignedPoints, among: Mask) -> None:
        self.aligned, self.among, d = aligned, among, aligned.diameter
        is_close = np.abs(aligned.height) < LARGEST_FORM_ERROR * d
        self.far_along = aligned.along[among & ~is_close]
        is_leaving = among & ~is_close & (np.abs(aligned.height) < 2 * LARGEST_FORM_ERROR * d)
        self.leaving_along = aligned.along[is_leaving]
        chosen = np.flatnonzero(among & is_close & (aligned.piece != BEYOND))
        chosen = chosen[sample(len(chosen), _MOST_POINTS)]
        chosen = chosen[np.argsort(aligned.along[chosen], kind="stable")]
        self.along, self.height, self.offset = np.empty((3, 0))
        if len(chosen) < 3:
            return
        along, angle = aligned.along[chosen], aligned.angle[chosen]
        is_contour = aligned.points.is_contour
        strips = Strips(along, angle, aligned.piece[chosen], d)
        ring = strips.joined(720 if is_contour else GAP_FOR_A_MEAN, THICKEST_RING * d)[strips.of]
        if ring.max() >= 0:
            # A circle's mean does not depend on its offset, or on where the ring has points.
            places, heights = (
                Circles(ring, angle, values, has_centres=not is_contour)
                for values in (along, aligned.height[chosen])
            )
            self.along = np.maximum.accumulate(places.means)
            self.height, self.offset = heights.means, np.abs(heights.centres)

    def side(self, side: int) -> ProfileSide:
        return ProfileSide(self, side)


class ProfileSide:
    """The profile as it runs toward the inlet for a `side` of -1, or toward the outlet for +1.

    `level` is its height over the last stretch in which it runs parallel to the shape.
    """

    def __init__(self, profile: Profile, side: int) -> None:
        self._aligned, self._among, self._side = profile.aligned, profile.among, side
        self._far = side * profile.far_along
        self._leaving_at = np.sort(side * profile.leaving_along)
        self._s = side * profile.along[::side]
        self._height, self._offset = profile.height[::side], profile.offset[::side]
        self._step = np.inf
        self._find_level()
        if self.turn() is None and (step := self._counterbore()) < np.inf:
            self._step, kept = step, self._s < step
            self._s, self._height, self._offset = (
                self._s[kept],
                self._height[kept],
                self._offset[kept],
            )
            self._find_level()

    def _find_level(self) -> None:
        self._tilt = self._tilt_of_cones()
        tilted = self._height
        self._rise = np.cumsum(self._tilt * np.diff(self._s, prepend=self._s[:1]))
        self._height = tilted - self._rise
        stretches = self._level_stretches(LEVEL_LENGTH * self._aligned.diameter)
        stretch = next(stretches, slice(len(self._s), len(self._s)))
        self._last, self.level, self._level = stretch.stop - 1, 0.0, 0.0
        if stretch.stop > stretch.start:
            # A gentle turn may begin within the stretch, so its first quarter gives the level.
            first = slice(stretch.start, stretch.start + (stretch.stop - stretch.start) // 4 + 1)
            self.level, self._level = (float(np.median(h[first])) for h in (tilted, self._height))

    def _counterbore(self) -> float:
        """Give where a throat that ends the shape steps outward by NEAR for good, if it does.

        A throat's limits are far tighter than a cone's, so a smaller step ends it.
        """
        aligned, nominal = self._aligned, self._aligned.meridian.nominal
        near, s = NEAR * aligned.diameter, self._s
        on_it = np.flatnonzero(self._height < near / 4)
        off = np.flatnonzero(self._height <= near)
        if self._side < 0 or nominal.outward(1) or not len(on_it) or off[-1] + 2 >= len(s):
            return np.inf
        last_on, first_off = int(on_it[-1]), int(off[-1]) + 1
        is_abrupt = s[first_off] - s[last_on] < aligned.ball + LEVEL_LENGTH * aligned.diameter / 4
        # In coarse steps, the surface is level again after at most one ring on the step itself.
        is_abrupt |= first_off - last_on <= 2 and self._is_level(slice(first_off, first_off + 3))
        # The next ring must prove no wall, so the step is put just before it.
        return float(np.interp(0.9, [0, 1], s[last_on : last_on + 2])) if is_abrupt else np.inf

    def _is_level(self, rings: slice) -> bool:
        """Say whether the last two of these rings run parallel to the shape."""
        s, height = self._s[rings][-2:], self._height[rings][-2:]
        return len(s) == 2 and bool(np.ptp(height) < np.tan(LEVEL_ANGLE) * np.ptp(s))

    def _tilt_of_cones(self) -> Floats:
        """Give, for each ring on a cone, the slope that the cone's own start has above the shape.

        A step in a cone tilts the fitted one, but not the median of the slopes from ring to ring.
        """
        meridian, s, d = self._aligned.meridian, self._s, self._aligned.diameter
        segments = meridian.path(self._aligned.ball).at(self._side * s)[3]
        tilt = np.zeros(len(s))
        for k in meridian.nominal.outward(self._side):
            own = np.flatnonzero(meridian.pieces[segments] == k)
            if meridian.nominal.pieces[k].kind != "cone" or len(own) < 4:
                continue
            first = own[s[own] < s[own[0]] + START_OF_A_CONE * d]
            later = s.searchsorted(s[first] + LEVEL_LENGTH * d / 5)
            first, later = first[later <= own[-1]], later[later <= own[-1]]
            # On a short cone, such as a bevel, most of those rings may lie past its end.
            if len(first) >= 3 and np.ptp(s[own]) > START_OF_A_CONE * d:
                rises = self._height[later] - self._height[first]
                tilt[own] = np.median(rises / (s[later] - s[first]))
        return tilt

    def _level_stretches(self, length: float) -> Iterator[slice]:
        """Give each run of rings that is level over this length, the outermost first."""
        s, d = self._s, self._aligned.diameter
        firsts = s.searchsorted(s - length, "right") - 1
        # The crests of a thread may lie level, but between them its flanks leave the shape.
        left = self._leaving_at.searchsorted(s)
        for last in np.flatnonzero((firsts >= 0) & (left == left[firsts]))[::-1].tolist():
            stretch = slice(int(firsts[last]), last + 1)
            allowed = min(LEVEL_ANGLE * (s[last] - s[stretch.start]), NEAR * d)
            if np.ptp(self._height[stretch]) <= allowed:
                yield stretch

    def lost_after(self) -> float:
        """Give the distance beyond which no point can be wall, or infinity if there is none.

        That is at a counterbore's step, or in the first gap between rings that ends the wall. A
        long gap ends it if the surface there is far from the shape. A short one may be a groove, so
        it ends the wall only if what follows passes through the wall's line, as a thread does.
        """
        d, s = self._aligned.diameter, self._s[max(self._last, 0) :]
        long_gap, gaps = LEVEL_LENGTH * d, np.diff(s, append=np.inf)
        is_gap = gaps > RESUMED_LENGTH * d
        for start, gap in zip(s[is_gap].tolist(), gaps[is_gap].tolist(), strict=True):
            end = start + gap
            if gap > long_gap:
                if _any_between(self._far, start, end):
                    return min(start + long_gap, self._step)
            elif _any_between(self._leaving_at, start, end) and self._crosses(end):
                return min(start + gap / 2, self._step)
        return self._step

    def may_resume_at(self, turn: Turn | None) -> float:
        """Give the farthest place where the surface is back on the wall's line, having left it.

        The result is minus infinity if it never comes back, if it only meets the line, or if the
        wall ends in a curve, which has no line.
        """
        left = self._leaves_at(turn)
        back = self._back_on_the_line(left)
        if not len(back) or not self._is_line(float(self._s[max(self._last, 0)])):
            return -np.inf
        return -np.inf if self._only_meets_the_line(left, back.min()) else float(back.max())

    @property
    def _off_the_line(self) -> Floats:
        """How far each ring lies from the wall's own line, as a share of the diameter."""
        return np.asarray(np.abs(self._height - self._level) / self._aligned.diameter)

    def _leaves_at(self, turn: Turn | None) -> float:
        """Give where the surface is off the wall's line: soon after a turn, or where it is lost."""
        if turn is None:
            return self.lost_after()
        has_left = (self._s > turn.outward) & (self._off_the_line > NEAR)
        return float(self._s[has_left].min(initial=self.lost_after()))

    def _back_on_the_line(self, left: float) -> Floats:
        """Give the places beyond `left` at which the surface lies on the wall's line.

        Where the wall is lost, one point is enough. After a gentle turn, single points may be back
        by noise, so there it takes a ring.
        """
        beyond, departure = self._beyond(self.lost_after())
        is_back = np.abs(departure) < NEAR * self._aligned.diameter
        points = self._side * self._aligned.along[beyond[is_back]]
        rings = self._s[(self._s > left) & (self._off_the_line < NEAR / 2)]
        return np.concatenate([points[points < self._step], rings])

    def _only_meets_the_line(self, left: float, back: float) -> bool:
        """Say whether the surface crosses the line or runs into it, and never runs along it."""
        off = self._off_the_line
        for stretch in self._level_stretches(RESUMED_LENGTH * self._aligned.diameter):
            if self._s[stretch.start] > left and off[stretch].max() < NEAR:
                return False
        return self._crosses(left) or self._runs_into(left, back)

    def _beyond(self, s: float) -> tuple[Indices, Floats]:
        """Give the points beyond this distance, and their heights above the wall's own line."""
        aligned = self._aligned
        chosen = np.flatnonzero(self._among & (self._side * aligned.along > s))
        if not len(chosen):  # There may be no rings either.
            return chosen, np.empty(0)
        line = np.interp(self._side * aligned.along[chosen], self._s, self._rise) + self._level
        return chosen, aligned.height[chosen] - line

    def _crosses(self, s: float) -> bool:
        """Say whether a surface beyond this distance stands in front of the line, all round."""
        beyond, departure = self._beyond(s)
        angle = self._aligned.angle[beyond[departure < -NEAR * self._aligned.diameter]]
        widest = widest_gap(np.bincount(direction_of(angle), minlength=DIRECTIONS) > 0)
        is_all_round = self._aligned.points.is_contour or np.degrees(widest) <= GAP_FOR_A_MEAN
        return bool(len(angle) and is_all_round)

    def _runs_into(self, gone: float, back: float) -> bool:
        """Say whether a straight surface leads gently to the line, as a cone's counterbore may."""
        s, base = self._s, RESUMED_LENGTH * self._aligned.diameter
        last = int(s.searchsorted(back - base / 10).clip(max=len(s) - 1))
        middle = int(s.searchsorted(s[last] - base)) - 1
        first = int(s.searchsorted(s[middle] - base)) - 1
        if min(first, middle) < 0 or s[first] < gone:
            return False
        rings = [first, middle, last]
        angles = np.arctan(np.diff(self._height[rings]) / np.diff(s[rings]))
        return bool(np.ptp(angles) < LEVEL_ANGLE < abs(angles[0]) < FLATTEST_CHAMFER)

    def turn(self) -> Turn | None:
        """Find the corner at which a cylinder or a cone gives way to another surface.

        A line is fitted to the rings that have just left the shape, and traced back to it.
        A surface that falls away as steeply as a chamfer makes an edge instead.
        """
        s, near = self._s, NEAR * self._aligned.diameter
        departure = self._height - self._level
        has_left = (np.abs(departure) > near) & (np.arange(len(s)) > self._last)
        if not has_left.any():
            return None
        leaving = self._leaving(departure, int(np.argmax(has_left)))
        if leaving.stop - leaving.start < 2 or not np.ptp(s[leaving]):
            return None
        # A line passes through any two rings, even if they lie on a step and on the level beyond.
        if leaving.stop - leaving.start <= 3 and self._is_level(slice(leaving.stop + 1)):
            return None
        x = s[leaving] - s[leaving.start]
        shares = straight_line(x)
        height, slope = shares @ departure[leaving]
        if abs(slope) < np.tan(LEAST_TURN) or slope > np.tan(FLATTEST_CHAMFER):
            return None
        crossing = -height / slope
        # A ball rolls round a corner that stands out, and cuts across a hollow one.
        corner = s[leaving.start] + crossing - self._aligned.ball * np.tan(np.arctan(slope) / 2)
        before = s[max(self._last - 1, 0)] - LEVEL_LENGTH * self._aligned.diameter
        if corner < before or not self._may_end(
            corner, float(np.arctan(slope) + self._tilt[leaving.start])
        ):
            return None
        misfit = float(np.std(departure[leaving] - height - slope * x))
        weights = shares[0] + crossing * shares[1]
        u = np.hypot(misfit, self._aligned.scatter) * np.sqrt(1 + weights @ weights) / abs(slope)
        return Turn(float(corner), float(u), float(self._offset[leaving].max() / abs(slope)))

    def _leaving(self, departure: Floats, first_off: int) -> slice:
        """Give the rings about `first_off` over which the departure grows to twice NEAR."""
        grown = departure * np.sign(departure[first_off]) / (NEAR * self._aligned.diameter)
        first, last = first_off, first_off + 1
        # Two rings lie on one surface only if nothing between them has left the shape.
        left = self._leaving_at.searchsorted(self._s)
        is_joined = (left == left[first_off]) & (self._s <= self.lost_after())
        while first > 0 and is_joined[first - 1] and 1 / 8 < grown[first - 1] < grown[first]:
            first -= 1
        steepest = np.tan(FLATTEST_CHAMFER)
        while last < len(grown) and grown[last] > grown[last - 1] and is_joined[last]:
            is_edge = departure[last] - departure[last - 1] > steepest * (
                self._s[last] - self._s[last - 1]
            )
            if is_edge or (last - first > 1 and grown[last] > 2):
                break
            last += 1
        return slice(first, last)

    def _is_line(self, s: float) -> bool:
        """Say whether the wall at this distance is a cylinder or a cone, on its own side."""
        meridian, side = self._aligned.meridian, self._side
        segment = meridian.path(self._aligned.ball).at(np.array([side * s]))[3]
        piece = int(meridian.pieces[segment[0]])
        is_line = piece != BEYOND and meridian.nominal.pieces[piece].kind in LINES
        return is_line and side * (piece - meridian.nominal.throat) >= 0

    def _may_end(self, corner: float, turn: float) -> bool:
        """Only a line ends so gently, and a surface that narrows the bore is a fault."""
        path = self._aligned.meridian.path(self._aligned.ball)
        slope = path.at(np.array([self._side * corner]))[2][0]
        return self._is_line(corner) and self._side * slope + turn > -LEAST_TURN


def _any_between(places: Floats, start: float, end: float) -> bool:
    return bool(((places > start) & (places < end)).any())
