"""From a scan's points to all that is known of the wall. It is made once for each scan."""

from __future__ import annotations

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.scan.core.curves import Floats, Indices, Mask
from checker.scan.core.turns import SECTORS, direction_of, wrapped
from checker.scan.shape.meridian import Meridian
from checker.scan.survey.exclusions import Excluded, Exclusion
from checker.scan.survey.face_holes import in_holes_of_the_face
from checker.scan.survey.file_steps import Step, steps_between_files
from checker.scan.survey.filtering import Cutoffs
from checker.scan.survey.labelling.ends import End
from checker.scan.survey.labelling.labels import Label, label_points
from checker.scan.survey.labelling.outliers import spikes
from checker.scan.survey.points import AlignedPoints, ProbePoints
from checker.scan.survey.pose.fit import fit_pose
from checker.scan.survey.pose.start import NominalFor
from checker.scan.survey.profile.estimates import Rings
from checker.scan.survey.profile.fit import ProfileFit
from checker.scan.survey.profile.wall import Wall
from checker.scan.thresholds import FARTHEST_NEIGHBOUR, MOVED_CORNER, NEAR

_MOST_EXTREMES = 25_000
_LEAST_NOISE = 1e-9


@dataclass(frozen=True)
class Settings:
    """What the job says about its points.

    `noise` is the stated standard deviation of one point. `outliers` is the number of standard
    deviations beyond which a lone point is removed.
    """

    noise: float = 0.0
    outliers: float | None = None
    exclusions: Sequence[Exclusion] = ()
    cutoffs: Cutoffs | None = None


class Survey:
    """The shape fitted to the points, a label for each, and the wall that they show.

    `origin` is the z from which positions count: where the scanned wall begins, before anything is
    excluded. `wall` has been through the job's filter, and `unfiltered` has not. Sizes come from
    the `rings` of the unfiltered wall, and `noise` is the scatter of its points. `doubtful`
    are points of the wall that stand alone, and may be no fault of it.
    """

    def __init__(self, points: ProbePoints, nominal_for: NominalFor, settings: Settings) -> None:
        self.settings, points = settings, points.in_fixed_order()
        self._survey(points, nominal_for, np.zeros(len(points), bool))
        self.origin = float(self.wall.z[0])
        self.excluded: list[Excluded] = []
        if settings.exclusions:
            self._exclude(points, nominal_for)

    def _survey(self, points: ProbePoints, nominal_for: NominalFor, is_excluded: Mask) -> None:
        kept = points[np.flatnonzero(~is_excluded)] if is_excluded.any() else points
        axis, meridian = fit_pose(kept, nominal_for)
        self._label(AlignedPoints(points, axis, meridian), is_excluded)
        if self._was_misplaced(meridian):
            # A fault draws this second shape aside, so the ends stay where the first had them.
            self._label(AlignedPoints(points, axis, self.meridian), is_excluded, self.labels.ends)

    def _label(
        self, aligned: AlignedPoints, is_excluded: Mask, ends: tuple[End, End] | None = None
    ) -> None:
        self.aligned, self.labels = aligned, label_points(aligned, is_excluded, ends)
        wall, self.doubtful = Wall(aligned, self.is_wall), self.labels.grazed
        if self.settings.outliers is not None:
            xyz, noise = aligned.points.xyz[wall.index], max(wall.noise, _LEAST_NOISE)
            within = FARTHEST_NEIGHBOUR * wall.diameter
            found = spikes(xyz, wall.standing_out(), noise, self.settings.outliers, within)
            outliers, doubtful = (self._without_burrs(wall.index[each]) for each in found)
            self.doubtful = np.setdiff1d(np.union1d(self.doubtful, doubtful), outliers)
            if len(outliers):
                self.labels.of[outliers] = Label.OUTLIER
                wall = Wall(aligned, self.is_wall)
        if aligned.meridian.is_plate:
            sunk = in_holes_of_the_face(aligned, wall, self.labels.of == Label.UNEXPLAINED)
            sunk = np.setdiff1d(sunk, self.doubtful)
            if len(sunk):
                self.labels.of[sunk] = Label.UNEXPLAINED
                wall = Wall(aligned, self.is_wall)
        self._take(wall)

    def _take(self, wall: Wall) -> None:
        for name in ("extremes", "counts", "file_steps"):
            self.__dict__.pop(name, None)
        self.unfiltered, cutoffs = wall, self.settings.cutoffs
        self.wall = wall.filtered(cutoffs) if cutoffs else wall
        self.noise = max(self.settings.noise, wall.noise, _LEAST_NOISE)
        self.rings = Rings(wall, self.noise)
        self.fit = ProfileFit(self.aligned.meridian, self.rings, wall.ball)

    def _was_misplaced(self, first: Meridian) -> bool:
        """Say whether the first fit was far enough out to give points to the wrong piece."""
        at, d = first.nominal.throat, self.diameter
        moved = np.abs(np.subtract(self.meridian.corners(at), first.corners(at))[:, 0])
        # Where a curve is tangent to the throat, either piece describes the wall as well.
        is_corner = [
            k != at and (k, "slope") in first.sizes for k in map(first.nominal.beside, (-1, 1))
        ]
        apart = np.abs(self.rings.height - self.fit.residual)[self.fit.piece == self.rings.piece]
        return bool((moved[is_corner] > MOVED_CORNER * d).any() or (apart > NEAR * d).any())

    def _is_judged(self) -> Mask:
        """Say which points can spoil a result: the wall's, and those that stand in its place."""
        aligned, labels = self.aligned, self.labels.of
        is_stated = aligned.meridian.fixes_sizes(aligned.piece, aligned.feet.r)
        is_at_inlet = is_stated & (aligned.z < self.origin + self.throat_position)
        is_in_place = is_at_inlet & np.isin(labels, (Label.FACE, Label.CHAMFER))
        return np.asarray(np.isin(labels, (Label.WALL, Label.UNEXPLAINED)) | is_in_place)

    def _without_burrs(self, points: Indices) -> Indices:
        """Leave out those that stand proud at a hole's rim, where a burr is likelier than dust."""
        aligned, is_at_rim = self.aligned, np.zeros(len(points), bool)
        widths = {stated.name: stated.diameter for stated in aligned.meridian.nominal.holes}
        for hole in self.labels.holes:
            turn = wrapped(aligned.angle[points] - hole.angle)
            apart = np.hypot(aligned.z[points] - hole.z, aligned.feet.r[points] * turn)
            is_at_rim |= apart < widths[hole.name]
        return np.asarray(points[~(is_at_rim & (aligned.height[points] < 0))])

    def _exclude(self, points: ProbePoints, nominal_for: NominalFor) -> None:
        """Place the job's regions by the survey of all points, and then survey without them."""
        aligned, (z, r, angle, throat) = self.aligned, self.places_to_exclude
        is_excluded = np.zeros(len(points), bool)
        for exclusion in self.settings.exclusions:
            zero = throat if exclusion.is_from_throat else 0.0
            inside = exclusion.covers(z - zero, r, angle)
            is_excluded |= inside
            wall = np.flatnonzero(inside & self._is_judged())
            found = Excluded(
                exclusion,
                exclusion.z and (exclusion.z[0] + zero, exclusion.z[1] + zero),
                int(inside.sum()),
                len(wall),
                tuple(np.unique(aligned.piece[wall]).tolist()),
                float(np.abs(aligned.height[wall]).max(initial=0)),
            )
            self.excluded.append(found)
        if is_excluded.any():
            origin = aligned.axis.origin + self.origin * aligned.axis.frame[2]
            self._survey(points, nominal_for, is_excluded)
            self.origin = float(self.aligned.axis.local(origin[None])[2, 0])

    @cached_property
    def places_to_exclude(self) -> tuple[Floats, Floats, Floats, float]:
        """The `places` of all points, and the throat's position, before anything is excluded.

        The job's regions are tested on these, so a picture in which they are drawn shows these.
        """
        return *self.places(np.arange(len(self.aligned))), self.throat_position

    def places(self, which: Indices) -> tuple[Floats, Floats, Floats]:
        """Give the position, radius and angle of these points, as drawings and exclusions do.

        That is where the ball touched the wall or a face. Elsewhere it is the ball's centre.
        """
        aligned, labels = self.aligned, self.labels.of[which]
        z, slope = aligned.z[which], aligned.feet.slope[which]
        slope = np.where(
            labels == Label.FACE, np.copysign(np.pi / 2, z - self.wall.z.mean()), slope
        )
        touching = (Label.WALL, Label.OUTLIER, Label.FACE, Label.CHAMFER)
        is_touching = np.isin(labels, touching) | aligned.is_near[which]
        ball = aligned.points.ball[which] * is_touching
        z, r = z - ball * np.sin(slope), aligned.r[which] + ball * np.cos(slope)
        return z - self.origin, r, aligned.angle[which] % (2 * np.pi)

    @property
    def is_wall(self) -> Mask:
        return np.asarray(self.labels.of == Label.WALL)

    @property
    def meridian(self) -> Meridian:
        return self.fit.meridian

    @property
    def diameter(self) -> float:
        return self.meridian.diameter

    @property
    def throat_position(self) -> float:
        """Where a straight throat begins, or a curved one is narrowest."""
        return self.meridian.sizes[self.meridian.nominal.throat, "position"] - self.origin

    @property
    def form_noise(self) -> float:
        """The scatter of one point of the `wall`, after any filter."""
        return self.noise * self.wall.noise_left

    @property
    def white_noise(self) -> float:
        """Like `form_noise`, but without chatter and other waves, which are the part's own."""
        return max(self.settings.noise, self.unfiltered.white_noise) * self.wall.noise_left

    @property
    def is_directed(self) -> bool:
        """Whether the scan shows which way the fluid goes. A straight throat alone does not."""
        nominal = self.meridian.nominal
        is_curved = nominal.pieces[nominal.throat].kind == "arc"
        return is_curved or bool((self.fit.piece != nominal.throat).any())

    @cached_property
    def extremes(self) -> Indices:
        """Fewer of the wall's points, among which are the highest and lowest of every patch."""
        wall = self.wall
        if len(wall) <= _MOST_EXTREMES:
            return np.arange(len(wall))
        patch = wall.strips.of * SECTORS + direction_of(wall.angle, SECTORS)
        low, high = np.full((2, wall.strips.count * SECTORS), [[np.inf], [-np.inf]])
        np.minimum.at(low, patch, wall.height)
        np.maximum.at(high, patch, wall.height)
        return np.flatnonzero((wall.height == low[patch]) | (wall.height == high[patch]))

    @cached_property
    def file_steps(self) -> list[Step]:
        """The steps between the walls of two files that are more than noise explains."""
        steps = steps_between_files(self.unfiltered, self.noise)
        return [step for step in steps if step.height > 3 * step.u]

    @cached_property
    def counts(self) -> dict[Label, int]:
        counts = np.bincount(self.labels.of, minlength=len(Label))
        return {label: int(counts[label]) for label in Label if counts[label]}

    @cached_property
    def fit_with_free_blends(self) -> ProfileFit:
        """A second fit, which only checks the job's radii: a free blend can swallow a fault."""
        nominal, d = self.meridian.nominal, self.diameter
        held = [k for k, piece in enumerate(nominal.pieces) if piece.is_held]
        freed = replace(nominal, pieces=tuple(replace(p, is_held=False) for p in nominal.pieces))
        # A blend of no size has no ring on it, and so could not grow.
        radii = {(k, "radius"): max(self.meridian.sizes[k, "radius"], d) for k in held}
        start = Meridian(freed, self.meridian.sizes | radii)
        return ProfileFit(start, self.rings, self.wall.ball, free=held)

    def without_doubtful(self) -> Survey:
        """Give this survey as it would be if its doubtful points were outliers too."""
        other, labels = copy(self), self.labels.of.copy()
        labels[self.doubtful] = Label.OUTLIER
        other.labels, other.doubtful = replace(self.labels, of=labels), self.doubtful[:0]
        other._take(Wall(self.aligned, other.is_wall))
        return other
