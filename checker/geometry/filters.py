"""The Gaussian profile filter of ISO 16610-21, which passes half of a wave at its cut-off."""

from __future__ import annotations

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from checker.errors import NotMeasurable
from checker.geometry.clouds import Floats

FEWEST_PER_CUTOFF = 5

_ALPHA = float(np.sqrt(np.log(2) / np.pi))
_SHORTEST_TRANSFORM = 4096


def gaussian_open(heights: Floats, step: float, cutoff: float) -> Floats:
    """The mean line of evenly spaced heights.

    Where the weights overhang an end, a weighted straight line takes the place of the weighted
    mean, so that a slope passes undistorted.
    """
    count = len(heights)
    require_sampling(min(cutoff / step, count))
    reach = min(int(np.ceil(cutoff / step)), count - 1)
    offsets = np.arange(-reach, reach + 1.0)
    weights = np.exp(-np.pi * (offsets * step / (_ALPHA * cutoff)) ** 2)
    weights /= weights.sum()
    level = float(heights.mean())
    heights = heights - level
    mean = _weighted_sums(heights, weights)
    head = _regressed_end(heights, mean, offsets, weights)
    tail = _regressed_end(heights[::-1], mean[::-1], offsets, weights)
    mean[:reach], mean[-reach:] = head, tail[::-1]
    mean += level
    return mean


def gaussian_closed(values: Floats, cutoff_upr: float) -> Floats:
    """The mean line of evenly spaced readings of one turn, the first not repeated at the end."""
    require_sampling(len(values) / cutoff_upr)
    spectrum = np.fft.rfft(values)
    spectrum *= np.exp2(-((np.arange(len(spectrum)) / cutoff_upr) ** 2))
    return np.fft.irfft(spectrum, len(values))


def require_sampling(per_cutoff: float) -> None:
    if per_cutoff < FEWEST_PER_CUTOFF * (1 - 1e-6):
        raise NotMeasurable(
            f"The sampling is too coarse for the cut-off: {per_cutoff:.3g} points to a cut-off, "
            f"where the filter needs {FEWEST_PER_CUTOFF}. Sample more densely, or choose a longer "
            "cut-off."
        )


def _weighted_sums(values: Floats, weights: Floats) -> Floats:
    """Σ weights[reach + k] · values[i + k] for each i, by overlapping Fourier transforms."""
    count, overlap = len(values), len(weights) - 1
    wanted = min(max(6 * overlap, _SHORTEST_TRANSFORM), count + overlap)
    length = 1 << (wanted - 1).bit_length()
    stride = length - overlap
    padded = np.zeros(-(-count // stride) * stride + overlap)
    padded[overlap // 2 : overlap // 2 + count] = values
    spectra = np.fft.rfft(sliding_window_view(padded, length)[::stride])
    spectra *= np.fft.rfft(weights[::-1], length)
    return np.fft.irfft(spectra, length)[:, overlap:].ravel()[:count]


def _regressed_end(heights: Floats, sums: Floats, offsets: Floats, weights: Floats) -> Floats:
    """The weighted line's value at each point for which the weights overhang the start."""
    reach = len(weights) // 2
    at = np.arange(reach)
    first, last = reach - at, np.minimum(reach + len(heights) - at, len(weights))
    running = np.pad(np.cumsum([weights * offsets**k for k in range(3)], axis=1), ((0, 0), (1, 0)))
    total, lean, inertia = running[:, last] - running[:, first]
    moment = _weighted_sums(heights[: 2 * reach], weights * offsets)[:reach]
    line: Floats = (inertia * sums[:reach] - lean * moment) / (total * inertia - lean**2)
    return line
