"""Text as rows of cells: find the separator, and split at it."""

from __future__ import annotations

import csv
import re
from collections import Counter
from collections.abc import Callable, Sequence

from checker.errors import InputError, Location
from checker.limits import MOST_CELLS
from checker.readers.cells.fields import Request, too_many_rows
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import MEASURE, NUMBER, count_numeric, kind_of, kinds_of
from checker.readers.grids.aligned import split_aligned
from checker.readers.grids.grid import Grid

SPACES, ONE_COLUMN = " ", "\0"

_SEPARATORS = ("\t", ";", "|", ",", ONE_COLUMN, SPACES, ":", "~", "^")
_DECLARED = re.compile(r'"?sep=(.)"?[,;\t]*', re.IGNORECASE)
_SAMPLED_LINES = 300
_LONGEST_SAMPLE = 5000
_ROOM_FOR_NOTES = 1000


def split_text(text: str, file: str, request: Request, separator: str | None = None) -> Grid:
    """Split a text into rows of cells. Without a `separator`, the numbers show which it has."""
    most_rows = request.most_rows
    if text.count("\n") > most_rows + _ROOM_FOR_NOTES + text.count("\n\n"):
        raise too_many_rows(file, most_rows)
    lines = text.rstrip("\n").split("\n")
    if declared := _DECLARED.fullmatch(lines[0]):
        separator, lines[0] = declared[1], ""
    elif separator is None:
        separator = _choose_separator(_sample(lines), request.options.decimal)
    numbers: Sequence[int] = range(1, len(lines) + 1)
    if separator == SPACES:
        rows = split_aligned(lines, _sample(lines))
    elif '"' in text:
        rows, numbers = _split_quoted(lines, separator, file)
    else:
        rows = [list(map(str.strip, line.split(separator))) for line in lines]
    if request.lines:
        numbers = [request.lines[number - 1] for number in numbers]
    if max(map(len, rows)) * len(rows) > MOST_CELLS + 2 * sum(map(len, rows)):
        longest = max(range(len(rows)), key=lambda row: len(rows[row]))
        cause = f"This row has {len(rows[longest]):,} cells, far more than the others."
        raise InputError(
            cause,
            "Several rows may have run together. Put each on a line of its own.",
            Location(file, numbers[longest]),
        )
    return Grid(file, rows, numbers, separator=separator, unfinished=not text.endswith("\n"))


def separator_of_headings(text: str, recognises: Callable[[str], bool]) -> str | None:
    """The separator that splits the first line with a known heading into the most cells."""
    for line in text.split("\n", _SAMPLED_LINES)[:_SAMPLED_LINES]:
        splits = {separator: _split(line[:_LONGEST_SAMPLE], separator) for separator in "\t;,"}
        best = max(splits, key=lambda separator: len(splits[separator]))
        if splits[best][1:] and any(map(recognises, splits[best])):
            return best
    return None


def _sample(lines: list[str]) -> list[str]:
    spread = lines[_SAMPLED_LINES :: len(lines) // _SAMPLED_LINES + 1]
    return [line[:_LONGEST_SAMPLE] for line in lines[:_SAMPLED_LINES] + spread if line.strip()]


def _choose_separator(lines: list[str], decimal: str | None) -> str:
    """The separator that leaves the most digits in whole numbers, on lines of equal length."""
    present = [s for s in _SEPARATORS if s == ONE_COLUMN or any(s in line for line in lines)]
    scores = {separator: _score(lines, separator) for separator in present}
    best = max(scores, key=lambda separator: scores[separator])
    if (
        best == ","
        and scores[ONE_COLUMN] >= scores[","]
        and (decimal == "," or _has_one_heading(lines))
    ):
        return ONE_COLUMN
    if best == "\t" and _is_padded_with_tabs(lines):
        return SPACES
    return best


def _split(line: str, separator: str) -> list[str]:
    if separator == SPACES:
        return line.split()
    cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    return [cell.strip() for cell in cells]


def _score(lines: list[str], separator: str) -> float:
    digits_by_width: Counter[int] = Counter()
    for line in lines:
        cells = [line.strip().strip('"')] if separator == ONE_COLUMN else _split(line, separator)
        if separator == ONE_COLUMN and re.search(r"\d \d", cells[0]):
            continue
        if len(cells) > 1 or separator == ONE_COLUMN:
            numbers = "".join(cell for cell in cells if kind_of(cell) in (NUMBER, MEASURE))
            digits_by_width[len(cells)] += sum(map(str.isdigit, numbers))
    # Spaces and colons also stand in titles, units and times, so they must win clearly.
    weight = {SPACES: 0.8, ":": 0.3, "^": 0.3}.get(separator, 1)
    return weight * max(digits_by_width.values(), default=0)


def _has_one_heading(lines: list[str]) -> bool:
    """Under a single heading, `12,5` is one number and not two."""
    first = next((i for i, line in enumerate(lines) if kind_of(line.strip()) == NUMBER), 0)
    if first == 0:
        return False
    _, comma, rest = lines[first - 1].partition(",")
    return not comma or (len(rest) > 2 and rest[0] == " " and known_unit(rest) is not None)


def _is_padded_with_tabs(lines: list[str]) -> bool:
    """Tabs that only line columns up come in varying numbers, between equally many values."""
    rows = [row for line in lines if count_numeric(kinds_of(row := _split(line, "\t"))) > 1]
    lengths = {len("\t".join(row).rstrip().split("\t")) for row in rows}
    return (
        len(lengths) > 1
        and len({sum(map(bool, row)) for row in rows}) == 1
        and any("" in row[1:-1] for row in rows)
    )


def _split_quoted(lines: list[str], separator: str, file: str) -> tuple[list[list[str]], list[int]]:
    """A quoted cell may run over a few lines, but a stray quote must not swallow rows."""
    if separator == ONE_COLUMN:
        return [[line.strip().strip('"')] for line in lines], list(range(1, len(lines) + 1))
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True)
    rows, numbers, line = [], [], 1
    try:
        for row in reader:
            if any(_swallows_rows(cell, separator) for cell in row if "\n" in cell):
                raise csv.Error
            rows.append([cell.strip() for cell in row])
            numbers.append(line)
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(
            "A quotation mark opens here and is not closed on its row.",
            "Delete it, or close it.",
            Location(file, line),
        ) from None
    return rows, numbers


def _swallows_rows(cell: str, separator: str) -> bool:
    later = cell.split("\n")[1:]
    return any(separator in line and NUMBER in kinds_of(line.split(separator)) for line in later)
