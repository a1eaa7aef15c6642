"""How sure a criterion is: no surer than the least sure equation or constant beneath it."""

from __future__ import annotations

from checker.engine.evaluation.scope import Scope
from checker.engine.scrutiny.phrases import labelled, listed
from checker.engine.verdicts.decisions import Decision
from checker.errors import Message
from checker.spec.formulas.parser import numbers_in
from checker.spec.model import SUREST_FIRST, Alteration, Criterion, Source


def basis_of(criterion: Criterion, scope: Scope) -> tuple[str, list[str]]:
    """A criterion's least sure basis, and the names that make it less sure than its own source."""
    beneath, worked_out = {}, scope.reads.worked_out([criterion])
    for name in scope.reads.behind([criterion]):
        entry, given = scope.spec.named[name], scope.given.values.get(name)
        is_default = name in scope.spec.inputs and not (given or scope.value(name).is_absent)
        if is_default or (name in worked_out and scope.value(name) is not given):
            sources = [case.source or entry.source for case in worked_out.get(name, ())]
            beneath[name] = max(map(_doubt, sources or [entry.source]))
    for one in _alterations_beneath(criterion, scope):
        if not one.has_source:
            beneath[one.name] = max(beneath.get(one.name, 0), SUREST_FIRST.index("house"))
    own = _doubt(criterion.source)
    least = max([own, *beneath.values()])
    return SUREST_FIRST[least], [name for name, rank in beneath.items() if rank == least > own]


def altered_names(criterion: Criterion, scope: Scope) -> list[str]:
    """The values beneath it that an including spec has replaced with its own."""
    return list(dict.fromkeys(one.name for one in _alterations_beneath(criterion, scope)))


def _alterations_beneath(criterion: Criterion, scope: Scope) -> list[Alteration]:
    altered = [one for one in scope.spec.altered if criterion.spec in one.specs]
    beneath = scope.reads.behind([criterion]) if altered else []
    return [one for one in altered if one.name in beneath]


def _doubt(source: Source | None) -> int:
    """Rank a source's basis, with 0 for the surest."""
    return SUREST_FIRST.index(source.basis) if source and source.basis else 0


def held_if_unconfirmed(decision: Decision, scope: Scope) -> Decision:
    """Make a verdict inconclusive if it rests on a limit that has not been confirmed.

    This is for a laboratory that has chosen to let no such limit decide.
    """
    basis, names = basis_of(decision.criterion, scope)
    when = decision.criterion.when
    is_excused = decision.verdict == "not-applicable" and not decision.is_unchecked
    is_decided = decision.verdict in ("pass", "fail") or (
        is_excused and when and numbers_in(when.text)
    )
    if not is_decided or basis != "unconfirmed" or decision.criterion.level == "advice":
        return decision
    what = listed(labelled(name, scope) for name in names) if names else "its limit"
    outcome = {"pass": "met", "fail": "not met"}.get(decision.verdict, "taken not to apply")
    reason = Message(
        f"It is {outcome}, but the laboratory holds the verdict until it has confirmed ", what, "."
    )
    return decision.doubted("inconclusive", reason)
