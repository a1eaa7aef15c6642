"""An uploaded table as the form shows it: its cells, each column's meaning, and its questions."""

from __future__ import annotations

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
from checker.web.form.mistakes import SENTENCE_END, reworded
from checker.web.form.sheet_answers import HEEDED, IGNORED, SHEET, under
from checker.web.wording import Wording


@dataclass(frozen=True)
class SheetColumn:
    """A column of the sheet on the form.

    `key` is what a job calls it. `meaning` is empty unless it is in use.
    """

    name: str
    key: str = ""
    meaning: str = ""
    is_ignored: bool = False


class SheetView:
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
        width = (
            min(last, max((len(row.cells) for row in self.sheet.rows), default=0))
            if self.sheet
            else 0
        )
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

    def questions(self, mistakes: Sequence[Problem]) -> list[Problem]:
        """The file's warnings, and those of the field's `mistakes` that the sheet can mend."""
        found = [
            one for one in mistakes if "the sheet" in one.remedy or "“Data range”" in one.remedy
        ]
        reading = self._preview.reading
        for warning in reading.warnings if reading else ():
            sentences = SENTENCE_END.split(warning.partition(": ")[2] or warning)
            cause = next((at for at, text in enumerate(sentences) if "`" in text), len(sentences))
            problem = Problem(" ".join(sentences[:cause]), " ".join(sentences[cause:]))
            found.append(reworded(problem, self._wording))
        return found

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
