"""Rows of cells as a text file or a sheet holds them, before anything is taken for a table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

from checker.errors import Location, Problem
from checker.readers.cells.fields import Line
from checker.readers.cells.kinds import kinds_of


@dataclass(frozen=True, eq=False)
class Grid:
    """`lines` gives each row's line. Once `turned`, rows are the file's columns.

    `unfinished` is true of a text file whose last line has no line end. `hidden` and
    `hidden_columns` are what a sheet does not show. `merged` has the row, the first column and
    the last column of each cell that is merged across. Where blocks of columns were put one under
    the other, `starts` has the column at which each row's block began. `comments` are those
    that a workbook attaches to cells, by row and column.
    """

    file: str
    rows: Sequence[Sequence[str]]
    lines: Sequence[int]
    sheet: str | None = None
    separator: str | None = None
    turned: bool = False
    unfinished: bool = False
    hidden: frozenset[int] = frozenset()
    hidden_columns: frozenset[int] = frozenset()
    merged: Sequence[tuple[int, int, int]] = ()
    starts: Sequence[int] = ()
    comments: Mapping[tuple[int, int], str] = field(default_factory=dict)

    @cached_property
    def kinds(self) -> list[str]:
        return [kinds_of(row) for row in self.rows]

    def cell(self, row: int, column: int) -> str:
        return self.rows[row][column] if column < len(self.rows[row]) else ""

    def text(self, row: int) -> str:
        return " ".join(filter(None, self.rows[row]))

    def line(self, row: int) -> Line:
        return Line(self.text(row), self.locate(row), self.rows[row], self.key(row))

    def comment_lines(self) -> Iterator[Line]:
        """The comments on cells, as notes on their lines."""
        for (row, column), comment in sorted(self.comments.items()):
            if row < len(self.rows) and (text := " ".join(comment.split())):
                yield Line(text, self.locate(row, column), key=self.key(row))

    def key(self, row: int) -> str:
        """What a job's `skip` and `keep` call a row."""
        if self.turned:
            return f"column {column_letters(row)}"
        if self._is_stacked:
            return f"{column_letters(self.starts[row])}{self.lines[row]}"
        return f"line {self.lines[row]}"

    def first_column(self, row: int) -> int:
        return self.starts[row] if self.starts else 0

    def merged_across(self, row: int) -> dict[int, int]:
        """For the first column of each merged cell in a row, its last column."""
        return {left: right for own, left, right in self.merged if own == row}

    def locate(self, row: int, column: int = 0) -> Location:
        if self.turned:
            row, column = column, row
        elif self.starts:
            column = max(column - self.starts[0], 0) + self.starts[row]
        line = self.lines[row]
        if self.sheet is not None:
            return Location(self.file, line, cell=f"{self.sheet}!{column_letters(column)}{line}")
        return Location(self.file, line, column + 1 if self.turned or self._is_stacked else None)

    @property
    def _is_stacked(self) -> bool:
        return bool(self.starts) and self.starts[0] != self.starts[-1]

    def refuse_hidden(self, rows: Iterable[int], column: int | None = None) -> Problem | None:
        """What is hidden may have been rejected or only filtered out, and nothing says which."""
        for row in rows if self.hidden or column in self.hidden_columns else ():
            if row in self.hidden or column in self.hidden_columns:
                is_row = row in self.hidden and not self.turned
                return Problem(
                    f"This {'row' if is_row else 'column'} is hidden, so it is not clear whether "
                    "it counts.",
                    "Unhide it if it does, and delete it if not.",
                    self.locate(row, column or 0),
                )
        return None

    def turn(self, rows: Sequence[int]) -> Grid:
        """These rows as the columns of a new grid."""
        width = max(len(self.rows[row]) for row in rows)
        columns = [[self.cell(row, column) for row in rows] for column in range(width)]
        lines = [self.lines[row] for row in rows]
        return replace(
            self,
            rows=columns,
            lines=lines,
            turned=True,
            unfinished=False,
            hidden=self.hidden_columns,
            hidden_columns=frozenset(),
            merged=(),
            starts=(),
        )


def column_index(letters: str) -> int:
    """A as 0, and AA as 26."""
    return reduce(lambda index, letter: 26 * index + ord(letter) - ord("A") + 1, letters, 0) - 1


def column_letters(index: int) -> str:
    more, letter = divmod(index, 26)
    return (column_letters(more - 1) if more else "") + chr(ord("A") + letter)
