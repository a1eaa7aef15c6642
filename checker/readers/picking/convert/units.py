"""A column's unit as all the words of the file have it: gauge, standard, or with a factor.

The unit says it, or else the heading, or else a line near the table. A job's unit that says it
overrules them all: `kPa abs`, `kPa gauge`, `m^3/h std`, `m^3/h actual` or `10^3 Pa`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.errors import InputError, Message, named, quote
from checker.readers.cells.fields import Field, Line, RawTable, skip_line
from checker.readers.cells.headings import known_unit, parse_heading, pattern_of
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.picking.headings.qualifiers import (
    ACTUAL,
    FACTOR,
    TIMES,
    exponent_in,
    says_gauge,
    says_standard,
    states_gauge,
    with_gauge_units_spelt,
)
from checker.readers.vocabulary import NUMERAL, has, means, without, words
from checker.units import VOLUME_FLOW, Unit, has_factor

_PREFIXES = {"k": 3, "000s": 3, "'000": 3, "M": 6}


def refuse_open_factor(source: Field, unit: Unit | None, wanted: Wanted, raw: RawTable) -> None:
    """Under `Re x 10^6`, some authors mean 0.5 to be half a million, and some a two-millionth."""
    if unit and has_factor(unit):
        return
    is_plain = unit is None and wanted.unit and not wanted.unit.text
    if size := exponent_in(source.title) or (is_plain and _PREFIXES.get(source.heading.unit or "")):
        raise _open_factor(source.label, size, source, unit, wanted)
    for line, clause in _clauses_on(source, wanted, raw):
        is_times = re.search(f"(?:{_names(source, wanted)}):? ?{TIMES}1", clause)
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
        FACTOR.sub("", text).strip()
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


@dataclass(frozen=True)
class Qualified:
    """A unit as all the words of the file have it, with a note or a warning on how that came."""

    unit: Unit
    note: str = ""
    warning: str = ""


def qualify_pressure(
    unit: Unit, source: Field, wanted: Wanted, raw: RawTable, options: ReadOptions, is_clear: bool
) -> Qualified:
    """Tell whether a pressure is gauge. It is absolute unasked only if its heading `is_clear`."""
    gauge, heading, label = known_unit(f"{unit.text} gauge"), source.title, quote(source.label)
    if gauge is None:  # The unit says it all, as psia does.
        return Qualified(unit)
    as_absolute, as_gauge = (
        f"`units: {{{wanted.name}: {unit.text} {w}}}`" for w in ("abs", "gauge")
    )
    ask = f"Say which in the job: {as_absolute}, or {as_gauge} with an `atmosphere`."
    if has(heading, "vacuum"):
        raise InputError(
            f"{label} is a vacuum, which may be an absolute pressure or the amount below the "
            "atmosphere.",
            f"If it is absolute, give {as_absolute}. If not, export the absolute pressure.",
        )
    is_absolute = has(heading, "absolute", "ambient")
    lines = iter(()) if is_absolute else _lines_on_gauge(raw, source, wanted, options)
    said = heading if says_gauge(heading) else next(lines, "")
    if not said:
        doubt = (
            ", and as absolute. It may be a gauge pressure, since its heading is not understood."
        )
        warning = Message(
            f"{label} was read as ", named(wanted.name, wanted.label), doubt, remedy=ask
        )
        return Qualified(unit, warning="" if is_clear or is_absolute else warning)
    if has(said, "absolute"):
        raise InputError(f"{quote(said)} leaves open whether {label} is gauge.", ask)
    by_line = f", by {quote(said)}" * (said != heading)
    if options.atmosphere is None:
        raise InputError(
            f"{label} is a gauge pressure{by_line}, and the atmosphere is not known.",
            "Add the barometric pressure beside it, such as `atmosphere: 101.3 kPa`. If it is "
            f"absolute after all, give {as_absolute}.",
        )
    return Qualified(gauge, f"{label} is a gauge pressure{by_line}." * bool(by_line))


def _lines_on_gauge(
    raw: RawTable, source: Field, wanted: Wanted, options: ReadOptions
) -> Iterator[str]:
    """Find the lines, and the columns of one word, which say that this pressure is gauge.

    A mere mention of a gauge pressure is enough, if the job gives an atmosphere that no heading
    and none of its own units calls for.
    """
    symbols = {n for n in (*wanted.names, *source.names) if len(n) < 4 and not has(n, "gauge")}
    for line in raw.lines:
        if any(states_gauge(clause, symbols) for clause in re.split(r"[;,.] ", line)):
            yield line
    for cells in (field.forms - {""} for field in raw.fields if not field.is_numeric):
        is_a_mode = all(len(c) > 2 and means(c, "gauge", "absolute", beside=()) for c in cells)
        if is_a_mode and has(modes := " or ".join(sorted(cells)), "gauge"):
            yield modes
    texts = (*options.units.values(), options.unit or "", *(field.title for field in raw.fields))
    if options.atmosphere is not None and not any(map(says_gauge, texts)):
        for line in raw.lines:
            spelt = without(with_gauge_units_spelt(line), "instrument")
            if has(spelt, "gauge") and (has(spelt, "pressure") or symbols & set(words(line))):
                yield line


def qualify_volume(
    unit: Unit, source: Field, wanted: Wanted, raw: RawTable, job_unit: str | None
) -> Qualified:
    """Tell whether a volume flow is at standard conditions, and so stands for a mass."""
    standard = known_unit(f"{unit.text} std") if unit.dimension == VOLUME_FLOW else None
    if not standard or wanted.is_standard_volume or (job_unit or "").endswith(ACTUAL):
        return Qualified(unit)
    is_read_as_volume = wanted.dimension == VOLUME_FLOW
    is_hinted = has(source.title, "perhaps standard") and not (is_read_as_volume and job_unit)
    lines = (line for line in raw.lines if has(line, "standard conditions") and has(line, "flow"))
    is_actual = has(source.title, "actual") or unit.text.lower().startswith("acf")
    is_headed = is_hinted or says_standard(source.title)
    said = source.label if is_headed else next(lines, "") * (not is_actual)
    if said and is_read_as_volume:
        raise InputError(
            f"By {quote(said)}, {wanted.name} may be a volume at standard conditions.",
            "If it is the volume at the meter, give "
            f"`units: {{{wanted.name}: {unit.text}{ACTUAL}}}`. If not, name its column as the mass "
            "flow, and state the `reference` conditions.",
        )
    note = f"{quote(source.label)} is a standard volume, by {quote(said)}." * (not is_headed)
    return Qualified(standard, note) if said else Qualified(unit)


def refuse_unused_conditions(
    units: Sequence[Unit], atmosphere: float | None, density: float | None
) -> None:
    """An atmosphere shows that someone took a pressure for gauge, which was read as absolute."""
    if atmosphere is not None and not any(unit.gauge for unit in units):
        raise InputError(
            "`atmosphere` is given, but no pressure that was read is a gauge pressure.",
            "If one is, say so in its unit, such as barg or `kPa gauge`; for a table's column, as "
            "in `units: {p1: kPa gauge}`, with `columns` if its heading is not known. Otherwise "
            "remove `atmosphere`.",
        )
    if density is not None and not any(unit.standard for unit in units):
        raise InputError(
            "`reference` is given, but no flow here is in standard volumes.",
            "If one is, give it as the mass flow, in a unit such as Nm3/h or scfm. Otherwise "
            "remove `reference`.",
        )
