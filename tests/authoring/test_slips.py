"""An author's common slips, and what lint, a check and an editor say of them."""

import pytest
import yaml
from jsonschema import Draft202012Validator

import checker
from checker.authoring.editor_schema import editor_schema
from checker.authoring.lint import lint_warnings
from checker.engine.library import built_in_paths
from checker.operators.registry import SIGNATURES
from tests.support import record_of, write_spec

INPUTS = {
    "error": {"unit": "%"},
    "ratio": {},
    "d": {"unit": "mm"},
    "finish": {"choices": ["turned", "polished"]},
}


def linted(folder, body):
    spec = checker.load_spec(write_spec(folder, body))
    said = (f"{warning.cause} {warning.remedy}" for warning in lint_warnings(spec))
    return [text for text in said if "unused" not in text and "no worked example" not in text]


def refusal(folder, body):
    with pytest.raises(checker.InputError) as raised:
        checker.load_spec(write_spec(folder, body))
    return str(raised.value)


@pytest.mark.parametrize(
    ("require", "quantities", "is_warned"),
    [
        ("abs(error) <= 2", {}, True),
        ("-2 <= mean(error)", {}, True),
        ("size <= most", {"size": "abs(error)", "most": "2"}, True),
        ("error <= most", {"most": {"formula": "2", "unit": "%"}}, True),
        ("error <= if(ratio < 0.6, 2, 3 [%])", {}, True),
        ("abs(error) - 2 <= 0", {}, True),
        ("abs(error) <= 2 [%]", {}, False),
        ("error >= 0", {}, False),
        ("1 + error <= 2", {}, False),
        ("error <= ratio - 1", {}, False),
        ("ratio <= 2", {}, False),
    ],
)
def test_a_bare_number_against_a_percentage_is_warned_of(tmp_path, require, quantities, is_warned):
    body = {"inputs": INPUTS, "quantities": quantities, "criteria": {"within": require}}
    said = "the bare number 2, which means 200 %. Write 2 [%] or 200 [%]"
    assert [said in text for text in linted(tmp_path, body)] == [True] * is_warned
    warnings = record_of(str(tmp_path / "trial.yaml"), {"error": "50 %"})["warnings"]
    assert any(said in text for text in warnings) == is_warned


@pytest.mark.parametrize(
    ("formula", "is_warned"),
    [("100 * (ratio - 1)", True), ("abs(ratio * 100 / 3)", True), ("100 [%] * ratio / 100", False)],
)
def test_a_percentage_that_is_multiplied_by_100_is_warned_of(tmp_path, formula, is_warned):
    quantities = {"share": {"formula": formula, "unit": "%"}}
    body = {"inputs": INPUTS, "quantities": quantities, "criteria": {"within": "share >= 2 [%]"}}
    assert ["100 times too great" in text for text in linted(tmp_path, body)] == [True] * is_warned


def test_a_misspelt_piece_is_caught(tmp_path):
    measure = {"operator": "piece", "output": "radius", "scan": "scan", "piece": '"thraot"'}
    body = {"include": "ptc6-2004", "quantities": {"own_length": {"measure": measure}}}
    (warning,) = linted(tmp_path, body)
    assert "no piece 'thraot'" in warning
    assert "Did you mean 'throat'" in warning


def test_a_piece_without_its_inner_quotes_is_explained(tmp_path):
    measure = {"operator": "piece", "output": "radius", "scan": "scan", "piece": "throat"}
    body = {"include": "ptc6-2004", "quantities": {"own_length": {"measure": measure}}}
    assert """piece: '"throat"'""" in refusal(tmp_path, body)


def test_a_choice_without_its_quotes_is_explained(tmp_path):
    body = {"inputs": INPUTS, "criteria": {"finish": "finish == turned"}}
    assert 'put it in quotes: "turned"' in refusal(tmp_path, body)


@pytest.mark.parametrize("function", ["lg", "Log", "log2", "Ln"])
def test_no_logarithm_is_corrected_to_another(tmp_path, function):
    said = refusal(tmp_path, {"inputs": INPUTS, "quantities": {"y": f"{function}(ratio)"}})
    assert "Write log10 for the logarithm to base 10, or ln" in said
    assert "'log'" not in said


def test_lint_asks_which_logarithm_is_meant(tmp_path):
    (warning,) = linted(tmp_path, {"inputs": INPUTS, "quantities": {"y": "log(ratio)"}})
    assert "natural logarithm" in warning


def test_a_unit_inside_braces_is_explained(tmp_path):
    said = refusal(
        tmp_path, "criteria:\n  size: {label: µ, require: d >= 3 [mm], part: geometry}\n"
    )
    assert "YAML takes [mm] for the start of a list" in said


@pytest.mark.parametrize(
    ("change", "is_valid"),
    [({}, True), ({"output": "lenght"}, False), ({"operator": "peice"}, False), ({"x": 1}, False)],
)
def test_the_editors_schema_knows_each_operator(change, is_valid):
    document = yaml.safe_load(built_in_paths()["isa1932-shape"].read_bytes())
    measure = {"operator": "piece", "output": "radius", "scan": "scan", "piece": '"throat"'}
    document["quantities"]["own"] = {"measure": measure | change}
    assert Draft202012Validator(editor_schema(SIGNATURES)).is_valid(document) == is_valid


@pytest.mark.parametrize(
    ("has_shape", "tolerance", "said"),
    [
        (True, {"tolerance": "5 [um]"}, ["`tolerance` has no effect on length"]),
        (True, {}, []),
        (False, {"tolerance": "5 [um]"}, []),
        (False, {}, ["length is never measured: without a shape"]),
    ],
)
def test_a_straight_throat_needs_a_tolerance_only_without_a_shape(
    tmp_path, has_shape, tolerance, said
):
    measure = {"operator": "straight", "output": "length", "scan": "scan", **tolerance}
    body = {"inputs": {"scan": {"type": "points"}}, "quantities": {"length": {"measure": measure}}}
    if has_shape:
        bore = {"kind": "cylinder", "diameter": "10 [mm]", "length": "20 [mm]"}
        body["shape"] = {"scan": "scan", "pieces": {"throat": bore}}
    warnings = linted(tmp_path, body)
    assert [text[: len(start)] for text, start in zip(warnings, said, strict=True)] == said
