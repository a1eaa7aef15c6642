"""Measures a plate: a flat face, a short bore at right angles to it, and the face behind.

All lengths are in the survey's frame. Each function raises NotMeasurable, with what to probe,
where the scan does not show enough.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.curves import Floats, Indices, sample
from checker.scan.core.least_squares import response, straight_line
from checker.scan.core.peaks import highest_of
from checker.scan.core.turns import direction_of
from checker.scan.measure.extremes import peak_to_valley
from checker.scan.measure.regions import deep_points
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import (
    CLEAR_OF_THE_EDGE,
    FACE_BY_THE_BORE,
    FALSE_ALARM,
    LARGEST_FORM_ERROR,
    SHARP_CORNER,
)

_STRAIGHT_EDGES, _SECTORS, _BANDS = 18, 4, 3
_MOST_POINTS = 3000
_NOT_TOUCHING = (Label.AIR, Label.OUTLIER, Label.EXCLUDED)


class Plate:
    """A surveyed plate, out to the radius `outer`. Its rim beyond that is clamped, and is free."""

    def __init__(self, survey: Survey, outer: float) -> None:
        meridian = survey.wall.meridian
        if not meridian.is_plate:
            raise NotMeasurable("The shape does not begin with a flat face and a sharp edge.")
        self.survey, self.wall, self.outer = survey, survey.wall, outer
        self.bore, self.d = meridian.nominal.throat, survey.diameter
        self.face_z, self.inner = meridian.ends(self.bore)[0]
        is_clear = (self.wall.r > self.inner + CLEAR_OF_THE_EDGE * self.d) & (self.wall.r <= outer)
        unexplained = survey.labels.unexplained_within
        self._deep = unexplained[survey.aligned.r[unexplained] <= outer]
        self.front = np.flatnonzero((self.wall.piece == 0) & is_clear)

    def check_explained(self) -> None:
        """Raise NotMeasurable if some points lie deep behind the face, for no stated reason."""
        if len(self._deep):
            raise NotMeasurable(deep_points(self.survey, self._deep))

    def share_scanned(self, radii: Floats, inner: float) -> float:
        """Give the share of a face's width, from `inner` outward, that these radii span."""
        return float(np.ptp(radii)) / (self.outer - inner) if len(radii) else 0.0

    def gap(self) -> Estimate:
        """Give the widest gap under a straight edge laid across the scanned part of the face.

        Along each of 18 diameters, it is the range of the heights about their best straight line.
        """
        wall, own = self.wall, self.front
        direction = direction_of(wall.angle[own], 2 * _STRAIGHT_EDGES)
        across = np.where(direction < _STRAIGHT_EDGES, 1, -1) * wall.r[own]
        height, found = wall.height[own], []
        if wall.is_contour:  # The far side of the plate is taken to mirror the near one.
            found = [height] * (len(own) > 2)
        for edge in range(_STRAIGHT_EDGES):
            on = direction % _STRAIGHT_EDGES == edge
            if on.sum() > 3 and across[on].min() < 0 < across[on].max():
                found.append(height[on] - (straight_line(across[on]) @ height[on])[1] * across[on])
        if not found:
            raise NotMeasurable("Scan the upstream face along at least two whole diameters.")
        widest: Floats = max(found, key=np.ptp)
        return peak_to_valley(self.survey, widest, times=len(found))

    @cached_property
    def back(self) -> Indices:
        """The scan's points on the downstream face, clear of the edges."""
        aligned, outlet = self.survey.aligned, self.survey.labels.ends[1]
        if outlet.edge is None:
            return np.empty(0, np.intp)
        is_level = (
            np.abs(aligned.z - aligned.points.ball - outlet.edge) < LARGEST_FORM_ERROR * self.d
        )
        is_behind = aligned.z - aligned.points.ball > (self.face_z + outlet.edge) / 2
        is_clear = (aligned.r > self.back_inner) & (aligned.r < self.outer)
        is_touching = ~np.isin(self.survey.labels.of, (Label.WALL, *_NOT_TOUCHING))
        return np.flatnonzero(is_level & is_behind & is_clear & is_touching)

    @property
    def back_inner(self) -> float:
        """The radius from which the downstream face is clear of the bore or its bevel."""
        edge = np.array([self.survey.labels.ends[1].edge or self.face_z])
        return float(self.wall.meridian.radius(edge)[0]) + CLEAR_OF_THE_EDGE * self.d / 4

    def thicknesses(self) -> list[Estimate]:
        """Give the thickness in each of twelve patches, as a micrometer would read it there.

        Each point of the downstream face is measured from a smooth fit to the upstream one. Where
        the plate is bent more sharply than that fit, the nearest upstream point corrects it.
        """
        aligned, wall = self.survey.aligned, self.wall
        front = self.front[sample(len(self.front), _MOST_POINTS)]
        back = self.back[sample(len(self.back), _MOST_POINTS // 4)]
        if len(back) < 3 or len(front) < 3:
            raise NotMeasurable("Scan both faces of the plate in one set-up, or gauge it.")
        # The upstream face is not followed beyond its own points.
        r = aligned.r[back].clip(wall.r[front].min(), wall.r[front].max())
        ahead = wall.index[front]
        terms = self._smooth_terms(wall.r[front], aligned.angle[ahead])
        touched = (aligned.z + aligned.points.ball)[ahead]
        surface = response(terms, ridge=1e-6) @ touched
        places = aligned.x + 1j * aligned.y
        nearest = np.abs(places[back, None] - places[ahead]).argmin(axis=1)
        facing = self._smooth_terms(r, aligned.angle[back]) @ surface
        facing += (touched - terms @ surface)[nearest]
        thickness = (aligned.z - aligned.points.ball)[back] - facing
        across = (aligned.r[back] - aligned.r[back].min()) / (
            np.ptp(aligned.r[back]) + 1e-3 * self.d
        )
        patch = (across * _BANDS).astype(np.intp) * _SECTORS + direction_of(
            aligned.angle[back], _SECTORS
        )
        rings = self.survey.rings
        weights = rings.end(1) - rings.end(-1)
        return [
            Estimate(float(np.median(own)), weights, self.survey.noise * np.sqrt(np.pi / len(own)))
            for own in (thickness[patch == number] for number in np.unique(patch))
        ]

    def _smooth_terms(self, r: Floats, angle: Floats) -> Floats:
        """Give the terms of a face that is dished, tilted and warped."""
        x = (r - self.inner) / self.d
        waves = [f(k * angle) * x**n for f in (np.cos, np.sin) for k in (1, 2) for n in (0, 1)]
        return np.column_stack([x**0, x, x**2, *([] if self.wall.is_contour else waves)])

    def bore_length_changes(self) -> Floats:
        """Give how much longer than its mean the bore is, in each of eight directions.

        It begins later where the face lies back by h. It ends sooner by h / sin α where a bevel of
        angle α lies back, and later by h / tan α where the bore does.
        """
        wall, aligned, count = self.wall, self.survey.aligned, 2 * _SECTORS

        def by_direction(angle: Floats, values: Floats) -> Floats:
            direction = direction_of(angle, count)
            groups = (values[direction == k] for k in range(count))
            return np.array([np.median(own) if len(own) else np.nan for own in groups])

        def heights(own: np.ndarray) -> Floats:
            return by_direction(wall.angle[own], wall.height[own])

        nearest = wall.r[self.front].min(initial=np.inf)
        start = heights(self.front[wall.r[self.front] < nearest + FACE_BY_THE_BORE * self.d])
        if (is_bevel := wall.piece > self.bore).any():
            slope = float(np.median(wall.slope[is_bevel]))
            end = heights(wall.piece == self.bore) / np.tan(slope) - heights(is_bevel) / np.sin(
                slope
            )
        else:
            nearest = aligned.r[self.back].min(initial=np.inf)
            back = self.back[aligned.r[self.back] < nearest + FACE_BY_THE_BORE * self.d]
            end = by_direction(aligned.angle[back], (aligned.z - aligned.points.ball)[back])
        lengths = (end - start)[np.isfinite(end - start)]
        if len(lengths) < 3:
            raise NotMeasurable("Scan the face, the bore and what follows it in four directions.")
        return np.asarray(lengths - lengths.mean())

    def edge_angle(self) -> Estimate:
        """Give the angle between the bore and the face's mean plane, where it is least square.

        The bore's heights are fitted by h = a(φ) + z (b + c cos φ + s sin φ). Its wall then leans
        by at most |b| + √(c² + s²).
        """
        wall = self.wall
        own = np.flatnonzero((wall.piece == self.bore) & (np.abs(wall.slope) < SHARP_CORNER / 4))
        own = own[sample(len(own), _MOST_POINTS)]
        if self.survey.fit.rings_in(self.bore) < 2 or len(own) < 4 or not len(self.front):
            raise NotMeasurable("Probe the upstream face, and two sections of the bore.")
        z = wall.z[own] - wall.z[own].mean()
        round_ = np.c_[z**0, np.cos(wall.angle[own]), np.sin(wall.angle[own])]
        round_ = round_[:, :1] if wall.is_contour else round_
        design = np.c_[round_ * z[:, None], round_]
        radii = (wall.r + wall.height - wall.even - wall.odd - self.inner)[own]
        shares, noise = response(design), self.survey.noise
        taper, *skew = (shares @ radii)[: round_.shape[1]]
        lean = float(np.copysign(abs(taper) + np.linalg.norm(skew), taper))
        # A nick or a rolled edge is no lean, but may tilt the fit by its r.m.s. over that of z.
        form = np.sqrt(max(np.var(radii - design @ (shares @ radii)) - 2 * noise**2, 0)) / z.std()
        u = np.hypot(noise * np.linalg.norm(shares[: round_.shape[1]]), form)
        return Estimate(np.pi / 2 + lean, u=float(u))

    def edge_radius(self) -> Estimate:
        """Give the radius ρ of the upstream edge, from a rounded corner fitted to the points.

        A ball whose normal is at ψ to the face stands ρ (cos ψ + sin ψ − 1) deeper than it would on
        a sharp edge. That is 0.41 ρ at most, and only points taken on the edge itself show it.
        It is the mean round the bore, or the worst direction's if that stands clear of noise.
        """
        aligned, d = self.survey.aligned, self.d
        length = self.wall.meridian.sizes[self.bore, "length"]
        if (edge := self.survey.labels.ends[1].edge) is not None:
            length = min(length, edge - self.face_z)
        behind, outward = aligned.z - self.face_z, aligned.r - self.inner
        is_near = (behind < 0.8 * length) & (outward < FACE_BY_THE_BORE * d)
        is_near &= np.abs(aligned.height) < LARGEST_FORM_ERROR * d
        own = np.flatnonzero(is_near & ~np.isin(self.survey.labels.of, _NOT_TOUCHING))
        own = own[sample(len(own), _MOST_POINTS)]
        corner = _Corner(behind[own], outward[own], aligned.points.ball[own], aligned.angle[own])
        radius, gain, on_edge = corner.fitted(length / 2)
        if on_edge < 3:
            raise NotMeasurable("Scan meridians over the upstream edge, in finer steps.")
        u = gain * max(self.survey.noise, corner.misfit)
        radius += corner.worst_excess(radius, self.survey.noise)
        return Estimate(max(radius, 0.0), u=u, lobing=1 / (np.sqrt(2) - 1))


class _Corner:
    """Ball centres about a square corner, by their distances behind the face and outside the bore.

    The face may be dished and the bore tapered or lobed, so those terms are fitted too.
    """

    def __init__(self, behind: Floats, outward: Floats, ball: Floats, angle: Floats) -> None:
        self._behind, self._outward, self._ball = behind, outward, ball
        waves = [f(k * angle) for k in (1, 2, 3) for f in (np.cos, np.sin)]
        is_round = len(np.unique(direction_of(angle, 12))) > 2 * 3
        self._waves = np.column_stack(waves)[:, : len(waves) * is_round]
        self._direction, self.misfit = direction_of(angle, 36), np.inf

    def _linearised(self, radius: float) -> tuple[Floats, Floats, Floats]:
        """Give the heights above a corner of this radius, the other terms, and the radius's own."""
        p, q = radius - self._behind, radius - self._outward
        outside = np.hypot(p.clip(0), q.clip(0))
        heights = self._ball + radius - outside - np.minimum(np.maximum(p, q), 0)
        on_face = np.where(outside > 0, p.clip(0) / np.maximum(outside, 1e-15), p > q)
        on_bore = np.sqrt(1 - on_face**2)
        dish = on_face * self._outward.clip(0) / max(float(self._outward.max()), 1e-9)
        lean = on_bore * self._behind.clip(0) / max(float(self._behind.max()), 1e-9)
        others = np.c_[
            on_face,
            on_bore,
            dish,
            lean,
            self._waves * on_bore[:, None],
            self._waves[:, :4] * on_face[:, None],
        ]
        return heights, others, on_face + on_bore - 1

    def worst_excess(self, radius: float, noise: float) -> float:
        """Give how much blunter the edge is in its worst direction, beyond what noise explains."""
        heights, others, effect = self._linearised(radius)
        weights = np.where(effect < 0.02, 1.0, 1e-6)  # The face and the bore place the corner.
        residual = heights - others @ (response(others, weights, ridge=1e-9) @ heights)
        squares = np.bincount(self._direction, effect**2).clip(1e-12)
        excess = np.bincount(self._direction, effect * residual) / squares
        chance = highest_of(len(squares), 1 - FALSE_ALARM) * noise / np.sqrt(squares)
        return float(max((excess - chance).max(), 0.0))

    def fitted(self, largest: float) -> tuple[float, float, int]:
        """Give the radius, its standard uncertainty for unit noise, and the points on the edge."""
        if len(self._ball) < 20:
            return 0.0, np.inf, 0

        def misfit(radius: float) -> float:
            heights, others, _ = self._linearised(radius)
            return float(np.std(heights - others @ (response(others, ridge=1e-6) @ heights)))

        radius = min((largest * 0.5**k for k in range(9)), key=misfit)
        for _ in range(5):
            heights, others, effect = self._linearised(radius)
            shares = response(np.c_[effect, others], ridge=1e-9)[0]
            radius = float(np.clip(radius + shares @ heights, radius / 8, 2 * largest))
        self.misfit = misfit(radius)
        return radius, float(np.linalg.norm(shares)), int(np.count_nonzero(effect > 0.2))
