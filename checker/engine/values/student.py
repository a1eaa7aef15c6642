"""Student's t distribution, for any real number of degrees of freedom.

It is written here because importing scipy's takes a tenth of a whole check. With t = √ν tan θ, the
density is a constant times cos θ to the power ν − 1, which Gauss's quadrature integrates well.
"""

from __future__ import annotations

import math
from functools import cache

import numpy as np

from checker.engine.values.arrays import Array

_NODES, _MOST_STEPS = 96, 100
# Beyond this, the distribution is the normal one to nine digits.
_MOST_DOF = 1e10
# With many degrees of freedom, nothing lies further out than this.
_FURTHEST, _MANY = 40.0, 30


@cache
def _quadrature() -> tuple[Array, Array]:
    nodes, weights = np.polynomial.legendre.leggauss(_NODES)
    return (nodes + 1) / 2, weights / 2


def _scale(dof: float) -> float:
    """The constant factor of the density, Γ((ν + 1)/2) / (√π Γ(ν/2))."""
    if not dof > 0:
        return math.nan
    if dof > 1e4:  # The difference of two large logarithms would lose digits.
        return math.sqrt(dof / (2 * math.pi)) * (1 - 1 / (4 * dof) + 1 / (32 * dof**2))
    return math.exp(math.lgamma((dof + 1) / 2) - math.lgamma(dof / 2)) / math.sqrt(math.pi)


def _power_of_cosine(angle: Array, dof: Array) -> Array:
    return np.asarray(np.exp((1 - dof) / 2 * np.log1p(np.tan(angle) ** 2)))


def _integral(angle: Array, dof: Array) -> Array:
    nodes, weights = _quadrature()
    return np.asarray(
        angle * (_power_of_cosine(angle[..., None] * nodes, dof[..., None]) @ weights)
    )


def below(t: Array, dof: Array) -> Array:
    """The probability of a value below t."""
    t, dof = np.broadcast_arrays(t, np.minimum(dof, _MOST_DOF))
    t = np.where(dof > _MANY, np.clip(t, -_FURTHEST, _FURTHEST), t)
    area = np.vectorize(_scale)(dof) * _integral(np.arctan(t / np.sqrt(dof)), dof)
    return np.asarray(np.clip(0.5 + area, 0, 1))


def quantile(probability: Array, dof: Array) -> Array:
    """The t below which that probability lies, by Newton's method."""
    probability, dof = np.broadcast_arrays(probability, np.minimum(dof, _MOST_DOF))
    # Many rows share few values.
    pairs, row = np.unique((probability + 1j * dof).ravel(), return_inverse=True)
    share, freedom = pairs.real - 0.5, pairs.imag
    wanted = np.where(np.abs(share) < 0.5, share, np.nan) / np.vectorize(_scale)(freedom)
    angle = np.zeros(len(pairs))
    for _ in range(_MOST_STEPS):
        step = (wanted - _integral(angle, freedom)) / _power_of_cosine(angle, freedom)
        angle += step
        if not (np.abs(step) > 1e-9 * np.abs(angle)).any():
            break
    return np.asarray((np.sqrt(freedom) * np.tan(angle))[row].reshape(dof.shape))
