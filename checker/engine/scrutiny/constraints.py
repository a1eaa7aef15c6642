"""Holds the job's values to a spec's `constraints`, its `plausible` ranges and each `sign`."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from checker.engine.evaluation.formulas import Evaluator
from checker.engine.evaluation.scope import Scope, within
from checker.engine.evaluation.statistics import Selection
from checker.engine.inputs.reading import InputData
from checker.engine.scrutiny.phrases import (
    CHECK_THE_INPUTS,
    amount,
    in_rows,
    in_words,
    labelled,
    with_values,
)
from checker.engine.values import logic
from checker.engine.values.arrays import Mask
from checker.engine.values.row_sets import RowSet, Unpaired
from checker.engine.values.value import Value, aligned
from checker.errors import Location, Message, Problem
from checker.spec.formulas.functions import reads_across_rows
from checker.spec.formulas.syntax import Name, Node, names_in
from checker.spec.model import Constraint, Entry

_OPENINGS = {
    "impossible": "This cannot be",
    "unlikely": CHECK_THE_INPUTS,
    "contradictory": "The inputs are at odds",
    "insufficient": "The data is too thin",
}
_REMEDY = "Check the values and their units."
_SIGNS = {"positive": (">", "above zero"), "non-negative": (">=", "zero or more")}
_MOST_PLACES = 6


@dataclass(frozen=True)
class Breach:
    """A constraint or a `sign` that does not hold in `rows`. `entry` is what states it."""

    entry: Entry
    kind: str
    cause: str
    remedy: str
    rows: Mask
    row_set: RowSet | None

    @property
    def message(self) -> Message:
        return Message(self.cause, remedy=self.remedy)


def breaches(constraints: Iterable[Constraint], scope: Scope) -> Iterator[Breach]:
    for constraint in constraints:
        # Columns of two tables say nothing of each other.
        with scope.reads.by(constraint), suppress(Unpaired):
            yield from list(_breach(constraint, scope))


def _breach(constraint: Constraint, scope: Scope) -> Iterator[Breach]:
    evaluate, applies = scope.evaluator(constraint), Value.single(1.0)
    if constraint.when:
        applies = Evaluator(scope, Selection(None, evaluate.selection.keys))(constraint.when.tree)
    if not (applies.data == 1).any():
        return
    tree = constraint.require.tree
    holds = within(evaluate(tree), evaluate.selection, summarises=reads_across_rows(tree))
    holds, applies = aligned([holds, applies])
    rows = (holds.data == 0) & holds.kept & ~holds.is_outside & (applies.data == 1)
    if not rows.any():
        return
    row_set, row = holds.row_set or applies.row_set, int(np.argmax(rows))
    values = {name: _on(scope.value(name), row_set) for name in _names_to_show(tree, scope)}
    shown = {n: amount(n, v, row, scope) for n, v in values.items() if v}
    where = in_rows(rows, row_set)
    if constraint.label:
        expected = Message(f"“{constraint.label.rstrip('.')}” does not hold{where}")
    else:
        subject, usual = labelled(constraint.name, scope), in_words(constraint.require.text, scope)
        expected = Message(subject, f" is beyond its usual range{where}, ", usual)
    cause = Message(_OPENINGS[constraint.otherwise], ": ", expected, with_values(shown, scope))
    remedy = constraint.remedy or _REMEDY
    yield Breach(constraint, constraint.otherwise, cause, remedy, rows, row_set)


def _names_to_show(tree: Node, scope: Scope) -> list[str]:
    """For a requirement that only names a condition, the values that the condition reads."""
    condition = scope.spec.quantities.get(tree.name) if isinstance(tree, Name) else None
    if condition and len(condition.cases) == 1:
        read = names_in(condition.cases[0].formula.tree)
        return [name for name in read if scope.spec.named[name].unit] or names_in(tree)
    return names_in(tree)


def _on(value: Value, row_set: RowSet | None) -> Value | None:
    """The value in those rows, if it has one to show for each of them."""
    is_scan = value.data.dtype == object and not isinstance(value.data[0], str)
    fits = not value.row_set or (row_set and row_set.index_into(value.row_set) is not None)
    return value.on(row_set) if fits and not (is_scan or value.is_absent) else None


def wrong_signs(scope: Scope) -> Iterator[Breach]:
    """Find the computed values that break their `sign`. Of a chain, only the first is named."""
    wrong: set[str] = set()
    for name in list(scope.computed):
        quantity, value = scope.spec.quantities[name], scope.value(name)
        if not (quantity.sign and quantity.unit) or value.is_absent:
            continue
        relation, words = _SIGNS[quantity.sign]
        holds = logic.compare(value, relation, Value.single(0.0))
        rows = (holds.data == 0) & value.kept & ~value.is_outside
        if rows.any() and wrong.isdisjoint(scope.reads.behind([quantity])):
            wrong.add(name)
            cause = (
                f"{labelled(name, scope)} must be {words}, but works out as "
                f"{amount(name, value, int(np.argmax(rows)), scope)}{in_rows(rows, value.row_set)}."
            )
            yield Breach(quantity, "impossible", cause, _REMEDY, rows, value.row_set)


def refusals(
    found: Iterable[Breach], scope: Scope, given: Mapping[str, InputData]
) -> Iterator[Problem]:
    """Turn each impossible breach into errors, at the places of the given values behind it."""
    for breach in (breach for breach in found if breach.kind == "impossible"):
        names = [name for name in scope.reads.behind([breach.entry]) if name in given]
        places = [(n, _place(breach, scope.given.values[n], given[n])) for n in names]
        (name, place), *others = places[:_MOST_PLACES] or [("", breach.entry.location)]
        yield Problem(breach.cause, breach.remedy, place, name or None)
        for other, its_place in others:
            yield Problem(f"{other} is given here.", "", its_place, other)


def _place(breach: Breach, value: Value, given: InputData) -> Location | None:
    is_same = value.row_set is not None and value.row_set is breach.row_set
    return given.places[int(np.argmax(breach.rows)) if is_same else 0]
