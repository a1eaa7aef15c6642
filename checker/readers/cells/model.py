"""What the readers are asked for and what they return. Numbers come back in SI and radians."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.errors import Location
from checker.files import File
from checker.readers.vocabulary import fold, has
from checker.units import VOLUME_FLOW, Dimension, Unit

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Layout:
    """The `headings` that a saved set of choices was made from.

    If it `is_complete`, a column that it does not assign is not read.
    """

    name: str
    headings: tuple[str, ...]
    is_complete: bool = False


@dataclass(frozen=True)
class ReadOptions:
    """What a job or a command says about one file.

    `columns` maps a spec's name to the file's heading or column number, or to None to leave it
    unread. `unit` serves a single picked column, or all the coordinates of a point list.
    `density` is the gas's at the conditions that a standard volume refers to, and
    `coverage_factor` that of a column of uncertainties which states none. `description` is the
    .dfd that goes with a .dfx. If the job `states_reference` conditions for a spec's own standard
    volume, that may be in a unit such as scfm.

    `header` and `range` say where the table is, as in `3-4` and `B5:F12`. `skip` gives a reason
    for each run that is left out, and `keep` lists runs that count whatever stands beside them.
    `ignore` lists columns that do not matter. A `layout` says which headings the file must have.
    """

    encoding: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    pick: str | None = None
    unit: str | None = None
    columns: Mapping[str, str | None] = field(default_factory=dict)
    units: Mapping[str, str] = field(default_factory=dict)
    atmosphere: float | None = None
    density: float | None = None
    states_reference: bool = False
    coverage_factor: float | None = None
    description: File | None = None
    header: str | None = None
    range: tuple[str, ...] = ()
    skip: Mapping[str, str] = field(default_factory=dict)
    keep: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()
    layout: Layout | None = None

    @classmethod
    def of(cls, keys: Mapping[str, Any]) -> ReadOptions:
        """The options from a job's keys, in which a list of one item may be just that item."""
        lists = {key: keys[key] for key in ("range", "keep", "ignore") if key in keys}
        lists = {key: tuple(v) if isinstance(v, list) else (v,) for key, v in lists.items()}
        return cls(**{**keys, **lists})

    @property
    def infers_no_column(self) -> bool:
        return self.layout is not None and self.layout.is_complete

    @property
    def states_rows(self) -> bool:
        return bool(self.header or self.range or self.skip or self.keep)


@dataclass(frozen=True)
class Wanted:
    """A name that a table may supply; `unit` is None for text.

    `own` is false for the spec's other inputs and quantities, which a table may declare too.
    Those match only by their exact name or an alias, and only headings that no own column took.
    `in_headings` marks a text column whose values a wide table has in its headings, as in `dp A`.
    A name that `is_sought` is read from a heading that has other words too, such as `dp, cell 2`,
    and any column of its dimension may be its rival. The words of its `label` count as understood.
    """

    name: str
    unit: Unit | None
    aliases: tuple[str, ...] = ()
    own: bool = True
    in_headings: bool = False
    fallback_aliases: tuple[str, ...] = ()
    is_sought: bool = False
    label: str = ""

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, *self.aliases)

    @property
    def dimension(self) -> Dimension | None:
        return self.unit.dimension if self.unit else None

    @cached_property
    def folded_names(self) -> frozenset[str]:
        return frozenset(map(fold, self.names))

    def is_called(self, text: str) -> bool:
        return fold(text) in self.folded_names

    @cached_property
    def is_standard_volume(self) -> bool:
        """Whether it is a volume flow at conditions that the spec defines, as `V_std` is."""
        return self.dimension == VOLUME_FLOW and any(has(name, "standard") for name in self.names)


@dataclass(frozen=True)
class Column:
    """One column. A blank cell is NaN, or None in text. `u` is the file's own, standard, in SI.

    `steps` works out the size of each value's last written digit, which few checks ask for.
    `relations` has the `<` or the like of each row whose value is only a bound, counted from 0.
    """

    heading: str
    unit: str
    values: Floats | NDArray[np.object_]
    places: Sequence[Location]
    u: Floats | None = None
    steps: Callable[[], Floats] | None = None
    relations: Mapping[int, str] = field(default_factory=dict)


@dataclass(frozen=True)
class LeftOut:
    """Lines, `first` to `last`, that were not read as data."""

    first: int
    last: int
    reason: str


@dataclass(frozen=True)
class Skipped:
    """A run that the job leaves out: where it stands, its cells as written, and the reason."""

    place: str
    text: str
    reason: str


@dataclass(frozen=True)
class UnreadColumn:
    """A column of measured numbers that was not read, and that the job does not `ignore`.

    `shown` names it with its first values. `answers_to` are the names that its heading plainly has.
    It `bears_on` those that could be worked out from it, as a humidity can from a dew point.
    """

    key: str
    shown: str
    unit: Unit | None
    answers_to: tuple[str, ...] = ()
    bears_on: tuple[str, ...] = ()


@dataclass(frozen=True)
class Statement:
    """What a file says of its whole table, in a title line or in a column that never changes.

    `about` is `serial`, `fluid` or the `reference` conditions of its volumes, where the label says
    so. It is otherwise empty. A column that does change makes a statement `of_some_rows` for each
    of its values, and so does a title that is given again among the runs.

    It `may_be_anothers` if it could be of an instrument, or only number the rows. It `is_ignored`
    if the job has listed its line as a note that never matters.
    """

    label: str
    value: str
    place: Location
    about: str = ""
    of_some_rows: bool = False
    may_be_anothers: bool = False
    is_ignored: bool = False

    @property
    def is_number(self) -> bool:
        """Whether the value starts with a number, as a size does."""
        return self.value.lstrip("(.")[:1].isdecimal()


@dataclass(frozen=True)
class Reading:
    """How a file was understood, for the report. `warnings` belong on its first page.

    `headings` are all of the table's, and `choices` is the job's `columns` that would read it so.
    A table that `is_turned` has its runs in columns. `coverage_factor` is the greatest that the
    file states, in a line or a column. `other_text` has the titles and notes, each after its place.
    """

    format: str
    encoding: str | None = None
    notes: tuple[str, ...] = ()
    left_out: tuple[LeftOut, ...] = ()
    unused_columns: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    unread: tuple[UnreadColumn, ...] = ()
    statements: tuple[Statement, ...] = ()
    coverage_factor: float | None = None
    headings: tuple[str, ...] = ()
    choices: Mapping[str, str | None] = field(default_factory=dict)
    is_turned: bool = False
    other_text: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Table:
    """Columns of equal length by the spec's names, and the line on which each row stands.

    `singles` have one value each, which the file states for the whole table.
    """

    columns: Mapping[str, Column]
    places: Sequence[Location]
    reading: Reading
    singles: Mapping[str, Column] = field(default_factory=dict)


@dataclass(frozen=True)
class Points:
    """An n × 3 array. `probe_diameter` is None unless the file states it, 0 if compensated.

    `normals` are per point; `direction` is the feature's own axis or plane normal. `side` is
    `inner` or `outer` where the file says whether the feature is a bore. A `contour` is one
    meridian about the z axis, with the radius as x and with y = 0. `uncompensated` is true
    if the file says that the points are a ball's centres.
    """

    xyz: Floats
    reading: Reading
    probe_diameter: float | None = None
    normals: Floats | None = None
    direction: Floats | None = None
    side: str | None = None
    contour: bool = False
    uncompensated: bool = False


@dataclass(frozen=True, eq=False)
class Trace:
    """Heights along a line, or radial readings against angle when `closed`.

    If the instrument has `filtered` the waviness out, `cutoff` is the one it states.
    """

    position: Floats
    height: Floats
    closed: bool
    reading: Reading
    filtered: bool = False
    cutoff: float | None = None
