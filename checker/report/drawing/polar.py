"""What a polar plot needs besides its points: a line through them, and the tolerance."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from checker.readers.cells.model import Floats
from checker.record.figures import SeriesEntry

_TURN = 2 * np.pi
# Across a wider gap, a line would make up a surface that nobody probed.
_WIDEST_JOINED = np.radians(95)


def series_of(given: Sequence[SeriesEntry], tolerance: float | None) -> list[SeriesEntry]:
    """Choose the series of a polar plot.

    A tolerance is shaded in place of the minimum zone, which any profile would fill.
    """
    zone = next((one for one in given if one["style"] == "band" and "y_high" in one), None)
    drawn = [one for one in given if not (tolerance and one is zone)]
    drawn += [_joined(one) for one in given if one["style"] == "points" and one["x"][1:]]
    if tolerance and zone:
        middle = ((zone["y"][0] or 0) + (zone["y_high"][0] or 0)) / 2
        drawn += _against(given, middle, tolerance / 2)
    return drawn


def _joined(points: SeriesEntry) -> SeriesEntry:
    """Join the points by curves that run evenly in angle, since a chord would look like a flat."""
    angles, heights = _arrays(points)
    order = np.argsort(angles % _TURN)
    angles, heights = angles[order] % _TURN, heights[order]
    angles, heights = np.r_[angles, angles[0] + _TURN], np.r_[heights, heights[0]]
    x = np.union1d(angles, np.linspace(angles[0], angles[-1], 120))
    gaps = np.diff(angles)[np.searchsorted(angles, x, "right").clip(1, len(angles) - 1) - 1]
    is_joined = (gaps <= _WIDEST_JOINED) | np.isin(x, angles)
    y = np.where(is_joined, np.interp(x, angles, heights), np.nan)
    return {"style": "line", "x": x.tolist(), "y": y.tolist()}


def _against(given: Sequence[SeriesEntry], middle: float, half: float) -> Iterator[SeriesEntry]:
    turn = np.linspace(0, _TURN, 121).tolist()
    inner, outer = (np.full(len(turn), middle + side * half).tolist() for side in (-1, 1))
    yield {"label": "Tolerance", "style": "band", "x": turn, "y": inner, "y_high": outer}
    yield {"style": "dashed", "x": [*turn, None, *turn], "y": [*inner, None, *outer]}
    for one in (one for one in given if one["style"] in ("points", "line")):
        angles, heights = _arrays(one)
        if (is_out := np.abs(heights - middle) > half).any():
            x, y = angles[is_out].tolist(), heights[is_out].tolist()
            yield {"label": "Out of tolerance", "style": "flagged", "x": x, "y": y}


def _arrays(series: SeriesEntry) -> tuple[Floats, Floats]:
    return np.array(series["x"], float), np.array(series["y"], float)
