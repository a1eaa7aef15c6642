"""A lot on the page: its grid, and its way through review. All readings are invented."""

import csv
import io
import re

from checker.engine.library import Library
from checker.register.drafts import Draft
from checker.web.form.form import Form
from checker.web.form.lots import Lot
from tests.laboratory.support import PLATE, findings
from tests.web.visitor import job_in, mistakes, text_of

SHARED = {k: text for k, text in PLATE.items() if k not in ("item.serial", "inputs.bore.value")}
ROWS = {"items.item.serial.1": ["A;1", "B", "C", ""], "items.bore.1": ["10", "10.2", "x", ""]}


def begun(visitor, answers=ROWS):
    """The addresses of a lot's grid and of its page."""
    draft = visitor.begin("plate")
    visitor.post(draft, SHARED | {"lot": "yes"})
    visitor.post(draft, answers)
    return draft, draft.replace("drafts", "lots") + "/"


def verdicts(response):
    return re.findall(r'class="judged"><span class="verdict (\w+)', response.text)


def ticks(client, lot):
    return dict(re.findall(r'name="(seen\.\w+)" value="(\w+)"', client.get(lot).text))


def exported(client, address):
    rows = csv.DictReader(client.get(address).text.lstrip("\ufeff").splitlines())
    return {row["serial"]: row["bore [mm]"] for row in rows}


def test_a_bad_row_stops_no_other_and_can_be_issued_later(anyone):
    draft, lot = begun(anyone)
    assert verdicts(anyone.post(draft)) == ["pass", "fail", "error"]
    seen = ticks(anyone.client, lot)
    for _ in range(2):  # A second click issues nothing more.
        assert anyone.client.post(lot + "issue", data=seen).status_code == 303
    assert anyone.listed() == ["B", "A;1"]
    assert verdicts(anyone.post(draft, {"items.bore.1": ["", "", "<10"]})) == ["pass"]
    anyone.client.post(lot + "issue", data=ticks(anyone.client, lot))
    assert anyone.client.get(draft).location == lot
    values = {"A;1": "10", "B": "10.2", "C": "<10"}
    assert exported(anyone.client, lot + "summary.csv") == values
    assert exported(anyone.client, "/register.csv") == values
    assert anyone.client.get(lot + "certificates.html").text.count("End of report") == 3


def test_a_row_that_changed_after_the_review_is_held_back(anyone):
    draft, lot = begun(anyone)
    seen = ticks(anyone.client, lot)
    anyone.post(draft, {"items.bore.1": ["10.3", "10.2", "x"]})
    response = anyone.client.post(lot + "issue", data=seen)
    assert "A;1: The report has changed" in text_of(response.text)
    assert anyone.listed() == ["B"]
    assert [own.id for own in anyone.store.drafts()] == [draft.rpartition("/")[2]]


def test_a_lot_is_submitted_and_authorised_together(staff):
    _, lot = begun(staff)
    seen = ticks(staff["ins"], lot)
    assert staff["ins"].post(lot + "issue", data=seen).status_code == 422
    assert staff["ins"].post(lot + "submit", data=seen).status_code == 303
    assert staff["aut"].post(lot + "authorise", data=ticks(staff["aut"], lot)).status_code == 303
    names = {(entry.serial, entry.inspector, entry.authoriser) for entry in staff.store.entries()}
    assert names == {(serial, "Inspector 1", "Authoriser 1") for serial in ("A;1", "B")}
    assert findings(staff.store.folder) == []


def test_a_lots_authoriser_is_a_second_person_and_sees_earlier_reports(staff):
    staff.issued({"item.serial": "A;1", "inputs.bore.value": "11", "report_number": "R-1"})
    draft, lot = begun(staff)
    staff["both"].post(draft, data={"place": "Room 2"})
    staff["ins"].post(lot + "submit", data=ticks(staff["ins"], lot))
    shown = text_of(staff["both"].post(lot + "authorise", data=ticks(staff["both"], lot)).text)
    assert shown.count("another person must") == 2
    assert "already has report R-1: fail" in shown


def test_what_was_typed_for_one_item_is_not_given_to_the_others(anyone):
    draft = anyone.begin("plate")
    anyone.post(draft, PLATE | {"lot": "yes"})
    assert anyone.answers_of(draft)["lot.bore.1"] == "10.05"
    shown = anyone.post(draft, {"items.item.serial.1": ["P-1", "P-2"]})
    assert verdicts(shown) == ["pass", "incomplete"]
    assert verdicts(anyone.post(draft, {"lot.bore.1.all": "11"})) == ["pass", "fail"]


def test_a_repeated_serial_is_an_error_until_its_row_is_deleted(anyone):
    rows = {"items.item.serial.1": ["A", "a"], "items.bore.1": ["11", "10"]}
    draft, _ = begun(anyone, rows)
    assert verdicts(anyone.post(draft)) == ["error", "error"]
    assert verdicts(anyone.post(draft, rows | {"delete": "items:1"})) == ["pass"]


def test_a_table_brings_its_units_but_changes_none_under_a_number(anyone):
    draft, _ = begun(anyone, {"pasted": "Bore [in]\tSerial\tRemarks\n0.39\tA\tDull\n1/2\tB\t\n"})
    assert verdicts(anyone.post(draft)) == ["pass", "fail"]
    shown = anyone.post(draft, {"pasted": "Serial\tbore [mm]\nC\t10\n"})
    assert "one unit" in mistakes(shown)["lot"]
    assert verdicts(shown) == ["pass", "fail"]


def test_each_row_may_name_a_file_of_its_own(anyone):
    files = [(io.BytesIO(b"bore [mm]\n%d\n" % size), f"{size}.csv") for size in (10, 11)]
    rows = ROWS | {"items.bore.1": ["10.csv", "11.csv", "12.csv"], "upload.lot.files": files}
    draft, lot = begun(anyone, rows)
    assert verdicts(anyone.post(draft)) == ["pass", "fail", "error"]
    anyone.client.post(lot + "issue", data=ticks(anyone.client, lot))
    folder = anyone.store.folder / anyone.store.entries()[0].name
    assert job_in(folder)["inputs"]["bore"] == {"file": "data/11.csv"}
    assert [path.name for path in (folder / "data").iterdir()] == ["11.csv"]


def test_a_pasted_unit_is_kept_as_the_form_spells_it(anyone):
    draft = anyone.begin("plate")
    anyone.post(draft, {"lot": "yes"})
    anyone.post(draft, {"pasted": "serial\tbore [um]\nP-1\t10050\n"})
    assert anyone.answers_of(draft)["inputs.bore.unit"] == "µm"


def test_a_copy_of_another_items_scan_is_found_by_its_content(tmp_path):
    answers = {"lot": "yes", "lot.item.serial.1": "1\t2\t3", "lot.scan.1": "a.csv\tb.csv\tcopy.csv"}
    draft = Draft(tmp_path, "iso9300-2005-toroidal", answers)
    for name, x in {"a": 1, "b": 2, "copy": 1}.items():
        draft.attach(f"{name}.csv", f"x,y,z\n{x},0,0\n".encode())
    rows = Lot(Form(draft, Library().load(draft.spec))).rows
    assert ["same scan" in str(row.problems) for row in rows] == [True, False, True]
