"""Whether a line of text near a table could change how the table is read.

To change a number, a line must refer to the table. So a line passes unasked if it can be read and
does not refer to the table, and the report then lists it as unused. It is judged clause by clause:

    can be read     Its words are English, in the vocabulary or in the spec, or are names.
    refers to it    It speaks of a fault, a correction or a factor; or it names a column in use, a
                    run or a unit, and says more of that than the headings do.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby, pairwise

from checker.errors import Message, quote
from checker.readers.cells.fields import Field, Line, skip_line
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import without_codes
from checker.readers.cells.model import Wanted
from checker.readers.picking.headings.qualifiers import exponent_in, is_pressure, says_gauge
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
_MOST_WORDS_IN_A_NAME = 5
_CODE = "\0"  # It stands in the place of a date or a code.
_CLAUSE_END = re.compile(r"[;()\[\]|]|\s[-–—/]+\s|(?<=[a-z]{4})[.!?]\s|\0[,\t]")
_LABEL_END = re.compile(r"[\t:=,]| (?:by|for) ")
_INITIALS = re.compile(r"(?<![\w°/])(?:(?:[A-Z]\. ?)+(?=[A-Z][\w']+)|(?:[A-Za-z]\.){3,})")
_PERHAPS_A_UNIT = re.compile(r"(\d[\d.,]{0,20}[ \t]?)?((?<![^\W\d])(?:[^\W\d]|[°%])[^\s,;:=()]*)")
# Such as `+ 0.2`, `of 1.05` and `constant 0.9987`.
_AN_AMOUNT = re.compile(r"(?:\+ ?|\s[−-]|\b(?:in|of|by) )[01][.,]\d|[a-z] (?:0[.,]9|1[.,]0)\d\d")
_A_SIGN = re.compile("[←-⇿⚠-⛿✗-➿]")


class Notes:
    """Judges the texts near a table, by the columns that are `read` and the names `wanted`."""

    def __init__(self, read: Mapping[Wanted, Field], wanted: Sequence[Wanted]) -> None:
        read = {one: field for one, field in read.items() if one.unit}
        names = (name for one, field in read.items() for name in _names_of(one, field))
        self._columns = {word for pair in read.items() for word in column_words(*pair)}
        self._headings = {key_of(word) for name in names for word in words(name)}
        self._spec = {fold(word) for one in wanted for name in one.names for word in words(name)}
        self._units = [field.known_unit for field in read.values() if field.known_unit]
        self._dimensions = {one.dimension for one in read}
        self._has_pressure = any(map(is_pressure, read))

    def is_harmless(self, text: str, is_letterhead: bool = False) -> bool:
        """Whether a line can be read and does not refer to the table. Tabs part its cells."""
        if len(text) > _LONGEST_LINE or (exponent_in(text) and not has(text, "small print")):
            return False
        text = without_codes(_INITIALS.sub("by ", text), _CODE, keep=self._columns)
        text = re.sub(r"[(\[]([^()\[\]]+)[)\]]", lambda m: m[1] if known_unit(m[1]) else m[0], text)
        return all(
            self._can_read(clause, is_letterhead) and not self._refers_to_table(clause)
            for clause in _CLAUSE_END.split(text)
        )

    def knows(self, word: Term, in_english: bool = True) -> bool:
        """Whether a word is in the vocabulary, in the spec or in the English word list."""
        is_ours = bool(word.meanings) or fold(word.text) in self._spec
        return is_ours or (in_english and is_english(word.text))

    def _can_read(self, clause: str, is_letterhead: bool) -> bool:
        """Whether most words are known, or the others are names that known words introduce.

        So `Customer: Nordgas Vest` can be read, and `Pression Effective` cannot.
        """
        if len(clause) > _LONGEST_CLAUSE or _A_SIGN.search(clause):
            return False
        text = _less_units(clause)
        label, *values = _LABEL_END.split(f" {text.lstrip()}")
        known = [self.knows(word) for word in _full_words(text)]
        unknown = [word.text for word in _full_words(text) if not self.knows(word)]
        is_mostly_known = 3 * len(unknown) <= len(known)
        if is_mostly_known and all(known[:1]) and "".join(unknown).isascii():
            return True
        in_label = known[: len(_full_words(label))] or [True]
        is_labelled = has(label, "paperwork") or (
            in_label[0] and 2 * sum(in_label) >= len(in_label)
        )
        logins = [value.strip() for value in values if value.isascii()]
        are_names = all(word[0].isupper() or word in logins for word in unknown)
        return are_names and (is_labelled or is_letterhead or is_mostly_known)

    def _refers_to_table(self, clause: str) -> bool:
        text = _less_units(clause)
        parts, units = list(self._parts_named(text)), self._units_in_use(clause)
        is_gauge = self._has_pressure and says_gauge(without(clause, "instrument"))
        if is_gauge or _numbers_a_run(text):
            return True
        if has(text, "small print"):  # An uncertainty has factors and quantities of its own.
            return any(word.means("run") for word in parts)
        others = (u for n, u in units if not (n or any(_is_like(u, own) for own in self._units)))
        if any(others) or finds_fault(text) or _AN_AMOUNT.search(clause):
            return True
        has_figure = any(number for number, _ in units)
        is_a_remark = any(word.means("remark") for word in terms(text)[:1])
        return bool(parts or has_figure or is_a_remark) and not self._is_plain(text, has_figure)

    def _units_in_use(self, clause: str) -> list[tuple[str, Unit]]:
        """The units of a kind that a column in use has, and a % in a sentence.

        The room, an instrument and a limit have figures of their own, and so has any size.
        """
        is_a_setting = _is_a_setting(clause)
        is_a_sentence = has(clause, "verb", "preposition") and not is_a_setting
        if has(clause, "beside the table") and not is_a_sentence:
            return []
        kinds = self._dimensions - {DIMENSIONLESS}
        of_figures = kinds - {LENGTH} if is_a_setting else kinds | {DIMENSIONLESS}
        return [(n, u) for n, u in _units_in(clause) if u.dimension in (of_figures if n else kinds)]

    def _parts_named(self, clause: str) -> Iterator[Term]:
        """The words that name a column in use, a run or the figures, and nothing else."""
        is_a_setting = _is_a_setting(clause)
        for place, piece in enumerate(_LABEL_END.split(clause)):
            for phrase, at, word in _in_phrases(piece):
                # In `Scope: liquid flow` no column is meant, but a symbol always means one.
                is_a_topic = is_a_setting and place > 0 and len(word.text) > 3
                is_a_column = self._is_a_column(phrase, at) and not is_a_topic
                is_a_part = word.means("part of a table") and not word.means("paperwork")
                is_in_setting = is_a_setting and (is_a_part or place == 0)
                if (is_a_column or is_a_part) and not self._is_in_a_name(phrase, at, is_in_setting):
                    yield word

    def _is_a_column(self, phrase: Sequence[Term], at: int) -> bool:
        """By its noun or symbol, or any of its words alone. Not `ambient pressure` or `Bay C`."""
        word = phrase[at]
        if any(one.means("beside the table") for one in phrase[: at + 1]) or (
            at and not word.text[1:]
        ):
            return False
        names = self._columns if phrase[1:] or word.meanings else self._headings
        return any(key_of(stem) in names for one in words(word.text) for stem in stems(one))

    def _is_in_a_name(self, phrase: Sequence[Term], at: int, is_a_setting: bool) -> bool:
        """As `flow` is in `flow laboratory`, `Westmark Flow` and `Flow conditioner: none`."""
        after = phrase[at + 1 : at + _MOST_WORDS_IN_A_NAME]
        beside = (w for w in (*phrase[:at][-1:], *after[:1]) if not self.knows(w, in_english=False))
        if phrase[at].text.istitle() and any(word.text.istitle() for word in beside):
            return True
        if not after or after[0].means("part of a table", "counter", NUMERAL):
            return False
        return is_a_setting or any(w.means("paperwork") and not w.means("run") for w in after)

    def _is_plain(self, text: str, has_figure: bool) -> bool:
        """Whether a clause only repeats the headings, or gives a figure for the whole test."""
        plain = ["plain", *["substance", "part of it"] * has_figure]
        plain += ["counter", NUMERAL] * (has(text, "counter") and has(text, NUMERAL))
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
        phrase = next(_phrases(re.split(r"[_(]", name)[0]), [])
        nouns = [word for word in phrase if not word.means("no noun", NUMERAL)] or phrase
        found |= {key_of(words(noun.text)[-1]) for noun in nouns[-1:]}
    return found


def other_units(text: str, unit: Unit) -> set[str]:
    """The units in a text that are of this one's kind and of another size.

    Beside a number they are part of a setting, as in `zero at 0.1 mbar`, and do not count.
    """
    found = () if has(text, NUMERAL) else _units_in(text[:_LONGEST_CLAUSE])
    return {u.text for _, u in found if u.dimension == unit.dimension and not _is_like(u, unit)}


def _names_of(wanted: Wanted, field: Field) -> list[str]:
    names = (*wanted.names, wanted.label, field.heading.name)
    return [name for name in names if not name.startswith("report.")]


def _is_a_setting(clause: str) -> bool:
    """Whether a clause is a short label and its value, and no sentence."""
    pieces = re.split(r"[\t:=,]", clause)
    is_short = all(len(words(piece)) <= _MOST_WORDS_IN_A_NAME for piece in pieces)
    return len(pieces) > 1 and is_short and not has(clause, "verb")


def _full_words(text: str) -> list[Term]:
    """The words that are no number, code or abbreviation. In a line of capitals none looks so."""
    short = r"[A-Za-z]{1,3}|[A-Za-z]*\d[A-Za-z\d]*" + "|[A-Z]{4,5}" * (not text.isupper())
    return [word for word in terms(text) if not re.fullmatch(short, word.text)]


def _phrases(text: str) -> Iterator[list[Term]]:
    """The runs of words between such words as `of`, `the` and `was`."""
    runs = groupby(
        terms(text), lambda w: w.means("grammar") and not w.means("part of a table", "title")
    )
    return (list(run) for is_grammar, run in runs if not is_grammar)


def _in_phrases(text: str) -> Iterator[tuple[list[Term], int, Term]]:
    """Each word with its phrase, and its place in that."""
    return ((phrase, at, word) for phrase in _phrases(text) for at, word in enumerate(phrase))


def finds_fault(text: str) -> bool:
    """Whether a text speaks of a fault, a correction or a factor, or denies that all is well."""
    pairs = (pair for one in pairwise(terms(text)) for pair in (one, one[::-1]))
    is_denied = any(one.means("no") and other.means("sound") for one, other in pairs)
    forms = (stem for word in words(text) for stem in stems(word))
    return is_denied or has(text, "alters") or any(has(form, "alters") for form in forms)


def _numbers_a_run(text: str) -> bool:
    """As `run 3 leaked` and `No. 3 is a repeat` do. `Test 3` may be the whole calibration."""
    found = terms(text)
    return len(found) > 2 and any(
        word.means("run") or (word is found[0] and word.means("counter"))
        for word, number in pairwise(found)
        if re.search(rf"(?i){re.escape(word.text)}\.? ?{number.text}\b", text)
        if number.means(NUMERAL) and len(number.text) < 3
    )


def _units_in(text: str) -> list[tuple[str, Unit]]:
    """The units in a text, each with the number before it, if it has one."""
    found = ((match[1], _unit_in(match)) for match in _PERHAPS_A_UNIT.finditer(text))
    return [(number, unit) for number, unit in found if unit]


def _less_units(text: str) -> str:
    return _PERHAPS_A_UNIT.sub(lambda match: " " if _unit_in(match) else match[0], text)


def _unit_in(match: re.Match[str]) -> Unit | None:
    """Without a number before it, `in` is a word, and `C` or `PA` is part of a name."""
    number, text = match[1], match[2].rstrip(".!")
    is_a_word = has(text, "filler", "paperwork", "sound") or re.fullmatch("[A-Z]{1,2}", text)
    return known_unit(text or None) if number or not is_a_word else None


def _is_like(unit: Unit, other: Unit) -> bool:
    is_near = abs(unit.scale / other.scale - 1) <= 0.01 and abs(unit.offset - other.offset) <= 1
    return is_near and unit.dimension == other.dimension
