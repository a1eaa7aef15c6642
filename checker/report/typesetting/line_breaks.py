"""Pieces of MathML that know their width. Browsers do not break an equation, so we do."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache
from html import escape
from typing import NamedTuple

from checker.report.typesetting.units import unit_label

SCRIPT_SIZE = 0.72
_LETTER_WIDTH = 0.52
_GREEK = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau"
    "|upsilon|phi|chi|psi|omega",
    re.IGNORECASE,
)
_INDEXED = re.compile(r"(\D+?)(\d+)")


class Box(NamedTuple):
    """A piece of MathML that is never broken across lines. `width` is an estimate, in ems."""

    markup: str
    width: float


# A line may be broken between any two of its boxes.
Line = list[Box]


@lru_cache(maxsize=2048)
def token(tag: str, text: str, attributes: str = "") -> Box:
    return Box(f"<{tag}{attributes}>{escape(text)}</{tag}>", _LETTER_WIDTH * len(text))


@lru_cache(maxsize=64)
def sign(text: str) -> Box:
    """An operator that keeps its spacing at the start of a piece."""
    if text.isalpha():
        return Box(f'<mo lspace=".45em" rspace=".45em">{text}</mo>', _LETTER_WIDTH * len(text) + 1)
    return Box(f'<mo form="infix">{escape(text)}</mo>', 1.2)


def upright(text: str) -> Box:
    return token("mi", text, ' mathvariant="normal"' if len(text) == 1 else "")


def row(boxes: Sequence[Box]) -> Box:
    markup, width = "", 0.0
    for box in boxes:
        markup += box.markup
        width += box.width
    return Box(markup, width)


def grouped(box: Box, attributes: str = "") -> Box:
    return Box(f"<mrow{attributes}>{box.markup}</mrow>", box.width)


def scripted(tag: str, base: Box, script: Box) -> Box:
    return Box(_pair(tag, base, script), base.width + SCRIPT_SIZE * script.width)


def fraction(above: Box, below: Box) -> Box:
    return Box(_pair("mfrac", above, below), max(above.width, below.width) + 0.3)


def _pair(tag: str, *parts: Box) -> str:
    wrapped = (part if part.markup.count("<") == 2 else grouped(part) for part in parts)
    return f"<{tag}>{''.join(part.markup for part in wrapped)}</{tag}>"


def led(first: Box, line: Line) -> Line:
    return [row([first, line[0]]), *line[1:]]


def fenced(line: Line, opening: str = "(", closing: str = ")") -> Line:
    """Put a line in brackets that are as tall as all of it, even if it is broken into pieces."""
    is_tall = any("<mfrac" in box.markup for box in line)
    size = ' stretchy="false"' if not is_tall else ' minsize="2.2em"' if len(line) > 1 else ""
    left, right = (
        Box(f'<mo form="{form}"{size}>{text}</mo>', 0.45)
        for form, text in (("prefix", opening), ("postfix", closing))
    )
    if len(line) == 1:
        return [grouped(row([left, *line, right]))]
    return [row([left, line[0]]), *line[1:-1], row([line[-1], right])]


def power_of_ten(digits: str, exponent: str) -> list[Box]:
    power = scripted("msup", token("mn", "10"), token("mn", exponent))
    return [token("mn", digits), Box('<mo lspace=".1em" rspace=".1em">×</mo>', 1), power]


def with_unit(number: Box, unit: str) -> Box:
    label = unit_label(unit)
    space = "" if label == "°" else "\N{NO-BREAK SPACE}"
    return row([number, token("mtext", space + label)]) if label else number


@lru_cache(maxsize=2048)
def symbol_box(name: str, written: str | None = None) -> Box:
    """Typeset a name: `Re_d` and `beta` as symbols, and one made of words as words.

    `written` is the spec's own `symbol`, in which `_` always starts a subscript. If it stands in
    quotation marks, it is a phrase.
    """
    if written and written.startswith("“"):
        return token("mtext", written)
    if written and "/" in written.strip("/"):
        above, below = written.split("/", 1)
        return row([symbol_box(name, above), token("mtext", "/"), symbol_box(name, below)])
    base, *indices = (written or name).split("_")
    if indexed := _INDEXED.fullmatch(base):
        base, indices = indexed[1], [indexed[2], *indices]
    base = greek(base)
    if not base or ((len(base) > 2 or base == "is") and not written):
        return upright((written or name).replace("_", "\N{NO-BREAK SPACE}"))
    letters = token("mi", base)
    if base[0] == "Δ":
        letters = row([upright("Δ"), token("mi", base[1:])])
    index = ",".join(map(greek, indices))
    if not index:
        return letters
    return scripted("msub", letters, token("mn" if index.isdigit() else "mi", index))


def greek(word: str) -> str:
    """The letter that a word such as `beta` names, or else the word."""
    if not (word.isascii() and _GREEK.fullmatch(word)):
        return word
    size = "CAPITAL" if word[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {size} LETTER {word.upper().replace('LAMBDA', 'LAMDA')}")
