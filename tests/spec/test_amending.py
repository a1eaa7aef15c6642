"""Quantities that amend an included one, or are defined as one."""

import pytest

import checker
from tests.support import criteria, values, verdicts, write_spec

TEXT = {"ref": "own", "basis": "text"}
BASE = {
    "inputs": {"d": {"unit": "mm"}, "D": {"unit": "mm"}},
    "quantities": {
        "beta": {"formula": "d / D", "label": "Diameter ratio", "sign": "positive"},
        "most": {"formula": "0.75", "source": TEXT},
        "root": {"solve": "root^2 == beta", "between": [0, 1]},
    },
    "criteria": {"ratio": {"require": "beta <= most", "source": TEXT}},
}
SIZES = {"d": "81 mm", "D": "100 mm"}
SMALL = {"when": "d < 10 [mm]", "formula": "0.1"}


@pytest.fixture(autouse=True)
def base(tmp_path):
    write_spec(tmp_path, BASE, "base")


def over_base(**quantities):
    return {"include": ["base.yaml"], "quantities": quantities}


def test_an_amendment_keeps_each_key_that_it_does_not_state(tmp_path):
    spec = checker.load_spec(write_spec(tmp_path, over_base(beta={"amends": True, "symbol": "b"})))
    beta = spec.quantities["beta"]
    assert (beta.symbol, beta.label, beta.sign) == ("b", "Diameter ratio", "positive")
    assert [case.formula.text for case in beta.cases] == ["d / D"]
    assert spec.clashes == ()


@pytest.mark.parametrize(("d", "expected"), [("9 mm", 0.1), ("81 mm", 0.81)])
def test_rows_that_no_new_case_takes_go_on_to_the_included_formula(trial, d, expected):
    record = trial(over_base(beta={"amends": True, "cases": [SMALL]}), SIZES | {"d": d})
    assert values(record)["beta"] == pytest.approx(expected)


def test_an_amended_limit_does_not_keep_the_standards_authority(trial):
    record = trial(over_base(most={"amends": True, "formula": "0.9"}), SIZES)
    assert verdicts(record) == {"ratio": "pass"}
    assert criteria(record)["ratio"]["basis"] == "house"


def test_a_replaced_definition_is_still_at_hand_under_another_name(trial):
    cases = [SMALL, {"formula": "ratio_of_sizes"}]
    body = over_base(ratio_of_sizes={"defined_as": "beta"}, beta={"amends": True, "cases": cases})
    found = values(trial(body, SIZES | {"d": "4 mm"}))
    assert (found["beta"], found["ratio_of_sizes"]) == pytest.approx((0.1, 0.04))


def test_an_equation_that_is_solved_keeps_its_unknown_under_the_new_name(trial):
    body = over_base(solved={"defined_as": "root"}, root={"amends": True, "formula": "2 * solved"})
    assert values(trial(body, SIZES))["root"] == pytest.approx(1.8)


@pytest.mark.parametrize(
    ("quantities", "words"),
    [
        ({"betta": {"amends": True, "symbol": "b"}}, "Did you mean 'beta'"),
        ({"ratio": {"defined_as": "betta"}}, "Did you mean 'beta'"),
        ({"d": {"amends": True, "symbol": "b"}}, "An input is changed with `replaces`"),
        ({"root": {"amends": True, "cases": [SMALL]}}, "`defined_as: root`"),
        ({"beta": {"amends": True, "replaces": False}}, "Remove `amends`"),
        ({"ratio": {"defined_as": "beta", "formula": "1"}}, "formula and defined_as"),
    ],
)
def test_a_slip_is_refused_once_with_its_remedy(tmp_path, quantities, words):
    with pytest.raises(checker.InputError) as raised:
        checker.load_spec(write_spec(tmp_path, over_base(**quantities)))
    assert len(raised.value.problems) == 1
    assert words in str(raised.value)


def test_an_amendment_does_not_choose_between_two_included_definitions(tmp_path):
    write_spec(tmp_path, {"quantities": {"most": "0.6"}}, "other")
    body = over_base(most={"amends": True, "symbol": "m"}) | {
        "include": ["base.yaml", "other.yaml"]
    }
    with pytest.raises(checker.InputError, match="most comes from both"):
        checker.load_spec(write_spec(tmp_path, body))
