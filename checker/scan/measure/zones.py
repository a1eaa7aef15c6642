"""A stretch of a surveyed wall, and whether its points can speak for it."""

from __future__ import annotations

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.curves import Floats, Indices
from checker.scan.core.turns import DIRECTIONS, direction_of
from checker.scan.core.wording import millimetres
from checker.scan.measure.regions import deep_points, doubt_about_end, region_of
from checker.scan.shape.meridian import BEYOND
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import (
    CLOSEST_SECTIONS,
    MISPLACED,
    SKIPPED_GAPS,
    SKIPPED_SECTOR,
    SKIPPED_SHARE,
    SKIPPED_STEPS,
    WIDEST_END,
    WIDEST_GAP,
    WORST_FIT,
)

# How many strips to either side show the scan's own step.
_NEIGHBOURS = 4
_NUMBERS = ("one", "two", "three", "four", "five", "six", "seven", "eight", "nine")


class Zone:
    """The wall between two positions. Attributes are in the survey's frame, not from its origin.

    `first` and `last` are distances along the wall, `rings` the numbers of the rings between
    them, and `piece` the piece that the zone is mostly in. If the part ends within the zone, the
    zone stops there. For that side, `overruns` holds the distance that was asked for, and `edges`
    the one at which the wall ends. If the zone's wall may go on past an end that is in doubt,
    `doubt` says so, and the zone's faults may be greater than its points show.
    """

    def __init__(self, survey: Survey, start: float, end: float) -> None:
        self.survey, self.start, self.end = survey, start + survey.origin, end + survey.origin
        self.name = f"the zone from {millimetres(start)} to {millimetres(end)}"
        if end < start:
            raise NotMeasurable(f"There is nothing in {self.name}: it has no length.")
        wall, d = survey.wall, survey.diameter
        # Where a curve turns square to the axis, a hair's length of axis is a long way on the wall.
        tip = wall.meridian.segments[1].start[0]
        is_at_tip = wall.meridian.segments[0].piece == BEYOND and self.start < tip + 0.01 * d
        self.first = wall.path.reaching(min(tip, self.start) if is_at_tip else self.start)
        self.last = wall.path.reaching(self.end)
        slack = 5e-4 * d
        if self.end >= wall.z[-1] - 1e-9 * d:
            self.last = max(self.last, float(wall.along[-1]))
        if self.start <= wall.z[0] + 1e-9 * d and wall.cos[0] > 1e-9:
            self.first = min(self.first, float(wall.along[0]))
        self.overruns: dict[int, float] = {}
        self.edges: dict[int, float] = {}
        self._stop_at_the_ends()
        # A ball that rolls over a corner counts for the zones on both sides, but covers neither.
        # The points were given to their pieces by a fit whose corners may be a little elsewhere.
        near = min(MISPLACED * d, max((end - start) / 4, slack))
        before = wall.path.round_corner(self.start, near) or (self.first, self.first)
        after = wall.path.round_corner(self.end, near) or (self.last, self.last)
        self.points = wall.between(before[0] - 1e-9 * d, after[1] + 1e-9 * d)
        self.first, self.last = min(before[1], after[0]), after[0]
        along = survey.rings.along
        self.rings = np.flatnonzero((along >= self.first - slack) & (along <= self.last + slack))
        segment = wall.path.at(np.array([(self.first + self.last) / 2]))[3][0]
        self.piece = max(int(wall.meridian.pieces[segment]), 0)
        is_at_end = {
            -1: self.piece == wall.piece[0] or self.points.start == 0,
            1: self.piece == wall.piece[-1] or self.points.stop == len(wall),
        }
        doubts = {side: doubt_about_end(survey, side) for side in (-1, 1) if is_at_end[side]}
        self.doubt = " ".join(filter(None, doubts.values()))
        if any(doubts.get(side) for side in self.overruns):
            raise NotMeasurable(self.doubt)

    def _stop_at_the_ends(self) -> None:
        wall = self.survey.wall
        for side, end in zip((-1, 1), self.survey.labels.ends, strict=True):
            asked = self.first if side < 0 else self.last
            slack = MISPLACED * self.survey.diameter + 3 * end.u
            edge = asked if end.edge is None else wall.path.reaching(end.edge)
            edge, seen = np.clip(
                [edge, wall.along[0 if side < 0 else -1]], self.first, self.last
            ).tolist()
            if side * (asked - edge) > slack:
                self.overruns[side], self.edges[side] = asked, edge
                self.first, self.last = (edge, self.last) if side < 0 else (self.first, edge)
            # Another surface may have taken the wall's place before any edge.
            is_taken = len(self.labelled(Label.OTHER, min(asked, seen), max(asked, seen)))
            if is_taken and side * (asked - seen) > slack:
                self.overruns[side], self.edges[side] = asked, seen

    def labelled(
        self, label: Label, first: float | None = None, last: float | None = None
    ) -> Indices:
        """Give the scan's points with this label, in the zone or between two other distances."""
        if label not in self.survey.counts:
            return np.empty(0, np.intp)
        along = self.survey.aligned.along
        first, last = self.first if first is None else first, self.last if last is None else last
        return np.flatnonzero((self.survey.labels.of == label) & (along >= first) & (along <= last))

    def check_explained(self) -> None:
        """Raise NotMeasurable if points behind the zone's wall may be a fault of it."""
        within = self.survey.labels.unexplained_within
        if len(points := np.intersect1d(self.labelled(Label.UNEXPLAINED), within)):
            raise NotMeasurable(deep_points(self.survey, points))

    def check_ends(self) -> None:
        """Raise NotMeasurable if the zone's wall may go on past an end that is in doubt."""
        if self.doubt:
            raise NotMeasurable(self.doubt)

    @property
    def length(self) -> float:
        return self.last - self.first

    def position(self, along: float) -> str:
        z = self.survey.wall.path.at(np.array([along]))[0][0]
        return f"{round((z - self.survey.origin) * 1e3, 2) + 0.0:g} mm"

    def check_form(self) -> None:
        """Raise NotMeasurable unless the rings are close enough to show the wall's form."""
        self.check_explained()
        rings, inside = self.survey.rings, self.rings
        if len(inside):
            reach = float(rings.first[inside[0]]), float(rings.last[inside[-1]])
            self.check_spacing(rings.along[inside], WIDEST_GAP, WIDEST_END, reach)
            self._check_skipped()
            self._check_sectors()
        else:
            self.check_spacing(np.empty(0), WIDEST_GAP, WIDEST_END)

    def check_spacing(
        self,
        along: Floats,
        widest: float,
        at_ends: float,
        reach: tuple[float, float] | None = None,
        what: str = "",
    ) -> None:
        """Check the gaps between the sections at `along`, whose points go as far as `reach`."""
        closest = CLOSEST_SECTIONS * self.survey.diameter
        widest, at_ends = (
            max(widest * self.length, closest),
            max(at_ends * self.length, closest / 2),
        )
        if not len(along):
            wanted = int(np.ceil((self.length - 2 * at_ends) / widest).clip(0)) + 1
            raise NotMeasurable(f"No section lies in {self.name}. {self.advice(wanted, what)}")
        reach = reach or (along[0], along[-1])
        ends = np.array([reach[0] - self.first, self.last - reach[1]])
        gaps = np.r_[ends[0], np.diff(along), ends[1]]
        wanted_in = np.r_[0, np.ceil(gaps[1:-1] / widest) - 1, 0].clip(0)
        wanted_in[[0, -1]] = np.ceil((ends - at_ends) / widest).clip(0)
        if wanted_in.any():
            worst, edges = (
                int(np.argmax(gaps * (wanted_in > 0))),
                np.r_[self.first, along, self.last],
            )
            low, high = self.position(edges[worst]), self.position(edges[worst + 1])
            if len(self.labelled(Label.EXCLUDED, edges[worst], edges[worst + 1])):
                raise NotMeasurable(
                    f"The job excludes so much that no section is left from {low} to {high}, "
                    "where a fault could lie. Exclude less, or scan that stretch again."
                )
            raise NotMeasurable(
                f"The sections are too far apart to show a fault: there is none from {low} to "
                f"{high}. {self.advice(int(wanted_in.sum()), what)}"
            )

    def _check_skipped(self) -> None:
        """Check that a dense scan leaves out no stretch, unless the job excludes it."""
        strips, holes = self.survey.wall.strips, self.survey.meridian.nominal.holes
        inside = (strips.last >= self.first) & (strips.first <= self.last)
        starts, ends = strips.first[inside], strips.last[inside]
        gaps = starts[1:] - ends[:-1]
        if len(gaps) < 2 * SKIPPED_STEPS:
            return
        steps = np.pad(gaps, _NEIGHBOURS)
        about = np.lib.stride_tricks.sliding_window_view(steps, 2 * _NEIGHBOURS + 1)
        step = np.maximum(np.delete(about, _NEIGHBOURS, axis=1).max(axis=1), np.median(gaps))
        allowed = np.maximum(SKIPPED_STEPS * step, SKIPPED_SHARE * self.length)
        allowed[[0, -1]] = np.inf  # A lone section at either end is judged by its spacing.
        widest_hole = max((h.diameter for h in holes), default=0.0) * bool(self.survey.labels.holes)
        for k in np.flatnonzero(gaps > np.maximum(allowed, 1.5 * widest_hole)):
            if len(self.labelled(Label.EXCLUDED, ends[k], starts[k + 1])):
                continue
            low, high = self.position(ends[k]), self.position(starts[k + 1])
            raise NotMeasurable(
                f"The scan leaves out the wall from {low} to {high}. Scan that stretch too."
            )

    def _check_sectors(self) -> None:
        """Check likewise that a scan in short steps round the axis leaves out no side."""
        wall, rings = self.survey.wall, self.survey.rings
        # Fewer than three rings of a helix or a cloud leave a side out by chance.
        for third in np.array_split(self.rings, min(max(len(self.rings) // 3, 1), 3)):
            first, last = float(rings.first[third[0]]), float(rings.last[third[-1]])
            seen = np.flatnonzero(np.bincount(direction_of(wall.angle[wall.between(first, last)])))
            if len(third) < 3 or len(seen) < 8 or len(self.labelled(Label.EXCLUDED, first, last)):
                continue
            gaps = np.sort(np.diff(seen, append=seen[0] + DIRECTIONS)) * 360 / DIRECTIONS
            if gaps[-1] > max(SKIPPED_SECTOR, SKIPPED_GAPS * gaps[-2]):
                raise NotMeasurable(
                    f"The scan leaves out {gaps[-1]:.0f}° round the axis, from "
                    f"{self.position(first)} to {self.position(last)}. Scan that side too."
                )

    def advice(self, count: int, what: str = "") -> str:
        return advice(self.survey, self.piece, count, what)

    def extremes(self) -> Indices:
        chosen = self.survey.extremes
        return np.asarray(chosen[(chosen >= self.points.start) & (chosen < self.points.stop)])


def check_fit(survey: Survey, piece: int, misfit: float = 0.0) -> None:
    """Raise NotMeasurable if a piece's rings, or a fit with this r.m.s. `misfit`, stray too far."""
    misfit = max(misfit, float(survey.fit.form[piece]))
    if misfit > WORST_FIT * survey.diameter:
        stated, own = survey.meridian.nominal.pieces[piece], survey.fit.piece == piece
        off = np.abs(survey.fit.residual) * own
        worst = survey.wall.index[np.r_[off >= off.max() / 2, False][survey.wall.ring]]
        raise NotMeasurable(
            f"The {stated.label.lower()} does not have the shape that the spec states, so it has "
            f"no size: it strays by {millimetres(misfit)} (r.m.s.), and most in "
            f"{region_of(survey, worst)}. Check that the spec is the part's own. If another "
            "feature lies there, exclude it and give the reason."
        )


def advice(survey: Survey, piece: int, count: int, what: str = "") -> str:
    """Say what to add to the plan, in the part's own terms."""
    pieces = survey.meridian.nominal.pieces
    before, after = (
        next((p.label.lower() for p in side if p.kind != "blend"), None)
        for side in (reversed(pieces[:piece]), pieces[piece + 1 :])
    )
    where = f"on the {pieces[piece].label.lower()}"
    if before or after:
        where += f", between the {before or 'inlet end'} and the {after or 'outlet end'}"
    number = _NUMBERS[count - 1] if 0 < count <= len(_NUMBERS) else str(count)
    return f"Probe {number} more section{'s' * (count > 1)}{what} {where}."
