"""Levenberg–Marquardt for the few parameters of a geometric element."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import TypeVar

import numpy as np

from checker.errors import NotMeasurable
from checker.geometry.clouds import ROUNDING, TINY, Floats

Shape = TypeVar("Shape")

_BLOCK = 16384  # Points worked on at once, so that the temporaries stay in the cache.
_MOST_STEPS = 300
_PATIENCE = 20
_SETTLED = 1e-9


def moments(rows: Callable[[Floats], Floats], points: Floats) -> Floats:
    """Mean products of `rows(points)`: the residuals' derivatives, and last the residuals."""
    blocks = (rows(points[first : first + _BLOCK]) for first in range(0, len(points), _BLOCK))
    return np.asarray(sum(block @ block.T for block in blocks) / len(points))


def descend(
    start: Shape,
    moments_of: Callable[[Shape], Floats],
    moved: Callable[[Shape, Floats], Shape],
    size: float,
    hopeless: float = np.inf,
) -> tuple[Shape, float]:
    """The nearest least-squares minimum and its r.m.s. residual.

    `size` is the largest length that enters a residual, which sets the rounding error. A descent
    whose residual stays above `hopeless` is given up early.
    """
    shape, now, damping = start, moments_of(start), 0.0
    for count in range(_MOST_STEPS):
        if not np.isfinite(now).all() or (count > _PATIENCE and now[-1, -1] > hopeless**2):
            break
        rms, step = float(np.sqrt(now[-1, -1])), _step(now, 0.0)
        if abs(step @ now[:-1, -1]) <= (_SETTLED * rms + ROUNDING * size) ** 2:
            return moved(shape, step), rms
        trial = moved(shape, _step(now, damping) if damping else step)
        then = moments_of(trial)
        if np.sqrt(then[-1, -1]) <= rms + ROUNDING * size:
            shape, now, damping = trial, then, damping / 10
        else:
            damping = max(10 * damping, 1e-10)
    raise not_converged()


def best_of(starts: Iterable[Shape], fit: Callable[[Shape], tuple[Shape, float]]) -> Shape:
    """The fit with the least residual among those that converge."""
    found = []
    for start in starts:
        with suppress(NotMeasurable):
            found.append(fit(start))
    if not found:
        raise not_converged()
    return min(found, key=lambda result: result[1])[0]


def covariance(products: Floats, count: int) -> Floats:
    """Of the parameters, for points whose own variance is 1."""
    normal = products[:-1, :-1]
    scale = np.sqrt(np.outer(normal.diagonal(), normal.diagonal()))
    if not scale.all() or np.linalg.cond(normal / scale) > 1e15:
        raise NotMeasurable("The points leave the fit undetermined: spread them more widely.")
    inverse: Floats = np.linalg.inv(normal / scale) / scale / count
    return inverse


def _step(products: Floats, damping: float) -> Floats:
    normal, gradient = products[:-1, :-1], products[:-1, -1]
    ridge = np.diag((damping + ROUNDING) * normal.diagonal() + TINY)
    return np.asarray(np.linalg.solve(normal + ridge, -gradient), dtype=float)


def not_converged() -> NotMeasurable:
    return NotMeasurable(
        "The fit did not converge: the points do not follow this shape. Check that they are all "
        "of one feature."
    )
