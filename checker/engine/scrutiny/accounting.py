"""What the job gave in vain, and what its verdict takes for granted."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.scrutiny.phrases import amount, in_rows, in_words, labelled, listed
from checker.engine.values.arrays import Mask, spread
from checker.engine.values.row_sets import RowSet
from checker.engine.values.value import Value
from checker.engine.verdicts.decisions import Decision
from checker.errors import Message, listing
from checker.record.certificate import Assumption
from checker.spec.dependencies import uses
from checker.spec.formulas.syntax import names_in
from checker.spec.model import Condition, Entry, Input, Quantity

_DECIDED = ("pass", "fail", "inconclusive", "not-applicable")


def leading_results(scope: Scope) -> list[str]:
    return [str(name) for name in scope.spec.results if not scope.value(name).void.all()]


def unused(scope: Scope, decisions: Sequence[Decision]) -> list[str]:
    """The names that the job gives and that reach neither these criteria nor any result."""
    spec, reads = scope.spec, scope.reads
    waiting = [d.criterion for d in decisions if d.verdict == "not-evaluated" or d.is_unchecked]
    results = [*leading_results(scope), *_final_quantities(scope)]
    readers: list[Entry] = [d.criterion for d in decisions]
    readers += [spec.quantities[name] for name in results if name in spec.quantities]
    used = {*results, *reads.behind(readers)}
    used.update(reads.behind(waiting, even_unknown=True))
    return [name for name, v in scope.given.values.items() if not (name in used or v.void.all())]


def _final_quantities(scope: Scope) -> Iterator[str]:
    """What was computed for its own sake: no other quantity and no criterion mentions it.

    In a spec that names no `results`, it is enough that no known quantity does. A `limit` that
    serves a constraint is no result either.
    """
    spec = scope.spec
    users = (q for n, q in spec.quantities.items() if spec.results or n in scope.reads.computed)
    steps = {used for quantity in users for used, _ in uses(quantity) if used != quantity.name}
    steps.update(name for criterion in spec.criteria.values() for name in criterion.names)
    constrained = {name for constraint in spec.constraints.values() for name in constraint.names}
    steps.update(name for name, q in spec.quantities.items() if q.is_limit and name in constrained)
    for name, value in scope.computed.items():
        is_restated = scope.reads.of(spec.quantities[name]).keys() <= {name}
        if not (name in steps or value.unknown.all() or is_restated):
            yield name


def is_worth_a_warning(name: str, scope: Scope) -> bool:
    """Whether to warn if this value is unused. One that only informs or names rows needs none."""
    entry = scope.spec.named[name]
    is_label = isinstance(entry, Input) and entry.table and entry.type == "text"
    return not (entry.informative or (is_label and not entry.choices))


def rows_left_out(scope: Scope, decisions: Sequence[Decision]) -> Iterator[str]:
    """A sentence for each table with rows that every deciding criterion passes over."""
    deciding = [d for d in decisions if d.rows and d.criterion.level != "advice"]
    tables = dict.fromkeys(value.row_set for value in scope.given.values.values())
    for table in filter(None, tables):
        counted = _RowsCounted(scope, table)
        rows = reduce(np.logical_or, map(counted.by_criterion, deciding), np.zeros(1, bool))
        if rows.any() and not rows.all():
            first = table.places[int(np.argmin(rows))] if table.places else None
            is_placed = first and table.name in scope.spec.tables
            yield Message(
                f"Of the {table.size} rows of ",
                in_words(table.name, scope),
                f", no criterion uses what is{in_rows(~rows, table)}.",
                Message(" The first is at ", first, ".") if is_placed else "",
            )


class _RowsCounted:
    """Which rows of one table reach a quantity or a criterion, past each `where` on the way."""

    def __init__(self, scope: Scope, table: RowSet) -> None:
        self.scope, self.table = scope, table
        self._found: dict[str, Mask] = {}

    def by_criterion(self, decision: Decision) -> Mask:
        judged = Value(np.array([row is not None for row in decision.rows]) * 1.0, decision.row_set)
        rows = self._by_entry(decision.criterion) & self._where(judged)
        return reduce(np.logical_or, self._set_aside_openly(decision.criterion), rows)

    def _set_aside_openly(self, criterion: Condition) -> Iterator[Mask]:
        """The rows that a `where` sorts by a case with an `assumes`, which the report states."""
        for name in names_in(criterion.where.tree) if criterion.where else ():
            quantity = self.scope.spec.quantities.get(name)
            if quantity and any(case.assumes for case in quantity.cases):
                yield self._by_name(name, as_declared=False)

    def _by_entry(self, entry: Quantity | Condition) -> Mask:
        read = (self._by_name(*pair) for pair in list(self.scope.reads.of(entry).items()))
        rows = reduce(np.logical_or, read, np.zeros(self.table.size, bool))
        where = self.scope.evaluator(entry).selection.where if entry.where and rows.any() else None
        return rows & self._where(where) if where else rows

    def _by_name(self, name: str, as_declared: bool) -> Mask:
        given = self.scope.given.values.get(name)
        own = np.full(self.table.size, bool(given and given.row_set is self.table))
        if as_declared or name not in self.scope.reads.computed:
            return own
        if name not in self._found:
            self._found[name] = own  # A substitution may lead back here.
            value = self.scope.value(name)
            kept = self._where(Value(value.kept * 1.0, value.row_set))
            self._found[name] = (own | self._by_entry(self.scope.spec.quantities[name])) & kept
        return self._found[name]

    def _where(self, condition: Value) -> Mask:
        if condition.row_set is None or condition.row_set.root is not self.table:
            return np.ones(1, bool)
        return spread(condition.on(self.table).data != 0, self.table.size)


def assumptions(scope: Scope, decisions: Sequence[Decision]) -> Iterator[Assumption]:
    """The defaults, and the cases that say what they assume, behind a verdict or a result."""
    spec, results = scope.spec, leading_results(scope)
    readers: list[Entry] = [d.criterion for d in decisions if d.verdict in _DECIDED]
    readers += [spec.quantities[name] for name in results if name in spec.quantities]
    worked_out = scope.reads.worked_out(readers)
    for name in dict.fromkeys([*results, *scope.reads.behind(readers)]):
        if (given := scope.given.values.get(name)) and scope.value(name) is given:
            continue
        for case in worked_out.get(name, ()):
            if case.assumes:
                yield Assumption(name=name, text=case.assumes)
        entry = spec.inputs.get(name)
        if entry and (entry.default is not None or entry.could_be):
            yield Assumption(name=name, text=_not_given(entry, scope))


def _not_given(entry: Input, scope: Scope) -> str:
    def shown(item: float | str) -> str:
        return amount(entry.name, Value.single(item), 0, scope)

    text = f"{entry.label} is not given"
    text += "." if entry.default is None else f", and is taken as {shown(entry.default)}."
    text = entry.assumes or text
    tried = [shown(item) for item in entry.could_be]
    return f"{text} The verdicts were also tried with {listing(tried)}." if tried else text


def unused_sentence(names: Sequence[str], scope: Scope) -> str:
    verb = "is given, but reaches" if len(names) == 1 else "are given, but reach"
    subject = listed(labelled(name, scope) for name in names)
    return Message(subject, f" {verb} no criterion or result.")
