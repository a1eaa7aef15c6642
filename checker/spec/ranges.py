"""Reads an example's `limits`: the range of one value that a criterion accepts."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from checker.errors import InputError, Location, quote, suggest
from checker.spec.document import listed, place_of
from checker.spec.formulas.syntax import MIRRORED

_SIGN = re.compile(r"(<=|>=|==|<|>)")
_NAME = re.compile(r"[^\W\d][\w.]*")


@dataclass(frozen=True)
class Bound:
    """One end of a range, as written. An `inclusive` end is itself accepted."""

    value: str
    is_upper: bool
    inclusive: bool


@dataclass(frozen=True)
class AcceptedRange:
    """The criterion accepts `name` within `bounds`, while other names have their `settings`."""

    criterion: str
    name: str
    bounds: tuple[Bound, ...]
    settings: Mapping[str, str]
    location: Location | None = None

    def check_names(self, known: Collection[str]) -> None:
        for name in (self.name, *self.settings):
            if name not in known:
                cause = f"There is no input or quantity {quote(name)}."
                raise InputError(cause, suggest(name, known), self.location)


def read_ranges(limits: Mapping[str, Any]) -> Iterator[AcceptedRange]:
    """Read lines such as `size: 50 mm <= D <= 250 mm with type = machined, d = 40 mm`."""
    for criterion, lines in limits.items():
        for line in listed(lines):
            yield _range(criterion, str(line), place_of(line))


def _range(criterion: str, line: str, place: Location | None) -> AcceptedRange:
    comparison, _, rest = " ".join(line.split()).partition(" with ")
    settings = [re.split(r"\s*=\s*", item.strip()) for item in rest.split(",") if rest]
    match [part.strip() for part in _SIGN.split(comparison)]:
        case [name, sign, value]:
            ends = [(sign, value)]
        case [low, "<" | "<=" as first, name, "<" | "<=" as second, high]:
            ends = [(MIRRORED[first], low), (second, high)]
        case _:
            name, ends = "", []
    if not _NAME.fullmatch(name) or any(len(setting) != 2 for setting in settings):
        raise InputError(
            f"{quote(line)} is not a range of one value.",
            "Write it like `Ra <= 0.4 um` or `3 mm <= tap <= 6 mm with d = 80 mm, D = 200 mm`. "
            "Within [ ] or { }, put a range that has a comma in quotes.",
            place,
        )
    bounds = tuple(
        Bound(value, is_upper, inclusive="=" in sign)
        for sign, value in ends
        for is_upper in ((False, True) if sign == "==" else ("<" in sign,))
    )
    return AcceptedRange(criterion, name, bounds, dict(settings), place)
