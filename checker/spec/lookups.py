"""Turns a quantity's `table` into look-ups of the formula language, one within another."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from checker.errors import InputError, at
from checker.spec.document import listed, place_of
from checker.spec.formulas.parser import parse_formula
from checker.spec.formulas.syntax import Call, Formula, List, Node, Number, String, unparse
from checker.spec.model import Lookup, TableKey
from checker.units import parse_number, parse_unit, split_value

_FUNCTIONS = {"exact": "lookup", "next-larger": "next_larger", "interpolated": "interpolate"}
_NEVER = parse_formula("0 > 1").tree


def read_table(fields: dict[str, Any], unit: str) -> tuple[Lookup, Formula]:
    """The table as written, and the formula that looks it up. Its cells are in `unit`."""
    rows = _key(fields["rows"])
    columns = _key(fields["columns"]) if "columns" in fields else None
    height, width = len(rows.values), len(columns.values) if columns else 1
    lines = [line if isinstance(line, list) else [line] for line in listed(fields["values"])]
    if misfits := [line for line in lines if len(line) != width] or [lines] * (
        len(lines) != height
    ):
        raise InputError(
            f"This table's keys make {height} rows of {width} values, and its `values` do not.",
            "Give a value for each key, and null for an empty cell.",
            place_of(misfits[0]),
        )
    cells = [[_cell(text, unit) for text in line] for line in lines]
    tree = _looked_up(rows, [_looked_up(columns, line) if columns else line[0] for line in cells])
    written = tuple(tuple(None if text is None else str(text) for text in line) for line in lines)
    return Lookup(rows, columns, written), Formula(unparse(tree), tree, place_of(fields))


def _key(fields: dict[str, Any]) -> TableKey:
    with at(place_of(fields["key"])):
        key = parse_formula(str(fields["key"]), place_of(fields["key"]))
    return TableKey(key, str(fields.get("match", "exact")), tuple(fields["values"]))


def _looked_up(key: TableKey, results: Sequence[Node]) -> Node:
    # Words such as "90 bend" start as numbers do, so one word among the keys makes all of them so.
    try:
        keys = tuple(map(_number, key.values))
    except InputError:
        if key.match != "exact":
            raise
        keys = tuple(String(str(text)) for text in key.values)
    return Call((key.key.tree, List(keys), List(tuple(results))), _FUNCTIONS[key.match])


def _number(text: str) -> Node:
    with at(place_of(text)):
        number, unit = split_value(str(text))
    return Number(unit.to_si(number), f"{number:.15g}", unit if unit.text else None)


def _cell(text: str | None, unit_text: str) -> Node:
    """An empty cell is a choice that is never taken, and so has no value."""
    if text is None:
        return Call((_NEVER, _cell("1", unit_text)), "if")
    with at(place_of(text)):
        unit = parse_unit(unit_text)
        return Number(unit.to_si(parse_number(str(text))), str(text), unit if unit.text else None)
