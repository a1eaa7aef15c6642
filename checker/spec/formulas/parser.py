"""The formula grammar, loosest binding first.

either     = both {"or" both}
both       = negation {"and" negation}
negation   = "not" negation | comparison
comparison = sum {("<" | "<=" | ">" | ">=" | "==" | "!=") sum}
           | sum ["not"] "in" "[" sum {"," sum} "]"
sum        = product {("+" | "-") product}
product    = signed {("*" | "/") signed}
signed     = ("+" | "-") signed | atom [("^" | "**") signed]
atom       = number ["[" unit "]"] | text | name | "true" | "false"
           | "(" either ")" | "[" either {"," either} "]"
           | name "(" either {"," either} ")" | name "(" name "=" either {"," name "=" either} ")"
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Mapping
from typing import NamedTuple

from checker.errors import InputError, Location, at, quote
from checker.limits import DEEPEST_NESTING, LONGEST_CHAIN, LONGEST_FORMULA
from checker.spec.formulas import shorthands
from checker.spec.formulas.syntax import (
    Arithmetic,
    Call,
    Comparison,
    Formula,
    Group,
    List,
    Logic,
    Name,
    Node,
    Number,
    String,
    Substitution,
    shifted,
)
from checker.units import parse_unit

RESERVED = ("and", "or", "not", "pi", "true", "false")
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_SYNONYMS = {"**": "^", "≤": "<=", "≥": ">=", "≠": "!=", "−": "-", "·": "*", "×": "*", "π": "pi"}
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_TOKEN = re.compile(
    rf"""(?P<number>(?P<digits>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
                   (?:\s*\[(?P<unit>[^\[\]]*)\])?)
      | (?P<name>{_NAME.pattern}|π)
      | (?P<text>"[^"]*"|'[^']*')
      | (?P<sign>\*\*|[<>=!]=|[-+*/^<>=(),\[\]≤≥≠−·×])
      | (?P<other>\S)""",
    re.VERBOSE,
)


class _Token(NamedTuple):
    kind: str
    text: str
    offset: int
    unit: str | None = None


def parse_formula(text: str, location: Location | None = None) -> Formula:
    if len(text) > LONGEST_FORMULA:
        raise InputError(
            f"The formula is over {LONGEST_FORMULA} characters long.",
            "Split it into named quantities.",
            location,
        )
    return Formula(" ".join(text.split()), _Parser(text, location).formula(), location)


class WrittenNumber(NamedTuple):
    start: int
    end: int
    digits: str
    unit: str


def numbers_in(text: str) -> list[WrittenNumber]:
    """Where the numbers stand in a formula's text, so that one can be exchanged."""
    found = (match for match in _TOKEN.finditer(text) if match["digits"])
    return [WrittenNumber(*match.span(), match["digits"], match["unit"] or "") for match in found]


def with_names(formula: Formula, names: Mapping[str, str]) -> Formula:
    """The formula with each name in `names` exchanged. Functions, units and text stay."""
    if names.keys().isdisjoint(_NAME.findall(formula.text)):
        return formula
    text, tokens = formula.text, _tokens(formula.text)
    for at_token, token in reversed(list(enumerate(tokens))):
        if token.kind == "name" and token.text in names and _is_value(tokens, at_token):
            text = text[: token.offset] + names[token.text] + text[token.offset + len(token.text) :]
    return formula if text == formula.text else parse_formula(text, formula.location)


def _is_value(tokens: list[_Token], position: int) -> bool:
    """Whether the name at this position is that of a value, and not a function or `in`."""
    following = [token.text for token in tokens[position + 1 : position + 4]]
    return following[0] not in ("(", "[") or following[2:] == ["="]


def _tokens(text: str) -> list[_Token]:
    tokens = []
    for match in _TOKEN.finditer(text):
        word = match["digits"] or _SYNONYMS.get(match[0], match[0])
        kind = "sign" if word in RESERVED else str(match.lastgroup)
        tokens.append(_Token(kind, word, match.start(), match["unit"]))
    return [*tokens, _Token("end", "", len(text))]


def _height(node: Node) -> int:
    level, height = [node], 0
    while level:
        level, height = [child for parent in level for child in parent.children], height + 1
    return height


class _Parser:
    def __init__(self, text: str, location: Location | None) -> None:
        self.tokens = _tokens(text)
        self.position = 0
        self.depth = 0
        self.location = location

    def formula(self) -> Node:
        tree = self.either()
        if self.next.kind != "end":
            raise self.unexpected("an operator")
        if _height(tree) > LONGEST_CHAIN:
            raise self.too_deep()
        return tree

    @property
    def next(self) -> _Token:
        return self.tokens[self.position]

    def take(self, *signs: str) -> _Token | None:
        token = self.next
        if token.kind == "sign" and token.text in signs:
            self.position += 1
            return token
        return None

    def expect(self, sign: str) -> None:
        if not self.take(sign):
            raise self.unexpected(quote(sign))

    def unexpected(self, wanted: str) -> InputError:
        token = self.next
        if token.kind == "end":
            cause, remedy = f"The formula ends where {wanted} should follow.", "Complete it."
        else:
            cause = f"{quote(token.text)} stands where {wanted} should."
            remedy = "A formula holds only numbers, names, arithmetic, comparisons and functions."
        if token.text == "=":
            remedy = "Write == to compare."
        elif token.text == "in" and self.tokens[self.position + 1].kind != "end":
            remedy = "Write a list in square brackets, as in x in [1, 2], and inches as 3 [in]."
        elif self.position and self.tokens[self.position - 1].kind == "number" and token.text:
            remedy = "Write a unit in square brackets, as in 3 [mm], and a product with *."
        return InputError(cause, remedy, shifted(self.location, token.offset))

    def too_deep(self) -> InputError:
        return InputError(
            "The formula is nested too deeply.", "Split it into named quantities.", self.location
        )

    def nested(self, rule: Callable[[], Node]) -> Node:
        self.depth += 1
        if self.depth > DEEPEST_NESTING:
            raise self.too_deep()
        node = rule()
        self.depth -= 1
        return node

    def chain(self, kind: type[Logic | Arithmetic], rule: Callable[[], Node], *signs: str) -> Node:
        node = rule()
        while token := self.take(*signs):
            node = kind((node, rule()), token.text, offset=token.offset)
        return node

    def either(self) -> Node:
        return self.chain(Logic, self.both, "or")

    def both(self) -> Node:
        return self.chain(Logic, self.negation, "and")

    def negation(self) -> Node:
        if token := self.take("not"):
            return Logic((self.nested(self.negation),), "not", offset=token.offset)
        return self.comparison()

    def comparison(self) -> Node:
        operands, signs = [self.sum()], []
        offset = self.next.offset
        if word := self.take_in():
            return shorthands.membership(operands[0], word, self.sequence(self.sum, "]"), offset)
        while token := self.take(*_COMPARISONS):
            signs.append(token)
            operands.append(self.sum())
        if not signs:
            return operands[0]
        return Comparison(tuple(operands), tuple(s.text for s in signs), offset=signs[0].offset)

    def take_in(self) -> str | None:
        """Take `in [` or `not in [`. Anywhere else `in` is an ordinary name."""
        start = self.position + (self.next.text == "not")
        if [token.text for token in self.tokens[start : start + 2]] != ["in", "["]:
            return None
        word = "in" if start == self.position else "not in"
        self.position = start + 2
        return word

    def sum(self) -> Node:
        return self.chain(Arithmetic, self.product, "+", "-")

    def product(self) -> Node:
        return self.chain(Arithmetic, self.signed, "*", "/")

    def signed(self) -> Node:
        if token := self.take("+", "-"):
            operand = self.nested(self.signed)
            if token.text == "+":
                return operand
            if isinstance(operand, Number) and operand.unit and operand.unit.offset:
                # -40 [degC] is 233.15 K, not minus 313.15 K.
                value = 2 * operand.unit.offset - operand.value
                return Number(value, f"-{operand.text}", operand.unit, offset=token.offset)
            return Arithmetic((operand,), "-", offset=token.offset)
        base = self.atom()
        if token := self.take("^"):
            return Arithmetic((base, self.nested(self.signed)), "^", offset=token.offset)
        return base

    def atom(self) -> Node:
        token = self.next
        if self.take("pi"):
            return Number(math.pi, "pi", offset=token.offset)
        if self.take("true", "false"):
            return shorthands.truth(token.text, token.offset)
        if self.take("("):
            inside = self.nested(self.either)
            self.expect(")")
            return Group((inside,), offset=token.offset)
        if self.take("["):
            return List(self.sequence(self.either, "]"), offset=token.offset)
        if token.kind not in ("number", "text", "name"):
            raise self.unexpected("a number or a name")
        self.position += 1
        if token.kind == "number":
            return self.number(token)
        if token.kind == "text":
            return String(token.text[1:-1], offset=token.offset)
        return self.call(token) if self.take("(") else Name(token.text, offset=token.offset)

    def number(self, token: _Token) -> Node:
        if token.unit is None:
            return Number(float(token.text), token.text, offset=token.offset)
        with at(shifted(self.location, token.offset)):
            unit = parse_unit(token.unit)
            if unit.gauge:
                raise InputError(f"{unit.text} is a gauge pressure.", "Use an absolute unit.")
        return Number(unit.to_si(float(token.text)), token.text, unit, offset=token.offset)

    def call(self, name: _Token) -> Node:
        if not (self.next.kind == "name" and self.tokens[self.position + 1].text == "="):
            call = Call(self.sequence(self.either, ")"), name.text, offset=name.offset)
            return shorthands.expanded(call)
        names: list[str] = []

        def assignment() -> Node:
            if self.next.kind != "name" or self.next.text in names:
                raise self.unexpected("a name not yet set")
            names.append(self.next.text)
            self.position += 1
            self.expect("=")
            return self.either()

        operands = self.sequence(assignment, ")")
        return Substitution(operands, name.text, tuple(names), offset=name.offset)

    def sequence(self, rule: Callable[[], Node], closing: str) -> tuple[Node, ...]:
        items = [self.nested(rule)]
        while self.take(","):
            items.append(self.nested(rule))
        self.expect(closing)
        return tuple(items)
