"""What a workbook's cell shows, by its number format, against the number that it holds.

A cell that shows 0.25 % holds 0.0025, and one that shows >0.002 holds 0.002. A person reads what
is shown, so the readers must too.
"""

from __future__ import annotations

import math
import operator
import re
from dataclasses import dataclass
from functools import lru_cache

from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import Stored
from checker.readers.cells.numbers import SCALED, SIGNED

_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|\[(?P<option>[^\]]*)\]|[_*].|(?P<bare>.)'
)
_DIGITS = re.compile(
    r"(?i)(?:general|@|(?P<fixed>[0#?](?:,?[0#?])*(?:\.(0*)[#?]*)?))(,*)(e[+-]0+)?"
)
_CONDITION = re.compile(r"([<>=]{1,2}) ?(-?\d+(?:\.\d+)?)")
_TESTS = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
_TESTS |= {"=": operator.eq, "<>": operator.ne}


@dataclass
class _Section:
    """The part of a format between semicolons: its `symbols`, its quoted `text` and its test."""

    symbols: str = ""
    text: str = ""
    condition: re.Match[str] | None = None


@dataclass(frozen=True)
class NumberFormat:
    """A format as Excel writes it, such as `0.00" psig"`."""

    code: str

    def shown(self, cell: Stored) -> str:
        """The number in the size that the cell shows, with all its digits; or a workbook's mark."""
        section = self._section_for(float(cell))
        digits = _DIGITS.search(section.symbols)
        beside = section.text + _DIGITS.sub("", section.symbols).replace("%", "")
        if re.search("[<>≤≥]", beside):
            return SIGNED
        if digits is None:
            return cell
        thousands, is_percent = len(digits[3]), "%" in section.symbols
        if thousands and re.search(r"\w", beside):
            return SCALED  # It shows 12300 as `12.3 k`, or as `12.3 kPa` under a heading in either.
        factor = (100 if is_percent else 1) / 1000**thousands
        number, unit = float(cell) * factor, known_unit(section.text.replace(" ", ""))
        # A heading may well leave out a % or that a pressure is gauge, so those join the number.
        ending = "%" if is_percent else f" {unit.text}" if unit and unit.gauge else ""
        result = Stored((cell if factor == 1 else f"{number:.15g}") + ending)
        result.beside = "" if ending else section.text.strip(" +-()")
        if digits["fixed"] and math.isfinite(number):
            exponent = math.floor(math.log10(abs(number))) if digits[4] and number else 0
            result.step = 10.0 ** (exponent - len(digits[2] or ""))
        return result

    def _section_for(self, number: float) -> _Section:
        """Without tests of their own, the sections are for plus, minus and zero."""
        *earlier, last = _sections(self.code)
        by_sign = (number > 0 or (number == 0 and len(earlier) == 1), number < 0)
        for section, applies in zip(earlier, by_sign, strict=False):
            if test := section.condition:
                applies = _TESTS.get(test[1], operator.eq)(number, float(test[2]))
            if applies:
                return section
        return last


@lru_cache(maxsize=256)
def _sections(code: str) -> list[_Section]:
    sections = [_Section()]
    for token in _TOKEN.finditer(code[:255]):
        if token["bare"] == ";":
            sections.append(_Section())
        elif token["option"]:
            sections[-1].condition = sections[-1].condition or _CONDITION.fullmatch(token["option"])
        else:
            sections[-1].symbols += token["bare"] or ""
            sections[-1].text += token["quoted"] or token["escaped"] or ""
    return sections[:3]  # A fourth is for text.
