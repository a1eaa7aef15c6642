"""Peak results on a surveyed wall, with what noise may have added to them."""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Floats
from checker.scan.core.peaks import peak_excess, range_excess
from checker.scan.core.turns import wrapped
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import FALSE_ALARM


def peak(survey: Survey, values: Floats, gain: float = 1.0, times: float = 1.0) -> Estimate:
    """Give the largest of some values, whose noise is `gain` times that of a point.

    Each value stands for `times` points.
    """
    by_noise = peak_excess(values, gain * survey.form_noise, times)
    u = float(np.hypot(by_noise, gain * _misalignment(survey))) / 2
    bias = peak_excess(values, gain * survey.white_noise, times, 1 - FALSE_ALARM)
    return Estimate(float(values.max()), u=u, lobing=gain, noise_bias=bias)


def _misalignment(survey: Survey) -> float:
    """Give the largest step between two of the scan's files, which any form may have gained."""
    return max((step.height for step in survey.file_steps), default=0.0)


def unseen_tip(survey: Survey, along: float, angle: float) -> float:
    """Give the standard uncertainty of a flaw's height at this place, or 0 if there is no flaw.

    Its tip may lie between the points. A parabola that falls by f to the four nearest of them
    rises by at most f / 4 between, and half of that is taken.
    """
    wall = survey.wall
    near = wall.between(along - wall.diameter / 4, along + wall.diameter / 4)
    if not wall.flaw[near].any():
        return 0.0
    apart = np.hypot(wall.along[near] - along, wall.r[near] * wrapped(wall.angle[near] - angle))
    tip, *others = near.start + np.argsort(apart, kind="stable")[:5]
    return abs(float(wall.height[tip] - wall.height[others].mean())) / 8 if wall.flaw[tip] else 0.0


def peak_to_valley(
    survey: Survey, values: Floats, gain: float = 1.0, times: float = 1.0
) -> Estimate:
    """Give the range of some values, as `peak` gives the largest."""
    by_noise = range_excess(values, gain * survey.form_noise, times)
    u = float(np.hypot(by_noise, gain * _misalignment(survey))) / 2
    bias = range_excess(values, gain * survey.white_noise, times, 1 - FALSE_ALARM)
    return Estimate(float(np.ptp(values)), u=u, lobing=2.0, noise_bias=bias)
