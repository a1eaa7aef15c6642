"""Step 4, continued: factors in headings, and lines that give a column a factor or another unit."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from checker.errors import InputError, quote
from checker.readers.cells.fields import Field, Line, RawTable, skip_line
from checker.readers.cells.headings import known_unit, parse_heading, pattern_of
from checker.readers.cells.model import Wanted
from checker.readers.vocabulary import NUMERAL, has
from checker.units import Unit, has_factor

_TIMES = r"(?:(?<![a-z])x|[×*·/÷]) ?"
_FACTOR = re.compile(
    rf"(?i)(?<![\d.])(?:{_TIMES})?10?(?: ?(?:\^|\*\*) ?[({{]?|e|⁻|(?=[⁰¹²³⁴⁵⁶⁷⁸⁹]))[+\-−]?"
    r"(?P<power>[\d⁰¹²³⁴⁵⁶⁷⁸⁹]+)|(?<![a-z])e(?P<bare>[+\-−]\d\d|[+\-−]?[69])\b"
    rf"|(?:(?<![\d.])|(?<=[a-z]\d)){_TIMES}1(?P<zeros>0+(?:,000)*)(?P<lowered>[+\-−]\d+)?(?![\d.])"
)
_PREFIXES = {"k": 3, "000s": 3, "'000": 3, "M": 6}


def exponent_in(text: str) -> int:
    """The size of the power of ten that a text gives as a factor, or 0 if it gives none.

    >>> [exponent_in(text) for text in ("Re x 10^-6", "in thousands", "divided by 100", "100 kPa")]
    [6, 3, 2, 0]
    """
    if found := _FACTOR.search(text):
        written = (found["power"] or found["bare"] or found["lowered"] or "").lstrip("+-−")
        return int(unicodedata.normalize("NFKC", written)[:2] or found["zeros"].count("0"))
    if has(text, "multiply") and (ten := re.search(r"(?<![\w.,])(10+|0[.,]0*1)(?![.,]?\d)", text)):
        return ten[0].count("0")
    return 3 * has(text, "thousand") or 6 * has(text, "million")


def refuse_open_factor(source: Field, unit: Unit | None, wanted: Wanted, raw: RawTable) -> None:
    """Under `Re x 10^6`, some authors mean 0.5 to be half a million, and some a two-millionth."""
    if unit and has_factor(unit):
        return
    is_plain = unit is None and wanted.unit and not wanted.unit.text
    if size := exponent_in(source.title) or (is_plain and _PREFIXES.get(source.heading.unit or "")):
        raise _open_factor(source.label, size, source, unit, wanted)
    for line, clause in _clauses_on(source, wanted, raw):
        is_times = re.search(f"(?:{_names(source, wanted)}):? ?{_TIMES}1", clause)
        is_applied = is_times or has(clause, "multiply", "thousand", "million")
        if is_applied and (size := exponent_in(clause)):
            raise _open_factor(line, size, source, unit, wanted)


def lines_on_scale(raw: RawTable, source: Field, wanted: Wanted, unit: Unit) -> Iterator[Line]:
    """Find the lines that name this column beside another unit or a factor.

    A change of unit among the runs is refused, since no key of a job can mend it.
    """
    clauses = list(_clauses_on(source, wanted, raw))
    in_use = {field.heading.unit for field in raw.fields}
    changes = [line for line, clause in clauses if _other_units(clause, unit)]
    changes += [
        n for n in raw.remarks if has(n, "unit", "change") if _other_units(n, unit) - in_use
    ]
    for line in filter(raw.is_among_the_runs, changes):
        raise InputError(
            f"{quote(line)} seems to change the unit of {quote(source.label)} from here on.",
            "Give all its rows in one unit, and delete this line. If it changes nothing, give "
            f"{skip_line(line.key)}.",
            line.place,
        )
    return (line for line, clause in clauses if line in changes or exponent_in(clause))


def _open_factor(
    holder: str, exponent: int, source: Field, unit: Unit | None, wanted: Wanted
) -> InputError:
    place = holder.place if isinstance(holder, Line) else None
    bare = (
        _FACTOR.sub("", text).strip()
        for text in (source.heading.unit or "", *source.names, source.title)
    )
    written = (known_unit(parse_heading(text).unit or text or None) for text in bare)
    rest = next((u for u in (unit, *written) if u and u.dimension == wanted.dimension), None)
    if rest and rest.offset:
        cause = f"{quote(holder)} holds a factor, which a temperature in {rest.text} cannot take."
        return InputError(cause, "Export the temperatures themselves, without it.", place)
    size = f" {rest.text}".rstrip() if rest else " UNIT" * bool(wanted.unit and wanted.unit.text)
    up, down, applied = (
        f"`units: {{{wanted.name}: 10^{n}{size}}}`" for n in (exponent, -exponent, 0)
    )
    return InputError(
        f"{quote(holder)} holds a factor, and tables differ on whether such a factor multiplies "
        "or divides.",
        f"State what a 1 in this column stands for, such as {up} or {down}."
        + f" If the factor is already applied, give {applied}." * bool(place),
        place,
    )


def _clauses_on(source: Field, wanted: Wanted, raw: RawTable) -> Iterator[tuple[Line, str]]:
    """The parts of lines that name a column, but for formulas and what concerns its uncertainty."""
    for line in (line for line in raw.lines if not has(line, "unmeasured")):
        name = rf"(?<![\w°])(?:{_names(source, wanted)})(?!\w)"
        clauses = re.split(r"[;,.] | and ", line[:300])
        yield from (
            (line, c) for c in clauses if re.search(name, c) and not re.search("=.*[-+/]", c)
        )


def _names(source: Field, wanted: Wanted) -> str:
    return pattern_of(filter(None, (source.heading.name, *wanted.names)), "s?")


def _other_units(text: str, unit: Unit) -> set[str]:
    """The units in a text that are of this one's kind and of another size.

    Beside a number they are part of a setting, as in `zero at 0.1 mbar`, and do not count.
    """
    written = () if has(text, NUMERAL) else re.split(r"[\s,;:=()\[\]]+", text[:300].rstrip(".!"))
    units = {word: known_unit(word) for word in written if word and not has(word, "filler")}
    return {
        word
        for word, other in units.items()
        if other and other.text and other.dimension == unit.dimension
        if abs(other.scale / unit.scale - 1) > 0.01 or abs(other.offset - unit.offset) > 1
    }
