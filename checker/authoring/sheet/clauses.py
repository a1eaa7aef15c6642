"""Sorts a spec's criteria and equations into the clauses of the documents that it cites."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from checker.spec.dependencies import uses
from checker.spec.model import Criterion, Quantity, Source, Spec


@dataclass(frozen=True)
class Clause:
    """A clause's equations and criteria. An equation comes before those that it rests on."""

    number: str
    equations: list[Quantity] = field(default_factory=list)
    criteria: list[Criterion] = field(default_factory=list)


def clauses_of(spec: Spec, quantities: Iterable[Quantity]) -> dict[str, list[Clause]]:
    """The clauses of each document in their order, the document with most criteria first.

    Left out are checks on the data, the spec's own steps, and equations from works that set no
    limit here. They belong in the appendix.
    """
    criteria = [(c, c.source) for c in spec.criteria.values() if c.source and not c.data_check]
    cited = [(q, source) for q in quantities if (source := _source_of(q))]
    own = (source for quantity, source in cited if quantity.spec == spec.id)
    counts = Counter(source.ref for _, source in criteria) or Counter(source.ref for source in own)
    documents: dict[str, dict[str, Clause]] = {ref: {} for ref, _ in counts.most_common()}

    def clause(source: Source) -> Clause:
        return documents[source.ref].setdefault(source.clause, Clause(source.clause))

    for criterion, source in criteria:
        clause(source).criteria.append(criterion)
    for quantity, source in _from_the_top(cited):
        if source.ref in documents:
            clause(source).equations.append(quantity)
    return {ref: [own[n] for n in sorted(own, key=clause_order)] for ref, own in documents.items()}


def _from_the_top(cited: list[tuple[Quantity, Source]]) -> Iterator[tuple[Quantity, Source]]:
    """Each equation, followed by those of its clause that it reads, in the order that it does.

    `cited` is in the order of evaluation.
    """
    waiting = {quantity.name: (quantity, source) for quantity, source in cited}

    def with_parts(name: str) -> Iterator[tuple[Quantity, Source]]:
        quantity, source = waiting.pop(name)
        yield quantity, source
        for used, _ in uses(quantity):
            if used in waiting and waiting[used][1].clause == source.clause:
                yield from with_parts(used)

    groups = [list(with_parts(name)) for name in reversed(list(waiting)) if name in waiting]
    return (pair for group in reversed(groups) for pair in group)


def _source_of(quantity: Quantity) -> Source | None:
    """Where a document gives this equation, unless it is the spec's own."""
    sources = (
        source for source in (quantity.source, *(c.source for c in quantity.cases)) if source
    )
    return next((s for s in sources if s.basis != "house" and not quantity.internal), None)


def clause_order(clause: str) -> tuple[int, str, list[tuple[int, str]]]:
    """Numbered clauses first, by their numbers; then annexes, equations and tables; then the rest.

    >>> sorted(["table 2", "", "7.10", "annex A", "section 7.2", "6.1.2"], key=clause_order)
    ['6.1.2', 'section 7.2', '7.10', 'annex A', 'table 2', '']
    """
    text = re.sub(r"^(?:§|(?:section|clause|paragraph)s?\b)\s*", "", clause.lower())
    parts = [(int(p), "") if p.isdecimal() else (0, p) for p in re.findall(r"\d+|[^\W\d]+", text)]
    if not parts:
        return 2, "", []
    if text[0].isdecimal():
        return 0, "", parts
    return 1, parts[0][1][:5], parts[1:]  # "equation" and "equations" go together.
