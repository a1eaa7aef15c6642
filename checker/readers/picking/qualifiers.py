"""Step 4, continued: whether a pressure is gauge or absolute, and a volume standard or actual.

The unit says it, or else the heading, or else a line near the table. A job's unit that says it
overrules them all: `kPa abs`, `kPa gauge`, `m^3/h std` or `m^3/h actual`.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace

from checker.errors import InputError, Message, named, quote
from checker.readers.cells.fields import Field, RawTable
from checker.readers.cells.headings import known_unit
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.vocabulary import (
    has,
    means,
    without,
    words,
)
from checker.units import MASS_FLOW, PRESSURE, VOLUME_FLOW, Unit

ACTUAL = " actual"

_AT_A_TEMPERATURE = re.compile(r"(?i)(?:\w+|@) ?\d[\d.,]* ?(?:°|deg) ?[CF]|(?<=\] )[ns] *$")


@dataclass(frozen=True)
class Qualified:
    """A unit as all the words of the file have it, with a note or a warning on how that came."""

    unit: Unit
    note: str = ""
    warning: str = ""


def is_gauge(field: Field, wanted: Wanted) -> bool:
    """Whether the heading says that the wanted pressure is gauge."""
    unit = field.known_unit
    return is_pressure(wanted) and bool((unit and unit.gauge) or _says_gauge(field.title))


def is_pressure(wanted: Wanted) -> bool:
    """Whether it is counted from zero, and no difference of two pressures."""
    return bool(wanted.unit and wanted.unit.dimension == PRESSURE and not wanted.unit.difference)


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
    said = heading if _says_gauge(heading) else next(lines, "")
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


def states_gauge(text: str, symbols: Collection[str]) -> bool:
    """Whether a text says that pressures, or those with these symbols, are gauge, and no more."""
    own = ("p" if w in symbols else w for w in words(_with_gauge_units_spelt(text)) if w != "g")
    return means(" ".join(own), "gauge", beside=["of pressures"])


def _says_gauge(heading: str) -> bool:
    """By a word, or by a unit such as barg beside the one that counts."""
    has_e = re.search(r"p\d?_e\b|\] \(?e\)?$", heading)
    return bool(has_e) or has(heading, "gauge") or has(_with_gauge_units_spelt(heading), "gauge")


def _with_gauge_units_spelt(text: str) -> str:
    """Spell out each gauge unit, but for one in a setting such as `rated to 100 barg`."""

    def spelt(word: re.Match[str]) -> str:
        unit = known_unit(word["unit"])
        if not (unit and unit.dimension == PRESSURE):
            return word[0]
        return "" if word["number"] else "gauge pressure" * unit.gauge

    return re.sub(r"(?P<number>\d ?)?(?P<unit>[^\W\d]{2,}(?: ?\(\w\)| g\b)?)", spelt, text[:300])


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
    if options.atmosphere is not None and not any(map(_says_gauge, texts)):
        for line in raw.lines:
            spelt = without(_with_gauge_units_spelt(line), "instrument")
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
    is_headed = is_hinted or _says_standard(source.title)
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


def with_standard_flows(
    fields: Sequence[Field], wanted: Sequence[Wanted], options: ReadOptions
) -> list[Field]:
    """A standard volume answers to the mass flow's name, even if it is headed as a volume flow."""
    if any(w.is_standard_volume for w in wanted):
        return [_as_volume_flow(field, wanted) for field in fields]
    volumes = [w for w in wanted if w.own and w.dimension == VOLUME_FLOW]
    is_actual = any(text.endswith(ACTUAL) for text in options.units.values())
    if is_actual or any(options.columns.get(w.name) for w in volumes):
        return list(fields)
    return [_as_mass_flow(field, volumes, wanted) for field in fields]


def is_actual_volume(field: Field) -> bool:
    """Whether the heading says that a volume is at the conditions at which it flows."""
    is_standard = _says_standard(field.title) or (field.known_unit and field.known_unit.standard)
    return has(field.title, "flowing conditions") and not is_standard


def _as_volume_flow(field: Field, wanted: Sequence[Wanted]) -> Field:
    """Where a spec has a standard volume of its own, a flow answers to the kind that it is."""
    is_standard = bool(field.known_unit and field.known_unit.standard)
    name = without(field.heading.name, "flowing conditions")
    is_a_flow = any(w.is_called(name) for w in wanted if w.dimension in (VOLUME_FLOW, MASS_FLOW))
    if not (
        is_a_flow and (is_standard or (field.dimension == VOLUME_FLOW and is_actual_volume(field)))
    ):
        return field
    own = [
        w.name for w in wanted if w.dimension == VOLUME_FLOW and w.is_standard_volume == is_standard
    ]
    return replace(field, other_names=(*field.other_names, *own[:1]))


def _as_mass_flow(field: Field, volumes: Sequence[Wanted], wanted: Sequence[Wanted]) -> Field:
    unit = field.known_unit
    if unit and unit.dimension == VOLUME_FLOW and _says_standard(field.title):
        unit = known_unit(f"{unit.text} std")
    if not (unit and unit.standard):
        return field
    name = without(_AT_A_TEMPERATURE.sub("", field.heading.name), "standard")
    masses = [w.name for w in wanted if w.own and w.dimension == unit.dimension]
    is_the_flow = len(masses) == 1 and any(w.is_called(name) for w in volumes)
    others = (*field.other_names, name, *masses * is_the_flow)
    parts = tuple(_AT_A_TEMPERATURE.sub("", part) for part in field.parts)
    return replace(field, unit=unit.text, other_names=others, parts=parts)


def _says_standard(heading: str) -> bool:
    return has(heading, "standard", "standard conditions") or bool(
        _AT_A_TEMPERATURE.search(heading)
    )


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
