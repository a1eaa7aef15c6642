"""The sizes of a shape that a fit may change, and one step of changing them."""

from __future__ import annotations

from collections.abc import Container, Iterator
from dataclasses import dataclass

import numpy as np

from checker.scan.core.curves import Floats
from checker.scan.shape.meridian import SQUARE, Key, Meridian, nominal_sizes
from checker.scan.thresholds import STEEPEST_CYLINDER


@dataclass(frozen=True)
class FreeSizes:
    """The sizes that a fit may change. `spread` is how far each may be from `usual`, unmeasured."""

    keys: list[Key]
    usual: Floats
    spread: Floats
    low: Floats
    high: Floats

    @classmethod
    def of(cls, meridian: Meridian, held: Container[int] = ()) -> FreeSizes:
        """List the free sizes. `held` are the pieces whose sizes stay as they are."""
        nominal, d = meridian.nominal, meridian.diameter
        rows: dict[Key, tuple[float, float, float, float]] = {}
        for (k, name), usual in nominal_sizes(nominal).items():
            piece = nominal.pieces[k]
            if (
                piece.is_held
                or k in held
                or (name == "length" and k in (0, len(nominal.pieces) - 1))
            ):
                continue
            if name in ("position", "bore"):
                rows[k, name] = (
                    meridian.sizes[k, name],
                    d,
                    -np.inf if name != "bore" else d / 8,
                    np.inf,
                )
            elif name == "slope" and piece.kind == "cylinder":
                rows[k, name] = 0.0, 0.002, -STEEPEST_CYLINDER, STEEPEST_CYLINDER
            elif name in ("slope", "turn"):
                rows[k, name] = usual, 0.2, 1.1 * STEEPEST_CYLINDER, min(usual + 0.45, SQUARE)
            elif piece.kind == "blend":
                rows[k, name] = usual, max(0.5 * usual, 0.5 * d), 0.0, np.inf
            else:
                # Nothing draws a length back to the usual one, where it might cut the wall short.
                held_to = meridian.sizes[k, name] if name == "length" else usual
                rows[k, name] = held_to, max(0.5 * usual, 0.1 * d), 0.02 * usual, np.inf
        return cls(list(rows), *np.transpose(list(rows.values())))

    def values(self, meridian: Meridian) -> Floats:
        return np.array([meridian.sizes[key] for key in self.keys])

    def moved(self, meridian: Meridian, step: Floats) -> Meridian:
        values = np.clip(self.values(meridian) + step, self.low, self.high)
        return meridian.with_sizes(dict(zip(self.keys, values.tolist(), strict=True)))

    def perturbed(self, meridian: Meridian) -> Iterator[tuple[Meridian, float]]:
        """The meridian with each size in turn changed a little, and by how much."""
        for key, spread in zip(self.keys, self.spread.tolist(), strict=True):
            yield meridian.with_sizes({key: meridian.sizes[key] + 1e-6 * spread}), 1e-6 * spread

    def effects(self, meridian: Meridian, point_effects: Floats, segment: np.ndarray) -> Floats:
        """How each height changes with each size, from `Meridian.effects`."""
        moves = [(m.geometry - meridian.geometry) / step for m, step in self.perturbed(meridian)]
        return np.asarray(np.einsum("ng,ngk->nk", point_effects, np.stack(moves, -1)[segment]))

    def step(self, meridian: Meridian, normal: Floats, gradient: Floats) -> tuple[Floats, Floats]:
        """Give the Gauss-Newton step and its covariance. The sizes come first among the unknowns.

        The step solves (N + P) δ = g + P (usual − x), where N and g are the points' normal matrix
        and gradient. The prior P = spread⁻² holds a size that the points leave open.
        """
        count, values = len(self.keys), self.values(meridian)
        normal, gradient = normal.copy(), gradient.copy()
        normal[range(count), range(count)] += self.spread**-2
        gradient[:count] += (self.usual - values) / self.spread**2
        scale = normal.diagonal() ** -0.5
        covariance = np.linalg.inv(normal * np.outer(scale, scale) + 1e-14 * np.eye(len(gradient)))
        covariance *= np.outer(scale, scale)
        step = covariance @ gradient
        # A size that presses against its bound is held there, lest the others follow it in vain.
        is_held = np.where(step[:count] < 0, values <= self.low, values >= self.high)
        if is_held.any():
            free = np.flatnonzero(~np.pad(is_held, (0, len(gradient) - count)))
            step = np.zeros(len(gradient))
            step[free] = (
                np.linalg.lstsq(
                    (normal * np.outer(scale, scale))[np.ix_(free, free)], (gradient * scale)[free]
                )[0]
                * scale[free]
            )
        longest = np.abs(step[:count] / self.spread).max()
        return step / max(1.0, longest / 0.6), np.asarray(covariance, float)
