"""Takes a spec's entry apart into the aspects that `spec diff` compares, each with its text."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

import sympy

from checker.report.quantities import short_name
from checker.spec.formulas.syntax import Formula, unparse
from checker.spec.model import (
    Agreement,
    Condition,
    Constraint,
    Criterion,
    Entry,
    Input,
    Lookup,
    Named,
    Quantity,
    Source,
    Spec,
)
from checker.spec.shape import Feature, ShapeHoles, ShapePiece
from checker.symbolic.arithmetic import Expr
from checker.symbolic.exact import exact_number
from checker.symbolic.translation import Translator
from checker.units import parse_number


@dataclass(frozen=True)
class Aspect:
    """One thing that is compared of an entry, such as its limit or its clause.

    `meaning` gives it as a sympy expression. It `is_formula` if its text is one formula. A clause
    or a basis `decides` nothing.
    """

    name: str
    text: str
    meaning: Callable[[Translator], Expr] | None = None
    is_formula: bool = False
    decides: bool = True


def aspects_of(entry: Entry, spec: Spec) -> list[Aspect]:
    found: list[Aspect] = []
    if isinstance(entry, Condition):
        found += _of_condition(entry)
    if isinstance(entry, Quantity):
        found += _of_quantity(entry)
    if isinstance(entry, Named):
        found += _of_value(entry)
    cases = entry.cases if isinstance(entry, Quantity) else ()
    sources = [source for source in (entry.source, *(case.source for case in cases)) if source]
    cited = (_citation(source, spec) for source in sources)
    found.append(Aspect("clause", "; ".join(dict.fromkeys(cited)), decides=False))
    found.append(Aspect("basis", _words(dict.fromkeys(s.basis for s in sources)), decides=False))
    return [aspect for aspect in found if aspect.text]


def aspects_of_feature(feature: Feature) -> list[Aspect]:
    found = [_formula(size.replace("_", " "), own) for size, own in feature.sizes.items()]
    if isinstance(feature, ShapePiece):
        found += [Aspect("kind", feature.kind), Aspect("datum", _words(feature.datum))]
    if isinstance(feature, ShapeHoles):
        found += [Aspect("in", feature.piece), Aspect("measured from", feature.origin)]
    return [aspect for aspect in found if aspect.text]


def _words(words: Iterable[str]) -> str:
    return ", ".join(filter(None, words))


def _citation(source: Source, spec: Spec) -> str:
    return _words([short_name(spec.references[source.ref]), source.clause])


def _formula(name: str, formula: Formula | None) -> Aspect:
    if formula is None:
        return Aspect(name, "")
    return Aspect(name, unparse(formula.tree), lambda translate: translate(formula.tree), True)


def _of_condition(entry: Condition) -> Iterator[Aspect]:
    yield _formula("limit" if isinstance(entry, Criterion) else "condition", entry.require)
    yield _formula("applies when", entry.when)
    yield _formula("in rows where", entry.where)
    yield Aspect("for each", _words(sorted(entry.by)))
    if isinstance(entry, Criterion):
        yield Aspect("level", "data check" if entry.data_check else entry.level)
        yield Aspect("part", entry.part or "")
        yield Aspect("checked if given", _words(sorted(entry.if_given)))
        yield Aspect("added uncertainty", entry.added_uncertainty or "")
    if isinstance(entry, Constraint) and not entry.is_range:
        yield Aspect("otherwise", entry.otherwise)
        yield Aspect("affects", _words(sorted(entry.affects)))


def _of_quantity(entry: Quantity) -> Iterator[Aspect]:
    if entry.lookup:
        yield from _of_table(entry.lookup, entry.unit.text if entry.unit else "")
    elif entry.cases:
        cases = [(unparse(c.formula.tree), c.when and unparse(c.when.tree)) for c in entry.cases]
        text = "; ".join(f"{formula} if {when}" if when else formula for formula, when in cases)
        text += " otherwise" * (len(cases) > 1 and not cases[-1][1])
        is_one = not cases[0][1]
        yield Aspect("equation", text, lambda translate: translate.cases_of(entry), is_one)
    if entry.solve:
        yield _formula("root of", entry.solve.equation)
        yield _formula("root above", entry.solve.low)
        yield _formula("root below", entry.solve.high)
    if entry.measure:
        yield Aspect("measured as", f"{entry.measure.output} of {entry.measure.operator}")
        yield from (_formula(f"parameter {key}", own) for key, own in entry.measure.parameters)
    yield _formula("range", entry.valid)
    yield _formula("in rows where", entry.where)
    yield Aspect("for each", _words(sorted(entry.by)))
    yield _formula("uncertainty", entry.uncertainty)
    yield Aspect("prefers", "declared" * entry.prefer_declared)
    other = entry.counterpart
    yield _formula("compared with", other.formula if other else None)
    yield Aspect("agreement", _agreement(other.agreement if other else entry.agreement, entry))


def _of_table(table: Lookup, unit: str) -> Iterator[Aspect]:
    """Make each cell of a table an aspect, so that one changed number is easy to find."""
    keys = [table.rows, *filter(None, [table.columns])]
    yield Aspect("table by", " and ".join(f"{key.key.text} ({key.match})" for key in keys))
    for row, cells in zip(table.rows.values, table.cells, strict=True):
        for column, cell in zip(
            table.columns.values if table.columns else [""], cells, strict=True
        ):
            text = "empty" if cell is None else f"{parse_number(cell):.12g} {unit}"
            yield Aspect(f"table at {_words([row, column])}", text.strip())


def _of_value(entry: Named) -> Iterator[Aspect]:
    if isinstance(entry, Input):
        dimension = str(entry.unit.dimension) if entry.unit and entry.type == "number" else ""
        yield Aspect("input", dimension or entry.type)
        yield _amounts("default", [] if entry.default is None else [entry.default], entry)
        yield _amounts("could be", entry.could_be, entry)
    yield Aspect("choices", _words(sorted(entry.choices)))
    yield Aspect("sign", entry.sign)
    yield Aspect("exact", "yes" * entry.exact)


def _amounts(name: str, values: Sequence[float | str], entry: Named) -> Aspect:
    """An aspect of numbers, which are shown in the entry's unit but compared in SI."""
    numbers = [value for value in values if not isinstance(value, str)]
    if not (numbers and entry.unit):
        return Aspect(name, _words(map(str, values)))
    text = _words(f"{entry.unit.from_si(x):.12g} {entry.unit.text}".strip() for x in numbers)
    return Aspect(name, text, lambda _: sympy.Tuple(*map(exact_number, numbers)))


def _agreement(agreement: Agreement | None, entry: Quantity) -> str:
    if agreement is None:
        return ""
    if agreement.absolute and entry.unit:
        return f"{agreement.absolute / entry.unit.scale:.12g} {entry.unit.text}".strip()
    return f"{100 * agreement.relative:.12g} %"
