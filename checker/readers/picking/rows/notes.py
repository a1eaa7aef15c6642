"""Whether a line of text near a table could change how the table is read.

To change a number, a line must refer to the table. So a line passes unasked if it can be read and
does not refer to the table, and the report then prints it. It is judged clause by clause:

    can be read     Its words are English, in the vocabulary or in the spec, or are names.
    refers to it    It speaks of a fault, a correction or a factor; or it names a column in use, a
                    run or a unit, and says more of that than the headings do.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from checker.errors import Message, quote
from checker.readers.cells.fields import Field, Line, skip_line
from checker.readers.cells.model import Wanted
from checker.readers.picking.headings.qualifiers import exponent_in, is_pressure, says_gauge
from checker.readers.picking.rows.clauses import MOST_WORDS_IN_A_NAME, Clause, clauses_of, phrases
from checker.readers.vocabulary import (
    NUMERAL,
    Term,
    fold,
    has,
    is_english,
    key_of,
    stems,
    terms,
    without,
    words,
)
from checker.units import DIMENSIONLESS, LENGTH, Unit

HEED_IT = (
    "First skip any run that it speaks against, state any unit or gauge pressure that it gives, "
    "and make any correction in the file itself; then give"
)

_LONGEST_LINE, _LONGEST_CLAUSE = 2000, 300
# Such as `+ 0.2`, `of 1.05`, `in 100` and `constant 0.9987`.
_AN_AMOUNT = re.compile(
    r"(?:\+ ?|\s[−-]|\b(?:in|of|by) )[01][.,]\d|\bin 10+\b|[a-z] (?:0[.,]9|1[.,]0)\d\d"
)
_AN_ARROW_OR_CROSS = re.compile("[←-⇿⚠-⛿✗-➿]")


class Notes:
    """Judges the texts near a table, by the columns that are `read` and the names `wanted`."""

    def __init__(self, read: Mapping[Wanted, Field], wanted: Sequence[Wanted]) -> None:
        read = {one: field for one, field in read.items() if one.unit}
        names = (name for one, field in read.items() for name in _names_of(one, field))
        self._columns = {word for pair in read.items() for word in column_words(*pair)}
        self._headings = {key_of(word) for name in names for word in words(name)}
        self._spec = {fold(word) for one in wanted for name in one.names for word in words(name)}
        self._units = [field.known_unit for field in read.values() if field.known_unit]
        self._dimensions = {one.dimension for one in read} - {DIMENSIONLESS}
        self._has_pressure = any(map(is_pressure, read))

    def is_harmless(self, line: str, is_letterhead: bool = False) -> bool:
        """Whether a line can be read and does not refer to the table. Tabs part its cells."""
        has_factor = exponent_in(line) and not has(line, "small print")
        if len(line) > _LONGEST_LINE or has_factor or _AN_ARROW_OR_CROSS.search(line):
            return False
        return all(
            len(clause.written) <= _LONGEST_CLAUSE
            and self._can_read(clause, is_letterhead)
            and not self._refers_to_table(clause)
            for clause in clauses_of(line, self._columns)
        )

    def is_plain(self, line: str) -> bool:
        """Whether a line is harmless, and says no more than the headings do."""
        return self.is_harmless(line) and all(map(self._is_plain, clauses_of(line, self._columns)))

    def knows(self, word: Term, in_english: bool = True) -> bool:
        """Whether a word is in the vocabulary, in the spec or in the English word list."""
        is_ours = bool(word.meanings) or fold(word.text) in self._spec
        return is_ours or (in_english and is_english(word.text))

    def _can_read(self, clause: Clause, is_letterhead: bool) -> bool:
        """Whether most words are known, or the others are names that known words introduce.

        So `Customer: Nordgas Vest` can be read, and `Pression Effective` cannot.
        """
        label, *values = map(str.strip, clause.pieces)
        full = [word for word in terms(clause.text) if not clause.is_abbreviation(word.text)]
        # In running text, a short word such as `por` shows another language.
        prose = () if values or is_letterhead else terms(clause.text)
        short = [word for word in prose if re.fullmatch("[a-z]{1,3}", word.text)]
        unknown = [word.text for word in (*full, *short) if not self.knows(word)]
        if sum(map(self.knows, full)) >= 2 * len(unknown) and "".join(unknown).isascii():
            return True
        in_label = [self.knows(word) for word in terms(label) if word in full]
        is_labelled = all(in_label[:1]) and 2 * sum(in_label) >= len(in_label)
        are_names = all(w[0].isupper() or (w in values and w.isascii()) for w in unknown)
        return are_names and (is_labelled or is_letterhead or has(label, "paperwork"))

    def _refers_to_table(self, clause: Clause) -> bool:
        text, parts, units = clause.text, list(self._parts_named(clause)), self._units_in(clause)
        is_gauge = self._has_pressure and says_gauge(without(clause.written, "instrument"))
        if is_gauge or _numbers_a_run(text):
            return True
        if has(text, "small print"):  # An uncertainty has factors and quantities of its own.
            is_withdrawn = has(text, "withdrawn", "fault") and not has(text, "signature")
            return is_withdrawn or any(word.means("run") for word in parts)
        bare = (unit for unit, has_number in units if not has_number)
        has_other_unit = any(not any(_is_like(unit, own) for own in self._units) for unit in bare)
        if has_other_unit or finds_fault(text) or _AN_AMOUNT.search(clause.written):
            return True
        has_figure = any(has_number for _, has_number in units)
        is_a_remark = any(word.means("remark") for word in terms(text)[:1])
        return bool(parts or has_figure or is_a_remark) and not self._is_plain(clause)

    def _units_in(self, clause: Clause) -> list[tuple[Unit, bool]]:
        """The units of a kind that a column in use has, and a % in a sentence.

        The room, an instrument and a limit have figures of their own, and so has any size.
        """
        is_a_sentence = has(clause.text, "verb", "preposition") and not clause.is_a_setting
        if has(clause.text, "beside the table") and not is_a_sentence:
            return []
        kinds = self._dimensions
        of_figures = kinds - {LENGTH} if clause.is_a_setting else kinds | {DIMENSIONLESS}
        return [(u, n) for u, n in clause.units if u.dimension in (of_figures if n else kinds)]

    def _parts_named(self, clause: Clause) -> Iterator[Term]:
        """The words that name a column in use, a run or the figures, and nothing else."""
        for place, piece in enumerate(clause.pieces):
            for phrase, at in ((one, at) for one in phrases(piece) for at in range(len(one))):
                word, is_in_value = phrase[at], clause.is_a_setting and place > 0
                is_a_part = word.means("part of a table") and not word.means("paperwork")
                # In `Scope: liquid flow` no column is meant, but a symbol always means one.
                is_a_column = self._is_a_column(phrase, at) and not (is_in_value and word.text[3:])
                takes_any_noun = clause.is_a_setting and (is_a_part or not is_in_value)
                if (is_a_part or is_a_column) and not self._is_in_name(phrase, at, takes_any_noun):
                    yield word

    def _is_a_column(self, phrase: Sequence[Term], at: int) -> bool:
        """Whether a word is a column's noun or symbol, or stands alone and is in its heading.

        It is not so in `ambient pressure` or `Bay C`.
        """
        word, is_anothers = phrase[at], any(w.means("beside the table") for w in phrase[: at + 1])
        if is_anothers or (at > 0 and len(word.text) == 1):
            return False
        names = self._columns if phrase[1:] or word.meanings else self._headings
        return any(key_of(stem) in names for one in words(word.text) for stem in stems(one))

    def _is_in_name(self, phrase: Sequence[Term], at: int, takes_any_noun: bool) -> bool:
        """Whether a word is only part of a longer name.

        `Flow` is in `flow laboratory`, `Westmark Flow` and `Flow conditioner: none`.
        """
        after = phrase[at + 1 : at + MOST_WORDS_IN_A_NAME]
        beside = (w for w in (*phrase[:at][-1:], *after[:1]) if not self.knows(w, in_english=False))
        if phrase[at].text.istitle() and any(word.text.istitle() for word in beside):
            return True
        if not after or after[0].means("part of a table", "counter", NUMERAL):
            return False
        return takes_any_noun or any(w.means("paperwork") and not w.means("run") for w in after)

    def _is_plain(self, clause: Clause) -> bool:
        """Whether a clause only repeats the headings, or gives a figure for the whole test."""
        text, plain = clause.text, ["plain"]
        if clause.units and re.search(r"\d", clause.written):
            plain += ["substance", "part of it", "moisture", *[NUMERAL] * clause.is_a_setting]
        if has(text, "counter") and has(text, NUMERAL):
            plain += ["counter", NUMERAL]
        return all(
            word.means(*plain) or not self._headings.isdisjoint(map(key_of, stems(word.text)))
            for word in terms(text)
        )


def ask_about(line: Line) -> Message:
    """The one question about a line that may bear on the table."""
    text = json.dumps(line, ensure_ascii=False).replace("`", r"\u0060")
    return Message(
        line.place,
        f": The note {quote(line)} is not understood, and was not heeded.",
        remedy=f"{HEED_IT} {skip_line(line.key)}, or for a note that never matters, "
        f"`ignore: [{text}]`.",
    )


def column_words(wanted: Wanted, field: Field) -> set[str]:
    """The words by which a note would name a column: its symbols, and the nouns of its names."""
    found = set()
    for name in _names_of(wanted, field):
        phrase = next(phrases(re.split(r"[_(]", name)[0]), [])
        nouns = [word for word in phrase if not word.means("no noun", NUMERAL)] or phrase
        found |= {key_of(words(noun.text)[-1]) for noun in nouns[-1:]}
    return found


def other_units(text: str, unit: Unit) -> set[str]:
    """The units in a text that are of this one's kind and of another size.

    Beside a number they are part of a setting, as in `zero at 0.1 mbar`, and do not count.
    """
    found = () if has(text, NUMERAL) else Clause(text[:_LONGEST_CLAUSE]).units
    return {u.text for u, _ in found if u.dimension == unit.dimension and not _is_like(u, unit)}


def finds_fault(text: str) -> bool:
    """Whether a text speaks of a fault, a correction or a factor, or denies that all is well."""
    pairs = (pair for one in pairwise(terms(text)) for pair in (one, one[::-1]))
    is_denied = any(one.means("no") and other.means("sound") for one, other in pairs)
    forms = (stem for word in words(text) for stem in stems(word))
    return is_denied or has(text, "alters") or any(has(form, "alters") for form in forms)


def _names_of(wanted: Wanted, field: Field) -> list[str]:
    names = (*wanted.names, wanted.label, field.heading.name)
    return [name for name in names if not name.startswith("report.")]


def _numbers_a_run(text: str) -> bool:
    """As `run 3 leaked` and `No. 3 is a repeat` do. `Test 3` may be the whole calibration."""
    found = terms(text)
    return len(found) > 2 and any(
        word.means("run") or (word is found[0] and word.means("counter"))
        for word, number in pairwise(found)
        if re.search(rf"(?i){re.escape(word.text)}\.? ?{number.text}\b", text)
        if number.means(NUMERAL) and len(number.text) < 3
    )


def _is_like(unit: Unit, other: Unit) -> bool:
    is_near = abs(unit.scale / other.scale - 1) <= 0.01 and abs(unit.offset - other.offset) <= 1
    return is_near and unit.dimension == other.dimension
