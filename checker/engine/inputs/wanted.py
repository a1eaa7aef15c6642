"""Works out which of a spec's names an input's file may give, and under which headings."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from functools import lru_cache

from checker.readers.cells.model import Wanted
from checker.spec.model import Input, Named, Quantity, Spec


def wanted_from(spec: Spec, name: str, given: Collection[str] = ()) -> list[Wanted]:
    """What the file of this input may give. A table may also give any single value.

    What the job has `given` itself is not sought by a fallback alias.
    """
    return list(_wanted_from(spec, name, frozenset(given)))


@lru_cache(maxsize=16)  # A check and a form each ask several times.
def _wanted_from(spec: Spec, name: str, given: frozenset[str]) -> list[Wanted]:
    values = {own: e for own, e in spec.named.items() if e.type not in ("points", "trace")}
    if name not in spec.tables:
        return [as_wanted(values[name])] if name in values else []
    headings, twins = spec.tables[name].headings, twins_in(spec, name)
    at_home = (values[own] for own in headings if own in given)
    needless = {alias for entry in at_home for alias in entry.fallback_aliases}
    inherited = {own: _inherited(values[plain], values[own]) for plain, own in twins.items()}
    # A property such as the molar mass is sought too, in a table of readings and in its twin.
    properties = {
        twins.get(own, own): entry.fallback_aliases
        for own, entry in values.items()
        if isinstance(entry, Quantity) and entry.measure and entry.fallback_aliases
    }
    return [
        replace(
            as_wanted(entry, own=own in headings),
            aliases=tuple(dict.fromkeys((*spec.aliases_in(name, own), *inherited.get(own, ())))),
            fallback_aliases=tuple(
                a for a in properties.get(own, entry.fallback_aliases) if a not in needless
            ),
            is_sought=(own in headings or own in properties) and own not in given,
        )
        for own, entry in values.items()
        if own not in twins and (not isinstance(entry, Input) or entry.table in (None, name))
    ]


def _inherited(plain: Named, twin: Named) -> tuple[str, ...]:
    """The headings that a name's `twin` in this table takes over from the `plain` name.

    A twin that is a result takes only the name of the other's column, and not its aliases.
    """
    is_result = isinstance(twin, Quantity) and isinstance(plain, Input) and plain.table
    return (plain.name,) if is_result else (plain.name, *plain.aliases)


def twins_in(spec: Spec, table: str) -> dict[str, str]:
    """Map each name to the one that it means in this table: `humidity` to `humidity_service`.

    A name has such a twin if the spec defines it again with the table's name as a suffix, and
    either a job may state that one or the name depends on the readings. So `d` has none: the
    throat is the same in every table, although the spec works out a `d_service` from it.
    """
    suffixed = {name: f"{name}_{table}" for name in spec.named if f"{name}_{table}" in spec.named}
    readings = {name for name, twin in suffixed.items() if twin in spec.tables[table].headings}
    if not readings:
        return {}
    return {
        name: twin
        for name, twin in suffixed.items()
        if _may_be_stated(spec.named[twin]) or readings & {name, *spec.reach.get(name, ())}
    }


def _may_be_stated(entry: Named) -> bool:
    """Whether the spec expects a job to give this value, and does not only work it out."""
    return not isinstance(entry, Quantity) or bool(entry.prefer_declared or entry.agreement)


def as_wanted(entry: Named, *, own: bool = True) -> Wanted:
    """Describe one of the spec's names as a reader looks for it."""
    in_headings = isinstance(entry, Input) and entry.in_headings
    return Wanted(entry.name, entry.unit, entry.aliases, own, in_headings, label=entry.label)
