"""Decides whether conditions can hold together, with sympy's solver for propositional logic.

Each comparison is brought to the form `term < bound`, `term <= bound` or `term == word`, and
becomes a proposition. The order of one term's bounds ties its propositions together. Different
terms are taken as independent, so a condition found impossible is so, while one found possible
may not be.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, pairwise
from typing import NamedTuple

import sympy

from checker.symbolic.arithmetic import Expr
from checker.symbolic.translation import Word

# The normal form that the solver needs can double with each further alternative.
_MOST_CLAUSES = 2000


class TooHard(Exception):
    """The answer would take too long."""


class Cut(NamedTuple):
    """A place on a term's axis: just below a bound, or just above it."""

    bound: Expr
    is_above: bool


class Conditions:
    """Conditions as propositions. `choices` lists the words that each text symbol may have.

    >>> x = sympy.Symbol("x", real=True)
    >>> logic = Conditions({})
    >>> logic.can_hold(logic.of((x >= 3) & (2 * x < 5))), logic.can_hold(logic.of(x >= 3))
    (False, True)
    """

    def __init__(self, choices: Mapping[Expr, Sequence[str]]) -> None:
        self._choices = choices
        self._below: dict[Expr, dict[Cut, Expr]] = defaultdict(dict)
        self._words: dict[Expr, dict[str, Expr]] = defaultdict(dict)
        self._others: dict[Expr, Expr] = {}

    def of(self, condition: Expr) -> Expr:
        """The condition with a proposition in place of each comparison and test."""
        if isinstance(condition, sympy.And | sympy.Or | sympy.Not):
            return condition.func(*map(self.of, condition.args))
        if condition in (sympy.true, sympy.false):
            return condition
        if isinstance(condition, sympy.Ne):
            return ~self.of(sympy.Eq(*condition.args, evaluate=False))
        known = self._comparison(condition) if condition.is_Relational else None
        return self._others.setdefault(condition, sympy.Dummy()) if known is None else known

    def _comparison(self, comparison: Expr) -> Expr | None:
        """The proposition for a comparison, or None if it has no form that is understood."""
        left, right, sign = comparison.lhs, comparison.rhs, comparison.rel_op
        for term, word in ((left, right), (right, left)):
            if isinstance(word, Word):
                return self._words[term].setdefault(word.text, sympy.Dummy())
        if not (isinstance(left, sympy.Expr) and isinstance(right, sympy.Expr)):
            return None
        return self._sign_of(_without_denominator(left - right), sign)

    def _sign_of(self, difference: Expr, sign: str) -> Expr | None:
        """The proposition that `difference` compares so with zero."""
        if difference.is_comparable:
            return sympy.Rel(difference, 0, sign)
        if not difference.free_symbols:
            return None
        factors = (f for term in sympy.Add.make_args(difference) for f in sympy.Mul.make_args(term))
        sizes = [factor for factor in factors if isinstance(factor, sympy.Abs)]
        if len(sizes) == 1 and not (difference.is_positive or difference.is_negative):
            # |x| is x or -x, so that |x - 2| <= 1 has the same term as 1 <= x <= 3.
            inside = sizes[0].args[0]
            above, below = (
                self.of(sympy.Rel(difference.xreplace({sizes[0]: x}), 0, sign, evaluate=False))
                for x in (inside, -inside)
            )
            is_above = self.of(sympy.Ge(inside, 0, evaluate=False))
            return (is_above & above) | (~is_above & below)
        slope, term, offset = _linear_form(difference)
        if not (slope.is_comparable and offset.is_comparable):
            return None
        less, at_most = (self._is_below(term, Cut(-offset / slope, up)) for up in (False, True))
        if slope < 0:
            less, at_most = ~at_most, ~less
        return {"<": less, "<=": at_most, ">": ~at_most, ">=": ~less, "==": at_most & ~less}[sign]

    def _is_below(self, term: Expr, cut: Cut) -> Expr:
        if term.is_integer:  # Between two whole numbers there is only one cut.
            cut = Cut(
                sympy.floor(cut.bound) if cut.is_above else sympy.ceiling(cut.bound) - 1, True
            )
        excess = term - cut.bound  # Its sign may follow from the term's, as for a square.
        if excess.is_nonpositive if cut.is_above else excess.is_negative:
            return sympy.true
        if excess.is_positive if cut.is_above else excess.is_nonnegative:
            return sympy.false
        return self._below[term].setdefault(cut, sympy.Dummy())

    def _facts(self) -> Iterator[Expr]:
        """Yield what ties the propositions together: the order of bounds, and the choices."""
        for below in self._below.values():
            yield from (~below[low] | below[high] for low, high in pairwise(sorted(below)))
        for term, words in self._words.items():
            yield from (~one | ~other for one, other in combinations(words.values(), 2))
            if (choices := self._choices.get(term)) and words.keys() >= set(choices):
                yield sympy.Or(*words.values())

    def can_hold(self, *propositions: Expr) -> bool:
        """Whether some values meet all of these, which were made by `of`."""
        whole = sympy.And(*propositions).to_nnf(simplify=False) if propositions else sympy.true
        if whole in (sympy.true, sympy.false):
            return bool(whole)
        if _count_clauses(whole) > _MOST_CLAUSES:
            raise TooHard
        return bool(sympy.satisfiable(sympy.And(whole, *self._facts())))

    def lost_choices(self, covered: Expr, wanted: Expr) -> Iterator[tuple[Expr, str]]:
        """Each choice of a text symbol that is `wanted`, but with which nothing is `covered`."""
        for term in list(self._words):
            for choice in self._choices.get(term, ()):
                chosen = self._words[term].setdefault(choice, sympy.Dummy())
                if self.can_hold(chosen, wanted) and not self.can_hold(chosen, covered):
                    yield term, choice

    def gaps(self, covered: Expr, wanted: Expr) -> Iterator[tuple[Expr, Cut, Cut]]:
        """Each stretch of a term that is `wanted` but not `covered`, though both its sides are.

        A term that shares a symbol with another is passed over, since the other may cover it.
        """
        terms = [*self._below, *self._words, *self._others]
        for term, below in self._below.items():
            if sum(other.has(*term.free_symbols) for other in terms) > 1:
                continue
            cuts = sorted(cut for cut in below if covered.has(below[cut]))
            # Stretch i lies between cuts i - 1 and i. Each entry says when the cases cover it.
            stretches = [
                covered.xreplace({below[cut]: sympy.S(i <= j) for j, cut in enumerate(cuts)})
                for i in range(len(cuts) + 1)
            ]
            for i, (low, high) in enumerate(pairwise(cuts), start=1):
                sides = sympy.Or(*stretches[:i]), sympy.Or(*stretches[i + 1 :])
                if self.can_hold(~below[low], below[high], wanted, ~stretches[i], *sides):
                    yield term, low, high


def _without_denominator(difference: Expr) -> Expr:
    """An expression of the same sign, in which `Ra / d - c` and `Ra - c * d` are alike."""
    top, bottom = difference.as_numer_denom()
    return sympy.expand_mul(top if bottom.is_positive else difference, deep=False)


def _linear_form(difference: Expr) -> tuple[Expr, Expr, Expr]:
    """The slope, term and offset of `slope * term + offset`, which has the difference's sign.

    The term is the same however the comparison was scaled or turned round. Beside a positive D,
    `x - 0.75 D` has the term x / D, so that limits which are shares of one size can be compared.
    """
    offset, rest = difference.as_independent(*difference.free_symbols, as_Add=True)
    parts = [
        part.as_independent(*part.free_symbols, as_Add=False) for part in sympy.Add.make_args(rest)
    ]
    parts.sort(key=lambda part: sympy.default_sort_key(part[1]))
    if not offset and len(parts) == 2:
        for (slope, term), (share, size) in (parts, parts[::-1]):
            if size.is_positive:
                return slope, term / size, share
    slope = parts[0][0]
    return slope, sympy.Add(*(factor / slope * term for factor, term in parts)), offset


def _count_clauses(proposition: Expr) -> int:
    """How many clauses its conjunctive normal form has at most."""
    if not isinstance(proposition, sympy.And | sympy.Or):
        return 1
    counts = map(_count_clauses, proposition.args)
    return int(sum(counts) if isinstance(proposition, sympy.And) else sympy.prod(counts))
