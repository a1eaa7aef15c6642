"""Evaluates chosen quantities of a spec, refusing to give a number that cannot be trusted."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import bind
from checker.engine.inputs.job import Job
from checker.engine.recording import explanations
from checker.engine.recording.quantities import Json, brief_entry
from checker.engine.recording.unread_columns import could_supply
from checker.engine.scrutiny.alternatives import disagreements
from checker.engine.scrutiny.constraints import Breach, breaches, refusals, wrong_signs
from checker.engine.scrutiny.review import at_the_inputs
from checker.errors import InputError, Problem, Problems, quote, suggest
from checker.record import FORMAT
from checker.spec.formulas.syntax import names_in
from checker.spec.model import Spec

_FLAG = "--extrapolate"


@np.errstate(all="ignore")
def evaluate_job(
    spec: Spec, names: Sequence[str], job: Job, *, extrapolate: bool = False, option: str = _FLAG
) -> Json:
    """Work out the values of these names, with any warnings.

    `option` is what the caller calls `extrapolate`, for use in a remedy.
    """
    problems = Problems()
    document = job.read(problems)
    known = [name for name, entry in spec.named.items() if entry.type not in ("points", "trace")]
    for name in names:
        if name not in known:
            problems.add(f"{spec.id} has no quantity {quote(name)}.", suggest(name, known))
    inputs: Mapping[str, Any] = document.get("inputs", {})
    binding = bind(spec, inputs, job.open, problems, document.get("correlations", ()))
    problems.raise_any()
    scope = Scope(spec, binding.given)
    for name in names:
        with at_the_inputs(binding.input_data):
            problems.found.extend(objections(name, scope, extrapolate=extrapolate, option=option))
    missing = {gap.name for n in names for gap in scope.value(n).gaps if gap.kind == "missing"}
    for question in could_supply(scope, binding, missing) if problems.found else ():
        problems.add(question, "")
    broken = breaches_behind(names, scope)
    if impossible := list(refusals(broken, scope, binding.input_data)):
        raise InputError.of(impossible)
    problems.raise_any()
    outside = dict.fromkeys(n for name in names for n in beyond_range(name, scope))
    warnings = [*binding.warnings]
    warnings += [explanations.describe_range(name, scope) for name in outside]
    warnings += [breach.message for breach in broken]
    warnings += [one.message for one in disagreements(scope) if one.notable]
    return {
        "format": FORMAT,
        "quantities": {name: brief_entry(spec.named[name], scope.value(name)) for name in names},
        "warnings": list(dict.fromkeys(map(str, [*warnings, *explanations.remarks(scope)]))),
    }


def breaches_behind(names: Iterable[str], scope: Scope) -> list[Breach]:
    """List the wrong signs, and the broken constraints on only what these names rest on."""
    spec, names = scope.spec, list(names)
    readers = [spec.quantities[name] for name in names if name in spec.quantities]
    used = {*names, *scope.reads.behind(readers, even_unknown=True)}
    signs = list(wrong_signs(scope))
    relevant = [c for c in spec.constraints.values() if used.issuperset(names_in(c.require.tree))]
    return list(breaches(relevant, scope)) + signs


def beyond_range(name: str, scope: Scope) -> list[str]:
    """Name the equations behind this value that were used outside their valid range."""
    value = scope.value(name)
    return [behind for behind, rows in value.outside.items() if (rows & ~value.unknown).any()]


def objections(
    name: str, scope: Scope, *, extrapolate: bool, option: str = _FLAG
) -> Iterator[Problem]:
    """Say why the value of `name` must not be given. Rows left blank are no reason."""
    value = scope.value(name)
    for behind in [] if extrapolate else value.outside:
        yield Problem(
            explanations.describe_range(behind, scope),
            f"Check the values, or add {option} to use the equation there all the same.",
        )
    if value.unknown.all() or any(gap.kind != "blank" for gap in value.gaps):
        why = " ".join(explanations.describe_gaps(value.gaps, scope))
        yield Problem(f"{name} cannot be evaluated. {why}", "Add or correct the values it needs.")
