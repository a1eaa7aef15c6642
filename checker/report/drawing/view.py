"""Where a part's half section lies on the paper, and the body that is drawn round its wall.

Paper is measured in CSS pixels, with x to the right and y down. The centre line is y = 0.
"""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.readers.cells.model import Floats
from checker.record.shape import Outline, ShapeEntry

Point = tuple[float, float]

WALL = 22.0
_WIDEST, _TALLEST = 540.0, 170.0
_HATCH = 7.0
_STRAIGHT = ("cylinder", "cone")
# A straight piece is drawn no longer than this many of the part's greatest radius.
_LONGEST = 2.4
# A part shorter than this share of its least radius is a plate, of which only the edge is drawn.
_PLATE = 0.4


@dataclass(frozen=True)
class Ruler:
    """Converts the part's lengths to the paper's, at one scale except where it is shortened."""

    true: Floats
    drawn: Floats
    scale: float

    @classmethod
    def of(cls, end: float, shortened: Iterable[tuple[float, float, float]]) -> Ruler:
        """Make a ruler. Each shortened stretch is given by its ends and its drawn length."""
        true, drawn = [0.0], [0.0]
        for start, stop, kept in shortened:
            drawn += [drawn[-1] + start - true[-1], drawn[-1] + start - true[-1] + kept]
            true += [start, stop]
        return cls(np.array([*true, end]), np.array([*drawn, drawn[-1] + end - true[-1]]), 1.0)

    def __call__(self, lengths: Sequence[float] | Floats) -> Floats:
        beyond = np.asarray(lengths) - np.clip(lengths, self.true[0], self.true[-1])
        return np.asarray(self.scale * (np.interp(lengths, self.true, self.drawn) + beyond))


class View:
    """The half section on paper. `x` and `y` trace the wall, which is cut short at the `breaks`."""

    def __init__(self, shape: ShapeEntry) -> None:
        pieces = shape["pieces"]
        z, r = (np.concatenate([piece[axis] for piece in pieces]) for axis in ("z", "r"))
        self._start = float(z.min())
        length, least, most = float(np.ptp(z)), float(r.min()), float(r.max())
        has_face = pieces[0]["kind"] == "face"
        self.is_plate = has_face and length < _PLATE * least
        straight = (np.array(p["z"]) - self._start for p in pieces if p["kind"] in _STRAIGHT)
        long = [(s[0], s[-1], _LONGEST * most) for s in straight if s[-1] - s[0] > 3 * most]
        edge = max(max(piece["r"]) for piece in pieces[has_face:])
        around = [(0.0, least, length), (edge, most, min(length, most - edge))]
        along, across = Ruler.of(length, long), Ruler.of(most, around if self.is_plate else ())
        scale = min(
            _WIDEST / along.drawn[-1], (_TALLEST - WALL * (not has_face)) / across.drawn[-1]
        )
        self._along = Ruler(along.true, along.drawn, scale)
        self._across = Ruler(across.true, across.drawn, scale)
        self.x, self.y = self.coordinates(z, r)
        self.width = float(self.x.max())
        # A face is the body's own front, so the body ends where the face does.
        outlet = float(self.y[-1]) - WALL * (not self.is_plate)
        self.top = min(float(self.y.min()) - WALL * (not has_face), outlet)
        self.edges = self._edges(shape)
        self.breaks = self._along([0.3 * start + 0.7 * stop for start, stop, _ in long]).tolist()
        # A face is upright, and interpolation needs x to rise.
        self._rising = np.maximum.accumulate(self.x) + 1e-6 * np.arange(len(self.x))

    def _edges(self, shape: ShapeEntry) -> list[Point]:
        """Find the circles that are seen edge on: the two ends, and the bore's sharp corners."""
        pieces = [piece for piece in shape["pieces"] if piece["z"][0] != piece["z"][-1]]
        corners = [
            self.points(after)[0]
            for before, after in pairwise(pieces)
            if {before["kind"], after["kind"]} <= set(_STRAIGHT)
        ]
        return [self.points(pieces[0])[0], *corners, self.points(pieces[-1])[-1]]

    def coordinates(
        self, z: Sequence[float] | Floats, r: Sequence[float] | Floats
    ) -> tuple[Floats, Floats]:
        return self._along(np.asarray(z) - self._start), -self._across(r)

    def points(self, outline: Outline) -> list[Point]:
        x, y = self.coordinates(outline["z"], outline["r"])
        return list(zip(x.tolist(), y.tolist(), strict=True))

    def point(self, z: float, r: float) -> Point:
        return self.points({"z": [z], "r": [r]})[0]

    def wall_at(self, x: float | Floats) -> Floats:
        return np.asarray(np.interp(x, self._rising, self.y))

    def outside_at(self, x: float | Floats) -> Floats:
        """The outer surface, which is made up: a shape states only the wetted wall."""
        if self.is_plate:
            return np.full_like(x, self.top)
        highest = np.min([self.wall_at(x + shift) for shift in (-WALL, 0, WALL)], axis=0)
        return np.asarray(np.maximum(highest - WALL, self.top))

    def is_in_material(self, left: float, top: float, right: float, bottom: float) -> bool:
        if right < 0 or left > self.width or top > 0:
            return False
        x = np.linspace(max(left, 0), min(right, self.width), 5)
        return bool(((top < self.wall_at(x)) & (bottom > self.top)).any())

    def body(self) -> Floats:
        """The corners of the cut face, in order."""
        turns = np.concatenate([self._rising + shift for shift in (-WALL, 0, WALL)])
        x = np.unique(np.clip(np.r_[turns, np.arange(0, self.width, 3)], 0, self.width))[::-1]
        corners = np.column_stack([np.r_[self.x, x], np.r_[self.y, self.outside_at(x)]])
        return _without_straight_runs(corners)


def hatching(corners: Floats) -> str:
    """Hatch a polygon with lines at 45°.

    An SVG pattern would need an id, and prints as a bitmap.
    """
    ends = np.roll(corners, -1, axis=0)
    start, stop = corners.sum(axis=1), ends.sum(axis=1)
    strokes = []
    for level in np.arange(start.min() + _HATCH / 2, start.max(), _HATCH):
        cut = (start < level) != (stop < level)
        share = (level - start[cut]) / (stop[cut] - start[cut])
        x = np.sort(corners[cut, 0] + share * (ends[cut, 0] - corners[cut, 0])).tolist()
        pairs = zip(x[::2], x[1::2], strict=True)
        strokes += [path([(a, level - a), (b, level - b)]) for a, b in pairs]
    return "".join(strokes)


def path(points: Iterable[Sequence[float]]) -> str:
    return "M" + " ".join(f"{x:z.1f} {y:z.1f}" for x, y in points).replace(".0", "")


def _without_straight_runs(corners: Floats) -> Floats:
    corners = corners[np.r_[True, np.hypot(*np.diff(corners, axis=0).T) > 0.01]]
    headings = np.arctan2(*np.diff(corners, axis=0).T)
    return corners[np.r_[True, np.abs(np.diff(headings)) > 1e-3, True]]
