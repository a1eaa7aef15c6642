"""Criteria as the record holds them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.recording import explanations
from checker.engine.recording.budgets import Budgets
from checker.engine.recording.quantities import (
    Json,
    RowSetNames,
    described,
    display_unit,
    numbers,
    shaped,
    text_of,
    value_entry,
    without_empty,
)
from checker.engine.scrutiny.basis import altered_names, basis_of
from checker.engine.values.uncertainty import expanded
from checker.engine.values.value import Value
from checker.engine.verdicts.comparisons import Check
from checker.engine.verdicts.decisions import Decision
from checker.engine.verdicts.montecarlo import Simulation
from checker.spec.formulas.inference import infer
from checker.spec.formulas.syntax import Formula, Name, Node, Number, unparse, walk
from checker.spec.model import Spec
from checker.units import Unit


def criterion_entry(
    decision: Decision,
    scope: Scope,
    rule: str,
    row_sets: RowSetNames,
    simulation: Simulation | None,
    budgets: Budgets | None,
) -> Json:
    criterion = decision.criterion
    by = [str(name) for name in criterion.by]
    basis, least_sure = basis_of(criterion, scope)
    optional: Json = {
        "probability": decision.probability,
        "monte_carlo_probability": simulation and simulation.probabilities.get(criterion.name),
        "when": text_of(criterion.when),
        "where": text_of(criterion.where),
        "by": by,
        "part": criterion.part and str(criterion.part),
        "remedy": criterion.remedy,
        "missing": explanations.missing_inputs(decision.gaps, scope),
        "needs_uncertainty": sorted(decision.needs_uncertainty),
        "contradicted_by": [str(name) for name in decision.contradicted_by],
        "not_checked": decision.is_unchecked,
        "added_uncertainty": _added_uncertainty(decision, scope),
        "basis": basis,
        "least_sure": least_sure,
        "altered_by": altered_names(criterion, scope),
        "data_check": criterion.data_check,
    }
    if decision.row_set:
        optional |= {
            "rows": row_sets.name(decision.row_set),
            "row": decision.row + 1,
            "row_verdicts": list(decision.rows),
        }
    return {
        "id": criterion.name,
        "verdict": decision.verdict,
        "failing_rows": decision.failing_rows,
        **described(criterion),
        "level": criterion.level,
        "require": criterion.require.text,
        "uses": criterion.names,
        "checks": [
            _check_entry(c, decision, scope.spec, budgets) for c in decision.checks if c.limits
        ],
        "reasons": list(explanations.reasons(decision, scope, rule)),
        **without_empty(optional),
    }


def _added_uncertainty(decision: Decision, scope: Scope) -> str | None:
    name = decision.criterion.added_uncertainty if decision.verdict == "pass" else None
    return str(name) if name and (scope.value(name).data > 0).any() else None


def _check_entry(check: Check, decision: Decision, spec: Spec, budgets: Budgets | None) -> Json:
    """The tested value, its limits and its margin, in the criterion's worst row."""

    def in_row(value: Value) -> Value:
        return value.taken(np.array([decision.row]), None)

    tested = in_row(check.value)
    margins = [in_row(link.margin) for link in check.links]
    margin = min(margins, key=lambda m: np.inf if m.is_absent else m.data[0])
    entry = _side_entry(check.node, tested, [limit.node for limit in check.limits], spec)
    for key, (node, value) in zip(("actual", "nominal"), check.deviation, strict=False):
        entry[key] = _side_entry(node, in_row(value), [check.deviation[0][0]], spec)
    entry["limits"] = [
        {"relation": limit.relation, "formula": unparse(limit.node)}
        | value_entry(in_row(limit.value))
        for limit in check.limits
    ]
    entry["margin"] = numbers(margin.data)[0]
    if margin.components and not margin.is_absent:
        row = decision.row_set, decision.row
        entry["margin_U"] = numbers(expanded(margin.components))[0]
        entry["budget"] = budgets.of_margin(margin, row) if budgets else []
    if decision.row_set:
        everywhere = replace(check.value, row_set=decision.row_set)
        entry["values"] = shaped(everywhere.data, everywhere)
    return entry


def _side_entry(node: Node, value: Value, others: list[Node], spec: Spec) -> Json:
    unit = _unit_of(node, others, spec)
    entry: Json = {"formula": unparse(node), **value_entry(value)}
    entry |= {"unit": unit.dimension.si_unit, "display_unit": display_unit(unit)}
    return entry | without_empty({"difference": unit.difference})


def _unit_of(own: Node, others: list[Node], spec: Spec) -> Unit:
    """The unit that suits one side of a comparison: a quantity's own, or else the other side's."""
    kind = infer(Formula("", own), spec.kinds)
    nodes = [own, *others] if isinstance(own, Name) else [*others, own]

    def units() -> Iterator[Unit | None]:
        for part in (part for node in nodes for part in walk(node)):
            if isinstance(part, Number | Name):
                yield part.unit if isinstance(part, Number) else spec.named[part.name].unit

    fallback = Unit(kind.dimension.si_unit, kind.dimension)
    unit = next((u for u in units() if u and u.dimension == kind.dimension), fallback)
    return unit.as_difference() if kind.temperature == "interval" else unit
