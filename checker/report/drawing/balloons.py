"""Places a numbered balloon for each criterion on the half section.

A balloon stands beside the dimension that its criterion tests. The others have a leader to the wall
or the hole that they concern, and those of one place stand in a row on one leader, as draughtsmen
stack them. Each balloon or row takes the cheapest free place around its target.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from checker.readers.cells.model import Floats
from checker.record.shape import ShapeEntry
from checker.report.drawing.dimensions import Box, Dimensioning, boxes_along
from checker.report.drawing.view import Point, View

RADIUS = 9.5
# In pixels: the least space between two balloons, and the widest between two leaders' ends.
_GAP, _PITCH = 7.0, 60.0
_MOST_IN_A_ROW = 6
# A narrow part, such as a plate, has this much of the page's width to use.
_LEAST_WIDTH = 320.0
_HEADINGS = [math.radians(degrees) for degrees in range(0, 360, 15)]
_REACHES = (0, 10, 22, 36, 52, 70, 95, 125, 160, 200)
# What a place costs, in pixels of leader.
_ON_TEXT, _ON_LINE, _OFF_LINE = 2000, 70, 110
_CROSSING_TEXT, _CROSSING_LEADER, _SQUARE, _IN_THE_BORE = 150, 90, 60, 50
# These are for each pixel beyond the drawing's frame, and of a leader in the hatching.
_OUTSIDE, _THROUGH_MATERIAL = 1.2, 0.6


class Balloon(NamedTuple):
    """A criterion's numbered balloon.

    `look` is pass, fail, open or advice. `size` is the dimensioned quantity that it tests.
    """

    criterion: str
    number: int
    look: str
    title: str
    size: str | None = None


class Placed(NamedTuple):
    """A balloon with its position, and the `tip` at which its leader ends.

    Unless the tip `is_on_part`, it lies at a dimension's text or at the balloon before it.
    """

    balloon: Balloon
    at: Point
    tip: Point
    is_on_part: bool


def place(drawn: Dimensioning, shape: ShapeEntry, balloons: Sequence[Balloon]) -> list[Placed]:
    """Find a place for each balloon whose criterion concerns a feature of the shape."""
    texts = {one.entry["quantity"]: one.box(one.at) for one in drawn.dimensions}
    paper = _Paper(drawn)
    rows = [([one], texts[one.size], False) for one in balloons if one.size in texts]
    others = [b for b in balloons if b.size not in texts and b.criterion in shape["criteria"]]
    # A hole has the least room, so its row has the first choice.
    holes = {holes["name"] for holes in shape["holes"]}
    tips = sorted(
        _tips(drawn.view, shape, others),
        key=lambda pair: (shape["criteria"][pair[0][0].criterion]["piece"] not in holes, pair[1]),
    )
    rows += [(row, Box.around([tip]), True) for row, tip in tips]
    return [placed for row in rows for placed in paper.put(*row)]


def _tips(
    view: View, shape: ShapeEntry, balloons: Sequence[Balloon]
) -> Iterator[tuple[list[Balloon], Point]]:
    """Group the balloons into rows, and give each row the point at which its leader ends.

    If one feature needs several rows, their leaders are spread over it.
    """
    groups: dict[tuple[str, Point], list[Balloon]] = {}
    for balloon in balloons:
        at = shape["criteria"][balloon.criterion]
        groups.setdefault((at["piece"], view.point(at["z"], at["r"])), []).append(balloon)
    faces = {piece["name"] for piece in shape["pieces"] if piece["kind"] == "face"}
    outlines = {piece["name"]: view.points(piece) for piece in shape["pieces"]}
    mouths = [view.point(holes["z"], holes["r"]) for holes in shape["holes"]]
    for (feature, (x, y)), group in groups.items():
        # What is no piece is a hole, which runs through the wall.
        line = np.array(outlines.get(feature) or [(x, y), (x, float(view.outside_at(x)))])
        along = np.r_[0, np.cumsum(np.hypot(*np.diff(line, axis=0).T))]
        steps = np.linspace(0, along[-1], 101)
        xs, ys = (np.interp(steps, along, line[:, axis]) for axis in (0, 1))
        own = steps[np.argmin(np.hypot(xs - x, ys - y))]
        # A place in the middle of a piece stands for all of it. Any other is meant exactly.
        is_exact = feature in outlines.keys() - faces and abs(own - along[-1] / 2) > along[-1] / 20
        if feature not in outlines:
            own = along[-1] / 2
        elif not is_exact and any(math.dist((x, y), mouth) < _GAP for mouth in mouths):
            own = along[-1] * 0.85  # A tip in a hole's mouth would seem to point at the hole.
        size = math.ceil(len(group) / math.ceil(len(group) / _MOST_IN_A_ROW))
        rows = [group[at : at + size] for at in range(0, len(group), size)]
        pitch = min(5.0 if is_exact else _PITCH, along[-1] / (len(rows) + 0.5))
        half = pitch * len(rows) / 2
        middle = np.clip(own, half - pitch / 2, along[-1] - half + pitch / 2)
        for index, row in enumerate(rows):
            step = middle - half + pitch * (index + 0.5)
            yield row, (float(np.interp(step, steps, xs)), float(np.interp(step, steps, ys)))


class _Paper:
    """What is drawn so far, as arrays of boxes."""

    def __init__(self, drawn: Dimensioning) -> None:
        self.view = drawn.view
        self.texts = np.array(drawn.texts).reshape(-1, 4)
        self.lines = np.array(drawn.strokes).reshape(-1, 4)
        self.leaders = np.empty((0, 4))
        self.balloons = np.empty((0, 2))
        corners = [corner for box in drawn.taken for corner in (box[:2], box[2:])]
        corners += [((self.view.width + side * _LEAST_WIDTH) / 2, 0.0) for side in (-1, 1)]
        self.frame = Box.around([(0.0, self.view.top - 2 * RADIUS), *corners])

    def put(self, row: Sequence[Balloon], target: Box, is_on_part: bool) -> list[Placed]:
        """Place a row of balloons. It runs away from its leader, and is read from the left."""
        centres, tips, costs = self._candidates(target, is_on_part)
        steps = np.where(centres[:, :1] < tips[:, :1], -1, 1) * [2 * RADIUS + _GAP, 0]
        costs += sum(self._cost_of_centres(centres + n * steps) for n in range(len(row)))
        best, chosen = math.inf, 0
        for index in np.argsort(costs, kind="stable").tolist():
            if costs[index] >= best:
                break
            cost = costs[index] + self._cost_of_leader(centres[index], tips[index], is_on_part)
            if cost < best:
                best, chosen = cost, index
        placed, tip = list[Placed](), tuple(tips[chosen].tolist())
        for n, balloon in enumerate(row if steps[chosen, 0] > 0 else reversed(row)):
            at = tuple((centres[chosen] + n * steps[chosen]).tolist())
            self.balloons = np.vstack([self.balloons, at])
            self.texts = np.vstack([self.texts, Box.around([at], RADIUS)])
            self.leaders = np.vstack([self.leaders, [*at, *tip]])
            self.lines = np.vstack([self.lines, boxes_along(at, tip)])
            placed.append(Placed(balloon, at, tip, is_on_part and not placed))
            tip = at
        return placed

    def _candidates(self, target: Box, is_on_part: bool) -> tuple[Floats, Floats, Floats]:
        """Propose centres round the target, each with its leader's end and its cost in length."""
        heading, reach = np.array(list(product(_HEADINGS, _REACHES))).T
        way = np.column_stack([np.cos(heading), np.sin(heading)])
        low, high = np.array(target[:2]), np.array(target[2:])
        tips = np.clip((low + high) / 2 + way * (high - low), low, high)
        centres = tips + way * (RADIUS + reach + (12 if is_on_part else 1.5))[:, np.newaxis]
        if is_on_part:
            x, y = centres.T
            is_in_bore = (x > 0) & (x < self.view.width) & (y > self.view.wall_at(x))
            return centres, tips, reach + _IN_THE_BORE * is_in_bore
        # In line with its text, a balloon cannot be taken for that of the next dimension.
        return centres, tips, 2 * reach + _OFF_LINE * np.abs(way[:, int(np.argmin(high - low))])

    def _cost_of_centres(self, centres: Floats) -> Floats:
        """Score each centre by what a balloon there would cover and how far it would stick out."""
        boxes = np.hstack([centres - RADIUS, centres + RADIUS])
        apart = np.linalg.norm(centres[:, np.newaxis] - self.balloons, axis=2)
        x, y = centres.T
        is_in_material = (x > -RADIUS - 9) & (x < self.view.width + RADIUS + 6)
        sides = [np.clip(x + shift, 0.1, self.view.width) for shift in (-RADIUS, 0, RADIUS)]
        is_in_material &= y + RADIUS + 2 > np.min([self.view.outside_at(s) for s in sides], axis=0)
        # The scanned deviation is drawn just inside the wall.
        is_in_material &= y - RADIUS - 8 < np.max([self.view.wall_at(s) for s in sides], axis=0)
        is_taken = is_in_material | (apart < 2 * RADIUS + _GAP).any(axis=1)
        beyond = np.maximum(self.frame[:2] - boxes[:, :2], boxes[:, 2:] - self.frame[2:])
        return np.asarray(
            _ON_TEXT * (is_taken + _meetings(boxes, self.texts).any(axis=1))
            + _ON_LINE * _meetings(boxes, self.lines).any(axis=1)
            + _OUTSIDE * np.maximum(beyond, 0).sum(axis=1)
        )

    def _cost_of_leader(self, centre: Floats, tip: Floats, is_on_part: bool) -> float:
        points = tip + np.linspace(0.1, 1, 16)[:, np.newaxis] * (centre - tip)
        crosses_text = _meetings(np.hstack([points, points]), self.texts).any()
        start, end = self.leaders[:, :2], self.leaders[:, 2:]
        crossings = (_side(start, end, centre) * _side(start, end, tip) < 0) & (
            _side(centre, tip, start) * _side(centre, tip, end) < 0
        )
        # A level or upright leader could be taken for a line of the drawing.
        is_square = is_on_part and np.abs(centre - tip).min() < 1
        x, y = points.T
        is_hatched = (x > 0) & (x < self.view.width) & (y > self.view.outside_at(x))
        hatched = (is_hatched & (y < self.view.wall_at(x))).mean() * math.dist(centre, tip)
        hugs_wall = np.abs(y - self.view.wall_at(x))[4:8].max() < 0.1 * math.dist(centre, tip)
        cost = (
            _CROSSING_TEXT * (crosses_text or (is_on_part and hugs_wall))
            + _CROSSING_LEADER * crossings.sum()
        )
        return float(cost + _THROUGH_MATERIAL * hatched + _SQUARE * is_square)


def _meetings(boxes: Floats, others: Floats) -> Floats:
    """For each of `boxes`, which of `others` it overlaps."""
    own = boxes[:, np.newaxis]
    return np.asarray(((own[..., :2] < others[:, 2:]) & (others[:, :2] < own[..., 2:])).all(axis=2))


def _side(start: Floats, end: Floats, point: Floats) -> Floats:
    """Which side of the line from `start` to `end` a point is on, by the result's sign."""
    along, to = end - start, point - start
    return np.asarray(along[..., 0] * to[..., 1] - along[..., 1] * to[..., 0])
