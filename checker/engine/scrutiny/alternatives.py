"""Decides again with each other value that could be believed.

That is the overruled one of a declared and a computed value, or a value that an input not given
`could_be`. A criterion keeps its verdict only if it has that verdict with all of them.
A failure is also tried with each peak of a scan as low as its noise allows, and any verdict
with each rough result of a scan at both ends of its range.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from itertools import islice, product

import numpy as np

from checker.engine.evaluation.declared import can_pair, filled
from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.scope import Scope
from checker.engine.scrutiny.phrases import amount, in_rows, in_turn, in_words, labelled, listed
from checker.engine.values.arrays import Mask
from checker.engine.values.row_sets import Unpaired
from checker.engine.values.value import VAST, Gap, Value, aligned
from checker.engine.verdicts.decisions import Decision, Judge
from checker.errors import InputError, Message
from checker.spec.dependencies import behind
from checker.spec.model import ROUNDING, Agreement, Quantity

# A value written to fewer than three digits is no rounding of a measurement.
_COARSEST_DIGIT = 0.01
_MOST_COMBINATIONS = 32
_ACCEPTED = ("pass", "not-applicable")
_DECIDED = (*_ACCEPTED, "fail")
_OUTCOMES = {
    "pass": "is met",
    "fail": "is not met",
    "inconclusive": "is inconclusive",
    "not-evaluated": "cannot be evaluated",
    "not-applicable": "does not apply",
}


@dataclass(frozen=True)
class Disagreement:
    """A quantity's two values. It is `notable` if they are further apart than the spec allows.

    `other` is the one that does not decide, or None if no verdict can be worked out with it.
    """

    quantity: Quantity
    sentence: str
    notable: bool = True
    other: Value | None = None

    @property
    def sources(self) -> tuple[str, str]:
        """The one that decides, and the other."""
        return (
            ("declared", "computed") if self.quantity.prefer_declared else ("computed", "declared")
        )

    @property
    def message(self) -> Message:
        return Message(self.sentence, f" The {self.sources[0]} value is used.")


@dataclass(frozen=True)
class _Alternative:
    """Other values with which to decide again, and the words that introduce the outcome.

    Values that `are_supposed` stand for inputs which the job could give, to settle the matter.
    """

    values: Mapping[str, Value]
    premise: str
    preface: str = ""
    are_supposed: bool = False


def disagreements(scope: Scope) -> Iterator[Disagreement]:
    """Find each quantity, of those evaluated so far, whose declared and computed values differ."""
    for name in [name for name in scope.computed if name in scope.given.values]:
        quantity = scope.spec.quantities[name]
        if quantity.agreement or not quantity.prefer_declared:
            declared, computed = scope.given.values[name], scope.computed[name]
            yield from _compared(quantity, declared, computed, quantity.agreement, scope)
    for name, quantity in scope.spec.quantities.items():
        is_at_hand = name in scope.computed or name in scope.given.values
        if (other := quantity.counterpart) and is_at_hand and not scope.value(name).void.all():
            # What the job states may be all that is known of it.
            with suppress(InputError):
                computed = Evaluator(scope)(other.formula.tree)
                if not computed.void.all():
                    stated = scope.value(name)
                    yield from _compared(quantity, stated, computed, other.agreement, scope)


def _compared(
    quantity: Quantity, declared: Value, computed: Value, allowed: Agreement | None, scope: Scope
) -> Iterator[Disagreement]:
    """Yield a disagreement if two values differ by more than rounding, or cannot be compared."""
    name, subject = quantity.name, in_words(quantity.name, scope)
    if computed.void.all():
        if quantity.prefer_declared and any(gap.kind == "blank" for gap in computed.gaps):
            sentence = Message(
                "The declared ",
                subject,
                " could not be checked, because a reading that it follows from is blank.",
            )
            yield Disagreement(quantity, sentence)
        return
    other = filled(computed, declared) if quantity.prefer_declared else filled(declared, computed)
    if not can_pair(declared, computed):
        if not _is_same_list(declared, computed):
            sentence = Message(
                "The declared ",
                subject,
                " does not have the same rows as the computed one, so they cannot be compared row "
                "by row.",
            )
            yield Disagreement(quantity, sentence, other=other)
        return
    declared, computed, digit = aligned([declared, computed, scope.resolution(name)])
    differs = _apart(declared, computed, ROUNDING)
    if quantity.unit and not quantity.prefer_declared:
        is_fine = digit.data <= _COARSEST_DIGIT * np.abs(declared.data)
        differs &= ~(is_fine & (np.abs(declared.data - computed.data) <= digit.data / 2))
    if differs.any():
        notable = differs & _apart(declared, computed, allowed or ROUNDING)
        rows = notable if notable.any() else differs
        a, b = (amount(name, value, int(np.argmax(rows)), scope) for value in (declared, computed))
        where = in_rows(rows, declared.row_set or computed.row_set)
        sentence = Message(
            "The declared ", subject, f" disagrees with the computed one{where}: {a} against {b}."
        )
        yield Disagreement(quantity, sentence, bool(notable.any()), other)


def _apart(declared: Value, computed: Value, allowed: Agreement) -> Mask:
    if object in (declared.data.dtype, computed.data.dtype):
        same = declared.data == computed.data
    else:
        # A bound agrees with any value that it allows.
        nearest = np.clip(computed.at_end(greatest=True).data, *declared.ends)
        other = np.clip(nearest, *computed.ends)
        same = np.isclose(nearest, other, allowed.relative, allowed.absolute)
    return np.asarray(~(same | declared.void | computed.void | computed.is_outside))


def _is_same_list(declared: Value, computed: Value) -> bool:
    """Whether two columns with different row sets hold the same numbers in the same order.

    That is so for a list typed beside the groups of a table, such as one mean for each tap set.
    """
    is_alike = declared.data.shape == computed.data.shape and declared.data.dtype != object
    return is_alike and bool(np.allclose(declared.data, computed.data, ROUNDING.relative, 0))


def decided_each_way(
    decisions: Sequence[Decision], found: Sequence[Disagreement], judge: Judge
) -> list[Decision]:
    """Decide again with each alternative, and put in doubt each verdict that would change."""
    scope, decisions = judge.scope, _allowing_for_noise(decisions, judge)
    decisions = _at_both_ends(decisions, judge)
    first = list(decisions)
    for alternative in _alternatives(found, scope):
        other: Judge | None = None
        for index, decision in enumerate(first):
            is_open = decisions[index].verdict in _DECIDED
            read = scope.reads.behind([decision.criterion], even_unknown=True) if is_open else ()
            if alternative.values.keys().isdisjoint(read):
                continue
            other = other or _judge_with(alternative.values, judge)
            with suppress(Unpaired):
                again = other.decide(decision.criterion)
                decisions[index] = _reconciled(decision, again, alternative)
    return decisions


def _allowing_for_noise(decisions: Sequence[Decision], judge: Judge) -> list[Decision]:
    """Make each failure inconclusive that the noise of a scan could explain by itself."""
    scope, decisions = judge.scope, list(decisions)
    measured = scope.measurements.measured
    bounds = {name: one.without_noise for name, one in measured.items() if one.without_noise}
    for index, decision in enumerate(decisions):
        is_failed = bounds and decision.verdict == "fail"
        read = sorted(bounds.keys() & scope.reads.behind([decision.criterion])) if is_failed else []
        if not read:
            continue
        values = {n: replace(scope.value(n), data=np.atleast_1d(bounds[n].value)) for n in read}
        if _judge_with(values, judge).decide(decision.criterion).verdict != "fail":
            reason = in_turn(dict.fromkeys(bounds[name].sentence() for name in read))
            decisions[index] = decision.doubted("inconclusive", reason)
    return decisions


def _at_both_ends(decisions: Sequence[Decision], judge: Judge) -> list[Decision]:
    """Make each verdict inconclusive that would change within the range of a rough result."""
    scope, decisions = judge.scope, list(decisions)
    for name, measured in list(scope.measurements.measured.items()):
        if not (bracket := measured.bracket) or scope.computed[name].void.all():
            continue
        ends = [
            replace(scope.value(name), data=np.array([min(end, VAST)]))
            for end in (bracket.least, bracket.greatest)
        ]
        others = [_judge_with({name: end}, judge) for end in ends]
        least, greatest = (amount(name, end, 0, scope) for end in ends)
        shown = f"between {least} and {greatest}"
        if bracket.greatest == np.inf:
            shown = f"at least {least}"
        elif bracket.least == 0:
            shown = f"at most {greatest}"
        reason = Message(
            "The scan shows only that ",
            in_words(name, scope),
            f" is {shown}, which leaves this open. {bracket.remedy}",
        )
        for index, decision in enumerate(decisions):
            if decision.verdict in _DECIDED and name in scope.reads.behind([decision.criterion]):
                alike = _ACCEPTED if decision.verdict in _ACCEPTED else ("fail",)
                if any(other.decide(decision.criterion).verdict not in alike for other in others):
                    decisions[index] = decision.doubted("inconclusive", reason)
    return decisions


def _alternatives(found: Sequence[Disagreement], scope: Scope) -> Iterator[_Alternative]:
    others = {one.quantity.name: one.other for one in found if one.other}
    for one in found:
        if one.other:
            premise = Message(f"the {one.sources[1]} ", in_words(one.quantity.name, scope))
            yield _Alternative({one.quantity.name: one.other}, premise, one.sentence)
    if len(others) > 1:
        preface = in_turn(one.sentence for one in found if one.other)
        yield _Alternative(others, "the other value of each", preface)
    inputs = scope.spec.inputs.items()
    open_inputs = {n: e.could_be for n, e in inputs if e.could_be and n not in scope.given.values}
    trials = [{name: item} for name, items in open_inputs.items() for item in items]
    if len(open_inputs) > 1:
        together = islice(product(*open_inputs.values()), _MOST_COMBINATIONS)
        trials += [dict(zip(open_inputs, items, strict=True)) for items in together]
    for items in trials:
        values = {name: Value.single(item) for name, item in items.items()}
        premise = listed(
            Message(in_words(n, scope), f" = {amount(n, v, 0, scope)}") for n, v in values.items()
        )
        preface = Message(
            "The verdict depends on ", listed(labelled(n, scope) for n in values), "."
        )
        yield _Alternative(values, premise, preface, are_supposed=True)


def _judge_with(values: Mapping[str, Value], judge: Judge) -> Judge:
    """A judge who has these values in place of the job's.

    Measured values that do not rest on them are taken over, so that no scan is fitted again. The
    steps of tables and conditions are not tried again either.
    """
    scope, spec = judge.scope, judge.scope.spec
    unchanged = {
        name: scope.value(name)
        for name in scope.measurements.by_quantity
        if behind(spec.quantities, [name]).isdisjoint(values)
    }
    given = replace(scope.given, values={**scope.given.values, **values})
    return replace(judge.within(Scope(spec, given, unchanged | dict(values))), tries_steps=False)


def _reconciled(decision: Decision, again: Decision, alternative: _Alternative) -> Decision:
    """The decision, put in doubt if it is accepted with one set of values but not the other."""
    if (decision.verdict in _ACCEPTED) == (again.verdict in _ACCEPTED):
        return decision
    # An input that is only supposed cannot make a criterion apply that lacks its data.
    if alternative.are_supposed and again.verdict == "not-evaluated":
        return decision
    reason = Message(
        alternative.preface,
        f" As it stands this {_OUTCOMES[decision.verdict]}; with ",
        alternative.premise,
        f" it {_OUTCOMES[again.verdict]}.",
    )
    if not alternative.are_supposed:
        return decision.doubted("inconclusive", reason)
    doubted = decision.doubted("not-evaluated", reason)
    return replace(doubted, gaps=frozenset(Gap("missing", name) for name in alternative.values))
