"""Works out the kind of a formula, refusing what makes no physical sense."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import pairwise

from checker.errors import InputError, Problems, quote, suggest
from checker.spec.formulas import kinds
from checker.spec.formulas.functions import DEFINED, FITS, FUNCTION_NAMES, LOOKUPS, MATHS, arity
from checker.spec.formulas.kinds import PLAIN, TRUTH, Kind, common, demand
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
    Shorthand,
    String,
    Substitution,
    walk,
)
from checker.units import ANGLE, DIMENSIONLESS, TEMPERATURE


class AlreadyReported(Exception):
    """The formula rests on an entry whose own mistake is known, so no more is said."""


def infer(
    formula: Formula, known: Mapping[str, Kind | None], stated: Mapping[str, Kind] | None = None
) -> Kind:
    """`known` holds None for a name whose entry is broken.

    `stated` holds the quantities that state a unit, whose kind is known before their definition.
    """
    problems = Problems()
    for node in walk(formula.tree):
        try:
            _check_spelling(node, known)
        except InputError as error:
            problems.found += error.at(formula.place_of(node)).problems
    problems.raise_any()
    return _Inference(formula, known, known if stated is None else stated).kind(formula.tree)


def _for_name(name: str, known: Mapping[str, Kind | None]) -> str:
    """The remedy for an unknown name, which may be a choice that has lost its quotes."""
    if any(kind and name in kind.choices for kind in known.values()):
        return f'To mean the choice, put it in quotes: "{name}".'
    return suggest(name, known)


def _check_spelling(node: Node, known: Mapping[str, Kind | None]) -> None:
    names = [node.name] if isinstance(node, Name) else []
    names += [node.target, *node.names] if isinstance(node, Substitution) else []
    for name in names:
        if name not in known:
            raise InputError(
                f"{quote(name)} is not an input or a quantity.", _for_name(name, known)
            )
    if not isinstance(node, Call):
        return
    if node.function not in FUNCTION_NAMES:
        remedy = suggest(node.function.lower(), FUNCTION_NAMES)
        if any(quote(name) in remedy for name in ("ln", "log", "log10")) and remedy.startswith(
            "Did"
        ):
            remedy = "Write log10 for the logarithm to base 10, or ln for the natural one."
        if node.function in known:
            remedy = f"Write a product with *, and a substitution as {node.function}(x = 1)."
        raise InputError(f"{quote(node.function)} is not a function.", remedy)
    least, most = arity(node.function)
    if not least <= len(node.operands) <= most:
        wanted = str(least) if least == most else f"{least} to {most}"
        raise InputError(
            f"{node.function} is given {len(node.operands)} arguments.", f"It takes {wanted}."
        )


class _Inference:
    def __init__(
        self, formula: Formula, known: Mapping[str, Kind | None], stated: Mapping[str, Kind | None]
    ) -> None:
        self.formula = formula
        self.known = known
        self.stated = stated

    def kind(self, node: Node) -> Kind:
        try:
            return self._kind(node)
        except InputError as error:
            raise error.at(self.formula.place_of(node)) from None

    def _kind(self, node: Node) -> Kind:
        match node:
            case Number(value, _, unit):
                kind = Kind.in_unit(unit) if unit else PLAIN
                # 5 [K] serves as a temperature and as a difference.
                unsure = kind.temperature == "absolute"
                return kinds.with_constant(
                    replace(kind, temperature=None) if unsure else kind, value
                )
            case String(text):
                return Kind("text", choices=(text,))
            case Name(name):
                return self.named(name)
            case Shorthand((meaning,), Call((condition,), "any")):
                demand(self.kind(condition), "truth", "What `any` is given")
                return self.kind(meaning)
            case Group((inside,)):
                return self.kind(inside)
            case Arithmetic((operand,), _):
                return kinds.arithmetic(Kind(constant=-1), self.kind(operand), "*")
            case Arithmetic((left, right), sign):
                return kinds.arithmetic(self.kind(left), self.kind(right), sign)
            case Comparison():
                return self.comparison(node)
            case Logic(operands, word):
                for operand in operands:
                    demand(self.kind(operand), "truth", f"What `{word}` joins")
                return TRUTH
            case Substitution(operands, target, names):
                for name, operand in zip(names, operands, strict=True):
                    if name in self.known and self.known[name] is not None:
                        common([self.named(name), self.kind(operand)], f"set {name}: it mixes")
                return self.named(target)
            case Call():
                return self.call(node)
        raise InputError(
            "A list in square brackets can stand only in a look-up or a fit.", "Use round brackets."
        )

    def named(self, name: str) -> Kind:
        kind = self.known[name] or self.stated.get(name)
        if kind is None:
            raise AlreadyReported
        return kind

    def comparison(self, node: Comparison) -> Kind:
        sides = [self.kind(operand) for operand in node.operands]
        both = common(sides, "compare")
        if both.type != "text" or set(node.operators) - {"==", "!="}:
            demand(both, "number", "What is compared")
        for left, right in pairwise(sides):
            _check_choices(left, right)
        return TRUTH

    def call(self, node: Call) -> Kind:
        if node.function in LOOKUPS:
            return self.table(node)
        if node.function in FITS:
            return self.fit(node)
        if node.function == "resolution":
            return _width(self.as_written(node.operands[0]))
        if node.function == "declared":
            return self.declared(node.operands[0])
        if node.function == "given":
            if not all(isinstance(operand, Name) for operand in node.operands):
                raise InputError("`given` takes only names.", "Write it like given(p1, T1).")
            return TRUTH
        given = [self.kind(operand) for operand in node.operands]
        if node.function == "round":
            return _rounded(*given)
        if node.function in MATHS:
            return _maths(node.function, given)
        if node.function not in DEFINED:
            return _PRIMITIVES[node.function](given)
        definition = DEFINED[node.function]
        for kind in given:
            demand(kind, "number", f"What {node.function} is given")
        varying = [replace(kind, constant=None) for kind in given]
        known = dict(zip(definition.parameters, varying, strict=True))
        result = _Inference(Formula("", definition.tree), known, {}).kind(definition.tree)
        if result.dimension != TEMPERATURE:
            return result
        is_level = node.function in ("mean", "running_mean", "intercept", "line", "parabola")
        return replace(result, temperature=given[0].temperature if is_level else "interval")

    def declared(self, node: Node) -> Kind:
        kind = self.stated.get(node.name) if isinstance(node, Name) else None
        if kind is None:
            raise InputError(
                "`declared` takes the name of a quantity that states its unit.",
                'Give the quantity a `unit`, which is "1" for a plain number.',
            )
        return kind

    def as_written(self, node: Node) -> Kind:
        if not isinstance(node, Name):
            raise InputError("`resolution` takes a name.", "Name an input or a quantity.")
        kind = self.named(node.name)
        demand(kind, "number", "What has a resolution")
        return kind

    def fit(self, node: Call) -> Kind:
        y, terms, *rest = node.operands
        lists = [terms, *rest[:1]] if node.function in ("fit", "fit_limit") else [terms]
        if not all(isinstance(n, List) and len(n.operands) == len(terms.children) for n in lists):
            raise InputError(
                f"{node.function} needs its terms in square brackets, each list equally long.",
                "Write it like fit(C, [1, x], [1, x_service]).",
            )
        height = replace(_alike_numbers([self.kind(y)]), constant=None)
        pairs = zip(*(own.children for own in lists), strict=True)
        sizes = [_alike_numbers([self.kind(term) for term in pair]) for pair in pairs]
        if node.function == "coefficient":
            which = self.kind(rest[0]).constant
            if which not in range(1, len(sizes) + 1):
                raise InputError(
                    f"The fit has no term with this number, since it has {len(sizes)} in all.",
                    f"Give a number from 1 to {len(sizes)}.",
                )
            return kinds.arithmetic(_width(height), _width(sizes[int(which or 0) - 1]), "/")
        if node.function == "fit_limit":
            common([PLAIN, self.kind(rest[1])], "give as the level")
        return {"fit": height, "studentized": PLAIN}.get(node.function) or _width(height)

    def table(self, node: Call) -> Kind:
        key, keys, values = node.operands
        if not (
            isinstance(keys, List)
            and isinstance(values, List)
            and len(keys.operands) == len(values.operands) > (node.function == "interpolate")
        ):
            raise InputError(
                f"{node.function} needs a value and two lists of the same length.",
                f"Write it like {node.function}(x, [1, 2, 3], [10, 20, 40]).",
            )
        wanted, entries = self.kind(key), [self.kind(entry) for entry in keys.operands]
        both = common([wanted, *entries], "compare")
        result = common([self.kind(value) for value in values.operands], "list")
        for entry in entries:
            _check_choices(wanted, entry)
        if node.function == "interpolate":
            demand(result, "number", "What is interpolated")
        if node.function != "lookup":
            demand(both, "number", "What is looked up")
            steps = [entry.constant for entry in entries]
            if any(a is None or b is None or a >= b for a, b in pairwise(steps)):
                raise InputError(
                    f"The first list of {node.function} must hold rising numbers.",
                    "Sort both lists by the first, and remove any repeated number.",
                )
        return result


def _check_choices(left: Kind, right: Kind) -> None:
    """A misspelt choice would make its criterion never apply, and so pass in silence."""
    if left.choices and right.choices and not set(left.choices) & set(right.choices):
        few, many = sorted((right.choices, left.choices), key=len)
        raise InputError(f"{quote(few[0])} is not among the choices.", suggest(few[0], many))


def _maths(function: str, given: list[Kind]) -> Kind:
    kind, rule = common(given, f"give {function}"), MATHS[function][1]
    demand(kind, "number", f"What {function} is given")
    if rule == "same":
        return kind
    if rule == "root":
        return Kind(dimension=kind.dimension**0.5)
    allowed = (DIMENSIONLESS, ANGLE) if rule == "trigonometric" else (DIMENSIONLESS,)
    if kind.dimension not in allowed and function != "atan2":
        raise InputError(f"{function} cannot take {kind}.", "Divide it by its unit first.")
    return Kind(dimension=ANGLE) if rule == "inverse" else PLAIN


def _alike_numbers(given: list[Kind]) -> Kind:
    kind = common(given, "compare")
    demand(kind, "number", "The argument")
    return kind


def _width(kind: Kind) -> Kind:
    """The kind of a difference of two such values."""
    is_temperature = kind.dimension == TEMPERATURE
    return Kind(dimension=kind.dimension, temperature="interval" if is_temperature else None)


def _repeated(given: list[Kind]) -> Kind:
    for kind in given:
        _count([kind])
    return TRUTH


def _count(given: list[Kind]) -> Kind:
    if given[0].type in ("points", "trace"):
        demand(given[0], "number", "What is counted")
    return PLAIN


def _following(given: list[Kind]) -> Kind:
    demand(given[1], "number", "The order of the rows")
    return _alike_numbers(given[:1])


def _interpolated(given: list[Kind]) -> Kind:
    y, x, at, *keys = given
    if len(keys) == 1:
        raise InputError(
            "`interpolated` is given a key for only one of its two tables.",
            "Give a key for each table, or for neither.",
        )
    if keys:
        _count([common(keys, "compare")])
    _alike_numbers([x, at])
    return replace(_alike_numbers([y]), constant=None)


def _joined(given: list[Kind]) -> Kind:
    value, *keys = given
    _count([value])
    _count([common(keys, "compare")])
    return replace(value, constant=None)


def _rounded(number: Kind, step: Kind) -> Kind:
    """A step such as 2 is refused, since a spreadsheet's ROUND(x, 2) means two decimals."""
    if number.temperature == "reading" or step.temperature == "reading":
        remedy = "Round its difference from 0 [degC], with a step in delta_degC."
        raise InputError("A temperature in °C or °F cannot be rounded as it is.", remedy)
    if step.dimension == DIMENSIONLESS and step.constant is not None and not 0 < step.constant <= 1:
        raise InputError(
            f"round takes a step, not a number of decimals such as {step.constant:g}.",
            "For two decimals write round(x, 0.01). For tens write 10 * round(x / 10).",
        )
    return _alike_numbers([number, step])


def _choice(given: list[Kind]) -> Kind:
    demand(given[0], "truth", "The first argument of if")
    return common(given[1:], "choose between")


_PRIMITIVES: dict[str, Callable[[list[Kind]], Kind]] = {
    "sum": _alike_numbers,
    "min": _alike_numbers,
    "max": _alike_numbers,
    "next": _following,
    "previous": _following,
    "running_sum": _following,
    "interpolated": _interpolated,
    "join": _joined,
    "exact": _alike_numbers,
    "extrapolated": lambda given: given[0],
    "from_readings": lambda given: given[0],
    "uncertainty": lambda given: _width(_alike_numbers(given)),
    "repeated": _repeated,
    "count": _count,
    "row_number": _count,
    "present": lambda _: TRUTH,
    "if": _choice,
    "student_t": lambda given: common([PLAIN, *given], "give student_t"),
}
