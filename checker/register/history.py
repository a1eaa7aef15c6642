"""An item's history: each of its leading results, check by check, with the limits that it had."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

import numpy as np

from checker.record import Record
from checker.record.criteria import CheckEntry
from checker.register.entries import Entry
from checker.report.criteria import WORST_FIRST, Check, criteria_of
from checker.report.drawing.axes import Scale, Tick
from checker.report.quantities import Quantities
from checker.report.typesetting.amounts import Amount, number
from checker.report.typesetting.mathml import SIGNS
from checker.report.typesetting.units import unit_label
from checker.units import Unit

_EXPONENT = re.compile(r"(?<=\d)e([-+]?\d+)")
_MARGIN = 0.08  # The margin at each end of the time axis.


@dataclass(frozen=True)
class Observation:
    """One check's result, in SI units. `ends` span a column's rows, or a single value's ±U."""

    entry: Entry
    text: str
    value: float | None
    ends: tuple[float, float]
    limits: Sequence[float]
    limits_text: str
    verdict: str


@dataclass(frozen=True)
class Mark:
    """An observation on its plot, in per cent of the plot's width and height."""

    observation: Observation
    x: float
    y: float | None
    ends: Sequence[float]
    limits: Sequence[float]


@dataclass(frozen=True)
class Trend:
    label: str
    unit: str
    ticks: Sequence[Tick]
    marks: Sequence[Mark]


def day_of(entry: Entry) -> str:
    """The day of the measurement, if the report states it, or else of the check."""
    with suppress(ValueError):
        return date.fromisoformat(entry.measured).isoformat()
    return entry.date


def trends(checks: Sequence[tuple[Entry, Record]], names: Sequence[str]) -> Iterator[Trend]:
    """Plot each named result over time.

    `checks` are of one spec, oldest first. The newest gives each result its label and unit.
    """
    read = [(entry, Quantities(record)) for entry, record in checks]
    judged = [list(_judged(quantities)) for _, quantities in read]
    for name in names:
        known = [
            (*own, by) for own, by in zip(read, judged, strict=True) if _is_number(own[1], name)
        ]
        if known:
            newest = known[-1][1]
            observations = [_observation(entry, own, name, by) for entry, own, by in known]
            yield _trend(newest[name]["label"], newest.unit_of(newest[name]), observations)


def tested_in(record: Record) -> list[str]:
    """The names that a record's criteria test. They are plotted if its spec names no results."""
    checks = (check.entry for check, _ in _judged(Quantities(record)))
    formulas = (check.get("actual", check)["formula"] for check in checks)
    return list(dict.fromkeys(name for name in formulas if name in record["quantities"]))


def _is_number(quantities: Quantities, name: str) -> bool:
    return quantities.is_known(name) and quantities[name]["type"] in ("number", "count")


def _judged(quantities: Quantities) -> Iterator[tuple[Check, str]]:
    """Each check of a deciding criterion whose limits are a tolerance, with that verdict."""
    deciding = (criterion for criterion in criteria_of(quantities) if criterion.decides)
    for criterion in deciding:
        for check in criterion.checks:
            if all(limit.relation != "against" for limit in check.limits):  # Under no `not`.
                yield check, criterion.verdict


def _observation(
    entry: Entry, quantities: Quantities, name: str, judged: Sequence[tuple[Check, str]]
) -> Observation:
    held, width = quantities[name]["value"], quantities[name].get("U")
    if isinstance(held, list):
        rows = [row for row in held if row is not None]
        value, ends = None, (min(rows), max(rows))
    else:
        value, ends = held, (held - (width or 0), held + (width or 0))
    own = [(bound, verdict) for check, verdict in judged for bound in _bounds(check.entry, name)]
    unit = quantities.unit_of(quantities[name])
    return Observation(
        entry,
        value_text(quantities, name),
        value,
        ends,
        [limit for (_, limit), _ in own],
        ", ".join(
            f"{sign}\N{NO-BREAK SPACE}{as_text(Amount(number('', limit, unit)))}"
            for (sign, limit), _ in own
        ),
        min((verdict for _, verdict in own), key=WORST_FIRST.index, default=""),
    )


def _bounds(check: CheckEntry, name: str) -> Iterator[tuple[str, float]]:
    """The limits on this name: its own, or those on its deviation from a nominal size."""
    for limit in check["limits"]:
        if limit["value"] is None:
            continue
        if check["formula"] == name:
            yield SIGNS.get(limit["relation"], limit["relation"]), limit["value"]
        elif "actual" in check and check["actual"]["formula"] == name:
            actual, nominal = check["actual"]["value"], check["nominal"]["value"]
            is_known = None not in (actual, nominal, check["value"]) and limit["relation"][0] == "<"
            if is_known and math.isclose(abs(actual - nominal), check["value"]):  # Not a ratio.
                yield from (("≥", nominal - limit["value"]), ("≤", nominal + limit["value"]))


def value_text(quantities: Quantities, name: str) -> str:
    """A quantity's value as text. For a column, that is its least and its greatest value."""
    is_column = "rows" in quantities[name]
    amounts = quantities.extremes(name) if is_column else [quantities.amount(name)]
    return " to ".join(map(as_text, amounts))


def as_text(amount: Amount | None) -> str:
    """An amount as the report prints it, but with no markup: −1.2 × 10⁶ for -1.2e6."""
    if amount is None or isinstance(amount.value.content, str):
        return str(amount or "")
    text = _EXPONENT.sub(lambda power: " × " + unit_label(f"10^{int(power[1])}"), str(amount))
    return re.sub(r"(?<![\w^])-(?=\d)", "−", text)


def _trend(label: str, unit: Unit, observations: Sequence[Observation]) -> Trend:
    scale = Scale.around(
        unit.from_si(np.array([x for o in observations for x in (*o.ends, *o.limits)]))
    )

    def heights(values: Sequence[float]) -> list[float]:
        shares = scale.share(unit.from_si(np.array(values, float)))
        return [round(100 * (1 - float(share)), 2) for share in shares]

    marks = [
        Mark(
            o,
            x,
            None if o.value is None else heights([o.value])[0],
            heights(o.ends),
            heights(o.limits),
        )
        for o, x in zip(observations, _places([day_of(o.entry) for o in observations]), strict=True)
    ]
    ticks, power = scale.ticks()
    return Trend(label, f"{power} {unit_label(unit.text)}".strip(), ticks, marks)


def _places(days: Sequence[str]) -> list[float]:
    """Place the days along the time axis: to scale, or evenly if any two are the same."""
    times = np.arange(len(days))
    if len(set(days)) == len(days):
        times = np.array([date.fromisoformat(day).toordinal() for day in days])
    shares = (times - times.min()) / np.ptp(times) if len(days) > 1 else np.array([0.5])
    return [round(100 * float(_MARGIN + (1 - 2 * _MARGIN) * share), 2) for share in shares]
