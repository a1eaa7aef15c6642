"""A quantity that the job declares and the spec can compute: which value stands, row by row."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from checker.engine.values.row_sets import Groups
from checker.engine.values.uncertainty import combine, standard
from checker.engine.values.value import Value, aligned, merged


def can_pair(first: Value, second: Value) -> bool:
    """Whether the two can be set side by side, row by row."""
    return not (first.row_set and second.row_set) or first.row_set.root is second.row_set.root


def filled(first: Value, second: Value) -> Value:
    """`first`, with what it lacks for want of data taken from `second`."""
    kinds = {gap.kind for gap in first.gaps}
    if first.row_set is None and "missing" in kinds:
        # With a number in the bound's place, the data would still be lacking.
        kinds.discard("bound")
    has_no_answer = not kinds.isdisjoint({"undefined", "unmatched", "bound"})
    if has_no_answer or not (first.unknown & first.kept).any():
        return first
    if first.unknown.all() and first.active is None:
        return second if not second.is_absent else first
    if not can_pair(first, second):
        return first
    first, second = aligned([first, second])
    both = merged([(first.unknown & first.kept & ~second.void, second)], first)
    return replace(both, row_set=first.row_set or second.row_set).settled()


def computed_first(computed: Value, declared: Value) -> Value:
    """The computed value, with the declared one where data is missing.

    A run's own result may stand in for that run's blank readings. A summary may not: one blank
    would then hide all the other readings.
    """
    rows = computed.row_set
    is_same_run = rows is not None and rows is declared.row_set and not isinstance(rows, Groups)
    if any(gap.kind == "blank" for gap in computed.gaps) and not is_same_run:
        return computed
    return filled(computed, declared)


def at_least_as_uncertain(value: Value, declared: Value) -> Value:
    """Widen a computed value's uncertainty to at least that of the declared value.

    Working a value out again does not make it surer than its laboratory says that it is. The
    shortfall is added in quadrature, as a share of the declared value's components.
    """
    if value is declared or value.is_absent or not can_pair(value, declared):
        return value
    if declared.row_set and not value.row_set:
        return value
    declared = declared.on(value.row_set)
    stated, own = standard(declared.components), standard(value.components)
    share = np.sqrt(np.clip(1 - np.nan_to_num(own / stated, nan=1.0) ** 2, 0, 1))
    components = combine([(np.ones(1), value.components), (share, declared.components)])
    return replace(value, components=components, unstated=frozenset())
