"""A lot on the form: a grid with a row for each item, beside the answers that they all share.

Each column of the grid is one answer, `lot.NAME.N`, with a tab between its cells. N counts the
readings of one value. The answer `lot.NAME.N.all` stands in for the column's blank cells.

`lot.NAME.first` names the file that the input had before the check became a lot. What was said of
that one file, such as a run to skip, holds only for a row that names it.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import zip_longest

from checker.engine.inputs.lots import OF_ONE_FILE, PARTICULARS, names_files, read_lot, repeats
from checker.errors import InputError, Problem, listing, quote, quote_path
from checker.files import File
from checker.register.drafts import DATA, Draft
from checker.register.store import NUMBER
from checker.web.form import answers, grids
from checker.web.form.answers import SERIAL
from checker.web.form.fields import Field
from checker.web.form.form import Form
from checker.web.form.grids import ALL, LOT
from checker.web.wording import spelled

# An item's own draft names the lot that it came from.
OF_LOT = "of_lot"
MOST_ROWS = 200
_LABELS = answers.ITEM | answers.PARTICULARS
_FIRST = "first"


@dataclass(frozen=True)
class Heading:
    """A heading of the lot's grid: an input or a key of the job, with its number of columns."""

    name: str
    label: str
    width: int = 1
    field: Field | None = None

    @property
    def keys(self) -> list[str]:
        return [f"{LOT}.{self.name}.{number}" for number in range(1, self.width + 1)]


@dataclass(frozen=True)
class Row:
    """One item of the lot, as the form of an unsaved draft. `position` counts from 0."""

    position: int
    form: Form
    problems: Sequence[Problem]


@dataclass(frozen=True)
class Lot:
    form: Form

    @cached_property
    def headings(self) -> list[Heading]:
        """The grid's headings: the serial, each item's readings, and any pasted columns."""
        filled = [key for key, cells in self._answers.items() if cells and _is_column(key)]
        names = [SERIAL, *self._of_each_item(), *(_name_in(key) for key in filled)]
        return [self._heading(name) for name in dict.fromkeys(names) if self._knows(name)]

    @cached_property
    def names(self) -> set[str]:
        return {heading.name for heading in self.headings}

    @cached_property
    def cells(self) -> list[dict[str, str]]:
        """Each row's cells by their columns' keys."""
        keys = [key for heading in self.headings for key in heading.keys]
        columns = [self.form[key].split("\t") if self.form[key] else [] for key in keys]
        return [dict(zip(keys, row, strict=True)) for row in zip_longest(*columns, fillvalue="")]

    @cached_property
    def rows(self) -> list[Row]:
        """The rows that are not empty."""
        draft = self.form.draft
        forms = {
            position: replace(self.form, draft=replace(draft, answers=self._answers_of(cells)))
            for position, cells in enumerate(self.cells)
            if any(cells.values())
        }
        uploads = {name: draft.sha256_of(name) for name in draft.files()}
        repeated = repeats([form.job() for form in forms.values()], self.form.spec, uploads.get)
        return [
            Row(position, form, [*self._unknown_files(form.draft.answers), *problems])
            for (position, form), problems in zip(forms.items(), repeated, strict=True)
        ]

    @property
    def _answers(self) -> Mapping[str, str]:
        return self.form.draft.answers

    def _of_each_item(self) -> Iterator[str]:
        """The names that are measured on each item, with the columns of any typed table."""
        fields, spec = self.form.fields, self.form.spec
        for field in (fields[name] for name in self.form.layout.first if name in fields):
            if field.kind == "table" and field.name in spec.by_hand:
                yield from (own.name for own in field.instead)
            elif not field.is_kept(spec):
                yield field.name

    def _knows(self, name: str) -> bool:
        return name in PARTICULARS.values() or name in self.form.fields

    def _heading(self, name: str) -> Heading:
        field = None if name in PARTICULARS.values() else self.form.fields[name]
        if field is None:
            return Heading(name, _LABELS[name])
        filled = (key for key, cells in self._answers.items() if cells and _is_column(key))
        widths = [int(key.rpartition(".")[2]) for key in filled if _name_in(key) == name]
        is_list = field.is_list or getattr(field.entry, "table", None)
        usual = grids.boxes_for(field.key, self._answers) if is_list else 1
        return Heading(name, field.entry.label, max([usual, *widths]), field)

    def _answers_of(self, cells: Mapping[str, str]) -> dict[str, str]:
        """The shared answers, with this row's in place of any that its columns would give."""
        own = {key: text for key, text in self._answers.items() if key.partition(".")[0] != LOT}
        for heading in self.headings:
            texts = [cells[key] or self.form[f"{key}.{ALL}"] for key in heading.keys]
            if (field := heading.field) is None:
                own[heading.name] = texts[0]
                continue
            if not texts[0] or texts[0] != self.form[f"{LOT}.{field.name}.{_FIRST}"]:
                foreign = answers.prefixes_of(field, OF_ONE_FILE)
                own = {key: text for key, text in own.items() if not key.startswith(foreign)}
            own |= dict.fromkeys((field.key + key for key in ("value", "file", ALL)), "")
            if texts[0] and names_files(field.entry, texts):
                own[field.key + "file"] = f"{DATA}/{texts[0]}"
            else:  # As in a list on the form, empty boxes at the end are no readings.
                last = max((at for at, text in enumerate(texts, 1) if text), default=0)
                own[field.key + "value"] = grids.joined(texts[:last])
        if own.get(NUMBER) and NUMBER not in self.names:  # No two reports share a number.
            own[NUMBER] += f"/{own[SERIAL]}"
        return own | {OF_LOT: self.form.draft.id}

    def _unknown_files(self, own: Mapping[str, str]) -> Iterator[Problem]:
        for field in filter(None, (heading.field for heading in self.headings)):
            name = own[field.key + "file"]
            if name and name not in dict(self.form.uploads):
                cause = f"No file {quote_path(name.removeprefix(f'{DATA}/'))} was uploaded."
                yield Problem(cause, "Drop it in above the grid.", subject=field.name)

    def with_first_item(self) -> dict[str, str]:
        """The answers, with all that was found on one item moved into the grid's first row."""
        found, fields = dict(self._answers), self.form.fields
        own = (name for name in self.form.inputs if not fields[name].is_kept(self.form.spec))
        for heading in map(self._heading, [SERIAL, *own]) if not self.cells else ():
            if field := heading.field:
                file = found.pop(field.key + "file", "").removeprefix(f"{DATA}/")
                typed = grids.cells_in(found.pop(field.key + "value", "")) or [""]
                common = found.pop(field.key + ALL, "")
                cells = [file] if file else [cell or common for cell in typed]
                found |= {f"{LOT}.{field.name}.{_FIRST}": file} if file else {}
            else:
                cells = [found.pop(heading.name, "")]
            found |= {f"{LOT}.{heading.name}.{n}": cell for n, cell in enumerate(cells, 1)}
        return found

    def without(self, position: int) -> dict[str, str]:
        """The answers, with this row emptied. The other rows keep their positions."""
        columns = {key: [cells[key] for cells in self.cells] for key in self.cells[position]}
        for cells in columns.values():
            cells[position] = ""
        return {**self._answers, **{key: grids.column(cells) for key, cells in columns.items()}}

    def with_table(self, file: File) -> tuple[dict[str, str], list[Problem]]:
        """The answers with a table's items added to the grid, and what was wrong in its rows.

        A row that cannot be read keeps only its serial.
        """
        table = read_lot(file, self.form.spec)
        if unused := [name for name in table.items[0].cells if not self._knows(name)]:
            raise InputError(
                f"This form has no use for the table's {listing(unused)}.",
                "Remove that from the table, or tick the part that needs it under “What to check”.",
            )
        rows, found = [cells for cells in self.cells if any(cells.values())], dict(self._answers)
        if len(rows) + len(table.items) > MOST_ROWS:
            remedy = "Split it, or check it on the command line with `batch --items`."
            raise InputError(f"A lot on the page may have {MOST_ROWS} items.", remedy)
        for name, unit in table.units.items():
            self._take_unit(found, name, unit)
        for item in table.items:
            given = {SERIAL: [item.serial]} if item.problems else item.cells
            rows.append(
                {
                    f"{LOT}.{name}.{number}": " ".join(cell.split())
                    for name, cells in given.items()
                    for number, cell in enumerate(cells, 1)
                }
            )
        keys = dict.fromkeys(key for cells in rows for key in cells)
        found |= {key: grids.column([cells.get(key, "") for cells in rows]) for key in keys}
        notes = [Problem(note) for note in table.notes]
        return found, [*notes, *(problem for item in table.items for problem in item.problems)]

    def _take_unit(self, found: dict[str, str], name: str, unit: str) -> None:
        """Set a column's unit, or refuse if the column already holds numbers in another unit."""
        key = f"inputs.{name}.unit"
        has_numbers = self.form.has_answers(f"{LOT}.{name}.", [""])
        if has_numbers and spelled(found.get(key, unit)) != spelled(unit):
            raise InputError(
                f"The unit of {name} is {quote(unit)} in the table, but {quote(found[key])} here.",
                "Use one unit for the whole lot.",
            )
        found[key] = spelled(unit)  # As the form sends it back, or each row would be checked twice.


def is_lot(draft: Draft) -> bool:
    return bool(draft.answers.get(LOT))


def _is_column(key: str) -> bool:
    return key.startswith(f"{LOT}.") and bool(grids.BOX_NUMBER.fullmatch(key.rpartition(".")[2]))


def _name_in(key: str) -> str:
    return key.removeprefix(f"{LOT}.").rpartition(".")[0]
