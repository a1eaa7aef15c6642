import io
import math

import pytest

from checker.engine.library import Library
from checker.laboratory.equipment import Calibration, Instrument
from checker.web.checking.instruments import with_instruments
from tests.laboratory.support import PLATE, record_in, refusal
from tests.web.visitor import job_in, mistakes, text_of

MICROMETER = {
    "id": "MIC-1",
    "description": "Bore micrometer",
    "certificate": "C-1",
    "issuer": "Test institute",
    "calibrated": "2025-03-02",
    "due": "2026-03-02",
    "MPE": "±4 µm",
}
MEASURED = PLATE | {"instrument.bore": "MIC-1", "traceability": ""}


def record_with(visitor, instrument=(), answers=()):
    added = visitor.client.post("/equipment", data=MICROMETER | dict(instrument))
    assert added.status_code == 303, refusal(added)
    return record_in(visitor.submit(MEASURED | dict(answers), spec="plate"))


@pytest.mark.parametrize(
    ("instrument", "answers", "u_in_um"),
    [
        ({}, {}, 4 / math.sqrt(3)),
        ({"U": "3 um", "k": "3"}, {}, 1),
        ({"MPE": "", "U": "0.1 %"}, {}, 10.05 / 2),
        ({"MPE": "2 um + L/10"}, {}, 3.005 / math.sqrt(3)),
        ({"MPE": "0.1 % + 2 um"}, {}, 12.05 / math.sqrt(3)),
        ({}, {"inputs.bore.U": "3 um", "inputs.bore.k": "1"}, math.sqrt(16 / 3 + 9)),
    ],
)
def test_an_instrument_supplies_its_uncertainty(anyone, instrument, answers, u_in_um):
    record = record_with(anyone, instrument, answers)
    assert record["quantities"]["bore"]["u"] == pytest.approx(u_in_um * 1e-6)
    assert record["warnings"] == []


def test_an_mpe_by_length_serves_a_value_from_a_file(anyone):
    anyone.client.post("/equipment", data=MICROMETER | {"MPE": "2 um + L/10"})
    files = {"bore": ("cmm.csv", b"bore [mm]\n10\n")}
    record = record_in(anyone.submit(MEASURED | {"inputs.bore.value": ""}, files, "plate"))
    assert record["quantities"]["bore"]["u"] == pytest.approx(3e-6 / math.sqrt(3))


def test_a_lot_asks_what_measured_the_values_in_its_grid(anyone):
    anyone.client.post("/equipment", data=MICROMETER)
    draft = anyone.begin("plate")
    assert 'name="instrument.bore"' in anyone.post(draft, PLATE | {"lot": "yes"}).text


def test_its_traceability_is_printed_and_its_reports_are_found(anyone):
    anyone.submit(PLATE | {"item.serial": "P-0"}, spec="plate")
    record_with(anyone)
    record_with(anyone, {"id": "MIC-10"}, {"item.serial": "P-2", "instrument.bore": "MIC-10"})
    anyone.submit(PLATE | {"item.serial": "P-3", "instruments.MIC-1": "yes"}, spec="plate")
    assert anyone.listed("instrument=MIC-1") == ["P-3", "P-1"]
    [report] = anyone.store.folder.glob("*_P-1_*/report.html")
    printed = text_of(report.read_text(encoding="utf-8"))
    assert "certificate C-1 of Test institute, calibrated 2025-03-02, due 2026-03-02" in printed
    assert "P-3" in anyone.client.get("/instrument?id=MIC-1").text


def test_a_scan_takes_the_mpe_and_a_column_its_own_uncertainty():
    spec = Library().load("iso9300-2005-toroidal")
    [table] = (name for name, own in spec.tables.items() if "p0" in own.headings)
    days = ("C-1", "", "2025-01-01", "2027-01-01")
    equipment = {
        "CMM": Instrument("CMM", "A CMM", [Calibration(*days, MPE="1.5 um + L/350", U="1 um")]),
        "P": Instrument("P", "A barometer", [Calibration(*days, U="20 Pa")]),
    }
    given = {"inputs": {"scan": {"file": "scan.csv"}, table: {"file": "runs.csv"}}}
    answers = {"instrument.scan": "CMM", f"instrument.{table}.p0": "P"}
    job, problems = with_instruments(given, answers, spec, equipment)
    assert (problems, job["inputs"]["scan"]["MPE"]) == ([], "1.5 um + L/350")
    assert job["inputs"][table]["U"] == {"p0": [{"U": "20 Pa", "k": "2"}]}


def test_the_calibration_of_the_day_of_measurement_counts(anyone):
    record_with(anyone)
    later = MICROMETER | {"certificate": "C-2", "calibrated": "2026-03-10", "due": "2027-03-10"}
    anyone.client.post("/instrument?id=MIC-1", data=later)
    found = {}
    for day in ("2025-03-01", "2026-03-03", "2026-03-10"):
        folder = anyone.submit(MEASURED | {"dates.measured": day}, spec="plate")
        printed = text_of((folder / "report.html").read_text(encoding="utf-8"))
        warned = [words for words in ("was overdue", "before its calibration") if words in printed]
        found[day] = job_in(folder)["instruments"][0]["certificate"], warned
    assert found == {
        "2025-03-01": ("C-1", ["before its calibration"]),
        "2026-03-03": ("C-1", ["was overdue"]),
        "2026-03-10": ("C-2", []),
    }


@pytest.mark.parametrize(
    ("answers", "subject", "said"),
    [
        ({"dates.measured": ""}, "dates.measured", "is missing"),
        ({"instrument.bore": "T-1"}, "bore", "no uncertainty for a value of this kind"),
        ({"instrument.bore": "Gone"}, "", "has no 'Gone'"),
    ],
)
def test_a_choice_that_cannot_serve_is_refused(anyone, answers, subject, said):
    for instrument in (MICROMETER, MICROMETER | {"id": "T-1", "MPE": "0.1 K"}):
        anyone.client.post("/equipment", data=instrument)
    refused = anyone.post(anyone.begin("plate"), MEASURED | answers, action="check")
    assert said in mistakes(refused)[subject]


@pytest.mark.parametrize(
    ("mistake", "said"),
    [
        ({"MPE": ""}, "neither an MPE nor a U"),
        ({"MPE": "4"}, "with its unit"),
        ({"U": "2 um", "k": "0"}, "cannot be '0'"),
        ({"due": "2025-01-01"}, "not later than the day of calibration"),
        ({"calibrated": "2999-01-01", "due": "3000-01-01"}, "in the future"),
        ({"calibrated": "0025-03-02"}, "is not a date"),
        ({"MPE": "2 + 0.1 %"}, "with its unit"),
        ({"id": "mic - 1"}, "already has"),
        ({"certificate": ""}, "no certificate"),
    ],
)
def test_the_list_refuses_mistakes(anyone, mistake, said):
    anyone.client.post("/equipment", data=MICROMETER)
    assert said in refusal(
        anyone.client.post("/equipment", data=MICROMETER | {"id": "2"} | mistake)
    )


def test_the_settings_overrule_the_form(anyone):
    logo = (io.BytesIO(b"<svg xmlns='http://www.w3.org/2000/svg'/>"), "ours.svg")
    anyone.client.post("/settings", data={"name": "Set name", "paper": "Letter", "logo": logo})
    folder = anyone.submit(PLATE, spec="plate")
    expected = {"name": "Set name", "address": "1 Test Road", "paper": "Letter", "logo": "logo"}
    assert job_in(folder)["laboratory"] == expected
    assert "data:image/svg+xml" in (folder / "report.html").read_text(encoding="utf-8")
    assert 'name="laboratory.name"' not in anyone.client.get(anyone.begin("plate")).text


@pytest.mark.parametrize(
    ("mistake", "said"),
    [
        ({"time_zone": "Berlin"}, "no time zone"),
        ({"numbering": "FL-1"}, "not a pattern"),
        ({"numbering": "FL-YYYY-##", "last_number": "FL-17"}, "does not fit"),
        ({"logo": (io.BytesIO(b"text"), "logo.png")}, "not a PNG"),
    ],
)
def test_the_settings_refuse_mistakes(anyone, mistake, said):
    assert said in refusal(anyone.client.post("/settings", data=mistake))
    assert not (anyone.store.folder / "settings.json").exists()
