"""The wall's points, with their heights parted into mean profile, lobes, offset and the rest."""

from __future__ import annotations

from copy import copy
from functools import cached_property

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.curves import Floats, Indices, Mask, robust_deviation, sample
from checker.scan.core.least_squares import response, straight_line
from checker.scan.core.slices import Circles, Strips
from checker.scan.core.turns import direction_of
from checker.scan.survey.filtering import Cutoffs, GaussianFilter
from checker.scan.survey.points import AlignedPoints, axis_effects
from checker.scan.survey.profile.flaws import flaw_depths, medians_of
from checker.scan.survey.profile.joints import (
    about_a_joint,
    owed_to_the_neighbour,
    pieces_off_the_datum,
)
from checker.scan.thresholds import (
    FLAW_DEVIATIONS,
    GAP_FOR_A_MEAN,
    GAP_FOR_ROUNDNESS,
    LEAST_FLAW,
    MOST_LOBES,
    NEAR,
    THICKEST_RING,
    THICKEST_SECTION,
)

_TABLE = 3600
# Of the diameter: a slice that is thinner than this lies in one plane.
_PLANE = 5e-4
# The share of a slice's variance that a trend must explain. Along a helix, lobes give at most 0.61.
_STEADY = 0.8
_MOST_REWEIGHTINGS = 8
_MOST_SPECTRA, _MOST_ORDERS = 80, 40


class Wall:
    """The chosen points in order along the wall. Each array has an entry for each of them.

    A *ring* is the thinnest slice that gives a mean radius: a section, one step of several
    meridians, or most of a turn of a helix. A *section* is the thinnest that gives a roundness.
    `ring` and `section` number them, with -1 for a point in none.

    A height is the sum of the ring's `mean`, the `offset` of its piece's own axis, the `even` and
    `odd` lobes common to all the wall, and the `residual`. `flaw` is the part of the residual that
    is a pit, a scratch, a burr or a seam, and a deep one is left out of the ring's mean.
    """

    def __init__(self, aligned: AlignedPoints, is_wall: Mask) -> None:
        chosen = np.flatnonzero(is_wall)
        if len(chosen) < 3:
            raise NotMeasurable(
                "Too few points lie on the wall. Check that the scan is of the bore, and of this "
                "kind of part."
            )
        self.index = chosen = chosen[_order_of(aligned.along[chosen])]
        self.meridian, self.diameter = aligned.meridian, aligned.diameter
        self.is_contour, self.ball = aligned.points.is_contour, aligned.ball
        self.path = self.meridian.path(self.ball)
        self.along, self.angle = aligned.along[chosen], aligned.angle[chosen]
        self.z, self.r = aligned.feet.z[chosen], aligned.feet.r[chosen]
        self.slope, self.height = aligned.feet.slope[chosen], aligned.height[chosen]
        self.piece, self.file = aligned.piece[chosen], aligned.points.file[chosen]
        self.cos = np.cos(self.slope)
        self.strips = Strips(self.along, self.angle, self.piece, self.diameter)
        self.piece = self.strips.piece[self.strips.of]  # So that no ring is shared by two pieces.
        widest = 720 if self.is_contour else GAP_FOR_A_MEAN
        self.ring = self.strips.joined(widest, THICKEST_RING * self.diameter)[self.strips.of]
        if self.ring.max() < 0:
            raise NotMeasurable(
                f"Nowhere do the points go round the bore with gaps below {GAP_FOR_A_MEAN}°. "
                "Probe whole sections, or at least three meridians at equal angles."
            )
        self.counts = np.bincount(self.ring + 1)[1:]
        self._separate(aligned)
        joined = self.strips.joined(
            GAP_FOR_ROUNDNESS, THICKEST_SECTION * self.diameter, is_greedy=True
        )
        self.section = joined[self.strips.of]
        level = self.height - self.offset - self.even - self.odd
        self.flaw = flaw_depths(level, self.ring, LEAST_FLAW * self._scatter)
        deep = self.flaw * (np.abs(self.flaw) > NEAR * self.diameter)
        bends = self._bends(level - self.flaw)
        self.offset += bends
        level -= bends
        self.ring_along = self.ring_means(self.along)
        self.ring_height = self.ring_means(level - deep)
        self.mean = self._mean_profile()
        self.residual = level - self.mean
        self.noise_left = 1.0

    def __len__(self) -> int:
        return len(self.along)

    def _mean_profile(self) -> Floats:
        """Give the mean height at each point: its ring's if that is a plane, else interpolated."""
        mean = np.interp(self.along, self.ring_along, self.ring_height)
        ring_piece = np.rint(self.ring_means(self.piece))
        for k in np.unique(ring_piece):
            own, rings = self.piece == k, ring_piece == k
            mean[own] = np.interp(self.along[own], self.ring_along[rings], self.ring_height[rings])
        thickness = self.ring_means(np.abs(self.along - self.ring_along[self.ring]))
        in_plane = (self.ring >= 0) & (thickness < _PLANE * self.diameter)[self.ring]
        return np.where(in_plane, self.ring_height[self.ring], mean)

    def ring_means(self, values: Floats | Indices) -> Floats:
        return np.asarray(np.bincount(self.ring + 1, values)[1:] / self.counts)

    def profile_change(self, along: Floats, heights: Floats) -> float:
        """Give how much the profile may change across a slice, or 0 if the slice is a plane.

        That is the range of the rings' heights about it. At a kink it is more, and the slice's own
        `heights` then rise or fall steadily with their places `along` the wall.
        """
        if along[-1] - along[0] < _PLANE * self.diameter:
            return 0.0
        before, after = self.ring_along.searchsorted(along[[0, -1]])
        change = float(np.ptp(self.ring_height[max(before - 1, 0) : after + 1]))
        trend = (straight_line(along)[1] @ heights) * along
        is_steady = trend.var() > _STEADY * heights.var()
        return max(change, float(np.ptp(trend)) * is_steady)

    def between(self, first: float, last: float) -> slice:
        """Give the points between two distances along the wall."""
        return slice(self.along.searchsorted(first), self.along.searchsorted(last, "right"))

    @cached_property
    def noise(self) -> float:
        """The scatter of single points, as far as the scan itself shows it."""
        if self.is_contour:
            return robust_deviation(np.diff(self.height, 2) / np.sqrt(6))
        some = sample(len(self), 20_000)
        some = some[self.ring[some] >= 0]
        free = 1 - 1 / self.counts[self.ring[some]]
        spent = min(self._unknowns / len(self), 0.75)
        about_means = robust_deviation(self.residual[some] / np.sqrt(free))
        # A fault on one side moves its rings' means, and so all their other points' residuals.
        fitted, residual = self._within_rings
        counts = np.bincount(self.ring[fitted])[self.ring[fitted]]
        about_the_rest = robust_deviation((residual / np.sqrt(1 - 1 / counts.clip(2)))[counts > 1])
        least = about_the_rest if about_the_rest < about_means / 2 else about_means
        return float(least / np.sqrt(1 - spent))

    @cached_property
    def white_noise(self) -> float:
        """The part of `noise` that is spread evenly over all orders round the axis.

        Chatter lies in a few orders, so the median of the sections' spectra passes over it. For
        white noise, |Σ e exp(i k φ)|² / n is exponential, with the median σ² ln 2.
        """
        members, powers = np.flatnonzero(self.section >= 0), []
        sections = np.split(members, np.flatnonzero(np.diff(self.section[members])) + 1)
        for number in sample(len(sections), _MOST_SPECTRA).tolist():
            own = sections[number][:2000]
            highest = min((len(own) + 1) // 2, _MOST_ORDERS) - 1
            first_order = np.tile(np.exp(1j * self.angle[own]), (max(highest, 0), 1))
            waves = np.cumprod(first_order, axis=0)[1:]
            powers += (np.abs(waves @ self.residual[own]) ** 2 / len(own)).tolist()
        return (
            min(float(np.sqrt(np.median(powers) / np.log(2))), self.noise) if powers else self.noise
        )

    def standing_out(self) -> Floats:
        """Give each point's height above the median of its ring, which a spike does not move."""
        if self.is_contour:
            windows = np.lib.stride_tricks.sliding_window_view(
                np.pad(self.height, 7, "reflect"), 15
            )
            return np.asarray(self.height - np.median(windows, axis=1))
        return np.asarray(self.residual - medians_of(self.residual, self.ring) * (self.ring >= 0))

    def filtered(self, cutoffs: Cutoffs) -> Wall:
        """Give this wall after the Gaussian filter, which takes each piece by itself.

        `noise_left` is then the share of the noise that remains at all but a twentieth of it.
        """
        wall, left = copy(self), np.ones(len(self))
        names = ("even", "odd", "residual", *(["mean"] if cutoffs.along else []))
        parts = {name: getattr(self, name).copy() for name in names}
        rows = np.where(self.section >= 0, self.section, self.section.max() + 1 + self.strips.of)
        for k in np.unique(self.piece):
            own = self.piece == k
            smooth = GaussianFilter(self.along[own], self.angle[own], rows[own], cutoffs)
            left[own] = smooth.noise_left()
            for part in parts.values():
                part[own] = smooth(part[own])
        vars(wall).update(parts)
        wall.height = wall.mean + wall.offset + wall.even + wall.odd + wall.residual
        wall.noise_left = float(np.quantile(left, 0.95))
        return wall

    def _separate(self, aligned: AlignedPoints) -> None:
        """Fit offsets and lobes, and refer each piece's heights to the axis of its datum.

        Within each ring, h = mean + cos α Σ (aₖ cos kφ + bₖ sin kφ) + the shift and tilt of the
        piece's own axis, where α is the wall's slope.
        """
        self.offset, self.even, self.odd = np.zeros((3, len(self)))
        self._unknowns, self._scatter = 0, np.inf
        if self.is_contour:
            return

        def pose(which: Indices) -> Floats:
            own = self.index[which]
            x, y, z, r = (each[own] for each in (aligned.x, aligned.y, aligned.z, aligned.r))
            effects = axis_effects(x, y, z, r, self.slope[which])
            effects[:, 2:] /= self.diameter
            return effects

        some = sample(len(self), 6000)
        some = some[self.ring[some] >= 0]
        orders = np.arange(2, min(resolved_order(self.angle[some]), MOST_LOBES) + 1)
        phases = np.outer(np.arange(_TABLE) * (2 * np.pi / _TABLE), orders)
        waves, row = np.c_[np.cos(phases), np.sin(phases)], direction_of(self.angle, _TABLE)
        pieces, moves = np.unique(self.piece[some]).tolist(), pose(some)
        columns = [moves * (self.piece[some] == k)[:, None] for k in pieces]
        lobes = waves[row[some]] * self.cos[some, None]
        # Enough lobes would fit a seam too, so a fit without them finds it first.
        weights = self._robust(np.hstack(columns), some, np.ones(len(some)))[1]
        off = np.abs(self._within_rings[1])
        # A flat face has no lobes, and beside it a bore's lobes would all look like seams.
        is_bore = self.cos[some] > 1e-9
        usual = robust_deviation(off[is_bore] if is_bore.any() else off)
        weights = np.where(off <= FLAW_DEVIATIONS * usual, 1.0, weights**2)
        solution, weights = self._robust(np.hstack([lobes, *columns]), some, weights)
        self._unknowns = len(solution)
        self._scatter = robust_deviation(self._within_rings[1])
        amplitudes, offsets = np.split(solution, [waves.shape[1]])
        is_even = np.tile(orders % 2 == 0, 2)
        self.even[:] = (waves @ (amplitudes * is_even))[row] * self.cos
        self.odd[:] = (waves @ (amplitudes * ~is_even))[row] * self.cos
        level, nominal = self.height[some] - lobes @ amplitudes, self.meridian.nominal
        own_axes = dict(zip(pieces, offsets.reshape(-1, 4), strict=True))
        datums = {}
        for k in pieces:
            datum = [nominal.index(name) for name in nominal.pieces[k].datum]
            counted = weights * np.isin(self.piece[some], datum)
            datums[k] = self._solved(moves, level, some, counted)[0]
        on = self.piece.copy()
        for other in pieces_off_the_datum(nominal, pieces):
            own, is_near, is_beyond = about_a_joint(self.meridian, other, self.z, self.piece)
            throat, step = own_axes[nominal.throat], own_axes[other] - own_axes[nominal.throat]
            rest = self.height[own] - self.even[own] - self.odd[own] - pose(own) @ throat
            owed = owed_to_the_neighbour(rest, pose(own) @ step, is_near, is_beyond, self._scatter)
            if len(owed):
                self.height[own[is_near]] -= owed
                on[own[is_near]] = nominal.throat
        for k in pieces:
            own = np.flatnonzero(on == k)
            to_datum, self.offset[own] = (
                np.array([datums[k], own_axes[k] - datums[k]]) @ pose(own).T
            )
            self.height[own] -= to_datum

    def _bends(self, level: Floats) -> Floats:
        """Give the part of these heights that is owed to bends and jogs of the piece's axis."""
        bends = np.zeros(len(self))
        if self.section.max() < 2:
            return bends
        circles = Circles(self.section, self.angle, level)
        threes = np.lib.stride_tricks.sliding_window_view(np.pad(circles.centres, 1, "edge"), 3)
        centres = np.median(threes.real, axis=1) + 1j * np.median(threes.imag, axis=1)
        centres[np.abs(centres) < np.median(circles.widths)] = 0
        own = np.flatnonzero(np.r_[centres != 0, False][self.section])
        bends[own] = (np.exp(1j * self.angle[own]) * centres[self.section[own]].conj()).real
        return bends

    def _robust(self, design: Floats, some: Indices, weights: Floats) -> tuple[Floats, Floats]:
        """Fit the heights of some points within their rings. Give the solution and the weights.

        The weights fall to nothing far from the fit, so that a seam or a dent on one side is not
        taken for lobes of the whole wall, nor for noise.
        """
        for _ in range(_MOST_REWEIGHTINGS):
            solution, residual = self._solved(design, self.height[some], some, weights)
            reach = 3 * robust_deviation(residual) + 1e-12
            before, weights = weights, np.minimum(1, reach / (np.abs(residual) + 1e-15)) ** 2
            if np.abs(weights - before).mean() < 1e-3:
                break
        self._within_rings = some, residual
        return solution, weights

    def _solved(
        self, design: Floats, heights: Floats, some: Indices, weights: Floats
    ) -> tuple[Floats, Floats]:
        """Solve by least squares within the rings, whatever their means. Give the residuals too."""
        ring, table = self.ring[some], np.c_[design, heights]
        starts = np.flatnonzero(np.diff(ring, prepend=-1))
        shares = weights + 1e-12
        means = (
            np.add.reduceat(table * shares[:, None], starts)
            / np.add.reduceat(shares, starts)[:, None]
        )
        table -= np.repeat(means, np.diff(starts, append=len(ring)), axis=0)
        design, heights = table[:, :-1], table[:, -1]
        solution = response(design, weights, ridge=1e-3) @ heights
        return solution, heights - design @ solution


def _order_of(values: Floats) -> Indices:
    """Sort, and keep ties in their order, which the quick sort would leave to the processor."""
    order = np.argsort(values)
    return order if np.diff(values[order]).all() else np.argsort(values, kind="stable")


def resolved_order(angle: Floats) -> int:
    """Give the most lobes that points in these directions show: fewer than π / widest gap."""
    ordered = np.sort(angle)
    widest = np.diff(ordered, append=ordered[0] + 2 * np.pi).max()
    return int(np.ceil(np.pi / widest - 0.05)) - 1
