"""Functions that read across rows, within a `where` and a `by`."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from checker.engine.evaluation import extremes
from checker.engine.values import uncertainty
from checker.engine.values.arrays import Array, Index, Mask, spread
from checker.engine.values.row_sets import Groups, RowSet, finest
from checker.engine.values.uncertainty import Components, ErrorTerm
from checker.engine.values.value import Gap, Value, aligned, calculated, derived, either

# To carry random errors through a running sum, each row is set against every other.
_MOST_ROWS_WITH_RANDOM_ERRORS = 2000


@dataclass(frozen=True)
class Selection:
    """The rows that a `where` keeps, and the keys of the groups that a `by` makes."""

    where: Value | None = None
    keys: Mapping[str, Value] = field(default_factory=dict)


def restrict(value: Value, where: Value | None) -> Value:
    """`value` without the rows that `where` rejects, and unknown where it cannot tell."""
    if where is None:
        return value
    value, where = aligned([value, where])
    active = value.kept & where.kept & (where.data != 0)
    outside = {
        name: rows & active for name, rows in derived(active, [value, where]).outside.items()
    }
    result = replace(value, row_set=value.row_set or where.row_set, active=active, outside=outside)
    return result.blanked(where.unknown, where.gaps).blanked(~active, ()).settled()


class _Grouping:
    """A value's rows, sorted into the groups of a selection."""

    def __init__(self, value: Value, selection: Selection) -> None:
        value = restrict(value, selection.where)
        self.target = _groups(value.row_set, selection.keys)
        base = value.row_set
        if self.target and (base is None or base.index_into(self.target) is None):
            base = self.target.root
        self.value = replace(value.on(base), row_set=base)
        self.rows = base.size if base else 1
        member = base.index_into(self.target) if base and self.target else None
        self.member: Index = np.zeros(self.rows, np.intp) if member is None else member
        self.size = self.target.size if self.target else 1
        self.kept = spread(self.value.kept, self.rows)
        self.keys = selection.keys

    @cached_property
    def _sorting(self) -> tuple[Index | slice, Index]:
        """The rows in the order of their groups, and where each group starts."""
        if self.size == 1:
            return slice(None), np.zeros(1, np.intp)
        order = np.argsort(self.member, kind="stable")
        return order, np.searchsorted(self.member[order], np.arange(self.size))

    def reduce(self, function: np.ufunc, data: Array, neutral: float | bool) -> Array:
        order, starts = self._sorting
        return np.asarray(
            function.reduceat(np.where(self.kept, data, neutral)[..., order], starts, axis=-1)
        )

    def any(self, rows: Mask) -> Mask:
        return self.reduce(np.logical_or, rows, False)

    def result(self, data: Array) -> Value:
        """One row for each group, unknown where any row that counts is, or its key."""
        value = self.value
        outside = {name: self.any(rows) for name, rows in value.outside.items()}
        result = Value(data, self.target, outside=outside, unstated=value.unstated)
        keyless = np.array([any(key.unknown.any() for key in self.keys.values())])
        return result.blanked(self.any(value.unknown), value.gaps).blanked(
            keyless, [gap for key in self.keys.values() for gap in key.gaps]
        )


def _groups(row_set: RowSet | None, keys: Mapping[str, Value]) -> Groups | None:
    base = finest([row_set, *(key.row_set for key in keys.values())])
    if not keys or base is None or any(key.is_absent for key in keys.values()):
        return None
    root = base.root
    columns = {name: key.on(root) for name, key in keys.items()}
    labels = {name: first_trial(spread(key.data, root.size)) for name, key in columns.items()}
    blank = spread(either(key.unknown for key in columns.values()), root.size)
    return root.grouped(labels, first_trial(blank))


def count(value: Value, selection: Selection, *, is_condition: bool) -> Value:
    """The number of rows, or of those in which a condition holds. It is exact."""
    grouping = _Grouping(value.at_end(greatest=True).settled(), selection)  # A bound counts too.
    ones = grouping.value.data if is_condition else np.ones(1)
    return replace(grouping.result(grouping.reduce(np.add, ones, 0.0)), unstated=frozenset())


def reduce_rows(function: str, value: Value, selection: Selection) -> Value:
    """The `sum`, `min` or `max` in each group."""
    grouping = _Grouping(value, selection)
    value = grouping.value
    step, neutral = {
        "sum": (np.add, 0.0),
        "min": (np.minimum, np.inf),
        "max": (np.maximum, -np.inf),
    }[function]
    data = grouping.reduce(step, value.data, neutral)
    result = grouping.result(data).blanked(~grouping.any(np.ones(1, bool)), [Gap("no-rows")])
    if value.bounds and function != "sum":  # A bound is never summed, and so never averaged.
        is_void = result.unknown & ~grouping.any(value.bounds.rows)
        low, high = (
            np.where(is_void, np.nan, grouping.reduce(step, e, neutral)) for e in value.ends
        )
        return extremes.among_bounds(result, low, high, [value])
    if value.components:
        counted = grouping.kept if function == "sum" else _extreme_rows(grouping, data, function)
        components = uncertainty.sum_groups(
            value.components, counted, grouping.member, grouping.size
        )
        result = replace(result, components=components)
        if function != "sum":
            furthest = grouping.reduce(np.fmax, extremes.reach(function, value), -np.inf)
            result = extremes.widened(function, result, [value], furthest)
    gather = np.add if function == "sum" else np.maximum
    return replace(result, bulk=lambda: grouping.reduce(gather, value.magnitude, 0.0))


def _extreme_rows(grouping: _Grouping, extreme: Array, function: str) -> Mask:
    """Mark the one row of each group that holds its extreme.

    Among equals max takes the last row and min the first, so that max − min keeps its uncertainty.
    """
    rank = np.arange(grouping.rows) * (1.0 if function == "max" else -1.0)
    rank = np.where(grouping.value.data == extreme[grouping.member], rank, -np.inf)
    best = grouping.reduce(np.maximum, rank, -np.inf)
    return np.asarray(grouping.kept & np.isfinite(rank) & (rank == best[grouping.member]))


def following(value: Value, order: Value, selection: Selection, *, backwards: bool) -> Value:
    """`value` in the next row by rising `order`. The last row is followed by the first."""
    value, order = aligned([value, order])
    grouping = _Grouping(derived(value.data + order.data, [value, order]), selection)
    row_set = grouping.value.row_set
    if row_set is None:
        return grouping.value if grouping.value.is_absent else value
    value, order = value.on(row_set), order.on(row_set)
    kept = np.flatnonzero(first_trial(grouping.kept))
    ranks = [first_trial(spread(v.data, row_set.size))[kept] for v in (value, order)]
    rows = kept[np.lexsort((*ranks, grouping.member[kept]))]
    groups = grouping.member[rows]
    after = np.arange(1, len(rows) + 1)
    is_last = after == np.searchsorted(groups, groups, side="right")
    index = np.arange(row_set.size)
    index[rows] = rows[np.where(is_last, np.searchsorted(groups, groups), after)]
    if backwards:
        index = np.argsort(index)
    sound = grouping.result(np.zeros(grouping.size)).on(row_set)
    result = replace(value.taken(index, row_set), active=grouping.kept)
    return result.blanked(sound.unknown | ~grouping.kept, sound.gaps)


def running_sum(value: Value, order: Value, selection: Selection) -> Value:
    """In each row, the sum over the rows of its group whose `order` is no greater than its own."""
    value, order = aligned([value, order])
    grouping = _Grouping(derived(value.data + order.data, [value, order]), selection)
    row_set = grouping.value.row_set
    if row_set is None:
        return grouping.value if grouping.value.is_absent else value
    value, size = value.on(row_set), row_set.size
    kept, member = first_trial(grouping.kept), grouping.member
    rank = first_trial(spread(order.on(row_set).data, size))
    rows = np.lexsort((rank, member))
    is_new_group = np.diff(member[rows]) != 0
    # Rows of equal order all get the sum up to the last of them.
    ends = np.flatnonzero(np.append(is_new_group | (np.diff(rank[rows]) != 0), True))
    last = ends[np.searchsorted(ends, np.argsort(rows))]

    def accumulated(column: Array) -> Array:
        counted = np.where(kept & ~np.isnan(rank + value.data), column, 0.0)[..., rows]
        groups = np.split(counted, np.flatnonzero(is_new_group) + 1, axis=-1)
        return np.concatenate([np.cumsum(group, axis=-1) for group in groups], axis=-1)[..., last]

    components = {t: accumulated(w) for t, w in value.components.items() if t.index is None}
    if random := {t: w for t, w in value.components.items() if t.index is not None}:
        components |= _running_errors(random, kept, member, rank)
    sound = grouping.result(np.zeros(grouping.size)).on(row_set)
    data = accumulated(value.data)
    result = replace(sound, data=data, row_set=row_set, active=grouping.kept, components=components)
    return result.blanked(sound.unknown | ~grouping.kept, sound.gaps)


def row_number(column: Value, selection: Selection) -> Value:
    """Each row's place in its group, counting from 1 in the order in which the job gives them."""
    if column.row_set is None:
        return column if column.is_absent else Value.single(1.0)
    places = np.arange(column.row_set.size, dtype=float)
    ones, order = (Value(data, column.row_set) for data in (np.ones_like(places), places))
    return running_sum(replace(ones, active=column.active), order, selection)


def _running_errors(random: Components, kept: Mask, member: Index, rank: Array) -> Components:
    """The running sum of errors that differ from row to row; unknown in too long a table."""
    size = len(member)
    if size > _MOST_ROWS_WITH_RANDOM_ERRORS:
        influences = dict.fromkeys(term.influence for term in random)
        return {ErrorTerm(one, np.zeros(1, np.intp)): np.full(size, np.nan) for one in influences}
    sums, rows = np.nonzero(kept & (member == member[:, None]) & (rank <= rank[:, None]))
    parts = uncertainty.take(random, rows)
    return uncertainty.sum_groups(parts, np.ones(len(rows), bool), sums, size)


def repeated(columns: Sequence[Value], selection: Selection) -> Value:
    """Whether an earlier row of its group holds the same in all of these columns."""
    columns = aligned(columns)
    grouping = _Grouping(calculated(np.zeros(1), columns), selection)
    base, size = grouping.value, grouping.rows
    cells = (first_trial(spread(c.on(base.row_set).data, size)).tolist() for c in columns)
    keys = zip(grouping.member.tolist(), first_trial(grouping.kept).tolist(), *cells, strict=True)
    first: dict[object, int] = {}
    again = np.array([first.setdefault(key, row) != row for row, key in enumerate(keys)])
    return replace(base, data=np.where(base.unknown, np.nan, again), unstated=frozenset())


def first_trial(array: Array) -> Array:
    """The array's first row of values, without any axes of Monte Carlo trials."""
    return np.asarray(array.reshape(-1, array.shape[-1])[0])
