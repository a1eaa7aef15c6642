"""A column of cells as numbers, with one decimal mark for all of them."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from checker.errors import InputError, quote
from checker.readers.cells.kinds import BLANK, Exact, Stored, kind_of, plain, split_measure
from checker.readers.cells.long_cells import LongCells
from checker.readers.cells.model import Floats
from checker.units import last_digit, refuse_letters_for_digits

_MARK_NAMES = {".": "point", ",": "comma"}
_OTHER = {".": ",", ",": "."}
_TWO_READINGS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_WRITTEN_WITH = {
    mark: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}([{other}' ])\d{{3}}(?:\1\d{{3}})*)(?:[{mark}]\d*)?"
        rf"|[{mark}]\d+)(?:[eEdD][+-]?\d+)?",
        re.ASCII,
    )
    for mark, other in _OTHER.items()
}
_AS_PYTHON = {
    mark: str.maketrans(mark + "dD", ".ee", other + "' ") for mark, other in _OTHER.items()
}
_ONLY = {mark: re.compile(rf"[0-9eE+\-{mark}]*") for mark in _OTHER}
UNCALCULATED, SCALED, STRUCK, SIGNED = "#UNCALCULATED!", "#SCALED!", "#STRUCK!", "#SIGNED!"
WORKBOOK_MARKS = {
    UNCALCULATED: (
        "This formula has never been calculated.",
        "Open the workbook in a spreadsheet program, and save it again.",
    ),
    SCALED: (
        "This cell shows a thousandth of its number beside a word, so either could be meant.",
        "Give it a plain number format.",
    ),
    SIGNED: (
        "This cell's number format shows a < or > that was not typed, so it may be a bound or not.",
        "Give it a plain number format. If it is a bound, type the sign with it, as in <0.05.",
    ),
    STRUCK: (
        "This number is struck out, so it is not clear whether it counts.",
        "Remove the line through it if it does, and delete its row if not.",
    ),
}
_NINES = [float("9" * whole + "." + "9" * part) for whole in range(3, 10) for part in range(6)]
_CODES = np.sort([*_NINES, 999.25, 32767, 32768, 65535, 2147483647, 2147483648])
_OVERFLOW = 1e30, 1e39


@dataclass
class Numbers:
    """A blank or bad cell is NaN. `units` holds those written in cells, by row.

    Among readings, `relations` has the sign of each bound, and `fractions` the rows of those.
    """

    values: Floats
    mistakes: list[tuple[int, str, str]] = field(default_factory=list)
    units: dict[int, str] = field(default_factory=dict)
    note: str | None = None
    relations: dict[int, str] = field(default_factory=dict)
    fractions: list[int] = field(default_factory=list)

    @property
    def unit_in_every_cell(self) -> str | None:
        is_everywhere = len(self.units) >= np.count_nonzero(~np.isnan(self.values))
        return next(iter(self.units.values()), None) if is_everywhere else None


def decimal_mark(cells: Sequence[str]) -> str | None:
    """The mark shown by most of the first cells that can be read in only one way."""
    votes = [mark for _, mark in zip(range(25), _marks_shown(cells), strict=False)]
    return max(votes, key=votes.count) if votes else None


def _marks_shown(cells: Sequence[str]) -> Iterator[str]:
    for cell in cells:
        if ("." in cell or "," in cell) and not isinstance(cell, Exact):
            digits = split_measure(cell)[0]
            fitting = [mark for mark, form in _WRITTEN_WITH.items() if form.fullmatch(digits)]
            if len(fitting) == 1:
                yield fitting[0]


def to_number(cell: str, mark: str) -> float | None:
    """The cell's value with this decimal mark, or None if it has none."""
    mark, digits = "." if isinstance(cell, Exact) else mark, plain(cell)
    if not _WRITTEN_WITH[mark].fullmatch(digits):
        return None
    number = float(digits.translate(_AS_PYTHON[mark]))
    return number if math.isfinite(number) else None


def read_numbers(cells: Sequence[str], stated: str | None, of_table: str | None) -> Numbers:
    """The decimal mark is the `stated` one, or else the column's own, or else the table's."""
    if isinstance(cells, LongCells) and cells.plain is not None:
        return _among_plain(read_numbers(cells.sample, stated, of_table), cells)
    mark = stated or decimal_mark(cells) or of_table
    if (values := _all_plain(cells, mark or ".")) is not None:
        return Numbers(values)
    numbers = Numbers(np.full(len(cells), np.nan))
    grouped = []
    for row, cell in enumerate(cells):
        if kind_of(cell) == BLANK:
            continue
        digits, unit = split_measure(cell)
        if slip := _letters_for_digits(cell):
            numbers.mistakes.append((row, *slip))
            continue
        if unit:
            numbers.units[row] = unit
        number = to_number(digits, mark or ".")
        if number is None:
            numbers.mistakes.append((row, *_not_a_number(cell, digits, mark or ".")))
            continue
        numbers.values[row] = number
        if _is_grouped(digits, mark or "."):
            grouped.append(row)
    if grouped and not stated:
        _weigh_thousands(numbers, cells, grouped, mark)
    return numbers


def last_digits(cells: Sequence[str], values: Floats) -> Floats:
    """One step in each value's last written digit; NaN for a blank.

    A workbook's number without a format is given the finest step among its like, because the
    0.6 under 0.605 was typed as 0.600.
    """
    written = list(cells)
    steps = np.array([last_digit(plain(c), v) for c, v in zip(written, values, strict=True)])
    stored = {row: cell.step for row, cell in enumerate(written) if isinstance(cell, Stored)}
    bare = [row for row, step in stored.items() if step is None and steps[row] > 0]
    steps[bare] = steps[bare].min(initial=math.inf)
    for row, step in stored.items():
        steps[row] = min(steps[row], step or math.inf)
    return steps


def missing_codes(values: Floats) -> NDArray[np.intp]:
    """The rows that hold a logger's code for no reading, such as -99999.9 or 9.9E37.

    Such a number counts as a code only where it is far from the column's other numbers.
    """
    large = np.flatnonzero(np.abs(values) >= _CODES[0]) if len(values) else np.empty(0, np.intp)
    sizes = np.abs(values[large])
    rows = large[np.isin(sizes, _CODES) | ((sizes >= _OVERFLOW[0]) & (sizes <= _OVERFLOW[1]))]
    if not len(rows):
        return rows
    others = np.delete(values, rows)
    others, codes = others[np.isfinite(others)], values[rows]
    if not len(others):
        return rows[(codes <= -9999) | (codes >= 99999)]
    is_far = (np.abs(codes) > 3 * np.abs(others).max()) | ((codes < 0) & (others.min() >= 0))
    return np.compress(is_far & ((codes < 0) | (codes >= 9999)), rows)


def _among_plain(of_sample: Numbers, cells: LongCells) -> Numbers:
    rows = cells.sample_rows.tolist()
    return Numbers(
        cells.merge(of_sample.values),
        [(rows[row], cause, remedy) for row, cause, remedy in of_sample.mistakes],
        {rows[row]: unit for row, unit in of_sample.units.items()},
        of_sample.note,
    )


def _all_plain(cells: Sequence[str], mark: str) -> Floats | None:
    if not _ONLY[mark].fullmatch("".join(cells)):
        return None
    try:
        values = np.array([float(cell.replace(",", ".")) if cell else np.nan for cell in cells])
    except ValueError:
        return None
    return None if np.isinf(values).any() else values


def _is_grouped(digits: str, mark: str) -> bool:
    is_open = _OTHER[mark] in digits and not isinstance(digits, Exact)
    return is_open and bool(_TWO_READINGS.fullmatch(digits))


def _weigh_thousands(
    numbers: Numbers, cells: Sequence[str], grouped: list[int], mark: str | None
) -> None:
    """`1,234` is a thousand only if a mark is known and its neighbours do not say otherwise."""
    others = np.abs(np.delete(numbers.values, grouped))
    largest = np.nanmax(others) if np.isfinite(others).any() else math.inf
    for row in grouped if mark else grouped[:1]:  # One answer serves the whole column.
        whole = numbers.values[row]
        if mark is None or abs(whole) > 30 * largest:
            numbers.mistakes.append(
                (
                    row,
                    f"{quote(cells[row])} could mean {whole / 1000:.3f} or {whole:.0f}.",
                    'State the decimal mark in the job: `decimal: ","` or `decimal: "."`.',
                )
            )
    numbers.note = (
        f"{quote(cells[grouped[0]])} was read as {numbers.values[grouped[0]]:.0f}, since other "
        f"numbers in the table have a decimal {_MARK_NAMES[mark or '.']}."
    )


def _letters_for_digits(cell: str) -> tuple[str, str] | None:
    try:
        refuse_letters_for_digits(cell)
    except InputError as error:
        return error.problems[0].cause, error.problems[0].remedy
    return None


def _not_a_number(cell: str, digits: str, mark: str) -> tuple[str, str]:
    if to_number(digits, _OTHER[mark]) is not None:
        return (
            f"{quote(cell)} does not fit the decimal {_MARK_NAMES[mark]} that this column has.",
            "Use one decimal mark throughout.",
        )
    if cell in WORKBOOK_MARKS:
        return WORKBOOK_MARKS[cell]
    return f"{quote(cell)} is not a number.", "Correct it, or leave it blank if there is no value."


def are_unit_vectors(columns: Sequence[Sequence[str]]) -> bool:
    """Whether three columns of cells hold directions."""
    parts = [read_numbers(cells[:100], None, None).values.clip(-2, 2) for cells in columns]
    return len(parts) == 3 and bool(np.mean(abs(np.linalg.norm(parts, axis=0) - 1) < 0.02) > 0.5)
