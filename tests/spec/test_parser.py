import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from checker.errors import InputError, Location
from checker.spec.formulas.inference import infer
from checker.spec.formulas.kinds import PLAIN, Kind
from checker.spec.formulas.parser import parse_formula
from checker.spec.formulas.syntax import unparse
from checker.units import LENGTH

SIGNS = "x d 0 1 2.5 1e308 9 pi + - * / ^ ** ( ) [ ] [mm] [degC] , < <= == != = and or not 'a' . _"
CALLS = "sqrt( abs( min( mean( if( lookup( interpolate( slope( count( x( line( atan2( next("
PIECES = [*SIGNS.split(), *CALLS.split()]


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("8 / 4 / 2", 1),
        ("1 - 2 - 3", -4),
        ("2 + 3 * 4", 14),
        ("3 [mm]^2", 9e-6),
        ("-40 [degC]", 233.15),
        ("2 × 3 − 1", 5),
    ],
)
def test_precedence_is_that_of_mathematics(text, value):
    assert infer(parse_formula(text), {}).constant == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "column", "words"),
    [
        ("d.__class__", 11, "stands where"),
        ("__import__('os')", 10, "stands where"),
        ("d <= 3 mm", 17, "square brackets"),
        ("d = 3", 12, "=="),
        ("(d + 1", 16, "ends"),
        ("3 [furlong]", 10, "not a known unit"),
        ("(" * 1900 + "1" + ")" * 1900, 10, "nested"),
        ("(" * 5000, 10, "characters"),
        ("1+" * 1000 + "1", 10, "nested"),
        ("-" * 1000 + "1", 10, "nested"),
    ],
    ids=lambda item: str(item)[:20],
)
def test_mistakes_are_placed(text, column, words):
    with pytest.raises(InputError, match=words) as raised:
        parse_formula(text, Location("s.yaml", 3, 10))
    assert str(raised.value).startswith(f"s.yaml:3:{column}: ")


@given(st.lists(st.sampled_from(PIECES), max_size=12).map(" ".join))
@example("0 <= C(x = -1 [degC], d = [1, 'a']) < -x^-2 and not (x or d)")
def test_any_text_is_refused_or_survives_being_written_out(text):
    try:
        formula = parse_formula(text)
        assert parse_formula(unparse(formula.tree)).tree == formula.tree
        infer(formula, {"x": PLAIN, "d": Kind(dimension=LENGTH)})
    except InputError as error:
        assert error.problems[0].remedy
