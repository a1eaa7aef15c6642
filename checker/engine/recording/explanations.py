"""Sentences that say why a value is unknown, doubtful or contradicted."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.scrutiny.phrases import amount, in_rows, in_words, labelled, listed, with_values
from checker.engine.values.value import Gap, Value
from checker.engine.verdicts.decisions import Decision
from checker.errors import Message, worded
from checker.spec.formulas.syntax import names_in

_GAPS = {
    "blank": "{name} is blank{rows}.",
    "bound": "{name} is known only as a bound{rows}.",
    "undefined": "{name} has no value{rows}: {reason}.",
    "unmatched": "{name} has no value{rows}: {reason}.",
    "no-rows": "No rows are left for {name}.",
    "unmeasurable": "{name} could not be measured{rows}. {reason}",
}


def missing_inputs(gaps: Iterable[Gap], scope: Scope) -> list[str]:
    """What to add to the job. A table is named as a whole only if nothing of it is given."""
    given = scope.given
    absent = {
        name
        for name, table in scope.spec.tables.items()
        if name not in given.tables and given.values.keys().isdisjoint(table.headings)
    }
    names = (gap.name for gap in sorted(gaps) if gap.kind == "missing")
    tables = ((name, getattr(scope.spec.named[name], "table", None)) for name in names)
    return list(dict.fromkeys(t if t and t in absent else n for n, t in tables))


def describe_gaps(gaps: frozenset[Gap], scope: Scope) -> Iterator[str]:
    spec = scope.spec
    if missing := missing_inputs(gaps, scope):
        yield Message("Needs ", listed(labelled(name, scope) for name in missing), ".")
    alike: dict[tuple[str, str, str, str], list[str]] = {}
    for gap in sorted(gap for gap in gaps if gap.kind != "missing"):
        value = scope.value(gap.name) if gap.name in spec.named else Value.single(0.0)
        name = gap.name or ("this" if gap.kind == "no-rows" else "The requirement")
        name = labelled(name, scope) if gap.kind == "bound" else in_words(name, scope)
        rows = in_rows(value.unknown & value.kept, value.row_set)
        # One call of an operator loses all of its outputs for one reason.
        apart = "" if gap.kind == "unmeasurable" else name
        alike.setdefault((gap.kind, gap.reason, rows, apart), []).append(name)
    for (kind, reason, rows, _), names in alike.items():
        why = reason or ("its formula is undefined there" * (kind == "undefined"))
        before, _, after = _GAPS[kind].partition("{name}")
        yield Message(before, listed(names), after.format(rows=rows, reason=why).rstrip())


def describe_range(name: str, scope: Scope) -> str:
    """Say that the equation of `name` was used outside its range, and with which values."""
    valid = scope.spec.quantities[name].valid
    assert valid is not None
    subject, allowed = in_words(name, scope), in_words(valid.text, scope)
    sentence = Message(subject, " is used outside the range in which it is valid, ", allowed)
    value = scope.value(name)
    if name not in value.outside:
        return Message(sentence, ".")
    beyond = value.outside[name]
    row = int(np.argmax(beyond))
    read = {used: scope.value(used) for used in names_in(valid.tree)}
    held = [
        (used, v)
        for used, v in read.items()
        if v.row_set in (None, value.row_set) and not v.is_absent
    ]
    shown = {n: amount(n, v, row, scope) for n, v in held if v.data.dtype != object}
    where = in_rows(beyond, value.row_set)
    # A customer reads the range more easily with its limits as numbers.
    limits = {n: text for n, text in shown.items() if getattr(scope.spec.named[n], "is_limit", 0)}
    tested = {n: text for n, text in shown.items() if n not in limits}
    finding = Message(
        subject,
        f" is used outside its range{where}. It is valid for ",
        in_words(valid.text, scope, limits),
        with_values(tested, scope),
    )
    return worded(Message(sentence, where, with_values(shown, scope)), finding.finding)


def reasons(decision: Decision, scope: Scope, rule: str) -> Iterator[str]:
    """Why a criterion was not plainly decided."""
    if decision.verdict == "pass":
        return
    yield from decision.doubts
    yield from describe_gaps(decision.gaps, scope)
    stated = {name for name, value in scope.given.values.items() if value.components}
    equations = decision.needs_uncertainty & scope.lacks_for_own_error.keys()
    needs = worded(f"The rule {rule} needs", "The decision rule needs")
    for name in sorted(equations):
        yield Message(needs, " the uncertainty of the equation for ", in_words(name, scope), ".")
        yield from describe_gaps(scope.lacks_for_own_error[name], scope)
    if names := sorted(decision.needs_uncertainty - stated - equations):
        lacking = listed(in_words(name, scope) for name in names)
        yield Message(needs, " an uncertainty", worded(": add U to ", " for "), lacking, ".")
    for name in sorted(decision.needs_uncertainty & stated - equations):
        yield Message(
            needs,
            " an uncertainty, and that of ",
            in_words(name, scope),
            " is common to all its readings, so it cancels here.",
            remedy="Add how far they repeat, as a U with `random: true`.",
        )
    yield from (describe_range(name, scope) for name in decision.outside)
    if decision.verdict != "inconclusive" or decision.outside or decision.doubts:
        return
    if any(gap.kind == "bound" for gap in decision.gaps):
        yield "That does not settle this requirement. Use a finer gauge, or measure the value."
    else:
        yield "The value lies too near its limit for its uncertainty."


def remarks(scope: Scope) -> Iterator[str]:
    """The warnings of the operators that have run so far."""
    for run in scope.measurements.by_quantity.values():
        yield from run.measurement.warnings if run.measurement else ()


def _only_calibration_missing(decisions: Sequence[Decision], scope: Scope) -> Iterator[str]:
    """Say how to check an item as uncalibrated, if a calibration is all that the job lacks."""
    deciding = [d for d in decisions if d.criterion.level != "advice"]
    parts = {
        verdict: dict.fromkeys(d.criterion.part for d in deciding if d.verdict == verdict)
        for verdict in ("not-evaluated", "pass")
    }
    others = [part for part in parts["pass"] if part]
    has_runs = "calibration" in (*others, *scope.given.tables)
    if list(parts["not-evaluated"]) == ["calibration"] and others and not has_runs:
        yield Message(
            "Only the calibration is missing.",
            remedy="Add it, or check the meter as uncalibrated with "
            f"`scope: [{', '.join(sorted(others))}]`.",
        )


def warnings(scope: Scope, decisions: Sequence[Decision], rule: str) -> Iterator[str]:
    spec = scope.spec
    # An equation beyond its range matters only where a verdict or a leading result rests on it.
    used = [d.criterion for d in decisions if d.verdict != "out-of-scope"]
    read = scope.reads.behind(
        [*used, *(q for n, q in spec.quantities.items() if n in spec.results)]
    )
    for name in spec.quantities:
        is_used = name in read or name in spec.results or not (spec.criteria and spec.results)
        if is_used and name in scope.value(name).outside:
            yield describe_range(name, scope)
    yield from remarks(scope)
    yield from _only_calibration_missing(decisions, scope)
    judged = (d for d in decisions if d.verdict in ("pass", "fail", "inconclusive"))
    exact = {n for d in judged for check in d.checks for v in check.values for n in v.unstated}
    if exact and rule != "simple":
        names = listed(labelled(name, scope) for name in sorted(exact))
        yield Message("No uncertainty is stated for ", names, ", so none was allowed for.")
