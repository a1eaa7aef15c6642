"""Which fields a spec's form has for a scope and a method, and how they are grouped."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

from checker.spec.dependencies import NONE, Names, is_profile_variable, uses
from checker.spec.formulas.functions import is_reduction
from checker.spec.formulas.syntax import Call, Name, walk
from checker.spec.model import PARTS, Criterion, Input, Quantity, Spec, TableInput
from checker.web.form.fields import Field
from checker.web.form.methods import ALL, CALIBRATION, HAND, PART_OF, SCAN

SHARED, FURTHER, MEASURED = "main data", "further results", "measurements"


@dataclass(frozen=True)
class Layout:
    """The form's fields in their order. `groups` are by part, or a single one for one method.

    `first` names the fields that the method calls for, in their order. `others` are those that no
    verdict is likely to need.
    """

    spec: Spec
    groups: Mapping[str, Sequence[Field]]
    others: Sequence[Field]
    first: Sequence[str]

    def fields(self) -> Iterator[Field]:
        for group in self.groups.values():
            for field in group:
                yield from (field, *field.instead)
        yield from self.others


@lru_cache(maxsize=64)
def layout_of(spec: Spec, scope: tuple[str, ...], method: str = ALL) -> Layout:
    needs, lists = _Needs(spec, scope), set(_taken_as_lists(spec))
    offered = {
        name: Field(entry, is_list=name in lists)
        for name, entry in spec.named.items()
        if not getattr(entry, "is_limit", False)
    }
    judged = rests_on(spec, (name for c in spec.criteria.values() for name in c.names))
    # What no criterion reads may still give a result, such as the flow in service.
    further = rests_on(spec, spec.results) - judged
    wanted = needs.names | further
    spare = {name: field for name, field in offered.items() if name in wanted}
    # What is gauged has a field of its own, even where a file could give it.
    gauged = [spare.pop(name) for name in spec.by_hand if method == HAND and name in spare]
    scans = [spare.pop(name) for name in list(spare) if spare[name].is_file]
    values = [spare.pop(name) for name in list(spare) if needs.asks_for(name)]
    values += [replace(f, is_list=f.is_list or _is_column(f)) for f in gauged]
    tables = [
        Field(table)
        for table in spec.tables.values()
        if not needs.names.isdisjoint(table.columns)
        or (judged.isdisjoint(table.columns) and not further.isdisjoint(table.columns))
    ]
    files = [
        replace(file, instead=tuple(spare.pop(n) for n in needs.given_by(file) if n in spare))
        for file in (*scans, *tables)
    ]
    groups: dict[str, list[Field]] = {title: [] for title in (SHARED, *PARTS, FURTHER)}
    for field in (*files, *sorted(values, key=lambda f: not needs.is_a_dimension(f.name))):
        title = FURTHER if needs.names.isdisjoint(field.names) else needs.part_of(field)
        groups[title].append(replace(field, is_optional=needs.can_do_without(field)))
    # An input of another part is offered only if those further results read it.
    shared = rests_on(spec, (name for name in spec.results if name in further))
    rest = (
        name
        for name in spec.inputs
        if name not in wanted and (name in shared or name not in judged)
        if not is_profile_variable(spec.quantities, name)
    )
    others = [*spare.values(), *(offered[name] for name in rest if not offered[name].is_file)]
    fields = {field.name: field for group in groups.values() for field in group}
    first = [name for name in _first(needs, fields, method) if name in fields]
    if method != ALL:
        groups = {MEASURED: [fields[name] for name in dict.fromkeys([*first, *fields])]}
    return Layout(spec, {title: group for title, group in groups.items() if group}, others, first)


def _first(needs: _Needs, fields: Mapping[str, Field], method: str) -> list[str]:
    """Name the fields that come first for this way of measuring.

    They are those that the spec lists for hand tools, or else those on which the method's
    requirements rest.
    """
    spec, part = needs.spec, PART_OF.get(method)
    scans = [name for name, field in fields.items() if field.kind == "points"]
    gauged = [name for name in spec.by_hand if name not in spec.quantities]
    if spec.by_hand and method == HAND:
        return list(spec.by_hand)
    if spec.by_hand and method == SCAN:  # A scan gives the quantities, and the bore's diameters.
        return [*scans, *gauged]
    deciding = [
        names
        for criterion, names in needs.grounds
        if criterion.level != "advice" and not criterion.if_given and part in (None, criterion.part)
    ]
    core = [
        field
        for field in fields.values()
        if not field.is_optional and any(not names.isdisjoint(field.names) for names in deciding)
    ]
    # One more value, such as a stamp, is asked for if it is judged whichever part is checked.
    general = (c.if_given for c in spec.criteria.values() if part and c.part is None)
    extras = [str(names[0]) for names in general if len(names) == 1]
    if method != CALIBRATION:
        names = (field.name for field in core if not needs.is_a_dimension(field.name))
        own = (name for name in names if method == ALL or name != CALIBRATION)
        return list(dict.fromkeys([*scans, *gauged, *extras, *own]))
    # It needs the item's sizes, and no scan behind them. All else shows once a verdict lacks it.
    sizes = [f.name for f in core if f.is_length and f.name in {*spec.inputs, *needs.former_inputs}]
    tables = [field.name for field in core if field.kind == "table"]
    return [*sizes, *extras, *([CALIBRATION] if CALIBRATION in tables else tables)]


def _is_column(field: Field) -> bool:
    return isinstance(field.entry, Input) and bool(field.entry.table)


def rests_on(spec: Spec, names: Iterable[str], *, through_measures: bool = True) -> set[str]:
    """These names and all behind them, but not what a substitution or a profile sets itself."""
    seen: set[tuple[str, Names]] = set()
    waiting = [(str(name), NONE) for name in names]
    while waiting:
        name, bound = step = waiting.pop()
        if name not in bound and step not in seen:
            seen.add(step)
            quantity = spec.quantities.get(name)
            if quantity and (through_measures or not quantity.measure):
                bound = NONE if quantity.is_statistic else bound
                waiting += [(used, bound | more) for used, more in uses(quantity)]
    return {name for name, _ in seen}


@lru_cache(maxsize=4096)
def behind(spec: Spec, names: tuple[str, ...]) -> frozenset[str]:
    """The same as `rests_on`, but cached from one keystroke to the next."""
    return frozenset(rests_on(spec, names))


class _Needs:
    """What the criteria and plots of one scope rest on."""

    def __init__(self, spec: Spec, scope: tuple[str, ...]) -> None:
        self.spec = spec
        criteria = [c for c in spec.criteria.values() if c.part is None or c.part in scope]
        self.grounds = [(c, rests_on(spec, (*c.names, *c.if_given))) for c in criteria]
        read = [name for c in criteria for name in (*c.names, *c.if_given)]
        read += _plotted(spec, criteria, rests_on(spec, read))
        self.names = rests_on(spec, read)
        self.results = rests_on(spec, read, through_measures=False)
        # A spec that computes an included input, and guards its sign, expects jobs to give it.
        self.former_inputs = {
            new.name
            for old, new in spec.replaced
            if isinstance(old, Input) and isinstance(new, Quantity) and new.sign
        }
        self.may_be_absent = set(_tested_for_presence(spec))

    def asks_for(self, name: str) -> bool:
        """Whether it gets a field: a single input does, and a quantity that is often declared."""
        entry = self.spec.named[name]
        if isinstance(entry, Quantity):
            return entry.prefer_declared or name in self.former_inputs
        return not getattr(entry, "table", None)

    def given_by(self, file: Field) -> Sequence[str]:
        """A table's columns, or the results of a scan, less those that only steer other fits."""
        if isinstance(file.entry, TableInput):
            return file.entry.columns
        return [
            name
            for name, quantity in self.spec.quantities.items()
            if quantity.measure and name in self.results and file.name in dict(uses(quantity))
        ]

    def criteria_on(self, field: Field) -> list[Criterion]:
        own = field.entry.columns if isinstance(field.entry, TableInput) else [field.name]
        return [criterion for criterion, names in self.grounds if not names.isdisjoint(own)]

    def part_of(self, field: Field) -> str:
        """The part under which a field is shown.

        A scan goes under the first part that uses it. A value that several parts use is shared.

        A table or an observation goes with the criterion that judges it most directly.
        """
        if field.name in PARTS:
            return field.name
        criteria = self.criteria_on(field)
        if field.kind == "table" or (field.options and not field.is_nominal):
            direct = sorted(criteria, key=lambda c: len(behind(self.spec, tuple(c.names))))
            return next((c.part for c in direct if c.part), SHARED)
        used = {criterion.part for criterion in criteria}
        parts = [part for part in PARTS if part in used]
        return parts[0] if parts and (field.is_file or len(used) == 1) else SHARED

    def can_do_without(self, field: Field) -> bool:
        """Whether a field is optional, so that no verdict has to wait for it."""
        if all(c.level == "advice" or c.if_given for c in self.criteria_on(field)):
            return True
        if isinstance(field.entry, Quantity):
            return not self.is_a_dimension(field.name)
        if field.kind == "points":  # Without the geometry, it serves only for a dimension or two.
            is_replaceable = any(map(self.is_a_dimension, self.former_inputs & self.names))
            return is_replaceable and self.part_of(field) not in (PARTS[0], SHARED)
        if field.is_file or field.options:
            return False
        return bool(field.default) or field.name in self.may_be_absent

    def is_a_dimension(self, name: str) -> bool:
        """Whether a scan gives it, and no other of the form's own values goes into it."""
        behind = rests_on(self.spec, [name]) - {name}
        is_scanned = any(Field(self.spec.named[other]).is_file for other in behind)
        return is_scanned and behind.isdisjoint(self.former_inputs)


def _plotted(spec: Spec, criteria: Sequence[Criterion], needed: set[str]) -> Iterator[str]:
    """What is read by the plots that show these criteria, or their quantities."""
    names = {criterion.name for criterion in criteria}
    is_whole = len(criteria) == len(spec.criteria)
    for plot in spec.plots.values():
        if is_whole or (names & set(plot.criteria) if plot.criteria else needed & set(plot.y)):
            yield from plot.names


def _taken_as_lists(spec: Spec) -> Iterator[str]:
    """The single inputs of which the spec takes the spread, as the least and the greatest."""
    entries: list[Quantity | Criterion] = [*spec.quantities.values(), *spec.criteria.values()]
    for node in (n for entry in entries for f in entry.formulas() for n in walk(f.tree)):
        match node:
            case Call(operands=(Name(name),)) if is_reduction(node):
                inputs = (spec.inputs.get(own) for own in (name, *_chosen_from(spec, name)))
                yield from (entry.name for entry in inputs if entry and not entry.table)


def _chosen_from(spec: Spec, name: str) -> list[str]:
    """The names that a quantity takes as they are in one of its cases."""
    cases = spec.quantities[name].cases if name in spec.quantities else ()
    return [case.formula.tree.name for case in cases if isinstance(case.formula.tree, Name)]


def _tested_for_presence(spec: Spec) -> Iterator[str]:
    """The names whose absence the spec provides for, in a condition with `present`."""
    conditions = [case.when for quantity in spec.quantities.values() for case in quantity.cases]
    for condition in filter(None, [*conditions, *(c.when for c in spec.criteria.values())]):
        for node in walk(condition.tree):
            if isinstance(node, Call) and node.function in ("present", "given"):
                yield from (tested.name for tested in node.operands if isinstance(tested, Name))
