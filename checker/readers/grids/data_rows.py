"""Which rows under a header are data. In doubt a row is data, so that damage in it is an error."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from checker.errors import Problem, quote
from checker.readers.cells.kinds import (
    BLANK,
    DAMAGED,
    NUMBER,
    NUMERIC,
    TEXT,
    count_numeric,
    kind_of,
)
from checker.readers.grids.grid import Grid
from checker.readers.grids.summary_rows import (
    doubt,
    find_summaries,
    is_mean_label,
    is_summary_label,
)
from checker.readers.vocabulary import means, terms, words

COMMENT = re.compile(r"#(?!\d|##+$|N/A|NV$|[A-Z/0]+[!?])|//")
NOTE, OTHER_TABLE, SPARE = "a note", "another table", "a spare row with only its number"
SUMMARY, REPEAT = "an average or other summary", "a repeat of the header"

_RULE = re.compile(r"[-=_*+|:~ ]*")
_NUMBERED = re.compile(r"(\D{0,12})(\d{1,6})\.?")
_SENTENCE_WORDS = 3


@dataclass
class Body:
    """The data rows of a grid, and the reason why each other row is not one."""

    rows: list[int] = field(default_factory=list)
    left_out: dict[int, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)
    doubts: list[Problem] = field(default_factory=list)
    kept: Collection[int] = ()


def usual_kinds(kinds: list[str]) -> str:
    """The commonest pattern among rows that hold numbers; the earliest, if several tie."""
    patterns = {pattern: rows for pattern, rows in Counter(kinds).items() if count_numeric(pattern)}
    # A form may have more spare rows, with only their number, than runs.
    fuller = [pattern for pattern, rows in patterns.items() if rows > 1]
    weights = {
        pattern: rows * (count_numeric(pattern) - pattern.count(DAMAGED) / 2)
        for pattern, rows in patterns.items()
        if not any(_is_start_of(pattern, other) for other in fuller)
    }
    return max(weights, key=lambda pattern: weights[pattern], default="")


def _is_start_of(pattern: str, fuller: str) -> bool:
    start = pattern.rstrip(BLANK)
    return start.lstrip(BLANK) == NUMBER and fuller.startswith(start) and count_numeric(fuller) > 1


def count_in_numeric_columns(kinds: str, usual: str, counted: str = NUMERIC) -> int:
    return sum(a in counted and b in NUMERIC for a, b in zip(kinds, usual, strict=False))


def find_body(
    grid: Grid, start: int, headers: list[int], left_out: Mapping[int, str], kept: Collection[int]
) -> Body:
    """Sort the rows from `start` on, but for those that the job has `left_out` or `kept`."""
    rows = [row for row in range(start, len(grid.rows)) if row not in left_out]
    usual, body = _usual_of_first_table(grid, rows), Body(left_out=dict(left_out), kept=kept)
    repeats = [list(filter(None, grid.rows[row])) for row in headers]
    plain = usual if NUMBER in usual and TEXT not in usual[:1] else None
    for at, row in enumerate(rows):
        after_gap = bool(body.rows) and body.rows[-1] < rows[at - 1]
        if grid.kinds[row] == plain or (row in kept and count_numeric(grid.kinds[row])):
            body.rows.append(row)
        elif _is_empty(grid, row, is_first=not body.rows):
            continue
        elif list(filter(None, grid.rows[row])) in repeats:
            body.left_out[row] = REPEAT
        elif headers and _is_spare(grid, row, usual):
            body.left_out[row] = SPARE
        elif after_gap and _opens_table(grid, row):
            _leave_other_table(grid, rows[at:], usual, body)
            break
        elif _is_note(grid, row, usual, after_gap):
            body.left_out[row] = NOTE
        else:
            body.rows.append(row)
    _leave_summaries(grid, usual, body)
    return body


def _is_spare(grid: Grid, row: int, usual: str) -> bool:
    """Whether the row holds only its printed number, which is one more than the number above it.

    Dashes across the row strike it out. A single one stands for a reading that is missing.
    """
    cells = [(column, cell) for column, cell in enumerate(grid.rows[row]) if cell]
    if len(cells) > 2 and all(kind_of(cell) == BLANK and not words(cell) for _, cell in cells[1:]):
        del cells[1:]
    is_cut_short = grid.unfinished and row == len(grid.rows) - 1 and len(grid.rows[row]) == 1
    if len(cells) != 1 or is_cut_short:
        return False
    ((column, cell),) = cells
    if usual[:column].strip(BLANK) or not count_numeric(usual[column + 1 :]):
        return False
    own, above = (_NUMBERED.fullmatch(text) for text in (cell, grid.cell(row - 1, column)))
    follows = own and above and (own[1], int(own[2])) == (above[1], int(above[2]) + 1)
    return bool(follows) or cell == "1"


def _leave_summaries(grid: Grid, usual: str, body: Body) -> None:
    """Under a line such as `Average values:`, stray numbers are its own, and a full row may be."""
    numeric = [column for column, kind in enumerate(usual) if kind in NUMERIC]
    first = min(body.rows, default=0)
    notes = (row for row, why in body.left_out.items() if why == NOTE and row > first)
    opener = max((row for row in notes if is_mean_label(grid.text(row))), default=len(grid.rows))
    under = [row for row in body.rows if row > opener and row not in body.kept]
    strays = {row for row in under if 2 * count_numeric(grid.kinds[row]) < len(numeric)}
    summaries, doubts = find_summaries(grid, [r for r in body.rows if r not in strays], numeric)
    summaries = summaries.difference(body.kept) | strays
    body.rows = [row for row in body.rows if row not in summaries]
    body.left_out |= dict.fromkeys(summaries, SUMMARY)
    if not doubts and (full := [row for row in under if row not in summaries]):
        doubts[full[0]] = f"This row stands under {quote(grid.text(opener))}"
    body.doubts = [doubt(grid, row, why) for row, why in doubts.items() if row not in body.kept]


def is_setting(cell: str) -> bool:
    """Whether a line that starts with this cell states a fact about the table, or a remark."""
    is_labelled = re.fullmatch(r"[^\W\d].*(?:[:=]|: .*)", cell)
    return bool(is_labelled) or any(t.means("setting", "remark", "serial") for t in terms(cell)[:1])


def _is_empty(grid: Grid, row: int, is_first: bool) -> bool:
    """A ruler counts as empty. Single dashes stand for missing values, except under the header."""
    if count_numeric(grid.kinds[row]):
        return False
    text = grid.text(row)
    is_rule = re.search(r"[-=_~]{3}|\*{16}", text) or (is_first and "-" in text)
    return not text or bool(is_rule and _RULE.fullmatch(text))


def _usual_of_first_table(grid: Grid, rows: list[int]) -> str:
    gaps = (at for at in range(1, len(rows)) if not any(grid.rows[rows[at] - 1]))
    end = next((at for at in gaps if _opens_table(grid, rows[at])), None)
    kinds = [grid.kinds[row] for row in rows]
    return usual_kinds(kinds[:end]) or usual_kinds(kinds)


def _kinds_below(grid: Grid, row: int) -> str:
    """The pattern of the row below, or of the one after a row of units."""
    found = (kinds for kinds in grid.kinds[row + 1 : row + 3] if count_numeric(kinds))
    return next(found, "").rstrip(BLANK)


def _names(grid: Grid, row: int) -> list[str]:
    """The row's cells if they could be headings: several words, nearly all different."""
    if count_numeric(grid.kinds[row]):
        return []
    names = [c for c, kind in zip(grid.rows[row], grid.kinds[row], strict=True) if kind == TEXT]
    return names if len(set(names)) >= max(2, len(names) - 1) else []


def _opens_table(grid: Grid, row: int) -> bool:
    names = _names(grid, row)
    if not names or is_setting(names[0]) or COMMENT.match(names[0]):
        return False
    return len(_kinds_below(grid, row)) == len(grid.kinds[row].rstrip(BLANK))


def _leave_other_table(grid: Grid, rows: list[int], usual: str, body: Body) -> None:
    """A table of another shape is left out. One of this shape may hold more of the runs."""
    body.left_out |= {row: OTHER_TABLE for row in rows if any(grid.rows[row])}
    shape, others = usual.rstrip(BLANK), {grid.kinds[row].rstrip(BLANK) for row in rows}
    alike = (k for k in others if (len(k), k[:1], k[-1:]) == (len(shape), shape[:1], shape[-1:]))
    if any(map(count_numeric, alike)):
        cause = "A second table starts here, and rows like those of the first follow it."
        remedy = "Keep each table in a file of its own."
        if not grid.turned:
            span = f"{grid.lines[body.rows[0]]}-{grid.lines[body.rows[-1]]}"
            remedy = (
                f"Join the runs under one header, or choose one table, as with `range: {span}`."
            )
        body.problems.append(Problem(cause, remedy, grid.locate(rows[0])))


def _is_note(grid: Grid, row: int, usual: str, after_gap: bool) -> bool:
    at, first = next((i, cell) for i, cell in enumerate(grid.rows[row]) if cell)
    if at == 0 and COMMENT.match(first):
        return True
    if grid.kinds[row][at] != TEXT or (grid.kinds[row] == usual and not after_gap):
        return False
    is_in_labels = usual[at : at + 1] == TEXT
    filled = count_in_numeric_columns(grid.kinds[row], usual)
    if not filled:
        return _is_prose(grid, row, usual, after_gap, is_in_labels)
    # A name and its value, such as `Ambient, 21.3`, in a table that has more to a row.
    needed = count_numeric(usual)
    if not is_in_labels and (2 * filled < needed or (filled, needed) == (1, 2)):
        return after_gap or is_setting(first) or len(first.split()) >= _SENTENCE_WORDS
    return filled == 1 and after_gap and is_setting(first)


def _is_prose(grid: Grid, row: int, usual: str, after_gap: bool, is_in_labels: bool) -> bool:
    """Whether a row without numbers is a note, and not a run whose values are lost."""
    cells = list(filter(None, grid.rows[row]))
    first, needed = cells[0], count_numeric(usual)
    if is_setting(first) or means(grid.text(row), "end", beside=()):
        return True
    is_sentence = len(first.split()) >= _SENTENCE_WORDS
    if len(cells) == 1:
        if is_sentence or is_summary_label(first):
            return True
        if is_in_labels:
            return after_gap and " " in first
        return after_gap or (needed > 1 and bool(grid.rows[row][0]))
    if len(_names(grid, row)) < len(cells):
        return False
    if is_in_labels:
        return after_gap and is_sentence
    is_split_sentence = grid.separator == " " and len(cells) >= _SENTENCE_WORDS
    is_sparse = 2 * count_in_numeric_columns(grid.kinds[row], usual, TEXT) <= needed
    is_last = not _kinds_below(grid, row)
    return is_sentence or (is_last and (after_gap or is_sparse or is_split_sentence))
