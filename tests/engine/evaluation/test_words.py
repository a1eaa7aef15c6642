"""`in`, `true`, `false`, `given`, `any`, `round` and `join`."""

import pytest

import checker
from checker.report.typesetting.mathml import typeset
from checker.spec.formulas.parser import parse_formula, with_names
from checker.spec.formulas.syntax import unparse
from tests.support import criteria, values

INPUTS = {
    "x": {},
    "d": {"unit": "mm"},
    "T": {"unit": "degC"},
    "absent": {"default": "1"},
    "finish": {"choices": ["turned", "honed", "cast"]},
}
GIVEN = {"x": [0.145, -2.5, 3], "d": "1.26 mm", "finish": "honed"}


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (False, False),
        ("true and not false", True),
        ("finish in ['turned', 'honed']", True),
        ("finish not in ['turned', 'honed']", False),
        ("x in [3, 4]", [False, False, True]),
        ("T in [1 [degC]]", None),
        ("given(x)", True),
        ("given(T, absent)", False),
        ("given(T, d)", True),
        ("any(x < 0)", True),
        ("any(x > 3)", False),
        ("round(x)", [0, -3, 3]),
        ("round(x, 0.01)", [0.15, -2.5, 3]),
        ("round(d, 0.05 [mm])", 0.00125),
    ],
)
def test_each_word_has_its_value(trial, formula, expected):
    record = trial({"inputs": INPUTS, "quantities": {"q": {"formula": formula}}}, GIVEN)
    assert values(record)["q"] == pytest.approx(expected)
    assert "math" in typeset(record["quantities"]["q"]["definition"]["formula"])


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("finish in ['turned', 'hond']", "Did you mean 'honed'"),
        ("d in [1, 2]", "Cannot compare"),
        ("x in (1, 2)", "list in square brackets"),
        ("given(2 * x)", "only names"),
        ("any(x)", "must be a condition"),
        ("round(x, 2)", r"round\(x, 0.01\)"),
        ("round(x, 0)", r"round\(x, 0.01\)"),
        ("round(d)", "Cannot compare"),
        ("round(T, 1 [K])", "delta_degC"),
        ("join(x, d, finish)", "Cannot compare"),
    ],
)
def test_a_word_that_is_misused_is_refused(trial, formula, words):
    with pytest.raises(checker.InputError, match=words):
        trial({"inputs": INPUTS, "quantities": {"q": formula}}, {})


def test_a_shorthand_is_written_back_as_it_stood_and_renaming_spares_words_and_units():
    text = 'any(m not in [1 [m], round(max)]) or max(m, q(m = 1)) == "m" or false'
    formula = parse_formula(text)
    assert unparse(formula.tree) == text
    renamed = with_names(formula, {"m": "M", "max": "top", "q": "Q", "in": "no", "any": "no"})
    assert renamed.text == 'any(M not in [1 [m], round(top)]) or max(M, Q(M = 1)) == "m" or false'


def joined(trial, keys, asked):
    body = {
        "inputs": {
            "sets": {"columns": {"name": {"type": "text"}, "C": {}}},
            "readings": {"columns": {"read": {"type": "text"}}},
        },
        "quantities": {"C_read": "join(C, name, read)"},
        "criteria": {"high": "C_read > 0"},
    }
    C = {"value": [0.9, 1.0, 1.1], "U": "1 %"}
    return trial(body, {"name": keys, "C": C, "read": asked})


def test_a_join_takes_each_rows_value_and_uncertainty_from_the_other_table(trial):
    found = joined(trial, ["A", "B", "C"], ["C", "A", "C", "B"])["quantities"]["C_read"]
    assert found["value"] == [1.1, 0.9, 1.1, 1.0]
    assert found["U"] == pytest.approx([0.011, 0.009, 0.011, 0.01])


@pytest.mark.parametrize(
    ("keys", "words"),
    [(["A", "C", "D"], "no row has the key 'B'"), (["A", "B", "B"], "differ share the key 'B'")],
)
def test_a_key_without_one_match_never_passes(trial, keys, words):
    high = criteria(joined(trial, keys, ["A", "B"]))["high"]
    assert high["verdict"] == "not-evaluated"
    assert words in " ".join(high["reasons"])
