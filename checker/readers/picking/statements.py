"""What a file states of its whole table: in title lines, and in columns that never change."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from checker.errors import Location
from checker.readers.cells.fields import Field, Line, RawTable
from checker.readers.cells.headings import known_unit, parse_heading
from checker.readers.cells.kinds import split_measure
from checker.readers.cells.model import Statement, Wanted
from checker.readers.vocabulary import fold, has, means, terms
from checker.units import LENGTH

_MOST_LINES = 100


def statements(
    raw: RawTable, unread: Sequence[Field], ignore: Collection[str] = ()
) -> Iterator[Statement]:
    """All that the lines near the table state, and each of these columns that has one value.

    A column of fluids, serial numbers or lengths states each of its values.
    """
    stated = list(_in_context(raw.lines[:_MOST_LINES]))
    changing = {one.label for line, one in stated if raw.is_among_the_runs(line)}
    for line, one in stated:
        yield replace(one, of_some_rows=one.label in changing, is_ignored=line.is_in(ignore))
    for field in (field for field in raw.singles if field.title == "report.serial"):
        yield Statement(
            "Serial number", str(field.cells[0]), Location(field.places[0].file), "serial"
        )
    for field in unread:
        if not (field.number and field.title):
            continue
        unit = field.heading.unit if field.known_unit else ""
        label = field.heading.name if unit else field.title
        is_of_item = about(label) in ("fluid", "serial") or field.dimension == LENGTH
        cells = [c for c in dict.fromkeys(field.cells if is_of_item else field.sample) if c]
        if about(label) == "serial" and len(field.cells) > 1 and field.counts_from_one:
            value = f"1 to {len(field.cells)}"
            yield Statement(label, value, field.places[0], "serial", may_be_anothers=True)
        elif len(cells) == 1 or is_of_item:
            for cell in cells[:_MOST_LINES]:
                place = field.places[list(field.cells).index(cell) if cells[1:] else 0]
                value = f"{cell} {unit}".strip()
                yield Statement(label, value, place, about(label), of_some_rows=len(cells) > 1)


def _in_context(lines: Sequence[Line]) -> Iterator[tuple[Line, Statement]]:
    """Give each line's statements, and mark those that may describe an instrument.

    After `Transmitter: 3051`, a bare `Serial No` may be the transmitter's, until the item is named
    again. A label that ends in an unknown word, such as `Balance`, may name an instrument too.
    """
    under_instrument = after_unknown = False
    for line in lines:
        stated = list(statements_in(line))
        for one in stated or [Statement(line, "", line.place)]:
            last = terms(one.label)[-1:]
            names_item = has(one.label, "item") and not has(one.label, "instrument", "reference")
            if stated:
                is_open = (under_instrument or after_unknown) and not names_item
                yield line, replace(one, may_be_anothers=is_open)
            is_instrument = any(term.means("instrument") for term in last) or (
                has(one.label, "reference") and any(term.means("item") for term in last)
            )
            under_instrument = is_instrument or (under_instrument and not names_item)
            after_unknown = bool(stated) and any(not t.meanings and t.text[3:] for t in last)


def statements_in(line: Line) -> Iterator[Statement]:
    """Split a line into labels and values: `Fluid: air`, `Bore [mm],50.02` or `S/N 17`."""
    pieces = [piece for cell in line.cells for piece in _pieces_of(cell)]
    if len(pieces) == 1:
        pieces = re.split(r" (?=\S*\d)", pieces[0], maxsplit=1)
    while len(pieces) > 1:
        label, value, *pieces = pieces
        if pieces and value[-1].isdigit() and known_unit(pieces[0]):
            value += f" {pieces.pop(0)}"
        elif (heading := parse_heading(label)).firm and known_unit(heading.unit):
            is_bare = value.rstrip(")")[-1:].isdigit()
            label, value = heading.name, f"{value} {heading.unit}" if is_bare else value
        yield Statement(label, value, line.place, about(label))


def _pieces_of(cell: str) -> list[str]:
    """Split a cell at each colon, and between the statements of a cell that holds several.

    >>> _pieces_of("Meter: venturi; Serial No: 18   Time: 10:30")
    ['Meter', 'venturi', 'Serial No', '18', 'Time', '10:30']
    """
    first, *others = re.split(r"(?<!\d)[:=]|[:=](?!\d)", cell)
    inner = (re.split(r"[;|\t]|, |  ", piece.strip()) for piece in others[:-1])
    ends = ((parts[0], parts[-1]) if parts[1:] else parts for parts in inner)
    pieces = (first, *(part for parts in ends for part in parts), *others[-1:])
    return [piece.strip() for piece in pieces if piece.strip()]


def without_tolerance(value: str) -> tuple[str, str]:
    """Split a stated size into the size and what follows its ±. One unit may serve both.

    >>> without_tolerance("(1.500 ± 0.003) mm"), without_tolerance("1.5 mm +/- 3 um")
    (('1.500 mm', '0.003 mm'), ('1.5 mm', '3 um'))
    """
    found = re.fullmatch(r"\(?([\d.,]+) ?([^±+]*?) ?(?:±|\+/?-) ?([\d.,]+)\)? ?(\S*?)\)?", value)
    if not found:
        return value, ""
    size, unit, tolerance, last_unit = found.groups()
    return f"{size} {unit or last_unit}".strip(), f"{tolerance} {last_unit or unit}".strip()


def about(label: str) -> str:
    """Whether a label names the item's `serial`, the `fluid` or the `reference` conditions."""
    if means(label, "serial", beside=("item", "counter")):
        return "serial"
    if means(label, "standard conditions", beside=("filler", "flow")):
        return "reference"
    return "fluid" if means(label, "fluid") else ""


def is_one_of(label: str, names: Sequence[str]) -> bool:
    """Whether a label is one of these names. A capital tells d from D, and nothing else."""
    return label in names or (len(label) > 2 and fold(label) in map(fold, names))


def serials_in(lines: Sequence[Line]) -> list[tuple[Line, str]]:
    """The item's serial numbers, each with the line that states it."""
    stated = ((line, one) for line in lines for one in statements_in(line) if one.about == "serial")
    return [(line, one.value.split()[0]) for line, one in stated if re.search(r"\d", one.value)]


def singles_for(wanted: Wanted, raw: RawTable) -> list[Field]:
    """The values of the whole file that a name asks for by an alias such as `report.serial`.

    A title may state the serial or the length that a stored report would, and its U after a ±.
    """
    if not raw.singles and not any(alias.startswith("report.") for alias in wanted.aliases):
        return []
    in_title = [
        Field("report.serial", [one], [line.place]) for line, one in serials_in(raw.preamble)
    ]
    found = [field for field in raw.singles or in_title if field.title in wanted.aliases]
    if wanted.is_sought and wanted.dimension == LENGTH:
        for one in statements(raw, ()):
            sizes = zip((one.label, f"U({one.label})"), without_tolerance(one.value), strict=True)
            found += (
                Field(label, [size], [one.place])
                for label, size in sizes
                if is_one_of(label, wanted.aliases) and known_unit(split_measure(size)[1] or None)
            )
    return found
