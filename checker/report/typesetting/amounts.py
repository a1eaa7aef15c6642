"""Values as a page shows them. Each names its place in the record, which `verify` follows."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from html import escape
from typing import Any

from checker.errors import listing
from checker.record.quantities import Estimate
from checker.report.typesetting.rounding import Rounded, exponent_for, natural_place
from checker.report.typesetting.units import unit_suffix
from checker.units import Unit

_RELATIONS = {"<=": "≤", ">=": "≥"}
# The same pointers recur in every report of a batch.
_escaped = lru_cache(maxsize=4096)(escape)


@lru_cache(maxsize=256)
def _unit_attributes(unit: str, is_difference: bool) -> str:
    return f' data-unit="{escape(unit)}"' + " data-interval" * is_difference


@dataclass(frozen=True)
class Shown:
    """A number or a word of the record, which lies at the JSON pointer `pointer`."""

    pointer: str
    content: Rounded | str
    unit: Unit | None = None

    @property
    def attributes(self) -> str:
        zeros = self.content.zeros if isinstance(self.content, Rounded) else 0
        unit = _unit_attributes(self.unit.text, self.unit.difference) if self.unit else ""
        filled = f' data-zeros="{zeros}"' if zeros else ""
        return f' data-shows="{_escaped(self.pointer)}"{unit}{filled}'

    @property
    def digits(self) -> str:
        """The number as it is printed, without any power of ten."""
        return self.content.digits if isinstance(self.content, Rounded) else self.content

    def __html__(self) -> str:
        text = escape(self.content) if isinstance(self.content, str) else self.content.__html__()
        return f"<span{self.attributes}>{text}</span>"

    def __str__(self) -> str:
        return str(self.content)


@dataclass(frozen=True)
class Amount:
    """A value, its expanded uncertainty and its unit.

    Where the record holds only the size of a deviation, `sign` stands before it. Where it holds
    only a bound, its `relation` does, and `upper` is the other end of a range that has two.
    """

    value: Shown
    uncertainty: Shown | None = None
    sign: str = ""
    relation: str = ""
    upper: Amount | None = None

    @property
    def suffix(self) -> str:
        return unit_suffix(self.value.unit) if self.value.unit else ""

    def __html__(self) -> str:
        if isinstance(self.value.content, str):
            return self.value.__html__()
        parts = [part.__html__() for part in (self.value, self.uncertainty) if part]
        suffix = escape(self.suffix)
        if self.uncertainty and (exponent := self.value.content.exponent):
            parts = [
                f'<span{part.attributes} data-power="{exponent}">{part.digits}</span>'
                for part in (self.value, self.uncertainty)
            ]
            suffix = f" × 10<sup>{self.value.content.power}</sup>{suffix}"
        elif self.value.content.exponent and suffix == "°":
            suffix = "\N{NO-BREAK SPACE}°"
        text = f'<span class="amount">{escape(self._before)}{self._joined(parts, suffix)}</span>'
        return f"{text}, {self.upper.__html__()}" if self.upper else text

    def __str__(self) -> str:
        parts = [str(part) for part in (self.value, self.uncertainty) if part]
        text = self._before + self._joined(parts, self.suffix)
        return f"{text}, {self.upper}" if self.upper else text

    @property
    def _before(self) -> str:
        return self.relation and _RELATIONS.get(self.relation, self.relation) + "\N{NO-BREAK SPACE}"

    def _joined(self, parts: list[str], suffix: str) -> str:
        text = self.sign + " ±\N{NO-BREAK SPACE}".join(parts)
        return f"({text}){suffix}" if len(parts) > 1 and suffix else text + suffix


def word(pointer: str, held: Any) -> Shown:
    return Shown(pointer, ("yes" if held else "no") if isinstance(held, bool) else str(held))


def number(
    pointer: str, held: float, unit: Unit, place: int | None = None, exponent: int | None = None
) -> Shown:
    return Shown(pointer, Rounded.of(unit.from_si(held), place, exponent), unit)


def amount(
    value: tuple[str, float], uncertainty: tuple[str, float | None], unit: Unit, place: int
) -> Amount:
    """Round a value and its uncertainty at the same `place`.

    Each is given as a JSON pointer and the SI number that it points to.
    """
    pointer, width = uncertainty
    if not width:
        return Amount(number(*value, unit, place))
    size = max(abs(unit.from_si(value[1])), width / unit.scale)
    exponent = exponent_for(size, place)
    return Amount(
        number(*value, unit, place, exponent),
        number(pointer, width, unit.as_difference(), place, exponent),
    )


def bound(pointer: str, entry: Estimate, unit: Unit, row: int | None = None) -> Amount | None:
    """What is known of a value, or of one of its rows, that was found only as a bound."""
    found = None
    for index, end in reversed(list(enumerate(entry.get("bounds", ())))):
        if end.get("row") == (None if row is None else row + 1):
            place = natural_place([unit.from_si(end["value"])])
            shown = number(f"{pointer}/bounds/{index}/value", end["value"], unit, place)
            found = Amount(shown, relation=end["relation"], upper=found)
    return found


def counted(count: int, noun: str, plural: str | None = None) -> str:
    return f"{Rounded.of(count, 0, 0).digits} {noun if count == 1 else plural or noun + 's'}"


def some_of(items: Iterable[object], most: int = 12) -> str:
    """List items as `2, 5 and 9`, ending in `and 40 more` where there are too many."""
    listed = list(items)
    more = [f"{len(listed) - most} more"] if len(listed) > most else []
    return listing([*listed[:most], *more])
