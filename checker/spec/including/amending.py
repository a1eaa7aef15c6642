"""Quantities that take a part of themselves from an included one: `amends` and `defined_as`."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, fields, replace

from checker.errors import InputError
from checker.spec.formulas.parser import with_names
from checker.spec.model import Quantity

DEFINITIONS = ("formula", "cases", "table", "solve", "measure")
_DEFINITION = ("cases", "lookup", "solve", "measure")
# Once any of these changes, the value is no longer the one that the included file writes and cites.
_BEHIND_THE_VALUE = frozenset({*_DEFINITION, "valid", "where", "by", "uncertainty"})
_ALWAYS_OWN = ("name", "spec", "replaces", "placeholder")
# The fields of a quantity that a key of the spec sets, where their names differ from the key.
_FIELDS_OF = dict.fromkeys(DEFINITIONS, _DEFINITION) | {
    "prefer": ("prefer_declared",),
    "limit": ("internal", "is_limit"),
    "internal": ("internal", "is_limit"),
    "agreement": ("agreement", "counterpart"),
    "compared_with": ("agreement", "counterpart"),
}


@dataclass(frozen=True, kw_only=True, eq=False)
class Amendment(Quantity):
    """A quantity as written, which still lacks the fields `taken` from the included `base`."""

    base: str
    taken: frozenset[str]

    def over(self, base: Quantity) -> Quantity:
        """The whole quantity. Rows that none of its own cases takes go on to those of the base."""
        if base.solve and "solve" in self.taken:
            equation = with_names(base.solve.equation, {base.name: self.name})
            base = replace(base, solve=replace(base.solve, equation=equation))
        whole = {
            field.name: getattr(base if field.name in self.taken else self, field.name)
            for field in fields(Quantity)
        }
        if self.cases and self.cases[-1].when is not None:
            if not base.cases:
                raise InputError(
                    f"The included {self.base} is not a formula, so it cannot follow these cases.",
                    f"Add a quantity with `defined_as: {self.base}`, and end the cases with it.",
                )
            whole["cases"] = (*self.cases, *base.cases)
        return Quantity(**whole)


def taken_by_amending(stated: Iterable[str]) -> frozenset[str]:
    """The fields that a quantity with `amends` leaves as they are, if it states these keys."""
    own = {field for key in stated for field in _FIELDS_OF.get(key, (key,))}
    own |= {"source", "location"} if own & _BEHIND_THE_VALUE else set()
    return frozenset(field.name for field in fields(Quantity)) - own - set(_ALWAYS_OWN)


def taken_as_definition(stated: Iterable[str]) -> frozenset[str]:
    """The fields that `defined_as` brings: how the value is found, and in which unit."""
    return frozenset({*_DEFINITION, "unit", "by"}.difference(stated))
