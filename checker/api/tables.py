"""Arrays, mappings of columns and data frames as the CSV files that a job would name."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable, Mapping
from itertools import pairwise
from typing import Any

import numpy as np

from checker.api.arguments import is_sequence, items_of, scalar, without_unit, wrong_kind
from checker.errors import InputError, Location, quote

# A point's coordinates, and the direction in which it was probed.
_HEADINGS_OF_POINTS = {3: "xyz", 6: "xyzijk"}
_NAMED_COLUMNS = "a data frame, or a mapping from headings to columns"
# The file's decimal mark is the point, so the reader would take this comma for thousands.
_READ_TWO_WAYS = re.compile(r"\s*[-+−]?\d{1,3},\d{3}(?![\d.,])")


def is_frame(given: object) -> bool:
    """Whether it has named columns, as a data frame or a structured array does."""
    is_structured = isinstance(given, np.ndarray) and bool(given.dtype.names)
    return is_structured or hasattr(type(given), "columns")


def csv_of(given: Any, name: str, *, is_scan: bool) -> bytes:
    """The data as a CSV file. Every float is written with all of its digits."""
    columns = _named_columns(given, name)
    if columns is None and is_scan:
        columns = _coordinates(given, name)
    if columns is None:
        raise wrong_kind(given, name, _NAMED_COLUMNS)
    refuse_unaligned((f"{name}[{heading!r}]", column) for heading, column in columns)
    headings, cells = [], []
    for heading, column in columns:
        place = f"{name}[{heading!r}]"
        if isinstance(column, Mapping):
            remedy = "Beside other keys, put the table under `data`: {'data': columns, 'U': …}."
            raise InputError(
                "This column is a mapping, not a list of values.", remedy, Location(place)
            )
        values, unit = without_unit(column, place)
        if unit and "[" in str(heading):
            cause = "Both the heading and the quantity state a unit."
            raise InputError(cause, "Take the unit out of the heading.", Location(place))
        headings.append(f"{heading} [{unit}]" if unit else heading)
        cells.append(_cells(values, place))
    rows = _count_rows(headings, cells, name)
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_on_one_line, headings))
    # A reader would pass over an empty line, but a run without readings must be seen to be there.
    blank, marked = (None,) * len(cells), ["NaN"] * len(cells)
    lines = zip(*(c if isinstance(c, list) else [c] * rows for c in cells), strict=True)
    writer.writerows(marked if line == blank else line for line in lines)
    return text.getvalue().encode(errors="replace")


def refuse_unaligned(columns: Iterable[tuple[str, Any]]) -> None:
    """Refuse series of one table whose indexes differ.

    Rows are paired by position here, but by their index in pandas, so either may be meant.
    """
    series = [(name, c) for name, c in columns if hasattr(getattr(c, "index", None), "equals")]
    for (other, before), (name, column) in pairwise(series):
        if len(column) == len(before) and not column.index.equals(before.index):
            raise InputError(
                f"Its index differs from that of {other}, so their rows may not belong together.",
                "Put both in one data frame to pair them by index, "
                "or give each as `.to_numpy()` to pair them by position.",
                Location(name),
            )


def _named_columns(given: Any, name: str) -> list[tuple[Any, Any]] | None:
    if isinstance(given, Mapping):
        return list(given.items())
    if not is_frame(given):
        return None
    if isinstance(given, np.ndarray):
        return [(heading, given[heading]) for heading in given.dtype.names or ()]
    # pandas keeps the keys of a grouped or indexed frame apart from its columns.
    if any(key and key not in given for key in getattr(getattr(given, "index", ()), "names", ())):
        given = given.reset_index()
    headings = list(given.columns)
    if len(set(headings)) < len(headings) or not all(isinstance(h, str) for h in headings):
        cause = "The data frame's columns do not each have a name of their own."
        raise InputError(cause, "Name them, as in `frame.columns = [...]`.", Location(name))
    return [(heading, given[heading]) for heading in headings]


def _coordinates(given: Any, name: str) -> list[tuple[Any, Any]]:
    numbers, unit = without_unit(given, name)
    wanted = f"an array with a row of x, y and z for each point, or {_NAMED_COLUMNS}"
    try:
        points = np.ma.filled(np.ma.asarray(numbers).astype(float, casting="same_kind"), np.nan)
    except (TypeError, ValueError):
        raise wrong_kind(given, name, wanted) from None
    if points.ndim != 2 or points.shape[1] not in _HEADINGS_OF_POINTS:
        raise InputError(
            f"The array has the shape {points.shape}.", f"Give {wanted}.", Location(name)
        )
    axes = _HEADINGS_OF_POINTS[points.shape[1]]
    headings = [f"{axis} [{unit}]" if unit and axis in "xyz" else axis for axis in axes]
    return list(zip(headings, points.T, strict=True))


def _cells(values: Any, name: str) -> Any:
    """A list of cells, or one cell that stands for every row."""
    if not is_sequence(values):
        return _cell(values, name)
    if type(values) is np.ndarray and values.dtype.kind == "f" and np.isfinite(values).all():
        return items_of(values, name)
    return [_cell(item, name) for item in items_of(values, name)]


def _cell(given: Any, name: str) -> Any:
    cell = scalar(given, name)
    if isinstance(cell, str) and _READ_TWO_WAYS.match(cell):
        raise InputError(
            f"{quote(cell)} is text, and its comma could mark decimals or thousands.",
            "Give numbers. `pandas.read_csv` makes them if you tell it `decimal` or `thousands`.",
            Location(name),
        )
    return _on_one_line(cell)


def _on_one_line(cell: Any) -> Any:
    """Replace a cell's line breaks with spaces, so that a line of the file is a row of the data."""
    return " ".join(cell.splitlines()) if isinstance(cell, str) else cell


def _count_rows(headings: list[Any], cells: list[Any], name: str) -> int:
    lengths = {h: len(c) for h, c in zip(headings, cells, strict=True) if isinstance(c, list)}
    if len(set(lengths.values())) > 1:
        counts = ", ".join(f"{heading} has {length}" for heading, length in lengths.items())
        remedy = "Give each column a value for each row, with None for a blank."
        raise InputError(f"The columns differ in length: {counts}.", remedy, Location(name))
    if not cells or 0 in lengths.values():
        raise InputError(
            "This table has no rows.", "Give the data, or leave it out.", Location(name)
        )
    return max(lengths.values(), default=1)
