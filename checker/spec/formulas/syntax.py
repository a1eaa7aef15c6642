"""The tree of a formula, as its author wrote it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, fields, replace
from functools import cached_property

from checker.errors import Location
from checker.units import Unit

# The sign that says the same when the two sides of a comparison change places.
MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "=="}


@dataclass(frozen=True)
class Node:
    offset: int = field(default=0, compare=False, kw_only=True)

    def __init_subclass__(cls) -> None:
        cls.__hash__ = Node.__hash__  # type: ignore[method-assign]  # Or `dataclass` makes its own.

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Trees are the keys of several caches, so each is hashed only once."""
        return hash(tuple(getattr(self, own.name) for own in fields(self) if own.compare))

    @property
    def children(self) -> tuple[Node, ...]:
        return ()

    @cached_property
    def calls(self) -> tuple[Call, ...]:
        return tuple(part for part in walk(self) if isinstance(part, Call))

    @cached_property
    def names_set(self) -> tuple[str, ...]:
        """The names to which its substitutions give other values."""
        return tuple(n for part in walk(self) if isinstance(part, Substitution) for n in part.names)

    @cached_property
    def names_read(self) -> tuple[str, ...]:
        found = (
            part.name if isinstance(part, Name) else part.target
            for part in walk(self)
            if isinstance(part, Name | Substitution)
        )
        return tuple(dict.fromkeys(found))


@dataclass(frozen=True)
class Number(Node):
    """`value` is in SI; `text` is the number as written, or `pi`."""

    value: float
    text: str
    unit: Unit | None = None


@dataclass(frozen=True)
class String(Node):
    text: str


@dataclass(frozen=True)
class Name(Node):
    name: str


@dataclass(frozen=True)
class Branch(Node):
    operands: tuple[Node, ...]

    @property
    def children(self) -> tuple[Node, ...]:
        return self.operands


@dataclass(frozen=True)
class Group(Branch):
    """One operand in brackets."""


@dataclass(frozen=True)
class Shorthand(Group):
    """A short way to write its one operand: `x in [1, 2]` for `(x == 1 or x == 2)`.

    It is checked and evaluated as that operand in brackets, and shown as it was `written`.
    """

    written: Node


@dataclass(frozen=True)
class List(Branch):
    """`[a, b, c]`, a column of a look-up table."""


@dataclass(frozen=True)
class Arithmetic(Branch):
    """`+ - * / ^` on two operands, or `-` on one."""

    operator: str


@dataclass(frozen=True)
class Comparison(Branch):
    """A chain such as `a < b <= c`."""

    operators: tuple[str, ...]


@dataclass(frozen=True)
class Logic(Branch):
    """`and` or `or` on two operands, or `not` on one."""

    operator: str


@dataclass(frozen=True)
class Call(Branch):
    function: str


@dataclass(frozen=True)
class Substitution(Branch):
    """`C(Re_d = 1e7)`: the quantity `target` with each of `names` set to its operand."""

    target: str
    names: tuple[str, ...]


@dataclass(frozen=True)
class Formula:
    text: str = field(compare=False)
    tree: Node
    location: Location | None = field(default=None, compare=False)

    def place_of(self, node: Node) -> Location | None:
        return shifted(self.location, node.offset)


def shifted(location: Location | None, offset: int) -> Location | None:
    if location is None or location.column is None:
        return location
    return replace(location, column=location.column + offset)


def walk(node: Node) -> Iterator[Node]:
    """The node and all below it, in the order in which they are written."""
    waiting = [node]
    while waiting:
        yield (part := waiting.pop())
        waiting += part.children[::-1]


def ungrouped(node: Node) -> Node:
    while isinstance(node, Group):
        node = node.operands[0]
    return node


def names_in(node: Node) -> list[str]:
    """The names that the formula reads, in order of first appearance."""
    return list(node.names_read)


def unparse(node: Node) -> str:
    """The text of a part of a formula, which parses back to the same tree."""
    parts = [unparse(child) for child in node.children]
    match node:
        case Number(_, text, unit):
            return f"{text} [{unit.text}]" if unit else text
        case String(text):
            return f"'{text}'" if '"' in text else f'"{text}"'
        case Name(name):
            return name
        case Shorthand(_, written):
            return unparse(written)
        case Arithmetic((_,), sign):
            return sign + parts[0]
        case Logic((_,), word):
            return f"{word} {parts[0]}"
        case Arithmetic(_, sign) | Logic(_, sign):
            return (sign if sign == "^" else f" {sign} ").join(parts)
        case Comparison(_, signs):
            return parts[0] + "".join(f" {s} {p}" for s, p in zip(signs, parts[1:], strict=True))
        case Call(_, function):
            return f"{function}({', '.join(parts)})"
        case Substitution(_, target, names):
            settings = (f"{name} = {part}" for name, part in zip(names, parts, strict=True))
            return f"{target}({', '.join(settings)})"
    return ("[{}]" if isinstance(node, List) else "({})").format(", ".join(parts))
