"""The calibration as the certificate states it: the table of runs, and the curve through them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from markupsafe import Markup

from checker.record.certificate import CurveEntry, RunsEntry
from checker.record.quantities import PerRow
from checker.report.certificate.results import Line, Result, results_of
from checker.report.derivation import GIVEN, equations_of
from checker.report.quantities import Quantities, Row
from checker.report.typesetting import mathml
from checker.report.typesetting.amounts import Amount, Shown, number, word
from checker.report.typesetting.rounding import (
    exponent_for,
    magnitude,
    natural_place,
    uncertainty_place,
)
from checker.report.typesetting.units import unit_label
from checker.spec.formulas.syntax import Name, names_in, ungrouped
from checker.units import parse_unit

# A logger's thousands of rows are no table for a certificate. The record holds them all.
_MOST_RUNS = 500
# A coefficient is printed to enough digits for a customer to work the curve out again.
_DIGITS_OF_COEFFICIENTS = 7
_DIGITS_OF_READINGS = 5


@dataclass(frozen=True)
class RunColumn:
    label: str
    symbol: Markup
    unit: str
    cells: Sequence[Shown | Amount | None]


@dataclass(frozen=True)
class Curve:
    """The calibration curve as it is printed.

    `rows` are the runs that it was fitted to, counted from 1, and `range` holds their ends.
    """

    equations: list[Markup]
    coefficients: list[Result]
    range: list[Amount]
    scatter: list[Result]
    rows: list[int]


@dataclass(frozen=True)
class Headline:
    """The least and the greatest result of the runs, and their greatest U."""

    ends: list[Amount]
    uncertainty: Amount | None


@dataclass(frozen=True)
class Calibration:
    """The table of runs, and its curve.

    `common` are the conditions that all runs share. `rows` are those shown, counted from 1.

    With `exceeds_stated`, the readings give some run a greater U than the laboratory stated.
    `left_out` has the labels of the inputs whose uncertainty U lacks.
    """

    entry: RunsEntry
    count: int
    rows: list[int]
    columns: list[RunColumn]
    common: list[Result]
    curve: Curve | None
    exceeds_stated: bool
    left_out: list[str]


def calibration_of(quantities: Quantities) -> Calibration | None:
    """Lay out the record's calibration, if it has one."""
    stated = quantities.record.get("certificate", {})
    if "runs" not in stated:
        return None
    runs = stated["runs"]
    row_set, count = quantities[runs["result"]].get("rows"), _count(quantities, runs)
    rows = range(min(count, _MOST_RUNS))
    readings = [*runs.get("conditions", ()), *filter(None, [runs.get("against")])]
    varying = [name for name in readings if row_set and quantities[name].get("rows") == row_set]
    varying = [name for name in varying if len(set(quantities[name]["value"])) > 1]
    common = [name for name in readings if len(quantities.ends(name)) == 1 and name not in varying]
    columns = [_reading(quantities, name, rows) for name in varying]
    numbers = [str(row + 1) for row in rows]
    columns = [one for one in columns if one.symbol or list(map(str, one.cells)) != numbers]
    return Calibration(
        runs,
        count,
        [row + 1 for row in rows],
        [*columns, *_result(quantities, runs, rows)],
        results_of(quantities, common),
        _curve(quantities, runs, stated["curve"]) if "curve" in stated else None,
        _exceeds_stated(quantities, runs, rows),
        left_out_of(quantities, runs),
    )


def headline_of(quantities: Quantities, leading: Sequence[str]) -> Headline | None:
    """Sum up the calibration, if the `leading` results are only what the job gave."""
    runs = quantities.record.get("certificate", {}).get("runs")
    if not runs or any(quantities[name]["origin"] not in GIVEN for name in leading):
        return None
    rows = range(_count(quantities, runs))
    result, *widths = _result(quantities, runs, rows)
    ends = [result.cells[row or 0] for row in quantities.ends(runs["result"])]
    known = [(width, row) for row, (_, width) in enumerate(_cells(runs, "U", rows)) if width]
    widest = widths[0].cells[max(known)[1]] if known else None
    return Headline(
        [Amount(end) for end in ends if isinstance(end, Shown)],
        Amount(widest) if isinstance(widest, Shown) else None,
    )


def left_out_of(quantities: Quantities, runs: RunsEntry) -> list[str]:
    """List the labels of the inputs that the runs' uncertainty leaves out.

    There are none if the job states one uncertainty for the whole calibration.
    """
    is_from_readings = "U" in runs and "uncertainty" not in runs
    unstated = quantities[runs["result"]].get("unstated", ())
    return quantities.labels(unstated) if is_from_readings else []


def _count(quantities: Quantities, runs: RunsEntry) -> int:
    row_set = quantities[runs["result"]].get("rows")
    return quantities.record["rows"][row_set]["count"] if row_set else 1


def _exceeds_stated(quantities: Quantities, runs: RunsEntry, rows: range) -> bool:
    own = (quantities.held(runs["result"], row, "U")[1] for row in rows)
    printed = (width for _, width in _cells(runs, "U", rows))
    return any(width and width == other for width, other in zip(own, printed, strict=True))


def _column(quantities: Quantities, name: str, rows: range, place: int) -> RunColumn:
    entry, unit = quantities[name], quantities.unit_of(quantities[name])
    held = [quantities.held(name, row) for row in rows]
    sizes = [abs(unit.from_si(value)) for _, value in held if value is not None]
    exponent = _exponent(max(sizes, default=0.0), place)
    cells = [
        quantities.amount(name, row) if x is None else number(at, x, unit, place, exponent)
        for row, (at, x) in zip(rows, held, strict=True)
    ]
    return RunColumn(entry["label"], quantities.heading(name), unit_label(unit.text), cells)


def _exponent(size: float, place: int) -> int:
    """The power of ten for a column. Reynolds numbers are written in full, which reads better."""
    return 0 if 1 <= size < 1e9 and place <= 4 else exponent_for(size, place)


def _place(quantities: Quantities, name: str, digits: int) -> int:
    """The decimal place to which a column is rounded.

    Its greatest value gets at least `digits` significant digits, and its smallest at least one
    fewer. A column that was given may have one more, and ends sooner if its own digits do.
    """
    entry, unit = quantities[name], quantities.unit_of(quantities[name])
    held = entry["value"] if "rows" in entry else [entry["value"]]
    values = [unit.from_si(value) for value in held if value is not None]
    powers = [magnitude(value) for value in values if value] or [0]
    place = min(max(powers) + 1, min(powers) + 2) - digits
    if entry["origin"] in GIVEN:
        return min(max(place - 1, natural_place(values, digits + 1)), max(place, 0))
    return place


def _reading(quantities: Quantities, name: str, rows: range) -> RunColumn:
    entry = quantities[name]
    if entry["type"] in ("text", "truth"):
        held = (quantities.held(name, row) for row in rows)
        cells = [None if value is None else word(at, value) for at, value in held]
        return RunColumn(entry["label"], Markup(), "", cells)
    return _column(quantities, name, rows, _place(quantities, name, _DIGITS_OF_READINGS))


def _result(quantities: Quantities, runs: RunsEntry, rows: range) -> Iterator[RunColumn]:
    """The columns of the result, rounded as its U is, and of U and k if it has them."""
    name = runs["result"]
    unit = quantities.unit_of(quantities[name]).as_difference()
    widths = _cells(runs, "U", rows)
    if not (known := [width / unit.scale for _, width in widths if width]):
        yield _column(quantities, name, rows, _place(quantities, name, _DIGITS_OF_READINGS))
        return
    place = uncertainty_place(min(known))
    yield _column(quantities, name, rows, place)
    cells = [number(at, width, unit, place, 0) if width else None for at, width in widths]
    yield RunColumn("Expanded uncertainty", mathml.symbol("U"), unit_label(unit.text), cells)
    factors = _cells(runs, "k", rows)
    place = 0 if all(k in (None, 2) for _, k in factors) else -2
    cells = [number(at, k, parse_unit(""), place) if k else None for at, k in factors]
    yield RunColumn("Coverage factor", mathml.symbol("k"), "", cells)


def _cells(runs: RunsEntry, key: str, rows: range) -> list[tuple[str, PerRow]]:
    pointer, held = f"/certificate/runs/{key}", runs.get(key)
    if not isinstance(held, list):
        return [(pointer, held) for _ in rows]
    return [(f"{pointer}/{row}", held[row]) for row in rows]


def _curve(quantities: Quantities, runs: RunsEntry, entry: CurveEntry) -> Curve:
    against = runs["against"]
    expansion = _Expansion(quantities, against)
    expansion.add(runs["result"], entry["formula"])
    values, unit = quantities[against]["value"], quantities.unit_of(quantities[against])
    fitted = sorted((row - 1 for row in entry["rows"]), key=values.__getitem__)
    place = _place(quantities, against, _DIGITS_OF_READINGS)
    exponent = _exponent(abs(unit.from_si(values[fitted[-1]])), place)
    ends = (quantities.held(against, row) for row in (fitted[0], fitted[-1]))
    scatter = [entry["scatter"]] if "scatter" in entry else []
    return Curve(
        expansion.equations(),
        [_to_digits(quantities, name, _DIGITS_OF_COEFFICIENTS) for name in expansion.coefficients],
        [Amount(number(*end, unit, place, exponent)) for end in ends],
        [_to_digits(quantities, name, 2) for name in scatter],
        entry["rows"],
    )


@dataclass
class _Expansion:
    """Follows a curve's formula down to its variable, and collects what a reader needs of it.

    What varies from run to run is given by its equation, and all else as a coefficient.
    """

    quantities: Quantities
    variable: str
    coefficients: list[str] = field(default_factory=list)
    _formulas: list[tuple[str, str, str | None]] = field(default_factory=list)
    _aliases: dict[str, str] = field(default_factory=dict)

    def add(self, name: str, formula: str, when: str | None = None) -> None:
        tree = ungrouped(mathml.tree_of(formula))
        if isinstance(tree, Name) and (behind := self._equations_of(tree.name)):
            for one in behind:
                self.add(name, *one)
            return
        self._formulas.append((name, formula, when))
        for used in names_in(tree):
            self._follow(used)

    def _follow(self, name: str) -> None:
        if name in (self.variable, *self.coefficients, *(own for own, _, _ in self._formulas)):
            return
        equations = self._equations_of(name)
        if [formula.strip() for formula, _ in equations] == [self.variable]:
            self._aliases[name] = self.quantities.symbols.get(self.variable, self.variable)
        elif equations:
            for one in equations:
                self.add(name, *one)
        elif self.quantities.is_known(name):
            self.coefficients.append(name)

    def _equations_of(self, name: str) -> list[tuple[str, str | None]]:
        entry = self.quantities[name]
        is_per_run = entry.get("rows") == self.quantities[self.variable]["rows"]
        is_worked_out = entry["origin"] == "computed" and name != self.variable
        return equations_of(entry) if is_per_run and is_worked_out else []

    def equations(self) -> list[Markup]:
        symbols = self.quantities.symbols | self._aliases
        names = [name for name, _, _ in self._formulas]

        def typeset(name: str, formula: str, when: str | None) -> Markup:
            equation = mathml.typeset(formula, symbols, defines=name)
            if when and names.count(name) > 1:
                return equation + " when " + mathml.typeset(when, symbols, compact=True)
            return equation

        return [typeset(*one) for one in self._formulas]


def _to_digits(quantities: Quantities, name: str, digits: int) -> Result:
    """A value without its ±, or one for each group of runs."""
    entry, unit = quantities[name], quantities.unit_of(quantities[name])
    rows = quantities.record["rows"].get(entry.get("rows", ""))
    is_grouped = rows is not None and "keys" in rows
    lines = []
    for index in range(len(entry["value"])) if is_grouped else quantities.ends(name):
        pointer, held = quantities.held(name, index)
        if not isinstance(held, float):
            continue
        value = unit.from_si(held)
        place = max(natural_place([value], digits), magnitude(value) - digits + 1)
        group = quantities.describe_row(Row(entry["rows"], index or 0)) if is_grouped else ""
        lines.append(Line([Amount(number(pointer, held, unit, place))], group))
    return Result(name, entry, lines)
