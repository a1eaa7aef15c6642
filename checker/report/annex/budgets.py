"""The uncertainty budgets of a job's key results, as the GUM's table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from math import isclose
from typing import NamedTuple

from checker.errors import InputError
from checker.record.quantities import BudgetLine, PerRow
from checker.report.criteria import Criterion
from checker.report.derivation import GIVEN, Trail
from checker.report.quantities import Quantities, Row
from checker.report.typesetting.amounts import Amount, number
from checker.report.typesetting.rounding import (
    DIGITS,
    exponent_for,
    magnitude,
    natural_place,
    uncertainty_place,
)
from checker.report.typesetting.units import shown_unit
from checker.units import Unit, parse_unit

_MOST_LINES = 8
# A cause a fiftieth the size of the largest adds 0.02 % to the combined uncertainty.
_NEGLIGIBLE = 0.02
_DIGITS_OF_A_COEFFICIENT = 3
_DIGITS_OF_A_RANGE = 4


@dataclass(frozen=True)
class Contribution:
    """One line of an uncertainty budget.

    `amount` is the contribution, and `size` is that as a percentage of the largest.

    `values` holds the input's value, or its least and greatest if the result rests on many rows.
    """

    entry: BudgetLine
    label: str
    amount: Amount
    size: int
    values: list[Amount] = field(default_factory=list)
    standard_uncertainty: Amount | None = None
    sensitivity: Amount | None = None


@dataclass(frozen=True)
class Budget:
    """The uncertainty budget of the quantity `name`, or else of the margin of `criterion`."""

    result: Amount | None
    row: str
    lines: list[Contribution]
    left_out: int
    name: str | None = None
    criterion: Criterion | None = None
    combined: Amount | None = None
    coverage: float | None = None
    simulated: list[Amount] | None = None

    @property
    def scan(self) -> str:
        """The scan's name, if the scan is this result's only source of uncertainty."""
        is_alone = self.name and len(self.lines) == 1 and not (self.left_out or self.simulated)
        entry = self.lines[0].entry if is_alone else None
        return entry["input"] if entry and "stated" in entry else ""


class _Place(NamedTuple):
    """Where in the record a quantity, a check or a line lies, and which of its rows is shown."""

    pointer: str
    row: int | None = None

    def held(self, path: str, item: PerRow) -> tuple[str, float]:
        """The pointer to the `item` at `path`, and its number."""
        if isinstance(item, list):
            return f"{self.pointer}/{path}/{self.row or 0}", item[self.row or 0]
        return f"{self.pointer}/{path}", item


def budgets_of(trail: Trail, criteria: Sequence[Criterion]) -> Iterator[Budget]:
    """Lay out a budget for each result, each tested quantity, and each margin that is in doubt."""
    quantities = trail.quantities
    tested = [name for c in criteria if c.has_result for name in c.entry["uses"]]
    for name in dict.fromkeys([*trail.leading, *tested, *trail.results]):
        if name not in trail.rows:
            continue
        entry = quantities[name]
        is_restated = entry["origin"] in GIVEN and len(entry.get("budget", ())) < 2
        if (
            entry.get("budget")
            and entry.get("u")
            and not (is_restated and not quantities.record["monte_carlo"])
        ):
            yield _of_quantity(quantities, name, next(iter(trail.rows[name]), None))
    for criterion in (c for c in criteria if c.verdict != "pass"):
        row = quantities.describe_row(criterion.row) if criterion.row else ""
        for check in (check for check in criterion.checks if check.margin):
            unit = quantities.unit_of(check.entry).as_difference()
            budget = check.entry.get("budget", ())
            is_same = check.entry.get("U") == check.entry.get("margin_U")
            if len(budget) > 1 and not (is_same and len(criterion.entry["uses"]) == 1):
                lines = _lines(quantities, budget, _Place(check.pointer), unit)
                yield Budget(check.margin, row, *lines, criterion=criterion)


def _of_quantity(quantities: Quantities, name: str, at: Row | None) -> Budget:
    entry, place = quantities[name], _Place(f"/quantities/{name}", at.position if at else None)
    unit = quantities.unit_of(entry)
    pointer, combined = place.held("u", entry["u"])
    simulated = None
    if combined and (run := entry.get("monte_carlo")):
        ends = [
            place.held("monte_carlo/low", run["low"]),
            place.held("monte_carlo/high", run["high"]),
        ]
        last = uncertainty_place(combined / unit.scale)
        simulated = [Amount(number(*end, unit, last)) for end in ends if end[1] is not None]
    return Budget(
        quantities.amount(name, place.row),
        quantities.describe_row(at) if at else "",
        *_lines(quantities, entry["budget"], place, unit.as_difference()),
        name=name,
        combined=_standard(pointer, combined, unit.as_difference()) if combined else None,
        coverage=place.held("k", entry["k"])[1],
        simulated=simulated,
    )


def _lines(
    quantities: Quantities, budget: Sequence[BudgetLine], place: _Place, unit: Unit
) -> tuple[list[Contribution], int]:
    """The largest contributions, and how many smaller ones there are."""
    places = (_Place(f"{place.pointer}/budget/{n}", place.row) for n in range(len(budget)))
    shares = [
        (own.held("u", line["u"])[1], line, own) for line, own in zip(budget, places, strict=True)
    ]
    known = sorted((share for share in shares if share[0]), key=lambda share: -share[0])
    largest = known[0][0] if known else 0.0
    lines = [
        _contribution(quantities, line, own, unit, largest)
        for u, line, own in known[:_MOST_LINES]
        if u >= _NEGLIGIBLE * largest
    ]
    return lines, len(known) - len(lines)


def _contribution(
    quantities: Quantities, line: BudgetLine, place: _Place, unit: Unit, largest: float
) -> Contribution:
    name, label = line["input"], line["label"]
    is_quantity = name in quantities.record["quantities"]
    if is_quantity and label.partition(",")[0].partition(" (")[0] == name:
        label = quantities[name]["label"] + label.removeprefix(name)
    elif is_quantity and label == quantities[name]["label"]:
        label += ", its equation"
    pointer, u = place.held("u", line["u"])
    shown = line, label, _standard(pointer, u, unit, largest), round(100 * u / largest)
    if "estimate" not in line:
        return Contribution(*shown, _values(quantities, name) if is_quantity else [])
    estimate = line["estimate"]
    own_unit = shown_unit(estimate["display_unit"], quantities.system, "difference" in estimate)
    value = place.held("estimate/value", estimate["value"])
    own = _standard(*place.held("estimate/u", estimate["u"]), own_unit.as_difference())
    sensitivity = place.held("sensitivity", line["sensitivity"])
    return Contribution(
        *shown,
        _values(quantities, name) if value[1] is None else [_value(*value, own_unit)],
        own,
        _coefficient(*sensitivity, _quotient(unit, own_unit)) if sensitivity[1] else None,
    )


def _value(pointer: str, held: float, unit: Unit, digits: int = DIGITS) -> Amount:
    """An amount with so many significant digits, less any zeros at the end."""
    shown = unit.from_si(held)
    place = max(natural_place([shown], digits), magnitude(shown) - digits + 1)
    return Amount(number(pointer, held, unit, place))


def _values(quantities: Quantities, name: str) -> list[Amount]:
    """The quantity's value, or roughly its least and greatest."""
    ends = [quantities.held(name, index) for index in quantities.ends(name)]
    unit, digits = quantities.unit_of(quantities[name]), _DIGITS_OF_A_RANGE if ends[1:] else DIGITS
    return [_value(*end, unit, digits) for end in ends if isinstance(end[1], float)]


def _coefficient(pointer: str, held: float, unit: Unit) -> Amount:
    place = magnitude(held / unit.scale) - _DIGITS_OF_A_COEFFICIENT + 1
    return Amount(number(pointer, held, unit, place))


def _quotient(top: Unit, bottom: Unit) -> Unit:
    """The unit of a sensitivity coefficient, such as (kg/s)/kPa, or else the SI one."""
    dimension, scale = top.dimension / bottom.dimension, top.scale / bottom.scale
    above, below = (f"({u.text})" if re.search("[*/ ]", u.text) else u.text for u in (top, bottom))
    with suppress(InputError):
        for text in ("", top.text, f"{above}/{below}" if above else f"{below}^-1"):
            unit = parse_unit(text)
            if unit.dimension == dimension and isclose(unit.scale, scale):
                return unit.as_difference()
    return parse_unit(dimension.si_unit).as_difference()


def _standard(pointer: str, u: float, unit: Unit, largest: float = 0.0) -> Amount:
    """A standard uncertainty, written with the power of ten of the `largest` in its column."""
    size = (largest or u) / unit.scale
    exponent = exponent_for(size, uncertainty_place(size))
    return Amount(number(pointer, u, unit, uncertainty_place(u / unit.scale), exponent))
