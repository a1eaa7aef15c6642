"""The uploaded sheet on the form: its questions, the clicks that answer them, and layouts."""

import html
import json
import re

import pytest

from checker.engine.library import Library
from checker.register.drafts import Draft
from checker.web.form.form import Form
from checker.web.form.lots import Lot
from tests.readers.untidy_sheets import BAD, QM, REST, Sheet
from tests.web.visitor import Visitor

KEY = "inputs.calibration.sheet."
SHEET = Sheet(
    f"Nr | qm (kg/s) | < | {REST} | Uwagi\n| Wskazanie | Wzorzec\n= n | shown | qm | dp | p1 | T1\n"
    + BAD.replace("7 |", "7 | 19.5 |", 1)
    + " | odrzucony"
)
ASSIGN = {f"{KEY}assign.qm (kg/s) / Wzorzec": "qm"}
SKIP = {f"{KEY}run.line 9": "skip", f"{KEY}reason.line 9": "a leak"}
ITEM = {"item.serial": "P-1", "inputs.d.value": "50 mm", "inputs.D.value": "100 mm"}


@pytest.fixture
def visitor(tmp_path):
    return Visitor(tmp_path)


def uploaded(visitor, sheet=SHEET):
    draft = visitor.begin("iso5167-2-orifice")
    page = visitor.post(draft, ITEM, {"calibration": ("runs.csv", sheet.content.encode())})
    return draft, html.unescape(page.text)


def after(visitor, draft, answers):
    return html.unescape(visitor.post(draft, answers).text)


def test_clicks_answer_the_questions_and_the_job_records_them(visitor):
    draft, page = uploaded(visitor)
    assert "qm could be column 2" in page and "Wskazanie</td>" in page
    page = after(visitor, draft, ASSIGN)
    assert "could be column" not in page and "'odrzucony' on line 9" in page
    assert "without a reason" in after(visitor, draft, {f"{KEY}run.line 9": "skip"})
    assert 'class="question"' not in after(visitor, draft, SKIP)
    folder = visitor.folder_of(visitor.post(draft, action="check"))
    record = json.loads((folder / "record.json").read_text())
    assert record["quantities"]["qm"]["value"] == pytest.approx(QM)
    assert record["readings"][0]["skipped"][0]["reason"] == "a leak"


def test_a_layout_is_found_again_by_its_headings_and_skips_nothing(visitor, tmp_path):
    draft, _ = uploaded(visitor)
    after(visitor, draft, ASSIGN | SKIP)
    after(visitor, draft, {f"{KEY}name": "rig-1", f"{KEY}save": "yes"})
    assert (tmp_path / "layouts" / "rig-1.layout.yaml").is_file()
    assert visitor.store.laboratory.log().acts[-1].subject == "rig-1"
    _, page = uploaded(visitor)
    assert "layout “rig-1”" in page and "could be column" not in page
    assert "'odrzucony' on line 9" in page
    _, page = uploaded(visitor, Sheet(SHEET.drawing.replace("Wzorzec", "Zadana")))
    assert "layout “rig-1”" not in page and "could be column" in page


@pytest.mark.parametrize(("name", "answers"), [("../rig", ASSIGN), ("", ASSIGN), ("rig", {})])
def test_no_layout_is_saved_under_a_bad_name_or_with_a_question_open(
    visitor, tmp_path, name, answers
):
    draft, _ = uploaded(visitor)
    page = after(visitor, draft, answers | {f"{KEY}name": name, f"{KEY}save": "yes"})
    assert 'class="mistake"' in page
    assert not list(tmp_path.rglob("*.layout.yaml"))


def test_another_file_starts_without_the_last_ones_skips(visitor):
    draft, _ = uploaded(visitor)
    after(visitor, draft, ASSIGN | SKIP)
    other = {"calibration": ("other.csv", SHEET.content.encode() + b"\n")}
    assert "a leak" not in visitor.post(draft, files=other).text


def test_a_note_is_not_offered_as_a_run_and_a_layout_remembers_that_it_is_ignored(visitor):
    note = "Formularz wydanie 2026-03-12, nie kopiować"
    drawing = f"Nr | qm (kg/s) | {REST}\n= n | qm | dp | p1 | T1\n\n{note}"
    draft, page = uploaded(visitor, Sheet(drawing))
    assert ">Ignore the note</button>" in page
    assert "Ignore line 9" in page and "Keep line 9" not in page and "Keep line 7" in page
    assert 'class="question"' not in after(visitor, draft, {f"{KEY}ignore.{note}": "yes"})
    after(visitor, draft, {f"{KEY}name": "rig-1", f"{KEY}save": "yes"})
    _, page = uploaded(visitor, Sheet(drawing.replace("03-12", "03-13")))
    assert 'class="question"' not in page and "Heed line 9 again" in page


def test_a_file_of_another_serial_is_accepted_with_a_reason(visitor):
    draft = visitor.begin("iso5167-2-orifice")
    runs = b"Serial No: X.99\nRe_D,C\n2e5,0.6050\n4e5,0.6041\n"
    page = html.unescape(visitor.post(draft, ITEM, {"calibration": ("runs.csv", runs)}).text)
    assert f'name="{KEY}accept.X.99"' in page
    assert "say why under “What the file says of the item”" in page
    page = after(visitor, draft, {f"{KEY}accept.X.99": "It has a new tag"})
    assert "for this reason: It has a new tag." in page


def offers(page):
    return re.findall(rf'<button name="{KEY}answer" value="(.*?)">(.*?)</button>', page)


def test_each_line_that_a_question_offers_is_a_button_that_gives_it(visitor):
    head = "Nr | qm (kg/s) | Målt (kg/s) | dp (kPa) | p1 linje (kPa) | T1 (°C)"
    note = "Se `range: A:B` på baksidan"
    draft, page = uploaded(visitor, Sheet(f"{head}\n= n | target | qm | dp | p1 | T1\n\n{note}"))
    lines = {label: line for line, label in offers(page)}
    assert "Read A:B" not in lines and "columns: {" not in re.sub(r'value=".*?">', "", page)
    for label in ("Column 3 is Mass flow", "Read in kPa abs", "Ignore the note"):
        page = after(visitor, draft, {f"{KEY}answer": lines[label]})
    assert 'class="question"' not in page
    folder = visitor.folder_of(visitor.post(draft, action="check"))
    record = json.loads((folder / "record.json").read_text())
    assert record["quantities"]["qm"]["value"] == pytest.approx(QM)


def test_a_value_that_its_machine_fails_is_kept_by_a_click(visitor):
    report = b"Name,Control,Nom,Meas,Unit,Test\npipe,Diameter,100,100.2,mm,Fail\n"
    draft, key = visitor.begin("iso5167-2-orifice"), "inputs.D.sheet.answer"
    page = html.unescape(
        visitor.post(draft, {"item.serial": "P-1"}, {"D": ("cmm.csv", report)}).text
    )
    assert ">Keep pipe/Diameter</button>" in page
    page = after(visitor, draft, {key: 'keep: ["pipe/Diameter"]'})
    assert 'class="question"' not in page and "Undo keep of pipe/Diameter" in page


def test_a_run_skipped_for_the_first_item_is_not_skipped_for_the_rest_of_its_lot(visitor):
    address, _ = uploaded(visitor)
    visitor.post(address, ASSIGN | SKIP | {f"{KEY}accept.P-0": "restamped"})
    visitor.post(address, {"lot": "yes"})
    draft = visitor.store.draft(address.rpartition("/")[2])
    draft.answers |= {"lot.item.serial.1": "P-1\tP-2", "lot.calibration.1": "runs.csv\tother.csv"}
    rows = Lot(Form(draft, Library().load(draft.spec))).rows
    first, second = (row.form.job()["inputs"]["calibration"] for row in rows)
    assert first["skip"] == {"line 9": "a leak"} and first["accept"] == {"P-0": "restamped"}
    assert second == {"file": "data/other.csv", "columns": first["columns"]}


def test_the_first_item_of_a_lot_keeps_all_the_files_of_its_scan(tmp_path):
    files = {"inputs.scan.file": "data/a.csv", "inputs.scan.more.2.file": "data/b.csv"}
    draft = Draft(tmp_path, "iso9300-2005-toroidal", {"lot": "yes", "item.serial": "1"} | files)
    spec = Library().load(draft.spec)
    draft.answers = Lot(Form(draft, spec)).with_first_item()
    draft.answers |= {"lot.item.serial.1": "1\t2", "lot.scan.1": "a.csv\tc.csv"}
    scans = [row.form.job()["inputs"]["scan"]["file"] for row in Lot(Form(draft, spec)).rows]
    assert scans == [["data/a.csv", "data/b.csv"], "data/c.csv"]
