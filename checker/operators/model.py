"""The seam between a spec's `measure` and the Python behind it."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal

from checker.operators.figures import Figure
from checker.readers.cells.model import Floats, Points, Trace
from checker.scan.survey.exclusions import Exclusion
from checker.scan.survey.filtering import Cutoffs
from checker.spec.signature import Signature


@dataclass(frozen=True)
class ScanUncertainty:
    """Standard uncertainties of a CMM.

    `scale` (relative) and `probe` (of the ball's diameter) are common to all points; `random`
    is each point's own, along the surface normal. `mpe` is no standard uncertainty: it is the
    bound a + b L on the error of a length L, as (a, b).
    """

    scale: float = 0.0
    probe: float = 0.0
    random: float = 0.0
    mpe: tuple[float, float] | None = None


@dataclass(frozen=True, eq=False)
class SectionTrace:
    """A roundness trace that goes with a contour, at a `position` by the contour's own z."""

    file: str
    position: float
    trace: Trace


@dataclass(frozen=True, eq=False)
class Scan:
    """A point cloud with what the job says about it.

    `outliers` is the number of robust standard deviations beyond which points are removed;
    None keeps them all. `temperature` and `expansion` come together or not at all.

    A scan from several files holds each as one of its `parts`, and all their points in that
    order. Its own `probe_diameter` is then the first part's.
    """

    name: str
    points: Points
    probe_diameter: float
    side: Literal["inner", "outer"] = "inner"
    temperature: float | None = None
    expansion: float | None = None
    outliers: float | None = None
    uncertainty: ScanUncertainty | None = None
    file: str = ""
    parts: tuple[Scan, ...] = ()
    traces: tuple[SectionTrace, ...] = ()
    exclusions: tuple[Exclusion, ...] = ()
    cutoffs: Cutoffs | None = None

    def with_mpe_in_parts(self) -> Scan:
        """For operators that know only scale, probe and random: the MPE as more of each."""
        u = self.uncertainty
        if not (u and u.mpe):
            return self
        constant, scale = (bound / math.sqrt(3) for bound in u.mpe)
        parts = (u.scale, scale), (u.probe, constant), (u.random, constant / 4)
        wider = (math.hypot(*pair) for pair in parts)
        return replace(self, uncertainty=ScanUncertainty(next(wider), next(wider), next(wider)))


@dataclass(frozen=True)
class WithoutNoise:
    """The nearest to perfect that a peak result could truly be.

    `sentence` says why and what to do. It is seldom needed and costs time, so it is a function.
    """

    value: float | Floats
    sentence: Callable[[], str]


@dataclass(frozen=True)
class Bracket:
    """The range within which a rough result truly lies, and the `remedy` that would narrow it.

    The result decides a criterion only if both ends of the range give the same verdict.
    `greatest` is infinite if only the least is known.
    """

    least: float
    greatest: float
    remedy: str


@dataclass(frozen=True)
class Measured:
    """One output: a number, or an array with a row for each section, meridian or given row.

    A NaN needs a `reason`. `common` holds the signed change of the value for one standard
    uncertainty of each influence that a scan's results share (`scale`, `probe`); `random` is
    the standard uncertainty from the scatter of its points.
    """

    value: float | Floats
    reason: str = ""
    common: Mapping[str, float | Floats] = field(default_factory=dict)
    random: float | Floats = 0.0
    without_noise: WithoutNoise | None = None
    bracket: Bracket | None = None


@dataclass(frozen=True)
class Amount:
    """A number among an operator's details, in SI, with the unit to show it in."""

    value: float
    unit: str = ""


@dataclass(frozen=True)
class Measurement:
    """An operator's outputs, with the method and details (window, filter, points) behind them."""

    outputs: Mapping[str, Measured]
    method: str
    details: Mapping[str, str | int | Amount] = field(default_factory=dict)
    figures: tuple[Figure, ...] = ()
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Operator:
    """`run` takes the signature's parameters by keyword.

    It raises NotMeasurable when sound data cannot give any output, and InputError when the
    data is not what it claims to be. Where the spec states the scan's shape, `on_shape` runs in
    its place, and takes the scan's survey first.
    """

    signature: Signature
    run: Callable[..., Measurement]
    on_shape: Callable[..., Measurement] | None = None
