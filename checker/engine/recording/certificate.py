"""A spec's `certificate` as the record holds it: only those parts for which the job gave data."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.scope import Scope
from checker.engine.recording.quantities import Json, shaped, without_empty
from checker.engine.values.arrays import spread
from checker.engine.values.uncertainty import COVERAGE_FACTOR, coverage_factor, expanded
from checker.engine.values.value import Value, aligned
from checker.spec.certificate import FittedCurve, Runs
from checker.spec.formulas.syntax import names_in


def certificate_entry(scope: Scope, parts: Sequence[str] | None) -> Json:
    """The record's `certificate`. `parts` is the job's scope, if it states one."""
    stated = scope.spec.certificate
    entry: Json = {
        "title": stated.title,
        "compared": list(_compared(scope)),
        "sketch": stated.sketch,
    }
    if (
        stated.runs
        and _is_known(scope, stated.runs.result)
        and "calibration" in (parts or ["calibration"])
    ):
        entry["runs"] = _runs_entry(scope, stated.runs)
        entry["curve"] = stated.curve and _curve_entry(scope, stated.curve, stated.runs)
    return without_empty(entry)


def _is_known(scope: Scope, name: str) -> bool:
    return not scope.value(name).unknown.all()


def _compared(scope: Scope) -> Iterator[Json]:
    for table, facts in scope.spec.certificate.compared.items():
        known = {str(fact): str(name) for fact, name in facts.items() if _is_known(scope, name)}
        yield {"input": str(table), "label": scope.spec.tables[table].label, **known}


def _runs_entry(scope: Scope, runs: Runs) -> Json:
    def known(name: str | None) -> str | None:
        return str(name) if name and _is_known(scope, name) else None

    entry: Json = {
        "result": str(runs.result),
        "against": known(runs.against),
        "conditions": list(filter(None, map(known, runs.conditions))),
        "by": known(runs.by),
    }
    return without_empty(entry | _uncertainty(scope, runs))


def _uncertainty(scope: Scope, runs: Runs) -> Json:
    """Each run's U and k: the laboratory's stated figure, or that from the readings if greater.

    Both are estimates of the whole uncertainty, so to combine them would count each cause twice.
    """
    result = scope.value(runs.result)
    own = expanded(result.components) if result.components else np.zeros(())
    k = coverage_factor(result.components) if result.components else np.array(COVERAGE_FACTOR)
    stated = scope.value(runs.uncertainty) if runs.uncertainty else None
    if stated and stated.row_set in (None, result.row_set) and np.any(stated.data > 0):
        least = np.abs(stated.data * result.data)
        return {
            "uncertainty": str(runs.uncertainty),
            "U": shaped(np.fmax(least, own), result),
            "k": shaped(np.where(least >= own, COVERAGE_FACTOR, k), result),
        }
    if _has_uncertain_readings(scope, result):
        return {"U": shaped(own, result), "k": shaped(k, result)}
    return {}


def _has_uncertain_readings(scope: Scope, result: Value) -> bool:
    """Whether any of the runs' own columns has an uncertainty that reaches the result.

    The uncertainty of a diameter or of an equation alone is not that of a calibration.
    """
    given = (scope.given.values.get(term.influence.name) for term in result.components)
    return any(value and value.row_set is result.row_set for value in given)


def _curve_entry(scope: Scope, curve: FittedCurve, runs: Runs) -> Json | None:
    """The fitted curve and its runs, or None if they are too few to give it and its scatter."""
    names = [*names_in(curve.formula.tree), *filter(None, [curve.scatter]), runs.against]
    result = scope.value(runs.result)
    is_paired = result.row_set and scope.value(runs.against).row_set is result.row_set
    if not (result.row_set and is_paired and all(_is_known(scope, name) for name in names)):
        return None
    is_fitted = ~(result.unknown | scope.value(runs.against).unknown)
    if curve.where:
        holds = aligned([Evaluator(scope)(curve.where.tree), result])[0]
        is_fitted = is_fitted & (holds.data == 1)
    rows = (np.flatnonzero(spread(is_fitted, result.row_set.size)) + 1).tolist()
    entry = {
        "formula": curve.formula.text,
        "rows": rows,
        "scatter": curve.scatter and str(curve.scatter),
    }
    return without_empty(entry) if rows else None
