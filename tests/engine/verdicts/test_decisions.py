import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import checker
from checker.files import bundled
from tests.support import criteria, record_of, verdicts, write_spec

INPUTS = {
    "runs": {"columns": {"x": {}, "set": {"type": "text"}}},
    "kind": {"choices": ["a", "b"]},
    "other": {},
}
RANGED = {"q": {"formula": "x", "valid": "x < 10"}}


@pytest.mark.parametrize(
    ("criterion", "inputs", "verdict", "failing"),
    [
        ("x <= 2", {"x": [1, 2]}, "pass", []),
        ("x < 2", {"x": [1, 2]}, "fail", [2]),
        ("x <= 2", {"x": [1, None]}, "not-evaluated", []),
        ("x <= 2", {"x": [None, 3]}, "fail", [2]),
        ("not x > 2", {"x": [1, None]}, "not-evaluated", []),
        ("x != 2", {"x": [1, None]}, "not-evaluated", []),
        ("x != 2", {"x": [1, 2]}, "fail", [2]),
        ("sqrt(x) <= 2", {"x": -1}, "not-evaluated", []),
        ("1 / x >= 2", {"x": 0}, "not-evaluated", []),
        ("x <= 2 and other <= 2", {"x": 1}, "not-evaluated", []),
        ("x <= 2 and other <= 2", {"x": 3}, "fail", []),
        ("x <= 2 or other <= 2", {"x": 1}, "pass", []),
        ("kind != 'a'", {}, "not-evaluated", []),
        ("kind == 'a'", {"kind": "A"}, "pass", []),
        ("q <= 99", {"x": [1, 11]}, "inconclusive", []),
        ("q <= 2", {"x": [1, 11]}, "inconclusive", []),
        ("q <= 2", {"x": [3, 11]}, "fail", [1]),
        ("mean(q) <= 99", {"x": [1, 11]}, "inconclusive", []),
        ({"require": "q <= 2", "where": "x < 5"}, {"x": [1, 11]}, "pass", []),
        ({"require": "x <= 2", "where": "x > 5"}, {"x": [1, 2]}, "not-evaluated", []),
        ({"require": "count(x) <= 2", "where": "x > 5"}, {"x": [1, 2]}, "not-evaluated", []),
        ({"require": "x <= 2", "where": "other > 5"}, {"x": [1, 2]}, "not-evaluated", []),
        ({"require": "x <= 2", "where": "present(x)"}, {"x": [1, None]}, "pass", []),
        ({"require": "x <= 2", "when": "kind == 'a'"}, {"kind": "b"}, "not-applicable", []),
        ({"require": "x <= 2", "when": "kind == 'a'"}, {"x": 3}, "not-evaluated", []),
        ({"require": "x <= 2", "when": "set == 'A'"}, {"x": [9, 3], "set": [*"BA"]}, "fail", [2]),
        ({"require": "other <= 2", "when": "q < 0"}, {"x": 11, "other": 1}, "inconclusive", []),
        ({"require": "sum(x) <= 3", "by": "set"}, {"x": [1, 5, 2], "set": [*"ABA"]}, "fail", [2]),
        ({"require": "sum(x) <= 9", "by": "set"}, {"x": [1, 5, 2]}, "not-evaluated", []),
        ({"require": "x <= 2", "part": "calibration"}, {"x": 3}, "out-of-scope", []),
    ],
)
def test_a_criterions_verdict(trial, criterion, inputs, verdict, failing):
    body = {"inputs": INPUTS, "quantities": RANGED, "criteria": {"c": criterion}}
    entry = criteria(trial(body, inputs, scope=["geometry"]))["c"]
    assert (entry["verdict"], entry["failing_rows"]) == (verdict, failing)
    assert bool(entry["reasons"]) or verdict not in ("not-evaluated", "inconclusive")


@pytest.mark.parametrize(
    ("kinds", "verdict", "status"),
    [
        (["pass", "advice", "skipped"], "pass", 0),
        (["pass", "inconclusive"], "inconclusive", 3),
        (["missing", "inconclusive"], "incomplete", 3),
        (["missing", "fail"], "fail", 1),
        (["advice", "skipped"], "incomplete", 3),
        ([], "incomplete", 3),
    ],
)
def test_a_jobs_verdict(tmp_path, kinds, verdict, status):
    known = {
        "pass": "x > 0",
        "fail": "x < 0",
        "inconclusive": "q > 0",
        "missing": "other > 0",
        "advice": {"require": "x < 0", "level": "advice"},
        "skipped": {"require": "x < 0", "when": "x < 0"},
    }
    body = {"inputs": INPUTS, "quantities": RANGED, "criteria": {k: known[k] for k in kinds}}
    result = checker.check({"spec": write_spec(tmp_path, body), "inputs": {"x": 11}})
    assert (result.verdict, result.exit_status) == (verdict, status)


def test_the_worst_row_is_shown_with_its_limit_and_margin(trial):
    body = {"inputs": INPUTS, "criteria": {"c": "1 <= x <= 9"}}
    entry = criteria(trial(body, {"x": [5, 8.5, 2]}))["c"]
    (check,) = entry["checks"]
    assert (entry["row"], check["value"], check["margin"]) == (2, 8.5, 0.5)
    assert [(limit["relation"], limit["value"]) for limit in check["limits"]] == [
        (">=", 1),
        ("<=", 9),
    ]


@pytest.mark.parametrize("dof", [5, 30, 400])
def test_far_from_the_limit_the_worst_row_is_the_nearest(trial, dof):
    U = [{"U": 0.002, "dof": dof}, {"U": "0.3 %"}]
    x = {"value": [0.3, 0.44, 0.64, 0.2, 0.5], "U": U}
    assert (
        criteria(trial({"inputs": INPUTS, "criteria": {"c": "x <= 1"}}, {"x": x}))["c"]["row"] == 3
    )


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ({"Ra": "-1 um"}, "zero or more"),
        ({"type": "machind"}, "Did you mean 'machined'"),
        ({"d": {"value": "1 mm", "probe_diameter": "1 mm"}}, "does not apply"),
        ({"d": {"value": "1 mm", "k": 2}}, "without `U`"),
        ({"d": {"value": "1 mm", "U": "-1 um"}}, "without the minus sign"),
        ({"calibration": {"value": 3}}, "is a table"),
        ({"calibration": "absent.csv"}, "no file 'absent.csv'"),
        ({"qm": ["1 kg/s"] * 2, "dp": ["1 Pa"] * 3}, "2 rows of qm cannot be paired with the 3"),
    ],
)
def test_a_doubtful_input_is_refused_by_name(inputs, words):
    with pytest.raises(checker.InputError, match=words) as raised:
        record_of("asme-venturi", inputs)
    assert raised.value.problems[0].subject in inputs


MILLIMETRES = {"mm": 1, "m": 1000, "um": 0.001, "in": 25.4, "mil": 0.0254, "ft": 304.8}


@pytest.fixture(scope="module")
def size_spec(tmp_path_factory):
    body = {
        "inputs": {"d": {"unit": "mm"}, "nominal": {"unit": "mm"}},
        "quantities": {"error": "d - nominal"},
        "criteria": {"closed": "abs(error) <= 0.002 [mm]", "open": "error < 2 [um]"},
    }
    return write_spec(tmp_path_factory.mktemp("spec"), body)


@given(
    st.integers(2, 1200),
    st.sampled_from([1, 2, 3]),
    st.sampled_from(list(MILLIMETRES)),
    st.sampled_from(list(MILLIMETRES)),
)
def test_no_unit_changes_a_verdict_even_on_the_limit(size_spec, nominal, microns, one, other):
    inputs = {
        "d": f"{(nominal + microns / 1000) / MILLIMETRES[one]!r} {one}",
        "nominal": f"{nominal / MILLIMETRES[other]!r} {other}",
    }
    assert verdicts(record_of(size_spec, inputs)) == {
        "closed": "pass" if microns <= 2 else "fail",
        "open": "pass" if microns < 2 else "fail",
    }


with (bundled("examples") / "certificate" / "ceesi.csv").open() as stream:
    HEADINGS, *RUNS = csv.reader(stream)
CONSTANTS = {"d": "0.136 in", "D": "0.5 in", "kappa": 1.4, "mu": "1.0261e-6 lbm/(in*s)"}
CELLS = st.tuples(st.integers(0, len(RUNS) - 1), st.integers(1, len(HEADINGS) - 1))


def certificate(runs, without=()):
    inputs = dict(CONSTANTS)
    for heading, cells in zip(HEADINGS, zip(*runs, strict=True), strict=True):
        name, _, unit = heading.rstrip("]").partition(" [")
        inputs[name] = {"value": [cell or None for cell in cells], "unit": unit}
    return record_of("dp-certificate", {k: v for k, v in inputs.items() if k not in without})


def edited(cells, text):
    return [
        [text if (row, column) in cells else cell for column, cell in enumerate(run)]
        for row, run in enumerate(RUNS)
    ]


@settings(max_examples=20)
@given(st.permutations(range(len(RUNS))), st.sets(st.integers(0, len(RUNS) - 1), max_size=3))
def test_the_order_of_rows_changes_no_verdict(order, slips):
    runs = edited({(row, HEADINGS.index("C_reported")) for row in slips}, "1.1")
    record = certificate([runs[row] for row in order])
    assert record["verdict"] == ("fail" if slips else "pass")
    assert {order[row - 1] for row in criteria(record)["reported-C"]["failing_rows"]} == slips


@settings(max_examples=25)
@given(
    st.tuples(st.integers(0, len(RUNS) - 1), st.sampled_from([1, 2, 6, 7])),
    st.sets(CELLS, max_size=40),
    st.sets(st.sampled_from([*CONSTANTS, *(h.split()[0] for h in HEADINGS)]), max_size=2),
)
def test_removing_data_never_turns_an_incomplete_job_into_a_pass(raw_cell, more, names):
    assert certificate(edited({raw_cell}, ""))["verdict"] == "incomplete"
    assert certificate(edited({raw_cell} | more, ""), names)["verdict"] == "incomplete"
