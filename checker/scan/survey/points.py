"""The points as a machine gives them, and where they stand by a shape laid among them."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.scan.core.axis import Axis
from checker.scan.core.curves import Floats, Indices, Mask, robust_deviation, sample
from checker.scan.shape.meridian import BEYOND, Meridian
from checker.scan.thresholds import NEAR


@dataclass(frozen=True)
class ProbePoints:
    """The centres of the ball, with its radius and the file's number for each.

    A contour lies in the plane y = 0, and its axis is the z axis.
    """

    xyz: Floats
    ball: Floats
    file: Indices
    normals: Floats | None = None
    is_contour: bool = False

    def __len__(self) -> int:
        return len(self.xyz)

    def __getitem__(self, which: Indices) -> ProbePoints:
        # For rows, `take` is several times quicker than an index.
        xyz = self.xyz.take(which, axis=0)
        normals = None if self.normals is None else self.normals.take(which, axis=0)
        return ProbePoints(xyz, self.ball[which], self.file[which], normals, self.is_contour)

    def some(self, most: int) -> ProbePoints:
        return self[sample(len(self), most)]

    def in_fixed_order(self) -> ProbePoints:
        """Sort the points by their distance from the centroid.

        That order is the same however the file's rows are ordered, and in any pose or unit, so
        every sample that is drawn from it is the same too.
        """
        # A sum of whole nanometres is exact, and so does not depend on the order of its terms.
        centroid = np.rint(self.xyz * 1e9).sum(axis=0) / (1e9 * max(len(self), 1))
        offsets = self.xyz - centroid
        distance = np.einsum("ij,ij->i", offsets, offsets)
        order = np.argsort(distance)
        if not np.diff(distance[order]).all():
            order = np.lexsort((self.ball, *self.xyz.T, distance))
        return self[order]


class AlignedPoints:
    """Points in the frame of an axis, each with its foot on a meridian.

    `height` is how far the surface that the ball touched lies from the meridian, into the material.
    """

    def __init__(self, points: ProbePoints, axis: Axis, meridian: Meridian) -> None:
        self.points, self.axis, self.meridian = points, axis, meridian
        self.x, self.y, self.z = axis.local(points.xyz)
        self.r = np.maximum(np.sqrt(self.x * self.x + self.y * self.y), 1e-12)
        self.feet = meridian.feet(self.z, self.r)
        self.height = self.feet.height + points.ball
        self.piece = meridian.pieces[self.feet.segment]
        self.diameter = meridian.diameter

    def __len__(self) -> int:
        return len(self.z)

    @cached_property
    def ball(self) -> float:
        """The radius of the largest ball that was used."""
        return max(float(self.points.ball.max()), 0.0)

    @cached_property
    def angle(self) -> Floats:
        return np.asarray(np.arctan2(self.y, self.x))

    @cached_property
    def along(self) -> Floats:
        """How far the ball's centre travels along the meridian to reach each point's foot."""
        return self.meridian.path(self.ball).along(self.feet.segment, self.feet.t)

    @cached_property
    def follows(self) -> Mask:
        """The points that lie on the meridian, even where it runs on beyond the shape."""
        return np.asarray(np.abs(self.height) < NEAR * self.diameter)

    @cached_property
    def is_near(self) -> Mask:
        return np.asarray(self.follows & (self.piece != BEYOND))

    @cached_property
    def scatter(self) -> float:
        """The usual size of a height, from noise and form together."""
        near = self.height[self.is_near]
        usual = robust_deviation(near[sample(len(near), 5000)]) if len(near) else 0.0
        return max(usual, 2e-6 * self.diameter)


def axis_effects(x: Floats, y: Floats, z: Floats, r: Floats, slope: Floats) -> Floats:
    """Give how much each height falls as the axis moves along x and y, and tilts toward them."""
    shift = np.cos(slope) / r
    tilt = shift * z + np.sin(slope)
    effects = np.array([x, y, x, y])
    effects[:2] *= shift
    effects[2:] *= tilt
    return effects.T
