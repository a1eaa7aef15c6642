"""A row set says whose rows a column has, so that unrelated tables are never mixed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.engine.values.arrays import Array, Index, Mask
from checker.errors import InputError, Location, Problem


class Unpaired(InputError):
    """A formula joins columns that do not share their rows."""


@dataclass(eq=False)
class RowSet:
    """The rows of a table, a list or a measurement."""

    name: str
    size: int
    places: Sequence[Location] = ()
    _groupings: dict[frozenset[str], Groups] = field(default_factory=dict, repr=False)

    @property
    def root(self) -> RowSet:
        return self

    def index_into(self, other: RowSet) -> Index | None:
        """For each row here, the row of `other` that it belongs to, if there is one."""
        if other is self:
            return np.arange(self.size)
        return other.member if isinstance(other, Groups) and other.table is self else None

    def grouped(self, keys: Mapping[str, Array], blank: Mask) -> Groups:
        """One row for each combination of the keys, in order of first appearance."""
        if frozenset(keys) not in self._groupings:
            numbers: dict[object, int] = {}
            labels = zip(*(column.tolist() for column in keys.values()), strict=True)
            marked = (None if gap else label for label, gap in zip(labels, blank, strict=True))
            member = np.array([numbers.setdefault(label, len(numbers)) for label in marked])
            first = np.unique(member, return_index=True)[1]
            self._groupings[frozenset(keys)] = Groups(
                f"{self.name} by {', '.join(keys)}",
                len(first),
                table=self,
                member=member,
                first=first,
                keys={name: column[first] for name, column in keys.items()},
            )
        return self._groupings[frozenset(keys)]


@dataclass(eq=False, kw_only=True)
class Groups(RowSet):
    """The groups that a `by` makes of a table's rows.

    `member` gives each table row's group, and `first` each group's first row.
    """

    table: RowSet
    member: Index
    first: Index
    keys: Mapping[str, Array]

    @property
    def root(self) -> RowSet:
        return self.table

    def index_into(self, other: RowSet) -> Index | None:
        is_coarser = isinstance(other, Groups) and set(other.keys) <= set(self.keys)
        rows = self.table.index_into(other) if is_coarser else None
        return None if rows is None else rows[self.first]


def finest(row_sets: Iterable[RowSet | None]) -> RowSet | None:
    """The row set on which values of all these can meet."""
    distinct = list(dict.fromkeys(row_set for row_set in row_sets if row_set))
    if len(distinct) < 2:
        return distinct[0] if distinct else None
    roots = list(dict.fromkeys(row_set.root for row_set in distinct))
    if len(roots) > 1:
        first, second = roots[:2]
        problem = Problem(
            f"The {first.size} rows of {first.name} cannot be paired with the "
            f"{second.size} rows of {second.name}.",
            "Put these columns in one table, or give one of them as a single value.",
            first.places[0] if first.places else None,
            first.name,
        )
        raise Unpaired.of([problem])
    covering = (f for f in distinct if all(f.index_into(o) is not None for o in distinct))
    return next(covering, roots[0])
