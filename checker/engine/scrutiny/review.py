"""Looks a job's decisions over for every reason to doubt its inputs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import FileUse
from checker.engine.inputs.reading import InputData
from checker.engine.scrutiny import accounting
from checker.engine.scrutiny.alternatives import Disagreement, decided_each_way, disagreements
from checker.engine.scrutiny.basis import held_if_unconfirmed
from checker.engine.scrutiny.constraints import Breach, breaches, refusals, wrong_signs
from checker.engine.scrutiny.corrections import correction_warnings
from checker.engine.scrutiny.phrases import labelled
from checker.engine.scrutiny.statements import Contradiction, contradictions, needless_acceptances
from checker.engine.scrutiny.uncertainties import greater_than_their_values
from checker.engine.verdicts.decisions import Decision, Judge
from checker.errors import InputError, Message, Problem, listing
from checker.record.certificate import Assumption
from checker.spec.dependencies import behind
from checker.spec.formulas.syntax import names_in
from checker.spec.model import Condition, Constraint, Criterion, Quantity, Spec
from checker.spec.percentages import bare_percentages
from checker.spec.spec_file import BUILT_IN

# For a kind of breach: the verdicts that it takes away, and the one that it leaves in their place.
_EFFECTS = {
    "contradictory": (("pass", "fail", "not-applicable"), "inconclusive"),
    "insufficient": (("pass", "inconclusive", "not-evaluated"), "not-evaluated"),
}


@dataclass(frozen=True)
class Review:
    decisions: Sequence[Decision]
    warnings: Sequence[str]
    assumptions: Sequence[Assumption]
    unjudged: Sequence[str]


@contextmanager
def at_the_inputs(given: Mapping[str, InputData]) -> Iterator[None]:
    """Move a refusal of a given value from the equation that met it to the job's own line."""
    try:
        yield
    except InputError as error:
        raise error.of(
            replace(p, location=given[p.subject].places[0])
            if p.subject and p.subject in given
            else p
            for p in error.problems
        ) from None


def refuse_the_impossible(scope: Scope, given: Mapping[str, InputData]) -> list[Breach]:
    """Refuse a job whose values cannot be, or that sets a limit. Return the milder breaches."""
    found = list(breaches(scope.spec.constraints.values(), scope))
    problems = list(refusals(found, scope, given)) or list(
        refusals(wrong_signs(scope), scope, given)
    )
    if problems := [*problems, *_declared_limits(scope, given)]:
        raise InputError.of(problems)
    return found


def _declared_limits(scope: Scope, given: Mapping[str, InputData]) -> Iterator[Problem]:
    """Refuse each limit that the job would set. It may only repeat the spec's own value."""
    disputed = {one.quantity.name for one in disagreements(scope)}
    for name in (n for n in given if n in scope.spec.quantities):
        quantity = scope.spec.quantities[name]
        is_used = name not in scope.computed or scope.computed[name].unknown.any()
        if quantity.is_limit and (is_used or name in disputed):
            what = "a step of the calculation" if quantity.internal else "a limit"
            other = (
                ""
                if quantity.internal
                else " To judge by other limits, write a spec that includes this one."
            )
            cause = f"{labelled(name, scope)} is {what}, which only the spec may set."
            yield Problem(cause, f"Remove it.{other}", given[name].places[0], name)


def doubt(
    decisions: Sequence[Decision], broken: Sequence[Breach], judge: Judge
) -> tuple[list[Decision], list[Disagreement]]:
    """Take away each verdict that a disagreement, a missing input or a breach puts in doubt."""
    found = list(disagreements(judge.scope))
    doubted = decided_each_way(decisions, found, judge)
    for breach in broken:
        doubted = [_affected(decision, breach, judge.scope) for decision in doubted]
    return doubted, found


def _affected(decision: Decision, breach: Breach, scope: Scope) -> Decision:
    """The decision, put in doubt if it rests on what a broken constraint concerns."""
    taken, left = _EFFECTS.get(breach.kind, ((), ""))
    if decision.verdict not in taken or not isinstance(breach.entry, Constraint):
        return decision
    read = {decision.criterion.name, *scope.reads.behind([decision.criterion])}
    read -= _only_placing_holes(decision.criterion, scope.spec)
    if read.isdisjoint(breach.entry.affects or breach.entry.names):
        return decision
    quantities = scope.spec.quantities
    others = (n for n in names_in(breach.entry.require.tree) if n in quantities and n not in read)
    measured = [n for n in others if quantities[n].measure and breach.kind == "contradictory"]
    by = tuple(dict.fromkeys([*decision.contradicted_by, *measured]))
    return replace(decision.doubted(left, breach.message), contradicted_by=by)


def _only_placing_holes(criterion: Criterion, spec: Spec) -> set[str]:
    """Give the names that place the shape's holes in a scan, and that no formula here uses.

    Every result of the scan reads them, but a verdict on the wall does not rest on its taps.
    """
    if spec.shape is None:
        return set()
    of_holes, of_pieces = (
        {name for each in features for size in each.sizes.values() for name in names_in(size.tree)}
        for features in (spec.shape.holes.values(), spec.shape.pieces.values())
    )
    return of_holes - of_pieces - behind(spec.quantities, criterion.names)


def _without_the_table(
    decisions: Sequence[Decision], contradiction: Contradiction, scope: Scope
) -> list[Decision]:
    """Take away each verdict that rests on a table which may be of another item.

    If only a result rests on it, every pass is taken away, or the job would pass with that result.
    """
    columns, (taken, left) = contradiction.use.columns.keys(), _EFFECTS["contradictory"]
    decided = [d for d in decisions if d.verdict in ("pass", "fail", "inconclusive")]
    resting = [d for d in decided if not columns.isdisjoint(scope.reads.behind([d.criterion]))]
    if all(decision.criterion.level == "advice" for decision in resting):
        results = (scope.spec.named[name] for name in accounting.leading_results(scope))
        if not columns.isdisjoint(scope.reads.behind(results)):
            resting += [decision for decision in decided if decision.verdict == "pass"]
    names = {decision.criterion.name for decision in resting if decision.verdict in taken}
    message = contradiction.message
    return [d.doubted(left, message) if d.criterion.name in names else d for d in decisions]


def review(
    decisions: Sequence[Decision],
    broken: Sequence[Breach],
    judge: Judge,
    uses: Sequence[FileUse],
    serial: str,
) -> Review:
    """Doubt the decisions, and gather the warnings. `serial` is the item's, or empty."""
    scope = judge.scope
    in_scope = [decision for decision in decisions if decision.verdict != "out-of-scope"]
    unjudged = accounting.unused(scope, in_scope)
    beyond = list(_beyond_scope(decisions, scope))
    in_vain = accounting.unused(scope, [*in_scope, *beyond])
    in_vain = [name for name in in_vain if accounting.is_worth_a_warning(name, scope)]
    doubted, found = doubt(decisions, broken, judge)
    disputed = contradictions(uses, scope, serial)
    for one in (one for one in disputed if one.withholds_verdicts):
        doubted = _without_the_table(doubted, one, scope)
    if scope.spec.holds_unconfirmed:
        doubted = [held_if_unconfirmed(decision, scope) for decision in doubted]
    warnings: list[str] = [one.message for one in disputed if one.needs_a_warning]
    warnings += needless_acceptances(uses, disputed)
    warnings += correction_warnings(decisions, judge)
    warnings += _bare_percentages(scope.spec)
    warnings += [breach.message for breach in broken if breach.kind != "insufficient"]
    warnings += [one.message for one in found if one.notable]
    warnings += greater_than_their_values(scope)
    warnings += [accounting.unused_sentence(in_vain, scope)] if in_vain else []
    warnings += [*accounting.rows_left_out(scope, in_scope), *_would_fail(beyond)]
    answered = (one for one in disputed if one.doubt and one.reason)
    answers = [Assumption(name=one.use.input, text=str(one.message)) for one in answered]
    return Review(
        doubted,
        warnings,
        [*accounting.assumptions(scope, doubted), *answers],
        [name for name in unjudged if accounting.is_worth_a_warning(name, scope)],
    )


def _bare_percentages(spec: Spec) -> list[str]:
    """Warn of numbers in a laboratory's own spec that seem to lack a % sign.

    It is lint's gravest warning, and the spec may never have been linted.
    """
    own = {part.id for part in spec.parts if not part.file.name.startswith(f"{BUILT_IN}/")}
    entries: list[Quantity | Condition] = [*spec.quantities.values(), *spec.criteria.values()]
    entries = [entry for entry in (*entries, *spec.constraints.values()) if entry.spec in own]
    found = bare_percentages(entries, spec)
    return [
        Message("In the spec, at ", one.location, f", {one.cause}", remedy=one.remedy)
        for one in found
    ]


def _beyond_scope(decisions: Sequence[Decision], scope: Scope) -> Iterator[Decision]:
    """What the criteria out of scope would come to."""
    judge = Judge(scope, with_probability=False)
    for decision in (decision for decision in decisions if decision.verdict == "out-of-scope"):
        with suppress(InputError):
            yield judge.decide(decision.criterion)


def _would_fail(beyond: Sequence[Decision]) -> Iterator[str]:
    by_part: dict[str | None, list[str]] = defaultdict(list)
    for decision in beyond:
        if decision.verdict == "fail" and decision.criterion.level != "advice":
            by_part[decision.criterion.part].append(f"“{decision.criterion.label}”")
    for part, labels in by_part.items():
        yield f"The scope leaves out {part}, where the job's own data fail {listing(labels)}."
