"""A loaded spec: its includes merged, its formulas parsed and checked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from checker.errors import Location, Problem
from checker.files import File
from checker.record.sources import ConfirmationEntry
from checker.spec.certificate import Certificate
from checker.spec.functions import reads_across_rows
from checker.spec.kinds import Kind
from checker.spec.ranges import AcceptedRange
from checker.spec.shape import Shape
from checker.spec.syntax import Formula, names_in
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


@dataclass(frozen=True)
class Part:
    """One of the files of a spec, with the reference by which it was asked for.

    One that `only_lends` is not included: single entries are taken `from` it.
    """

    id: str
    title: str
    edition: str
    reference: str
    file: File
    omits: str = ""
    library: bool = False
    only_lends: bool = False


@dataclass(frozen=True)
class Withdrawal:
    """An included criterion or constraint that the spec `by` does without."""

    entry: Entry
    by: str
    reason: str


@dataclass(frozen=True)
class Alteration:
    """A value that a laboratory's spec has put beneath the criteria of these other `specs`."""

    name: str
    specs: frozenset[str]
    has_source: bool


@dataclass(frozen=True)
class Correction:
    """The figures that a laboratory has changed in one requirement of the spec as `shipped`.

    `criteria`, `values` and `constraints` name each entry that holds one of them.
    """

    label: str
    changes: str
    is_large: bool
    criteria: frozenset[str]
    values: frozenset[str]
    constraints: frozenset[str]
    shipped: Spec


@dataclass(frozen=True, eq=False)
class Spec:
    """`parts` starts with the spec's own file. `quantities` is in the order of evaluation.

    `reach` gives the names whose substitution changes each quantity. `replaced` pairs each
    included entry that was overridden with the entry that took its place. `notices` are what
    every report must say of the spec itself, and `clashes` warn of each name that it shares with
    an included spec without saying why. If release 0.1 would have kept such names apart, where
    release 0.2 replaced one with the other, `kept_apart` is the spec as 0.1 read it. `by_hand`
    and `kept` are those of its `form`.
    """

    id: str
    title: str
    edition: str
    parts: tuple[Part, ...]
    covers: str = ""
    omits: str = ""
    library: bool = False
    group: str = ""
    also_called: tuple[str, ...] = ()
    by_hand: tuple[str, ...] = ()
    kept: tuple[str, ...] = ()
    judges: str = ""
    compares: tuple[str, ...] = ()
    results: tuple[str, ...] = ()
    references: Mapping[str, str] = field(default_factory=dict)
    inputs: Mapping[str, Input] = field(default_factory=dict)
    tables: Mapping[str, TableInput] = field(default_factory=dict)
    quantities: Mapping[str, Quantity] = field(default_factory=dict)
    criteria: Mapping[str, Criterion] = field(default_factory=dict)
    constraints: Mapping[str, Constraint] = field(default_factory=dict)
    plots: Mapping[str, Plot] = field(default_factory=dict)
    examples: tuple[Example, ...] = ()
    shape: Shape | None = None
    certificate: Certificate = field(default_factory=Certificate)
    replaced: tuple[tuple[Entry, Entry], ...] = ()
    withdrawn: tuple[Withdrawal, ...] = ()
    altered: tuple[Alteration, ...] = ()
    clashes: tuple[Problem, ...] = ()
    kept_apart: Spec | None = None
    confirmations: tuple[ConfirmationEntry, ...] = ()
    corrections: tuple[Correction, ...] = ()
    holds_unconfirmed: bool = False
    notices: tuple[str, ...] = ()
    reach: Mapping[str, frozenset[str]] = field(default_factory=dict)
    kinds: Mapping[str, Kind | None] = field(default_factory=dict)

    @cached_property
    def named(self) -> Mapping[str, Named]:
        return {**self.inputs, **self.quantities}

    def aliases_in(self, table: str, name: str) -> tuple[str, ...]:
        """A name that belongs to another table gives up each alias that a name at home has too.

        So `density` is the runs' density among the runs, and that in service in the service table.
        """
        aliases = self.named[name].aliases
        away = {n for other in self.tables.values() for n in other.headings}
        away -= set(self.tables[table].headings)
        if name not in away:
            return aliases
        taken = {word for n, e in self.named.items() if n not in away for word in (n, *e.aliases)}
        return tuple(alias for alias in aliases if alias not in taken)

    @cached_property
    def measured(self) -> list[str]:
        """The quantities that an operator gives."""
        return [name for name, quantity in self.quantities.items() if quantity.measure]

    @property
    def reported(self) -> list[str]:
        """The names that its criteria, constraints, results, plots and certificate read."""
        judged = [n for c in (*self.criteria.values(), *self.constraints.values()) for n in c.names]
        plotted = [name for plot in self.plots.values() for name in plot.names]
        return [*judged, *self.results, *plotted, *self.certificate.names]
