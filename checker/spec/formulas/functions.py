"""The functions of the formula language.

Statistics are defined in the language itself, from `sum` and `count`. That gives them their
dimension check and their uncertainty with no code of their own.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from checker.spec.formulas.parser import parse_formula
from checker.spec.formulas.syntax import Call, Node

Rule = Literal["plain", "same", "root", "trigonometric", "inverse"]

# Each with its number of arguments, what it does to dimensions, and sympy's name for it.
MATHS: dict[str, tuple[int, Rule, str]] = {
    "sqrt": (1, "root", "sqrt"),
    "abs": (1, "same", "Abs"),
    "exp": (1, "plain", "exp"),
    "ln": (1, "plain", "log"),
    "log": (1, "plain", "log"),
    "floor": (1, "plain", "floor"),
    "ceil": (1, "plain", "ceiling"),
    "sinh": (1, "plain", "sinh"),
    "cosh": (1, "plain", "cosh"),
    "tanh": (1, "plain", "tanh"),
    "sin": (1, "trigonometric", "sin"),
    "cos": (1, "trigonometric", "cos"),
    "tan": (1, "trigonometric", "tan"),
    "asin": (1, "inverse", "asin"),
    "acos": (1, "inverse", "acos"),
    "atan": (1, "inverse", "atan"),
    "atan2": (2, "inverse", "atan2"),
}

# The least and the most arguments of the functions that the engine provides.
PRIMITIVES = {
    "sum": (1, 1),
    "count": (1, 1),
    "min": (1, 20),
    "max": (1, 20),
    "next": (2, 2),
    "previous": (2, 2),
    "present": (1, 1),
    "given": (1, 20),
    "any": (1, 1),
    "declared": (1, 1),
    "resolution": (1, 1),
    "exact": (1, 1),
    "extrapolated": (1, 1),
    "uncertainty": (1, 1),
    "from_readings": (1, 1),
    "repeated": (1, 20),
    "row_number": (1, 1),
    "running_sum": (2, 2),
    "interpolated": (3, 5),
    "join": (3, 3),
    "if": (2, 3),
    "lookup": (3, 3),
    "interpolate": (3, 3),
    "next_larger": (3, 3),
    "student_t": (2, 2),
    "fit": (3, 3),
    "coefficient": (3, 3),
    "fit_std": (2, 2),
    "fit_limit": (4, 4),
    "studentized": (2, 2),
}
LOOKUPS = ("lookup", "interpolate", "next_larger")
FITS = ("fit", "coefficient", "fit_std", "fit_limit", "studentized")
_ACROSS_ROWS = (
    "next",
    "previous",
    "repeated",
    "row_number",
    "running_sum",
    "interpolated",
    "join",
    "given",
    *FITS,
)


@dataclass(frozen=True)
class Definition:
    """A function written as a formula. Its first `columns` parameters are read over rows."""

    parameters: tuple[str, ...]
    columns: int
    text: str

    @cached_property
    def tree(self) -> Node:
        return parse_formula(self.text).tree


_SXX = "sum((x - mean(x))^2)"
_T = "student_t((1 + level)/2, count(x) - 2)"
_BEND = "((x - mean(x))^2 - line((x - mean(x))^2, x, x))"

DEFINED = {
    "log10": Definition(("x",), 0, "ln(x) / ln(10)"),
    "mod": Definition(("x", "y"), 0, "x - y * floor(x / y)"),
    # The 1e-9 lets 0.145 count as a half, although its binary form lies just below.
    "round": Definition(
        ("x", "step"), 0, "if(x < 0, -1, 1) * floor(abs(x / step) + 0.5 + 1e-9) * abs(step)"
    ),
    "mean": Definition(("x",), 1, "sum(x) / count(x)"),
    "std": Definition(("x",), 1, f"sqrt({_SXX} / (count(x) - 1))"),
    "running_count": Definition(("x",), 1, "running_sum(if(present(x), 1), x)"),
    "running_mean": Definition(("y", "x"), 2, "running_sum(y, x) / running_count(x)"),
    "running_std": Definition(
        ("y", "x"),
        2,
        "sqrt(abs(running_sum((y - mean(y))^2, x) - running_sum(y - mean(y), x)^2"
        " / running_count(x)) / (running_count(x) - 1))",
    ),
    "slope": Definition(
        ("y", "x"), 2, f"if(max(x) > min(x), sum((x - mean(x)) * (y - mean(y))) / {_SXX})"
    ),
    "intercept": Definition(("y", "x"), 2, "mean(y) - slope(y, x) * mean(x)"),
    "line": Definition(("y", "x", "at"), 2, "mean(y) + slope(y, x) * (at - mean(x))"),
    "residual_std": Definition(("y", "x"), 2, "sqrt(sum((y - line(y, x, x))^2) / (count(x) - 2))"),
    "slope_limit": Definition(("y", "x", "level"), 2, f"{_T} * residual_std(y, x) / sqrt({_SXX})"),
    "line_limit": Definition(
        ("y", "x", "at", "level"),
        2,
        f"{_T} * residual_std(y, x) * sqrt(1/count(x) + (at - mean(x))^2 / {_SXX})",
    ),
    "parabola": Definition(
        ("y", "x", "at"),
        2,
        f"if(count(min(x) < x < max(x)) > 0, line(y, x, at)"
        f" + slope(y, {_BEND}) * ((at - mean(x))^2 - line((x - mean(x))^2, x, at)))",
    ),
}

FUNCTION_NAMES = (*MATHS, *PRIMITIVES, *DEFINED)


def arity(function: str) -> tuple[int, int]:
    if function in PRIMITIVES:
        return PRIMITIVES[function]
    count = MATHS[function][0] if function in MATHS else len(DEFINED[function].parameters)
    return count, count


def is_reduction(call: Call) -> bool:
    """Whether the call turns many rows into one."""
    return call.function in ("sum", "count", "min", "max") and len(call.operands) == 1


def reads_across_rows(node: Node) -> bool:
    return any(
        is_reduction(part)
        or part.function in _ACROSS_ROWS
        or (part.function in DEFINED and DEFINED[part.function].columns > 0)
        for part in node.calls
    )
