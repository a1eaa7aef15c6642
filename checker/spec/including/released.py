"""What the built-in specs held in earlier releases, which users' specs may still rely on."""

from __future__ import annotations

import json
from collections.abc import Collection, Iterable
from functools import cache
from typing import Any

from checker.files import bundled
from checker.spec.including.contents import CONSTRAINTS, Key


@cache
def releases() -> dict[str, dict[str, Any]]:
    """By release and then by id: what the spec included, and its own names in each namespace.

    These are the releases in which replacing needed no word.
    """
    return dict(json.loads((bundled("specs") / "released-names.json").read_bytes()))


@cache
def names_in_release(release: str, spec_id: str) -> frozenset[Key]:
    return frozenset().union(*(_own_names(release, i) for i in _with_includes(release, [spec_id])))


@cache
def _own_names(release: str, spec_id: str) -> frozenset[Key]:
    own = releases()[release].get(spec_id, {})
    return frozenset(
        Key(space, n) for space in own.keys() - {"include"} for n in own[space].split()
    )


def _with_includes(release: str, spec_ids: Iterable[str]) -> list[str]:
    """These specs, and all that they rested on in that release."""
    found = list(spec_ids)
    for spec_id in found:
        includes = releases()[release].get(spec_id, {}).get("include", "").split()
        found += [other for other in includes if other not in found]
    return found


def was_replaced(key: Key, library: str, spec_ids: Collection[str]) -> bool:
    """Whether these specs were released with an entry of their own in place of the library's."""
    return any(
        key in _own_names(release, spec_id) and library in _with_includes(release, [spec_id])[1:]
        for release in releases()
        for spec_id in _with_includes(release, spec_ids)
    )


@cache
def _later_includes() -> dict[str, str]:
    """By id, the includes that a spec had in 0.3.0.dev0 but in none of those releases."""
    return dict(json.loads((bundled("specs") / "later-includes.json").read_bytes()))


def once_included(spec_id: str) -> list[str]:
    """Every library that a built-in spec rested on in an earlier release, the nearest first."""
    found = [spec_id]
    for own in found:
        includes = [specs.get(own, {}).get("include", "") for specs in releases().values()]
        for libraries in (*includes, _later_includes().get(own, "")):
            found += [i for i in libraries.split() if i not in found]
    return found[1:]


def once_checked_by(name: str, spec_ids: Iterable[str]) -> str | None:
    """The first of these specs, if any, that was released with a constraint of this name."""
    return next((i for i in sorted(spec_ids) if was_released(Key(CONSTRAINTS, name), [i])), None)


def was_released(key: Key, spec_ids: Iterable[str]) -> bool:
    """Whether any of these specs had the name in any of those releases."""
    return any(key in names_in_release(release, i) for i in spec_ids for release in releases())


def was_in_first_release(key: Key, spec_ids: Iterable[str]) -> bool:
    """Whether any of these specs had the name in release 0.1."""
    first = next(iter(releases()))
    return any(key in names_in_release(first, i) for i in spec_ids)


def was_always_there(key: Key, spec_ids: Iterable[str]) -> bool:
    """Whether any of these specs has had the name since it was first released."""
    firsts = {i: next((r for r, specs in releases().items() if i in specs), None) for i in spec_ids}
    return any(release and key in names_in_release(release, i) for i, release in firsts.items())
