"""Whether a title, a note or a remark is understood to change nothing in how a table is read.

A text is understood only if each of its clauses is, and a clause only if each of its words is:

    plain words     `Venturi calibration results`   the vocabulary or the spec has them
    a name          `Customer: Acme Gas`            after a label that takes one
    a number        `Page 1 of 2`                   after a label that takes one
    a code          `2026-03-02`, `V-17`            anywhere

Any other word may be a factor, a unit or a verdict on a run, in a language that is not known.
Outside the table, `paperwork.py` lets a few more lines of an English sheet pass.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence

from checker.errors import Message, quote
from checker.readers.cells.fields import Field, Line, RawTable, skip_line
from checker.readers.cells.headings import known_unit, parse_heading
from checker.readers.cells.kinds import without_codes
from checker.readers.cells.model import Wanted
from checker.readers.picking.headings.qualifiers import exponent_in, states_gauge
from checker.readers.picking.rows.paperwork import Paperwork
from checker.readers.vocabulary import NUMERAL, Term, fold, has, is_of_a_run, means, terms, words

HEED_IT = (
    "First skip any run that it speaks against, state any unit or gauge pressure that it gives, "
    "and make any correction in the file itself; then give"
)

_LONGEST = 300
_MOST_WORDS_IN_A_NAME = 8
_INITIALS = re.compile(r"(?<![\w°/])(?:[A-Z]\. ?)+(?=([A-Z][\w']+))")
_SIGN = re.compile("[!?←-⇿⚠-⛿✗-➿]")
_CLAUSE_END = re.compile(r"[;()\[\]|]|(?<!\d),|,(?!\d| \d{4}\b)| [-–—]+ ")
_LABEL_END = re.compile(r"\s*(?:\t|(?<!\d)[:=]|[:=](?!\d))[\s:=]*")
# In `U(d)` and `(1.500 ± 0.003) mm` the brackets open no new clause.
_BRACKETS_OF_UNCERTAINTY = re.compile(r"\(((?<=\b[Uu]\()\w+|[\d.,]+ ?± ?[\d.,]+)\)")
_PERHAPS_A_UNIT = re.compile(r"(\d[ \t]?)?((?<![^\W\d])(?:[^\W\d]|[°%])[^\s,;:=()]*)")


class Understanding:
    """Judges the texts near a table whose columns are `read`, by name, from those `wanted`."""

    def __init__(self, read: Mapping[str, Field], wanted: Sequence[Wanted], raw: RawTable) -> None:
        # Where spaces part the columns, the end of a cell says nothing.
        self._joint = " " if raw.separator == " " else "\t"
        self._units = {field.heading.unit for field in read.values()}
        self._symbols = {*read, *(field.heading.name for field in read.values())}
        self._unread = [one for one in wanted if one.name not in read]
        names = [name for one in wanted if one.own for name in one.names]
        names += (words(one.name)[0] for one in wanted)
        self._words = {fold(word) for name in (*names, *self._symbols) for word in words(name)}
        self._paperwork = Paperwork(read, wanted, raw, self._is_known)

    def of_line(self, cells: Sequence[str], is_outside: bool = False) -> bool:
        """Whether the line that has these cells is understood. It may stand outside the table."""
        text = self._joint.join(map(self._less_its_unit, filter(None, cells)))
        if states_gauge(text, self._symbols):
            return True  # It is heeded.
        # A surname stands for the person, since `G.` and `N.` would mean gauge and no.
        as_written, text = text, _INITIALS.sub(lambda m: m[0] * self._is_known(m[1]), text)
        is_signed = text != as_written
        # `No flow` and `Valid: no` deny something, and `Serial no` and `No. 17` do not.
        openings = (term for piece in _LABEL_END.split(text) for term in terms(piece)[:1])
        is_a_denial = any(term.means("no") for term in openings) and not re.search(r"\d", text)
        if len(text) > _LONGEST or is_a_denial or exponent_in(text) or _SIGN.search(text):
            return False
        line = _BRACKETS_OF_UNCERTAINTY.sub(r" \1", text)
        text = _PERHAPS_A_UNIT.sub(self._less_a_unit, line)
        is_an_address = any(term.means("party") for term in terms(text)[:1])
        clauses = _CLAUSE_END.split(text.replace(",", " ") if is_an_address else text)
        rest = [piece for clause in clauses for piece in self._less_settings(clause)]
        if all(map(self._is_phrase, rest)):
            return True
        return is_outside and self._paperwork.covers(line, ", ".join(rest), is_signed)

    def of_setting(self, label: str, value: str) -> bool:
        """Whether a label takes a name, and the value has one and nothing that is unknown."""
        return self._takes_a_name(label) and self.of_line([f"{label}: {value}"])

    def of_heading(self, heading: str) -> bool:
        """Whether each word of a heading has some meaning, so that its column is known."""
        found = terms(without_codes(heading))
        is_known = all(term.meanings or self._is_plain_word(term) for term in found)
        return bool(heading) and is_known and not has(heading, "multiply")

    def names_a_quantity(self, heading: str) -> bool:
        """Whether a heading has a word of the spec's, as `C reported` has."""
        return any(fold(word) in self._words for word in words(heading))

    def names_an_unread_input(self, heading: str) -> bool:
        """Whether a heading has an unread input's symbol, and more that may be its unit."""
        found = words(heading.replace("Δ", "d"))
        unread = (one for one in self._unread if one.own and one.unit and one.unit.text)
        return len(found) > 1 and any(found[0] in one.names for one in unread)

    def _less_its_unit(self, label: str) -> str:
        """`Barometer [kPa]` as `Barometer`. The unit of a title or of a column in use stays."""
        heading = parse_heading(label)
        has_unit = heading.firm and known_unit(heading.unit) and not has(label, "title")
        return heading.name if has_unit and self._takes_a_number(heading.name) else label

    def _less_a_unit(self, found: re.Match[str]) -> str:
        """Drop the unit of a number, and one that only repeats a heading's."""
        number, unit = found[1] or "", found[2].rstrip(".")
        return number.strip() if (known_unit(unit) if number else unit in self._units) else found[0]

    def _less_settings(self, clause: str) -> Iterator[str]:
        """The pieces of a clause, less each label with its value in the next, or its number."""
        pieces = list(map(without_codes, _LABEL_END.split(clause.strip())))
        while pieces:
            piece, *pieces = pieces
            label, *number = re.split(r"(?<!\w)(?=[-+±]?\d)", piece, maxsplit=1)
            if pieces and self._is_setting(piece, pieces[0]):
                del pieces[0]
            elif not (number and self._is_setting(label, number[0])):
                yield piece

    def _is_known(self, word: str) -> bool:
        return any(term.meanings for term in terms(word)) or fold(word) in self._words

    def _is_setting(self, label: str, value: str) -> bool:
        beside = ("filler", "item", "uncertainty symbol")
        if all(term.means(NUMERAL, *beside) for term in terms(value)):
            return self._takes_a_number(label)
        return self._takes_a_name(label) and self._is_a_name(value)

    def _takes_a_name(self, label: str) -> bool:
        """As `Test date` and `Date of test` do, and `Gas pressure` does not."""
        found = terms(label)
        ends_so = any(term.means("takes a name") for term in found[-1:])
        begins_so = any(term.means("setting") for term in found[:1])
        return means(label, "standard") or ((ends_so or begins_so) and self._is_plain(label))

    def _takes_a_number(self, label: str) -> bool:
        """Whether it is known to name neither a column in use nor a run."""
        if any(one.is_called(label.strip()) for one in self._unread):
            return True
        is_known = has(label, "takes a number") and self._is_plain(label, "takes a number")
        return is_known and not any(map(is_of_a_run, terms(label)))

    def _is_phrase(self, text: str) -> bool:
        """Of a pressure, even plain words can say too much, as `at the throat` does."""
        is_qualified = has(text, "pressure") and has(text, "part of it", "substance")
        return self._is_plain(text) and not is_qualified

    def _is_plain(self, text: str, *also: str) -> bool:
        """Capitalised words may name who did something, as in `by John Smith`, or a company."""
        found = terms(text)
        start = next((at for at, term in enumerate(found) if term.means("by")), len(found))
        end = max((at for at, term in enumerate(found) if term.means("organisation")), default=0)
        return all(
            self._is_plain_word(term, *also)
            or ((at < end or at > start) and term.text[0].isupper() and _may_be_in_a_name(term))
            for at, term in enumerate(found)
        )

    def _is_a_name(self, text: str) -> bool:
        """Whether it is one word, or a few that are plain, capitalised or short, as `van` is."""
        found = terms(text)
        unknown = (term.text for term in found if not term.meanings)
        are_names = all(word[0].isupper() or (len(word) < 4 and word.isascii()) for word in unknown)
        is_one_word = " " not in text and (len(found) == 1 or text.isascii())
        is_short = is_one_word or (are_names and len(found) <= _MOST_WORDS_IN_A_NAME)
        return is_short and all(map(_may_be_in_a_name, found))

    def _is_plain_word(self, term: Term, *also: str) -> bool:
        return term.means("plain", *also) if term.meanings else fold(term.text) in self._words


def ask_about(line: Line) -> Message:
    """The one question about a line that is not understood."""
    text = json.dumps(line, ensure_ascii=False).replace("`", r"\u0060")
    return Message(
        line.place,
        f": The note {quote(line)} is not understood, and was not heeded.",
        remedy=f"{HEED_IT} {skip_line(line.key)}, or for a note that never matters, "
        f"`ignore: [{text}]`.",
    )


def _may_be_in_a_name(term: Term) -> bool:
    return not term.meanings or (term.means("in a name", NUMERAL) and not is_of_a_run(term))
