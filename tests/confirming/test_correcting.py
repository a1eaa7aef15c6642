"""A correction: how it is asked for, how far it reaches, and what reports say of it."""

import io

import pytest

import checker
from checker.authoring.confirming import Worksheet, changes_by, figures_in_words
from checker.cli import run
from checker.engine.library import Library
from tests.support import criteria, values, verdicts, write_spec

SPEC = """
results: [area]
inputs:
  d: {unit: mm}
  Ra: {unit: um}
  length: {unit: m}
  T: {unit: degC, default: 20 degC, source: &recalled {ref: own, basis: unconfirmed}}
  fitting: {choices: [90 bend, tee], default: 90 bend, source: *recalled}
quantities:
  area: {formula: 0.8 * d^2, uncertainty: "4 [%] * area", unit: mm^2, source: *recalled}
  needed:
    unit: m
    table:
      rows: {key: d, match: next-larger, values: [5 mm, 10 mm]}
      columns: {key: fitting, values: [90 bend, tee]}
      values: [[1, 2], [3, null]]
    source: *recalled
  is_wanted: {formula: count(present(Ra)) > 0}
criteria:
  size: {label: Bore, require: "3 [mm] <= d <= 0.25 [in]", source: *recalled}
  smooth: {label: Finish, when: is_wanted, require: Ra <= 1e-4 * d, source: *recalled}
  straight: {label: Straight length, require: length >= needed, source: *recalled}
  cool: {label: Temperature, require: "T <= 25 [degC]", source: *recalled}
"""


@pytest.fixture
def sheet(tmp_path):
    write_spec(tmp_path, SPEC)
    return Worksheet(Library([tmp_path]), "trial")


def correct(sheet, name, old, new):
    (shown,) = (one for one in sheet.open() if one.name == name)
    sheet.confirm(shown, {shown.numbers.index(old): new}, "7", "Inspector 1", "Copy 3")


def check(sheet, **inputs):
    given = {"d": "6 mm", "length": "3 m"} | inputs
    job = {"spec": sheet.spec_id, "inputs": {name: v for name, v in given.items() if v}}
    return checker.check(job, spec_folders=sheet.library.folders)


@pytest.mark.parametrize(
    ("answers", "said", "kept"),
    [
        (["25", "", "q"], "from 0.25 in to 25 in. That is 100 times larger.", []),
        (["0.25 mm", "n", "q"], "from 0.25 in to 0.25 mm. That is 25.4 times smaller.", []),
        (["25", "y", "7"], "Does your copy really say so?", ["3 [mm] <= d <= 25 [in]"]),
        (["0.5", "7"], "Changes from 0.25 in to 0.5 in.\n", ["3 [mm] <= d <= 0.5 [in]"]),
    ],
)
def test_a_change_is_shown_and_a_large_one_asked_again(
    sheet, tmp_path, monkeypatch, capsys, answers, said, kept
):
    monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(["c", "", *answers, ""])))
    flags = ["--specs", str(tmp_path), "--only", "size", "--by", "A", "--copy", "B"]
    assert run(["spec", "confirm", "trial", *flags]) == 0
    assert said in capsys.readouterr().out
    assert [one.corrected["require"] for one in sheet.kept.entries] == kept


@pytest.mark.parametrize(
    ("name", "old", "new", "inputs", "warning"),
    [
        ("size", "0.25 in", "0.3", {}, "from 0.25 in to 0.3 in. This makes “Bore” easier to meet."),
        ("size", "0.25 in", "0.3", {"d": "7 mm"}, "the item would not pass “Bore”"),
        ("size", "3 mm", "2", {}, "easier to meet"),
        ("size", "0.25 in", "0.2", {}, None),
        ("size", "0.25 in", "0.025", {}, "more than a factor of two"),
        ("smooth", "1e-4", "1e-2", {}, "more than a factor of two"),
        ("needed", "3 m", "2.5", {}, "This makes “Straight length” easier to meet."),
        ("needed", "1 m", "0.6", {}, None),
        ("area", "4 %", "3", {"d": {"value": "6 mm", "U": "1 um"}}, "lowers the uncertainty"),
        ("area", "4 %", "5", {}, None),
    ],
)
def test_a_correction_is_warned_of_where_it_loosens_or_is_large(
    sheet, name, old, new, inputs, warning
):
    correct(sheet, name, old, new)
    warnings = check(sheet, Ra="0.1 um", **inputs).record["warnings"]
    assert [warning in text for text in warnings] == [True] * bool(warning)


def test_a_loosened_limit_that_a_job_does_not_use_is_no_warning(sheet):
    correct(sheet, "needed", "3 m", "1")
    job = {"spec": "trial", "inputs": {"d": "6 mm"}}
    assert checker.check(job, spec_folders=sheet.library.folders).record["warnings"] == []


@pytest.mark.parametrize(
    ("name", "old", "new", "inputs", "needed"),
    [
        ("needed", "3 m", "3500 mm", {}, 3.5),
        ("needed", "5 mm", "0.25 in", {}, 1),
        ("needed", "– m", "4", {"fitting": "tee"}, 4),
        ("fitting", "90 bend", "tee", {"d": "4 mm"}, 2),
    ],
)
def test_a_table_or_a_default_is_mended(sheet, name, old, new, inputs, needed):
    correct(sheet, name, old, new)
    result = check(sheet, **inputs)
    assert values(result.record)["needed"] == pytest.approx(needed)
    assert "Corrected" in checker.render(result)


def test_a_default_is_corrected_in_any_unit_but_only_to_one_of_its_choices(sheet):
    correct(sheet, "T", "20 degC", "86 degF")
    record = check(sheet).record
    assert (values(record)["T"], verdicts(record)["cool"]) == (pytest.approx(303.15), "fail")
    with pytest.raises(checker.InputError, match="fitting cannot be 'elbow'"):
        correct(sheet, "fitting", "90 bend", "elbow")


def test_a_correction_reaches_the_copy_for_service(tmp_path):
    write_spec(tmp_path, SPEC, "point")
    write_spec(tmp_path, {"include": ["point", {"spec": "point", "as": "service"}]})
    sheet = Worksheet(Library([tmp_path]), "trial")
    assert [one.name for one in sheet.open() if "size" in one.name] == ["size"]
    correct(sheet, "size", "0.25 in", "0.2")
    twin = criteria(check(sheet, d_service="6 mm").record)["service-size"]
    assert (twin["verdict"], twin["source"]["basis"]) == ("fail", "confirmed")


def test_a_correction_survives_the_naming_of_its_number_and_reaches_its_readers(sheet, tmp_path):
    correct(sheet, "size", "0.25 in", "0.2")
    named = SPEC.replace("d <= 0.25 [in]", "d <= most").replace(
        "criteria:\n",
        "  most: {formula: '0.25 [in]'}\ncriteria:\n"
        "  twin: {require: d < most, source: *recalled}\n",
    )
    write_spec(tmp_path, named)
    record = check(sheet).record
    assert [verdicts(record)[name] for name in ("size", "twin")] == ["fail", "fail"]
    assert record["warnings"] == []


@pytest.mark.parametrize(
    ("old", "new", "holds"),
    [
        ("count(present(Ra)) > 0", "given(Ra)", True),
        ("1e-4 * d", "0.0001*d", True),
        ("count(present(Ra)) > 0", "count(present(Ra)) > 2", False),
        ("Ra <= 1e-4", "Ra < 1e-4", False),
        ("when: is_wanted, ", "", False),
    ],
)
def test_a_confirmation_lapses_with_the_rule_and_not_with_its_wording(
    sheet, tmp_path, old, new, holds
):
    correct(sheet, "smooth", "1e-4", "0.9e-4")
    write_spec(tmp_path, SPEC.replace(old, new))
    assert (bool(sheet.spec.confirmations), bool(sheet.spec.notices)) == (holds, not holds)


def test_a_lapsed_confirmation_takes_its_corrections_with_it(sheet, tmp_path):
    shared = SPEC.replace("1e-4 * d", "2 * share * d").replace(
        "criteria:\n",
        "  share: {formula: 5e-5}\ncriteria:\n"
        "  cone: {require: Ra < share * d, source: *recalled}\n",
    )
    write_spec(tmp_path, shared)
    correct(sheet, "smooth", "2", "3")
    correct(sheet, "cone", "5e-5", "4e-5")
    assert sheet.spec.criteria["smooth"].require.text == "Ra <= 2 * share * d"
    assert "Its correction no longer applies" in sheet.spec.notices[0]


def test_each_figure_of_a_table_is_asked_for_by_its_place(sheet):
    (table,) = (one for one in sheet.open() if one.name == "needed")
    assert figures_in_words(table, sheet.spec)[1:4] == [
        "10 mm (heading of a row or column)",
        "1 m (d 5 mm, fitting 90 bend)",
        "2 m (d 5 mm, fitting tee)",
    ]


def test_equal_figures_are_told_apart_and_a_steps_uncertainty_is_not_asked_for(tmp_path):
    sheet = Worksheet(Library([tmp_path]), "iso9300-2005-toroidal")
    said = {one.name: figures_in_words(one, sheet.spec) for one in sheet.open()}
    assert said["back_pressure_limit"][:2] == ["2e5 (Case 1 when)", "2e5 (Case 2 when)"]
    assert not any("curve" in words for words in said["service-back-pressure"])


@pytest.mark.parametrize(
    ("typed", "is_large"), [("250", True), ("30", False), ("77.5 degF", False)]
)
def test_a_slip_in_a_temperature_is_judged_as_it_is_written(sheet, typed, is_large):
    (shown,) = (one for one in sheet.open() if one.name == "cool")
    assert [change.is_large for change in changes_by(shown, {0: typed})] == [is_large]


NOZZLES = ["iso9300-2005-toroidal", "iso9300-2005-cylindrical"]


@pytest.mark.parametrize(("read", "used"), [NOZZLES, NOZZLES[::-1]])
def test_a_correction_reaches_the_nozzle_that_shares_the_clause(tmp_path, read, used):
    library = Library([tmp_path])
    theirs, ours = Worksheet(library, read), Worksheet(library, used)
    correct(theirs, "cone-roughness", "1e-4", "0.6e-4")
    correct(theirs, "inlet-form", "0.001", "0.0008")
    result = check(ours, d="10 mm", Ra_cone="0.8 um", length=None)
    shared = criteria(result.record)["cone-roughness"]
    assert (shared["verdict"], shared["source"]["basis"]) == ("fail", "confirmed")
    assert [one["entry"] for one in result.record["confirmations"]] == ["cone-roughness"]
    assert not ours.spec.notices
    # Each nozzle has a clause of its own on the inlet's form, with the same number.
    assert "inlet-form" in [one.name for one in ours.open()]
    (report := tmp_path / "report.html").write_text(checker.render(result), "utf-8")
    assert run(["verify", str(report)]) == 0


def test_a_borrower_follows_a_constant_and_may_read_it_otherwise(sheet, tmp_path):
    named = SPEC.replace("d <= 0.25 [in]", "d <= most").replace(
        "criteria:\n",
        "  most: {formula: '0.25 [in]'}\ncriteria:\n"
        "  twin: {require: d < most, source: *recalled}\n",
    )
    write_spec(tmp_path, named)
    write_spec(tmp_path, "criteria: {twin: {from: trial}}", "borrower")
    borrower = Worksheet(sheet.library, "borrower")
    correct(borrower, "twin", "0.25 in", "0.25")
    correct(sheet, "size", "0.25 in", "0.2")
    assert verdicts(check(borrower, length=None).record) == {"twin": "fail"}
    assert "has lapsed" in borrower.spec.notices[0]
    correct(borrower, "twin", "0.2 in", "0.24")
    assert verdicts(check(borrower, length=None).record) == {"twin": "pass"}
    assert verdicts(check(sheet).record)["twin"] == "fail"


@pytest.mark.parametrize("source", [", source: *recalled", ""])
def test_a_constraint_is_corrected_and_a_job_that_needs_that_is_warned(
    sheet, tmp_path, monkeypatch, source
):
    rule = "label: Slender, require: length <= 400 * d, otherwise: contradictory"
    write_spec(tmp_path, f"{SPEC}constraints:\n  slender: {{{rule}{source}}}\n")
    assert ("slender" in [one.name for one in sheet.open()]) == bool(source)
    assert check(sheet).verdict == "inconclusive"
    monkeypatch.setattr("sys.stdin", io.StringIO("c\n600\n7\n"))
    flags = ["--specs", str(tmp_path), "--only", "slender", "--by", "A", "--copy", "B"]
    assert run(["spec", "confirm", "trial", *flags]) == 0
    result = check(sheet)
    assert result.verdict == "pass"
    (warning,) = result.record["warnings"]
    assert "Without this correction the data would not meet “Slender”." in warning
    assert "Corrected" in checker.render(result)
    assert check(sheet, length="1.5 m", d="4 mm").record["warnings"] == []


def test_a_tightened_limit_reaches_the_check_of_a_gauged_value_against_the_scan(tmp_path):
    sheet = Worksheet(Library([tmp_path]), "iso5167-4-venturi")
    tube = {"length": None, "entrance_departure": "0.1 %", "entrance_ovality": "0.7 %"}
    assert verdicts(check(sheet, **tube).record)["entrance-roundness"] == "pass"
    correct(sheet, "entrance-roundness", "0.4 %", "0.3")
    assert verdicts(check(sheet, **tube).record)["entrance-roundness"] == "inconclusive"
