"""Finds where the wall ends, and which points lie past that end.

The wall ends at the first of three things: a corner where another surface turns away from it, an
edge over which the ball rolls, or a flat face. A bell-mouth is none of these, and stays wall.
If the surface past that end comes back to the wall's line or narrows the bore, the end is in doubt.
Distances named s count outward along the wall, so that both ends are treated alike.
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from checker.scan.core.curves import Floats, Indices, Mask, robust_deviation
from checker.scan.shape.meridian import BEYOND
from checker.scan.survey.labelling.turns import Profile, ProfileSide, Turn
from checker.scan.survey.points import AlignedPoints
from checker.scan.thresholds import (
    FALLS_AWAY,
    FLATTEST_CHAMFER,
    IN_PLACE_OF_THE_WALL,
    LARGEST_FORM_ERROR,
    LEVEL_LENGTH,
    NARROWEST_FACE,
    NEAR,
    UNSEEN_CHAMFER,
)

_MOST_STRETCHES, _RIM_POINTS = 30, 9


@dataclass(frozen=True)
class Face:
    """A flat face past the wall: its position, and the points that lie in its plane."""

    z: float
    points: Mask


@dataclass(frozen=True)
class End:
    """One end of the wall.

    `is_past` marks the points beyond it, and `is_on_chamfer` those of them on a broken edge.
    `in_doubt` lists those that may be a fault of more wall, and so are a question.
    `edge` is the position of the end, if the scan shows one beyond doubt, and `u` its standard
    uncertainty.
    """

    is_past: Mask
    face: Face | None = None
    edge: float | None = None
    u: float = 0.0
    is_on_chamfer: Mask | None = None
    in_doubt: Indices = field(default_factory=lambda: np.empty(0, np.intp))


def find_ends(aligned: AlignedPoints, among: Mask) -> tuple[End, End]:
    """Find the inlet's end of the wall and the outlet's, from the points `among`."""
    profile = Profile(aligned, among)
    inlet, outlet = (_end(aligned, side, among, profile.side(side)) for side in (-1, 1))
    return inlet, outlet


def _end(aligned: AlignedPoints, side: int, among: Mask, profile: ProfileSide) -> End:
    """Find the inlet's end for a `side` of -1, and the outlet's for +1."""
    s, turn = side * aligned.along, profile.turn()
    may_be_wall = among & (s <= profile.lost_after())
    before_turn = may_be_wall & (s <= (turn.outward if turn else np.inf))
    # A plate's upstream face is a piece of its wall, however dished it is.
    is_stated = side < 0 and aligned.meridian.is_plate
    face = None if is_stated else _face(aligned, side, among, before_turn, profile.level)
    end = _edge(aligned, side, among, may_be_wall, face)
    end = _at_turn(aligned, side, end, turn) if turn else end
    # A piece has not ended if it goes on further along, beyond a groove or under a lip.
    d, is_past, doubted_to = aligned.diameter, end.is_past, profile.may_resume_at(turn)
    is_lip = _lip(aligned, end, among) & (side > 0)
    if is_lip.any():  # The ball met the lip's side before it stood so far inside the bore.
        foot = s[is_lip].min() - _overshoot(
            np.array(LARGEST_FORM_ERROR * d), np.array(aligned.ball)
        )
        is_past, doubted_to = is_past | (s > foot), max(doubted_to, s[is_lip].max())
    is_in_place = (s <= doubted_to) & (np.abs(aligned.height) < IN_PLACE_OF_THE_WALL * d)
    in_doubt = np.flatnonzero(among & is_past & (is_in_place | is_lip))
    return replace(end, is_past=is_past, edge=None, in_doubt=in_doubt) if len(in_doubt) else end


def _at_turn(aligned: AlignedPoints, side: int, end: End, turn: Turn) -> End:
    """Move an end back to the turn, if that comes before its edge."""
    position = float(aligned.meridian.path(aligned.ball).at(np.array([side * turn.outward]))[0][0])
    # A ball that begins to roll over an edge makes a gentle turn too.
    rolling = aligned.ball * np.tan(FLATTEST_CHAMFER / 2)
    if end.edge is not None and side * (end.edge - position) < 3 * turn.u + rolling:
        return end
    last = turn.outward - 3 * turn.u - turn.wander
    return End(end.is_past | (side * aligned.along > last), end.face, position, turn.u)


def _lip(aligned: AlignedPoints, outlet: End, among: Mask) -> Mask:
    """Find the points of a lip or a bead that narrows the bore just where the wall is lost.

    A land after a cone lies inside the cone's line too, but is no narrower than the cone's end.
    """
    d, along = aligned.diameter, aligned.along
    wall = np.flatnonzero(among & ~outlet.is_past & aligned.is_near)
    if not len(wall):
        return np.zeros(len(among), bool)
    last, largest = wall[np.argmax(along[wall])], LARGEST_FORM_ERROR * d
    is_past = among & outlet.is_past
    if outlet.is_on_chamfer is not None:
        is_past &= ~outlet.is_on_chamfer
    if outlet.face:  # Beyond the face, the probe is only leaving the part.
        is_past &= (aligned.z - aligned.ball < outlet.face.z) & ~outlet.face.points
    found = is_past & (aligned.height < -largest) & (aligned.r < aligned.r[last] - largest / 2)
    # In a sparse plan, the next section may be some way on.
    reach = along[is_past].min(initial=np.inf) + LEVEL_LENGTH * d + aligned.ball
    return np.asarray(found & (along[found] < reach).any())


def _edge(
    aligned: AlignedPoints, side: int, among: Mask, may_be_wall: Mask, face: Face | None
) -> End:
    """Bracket the edge between the last point that is proven wall and the first that has fallen."""
    d, ball, s = aligned.diameter, aligned.points.ball.clip(0), side * aligned.along
    height, path = aligned.height, aligned.meridian.path(aligned.ball)
    is_past = np.zeros(len(s), bool)
    if face:
        # A curve that a face cuts short ends there, however gently the two meet.
        is_past = (side * (aligned.feet.z - face.z) > 0) & (height > 4 * aligned.scatter)
        is_past |= face.points & (np.abs(height) > 4 * aligned.scatter)
    is_close = (np.abs(height) < LARGEST_FORM_ERROR * d) & (aligned.piece != BEYOND)
    is_counted = may_be_wall & is_close & ~is_past
    if not is_counted.any():
        return End(is_past, face)
    reached, depth, spread, is_flared = _proven(aligned, s, is_counted)
    last = float(s[is_counted & (s <= reached)].max(initial=s.min()))
    # With no ball, noise puts some points of the face before the last of the wall.
    is_beyond = among & (s > reached - 8 * aligned.scatter * (depth > NEAR * d))
    has_fallen = is_beyond & (depth > np.maximum(6 * spread, FALLS_AWAY * (s - last)))
    # What lies far behind the wall may be its outside, which says nothing of where it ends.
    has_fallen &= depth < ball + LARGEST_FORM_ERROR * d * (4 if face is None else 2)
    is_past |= has_fallen | (is_beyond & ~(is_close & may_be_wall))
    # A ball of radius ρ that has sunk by h has passed the edge by at least √(h (2ρ − h)).
    sunk = np.minimum(depth[has_fallen], ball[has_fallen])
    bounds = s[has_fallen] - np.sqrt(sunk * (2 * ball[has_fallen] - sunk))
    by_face = side * path.reaching(face.z) if face else np.inf
    limit = min(float(bounds.min(initial=np.inf)), by_face)
    if limit == np.inf:
        return End(is_past)
    is_touched = limit > by_face - NEAR * d or (sunk < ball[has_fallen]).any()
    is_touched &= not _is_on_a_floor(s[has_fallen], depth[has_fallen], bounds < limit + NEAR * d)
    limit = max(limit, reached) if is_flared else limit
    # Past the edge, only a burr is still wall.
    is_past |= (s > limit) & ((depth > -4 * spread) | ~may_be_wall)
    is_past |= (s > limit - 4 * aligned.scatter) & (depth > 6 * spread) & (ball == 0)
    edge, seen = path.at(side * np.array([limit, min(limit, reached)]))[0]
    # Where the ball touched the edge or its face, only a chamfer can make the wall end sooner.
    unknown = min(abs(edge - seen), UNSEEN_CHAMFER * d if is_touched else np.inf)
    if is_flared:  # A flare has no edge: the wall may be said to end anywhere down to its foot.
        farthest = s[is_beyond & (depth > 0) & may_be_wall].max(initial=limit, keepdims=True)
        unknown = abs((face.z if face else path.at(side * farthest)[0][0]) - edge)
    is_behind = height > 2 * ball + LARGEST_FORM_ERROR * d
    is_past |= is_behind & (s > limit - LARGEST_FORM_ERROR * d)
    is_on_chamfer = is_past & ~is_behind & (height > -NEAR * d) & (s < limit + ball + 0.1 * d)
    return End(is_past, face, float(edge), float(unknown / np.sqrt(3)), is_on_chamfer)


def _is_on_a_floor(s: Floats, depth: Floats, is_first: Mask) -> bool:
    """Say whether the first points past an edge lie as deep as the next, as in a counterbore.

    The ball then rests on that floor, and may be any distance past the edge.
    """
    if not is_first.any():
        return False
    least = float(depth[is_first].min())
    later = np.flatnonzero(s > s[is_first].max() + least / 4)
    following = depth[later[np.argsort(s[later], kind="stable")[:_RIM_POINTS]]]
    return len(following) > 0 and bool(abs(np.median(following) / least - 1) < 0.05)


def _proven(aligned: AlignedPoints, s: Floats, among: Mask) -> tuple[float, Floats, float, bool]:
    """Find how far the wall is proven to go.

    A point proves wall as far as its own place, less the `_overshoot` of its depth. Depths count
    from the level of the last stretch of wall. They are returned, with that stretch's scatter and
    whether it flares.
    """
    ball, height = aligned.points.ball.clip(0), aligned.height

    def farthest(depth: Floats, spread: float) -> float:
        proven, sunk = s.copy(), np.flatnonzero(among & (depth > 3 * spread))
        proven[sunk] -= _overshoot(depth[sunk] - 3 * spread, ball[sunk])
        return float(proven[among].max())

    reached = farthest(height, aligned.scatter)
    stretch = (
        among & (s <= reached) & (s > reached - max(0.05 * aligned.diameter, 2 * aligned.ball))
    )
    if stretch.sum() < 3:
        return reached, height, aligned.scatter, False
    level = float(np.median(height[stretch]))
    spread = max(robust_deviation(height[stretch] - level), aligned.scatter / 2)
    near = np.flatnonzero(among & (s >= s[stretch].min()))
    flare = _flare(s[near], height[near] - level, ball[near], spread)
    depth = height - level - flare
    return farthest(depth, spread), depth, spread, flare > 0


def _flare(s: Floats, depth: Floats, ball: Floats, spread: float) -> float:
    """Give the depth at which a flaring wall ends, or 0 if it does not flare.

    Each stretch that is proven to be wall raises the level from which the rest has fallen.
    """
    order, level = np.argsort(s, kind="stable"), 0.0
    s, depth, ball = s[order], depth[order], ball[order]
    for _ in range(_MOST_STRETCHES):
        proven = (s - _overshoot(np.maximum(depth - level, 0) + 3 * spread, ball)).max()
        last = int(s.searchsorted(proven, "right"))
        rim = float(np.median(depth[max(last - _RIM_POINTS, 0) : last])) if last else level
        if rim <= level:
            break
        level = rim
    return level if level > 3 * spread else 0.0


def _overshoot(depth: Floats, ball: Floats) -> Floats:
    """Give how far past the wall's end a ball can be that has sunk by `depth`.

    On the flattest chamfer, of angle γ, a ball of radius ρ first rolls by √(h (2ρ − h)) and then
    slides by h / tan γ + ρ tan(γ / 2).
    """
    rolling = np.sqrt(np.abs(depth * (2 * ball - depth)))
    sliding = depth / np.tan(FLATTEST_CHAMFER) + ball * np.tan(FLATTEST_CHAMFER / 2)
    return np.where(depth < ball * (1 - np.cos(FLATTEST_CHAMFER)), rolling, sliding)


def _face(
    aligned: AlignedPoints, side: int, among: Mask, may_be_wall: Mask, level: float
) -> Face | None:
    """Find the plane past the wall on which the most points lie. It may lean a little.

    The wall ends at the height `level`, which a step in it may have raised.
    """
    d, depth = aligned.diameter, aligned.height - level
    is_off = (depth > NEAR * d / 2) | (aligned.piece == BEYOND)
    is_on_wall = may_be_wall & (aligned.piece != BEYOND)
    is_on_wall &= np.minimum(np.abs(aligned.height), np.abs(depth)) < 4 * aligned.scatter
    if not (is_on_wall.any() and is_off.any()):
        return None
    planes = side * aligned.z - aligned.points.ball
    farthest = np.quantile(side * aligned.feet.z[is_on_wall], 0.998)
    chosen = np.flatnonzero(among & is_off & (planes > farthest - 1.25 * NEAR * d))
    if len(chosen) < 3:
        return None
    ordered = np.sort(planes[chosen])
    first = ordered[np.argmax(ordered.searchsorted(ordered + NEAR * d) - np.arange(len(ordered)))]
    design = np.c_[np.ones(len(planes)), aligned.x, aligned.y]
    design = design[:, :1] if aligned.points.is_contour else design
    members = chosen[(planes[chosen] >= first) & (planes[chosen] <= first + NEAR * d)]
    for least_band in (1e-3 * d, 3e-4 * d, 3e-4 * d):
        middle = np.median(planes[members])
        plane = np.linalg.lstsq(design[members], planes[members] - middle, 1e-4)[0]
        off = planes - middle - design @ plane
        centre = np.median(off[members])
        band = max(least_band, 3 * robust_deviation(off[members] - centre))
        is_on = among & (np.abs(off - centre) <= band)
        members = chosen[is_on[chosen]]
    is_wide = np.ptp(aligned.r[members]) > NARROWEST_FACE * d
    is_clear_of_edge = np.median(depth[members]) > 0.9 * aligned.ball + NEAR * d
    if len(members) < 3 or not (is_wide or is_clear_of_edge):
        return None
    return Face(side * float(middle + plane[0] + centre), is_on)
