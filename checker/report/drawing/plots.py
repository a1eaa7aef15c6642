"""The record's figures, laid out for the template that draws them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from checker.readers.cells.model import Floats
from checker.record.figures import FigureEntry, SeriesEntry
from checker.report.drawing import polar, svg_paths
from checker.report.drawing.axes import Scale, Tick, round_step
from checker.report.typesetting.rounding import Rounded, magnitude
from checker.report.typesetting.units import shown_unit, unit_label, unit_suffix
from checker.units import Unit

# Paths are drawn on a square of this many steps, which the page stretches to fit.
STEPS = 2000
# A polar plot's trace lies between these shares of the square's half-width.
_INNER, _OUTER = 0.42, 0.84
_MOST_MARKERS = 250
_ORDER = ("band", "line", "dashed", "points", "flagged")

Projection = Callable[[Floats, Floats], tuple[Floats, Floats]]


@dataclass(frozen=True)
class Layer:
    """One series of a plot, ready to draw.

    `variant` tells series of one style apart. A series of few points has `markers`, placed in %.
    """

    label: str
    style: str
    variant: int
    path: str = ""
    bars: str = ""
    markers: list[tuple[float, float]] = field(default_factory=list)


@dataclass(frozen=True)
class Axis:
    title: str
    ticks: list[Tick]


class Shade(NamedTuple):
    """All the cells of a map that have one colour."""

    colour: str
    label: str
    path: str


@dataclass(frozen=True)
class Plot:
    """A plot, ready to draw. A polar one has `rings`, by radius, and a `scale` in place of axes.

    A map has `shades` in place of layers, and named `stretches` along its x axis.
    """

    entry: FigureEntry
    layers: list[Layer]
    x: Axis | None = None
    y: Axis | None = None
    rings: list[int] = field(default_factory=list)
    scale: str = ""
    shades: list[Shade] = field(default_factory=list)
    stretches: list[tuple[float, float, str]] = field(default_factory=list)


@dataclass(frozen=True)
class _Series:
    entry: SeriesEntry
    x: Floats
    y: Floats
    low: Floats
    high: Floats


def plot_of(figure: FigureEntry, system: str, tolerance: float | None = None) -> Plot | None:
    """Lay out one of the record's figures, or return None if it has nothing to draw.

    `tolerance` is the width that is allowed to a polar plot's zone.
    """
    x_unit, y_unit = (shown_unit(axis["unit"], system) for axis in (figure["x"], figure["y"]))
    is_polar = bool(figure.get("polar_radius"))
    entries = polar.series_of(figure["series"], tolerance) if is_polar else figure["series"]
    series = [_series(s, shown_unit("rad") if is_polar else x_unit, y_unit) for s in entries]
    xs = np.concatenate([[], *(s.x for s in series)])
    ys = np.concatenate([[], *(edge for s in series for edge in (s.y, s.low, s.high))])
    xs, ys = xs[np.isfinite(xs)], ys[np.isfinite(ys)]
    if not (xs.size and ys.size):
        return None
    if is_polar:
        return _polar(figure, series, ys, y_unit)
    across, up = Scale.around(xs, figure["x"]["log"]), Scale.around(ys, figure["y"]["log"])
    layers = _layers(series, lambda x, y: (STEPS * across.share(x), STEPS * (1 - up.share(y))))
    axes = axis_of(figure["x"]["label"], x_unit, across), axis_of(figure["y"]["label"], y_unit, up)
    return Plot(figure, list(layers), *axes)


def _series(entry: SeriesEntry, x_unit: Unit, y_unit: Unit) -> _Series:
    x = x_unit.from_si(np.array(entry["x"], float))
    y = y_unit.from_si(np.array(entry["y"], float))
    if "y_high" in entry:
        return _Series(entry, x, y, y, y_unit.from_si(np.array(entry["y_high"], float)))
    error = np.array(entry.get("y_error", np.nan), float) / y_unit.scale
    return _Series(entry, x, y, y - error, y + error)


def axis_of(label: str, unit: Unit, scale: Scale) -> Axis:
    ticks, power = scale.ticks()
    measure = f"{power} {unit_label(unit.text)}".strip()
    return Axis(f"{label} ({measure})" if measure else label, ticks)


def _polar(figure: FigureEntry, series: list[_Series], departures: Floats, unit: Unit) -> Plot:
    low, high, half = float(departures.min()), float(departures.max()), STEPS / 2
    # Below a nanometre, a departure is the arithmetic's and not the part's.
    division = round_step(max(high - low, 1e-9 / unit.scale) / 4)
    gain = (_OUTER - _INNER) * half / (4 * division)
    middle = (_INNER + _OUTER) / 2 * half

    def project(angle: Floats, departure: Floats) -> tuple[Floats, Floats]:
        radius = middle + gain * (departure - (low + high) / 2)
        return half + radius * np.cos(angle), half - radius * np.sin(angle)

    rings = [round(middle + gain * division * ring) for ring in range(-2, 3)]
    times = gain / unit.scale * figure["polar_radius"] / middle
    times = round(times, 1 - magnitude(times))
    scale = (
        f"One division is {Rounded.of(division).digits}{unit_suffix(unit)}; departures are "
        f"magnified {Rounded.of(times, None, 0).digits} times against the radius."
    )
    return Plot(figure, list(_layers(series, project)), rings=rings, scale=scale)


def _layers(series: list[_Series], project: Projection) -> Iterator[Layer]:
    """Lay out the series in drawing order: bands first, then lines, then points."""
    seen: Counter[str] = Counter()
    for one in sorted(series, key=lambda one: _ORDER.index(one.entry["style"])):
        label, style = one.entry.get("label", ""), one.entry["style"]
        variant = seen[style]
        seen[style] += 1
        x, y = project(one.x, one.y)
        low, high = project(one.x, one.low), project(one.x, one.high)
        if style == "band":
            yield Layer(label, style, variant, svg_paths.band(low, high))
        elif style in ("line", "dashed"):
            yield Layer(label, style, variant, svg_paths.line(x, y))
        elif len(x) > _MOST_MARKERS:
            yield Layer(
                label, style, variant, svg_paths.dots(x, y), svg_paths.bars(x, low[1], high[1])
            )
        else:
            spots = np.round(np.column_stack([x, y])[np.isfinite(x + y)] * 100 / STEPS, 2)
            markers = [(left, top) for left, top in spots.tolist()]
            yield Layer(label, style, variant, "", svg_paths.bars(x, low[1], high[1]), markers)
