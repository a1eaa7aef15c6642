"""What a spec's author writes: inputs, quantities, criteria, constraints, plots and examples."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.errors import Location
from checker.spec.formulas.functions import reads_across_rows
from checker.spec.formulas.syntax import Formula, names_in
from checker.spec.ranges import AcceptedRange
from checker.units import Unit

PARTS = ("geometry", "installation", "calibration")
SUREST_FIRST = ("text", "confirmed", "secondary", "house", "unconfirmed")


@dataclass(frozen=True)
class Source:
    """Where a limit or an equation comes from, and how far it can be trusted."""

    ref: str
    clause: str = ""
    basis: str = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class Entry:
    """`spec` is the id of the spec that wrote the entry.

    `replaces` is its author's word on whether it takes the place of an included one of its name.
    """

    name: str
    label: str
    spec: str
    location: Location | None = None
    note: str = ""
    source: Source | None = None
    replaces: bool | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class RetiredConstraint(Entry):
    """A released constraint that its built-in spec no longer writes. It can still be withdrawn."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Named(Entry):
    """An input or a quantity: anything that a job may give a value.

    `type` is number, count, text, truth, points or trace; only the first two have a `unit`.
    A `placeholder` is left for an including spec to define.
    """

    type: str = "number"
    unit: Unit | None = None
    symbol: str = ""
    aliases: tuple[str, ...] = ()
    fallback_aliases: tuple[str, ...] = ()
    choices: tuple[str, ...] = ()
    sign: str = ""
    exact: bool = False
    nominal: bool = False
    informative: bool = False
    placeholder: bool = False
    help: str = ""


@dataclass(frozen=True, kw_only=True, eq=False)
class Input(Named):
    """`could_be` holds the values to try if the job gives none.

    `assumes` is the sentence by which a report says that the default was taken.
    """

    default: float | str | None = None
    assumes: str = ""
    could_be: tuple[float | str, ...] = ()
    table: str | None = None
    in_headings: bool = False


@dataclass(frozen=True, kw_only=True, eq=False)
class TableInput(Entry):
    """`declares` names the other inputs and quantities that the table usually holds too."""

    columns: tuple[str, ...]
    declares: tuple[str, ...] = ()
    help: str = ""

    @property
    def headings(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys((*self.columns, *self.declares)))


@dataclass(frozen=True)
class Case:
    when: Formula | None
    formula: Formula
    source: Source | None = None
    assumes: str = ""


@dataclass(frozen=True)
class TableKey:
    """`match` is exact, next-larger or interpolated. `values` are as written."""

    key: Formula
    match: str
    values: tuple[str, ...]


@dataclass(frozen=True)
class Lookup:
    """A quantity's `table` as written, to be shown. It is evaluated as nested look-ups."""

    rows: TableKey
    columns: TableKey | None
    cells: tuple[tuple[str | None, ...], ...]


@dataclass(frozen=True)
class Agreement:
    """How far two values of one quantity may differ: a share of either, or an amount in SI."""

    relative: float = 0.0
    absolute: float = 0.0


# Two statements of one value agree if they do to about five digits, as rounding leaves them.
ROUNDING = Agreement(relative=1e-4)


@dataclass(frozen=True)
class Counterpart:
    """What a quantity is `compared_with`, in place of its own definition."""

    formula: Formula
    agreement: Agreement


@dataclass(frozen=True)
class Solve:
    equation: Formula
    low: Formula
    high: Formula


@dataclass(frozen=True)
class Measure:
    """`profiles` names the parameters that are formulas of the axial position."""

    operator: str
    output: str
    parameters: tuple[tuple[str, Formula], ...]
    profiles: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True, eq=False)
class Quantity(Named):
    """A plain `formula` or a `table` is held as one case without a condition.

    `is_limit` says that no job may set it. That is None until the whole spec has been checked,
    unless the author has said. An `internal` one is a step of the spec's own, and no limit of the
    standard.
    """

    cases: tuple[Case, ...] = ()
    solve: Solve | None = None
    measure: Measure | None = None
    valid: Formula | None = None
    where: Formula | None = None
    by: tuple[str, ...] = ()
    lookup: Lookup | None = None
    uncertainty: Formula | None = None
    prefer_declared: bool = False
    agreement: Agreement | None = None
    counterpart: Counterpart | None = None
    is_limit: bool | None = None
    internal: bool = False

    def formulas(self) -> Iterator[Formula]:
        for case in self.cases:
            yield from filter(None, (case.when, case.formula))
        if self.solve:
            yield from (self.solve.equation, self.solve.low, self.solve.high)
        if self.measure:
            yield from (formula for _, formula in self.measure.parameters)
        yield from filter(None, (self.where, self.valid, self.uncertainty))

    @cached_property
    def is_statistic(self) -> bool:
        """A statistic describes the job's own rows, so a substitution leaves it as it is."""
        return any(reads_across_rows(case.formula.tree) for case in self.cases)


@dataclass(frozen=True, kw_only=True, eq=False)
class Condition(Entry):
    """What a criterion and a constraint share."""

    require: Formula
    when: Formula | None = None
    where: Formula | None = None
    by: tuple[str, ...] = ()
    remedy: str = ""

    def formulas(self) -> Iterator[Formula]:
        return filter(None, (self.require, self.when, self.where))

    @cached_property
    def names(self) -> list[str]:
        """The inputs and quantities that it reads."""
        return self._read()

    def _read(self) -> list[str]:
        read = [name for formula in self.formulas() for name in names_in(formula.tree)]
        return list(dict.fromkeys([*read, *map(str, self.by)]))


@dataclass(frozen=True, kw_only=True, eq=False)
class Criterion(Condition):
    """A `data_check` asks something of the data, where others ask something of the item."""

    data_check: bool = False
    part: str | None = None
    level: str = "requirement"
    if_given: tuple[str, ...] = ()
    added_uncertainty: str | None = None

    @cached_property
    def names(self) -> list[str]:
        added = [str(self.added_uncertainty)] if self.added_uncertainty else []
        return list(dict.fromkeys([*self._read(), *added]))


@dataclass(frozen=True, kw_only=True, eq=False)
class Constraint(Condition):
    """What must hold of the inputs, or they are `otherwise`: impossible, unlikely and so on.

    A `plausible` range is one without a label, named after its input or quantity.
    """

    otherwise: str = "impossible"
    affects: tuple[str, ...] = ()

    @property
    def is_range(self) -> bool:
        return not self.label


@dataclass(frozen=True)
class Curve:
    label: str
    formula: Formula
    band: Formula | None = None


@dataclass(frozen=True)
class Marks:
    label: str
    x: str
    y: str
    by: str | None = None


@dataclass(frozen=True, kw_only=True, eq=False)
class Plot(Entry):
    x: str
    y: tuple[str, ...]
    by: str | None = None
    log: bool = False
    curves: tuple[Curve, ...] = ()
    marks: tuple[Marks, ...] = ()
    criteria: tuple[str, ...] = ()
    when: Formula | None = None
    main: bool = False

    @property
    def names(self) -> list[str]:
        """The inputs and quantities that it reads."""
        formulas = [f for curve in self.curves for f in (curve.formula, curve.band) if f]
        formulas += filter(None, [self.when])
        marked = [name for marks in self.marks for name in (marks.x, marks.y, marks.by) if name]
        curved = [name for formula in formulas for name in names_in(formula.tree)]
        return [self.x, *self.y, *filter(None, [self.by]), *marked, *curved]


@dataclass(frozen=True, kw_only=True, eq=False)
class Example(Entry):
    given: Mapping[str, Any]
    expect: Mapping[str, Any]
    verdicts: Mapping[str, str]
    limits: tuple[AcceptedRange, ...] = ()
    breaks: tuple[str, ...] = ()
    extrapolate: bool = False
