"""Says what each point lies on.

Past the wall's two ends nothing is judged. Between them a point is wall, and so a fault if it is
off the shape, unless there is a positive reason to call it something else.
"""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum
from itertools import product

import numpy as np
from numpy.typing import NDArray

from checker.scan.core.curves import Indices, Mask
from checker.scan.core.turns import direction_of
from checker.scan.shape.meridian import BEYOND
from checker.scan.survey.labelling.ends import End, find_ends
from checker.scan.survey.labelling.holes import Hole, find_holes, near_stated_holes
from checker.scan.survey.labelling.outliers import in_the_air
from checker.scan.survey.points import AlignedPoints
from checker.scan.thresholds import (
    FARTHEST_INSIDE,
    LARGEST_FORM_ERROR,
    NEAR,
    OUT_OF_REACH,
    SHARP_CORNER,
)


class Label(IntEnum):
    """docs/tasks/scans.md says what shows each of these."""

    WALL = 0
    FACE = 1
    CHAMFER = 2
    HOLE = 3
    OUTER = 4
    AIR = 5
    OUTLIER = 6
    UNEXPLAINED = 7
    OTHER = 8
    EXCLUDED = 9


@dataclass(frozen=True)
class Labels:
    """`of` holds each point's label, and `ends` the inlet's end and then the outlet's.

    `grazed` are points of the wall that may have grazed a hole, though too little shows it.
    """

    of: NDArray[np.int8]
    ends: tuple[End, End]
    holes: tuple[Hole, ...]
    grazed: Indices

    @property
    def unexplained_within(self) -> Indices:
        """The unexplained points between the wall's ends. Each end has its own `in_doubt`."""
        past = np.concatenate([end.in_doubt for end in self.ends])
        return np.setdiff1d(np.flatnonzero(self.of == Label.UNEXPLAINED), past)


def label_points(
    aligned: AlignedPoints, is_excluded: Mask | None = None, ends: tuple[End, End] | None = None
) -> Labels:
    """Label every point. Each keeps the first label that it is given.

    The wall's `ends` are found afresh, unless they are given.
    """
    height, d = aligned.height, aligned.diameter
    labels = np.zeros(len(aligned), np.int8)

    def mark(which: Mask | Indices, label: Label) -> None:
        labels[which] = np.where(labels[which] == Label.WALL, label, labels[which])

    if is_excluded is not None:
        mark(is_excluded, Label.EXCLUDED)
    mark(in_the_air(aligned), Label.AIR)
    # A probe travels down the middle of the bore.
    is_inside_bore = height < -FARTHEST_INSIDE * d
    mark(is_inside_bore & (aligned.r < np.minimum(aligned.feet.r, d) / 4), Label.AIR)
    inlet, outlet = ends or find_ends(aligned, labels == 0)
    for end in (inlet, outlet):
        mark(end.in_doubt, Label.UNEXPLAINED)

    is_on_plane = aligned.piece == BEYOND
    thinnest = _thinnest_wall(aligned, outlet)
    is_behind = height > 2 * aligned.points.ball.clip(0) + thinnest
    is_turned_away, is_axial = _facing_elsewhere(aligned, labels == 0)
    mark((is_on_plane & (np.abs(height) < NEAR * d)) | (is_turned_away & is_axial), Label.FACE)
    for end in (inlet, outlet):
        if end.face:
            mark(end.face.points & (end.is_past | is_on_plane), Label.FACE)
        if end.is_on_chamfer is not None:
            mark(end.is_on_chamfer, Label.CHAMFER)
    if outlet.face:  # A plate may be bent, and its downstream face then lies in no plane.
        is_by_face = np.abs(aligned.z - aligned.points.ball - outlet.face.z) < thinnest
        mark(is_behind & is_by_face, Label.FACE)
    mark(is_turned_away & ~is_behind, Label.CHAMFER)
    mark(inlet.is_past | outlet.is_past | is_on_plane, Label.OTHER)

    mark(is_behind & (height > OUT_OF_REACH * d), Label.OUTER)
    is_groove = _in_a_gap(aligned, is_behind & (labels == 0), ~is_behind & (labels == 0))
    # Points deep in a few holes lie on a circle too, but not all round it.
    mark(_revolved(aligned, is_behind & (labels == 0), 8) & ~is_groove, Label.OUTER)
    found = [find_holes(aligned, stated, labels == 0) for stated in aligned.meridian.nominal.holes]
    holes = tuple(hole for own, _ in found for hole in own)
    for hole in holes:
        mark(hole.members, Label.HOLE)
    is_hollow = is_groove | near_stated_holes(aligned)
    mark(_revolved(aligned, is_behind & (labels == 0), 3) & ~is_hollow, Label.OUTER)
    mark(_with_its_sides(aligned, is_behind & (labels == 0), labels == 0), Label.UNEXPLAINED)
    mark(is_inside_bore, Label.UNEXPLAINED)
    mark(_on_sharp_corners(aligned), Label.CHAMFER)
    grazed = np.concatenate([np.empty(0, np.intp), *(own for _, own in found)])
    return Labels(labels, (inlet, outlet), holes, grazed)


def _thinnest_wall(aligned: AlignedPoints, outlet: End) -> float:
    """Give how far behind the wall the part's outside lies, at the least.

    That is the largest error of form, or half the thickness of a plate that is thinner.
    """
    thinnest, face = LARGEST_FORM_ERROR * aligned.diameter, aligned.meridian.segments[0]
    if outlet.edge is None or not aligned.meridian.is_plate:
        return thinnest
    return min(thinnest, max((outlet.edge - face.z) / 2, NEAR * aligned.diameter))


def _facing_elsewhere(aligned: AlignedPoints, among: Mask) -> tuple[Mask, Mask]:
    """Find points past the wall's ends whose normals are not the wall's, and axial normals.

    One section on a face or a chamfer shows no slope of its own. Normals that mostly disagree
    with the wall are something else, such as the stylus's direction, and say nothing.
    """
    none = np.zeros(len(among), bool)
    if aligned.points.normals is None or aligned.points.is_contour:
        return none, none
    i, j, k = aligned.axis.frame @ aligned.points.normals.T
    outward, slope = (i * aligned.x + j * aligned.y) / aligned.r, aligned.feet.slope
    agrees = np.abs(outward * np.cos(slope) - k * np.sin(slope)) > np.cos(SHARP_CORNER / 2)
    wall = aligned.along[agrees & among & aligned.is_near]
    if len(wall) < 0.5 * np.count_nonzero(among & aligned.is_near) or not len(wall):
        return none, none
    is_past = (aligned.along < wall.min()) | (aligned.along > wall.max())
    return ~agrees & is_past & (aligned.height > -4 * aligned.scatter), np.abs(k) > 0.99


def _on_sharp_corners(aligned: AlignedPoints) -> Mask:
    """Find where the ball rolls well over a corner between two pieces, and so touches neither."""
    found = np.zeros(len(aligned), bool)
    for k, segment in enumerate(aligned.meridian.segments):
        if segment.bend and not segment.a and abs(segment.last - segment.first) > SHARP_CORNER:
            inner = min(segment.first, segment.last, key=abs)
            is_over = np.abs(aligned.feet.slope - inner) > SHARP_CORNER
            found |= (aligned.feet.segment == k) & (is_over | (aligned.height > 0))
    return found


def _in_a_gap(aligned: AlignedPoints, behind: Mask, is_wall: Mask) -> Mask:
    """Find the points behind a stretch that the wall's points leave out, as they do a groove."""
    found, cell = np.zeros(len(behind), bool), NEAR * aligned.diameter
    if not behind.any():
        return found
    stations = np.unique(np.rint(aligned.along[is_wall] / cell)) * cell
    if len(stations) < 3:
        return found
    gaps = np.diff(stations)
    about = np.lib.stride_tricks.sliding_window_view(np.pad(gaps, 4), 9)
    is_gap = gaps > 2.5 * np.delete(about, 4, axis=1).max(axis=1)
    found[behind] = np.r_[False, is_gap, False][stations.searchsorted(aligned.along[behind])]
    return found


def _with_its_sides(aligned: AlignedPoints, floor: Mask, among: Mask) -> Mask:
    """Add to a groove's floor the rest of the groove, which would draw the wall's fit aside.

    That is all that lies behind the wall between the same two points of sound wall.
    """
    if not floor.any():
        return floor
    stretch = np.sort(aligned.along[among & aligned.is_near]).searchsorted(aligned.along)
    is_off = among & (aligned.height > NEAR * aligned.diameter)
    return np.asarray(is_off & np.isin(stretch, stretch[floor]))


def _revolved(aligned: AlignedPoints, among: Mask, eighths: int) -> Mask:
    """Find the points that have others at their own z and r, in so many eighths of a turn."""
    chosen, found = np.flatnonzero(among), np.zeros(len(among), bool)
    if aligned.points.is_contour or not len(chosen):
        return among
    places = np.c_[aligned.z[chosen], aligned.r[chosen]] / (0.1 * aligned.diameter)
    for offset in product((0.0, 0.5), repeat=2):  # A section may lie on the edge of a cell.
        cells = np.floor(places + offset)
        cell = np.unique(cells[:, 0] + 1j * cells[:, 1], return_inverse=True)[1]
        seen = np.zeros((cell.max() + 1, 8), bool)
        seen[cell, direction_of(aligned.angle[chosen], 8)] = True
        found[chosen] |= (seen.sum(axis=1) >= eighths)[cell]
    return found
