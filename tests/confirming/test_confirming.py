import io

import pytest

import checker
from checker.authoring.confirming import Worksheet, remaining
from checker.cli import run
from checker.engine.library import Library
from tests.support import criteria, write_spec

SPEC = """
inputs:
  d: {unit: mm}
  Ra: {unit: um}
quantities:
  share: {formula: 15e-6}
  area: {formula: 0.8 * d^2, source: {ref: own, clause: "3", basis: secondary}}
criteria:
  smooth:
    label: The throat is smooth
    require: Ra <= share * d
    source: {ref: own, clause: "6.1", basis: unconfirmed}
  size:
    require: 3 [mm] <= d <= 0.25 [in] and area > 0
    source: {ref: own, clause: "4.2", basis: unconfirmed}
  read: {require: d > 0, source: {ref: own, basis: text}}
"""
WHO = ("Inspector 1", "Trial standard, copy 3")


@pytest.fixture
def sheet(tmp_path):
    write_spec(tmp_path, SPEC)
    return Worksheet(Library([tmp_path]), "trial")


def answer(sheet, name, numbers=(), clause="7"):
    (shown,) = (one for one in sheet.open() if one.name == name)
    return sheet.confirm(shown, dict(numbers), clause, *WHO)


def record_of(sheet, spec="trial", **inputs):
    job = {"spec": spec, "inputs": {"d": "6 mm", "Ra": "0.08 um"} | inputs}
    return checker.check(job, spec_folders=sheet.library.folders).record


def test_what_is_not_text_is_gone_through_the_least_sure_first(sheet):
    assert [(one.name, one.numbers) for one in sheet.open()] == [
        ("smooth", ["15e-6"]),
        ("size", ["3 mm", "0.25 in", "0"]),
        ("area", ["0.8", "2"]),
    ]


def test_a_confirmation_applies_from_then_on_and_names_who_read_which_copy(sheet):
    answer(sheet, "smooth", clause="6.10")
    record = record_of(sheet)
    source = criteria(record)["smooth"]["source"]
    assert (source["basis"], source["clause"]) == ("confirmed", "6.10")
    assert record["spec"]["references"][source["ref"]] == WHO[1]
    assert [(one["entry"], one["by"]) for one in record["confirmations"]] == [("smooth", WHO[0])]
    assert (remaining(sheet.spec), record["warnings"]) == (2, [])


@pytest.mark.parametrize(
    ("name", "numbers", "now"),
    [
        ("size", {1: "0.2"}, "3 [mm] <= d <= 0.2 [in] and area > 0"),
        ("size", {0: "1", 1: "5 mm"}, "1 [mm] <= d <= 5 [mm] and area > 0"),
        ("smooth", {0: "1e-5"}, "1e-05"),
    ],
)
def test_a_correction_decides(sheet, name, numbers, now):
    assert record_of(sheet)["verdict"] == "pass"
    answer(sheet, name, numbers)
    record = record_of(sheet)
    assert (criteria(record)[name]["verdict"], record["confirmations"][0]["now"]) == ("fail", [now])


@pytest.mark.parametrize("typed", ["5 kg", "five", "-5", "5] or 1 > [0"])
def test_a_correction_that_does_not_fit_is_refused_and_nothing_is_kept(sheet, typed):
    with pytest.raises(checker.InputError):
        answer(sheet, "size", {1: typed})
    assert not sheet.path.exists()


def test_a_criterion_is_no_surer_than_the_equation_beneath_it(sheet):
    answer(sheet, "size")
    assert criteria(record_of(sheet))["size"]["basis"] == "secondary"
    answer(sheet, "area")
    assert criteria(record_of(sheet))["size"]["basis"] == "confirmed"


def test_a_confirmation_lapses_when_a_constant_beneath_it_changes(sheet, tmp_path):
    answer(sheet, "smooth", {0: "1e-5"})
    write_spec(tmp_path, SPEC.replace("15e-6", "16e-6"))
    record = record_of(sheet)
    assert (record["verdict"], record["confirmations"]) == ("pass", [])
    assert "lapsed" in record["warnings"][0]
    answer(sheet, "smooth")
    assert record_of(sheet)["warnings"] == []


def test_no_confirmation_outlives_a_constant_that_another_one_corrects(sheet, tmp_path):
    second = "  cone: {require: Ra <= 2 * share * d, source: {ref: own, basis: secondary}}\n"
    write_spec(tmp_path, SPEC + second)
    answer(sheet, "cone")
    answer(sheet, "smooth", {0: "1e-5"})
    record = record_of(sheet)
    assert [one["entry"] for one in record["confirmations"]] == ["smooth"]
    assert criteria(record)["cone"]["basis"] == "secondary"
    assert "lapsed" in record["warnings"][0]


def test_a_plain_confirmation_lapses_too_when_its_constant_changes(sheet, tmp_path):
    answer(sheet, "smooth")
    write_spec(tmp_path, SPEC.replace("15e-6", "16e-6"))
    record = record_of(sheet)
    assert (criteria(record)["smooth"]["basis"], record["confirmations"]) == ("unconfirmed", [])


def test_it_reaches_a_spec_that_includes_the_confirmed_one_unless_replaced(sheet, tmp_path):
    answer(sheet, "smooth")
    answer(sheet, "size")
    size = {"require": "d < 9 [mm]", "replaces": True}
    write_spec(tmp_path, {"include": "trial", "criteria": {"size": size}}, "outer")
    record = record_of(sheet, "outer")
    assert ([one["entry"] for one in record["confirmations"]], record["warnings"]) == (
        ["smooth"],
        [],
    )


@pytest.mark.parametrize(("factor", "lapses"), [("0.8", False), ("0.7", True)])
def test_an_equation_that_the_including_spec_does_not_use_lapses_only_if_changed(
    sheet, tmp_path, factor, lapses
):
    answer(sheet, "area")
    write_spec(tmp_path, SPEC.replace("0.8", factor))
    size = {"require": "d < 9 [mm]", "replaces": True}
    outer = {"include": "trial", "criteria": {"size": size}, "results": ["d"]}
    write_spec(tmp_path, outer, "outer")
    spec = sheet.library.load("outer")
    assert ("has lapsed" in "".join(spec.notices), spec.confirmations) == (lapses, ())


def test_a_replaced_entry_does_not_lapse_when_both_specs_have_confirmations(sheet, tmp_path):
    answer(sheet, "size")
    size = {"require": "d < 9 [mm]", "replaces": True}
    write_spec(tmp_path, {"include": "trial", "criteria": {"size": size}}, "outer")
    answer(Worksheet(sheet.library, "outer"), "smooth")
    assert record_of(sheet, "outer")["warnings"] == []


@pytest.mark.parametrize("corrected", [{}, {0: "1e-5"}])
def test_a_replaced_constant_draws_a_warning_only_if_a_correction_is_lost(
    sheet, tmp_path, corrected
):
    answer(sheet, "smooth", corrected)
    share = {"formula": "2e-5", "replaces": True}
    write_spec(tmp_path, {"include": "trial", "quantities": {"share": share}}, "outer")
    assert bool(sheet.library.load("outer").notices) == bool(corrected)


def test_unconfirmed_limits_can_hold_the_verdict(sheet):
    sheet.hold_unconfirmed(True)
    assert record_of(sheet, Ra="1 um")["verdict"] == "inconclusive"
    answer(sheet, "smooth")
    assert [record_of(sheet, Ra=Ra)["verdict"] for Ra in ("1 um", "0.08 um")] == [
        "fail",
        "inconclusive",
    ]
    answer(sheet, "size")
    assert record_of(sheet)["verdict"] == "pass"


def test_the_command_confirms_corrects_skips_and_withdraws(sheet, tmp_path, monkeypatch, capsys):
    typed = [*WHO, "y", "", "c", "", "5 mm", "", "4.3", ""]
    monkeypatch.setattr("sys.stdin", io.StringIO("\n".join(typed) + "\n"))
    command = ["spec", "confirm", "trial", "--specs", str(tmp_path)]
    assert run(command) == 0
    assert "2 confirmed, 1 remain" in capsys.readouterr().out
    assert [(one.clause, len(one.corrected)) for one in sheet.kept.entries] == [
        ("6.1", 0),
        ("4.3", 1),
    ]
    assert run([*command, "--withdraw", "size"]) == 0
    assert remaining(sheet.spec) == 2


def test_a_number_in_a_quantity_that_serves_one_criterion_is_confirmed_with_it(sheet, tmp_path):
    write_spec(
        tmp_path, SPEC.replace("15e-6}", "15e-6 * d}").replace("share * d", "1 [um] + share")
    )
    assert sheet.open()[0].numbers == ["1 um", "15e-6"]


@pytest.mark.parametrize(("old", "new"), [("5 [mm] and", "5 mm and"), ("d <= 5", "d >= 5")])
def test_the_file_can_correct_nothing_but_numbers(sheet, old, new):
    answer(sheet, "size", {1: "5 mm"})
    sheet.path.write_text(sheet.path.read_text().replace(old, new))
    with pytest.raises(checker.InputError, match=r"confirmed\.yaml:\d+.*only its numbers"):
        record_of(sheet)


def test_a_misnamed_file_is_not_passed_over_in_silence(sheet, tmp_path):
    answer(sheet, "size", {1: "5 mm"})
    sheet.path.rename(tmp_path / "trial.confirmed (1).yaml")
    assert "is not read" in record_of(sheet)["warnings"][0]


@pytest.mark.parametrize("confirmed", ["ptc6-2004", "ptc6-flow-section"])
def test_a_confirmation_of_release_0_2_outlives_the_rewriting_of_its_standard(tmp_path, confirmed):
    (tmp_path / f"{confirmed}.confirmed.yaml").write_text(
        f"format: 1\nconfirms: {confirmed}\nconfirmations:\n"
        "- {criterion: straightener, by: A, copy: B, date: 2026-01-05, clause: '4',\n"
        """   stated: {require: 'straightener == "plate" or straightener == "bundle"'}}\n"""
    )
    spec = checker.load_spec("ptc6-2004", spec_folders=[tmp_path])
    assert (spec.criteria["straightener"].source.basis, spec.notices) == ("confirmed", ())
