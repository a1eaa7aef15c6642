"""A part's half section as SVG, for the report and the form.

It is styled by presentation attributes alone, so it suits a page that allows no inline style.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, product

import numpy as np
from markupsafe import Markup, escape

from checker.record.shape import DeviationEntry, ShapeEntry
from checker.report.drawing.axes import round_step
from checker.report.drawing.balloons import RADIUS, Balloon, place
from checker.report.drawing.dimensions import Box, Dimensioning
from checker.report.drawing.view import View, hatching, path
from checker.report.environment import environment

# The greatest deviation is drawn no farther than this from the wall.
_DEVIATION = 11.0


@dataclass(frozen=True)
class Deviation:
    """The magnified wall: its mean round the axis, and the band from least to greatest.

    A bar of the length `bar` on the paper stands for `step`, in metres.
    """

    mean: str
    band: str
    step: float
    bar: float


@dataclass(frozen=True)
class Section:
    svg: Markup
    is_shortened: bool
    deviation: Deviation | None

    def __html__(self) -> str:
        return self.svg


def half_section(
    shape: ShapeEntry,
    texts: Mapping[str, str] | None = None,
    balloons: Sequence[Balloon] = (),
    *,
    marks: bool = False,
    unit: float = 1e-6,
) -> Section:
    """Draw the part in half section. Without texts and balloons, it serves as a thumbnail.

    Each quantity in `texts` gets its dimension, as `<g data-quantity="NAME">` in the current
    colour. With `marks`, each other quantity that has a place gets such a group too, of the class
    `mark`, and hidden. The deviation's scale bar is a round number of `unit`, given in metres.
    """
    view = View(shape)
    drawn = Dimensioning(view, shape, {name: escape(text) for name, text in (texts or {}).items()})
    dimensioned = {dimension.entry["quantity"] for dimension in drawn.dimensions}
    places = {name: view.point(p["z"], p["r"]) for name, p in shape["places"].items() if marks}
    placed = place(drawn, shape, balloons)
    scanned = shape["scan"].get("deviation") if "scan" in shape else None
    deviation = _deviation(view, scanned, unit) if scanned and scanned["z"][1:] else None
    boxes = [*drawn.taken, *(Box.around([one.at], RADIUS) for one in placed)]
    corners = [(0.0, view.top), *(corner for box in boxes for corner in (box[:2], box[2:]))]
    body = view.body()
    svg = (
        environment()
        .get_template("report/section.svg")
        .render(
            frame=Box.around(corners, 5),
            view=view,
            body=path(body.tolist()),
            hatching=hatching(body),
            wall=path(zip(view.x.tolist(), view.y.tolist(), strict=True)),
            edges="".join(path([(x, y), (x, 0)]) for x, y in view.edges),
            holes=list(_holes(view, shape)),
            excluded=list(_excluded(view, shape)),
            breaks=list(_breaks(view)),
            dimensions=drawn.dimensions,
            marks={name: at for name, at in places.items() if name not in dimensioned},
            balloons=[(one.balloon, one.at) for one in placed],
            leaders=[(one.at, one.tip) for one in placed if one.is_on_part],
            ties=[(one.at, one.tip) for one in placed if not one.is_on_part],
            deviation=deviation,
        )
    )
    return Section(Markup(svg), bool(view.breaks) or view.is_plate, deviation)


def _holes(view: View, shape: ShapeEntry) -> Iterator[Box]:
    for holes in shape["holes"]:
        x, y = view.point(holes["z"], holes["r"])
        half = max(view.point(holes["z"] + holes["diameter"] / 2, holes["r"])[0] - x, 1.5)
        yield Box(x - half, float(view.outside_at(x)), x + half, y)


def _excluded(view: View, shape: ShapeEntry) -> Iterator[str]:
    """The stretches of the wall that lie within the excluded regions, at any angle."""
    regions = shape["scan"].get("exclusions", ()) if "scan" in shape else ()
    for region, piece in product(regions, shape["pieces"]):
        steps = np.linspace(0, len(piece["z"]) - 1, 200)
        z, r = (np.interp(steps, np.arange(len(piece["z"])), piece[axis]) for axis in ("z", "r"))
        first, last = region.get("z", [-np.inf, np.inf])
        least, most = region.get("r", [0.0, np.inf])
        inside = (first <= z) & (z <= last) & (least <= r) & (r <= most)
        if inside.any():
            x, y = view.coordinates(z[inside], r[inside])
            kept = np.unique(np.linspace(0, len(x) - 1, 16).astype(int))
            yield path(np.column_stack([x, y])[kept].tolist()) + "h0"


def _breaks(view: View) -> Iterator[str]:
    """A zigzag through the wall where a piece is cut short, or along the top of a plate."""
    for x in view.breaks:
        top, bottom = float(view.outside_at(x)) - 5, float(view.wall_at(x)) + 5
        y = (top + bottom) / 2
        yield path([(x, top), (x, y - 5), (x + 4, y - 2), (x - 4, y + 2), (x, y + 5), (x, bottom)])
    if view.is_plate:
        x, y = view.width / 2, view.top
        turns = [(x - 5, y), (x - 2, y - 5), (x + 2, y + 5), (x + 5, y)]
        yield path([(-5, y), *turns, (view.width + 5, y)])


def _deviation(view: View, entry: DeviationEntry, unit: float) -> Deviation:
    x, y = view.coordinates(entry["z"], entry["r"])
    heading = np.arctan2(np.gradient(y), np.gradient(x))
    # Below ten nanometres, a departure is the arithmetic's and not the part's.
    greatest = max(*map(abs, entry["low"] + entry["high"]), 1e-8)
    step, gain = unit * round_step(greatest / unit / 1.5), _DEVIATION / greatest

    def traced(departures: list[float]) -> list[list[float]]:
        out = np.array(departures) * gain
        points = np.column_stack([x + out * np.sin(heading), y - out * np.cos(heading)])
        return list(points.tolist())

    # No line is drawn across a stretch that was not probed.
    steps = np.diff(entry["along"])
    first, last = np.searchsorted(np.maximum.accumulate(x), [-1, view.width + 1]).tolist()
    starts = [0, *(np.flatnonzero(steps > 6 * np.median(steps)) + 1).tolist(), len(x)]
    low, mean, high = traced(entry["low"]), traced(entry["mean"]), traced(entry["high"])
    runs = [slice(a, b) for a, b in pairwise(np.clip(starts, first, last).tolist()) if b > a]
    return Deviation(
        "".join(path(mean[run]) + "h0" for run in runs),
        "".join(path(low[run] + high[run][::-1]) + "z" for run in runs),
        step,
        round(step * gain, 1),
    )
