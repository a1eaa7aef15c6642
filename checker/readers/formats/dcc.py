"""Digital Calibration Certificates: each list of quantities is a table, in D-SI units."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from checker.errors import Location, Problem, quote
from checker.readers.cells.fields import Document, Field, RawTable, mixed_units, unique_names
from checker.readers.cells.headings import known_unit
from checker.readers.cells.kinds import Exact
from checker.readers.cells.model import Floats
from checker.readers.cells.numbers import read_numbers, to_number
from checker.readers.cells.xml import Node
from checker.units import DIMENSIONLESS

_PREFIXES = {"quecto": -30, "ronto": -27, "yocto": -24, "zepto": -21, "atto": -18, "femto": -15}
_PREFIXES |= {"pico": -12, "nano": -9, "micro": -6, "milli": -3, "centi": -2, "deci": -1, "deca": 1}
_PREFIXES |= {"hecto": 2, "kilo": 3, "mega": 6, "giga": 9, "tera": 12, "peta": 15, "exa": 18}
_PREFIXES |= {"zetta": 21, "yotta": 24, "ronna": 27, "quetta": 30}
_LETTERS = {-9: "n", -6: "u", -3: "m", -2: "c", -1: "d", 2: "h", 3: "k", 6: "M", 9: "G"}
# Any prefix may stand on any unit. Other pairs than these are written with a power of ten.
_USUAL = {"nm", "um", "mm", "cm", "dm", "km", "mg", "kg", "ms", "mK", "mL", "kmol", "mbar", "mrad"}
_USUAL |= {"uPa", "mPa", "hPa", "kPa", "MPa", "GPa", "kN", "kJ"}
_SYMBOLS = {"metre": "m", "gram": "g", "second": "s", "kelvin": "K", "mole": "mol", "one": "1"}
_SYMBOLS |= {"pascal": "Pa", "newton": "N", "joule": "J", "watt": "W", "hertz": "Hz", "litre": "L"}
_SYMBOLS |= {"degreecelsius": "degC", "hour": "h", "arcminute": "arcmin", "arcsecond": "arcsec"}
_SYMBOLS |= {"kilogram": "kg", "minute": "min", "percent": "%", "degree": "deg", "radian": "rad"}
_FACTOR = re.compile(
    rf"(\\per)?(?:\\({'|'.join(_PREFIXES)})(?=\\))?\\([a-z]+)(?:\\tothe\{{\+?(-?\d(?:\.5)?)\}})?"
)
_VALUES = ("realListXMLList", "real", "realList", "constant")
_EXPANDED = ("uncertainty", "valueExpandedMU")
_STANDARD = ("standardUnc", "valueStandardMU")


@dataclass(frozen=True)
class _Values:
    cells: list[str]
    places: list[Location]
    units: set[str]
    u: Floats


def read_dcc(root: Node) -> Document:
    raw_tables = [
        raw
        for holder in root.descendants("result", "influenceCondition")
        for data in holder.all("data")
        for raw in _raw_tables(data, _names(holder)[0])
    ]
    names = unique_names([raw.name for raw in raw_tables])
    return Document(
        [replace(f, name=n) for f, n in zip(raw_tables, names, strict=True)], named=True
    )


def unit_text(d_si: str) -> str:
    r"""`\kilo\pascal` as `kPa`, and `\metre\tothe{3}\hour\tothe{-1}` as `m^3*h^-1`."""
    d_si = d_si.strip()
    if _FACTOR.sub("", d_si.lower()):
        return d_si.removeprefix("|")  # D-SI sets a bar before a unit from outside the SI.
    factors, sign, tens = [], 1, 0.0
    for per, prefix, name, written in _FACTOR.findall(d_si.lower()):
        sign = -1 if per else sign
        symbol, power, exponent = (
            _SYMBOLS.get(name, name),
            sign * float(written or 1),
            _PREFIXES.get(prefix, 0),
        )
        if (prefixed := _LETTERS.get(exponent, "?") + symbol) in _USUAL:
            symbol, exponent = prefixed, 0
        tens += exponent * power
        factors.append(symbol if power == 1 else f"{symbol}^{power:g}")
    return f"10^{tens:g} " * bool(tens) + "*".join(factors)


def _raw_tables(holder: Node, name: str) -> Iterator[RawTable]:
    if quantities := [q for q in holder.all("quantity") if _value_node(q)]:
        yield RawTable([_field([quantity]) for quantity in quantities], name)
    lists = holder.all("list")
    runs = [[q for q in one.all("quantity") if _value_node(q)] for one in lists]
    # `Point 1` and `Point 2` are runs; `As found` and `As left` are tables of their own.
    titles = {re.sub(r"[\d.,]+", "", _names(one)[0]) for one in lists if one.find("name")}
    if len(runs) > 1 and len(titles) < 2 and _are_runs(runs):
        yield RawTable([_field(column) for column in zip(*runs, strict=True)], name)
    else:
        for one in lists:
            yield from _raw_tables(one, _names(one)[0] if one.find("name") else name)


def _are_runs(lists: list[list[Node]]) -> bool:
    """Whether each list is one run: the same quantities, with one value each."""
    names = {tuple(_names(quantity) for quantity in run) for run in lists}
    is_single = all(len(_values([quantity]).cells) == 1 for run in lists for quantity in run)
    return len(names) == 1 and bool(lists[0]) and is_single


def _names(node: Node) -> tuple[str, ...]:
    """The English name first, then the other languages, the labels and the reference types."""
    contents = [content for name in node.all("name") for content in name.all("content")]
    contents.sort(key=lambda content: content.attributes.get("lang") != "en")
    values = _value_node(node)
    names = [
        *(" ".join(content.text.split()) for content in contents),
        values.text_of("label") if values else "",
        *node.attributes.get("refType", "").split(),
        node.attributes.get("id", ""),
    ]
    return tuple(filter(None, names)) or (f"{node.tag} at line {node.line}",)


def _value_node(quantity: Node) -> Node | None:
    """Of a hybrid's alternatives, the first is the one in SI units."""
    return next(iter((quantity.find("hybrid") or quantity).all(*_VALUES)), None)


def _words(node: Node, *tags: str) -> list[str]:
    found = node.descendants(*tags, *(f"{tag}XMLList" for tag in tags))
    return [word for child in found for word in child.text.split()]


def _values(quantities: Sequence[Node]) -> _Values:
    cells, places, units, u = list[str](), list[Location](), set[str](), list[Floats]()
    for quantity in quantities:
        node = _value_node(quantity) or quantity
        # What a value states of itself comes before what its list states for all.
        reals = node.all("real") or [node]
        common = replace(node, children=[child for child in node.children if child.tag != "real"])
        absolute, start = [], len(cells)
        for real in reals:
            for value in real.descendants("value", "valueXMLList"):
                cells += map(Exact, value.text.split())
                places += [value.place] * (len(cells) - len(places))
            units |= set(map(unit_text, _words(real, "unit") or _words(common, "unit", "listUnit")))
            own = real if _words(real, *_EXPANDED, *_STANDARD) else common
            absolute.append(_standard_uncertainty(own, len(_words(real, "value"))))
        stated = np.concatenate(absolute)
        u.append(np.where(np.isnan(stated), _from_relative(quantity, cells[start:]), stated))
    return _Values(cells, places, units, np.concatenate(u))


def _from_relative(quantity: Node, cells: list[str]) -> Floats:
    """A relative uncertainty is an expanded one, with k = 2 unless the quantity states another."""
    node = quantity.find("relativeUncertainty") or replace(quantity, children=[])
    shares = read_numbers([Exact(word) for word in _words(node, "value")], ".", None).values
    units = {known_unit(unit_text(word)) for word in _words(node, "unit")}
    unit = units.pop() if len(units) == 1 else None
    if not unit or unit.dimension != DIMENSIONLESS or len(shares) not in (1, len(cells)):
        return np.full(len(cells), np.nan)
    k = to_number(next(iter(_words(quantity, "coverageFactor")), "2"), ".") or np.nan
    return shares * unit.scale * np.abs(read_numbers(cells, ".", None).values) / k


def _standard_uncertainty(node: Node, count: int) -> Floats:
    """NaN where the certificate gives none. A single entry holds for every value."""

    def numbers(*tags: str) -> Floats:
        values = read_numbers([Exact(word) for word in _words(node, *tags)], ".", None).values
        return values * np.ones(count) if len(values) in (1, count) else np.full(count, np.nan)

    if _words(node, *_STANDARD) or node.tag == "constant":
        return numbers(*_STANDARD, "uncertainty")
    k = numbers("coverageFactor")
    return numbers(*_EXPANDED) / np.where(k >= 1, k, np.nan)


def _field(quantities: Sequence[Node]) -> Field:
    title, *others = _names(quantities[0])
    values = _values(quantities)
    is_stated = any(
        q.find("relativeUncertainty") or _words(_value_node(q) or q, *_EXPANDED, *_STANDARD)
        for q in quantities
    )
    problem = None
    if len(values.units) > 1:
        problem = mixed_units(title, quantities[0].place)
    elif is_stated and not (values.u >= 0).all():
        cause = f"The uncertainties of {quote(title)} are damaged, or do not match its values."
        problem = Problem(cause, "Ask for the certificate again.", quantities[0].place)
    return Field(
        title,
        values.cells,
        values.places,
        unit=min(values.units, default=""),
        other_names=tuple(others),
        u=values.u if is_stated else None,
        problem=problem,
    )
