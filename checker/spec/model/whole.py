"""A spec as a whole: its files, its entries, and what has been replaced or corrected in it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from checker.errors import Problem
from checker.files import File
from checker.record.sources import ConfirmationEntry
from checker.spec.certificate import Certificate
from checker.spec.formulas.kinds import Kind
from checker.spec.model.entries import (
    Constraint,
    Criterion,
    Entry,
    Example,
    Input,
    Named,
    Plot,
    Quantity,
    TableInput,
)
from checker.spec.shape import Shape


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
    """A standard or a library, with all that it includes merged in.

    `parts` starts with the spec's own file. `quantities` is in the order of evaluation.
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

    @property
    def compares_serials(self) -> bool:
        """Whether the tables that it `compares` must be of one item, as they must by default."""
        return all(one.entry.name != "one-serial" for one in self.withdrawn)

    @cached_property
    def named(self) -> Mapping[str, Named]:
        return {**self.inputs, **self.quantities}

    def aliases_in(self, table: str, name: str) -> tuple[str, ...]:
        """A name that belongs to another table gives up each alias that a name at home has too.

        So `density` is the runs' density among the runs, and that in service in the service table.
        """
        aliases = self.named[name].aliases
        if not aliases:
            return ()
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
