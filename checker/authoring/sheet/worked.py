"""Finds a worked example for each criterion and equation, among the examples of the spec."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from markupsafe import Markup

from checker.engine.check import check_job
from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import bind
from checker.engine.inputs.job import Job, files_in
from checker.engine.library import Library, reference_to
from checker.engine.verdicts.decisions import Judge
from checker.errors import InputError, Problems
from checker.report.criteria import Check, criteria_of
from checker.report.derivation import is_worth_working
from checker.report.quantities import Quantities, Row
from checker.report.typesetting.amounts import Amount
from checker.spec.dependencies import behind
from checker.spec.document import plain
from checker.spec.formulas.syntax import Name, Substitution, ungrouped
from checker.spec.model import Entry, Example, Quantity, Spec

_DECIDED = ("pass", "fail")


@dataclass(frozen=True)
class Worked:
    """The formula with an example's `numbers` put in, and the `result` or the `verdict`."""

    example: Example
    numbers: Markup | None
    result: Amount | None = None
    verdict: str = ""
    checks: tuple[Check, ...] = ()


@dataclass(frozen=True)
class _Trial:
    """Inputs from an example, and the names of the criteria and quantities that they bear on."""

    example: Example
    given: Mapping[str, Any]
    folder: Path
    criteria: Iterable[str]
    expected: Iterable[str] = ()


def worked_examples(spec: Spec, library: Library, wanted: Iterable[Entry]) -> dict[Entry, Worked]:
    """The spec's own examples are tried first, then those of what it includes.

    Each is checked against this spec, so it shows this spec's limits whoever wrote it.
    """
    found: dict[Entry, Worked] = {}
    missing = set(wanted)
    for trial in _trials(spec, library):
        content = {"spec": reference_to(spec.parts[0]), "inputs": plain(trial.given)}
        with suppress(InputError):  # An example may be there to show a refusal.
            if not _has_something_for(missing, trial, spec):
                continue
            record = check_job(Job.of(content, trial.folder), library, figures=False).record
            for entry, worked in _worked_in(Quantities(record), spec, trial.example, missing):
                found[entry] = worked
            missing -= found.keys()
        if not missing:
            break
    return found


@np.errstate(all="ignore")
def _has_something_for(missing: set[Entry], trial: _Trial, spec: Spec) -> bool:
    """Whether the trial decides or computes one of them. This is much quicker than a check."""
    criteria = [spec.criteria[name] for name in trial.criteria if name in spec.criteria]
    names = behind(spec.quantities, [*trial.expected, *(n for c in criteria for n in c.names)])
    quantities = [name for name in names if spec.quantities.get(name) in missing]
    if not quantities and missing.isdisjoint(criteria):
        return False
    problems = Problems()
    scope = Scope(spec, bind(spec, trial.given, files_in(trial.folder), problems).given)
    problems.raise_any()
    judge = Judge(scope, with_probability=False)
    verdicts = (judge.decide(criterion).verdict for criterion in criteria if criterion in missing)
    computed = (scope.value(name) for name in quantities if name not in trial.given)
    return any(v in _DECIDED for v in verdicts) or any(not v.unknown.all() for v in computed)


def _trials(spec: Spec, library: Library) -> Iterator[_Trial]:
    for part in spec.parts:
        folder = part.file.path.parent if part.file.path else Path()
        examples = spec.examples
        if part is not spec.parts[0]:
            try:
                examples = library.load(reference_to(part)).examples
            except InputError:  # An included file need not be a whole spec.
                continue
        for example in examples:
            yield _Trial(example, example.given, folder, example.verdicts, example.expect)
        for example in examples:
            for accepted in example.limits:
                on_the_limit = {accepted.name: accepted.bounds[0].value, **accepted.settings}
                yield _Trial(
                    example, {**example.given, **on_the_limit}, folder, [accepted.criterion]
                )


def _worked_in(
    quantities: Quantities, spec: Spec, example: Example, missing: set[Entry]
) -> Iterator[tuple[Entry, Worked]]:
    for decided in criteria_of(quantities):
        criterion = spec.criteria[decided.entry["id"]]
        if criterion in missing and decided.verdict in _DECIDED:
            digits = max((check.extra_digits for check in decided.checks), default=0)
            numbers = quantities.with_numbers(criterion.require.text, decided.row, digits)
            checks = tuple(check for check in decided.checks if check.value and check.limits)
            if numbers and not is_worth_working(criterion.require.text):
                checks = ()  # They would only repeat the numbers.
            yield criterion, Worked(example, numbers, verdict=decided.outcome, checks=checks)
    for name, quantity in spec.quantities.items():
        is_computed = quantities.is_known(name) and quantities[name]["origin"] == "computed"
        if quantity in missing and is_computed:
            yield quantity, _worked_equation(quantities, quantity, example)


def _worked_equation(quantities: Quantities, quantity: Quantity, example: Example) -> Worked:
    """Put an example's numbers into an equation. Of a column, take the first known row."""
    name, entry, index = quantity.name, quantities[quantity.name], None
    if "rows" in entry:
        index = next(row for row, value in enumerate(entry["value"]) if value is not None)
    if quantity.solve:
        formula = quantity.solve.equation
    elif quantity.lookup:
        formula = quantity.lookup.rows.key
    else:
        formula = quantity.cases[int(quantities.held(name, index, "case")[1] or 1) - 1].formula
    is_bare = isinstance(ungrouped(formula.tree), Name | Substitution) and not quantity.lookup
    row = None if index is None else Row(entry["rows"], index)
    numbers = None if is_bare else quantities.with_numbers(formula.text, row)
    return Worked(example, numbers, quantities.amount(name, index))
