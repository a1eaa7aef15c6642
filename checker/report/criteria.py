"""Criteria as the report and the terminal show them."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import Literal

from checker.record.criteria import CheckEntry, CriterionEntry
from checker.report.drawing.gauge import Gauge, gauge
from checker.report.quantities import Quantities, Row
from checker.report.typesetting.amounts import Amount, amount, bound, counted, number, some_of
from checker.report.typesetting.mathml import SIGNS, tree_of
from checker.report.typesetting.rounding import (
    DIGITS,
    exact_place,
    magnitude,
    place_apart,
    uncertainty_place,
)
from checker.spec.formulas.syntax import Call, Comparison, Logic, Name, names_in, ungrouped, walk
from checker.spec.model import PARTS
from checker.units import Unit

WORST_FIRST = ("fail", "not-evaluated", "inconclusive", "pass")
_IN_WORDS = {"abs": [], "mean": ["mean"], "min": ["least"], "max": ["greatest"]}
ROLES = ("requirement", "data check", "advice")


@dataclass(frozen=True)
class Limit:
    relation: str
    amount: Amount

    @property
    def sign(self) -> str:
        return SIGNS.get(self.relation, self.relation)


@dataclass(frozen=True)
class Deviation:
    """The signed deviation behind a check on its size, with the actual and nominal if known."""

    sign: str
    nominal: Amount | None = None
    actual: Amount | None = None


@dataclass(frozen=True)
class Check:
    """One comparison, in its criterion's worst row.

    `extra_digits` is how many more than usual it takes to tell the value from a limit.
    """

    pointer: str
    entry: CheckEntry
    value: Amount | None
    limits: list[Limit]
    margin: Amount | None = None
    gauge: Gauge | None = None
    extra_digits: int = 0
    deviation: Deviation | None = None

    @property
    def signed(self) -> Amount | None:
        """The tested value, with its sign if it is a deviation."""
        sign = self.deviation.sign if self.deviation else ""
        return replace(self.value, sign=sign) if self.value else None

    @property
    def tested(self) -> list[str]:
        """The names in the tested value, without those of its nominal."""
        return names_in(tree_of(self.entry.get("actual", self.entry)["formula"]))

    def subject(self, quantities: Quantities) -> str:
        """Name what is tested: by its label if it is one quantity, and else by its formula."""
        formula = self.entry.get("actual", self.entry)["formula"]
        tree, words = ungrouped(tree_of(formula)), []
        while isinstance(tree, Call) and tree.function in _IN_WORDS and not tree.operands[1:]:
            words += _IN_WORDS[tree.function]
            tree = ungrouped(tree.operands[0])
        if isinstance(tree, Name):
            return quantities.in_prose(", ".join([*quantities.labels([tree.name]), *words]))
        return quantities.typeset(formula, compact=True)


@dataclass(frozen=True)
class Criterion:
    """A criterion as the report shows it. `number` counts those that are in scope and apply."""

    number: int
    pointer: str
    entry: CriterionEntry
    checks: list[Check]
    row: Row | None
    failing_rows: str

    @property
    def verdict(self) -> str:
        return str(self.entry["verdict"])

    @property
    def decides(self) -> bool:
        return bool(self.entry["level"] != "advice")

    @property
    def role(self) -> str:
        return _role(self.entry)

    @property
    def heading(self) -> str:
        """The group in which the certificate lists it."""
        if self.role == "advice":
            return "Advice, which does not decide"
        if self.role == "data check":
            return "Checks on the data, which ask nothing of the item"
        return self.entry.get("part", "general").capitalize()

    @property
    def basis(self) -> str:
        """The least sure basis of all that it rests on. A record of 0.1.0 has only its own."""
        return self.entry.get("basis") or self.entry["source"].get("basis", "unconfirmed")

    @property
    def look(self) -> str:
        """How it is marked: pass, fail, open, or advice that was not shown to be followed."""
        if self.verdict == "pass":
            return "pass"
        return "advice" if not self.decides else "fail" if self.verdict == "fail" else "open"

    @property
    def outcome(self) -> str:
        is_unheeded = self.verdict == "fail" and not self.decides
        return "not followed" if is_unheeded else self.verdict.replace("-", " ")

    @property
    def has_result(self) -> bool:
        return self.verdict != "not-evaluated" or any(check.value for check in self.checks)

    @property
    def severity(self) -> tuple[bool, int]:
        return not self.decides, WORST_FIRST.index(self.verdict)


def criteria_of(quantities: Quantities) -> list[Criterion]:
    """Number those that are in scope and apply: the requirements first, part by part."""
    entries = [pair for pair in enumerate(quantities.record["criteria"]) if _applies(pair[1])]
    parts = [*PARTS, *(entry.get("part") for _, entry in entries)]
    entries.sort(key=lambda pair: (ROLES.index(_role(pair[1])), parts.index(pair[1].get("part"))))
    return [
        _criterion(count, f"/criteria/{index}", entry, quantities)
        for count, (index, entry) in enumerate(entries, start=1)
    ]


def _role(entry: CriterionEntry) -> str:
    if entry["level"] == "advice":
        return "advice"
    return "data check" if entry.get("data_check") else "requirement"


def _applies(entry: CriterionEntry) -> bool:
    return entry["verdict"] in WORST_FIRST


def _criterion(
    count: int, pointer: str, entry: CriterionEntry, quantities: Quantities
) -> Criterion:
    is_negated = _is_negated(entry["require"], quantities)
    checks = [
        _check(f"{pointer}/checks/{index}", check, quantities.unit_of(check), is_negated)
        for index, check in enumerate(entry["checks"])
    ]
    row = Row(entry["rows"], entry["row"] - 1) if "rows" in entry else None
    if not is_negated:
        checks = [_signed(check, _deviation(check, row, quantities)) for check in checks]
    return Criterion(count, pointer, entry, checks, row, _failing_rows(entry, quantities))


def _signed(check: Check, deviation: Deviation | None) -> Check:
    """Attach the signed deviation to a check, and give its bar a limit on either side."""
    if not (deviation and check.gauge):
        return replace(check, deviation=deviation)
    entry, limit = check.entry, check.entry["limits"][0]["value"]
    value = -entry["value"] if deviation.sign == "−" else entry["value"]
    bar = gauge(value, entry.get("U") or 0.0, -limit, limit)
    return replace(check, deviation=deviation, gauge=bar)


def _deviation(check: Check, row: Row | None, quantities: Quantities) -> Deviation | None:
    """Find the deviation in `abs(x - nominal) <= t` or `abs(x) <= t`, a tolerance of ±t."""
    entry, tree = check.entry, ungrouped(tree_of(check.entry["formula"]))
    if [limit.relation[0] for limit in check.limits] != ["<"] or _has_bounds(entry):
        return None
    if "actual" in entry and "nominal" in entry:
        actual, nominal = entry["actual"]["value"], entry["nominal"]["value"]
        signed = None if None in (actual, nominal) else actual - nominal
        sides = (_side(check, key, quantities) for key in ("nominal", "actual"))
        return Deviation(_sign(check, signed), *sides)
    inside = tree.operands[0] if isinstance(tree, Call) and tree.function == "abs" else None
    if not (isinstance(inside, Name) and quantities.is_known(inside.name)):
        return None
    rows = quantities.matching(row, inside.name)
    signed = quantities.held(inside.name, rows[0] if len(rows) == 1 else None)[1]
    return None if signed is None else Deviation(_sign(check, signed))


def _has_bounds(entry: CheckEntry) -> bool:
    return any(side.get("bounds") for side in (entry, *entry["limits"]))


def _sign(check: Check, signed: float | None) -> str:
    is_nil = not (signed and check.value and float(str(check.value.value)))
    return "" if is_nil or signed is None else "+" if signed > 0 else "−"


def _side(check: Check, key: Literal["actual", "nominal"], quantities: Quantities) -> Amount | None:
    """The actual or the nominal value, rounded as the deviation is, so that the three add up."""
    side, pointer = check.entry[key], f"{check.pointer}/{key}"
    if side["value"] is None:
        return None
    unit, own = quantities.unit_of(side), quantities.unit_of(check.entry)
    value, width = unit.from_si(side["value"]), side.get("U") if key == "actual" else None
    place = magnitude(value) - DIGITS + 1
    if check.value:
        last = Decimal(str(check.value.value)).as_tuple().exponent
        place = int(last) + magnitude(own.scale / unit.scale)
    if width:
        place = min(place, uncertainty_place(width / unit.scale))
    elif (exact := exact_place(value)) is not None:
        place = min(exact, 0)
    return amount((f"{pointer}/value", side["value"]), (f"{pointer}/U", width), unit, place)


def _failing_rows(entry: CriterionEntry, quantities: Quantities) -> str:
    if not (failing := entry["failing_rows"]):
        return ""
    rows = quantities.record["rows"][entry["rows"]]
    if "keys" in rows:
        groups = (quantities.describe_row(Row(entry["rows"], n - 1)) for n in failing)
        which = some_of(groups, 6)
    elif len(failing) == 1:
        which = f"row {failing[0]} only"
    elif len(failing) == rows["count"]:
        which = f"all {counted(len(failing), 'row')}"
    else:
        which = f"rows {some_of(failing)}"
    return f"{'Not met' if entry['level'] == 'advice' else 'Fails'} for {which}."


def _is_negated(formula: str, quantities: Quantities) -> bool:
    """Whether a formula has a comparison that must be false, under `not` or with `!=`.

    The limits of such a comparison are no tolerance. Named conditions are looked into too.
    """
    for node in walk(tree_of(formula)):
        match node:
            case Logic(operator="not"):
                if any(isinstance(part, Comparison) for part in walk(node)) or any(
                    _condition(part, quantities) for part in walk(node)
                ):
                    return True
            case Comparison(operators=signs) if "!=" in signs:
                return True
            case Name() if behind := _condition(node, quantities):
                if _is_negated(behind, quantities):
                    return True
    return False


def _condition(node: object, quantities: Quantities) -> str | None:
    entry = quantities.record["quantities"].get(node.name) if isinstance(node, Name) else None
    is_condition = entry and entry["type"] == "truth" and "definition" in entry
    return entry["definition"].get("formula") if entry and is_condition else None


def _check(pointer: str, entry: CheckEntry, unit: Unit, is_negated: bool) -> Check:
    known = [
        unit.from_si(limit["value"]) for limit in entry["limits"] if limit["value"] is not None
    ]
    if entry["value"] is None:
        place = min(map(magnitude, known), default=0) - 3
        limits = list(_limits(pointer, entry, unit, place, is_negated))
        return Check(pointer, entry, bound(pointer, entry, unit), limits)
    value = unit.from_si(entry["value"])
    pairs = [(value, limit) for limit in known]
    resolution = place_apart(_resolution(value, known), pairs)
    exact = exact_place(value)
    place = place_apart(_with_digits_of(value, resolution), pairs) if exact is None else exact
    if "nominal" in entry and known and value < known[0] / 10:
        # Beside its nominal, a deviation needs no digits far below the tolerance.
        place = max(place, magnitude(known[0]) - 3)
    if width := (entry.get("U") or 0.0) / unit.scale:
        place = place_apart(uncertainty_place(width), pairs)
        if any(abs(value - limit) < 3 * width for limit in known):
            resolution = place_apart(min(resolution, place), pairs)
    shown = amount(
        (f"{pointer}/value", entry["value"]), (f"{pointer}/U", entry.get("U")), unit, place
    )
    limits = list(_limits(pointer, entry, unit, resolution, is_negated))
    usual = magnitude(value) - 2
    extra_digits = usual - place_apart(usual, pairs)
    if is_negated or entry["margin"] is None:
        return Check(pointer, entry, shown, limits, extra_digits=extra_digits)
    margin = _margin(pointer, entry, unit.as_difference(), min(place, resolution))
    return Check(pointer, entry, shown, limits, margin, _gauge(entry), extra_digits)


def _resolution(value: float, limits: list[float]) -> int:
    """The decimal place to which a tested value is rounded.

    It is about a thousandth of the tolerance, or finer for a value near its only limit.
    """
    span = max(limits) - min(limits) if len(limits) > 1 else sum(map(abs, limits))
    if len(limits) == 1 and abs(value - limits[0]) < span / 10:
        return magnitude(span) - 3
    return magnitude(span / 300) if span else magnitude(value) - 3


def _with_digits_of(value: float, place: int) -> int:
    """The nearest place that shows two to six digits, unless the value is next to nothing."""
    power = magnitude(value)
    return place if power < place - 2 else max(min(place, power - 1), power - DIGITS + 1)


def _limits(
    pointer: str, entry: CheckEntry, unit: Unit, place: int, is_negated: bool
) -> Iterator[Limit]:
    """The limits of a check, each rounded at `place` but with at least three digits.

    A limit is given whole if the spec writes it as a number, if it is short, or if the value is on
    it.
    """
    for index, limit in enumerate(entry["limits"]):
        if (held := limit["value"]) is not None:
            size = unit.from_si(held)
            own, exact = min(place, magnitude(size) - 2), exact_place(size)
            is_met_exactly = entry["value"] is not None and math.isclose(entry["value"], held)
            is_written = not names_in(tree_of(limit["formula"]))
            if exact is not None and (exact >= own - 1 or is_written or is_met_exactly):
                own = exact
            shown = number(f"{pointer}/limits/{index}/value", held, unit, own)
            yield Limit("against" if is_negated else limit["relation"], Amount(shown))
        elif ends := bound(f"{pointer}/limits/{index}", limit, unit):
            yield Limit("against", ends)


def _margin(pointer: str, entry: CheckEntry, unit: Unit, place: int) -> Amount:
    margin, width = entry["margin"], entry.get("margin_U")
    assert margin is not None
    if width:
        place = uncertainty_place(width / unit.scale)
    elif (exact := exact_place(margin / unit.scale)) is not None and exact > place:
        place = min(exact, max(place, 0))
    if abs(margin) > 1e-12 * abs(entry["value"]):
        place = min(place, magnitude(margin / unit.scale))
    return amount((f"{pointer}/margin", margin), (f"{pointer}/margin_U", width), unit, place)


def _gauge(entry: CheckEntry) -> Gauge | None:
    bounds = {limit["relation"][0]: limit["value"] for limit in entry["limits"]}
    if None in bounds.values():
        return None
    return gauge(entry["value"], entry.get("U") or 0.0, bounds.get(">"), bounds.get("<"))
