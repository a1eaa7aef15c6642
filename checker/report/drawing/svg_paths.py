"""The data of SVG paths, in whole steps from point to point, which keeps a report small."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from checker.readers.cells.model import Floats

Points = NDArray[np.int64]


def line(x: Floats, y: Floats) -> str:
    """The path of a line through the points, broken wherever one is unknown."""
    return "".join(map(_joined, _runs(x, y)))


def band(low: tuple[Floats, Floats], high: tuple[Floats, Floats]) -> str:
    """The area between two edges, each given as its x and y."""
    outlines = (np.vstack([run[:, :2], run[::-1, 2:]]) for run in _runs(*low, *high))
    return "".join(f"{_joined(outline)}z" for outline in outlines)


def dots(x: Floats, y: Floats) -> str:
    """Strokes of no length, which a round cap turns into dots."""
    points = np.unique(np.vstack([np.zeros((0, 2), np.int64), *_runs(x, y)]), axis=0)
    steps = np.diff(points, axis=0, prepend=np.zeros((1, 2), np.int64))
    return "".join(f"m{right} {down}h0" for right, down in steps.tolist()).replace(" -", "-")


def bars(x: Floats, low: Floats, high: Floats) -> str:
    ends = (point for run in _runs(x, low, high) for point in run.tolist())
    return "".join(dict.fromkeys(f"M{at} {start}V{end}" for at, start, end in ends))


def _runs(*columns: Floats) -> Iterator[Points]:
    table = np.column_stack(columns)
    known = np.flatnonzero(np.isfinite(table).all(axis=1))
    for rows in np.split(known, np.flatnonzero(np.diff(known) > 1) + 1):
        if len(rows):
            yield np.rint(table[rows]).astype(np.int64)


def _joined(points: Points) -> str:
    steps = np.diff(points, axis=0)
    moves = " ".join(map(str, steps[steps.any(axis=1)].ravel().tolist())) or "0 0"
    return f"M{points[0, 0]} {points[0, 1]}l{moves}".replace(" -", "-")
