"""Typesets a formula as MathML, term for term as its author wrote it."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup, escape

from checker.report.typesetting.line_breaks import (
    Box,
    Line,
    fenced,
    fraction,
    led,
    power_of_ten,
    row,
    scripted,
    sign,
    symbol_box,
    token,
    upright,
    with_unit,
)
from checker.spec.formulas.functions import reads_across_rows
from checker.spec.formulas.parser import parse_formula
from checker.spec.formulas.syntax import (
    Arithmetic,
    Call,
    Comparison,
    Group,
    Logic,
    Name,
    Node,
    Number,
    Shorthand,
    String,
    Substitution,
    names_in,
    ungrouped,
)

SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "-": "−", "in": "∈", "not in": "∉"}
# The widest unbreakable piece, in ems: what a phone shows, and what a table's cell does.
_WIDEST, _WIDEST_COMPACT = 21.0, 11.0
_FENCES = {"abs": ("|", "|"), "floor": ("⌊", "⌋"), "ceil": ("⌈", "⌉")}
_LEAVE_THE_VALUE = ("exact", "extrapolated")
_GIVEN = token("mtext", "given")
_NAMES = {
    "sum": upright("Σ"),
    "uncertainty": token("mi", "U"),
    "student_t": scripted("msub", token("mi", "t"), token("mtext", "Student")),
    "log10": scripted("msub", upright("log"), token("mn", "10")),
}
_WORDS = {
    "coefficient": "fitted_coefficient",
    "fit_std": "standard_error_of_fit",
    "residual_std": "standard_error_of_line",
    "fit_limit": "confidence_limit_of_fit",
    "line_limit": "confidence_limit_of_line",
    "slope_limit": "confidence_limit_of_slope",
    "studentized": "studentized_residual",
}
_SLASH = Box('<mo form="infix" lspace=".1em" rspace=".1em" stretchy="false">/</mo>', 0.6)
_THIN_SPACE = Box('<mspace width=".17em"></mspace>', 0.2)


class PutIn(NamedTuple):
    """A number in place of a name. It `is_plain` with no sign, unit or power of ten."""

    box: Box
    is_plain: bool
    is_negative: bool = False


# The number for a name, if it has one; the flag says that it is read across rows.
Values = Callable[[str, bool], PutIn | None]


@lru_cache(maxsize=2048)
def tree_of(formula: str) -> Node:
    return parse_formula(formula).tree


@lru_cache(maxsize=2048)
def symbol(name: str, written: str | None = None) -> Markup:
    """One name, or the `symbol` that its spec gives it."""
    if written and written.startswith("“"):
        return escape(written)
    return Markup(f"<math>{symbol_box(name, written).markup}</math>")


def typeset(
    formula: str | Node,
    symbols: Mapping[str, str] | None = None,
    *,
    defines: str | None = None,
    values: Values | None = None,
    compact: bool = False,
) -> Markup:
    """The formula, in pieces between which a line may break.

    `symbols` maps names to their specs' symbols. `defines` puts `name =` in front. `values`
    puts numbers in. `compact` keeps fractions on the line, for a sentence or a table.
    """
    tree = tree_of(formula) if isinstance(formula, str) else formula
    names = [*tree.names_read, *tree.names_set, defines or ""]
    own = tuple((name, symbols[name]) for name in names if name in symbols) if symbols else ()
    return (_typeset if values else _remembered)(tree, own, defines, values, compact)


def _typeset(
    tree: Node,
    symbols: tuple[tuple[str, str], ...],
    defines: str | None,
    values: Values | None,
    compact: bool,
) -> Markup:
    setter = _Setter(dict(symbols), values, _WIDEST_COMPACT if compact else _WIDEST, compact)
    line = setter.line(setter.bare(tree))
    if defines:
        equals = "⇔" if isinstance(ungrouped(tree), Comparison | Logic) else "="
        line = setter.fitted([setter.name(defines), *led(sign(equals), line)])
    opening = "<math>" if compact else '<math displaystyle="true">'
    pieces = "".join(f"{opening}{box.markup}</math>" for box in line)
    return Markup(f'<span class="equation">{pieces}</span>')


_remembered = lru_cache(maxsize=2048)(_typeset)


@dataclass(frozen=True)
class _Setter:
    symbols: Mapping[str, str]
    values: Values | None
    widest: float
    is_flat: bool
    is_across_rows: bool = False

    def fitted(self, line: Line) -> Line:
        return [row(line)] if sum(box.width for box in line) <= self.widest else line

    def name(self, name: str) -> Box:
        return symbol_box(name, self.symbols.get(name))

    def phrase(self, name: str) -> Line:
        """A name. If its symbol is a phrase, a line may break between the words."""
        *words, last = self.symbols.get(name, name).split(" ")
        if not (words and words[0].startswith("“")):
            return [self.name(name)]
        return [token("mtext", w) for w in (*(f"{w}\N{NO-BREAK SPACE}" for w in words), last)]

    def bare(self, node: Node) -> Node:
        """Strip a node of its outer brackets, and of calls such as `exact` that change no value."""
        if isinstance(node, Group) and not isinstance(node, Shorthand):
            return self.bare(node.operands[0])
        if isinstance(node, Call) and node.function in _LEAVE_THE_VALUE:
            return self.bare(node.operands[0])
        return node

    def put_in(self, node: Node) -> PutIn | None:
        if self.values and isinstance(node, Name):
            return self.values(node.name, self.is_across_rows)
        return None

    def line(self, node: Node) -> Line:
        match node:
            case Shorthand(_, Name(word)):
                return [token("mtext", word)]
            case Shorthand(_, written):
                return self.line(written)
            case Number():
                return [_number(node)]
            case String(text):
                return [token("mtext", f"“{text.replace('_', ' ')}”")]
            case Name(name):
                number = self.put_in(node)
                return [number.box] if number else self.phrase(name)
        return self.fitted(self.branch(node))

    def branch(self, node: Node) -> Line:
        match node:
            case Group((inside,)):
                return fenced(self.line(inside))
            case Arithmetic((operand,), _):
                return led(token("mo", "−", ' form="prefix"'), self.operand(operand))
            case Arithmetic((base, exponent), "^"):
                return self.power(self.base(base), exponent)
            case Arithmetic(_, "*" | "/"):
                return self.product(node)
            case Logic((Call((operand,), "present"),), _):
                return self.presence(operand, "is not")
            case Logic((Call((Name(name),), "given"),), _):
                return [row([self.name(name), token("mtext", "\N{NO-BREAK SPACE}is not given")])]
            case Logic((operand,), word):
                return led(token("mtext", f"{word}\N{NO-BREAK SPACE}"), self.line(operand))
            case Arithmetic((left, right), word) | Logic((left, right), word):
                return self.line(left) + led(sign(SIGNS.get(word, word)), self.operand(right))
            case Comparison((first, *others), signs):
                rest = zip(signs, others, strict=True)
                sides = (led(sign(SIGNS.get(s, s)), self.line(side)) for s, side in rest)
                return self.line(first) + [box for side in sides for box in side]
            case Call():
                return self.call(node)
            case Substitution(operands, target, names):
                pairs = zip(names, map(self.line, operands), strict=True)
                settings = [led(row([self.name(name), sign("=")]), line) for name, line in pairs]
                *words, last = self.phrase(target)
                if words:
                    return [*words, last, *fenced(self.listed(settings))]
                return led(last, fenced(self.listed(settings)))
        return fenced(self.listed([self.line(item) for item in node.children]), "[", "]")

    def operand(self, node: Node) -> Line:
        """What follows an operator: in brackets if it starts with a minus of its own."""
        first = node
        while isinstance(first, Arithmetic) and first.operator in ("*", "/"):
            first = first.operands[0]
        number = self.put_in(first)
        is_negated = isinstance(first, Arithmetic) and len(first.operands) == 1
        is_negative = is_negated or (number is not None and number.is_negative)
        return fenced(self.line(node)) if is_negative else self.line(node)

    def base(self, node: Node) -> Line:
        """What is raised or divided by: in brackets unless it reads as one thing."""
        return self.line(node) if self.is_single(node) else fenced(self.line(node))

    def is_single(self, node: Node) -> bool:
        if number := self.put_in(node):
            return number.is_plain
        if isinstance(node, Number):
            return not node.unit and "e" not in node.text.lower()
        return not (isinstance(node, Name) and "/" in self.symbols.get(node.name, ""))

    def power(self, base: Line, exponent: Node) -> Line:
        raised = replace(self, is_flat=True).line(ungrouped(exponent))
        whole = scripted("msup", base[-1], row(raised))
        if whole.width <= self.widest or row(raised).width < base[-1].width:
            return [*base[:-1], whole]
        return base + led(token("mtext", "^"), fenced(raised))

    def product(self, node: Node) -> Line:
        """Typeset a product. `a * b / c * d / e` becomes two fractions, ab/c and d/e."""
        steps: list[tuple[str, Node]] = []
        while isinstance(node, Arithmetic) and node.operator in ("*", "/"):
            steps.insert(0, (node.operator, node.operands[1]))
            node = node.operands[0]
        terms: list[tuple[list[Node], list[Node]]] = [([node], [])]
        for operator, operand in steps:
            if operator == "*" and terms[-1][1]:
                terms.append(([], []))
            terms[-1][operator == "/"].append(operand)
        line = self.quotient(*terms[0], is_first=True)
        for term in terms[1:]:
            line += led(sign("×" if self.values else "⋅"), self.quotient(*term, is_first=False))
        return line

    def quotient(self, factors: Sequence[Node], divisors: Sequence[Node], is_first: bool) -> Line:
        if len(divisors) == 1 and not self.is_flat:
            bare = factors if len(factors) > 1 else [self.bare(factors[0])]
            stacked = fraction(row(self.factors(bare)), row(self.line(self.bare(divisors[0]))))
            if stacked.width <= self.widest:
                return [stacked]
            return replace(self, is_flat=True).quotient(factors, divisors, is_first)
        line = self.factors(factors, is_first)
        for divisor in divisors:
            line += led(_SLASH, self.base(divisor))
        return self.fitted(line)

    def factors(self, factors: Sequence[Node], is_first: bool = True) -> Line:
        line = self.line(factors[0]) if is_first else self.operand(factors[0])
        for before, factor in pairwise(factors):
            is_coefficient = isinstance(before, Number) and not before.unit and before.text != "pi"
            times = _THIN_SPACE if is_coefficient else sign("⋅")
            if self.values or _starts_with_digit(factor):
                times = sign("×")
            line += led(times, self.operand(factor))
        return line

    def call(self, node: Call) -> Line:
        inner, (first, *rest) = self, node.operands
        if node.function == "present":
            return self.presence(first, "is")
        if node.function == "count" and (asked := _asked_for(first)):
            counted = led(
                token("mtext", "number of rows with\N{NO-BREAK SPACE}"), [self.name(asked[0])]
            )
            for name in asked[1:]:
                counted += led(sign("or"), [self.name(name)])
            return fenced(counted)
        if node.function == "given":
            names = self.listed([[self.name(name)] for name in names_in(node)])
            names = led(token("mtext", "any of\N{NO-BREAK SPACE}"), names) if rest else names
            return [*names, token("mtext", "\N{NO-BREAK SPACE}is given")]
        if node.function == "if":
            return self.choice(*node.operands)
        if node.function == "lookup":
            return self.alternatives(*node.operands)
        if node.function == "declared":
            return [scripted("msub", row(replace(self, values=None).line(first)), _GIVEN)]
        if node.function in _LEAVE_THE_VALUE:
            is_whole = not isinstance(first, Arithmetic | Comparison | Logic)
            return self.base(first) if is_whole else fenced(self.line(first))
        if node.function in ("uncertainty", "resolution", "any"):
            inner = replace(self, values=None)
        elif _is_statistic(node.function, len(node.operands)):
            inner = replace(self, is_across_rows=True)
        arguments = self.listed([inner.line(operand) for operand in node.operands])
        if node.function in _FENCES:
            return fenced(arguments, *_FENCES[node.function])
        if node.function != "sqrt":
            return led(_NAMES.get(node.function) or _in_words(node.function), fenced(arguments))
        if len(arguments) == 1:
            return [Box(f"<msqrt>{arguments[0].markup}</msqrt>", arguments[0].width + 1)]
        *others, last = fenced(arguments, "[", "]")
        return [*others, scripted("msup", last, token("mn", "1/2"))]

    def presence(self, node: Node, verb: str) -> Line:
        state = "known"
        if isinstance(node, Call) and node.function == "declared":
            node, state = node.operands[0], "given"
        *others, last = replace(self, values=None).base(node)
        return [*others, row([last, token("mtext", f"\N{NO-BREAK SPACE}{verb} {state}")])]

    def choice(self, condition: Node, chosen: Node, other: Node | None = None) -> Line:
        line = self.line(chosen) + led(sign("if"), self.line(condition))
        return fenced(line + led(sign("else"), self.line(other)) if other else line)

    def alternatives(self, key: Node, keys: Node, values: Node) -> Line:
        """A look-up, as `(0 if x = “a”, 1 if “b”)`."""
        cases = [self.line(one) for one in keys.children]
        cases[0] = self.line(key) + led(sign("="), cases[0])
        pairs = zip(values.children, cases, strict=True)
        return fenced(self.listed([self.line(v) + led(sign("if"), case) for v, case in pairs]))

    def listed(self, items: Sequence[Line]) -> Line:
        comma = Box('<mo form="infix" rspace=".3em">,</mo>', 0.6)
        ended = [[*item[:-1], row([item[-1], comma])] for item in items[:-1]]
        return self.fitted([box for item in (*ended, items[-1]) for box in item])


def _asked_for(node: Node) -> list[str]:
    """The names in `present(a) or present(b)`, or none if the condition is of another form."""
    match node:
        case Call((Name(name),), "present"):
            return [name]
        case Logic((left, right), "or") if _asked_for(left) and _asked_for(right):
            return [*_asked_for(left), *_asked_for(right)]
    return []


def _in_words(function: str) -> Box:
    return upright(_WORDS.get(function, function).replace("_", "\N{NO-BREAK SPACE}"))


@lru_cache(maxsize=256)
def _is_statistic(function: str, arguments: int) -> bool:
    return reads_across_rows(Call((Name(""),) * arguments, function))


def _starts_with_digit(node: Node) -> bool:
    while isinstance(node, Arithmetic):
        node = node.operands[0]
    return isinstance(node, Number) and node.text != "pi"


def _number(node: Number) -> Box:
    if node.text == "pi":
        return upright("π")
    digits, _, exponent = node.text.lower().replace("-", "−").partition("e")
    boxes = (
        power_of_ten(digits, re.sub(r"^\+?(−?)0*(?=\d)", r"\1", exponent))
        if exponent
        else [token("mn", digits)]
    )
    return with_unit(row(boxes), node.unit.text if node.unit else "")
