"""What words say of a quantity: that it is gauge or a standard volume, or has a factor."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import replace

from checker.readers.cells.fields import Field
from checker.readers.cells.headings import known_unit
from checker.readers.cells.model import ReadOptions, Wanted
from checker.readers.vocabulary import has, means, without, words
from checker.units import MASS_FLOW, PRESSURE, VOLUME_FLOW

ACTUAL = " actual"

TIMES = r"(?:(?<![a-z])x|[×*·/÷]) ?"
_FACTOR = re.compile(
    rf"(?i)(?<![\d.])(?:{TIMES})?10?(?: ?(?:\^|\*\*) ?[({{]?|e|⁻|(?=[⁰¹²³⁴⁵⁶⁷⁸⁹]))[+\-−]?"
    r"(?P<power>[\d⁰¹²³⁴⁵⁶⁷⁸⁹]+)|(?<![a-z])e(?P<bare>[+\-−]\d\d|[+\-−]?[69])\b"
    rf"|(?:(?<![\d.])|(?<=[a-z]\d)){TIMES}1(?P<zeros>0+(?:,000)*)(?P<lowered>[+\-−]\d+)?(?![\d.])"
)
_AT_A_TEMPERATURE = re.compile(r"(?i)(?:\w+|@) ?\d[\d.,]* ?(?:°|deg) ?[CF]|(?<=\] )[ns] *$")


def is_gauge(field: Field, wanted: Wanted) -> bool:
    """Whether the heading says that the wanted pressure is gauge."""
    unit = field.known_unit
    return is_pressure(wanted) and bool((unit and unit.gauge) or says_gauge(field.title))


def says_absolute(field: Field) -> bool:
    """Whether a heading says that its pressure is absolute, by a word or a unit such as psia."""
    unit = field.known_unit
    is_fixed = unit and unit.dimension == PRESSURE and not known_unit(f"{unit.text} gauge")
    return has(field.title, "absolute") or bool(
        unit and is_fixed and not (unit.gauge or unit.difference)
    )


def is_pressure(wanted: Wanted) -> bool:
    """Whether it is counted from zero, and no difference of two pressures."""
    return bool(wanted.unit and wanted.unit.dimension == PRESSURE and not wanted.unit.difference)


def states_gauge(text: str, symbols: Collection[str]) -> bool:
    """Whether a text says that pressures, or those with these symbols, are gauge, and no more."""
    own = ("p" if w in symbols else w for w in words(with_gauge_units_spelt(text)) if w != "g")
    return means(" ".join(own), "gauge", beside=["of pressures"])


def says_gauge(heading: str) -> bool:
    """By a word, or by a unit such as barg beside the one that counts."""
    has_e = re.search(r"p\d?_e\b|\] \(?e\)?$", heading)
    return bool(has_e) or has(heading, "gauge") or has(with_gauge_units_spelt(heading), "gauge")


def with_gauge_units_spelt(text: str) -> str:
    """Spell out each gauge unit, but for one in a setting such as `rated to 100 barg`."""

    def spelt(word: re.Match[str]) -> str:
        unit = known_unit(word["unit"])
        if not (unit and unit.dimension == PRESSURE):
            return word[0]
        return "" if word["number"] else "gauge pressure" * unit.gauge

    return re.sub(r"(?P<number>\d ?)?(?P<unit>[^\W\d]{2,}(?: ?\(\w\)| g\b)?)", spelt, text[:300])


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
    is_standard = says_standard(field.title) or (field.known_unit and field.known_unit.standard)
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
    if unit and unit.dimension == VOLUME_FLOW and says_standard(field.title):
        unit = known_unit(f"{unit.text} std")
    if not (unit and unit.standard):
        return field
    name = without(_AT_A_TEMPERATURE.sub("", field.heading.name), "standard")
    masses = [w.name for w in wanted if w.own and w.dimension == unit.dimension]
    is_the_flow = len(masses) == 1 and any(w.is_called(name) for w in volumes)
    others = (*field.other_names, name, *masses * is_the_flow)
    parts = tuple(_AT_A_TEMPERATURE.sub("", part) for part in field.parts)
    return replace(field, unit=unit.text, other_names=others, parts=parts)


def says_standard(heading: str) -> bool:
    return has(heading, "standard", "standard conditions") or bool(
        _AT_A_TEMPERATURE.search(heading)
    )


def exponent_in(text: str) -> int:
    """The size of the power of ten that a text gives as a factor, or 0 if it gives none.

    >>> [exponent_in(text) for text in ("Re x 10^-6", "in thousands", "divided by 100", "100 kPa")]
    [6, 3, 2, 0]
    """
    if found := _FACTOR.search(text):
        written = (found["power"] or found["bare"] or found["lowered"] or "").lstrip("+-−")
        return int(unicodedata.normalize("NFKC", written)[:2] or found["zeros"].count("0"))
    before = r"(?<![\w.,])" if has(text, "multiply") else rf"(?<![\d.]){TIMES}"
    if ten := re.search(rf"{before}(10+|0[.,]0*1)(?![.,]?\d)", text):
        return ten[1].count("0")
    return 3 * has(text, "thousand") or 6 * has(text, "million")
