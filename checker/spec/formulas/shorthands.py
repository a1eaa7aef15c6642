"""The words of the formula language that are short for others, and what each stands for."""

from __future__ import annotations

from functools import reduce

from checker.spec.formulas.syntax import (
    Call,
    Comparison,
    List,
    Logic,
    Name,
    Node,
    Number,
    Shorthand,
)

_ZERO, _ONE = Number(0.0, "0"), Number(1.0, "1")


def truth(word: str, offset: int) -> Node:
    """`true` or `false`, as a comparison that always or never holds."""
    meaning = Comparison((_ONE, _ZERO), (">" if word == "true" else "<",))
    return Shorthand((meaning,), Name(word), offset=offset)


def membership(value: Node, word: str, choices: tuple[Node, ...], offset: int) -> Node:
    """`in`, which holds if the value equals any of the choices, or its opposite `not in`."""
    sign, joint = ("==", "or") if word == "in" else ("!=", "and")
    tests: list[Node] = [Comparison((value, c), (sign,), offset=c.offset) for c in choices]
    meaning = reduce(lambda left, right: Logic((left, right), joint), tests)
    return Shorthand((meaning,), Comparison((value, List(choices)), (word,)), offset=offset)


def expanded(call: Call) -> Node:
    """`any(c)` as `count(c) > 0`, and `round(x)` as `round(x, 1)`. Other calls stay as they are."""
    meaning: Node
    match call:
        case Call((condition,), "any"):
            count = Call((condition,), "count", offset=call.offset)
            meaning = Comparison((count, _ZERO), (">",), offset=call.offset)
        case Call((number,), "round"):
            meaning = Call((number, _ONE), "round", offset=call.offset)
        case _:
            return call
    return Shorthand((meaning,), call, offset=call.offset)
