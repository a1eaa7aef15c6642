"""The one reader of characteristics: a report's rows of results in, a field for each out."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from checker.errors import Location, Problem, quote
from checker.limits import MOST_CHARACTERISTICS
from checker.readers.cells.fields import Field, RawTable, mixed_units, too_many_rows, unique_names
from checker.readers.cells.kinds import TEXT, kind_of, last_place
from checker.readers.cells.numbers import decimal_mark, to_number
from checker.readers.cells.roles import Role, sole_role
from checker.readers.vocabulary import means

_ROWS_THAT_SHOW_THE_MARK = 200


@dataclass(frozen=True)
class Result:
    """One row of a report: the `actual` value of one `property` of what is called `name`.

    `short` is a part of the key that names the row by itself, as long as it is unique.
    Rows of one key that differ in `nominal` or `identity`, such as their feature, are different
    things.
    `row` has all its cells, which may show the decimal mark. `excess` is by how much the machine
    finds it out of tolerance, and `status` is the machine's verdict.
    """

    name: str
    property: str
    actual: str
    place: Location
    unit: str = ""
    short: str = ""
    other_names: tuple[str, ...] = ()
    nominal: str = ""
    identity: tuple[str, ...] = ()
    row: Sequence[str] = ()
    excess: str = ""
    status: str = ""
    note: str = ""
    problem: Problem | None = None


def characteristics(results: Iterable[Result], name: str = "") -> RawTable:
    """Rows with the same key are repeats of one measurement, and become rows of one field."""
    groups: defaultdict[tuple[str, ...], list[Result]] = defaultdict(list)
    for one in results:
        groups[one.name, one.property, plain_number(one.nominal), *one.identity].append(one)
        if len(groups) > MOST_CHARACTERISTICS:
            raise too_many_rows(one.place.file, MOST_CHARACTERISTICS)
    firsts = [rows[0] for rows in groups.values()]
    uses = Counter(one.short for one in firsts)
    keys = [one.short if one.short and uses[one.short] == 1 else _in_full(one) for one in firsts]
    titled = zip(unique_names(keys), keys, groups.values(), strict=True)
    fields = [_field(title, rows, shares_key=title != key) for title, key, rows in titled]
    cells = [cell for one in islice(firsts, _ROWS_THAT_SHOW_THE_MARK) for cell in one.row]
    return RawTable(fields, name, decimal_elsewhere=decimal_mark(cells))


def _in_full(result: Result) -> str:
    return "/".join(filter(None, (result.name, result.property)))


def _field(title: str, rows: Sequence[Result], shares_key: bool) -> Field:
    first, units = rows[0], {row.unit for row in rows}
    problem = next((row.problem for row in rows if row.problem), None)
    if problem is None and len(units) > 1:
        problem = mixed_units(title, first.place)
    names = (first.name, *first.other_names)
    in_full = (f"{name}/{first.property}" for name in names if first.property)
    notes = [row.note for row in rows if row.note]
    marks = [*filter(None, first.identity), *([f"nominal {first.nominal}"] * bool(first.nominal))]
    if shares_key and marks:
        notes.append(f"{quote(title)} is the one with {', '.join(map(quote, marks))}.")
    return Field(
        title,
        [row.actual for row in rows],
        [row.place for row in rows],
        unit=min(units),
        other_names=tuple(filter(None, (first.short, *names, *in_full))),
        notes=tuple(dict.fromkeys(notes)),
        verdicts=tuple(dict.fromkeys(filter(None, map(_verdict, rows)))),
        problem=problem,
        stated_role=sole_role(first.property) or Role.ACTUAL,
    )


def _verdict(result: Result) -> str:
    """The machine's own verdict, unless it is understood to be a good one."""
    if _number(result.excess):
        return f"is out of tolerance by {result.excess}"
    if kind_of(result.status) == TEXT and not means(result.status, "sound", "in tolerance"):
        return f"has the status {quote(result.status)}"
    return ""


def plain_number(cell: str) -> str:
    """Write a number in one way, so that `14,20` equals `14.2`. Other text stays as it is."""
    number = _number(cell)
    return cell if number is None else f"{number + 0.0:.12g}"


def _number(cell: str) -> float | None:
    return to_number(cell.replace(",", "."), ".")


def actual_by_deviation(cells: Sequence[str]) -> str:
    """Tell the actual from the nominal, which stand first in a row without headings.

    A later number is the deviation, whose sign decides. Where the two are equal, either will do:
    that is also how a form error stands beside its deviation. Empty if the row does not tell.
    """
    first, second, *later = [*map(_number, cells), None, None]
    if first is None or second is None:
        return ""
    gap, step = first - second, last_place(cells[0].replace(",", "."))
    signs = [s for s in (1, -1) if any(abs(s * gap - n) < 1.5 * step for n in later if n)]
    if gap == 0 or signs == [1]:
        return cells[0]
    return cells[1] if signs == [-1] else ""


def adds_up(nominal: str, actual: str, deviation: str) -> bool:
    """Whether the three agree to their rounding. A damaged one is found when it is read."""
    written = [cell.replace(",", ".") for cell in (nominal, actual, deviation)]
    numbers = [number for cell in written if (number := to_number(cell, ".")) is not None]
    if len(numbers) < 3:
        return True
    # Some programs give a deviation the sign of the material, and not that of the axis.
    return abs(abs(numbers[1] - numbers[0]) - abs(numbers[2])) <= 2 * max(map(last_place, written))


def off_the_layout(line: str, layout: str, place: Location) -> Problem:
    return Problem(
        f"It is not clear which number of {quote(' '.join(line.split()))} was measured: the row "
        f"departs from the layout of a {layout} report.",
        "Export the report as CSV, with a heading over each column.",
        place,
    )
