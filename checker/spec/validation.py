"""Checks a merged spec as a whole, and gives each quantity its type and unit."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace

from checker.errors import InputError, Problems, at, quote, suggest
from checker.spec.certificate import Certificate
from checker.spec.dependencies import Dependencies, behind
from checker.spec.document import place_of
from checker.spec.entries import name_formula
from checker.spec.formulas.functions import reads_across_rows
from checker.spec.formulas.inference import AlreadyReported, infer
from checker.spec.formulas.kinds import Kind, common, demand
from checker.spec.formulas.syntax import (
    Comparison,
    Formula,
    Name,
    Substitution,
    names_in,
    ungrouped,
    walk,
)
from checker.spec.model import Condition, Entry, Measure, Named, Plot, Quantity, Solve, Spec
from checker.spec.shape_checks import check_shape
from checker.spec.signature import PROFILE_VARIABLE, Signature
from checker.spec.tested import limits_in
from checker.units import LENGTH, parse_unit


def check_spec(
    spec: Spec, broken: Iterable[str], signatures: Mapping[str, Signature], problems: Problems
) -> Spec:
    """`broken` names the entries that could not be read; what rests on them is passed over."""
    dependencies = Dependencies(spec.quantities, problems)
    checker = _Checker(replace(spec, reach=dependencies.reach), signatures, problems)
    checker.known |= dict.fromkeys(broken)
    quantities = checker.quantities(dependencies.order)
    for quantity in quantities.values():
        checker.conditions(quantity, quantity.valid, quantity.where)
        checker.uncertainty(quantity)
        checker.comparison(quantity)
    for entry in (*spec.criteria.values(), *spec.constraints.values()):
        checker.conditions(entry, entry.require, entry.when, entry.where)
    for plot in spec.plots.values():
        checker.plot(plot)
    checker.certificate(spec.certificate)
    checker.names_cited()
    check_shape(spec, checker.kind, problems)
    limits = limits_in(spec)
    quantities = {name: replace(q, is_limit=name in limits) for name, q in quantities.items()}
    return replace(spec, quantities=quantities, reach=dependencies.reach, kinds=checker.known)


def _declared_kind(entry: Named) -> Kind:
    return Kind.in_unit(entry.unit) if entry.unit else Kind(entry.type, choices=entry.choices)


class _Checker:
    def __init__(self, spec: Spec, signatures: Mapping[str, Signature], problems: Problems) -> None:
        self.spec = spec
        self.signatures = signatures
        self.problems = problems
        # Included plots and constraints may still name a criterion that has been withdrawn.
        self.criteria = [*spec.criteria, *(one.entry.name for one in spec.withdrawn)]
        self.known: dict[str, Kind | None] = dict.fromkeys(spec.quantities)
        self.known |= {name: _declared_kind(entry) for name, entry in spec.inputs.items()}
        self.stated = {name: _declared_kind(q) for name, q in spec.quantities.items() if q.unit}

    @contextmanager
    def noting(self, subject: Entry | Formula) -> Iterator[None]:
        with self.problems.gather(subject.location), suppress(AlreadyReported):
            yield

    def kind(self, formula: Formula, **local: Kind | None) -> Kind:
        return infer(formula, ChainMap(local, self.known), self.stated)

    def condition(self, formula: Formula) -> None:
        with self.noting(formula):
            demand(self.kind(formula), "truth", "This")

    def quantities(self, order: Sequence[str]) -> dict[str, Quantity]:
        """A substitution may close a loop, which is typed outwards from a stated unit in it."""
        typed = {name: self.quantity(self.spec.quantities[name]) for name in order}
        waiting = list(order)
        while not self.problems.found and (left := [n for n in waiting if not self.known[n]]):
            if left == waiting:
                self.problems.add(
                    f"{left[0]} rests on itself through a substitution, so its unit is unknown.",
                    "Give a `unit` to the quantity that is substituted.",
                    typed[left[0]].location,
                )
            typed |= {name: self.quantity(self.spec.quantities[name]) for name in left}
            waiting = left
        return typed

    def quantity(self, quantity: Quantity) -> Quantity:
        with self.noting(quantity):
            kind = self.definition(quantity)
            if kind.type in ("points", "trace"):
                demand(kind, "number", quantity.name)
            quantity = _with_unit(quantity, kind)
            declared = _declared_kind(quantity)
            self.known[quantity.name] = kind if declared.temperature == "absolute" else declared
        return quantity

    def definition(self, quantity: Quantity) -> Kind:
        if quantity.measure:
            return self.measure(quantity.measure)
        if quantity.solve:
            return self.solve(quantity, quantity.solve)
        results = []
        for case in quantity.cases:
            if case.when:
                self.condition(case.when)
            with self.noting(case.formula):
                results.append(self.kind(case.formula))
        if len(results) < len(quantity.cases):
            raise AlreadyReported
        if quantity.unit and all(kind.is_bare_zero for kind in results):
            return Kind.in_unit(quantity.unit)
        return common(results, "choose between")

    def solve(self, quantity: Quantity, solve: Solve) -> Kind:
        unknown = common([self.kind(solve.low), self.kind(solve.high)], "bracket with")
        demand(unknown, "number", "`between`")
        equation = ungrouped(solve.equation.tree)
        with at(solve.equation.location):
            if not (isinstance(equation, Comparison) and equation.operators == ("==",)):
                raise InputError("`solve` needs one equation.", "Write it as left == right.")
            if quantity.name not in names_in(equation):
                raise InputError(
                    f"The equation does not hold {quantity.name}, its unknown.",
                    "Write the quantity's own name where the unknown stands.",
                )
            demand(self.kind(_side(solve.equation), **{quantity.name: unknown}), "number", "A side")
            self.kind(solve.equation, **{quantity.name: unknown})
        return unknown

    def measure(self, measure: Measure) -> Kind:
        signature = self.signatures[measure.operator]
        for key, formula in measure.parameters:
            parameter = signature.parameters[key]
            axis = {PROFILE_VARIABLE: Kind(dimension=LENGTH)} if key in measure.profiles else {}
            with self.noting(formula):
                if parameter.kind == "text" and isinstance(formula.tree, Name):
                    self.name_or_word(key, formula.tree.name)
                kind = self.kind(formula, **axis)
                if parameter.kind in ("number", "profile"):
                    wanted = Kind.in_unit(parse_unit(parameter.unit))
                    common([wanted, kind], f"set `{key}`: it mixes")
                    continue
                demand(kind, parameter.kind, f"`{key}`")
                for choice in kind.choices if parameter.choices else ():
                    if choice not in parameter.choices:
                        remedy = suggest(choice, parameter.choices)
                        raise InputError(f"`{key}` cannot be {quote(choice)}.", remedy)
        return Kind.in_unit(parse_unit(signature.outputs[measure.output].unit))

    def name_or_word(self, key: str, name: str) -> None:
        if name not in self.known:
            raise InputError(
                f"`{key}` is a formula, in which {quote(name)} is not an input or a quantity.",
                f"To mean the word itself, write {key}: '\"{name}\"'. It takes both pairs of "
                "quotes, because YAML removes the outer one.",
            )

    def conditions(self, entry: Quantity | Condition, *formulas: Formula | None) -> None:
        """Check what needs every quantity's kind: conditions, `by` and substitutions."""
        for formula in filter(None, formulas):
            self.condition(formula)
        for key in entry.by:
            with self.noting(entry):
                if self.kind(name_formula(key)).type in ("points", "trace"):
                    raise InputError(f"Rows cannot be grouped by {key}.", "Name a column.")
        if entry.by and not any(reads_across_rows(f.tree) for f in entry.formulas()):
            self.problems.add(
                f"{entry.name} has `by`, but nothing in it is taken over a group's rows.",
                "Use a function such as mean or max, or remove `by`.",
                entry.location,
            )
        for formula in entry.formulas():
            self.substitutions(formula)

    def uncertainty(self, quantity: Quantity) -> None:
        if quantity.uncertainty and (own := self.known[quantity.name]):
            with self.noting(quantity.uncertainty):
                kind = self.kind(quantity.uncertainty)
                demand(own, "number", "What has an uncertainty")
                common([Kind(dimension=own.dimension), kind], "state an uncertainty: it mixes")

    def comparison(self, quantity: Quantity) -> None:
        if quantity.counterpart and (own := self.known[quantity.name]):
            with self.noting(quantity.counterpart.formula):
                if not quantity.prefer_declared:
                    raise InputError(
                        "`compared_with` needs `prefer: declared`.",
                        "Add that line to the quantity, or remove `compared_with`.",
                    )
                common([own, self.kind(quantity.counterpart.formula)], "compare")
            self.substitutions(quantity.counterpart.formula)

    def substitutions(self, formula: Formula) -> None:
        for node in walk(formula.tree):
            if isinstance(node, Substitution) and self.known.get(node.target):
                for name in set(node.names) & set(self.known):
                    if name not in self.spec.reach.get(node.target, ()):
                        self.problems.add(
                            f"Setting {name} does not change {node.target}.",
                            "Set a name that it rests on. A statistic of rows stays as it is.",
                            formula.place_of(node),
                        )
                    elif fit := _fit_that_reads(name, node.target, self.spec):
                        self.problems.add(
                            f"Setting {name} would not move {fit}, which is a statistic of rows.",
                            "Write the curve as a formula of its `coefficient`s.",
                            formula.place_of(node),
                        )

    def plot(self, plot: Plot) -> None:
        x_names = [plot.x, *(marks.x for marks in plot.marks)]
        y_names = [*plot.y, *(marks.y for marks in plot.marks)]
        curves = [curve.formula for curve in plot.curves]
        for axis in (map(name_formula, x_names), [*map(name_formula, y_names), *curves]):
            with self.noting(plot):
                kinds = [self.kind(formula) for formula in axis]
                demand(common(kinds, "draw on one axis"), "number", "What is plotted")
        with self.noting(plot):
            for band in filter(None, (curve.band for curve in plot.curves)):
                height = Kind(dimension=self.kind(name_formula(plot.y[0])).dimension)
                common([height, self.kind(band)], "draw on one axis")
            if plot.by:
                self.kind(name_formula(plot.by))
        if plot.when:
            self.condition(plot.when)
        self.all_among(plot.criteria, self.criteria, "criterion")

    def certificate(self, certificate: Certificate) -> None:
        self.all_among(certificate.compared, self.spec.tables, "table")
        runs, curve = certificate.runs, certificate.curve
        numbers = [runs.result, runs.against, runs.uncertainty] if runs else []
        numbers += [curve.scatter] if curve else []
        numbers += certificate.sketch["sizes"] if certificate.sketch else ()
        formulas = [name_formula(name) for name in numbers if name]
        for formula in [*formulas, *([curve.formula] if curve else [])]:
            with self.noting(formula):
                demand(self.kind(formula), "number", "This")
        if curve and curve.where:
            self.condition(curve.where)
        others = [*runs.conditions, *filter(None, [runs.by])] if runs else []
        others += [name for facts in certificate.compared.values() for name in facts.values()]
        self.all_among(others, self.known, "input or quantity")

    def names_cited(self) -> None:
        spec = self.spec
        groups = (spec.named.values(), spec.tables.values(), spec.criteria.values(), spec.examples)
        sources = [
            entry.source for group in (*groups, spec.constraints.values()) for entry in group
        ]
        sources += [case.source for quantity in spec.quantities.values() for case in quantity.cases]
        self.all_among((source.ref for source in sources if source), spec.references, "reference")
        self.all_among(spec.compares, spec.tables, "table")
        self.all_among(spec.results, self.known, "input or quantity")
        self.all_among(
            (*spec.by_hand, *spec.kept), [*self.known, *spec.tables], "input or quantity"
        )
        for criterion in spec.criteria.values():
            self.all_among(criterion.if_given, self.known, "input or quantity")
            self.all_among(filter(None, [criterion.added_uncertainty]), self.known, "quantity")
        for constraint in spec.constraints.values():
            self.all_among(constraint.affects, [*self.known, *self.criteria], "name or criterion")
        for table in spec.tables.values():
            self.all_among(table.declares, self.known, "input or quantity")
        for example in spec.examples:
            self.all_among(example.given, [*self.known, *spec.tables], "input or quantity")
            self.all_among(example.expect, self.known, "quantity")
            self.all_among(example.verdicts, spec.criteria, "criterion")
            self.all_among(example.breaks, spec.constraints, "constraint")
            for accepted in example.limits:
                self.all_among([accepted.criterion], spec.criteria, "criterion")
                with self.problems.gather(accepted.location):
                    accepted.check_names(self.known)

    def all_among(self, names: Iterable[str], known: Iterable[str], what: str) -> None:
        for name in names:
            is_broken = name in self.known and self.known[name] is None
            if name not in known and not is_broken:
                cause = f"There is no {what} {quote(name)}."
                self.problems.add(cause, suggest(name, known), place_of(name))


def _fit_that_reads(name: str, target: str, spec: Spec) -> str | None:
    """A fit behind `target` whose place of evaluation rests on `name`, while its data do not."""
    for own in sorted(behind(spec.quantities, [target]) & spec.quantities.keys()):
        for node in (n for case in spec.quantities[own].cases for n in case.formula.tree.calls):
            if node.function in ("fit", "fit_limit"):
                data, at = node.operands[:2], node.operands[2:]
                in_data, in_at = (
                    behind(spec.quantities, (n for part in side for n in names_in(part)))
                    for side in (data, at)
                )
                if name in in_at - in_data:
                    return own
    return None


def _side(equation: Formula) -> Formula:
    return replace(equation, tree=ungrouped(equation.tree).children[0])


def _with_unit(quantity: Quantity, kind: Kind) -> Quantity:
    unit = quantity.unit
    if unit and (kind.type != "number" or kind.dimension != unit.dimension):
        raise InputError(
            f"{quantity.name} works out as {kind}, but its unit measures {unit.dimension}.",
            "Correct the formula or the unit.",
        )
    if kind.type != "number":
        return replace(quantity, type=kind.type, choices=kind.choices)
    if unit is None:
        unit = replace(parse_unit(""), text=kind.dimension.si_unit, dimension=kind.dimension)
    return replace(quantity, unit=unit.as_difference() if kind.temperature == "interval" else unit)
