"""An entry of a spec as the texts that a standard may state, and back again."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any, TypeVar

from checker.confirming.figures import EMPTY_CELL, figures_in
from checker.errors import InputError, Location, quote, suggest
from checker.spec.formulas.parser import parse_formula
from checker.spec.formulas.syntax import Formula
from checker.spec.lookups import read_table
from checker.spec.model import Condition, Input, Lookup, Quantity
from checker.units import parse_value

Stated = Condition | Quantity | Input
E = TypeVar("E", bound=Condition | Quantity)


def texts_of(entry: Stated) -> dict[str, str]:
    """Its formulas, table or default, each under a heading such as `require`."""
    if isinstance(entry, Input):
        if entry.default is None or not entry.unit:
            return {} if entry.default is None else {"default": str(entry.default)}
        number = entry.unit.from_si(float(entry.default))
        return {"default": f"{number:.15g} {entry.unit.text}".strip()}
    texts = {heading: formula.text for heading, formula in formulas_of(entry).items()}
    if isinstance(entry, Quantity) and entry.lookup:
        del texts["formula"]
        texts["table"] = _table_text(entry.lookup, _unit_text(entry))
    return texts | ({"by": ", ".join(entry.by)} if entry.by else {})


def written_at(entry: Stated, heading: str) -> Location | None:
    """Where that text is written. All the copies that an include or an alias makes share it."""
    if isinstance(entry, Input):
        return entry.location
    formula = formulas_of(entry).get("formula" if heading == "table" else heading)
    return formula.location if formula else None


def with_text(entry: Stated, heading: str, text: str, place: Location | None) -> Stated:
    """The entry with other figures in one of its texts."""
    if isinstance(entry, Input):
        if entry.choices and text not in entry.choices:
            raise InputError(f"{entry.name} cannot be {quote(text)}.", suggest(text, entry.choices))
        default = parse_value(text, entry.unit, entry.name) if entry.unit else text
        return replace(entry, default=default)
    if isinstance(entry, Condition):
        return with_formulas(entry, {heading: parse_formula(text, place)})
    if entry.lookup and heading == "table":
        lookup, formula = read_table(_table_fields(entry.lookup, text), _unit_text(entry))
        return replace(with_formulas(entry, {"formula": formula}), lookup=lookup)
    return with_formulas(entry, {heading: parse_formula(text, place)})


def _unit_text(quantity: Quantity) -> str:
    return quantity.unit.text if quantity.unit else ""


def _table_text(table: Lookup, unit: str) -> str:
    keys = filter(None, (table.rows, table.columns))
    heads = (f"{key.key.text} ({key.match}): {', '.join(key.values)}" for key in keys)
    cells = " / ".join(", ".join(cell or EMPTY_CELL for cell in row) for row in table.cells)
    return "; ".join([*heads, f"{cells} {unit}".strip()])


def _table_fields(table: Lookup, text: str) -> dict[str, Any]:
    """The table as a spec would write it, with the figures of `text`."""
    figures, fields = iter(figures_in({"table": text})), dict[str, Any]()
    for name, key in (("rows", table.rows), ("columns", table.columns)):
        if key:
            is_numeric = bool(figures_in({"table": f"(): {', '.join(key.values)}; "}))
            values = [str(next(figures)) if is_numeric else word for word in key.values]
            fields[name] = {"key": key.key.text, "match": key.match, "values": values}
    rows = [[next(figures).digits for _ in row] for row in table.cells]
    return fields | {"values": [[None if c == EMPTY_CELL else c for c in row] for row in rows]}


def formulas_of(entry: Condition | Quantity) -> dict[str, Formula]:
    """Each formula that a standard may state, under its heading."""
    found: dict[str, Formula | None] = {}
    if isinstance(entry, Condition):
        found = {"require": entry.require, "when": entry.when}
    else:
        for number, case in enumerate(entry.cases, start=1):
            heading = _case_heading(entry, number)
            found |= {f"{heading} when": case.when, heading: case.formula}
        found["solve"] = entry.solve.equation if entry.solve else None
        found |= {"valid": entry.valid, "uncertainty": entry.uncertainty}
    return {key: formula for key, formula in (found | {"where": entry.where}).items() if formula}


def with_formulas(entry: E, new: Mapping[str, Formula]) -> E:
    """The entry with these formulas in place of those under the same headings."""
    keys = ("require", "when", "where", "valid", "uncertainty")
    changes: dict[str, object] = {key: new[key] for key in keys if key in new}
    if isinstance(entry, Quantity):
        headings = (_case_heading(entry, n) for n in range(1, len(entry.cases) + 1))
        changes["cases"] = tuple(
            replace(
                case, when=new.get(f"{key} when", case.when), formula=new.get(key, case.formula)
            )
            for key, case in zip(headings, entry.cases, strict=True)
        )
        if entry.solve and "solve" in new:
            changes["solve"] = replace(entry.solve, equation=new["solve"])
    return replace(entry, **changes)  # type: ignore[arg-type]


def _case_heading(quantity: Quantity, number: int) -> str:
    first = quantity.cases[0]
    return f"case {number}" if first.when or first.source else "formula"
