"""What a file states of its whole table: in title lines, and in columns that never change."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from checker.errors import Location
from checker.readers.cells.fields import Field, Line, RawTable
from checker.readers.cells.headings import known_unit
from checker.readers.cells.model import Statement
from checker.readers.cells.stages import STAGES
from checker.readers.vocabulary import NUMERAL, fold, has, is_foreign, means, terms, words
from checker.units import LENGTH

DESCRIBES = ("label", "serial", "fluid", "unit", "item", "counter")
SAYS_NOTHING_AGAINST = ("sound", "label", "actual", "gauge", "absolute", *STAGES)

_MOST_LINES = 100
_LONGEST_LABEL = 3
_PLAIN = (
    *(*DESCRIBES, *SAYS_NOTHING_AGAINST, "filler", "remark", "end", "document", "flow"),
    *("pressure", "pressure mode", "upstream", "uncertainty", "coverage factor", NUMERAL),
)


def is_understood(line: Line, raw: RawTable) -> bool:
    """Whether a line is known to say nothing that could change how the table is read.

    It has only plain words and those of the headings, or it states settings, or it names
    something. A line of any other kind is a question, whatever its language and its capitals.
    """
    headings = {word for field in raw.fields for word in words(field.title)}
    if has(line, "withdrawn"):
        return False
    if all(term.means(*_PLAIN) or term.text in headings for term in terms(line)):
        return True
    stated = list(statements_in(line))
    return bool(stated and all(map(_is_a_setting, stated))) or _names_something(line, raw)


def _is_a_setting(one: Statement) -> bool:
    """A short label that is known, as in `Customer: Acme`, or with a number, as in `Blad 2`."""
    label = [word for word in one.label.split() if len(word) > 2]
    parts = without_tolerance(one.value)[0].split()
    is_number = all(re.search(r"\d", part) or known_unit(part) for part in parts)
    is_known = has(one.label, "setting", "standard conditions", *DESCRIBES, *STAGES)
    return len(label) <= _LONGEST_LABEL and (is_number or is_known) and not has(one.label, "remark")


def _names_something(line: Line, raw: RawTable) -> bool:
    """Whether a line is a letterhead, a title, a signature, or speaks of the document alone."""
    found, is_above = terms(line), line in raw.preamble
    is_a_name = all(t.meanings or t.text[0].isupper() or len(t.text) < 3 for t in found)
    is_letterhead = len(raw.preamble) > 1 and line == raw.preamble[0] and not has(line, "run")
    if is_a_name and (is_letterhead or found[0].means("setting")):
        return True
    if is_foreign(line) or has(line, "remark"):
        return False
    if is_above:
        return has(line, "title", "document", "item", "serial", "fluid")
    return has(line, "document") and not has(line, "run", "flow", "pressure")


def statements(raw: RawTable, unread: Sequence[Field]) -> Iterator[Statement]:
    """All that the lines near the table state, and each of these columns that has one value.

    A column of fluids, serial numbers or lengths states each of its values.
    """
    for line in raw.lines[:_MOST_LINES]:
        yield from statements_in(line)
    for field in (field for field in raw.singles if field.title == "report.serial"):
        yield Statement(
            "Serial number", str(field.cells[0]), Location(field.places[0].file), "serial"
        )
    for field in unread:
        if not (field.number and field.title):
            continue
        unit = field.heading.unit if known_unit(field.heading.unit) else ""
        label = field.heading.name if unit else field.title
        is_of_item = about(label) in ("fluid", "serial") or _is_length(unit)
        cells = [c for c in dict.fromkeys(field.cells if is_of_item else field.sample) if c]
        if len(cells) == 1 or is_of_item:
            for cell in cells[:_MOST_LINES]:
                place = field.places[list(field.cells).index(cell) if cells[1:] else 0]
                value = f"{cell} {unit}".strip()
                yield Statement(label, value, place, about(label), of_some_rows=len(cells) > 1)


def _is_length(unit: str | None) -> bool:
    found = known_unit(unit) if unit else None
    return found is not None and found.dimension == LENGTH


def statements_in(line: Line) -> Iterator[Statement]:
    """Split a line into labels and values: `Fluid: air`, `Bore,50.02,mm` or `S/N 17`."""
    pieces = [p.strip() for cell in line.cells for p in re.split(r"(?<!\d)[:=]|[:=](?!\d)", cell)]
    pieces = list(filter(None, pieces))
    if len(pieces) == 1:
        pieces = re.split(r" (?=\S*\d)", pieces[0], maxsplit=1)
    while len(pieces) > 1:
        label, value, *pieces = pieces
        if pieces and value[-1].isdigit() and known_unit(pieces[0]):
            value += f" {pieces.pop(0)}"
        yield Statement(label, value, line.place, about(label))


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
