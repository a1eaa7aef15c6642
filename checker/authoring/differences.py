"""What changed between two specs: their limits, equations, ranges and clauses.

Labels, notes, plots and examples decide nothing, and are not compared.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.authoring.aspects import Aspect, aspects_of, aspects_of_feature
from checker.engine.library import Library, is_built_in, reference_to
from checker.spec.dependencies import behind
from checker.spec.model import Constraint, Criterion, Entry, Named, Quantity, Spec
from checker.symbolic.arithmetic import Expr
from checker.symbolic.equations import is_closed_form
from checker.symbolic.equivalence import are_equal
from checker.symbolic.exact import ExactTranslator, symbol_of

_MOST_LEVELS_WRITTEN_OUT = 3


class Detail(NamedTuple):
    """One aspect of an entry, before and after. It `is_equal` if it was only rearranged."""

    old: Aspect | None
    new: Aspect | None
    is_equal: bool = False

    @property
    def aspect(self) -> Aspect:
        """Whichever of the two there is."""
        return next(aspect for aspect in (self.new, self.old) if aspect)


@dataclass(frozen=True)
class Change:
    """What became of one entry, with the criteria that it `affects`.

    `state` is changed, added, removed, renamed or equal.
    """

    kind: str
    name: str
    label: str
    state: str
    details: list[Detail]
    affects: list[str] = field(default_factory=list)


def changes_between(old: Spec, new: Spec) -> list[Change]:
    """Every change, with criteria first and what is only rearranged last."""
    comparison = _Comparison(old, new)
    found = [
        *comparison.of(lambda spec: spec.criteria),
        *comparison.of(lambda spec: spec.named),
        *comparison.of(lambda spec: spec.constraints),
        *comparison.of_shapes(),
    ]
    return sorted(found, key=lambda change: change.state == "equal")


def changes_to_bases(spec: Spec, library: Library) -> list[tuple[Spec, list[Change]]]:
    """Each spec that this one builds on, with what this one changes.

    Those are the whole standards that it includes. A library counts only if a laboratory's spec
    replaces or withdraws something of it, and then what the spec adds is no change.
    """
    found: list[tuple[Spec, list[Change]]] = []
    is_own = not is_built_in(spec.parts[0].file)
    touched = {old.spec for old, new in spec.replaced if new.spec == spec.id}
    touched |= {one.entry.spec for one in spec.withdrawn if one.by == spec.id}
    for part in spec.parts[1:]:
        is_within = any(part.id == inner.id for base, _ in found for inner in base.parts)
        if is_within or part.only_lends or (part.library and not (is_own and part.id in touched)):
            continue
        base = library.load(reference_to(part))
        changes = changes_between(base, spec)
        if base.library:
            changes = [change for change in changes if change.state != "added"]
        # One that is included under a name shares no name with this spec.
        if not base.named or not spec.named.keys().isdisjoint(base.quantities or base.inputs):
            found.append((base, changes))
    return found


class _Comparison:
    def __init__(self, old: Spec, new: Spec) -> None:
        self.old, self.new = old, new
        # A part of an equation may have been given a name of its own, or have lost it.
        shared = old.named.keys() & new.named.keys()
        # Both sides need the same symbols, so the signs are those that the new spec states.
        symbols = {name: symbol_of(new.named[name]) for name in shared}
        self._translators = [
            ExactTranslator(spec.named, lambda _: True, symbols) for spec in (old, new)
        ]
        self._behind = {name: behind(new.quantities, c.names) for name, c in new.criteria.items()}

    def of(self, entries: Callable[[Spec], Mapping[str, Entry]]) -> Iterator[Change]:
        old, new = entries(self.old), entries(self.new)
        gone = {name: entry for name, entry in old.items() if name not in new}
        for name, entry in new.items():
            before = old.get(name) or self._renamed(entry, gone)
            was = aspects_of(before, self.old) if before else []
            details = list(self._details(was, aspects_of(entry, self.new)))
            if before and before.name != name:
                renaming = Detail(Aspect("id", before.name), Aspect("id", name))
                state = "renamed" if _state(details) == "equal" else "changed"
                yield self._change(entry, state, [renaming, *details])
            elif details or not before:
                yield self._change(entry, _state(details) if before else "added", details)
        for entry in gone.values():
            details = list(self._details(aspects_of(entry, self.old), []))
            reasons = (w.reason for w in self.new.withdrawn if w.entry.name == entry.name)
            details += [Detail(None, Aspect("withdrawn because", reason)) for reason in reasons]
            yield self._change(entry, "removed", details)

    def _renamed(self, entry: Entry, gone: dict[str, Entry]) -> Entry | None:
        """The criterion that has gone and had this one's requirement, which then leaves `gone`."""
        for name, other in gone.items():
            if isinstance(entry, Criterion) and isinstance(other, Criterion):
                before, after = self._translators
                if before(other.require.tree) == after(entry.require.tree):
                    return gone.pop(name)
        return None

    def _change(self, entry: Entry, state: str, details: list[Detail]) -> Change:
        is_meant = any(not d.is_equal and d.aspect.decides for d in details)
        is_felt = isinstance(entry, Named) and state == "changed" and is_meant
        affects = [c for c, names in self._behind.items() if is_felt and entry.name in names]
        return Change(_kind(entry), entry.name, entry.label, state, details, affects)

    def _details(self, old: list[Aspect], new: list[Aspect]) -> Iterator[Detail]:
        before, after = ({aspect.name: aspect for aspect in side} for side in (old, new))
        for name in before | after:
            a, b = before.get(name), after.get(name)
            if not (a and b):
                yield Detail(a, b)
            elif a.meaning and b.meaning:
                is_equal = self._are_equal(
                    a.meaning(self._translators[0]), b.meaning(self._translators[1])
                )
                if not is_equal or a.text != b.text:
                    yield Detail(a, b, is_equal)
            elif a.text != b.text:
                yield Detail(a, b)

    def _are_equal(self, a: Expr, b: Expr) -> bool:
        """Whether they are equal, if need be with names that only one reads written out.

        One edition may write `beta` where the other has `d / D`, though both define beta.
        """
        for _ in range(_MOST_LEVELS_WRITTEN_OUT):
            if are_equal(a, b):
                return True
            only_old = self._definitions(self.old, a.free_symbols - b.free_symbols, 0)
            only_new = self._definitions(self.new, b.free_symbols - a.free_symbols, 1)
            if not (only_old or only_new):
                return False
            a, b = a.xreplace(only_old), b.xreplace(only_new)
        return are_equal(a, b)

    def _definitions(self, spec: Spec, symbols: set[Expr], side: int) -> dict[Expr, Expr]:
        entries = {symbol: spec.quantities.get(symbol.name) for symbol in symbols}
        return {
            symbol: self._translators[side].cases_of(entry)
            for symbol, entry in entries.items()
            if entry and _is_only_a_formula(entry)
        }

    def of_shapes(self) -> Iterator[Change]:
        old, new = (
            {f.name: f for f in (s.shape.features if s.shape else ())} for s in (self.old, self.new)
        )
        for name, feature in (old | new).items():
            sides = (aspects_of_feature(side[name]) if name in side else [] for side in (old, new))
            if details := list(self._details(*sides)):
                state = (
                    "added"
                    if name not in old
                    else "removed"
                    if name not in new
                    else _state(details)
                )
                yield Change("piece", name, feature.label, state, details)


def _is_only_a_formula(quantity: Quantity) -> bool:
    """Whether it is a number that brings no cases, range, uncertainty or declared value with it."""
    is_open = quantity.prefer_declared or quantity.placeholder
    is_plain = is_closed_form(quantity) and len(list(quantity.formulas())) == 1
    return is_plain and quantity.unit is not None and not (is_open or quantity.by)


def _state(details: list[Detail]) -> str:
    return "equal" if all(detail.is_equal for detail in details) else "changed"


def _kind(entry: Entry) -> str:
    if isinstance(entry, Constraint):
        return "plausible range" if entry.is_range else "constraint"
    if isinstance(entry, Criterion):
        return "criterion"
    return "quantity" if isinstance(entry, Quantity) else "input"
