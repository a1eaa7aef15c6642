"""A wide table, with columns such as `dp A` and `dp B`, which is read as a long one.

The spec marks the text column, such as the tap set, whose values may stand in the headings.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from checker.errors import InputError, Location, listing, quote
from checker.readers.cells.fields import Field, OnDemand
from checker.readers.cells.model import Column, Floats, ReadOptions, Wanted
from checker.readers.picking.headings.claims import Claim, Likeness, Sense, exact_names, fits, weigh
from checker.readers.picking.match.names import either, match
from checker.readers.vocabulary import fold
from checker.units import DIMENSIONLESS

ANY = "*"

_GAP = r"[\s_,\-#(]"
_USUAL_LABEL = r"[A-HNSWa-d]|\d{1,2}|I{1,3}|IV"
_ANY_LABEL = rf"{_USUAL_LABEL}|[A-Z]"


@dataclass(frozen=True)
class Member:
    """One set's column. It `is_sure` if it names the key, as `C tap 1` does, or was chosen."""

    claim: Claim
    label: str
    is_sure: bool

    @property
    def field(self) -> Field:
        return self.claim.field

    @property
    def pattern(self) -> str:
        """What a job's `columns` would call it and its like."""
        return ANY.join(self.field.heading.name.rsplit(self.label, 1))


Sets = dict[str, dict[str, Member]]
"""For each value of the key, the columns that are its own, by wanted name."""


def find_sets(fields: Sequence[Field], wanted: Sequence[Wanted], options: ReadOptions) -> Sets:
    """Find the sets of a wide table. A long one has none."""
    key = next((w for w in wanted if w.in_headings and w.name not in options.columns), None)
    if key is None:
        return {}
    single = {name: text for name, text in options.columns.items() if ANY not in str(text)}
    matching, exact = match(fields, wanted, replace(options, columns=single)), exact_names(wanted)
    plain, groups = matching.understood, dict[Wanted, list[Member]]()
    free = [f for f in fields if _may_be_a_member(f, exact)]
    for one in (one for one in wanted if one.unit and one.name not in single):
        own = [f for f in free if f not in plain.values() or f is plain.get(one.name)]
        if key.name not in matching.fields and (members := _members(own, one, key, plain, options)):
            groups[one] = members
    if not any(_differs_by_set(one, members) for one, members in groups.items()):
        return {}
    sets: Sets = {}
    for one, members in groups.items():
        rival = None if one.name in options.columns else plain.get(one.name)
        _check(one, members, next(iter(groups.values())), rival, key)
        for member in members:
            sets.setdefault(member.label, {})[one.name] = member
    return {label: sets[label] for label in sorted(sets, key=lambda label: label.rjust(3))}


def join(parts: Sequence[Column]) -> Column:
    """Put the sets' columns end to end."""
    if len(parts) == 1:
        return parts[0]
    size = len(parts[0].values)

    def steps() -> Floats:
        return np.concatenate([part.steps() for part in parts if part.steps])

    has_u = [part.u is not None for part in parts]
    if any(has_u) and not all(has_u):
        raise InputError(
            f"{quote(parts[has_u.index(False)].heading)} has no column of uncertainties, but "
            f"{quote(parts[has_u.index(True)].heading)} has.",
            "Give one for each, or state `U` in the job.",
        )
    return Column(
        ", ".join(dict.fromkeys(part.heading for part in parts)),
        ", ".join(dict.fromkeys(part.unit for part in parts)),
        np.asarray(np.concatenate([part.values for part in parts])),
        OnDemand(range(size * len(parts)), lambda row: parts[row // size].places[row % size]),
        np.concatenate([part.u for part in parts if part.u is not None]) if all(has_u) else None,
        steps if all(part.steps for part in parts) else None,
        {n * size + row: sign for n, p in enumerate(parts) for row, sign in p.relations.items()},
    )


def with_own_cells(field: Field) -> Field:
    """A line holds several rows of the long table, so a place needs its column too."""

    def locate(row: int) -> Location:
        place = field.places[row]
        return place if place.cell or place.column else replace(place, column=field.number)

    return replace(field, places=OnDemand(range(len(field.cells)), locate))


def _may_be_a_member(field: Field, exact: frozenset[str]) -> bool:
    is_a_name = field.heading.name in exact and not _has_label_for_unit(field)
    return bool(field.number) and field.title not in exact and not is_a_name


def _members(
    fields: list[Field], wanted: Wanted, key: Wanted, plain: Collection[str], options: ReadOptions
) -> list[Member]:
    if pattern := options.columns.get(wanted.name):
        return _by_pattern(fields, wanted, key, pattern)
    found = [member for field in fields if (member := next(_by_name(field, wanted, key), None))]
    is_wide = _are_usual(found) or (len(found) > 1 and wanted.name not in plain)
    return found if is_wide and not options.infers_no_column else []


def _by_pattern(fields: Sequence[Field], wanted: Wanted, key: Wanted, pattern: str) -> list[Member]:
    before, _, after = map(re.escape, pattern.partition(ANY))
    members = []
    for field in fields:
        matches = (re.fullmatch(f"{before}(.+){after}", name) for name in _spellings(field))
        if found := next(filter(None, matches), None):
            claim = Claim(wanted, _as_whole_name(field, found[0]), Likeness.NAME, found[0])
            members.append(Member(claim, found[1].strip(), True))
    if not members:
        raise InputError(
            f"No heading matches the pattern {quote(pattern)}.",
            f"Write the heading as the file has it, with {ANY} in place of the {key.name}.",
        )
    return members


def _by_name(field: Field, wanted: Wanted, key: Wanted) -> Iterator[Member]:
    has_other_unit = field.known_unit and not fits(field, wanted)
    if has_other_unit and field.heading.firm and not _has_label_for_unit(field):
        return
    for form, is_sure in _forms(wanted.names, key.names).items():
        for found in filter(None, map(form.fullmatch, _spellings(field))):
            claim = weigh(_as_whole_name(field, found[0]), wanted, Likeness.NAME, found[0])
            if claim.sense is not Sense.OTHER:
                yield Member(claim, found["label"], is_sure)


@lru_cache(maxsize=1024)
def _forms(names: tuple[str, ...], keys: tuple[str, ...]) -> dict[re.Pattern[str], bool]:
    """The forms `dp tap 1`, `Tap 1 dp` and `dp 1`, each with whether it is sure to mean a set."""
    # A capital tells d from D, and nothing in a word.
    each = (re.escape(n) if len(n) < 2 or "_" in n else f"(?i:{re.escape(n)})" for n in names)
    name = f"(?:{'|'.join(each)})"
    key = "|".join("[ _]?".join(map(re.escape, re.split("[ _]", one))) for one in keys)
    keyed = rf"(?i:{key}){_GAP}*(?P<label>[^\W_]{{1,3}})"
    bare = rf"(?:{_GAP}+|(?<=[a-z])(?=[A-H\d])|(?=\d))(?P<label>{_ANY_LABEL})"
    forms = {rf"{name}{_GAP}+{keyed}\)?": True, rf"{keyed}[\s_:,\-]+{name}": True}
    return {re.compile(form): sure for form, sure in (forms | {rf"{name}{bare}\)?": False}).items()}


def _spellings(field: Field) -> list[str]:
    """The heading less its unit, then less its upper cells too, and last as it is written."""
    lower = [" ".join(field.names[top:]) for top in range(1, len(field.names))]
    return [field.heading.name, *lower, " ".join(field.parts)]


def _are_usual(members: Sequence[Member]) -> bool:
    """Letters from A, compass points or numbers. `dp H` and `dp L` may be two ranges."""
    usual = [member for member in members if re.fullmatch(_USUAL_LABEL, member.label)]
    return len(usual) > 1 or any(member.is_sure for member in members)


def _has_label_for_unit(field: Field) -> bool:
    """In `C C` and `C (tap 1)` the end is a set, although it stands where a unit would."""
    end = field.heading.unit or ""
    return field.unit is None and bool(re.fullmatch(rf"(?:\w+ )*(?:{_ANY_LABEL})", end))


def _as_whole_name(field: Field, spelling: str) -> Field:
    """In `C (A)` the bracket is no unit."""
    return field if field.heading.name.endswith(spelling) else replace(field, unit=field.unit or "")


def _differs_by_set(wanted: Wanted, members: Sequence[Member]) -> bool:
    """A difference or a coefficient does. `Temp 1` and `Temp 2` are two thermometers."""
    is_apt = wanted.dimension == DIMENSIONLESS or bool(wanted.unit and wanted.unit.difference)
    return is_apt or all(member.is_sure for member in members)


def _check(
    wanted: Wanted, members: list[Member], first: list[Member], plain: Field | None, key: Wanted
) -> None:
    """Refuse columns that do not plainly make one for each set, as the `first` name's do."""
    fields, labels = [m.field for m in members], [m.label for m in members]
    remedy = (
        f"To read a column for each {key.name}, give "
        f'`columns: {{{wanted.name}: "{members[0].pattern}"}}`. '
        f"To read one alone, give its number in place of N: `columns: {{{wanted.name}: N}}`."
    )
    if plain and plain.number not in {f.number for f in fields}:
        raise InputError(f"{wanted.name} could be {either([plain, *fields])}.", remedy)
    may_be_sensors = not _differs_by_set(wanted, members) and any(map(str.isdigit, labels))
    if may_be_sensors or not _are_usual(members):
        cause = f"These may or may not be one for each {key.name}: {either(fields, '; ')}."
        raise InputError(cause, remedy)
    if len(set(map(fold, labels))) < len(labels) or set(labels) != {m.label for m in first}:
        named = listing(dict.fromkeys(quote(m.field.label) for m in (*first, *members)))
        raise InputError(
            f"{named} do not make one column of each kind for each {key.name}.",
            "Head them alike, or leave out those that do not belong with `ignore`.",
        )
