"""A bound passes or fails only if all that it allows does."""

import itertools

import pytest

import checker
from checker.errors import InputError
from checker.proof.page import page_differences
from checker.report.measured import measured_values
from checker.report.page import render_page
from tests.support import criteria, record_of, values, verdicts, write_spec

INPUTS = {"gap": {"unit": "mm", "sign": "non-negative"}, "step": {"unit": "mm"}}
OPEN = "inconclusive"


def checked(folder, require, gap, rule="simple", **quantities):
    body = {"inputs": INPUTS, "quantities": quantities, "criteria": {"it": require}}
    return record_of(write_spec(folder, body), {"gap": gap}, decision_rule=rule)


@pytest.mark.parametrize(
    ("require", "gap", "verdict"),
    [
        ("gap < 0.25 [mm]", "<0.05 mm", "pass"),
        ("gap < 0.25 [mm]", "<0.25 mm", "pass"),
        ("gap < 0.25 [mm]", "≤ 0.25 mm", OPEN),
        ("gap <= 0.25 [mm]", "<=0.25 mm", "pass"),
        ("gap <= 0.25 [mm]", ">0.25 mm", "fail"),
        ("gap <= 0.25 [mm]", ">=0.25 mm", OPEN),
        ("gap < 0.25 [mm]", "<1/64 in", OPEN),
        ("gap > 3 [mm]", ">1/8 in", "pass"),
        ("1 [mm] <= gap <= 2 [mm]", "<1.5 mm", OPEN),
        ("1 [mm] <= gap <= 2 [mm]", "<0.5 mm", "fail"),
        ("abs(gap - 1 [mm]) <= 0.6 [mm]", "<1.5 mm", OPEN),
        ("abs(gap - 1 [mm]) <= 1 [mm]", "<1.5 mm", "pass"),
        ("not gap > 1 [mm]", "<0.5 mm", "pass"),
        ("gap == 0 [mm]", "<0.5 mm", OPEN),
        ("2 [mm] > 3 * gap", "<0.5 mm", "pass"),
        ("1 [mm] / gap > 2", "<0.5 mm", "pass"),
        ("1 [mm] / (gap - 0.2 [mm]) < 10", "<0.5 mm", OPEN),
        ("(gap - 1 [mm])^2 > 0.5 [mm^2]", "<2 mm", OPEN),
        ("sin(gap / 1 [mm]) < 0.5", "<3 mm", OPEN),
        ("if(gap < 1 [mm], 1, 3) < 2", "<0.5 mm", "pass"),
        ("if(gap < 1 [mm], 1, 3) < 2", "<1.5 mm", OPEN),
        ("gap < 1 [mm]", ["<0.5 mm", "1.2 mm"], "fail"),
        ("gap < 1 [mm]", ["<0.5 mm", None], "not-evaluated"),
        ("max(gap) < 1 [mm] and count(gap) == 2", ["<0.5 mm", "0.7 mm"], "pass"),
        ("max(gap) < 1 [mm]", ["<0.5 mm", None], "not-evaluated"),
        ("min(gap, 2 [mm]) > 1 [mm]", ">1.5 mm", "pass"),
        ("mean(gap) < 1 [mm]", ["<0.5 mm", "0.7 mm"], OPEN),
        ("gap < step", "<0.5 mm", "not-evaluated"),
        ({"when": "gap > 1 [mm]", "require": "gap > 9 [mm]"}, "<1 mm", "not-applicable"),
        ({"when": "gap > 1 [mm]", "require": "gap > 9 [mm]"}, "<2 mm", OPEN),
    ],
)
def test_the_verdict_is_that_of_all_that_the_bound_allows(tmp_path, require, gap, verdict):
    assert verdicts(checked(tmp_path, require, gap)) == {"it": verdict}


def test_no_value_that_a_bound_allows_has_another_verdict(tmp_path):
    formulas = ["x - x^2", "abs(1 - x)", "1 / (x - 1)", "sqrt(x) * (2 - x)", "cos(x)", "max(x, 1)"]
    limits = {
        f"c{n}": f"{formula} {limit}"
        for n, (formula, limit) in enumerate(itertools.product(formulas, ["< 0.2", "> 0.2", "< 3"]))
    }
    spec = write_spec(tmp_path, {"inputs": {"x": {"sign": "non-negative"}}, "criteria": limits})
    allowed = {"<0.7": [0, 0.1, 0.5, 0.69], "<2.5": [0, 0.5, 0.99, 1.01, 2.4], ">2": [2.1, 3.2, 99]}
    decided = 0
    for bound, numbers in allowed.items():
        each = criteria(record_of(spec, {"x": numbers}))
        for name, verdict in verdicts(record_of(spec, {"x": bound})).items():
            decided += verdict != OPEN
            assert verdict == OPEN or set(each[name]["row_verdicts"]) == {verdict}, (bound, name)
    assert decided >= 20


@pytest.mark.parametrize(("size", "verdict"), [(0.2, "pass"), (0.24, OPEN)])
@pytest.mark.parametrize("require", ["gap <= 0.25 [mm]", "2 * gap <= 0.5 [mm]"])
def test_a_guard_band_allows_for_the_gauge(tmp_path, require, size, verdict):
    gap = {"value": f"<{size} mm", "U": "0.02 mm"}
    assert verdicts(checked(tmp_path, require, gap, "guard-band")) == {"it": verdict}


def test_the_greatest_of_uncertain_bounds_is_not_taken_as_exact(tmp_path):
    gap = {"value": ["<0.24 mm", "0.1 mm"], "U": "0.02 mm"}
    assert verdicts(checked(tmp_path, "max(gap) <= 0.25 [mm]", gap, "guard-band"))["it"] != "pass"


def test_a_bound_is_recorded_and_printed_as_one(tmp_path):
    record = checked(tmp_path, "gap < 0.25 [mm]", "<0.05 mm", average="mean(gap)")
    assert (values(record)["gap"], values(record)["average"]) == (None, None)
    assert record["quantities"]["gap"]["bounds"] == [
        {"relation": "<", "value": pytest.approx(5e-5)}
    ]
    assert "bounds" not in record["quantities"]["average"]
    page = render_page(record, brief=True)
    assert (
        '&lt;\xa0<span data-shows="/criteria/0/checks/0/bounds/0/value" data-unit="mm">0.05<'
        in page
    )
    assert list(page_differences(page, record)) == []
    assert measured_values(record) == {"gap [mm]": "<0.05"}


def test_a_bound_that_the_computed_value_breaks_stops_a_pass(tmp_path):
    body = {"inputs": INPUTS, "quantities": {"twice": {"formula": "2 * gap", "unit": "mm"}}}
    spec = write_spec(tmp_path, body | {"criteria": {"it": "twice < 1 [mm]"}})
    assert record_of(spec, {"gap": "0.2 mm", "twice": "<2 mm"})["warnings"] == []
    assert record_of(spec, {"gap": "0.2 mm", "twice": "<2 mm"})["verdict"] == "pass"
    assert record_of(spec, {"gap": "0.2 mm", "twice": ">2 mm"})["verdict"] == OPEN


@pytest.mark.parametrize("T1", ["<30 degC", ["<30 degC", "<31 degC"], ["<30 degC", "20 degC"]])
def test_a_fluid_property_that_rests_on_a_bound_is_inconclusive(tmp_path, T1):
    body = {"include": ["fluid-properties"], "criteria": {"it": "rho > 900 [kg/m^3]"}}
    record = record_of(write_spec(tmp_path, body), {"fluid": "water", "p1": "2 bar", "T1": T1})
    assert verdicts(record)["it"] == OPEN


def table_of(folder, text):
    (folder / "gaps.csv").write_text(text, encoding="utf-8")
    body = {"inputs": {"gaps": {"columns": INPUTS}}, "criteria": {"it": "gap < 0.1 [in]"}}
    job = {"spec": write_spec(folder, body), "inputs": {"gaps": folder / "gaps.csv"}}
    return checker.check(job).record


@pytest.mark.parametrize(
    "text",
    [
        "gap [in]\n<0.002\n1/16\n<1/8\n1 1/2\n",
        "gap [in];step [mm]\n< 0,002;1\n0,0625;1\n<⅛;1\n1-1/2 in;1\n",
    ],
)
def test_a_table_may_hold_bounds_and_fractions(tmp_path, text):
    record = table_of(tmp_path, text)
    assert criteria(record)["it"]["row_verdicts"] == ["pass", "pass", OPEN, "fail"]
    assert values(record)["gap"] == [None, pytest.approx(0.0254 / 16), None, pytest.approx(0.0381)]
    assert list(page_differences(render_page(record), record)) == []


def test_a_table_of_millimetres_holds_no_fractions(tmp_path):
    with pytest.raises(InputError, match=r"(?s)gaps.csv:3.*only inches"):
        table_of(tmp_path, "gap [mm]\n0.1\n1/8\n")


@pytest.mark.parametrize(
    ("gap", "words"),
    [("1/8 mm", "only inches"), ("11/2 in", "proper fraction"), ("<0 mm", "less than zero")],
)
def test_what_could_be_misread_is_refused(tmp_path, gap, words):
    with pytest.raises(InputError, match=words):
        checked(tmp_path, "gap < 1 [mm]", gap)


@pytest.mark.parametrize(
    ("pipe", "verdict"),
    [
        ({"pipe_departure": "0.1 %"}, "pass"),
        ({"pipe_departure": "0.4 %"}, "fail"),
        ({"pipe_departure": "0.1 %", "D_i": ["60 mm"] * 12}, "inconclusive"),
    ],
)
def test_a_declared_value_stands_unless_the_data_that_give_it_meet_a_bound(pipe, verdict):
    record = record_of("iso5167-2-orifice", {"D": ">50 mm"} | pipe)
    assert verdicts(record)["pipe-roundness"] == verdict
