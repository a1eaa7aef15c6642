"""The errors of a machine that all its points share, and what each does to a result."""

from __future__ import annotations

import numpy as np

from checker.operators.model import ScanUncertainty
from checker.scan.core.curves import Floats
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.survey import Survey


class SharedErrors:
    """Each error, at one standard uncertainty, as the height that it adds to each ring.

    A maximum permissible error a + b L is taken as the bound of a rectangular distribution for
    a diameter of the throat. The share b L is a scale error, separately along the axis and across
    it. Half the variance of a is an error of size, and half waves along the wall. An error that
    varies round the axis is added for results that rest on single points.
    """

    def __init__(self, survey: Survey, stated: ScanUncertainty) -> None:
        along, z, r, slope = survey.rings.places
        across, lengthwise = r * np.cos(slope), -(z - survey.origin) * np.sin(slope)
        heights: dict[str, Floats] = {
            "scale": stated.scale * (across + lengthwise),
            "probe": np.full(len(z), stated.probe / 2),
        }
        self._lobing = 0.0
        if stated.mpe and any(stated.mpe):
            constant, scale = stated.mpe
            u = (constant + scale * survey.diameter) / np.sqrt(3)
            constant, scale = np.array(stated.mpe) * u / np.hypot(constant, scale * survey.diameter)
            phase = np.pi * (along - along.min()) / max(np.ptp(along), survey.diameter)
            heights |= {
                "MPE of size": np.full(len(z), constant / np.sqrt(8)),
                "MPE of scale across the axis": scale * across,
                "MPE of scale along the axis": scale * lengthwise,
                "MPE as a taper": constant / 4 * np.cos(phase),
                "MPE as a barrel": constant / 4 * np.sin(phase),
                "MPE as a wave": constant / 4 * np.cos(3 * phase),
                "MPE as a shifted wave": constant / 4 * np.sin(3 * phase),
            }
            self._lobing = float(u / 4)
        self._heights = {cause: height for cause, height in heights.items() if height.any()}

    def of(self, estimate: Estimate) -> dict[str, float]:
        changes = {c: float(np.sum(estimate.weights * h)) for c, h in self._heights.items()}
        return changes | ({"MPE as lobes": self._lobing * estimate.lobing} if self._lobing else {})
