"""Rows that sum up the others, such as an average, and so must not be taken for a run."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from checker.errors import Problem, quote
from checker.readers.cells.fields import keep_or_skip
from checker.readers.cells.kinds import BLANK, NUMBER, TEXT, last_place
from checker.readers.cells.model import Floats
from checker.readers.cells.numbers import read_numbers
from checker.readers.grids.grid import Grid
from checker.readers.vocabulary import NUMERAL, means, terms

_LONGEST_LABEL = 80
_LONGEST_SUMMED = 500
# How rarely a real run must agree with the mean by chance, before that counts against it.
_COINCIDENCE, _COINCIDENCE_IF_SET_APART = 1e-3, 0.2
_AGGREGATES: tuple[Callable[[Floats], float], ...] = (np.min, np.max, np.ptp)


@dataclass(frozen=True)
class _Comparison:
    """A number, the step of its last digit, and the numbers of the runs in its column."""

    value: float
    place: float
    runs: Floats

    def equals(self, other: float) -> bool:
        return abs(other - self.value) <= 0.51 * self.place

    @property
    def is_scatter(self) -> bool:
        """Whether it could be a standard deviation of the runs, and is less than any of them."""
        return bool(0 <= self.value <= np.ptp(self.runs) and self.value < self.runs.min())

    @property
    def is_near_mean(self) -> bool:
        return bool(abs(self.runs.mean() - self.value) <= self.place + 0.02 * np.ptp(self.runs))


def is_summary_label(text: str) -> bool:
    is_target = _says(text, "nominal", "tolerance")
    return _is_statistic(text) or _is_group_mean(text) or _says(text, "extreme") or is_target


def is_mean_label(text: str) -> bool:
    return is_summary_label(text) and terms(text)[0].means("mean")


def _says(label: str, *meanings: str) -> bool:
    """Whether a label means this, apart from what it has in brackets."""
    beside = ("filler", "run", "kind of mean", NUMERAL)
    return len(label) <= _LONGEST_LABEL and means(
        re.split(r"[(\[]", label)[0], *meanings, beside=beside
    )


def _is_statistic(label: str) -> bool:
    return _says(label, "summary")


def _is_group_mean(label: str) -> bool:
    """Such as `Mean of tap A`, which may name a flow point too, and so needs more evidence."""
    found = terms(label) if len(label) <= _LONGEST_LABEL else ()
    return len(found) > 1 and (found[0].means("mean") or found[-1].means("mean"))


def find_summaries(
    grid: Grid, rows: list[int], numeric: Sequence[int]
) -> tuple[set[int], dict[int, str]]:
    """The rows that are summaries, and for each that may be one, the reason to think so."""
    labels = {row: (column, text) for row, column, text in _labels(grid, rows)}
    runs = [row for row in rows if row not in labels]
    found = {row for row, (_, text) in labels.items() if _is_statistic(text)}
    has_statistics, doubts = bool(found), {}
    for row, (column, text) in labels.items():
        if row in found or len(labels) > _LONGEST_SUMMED:
            continue
        compared = _compare(grid, row, runs[:_LONGEST_SUMMED], numeric)
        is_below = bool(runs) and row > runs[-1]
        if column in numeric or (is_below and (has_statistics or _is_aggregate(text, compared))):
            found.add(row)
        elif has_statistics or not _says(text, "extreme"):
            doubts[row] = f"This row is labelled {quote(text)}"
    if not doubts:
        unlabelled, doubts = _unlabelled(grid, rows, found, numeric)
        found |= unlabelled
    return found, doubts


def _labels(grid: Grid, rows: list[int]) -> Iterator[tuple[int, int, str]]:
    texts = [
        (row, column, grid.rows[row][column])
        for row in rows
        if TEXT in grid.kinds[row]
        for column, kind in enumerate(grid.kinds[row])
        if kind == TEXT
    ]
    # A word that stands on most rows, such as a method called "mean", describes the runs.
    uses = Counter(text for _, _, text in texts)
    labels = {text for text, n in uses.items() if 2 * n <= len(rows) and is_summary_label(text)}
    for row, column, text in texts:
        if text in labels:
            # A label stands before its numbers, or after the run's; a word at the end is a remark.
            before, after = grid.kinds[row][:column], grid.kinds[row][column:]
            is_second = NUMBER not in before or (before == NUMBER and NUMBER in after)
            if not before.strip(BLANK) or (is_second and _is_statistic(text)):
                yield row, column, text


def _is_aggregate(label: str, compared: list[_Comparison]) -> bool:
    if _is_group_mean(label):
        return all(c.runs.min() <= c.value <= c.runs.max() for c in compared)
    return _says(label, "extreme") and any(
        all(c.equals(aggregate(c.runs)) for c in compared) for aggregate in _AGGREGATES
    )


def _unlabelled(
    grid: Grid, rows: list[int], summaries: set[int], numeric: Sequence[int]
) -> tuple[set[int], dict[int, str]]:
    """An average without a known label is the last row, or stands above a standard deviation."""
    rows = [row for row in rows if row not in summaries]
    for position in (len(rows) - 1, len(rows) - 2):
        if position < 2 or len(rows) > _LONGEST_SUMMED:
            break
        row, runs = rows[position], rows[:position]
        is_remarked = any(map(_is_statistic, set(grid.rows[row]) - set(grid.rows[runs[0]])))
        compared = _compare(grid, row, runs, numeric[1:] if is_remarked else numeric)
        chance = _chance_of_mean(compared)
        is_apart = row - 1 > runs[-1]
        is_nameless = all(_lacks_name(grid, last, runs) for last in rows[position:])
        is_scatter = row - 1 in summaries and all(c.is_scatter for c in compared)
        if is_nameless and (is_scatter or chance < _COINCIDENCE_IF_SET_APART):
            return set(rows[position:]), {}
        if is_nameless and compared and (is_apart or all(c.is_near_mean for c in compared)):
            return set(), {row: "This row has no name or number like the others"}
        if chance < (_COINCIDENCE_IF_SET_APART if is_apart or is_remarked else _COINCIDENCE):
            return set(), {row: "This row equals the average of the rows above"}
    return set(), {}


def doubt(grid: Grid, row: int, why: str) -> Problem:
    return Problem(f"{why}, so it may not be a run.", keep_or_skip(grid.key(row)), grid.locate(row))


def _lacks_name(grid: Grid, row: int, runs: list[int]) -> bool:
    """Whether the first column names or numbers every run but this one."""
    first = next(column for column, cell in enumerate(grid.rows[runs[0]]) if cell)
    names = [grid.cell(run, first) for run in runs]
    is_numbered = all(re.fullmatch(r"[0-9]{1,4}", name) for name in names) and int(names[0]) < 3
    is_named = all(grid.kinds[run][first : first + 1] == TEXT for run in runs)
    kind = grid.kinds[row][first : first + 1] or BLANK
    return (is_numbered and kind in (BLANK, TEXT)) or (is_named and kind == BLANK)


def _compare(grid: Grid, row: int, runs: list[int], numeric: Sequence[int]) -> list[_Comparison]:
    found = []
    for column in numeric:
        if grid.kinds[row][column : column + 1] not in ("", BLANK):
            cells = [grid.cell(other, column) for other in [*runs, row]]
            values = read_numbers(cells, None, ",").values.clip(-1e100, 1e100)
            value, known = values[-1], values[:-1][~np.isnan(values[:-1])]
            if len(known) and not np.isnan(value):
                found.append(
                    _Comparison(value, max(last_place(cells[-1]), 1e-12 * abs(value)), known)
                )
    return found


def _chance_of_mean(compared: list[_Comparison]) -> float:
    """How likely a real run is to agree so well with the mean in every column; 1 if it does not."""
    if not all(c.equals(c.runs.mean()) for c in compared):
        return 1.0
    return float(np.prod([c.place / max(c.place, np.ptp(c.runs)) for c in compared]))
