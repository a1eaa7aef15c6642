"""A half section's dimensions: their lines, their arrows, and a free place for each text.

Lengths are stacked below the centre line, and sizes of the inlet face to its left. The rest
stand in the bore.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, product
from typing import NamedTuple

from markupsafe import Markup

from checker.record.shape import DimensionEntry, ShapeEntry
from checker.report.drawing.view import Point, View, path

_LETTER, _HEIGHT = 6.8, 14.0
_ARROW, _STEP = 7.0, 21.0


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, points: Iterable[Point], margin: float = 0.0) -> Box:
        x, y = zip(*points, strict=True)
        return cls(min(x) - margin, min(y) - margin, max(x) + margin, max(y) + margin)

    def meets(self, other: Box) -> bool:
        is_beside = self.right <= other.left or other.right <= self.left
        return not (is_beside or self.bottom <= other.top or other.bottom <= self.top)


@dataclass
class Dimension:
    """One dimension as it is drawn.

    `at` is the middle of its text, which `is_upright` if it reads from below.
    """

    entry: DimensionEntry
    text: Markup
    lines: str = ""
    extensions: str = ""
    arrows: str = ""
    at: Point = (0.0, 0.0)
    is_upright: bool = False
    hides_line: bool = False
    width: float = field(init=False)

    def __post_init__(self) -> None:
        self.width = _LETTER * len(self.text.striptags()) + 4

    def box(self, at: Point) -> Box:
        across, up = (_HEIGHT, self.width) if self.is_upright else (self.width, _HEIGHT)
        return Box(at[0] - across / 2, at[1] - up / 2, at[0] + across / 2, at[1] + up / 2)


class Dimensioning:
    """Draws each dimension that has a text. `taken` is all the paper that they use."""

    def __init__(self, view: View, shape: ShapeEntry, texts: Mapping[str, Markup]) -> None:
        self.view = view
        self._pieces = {piece["name"]: piece for piece in shape["pieces"]}
        self.strokes = [Box(-12, -1, view.width + 12, 1)]
        self.strokes += [Box(x - 0.5, y, x + 0.5, 0) for x, y in view.edges]
        self.texts: list[Box] = []
        self._levels: list[list[Box]] = []
        self._columns = 0
        # A size that several pieces share is dimensioned on the first.
        first = {entry["quantity"]: entry for entry in reversed(shape["dimensions"])}
        self.dimensions = [Dimension(first[name], texts[name]) for name in first if name in texts]
        self._draw()

    @property
    def taken(self) -> list[Box]:
        return self.strokes + self.texts

    def _draw(self) -> None:
        """Draw the dimensions. Fixed lines come first, so that the texts can keep clear of them."""

        def of(*kinds: str) -> list[Dimension]:
            return [d for d in self.dimensions if d.entry["kind"] in kinds]

        lengths = sorted(of("length"), key=lambda d: abs(d.entry["z"][1] - d.entry["z"][0]))
        for dimension in lengths:
            self._extend_down(dimension, 0)
        for dimension in of("height"):
            self._beside_face(dimension, self.view.points(dimension.entry))
        diameters = [(d, self._diameter(d)) for d in of("diameter")]
        beside_lines = [*diameters, *((d, self._half_angle(d)) for d in of("half-angle"))]
        # The text of a diameter in a narrow bore needs the room just below the centre line.
        is_narrow = any(at and -at[1] < 2 * _HEIGHT and not d.is_upright for d, at in diameters)
        for dimension in lengths:
            self._length(dimension, 24 + _STEP * is_narrow)
        for dimension, near in beside_lines:
            if near:
                self._write_near(dimension, near)
        for dimension in of("hole", "radius", "angle"):
            self._note(dimension)

    def _stroke(self, *points: Point) -> str:
        for start, end in pairwise(points):
            self.strokes += boxes_along(start, end)
        return path(points)

    def _write(self, dimension: Dimension, at: Point) -> None:
        dimension.at = at
        dimension.hides_line = any(map(dimension.box(at).meets, self.strokes))
        self.texts.append(dimension.box(at))

    def _write_near(self, dimension: Dimension, near: Point) -> None:
        """Write a dimension's text near its line, even if it then hides another line.

        Farther away, it could be taken for another dimension's text.
        """
        cost = self._cost(dimension)
        places = _about(near, dimension)
        self._write(dimension, min(places, key=lambda at: cost(at) + math.dist(at, near) / 8))
        box, x = dimension.box(dimension.at), near[0]
        if dimension.entry["kind"] == "diameter" and box.top > 0 and not dimension.is_upright:
            # The bore is too narrow for it, so its line goes on to a shelf beneath it.
            end = box.left if box.left < x else box.right
            dimension.lines += self._stroke((x, 0), (x, box.bottom), (end, box.bottom))

    def _clashes(self, box: Box) -> int:
        """Score what a text here would cover: other text counts most, then hatching, then lines."""
        count = 20 * sum(map(box.meets, self.texts)) + 5 * self.view.is_in_material(*box)
        return count + sum(map(box.meets, self.strokes))

    def _cost(self, dimension: Dimension) -> Callable[[Point], int]:
        return lambda at: self._clashes(dimension.box(at))

    def _extend_down(self, dimension: Dimension, to: float) -> None:
        ends = self.view.points(dimension.entry)
        dimension.extensions = "".join(self._stroke((x, y + 3), (x, to)) for x, y in ends)

    def _length(self, dimension: Dimension, first_level: float) -> None:
        left, right = sorted(x for x, _ in self.view.points(dimension.entry))
        half, is_roomy = dimension.width / 2, right - left > 3 * _ARROW
        middle = (left + right) / 2 if right - left > dimension.width + 4 else right + half + 5
        reach = 0 if is_roomy else 2 * _ARROW
        span = Box(left - reach + 1, 0, max(right + reach, middle + half) - 1, 1)
        free = (n for n, level in enumerate(self._levels) if not any(map(span.meets, level)))
        if (level := next(free, len(self._levels))) == len(self._levels):
            self._levels.append([])
        self._levels[level].append(span)
        y = first_level + _STEP * level
        self._extend_down(dimension, y + 4)
        dimension.lines = self._stroke((span.left - 1, y), (span.right + 1, y))
        inward = 1 if is_roomy else -1
        dimension.arrows = arrow((left, y), (left + inward, y))
        dimension.arrows += arrow((right, y), (right - inward, y))
        shifts = [0.0, *(s * (right - left - dimension.width) / 2.5 for s in (-1, 1))]
        places = [(middle + shift, y - 7.5) for shift in shifts[: 3 if middle < right else 1]]
        self._write(dimension, min(places, key=self._cost(dimension)))

    def _beside_face(self, dimension: Dimension, ends: list[Point]) -> None:
        """Draw a radial dimension beside a face.

        With only one end it is a diameter, whose line runs on through the centre line.
        """
        self._columns += 1
        x, heights = -_STEP * self._columns, [y for _, y in ends]
        dimension.extensions = "".join(self._stroke((end - 3, y), (x - 4, y)) for end, y in ends)
        top, bottom = min(heights), max(heights) if ends[1:] else 7.0
        dimension.lines = self._stroke((x, top), (x, bottom))
        dimension.arrows = "".join(arrow((x, y), (x, (top + bottom) / 2)) for y in heights)
        dimension.is_upright = True
        self._write(dimension, (x - 7.5, (top + bottom) / 2))

    def _diameter(self, dimension: Dimension) -> Point | None:
        """Draw a diameter. Return the place for its text, unless that is written already."""
        piece = self._pieces[dimension.entry["piece"]]
        x, y = self.view.points(dimension.entry)[0]
        if x < 1:
            self._beside_face(dimension, [(x, y)])
            return None
        if piece["kind"] == "cylinder":
            (start, _), *_, (end, _) = self.view.points(piece)
            places = [start + share * (end - start) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
            x = min(places, key=lambda x: self._clashes(Box(x - 16, y / 2, x + 5, y / 2 + 1)))
        dimension.lines = self._stroke((x, y), (x, 7))
        dimension.arrows = arrow((x, y), (x, 0))
        dimension.is_upright = dimension.width + 6 < -y
        return x, y / 2

    def _half_angle(self, dimension: Dimension) -> Point:
        """Draw an arc from the cone to a line along the axis. Return the place for its text."""
        (x, y), wide = sorted(self.view.points(dimension.entry), key=lambda end: -end[1])
        radius, slope = 0.8 * math.dist((x, y), wide), math.atan2(wide[1] - y, abs(wide[0] - x))
        way = math.copysign(1, wide[0] - x)
        turns = (slope * step / 6 for step in range(7))
        arc = [(x + way * radius * math.cos(a), y + radius * math.sin(a)) for a in turns]
        below = arc[0][0], y + 2 * _ARROW
        dimension.extensions = self._stroke((x, y), (arc[0][0] + 5 * way, y))
        dimension.lines = self._stroke(below, *arc)
        dimension.arrows = arrow(arc[0], below)
        if math.dist(arc[0], arc[-1]) > 2 * _ARROW:
            dimension.arrows = arrow(arc[0], arc[1]) + arrow(arc[-1], arc[-2])
        return arc[0][0], y + 11

    def _note(self, dimension: Dimension) -> None:
        """A leader from the wall into the bore, with the text on a shelf at its end."""
        first, second = self.view.points(dimension.entry)
        tip = (first[0] + second[0]) / 2, (first[1] + second[1]) / 2
        headings = [math.radians(degrees) for degrees in (60, 120, 35, 145, 80, 100)]
        if dimension.entry["kind"] == "radius":
            tip = second
            # Along the radius, and into the bore whichever side the centre is on.
            if math.dist(first, second) > 1:
                headings.insert(0, math.atan2(second[1] - first[1], second[0] - first[0]) % math.pi)
        best: tuple[float, Point, float] | None = None
        for (rank, heading), length in product(enumerate(headings), range(24, 130, 13)):
            knee = tip[0] + length * math.cos(heading), tip[1] + length * math.sin(heading)
            way, cost = math.copysign(1, knee[0] - tip[0]), rank / 10 + length / 200
            if best and cost >= best[0]:
                continue
            cost += self._cost(dimension)((knee[0] + way * (dimension.width / 2 + 2), knee[1] - 7))
            cost += 3 * any(a.meets(b) for a in boxes_along(tip, knee) for b in self.texts)
            best = min(best or (cost, knee, way), (cost, knee, way))
        assert best
        _, knee, way = best
        dimension.lines = self._stroke(tip, knee, (knee[0] + way * (dimension.width + 2), knee[1]))
        dimension.arrows = arrow(tip, knee)
        self._write(dimension, (knee[0] + way * (dimension.width / 2 + 2), knee[1] - 7))


def _about(near: Point, dimension: Dimension) -> Iterator[Point]:
    """Places on either side of an upright line, the nearest first."""
    half = dimension.box((0, 0)).right + 1.5
    for down, aside in product((0, -6, 6, 14, 28, 42, 56), (0, 12)):
        yield from ((near[0] + side * (half + aside), near[1] + down) for side in (-1, 1))


def boxes_along(start: Point, end: Point) -> list[Box]:
    """One box for a level or upright line, and a chain of them for one that slopes."""
    run, rise = end[0] - start[0], end[1] - start[1]
    count = 1 + int(min(abs(run), abs(rise)) / 6)
    stops = [(start[0] + run * n / count, start[1] + rise * n / count) for n in range(count + 1)]
    return [Box.around(pair, 0.4) for pair in pairwise(stops)]


def arrow(tip: Sequence[float], tail: Sequence[float]) -> str:
    """The path of an arrowhead at `tip`, on a line that comes from `tail`."""
    size = _ARROW / (math.dist(tip, tail) or 1)
    x, y = (tail[0] - tip[0]) * size, (tail[1] - tip[1]) * size
    barbs = [(tip[0] + x + side * y, tip[1] + y - side * x) for side in (-0.2, 0.2)]
    return path([tip, *barbs]) + "z"
