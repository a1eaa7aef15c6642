"""A dictionary that a notebook can show, however large its items are."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NoReturn, TypeVar

from checker.errors import InputError, quote, suggest

_Item = TypeVar("_Item")
_MOST_NAMES_SHOWN = 12


class UnknownName(InputError, KeyError):
    """A name that the spec lacks. It is a `KeyError` too, as callers of any mapping expect."""


class ByName(dict[str, _Item]):
    """A dictionary that prints only its first few names, and suggests one for a misspelt name."""

    def __init__(self, kind: str, items: Mapping[str, _Item]) -> None:
        super().__init__(items)
        self._kind = kind

    def __missing__(self, name: str) -> NoReturn:
        raise UnknownName(f"{quote(name)} is not among the {self._kind}.", suggest(str(name), self))

    def __repr__(self) -> str:
        names = [*list(self)[:_MOST_NAMES_SHOWN], *["…"] * (len(self) > _MOST_NAMES_SHOWN)]
        return f"<{len(self)} {self._kind}: {', '.join(names)}>"
