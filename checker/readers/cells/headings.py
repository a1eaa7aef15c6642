"""A column's heading as a name and a unit: `dp [psi]`, `dp / psi`, `dp in psi`, `dp_psi`."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from checker.errors import InputError
from checker.readers.cells.roles import sole_role
from checker.readers.vocabulary import fold, has, without
from checker.units import Unit, parse_measured_unit

_LONGEST_HEADING = 200
_BRACKETED = [
    re.compile(pattern)
    for pattern in (
        r"(.*?)[\s/,_]*\[([^\[\]]*)\]",
        r"(.*?)[\s/,_]*\(((?:[^()]|\([^()]*\))*)\)",
        r"(.*?)\s*[{<]([^{}<>]*)[}>]",
    )
]
_REFERENCE_AFTER_UNIT = re.compile(r"(?i)(.*[\])]) ?\(?(gauge|gage|g|absolute|abs|a)\.?\)?")
_WORDS_AFTER_UNIT = re.compile(r"([^\[\]]+?) ?\[([^\[\]]+)\] ([^\[\]]+)")
_STATED = re.compile(r"(.+?)(?: / |, )(.+)")
_DIVIDED = re.compile(r"([^/]+)/(1[0eE].+)")
_BREAK = re.compile(r" in |\s*[/,:]\s*| - |[ _]|(?=[°%])")
WIDE_BRACKETS = str.maketrans("（）［］【】／", "()[][]/")


@dataclass(frozen=True)
class Heading:
    """`firm` is false where the unit might be part of the name, as in `p_in`."""

    name: str
    unit: str | None = None
    firm: bool = True


@lru_cache(maxsize=4096)
def known_unit(text: str | None) -> Unit | None:
    try:
        return None if text is None else parse_measured_unit(text)
    except InputError:
        return None


def is_same_unit(one: Unit | None, other: Unit) -> bool:
    """Whether two units differ at most in their spelling."""
    return one is not None and replace(one, text="") == replace(other, text="")


def unit_in_line(line: str, *subjects: str) -> str | None:
    """The unit that a line such as `Units: mm` states, also with one of these words before it."""
    found = re.fullmatch(r"(.*?)[\s:=]+([^\s:=]+)", line[:_LONGEST_HEADING])
    if not (found and has(found[1], "unit") and known_unit(found[2])):
        return None
    return (
        found[2]
        if fold(without(found[1], "unit")).lstrip("#") in ("", *map(fold, subjects))
        else None
    )


def unbracket(cell: str) -> str:
    """A cell from a row of units, without its brackets."""
    inner = _bracketed(cell[:_LONGEST_HEADING].translate(WIDE_BRACKETS))
    return inner.unit if inner and not inner.name and inner.unit is not None else cell


@lru_cache(maxsize=4096)
def parse_heading(title: str, unit: str | None = None) -> Heading:
    """`unit` is one that the file states elsewhere, such as in a row of units."""
    title = " ".join(title.translate(WIDE_BRACKETS).split())
    if unit is not None or len(title) > _LONGEST_HEADING:
        same = _bracketed(title[:_LONGEST_HEADING])
        return Heading(same.name if same and known_unit(same.unit) else title, unit)
    if (referenced := _REFERENCE_AFTER_UNIT.fullmatch(title)) and (
        rest := _bracketed(referenced[1])
    ):
        return Heading(rest.name, f"{rest.unit} {referenced[2]}")
    if bracketed := _bracketed(title):
        if bracketed.name and sole_role(bracketed.unit or ""):  # As in `d [mm] (nominal)`.
            rest = parse_heading(bracketed.name)
            return Heading(f"{rest.name} ({bracketed.unit})", rest.unit, rest.firm)
        return _unit_before_bracket(title, bracketed) or bracketed
    if (within := _WORDS_AFTER_UNIT.fullmatch(title)) and known_unit(within[2]):
        return Heading(f"{within[1]} {within[3]}", within[2].strip())
    stated = _STATED.fullmatch(title) or _DIVIDED.fullmatch(title)
    if stated and known_unit(stated[2]):
        return Heading(stated[1], stated[2])
    if loose := _loose(title):
        return loose
    return Heading(stated[1], stated[2], firm=False) if stated else Heading(title)


@lru_cache(maxsize=4096)
def join_headings(parts: tuple[str, ...], unit: str | None = None) -> Heading:
    """The heading that several cells make. Its unit is the lowest one that they plainly state."""
    headings = [parse_heading(part, unit) for part in parts]
    ranks = [
        (h.firm and bool(known_unit(h.unit)), bool(known_unit(h.unit)), h.unit is not None)
        for h in headings
    ]
    chosen = max(reversed(range(len(parts))), key=ranks.__getitem__)
    names = (
        heading.name if at == chosen or all(ranks[at]) else parts[at]
        for at, heading in enumerate(headings)
    )
    return replace(headings[chosen], name=" ".join(filter(None, names)))


def _bracketed(title: str) -> Heading | None:
    match = next(filter(None, (pattern.fullmatch(title) for pattern in _BRACKETED)), None)
    return Heading(match[1], match[2].strip()) if match else None


def _unit_before_bracket(title: str, bracketed: Heading) -> Heading | None:
    """In `p / bar(g)` and `mu / kg/(m*s)` the bracket is only the end of the unit."""
    loose = _loose(title) if title.endswith(")") else None
    if loose and len(loose.name) < len(bracketed.name) and " (" not in title.replace(" (g)", ""):
        return Heading(loose.name, loose.unit)
    return None


def _loose(title: str) -> Heading | None:
    for gap in _BREAK.finditer(title, 1):
        rest = title[gap.end() :]
        unit = known_unit(rest.replace("_per_", "/")) if not rest[:1].isdigit() else None
        if unit and unit.text:
            return Heading(title[: gap.start()], unit.text, firm=False)
    return None
