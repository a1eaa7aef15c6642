"""How far two sound calculations of one job may differ, as on two kinds of processor.

Rounding errors go with the size of the operands, not of the result: a deviation of 1 nm between two
lengths of 100 mm has far fewer good digits than they have. So a tolerance has two terms, one from
the number or its limit and one from its operands. All sizes come from the record that was
calculated again, so that an edited record cannot widen its own tolerance.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

Json = Mapping[str, Any]


@dataclass(frozen=True)
class _Shares:
    of_number: float
    of_operands: float


_ARITHMETIC = _Shares(1e-9, 1e-12)
# Fits and fluid properties are iterated to a tolerance, so fewer of their digits carry over.
_ITERATED = _Shares(1e-6, 1e-8)
# A probability may be a count of trials, some of which a last digit can turn.
_OF_PROBABILITY = 0.002


@dataclass(frozen=True)
class Tolerance:
    """How far a recomputed number may differ from the stored one, for one entry of a record.

    `operands` and `limit` are sizes in that entry's unit.
    """

    shares: _Shares = _ARITHMETIC
    operands: float = 0.0
    limit: float = 0.0

    def allows(self, key: str, old: float, new: float) -> bool:
        if key == "probability":
            return abs(old - new) <= _OF_PROBABILITY
        size = max(abs(new), self.limit if key in ("value", "values", "margin") else 0.0)
        allowed = self.shares.of_number * size + self.shares.of_operands * self.operands
        return abs(old - new) <= allowed


class Tolerances:
    def __init__(self, record: Json) -> None:
        self._quantities: Mapping[str, Json] = record["quantities"]
        self._measured = {name for fit in record["measurements"] for name in fit["quantities"]}
        self.elsewhere = Tolerance(_ITERATED if self._measured else _ARITHMETIC)

    def of_quantity(self, name: str) -> Tolerance:
        entry = self._quantities[name]
        if entry["origin"] in ("input", "default", "declared"):
            return Tolerance()
        return self._tolerance([name], entry["unit"])

    def of_criterion(self, criterion: Json, check: Json | None = None) -> Tolerance:
        if check is None:
            return self._tolerance(criterion["uses"], None)
        limit = _largest(limit["value"] for limit in check["limits"])
        return self._tolerance(criterion["uses"], check["unit"], limit)

    def _tolerance(self, names: Iterable[str], unit: str | None, limit: float = 0.0) -> Tolerance:
        operands = self._with_operands(names)
        is_iterated = bool(operands & self._measured)
        if is_iterated:
            # A fit's points are not in the record, but what was fitted to them has their size.
            operands |= self._measured & self._quantities.keys()
        alike = (self._quantities[n] for n in operands if self._quantities[n]["unit"] == unit)
        # Ratios and angles cancel against 1, whatever the size of a Reynolds number beside them.
        size = 1.0 if unit in ("", "1", "rad") else _largest(entry["value"] for entry in alike)
        return Tolerance(_ITERATED if is_iterated else _ARITHMETIC, size, limit)

    def _with_operands(self, names: Iterable[str]) -> set[str]:
        """These quantities, and all from which they were calculated."""
        found: set[str] = set()
        waiting = list(names)
        while waiting:
            if (name := waiting.pop()) in self._quantities and name not in found:
                found.add(name)
                waiting += self._quantities[name].get("definition", {}).get("uses", ())
        return found


def _largest(values: Iterable[Any]) -> float:
    items = (item for value in values for item in (value if isinstance(value, list) else [value]))
    return max((abs(item) for item in items if isinstance(item, int | float)), default=0.0)
