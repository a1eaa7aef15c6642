"""What every format is reduced to: named fields of cells as written, each knowing its place."""

from __future__ import annotations

import json
import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby, islice
from typing import TypeVar, overload

from checker.errors import InputError, Location, Problem, one_line, quote
from checker.readers.cells.headings import Heading, join_headings, known_unit, parse_heading
from checker.readers.cells.kinds import TEXT, count_numeric, kinds_of, masked, without_codes
from checker.readers.cells.long_cells import LongCells
from checker.readers.cells.model import Floats, LeftOut, Points, ReadOptions, Skipped, Trace
from checker.readers.cells.numbers import decimal_mark, read_numbers
from checker.readers.cells.roles import Role, role_of
from checker.readers.cells.sheet import Sheet
from checker.readers.vocabulary import means
from checker.units import Dimension, Unit

MOST_PROBLEMS = 20
_SAMPLED_CELLS = 1000
_VALUES_SHOWN = 3

Item = TypeVar("Item")


class Line(str):
    """A line that was left out of a table, with its place, its cells and its `key` for a job."""

    place: Location
    cells: Sequence[str]
    key: str

    def __new__(cls, text: str, place: Location, cells: Sequence[str] = (), key: str = "") -> Line:
        line = super().__new__(cls, text)
        line.place, line.cells, line.key = place, cells or [text], key
        return line

    def is_in(self, texts: Iterable[str]) -> bool:
        return any(quotes(text, self) for text in texts)


def quotes(text: str, line: str) -> bool:
    """Whether a job's text quotes a line. Its dates and codes may differ, but no other number."""
    return not line.isdecimal() and without_codes(line) == without_codes(text)


class OnDemand(Sequence[Item]):
    """Items made when asked for: a million locations would cost more than the numbers."""

    def __init__(self, rows: Sequence[int], make: Callable[[int], Item]) -> None:
        self._rows, self._make = rows, make

    def __len__(self) -> int:
        return len(self._rows)

    @overload
    def __getitem__(self, index: int) -> Item: ...
    @overload
    def __getitem__(self, index: slice) -> OnDemand[Item]: ...
    def __getitem__(self, index: int | slice) -> Item | OnDemand[Item]:
        if isinstance(index, slice):
            return OnDemand(self._rows[index], self._make)
        return self._make(self._rows[index])


@dataclass(frozen=True, eq=False)
class Field:
    """A column, or a characteristic with its values, which has no `number`.

    `title` is the whole heading as written, and `parts` are its cells if it has several.
    `unit` is one stated apart from those, and `u` the standard uncertainty in that unit.
    A field with a `problem` can be listed but not read. `stated_role` is one that the file
    states apart from the heading. One that `is_hidden` is read only if the job names it.
    `verdicts` are what the machine itself says against it, such as `has the status 'FAIL'`.
    """

    title: str
    cells: Sequence[str]
    places: Sequence[Location]
    number: int | None = None
    unit: str | None = None
    other_names: tuple[str, ...] = ()
    u: Floats | None = None
    notes: tuple[str, ...] = ()
    problem: Problem | None = None
    parts: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    verdicts: tuple[str, ...] = ()
    stated_role: Role | None = None
    is_hidden: bool = False

    @property
    def role(self) -> Role | None:
        return self.stated_role or role_of(self.title)

    @property
    def sample(self) -> Sequence[str]:
        """The cells, or of a long file enough of them to show every form that they take."""
        return self.cells.sample if isinstance(self.cells, LongCells) else self.cells

    @cached_property
    def forms(self) -> set[str]:
        """The cells with their digits masked, which leaves few."""
        return set(map(masked, set(self.sample)))

    def rows_where(self, test: Callable[[str], object]) -> list[int]:
        """The rows whose form passes a test."""
        forms = set(filter(test, self.forms))
        return (
            [row for row, cell in enumerate(self.cells) if masked(cell) in forms] if forms else []
        )

    def numbers(self, decimal: str | None = None, of_table: str | None = ",") -> Floats:
        """The numbers as written, to see what kind of column it is. Damaged ones are NaN."""
        return read_numbers(self.cells, decimal, of_table).values.clip(-1e100, 1e100)

    @property
    def counts_from_one(self) -> bool:
        return all(cell == str(row) for row, cell in enumerate(self.cells, 1))

    @property
    def numbers_the_rows(self) -> bool:
        is_headed_so = self.number == 1 and means(self.title, "run", "counter", beside=())
        return (
            (self.counts_from_one or is_headed_so)
            and self.heading.unit is None
            and bool(self.title)
        )

    def take(self, rows: Sequence[int]) -> Field:
        """The field with only these rows."""
        cells = list(self.cells)
        return replace(
            self,
            cells=[cells[row] for row in rows],
            places=OnDemand(rows, self.places.__getitem__),
            u=None if self.u is None else self.u[list(rows)],
        )

    @cached_property
    def heading(self) -> Heading:
        return join_headings(self.parts or (self.title,), self.unit)

    @cached_property
    def known_unit(self) -> Unit | None:
        """The unit that the heading states, if it states one that is known."""
        return known_unit(self.heading.unit or None)

    @property
    def dimension(self) -> Dimension | None:
        return self.known_unit.dimension if self.known_unit else None

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The heading's cells, each without its unit."""
        return tuple(filter(None, (parse_heading(part, self.unit).name for part in self.parts)))

    @property
    def label(self) -> str:
        return self.title or f"column {self.number}"

    @property
    def shown(self) -> str:
        """The field for a message that lists candidates: its heading and its first values."""
        values = ", ".join(one_line(cell[:20]) or "blank" for cell in self.cells[:_VALUES_SHOWN])
        more = ", …" * (len(self.cells) > _VALUES_SHOWN)
        name = [f"column {self.number}" * bool(self.number), quote(self.title) * bool(self.title)]
        return f"{', '.join(filter(None, name))} ({values}{more})"

    @property
    def key(self) -> str:
        """What a job's `columns` may call it."""
        return str(self.number or quote(self.title))

    @cached_property
    def is_numeric(self) -> bool:
        kinds = kinds_of(self.sample[:_SAMPLED_CELLS])
        return count_numeric(kinds) >= max(1, kinds.count(TEXT))


@dataclass(frozen=True, eq=False)
class RawTable:
    """One table of a file. Its `problems` count only if it is the table that gets read.

    `doubts` concern rows that may not be runs, and do not count in a list of points.
    `preamble` holds the lines above it, and `count` the number of rows that they announce.
    `remarks` are the notes among and under its rows, and `other_tables` the words of any tables
    under it. `singles` are values of the whole file, of one cell each, which play no part in
    choosing a table.

    Only a table in rows and columns has a `sheet`. Its `keys` are what a job calls each run, and
    `kept` has those that the job keeps. `spare` are the rows that hold only their number.
    """

    fields: Sequence[Field]
    name: str = ""
    notes: tuple[str, ...] = ()
    left_out: tuple[LeftOut, ...] = ()
    problems: tuple[Problem, ...] = ()
    doubts: tuple[Problem, ...] = ()
    preamble: tuple[Line, ...] = ()
    remarks: tuple[Line, ...] = ()
    other_tables: tuple[Line, ...] = ()
    count: tuple[int, Location] | None = None
    separator: str | None = None
    hides_percent: bool = False
    decimal_elsewhere: str | None = None
    singles: Sequence[Field] = ()
    sheet: Callable[[], Sheet] | None = None
    keys: Sequence[str] = ()
    kept: frozenset[str] = frozenset()
    spare: tuple[Line, ...] = ()
    skipped: tuple[Skipped, ...] = ()

    def take(self, rows: Sequence[int], note: str) -> RawTable:
        """The table with only these rows, and a note that says why."""
        return replace(
            self,
            fields=[field.take(rows) for field in self.fields],
            keys=OnDemand(rows, self.keys.__getitem__),
            count=None,
            notes=(*self.notes, note),
        )

    def is_among_the_runs(self, line: Line) -> bool:
        """Whether a line has runs above and under it. A page's title that comes again does not."""
        places = self.fields[0].places if self.fields else ()
        first, last = (place.line or 0 for place in (places[0], places[-1])) if places else (0, 0)
        return first < (line.place.line or 0) < last and line not in self.preamble

    @property
    def is_turned(self) -> bool:
        """Whether its runs stand in columns."""
        return any(key.startswith("column ") for key in self.keys[:1])

    def name_of(self, field: Field) -> str:
        """What a job would call a field: its heading, or its number if that is not enough."""
        is_unique = [other.title for other in self.fields].count(field.title) == 1
        return field.title if is_unique and field.title else field.key

    @property
    def lines(self) -> tuple[Line, ...]:
        return (*self.preamble, *self.remarks)

    @property
    def headings(self) -> tuple[str, ...]:
        """What a layout knows the table by. A remark in a column with no heading plays no part."""
        return tuple(f.label for f in self.fields if f.title or f.is_numeric)

    @cached_property
    def decimal(self) -> str | None:
        """The decimal mark, if the table's numbers show one and only one."""
        marks = {decimal_mark(f.sample) for f in self.fields if f.is_numeric} - {None}
        return marks.pop() if len(marks) == 1 else None if marks else self.decimal_elsewhere

    @property
    def key(self) -> str:
        """The name as a job's `sheet` must have it: unquoted, `Run #2` would end at the #."""
        is_plain = re.fullmatch(r"[^\W\d]\w*(?: \w+)*", self.name)
        return self.name if is_plain else json.dumps(self.name, ensure_ascii=False)

    @property
    def size(self) -> int:
        return sum(len(field.cells) for field in self.fields if field.is_numeric)


@dataclass(frozen=True)
class Document:
    """A file's tables, point sets and trace. `named` tells characteristics from columns.

    A point set that is a table still has its coordinates to be found among its columns.
    """

    raw_tables: Sequence[RawTable]
    named: bool = False
    point_sets: Mapping[str, Callable[[], Points | RawTable]] = field(default_factory=dict)
    trace: Callable[[], Trace] | None = None
    format: str = ""
    encoding: str | None = None

    def encoding_hint(self, text: str) -> str:
        """Any bytes pass for cp1252, so another code page is garbled without an error."""
        if self.encoding != "cp1252" or text.isascii():
            return ""
        return (
            " The file was read as cp1252; if its letters look wrong, state its `encoding`, such "
            "as cp850, cp1250 or shift_jis."
        )


@dataclass(frozen=True)
class Request:
    """What is sought in a file. Knowing the headings helps to tell a header from a title.

    `lines` numbers the lines of an excerpt as they stand in the whole file.
    """

    options: ReadOptions
    most_rows: int
    recognises: Callable[[str], bool] = lambda heading: False
    lines: Sequence[int] | None = None


def refuse(problems: Iterable[Problem]) -> None:
    """Raise the first of these problems together, if there are any."""
    first = list(islice(problems, MOST_PROBLEMS + 1))
    if len(first) > MOST_PROBLEMS:
        first[-1] = Problem(
            "There are more mistakes from here on.",
            "Correct those above, and try again.",
            first[-1].location,
        )
    if first:
        raise InputError.of(first)


def keep_or_skip(*keys: str) -> str:
    """The remedy for runs that may not count."""
    they_count = "it counts" if len(keys) == 1 else "they count"
    kept = ", ".join(in_spans(keys)[:MOST_PROBLEMS])
    return f"If {they_count}, give `keep: [{kept}]`. If not, give {skip_line(*keys)}."


def skip_line(*keys: str) -> str:
    """The line of a job that skips these rows."""
    return f"`skip: {{{', '.join(f'{key}: REASON' for key in in_spans(keys)[:MOST_PROBLEMS])}}}`"


def in_spans(keys: Sequence[str]) -> list[str]:
    """Join the keys of three and more lines in a row.

    >>> in_spans(["line 2", "line 3", "line 4", "line 7"])
    ['lines 2-4', 'line 7']
    """
    if not all(key.startswith("line ") for key in keys):
        return list(keys)
    spans, lines = [], (int(key.removeprefix("line ")) for key in keys)
    for _, group in groupby(enumerate(lines), key=lambda pair: pair[1] - pair[0]):
        run = [line for _, line in group]
        spans += [f"lines {run[0]}-{run[-1]}"] if run[2:] else [f"line {line}" for line in run]
    return spans


def unique_names(names: Sequence[str]) -> list[str]:
    """The names, with `#1`, `#2` after those that occur more than once."""
    uses, seen = Counter(names), Counter[str]()
    unique = []
    for name in names:
        seen[name] += 1
        unique.append(name if uses[name] == 1 else f"{name} #{seen[name]}")
    return unique


def mixed_units(name: str, place: Location) -> Problem:
    return Problem(
        f"The values of {quote(name)} are in different units.", "Give them all in one unit.", place
    )


def check_count(raw: RawTable, rows: int) -> None:
    if raw.count and raw.count[0] != rows:
        raise InputError(
            f"This line announces {raw.count[0]} rows, but {rows} follow.",
            "The file may be cut short: export it again. If it is whole, delete this line.",
            raw.count[1],
        )


def too_many_rows(file: str, most: int) -> InputError:
    return InputError(
        f"The file has more than the limit of {most:,} rows.",
        "Export fewer rows, or split the file.",
        Location(file),
    )
