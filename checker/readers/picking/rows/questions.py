"""A warning for each remark, column and line that is not understood.

Each quotes what it found, and ends when the job keeps or skips the run, or ignores the text.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from checker.errors import Message, listing, quote
from checker.readers.cells.fields import Field, Line, RawTable, in_spans, keep_or_skip, skip_line
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import (
    BLANK,
    TEXT,
    is_date_or_time,
    kind_of,
    masked,
    split_measure,
    without_codes,
)
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.grids.header import could_number_columns
from checker.readers.picking.headings.qualifiers import exponent_in, says_absolute, states_gauge
from checker.readers.picking.match.rivals import LARGEST_RATIO
from checker.readers.picking.rows.notes import HEED_IT, Notes, ask_about, finds_fault
from checker.readers.picking.rows.withdrawn import (
    FLAGS,
    MARK,
    codes_remedy,
    flag_fields,
    footnote_of,
)
from checker.readers.vocabulary import fold, has, is_known, means, terms, words
from checker.units import DIMENSIONLESS

_MOST_QUOTED = 10
_LINES_OF_LETTERHEAD = 5
_WORD = re.compile(r"[A-Za-z]{3,}|\S*[^ -~]\S*")  # Shorter ones, as in `2a` and `Q3`, only count.


@dataclass(frozen=True)
class Questions:
    """`read` are the columns in use, and `beside` those that are unread or are read as text.

    `settled` are the keys of the runs that are kept or withdrawn.
    """

    raw: RawTable
    read: Sequence[tuple[str, Field]]
    beside: Sequence[Field]
    options: ReadOptions
    wanted: Sequence[Wanted]
    settled: Collection[str]

    @property
    def _in_use(self) -> list[Field]:
        return [field for _, field in self.read]

    @cached_property
    def notes(self) -> Notes:
        read = dict(self.read)
        return Notes({one: read[one.name] for one in self.wanted if one.name in read}, self.wanted)

    def warnings(self) -> list[str]:
        return [*self._about_columns(), *self._about_lines(), *self._about_rows()]

    def _about_columns(self) -> Iterator[str]:
        """Ask about each remark beside a run, or else about what a whole column holds."""
        flags = flag_fields(self.raw, self.beside, self.options.columns)
        for field in self.beside:
            is_heeded = bool(flags.get(field)) or (field in flags and field.is_numeric)
            if remarks := self._remarks_in(field, is_heeded):
                yield from self._about_remarks(field, remarks)
            elif not (is_heeded or self._is_explained(field)):
                yield _about_column(field)

    def _about_lines(self) -> Iterator[str]:
        """Ask about each title, note and other table that may bear on the runs."""
        unclear = [line for line in self.raw.lines if not self._is_understood(line)]
        others = self.raw.other_tables
        unclear += (other for other in others if not all(map(self.notes.is_harmless, other.cells)))
        return (ask_about(line) for line in unclear if not line.is_in(self.options.ignore))

    def _about_rows(self) -> Iterator[str]:
        """Ask about the rows that have no reading, and a first one that may be no run."""
        raw, first = self.raw, self.raw.fields[0]
        # A row with only its number is spare at the end of a form. Elsewhere a reading may be lost.
        is_a_place = first in self._in_use and not has(first.title, "run", "counter")
        if spare := [line for line in raw.spare if is_a_place or raw.is_among_the_runs(line)]:
            keys = [line.key for line in spare]
            cause = f": There is a number but no reading on {_some(keys)}, which was left out."
            remedy = f"If no reading is missing, give {skip_line(*keys)}."
            yield Message(spare[0].place, cause, remedy=remedy)
        blanks = [set(f.rows_where(_is_blank)) for f in self._in_use if f not in self.beside]
        if blank := self._open(sorted(set.intersection(*blanks)) if blanks[1:] else []):
            keys = [raw.keys[row] for row in blank]
            cause = f": There is no reading on {_some(keys)}, and a blank run cannot pass."
            yield Message(first.places[blank[0]], cause, remedy=keep_or_skip(*keys))
        is_next_whole = all(cell.isdecimal() for field in raw.fields for cell in field.cells[1:2])
        could_number = could_number_columns([field.cells[0] for field in raw.fields])
        if could_number and not is_next_whole and self._open([0]):
            cause = ": This row may only number the columns, but it was read as a run."
            yield Message(first.places[0], cause, remedy=keep_or_skip(raw.keys[0]))

    def _remarks_in(self, field: Field, is_flag: bool) -> set[str]:
        """The forms of a column's cells that do more than name or describe their runs."""
        texts, names_runs = set(filter(_is_text, field.forms)), self._names_the_runs(field)
        odd = set(filter(MARK.search, texts))
        odd |= _unlike_the_numbers(field) if names_runs else set()
        groups_runs = field in self._in_use and not has(field.title, "run", "counter")
        if groups_runs or (len(field.forms) == 1 < len(field.sample) and not is_flag):
            return odd
        if names_runs:
            return odd | _with_words_of_their_own(field, texts) | set(filter(finds_fault, texts))
        if 2 * len(field.rows_where(lambda cell: means(cell, "sound"))) > len(field.cells):
            odd |= set(filter(_is_blank, field.forms))  # The other runs are marked as good.
        harmless = ("says nothing against", *["yes", "no", "tick"] * is_flag)
        return odd | {t for t in texts if not (means(t, *harmless) or self._is_a_name(field, t))}

    def _names_the_runs(self, field: Field) -> bool:
        is_first = field is self.raw.fields[0] and 2 * field.sample.count("") < len(field.sample)
        is_headed_so = means(field.heading.name, "run", beside=["counter"])
        return is_headed_so or (is_first and not has(field.title, "remark", "status", "fluid"))

    def _is_a_name(self, field: Field, text: str) -> bool:
        """A word that differs from run to run may be a remark, unless it is of a usual kind."""
        is_a_person = has(field.title, "of names") and not text.islower()
        is_a_code = "0" in text or len(text) < 3
        may_differ = is_a_person or is_a_code or is_known(text) or has(field.title, "fluid")
        is_prose = " " in text and any(w.islower() and w[3:] for w in _unknown_in(text))
        is_in_place = may_differ and not (is_prose or any(map(is_date_or_time, field.forms)))
        return is_in_place and self._is_a_setting(field, text)

    def _is_a_setting(self, field: Field, text: str) -> bool:
        return has(field.title, "takes a name") and self.notes.is_harmless(f"{field.title}\t{text}")

    def _is_explained(self, field: Field) -> bool:
        """Whether a column without remarks is known to hold no note, factor or code."""
        forms = {form for form in field.forms if not (_is_blank(form) or is_date_or_time(form))}
        values = {cell for cell in set(field.sample) if masked(cell) in forms}
        is_a_list = self._names_the_runs(field) and len(values) == len(field.sample)
        are_labels = field in self._in_use or (is_a_list and not field.known_unit)
        if are_labels or field.numbers_the_rows or (any(field.sample) and not values):
            return self._is_headed_as_labels(field)
        if not values:  # Its heading may be a note in the margin.
            is_a_heading = field.known_unit or field.role or self.raw.skipped
            return bool(is_a_heading) or self.notes.is_harmless(field.title)
        if field.is_numeric:
            return self._are_explained(field, values)
        text = min(values)  # Texts that differ have been weighed as remarks.
        is_harmless = means(text, "says nothing against") or known_unit(text)
        return len(field.forms) > 1 or bool(is_harmless) or self._is_a_setting(field, text)

    def _is_headed_as_labels(self, field: Field) -> bool:
        """Labels and dates explain themselves, unless their heading has more to say."""
        is_chosen = any(name in self.options.columns for name, f in self.read if f is field)
        return is_chosen or (len(_unknown_in(field.title)) < 3 and not exponent_in(field.title))

    def _are_explained(self, field: Field, numbers: set[str]) -> bool:
        """Numbers are explained by a unit that no column in use has, or by their heading."""
        name, chosen = field.heading.name, self.options.columns.keys()
        symbol, *rest = words(field.title) or [""]
        read = dict(self.read)
        unread = (w for w in self.wanted if w.own and w.name not in read)
        is_an_input = any(w.unit and w.unit.text and symbol in w.names for w in unread)
        if is_an_input and rest and not field.known_unit:
            return has(field.title, "never the value")  # The rest may be that input's unit.
        if is_measure := field.dimension not in (None, DIMENSIONLESS):
            # They may correct a column of their kind, unless the job has chosen among those.
            alike = {own for own, other in self.read if other.dimension == field.dimension}
            if not alike or alike & chosen:
                return True
        elif numbers == {"0", "1"} or has(name, "remark", "result", "status"):
            return not chosen.isdisjoint(FLAGS)
        elif self._could_be_a_factor(field):
            return False
        heading = without_codes(name if field.known_unit else field.title)
        is_known = all(self.notes.knows(word, not is_measure) for word in terms(heading))
        return bool(name) and is_known and not has(heading, "correction", "factor", "multiply")

    def _could_be_a_factor(self, field: Field) -> bool:
        """Whether plain numbers lie near 1, and are not headed as one of the spec's ratios."""
        if field.heading.name == "k":  # The GUM's symbol for a coverage factor, such as 1.96.
            return False
        ratios = (one for one in self.wanted if one.dimension == DIMENSIONLESS)
        known = {fold(w) for one in ratios for n in (*one.names, one.label) for w in words(n)[:1]}
        has_unit = field.known_unit and field.known_unit.text
        if has_unit or not known.isdisjoint(map(fold, words(field.heading.name)[:1])):
            return False
        sizes = field.numbers(self.options.decimal, self.raw.decimal)
        sizes = sizes[np.isfinite(sizes)]
        is_near_one = (sizes > 1 / LARGEST_RATIO) & (sizes < LARGEST_RATIO)
        return bool(is_near_one.all() and (sizes != 1).any())

    def _about_remarks(self, field: Field, forms: Collection[str]) -> Iterator[str]:
        """One warning for each remark, so that its remedy reaches no run with another one."""
        by_form = defaultdict(list)
        for row in self._open(field.rows_where(forms.__contains__)):
            by_form[masked(field.cells[row])].append(row)
        may_ignore = field not in self._in_use
        for alike in by_form.values():
            texts, keys = [field.cells[row] for row in alike], [self.raw.keys[row] for row in alike]
            said = _some([quote(text) if text else "nothing" for text in dict.fromkeys(texts)])
            note = footnote_of(texts[0], self.raw.lines)
            yield Message(
                field.places[alike[0]],
                f": {quote(field.label)} has {said}"
                f"{f', which is {quote(note)},' * bool(note)} on {_some(keys)}. "
                f"{'That run was' if len(keys) == 1 else 'Those runs were'} read like any other.",
                remedy=keep_or_skip(*keys)
                + f" If this column never matters, give `ignore: [{field.key}]`." * may_ignore,
            )

    def _is_understood(self, line: Line) -> bool:
        """A footnote is quoted in the question about its run, and a count of rows is checked."""
        raw, mark = self.raw, MARK.match(line)
        texts = chain((one.text for one in raw.skipped), *(field.sample for field in raw.fields))
        if line.place in (raw.count or ()) or (mark and any(mark[0] in text for text in texts)):
            return True
        if states_gauge(line, {n for name, f in self.read for n in (name, f.heading.name)}):
            return not any(map(says_absolute, self._in_use))  # Otherwise it is heeded.
        if mark and any(mark[0] in field.title for field in self._in_use):
            return self.notes.is_plain(line[mark.end() :])  # Its mark refers it to that column.
        # Among the runs even plain words, such as `End of test`, may set some apart from the rest.
        if raw.is_among_the_runs(line) and (has(line, "end") or not has(line, "between runs")):
            return False
        # Where spaces part the columns, the end of a cell says nothing.
        text = line if raw.separator == " " else "\t".join(filter(None, line.cells))
        return self.notes.is_harmless(text, line in self._letterhead)

    @cached_property
    def _letterhead(self) -> Sequence[Line]:
        """The lines above the sheet's title, which hold names and an address."""
        top = self.raw.preamble[:_LINES_OF_LETTERHEAD]
        return top[: max((at for at, line in enumerate(top) if has(line, "title")), default=0)]

    def _open(self, runs: Sequence[int]) -> list[int]:
        return [row for row in runs if self.raw.keys[row] not in self.settled]


def _about_column(field: Field) -> str:
    is_yes_or_no = set(field.sample) - {""} == {"0", "1"}
    cause = f": It is not understood what {field.shown} says of the runs, so it was not heeded."
    remedy = codes_remedy(field) if is_yes_or_no else f"{HEED_IT} `ignore: [{field.key}]`."
    if field.is_numeric and not is_yes_or_no:
        remedy += " If it is one of the inputs, name it in `columns` instead."
    return Message(field.places[0], cause, remedy=remedy)


def _is_blank(cell: str) -> bool:
    return kind_of(cell) == BLANK


def _is_text(cell: str) -> bool:
    """Whether a cell has words or a footnote's mark, and is no number, date or error value."""
    if _is_blank(cell) or is_date_or_time(cell):
        return False
    if unit := split_measure(cell)[1]:
        return known_unit(unit) is None
    has_words = re.match(r"[^#]*[^\W\d]{3}", cell) or MARK.search(cell)
    return kind_of(cell) == TEXT or bool(has_words)


def _with_words_of_their_own(field: Field, texts: Collection[str]) -> set[str]:
    """The labels of runs that have an unknown word, other than one that nearly all of them have."""
    unknown = {text: set(_WORD.findall(" ".join(_unknown_in(text)))) for text in texts}
    uses = Counter(word for cell in field.sample for word in unknown.get(masked(cell), ()))
    return {t for t in texts if any(uses[word] < 0.9 * len(field.sample) for word in unknown[t])}


def _unknown_in(text: str) -> list[str]:
    return [term.text for term in terms(text) if not term.meanings]


def _unlike_the_numbers(field: Field) -> set[str]:
    """In a column that numbers most runs, the labels that are no such number."""
    forms = Counter(map(masked, field.sample))
    shapes = {form: re.sub(r"\d+", "0", form) for form in forms}
    ((usual, count),) = Counter(shapes[form] for form in forms.elements()).most_common(1)
    if 2 * count <= forms.total() or field.heading.unit or not re.fullmatch(r"\D*0\.?", usual):
        return set()
    # A number may be written only beside the first of its rows.
    return {form for form in forms if shapes[form] != usual and (form or forms[form] == 1)}


def _some(keys: Sequence[str]) -> str:
    spans = in_spans(keys)
    return listing([*spans[:_MOST_QUOTED], *["more"] * (len(spans) > _MOST_QUOTED)])
