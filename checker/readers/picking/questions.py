"""Step 3, continued: a warning for each remark, column and line that is not understood.

Each quotes what it found, and ends when the job keeps or skips the run, or ignores the text.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain

from checker.errors import Message, listing, quote
from checker.readers.cells.fields import Field, Line, RawTable, in_spans, keep_or_skip, skip_line
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import BLANK, TEXT, is_date_or_time, kind_of, masked, split_measure
from checker.readers.cells.model import ReadOptions
from checker.readers.grids.header import could_number_columns
from checker.readers.picking import rows
from checker.readers.picking.notes import HEED_IT, Understanding, ask_about
from checker.readers.vocabulary import has, is_foreign, means

_MOST_QUOTED = 10


@dataclass(frozen=True)
class Questions:
    """`read` are the columns in use, and `beside` those that are unread or are read as text.

    `settled` are the keys of the runs that are kept or withdrawn.
    """

    raw: RawTable
    read: Sequence[tuple[str, Field]]
    beside: Sequence[Field]
    options: ReadOptions
    understanding: Understanding
    settled: Collection[str]

    @property
    def _in_use(self) -> list[Field]:
        return [field for _, field in self.read]

    def about_columns(self) -> Iterator[str]:
        """Ask about each remark beside a run, or else about what a whole column holds."""
        flags = rows.flag_fields(self.raw, self.beside, self.options.columns)
        for field in self.beside:
            if remarks := self._remarks_in(field, is_flag=bool(flags.get(field))):
                yield from self._about_remarks(field, remarks)
            elif field not in (*self._in_use, *flags) and not self._is_explained(field):
                yield _about_column(field)

    def about_lines(self) -> Iterator[str]:
        """Ask about the titles and notes. A footnote is quoted in the question about its run."""
        for line in self.raw.lines:
            is_heeded = line.place in (self.raw.count or ()) or self._is_footnote(line)
            if not (
                is_heeded
                or line.is_in(self.options.ignore)
                or self.understanding.of_line(line.cells)
            ):
                yield ask_about(line)

    def about_rows(self) -> Iterator[str]:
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
        texts = set(filter(_is_text, field.forms))
        marked = set(filter(rows.MARK.search, texts))
        if self._names_the_runs(field, texts):
            return marked | _unlike_the_numbers(field)
        if field in self._in_use or (len(field.forms) == 1 < len(field.sample) and not is_flag):
            return marked  # It tells no run from another.
        harmless = ("says nothing against", *["yes", "no", "tick"] * is_flag)
        return marked | {
            text
            for text in texts
            if not (means(text, *harmless) or self._is_a_setting(field, text))
        }

    def _names_the_runs(self, field: Field, texts: Collection[str]) -> bool:
        """The first column does, unless unknown words come again in it, as stages of work do."""
        if means(field.heading.name, "run", beside=["counter"]):
            return True
        is_filled = 2 * field.sample.count("") < len(field.sample)
        repeats = len(set(field.sample)) < len(field.sample)
        has_stages = repeats and texts == field.forms and all(map(_is_an_unknown_word, texts))
        is_of_worth = has_stages or has(field.title, "remark", "status")
        return field is self.raw.fields[0] and is_filled and not is_of_worth

    def _is_a_setting(self, field: Field, text: str) -> bool:
        is_a_unit = means(field.title.rpartition(" / ")[2], "unit")
        return is_a_unit or self.understanding.of_setting(field.heading.name, text)

    def _is_explained(self, field: Field) -> bool:
        """Whether an unread column is known to hold no note, factor, correction or code."""
        values = {cell for cell in field.sample if not (_is_blank(cell) or is_date_or_time(cell))}
        if not values:
            return (
                any(field.sample)
                or bool(self.raw.skipped)
                or self.understanding.of_heading(field.title)
            )
        if field.numbers_the_rows or self._names_the_runs(field, values):
            return True
        if field.is_numeric:
            return self._are_explained(field, values)
        text = min(values)  # Where the texts differ, each has been weighed as a remark.
        is_harmless = means(text, "says nothing against") or self._is_a_setting(field, text)
        return (
            len(field.forms) > 1 or is_harmless or self.understanding.of_line([field.title, text])
        )

    def _are_explained(self, field: Field, numbers: set[str]) -> bool:
        """Numbers are explained by their unit or their heading. Small whole ones may be codes."""
        is_known = self.understanding.of_heading(field.heading.name)
        is_a_quantity = is_known or self.understanding.names_a_quantity(field.heading.name)
        if field.known_unit or (field.heading.unit and field.heading.firm):
            # Of a kind that is read, they may correct it, unless the job has chosen among those.
            alike = {name for name, f in self.read if f.dimension == field.dimension is not None}
            return is_a_quantity or not alike or not alike.isdisjoint(self.options.columns)
        if numbers == {"0", "1"} or has(field.title, "remark", "result", "status"):
            return not self.options.columns.keys().isdisjoint(rows.FLAGS)
        are_measured = len(numbers) > 1 and not all(re.fullmatch(r"-?\d{1,3}", n) for n in numbers)
        return is_known or (is_a_quantity and are_measured)

    def _about_remarks(self, field: Field, forms: Collection[str]) -> Iterator[str]:
        """One warning for each remark, so that its remedy reaches no run with another one."""
        by_form = defaultdict(list)
        for row in self._open(field.rows_where(forms.__contains__)):
            by_form[masked(field.cells[row])].append(row)
        may_ignore = field not in (*self._in_use, self.raw.fields[0])
        for alike in by_form.values():
            texts, keys = [field.cells[row] for row in alike], [self.raw.keys[row] for row in alike]
            said = _some([quote(text) if text else "no number" for text in dict.fromkeys(texts)])
            note = rows.footnote_of(texts[0], self.raw.lines)
            yield Message(
                field.places[alike[0]],
                f": {quote(field.label)} has {said}"
                f"{f', which is {quote(note)},' * bool(note)} on {_some(keys)}. "
                f"{'That run was' if len(keys) == 1 else 'Those runs were'} read like any other.",
                remedy=keep_or_skip(*keys)
                + f" If this column never matters, give `ignore: [{field.key}]`." * may_ignore,
            )

    def _is_footnote(self, line: Line) -> bool:
        cells = (field.sample for field in self.raw.fields)
        mark, texts = rows.MARK.match(line), chain((one.text for one in self.raw.skipped), *cells)
        return bool(mark and any(mark[0] in text for text in texts))

    def _open(self, runs: Sequence[int]) -> list[int]:
        return [row for row in runs if self.raw.keys[row] not in self.settled]


def _about_column(field: Field) -> str:
    is_yes_or_no = set(field.sample) - {""} == {"0", "1"}
    cause = f": It is not understood what {field.shown} says of the runs, so it was not heeded."
    remedy = rows.codes_remedy(field) if is_yes_or_no else f"{HEED_IT} `ignore: [{field.key}]`."
    return Message(field.places[0], cause, remedy=remedy)


def _is_blank(cell: str) -> bool:
    return kind_of(cell) == BLANK


def _is_an_unknown_word(form: str) -> bool:
    return "0" not in form and (len(form) > 2 or not form.isascii()) and is_foreign(form)


def _is_text(cell: str) -> bool:
    """Whether a cell has words or a footnote's mark, and is no number, date or error value."""
    if _is_blank(cell) or is_date_or_time(cell):
        return False
    if unit := split_measure(cell)[1]:
        return known_unit(unit) is None
    has_words = re.match(r"[^#]*[^\W\d]{3}", cell) or rows.MARK.search(cell)
    return kind_of(cell) == TEXT or bool(has_words)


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
