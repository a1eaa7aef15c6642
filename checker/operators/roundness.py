"""The `circle` and `roundness_trace` operators."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.errors import InputError, Message, NotMeasurable
from checker.geometry import roundness
from checker.geometry.circles import covered_arc
from checker.geometry.fits import fit_space_circle
from checker.geometry.texture import closed_mean_line, even_turn
from checker.operators import feature_signatures as signatures
from checker.operators.figures import Axis, Figure, Series
from checker.operators.fitting import fit_scan, form_error, lack_for_form
from checker.operators.model import Amount, Measured, Measurement, Operator, Scan, ScanUncertainty
from checker.operators.scans import roundness_figure
from checker.readers.cells.model import Floats, Trace

_FEWEST_POINTS = 4
_FEWEST_UNWARNED = 15
_MOST_HARMONICS = 50
_LARGE = 1e7  # A radius this many times the readings' range stands for an infinite one.
_OFF_CENTRE = 5  # Times the roundness.
_OUT_OF_PLANE = 0.05  # Of the radius.
_OTHER_ZONES: dict[str, Callable[[Floats], roundness.Zone]] = {
    "roundness_least_squares": roundness.least_squares_zone,
    "roundness_inscribed": roundness.inscribed_zone,
    "roundness_circumscribed": roundness.circumscribed_zone,
}


@dataclass(frozen=True, eq=False)
class _Section:
    """Radii against angle about a point near the centre."""

    angles: Floats
    radii: Floats
    cutoff: float | None

    @cached_property
    def xy(self) -> Floats:
        radii = self.radii
        if self.cutoff is not None:
            radii = closed_mean_line(self.angles, radii, self.cutoff)
        return _cartesian(self.angles, radii)

    @cached_property
    def zone(self) -> roundness.Zone:
        return roundness.minimum_zone_circle(self.xy)

    def outputs(self, u: ScanUncertainty | None) -> dict[str, Measured]:
        if self.cutoff is not None and not self.cutoff >= 2:
            raise InputError(
                "The cut-off must be at least 2 undulations per revolution, and is "
                f"{self.cutoff:g}.",
                "Give one such as 50, or none.",
            )
        lack = lack_for_form(len(self.radii), _FEWEST_POINTS, self.angles)

        def about(zone_of: Callable[[Floats], roundness.Zone]) -> Measured:
            return form_error(lambda: zone_of(self.xy).width, u, lack)

        others = {name: about(zone_of) for name, zone_of in _OTHER_ZONES.items()}
        return {"roundness": about(lambda _: self.zone), **others}

    def details(self) -> dict[str, str | int | Amount]:
        return {
            "arc": Amount(covered_arc(self.angles), "deg"),
            "filter": f"Gaussian, {self.cutoff:g} UPR" if self.cutoff else "none",
        }

    def warnings(self) -> tuple[str, ...]:
        if not _FEWEST_POINTS <= len(self.radii) < _FEWEST_UNWARNED:
            return ()
        finding = f"With only {len(self.radii)} points, the true roundness may be much larger."
        return (Message(finding, remedy=f"Probe at least {_FEWEST_UNWARNED}."),)

    def figure(self, width: Measured, radius: float, removed: Floats | None = None) -> Figure:
        if np.isnan(width.value):
            xy, centre, middle = _cartesian(self.angles, self.radii), np.zeros(2), self.radii.mean()
            caption = "Unfiltered, about the fitted centre; roundness was not evaluated."
        else:
            zone, caption = self.zone, "About the minimum-zone centre."
            xy, centre, middle = self.xy, zone.centre, (zone.inner + zone.outer) / 2

        def polar(points: Floats) -> tuple[Floats, Floats]:
            x, y = (points - centre).T
            return np.arctan2(y, x), np.hypot(x, y) - middle

        outliers = None if removed is None else polar(removed)
        return roundness_figure("Roundness", *polar(xy), radius, outliers, caption)


def circle(scan: Scan, cutoff: float | None = None) -> Measurement:
    normal = scan.points.direction
    fitted = fit_scan(scan, lambda xyz: fit_space_circle(xyz, normal))
    axis, radius = fitted.shape.axis, fitted.shape.radius
    radii, angles, heights = axis.polar(fitted.kept)
    section = _Section(angles, radii, cutoff)
    diameter = fitted.diameter(radius, np.ones(1))
    outputs = {
        "diameter": diameter,
        "centre": fitted.placed(axis.point, axis.frame, [0, 1, 4]),
        "direction": fitted.placed(axis.direction, axis.frame, [2, 3]),
        **section.outputs(scan.uncertainty),
    }
    warnings = section.warnings() + fitted.poor_fit("circle", radius)
    if normal is None and np.ptp(heights) > _OUT_OF_PLANE * radius:
        finding = f"The points spread {np.ptp(heights) * 1e3:.3g} mm out of one plane."
        warnings += (Message(finding, remedy="If they are several sections, fit a cylinder."),)
    plane = "in space" if normal is None else "in the plane that the file gives"
    method = f"Orthogonal least-squares circle {plane}; roundness by minimum zone."
    removed = axis.local(fitted.removed)[:2].T
    figure = section.figure(outputs["roundness"], float(diameter.value) / 2, removed)
    return fitted.measurement(outputs, method, figure, warnings, section.details())


def roundness_trace(
    trace: Trace, cutoff: float | None = None, radius: float | None = None
) -> Measurement:
    if not trace.closed:
        raise InputError(
            "This trace runs along a line, and roundness needs readings against angle.",
            "Head the first column `angle [deg]`, or measure its texture.",
        )
    if lack := lack_for_form(len(trace.height), _FEWEST_POINTS, trace.position):
        raise NotMeasurable(lack)
    readings = trace.height - trace.height.mean()
    if radius is not None and radius <= np.ptp(readings):
        raise InputError(
            f"The radius, {radius * 1e3:g} mm, is less than the range of the readings, "
            f"{np.ptp(readings) * 1e3:.3g} mm.",
            "Check the units of both.",
        )
    base = radius or _LARGE * max(float(np.ptp(readings)), 1e-12)
    section = _Section(trace.position, base + readings, cutoff)
    outputs = section.outputs(None)
    # A harmonic is known only if its half-wave is longer than the widest gap.
    resolved = int(np.pi / (2 * np.pi - covered_arc(trace.position)) + 0.02)
    amplitudes = roundness.harmonics(even_turn(trace.position, readings)[1])
    amplitudes = amplitudes[1 : min(resolved, _MOST_HARMONICS) + 1]
    outputs["harmonics"] = Measured(
        amplitudes,
        "The readings are too far apart to give harmonics. Take more, evenly round the turn.",
    )
    details = {"points": len(readings), **section.details()}
    details["radius"] = Amount(radius, "mm") if radius else "taken as large"
    figures = section.figure(outputs["roundness"], radius or 0.0), _spectrum(amplitudes)
    method = "Roundness of radial readings by minimum zone; harmonics by Fourier transform."
    warnings = section.warnings()
    if radius is None and amplitudes[0] > _OFF_CENTRE * outputs["roundness"].value:
        warnings += (
            Message(
                f"The part was {amplitudes[0] * 1e6:.3g} µm off centre, which distorts the "
                "roundness of a small part.",
                remedy="Give its radius to correct for that.",
            ),
        )
    return Measurement(outputs, method, details, figures, warnings)


def _cartesian(angles: Floats, radii: Floats) -> Floats:
    return np.column_stack([radii * np.cos(angles), radii * np.sin(angles)])


def _spectrum(amplitudes: Floats) -> Figure:
    series = Series("Amplitude", "points", np.arange(2.0, len(amplitudes) + 1), amplitudes[1:])
    axes = Axis("Undulations per revolution"), Axis("Amplitude", "um")
    return Figure("Harmonics", *axes, (series,), "The first, the eccentricity, is not drawn.")


OPERATORS = (
    Operator(signatures.CIRCLE, circle),
    Operator(signatures.ROUNDNESS_TRACE, roundness_trace),
)
