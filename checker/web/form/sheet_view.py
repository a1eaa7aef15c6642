"""An uploaded table as the form shows it: its cells, each column's meaning, and its questions."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.errors import Problem
from checker.readers import ColumnDescription
from checker.readers.cells.fields import quotes
from checker.readers.cells.sheet import SheetRow
from checker.readers.grids.grid import column_letters
from checker.web.form.fields import Field
from checker.web.form.form import Form
from checker.web.form.mistakes import as_problem, reworded
from checker.web.form.sheet_answers import HEEDED, IGNORED, SHEET, offered, under
from checker.web.wording import Wording

_PLACE = re.compile(r"^(?!The |')[^']*?: ")
_SENTENCES = re.compile(r"(?:`[^`]*`|[^`])+?(?:\. (?=[A-Z])|$)")
_FLAGS = {"valid": "marks a bad run with 0", "invalid": "marks a bad run with 1"}


@dataclass(frozen=True)
class SheetColumn:
    """A column of the sheet on the form.

    `key` is what a job calls it. `meaning` is empty unless it is in use.
    """

    name: str
    key: str = ""
    meaning: str = ""
    is_ignored: bool = False


@dataclass(frozen=True)
class Question:
    """A warning about the sheet, with its remedy in pieces.

    Each piece has its words, and also a line of a job if it is a button that gives that line.
    """

    cause: str
    remedy: Sequence[tuple[str, str]]


class SheetView:
    """What the form's template needs to show one uploaded file."""

    IGNORED, HEEDED = IGNORED, HEEDED

    def __init__(self, form: Form, field: Field, wording: Wording) -> None:
        self._form, self._field, self._wording = form, field, wording
        self._preview = form.previews[field.name]
        self.key = field.key + SHEET
        self.sheet = self._preview.table.sheet if self._preview.table else None

    @cached_property
    def columns(self) -> list[SheetColumn]:
        """One for each column of the sheet, also for those that hold nothing."""
        table = self._preview.table
        described = {column.number: column for column in table.columns} if table else {}
        last = max(filter(None, described), default=0)
        rows = self.sheet.rows if self.sheet else ()
        width = min(last, max((len(row.cells) for row in rows), default=0))
        return [self._column(number, described.get(number)) for number in range(1, width + 1)]

    @cached_property
    def statements(self) -> dict[str, str]:
        """Each value in the file that could be at odds with the job, with its label."""
        reading = self._preview.reading
        is_table = self._field.kind == "table"
        labels = {
            one.value: one.label
            for one in (reading.statements if reading else ())
            if one.about == "serial" or (is_table and (one.about or one.is_number))
        }
        accepted = under(self._form.draft.answers, self.key + "accept.")
        return dict.fromkeys(accepted, "No longer in the file") | labels

    @property
    def kept_characteristics(self) -> list[str]:
        runs = {} if self.sheet else under(self._form.draft.answers, self.key + "run.")
        return [name for name, answer in runs.items() if answer == "keep"]

    def questions(self, mistakes: Sequence[Problem]) -> list[Question]:
        """The file's warnings, and those of the field's `mistakes` that the sheet can mend."""
        own = (one for one in mistakes if "the sheet" in one.remedy or "“Data range”" in one.remedy)
        found = [Question(one.cause, [(one.remedy, "")]) for one in own]
        for warning in self._preview.reading.warnings if self._preview.reading else ():
            problem = as_problem(_PLACE.sub("", warning))
            remedy = [
                piece for text in _SENTENCES.findall(problem.remedy) for piece in self._pieces(text)
            ]
            found.append(Question(self._wording(problem.cause), remedy))
        return found

    def _pieces(self, sentence: str) -> list[tuple[str, str]]:
        """A sentence with a button for each line that it offers, if a button can give them all."""
        sentence = sentence.replace("an `atmosphere`", "the “Atmosphere”")
        sentence = sentence.replace(" in the job:", ":")
        parts = re.split(r"`([^`]*)`", re.sub(r"\bgive (?=`)", "press ", sentence))
        labels = list(map(self._label, parts[1::2]))
        if not all(labels):
            return [(reworded(Problem("", sentence), self._wording).remedy + " ", "")]
        pieces = [(self._wording(parts[0]), "")]
        for label, line, after in zip(labels, parts[1::2], parts[2::2], strict=True):
            pieces += [(label, line), (self._wording(after), "")]
        return pieces

    def _label(self, line: str) -> str:
        """What the button for a line of a job says. It is empty if something must be typed."""
        key, entries = offered(line)
        (name, value), names = next(iter(entries.items()), ("", "")), ", ".join(entries)
        is_table = self._field.kind == "table" and len(entries) == 1 and value not in ("N", "UNIT")
        entry = self._form.spec.named.get(name)
        if key == "columns" and is_table:
            source = f"Column {value}" if value.isdecimal() else f"“{value}”"
            meaning = _FLAGS.get(name) or f"is {entry.label if entry else name}"
            return "Leave it unread" if value == "null" else f"{source} {meaning}"
        return {
            "keep": f"Keep {names}",
            "skip": f"Skip {names}",
            "ignore": f"Ignore column {names}" if name.isdecimal() else "Ignore the note",
            "units": f"Read in {value}" * is_table,
            "range": f"Read {names}",
            "header": f"The header is line {names}",
        }.get(key, "")

    def ignored_as(self, row: SheetRow) -> str:
        """The text by which a note is ignored, if it is. A layout's may have other digits."""
        ignored = under(self._form.draft.answers, self.key + "ignore.")
        return next((text for text in ignored if quotes(text, row.note)), "")

    def _column(self, number: int, column: ColumnDescription | None) -> SheetColumn:
        is_turned = self.sheet is not None and self.sheet.is_turned
        name = str(number) if is_turned else f"{column_letters(number - 1)} ({number})"
        if column is None:
            return SheetColumn(name)
        ignored = under(self._form.draft.answers, self.key + "ignore.")
        key = next((k for k in (str(number), column.heading) if k in ignored), None)
        read = (
            name for name, heading in self._preview.headings.items() if heading == column.heading
        )
        entry = self._form.spec.named.get(column.read_as or next(read, ""))
        return SheetColumn(
            name, key or self._preview.key_of(column), entry.label if entry else "", bool(key)
        )
