"""A lot's table: a row for each item, with its serial and its own readings or file names.

The cells stay text, and go into each item's job as they were written. Every column must be
understood, or be named by the user.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from checker.errors import InputError, Location, Problem, Problems, listing, quote, suggest
from checker.files import File
from checker.identity import folded
from checker.limits import MOST_ITEMS
from checker.readers.cells.fields import Request
from checker.readers.cells.headings import known_unit, parse_heading, unbracket
from checker.readers.cells.kinds import BLANK, Exact, is_date_or_time, kind_of
from checker.readers.cells.model import ReadOptions
from checker.readers.cells.numbers import WORKBOOK_MARKS, decimal_mark
from checker.readers.formats.registry import open_grids
from checker.readers.grids.grid import Grid
from checker.readers.vocabulary import fold, has, means
from checker.spec.document import listed
from checker.spec.model import Input, Named, Spec, TableInput
from checker.units import split_bound

SERIAL = "item.serial"
# The keys of a job that may differ from item to item, by their headings.
PARTICULARS = {
    "serial": SERIAL,
    **{key: f"item.{key}" for key in ("description", "manufacturer", "drawing", "condition")},
    **{key: key for key in ("report_number", "inspector", "conditions", "remarks")},
    "date": "dates.measured",
}
# The keys of an input that hold for one file, and not for others from the same rig or machine.
OF_ONE_FILE = ("skip", "keep", "range", "accept", "traces")
_NUMBERED = re.compile(r"(.+?)[ _#.-]*\(?\d{1,2}\)?")
_FILE_NAME = re.compile(r".+\.[A-Za-z]\w{1,5}")


@dataclass(frozen=True)
class Item:
    """One row. `cells` has, for each input or key of a job, its cells; a blank one is empty.

    `problems` are what keeps the row from being read.
    """

    place: Location
    cells: Mapping[str, Sequence[str]]
    places: Mapping[str, Location]
    problems: Sequence[Problem] = ()

    @property
    def serial(self) -> str:
        return self.cells[SERIAL][0]


@dataclass(frozen=True)
class Lot:
    """The items in a lot's table.

    `units` are those in the headings, and `notes` say what in the file was passed over.
    """

    items: Sequence[Item]
    units: Mapping[str, str]
    notes: Sequence[str] = ()


@dataclass
class _Columns:
    """The columns that give one input or key, by their positions."""

    unit: str
    positions: list[int] = field(default_factory=list)


def names_files(entry: Named | TableInput, cells: Sequence[str]) -> bool:
    """Whether these cells name files, and are not the values themselves."""
    if isinstance(entry, TableInput) or entry.type in ("points", "trace"):
        return True
    return bool(entry.unit) and any(_FILE_NAME.fullmatch(cell) for cell in cells)


def repeats(
    jobs: Sequence[Mapping[str, Any]], spec: Spec, sha256_of: Callable[[str], str | None]
) -> list[list[Problem]]:
    """Find, for each item's job, a serial or a file of a scan that another item has too.

    With a shared scan, one item would be passed on the points of another. Files are compared by
    their content, so that a copy under another name is found too. `sha256_of` gives None for a
    file that cannot be read, which the item's own check reports.
    """
    scans = [str(name) for name, entry in spec.inputs.items() if entry.type == "points"]
    sha256_of = cache(sha256_of)

    def identifiers(job: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
        if serial := folded(job.get("item", {}).get("serial") or ""):
            yield SERIAL, serial
        for name in scans:
            given = job.get("inputs", {}).get(name)
            for file in listed(given.get("file") if isinstance(given, dict) else given):
                if sha256 := sha256_of(str(file)):
                    yield name, sha256

    owned = [dict.fromkeys(identifiers(job)) for job in jobs]
    counts = Counter(pair for own in owned for pair in own)
    shared = (dict.fromkeys(pair[0] for pair in own if counts[pair] > 1) for own in owned)
    return [list(map(_repeated, names)) for names in shared]


def _repeated(name: str) -> Problem:
    if name == SERIAL:
        return Problem(
            "Another row has this serial number.",
            "Correct the serial number in one of the two rows, or delete the row that is repeated.",
            subject=name,
        )
    remedy = "Name each item's own file in its row, and check that none is a copy of another."
    return Problem("Another item of the lot has the same scan.", remedy, subject=name)


def read_lot(
    file: File, spec: Spec, sheet: str | None = None, chosen: Mapping[str, str | None] = {}
) -> Lot:
    """Read the table. `chosen` gives a heading its name in the spec, or None to pass it over."""
    grid, top = _table_in(file, sheet, chosen)
    rows = [row for row in range(top + 1, len(grid.rows)) if any(grid.rows[row])]
    unit_row = rows.pop(0) if rows and _holds_units(grid.rows[rows[0]]) else None
    if not 0 < len(rows) <= MOST_ITEMS:
        raise InputError(
            f"The table has {len(rows):,} items.",
            f"Give a row for each item under the headings, up to {MOST_ITEMS:,}.",
            grid.locate(top),
        )
    columns, ignored = _columns_of(grid, top, unit_row, spec, chosen)
    numeric = {name for name in columns if name in spec.named and spec.named[name].unit}
    readings = (grid.cell(r, at) for n in numeric for at in columns[n].positions for r in rows)
    has_commas = decimal_mark([split_bound(cell)[1] for cell in readings if _is_text(cell)]) == ","
    items = [_item(grid, row, top, columns, numeric, has_commas) for row in rows]
    notes = [f"The column {quote(heading)} was not read." for heading in ignored]
    above = (grid.text(row) for row in range(top))
    notes += [f"Above the headings, {quote(text)} was not read." for text in above if text]
    return Lot(items, {name: own.unit for name, own in columns.items() if own.unit}, notes)


def _is_text(cell: str) -> bool:
    """Whether a cell was written as text. A workbook's number has no decimal mark of its own."""
    return not isinstance(cell, Exact)


def _is_serial(heading: str, chosen: Mapping[str, str | None]) -> bool:
    if heading in chosen:
        return chosen[heading] == "serial"
    return has(heading, "serial") or fold(heading) == "sn"


def _table_in(file: File, sheet: str | None, chosen: Mapping[str, str | None]) -> tuple[Grid, int]:
    """The sheet with the items, and the row of its headings: the first that names the serial."""
    request = Request(
        ReadOptions(sheet=sheet), 2 * MOST_ITEMS, lambda cell: _is_serial(cell, chosen)
    )
    found = []
    for grid in open_grids(file, request):
        tops = (at for at, row in enumerate(grid.rows) if any(map(request.recognises, row)))
        # A title such as "Serials 1 to 20" stands alone in its row.
        top = next((at for at in tops if sum(map(bool, grid.rows[at])) > 1), None)
        found += [] if top is None else [(grid, top)]
    if len(found) > 1:
        names = listing(quote(grid.sheet) for grid, _ in found)
        remedy = "Choose one with --sheet, or save it as a file of its own."
        raise InputError(f"The sheets {names} each list items.", remedy, Location(file.name))
    if not found:
        remedy = "Head one column `serial`, and give a row for each item."
        raise InputError("No column holds the items' serials.", remedy, Location(file.name))
    return found[0]


def _holds_units(cells: Sequence[str]) -> bool:
    stated = [unbracket(cell) for cell in cells if kind_of(cell) != BLANK]
    return all(known_unit(cell) and not any(map(str.isdigit, cell[:1])) for cell in stated)


def _columns_of(
    grid: Grid, top: int, unit_row: int | None, spec: Spec, chosen: Mapping[str, str | None]
) -> tuple[dict[str, _Columns], list[str]]:
    """What each column gives, and the headings of those that are passed over."""
    problems, ignored = Problems(), []
    columns: dict[str, _Columns] = {}
    for heading in chosen.keys() - set(grid.rows[top]):
        remedy = suggest(heading, filter(None, grid.rows[top]))
        problems.add(f"There is no column {quote(heading)}.", remedy, grid.locate(top))
    for at, heading in enumerate(grid.rows[top]):
        if heading in chosen and chosen[heading] is None:
            ignored.append(heading)
        elif heading:
            with problems.gather(grid.locate(top, at)):
                name, unit = _meaning(heading, spec, chosen)
                below = "" if unit_row is None else unbracket(grid.cell(unit_row, at))
                units = {unit, below * (kind_of(below) != BLANK)} - {""}
                own = columns.setdefault(name, _Columns(min(units, default="")))
                own.positions.append(at)
                _refuse_a_clash(heading, name, own, units)
                if at in grid.hidden_columns:
                    problems.found += filter(None, [grid.refuse_hidden([top], at)])
    problems.raise_any()
    return columns, ignored


def _refuse_a_clash(heading: str, name: str, own: _Columns, units: set[str]) -> None:
    if units != {own.unit} - {""}:
        raise InputError(
            f"The columns of {name} do not all state the same unit.",
            f"Give {quote(heading)} one unit, and the same as the others.",
        )
    if own.positions[1:] and name in PARTICULARS.values():
        raise InputError(f"{quote(heading)} is a second column for {name}.", "Keep one of them.")


def _meaning(heading: str, spec: Spec, chosen: Mapping[str, str | None]) -> tuple[str, str]:
    """The input or the key of a job that a heading names, and the unit that it states."""
    if _is_serial(heading, chosen):
        return SERIAL, ""
    parsed = parse_heading(heading)
    unit = parsed.unit if known_unit(parsed.unit) else None
    readings = [(heading, ""), *([(parsed.name, unit)] if unit else [])]
    if stated := chosen.get(heading):
        readings = [(stated, unit or "")]
    for words, own_unit in readings:
        names = next(filter(None, _candidates(words, spec)), [])
        if len(names) == 1:
            return names[0], own_unit
        if names:
            raise InputError(
                f"{quote(heading)} could be {' or '.join(names)}.", "Head it with one of these."
            )
    known = [*PARTICULARS, *spec.inputs, *spec.tables]
    raise InputError(
        f"It is not clear what the column {quote(heading)} holds.",
        f"{suggest(readings[-1][0], known)} Head it with that name and its unit, such as "
        "`d [mm]`, or remove the column. On the command line, --column can name or skip it.",
    )


def _candidates(words: str, spec: Spec) -> Iterator[list[str]]:
    """What these words may name, the surest readings first. `e 1` is the first reading of e."""
    entries = [e for e in spec.named.values() if not getattr(e, "is_limit", False)]
    inputs = [entry for entry in entries if isinstance(entry, Input) and entry.unit]
    yield from _called(words, [*entries, *spec.tables.values()])
    yield [key for heading, key in PARTICULARS.items() if fold(heading) == fold(words)]
    if numbered := _NUMBERED.fullmatch(words):
        # The trade writes d_i for each of the readings d1, d2 and so on.
        yield from _called(f"{numbered[1]}_i", inputs)
        yield from _called(numbered[1], entries)


def _called(words: str, entries: Sequence[Named | TableInput]) -> Iterator[list[str]]:
    """Yield the entries that the words name: by name, by symbol, and then in any spelling."""
    yield [str(entry.name) for entry in entries if entry.name == words]
    yield [str(entry.name) for entry in entries if getattr(entry, "symbol", "") == words]
    # A capital tells d from D, and nothing in a longer word.
    if len(fold(words)) > 2:
        for key in ("name", "label"):
            yield [str(entry.name) for entry in entries if fold(getattr(entry, key)) == fold(words)]
        yield [str(e.name) for e in entries if fold(words) in map(fold, getattr(e, "aliases", ()))]


def _item(
    grid: Grid,
    row: int,
    top: int,
    columns: Mapping[str, _Columns],
    numeric: set[str],
    has_commas: bool,
) -> Item:
    """Read one row. `numeric` are the names that take numbers."""
    problems, place = Problems(), replace(grid.locate(row), column=None)
    problems.found += filter(None, [grid.refuse_hidden([row])])
    is_short = grid.sheet is None and len(grid.rows[row]) < len(grid.rows[top])
    if is_short or any(c and not grid.cell(top, at) for at, c in enumerate(grid.rows[row])):
        problems.add(
            "This row's cells do not line up with the headings.",
            "Give one cell under each heading, even an empty one, and nothing beside the table.",
            place,
        )
    cells: dict[str, list[str]] = {}
    for name, own in columns.items():
        for at in own.positions:
            cell = grid.cell(row, at)
            parts = [cell] if name in PARTICULARS.values() or ";" not in cell else cell.split(";")
            with problems.gather(grid.locate(row, at), name):
                read = (_reading(p, has_commas) if name in numeric else _text(p) for p in parts)
                cells.setdefault(name, []).extend(read)
                if cell in WORKBOOK_MARKS:
                    raise InputError(*WORKBOOK_MARKS[cell])
    if not cells[SERIAL][0]:
        problems.add("This row has no serial.", "Give it one, or delete the row.", place)
    elif means(cells[SERIAL][0], "mean", "total", "nominal", "tolerance", beside=()):
        cause = f"The row {quote(cells[SERIAL][0])} does not seem to be an item."
        problems.add(cause, "Delete it from the table.", place)
    places = {name: grid.locate(row, own.positions[0]) for name, own in columns.items()}
    return Item(place, cells, places, problems.found)


def _text(cell: str) -> str:
    return "" if kind_of(cell.strip()) == BLANK else str(cell).strip()


def _reading(cell: str, has_commas: bool) -> str:
    """The cell of a number, with a decimal point. It may instead name a file."""
    text = _text(cell)
    if _FILE_NAME.fullmatch(text):
        return text
    if is_date_or_time(text):
        raise InputError(
            f"{quote(text)} is a date, not a reading. A spreadsheet turns 1/8 into a date.",
            "Type the reading again with its unit, as in 1/8 in.",
        )
    if not (has_commas and _is_text(cell)):
        return text
    if "." in text:
        raise InputError(
            f"{quote(text)} does not fit the decimal comma that this table has.",
            "Use one decimal mark throughout.",
        )
    return text.replace(",", ".")
