"""Each function's value, derivative and domain, against their closed forms."""

import math

import pytest

from checker.spec.formulas.functions import MATHS

X = 0.7
# Each formula with its value and its derivative at X.
CLOSED_FORMS = {
    "sqrt(x)": (math.sqrt(X), 0.5 / math.sqrt(X)),
    "abs(x)": (X, 1),
    "abs(x - 1)": (1 - X, -1),
    "exp(x)": (math.exp(X), math.exp(X)),
    "ln(x)": (math.log(X), 1 / X),
    "log(x)": (math.log(X), 1 / X),
    "log10(x)": (math.log10(X), 1 / (X * math.log(10))),
    "floor(x)": (0, 0),
    "ceil(x)": (1, 0),
    "mod(3 * x, 2)": (3 * X - 2, 3),
    "sinh(x)": (math.sinh(X), math.cosh(X)),
    "cosh(x)": (math.cosh(X), math.sinh(X)),
    "tanh(x)": (math.tanh(X), 1 / math.cosh(X) ** 2),
    "sin(x)": (math.sin(X), math.cos(X)),
    "cos(x)": (math.cos(X), -math.sin(X)),
    "tan(x)": (math.tan(X), 1 / math.cos(X) ** 2),
    "asin(x) / 1 [rad]": (math.asin(X), 1 / math.sqrt(1 - X**2)),
    "acos(x) / 1 [rad]": (math.acos(X), -1 / math.sqrt(1 - X**2)),
    "atan(x) / 1 [rad]": (math.atan(X), 1 / (1 + X**2)),
    "atan2(x, -2) / 1 [rad]": (math.atan2(X, -2), -2 / (4 + X**2)),
    "atan2(2, x) / 1 [rad]": (math.atan2(2, X), -2 / (4 + X**2)),
    "-x": (-X, -1),
    "2 - x": (2 - X, -1),
    "x - 2": (X - 2, 1),
    "x * (x + 2)": (X * (X + 2), 2 * X + 2),
    "x / 4": (X / 4, 0.25),
    "4 / x": (4 / X, -4 / X**2),
    "x^1.5": (X**1.5, 1.5 * X**0.5),
    "(-x)^3": (-(X**3), -3 * X**2),
    "2^x": (2**X, 2**X * math.log(2)),
    "x^x": (X**X, X**X * (1 + math.log(X))),
}


@pytest.fixture
def at(trial):
    """The entry of y = formula, for an x whose standard uncertainty is 1."""

    def run(formula, x, U=2):
        spec = {"inputs": {"x": {}}, "quantities": {"y": formula}}
        return trial(spec, {"x": {"value": x, "U": U}})["quantities"]["y"]

    return run


def test_every_function_has_a_closed_form_here():
    assert set(MATHS) <= {formula.partition("(")[0] for formula in CLOSED_FORMS}


@pytest.mark.parametrize("formula", CLOSED_FORMS)
def test_a_functions_value_and_signed_derivative(at, formula):
    value, derivative = CLOSED_FORMS[formula]
    y = at(f"({formula}) + 10 * x", X)  # The second term makes the sign show in u.
    assert (y["value"], y["u"]) == pytest.approx((value + 10 * X, derivative + 10), rel=1e-13)


@pytest.mark.parametrize(
    ("formula", "u"),
    [
        ("abs(x)", 1),
        ("abs(x) + 10 * x", 11),
        ("abs(-x) + 10 * x", 9),
        ("x^2 + x", 1),
        ("x^1 + x", 2),
        ("x^(1 + 1) + x", 1),
        ("floor(x) + ceil(x) + x", 1),
    ],
)
def test_the_derivative_at_zero(at, formula, u):
    """`abs` rises there, so that a deviation of zero keeps its uncertainty."""
    assert at(formula, 0)["u"] == u


def test_an_exact_value_stays_exact_where_the_derivative_is_infinite(at):
    assert at("sqrt(x)", 0, U=0).get("u", 0) == 0


@pytest.mark.parametrize(
    ("formula", "x"),
    [
        ("x / x", 0),
        ("0 * (1 / x)", 0),
        ("1 / x - 1 / x", 0),
        ("sqrt(x)^2", -1),
        ("x^0.5 * x^0.5", -1),
        ("exp(ln(x))", -1),
        ("ln(x)", 0),
        ("sin(asin(x))", 2),
        ("cos(acos(x))", 2),
        ("exp(x)", 1000),
    ],
)
def test_nothing_is_simplified_so_a_row_outside_the_domain_is_a_gap(at, formula, x):
    y = at(formula, [x, 0.5])
    assert [value is None for value in y["value"]] == [True, False]
    assert "undefined" in y["reasons"][0]


@pytest.mark.parametrize("formula", ["x^0", "1^x", "0 * x", "x - x"])
def test_a_blank_stays_blank_where_it_would_cancel(at, formula):
    assert [value is None for value in at(formula, [None, 0.5])["value"]] == [True, False]


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("(x + 1e16) - 1e16", (X + 1e16) - 1e16),
        ("x + (1e16 - 1e16)", X),
        ("x + 0.1 + 0.2 - 1", X + 0.1 + 0.2 - 1),
        ("3 * x / 49", 3 * X / 49),
        ("x / 3 / 7", X / 3 / 7),
    ],
)
def test_operations_run_in_the_authors_order(at, formula, expected):
    assert at(formula, X)["value"] == expected
