"""Decision rules: how a comparison of uncertain values becomes pass, fail or inconclusive.

Each rule gives a Standing, the least and the most that conformance may be. Standings join by the
Fréchet bounds, which hold whatever the correlation, so `and` and `or` never overstate.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from checker.engine.evaluation.algebra import difference
from checker.engine.values import logic
from checker.engine.values.arrays import Array, Mask
from checker.engine.values.uncertainty import chance_below_zero, expanded, standard
from checker.engine.values.value import Value

REQUIRED_PROBABILITY = 0.95


@dataclass(frozen=True)
class Standing:
    """The least and the greatest that the probability of conformance may be, row by row."""

    low: Array
    high: Array

    @property
    def passes(self) -> Mask:
        return self.low >= REQUIRED_PROBABILITY

    @property
    def fails(self) -> Mask:
        return self.high <= 1 - REQUIRED_PROBABILITY

    def negated(self) -> Standing:
        return Standing(1 - self.high, 1 - self.low)

    def opened(self, rows: Mask) -> Standing:
        """This standing, made wholly undecided in `rows`."""
        return Standing(np.where(rows, 0.0, self.low), np.where(rows, 1.0, self.high))


def all_of(standings: Sequence[Standing]) -> Standing:
    shortfall = sum((1 - standing.low for standing in standings), np.zeros(1))
    return Standing(np.maximum(1 - shortfall, 0), reduce(np.minimum, (s.high for s in standings)))


def any_of(standings: Sequence[Standing]) -> Standing:
    return all_of([standing.negated() for standing in standings]).negated()


@dataclass(frozen=True)
class Link:
    """The claim that `low` lies below `high`, or on it unless `strict`."""

    low: Value
    high: Value
    strict: bool = False

    def at_ends(self, *, worst: bool) -> Link:
        """The claim for the values that its bounds allow which suit it worst, or best."""
        if not (self.low.bounds or self.high.bounds):
            return self
        low, high = self.low.at_end(greatest=worst), self.high.at_end(greatest=not worst)
        return Link(low, high, self.strict)

    @cached_property
    def margin(self) -> Value:
        return difference(self.high, self.low)

    @property
    def holds(self) -> Array:
        return logic.compare(self.low, "<" if self.strict else "<=", self.high).data


def throughout(rule: Callable[[Sequence[Link]], Standing], links: Sequence[Link]) -> Standing:
    """Apply a rule. A bound passes or fails only if all that it allows does."""
    if not any(link.low.bounds or link.high.bounds for link in links):
        return rule(links)
    worst, best = (rule([link.at_ends(worst=end) for link in links]) for end in (True, False))
    return Standing(worst.low, best.high)


def simple(links: Sequence[Link]) -> Standing:
    """Simple acceptance: the value is compared with its limits, whatever its uncertainty."""
    holds = reduce(np.multiply, (link.holds for link in links))
    return Standing(holds, holds)


def guard_band(links: Sequence[Link]) -> Standing:
    """Guarded acceptance by ILAC G8, with w = U. Within U of a limit, nothing is concluded."""

    def standing(link: Link) -> Standing:
        margin = link.margin
        band = expanded(margin.components)
        slack = logic.tolerance(link.low, link.high) * (-1 if link.strict else 1)
        clear, beyond = margin.data + slack - band, margin.data + slack + band
        if link.strict:
            return Standing((clear > 0) * 1.0, ~(beyond <= 0) * 1.0)
        return Standing((clear >= 0) * 1.0, ~(beyond < 0) * 1.0)

    return all_of([standing(link) for link in links])


def conformance(links: Sequence[Link]) -> Standing:
    """The probability of conformance of JCGM 106.

    A value cannot break both of its limits, so their two risks add exactly.
    """

    def risk(link: Link) -> Array:
        margin = link.margin
        is_exact = standard(margin.components) <= logic.tolerance(link.low, link.high)
        return np.where(is_exact, 1 - link.holds, chance_below_zero(margin.data, margin.components))

    risks = [risk(link) for link in links]
    inside = np.clip(1 - sum(risks, np.zeros(1)), 0, 1)
    return Standing(inside, inside if len(risks) <= 2 else 1 - reduce(np.maximum, risks))


RULES: dict[str, Callable[[Sequence[Link]], Standing]] = {
    "simple": simple,
    "guard-band": guard_band,
    "iso-14253-1": conformance,
}
