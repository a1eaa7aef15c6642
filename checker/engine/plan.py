"""The points to probe so that a scan gives every measurement that a spec makes.

A first plan is put through the spec as if it were the scan of a perfect part. That places each
zone, and the plan grows until every zone has the sections or the meridians that it needs.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.scope import Given, Scope
from checker.engine.evaluation.shapes import Sizing
from checker.engine.inputs.binding import bind
from checker.engine.inputs.job import Job
from checker.engine.values.value import Value
from checker.errors import InputError, NotMeasurable, Problems
from checker.geometry.filters import FEWEST_PER_CUTOFF
from checker.operators.model import Scan
from checker.readers.cells.model import Points, Reading
from checker.scan.shape.meridian import Meridian
from checker.scan.shape.plan import Plan, Stroke
from checker.spec.model import Measure, Spec
from checker.spec.shape import Shape

_MOST_ROUNDS = 4
_NEED_SECTIONS = ("arc", "ellipse", "sections", "deviation", "widening")


@dataclass(frozen=True)
class ProbingPlan:
    """The strokes to probe. `assumed` has the typical value, in SI, of each size not given."""

    strokes: list[Stroke]
    assumed: dict[str, float]


@np.errstate(all="ignore")
def plan_job(spec: Spec, job: Job) -> ProbingPlan:
    shape = spec.shape
    if shape is None:
        raise InputError(f"{spec.id} states no shape.", "Choose a spec that takes a scan.")
    problems = Problems()
    given = bind(spec, job.read(problems).get("inputs", {}), job.open, problems, ()).given
    problems.raise_any()
    if shape.scan in given.values:
        raise InputError("A plan takes the drawing's sizes, not a scan.", f"Remove {shape.scan}.")
    sizing = Sizing(Scope(spec, given), shape)
    if sizing.is_typical(diameter := shape.pieces[shape.throat].sizes["diameter"]):
        raise InputError(
            "A plan needs the throat's diameter.", f"Give it like {diameter.text}=100mm."
        )
    try:
        meridian = Meridian(sizing.nominal())
    except NotMeasurable as reason:
        raise InputError(f"No part of {spec.id} can have these sizes.", str(reason)) from None
    # A piece that no value concerns, such as a length of outlet pipe, need not be there at all.
    pieces = enumerate(shape.pieces.values())
    judged = [k for k, p in pieces if p.shows or p.kind == "face" or any(map(p.quantity, p.sizes))]
    plan = Plan(meridian, judged)
    for _ in range(_MOST_ROUNDS * bool(shape.scan)):
        if not _grow(plan, _probed(spec, shape, given, plan)):
            break
    assumed = {name: value for name, value in sizing.assumed.items() if name in spec.named}
    return ProbingPlan(plan.strokes(), assumed)


def _probed(spec: Spec, shape: Shape, given: Given, plan: Plan) -> Scope:
    """A scope in which the plan's own points are the scan."""
    points = Points(np.vstack([stroke.xyz for stroke in plan.strokes()]), Reading("plan"))
    scan = Value.single(Scan(str(shape.scan), points, 0.0))
    return Scope(spec, replace(given, values={**given.values, str(shape.scan): scan}))


def _grow(plan: Plan, scope: Scope) -> bool:
    """Add the sections and meridians that each measurement needs, and say if sections were added.

    New sections may place zones that could not be placed before.
    """
    has_grown = False
    for measure in filter(None, (q.measure for q in scope.spec.quantities.values())):
        if measure.operator in (*_NEED_SECTIONS, "waviness"):
            start, end, cutoff = (_parameter(measure, k, scope) for k in ("start", "end", "cutoff"))
            if measure.operator == "waviness" and np.isfinite(start + end + cutoff):
                plan.add_meridians(start - cutoff, end + cutoff, cutoff / (FEWEST_PER_CUTOFF + 1))
            elif np.isfinite(start + end):
                has_grown |= plan.add_sections(start, end)
    return has_grown


def _parameter(measure: Measure, name: str, scope: Scope) -> float:
    formula = dict(measure.parameters).get(name)
    return float(Evaluator(scope)(formula.tree).data.flat[0]) if formula else np.nan
