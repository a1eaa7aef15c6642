"""The shape's sizes by least squares through the mean profile, and how well it fixes them."""

from __future__ import annotations

from collections.abc import Callable, Container

import numpy as np

from checker.scan.core.curves import Floats, Mask
from checker.scan.shape.free_sizes import FreeSizes
from checker.scan.shape.meridian import BEYOND, Meridian
from checker.scan.survey.profile.corners import sharp_corner
from checker.scan.survey.profile.estimates import Estimate, Rings
from checker.scan.thresholds import LEAST_FORM

_MOST_STEPS = 20
_DENSE = 12


class ProfileFit:
    """`meridian` is the fitted shape, and `residual` each ring's height above it.

    It minimises Σ eᵢ² / (σᵢ² + f²), where e is a ring's residual, σ its noise, and f the `form` of
    its piece. So a piece's rings count for less the more they stray, and its faults stay its own.
    The blends named as `free` are fitted even if no ring lies on them at first.
    """

    def __init__(
        self, meridian: Meridian, rings: Rings, ball: float, free: Container[int] = ()
    ) -> None:
        # A blend on which no ring lies is too small to matter to any of them.
        blends = (k for k, piece in enumerate(meridian.nominal.pieces) if piece.kind == "blend")
        unseen = [k for k in blends if k not in free and np.count_nonzero(rings.piece == k) < 2]
        self._free_sizes, self._rings, self._ball = FreeSizes.of(meridian, unseen), rings, ball
        self._corners: dict[int, Estimate] = {}
        self._fit(meridian)
        if max(self.form.max(), np.sqrt(rings.variance.max())) > 2 * LEAST_FORM * meridian.diameter:
            for side in (-1, 1):
                seen, fitted = sharp_corner(meridian, rings, ball, side), self.of(_corner(side))
                if seen and abs(seen.value - fitted.value) > 3 * seen.u:
                    self._corners[side] = seen
        if self._corners:
            self._fit(self.meridian)

    def _fit(self, meridian: Meridian) -> None:
        free_sizes, rings, d = self._free_sizes, self._rings, meridian.diameter
        is_stated = meridian.fixes_sizes(rings.piece, rings.r / 1.05)
        for count in range(_MOST_STEPS):
            self.meridian, self._perturbed = meridian, list(free_sizes.perturbed(meridian))
            feet = meridian.feet(*rings.centres)
            self.residual, self.piece = feet.height + self._ball, meridian.pieces[feet.segment]
            self.piece = np.where(self.piece == BEYOND, rings.piece, self.piece)
            self.form = self._form(is_stated, d)
            # A corner that was found from the wall beside it counts as one more observation.
            design = free_sizes.effects(meridian, meridian.effects(feet), feet.segment)
            design = np.vstack([design, *(self._slopes(_corner(side)) for side in self._corners)])
            off = [_corner(side)(meridian) - seen.value for side, seen in self._corners.items()]
            weights = is_stated / (rings.variance + self.form[self.piece] ** 2)
            weighted = design.T * np.r_[weights, [seen.u**-2 for seen in self._corners.values()]]
            gradient = -weighted @ np.r_[self.residual, off]
            step, self._covariance = free_sizes.step(meridian, weighted @ design, gradient)
            if np.abs(design @ step).max() < 1e-8 * d:
                break
            meridian = free_sizes.moved(meridian, step if count < _MOST_STEPS / 2 else step / 2)
        response = -self._covariance @ weighted
        self._response = np.pad(response[:, : len(rings)], ((0, 0), (0, 2)))
        for column, seen in zip(response.T[len(rings) :], self._corners.values(), strict=True):
            self._response -= np.outer(column, seen.weights)

    def _form(self, is_stated: Mask, d: float) -> Floats:
        """Give each piece's r.m.s. departure beyond noise. With few rings, the others' counts."""
        pieces, piece = len(self.meridian.nominal.pieces), self.piece[is_stated]
        excess = (self.residual**2 - self._rings.variance)[is_stated]
        usual = float(np.median(np.abs(self.residual[is_stated]))) if len(piece) else 0.0
        counts = np.bincount(piece, minlength=pieces)
        squares = (np.bincount(piece, excess, pieces) + 2 * usual**2) / np.maximum(counts, 2)
        return np.asarray(np.sqrt(np.maximum(squares, (LEAST_FORM * d) ** 2)))

    def of(self, size: Callable[[Meridian], float]) -> Estimate:
        """Estimate anything that follows from the meridian. If it is left open, its u is large."""
        slopes = self._slopes(size)
        own = float(np.sqrt(np.abs(slopes @ self._covariance @ slopes)))
        weights, counts = slopes @ self._response, np.bincount(self.piece.clip(0))
        # Among many rings, a poor fit is the wall's own fault, and no reason to withhold a size.
        form = self.form[self.piece] * (counts[self.piece] >= _DENSE)
        from_plan = float(np.sqrt(max(own**2 - np.sum((weights[:-2] * form) ** 2), 1e-24)))
        return Estimate(size(self.meridian), weights, own, from_plan=from_plan)

    def _slopes(self, size: Callable[[Meridian], float]) -> Floats:
        value = size(self.meridian)
        return np.array([(size(moved) - value) / step for moved, step in self._perturbed])

    def rings_in(self, piece: int) -> int:
        return int(np.count_nonzero(self.piece == piece))


def _corner(side: int) -> Callable[[Meridian], float]:
    return lambda meridian: meridian.corners(meridian.nominal.throat)[side > 0][0]
