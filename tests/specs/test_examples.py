"""Every built-in spec runs its worked examples, and every packaged job its check."""

import json

import pytest
import yaml
from jsonschema import Draft202012Validator

import checker
from checker.authoring.lint import lint_warnings
from checker.engine.examples import never_seen_both_ways, run_example
from checker.engine.library import built_in_paths
from checker.engine.pinning import unpinned
from checker.errors import Problems
from checker.files import bundled, read_file
from checker.spec.document import read_document
from checker.spec.schema import check_schema, load_schema

EXAMPLES = bundled("examples")


@pytest.mark.slow
@pytest.mark.parametrize("path", built_in_paths().values(), ids=lambda p: p.stem)
def test_worked_examples_hold_show_each_criterion_both_ways_and_pin_each_limit(path, monkeypatch):
    problems = Problems()
    check_schema(read_document(read_file(path), problems), "spec", problems)
    problems.raise_any()
    spec = checker.load_spec(path.stem)
    outcomes = [run_example(spec, example) for example in spec.examples]
    assert spec.id == path.stem
    assert outcomes
    assert [str(fault) for outcome in outcomes for fault in outcome.faults] == []
    assert never_seen_both_ways(spec, outcomes) == []
    assert [str(warning) for warning in unpinned(spec, outcomes)] == []
    # The analysis of conditions takes nearly all of lint's time, so it is left to `spec lint`.
    monkeypatch.setattr("checker.authoring.lint.condition_warnings", lambda spec: ())
    assert [str(warning) for warning in lint_warnings(spec)] == []


@pytest.mark.parametrize("job", sorted(EXAMPLES.glob("*/job.yaml")), ids=lambda p: p.parent.name)
def test_a_packaged_job_passes_unless_its_name_says_otherwise(job):
    result = checker.check(job)
    Draft202012Validator(load_schema("record")).validate(json.loads(json.dumps(result.record)))
    is_library = result.spec.library and not result.spec.criteria
    expected = "fail" if "fail" in job.parent.name else "incomplete" if is_library else "pass"
    assert result.verdict == expected


@pytest.mark.slow
def test_every_spec_has_a_job_that_runs():
    jobs = {yaml.safe_load(path.read_bytes())["spec"]: path for path in EXAMPLES.glob("*/*.yaml")}
    assert set(jobs) == {path.stem for path in built_in_paths().values()}
    for path in EXAMPLES.glob("libraries/*.yaml"):
        assert checker.check(path).verdict in ("pass", "incomplete")


@pytest.mark.parametrize(
    "example",
    ["epa-1065-cfv", "epa-1065-ssv", "epa-1066-cfv", "iso5167-2-orifice", "ptc6-2004"],
)
def test_a_row_that_is_shut_in_has_no_flow_and_changes_nothing_else(example):
    folder = EXAMPLES / example
    job = yaml.safe_load((folder / "job.yaml").read_text("utf-8"))
    for given in job["inputs"].values():
        if isinstance(given, dict) and "file" in given:
            given["file"] = str(folder / given["file"])
    reading = job["inputs"]["dp_service"]
    reading = reading["value"] if isinstance(reading, dict) else reading

    def checked(readings):
        return checker.check(job | {"inputs": job["inputs"] | {"dp_service": readings}}).record

    alone, record = checked(reading), checked(["0 kPa", reading])
    assert (record["verdict"], record["warnings"]) == ("pass", [])
    flow = alone["quantities"]["qm_service"]["value"]
    assert record["quantities"]["qm_service"]["value"] == pytest.approx([0, flow], rel=1e-9)
    assert checked("0 kPa")["verdict"] == "incomplete"
