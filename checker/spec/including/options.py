"""An include's options: `as`, `label`, `rename`, `with` and `without`."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from checker.errors import InputError, quote, suggest
from checker.spec.document import place_of
from checker.spec.including.contents import CRITERIA, VALUES, Contents, Key
from checker.spec.model import (
    Alteration,
    Case,
    Constraint,
    Entry,
    Input,
    Named,
    Quantity,
    TableInput,
    Withdrawal,
)
from checker.spec.signature import PROFILE_VARIABLE


def included_as(contents: Contents, options: Mapping[str, Any]) -> Contents:
    """The library under the names that an include asks for, less what it does not take."""
    _check(contents, options)
    suffix, shared = str(options.get("as", "")), options.get("with", {})
    chosen = {**options.get("rename", {}), **shared}
    quantities = [entry for entry in contents.entries.values() if isinstance(entry, Quantity)]
    if any(quantity.measure and quantity.measure.profiles for quantity in quantities):
        chosen.setdefault(PROFILE_VARIABLE, PROFILE_VARIABLE)

    def new_name(space: str, name: str) -> str:
        if name in chosen and (space == VALUES or Key(VALUES, name) not in contents.entries):
            return str(chosen[name])
        if not suffix:
            return name
        return f"{name}_{suffix}" if space == VALUES else f"{suffix}-{name}"

    taken = {
        key: entry
        for key, entry in contents.entries.items()
        if key.name not in options.get("without", ())
        and not (key.name in shared and (key.space == VALUES or _is_range(entry)))
    }
    for key, times in Counter(Key(key.space, new_name(*key)) for key in taken).items():
        if times > 1:
            raise InputError(
                f"`rename` gives two entries the name {key.name}.", "Give one of them another name."
            )
    if suffix:
        tables = (entry for entry in taken.values() if isinstance(entry, TableInput))
        in_tables = {name for table in tables for name in table.declares}
        words = str(options.get("label", f"({suffix})"))
        taken = {key: _described(entry, suffix, words, in_tables) for key, entry in taken.items()}
        contents = replace(contents, replaced=(), certificates={}, results=None)
    # Whatever stands for an equation that is not taken is no longer the library's own.
    lost = (q for q in quantities if Key(VALUES, q.name) not in taken and not q.placeholder)
    altered = (Alteration(quantity.name, contents.specs, has_source=False) for quantity in lost)
    names = {key: name for key in contents.entries if (name := new_name(*key)) != key.name}
    return replace(
        contents,
        entries=taken,
        written={key: new_name(key.space, name) for key, name in contents.written.items()},
        means={Key(k.space, new_name(*k)): name for k, name in contents.means.items()},
        altered=(*contents.altered, *altered),
    ).renamed(names)


def left_out(contents: Contents, options: Mapping[str, Any], by: str) -> Iterator[Withdrawal]:
    """The checks on a job's data that an include does `without`, for reports to list."""
    for key, entry in contents.entries.items():
        is_check = isinstance(entry, Constraint) and not entry.is_range
        if is_check and key.name in options.get("without", ()):
            yield Withdrawal(replace(entry), by, f"It is left out of the use “{options['as']}”.")


def _check(contents: Contents, options: Mapping[str, Any]) -> None:
    known = [key.name for key in contents.entries if key not in contents.written]
    for name in (n for key in ("rename", "with", "without") for n in options.get(key, ())):
        if name not in known:
            cause = f"The included spec has no name {quote(name)}."
            raise InputError(cause, suggest(name, known), place_of(name))
    for name in (n for n in options.get("with", ()) if Key(VALUES, n) not in contents.entries):
        cause = f"`with` shares inputs and quantities, and {name} is neither."
        raise InputError(cause, "To give it another name, use `rename`.", place_of(name))
    if "as" in options and contents.shapes:
        raise InputError(
            "A spec with a shape cannot be included under a name, since a part has one shape.",
            "Remove `as`.",
        )
    dropped = options.get("without", ())
    if dropped and "as" not in options:
        raise InputError("`without` needs `as`.", "Add `as`, or use `withdraws`.")
    for name in (name for name in dropped if Key(CRITERIA, name) in contents.entries):
        raise InputError(
            f"`without` cannot leave out the criterion {name}.",
            "Put it under `withdraws`, so that reports list it.",
            place_of(name),
        )


def _is_range(entry: Entry) -> bool:
    return isinstance(entry, Constraint) and entry.is_range


def _described(entry: Entry, suffix: str, words: str, in_tables: set[str]) -> Entry:
    """An entry whose label and symbol tell it from its twin in another use of the library."""
    if _is_range(entry):
        return entry
    if not isinstance(entry, Named):
        is_apposed = isinstance(entry, TableInput) or words.startswith("(")
        return replace(entry, label=f"{entry.label}{' ' if is_apposed else ', '}{words}")
    if isinstance(entry, Quantity):
        entry = replace(entry, cases=tuple(_assuming(case, words) for case in entry.cases))
    # In its own table a value keeps its headings. Anywhere else they would be its twin's too.
    has_table = entry.name in in_tables or (isinstance(entry, Input) and entry.table)
    return replace(
        entry,
        label=f"{entry.label} {words}",
        symbol=entry.symbol and f"{entry.symbol}{',' if '_' in entry.symbol else '_'}{suffix}",
        aliases=tuple(dict.fromkeys((entry.name, *entry.aliases))) if has_table else (),
        fallback_aliases=entry.fallback_aliases if has_table else (),
    )


def _assuming(case: Case, words: str) -> Case:
    """The case, with its assumption saying which use of the library it concerns."""
    if not case.assumes:
        return case
    return replace(case, assumes=f"{case.assumes.removesuffix('.')} {words}.")
