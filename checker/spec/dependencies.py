"""What each quantity rests on, the order in which to evaluate them, and circles."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from weakref import WeakKeyDictionary

from checker.errors import InputError, Problems
from checker.limits import LONGEST_CHAIN, MOST_SUBSTITUTIONS
from checker.spec.formulas.syntax import Call, Name, Node, Substitution, names_in
from checker.spec.model import Condition, Criterion, Entry, Plot, Quantity
from checker.spec.signature import PROFILE_VARIABLE

Names = frozenset[str]
NONE: Names = frozenset()
_USES: WeakKeyDictionary[Quantity, list[tuple[str, Names]]] = WeakKeyDictionary()


def is_profile_variable(quantities: Mapping[str, Quantity], name: str) -> bool:
    """Whether this is the position along a profile, which an operator sets and no job gives."""
    measures = (quantity.measure for quantity in quantities.values())
    return name == PROFILE_VARIABLE and any(measure and measure.profiles for measure in measures)


def uses(quantity: Quantity) -> Sequence[tuple[str, Names]]:
    """Each name that the quantity reads, with the names that are set while it is read."""
    if quantity not in _USES:
        _USES[quantity] = list(dict.fromkeys(_uses(quantity)))
    return _USES[quantity]


def _uses(quantity: Quantity) -> Iterator[tuple[str, Names]]:
    own = frozenset({quantity.name})
    set_in = {id(quantity.valid): own, id(quantity.uncertainty): own}
    if quantity.solve:
        set_in[id(quantity.solve.equation)] = own
    if measure := quantity.measure:
        axis = frozenset({PROFILE_VARIABLE})
        set_in |= {id(f): axis for key, f in measure.parameters if key in measure.profiles}
    for formula in quantity.formulas():
        yield from _reads(formula.tree, set_in.get(id(formula), NONE))
    yield from ((key, NONE) for key in quantity.by)


def names_read(entry: Entry) -> list[str]:
    """The other inputs and quantities that an entry of any kind reads."""
    if isinstance(entry, Quantity):
        names = [name for name, _ in uses(entry)]
        names += names_in(entry.counterpart.formula.tree) if entry.counterpart else []
        return [name for name in names if name != entry.name]
    if isinstance(entry, Criterion):
        return [*entry.names, *entry.if_given]
    return entry.names if isinstance(entry, Condition | Plot) else []


def behind(quantities: Mapping[str, Quantity], names: Iterable[str]) -> set[str]:
    """These names, and every input and quantity that they rest on."""
    found, waiting = set(), list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += [used for used, _ in uses(quantities[name])] if name in quantities else []
    return found


def _reads(node: Node, bound: Names) -> Iterator[tuple[str, Names]]:
    if isinstance(node, Name):
        yield node.name, bound
    elif isinstance(node, Substitution):
        yield node.target, bound | set(node.names)
    elif isinstance(node, Call) and node.function in ("declared", "resolution", "given"):
        # The job's own value rests on no definition, so it can close no circle.
        bound |= set(names_in(node))
    for child in node.children:
        yield from _reads(child, bound)


class Dependencies:
    """`order` lists each quantity after those it needs; `reach` is as in Spec."""

    def __init__(self, quantities: Mapping[str, Quantity], problems: Problems) -> None:
        self._quantities = quantities
        self._visited: dict[tuple[str, Names], tuple[Names, int]] = {}
        self._path: list[tuple[str, Names]] = []
        self._substituted = NONE
        self._problems = problems
        self.reach = {name: self._visit(name, NONE)[0] for name in quantities}
        self.order = [name for name, bound in self._visited if not bound]

    def _visit(self, name: str, bound: Names) -> tuple[Names, int]:
        """The names that reach `name` while `bound` are set, and its longest chain of steps."""
        quantity = self._quantities.get(name)
        if name in bound:
            return NONE, 0
        if quantity is None:
            return frozenset({name}), 0
        if quantity.is_statistic:
            bound = NONE
        if (name, bound) in self._visited:
            return self._visited[name, bound]
        # A name may be met again within a substitution, which ends the chain further on.
        if (name, self._substituted) in self._path:
            steps_back = self._path[self._path.index((name, self._substituted)) :]
            circle = " → ".join([*(own for own, _ in steps_back), name])
            self._problems.add(
                f"These quantities are defined in a circle: {circle}.",
                "Make one of them an input, or use `solve`.",
                quantity.location,
            )
            return NONE, 0
        self._refuse_beyond_limits(quantity, len(self._path))
        self._path.append((name, self._substituted))
        below = [self._through(used, bound, more, name) for used, more in uses(quantity)]
        self._path.pop()
        steps = 1 + max((steps for _, steps in below), default=0)
        self._refuse_beyond_limits(quantity, steps)
        reach = frozenset({name}).union(*(n for n, _ in below if not quantity.is_statistic))
        self._visited[name, bound] = reach, steps
        return reach, steps

    def _through(self, used: str, bound: Names, more: Names, user: str) -> tuple[Names, int]:
        """A substitution works out its target anew, so the target's own value reaches nothing."""
        outer, substituted = self._substituted, more - {user, PROFILE_VARIABLE}
        self._substituted = outer | substituted
        reach, steps = self._visit(used, bound | more)
        self._substituted = outer
        is_substituted = used in self._quantities and substituted
        return reach - {used} if is_substituted else reach, steps

    def _refuse_beyond_limits(self, quantity: Quantity, steps: int) -> None:
        if steps > LONGEST_CHAIN or len(self._visited) > MOST_SUBSTITUTIONS:
            raise InputError(
                f"{quantity.name} rests on too long a chain of other quantities.",
                f"Keep a chain to {LONGEST_CHAIN} steps.",
                quantity.location,
            )
