"""The `texture` operator."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from checker.errors import InputError, Message, NotMeasurable
from checker.geometry.texture import separate
from checker.geometry.thinning import thin
from checker.operators import feature_signatures as signatures
from checker.operators.figures import Axis, Figure, Series
from checker.operators.model import Amount, Measured, Measurement, Operator
from checker.operators.scans import MOST_DRAWN
from checker.readers.cells.model import Floats, Trace

ROUGHNESS = ("Ra", "Rq", "Rz", "Rt")
_FEWEST_FOR_ROUGHNESS = 20  # Points to a sampling length, judged at the widest step.
_USUAL_LENGTHS = 5


def texture(
    trace: Trace, cutoff: float | None = None, start: float | None = None, end: float | None = None
) -> Measurement:
    if cutoff is not None and not cutoff > 0:
        raise InputError(
            f"The cut-off must be more than 0, and is {cutoff * 1e3:g} mm.",
            "Give one such as 0.8 mm, or none.",
        )
    if trace.filtered:
        _refuse_another_cutoff(trace, cutoff)
        trace, cutoff = replace(trace, cutoff=trace.cutoff or cutoff), None
    positions, heights = _window(*_rising(trace), start, end)
    profile = separate(positions, heights, cutoff, trace.cutoff)
    if trace.filtered:  # Its heights stand about the instrument's mean line already.
        profile = replace(profile, roughness=heights)
    shown = cutoff or trace.cutoff
    outputs = {name: Measured(value) for name, value in profile.parameters().items()}
    step, lengths = float(np.diff(profile.position).max()), len(profile.borders) - 1
    if (density := (profile.borders[1] - profile.borders[0]) / step) < _FEWEST_FOR_ROUGHNESS - 1e-6:
        reason = (
            f"The sampling is too coarse for roughness: {density:.3g} points to a sampling "
            f"length at the widest step, where it needs {_FEWEST_FOR_ROUGHNESS}. Sample more "
            "densely."
        )
        outputs |= dict.fromkeys(ROUGHNESS, Measured(np.nan, reason))
    details: dict[str, str | int | Amount] = {
        "points": len(profile.position),
        "cut-off": Amount(shown, "mm") if shown else "not stated" if trace.filtered else "none",
        "evaluated from": Amount(float(profile.position[0]), "mm"),
        "evaluated to": Amount(float(profile.position[-1]), "mm"),
        "sampling lengths": lengths,
        "widest step": Amount(step, "um"),
    }
    roughness = _figure(
        "Roughness" if cutoff or trace.filtered else "Profile", profile.position, profile.roughness
    )
    if trace.filtered:
        outputs["W_t"] = Measured(
            np.nan, "The instrument has filtered the waviness out. Export the primary profile."
        )
        method = "The instrument's own roughness profile, not filtered again."
        return Measurement(outputs, method, details, (roughness,))
    if cutoff is None:
        outputs["W_t"] = Measured(np.nan, "Waviness needs a cut-off.")
        method = "Heights above the least-squares line, unfiltered."
        return Measurement(outputs, method, details, (roughness,))
    method = "Gaussian filter (ISO 16610-21), with half a cut-off left out at each end."
    figures = roughness, _figure("Waviness", profile.position, profile.waviness)
    few = Message(
        f"Only {lengths} of the usual {_USUAL_LENGTHS} sampling lengths fit in the trace.",
        remedy="Measure a longer one if the part allows it.",
    )
    return Measurement(outputs, method, details, figures, (few,) * (lengths < _USUAL_LENGTHS))


def _refuse_another_cutoff(trace: Trace, cutoff: float | None) -> None:
    if cutoff and trace.cutoff and not np.isclose(cutoff, trace.cutoff, 1e-6, 0):
        raise InputError(
            f"The instrument has already filtered this trace at {trace.cutoff * 1e3:g} mm.",
            "Give that cut-off, or export the primary profile.",
        )


def _rising(trace: Trace) -> tuple[Floats, Floats]:
    if trace.closed:
        raise InputError(
            "This trace goes round a turn, and texture needs heights along a line.",
            "Measure it as a circle, or give its positions as lengths.",
        )
    steps = np.diff(trace.position)
    if (steps > 0).all():
        return trace.position, trace.height
    if (steps < 0).all():
        return trace.position[::-1], trace.height[::-1]
    point = int(np.argmax(steps * np.sign(np.median(steps)) <= 0)) + 2
    raise InputError(
        f"The trace's positions repeat or turn back at point {point}.",
        "Export one pass of the stylus, with enough decimals to tell its positions apart.",
    )


def _window(
    position: Floats, height: Floats, start: float | None, end: float | None
) -> tuple[Floats, Floats]:
    if len(position) < 2:
        return position, height
    first, last = float(position[0]), float(position[-1])
    step = (last - first) / (len(position) - 1)
    if start is not None and end is not None and start >= end:
        raise InputError(
            f"The stretch to be measured ends at {end * 1e3:g} mm, but begins at {start * 1e3:g} "
            "mm.",
            "Swap its two ends.",
        )
    start, end = first if start is None else start, last if end is None else end
    inside = (position >= start - 1e-6 * step) & (position <= end + 1e-6 * step)
    if start < first - 1.5 * step or end > last + 1.5 * step or not inside.any():
        raise NotMeasurable(
            f"The trace runs from {first * 1e3:g} to {last * 1e3:g} mm, and does not cover "
            f"the window from {start * 1e3:g} to {end * 1e3:g} mm. Choose a window within the "
            "trace."
        )
    return position[inside], height[inside]


def _figure(title: str, position: Floats, heights: Floats) -> Figure:
    drawn = thin(position, heights, MOST_DRAWN)
    series = Series(title, "line", position[drawn], heights[drawn])
    return Figure(title, Axis("Position", "mm"), Axis("Height", "um"), (series,))


OPERATORS = (Operator(signatures.TEXTURE, texture),)
