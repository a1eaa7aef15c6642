"""The verdict of each criterion, and of the job."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial

import numpy as np

from checker.engine.evaluation import statistics
from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.scope import Scope, within
from checker.engine.values.arrays import Array, Mask, spread
from checker.engine.values.row_sets import RowSet, finest
from checker.engine.values.value import Gap, Value, derived, either, is_for_bounds
from checker.engine.verdicts import decision_rules, measurands, trials
from checker.engine.verdicts.comparisons import Check, Junction, checks_in, take_apart, with_checks
from checker.engine.verdicts.decision_rules import Link, Standing
from checker.errors import at
from checker.spec.formulas.functions import reads_across_rows
from checker.spec.formulas.syntax import names_in, ungrouped
from checker.spec.model import Criterion

_WORST_FIRST = ("fail", "not-evaluated", "inconclusive", "pass")
_TRIALS, _TRIALS_OF_A_STEP = 20_000, 2000
# A risk below this is not worth a simulation.
_NEGLIGIBLE_RISK = 1e-4
# Above this, probabilities differ only by rounding.
_AS_GOOD_AS_CERTAIN = 1 - 1e-12
# A smaller change in the probability could be the trials' own scatter.
_STEP_THAT_MATTERS = 0.02


@dataclass(frozen=True)
class Decision:
    """The verdict of one criterion, with what it rests on.

    `rows` holds each row's verdict, or None where the criterion passed it over. `row` is the index
    of the worst one. `outside` names the equations used beyond their range. `needs_uncertainty`
    names the inputs without whose uncertainty the rule could not be applied. `doubts` say why a
    verdict on the values as they stand was taken away. A criterion `is_unchecked` if it is left out
    for want of an optional input. `contradicted_by` names what was measured and is at odds with
    the values that it tests.
    """

    criterion: Criterion
    verdict: str
    row_set: RowSet | None = None
    rows: Sequence[str | None] = ()
    row: int = 0
    checks: Sequence[Check] = ()
    probability: float | None = None
    gaps: frozenset[Gap] = frozenset()
    outside: Sequence[str] = ()
    needs_uncertainty: frozenset[str] = frozenset()
    doubts: tuple[str, ...] = ()
    is_unchecked: bool = False
    contradicted_by: tuple[str, ...] = ()

    @property
    def judged(self) -> Mask:
        return np.array([row in ("pass", "fail", "inconclusive") for row in self.rows])

    def doubted(self, verdict: str, reason: str) -> Decision:
        rows = [verdict if row == self.verdict else row for row in self.rows]
        doubts = (*self.doubts, reason)
        return replace(self, verdict=verdict, rows=rows, probability=None, doubts=doubts)

    @property
    def failing_rows(self) -> list[int]:
        numbered = enumerate(self.rows if self.row_set else (), start=1)
        return [number for number, verdict in numbered if verdict == "fail"]


def job_verdict(decisions: Iterable[Decision]) -> str:
    """The worst verdict of the criteria that decide. With none, the job is incomplete."""
    verdicts = {d.verdict for d in decisions if d.criterion.level != "advice"}
    worst = next((verdict for verdict in _WORST_FIRST if verdict in verdicts), "not-evaluated")
    return "incomplete" if worst == "not-evaluated" else worst


@dataclass(frozen=True)
class Judge:
    """Decides criteria in one scope. `parts` are those in the job's scope; None means all."""

    scope: Scope
    rule: str = "simple"
    parts: Sequence[str] | None = None
    with_probability: bool = True
    tries_steps: bool = True

    def within(self, scope: Scope) -> Judge:
        """The same rule in another scope, for the verdicts alone."""
        return Judge(scope, self.rule, self.parts, with_probability=self.rule == "iso-14253-1")

    def decide(self, criterion: Criterion) -> Decision:
        if self.parts is not None and criterion.part and criterion.part not in self.parts:
            return Decision(criterion, "out-of-scope")
        scope = self.scope
        with at(criterion.location), scope.reads.by(criterion):
            evaluate = scope.evaluator(criterion)
            applies = Value.single(1.0)
            if criterion.when:
                groups = statistics.Selection(None, evaluate.selection.keys)
                applies = Evaluator(scope, groups)(criterion.when.tree)
            counted = spread(applies.kept, applies.data.size)
            is_excused = counted.any() and (applies.data[counted] == 0).all()
            if is_excused and not applies.is_outside.any():
                return Decision(criterion, "not-applicable")
            wanted = [scope.value(name) for name in criterion.if_given]
            if wanted and all(value.is_not_given for value in wanted):
                gaps = frozenset(Gap("missing", str(name)) for name in criterion.if_given)
                return Decision(criterion, "not-applicable", gaps=gaps, is_unchecked=True)
            if criterion.added_uncertainty:
                scope.value(criterion.added_uncertainty)
            claim = take_apart(criterion.require.tree, evaluate)
            ground = _ground(criterion, claim, applies, evaluate)
        if self.with_probability or self.rule != "simple":
            claim = with_checks(claim, self._with_lacks(criterion, checks_in(claim)))
        decision, chances = _judge(criterion, claim, ground, self.rule)
        if chances is not None:
            decision = self._with_probability(decision, chances)
        is_decided = decision.verdict in ("pass", "fail")
        if is_decided and self.tries_steps and (self.with_probability or self.rule != "simple"):
            return self._across_steps(decision)
        return decision

    @cached_property
    def _sensitivities(self) -> Scope:
        return measurands.sensitivity_scope(self.scope)

    @cached_property
    def _trials(self) -> Callable[[int], trials.Trials | None]:
        return cache(self._drawn)

    def _drawn(self, wanted: int) -> trials.Trials | None:
        count = trials.affordable(self.scope, wanted)
        is_enough = count >= trials.FEWEST_TRIALS
        return trials.Trials(self.scope, count, seed=1) if is_enough else None

    def _with_lacks(self, criterion: Criterion, checks: Sequence[Check]) -> Iterator[Check]:
        """Add to each check the inputs whose uncertainty it needs and does not have."""

        @cache
        def probed() -> list[Check]:
            evaluate = self._sensitivities.evaluator(criterion)
            return checks_in(take_apart(criterion.require.tree, evaluate))

        def probe(index: int) -> Value:
            return probed()[index].values[checks[index].measured_side]

        for index, check in enumerate(checks):
            yield replace(check, lacks=measurands.lacking(check, partial(probe, index), self.scope))

    def _with_probability(self, decision: Decision, chances: Array) -> Decision:
        """Add the probability that all rows conform together, from the `chances` of each.

        It lies between the Fréchet bounds. Monte Carlo trials find it if those are far apart, or if
        an extreme makes the linear chances doubtful. Under ISO 14253-1, too low a probability takes
        a pass away.
        """
        if not self.with_probability:
            return decision
        best, worst = float(chances.min()), max(0.0, 1 - float((1 - chances).sum()))
        is_doubtful = _NEGLIGIBLE_RISK < best < 1 - _NEGLIGIBLE_RISK / 100
        has_extreme = is_doubtful and self._rests_on_extreme(decision)
        probability = worst
        if (has_extreme or best - worst > _NEGLIGIBLE_RISK) and (drawn := self._trials(_TRIALS)):
            share = drawn.share_conforming(decision.criterion, decision.row_set, decision.judged)
            is_clear = share < worst - 3 * math.sqrt(worst * (1 - worst) / drawn.count)
            probability = share if has_extreme and is_clear else min(max(share, worst), best)
        is_short = self.rule == "iso-14253-1" and probability < decision_rules.REQUIRED_PROBABILITY
        if is_short and decision.verdict == "pass":
            reason = (
                "Each reading conforms with a probability of 95 % or more, but the probability "
                "that all of them do is less than that."
            )
            decision = decision.doubted("inconclusive", reason)
        return replace(decision, probability=probability)

    def _across_steps(self, decision: Decision) -> Decision:
        """Check a verdict by Monte Carlo if a value behind it lies near a step.

        Linear propagation cannot see a step, such as that of a table, an `if` or a count.
        """
        reads, quantities = self.scope.reads, self.scope.spec.quantities
        nodes = [n for c in decision.checks for n in (c.node, *(limit.node for limit in c.limits))]
        read = [quantities[name] for node in nodes for name in names_in(node) if name in quantities]
        read += [quantities[name] for name in reads.behind(read) if name in quantities]
        # The criterion's own comparison is no step, but one within a call such as `count` is.
        own = [decision.criterion] if any(node.calls for node in nodes) else []
        if not any(map(reads.is_near_step, [*read, *own])):
            return decision
        if (drawn := self._trials(_TRIALS_OF_A_STEP)) is None:
            return decision
        share = drawn.share_conforming(decision.criterion, decision.row_set, decision.judged)
        linear = (
            float(decision.verdict == "pass")
            if decision.probability is None
            else decision.probability
        )
        if abs(share - linear) < _STEP_THAT_MATTERS:
            return decision
        sureness = share if decision.verdict == "pass" else 1 - share
        if self.rule != "simple" and sureness < decision_rules.REQUIRED_PROBABILITY:
            reason = (
                "Within its uncertainty, a value could fall on either side of a boundary, such "
                "as that between two rows of a table. That would change this verdict."
            )
            decision = decision.doubted("inconclusive", reason)
        return replace(decision, probability=share)

    def _rests_on_extreme(self, decision: Decision) -> bool:
        """Whether a max, min or abs lies behind the criterion.

        To first order these follow one value, and so miss the risk from the others.
        """
        quantities = self.scope.spec.quantities
        behind = (quantities.get(name) for name in self.scope.reads.behind([decision.criterion]))
        trees = [case.formula.tree for quantity in behind if quantity for case in quantity.cases]
        trees += [ungrouped(c.node).children[0] if c.signed else c.node for c in decision.checks]
        return any(call.function in ("max", "min", "abs") for tree in trees for call in tree.calls)


def _ground(
    criterion: Criterion, claim: Check | Junction, applies: Value, evaluate: Evaluator
) -> Value:
    """The rows on which the criterion is judged; unknown where it cannot be told that it is."""
    values = [value for check in checks_in(claim) for value in check.values]
    row_set = finest(value.row_set for value in values)
    ground = Value(np.ones(1), row_set, derived(np.ones(1), [v.on(row_set) for v in values]).active)
    summarises = reads_across_rows(criterion.require.tree)
    ground = within(ground, evaluate.selection, summarises=summarises)
    if summarises and (where := evaluate.selection.where):
        # A count of no rows is a number, but no evidence.
        left = statistics.count(where, evaluate.selection, is_condition=True)
        if left.row_set is ground.row_set:
            ground = ground.blanked(left.data == 0, [Gap("no-rows", criterion.name)])
    # A `when` worked out beyond an equation's range excuses nothing.
    doubted = replace(applies, data=np.where(applies.is_outside, 1.0, applies.data))
    return statistics.restrict(ground, doubted)


def _judge(
    criterion: Criterion, claim: Check | Junction, ground: Value, rule: str
) -> tuple[Decision, Array | None]:
    """The decision, and each judged row's probability of conformance if all of them have one."""
    row_set = ground.row_set
    size = row_set.size if row_set else 1
    checks = [check.on(row_set) for check in checks_in(claim)]
    values = [value for check in checks for value in check.values]
    bare = [check for check in checks if rule != "simple" and check.lacks]
    standing = _standing(
        claim, row_set, decision_rules.RULES[rule], needs_uncertainty=rule != "simple"
    )
    standing = standing.opened(ground.unknown | ground.is_outside)
    lacking = [ground.unknown] * (not is_for_bounds(ground.gaps))
    lacking += [v.void & ~v.is_outside for v in values if not is_for_bounds(v.gaps)]
    unknown = either(lacking) | bool(bare)
    states = np.select(
        np.broadcast_arrays(standing.fails, standing.passes, unknown),
        ["fail", "pass", "not-evaluated"],
        "inconclusive",
    )
    kept = spread(ground.kept, size)
    states = spread(states, size)
    verdict = next((v for v in _WORST_FIRST if v in states[kept]), "not-evaluated")
    gaps = ground.gaps.union(*(value.gaps for value in values))
    if not kept.any():
        gaps |= {Gap("no-rows", criterion.name)}
    bounds = frozenset(gap for gap in gaps if gap.kind == "bound" and verdict == "inconclusive")
    chance = None
    if any(value.components for value in values) and not any(c.lacks for c in checks):
        chance = spread(_standing(claim, row_set, decision_rules.conformance).low, size)
    judged = kept & ~spread(either(v.unknown for v in [ground, *values]), size)
    has_value = kept & ~spread(either(v.void for v in [ground, *values]), size)
    row = _worst_row(checks, chance, states, has_value, kept)
    is_sound = kept.any() and (judged & ~_untrusted(values, size))[kept].all()
    if chance is not None and not (is_sound and np.isfinite(chance[kept]).all()):
        chance = None
    decision = Decision(
        criterion,
        verdict,
        row_set,
        np.where(kept, states, np.array(None)).tolist(),
        row,
        checks,
        None,
        gaps if "not-evaluated" in (verdict, *states[kept]) else bounds,
        sorted(
            {
                n
                for v in (ground, *values)
                for n, beyond in v.outside.items()
                if (beyond & kept).any()
            }
        ),
        frozenset().union(*(check.lacks for check in bare)),
    )
    return decision, None if chance is None else chance[kept]


def _untrusted(values: Sequence[Value], size: int) -> Mask:
    return spread(either(value.void | value.is_outside for value in values), size)


def _standing(
    claim: Check | Junction,
    row_set: RowSet | None,
    rule: Callable[[Sequence[Link]], Standing],
    *,
    needs_uncertainty: bool = False,
) -> Standing:
    """Apply a rule to each check of a claim, and join the results by its `and`, `or` and `not`."""
    if isinstance(claim, Junction):
        parts = [
            _standing(p, row_set, rule, needs_uncertainty=needs_uncertainty) for p in claim.parts
        ]
        if claim.word == "not":
            return parts[0].negated()
        return decision_rules.all_of(parts) if claim.word == "and" else decision_rules.any_of(parts)
    check = claim.on(row_set)
    standing = Standing(check.value.data, check.value.data)
    if check.limits:
        standing = decision_rules.throughout(rule, check.links)
    doubtful = _untrusted(check.values, row_set.size if row_set else 1) | np.isnan(standing.low)
    return standing.opened(doubtful | (needs_uncertainty and bool(check.lacks)))


def _worst_row(
    checks: Sequence[Check], chance: Array | None, states: Array, judged: Mask, kept: Mask
) -> int:
    """The row to show: of those with the worst verdict, the one with the least margin."""
    size = len(states)
    closeness = np.full(size, np.inf)
    for check in (check for check in checks if check.limits):
        links = (link.at_ends(worst=True) for link in check.links)
        margin = np.fmin.reduce([spread(link.margin.data, size) for link in links])
        closeness = np.fmin(closeness, margin / np.fmax.reduce(np.abs(margin), initial=1e-300))
    severity = np.select([states == "fail", states == "inconclusive"], [0, 1], 2)
    likelihood = np.zeros(size) if chance is None else np.minimum(chance, _AS_GOOD_AS_CERTAIN)
    return int(np.lexsort((closeness, likelihood, severity, ~(judged | (severity < 2)), ~kept))[0])
