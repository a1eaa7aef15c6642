"""Runs a spec's worked examples."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence, Set
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from checker.engine.evaluate import objections
from checker.engine.evaluation.scope import Given, Scope
from checker.engine.inputs.binding import bind
from checker.engine.inputs.job import files_in
from checker.engine.recording.explanations import reasons
from checker.engine.recording.quantities import brief_entry
from checker.engine.scrutiny.constraints import Breach, breaches
from checker.engine.scrutiny.review import doubt
from checker.engine.values.value import Gap, Value
from checker.engine.verdicts.decisions import Decision, Judge
from checker.errors import InputError, Problem, Problems, quote, suggest
from checker.spec.document import Entries, listed, place_of
from checker.spec.model import Criterion, Example, Named, Spec
from checker.spec.ranges import AcceptedRange, Bound
from checker.spec.schema import check_schema
from checker.units import DIMENSIONLESS, Unit, fit_unit, parse_value, split_value

_PLUS_OR_MINUS = re.compile(r"±|\+/?-")
_DIGITS = re.compile(r"[+-]?[\d.]*\d(?:[eE][+-]?\d+)?")
# How far beside a limit a value is tried, as a share of the limit. A count is tried one away.
_BESIDE = 1e-6
# A range may say `scan = given`, which stands for a scan from which nothing has been measured.
_SCANS = ("points", "trace")


@dataclass(frozen=True)
class Claim:
    """One thing that an example says of a criterion or a quantity.

    `faults` tries it with any variant of the spec, and says how it does not hold there. A claim
    `is_at_limit` if it comes from the example's `limits`.
    """

    entry: Criterion | Named
    faults: Callable[[Spec], list[str]]
    is_at_limit: bool = False


@dataclass(frozen=True)
class Outcome:
    """The result of running one example, which holds if `faults` is empty.

    `verdicts` pairs each criterion with the verdicts that it was expected to have and had.
    """

    example: Example
    faults: Sequence[Problem]
    verdicts: Set[tuple[str, str]]
    claims: Sequence[Claim]


def never_seen_both_ways(spec: Spec, outcomes: Sequence[Outcome]) -> list[str]:
    """The spec's own criteria that no pair of these examples shows to pass and to fail."""
    seen = {item for outcome in outcomes for item in outcome.verdicts}
    own = [name for name, criterion in spec.criteria.items() if criterion.spec == spec.id]
    return [name for name in own if not {(name, "pass"), (name, "fail")} <= seen]


@np.errstate(all="ignore")
def run_example(spec: Spec, example: Example) -> Outcome:
    run = _Run(spec, example)
    problems, path = run.problems, spec.parts[0].file.path
    check_schema(Entries(spec=spec.id, inputs=example.given), "job", problems)
    with problems.gather(example.location):
        problems.raise_any()
        binding = bind(spec, example.given, files_in(path.parent if path else Path()), problems)
        problems.raise_any()
        scope = Scope(spec, binding.given)
        if example.expect or example.verdicts or example.breaks:
            run.try_values(scope)
            run.try_verdicts(scope, run.try_constraints(scope))
        for accepted in example.limits:
            with problems.gather(accepted.location):
                run.try_range(accepted, binding.given)
    return Outcome(example, list(dict.fromkeys(problems.found)), run.verdicts, run.claims)


class _Run:
    """Tries each part of one example, and gathers what was found."""

    def __init__(self, spec: Spec, example: Example) -> None:
        self.spec, self.example = spec, example
        self.problems = Problems()
        self.verdicts: set[tuple[str, str]] = set()
        self.claims: list[Claim] = []

    def try_values(self, scope: Scope) -> None:
        def faults(entry: Named, expected: Any, spec: Spec) -> list[str]:
            within = scope if spec is self.spec else Scope(spec, scope.given)
            return list(_mismatches(entry, expected, within, self.example.extrapolate))

        for name, expected in self.example.expect.items():
            entry = self.spec.named[name]
            self.claims.append(claim := Claim(entry, partial(faults, entry, expected)))
            with self.problems.gather(place_of(name)):
                for cause in claim.faults(self.spec):
                    self.problems.add(cause, "Check the equation and the example.", place_of(name))

    def try_constraints(self, scope: Scope) -> list[Breach]:
        broken = list(breaches(self.spec.constraints.values(), scope))
        names, expected = {breach.entry.name for breach in broken}, self.example.breaks
        for name in (name for name in expected if name not in names):
            self.problems.add(
                f"{name} is not broken by this example, although `breaks` lists it.",
                "Correct the constraint or the example's values.",
                place_of(name),
            )
        for breach in broken:
            if breach.kind == "impossible" and breach.entry.name not in expected:
                remedy = f"Correct it, or add `breaks: [{breach.entry.name}]`."
                self.problems.add(breach.cause, remedy, self.example.location)
        return broken

    def try_verdicts(self, scope: Scope, broken: Sequence[Breach]) -> None:
        expected, judge = self.example.verdicts, Judge(scope, with_probability=False)
        undoubted = [judge.decide(self.spec.criteria[name]) for name in expected]
        decisions, _ = doubt(undoubted, broken, judge)
        for name, before, decision in zip(expected, undoubted, decisions, strict=True):
            if decision.verdict != expected[name]:
                cause = f"{name} is {decision.verdict}, not {expected[name]}."
                self.problems.add(
                    cause, " ".join(reasons(decision, scope, "simple")), place_of(name)
                )
                continue
            self.verdicts.add((str(name), decision.verdict))
            if before.verdict == decision.verdict:
                self.claims.append(_same_verdict(decision, scope))

    def try_range(self, accepted: AcceptedRange, given: Given) -> None:
        """Decide the criterion alone, on each end of the range and just beside it."""
        spec, criterion = self.spec, self.spec.criteria[accepted.criterion]
        entry = spec.named[accepted.name]
        settings = {n: _typed(text, spec.named[n]) for n, text in accepted.settings.items()}
        unmeasured = {}
        if any(spec.named[name].type in _SCANS for name in settings):
            unmeasured = {name: Value.lacking([Gap("missing", name)]) for name in spec.measured}
        for bound in accepted.bounds:
            for words, number, is_inside in _either_side(bound, entry):
                fixed = {n: Value.single(v) for n, v in (settings | {entry.name: number}).items()}
                stated = replace(given, values={**given.values, **fixed})
                scope = Scope(spec, stated, unmeasured | fixed)
                decision = Judge(scope, with_probability=False).decide(criterion)
                if _is_accepted(decision) == is_inside:
                    self.verdicts.add((criterion.name, decision.verdict))
                    self.claims.append(_same_verdict(decision, scope))
                    continue
                self.problems.add(
                    f"{criterion.name} is {decision.verdict} with {entry.name} {words} "
                    f"{bound.value}, which is {'inside' if is_inside else 'outside'} the range.",
                    " ".join(reasons(decision, scope, "simple"))
                    or "Check the limit and the range.",
                    accepted.location,
                )


def _is_accepted(decision: Decision) -> bool:
    """Whether the criterion passes or does not apply. One that lacks its input says nothing."""
    return decision.verdict in ("pass", "not-applicable") and not decision.is_unchecked


def _same_verdict(decision: Decision, scope: Scope) -> Claim:
    """The claim that the criterion is decided like this on the scope's values."""
    name, verdict = decision.criterion.name, decision.verdict
    given, fixed = scope.given, scope.fixed

    def faults(spec: Spec) -> list[str]:
        found = Judge(Scope(spec, given, fixed), with_probability=False).decide(spec.criteria[name])
        return [] if found.verdict == verdict else [f"{name} is {found.verdict}, not {verdict}."]

    return Claim(decision.criterion, faults, is_at_limit=bool(fixed))


def _either_side(bound: Bound, entry: Named) -> list[tuple[str, float, bool]]:
    """The bound and a value beside it: each in words, in SI, and whether it is in the range."""
    limit = _typed(bound.value, entry)
    if isinstance(limit, str) or entry.unit is None:
        raise InputError(
            f"{entry.name} is not a number, so it has no range.", "Test it with `verdicts` instead."
        )
    step = 1.0 if entry.type == "count" else _BESIDE * (abs(limit) or entry.unit.scale)
    is_above = bound.is_upper == bound.inclusive
    words, beside = ("just above", limit + step) if is_above else ("just below", limit - step)
    return [("at", limit, bound.inclusive), (words, beside, not bound.inclusive)]


def _typed(text: str, entry: Named) -> float | str:
    """A value as a range writes it: a number in SI, or a word."""
    if entry.unit:
        return parse_value(text, entry.unit, entry.name)
    if entry.type != "text" and not (entry.type in _SCANS and text == "given"):
        raise InputError(f"A range cannot set {entry.name}.", "Put it in the example's `given`.")
    if entry.choices and text not in entry.choices:
        raise InputError(f"{entry.name} cannot be {quote(text)}.", suggest(text, entry.choices))
    return text


def _mismatches(entry: Named, expected: Any, scope: Scope, extrapolate: bool) -> Iterator[str]:
    """Describe each row in which a value is not what the example expects."""
    if refusals := [p.cause for p in objections(entry.name, scope, extrapolate=extrapolate)]:
        yield from refusals
        return
    found = brief_entry(entry, scope.value(entry.name))["value"]
    rows = found if isinstance(found, list) else [found]
    wanted = expected if isinstance(expected, list) else listed(expected) * len(rows)
    if len(wanted) != len(rows):
        yield f"{entry.name} has {len(rows)} rows, not {len(wanted)}."
        return
    for number, (value, item) in enumerate(zip(rows, wanted, strict=True), start=1):
        name = f"{entry.name}, row {number}," if len(rows) > 1 else entry.name
        if entry.unit is None or value is None or item is None:
            if value != item:
                yield f"{name} is {value}, not {item}."
            continue
        centre, tolerance, unit = _expectation(str(item), entry.unit, entry.name)
        if abs(unit.from_si(value) - centre) > tolerance + 1e-12 * abs(centre):
            yield f"{name} is {unit.from_si(value):.9g} {unit.text}".strip() + f", not {item}."


def _expectation(text: str, expected: Unit, name: str) -> tuple[float, float, Unit]:
    """Read `1.53 ± 0.01 g/s`, `1.53 g/s ± 1 %`, or `1.53 g/s` for half of its last digit."""
    first, *rest = _PLUS_OR_MINUS.split(text, maxsplit=1)
    centre, unit = split_value(first)
    if not rest:
        digits = _DIGITS.search(first)
        last = int(Decimal(digits[0]).as_tuple().exponent) if digits else 0
        return centre, 10.0**last / 2, fit_unit(unit, expected, name)
    width, width_unit = split_value(rest[0])
    is_relative = width_unit.dimension == DIMENSIONLESS and width_unit.scale != 1
    if is_relative and expected.scale != width_unit.scale:
        return centre, abs(centre) * width * width_unit.scale, fit_unit(unit, expected, name)
    unit = fit_unit(unit if unit.text else width_unit, expected, name)
    scale = fit_unit(width_unit, expected, name).scale if width_unit.text else unit.scale
    return centre, width * scale / unit.scale, unit
