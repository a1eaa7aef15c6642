"""Distances of the wall from a nominal profile."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from checker.errors import NotMeasurable
from checker.scan.core.contacts import STEEP, Contacts
from checker.scan.core.curves import Curve, Floats, between, sample
from checker.scan.core.wording import named

Profile = Callable[[Floats], Floats]
_NODES = 6001
_UNDEFINED_ENDS = 0.002


def trace_nominal(nominal: Profile, start: float, end: float) -> Curve:
    """Nodes crowd toward the ends, where a quarter circle turns square to the axis."""
    z = start + (end - start) * (1 - np.cos(np.linspace(0, np.pi, _NODES))) / 2
    with np.errstate(invalid="ignore"):
        r = np.broadcast_to(np.asarray(nominal(z), float), z.shape)
    is_defined = np.isfinite(r) & (r > 0)
    margin = _UNDEFINED_ENDS * (end - start)
    if not is_defined[(z > start + margin) & (z < end - margin)].all():
        raise NotMeasurable(
            f"The nominal profile has no radius in part of {named(start, end)}. Check the sizes "
            "that the job gives."
        )
    return Curve(z[is_defined], r[is_defined])


def beside(points: Contacts, nominal: Curve) -> Contacts:
    """Without the points of an edge, or of a face beyond the nominal's ends."""
    on_inlet = (points.slope < -STEEP) & (points.r > nominal.r[0])
    on_outlet = (points.slope > STEEP) & (points.r > nominal.r[-1])
    is_beyond = on_inlet | on_outlet | points.on_edge
    return points[~is_beyond] if is_beyond.any() else points


def best_shift(points: Contacts, nominal: Curve) -> tuple[float, float]:
    """The least-squares slide of the nominal downstream, and its spread for unit noise."""
    points, shift = points[sample(len(points), 20_000)], 0.0
    for _ in range(30):
        foot, distance = nominal.project(points.z - shift, points.r)
        effect = -np.sin(between(nominal.slope, foot))
        weight = float(effect @ effect)
        if weight < 1e-6 * len(points):
            return 0.0, 0.0
        step = float(effect @ distance) / weight
        shift += step
        if abs(step) < 1e-8 * nominal.along[-1]:
            return shift, weight**-0.5
    raise NotMeasurable(
        "The nominal profile could not be fitted to the wall by sliding it. Check that the spec "
        "is the part's own."
    )
