"""Lists and small tables, typed into a grid. A column is kept as one answer: `1.2; ; 1.1`.

A lot's grid works in the same way, but parts its cells with tabs, since a serial may hold any sign.
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import zip_longest

LOT = "lot"
# Under an input's key: the value for each blank cell of its column, and a further box of its list.
ALL, BOX = "all", "box."
BOX_NUMBER = re.compile("[1-9][0-9]{0,3}")
_USUAL_BOXES = 4
# A cell's control has the same name in every row: cells.GRID.COLUMN, or items.NAME.N in a lot.
_CELL, _ITEM = "cells.", "items."


def is_cell(key: str) -> bool:
    return key.startswith((_CELL, _ITEM))


def answer_of(control: str) -> str:
    """The name of the answer that a control goes into."""
    if control.startswith(_ITEM):
        return f"{LOT}.{control.removeprefix(_ITEM)}"
    return f"inputs.{control.rpartition('.')[2]}.value" if is_cell(control) else control


def cells_in(answer: str) -> list[str]:
    return [cell.strip() for cell in answer.removesuffix(";").split(";")] if answer else []


def as_answers(controls: Mapping[str, Sequence[str]], deleted: str = "") -> dict[str, str]:
    """Turn the cells of each grid into one answer for each column.

    Empty rows at the end of a grid are dropped. Any other blank keeps its row.

    `deleted` names a row to take out, by its grid and its number: `cells.taps:2` or `items:2`.
    """
    grids: dict[str, dict[str, list[str]]] = defaultdict(dict)
    for key in filter(is_cell, controls):
        grid = _ITEM[:-1] if key.startswith(_ITEM) else key.rpartition(".")[0]
        numbered = enumerate(controls[key], start=1)
        grids[grid][key] = [" ".join(c.split()) for n, c in numbered if f"{grid}:{n}" != deleted]
    found = {}
    for columns in grids.values():
        rows = enumerate(zip_longest(*columns.values()), start=1)
        count = max((number for number, row in rows if any(row)), default=0)
        for key, cells in columns.items():
            join = column if key.startswith(_ITEM) else joined
            found[answer_of(key)] = join((cells + [""] * count)[:count])
    return found


def rows_of(answers: Sequence[str]) -> list[tuple[str, ...]]:
    """The rows of these columns. A single value beside longer columns holds for every row."""
    columns = [cells_in(answer) for answer in answers]
    count = max(map(len, columns), default=0)
    filled = (cells * count if len(cells) == 1 else cells for cells in columns)
    return list(zip_longest(*filled, fillvalue=""))


def boxes_for(key: str, answers: Mapping[str, str]) -> int:
    """How many boxes the list of the input with this key has, unless it holds more readings."""
    asked = (own.removeprefix(key + BOX) for own in answers if own.startswith(key + BOX))
    return max([_USUAL_BOXES, *map(int, filter(BOX_NUMBER.fullmatch, asked))])


def joined(cells: Sequence[str]) -> str:
    """The answer of a list or of a table's column.

    >>> [cells_in(joined(cells)) for cells in (["1", "2"], ["1", ""], ["", ""])]
    [['1', '2'], ['1', ''], []]
    """
    # A semicolon would split its cell and move the rows below. As a word it is refused.
    texts = [cell.replace(";", " and ") for cell in cells]
    return "; ".join(texts) + ";" * (not texts[-1]) if any(texts) else ""


def column(cells: Sequence[str]) -> str:
    """The answer of a lot's column."""
    return "\t".join(cells).rstrip("\t")
