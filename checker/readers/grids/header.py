"""Where a table's header is: the rows of headings and of units above its data.

One row is found first, by the names that are sought or else by its shape. The header is that row
with the rows of headings next to it.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from checker.readers.cells.headings import known_unit, parse_heading, unbracket
from checker.readers.cells.kinds import BLANK, NUMBER, NUMERIC, TEXT, count_numeric
from checker.readers.grids.data_rows import (
    COMMENT,
    count_in_numeric_columns,
    is_setting,
    usual_kinds,
)
from checker.readers.grids.grid import Grid
from checker.readers.vocabulary import has, is_known, means

SEARCHED_ROWS = 1000
_ROWS_BELOW = 30
_MOST_ROWS_BESIDE = 3
_TIMES_TEN = re.compile(r"^[x×] ?10.*")


@dataclass(frozen=True)
class Header:
    """Rows of a grid: those with `names`, from the top, and one of `units`.

    The body begins at `start`. `matches` counts the headings sought in the best row.
    """

    start: int
    names: tuple[int, ...] = ()
    units: int | None = None
    matches: int = 0

    @property
    def rows(self) -> list[int]:
        return sorted([*self.names, *([] if self.units is None else [self.units])])


def uncomment(cell: str) -> str:
    """A heading without the mark that hides its line from other programs, as in `# x`."""
    return re.sub(r"^(?:#+|//|% )\s*(?=\S)", "", cell)


def find_header(grid: Grid, recognises: Callable[[str], bool], first: int = 0) -> Header:
    """Find the header, in the rows from `first` on."""
    scores = {
        row: score
        for row, kinds in enumerate(grid.kinds[first : first + SEARCHED_ROWS], first)
        if kinds.count(TEXT) > count_numeric(kinds)
        and (score := sum(recognises(uncomment(cell)) for cell in grid.rows[row] if cell))
        and (score > 1 or not _is_title(grid, row))
    }
    if not scores:
        return _by_shape(grid, first)
    best = max(scores, key=lambda row: scores[row])
    return header_around(grid, best, scores[best])


def header_around(grid: Grid, row: int, matches: int = 0) -> Header:
    """The header that has this row of names."""
    top = row
    while top > max(0, row - _MOST_ROWS_BESIDE) and _heads_groups(grid, top - 1, row):
        top -= 1
    rows, usual = list(range(top, row + 1)), _usual_below(grid, row)
    for below in range(row + 1, min(row + 1 + _MOST_ROWS_BESIDE, len(grid.rows))):
        is_next = below == rows[-1] + 1
        if _is_units(grid, below) or (is_next and _heads_columns(grid, below, usual)):
            rows.append(below)
        elif count_numeric(grid.kinds[below]):
            break
    return replace(_split(grid, rows, row), matches=matches)


def stated_header(grid: Grid, rows: list[int], recognises: Callable[[str], bool]) -> Header:
    """The header of exactly these rows."""
    return _split(grid, rows, max(rows, key=lambda row: sum(map(recognises, grid.rows[row]))))


def _split(grid: Grid, rows: list[int], names: int) -> Header:
    """The first row under the `names` that holds units is the row of units. A name may be `C`."""
    units = next((row for row in rows if row > names and _is_units(grid, row)), None)
    return Header(rows[-1] + 1, tuple(row for row in rows if row != units), units)


def top_of_table(grid: Grid, row: int) -> int:
    """Where to look for the header of the data that begin at this row, or soon after it."""
    usual = usual_kinds(grid.kinds[row : row + _ROWS_BELOW])
    start = grid.kinds.index(usual, row) if usual else 0
    nearest = next((above for above in reversed(range(start)) if _spans(grid, above, usual)), 0)
    while nearest and not count_numeric(grid.kinds[nearest - 1]):
        nearest -= 1
    return nearest


def numbers_the_columns(grid: Grid, row: int) -> bool:
    """Whether the row is a form's 1, 2, 3 under its headings, and no run that happens to be so."""
    cells = [cell.strip("()") for cell in grid.rows[row] if cell]
    below = [cell for cell in next(iter(grid.rows[row + 1 : row + 2]), ()) if cell]
    if len(cells) < 2 or not below or not all(re.fullmatch("[0-9]{1,3}", cell) for cell in cells):
        return False
    counts = all(int(after) == int(before) + 1 for before, after in pairwise(cells))
    has_decimals = not all(cell.lstrip("+-").isdecimal() for cell in below)
    return counts and (below[0] == cells[0] or (len(cells) > 3 and has_decimals))


def could_number_columns(cells: Sequence[str]) -> bool:
    """Whether the cells are small whole numbers that rise from 1, as when columns were removed."""
    numbers = [int(cell) for cell in cells if re.fullmatch("[0-9]{1,3}", cell)]
    if len(numbers) != len(cells) or len(cells) < 3:
        return False
    rises = all(before < after for before, after in pairwise(numbers))
    return rises and numbers[0] == 1 and numbers[-1] <= 2 * len(cells)


def _heads_groups(grid: Grid, row: int, names: int) -> bool:
    """Whether a row above the names belongs to the header, and is no title or setting."""
    cells, below = grid.rows[row], grid.rows[names]
    filled = [column for column, kind in enumerate(grid.kinds[row]) if kind != BLANK]
    if not filled or count_numeric(grid.kinds[row]):
        return False
    if any(COMMENT.match(cells[column]) or ":" in cells[column] for column in filled):
        return False
    first = min(
        _first_filled(grid.kinds[names]),
        _first_filled(_usual_below(grid, names) or grid.kinds[names]),
    )
    merged = grid.merged_across(row)
    if filled[0] != first:
        return filled[0] > first
    if len(filled) == 1:  # A title, unless it stands over only some columns of readings.
        is_narrow = merged.get(first, len(below)) < len(grid.kinds[names].rstrip(BLANK)) - 1
        says_where = means(cells[first], "ambient", "downstream", "under test")
        is_group = is_narrow or (not merged and says_where)
        return is_group and not means(below[first], "run", "counter")
    # A setting is a name and its value, and a program that writes one does not fill up its row.
    is_pair = filled == [first, first + 1] and not merged and sum(map(bool, below)) > 2
    is_short = len(cells) < len(below) and filled[1] == first + 1
    return not (is_pair or is_short or _names_a_setting(cells[first], cells[first + 1]))


def _first_filled(kinds: str) -> int:
    return len(kinds) - len(kinds.lstrip(BLANK))


def _names_a_setting(label: str, beside: str) -> bool:
    """Whether a row that starts with these two cells states facts, as `Fluid, water` does."""
    if (
        has(label, "item", "fluid")
        and beside
        and (has(beside, "substance") or not is_known(beside))
    ):
        return True
    return is_setting(label) and not has(label, "ambient", "label")


def _heads_columns(grid: Grid, row: int, usual: str) -> bool:
    """Whether a row under the names adds to them, and is no note or run with lost values."""
    kinds = grid.kinds[row]
    if count_numeric(kinds):
        return numbers_the_columns(grid, row)
    if grid.text(row) and not grid.text(row).strip("-–— "):  # No column has a unit here.
        return True
    pairs = zip(grid.rows[row], kinds, usual, strict=False)
    texts = [cell for cell, kind, under in pairs if kind == TEXT and under in NUMERIC]
    if not texts or COMMENT.match(grid.text(row)) or is_setting(grid.text(row).split()[0]):
        return False
    is_indented = _first_filled(kinds) > _first_filled(usual)
    is_sentence = grid.separator == " " and len(kinds) != len(usual)
    return not is_sentence and (
        len(set(texts)) > 1 or (is_indented and len(texts) < count_numeric(usual))
    )


def _usual_below(grid: Grid, row: int) -> str:
    return usual_kinds(grid.kinds[row + 1 : row + _ROWS_BELOW])


def _is_title(grid: Grid, row: int) -> bool:
    """Whether a row with one familiar word is a title or a setting, such as `Profile, Primary`."""
    usual = usual_kinds(grid.kinds[row + 1 : row + SEARCHED_ROWS])
    if not usual:
        return False
    named = count_in_numeric_columns(grid.kinds[row], usual, TEXT)
    if grid.kinds[row].count(TEXT) == 1 and 2 * named < count_numeric(usual):
        return True
    if _has_units(grid, row) and named * 2 > count_numeric(usual):
        return False
    own = header_around(grid, row).rows
    between = range(row + 1, grid.kinds.index(usual, row + 1))[:_ROWS_BELOW]
    others = [later for later in between if TEXT in grid.kinds[later] and later not in own]
    if any(_spans(grid, r, usual) or not _may_be_data(grid, r, usual, False) for r in others):
        return True
    return (
        len(own) > 1 and own[-1] > row and _has_units(grid, row + 1) and not _has_units(grid, row)
    )


def _is_units(grid: Grid, row: int) -> bool:
    cells = [
        (_TIMES_TEN.sub(r"[\g<0>]", cell), kind, under)
        for cell, kind, under in zip(
            grid.rows[row], grid.kinds[row], _usual_below(grid, row), strict=False
        )
        if kind != BLANK and cell != "1"
    ]
    above_numbers = [cell for cell, _, under in cells if under in NUMERIC]
    if numbers_the_columns(grid, row) or any(
        kind in NUMERIC and cell == unbracket(cell) for cell, kind, _ in cells
    ):
        return False
    units = sum(cell != unbracket(cell) or known_unit(cell) is not None for cell in above_numbers)
    return 0 < len(above_numbers) <= 2 * units


def _by_shape(grid: Grid, first: int) -> Header:
    """The header of a table with no familiar name: the words over most of its numbers."""
    usual = usual_kinds(grid.kinds[first:])
    if not usual:
        only = next((row for row, cells in enumerate(grid.rows) if any(cells)), None)
        return Header(0) if only is None else Header(only + 1, (only,))
    start = grid.kinds.index(usual, first)
    above = [row for row in range(first, start) if re.search(r"\w", grid.text(row))]
    while above and _may_be_data(grid, above[-1], usual, is_top=len(above) == 1):
        start = above.pop()
    for row in reversed(above[-_MOST_ROWS_BESIDE:]):
        if _spans(grid, row, usual) and not _is_units(grid, row):
            is_under_names = row - 1 in above and _spans(grid, row - 1, usual)
            is_second = is_under_names and _has_units(grid, row - 1) and not _has_units(grid, row)
            return header_around(grid, row - is_second)
        if not (_is_units(grid, row) or _heads_columns(grid, row, usual)):
            break
    if above and _is_units(grid, above[-1]):
        return Header(start, (), above[-1])
    return Header(start + 1 if _is_count_of_a_list(grid, start) else start)


def _has_units(grid: Grid, row: int) -> bool:
    return any(known_unit(parse_heading(cell).unit) for cell in grid.rows[row])


def _is_count_of_a_list(grid: Grid, row: int) -> bool:
    """Above a single column of decimals, a whole number that equals their count is that count."""
    count = str(sum(NUMBER in kinds for kinds in grid.kinds) - 1)
    below = range(row + 1, min(row + _ROWS_BELOW, len(grid.rows)))
    return grid.text(row) == count and not any(grid.text(r).isdigit() for r in below)


def _may_be_data(grid: Grid, row: int, usual: str, is_top: bool) -> bool:
    """Whether a row above the first regular one is a damaged row rather than a title."""
    kinds, needed = grid.kinds[row], count_numeric(usual)
    filled = count_in_numeric_columns(kinds, usual)
    cells = list(filter(None, grid.rows[row]))
    if COMMENT.match(cells[0]) or _is_units(grid, row):
        return False
    if len(cells) > 1 and len(cells) == len(usual.replace(BLANK, "")):
        is_repetitive = len({cell for cell in cells if cell.isalpha()}) < kinds.count(TEXT) > 1
        if TEXT not in kinds or (is_repetitive and len(set(cells)) < len(cells) <= 3):
            return True
    if not filled:
        return False
    if len(cells) == 1 and cells[0].isdigit():
        return len(usual.replace(BLANK, "")) == 1
    if kinds.lstrip(BLANK)[0] != TEXT:
        return 2 * kinds.count(TEXT) <= len(cells) or len(kinds) <= len(usual) + 1
    if usual.lstrip(BLANK)[0] == TEXT:
        return 2 * count_numeric(kinds) >= needed and not cells[0].endswith(":")
    is_setting = cells[0][-1] in ":=" or (" " in cells[0] and filled == 1)
    return not is_setting and (2 * filled > needed or (is_top and filled == 1 and needed == 2))


def _spans(grid: Grid, row: int, usual: str) -> bool:
    """Whether the row has a word over most columns of numbers, as a header has."""
    kinds = grid.kinds[row]
    if _is_units(grid, row):
        return True
    if grid.separator == " " and len(kinds) != len(usual):
        return False
    named = count_in_numeric_columns(kinds, usual, TEXT)
    return 2 * named > count_numeric(usual) and kinds.count(TEXT) > 3 * count_numeric(kinds)
