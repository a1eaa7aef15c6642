"""Which side of a comparison is tested, and which quantities are nothing but limits."""

from __future__ import annotations

from collections.abc import Iterator

from checker.spec.dependencies import behind
from checker.spec.formulas.syntax import (
    Arithmetic,
    Comparison,
    Name,
    Node,
    names_in,
    ungrouped,
    walk,
)
from checker.spec.model import Quantity, Spec


def looks_like_limit(node: Node) -> bool:
    """Whether a side is a number, or a number times something, as 0.001 * d."""
    node = ungrouped(node)
    is_multiple = isinstance(node, Arithmetic) and node.operator == "*"
    return not names_in(node) or (is_multiple and not names_in(node.children[0]))


def limits_in(spec: Spec) -> set[str]:
    """The quantities marked `limit`, and those that stand alone as a limit and are never tested."""
    tested: list[str] = []
    bare: set[str] = set()
    for comparison in _comparisons(spec):
        sides = comparison.operands
        is_second = len(sides) > 2 or (
            looks_like_limit(sides[0]) and not looks_like_limit(sides[1])
        )
        tested += names_in(sides[is_second])
        bare |= {side.name for side in map(ungrouped, sides) if isinstance(side, Name)}
    bare -= behind(spec.quantities, tested)
    return {
        name
        for name, quantity in spec.quantities.items()
        if quantity.is_limit or (quantity.is_limit is None and name in bare and _is_fixed(quantity))
    }


def _comparisons(spec: Spec) -> Iterator[Comparison]:
    """Those of the requirements, and of the named conditions that they read."""
    trees = [criterion.require.tree for criterion in spec.criteria.values()]
    for tree in trees:
        yield from (node for node in walk(tree) if isinstance(node, Comparison))
        for name in names_in(tree):
            cases = spec.quantities[name].cases if name in spec.quantities else ()
            found = (ungrouped(case.formula.tree) for case in cases)
            trees += [t for t in found if isinstance(t, Comparison) and t not in trees]


def _is_fixed(quantity: Quantity) -> bool:
    """Whether the spec fixes it, rather than measuring it or inviting the job's own value."""
    calls = (call for formula in quantity.formulas() for call in formula.tree.calls)
    invites = any(c.function == "declared" and quantity.name in names_in(c) for c in calls)
    return not (quantity.prefer_declared or quantity.measure or quantity.is_statistic or invites)
