"""Roughness and waviness of a trace, and mean lines of readings that may be unevenly spaced."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from checker.errors import NotMeasurable
from checker.geometry.circles import covered_arc
from checker.geometry.clouds import Floats
from checker.geometry.filters import gaussian_closed, gaussian_open, require_sampling

_SAMPLING_LENGTHS = 5  # For Rz, where no cut-off sets their length.
_FEWEST_POINTS = 10
_TURN = 2 * np.pi


@dataclass(frozen=True, eq=False)
class Profile:
    """The evaluated part of a trace, with the borders of its sampling lengths."""

    position: Floats
    roughness: Floats
    waviness: Floats
    borders: Floats

    def parameters(self) -> dict[str, float]:
        weights = np.gradient(self.position)
        edges = np.searchsorted(self.position, self.borders)
        return {
            "Ra": float(np.average(np.abs(self.roughness), weights=weights)),
            "Rq": float(np.sqrt(np.average(self.roughness**2, weights=weights))),
            "Rz": float(np.mean([np.ptp(self.roughness[a : b + 1]) for a, b in pairwise(edges)])),
            "Rt": float(np.ptp(self.roughness)),
            "W_t": float(np.ptp(self.waviness)),
        }


def separate(
    position: Floats, height: Floats, cutoff: float | None, sampling_length: float | None = None
) -> Profile:
    """Split heights at rising positions. With no cut-off, all but the slope is roughness.

    `sampling_length` is that of heights which have been filtered already.
    """
    if len(position) < _FEWEST_POINTS:
        raise NotMeasurable(
            f"Texture needs at least {_FEWEST_POINTS} points; there are {len(position)}. Measure "
            "a longer trace, or sample more densely."
        )
    first, last = position[0], position[-1]
    if cutoff is None:
        count = round((last - first) / sampling_length) if sampling_length else _SAMPLING_LENGTHS
        borders = np.linspace(first, last, min(max(count, 1), len(position) // 2) + 1)
        return Profile(position, levelled(position, height), np.zeros_like(height), borders)
    step = (last - first) / (len(position) - 1)
    lengths = int((last - first + 1.001 * step) / cutoff) - 1
    if lengths < 1:
        raise NotMeasurable(
            f"The trace is too short: {(last - first) / cutoff:.3g} cut-offs, where the filter "
            "needs 2. Measure a longer one, or choose a shorter cut-off."
        )
    require_sampling(cutoff / np.diff(position).max())
    even = np.linspace(first, last, len(position))
    mean = np.interp(position, even, gaussian_open(np.interp(even, position, height), step, cutoff))
    kept = np.abs(position - (first + last) / 2) <= (last - first - cutoff + step / 2) / 2
    borders = (first + last) / 2 + cutoff * (np.arange(lengths + 1) - lengths / 2)
    inside = position[kept]
    return Profile(inside, (height - mean)[kept], levelled(inside, mean[kept]), borders)


def levelled(position: Floats, height: Floats) -> Floats:
    """Heights above their least-squares line."""
    x, z = position - position.mean(), height - height.mean()
    above: Floats = z - x * (x @ z) / (x @ x)
    return above


def even_turn(angles: Floats, values: Floats) -> tuple[Floats, Floats]:
    """The readings on even steps round one turn, as many as there are distinct angles."""
    count = len(np.unique(np.round(angles % _TURN, 9) % round(_TURN, 9)))
    even = angles[0] + np.arange(count) * _TURN / count
    return even, np.interp(even, angles, values, period=_TURN)


def closed_mean_line(angles: Floats, values: Floats, upr: float) -> Floats:
    """The Gaussian mean line at each of the angles."""
    require_sampling(_TURN / (_TURN - covered_arc(angles)) / upr)
    even, readings = even_turn(angles, values)
    return np.interp(angles, even, gaussian_closed(readings, upr), period=_TURN)
