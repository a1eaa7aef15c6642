"""Which names each quantity and criterion really read, as opposed to those that it mentions.

A case that no row takes reads nothing. So this tells what a verdict rests on, and what the job
gave in vain.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field

from checker.spec.model import Case, Entry, Quantity

# The names that a substitution has set, as far as they reach the quantity in question.
Setting = frozenset[str]
_NONE: Setting = frozenset()


@dataclass
class _Evaluation:
    """One entry, worked out under one setting. `read` holds the quantities that it asked for."""

    read: dict[tuple[str, Setting], None] = field(default_factory=dict)
    declared: dict[str, None] = field(default_factory=dict)
    cases: dict[int, Case] = field(default_factory=dict)
    has_value: bool = False


class Reads:
    """Records what each entry reads while it is evaluated. A scope shares it with its children.

    `computed` names the quantities for which any of them found a value.
    """

    def __init__(self, quantities: Mapping[str, Quantity]) -> None:
        self.computed: set[str] = set()
        self._quantities = quantities
        self._evaluations: dict[Entry, dict[Setting, _Evaluation]] = defaultdict(dict)
        self._under_way: list[tuple[Entry, _Evaluation]] = []
        self._steps: dict[Entry, list[Callable[[], bool]]] = defaultdict(list)

    @contextmanager
    def by(self, reader: Entry, setting: Setting = _NONE) -> Iterator[None]:
        """Put each read within the block down to this entry."""
        own = self._evaluations[reader].setdefault(setting, _Evaluation())
        self._under_way.append((reader, own))
        try:
            yield
        finally:
            self._under_way.pop()

    def note(self, name: str, setting: Setting = _NONE) -> None:
        if self._under_way:
            self._under_way[-1][1].read[name, setting] = None

    def note_declared(self, name: str) -> None:
        if self._under_way:
            self._under_way[-1][1].declared[name] = None

    def note_case(self, index: int, case: Case) -> None:
        self._under_way[-1][1].cases[index] = case

    def cases_of(self, quantity: Quantity) -> list[int]:
        """The positions of the cases that its rows took, with the job's own values."""
        own = self._evaluations[quantity].get(_NONE)
        return list(own.cases) if own else []

    def note_value(self) -> None:
        reader, own = self._under_way[-1]
        own.has_value = True
        self.computed.add(reader.name)

    def note_step(self, is_near: Callable[[], bool]) -> None:
        """Note a step in the present entry. `is_near` tells if its uncertainty spans both sides."""
        if self._under_way:
            self._steps[self._under_way[-1][0]].append(is_near)

    def is_near_step(self, reader: Entry) -> bool:
        return any(is_near() for is_near in self._steps.get(reader, ()))

    def of(self, reader: Entry) -> dict[str, bool]:
        """The names that it read, each with whether it read only the job's own value."""
        own = self._evaluations[reader].values()
        declared = {name: True for one in own for name in one.declared}
        return declared | {name: False for one in own for name, _ in one.read}

    def behind(self, readers: Iterable[Entry], *, even_unknown: bool = False) -> list[str]:
        """All that these rest on, the nearest first. A quantity with no value rests on nothing."""
        found: dict[str, None] = {}
        for _, own in self._walk(readers, even_unknown):
            found |= {name: None for name, _ in own.read} | own.declared
        return list(found)

    def worked_out(self, readers: Iterable[Entry]) -> dict[str, list[Case]]:
        """The quantities among and behind these that were computed, with the cases taken."""
        found: dict[str, dict[int, Case]] = defaultdict(dict)
        for entry, own in self._walk(readers, even_unknown=False):
            if own.has_value:
                found[entry.name] |= own.cases
        return {name: list(cases.values()) for name, cases in found.items()}

    def _walk(
        self, readers: Iterable[Entry], even_unknown: bool
    ) -> list[tuple[Entry, _Evaluation]]:
        found = [(r, own) for r in readers if (own := self._evaluations[r].get(_NONE))]
        followed = set()
        for _, own in found:
            for name, setting in own.read:
                if name in self._quantities and (name, setting) not in followed:
                    followed.add((name, setting))
                    quantity = self._quantities[name]
                    below = self._evaluations[quantity].get(setting)
                    if below and (even_unknown or below.has_value):
                        found.append((quantity, below))
        return found
