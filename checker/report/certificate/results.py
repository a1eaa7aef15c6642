"""What the certificate leads with: the spec's results."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.record.quantities import QuantityEntry
from checker.report.quantities import Quantities, Row
from checker.report.typesetting.amounts import Amount

_MOST_ROWS_LISTED = 4


class Line(NamedTuple):
    """One amount, or the least and the greatest of many rows."""

    amounts: list[Amount]
    row: str = ""


@dataclass(frozen=True)
class Result:
    name: str
    entry: QuantityEntry
    lines: list[Line]


def results_of(quantities: Quantities, names: Sequence[str]) -> list[Result]:
    known = filter(quantities.is_found, names)
    return [Result(name, quantities[name], _lines(quantities, name)) for name in known]


def _lines(quantities: Quantities, name: str) -> list[Line]:
    entry = quantities[name]
    if "rows" not in entry:
        return [Line([amount]) for amount in [quantities.amount(name)] if amount]
    rows = quantities.record["rows"][entry["rows"]]
    known = {index: x for index, x in enumerate(entry["value"]) if x is not None}
    known |= {end["row"] - 1: end["value"] for end in entry.get("bounds", ())}
    if len(known) > _MOST_ROWS_LISTED or len(set(known.values())) == 1:
        ends = [amount for amount in quantities.extremes(name) if amount]
        count = f"in {len(known)} {'groups' if 'keys' in rows else 'rows'}"
        return [Line(ends, count if len(ends) > 1 else "")]
    amounts = ((quantities.amount(name, index), index) for index in known)
    return [
        Line([amount], quantities.describe_row(Row(entry["rows"], index)).partition(" (")[0])
        for amount, index in amounts
        if amount
    ]
