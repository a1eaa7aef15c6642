"""A value as the engine carries it: the numbers, and all that qualifies them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Literal

import numpy as np

from checker.engine.values import uncertainty
from checker.engine.values.arrays import Array, Index, Mask, any_row, every_row, spread, take_rows
from checker.engine.values.bounds import NO_BOUNDS, Bounds
from checker.engine.values.row_sets import RowSet, finest
from checker.engine.values.uncertainty import Components


@dataclass(frozen=True, order=True)
class Gap:
    """Why a value, or some of its rows, is not known. `name` is where the gap arose."""

    kind: Literal["missing", "blank", "bound", "undefined", "no-rows", "unmeasurable", "unmatched"]
    name: str = ""
    reason: str = ""


_NO_GAPS, _NO_NAMES = frozenset[Gap](), frozenset[str]()
_EXACT: Components = {}
_ALL_ROWS, _NO_ROWS = (np.broadcast_to(flag, 1) for flag in (True, False))  # These are read-only.
VAST = 1e150  # It stands for infinity, which a comparison would take for an undefined result.


# It is never changed, but a check makes thousands, and a frozen class takes thrice as long to make.
@dataclass(eq=False, slots=True)
class Value:
    """One number or a column of them, in SI units, with all that qualifies it.

    data        floats (1 and 0 for a condition), or objects for text and scans
    row_set     whose rows these are; None for a single value
    active      the rows that a `where` kept
    gaps        why some of `data` is unknown, that is NaN or None
    outside     for each quantity behind this one, the rows beyond its valid range
    components  its uncertainty, influence by influence
    unstated    the measured inputs behind it that state no uncertainty
    bulk        the size of the numbers that were added to make it, which limits its rounding
    bounds      the range of each unknown row that rests on a bound, such as <0.05 mm

    From these follow `unknown`, which marks the rows without a value, `is_known` if there is no
    such row, and `is_absent` if it is unknown as a whole, rather than in some rows.

    Every operation hands all of these on, so a blank cell is still known at the verdict:

    >>> blank = frozenset([Gap("blank", "dp")])
    >>> dp = Value(np.array([400.0, np.nan]), RowSet("runs", 2), gaps=blank)
    >>> root = calculated(np.sqrt(dp.data), [dp])
    >>> root.data, root.gaps == blank
    (array([20., nan]), True)
    """

    data: Array
    row_set: RowSet | None = None
    active: Mask | None = None
    gaps: frozenset[Gap] = frozenset()
    outside: Mapping[str, Mask] = field(default_factory=dict)
    components: Components = field(default_factory=dict)
    unstated: frozenset[str] = frozenset()
    bulk: Callable[[], Array] | None = None
    bounds: Bounds | None = None
    unknown: Mask = field(init=False, repr=False)
    is_known: bool = field(init=False, repr=False)
    is_absent: bool = field(init=False, repr=False)

    def __post_init__(self) -> None:
        if self.row_set and self.data.shape[-1] != self.row_set.size:
            self.data = spread(self.data, self.row_set.size)
        if self.data.dtype.kind == "O":
            self.unknown = np.equal(self.data, np.array(None))
        else:
            self.unknown = np.isnan(self.data)
        self.is_known = not any_row(self.unknown)
        self.is_absent = not (self.is_known or self.row_set) and every_row(self.void)

    @classmethod
    def single(cls, item: object) -> Value:
        return cls(np.array([item], dtype=float if isinstance(item, float) else object))

    @classmethod
    def lacking(cls, gaps: Iterable[Gap]) -> Value:
        return cls(np.array([np.nan]), gaps=frozenset(gaps))

    @property
    def kept(self) -> Mask:
        return _ALL_ROWS if self.active is None else self.active

    @property
    def is_not_given(self) -> bool:
        """Whether all of it is unknown, and an input that the job lacks is a reason."""
        return any(gap.kind == "missing" for gap in self.gaps) and every_row(self.unknown)

    @property
    def void(self) -> Mask:
        """The rows of which not even a range is known."""
        return self.unknown & ~self.bounds.rows if self.bounds else self.unknown

    @property
    def ends(self) -> tuple[Array, Array]:
        """The least and the greatest that each row may be. For a number, both are that number."""
        if not self.bounds:
            return self.data, self.data
        rows, least, greatest = self.bounds.rows, self.bounds.least, self.bounds.greatest
        return np.where(rows, least, self.data), np.where(rows, greatest, self.data)

    def at_end(self, *, greatest: bool) -> Value:
        """This value with each range replaced by one of its ends."""
        if not self.bounds:
            return self
        return replace(self, data=np.clip(self.ends[greatest], -VAST, VAST), bounds=None, bulk=None)

    def between(self, low: Array, high: Array) -> Value:
        """This value with a range in each unknown row for which both ends were found."""
        bounds = NO_BOUNDS.replaced(self.unknown, Bounds(low, high))
        return replace(self, bounds=bounds) if bounds.rows.any() else self

    @property
    def is_plain(self) -> bool:
        """Whether it is one known value, with no rows, gaps or range to hand on."""
        is_bare = not (self.row_set or self.gaps or self.outside) and self.active is None
        return is_bare and self.data.shape == (1,) and self.is_known

    @property
    def is_outside(self) -> Mask:
        return either(self.outside.values())

    @property
    def magnitude(self) -> Array:
        return self.bulk() if self.bulk else np.abs(self.data)

    def on(self, row_set: RowSet | None) -> Value:
        """This value with each group's row repeated for the rows of a finer set."""
        if row_set is None or self.row_set is None or row_set is self.row_set:
            return self
        index = row_set.index_into(self.row_set)
        assert index is not None
        return self.taken(index, row_set)

    def taken(self, index: Index, row_set: RowSet | None) -> Value:
        return replace(
            self,
            data=take_rows(self.data, index),
            row_set=row_set,
            active=None if self.active is None else take_rows(self.active, index),
            outside={name: take_rows(rows, index) for name, rows in self.outside.items()},
            components=uncertainty.take(self.components, index),
            bulk=(lambda: take_rows(self.magnitude, index)) if self.bulk else None,
            bounds=self.bounds and self.bounds.taken(index),
        )

    def without_uncertainty(self) -> Value:
        return replace(self, components={}) if self.components else self

    def blanked(self, rows: Mask, gaps: Iterable[Gap]) -> Value:
        """This value made unknown in `rows`, for the reasons given."""
        if not any_row(rows):
            return self
        data = np.where(rows, np.array(None) if self.data.dtype == object else np.nan, self.data)
        bounds = self.bounds and self.bounds.replaced(rows, None)
        return replace(self, data=data, gaps=self.gaps | frozenset(gaps), bounds=bounds)

    def settled(self) -> Value:
        """This value without its gaps, if no row that counts is unknown any longer."""
        if self.gaps and not any_row(self.unknown & self.kept):
            return replace(self, gaps=frozenset())
        return self


def is_for_bounds(gaps: Iterable[Gap]) -> bool:
    """Whether bounds are the only reason why something is unknown."""
    return {gap.kind for gap in gaps} == {"bound"}


def either(masks: Iterable[Mask]) -> Mask:
    """The rows that are set in any of the masks."""
    # numpy is ten times slower with one flag against a column than with two columns.
    telling = [mask for mask in masks if mask.shape != (1,) or mask[0]]
    return reduce(np.logical_or, telling) if telling else _NO_ROWS


def aligned(values: Sequence[Value]) -> list[Value]:
    """Bring the values onto one row set, so that they can be combined row by row."""
    row_sets = [value.row_set for value in values if value.row_set]
    if len(row_sets) < 2 or row_sets.count(row_sets[0]) == len(row_sets):
        return list(values)
    row_set = finest(row_sets)
    return [value.on(row_set) for value in values]


def derived(
    data: Array,
    operands: Sequence[Value],
    components: Components = _EXACT,
    bulk: Callable[[], Array] | None = None,
) -> Value:
    """A result worked out row by row from aligned operands, with what it inherits from them."""
    row_set, active = None, None
    outside: dict[str, Mask] = {}
    gaps, unstated = _NO_GAPS, _NO_NAMES
    for operand in operands:
        row_set = row_set or operand.row_set
        gaps, unstated = gaps | operand.gaps, unstated | operand.unstated
        if operand.active is not None:
            active = operand.active if active is None else active & operand.active
        for name, rows in operand.outside.items():
            outside[name] = outside[name] | rows if name in outside else rows
    return Value(data, row_set, active, gaps, outside, components, unstated, bulk)


def calculated(
    data: Array,
    operands: Sequence[Value],
    components: Components = _EXACT,
    bulk: Callable[[], Array] | None = None,
) -> Value:
    """Like `derived`, but unknown wherever an operand is, or where the result is not finite."""
    result, is_finite = derived(data, operands, components, bulk), np.isfinite(data)
    unknowns = [operand.unknown for operand in operands if not operand.is_known]
    if not unknowns and every_row(is_finite):
        return result.settled()
    if result.is_absent and data.shape == (1,) and {rows.shape for rows in unknowns} == {(1,)}:
        return result.settled()  # So ends every formula that reads an input which was not given.
    inherited = either(unknowns)
    undefined = ~(is_finite | inherited)
    reasons = [Gap("undefined")] if any_row(undefined & result.kept) else []
    return result.blanked(inherited | undefined, reasons).settled()


def merged(parts: Sequence[tuple[Mask, Value]], rest: Value) -> Value:
    """Each aligned part in its own rows, and `rest` in the rows that no part claims."""
    parts = [*parts, (~either(rows for rows, _ in parts), rest)]
    parts = [(rows, part) for rows, part in parts if any_row(rows)]
    is_text = any(part.data.dtype == object for _, part in parts)
    data, bounds = np.array([None if is_text else np.nan]), None
    for rows, part in parts:
        bounds = (bounds or NO_BOUNDS).replaced(rows, part.bounds) if part.bounds else bounds
        data = np.where(rows & ~part.unknown, part.data, data)
    shares = [
        replace(
            part,
            active=None if part.active is None else part.active | ~rows,
            gaps=part.gaps if any_row(part.unknown & rows) else frozenset(),
            outside={name: beyond & rows for name, beyond in part.outside.items()},
        )
        for rows, part in parts
    ]
    return replace(
        derived(data, shares),
        components=uncertainty.combine((rows * 1.0, part.components) for rows, part in parts),
        bulk=None if is_text else lambda: _merged_magnitude(parts),
        bounds=bounds,
    )


def _merged_magnitude(parts: Sequence[tuple[Mask, Value]]) -> Array:
    return sum((np.where(rows, part.magnitude, 0.0) for rows, part in parts), np.zeros(1))
