"""A lot from one table. All readings are invented."""

import csv
import re
from datetime import date

import openpyxl
import pytest
import yaml

from checker.batch.lots import lot_tasks
from checker.cli import run
from checker.engine.inputs.lots import read_lot
from checker.engine.library import Library
from checker.errors import InputError
from checker.files import File
from tests.support import write_spec

GAUGE = {
    "inputs": {
        "D": {"unit": "mm", "label": "Pipe bore"},
        "d_i": {"unit": "mm", "label": "Measured bore", "aliases": ["diameter"]},
        "gap": {"unit": "mm", "sign": "non-negative"},
        "runs": {"columns": {"qm": {"unit": "kg/s"}}},
    },
    "quantities": {"d": {"formula": "mean(d_i)", "unit": "mm"}},
    "criteria": {"size": "d <= D / 2", "flat": "gap < 0.25 [mm]", "flow": "qm < 1 [kg/s]"},
}
JOB = """spec: trial.yaml
report_number: R-7
inputs: {D: 20 mm, gap: {value: 0.01, unit: mm, U: 1 um}, runs: {units: {qm: g/s}}}
"""
TABLE = """Plates from the March order
Serial no.,d1 [mm],d2 [mm],gap,runs
A-1,9.98,10.00,<0.05,a.csv
A/2,10.10,10.12,1/128 in,a.csv
A-3,9.98,10.00,,a.csv
A-4,9.98,1O.00,0.1,a.csv
A-5,9,98,10.00,0.1,a.csv
,9.98,10.00,0.1,a.csv
"""


@pytest.fixture(scope="module")
def lot(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lot")
    write_spec(folder, GAUGE)
    (folder / "job.yaml").write_text(JOB)
    (folder / "bench").mkdir()
    (folder / "bench" / "lot.csv").write_text(TABLE)
    (folder / "bench" / "a.csv").write_text("qm\n250\n500\n")
    command = ["batch", folder / "job.yaml", "--items", folder / "bench" / "lot.csv", "-o", folder]
    assert run([*map(str, command), "--workers", "1"]) == 2
    return folder


@pytest.fixture(scope="module")
def rows(lot):
    return list(csv.DictReader((lot / "summary.csv").read_text("utf-8-sig").splitlines()))


def test_each_row_has_its_own_verdict_and_a_blank_is_not_filled_from_the_job(rows):
    assert [row["verdict"] for row in rows] == ["pass", "fail", "incomplete", *["error"] * 3]
    assert [row["serial"] for row in rows] == ["A-1", "A/2", "A-3", "A-4", "A-5", ""]


def test_a_bad_row_is_named_by_its_line_in_the_table(rows):
    errors = [row["error"].partition("lot.csv:")[2] for row in rows[3:]]
    assert [error[:2] for error in errors] == ["6:", "7:", "8:"]
    assert "line up" in errors[1]
    assert "no serial" in errors[2]


def test_the_summary_holds_the_measured_values(rows):
    first = {key: rows[0][key] for key in ("d_i [mm]", "d [mm]", "gap [mm]", "qm [kg/s]")}
    assert list(first.values()) == ["9.98; 10", "9.99", "<0.05", "0.25; 0.5"]
    assert float(rows[1]["gap [mm]"]) == pytest.approx(25.4 / 128)


def test_the_certificates_are_one_file_and_each_report_verifies(lot):
    page = (lot / "certificates.html").read_text("utf-8")
    assert re.findall(r"End of report ([^<]*)", page) == ["R-7/A-1", "R-7/A/2", "R-7/A-3"]
    assert run(["verify", str(lot / "reports" / "A_2.html")]) == 0


def read(lot, content, **options):
    spec = Library().load(str(lot / "trial.yaml"))
    data = content if isinstance(content, bytes) else content.encode()
    return read_lot(File("lot", data), spec, **options)


@pytest.mark.parametrize(
    "text",
    [
        "serial,d_i [in],d_i [in]\nA,1.001,1.5\n",
        "S/N;Diameter 1;Diameter 2\n;in;in\nA;1,001;1,5\n",
        "SN,Measured bore (in),gap\nA,1.001; 1.5,\n",
    ],
)
def test_several_readings_may_be_headed_in_several_ways(lot, text):
    found = read(lot, text)
    assert (found.items[0].cells["d_i"], found.units) == (["1.001", "1.5"], {"d_i": "in"})


def test_a_row_of_means_is_no_item(lot):
    items = read(lot, "serial,gap [mm]\nM-1,0.1\n2,0.3\nMean,0.2\n").items
    assert [len(item.problems) for item in items] == [0, 0, 1]


def test_a_workbook_and_a_column_that_the_user_names(lot, tmp_path):
    book = openpyxl.Workbook()
    for row in [("Tag", "Feeler [mm]", "By"), (101, 0.1, "JS"), (102, "<0.05", "JS")]:
        book.active.append(row)
    book.active.row_dimensions[3].hidden = True
    book.save(tmp_path / "lot.xlsx")
    chosen = {"Tag": "serial", "Feeler [mm]": "gap", "By": None}
    first, second = read(lot, (tmp_path / "lot.xlsx").read_bytes(), chosen=chosen).items
    assert (first.serial, first.cells["gap"], first.problems) == ("101", ["0.1"], [])
    assert "hidden" in second.problems[0].cause


def test_what_a_spreadsheet_made_of_a_cell_is_explained(lot, tmp_path):
    book = openpyxl.Workbook()
    for row in [("Serial", "gap [in]"), ("A", date(2026, 1, 8)), ("B", 0.002), ("=A2", 0.001)]:
        book.active.append(row)
    book.active["B3"].number_format = '">"0.000'
    book.save(tmp_path / "lot.xlsx")
    items = read(lot, (tmp_path / "lot.xlsx").read_bytes()).items
    for item, words in zip(items, ["is a date", "< or >", "never been calculated"], strict=True):
        assert words in item.problems[0].cause


@pytest.mark.parametrize(
    ("table", "refused"),
    [
        ("serial,scan\nA-1,a.csv\na-1,b.csv\nB,c.csv\n", ["serial", "serial", ""]),
        ("serial,scan\nA,a.csv\nB,./a.csv\nC,c.csv\nD,\nE,\n", ["scan", "scan", "", "", ""]),
        ("serial,remarks\nA,x\nB,x\n", ["scan", "scan"]),
        ("serial,scan\nA,a.csv\nB,b.csv\nC,copy.csv\n", ["scan", "", "scan"]),
        ("serial,scan 1,scan 2\nA,a.csv,b.csv\nB,c.csv,b.csv\n", ["scan", "scan"]),
        ("serial,scan\nA,absent.csv\nB,lost.csv\n", ["", ""]),
    ],
)
def test_no_two_items_share_a_serial_or_a_scan(tmp_path, table, refused):
    write_spec(tmp_path, GAUGE | {"inputs": GAUGE["inputs"] | {"scan": {"type": "points"}}})
    (tmp_path / "job.yaml").write_text("spec: trial.yaml\ninputs: {scan: {file: a.csv}}\n")
    for name, x in {"a": 1, "b": 2, "c": 3, "copy": 1}.items():
        (tmp_path / f"{name}.csv").write_text(f"x,y,z\n{x},0,0\n")
    (tmp_path / "lot.csv").write_text(table)
    tasks, _ = lot_tasks(tmp_path / "job.yaml", tmp_path / "lot.csv", Library())
    subjects = ["".join(problem.subject for problem in task.row.problems) for task in tasks]
    assert [subject.removeprefix("item.") for subject in subjects] == refused


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("serial,gab [mm]\nA,1\n", "Did you mean 'gap'"),
        ("serial,gap nominal [mm]\nA,1\n", "not clear what the column"),
        ("serial,d1 [mm],d2 [in]\nA,1,1\n", "same unit"),
        ("tag,gap [mm]\nA,1\n", "serials"),
        ("serial,gap [mm]\n", "0 items"),
    ],
)
def test_a_table_that_is_not_understood_is_refused(lot, text, words):
    with pytest.raises(InputError, match=words):
        read(lot, text)


def test_the_pdf_of_a_lot_moves_an_earlier_file_aside(tmp_path, monkeypatch, capsys):
    monkeypatch.setattr("checker.proof.printing.printed", lambda page: b"%PDF new")
    monkeypatch.chdir(tmp_path)
    write_spec(tmp_path, GAUGE)
    (tmp_path / "job.yaml").write_text("spec: trial.yaml")
    (tmp_path / "lot.csv").write_text("serial,gap [mm]\nA-1,0.3\n")
    (tmp_path / "lot.pdf").write_bytes(b"%PDF old")
    command = "batch job.yaml --items lot.csv -o out --pdf lot.pdf --workers 1"
    assert run(command.split()) == 1
    assert (tmp_path / "lot.pdf").read_bytes() == b"%PDF new"
    assert (tmp_path / "lot.earlier.pdf").read_bytes() == b"%PDF old"
    assert "is now lot.earlier.pdf" in capsys.readouterr().out


def test_a_run_skipped_in_the_jobs_own_file_is_not_skipped_in_another_items(tmp_path):
    write_spec(tmp_path, GAUGE)
    own = "{file: ./a.csv, units: {qm: g/s}, skip: {line 3: a leak}}"
    (tmp_path / "job.yaml").write_text(f"spec: trial.yaml\ninputs: {{runs: {own}}}\n")
    (tmp_path / "lot.csv").write_text("serial,runs\n1,a.csv\n2,b.csv\n")
    tasks, _ = lot_tasks(tmp_path / "job.yaml", tmp_path / "lot.csv", Library())
    first, second = (yaml.safe_load(task.row.job)["inputs"]["runs"] for task in tasks)
    assert first["skip"] == {"line 3": "a leak"}
    assert second == {"file": "b.csv", "units": {"qm": "g/s"}}
