"""An element fitted to a scan: outliers set aside, and each result with its uncertainty."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Generic

import numpy as np

from checker.errors import InputError, Message, NotMeasurable, worded
from checker.geometry.circles import covered_arc
from checker.geometry.leastsquares import covariance, moments
from checker.geometry.minimax import Shape
from checker.geometry.thinning import thin
from checker.operators.figures import Axis, Figure, Series
from checker.operators.model import Amount, Measured, Measurement, Scan, ScanUncertainty
from checker.operators.scans import (
    MOST_DRAWN,
    corrected_points,
    outlier_series,
    probe_offset,
    robust_sigma,
    scan_details,
)
from checker.readers.cells.model import Floats

_MOST_REFITS = 10
_MOST_REMOVED = 0.1
_LEAST_ARC = np.radians(270)
_LOOSEST_RADIUS = 0.1  # Its standard error, as a share of itself.
_POOR_FIT = 0.02  # The r.m.s. residual, as a share of the radius.


@dataclass(frozen=True, eq=False)
class Fitted(Generic[Shape]):
    """`kept` and `removed` are points at 20 °C, not compensated for the probe."""

    scan: Scan
    shape: Shape
    kept: Floats
    removed: Floats

    @property
    def uncertainty(self) -> ScanUncertainty:
        return self.scan.uncertainty or ScanUncertainty()

    @cached_property
    def residuals(self) -> Floats:
        return self.shape.residuals(self.kept)

    @property
    def rms(self) -> float:
        return float(self.residuals.std())

    @cached_property
    def covariance(self) -> Floats:
        """Of the parts of the shape's step, for points of unit variance."""
        return covariance(moments(self.shape.rows, self.kept), len(self.kept))

    def diameter(self, radius: float, slopes: Floats, obliquity: float = 1.0) -> Measured:
        """Twice the fitted `radius`, compensated. `slopes` are its derivatives by the last parts
        of a step, and `obliquity` is how much it grows as the surface moves along its normal.
        """
        spread = np.sqrt(slopes @ self.covariance[-len(slopes) :, -len(slopes) :] @ slopes)
        if spread * self.rms > _LOOSEST_RADIUS * radius:
            raise NotMeasurable(
                "There is too little arc: within their scatter the points could be on a straight "
                "line or a plane. Measure further round the feature."
            )
        value = 2 * (radius + probe_offset(self.scan) * obliquity)
        if value <= 0:
            raise InputError(
                f"The probe is larger than the path of its centre, which is {2e3 * radius:.4g} mm "
                "across, so this cannot be an outer surface.",
                "Check the side and the probe's diameter.",
            )
        u, sign = self.uncertainty, 1 if self.scan.side == "inner" else -1
        common = {"scale": 2 * radius * u.scale, "probe": sign * u.probe * obliquity}
        return Measured(value, common=common, random=float(2 * spread * u.random))

    def placed(self, vector: Floats, frame: Floats, parts: list[int]) -> Measured:
        """A point or direction that these `parts` of a step move along the rows of `frame`."""
        if not self.uncertainty.random:
            return Measured(vector)
        across = frame[: len(parts)]
        variances = np.diag(across.T @ self.covariance[np.ix_(parts, parts)] @ across)
        return Measured(vector, random=self.uncertainty.random * np.sqrt(np.abs(variances)))

    def poor_fit(self, name: str, radius: float) -> tuple[str, ...]:
        if self.rms <= _POOR_FIT * radius:
            return ()
        return (
            Message(
                f"The points depart from the {name} by {self.rms / radius:.0%} of its radius "
                "(r.m.s.).",
                remedy=f"Check that they are one {name}.",
            ),
        )

    def figure(self, label: str, along: Callable[[Floats], Floats]) -> Figure:
        x = along(self.kept)
        drawn = thin(x, self.residuals, MOST_DRAWN)
        series = [Series("Measured", "points", x[drawn], self.residuals[drawn])]
        if len(self.removed):
            series.append(outlier_series(along(self.removed), self.shape.residuals(self.removed)))
        axes = Axis(label, "mm"), Axis("Departure", "um")
        return Figure("Departure from the least-squares fit", *axes, tuple(series))

    def measurement(
        self,
        outputs: Mapping[str, Measured],
        method: str,
        figure: Figure,
        warnings: tuple[str, ...] = (),
        details: Mapping[str, str | int | Amount] | None = None,
    ) -> Measurement:
        stated = scan_details(self.scan, len(self.removed))
        stated |= {"r.m.s. residual": Amount(self.rms, "um"), **(details or {})}
        if len(self.removed):
            scan = worded(self.scan.name, "the measured points")
            warnings += (Message("Outliers removed from ", scan, f": {len(self.removed)}."),)
        return Measurement(outputs, method, stated, (figure,), warnings)


def fit_scan(scan: Scan, fit: Callable[[Floats], Shape]) -> Fitted[Shape]:
    xyz = corrected_points(scan)
    shape, kept = fit(xyz), np.ones(len(xyz), bool)
    for _ in range(_MOST_REFITS if scan.outliers else 0):
        residuals = shape.residuals(xyz)
        limit = (scan.outliers or 0) * robust_sigma(residuals)
        within = np.abs(residuals - np.median(residuals)) <= limit
        if np.array_equal(within, kept):
            break
        shape, kept = fit(xyz[within]), within
    if (removed := np.count_nonzero(~kept)) > _MOST_REMOVED * len(xyz):
        raise NotMeasurable(
            f"{removed} of {len(xyz)} points would be removed as outliers. "
            "That is too many to be stray readings. Raise `outliers`, or check that all the "
            "points belong to this feature."
        )
    return Fitted(scan, shape, xyz[kept], xyz[~kept])


def form_error(width: Callable[[], float], u: ScanUncertainty | None, lack: str = "") -> Measured:
    """A zone's width; or NaN, with the reason, if there is a `lack` or the search fails."""
    if lack:
        return Measured(np.nan, lack)
    try:
        value = width()
    except NotMeasurable as reason:
        return Measured(np.nan, str(reason))
    u = u or ScanUncertainty()
    # A width is the difference of two extreme points.
    return Measured(value, common={"scale": value * u.scale}, random=float(np.sqrt(2)) * u.random)


def lack_for_form(count: int, fewest: int, angles: Floats | None = None) -> str:
    """Why these points would understate a form error, if they would."""
    if count < fewest:
        return f"Form needs at least {fewest} points; there are {count}. Probe more points."
    if angles is not None and (arc := covered_arc(angles)) < _LEAST_ARC - 0.01:
        return (
            f"There is too little arc: the points cover {np.degrees(arc):.0f}°, "
            f"and form needs {np.degrees(_LEAST_ARC):.0f}°. Probe further round the feature."
        )
    return ""
