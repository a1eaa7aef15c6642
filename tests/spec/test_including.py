"""Includes under a name, helpers, replacing, withdrawing and borrowing."""

import pytest

import checker
from tests.support import criteria, record_of, values, verdicts, write_spec

TEXT = {"ref": "own", "basis": "text"}
POINT = {
    "inputs": {
        "d": {"unit": "mm"},
        "readings": {
            "label": "Readings",
            "columns": {"p": {"unit": "kPa", "label": "Pressure", "symbol": "p_1"}},
        },
    },
    "helpers": {"area": {"formula": "d^2"}},
    "quantities": {"force": {"formula": "p * area", "label": "Force", "unit": "N"}},
    "criteria": {"low": {"require": "force <= 1 [N]", "label": "Force"}},
    "constraints": {"positive": {"label": "It is above zero", "require": "p > 0"}},
    "plausible": {"p": "p <= 100 [kPa]", "d": "d <= 1 [m]"},
}
BASE = {
    "inputs": {"d": {"unit": "mm"}, "D": {"unit": "mm"}},
    "quantities": {"beta": "d / D", "most": {"formula": "0.75", "source": TEXT}},
    "criteria": {
        "ratio": {"require": "beta <= most", "source": TEXT},
        "bore": {"require": "D >= 50 [mm]", "source": TEXT},
    },
}
SIZES = {"d": "90 mm", "D": "100 mm"}


def refusal(folder, body):
    with pytest.raises(checker.InputError) as raised:
        checker.load_spec(write_spec(folder, body))
    return str(raised.value)


@pytest.fixture(autouse=True)
def libraries(tmp_path):
    write_spec(tmp_path, POINT, "point")
    write_spec(tmp_path, BASE, "base")


def test_a_library_serves_twice_each_time_with_its_own_table(tmp_path, trial):
    (tmp_path / "runs.csv").write_text("p [kPa]\n5\n6\n7\n")
    (tmp_path / "service.csv").write_text("p [kPa]\n8\n200\n")
    service = {"spec": "point.yaml", "as": "service", "label": "in service", "with": {"d": "d"}}
    record = trial(
        {"include": ["point.yaml", service | {"rename": {"readings": "service"}}]},
        {
            "d": "10 mm",
            "readings": {"file": str(tmp_path / "runs.csv")},
            "service": {"file": str(tmp_path / "service.csv")},
        },
    )
    assert values(record)["force"] == pytest.approx([0.5, 0.6, 0.7])
    assert values(record)["force_service"] == pytest.approx([0.8, 20])
    assert verdicts(record) == {"low": "pass", "service-low": "fail"}
    assert criteria(record)["service-low"]["label"] == "Force, in service"
    pressure = record["quantities"]["p_service"]
    assert (pressure["label"], pressure["symbol"]) == ("Pressure in service", "p_1,service")
    (warning,) = record["warnings"]
    assert "p_service" in warning
    assert "d_service" not in record["quantities"]


def test_a_misspelt_name_in_an_include_is_refused(tmp_path):
    include = [{"spec": "point.yaml", "as": "a", "with": {"dd": "d"}}]
    assert "Did you mean 'd'" in refusal(tmp_path, {"include": include})


def test_an_include_cannot_exchange_an_equation_or_drop_a_criterion_unseen(tmp_path, trial):
    body = {"include": [{"spec": "base.yaml", "with": {"most": "one"}}], "quantities": {"one": "1"}}
    ratio = criteria(trial(body, SIZES))["ratio"]
    assert (ratio["verdict"], ratio["basis"], ratio["altered_by"]) == ("pass", "house", ["one"])
    dropping = {"spec": "base.yaml", "as": "a", "without": ["ratio"]}
    assert "`withdraws`" in refusal(tmp_path, {"include": [dropping]})
    merging = {"spec": "base.yaml", "rename": {"most": "beta"}}
    assert "two entries the name beta" in refusal(tmp_path, {"include": [merging]})


@pytest.mark.parametrize("section", ["quantities", "helpers"])
def test_a_helper_is_not_replaced_by_a_name_like_its_own(trial, section):
    body = {"include": "point.yaml", section: {"area": {"formula": "1000 * d^2"}}}
    record = trial(body, {"d": "10 mm", "p": "5 kPa"})
    assert values(record)["area"] == pytest.approx(0.1)
    assert values(record)["force"] == pytest.approx(0.5)
    assert (record["warnings"], record["spec"]["replaced"]) == ([], [])


def test_a_helper_can_be_neither_read_from_outside_nor_declared(tmp_path, trial):
    body = {"include": "point.yaml", "quantities": {"twice": "2 * area"}}
    assert "Only point can read its helper area" in refusal(tmp_path, body)
    with pytest.raises(checker.InputError, match="step of the calculation"):
        trial({"include": "point.yaml"}, {"d": "10 mm", "p": "5 kPa", "area": "1 m^2"})


@pytest.mark.parametrize(
    ("word", "verdict", "basis", "is_warned"),
    [
        ({}, "pass", "house", True),
        ({"source": TEXT}, "pass", "house", True),
        ({"replaces": True}, "pass", "house", False),
        ({"replaces": True, "source": TEXT}, "pass", "text", False),
        ({"replaces": False}, "fail", "text", False),
    ],
)
def test_replacing_is_said_or_warned_of_and_costs_the_authority(
    trial, word, verdict, basis, is_warned
):
    own = {"beta": {"formula": "0.5 * d / D"} | word}
    mine = {"mine": {"require": "beta < 0.5", "source": TEXT}}
    record = trial({"include": "base.yaml", "quantities": own, "criteria": mine}, SIZES)
    found = criteria(record)
    assert (found["ratio"]["verdict"], found["ratio"]["basis"]) == (verdict, basis)
    assert found["ratio"].get("altered_by") == (["beta"] if verdict == "pass" else None)
    assert (found["bore"]["basis"], found["mine"]["basis"]) == ("text", "text")
    assert found["mine"]["verdict"] == "pass"
    assert any("`replaces: true`" in warning for warning in record["warnings"]) == is_warned


def test_a_name_that_is_kept_apart_is_the_one_that_the_next_spec_reads(tmp_path, trial):
    own = {"beta": {"formula": "2", "replaces": False}}
    write_spec(tmp_path, {"include": "base.yaml", "quantities": own}, "middle")
    record = trial({"include": "middle.yaml", "quantities": {"twice": "2 * beta"}}, SIZES)
    assert [values(record)[name] for name in ("twice", "beta_base")] == pytest.approx([4, 0.9])
    third = {"beta": {"formula": "3", "replaces": False}}
    found = values(trial({"include": "middle.yaml", "quantities": third}, SIZES))
    assert [found[n] for n in ("beta", "beta_middle", "beta_base")] == pytest.approx([3, 2, 0.9])


def test_replacing_a_misspelt_name_is_refused(tmp_path):
    body = {"include": "base.yaml", "quantities": {"mots": {"formula": "0.5", "replaces": True}}}
    assert "Did you mean 'most'" in refusal(tmp_path, body)


@pytest.mark.parametrize("order", [1, -1])
def test_a_placeholder_gives_way_to_any_definition(tmp_path, trial, order):
    needs = {"inputs": {"beta": {"placeholder": True}}, "quantities": {"twice": "2 * beta"}}
    write_spec(tmp_path, needs, "needs")
    record = trial({"include": ["needs.yaml", "base.yaml"][::order]}, SIZES)
    assert (values(record)["twice"], record["warnings"]) == (pytest.approx(1.8), [])


def test_a_withdrawn_criterion_is_listed_with_its_reason(tmp_path, trial):
    write_spec(tmp_path, {"include": "base.yaml", "withdraws": {"ratio": "Calibrated."}}, "less")
    record = trial({"include": ["base.yaml", "less.yaml"]}, SIZES)
    assert verdicts(record) == {"bore": "pass"}
    (entry,) = record["spec"]["replaced"]
    assert (entry["name"], entry["by"], entry["withdrawn"]) == ("ratio", "less", "Calibrated.")
    misspelt = {"include": "base.yaml", "withdraws": {"ration": "Calibrated."}}
    assert "Did you mean 'ratio'" in refusal(tmp_path, misspelt)


def test_a_borrowed_criterion_brings_what_it_reads_and_nothing_else(trial):
    record = trial("criteria: {ratio: {from: base.yaml}}", SIZES)
    assert verdicts(record) == {"ratio": "fail"}
    assert criteria(record)["ratio"]["basis"] == "text"
    own = "criteria: {ratio: {from: base.yaml}}\nquantities: {most: {formula: 0.95}}"
    ratio = criteria(trial(own, SIZES))["ratio"]
    assert (ratio["verdict"], ratio["basis"], ratio["altered_by"]) == ("pass", "house", ["most"])


def test_a_data_check_is_marked_and_still_decides(trial):
    body = {"inputs": {"n": {}}, "criteria": {"some": {"require": "n > 0", "data_check": True}}}
    record = trial(body, {"n": 0})
    assert (record["verdict"], criteria(record)["some"]["data_check"]) == ("fail", True)


@pytest.mark.parametrize(
    ("standard", "name", "unit"),
    [
        ("iso5167-2-orifice", "qm_service", "kg/s"),
        ("iso5167-2-orifice", "pressure_loss", "kPa"),
        ("iso5167-2-orifice", "dp_service", "kPa"),
        ("iso5167-2-orifice", "service", "mm"),
        ("iso5167-2-orifice", "bevel_angle_seen", "mm"),
        ("ptc6-2004", "T_meter", "K"),
        ("iso9300-2005-toroidal", "alpha", "deg"),
    ],
)
@pytest.mark.parametrize("is_beside", [False, True])
@pytest.mark.slow
def test_a_spec_keeps_a_name_that_a_later_release_took(tmp_path, standard, name, unit, is_beside):
    own = {"inputs": {name: {"unit": unit}}, "criteria": {"ours": f"{name} <= 300 [{unit}]"}}
    write_spec(tmp_path, own, "ours")
    body = {"include": [standard, "ours.yaml"]} if is_beside else own | {"include": standard}
    record = record_of(write_spec(tmp_path, body), {"d": "100 mm", name: f"290 {unit}"})
    alone = record_of(standard, {"d": "100 mm"})
    assert verdicts(record) == verdicts(alone) | {"ours": "pass"}


def test_a_later_name_is_still_replaced_by_a_spec_that_has_no_other_use_for_it(tmp_path):
    def loaded(name, formula):
        body = {"include": "iso5167-2-orifice", "quantities": {name: formula}}
        return checker.load_spec(write_spec(tmp_path, body))

    assert loaded("U_offset", "0.1 [%]").quantities["U_installation"].cases[0].formula.text == (
        "U_lengths + U_offset"
    )
    misfit = loaded("U_offset", "2 * d")
    assert "U_offset_" in misfit.quantities["U_installation"].cases[0].formula.text
    assert "kept apart" in misfit.clashes[0].cause


WIDENING = {
    "include": "ptc6-2004",
    "inputs": {"throat_widening": {}},
    "criteria": {"ours": "throat_widening <= 1"},
}


@pytest.mark.parametrize(
    ("widening", "taper", "later_key", "verdict"),
    [
        (0.1, -0.0005, {}, "fail"),  # as release 0.2.0 gave; 0.1.0 passed it
        (0, 0.0005, {}, "fail"),  # as release 0.1.0 gave; 0.2.0 passed it
        (0, -0.0005, {}, "pass"),  # as both gave
        (0, 0.0005, {"results": ["d"]}, "pass"),  # as 0.2.0 gave; 0.1.0 refused the spec
    ],
)
def test_a_name_that_two_releases_read_differently_keeps_the_failures_of_both(
    tmp_path, widening, taper, later_key, verdict
):
    given = {"throat_widening": widening, "throat_taper": taper}
    record = record_of(write_spec(tmp_path, WIDENING | later_key), given)
    assert verdicts(record)["throat-taper"] == verdict
    assert any("`replaces: " in warning for warning in record["warnings"])


def test_a_job_that_only_release_02_could_read_is_judged_as_it_judged(tmp_path):
    given = {"throat_widening": 0, "throat_taper": 0.0005, "T1_service": "20 degC"}
    assert verdicts(record_of(write_spec(tmp_path, WIDENING), given))["throat-taper"] == "pass"


def test_a_later_limit_that_a_spec_replaces_and_reads_is_the_one_that_decides(tmp_path):
    def verdict(most):
        own = {"quantities": {"corner_tap_max": most}, "criteria": {"ours": "corner_tap_max < D"}}
        spec = write_spec(tmp_path, own | {"include": "iso5167-2-orifice"})
        given = {"d": "100 mm", "D": "200 mm", "tapping": "corner", "tap_diameter": "8 mm"}
        return verdicts(record_of(spec, given))["corner-tap-diameter"]

    assert (verdict("5 [mm]"), verdict("9 [mm]")) == ("fail", "pass")


def test_a_helper_leaves_an_included_input_its_name(trial):
    body = {"include": "base.yaml", "helpers": {"d": {"formula": "2 * D"}}}
    record = trial(body | {"criteria": {"ours": "d > D"}}, SIZES)
    assert verdicts(record) == {"ratio": "fail", "bore": "pass", "ours": "pass"}
    assert values(record)["d"] == pytest.approx(0.09)


BORROWING = """
criteria: {ratio: {from: base.yaml}}
"""


def test_a_borrowed_criterion_loses_its_authority_with_its_limit(tmp_path):
    spec = write_spec(tmp_path, BORROWING + "inputs: {most: {default: 1}}")
    record = record_of(spec, SIZES)
    assert criteria(record)["ratio"]["basis"] == "house"
    assert "add `replaces: true` to most" in record["warnings"][0]
    spec = write_spec(tmp_path, BORROWING + "inputs: {most: {default: 1, replaces: true}}")
    assert record_of(spec, SIZES)["warnings"] == []


def test_a_borrowed_criterion_keeps_its_limit_from_a_name_that_is_kept_apart(tmp_path):
    own = "include: base.yaml\ninputs: {most: {default: 1, replaces: false}}"
    assert verdicts(record_of(write_spec(tmp_path, BORROWING + own), SIZES))["ratio"] == "fail"


def test_another_library_cannot_supply_a_borrowed_limit_unseen(tmp_path):
    write_spec(tmp_path, {"quantities": {"most": "1"}}, "other")
    refused = refusal(tmp_path, BORROWING + "include: other.yaml")
    assert "most comes from both base and other" in refused


def test_a_clause_is_borrowed_from_a_standard_once_its_inputs_are_defined(tmp_path):
    clause = "criteria: {pipe-bore: {from: iso9300-2005-toroidal}}\n"
    assert "Define D, d and upstream in this spec" in refusal(tmp_path, clause)
    inputs = "inputs: {d: {unit: mm}, D: {unit: mm}, upstream: {choices: [pipe], default: pipe}}"
    entry = criteria(record_of(write_spec(tmp_path, clause + inputs), SIZES))["pipe-bore"]
    assert (entry["verdict"], entry["basis"]) == ("fail", "secondary")


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ([{"with": {"d": "bore"}}], "`with` names 'bore'"),
        ([{"with": {"low": "d"}}], "low is neither"),
        ([{}, {"label": "again"}], "Give each use its own `as`"),
    ],
)
def test_a_slip_in_an_include_is_reported_there(tmp_path, options, words):
    includes = [{"spec": "point.yaml", "as": "a"} | one for one in options]
    refused = refusal(tmp_path, {"include": includes})
    assert "point.yaml" not in refused and refused.count(words) == 1


def test_a_constraint_that_an_include_does_without_is_listed(tmp_path):
    body = {"include": [{"spec": "point.yaml", "as": "a", "without": ["positive"]}]}
    withdrawn = checker.load_spec(write_spec(tmp_path, body)).withdrawn
    assert [one.entry.name for one in withdrawn] == ["positive"]
