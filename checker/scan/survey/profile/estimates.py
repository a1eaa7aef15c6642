"""Results that rest on a wall's mean profile, with what each ring contributes to them."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from checker.scan.core.curves import Floats
from checker.scan.survey.profile.flaws import flaw_depths
from checker.scan.survey.profile.wall import Wall
from checker.scan.thresholds import LEAST_FLAW


@dataclass(frozen=True)
class Estimate:
    """A result, and how it changes with the height of each of the `Rings`.

    Any smooth error of the machine is carried to the result by `weights`, without a second fit.
    `u` is the standard uncertainty from noise and from gaps in the plan, and `lobing` how the
    result changes with the amplitude of an error that varies round the axis. `from_plan` is the
    part of `u` that a perfect wall would have too, if that is less. `noise_bias` is the most that
    noise alone could have added to a peak; it is negative for a valley.
    """

    value: float
    weights: Floats | float = 0.0
    u: float = 0.0
    lobing: float = 0.0
    from_plan: float | None = None
    noise_bias: float = 0.0

    def __add__(self, other: Estimate) -> Estimate:
        own, lobing = float(np.hypot(self.u, other.u)), self.lobing + other.lobing
        from_plan = float(np.hypot(self.from_plan or self.u, other.from_plan or other.u))
        weights = self.weights + other.weights
        return Estimate(self.value + other.value, weights, own, lobing, from_plan)

    def __sub__(self, other: Estimate) -> Estimate:
        return self + other * -1

    def __mul__(self, factor: float) -> Estimate:
        own = self.u * abs(factor)
        from_plan = self.from_plan and self.from_plan * abs(factor)
        weights = self.weights * factor
        lobing, noise_bias = self.lobing * factor, self.noise_bias * factor
        return Estimate(self.value * factor, weights, own, lobing, from_plan, noise_bias)

    def shifted(self, by: float) -> Estimate:
        return replace(self, value=self.value + by)


class Rings:
    """The mean profile: z, r and slope of the wall at each ring, and the ball's centre there.

    Two more entries follow the rings in `places`, for the faces at the wall's ends.
    """

    def __init__(self, wall: Wall, noise: float) -> None:
        self.along, self.height = wall.ring_along, wall.ring_height
        z, r, self.slope, segment = wall.path.at(self.along)
        self.piece = wall.meridian.pieces[segment]
        sin, cos = np.sin(self.slope), np.cos(self.slope)
        self.z, self.r = z - self.height * sin, r + self.height * cos
        self.centres = self.z + wall.ball * sin, self.r - wall.ball * cos
        # A ring that crosses a dent gives its mean less surely than noise alone would say.
        self.variance = np.maximum(noise**2, wall.ring_means(wall.residual**2) - 2 * noise**2)
        self.variance /= wall.counts
        beads = flaw_depths(self.height, self.piece, LEAST_FLAW * noise)
        self._flaws = wall.ring_means(wall.flaw), beads
        starts = np.flatnonzero(np.diff(wall.ring, prepend=-1) * (wall.ring >= 0))
        self.first, self.last = wall.along[starts], wall.along[starts + wall.counts - 1]
        ends = [0, -1]
        self.places = (
            np.r_[self.along, self.along[ends]],
            np.r_[self.z, self.z[ends]],
            np.r_[self.r, self.r[ends]],
            np.r_[self.slope, -np.pi / 2, np.pi / 2],
        )

    def __len__(self) -> int:
        return len(self.along)

    def change_by_flaws(self, weights: Floats | float) -> float:
        """Give the difference Δ = |Σ gⱼ δⱼ| that flaws make to a result, if they add δⱼ to ring j.

        A scratch or a seam stands off its rings, and a bead's rings stand off their piece.
        """
        return sum(abs(float(np.sum(weights * self.spread(flaw)))) for flaw in self._flaws)

    def allowing_for_flaws(self, size: Estimate) -> Estimate:
        """Widen a size's uncertainty so that it covers the wall both with its flaws and without.

        How much of their Δ belongs to the size is not known, so it is rectangular: u = Δ / √3.
        """
        u = float(np.hypot(size.u, self.change_by_flaws(size.weights) / np.sqrt(3)))
        return replace(size, u=u, from_plan=size.from_plan or size.u)

    def spread(self, weights: Floats, which: np.ndarray | slice | int = slice(None)) -> Floats:
        """Give the weights of some rings as weights of all the `places`."""
        full = np.zeros(len(self) + 2)
        full[:-2][which] = weights
        return full

    def at(self, along: float) -> Floats:
        """Give the weights of the height at one place: all on the nearest ring."""
        return self.spread(np.ones(()), int(np.argmin(np.abs(self.along - along))))

    def end(self, side: int) -> Floats:
        """Give the weights of the position of the wall's end, which moves as its face does."""
        full = np.zeros(len(self) + 2)
        full[-2 if side < 0 else -1] = -side
        return full
