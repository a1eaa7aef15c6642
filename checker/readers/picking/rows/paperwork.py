"""Whether a line above or under an English table is only paperwork, though it has unknown words.

A title block has more words than any vocabulary. But to change a number, a line must mention the
table: a column in use, a run, a unit or a figure. One that mentions none of them passes unasked if
it is made of names, as `Applicant: Norgas AS` is, or is a formality, as `Next calibration due` is.
In another language such a mention would go unnoticed, so no line passes in this way.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence

from checker.readers.cells.fields import Field, RawTable
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import without_codes
from checker.readers.cells.model import Wanted
from checker.readers.vocabulary import NUMERAL, Term, fold, has, is_of_a_run, terms, words
from checker.units import DIMENSIONLESS, LENGTH

_MOST_LINES = 100
_FEWEST_ENGLISH_WORDS = 3
_LINES_OF_LETTERHEAD = 2
_NUMBER = re.compile(r"(?<![\w.,])(\d+(?:[ .,-]\d+)*)(?=[ \t]?([^\s,;()]*))")
_RUN_OR_FACTOR = re.compile(r"(?!(?:19|20)\d\d$)[1-9]\d{0,3}|\d+[.,]\d+")  # A year is neither.
_LABELLED_NAME = re.compile(r"([^\t:]+)[\t: ]*[\t:] ?(?=[A-Z])")


class Paperwork:
    """Judges the lines around a table whose columns are `read`, by name, from those `wanted`."""

    def __init__(
        self,
        read: Mapping[str, Field],
        wanted: Sequence[Wanted],
        raw: RawTable,
        is_known: Callable[[str], bool],
    ) -> None:
        measured = [one for one in wanted if one.name in read and one.unit]
        names = (name for one in measured for name in (*one.names, read[one.name].heading.name))
        self._in_use = {fold(word) for name in names for word in words(name)}
        self._dimensions = {one.dimension for one in measured}
        self._is_known = is_known
        self._letterhead = [words(line) for line in raw.preamble[:_LINES_OF_LETTERHEAD]]
        texts = (*raw.lines[:_MOST_LINES], *(field.title for field in raw.fields))
        english = {fold(word) for text in texts for word in words(text) if has(word, "english")}
        self._is_english = len(english) >= _FEWEST_ENGLISH_WORDS

    def covers(self, line: str, rest: str, is_signed: bool) -> bool:
        """Whether a line is paperwork. Its `rest` is what is left without its known settings."""
        unknown = [term.text for term in terms(rest) if not self._is_known(term.text)]
        label = _LABELLED_NAME.match(line)
        in_prose = [w for w in unknown if w.islower() and not (label and w in words(label[1]))]
        # Unknown words with nothing to place them, as in `Pression Effective`, may be no name.
        has_known = any(t.meanings and not t.means("filler") for t in terms(line))
        is_placed = bool(label) or has_known or (words(line) in self._letterhead and " " in line)
        are_names = is_placed and not in_prose and not (label and has(label[1], "status"))
        is_formal = is_signed or has(line, "paperwork")
        if not (self._is_english and "".join(unknown).isascii() and (are_names or is_formal)):
            return False
        if has(line, "uncertainty"):  # It has factors and quantities of its own.
            return not any(t.means("withdrawn", "gauge") or is_of_a_run(t) for t in terms(rest))
        # `Flow` is in many a laboratory's name, and a room's figures correct nothing.
        is_a_title = are_names and has(line, "paperwork", "title", "fluid")
        return not (
            any(
                self._is_of_the_table(t)
                for t in terms(rest)
                if not (is_a_title and t.means("flow"))
            )
            or (unknown and has(rest, "the table"))
            or self._has_a_unit(rest)
            or (self._has_a_figure(line) and not (are_names and has(line, "ambient")))
        )

    def _is_of_the_table(self, term: Term) -> bool:
        """Whether a word names a column in use or a run, or may say how to read one."""
        if not term.meanings:
            return fold(term.text) in self._in_use
        if term.means("part of it", "diameter"):
            return LENGTH in self._dimensions
        is_aside = term.means("beside the table", NUMERAL) and not term.means("in the table")
        return not is_aside or is_of_a_run(term)

    def _has_a_unit(self, text: str) -> bool:
        units = (known_unit(word) for word in re.findall(r"[^\s,:=]{2,}", text) if word != "in")
        return any(unit and unit.dimension in self._dimensions for unit in units)

    def _has_a_figure(self, line: str) -> bool:
        """Whether a number could be a run's, a factor, or a correction to a column in use.

        A document's number cannot, and nor can a house's, which has a capitalised word after it.
        """
        line = without_codes(line)
        for found in _NUMBER.finditer(line):
            (number, after), before = found.groups(), terms(line[: found.start()])
            if unit := known_unit(after.rstrip(".") or None):
                if unit.dimension in (DIMENSIONLESS, *self._dimensions):
                    return True
            elif _RUN_OR_FACTOR.fullmatch(number):
                is_labelled = len(before) > 1 and before[-1].means("document", "counter")
                if not (is_labelled or (number.isdecimal() and after.istitle())):
                    return True
        return False
