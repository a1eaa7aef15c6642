"""Separate series in one table: as found and as left, or the runs of several items."""

from __future__ import annotations

import json
from bisect import bisect_right
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from checker.errors import InputError, Location, listing, quote
from checker.readers.cells.fields import Field, Line, RawTable, check_count
from checker.readers.cells.kinds import BLANK, kind_of
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.cells.roles import stage_of
from checker.readers.picking.match.choice import Choice, choose
from checker.readers.picking.statements import about, serials_in, statements_in
from checker.readers.vocabulary import fold, has

ALL = "all"


@dataclass(frozen=True)
class Series:
    """The series of a table. Each of the rows in `starts` begins a stretch of the one named."""

    raw: RawTable
    starts: Mapping[int, str]

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(self.starts.values()))

    @property
    def cause(self) -> str:
        return f"The table holds separate series of runs: {listing(map(quote, self.names[:10]))}."

    def named(self, pick: str | None) -> str | None:
        return next((one for one in (*self.names, ALL) if fold(one) == fold(pick or "")), None)

    def only(self, pick: str | None, key: str | None) -> RawTable:
        """The table with the series that is picked. `key` is the job's key that may pick one."""
        name, places = self.named(pick), self.raw.fields[0].places
        if name is None or key is None:
            last = json.dumps(self.names[-1], ensure_ascii=False)
            remedy = (
                f"Choose one, such as `{key}: {last}`, or read them as one with `{key}: {ALL}`."
            )
            second = places[next(row for row, one in self.starts.items() if one == self.names[1])]
            raise InputError(self.cause, remedy if key else "Give each its own sheet.", second)
        check_count(self.raw, len(places))
        if name not in self.names:
            return replace(
                self.raw, notes=(*self.raw.notes, f"{self.cause} They were read as one.")
            )
        spans = pairwise([*self.starts, len(places)])
        rows = [row for span in spans if self.starts[span[0]] == name for row in range(*span)]
        others = _restated(self.raw, set(rows))
        return replace(
            self.raw.take(rows, f"{self.cause} Only {quote(name)} was read."),
            preamble=tuple(line for line in self.raw.preamble if line.place not in others),
            remarks=tuple(line for line in self.raw.remarks if line.place not in others),
        )


def _restated(raw: RawTable, rows: Collection[int]) -> set[Location]:
    """The titles of other series that the titles of these rows give again, such as a serial."""
    numbers = [place.line or 0 for place in raw.fields[0].places]
    row_under = {line.place: bisect_right(numbers, line.place.line or 0) for line in raw.lines}
    labels = {line.place: {one.label for one in statements_in(line)} for line in raw.lines}
    given = {label for place, row in row_under.items() if row in rows for label in labels[place]}
    others = (place for place, row in row_under.items() if row not in rows and row < len(numbers))
    return {place for place in others if labels[place] & given}


def find_series(raw: RawTable, wanted: Sequence[Wanted], used: Collection[Field]) -> Series | None:
    """None if there is one series, or if the spec reads what tells them apart."""
    if not raw.fields or any(field.number is None for field in raw.fields):
        return None
    has_items = any(w.own and not w.unit and "serial" in w.names for w in wanted)
    found = (Series(raw, starts) for starts in _divisions(raw, has_items, used))
    return next((series for series in found if len(series.names) > 1), None)


def names_a_series(raw_tables: Sequence[RawTable], wanted: Sequence[Wanted], pick: str) -> bool:
    """Whether `pick` names a series within a table, and no sheet or list."""
    found = filter(None, (find_series(raw, wanted, ()) for raw in raw_tables))
    is_a_sheet = any(fold(raw.name) == fold(pick) for raw in raw_tables)
    return not is_a_sheet and any(series.named(pick) or not pick.isdecimal() for series in found)


def _divisions(raw: RawTable, has_items: bool, used: Collection[Field]) -> Iterator[dict[int, str]]:
    """Each way in which titles or a column could divide the runs."""
    yield _by_titles(raw, [(line, stage) for line in raw.lines if (stage := stage_of(line))])
    # The title may list the instruments too, so all its serial numbers stand for one series.
    above = [serial for _, serial in serials_in(raw.preamble)]
    serials = [] if has_items else serials_in(raw.lines)
    yield _by_titles(raw, [(line, above[0] if one in above else one) for line, one in serials])
    for field in (field for field in raw.fields if field not in used):
        if about(field.title) == "serial":
            # One that never repeats may only number the rows.
            if not has_items and len(set(field.sample)) < len(field.sample):
                yield _by_column(field, str)
        elif not field.is_numeric and any(field.forms) and all(map(stage_of, field.forms - {""})):
            yield _by_column(field, stage_of)


def _by_titles(raw: RawTable, titles: Sequence[tuple[Line, str]]) -> dict[int, str]:
    """A title holds for the rows under it, up to the next one."""
    places = raw.fields[0].places
    starts = {
        bisect_right(places, line.place.line or 0, key=lambda place: place.line or 0): name
        for line, name in titles
    }
    starts.pop(len(places), None)
    if starts and has(starts[min(starts)], "after work"):
        starts.setdefault(0, "first")
    return dict(sorted(starts.items()))


def _by_column(field: Field, name_of: Callable[[str], str]) -> dict[int, str]:
    """A label may be written only beside the first of its rows."""
    return {row: name_of(cell) for row, cell in enumerate(field.cells) if kind_of(cell) != BLANK}


def one_series(
    choice: Choice, wanted: Sequence[Wanted], options: ReadOptions, is_pick_free: bool
) -> Choice:
    """`pick` chooses among a table's series; where it names the column, a text's `sheet` does."""
    raw, key = choice.raw, "pick" if is_pick_free else None if choice.raw.name else "sheet"
    series = find_series(raw, wanted, choice.matching.fields.values())
    if series is None:
        return choice
    return choose(
        series.only(options.pick if is_pick_free else options.sheet, key), wanted, options
    )
