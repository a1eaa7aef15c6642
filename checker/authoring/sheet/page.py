"""A spec as a page that reads like its standard: the drawing, the clauses, and an appendix."""

from __future__ import annotations

from functools import partial
from typing import Any, cast

from defusedxml import ElementTree
from markupsafe import Markup

from checker.authoring.differences import changes_to_bases
from checker.authoring.sheet.clauses import Clause, clauses_of
from checker.authoring.sheet.worked import worked_examples
from checker.engine.library import Library
from checker.engine.recording.shape import shape_of
from checker.record.shape import ShapeEntry
from checker.report.drawing.section import half_section
from checker.report.environment import environment
from checker.report.quantities import short_name
from checker.report.typesetting.mathml import symbol, typeset
from checker.report.typesetting.units import unit_label
from checker.spec.dependencies import behind
from checker.spec.formulas.syntax import names_in
from checker.spec.model import Criterion, Entry, Named, Quantity, Spec


def render_sheet(spec: Spec, library: Library) -> str:
    """The sheet. Of included specs, it has only what the own entries and the criteria rest on."""
    own = [name for name, entry in spec.named.items() if entry.spec == spec.id]
    shown = behind(spec.quantities, [*own, *spec.reported])
    quantities = [entry for name, entry in spec.quantities.items() if name in shown]
    documents = clauses_of(spec, quantities)
    clauses = [clause for own in documents.values() for clause in own]
    in_clauses: set[Entry] = {e for c in clauses for e in (*c.equations, *c.criteria)}
    constants = {quantity for quantity in quantities if _is_constant(quantity)}
    symbols = {name: entry.symbol for name, entry in spec.named.items() if entry.symbol}
    to_work = {e for e in in_clauses - constants if not getattr(e, "measure", None)}
    template = environment().get_template("sheet.html")
    return template.render(
        spec=spec,
        bases=changes_to_bases(spec, library),
        drawing=_drawing(spec),
        documents=documents,
        to_work=to_work,
        worked=worked_examples(spec, library, to_work),
        constants=constants,
        symbols_in=partial(_symbols_in, spec),
        data_checks=[entry for entry in spec.criteria.values() if entry not in in_clauses],
        auxiliary=[entry for entry in quantities if entry not in in_clauses],
        inputs=[entry for name, entry in spec.inputs.items() if name in shown],
        cited={key: number for number, key in enumerate(spec.references, start=1)},
        typeset=partial(typeset, symbols=symbols),
        short_name=short_name,
        symbol=symbol,
        unit_label=unit_label,
    )


def _is_constant(quantity: Quantity) -> bool:
    """Whether it is a plain number in each of its cases, so that there is nothing to work out."""
    formulas = [case.formula.tree for case in quantity.cases]
    return bool(formulas) and not any(map(names_in, formulas))


def _symbols_in(spec: Spec, clause: Clause) -> list[Named]:
    """What the clause's formulas read but do not define."""
    entries: list[Quantity | Criterion] = [*clause.equations, *clause.criteria]
    formulas = [formula for entry in entries for formula in entry.formulas()]
    names = dict.fromkeys(name for formula in formulas for name in names_in(formula.tree))
    read = (spec.named[name] for name in names if name in spec.named)
    return [entry for entry in read if entry not in clause.equations]


def _drawing(spec: Spec) -> dict[str, Any] | None:
    """A typical part's half section, with each dimension under its symbol."""
    shape = cast(ShapeEntry | None, shape_of(spec))
    if shape is None:
        return None
    sizes = {size["quantity"]: spec.named[size["quantity"]] for size in shape["dimensions"]}
    texts = {name: _in_svg(entry) for name, entry in sizes.items()}
    return {"section": half_section(shape, texts), "sizes": sizes.values()}


def _in_svg(entry: Named) -> Markup:
    """The entry's symbol as SVG text, made from the MathML that the equations show."""
    math = ElementTree.fromstring(symbol(entry.name, entry.symbol))
    base, *subscript = ("".join(part.itertext()) for part in math.findall("msub/*") or [math])
    lowered = Markup('<tspan dy="3" font-size="9">{}</tspan>').format("".join(subscript))
    return Markup('<tspan font-style="italic">{}</tspan>').format(base) + lowered
