"""The figures in a requirement's texts: finding them, exchanging them and comparing them.

A figure is what a laboratory may correct: a number in a formula, a key or cell of a table, or an
input's default. The texts are those of `Requirement.formulas`, each under its heading.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from checker.errors import InputError, quote
from checker.spec.formulas.parser import numbers_in
from checker.spec.formulas.syntax import String, unparse
from checker.units import fit_unit, parse_unit, split_value

EMPTY_CELL = "–"
# A correction by more than this factor, either way, may well be a slip of the hand.
LARGE_FACTOR = 2
_NUMBER = r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?"
_VALUE = re.compile(rf"({_NUMBER}|{EMPTY_CELL})\s*(.*)")


@dataclass(frozen=True)
class Figure:
    """It stands from `start` to `end` in the text under `heading`.

    `digits` is the number as written, or else an empty cell or a default's word.
    """

    heading: str
    start: int
    end: int
    digits: str
    unit: str = ""

    def __str__(self) -> str:
        return f"{self.digits} {self.unit}".strip()

    @property
    def value(self) -> float | None:
        """In SI, or None if it is no number."""
        if not re.fullmatch(_NUMBER, self.digits):
            return None
        return float(parse_unit(self.unit).to_si(float(self.digits)))

    @property
    def formula(self) -> str:
        """The figure as a formula writes it."""
        if self.value is None:
            return unparse(String(self.digits))
        return f"{self.digits} [{self.unit}]" if self.unit else self.digits

    def equals(self, other: Figure) -> bool:
        if self.value is None or other.value is None:
            return self.digits == other.digits
        is_alike = parse_unit(self.unit).dimension == parse_unit(other.unit).dimension
        return is_alike and math.isclose(self.value, other.value, rel_tol=1e-12)

    def retyped(self, typed: str) -> Figure:
        """The figure as a person has typed it anew. A bare number keeps the old unit."""
        key = key_in(self.heading)
        if key == "default" and self.value is None:
            return replace(self, digits=typed.strip())
        (number, unit), old = split_value(typed), parse_unit(self.unit)
        if unit.text:
            unit = fit_unit(unit, old, "This number")
        if not is_formula(self.heading):
            number = old.from_si(unit.to_si(number)) if unit.text else number
            return replace(self, digits=f"{number:.15g}")
        if number < 0:
            remedy = (
                "Type it without the minus sign. Any sign is part of the formula, and stays as "
                "it is."
            )
            raise InputError(f"{quote(typed)} is negative.", remedy)
        return replace(self, digits=f"{number:.15g}", unit=unit.text or self.unit)


@dataclass(frozen=True)
class Change:
    old: Figure
    new: Figure

    def __str__(self) -> str:
        old = "an empty cell" if self.old.digits == EMPTY_CELL else self.old
        return f"from {old} to {self.new}"

    @property
    def factor(self) -> float:
        """How many times the greater of the two is the less. It is 1 for what is no number."""
        old, new = self.old.value, self.new.value
        if old is None or new is None or old == new:
            return 1.0
        ratios = [old / new] if old * new > 0 else [math.inf]
        # 200 °C typed for 20 °C is a slip of ten, however near the two are in kelvins.
        written = float(self.old.digits), float(self.new.digits)
        if self.old.unit == self.new.unit and written[0] * written[1] > 0:
            ratios.append(written[0] / written[1])
        return max(max(ratio, 1 / ratio) for ratio in ratios)

    @property
    def is_large(self) -> bool:
        return self.factor > LARGE_FACTOR * (1 + 1e-9)


def key_in(heading: str) -> str:
    """`formula` of the heading `slope_allowed: formula`."""
    return heading.rpartition(": ")[2]


def is_formula(heading: str) -> bool:
    return key_in(heading) not in ("table", "by", "default")


def figures_in(texts: Mapping[str, str]) -> list[Figure]:
    return [figure for heading, text in texts.items() for figure in _figures(heading, text)]


def _figures(heading: str, text: str) -> Iterator[Figure]:
    if is_formula(heading):
        yield from (Figure(heading, *number) for number in numbers_in(text))
    elif key_in(heading) == "table":
        yield from _of_table(heading, text)
    elif key_in(heading) == "default":
        yield _leading(heading, text, 0) or Figure(heading, 0, len(text), text)


def _leading(heading: str, text: str, start: int) -> Figure | None:
    """The number with which the text starts, if the rest of it is a unit."""
    if not (found := _VALUE.fullmatch(text)):
        return None
    try:
        parse_unit(found[2])
    except InputError:
        return None
    return Figure(heading, start, start + found.end(1), found[1], found[2])


def _of_table(heading: str, text: str) -> Iterator[Figure]:
    """Read `beta (next-larger): 0.4, 0.6; 2 / 4 m`: the keys that are numbers, then the cells."""

    def items(start: int, end: int) -> list[Figure | None]:
        spans = re.compile(r"(.+?)(?:, | / |$)").finditer(text, start, end)
        return [_leading(heading, span[1], span.start()) for span in spans]

    cells_start = text.rfind("; ") + 2
    for keys in re.compile(r"\): (.*?); ").finditer(text, 0, cells_start):
        if all(found := items(*keys.span(1))):
            yield from filter(None, found)
    cells = list(filter(None, items(cells_start, len(text))))
    yield from (replace(cell, unit=cells[-1].unit) for cell in cells)


def exchanged(texts: Mapping[str, str], new: Mapping[Figure, Figure]) -> dict[str, str]:
    """The texts with each of the figures in `new` exchanged for its counterpart."""
    result = dict(texts)
    for old in sorted(new, key=lambda figure: -figure.start):
        text, figure = result[old.heading], new[old]
        written = figure.formula if is_formula(old.heading) else figure.digits
        result[old.heading] = text[: old.start] + written + text[old.end :]
    return result


def form_of(heading: str, text: str) -> str:
    """The text without its figures and its spacing."""
    for figure in reversed(list(_figures(heading, text))):
        text = f"{text[: figure.start]}#{text[figure.end :]}"
    return "".join(text.split())


def changes(old: Mapping[str, str], new: Mapping[str, str]) -> list[Change]:
    """The figures that differ. `new` need hold only the texts that do."""
    for heading, text in new.items():
        if heading not in old or form_of(heading, text) != form_of(heading, old[heading]):
            raise InputError(
                f"The corrected {quote(heading)} changes the form of the entry, and a correction "
                "may change only its numbers.",
                "Write a unit in square brackets, as in 3 [mm], or confirm it anew.",
            )
    pairs = zip(figures_in(old), figures_in({**old, **new}), strict=True)
    return [Change(before, after) for before, after in pairs if not before.equals(after)]
