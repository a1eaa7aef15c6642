"""Surveys a scan once, and turns a function of that survey into an operator."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np

from checker.errors import InputError, Message, NotMeasurable, worded
from checker.operators.model import (
    Bracket,
    Measured,
    Measurement,
    Operator,
    Scan,
    ScanUncertainty,
    WithoutNoise,
)
from checker.operators.scans import corrected_points, probe_offset, scan_details, thermal_factor
from checker.operators.shape.machine import SharedErrors
from checker.operators.shape.remarks import (
    noise_sentence,
    objections,
    spike_sentence,
    uncovered_flaws,
    warnings,
)
from checker.scan.core.curves import Floats
from checker.scan.measure.sections import Sections
from checker.scan.shape.nominal import Nominal
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.points import ProbePoints
from checker.scan.survey.pose.start import NominalFor
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.survey import Settings, Survey
from checker.scan.thresholds import LOOSEST_ANGLE, LOOSEST_LENGTH, LOOSEST_POSITION, LOOSEST_SIZE
from checker.spec.signature import Signature

_SURVEYS_KEPT = 2


@dataclass(frozen=True, eq=False)
class SurveyedScan:
    """A survey with what the job says of its scan. It holds no Scan, which is its weak key."""

    survey: Survey
    stated: ScanUncertainty
    files: tuple[str, ...]
    traces: tuple[tuple[float, Floats, Floats], ...] = field(default=(), repr=False)

    @cached_property
    def errors(self) -> SharedErrors:
        return SharedErrors(self.survey, self.stated)

    @cached_property
    def sections(self) -> Sections:
        return Sections(self.survey.wall, self.survey.form_noise)

    @cached_property
    def objection(self) -> str:
        """Why no result may be drawn from this scan; empty if there is no such reason."""
        return " ".join(objections(self.survey, self.stated, self.files))

    @cached_property
    def _noise_sentence(self) -> Callable[[], str]:
        return cache(partial(noise_sentence, self.survey))

    @cached_property
    def without_doubtful(self) -> SurveyedScan:
        return replace(self, survey=self.survey.without_doubtful())

    def measured(self, estimate: Estimate, loosest: float = np.inf, lack: str = "") -> Measured:
        """Give an estimate as an output, unless it is more uncertain than `loosest`."""
        if not (estimate.from_plan or estimate.u) <= loosest:
            return Measured(np.nan, f"The points do not determine it. {lack}".strip())
        without_noise = self._without_noise(estimate.value, estimate.noise_bias)
        return Measured(estimate.value, "", self.errors.of(estimate), estimate.u, without_noise)

    def rows(self, estimates: list[Estimate]) -> Measured:
        common = [self.errors.of(estimate) for estimate in estimates]
        values, us, biases = np.transpose([(e.value, e.u, e.noise_bias) for e in estimates])
        return Measured(
            values,
            common={cause: np.array([each[cause] for each in common]) for cause in common[0]},
            random=us,
            without_noise=self._without_noise(values, biases),
        )

    def _without_noise(self, value: float | Floats, bias: float | Floats) -> WithoutNoise | None:
        if not np.any(bias):
            return None
        least = np.where(np.asarray(value) > 0, np.maximum(value - bias, 0), value - bias)
        return WithoutNoise(least, self._noise_sentence)

    def position(self, estimate: Estimate, lack: str = "") -> Measured:
        """Give a position from the origin. It only bounds zones, so it may be rather rough."""
        loosest = LOOSEST_POSITION * self.survey.diameter
        return self.measured(estimate.shifted(-self.survey.origin), loosest, lack)

    def size(self, estimate: Estimate, lack: str = "", loosest: float | None = None) -> Measured:
        """Give a size, with an uncertainty that allows for the wall's flaws."""
        loosest = loosest or LOOSEST_SIZE * max(self.survey.diameter, estimate.value)
        return self.measured(self.survey.rings.allowing_for_flaws(estimate), loosest, lack)

    def length(self, estimate: Estimate, lack: str) -> Measured:
        """Give a length. If the scan's steps leave it rough, it comes with a range of ±2u."""
        size = self.size(estimate, lack)
        if not size.reason or not estimate.u <= LOOSEST_LENGTH * estimate.value:
            return size
        ends = estimate.value - 2 * estimate.u, estimate.value + 2 * estimate.u
        return replace(self.measured(estimate), bracket=Bracket(*ends, lack))

    def angle(self, estimate: Estimate, lack: str = "") -> Measured:
        return self.size(estimate, lack, LOOSEST_ANGLE)


def at_least(peak: Measured, doubt: str) -> Measured:
    """Leave a peak open upward, if there is a `doubt` whether all of its wall was judged."""
    if not doubt or peak.reason:
        return peak
    return replace(peak, bracket=Bracket(float(peak.value), np.inf, doubt))


def at_most(valley: Measured, doubt: str) -> Measured:
    """Leave a least size open downward, likewise."""
    if not doubt or valley.reason:
        return valley
    return replace(valley, bracket=Bracket(0.0, float(valley.value), doubt))


def unless(doubt: str, output: Measured) -> Measured:
    """Withhold an output if there is a `doubt` about what it rests on."""
    return Measured(np.nan, doubt) if doubt else output


# For each scan: the nominal shapes that a survey asked for, by diameter, and what came of it.
_MADE: WeakKeyDictionary[Scan, list[tuple[dict[float, Nominal], SurveyedScan | str]]]
_MADE = WeakKeyDictionary()


def surveyed(scan: Scan, nominal_for: NominalFor) -> SurveyedScan:
    """Survey a scan. It is surveyed again only if the job changes the nominal shape."""
    made = _MADE.setdefault(scan, [])
    found = next(
        (s for asked, s in made if all(nominal_for(d) == n for d, n in asked.items())), None
    )
    if found is None:
        asked: dict[float, Nominal] = {}
        try:
            found = _survey(scan, lambda d: asked.get(d) or asked.setdefault(d, nominal_for(d)))
        except NotMeasurable as reason:
            found = str(reason)
        except InputError as error:
            raise InputError.of(
                replace(problem, cause=f"{scan.name}: {problem.cause}", subject=scan.name)
                for problem in error.problems
            ) from None
        made[:] = [(asked, found), *made][:_SURVEYS_KEPT]
    if isinstance(found, str):
        raise NotMeasurable(found)
    return found


def _survey(scan: Scan, nominal_for: NominalFor) -> SurveyedScan:
    parts, stated = scan.parts or (scan,), scan.uncertainty or ScanUncertainty()
    file = np.repeat(np.arange(len(parts)), [len(part.points.xyz) for part in parts])
    balls = np.array([probe_offset(part) for part in parts])
    normals = scan.points.normals
    if normals is not None:
        sizes = np.linalg.norm(normals, axis=1, keepdims=True)
        normals = normals / sizes if (sizes > 0).all() else None
    points = ProbePoints(corrected_points(scan), balls[file], file, normals, scan.points.contour)
    settings = Settings(stated.random, scan.outliers, scan.exclusions, scan.cutoffs)
    survey = Survey(points, nominal_for, settings)
    traces = []
    for each in scan.traces:
        z = survey.aligned.axis.local(np.array([[0, 0, each.position * thermal_factor(scan)]]))[
            2, 0
        ]
        traces.append((float(z), each.trace.position, each.trace.height - each.trace.height.mean()))
    return SurveyedScan(survey, stated, tuple(part.file for part in parts), tuple(traces))


def on_survey(measure: Callable[..., Measurement]) -> Callable[..., Measurement]:
    """Make an operator of `measure`, which takes a SurveyedScan in place of the scan."""

    def run(found: SurveyedScan, scan: Scan, **parameters: Any) -> Measurement:
        if found.objection:
            raise NotMeasurable(found.objection)
        measurement = measure(found, **parameters)
        if len(found.survey.doubtful) and any(
            m.without_noise for m in measurement.outputs.values()
        ):
            with suppress(NotMeasurable):
                other = measure(found.without_doubtful, **parameters)
                measurement = _allowing_for_spikes(measurement, other, found.survey)
        removed = found.survey.counts.get(Label.OUTLIER, 0)
        said = [
            *warnings(found.survey),
            *(() if scan.uncertainty else uncovered_flaws(found.survey)),
        ]
        return replace(
            measurement,
            details={**scan_details(scan, removed), **measurement.details},
            warnings=(
                *measurement.warnings,
                *(Message(worded(scan.name, "The scan"), ": ", w) for w in said),
            ),
        )

    return run


def _allowing_for_spikes(
    measurement: Measurement, other: Measurement, survey: Survey
) -> Measurement:
    """Let each peak result be as low as it is in the `other`, which lacks the doubtful points.

    Its uncertainty grows until ±2u covers that value too.
    """
    outputs = dict(measurement.outputs)
    for name, output in measurement.outputs.items():
        without = other.outputs[name]
        if np.shape(without.value) != np.shape(output.value) or not without.without_noise:
            continue
        shift = np.abs(without.value - output.value)
        if np.any(shift > output.random):
            lower = WithoutNoise(without.without_noise.value, partial(spike_sentence, survey))
            outputs[name] = replace(output, random=without.random + shift / 2, without_noise=lower)
    return replace(measurement, outputs=outputs)


def needing_shape(signature: Signature, measure: Callable[..., Measurement]) -> Operator:
    def without(**_: Any) -> Measurement:
        raise NotMeasurable(f"The operator {signature.name} needs the spec to state a shape.")

    return Operator(signature, without, on_survey(measure))
