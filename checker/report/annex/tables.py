"""The tables of data, row by row, cut to the size of a page."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, product

from markupsafe import Markup, escape

from checker.record.quantities import QuantityEntry
from checker.record.sources import RowSetEntry
from checker.report.criteria import Criterion
from checker.report.derivation import GIVEN, Trail
from checker.report.quantities import Quantities, Row, digits_for
from checker.report.typesetting.amounts import Amount, Shown, number, word
from checker.report.typesetting.rounding import (
    exponent_for,
    natural_place,
    place_apart,
    uncertainty_place,
)
from checker.report.typesetting.units import unit_label
from checker.units import Unit

MOST_ROWS = 120
_FIRST_ROWS, _FEW_ROWS = 20, 6
# In characters: what fits across a page beside the rows' own headings, and a cell's padding.
_PAGE_WIDTH, _GAP, _WIDEST_TEXT = 108, 3, 24
_MARKED = ("fail", "not-evaluated", "inconclusive")


@dataclass(frozen=True)
class Column:
    """A column of a data table. `is_uncertainty` marks a column of U beside its values.

    `is_place` marks one that gives their lines, where those are not the lines of their rows.
    `cells` are HTML.
    """

    name: str
    unit: str
    cells: list[str]
    width: int
    is_number: bool = True
    is_uncertainty: bool = False
    is_place: bool = False


@dataclass(frozen=True)
class Line:
    """A row of a data table. `marks` are the criteria that it does not pass, with verdicts."""

    heading: str
    place: str
    marks: list[tuple[str, int]]
    follows_gap: bool

    @property
    def fails(self) -> bool:
        return any(verdict == "fail" for verdict, _ in self.marks)


@dataclass(frozen=True)
class Table:
    """A data table. Its columns are divided into `panels`, each of which fits across a page."""

    name: str
    entry: RowSetEntry
    lines: list[Line]
    panels: list[list[Column]]
    names: list[str]
    file: str
    hidden_failures: int

    @property
    def title(self) -> str:
        return self.name[:1].upper() + self.name[1:].replace("_", " ")

    @staticmethod
    def cells(panel: list[Column], line: int) -> Markup:
        """One row of a panel as HTML, which is much faster here than in a template."""
        tags = ("<td>" if column.is_number else '<td class="text">' for column in panel)
        return Markup("".join(f"{t}{c.cells[line]}</td>" for t, c in zip(tags, panel, strict=True)))


def tables_of(trail: Trail, criteria: Sequence[Criterion]) -> Iterator[Table]:
    quantities = trail.quantities
    given = [n for n, entry in quantities.record["quantities"].items() if entry["origin"] in GIVEN]
    worked = sorted(trail.nearest_first(criteria), key=lambda n: not quantities.is_plotted(n))
    for name, entry in quantities.record["rows"].items():
        names = [n for n in dict.fromkeys(given + worked) if quantities[n].get("rows") == name]
        judging = [criterion for criterion in criteria if criterion.entry.get("rows") == name]
        if names or any(criterion.entry["failing_rows"] for criterion in judging):
            yield _table(quantities, name, entry, names, judging)


def _chosen_columns(
    quantities: Quantities, names: list[str], rows: list[int], judging: list[Criterion]
) -> dict[str, list[Column]]:
    """Choose the columns to show: texts, then inputs, then results.

    `names` has the most wanted first.

    A long table gets no further panel for the sake of an intermediate result.
    """
    wanted = {name for criterion in judging for name in criterion.entry["uses"]}
    wanted.update(quantities.record.get("results", ()))
    wanted.update(n for n in names if quantities[n]["origin"] in GIVEN or quantities.is_plotted(n))
    order = [name for name in quantities.record["quantities"] if name in names]
    order.sort(
        key=lambda n: (quantities[n]["origin"] not in GIVEN, quantities[n]["type"] != "text")
    )
    chosen: dict[str, list[Column]] = {}

    def panels() -> int:
        return len(_panels([chosen[name] for name in order if name in chosen]))

    for name in sorted(names, key=lambda name: name not in wanted):
        entry, is_extra = quantities[name], name not in wanted
        is_repeat = is_extra and any(entry["value"] == quantities[n]["value"] for n in chosen)
        if is_repeat or _is_one_result(entry, rows):
            continue
        most = panels() if is_extra and len(rows) > _FEW_ROWS else None
        chosen[name] = [
            *_columns(quantities, name, rows, judging),
            *_own_lines(quantities, name, rows),
        ]
        if most and panels() > most:
            del chosen[name]
            break
    return {name: chosen[name] for name in order if name in chosen}


def _is_one_result(entry: QuantityEntry, rows: list[int]) -> bool:
    """Whether a long column would only repeat the one value that the derivation gives."""
    is_long = len(rows) > _FIRST_ROWS and entry["origin"] not in GIVEN
    return is_long and len(set(entry["value"])) == 1


def _table(
    quantities: Quantities,
    name: str,
    entry: RowSetEntry,
    names: list[str],
    judging: list[Criterion],
) -> Table:
    failing = {number - 1 for criterion in judging for number in criterion.entry["failing_rows"]}
    rows = _rows_to_show(entry["count"], failing, judging)
    places = [entry["places"][row].rpartition(":") for row in rows if "places" in entry]
    files = {file for file, _, _ in places}
    file = files.pop() if len(files) == 1 else ""
    lines = [
        Line(
            quantities.describe_row(Row(name, row)) if "keys" in entry else str(row + 1),
            "" if not places else places[index][2] if file else "".join(places[index]),
            _marks(row, judging),
            row != (rows[index - 1] + 1 if index else 0),
        )
        for index, row in enumerate(rows)
    ]
    columns = _chosen_columns(quantities, names, rows, judging)
    panels = _panels([*columns.values()])
    return Table(name, entry, lines, panels, list(columns), file, len(failing - set(rows)))


def _rows_to_show(count: int, failing: set[int], judging: list[Criterion]) -> list[int]:
    """Choose the rows to show, which are all of them if they are few.

    In a long table each criterion's worst row has the first claim, then the first rows, then those
    that fail or are undecided.
    """
    if count <= MOST_ROWS:
        return list(range(count))
    chosen = [c.row.position for c in judging if c.row] + [*range(_FIRST_ROWS)] + sorted(failing)
    for criterion in (c for c in judging if c.verdict != "pass" and c.has_result):
        verdicts = enumerate(criterion.entry["row_verdicts"])
        chosen += islice((row for row, verdict in verdicts if verdict in _MARKED[1:]), _FIRST_ROWS)
    return sorted(islice(dict.fromkeys(chosen), MOST_ROWS))


def _marks(row: int, judging: list[Criterion]) -> list[tuple[str, int]]:
    verdicts = ((c.entry["row_verdicts"][row], c) for c in judging if c.has_result)
    return [(v if c.decides else "advice", c.number) for v, c in verdicts if v in _MARKED]


def _columns(
    quantities: Quantities, name: str, rows: list[int], judging: list[Criterion]
) -> Iterator[Column]:
    entry, unit = quantities[name], quantities.unit_of(quantities[name])
    held = [quantities.held(name, row) for row in rows]
    if entry["type"] in ("text", "truth"):
        words = [None if value is None else Amount(word(pointer, value)) for pointer, value in held]
        width = min(max(len(str(cell)) for cell in (*words, name)), _WIDEST_TEXT)
        yield Column(name, "", [_cell(cell) for cell in words], width, is_number=False)
        return
    values = [unit.from_si(value) for _, value in held if value is not None] or [0.0]
    spreads = [quantities.held(name, row, "U") for row in rows]
    widths = [width / unit.scale for _, width in spreads if width]
    place = natural_place(values, digits_for(unit))
    if widths:
        place = uncertainty_place(max(min(widths), max(widths) / 100))
    place = place_apart(place, _near_limits(quantities, name, rows, judging, unit))
    exponent = exponent_for(max(map(abs, values)), place)
    for cells, shown in [(held, unit), *([(spreads, unit.as_difference())] if widths else [])]:
        numbers = [None if x is None else number(at, x, shown, place, exponent) for at, x in cells]
        width = max(len(cell.digits) if cell else 1 for cell in numbers) + 5 * bool(exponent)
        width = max(width, len(unit.text), len(entry.get("symbol", name)))
        texts = list(map(_cell, numbers))
        if entry.get("bounds") and cells is held:
            texts = [
                _cell(n or quantities.amount(name, r)) for n, r in zip(numbers, rows, strict=True)
            ]
        yield Column(name, unit_label(unit.text), texts, width, True, cells is spreads)


def _own_lines(quantities: Quantities, name: str, rows: list[int]) -> Iterator[Column]:
    entry = quantities[name]
    if entry["origin"] in GIVEN and "given" in entry and (places := entry["given"].get("places")):
        cells = [str(escape(places[row])) for row in rows]
        yield Column(name, "", cells, max(map(len, cells), default=0), False, is_place=True)


def _cell(content: Amount | Shown | None) -> str:
    return "–" if content is None else content.__html__()


def _near_limits(
    quantities: Quantities, name: str, rows: list[int], judging: list[Criterion], unit: Unit
) -> Iterator[tuple[float, float]]:
    """Pair each failing value with its limits, so that rounding cannot make them look equal."""
    entry = quantities[name]
    for criterion in (c for c in judging if name in c.entry["uses"] and c.verdict == "fail"):
        alike = (check for check in criterion.entry["checks"] if check["unit"] == entry["unit"])
        limits = [limit["value"] for check in alike for limit in check["limits"]]
        failing = (row for row in rows if criterion.entry["row_verdicts"][row] == "fail")
        for pair in product((entry["value"][row] for row in failing), limits):
            if None not in pair:
                yield abs(unit.from_si(pair[0])), abs(unit.from_si(pair[1]))


def _width(columns: list[Column]) -> int:
    return sum(column.width + _GAP for column in columns)


def _pages(columns: list[list[Column]]) -> int:
    return max(1, math.ceil(sum(map(_width, columns)) / _PAGE_WIDTH))


def _panels(columns: list[list[Column]]) -> list[list[Column]]:
    """Divide the columns into the fewest panels that fit the page, of about equal width.

    A value stays beside its U.
    """
    return min(
        _dealt(columns, sum(map(_width, columns)) / _pages(columns)),
        _dealt(columns, _PAGE_WIDTH),
        key=len,
    )


def _dealt(columns: list[list[Column]], target: float) -> list[list[Column]]:
    panels: list[list[Column]] = [[]]
    used = 0
    for pair in columns:
        width = _width(pair)
        if used and (used + width > _PAGE_WIDTH or used >= target):
            panels.append([])
            used = 0
        panels[-1] += pair
        used += width
    return panels
