"""`inspect --save` keeps a laboratory's answers, and a job that names the layout is not asked."""

import json

import pytest
import yaml
from click.testing import CliRunner

import checker
from checker.cli.inspect import inspect
from checker.errors import InputError
from tests.readers.untidy_sheets import QM, SHEETS

SPEC = ("--spec", "dp-calibration")
ANSWER = ("--columns", "qm=3")
POLISH = SHEETS["Polish under symbols"]


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "runs.xlsx").write_bytes(POLISH.content)
    return lambda *arguments: CliRunner().invoke(inspect, arguments)


def checked(tmp_path, **calibration):
    inputs = {"d": "50 mm", "D": "100 mm", "rho": "983 kg/m^3", "mu": "0.46 mPa*s"}
    job = {"spec": "dp-calibration", "inputs": inputs | {"calibration": calibration}}
    (tmp_path / "job.yaml").write_text(yaml.safe_dump(job))
    return checker.check(tmp_path / "job.yaml").record


@pytest.mark.parametrize("spec", [SPEC, ()], ids=["with a spec", "without"])
def test_a_saved_layout_answers_for_the_next_file(run, tmp_path, spec):
    assert run("runs.xlsx", *spec, *ANSWER, "--save", "rig-1.layout.yaml").exit_code == 0
    record = checked(tmp_path, file="runs.xlsx", layout="rig-1.layout.yaml")
    assert record["quantities"]["qm"]["value"] == pytest.approx(QM)
    assert not [warning for warning in record["warnings"] if "runs.xlsx" in warning]
    assert "rig-1.layout.yaml" in json.dumps(record["files"])


def test_a_layout_applies_to_no_other_headings(run, tmp_path):
    run("runs.xlsx", *SPEC, *ANSWER, "--save", "rig-1.layout.yaml")
    (tmp_path / "other.xlsx").write_bytes(SHEETS["reference after indicated"].content)
    with pytest.raises(InputError, match="where it has 'Nr', this file has 'Run'"):
        checked(tmp_path, file="other.xlsx", layout="rig-1.layout.yaml")


def test_the_job_overrules_its_layout(run, tmp_path):
    run("runs.xlsx", *SPEC, *ANSWER, "--save", "rig-1.layout.yaml")
    record = checked(tmp_path, file="runs.xlsx", layout="rig-1.layout.yaml", columns={"qm": 2})
    assert record["quantities"]["qm"]["value"] == pytest.approx(QM * 1.025)


def test_an_open_question_is_shown_and_is_not_saved(run, tmp_path):
    (tmp_path / "runs.csv").write_text(SHEETS["Portuguese reference"].content)
    assert "`--columns qm=2` or `--columns qm=3`" in run("runs.csv", *SPEC).output
    assert "a question is open" in str(run("runs.csv", *SPEC, "--save", "a.layout.yaml").exception)
    assert not (tmp_path / "a.layout.yaml").exists()


def test_a_layout_keeps_nothing_of_one_file(run, tmp_path):
    (tmp_path / "runs.csv").write_text(SHEETS["Polish remark"].content)
    keys = ("--range", "A2:F7", "--skip", "line 3=a leak")
    assert run("runs.csv", *SPEC, *keys, "--save", "a.layout.yaml").exit_code == 0
    record = checked(tmp_path, file="runs.csv", layout="a.layout.yaml")
    assert len(record["quantities"]["qm"]["value"]) == 7
    assert any("odrzucony" in warning for warning in record["warnings"])


def test_a_wide_table_keeps_its_sets(run, tmp_path):
    (tmp_path / "runs.csv").write_text("qm [kg/s],dp A [kPa],dp B [kPa]\n1.5,2.5,2.6\n")
    spec = ("--spec", "ptc6-2004", "--input", "calibration")
    assert run("runs.csv", *spec, "--save", "a.layout.yaml").exit_code == 0
    shown = json.loads(run("runs.csv", *spec, "--layout", "a.layout.yaml", "--json", "-").output)
    assert [column["read_as"] for column in shown["tables"][0]["columns"]] == ["qm", "dp", "dp"]


def test_an_unread_column_is_named_where_its_kind_was_assumed(tmp_path):
    text = "qm [kg/s],dp [kPa],p1 [bar],T1 [degC],Kosteus [%]\n1.1,6.2,20.1,21.3,55\n"
    (tmp_path / "air.csv").write_text(text)

    def warnings(**keys):
        inputs = {
            "d": "50 mm",
            "D": "100 mm",
            "fluid": "air",
            "calibration": {"file": "air.csv"} | keys,
        }
        (tmp_path / "job.yaml").write_text(
            yaml.safe_dump({"spec": "dp-calibration", "inputs": inputs})
        )
        return [
            w for w in checker.check(tmp_path / "job.yaml").record["warnings"] if "Kosteus" in w
        ]

    assert any("`columns: {humidity: N}`" in warning for warning in warnings())
    assert warnings(columns={"humidity": 5}) == warnings(ignore=5) == []


@pytest.mark.parametrize("spec", [SPEC, ()], ids=["with a spec", "without"])
def test_a_layout_of_runs_in_columns_reaches_the_next_files_last_run(run, tmp_path, spec):
    (tmp_path / "few.csv").write_text("Run,1,2\nqm [kg/s],1.1,1.2\ndp [kPa],5.5,6.5\n")
    (tmp_path / "more.csv").write_text("Run,1,2,3\nqm [kg/s],1.1,1.2,1.3\ndp [kPa],5.5,6.5,7.5\n")
    assert run("few.csv", *spec, "--range", "A:C", "--save", "a.layout.yaml").exit_code == 0
    record = checked(tmp_path, file="more.csv", layout="a.layout.yaml")
    assert record["quantities"]["qm"]["value"] == pytest.approx([1.1, 1.2, 1.3])


def test_a_layout_of_points_is_saved_without_the_probes_size(run, tmp_path):
    (tmp_path / "scan.csv").write_text("Oś 1;Oś 2;Oś 3\n1.5;2.5;3.5\n1.6;2.7;3.1\n")
    axes = [part for axis in ("x=2", "y=3", "z=1") for part in ("--columns", axis)]
    scan = ("--spec", "iso9300-2005-toroidal", "--input", "scan", "--unit", "mm")
    assert run("scan.csv", *scan, *axes, "--save", "a.layout.yaml").exit_code == 0
    assert yaml.safe_load((tmp_path / "a.layout.yaml").read_text())["columns"]["z"] == "1"


def test_a_value_that_lacks_an_input_lists_the_columns_that_could_hold_it(tmp_path):
    (tmp_path / "runs.csv").write_text("Wzorzec [kg/s],dp [kPa]\n1.1,5.5\n1.2,6.5\n")
    inputs = {"d": "50 mm", "D": "100 mm", "calibration": {"file": str(tmp_path / "runs.csv")}}
    with pytest.raises(InputError, match=r"column 1, 'Wzorzec \[kg/s\]' \(1.1, 1.2\)"):
        checker.evaluate("dp-calibration", "C", inputs)
