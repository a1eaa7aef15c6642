"""Warns where a laboratory's correction of a spec works in the item's favour, or may be a slip."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.scrutiny.constraints import breaches
from checker.engine.values.arrays import Array
from checker.engine.values.uncertainty import standard
from checker.engine.verdicts.decisions import Decision, Judge
from checker.errors import InputError, listing
from checker.spec.model import Constraint, Correction

_ACCEPTED = ("pass", "not-applicable")


def correction_warnings(decisions: Sequence[Decision], judge: Judge) -> Iterator[str]:
    """One warning for each correction that this job rests on, unless it only tightens a little.

    The job is decided again by the spec as shipped. A correction loosens if a criterion gains
    margin by it, a leading result loses uncertainty, or the data meet a constraint only by it.
    """
    scope = judge.scope
    if not scope.spec.corrections:
        return
    shipped = judge.within(Scope(scope.spec.corrections[0].shipped, scope.given))
    for correction in scope.spec.corrections:
        resting = [d for d in decisions if _is_decided_by(correction, d, scope)]
        results = [name for name in scope.spec.results if _is_behind(correction, name, scope)]
        effects: list[str] = []
        with suppress(InputError):  # The spec as shipped may refuse this job.
            effects += _on_criteria(resting, judge.within(scope), shipped)
            effects += _on_results(results, scope, shipped.scope)
        checks = [c for c in scope.spec.constraints.values() if _bears_on(correction, c, scope)]
        with suppress(InputError):
            effects += _on_constraints(checks, scope, shipped.scope)
        if correction.is_large and (resting or results or checks):
            effects.append("That is a change by more than a factor of two: check that it is meant.")
        if effects:
            opening = f"The laboratory has corrected “{correction.label}” {correction.changes}."
            yield " ".join([opening, *effects])


def _is_decided_by(correction: Correction, decision: Decision, scope: Scope) -> bool:
    criterion = decision.criterion
    if decision.verdict in ("out-of-scope", "not-evaluated") or decision.is_unchecked:
        return False
    is_own = criterion.name in correction.criteria
    return is_own or not correction.values.isdisjoint(scope.reads.behind([criterion]))


def _is_behind(correction: Correction, result: str, scope: Scope) -> bool:
    if scope.value(result).unknown.all():
        return False
    return not correction.values.isdisjoint(
        [result, *scope.reads.behind([scope.spec.named[result]])]
    )


def _bears_on(correction: Correction, constraint: Constraint, scope: Scope) -> bool:
    """Whether the constraint rests on the correction, and on something that the job gives."""
    behind = scope.reads.behind([constraint])
    is_corrected = constraint.name in correction.constraints or correction.values & set(behind)
    return bool(is_corrected) and not scope.given.values.keys().isdisjoint(behind)


def _on_constraints(checks: Sequence[Constraint], scope: Scope, shipped: Scope) -> Iterator[str]:
    for constraint in checks:
        before = shipped.spec.constraints[constraint.name]
        if any(breaches([before], shipped)) and not any(breaches([constraint], scope)):
            label = before.label or f"Usual range of {shipped.spec.named[before.name].label}"
            yield f"Without this correction the data would not meet “{label}”."


def _on_criteria(decisions: Sequence[Decision], judge: Judge, shipped: Judge) -> Iterator[str]:
    looser, turned = [], []
    for criterion in (decision.criterion for decision in decisions):
        now = judge.decide(criterion)
        before = shipped.decide(shipped.scope.spec.criteria[criterion.name])
        if now.verdict in _ACCEPTED and before.verdict not in _ACCEPTED:
            turned.append(f"“{before.criterion.label}”")
        elif any(map(_exceeds, _margins(now), _margins(before))):
            looser.append(f"“{before.criterion.label}”")
    if turned:
        yield f"Without this correction the item would not pass {listing(turned)}."
    if looser:
        yield f"This makes {listing(looser)} easier to meet."


def _on_results(names: Sequence[str], scope: Scope, shipped: Scope) -> Iterator[str]:
    def share(name: str, within: Scope) -> Array:
        value = within.value(name)
        return np.asarray(standard(value.components) / np.abs(value.data))

    # Only the two digits to which an uncertainty is stated count.
    surer = [name for name in names if _exceeds(0.99 * share(name, shipped), share(name, scope))]
    if surer:
        labels = listing(f"“{scope.spec.named[name].label}”" for name in surer)
        yield f"This lowers the uncertainty of {labels}."


def _margins(decision: Decision) -> list[Array]:
    return [link.margin.data for check in decision.checks for link in check.links]


def _exceeds(first: Array, second: Array) -> bool:
    """Whether the first is greater in any row, by more than rounding."""
    return first.shape == second.shape and bool((first > second + 1e-9 * np.abs(second)).any())
