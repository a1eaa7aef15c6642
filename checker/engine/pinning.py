"""Finds the limits of a spec that could be wrong without any of its examples noticing."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from itertools import pairwise

import numpy as np

from checker.confirming.texts import formulas_of, with_formulas
from checker.engine.examples import Claim, Outcome
from checker.errors import InputError, Problem
from checker.spec.dependencies import behind
from checker.spec.formulas.syntax import (
    Arithmetic,
    Branch,
    Call,
    Comparison,
    Formula,
    Name,
    Node,
    Number,
    names_in,
    ungrouped,
    unparse,
)
from checker.spec.model import Criterion, Named, Quantity, Spec

# The share of itself by which a limit is moved. A limit on a count is moved by one.
MOVE = 0.01


@dataclass(frozen=True)
class Limit:
    """A number in the formula that `entry` has under `heading`, and how far it is moved."""

    entry: Criterion | Quantity
    heading: str
    number: Number
    step: float


def unpinned(spec: Spec, outcomes: Sequence[Outcome]) -> Iterator[Problem]:
    """A warning for each of the spec's own limits that its examples do not hold in place.

    Each limit is raised and then lowered, and the claims that rest on it are tried again until
    one of them no longer holds.
    """
    claims = [claim for outcome in outcomes for claim in outcome.claims]
    rests_on = cache(lambda entry: _rests_on(entry, spec))
    last = 0
    for limit in limits_of(spec):
        witnesses = [at for at, claim in enumerate(claims) if limit.entry in rests_on(claim.entry)]
        free = []
        for way, by in (("raised", limit.step), ("lowered", -limit.step)):
            # Examples mostly follow the limits' order, so the next to notice is near the last.
            witnesses.sort(key=lambda at: (not claims[at].is_at_limit, abs(at - last)))
            moved = _moved(spec, limit, by)
            noticing = next((at for at in witnesses if _notices(claims[at], moved)), None)
            if noticing is None:
                free.append(way)
            else:
                last = noticing
        if free:
            formula = formulas_of(limit.entry)[limit.heading]
            yield Problem(
                f"{unparse(limit.number)} in {limit.entry.name} is not pinned: it can be "
                f"{' or '.join(free)} and every example still holds.",
                "Add the range that the standard accepts to an example's `limits`.",
                formula.place_of(limit.number),
            )


def limits_of(spec: Spec) -> Iterator[Limit]:
    """The numbers that decide a verdict and are written in the spec's own file.

    They stand in a criterion that is not advice, or in the limits, constants and named conditions
    that it reads.
    """
    entries: list[Criterion | Quantity] = [c for c in spec.criteria.values() if c.level != "advice"]
    for entry in entries:
        for heading, formula in formulas_of(entry).items():
            if heading == "uncertainty" or _chooses_nothing(entry, formula):
                continue
            read = filter(None, map(spec.quantities.get, names_in(formula.tree)))
            entries += [one for one in read if one not in entries and _is_limit(one, spec)]
            if entry.spec == spec.id:
                yield from (Limit(entry, heading, *found) for found in _numbers(formula.tree, spec))


def _chooses_nothing(entry: Criterion | Quantity, formula: Formula) -> bool:
    """Whether it is the condition between two cases that differ only in what they assume."""
    pairs = pairwise(entry.cases if isinstance(entry, Quantity) else ())
    return any(case.when is formula and case.formula == after.formula for case, after in pairs)


def _is_limit(quantity: Quantity, spec: Spec) -> bool:
    """Whether a quantity is marked as a limit, is a condition, or reads no input but choices."""
    if quantity.is_limit or quantity.type == "truth":
        return True
    inputs = filter(None, map(spec.inputs.get, behind(spec.quantities, [quantity.name])))
    return all(entry.choices for entry in inputs)


def _numbers(node: Node, spec: Spec) -> Iterator[tuple[Number, float]]:
    """Each number with its step, but for zero, pi and exponents, which are no limits."""
    match node:
        case Number(value, text):
            if value and text != "pi":
                yield node, MOVE * value
        case Arithmetic((base, _), "^"):
            yield from _numbers(base, spec)
        case Comparison(sides) if any(_is_count(side, spec) for side in sides):
            for side in sides:
                found = _numbers(side, spec)
                yield from ((number, 1.0 if number is side else step) for number, step in found)
        case Comparison() | Call(function="if") if not names_in(node):
            pass  # Such as `1 < 0` for false, and the empty cell of a table.
        case _:
            for child in node.children:
                yield from _numbers(child, spec)


def _is_count(node: Node, spec: Spec) -> bool:
    node = ungrouped(node)
    if isinstance(node, Name):
        return spec.named[node.name].type == "count"
    return isinstance(node, Call) and node.function in ("count", "running_count")


def _rests_on(entry: Criterion | Named, spec: Spec) -> set[Criterion | Named]:
    names = behind(spec.quantities, entry.names if isinstance(entry, Criterion) else [entry.name])
    return {entry, *(spec.quantities[name] for name in names if name in spec.quantities)}


@np.errstate(all="ignore")
def _notices(claim: Claim, moved: Spec) -> bool:
    """Whether the claim no longer holds in the spec with a moved limit."""
    try:
        return bool(claim.faults(moved))
    except InputError:
        return True


def _moved(spec: Spec, limit: Limit, by: float) -> Spec:
    """The spec with the limit moved `by` so much."""
    formula = formulas_of(limit.entry)[limit.heading]
    tree = _exchanged(
        formula.tree, limit.number, replace(limit.number, value=limit.number.value + by)
    )
    new = {limit.heading: replace(formula, tree=tree)}
    if isinstance(entry := limit.entry, Criterion):
        return replace(spec, criteria={**spec.criteria, entry.name: with_formulas(entry, new)})
    return replace(spec, quantities={**spec.quantities, entry.name: with_formulas(entry, new)})


def _exchanged(node: Node, old: Node, new: Node) -> Node:
    if isinstance(node, Branch):
        return replace(node, operands=tuple(_exchanged(part, old, new) for part in node.operands))
    return new if node is old else node
