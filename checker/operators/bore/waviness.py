"""Waviness along the meridians of a bore."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from checker.errors import NotMeasurable
from checker.geometry.filters import FEWEST_PER_CUTOFF, gaussian_open
from checker.operators.bore.details import zone_details
from checker.operators.bore.drawing import departure_figure, series
from checker.operators.figures import Figure
from checker.operators.model import Amount, Measured, Measurement
from checker.scan.core.contacts import Contacts
from checker.scan.core.curves import Curve, Floats
from checker.scan.core.deviation import Profile, trace_nominal
from checker.scan.core.meridians import evenly_spaced, find_meridians, without_form
from checker.scan.core.noise import likely_form, range_uncertainties
from checker.scan.core.wording import millimetres, named

_STEPS_IN_A_CUTOFF = 20
_FEWEST_CUTOFFS = 2
# A machine's nominal step comes out a little uneven on the wall.
_UNEVENNESS = 1.1
# The Gaussian filter lowers white noise as a mean over this share of its cut-off would.
_AVERAGING_LENGTH = 0.664


@dataclass(frozen=True)
class _Trace:
    angle: float
    z: Floats
    height: Floats
    waviness: Floats


def waviness_of(
    points: Contacts,
    zone: tuple[float, float],
    reach: tuple[float, float],
    cutoff: float,
    nominal: Profile | None,
    noise: float,
) -> Measurement:
    """`zone` holds the positions of the zone's ends, and `reach` their distances along the wall."""
    (start, end), (first, last) = zone, reach
    if not 0 < _FEWEST_CUTOFFS * cutoff <= last - first:
        raise NotMeasurable(
            f"Waviness needs {_FEWEST_CUTOFFS} cut-offs within {named(start, end)}, and the "
            f"cut-off is {millimetres(cutoff)}. Choose a shorter one."
        )
    step = cutoff / FEWEST_PER_CUTOFF
    meridians = find_meridians(points, first, last, step * _UNEVENNESS)
    if not meridians:
        raise NotMeasurable(
            f"The sampling is too coarse for a cut-off of {millimetres(cutoff)}: no meridian "
            f"crosses {named(start, end)} in steps of {millimetres(step)} or less. "
            "Scan one so, or raise the cut-off."
        )
    form = nominal and trace_nominal(nominal, float(points.plane[0]), float(points.plane[-1]))
    traces = [_trace(meridian, form, first, last, cutoff) for meridian in meridians]
    heights = np.array([np.ptp(trace.waviness) for trace in traces])
    averaged = _AVERAGING_LENGTH * cutoff * min(len(m) / np.ptp(m.along) for m in meridians)
    each, largest = _scatter(traces, noise / np.sqrt(averaged))
    outputs = {
        "angle": Measured(np.array([trace.angle for trace in traces])),
        "height": Measured(heights, random=each),
        "W_t": Measured(float(heights.max()), random=largest),
    }
    removed = "the nominal profile and the best circle are" if form else "the best circle is"
    return Measurement(
        outputs,
        f"From each meridian {removed} removed. W_t is the total height of what then passes "
        "the Gaussian filter of ISO 16610-21.",
        zone_details(start, end, points.within(start, end))
        | {"cut-off": Amount(cutoff, "mm"), "meridians": len(traces)},
        (_figure(traces[int(np.argmax(heights))], cutoff),),
    )


def _trace(
    points: Contacts, form: Curve | None, first: float, last: float, cutoff: float
) -> _Trace:
    if form:
        heights = without_form(points.along, form.project(points.z, points.r)[1])
    else:
        heights = without_form(points.z, points.r)
    step = cutoff / _STEPS_IN_A_CUTOFF
    along, heights = evenly_spaced(points.along, heights, step)
    waves = gaussian_open(heights, step, cutoff)
    inside = (along >= first) & (along <= last)
    z = np.interp(along[inside], points.along, points.plane)
    return _Trace(float(np.median(points.angle)), z, heights[inside], waves[inside])


def _scatter(traces: list[_Trace], noise: float) -> tuple[Floats, float]:
    if not noise:
        return np.zeros(len(traces)), 0.0
    # About one filtered value in each averaging length is independent.
    stride = round(_STEPS_IN_A_CUTOFF * _AVERAGING_LENGTH / 2)
    values = [trace.waviness[::stride] for trace in traces]
    places = np.concatenate([np.arange(len(trace)) for trace in values])
    form = likely_form(np.concatenate(values), places, noise)
    return range_uncertainties(form, np.flatnonzero(places == 0), noise)


def _figure(trace: _Trace, cutoff: float) -> Figure:
    return departure_figure(
        "Waviness",
        series("Form removed", "points", trace.z, trace.height),
        series("Waviness", "line", trace.z, trace.waviness),
        caption=f"The waviest meridian, at {np.degrees(trace.angle):.0f}°, "
        f"with a cut-off of {millimetres(cutoff)}.",
    )
