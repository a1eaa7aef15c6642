"""Exchanges names throughout an entry: its own, and all that it reads or refers to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any

from checker.spec.document import Entries, Items, Text, place_of
from checker.spec.formulas.parser import parse_formula, with_names
from checker.spec.formulas.syntax import Formula
from checker.spec.model import Constraint, Criterion, Entry, Plot

# The fields, of any part of the model, that hold names of values outside a formula.
_NAMING_FIELDS = frozenset(
    {"by", "table", "columns", "declares", "if_given", "added_uncertainty", "x", "y", "base"}
)
# The keys of a shape whose text is neither a formula nor the name of a value.
_SHAPES_OWN_WORDS = ("kind", "label", "throat", "datum", "in", "from")


class Renaming:
    """`names` gives the new name for each pair of a namespace and an old name."""

    def __init__(self, names: Mapping[Any, str]) -> None:
        self._names = names
        self._values = {old: new for (space, old), new in names.items() if space == "values"}

    def value(self, name: str) -> str:
        return self._values.get(name, name)

    def values(self, names: Iterable[str]) -> tuple[str, ...]:
        return tuple(map(self.value, names))

    def entry(self, entry: Entry) -> Entry:
        """The entry itself if nothing in it changes."""
        changes = self._changes(entry)
        name = self.value(entry.name)
        if isinstance(entry, Criterion):
            name = self._criterion(entry.name)
        elif isinstance(entry, Plot):
            name = self._names.get(("plots", entry.name), entry.name)
            changes["criteria"] = tuple(map(self._criterion, entry.criteria))
        elif isinstance(entry, Constraint):
            if not entry.is_range:
                name = self._names.get(("constraints", entry.name), entry.name)
            changes["affects"] = tuple(new for old in entry.affects for new in self._affected(old))
        changes = {
            k: new for k, new in (changes | {"name": name}).items() if new != getattr(entry, k)
        }
        return replace(entry, **changes) if changes else entry

    def shape(self, part: Any, key: str = "") -> Any:
        """A `shape` as written, or the part of it under `key`."""
        new: Entries | Items | Text
        if isinstance(part, dict):
            name = self.value if key == "typical" else str
            is_named = key in ("typical", "pieces", "holes")
            new = Entries({name(k): self.shape(v, "" if is_named else k) for k, v in part.items()})
        elif key in _SHAPES_OWN_WORDS or not isinstance(part, list | str):
            return part
        elif isinstance(part, list):
            new = Items(self.shape(item, key) for item in part)
        else:
            new = Text(with_names(parse_formula(str(part), place_of(part)), self._values).text)
        new.location = part.location
        return new

    def certificate(self, stated: Mapping[str, Any]) -> dict[str, Any]:
        """A `certificate` as written. Tables and sizes stand in it as keys."""
        new = {**stated, **{k: self.shape(stated[k]) for k in ("runs", "curve") if k in stated}}
        if compared := stated.get("compared"):
            new["compared"] = {self.value(name): self.shape(one) for name, one in compared.items()}
        if sizes := stated.get("sketch", {}).get("sizes"):
            sizes = {self.value(name): size for name, size in sizes.items()}
            new["sketch"] = {**stated["sketch"], "sizes": sizes}
        return new

    def _criterion(self, name: str) -> str:
        return self._names.get(("criteria", name), name)

    def _affected(self, name: str) -> list[str]:
        """A constraint may affect a criterion or a value, and one word may name both."""
        return sorted({self._criterion(name), self.value(name)} - {name}) or [name]

    def _changes(self, part: Any) -> dict[str, Any]:
        held = ((field.name, getattr(part, field.name)) for field in fields(part))
        return {key: new for key, old in held if (new := self._part(old, key)) is not old}

    def _part(self, part: Any, key: str) -> Any:
        """A field of the model, or an item in one. It is the same object if nothing changes."""
        if not part or key in ("location", "source", "unit"):
            return part
        if isinstance(part, Formula):
            return with_names(part, self._values)
        if isinstance(part, str):
            return self.value(part) if key in _NAMING_FIELDS else part
        if isinstance(part, tuple):
            items = [self._part(item, key) for item in part]
            return part if all(a is b for a, b in zip(items, part, strict=True)) else tuple(items)
        if is_dataclass(part):
            changes = self._changes(part)
            return replace(part, **changes) if changes else part  # type: ignore[type-var]
        return part
