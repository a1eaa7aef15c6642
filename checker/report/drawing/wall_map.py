"""The scanned wall unrolled: position against angle, coloured by deviation."""

from __future__ import annotations

import math
from collections import defaultdict
from itertools import groupby, pairwise

import numpy as np
from numpy.typing import NDArray

from checker.readers.cells.model import Floats
from checker.record.figures import FigureEntry
from checker.record.shape import ShapeEntry, WallMap
from checker.report.drawing.axes import Scale, Tick, round_step
from checker.report.drawing.plots import STEPS, Axis, Plot, Shade, axis_of
from checker.report.typesetting.rounding import Rounded
from checker.report.typesetting.units import shown_unit, unit_label
from checker.units import Unit

# From blue, into the flow, through a pale grey to brown, into the material.
_COLOURS = (
    *("#17457f", "#3877b5", "#7fadd4", "#c3daeb", "#ecebe7"),
    *("#f5d9b0", "#e6a562", "#c26a24", "#82390b"),
)
_SIDE = len(_COLOURS) // 2
# A piece narrower than this share of the map has no room for its name.
_NAMED_FROM = 0.14
_WIDEST_GAP = 2


def map_of(shape: ShapeEntry, system: str) -> Plot | None:
    wall = shape["scan"].get("map") if "scan" in shape else None
    fine, length = shown_unit("um", system), shown_unit("mm", system)
    heights = np.array(wall["deviation"] if wall else [], float) / fine.scale
    if not (wall and np.isfinite(heights).any()):
        return None
    step = round_step(max(np.nanmax(np.abs(heights)), 1e-8 / fine.scale) / (_SIDE + 0.5))
    across = Scale(wall["along"][0] / length.scale, wall["along"][-1] / length.scale)
    up = Scale(math.degrees(wall["angles"][0]), math.degrees(wall["angles"][-1]))
    is_probed = np.isfinite(heights)
    along = _closed_up(wall["along"], is_probed.sum(axis=1)) / length.scale
    round_it = np.degrees(_closed_up(wall["angles"], is_probed.sum(axis=0)))
    x = np.rint(STEPS * across.share(along)).astype(int).tolist()
    y = np.rint(STEPS * (1 - up.share(round_it))).astype(int).tolist()
    cells: dict[int, str] = defaultdict(str)
    levels = np.nan_to_num(np.clip(np.rint(heights / step), -_SIDE, _SIDE) + _SIDE, nan=-1)
    for column, strip in enumerate(levels.T.astype(int).tolist()):
        row = 0
        for level, run in groupby(strip):
            start, row = row, row + len(list(run))
            cells[level] += f"M{x[start]} {y[column]}H{x[row]}V{y[column + 1]}H{x[start]}z"
    shades = [
        Shade(colour, Rounded.of((level - _SIDE) * step).digits, cells[level])
        for level, colour in enumerate(_COLOURS)
    ]
    quarters = range(math.ceil(up.low / 90 - 1e-3), math.floor(up.high / 90 + 1e-3) + 1)
    angles = [Tick((90 * n - up.low) / (up.high - up.low), str(90 * n)) for n in quarters]
    label, places = _places(shape, wall)
    entry: FigureEntry = {
        "title": "The wall unrolled",
        "caption": f"Its deviation from the fitted shape in {unit_label(fine.text)}, positive into "
        "the material. White is far from any probed point.",
        "x": {"label": label, "unit": "mm", "log": False},
        "y": {"label": "Angle", "unit": "deg", "log": False},
        "series": [],
    }
    axes = (
        _uneven_axis(label, length, places / length.scale, len(wall["z"])),
        Axis("Angle (°)", angles),
    )
    return Plot(entry, [], *axes, shades=shades, stretches=_stretches(shape, wall))


def _places(shape: ShapeEntry, wall: WallMap) -> tuple[str, Floats]:
    """Give the coordinate by which an inspector finds each row's edge, as `exclude` takes it.

    That is the position, unless the wall is mostly a plate's face, which lies at one position.
    """
    profile = shape["scan"]["deviation"]
    r = np.interp(wall["along"], profile["along"], profile["r"])
    if r[0] - r.min() > 3 * np.ptp(wall["z"]):
        bore = int(np.argmin(r > 1.001 * r.min()))
        return "Radius on the face", r[: bore + 1]
    return "Position", np.array(wall["z"])


def _uneven_axis(label: str, unit: Unit, places: Floats, edges: int) -> Axis:
    """Put round values where the rows reach them. The rows are even along the wall, not in z.

    `places` are those of the first of the rows' `edges`.
    """
    scale = Scale(float(places.min()), float(places.max()))
    if scale.low == scale.high:
        return Axis(label, [])
    even, shares = axis_of(label, unit, scale), np.linspace(0, 1, edges)
    order = np.argsort(places, kind="stable")
    at = np.interp([tick.at for tick in even.ticks], scale.share(places)[order], shares[order])
    ticks = [Tick(float(share), tick.label) for share, tick in zip(at, even.ticks, strict=True)]
    return Axis(even.title, ticks)


def _closed_up(edges: list[float], counts: NDArray[np.int64]) -> Floats:
    """Move the cells' edges to close the narrow gaps that the probing plan left between strips."""
    moved = np.array(edges)
    for before, after in pairwise(np.flatnonzero(counts).tolist()):
        if after - before <= _WIDEST_GAP + 1:
            moved[before + 1 : after + 1] = (edges[before + 1] + edges[after]) / 2
    return moved


def _stretches(shape: ShapeEntry, wall: WallMap) -> list[tuple[float, float, str]]:
    """The shares of the map between which each piece lies, and its name if there is room."""
    z, r = (np.concatenate([piece[axis] for piece in shape["pieces"]]) for axis in ("z", "r"))
    along = np.r_[0, np.cumsum(np.hypot(np.diff(z), np.diff(r)))]
    # A scan may begin before the outline does, so the two are tied together half way along.
    profile, fine = shape["scan"]["deviation"], np.linspace(0, along[-1], STEPS)
    middle = len(profile["z"]) // 2
    apart = np.hypot(
        np.interp(fine, along, z) - profile["z"][middle],
        np.interp(fine, along, r) - profile["r"][middle],
    )
    along += profile["along"][middle] - fine[np.argmin(apart)]
    joints = along[np.cumsum([1, *(len(piece["z"]) for piece in shape["pieces"])])[:-1] - 1]
    shares = Scale(wall["along"][0], wall["along"][-1]).share(np.r_[joints, along[-1]])
    ends = np.clip(shares, 0, 1).tolist()
    ends[0], ends[-1] = 0.0, 1.0
    return [
        (start, stop, piece["label"] if stop - start > _NAMED_FROM else "")
        for piece, start, stop in zip(shape["pieces"], ends, ends[1:], strict=False)
        if stop > start
    ]
