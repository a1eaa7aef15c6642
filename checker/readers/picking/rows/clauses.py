"""The little grammar that a title block needs: clauses, labels, phrases and units."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import without_codes
from checker.readers.vocabulary import Term, has, terms, words
from checker.units import Unit

MOST_WORDS_IN_A_NAME = 5

_CODE = "\0"  # It stands in the place of a date or a code.
_CLAUSE_END = re.compile(r"[;()\[\]|]|\s[-–—/]+\s|(?<=[a-z]{4})[.!?]\s|\0[,\t]")
_INITIALS = re.compile(r"(?<![\w°/])(?:(?:[A-Z]\. ?)+(?=[A-Z][\w']+)|(?:[A-Za-z]\.){3,})")
_PERHAPS_A_UNIT = re.compile(r"(\d[\d.,]{0,20}[ \t]?)?((?<![^\W\d])(?:[^\W\d]|[°%])[^\s,;:=()]*)")


@dataclass(frozen=True)
class Clause:
    """A part of a line, such as a sentence, or a label and its value. Tabs part its cells."""

    written: str

    @cached_property
    def text(self) -> str:
        """The clause less its units and the numbers that go with them."""
        return _PERHAPS_A_UNIT.sub(lambda match: " " if _unit_in(match) else match[0], self.written)

    @cached_property
    def units(self) -> list[tuple[Unit, bool]]:
        """Each unit, and whether a number goes with it."""
        found = ((_unit_in(match), match[1]) for match in _PERHAPS_A_UNIT.finditer(self.written))
        return [(unit, bool(number)) for unit, number in found if unit]

    @cached_property
    def pieces(self) -> list[str]:
        """The label and then its values, as in `Customer: Acme` and `Tested by Acme`."""
        return re.split(r"[\t:=,]| (?:by|for) ", f" {self.text.lstrip()}")

    @cached_property
    def is_a_setting(self) -> bool:
        """Whether it is a short label with short values, and no sentence."""
        pieces = re.split(r"[\t:=,]", self.text)
        is_short = all(len(words(piece)) <= MOST_WORDS_IN_A_NAME for piece in pieces)
        return len(pieces) > 1 and is_short and not has(self.text, "verb")

    def is_abbreviation(self, word: str) -> bool:
        """Whether a word is short, a code or an acronym. Among capitals none looks like one."""
        is_an_acronym = re.fullmatch("[A-Z]{4,5}", word) and not self.text.isupper()
        return bool(is_an_acronym or re.fullmatch(r"[A-Za-z]{1,3}|[A-Za-z]*\d[A-Za-z\d]*", word))


def clauses_of(line: str, symbols: Container[str]) -> list[Clause]:
    """Split a line into clauses, without its initials, dates and codes other than these symbols.

    >>> [clause.written for clause in clauses_of("Barometer (kPa): 99; J. Smith", ())]
    ['Barometer kPa: 99', ' by Smith']
    """
    text = without_codes(_INITIALS.sub("by ", line), _CODE, keep=symbols)
    text = re.sub(r"[(\[]([^()\[\]]+)[)\]]", lambda m: m[1] if known_unit(m[1]) else m[0], text)
    return [Clause(part) for part in _CLAUSE_END.split(text)]


def phrases(text: str) -> Iterator[list[Term]]:
    """The runs of words between such words as `of`, `the` and `was`."""

    def is_grammar(word: Term) -> bool:
        return word.means("grammar") and not word.means("part of a table", "title")

    return (list(run) for is_a_gap, run in groupby(terms(text), is_grammar) if not is_a_gap)


def _unit_in(match: re.Match[str]) -> Unit | None:
    """Without a number before it, `in` is a word, and `C` or `PA` is part of a name."""
    number, text = match[1], match[2].rstrip(".!")
    is_a_word = has(text, "filler", "paperwork", "sound") or re.fullmatch("[A-Z]{1,2}", text)
    return known_unit(text or None) if number or not is_a_word else None
