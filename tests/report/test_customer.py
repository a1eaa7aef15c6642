"""The certificate as its customer reads it: the words, the digits and the date."""

import re
import time

import pytest

from checker.errors import InputError
from checker.report import render_page
from checker.report.wording import CustomerWording
from tests.report.samples import BORE, GOOD, STATED, checked, drawn_page, example, text_of
from tests.support import write_spec

EVENING_IN_CALIFORNIA = "1772499600"  # 2026-03-03 01:00 UTC.


def certificate(page):
    return text_of(page.partition('<section id="annex">')[0].replace("><", "> <"))


@pytest.mark.parametrize("name", ["sonic-pass", "ptc6-2004", "iso5167-2-orifice", "certificate"])
def test_no_name_id_or_flag_is_printed(name):
    result = example(name)
    page = drawn_page(result)
    ids = "|".join(file["id"] for file in result.record["spec"]["files"])
    assert re.findall(rf"\w+_\w+|--\w+|`|{ids}|\bspec\b", certificate(page)) == []
    equations = " ".join(re.findall("<math.*?</math>", page))
    assert re.findall(r">[a-z]+_\w+<|>exact<|⇔", equations) == []
    assert re.findall(r"named.(?:air|gas|liquid)|is.known", text_of(equations)) == []


def test_names_units_and_signs_in_an_authors_prose_are_printed_plainly(tmp_path):
    plainly = CustomerWording(checked(tmp_path, GOOD).record)
    assert plainly("Ra_max is 2 um in 'a_b'.") == "“Roughest” is 2 µm in 'a_b'."
    assert plainly("It is valid for 2e4 <= 3.2e+07.") == "It is valid for 2 × 10⁴ ≤ 3.2 × 10⁷."


def test_the_report_prints_a_tables_notes_word_for_word(tmp_path):
    (tmp_path / "runs.csv").write_text("Site: <b>Delft</b>\n\nn,p0 [kPa]\n1,100\n2,101\n")
    columns = {"p0": {"unit": "kPa", "label": "Inlet pressure"}}
    spec = {"inputs": {"runs": {"columns": columns}}, "criteria": {"high": "p0 > 1 [kPa]"}}
    page = drawn_page(checked(tmp_path, {"runs": {"file": str(tmp_path / "runs.csv")}}, spec))
    assert "line 1, “Site: &lt;b&gt;Delft&lt;/b&gt;”" in page


def test_a_warning_gives_the_customer_its_finding_and_the_inspector_its_remedy_too(tmp_path):
    (tmp_path / "runs.csv").write_text("p0 xq [kPa],Note\n100,\n101,Leak. See `log: 4`\n102,\n")
    columns = {"p0": {"unit": "kPa", "label": "Inlet pressure"}}
    spec = {"inputs": {"runs": {"columns": columns}}, "criteria": {"high": "p0 > 1 [kPa]"}}
    result = checked(tmp_path, {"runs": {"file": str(tmp_path / "runs.csv")}}, spec)
    gauge, remark = result.warnings
    assert "was read as p0, and as absolute." in gauge and "`units: {p0: kPa abs}`" in gauge
    assert "runs.csv:3: " in remark and "`keep: [line 3]`" in remark
    assert type(gauge) is str
    text = certificate(drawn_page(result))
    assert "was read as “Inlet pressure”, and as absolute." in text
    assert "runs.csv, line 3: 'Note' has 'Leak. See `log: 4`' on line 3. That run was read" in text
    assert not re.search("units:|keep:|ignore:|If it counts", text)


def test_a_name_that_is_also_a_word_is_labelled_only_where_it_is_the_name(page):
    spec = {
        "inputs": {"a": {"label": "Area ratio"}},
        "plausible": {"a": "a < 1"},
        "criteria": {"small": "a < 9"},
    }
    text = certificate(page({"a": 3}, spec))
    assert (
        "“Area ratio” is beyond its usual range, “Area ratio” < 1. Here “Area ratio” is 3." in text
    )
    assert "Check the" not in text


def test_a_default_is_stated_in_the_specs_own_sentence(page):
    form = {"choices": ["limit", "band"], "default": "limit", "assumes": "A fixed limit is used."}
    spec = {"inputs": {"form": form}, "criteria": {"fixed": 'form == "limit"'}}
    assert "Assumed A fixed limit is used." in certificate(page({}, spec))


def test_the_requirements_are_numbered_up_to_the_count_in_the_verdict(page):
    criteria = {"should": {"require": "a < 9", "level": "advice"}, "b": "a < 5", "c": "a < 6"}
    text = certificate(page({"a": 3}, {"inputs": {"a": {}}, "criteria": criteria}))
    assert "meets both requirements" in text
    assert re.search(r" 1 b .* 2 c .* Advice, which does not decide 3 should ", text)


def test_a_job_on_some_parts_does_not_list_what_no_part_waits_for(page):
    in_use = {"require": "flow > 0", "if_given": "flow", "label": "Flow in service"}
    spec = {"inputs": BORE["inputs"] | {"flow": {}}, "criteria": BORE["criteria"] | {"use": in_use}}
    assert "Flow in service" in certificate(page(GOOD, BORE | spec))
    drawn = page(GOOD, BORE | spec, scope=["geometry"])
    assert "Flow in service" not in certificate(drawn)
    assert "Not checked, for want of data. Flow in service" in text_of(drawn)


def test_the_verdict_says_when_a_failure_rests_on_unconfirmed_limits_alone(page):
    alone = "The failure rests on such limits alone."
    assert alone in certificate(page(GOOD | {"Ra": "0.2 um"}))
    assert alone not in certificate(page(GOOD | {"Ra": "0.2 um", "d": "9 mm"}))


@pytest.mark.parametrize(
    ("gap", "limit"),
    [("0.05 mm", "0.1286"), ("0.12862 mm", "0.12863"), ("0.12863125 mm", "0.12863125")],
)
def test_a_limit_has_the_digits_that_tell_it_from_the_value(page, gap, limit):
    inputs = {"gap": {"unit": "mm"}, "d": {"unit": "mm"}}
    spec = {"inputs": inputs, "criteria": {"flat": "gap <= 0.0025 * d"}}
    assert f"≤ {limit} mm" in certificate(page({"gap": gap, "d": "51.4525 mm"}, spec))


def test_many_confirmations_take_one_line(tmp_path):
    days = [f"2026-01-{day:02}" for day in range(1, 15)]
    same = {"kind": "criterion", "by": "Inspector 1", "copy": "copy 3"}
    made = [same | {"entry": day, "label": f"Limit of {day}", "date": day} for day in days]
    page = render_page(checked(tmp_path, GOOD).record | {"confirmations": made})
    line = "14 limits and equations, by Inspector 1 from 2026-01-01 to 2026-01-14, in copy 3."
    assert line in certificate(page)
    assert "Limit of" not in certificate(page)
    assert text_of(page).count("Limit of") == 14


def test_the_measuring_machines_error_is_stated():
    assert "(MPE) is 1.5 µm + (L/350) µm" in text_of(drawn_page(example("sonic-pass")))


def test_the_date_is_that_of_the_laboratorys_time_zone(page, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", EVENING_IN_CALIFORNIA)
    for zone, day in (("America/Los_Angeles", "2026-03-02"), ("Asia/Tokyo", "2026-03-03")):
        assert f"Draft of {day}" in text_of(page(GOOD, laboratory={"time_zone": zone}))


@pytest.mark.skipif(not hasattr(time, "tzset"), reason="the zone of a process cannot be set")
def test_without_a_time_zone_the_date_is_the_computers(tmp_path):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SOURCE_DATE_EPOCH", EVENING_IN_CALIFORNIA)
        patch.setenv("TZ", "PST8")
        time.tzset()
        record = checked(tmp_path, GOOD).record
    time.tzset()
    assert (record["local_date"], record["created"][:10]) == ("2026-03-02", "2026-03-03")


@pytest.mark.parametrize("zone", ["Mars/Olympus", "Europe", "../x"])
def test_an_unknown_time_zone_is_refused(tmp_path, zone):
    with pytest.raises(InputError, match=r"(?s)There is no time zone.*Europe/Berlin"):
        checked(tmp_path, GOOD, laboratory={"time_zone": zone})


def test_the_paper_is_a_setting(page):
    assert "size:" not in re.findall(r"@page \{[^}]*", page(GOOD))[-1]
    assert "@page { size: A4; }" in page(GOOD, laboratory=STATED["laboratory"] | {"paper": "A4"})


@pytest.mark.parametrize("closing", [None, "<footer>Our own.</footer>"])
def test_the_signer_is_named_once_whatever_the_closing(tmp_path, closing):
    (folder := tmp_path / "look" / "report").mkdir(parents=True)
    if closing:
        (folder / "closing.html").write_text(closing)
    page = render_page(checked(tmp_path, GOOD).record, None, folder.parent, signer=("A<b", "12ab"))
    assert text_of(page).count("Digitally signed by A<b. The key’s fingerprint is 12ab.") == 1


@pytest.mark.parametrize(
    ("flow", "said"),
    [
        (1, "The item meets the one requirement in scope."),
        (0, "Of 1 check on the data, 1 is not met. Of 1 requirement in scope, 1 is met."),
    ],
)
def test_a_check_on_the_data_is_counted_and_listed_apart(page, flow, said):
    criteria = {"flows": {"require": "flow > 0", "data_check": True}, "low": "a < 5"}
    spec = {"inputs": {"a": {}, "flow": {}}, "criteria": criteria}
    text = certificate(page({"a": 3, "flow": flow}, spec))
    assert said in text
    assert re.search(" 1 low .* Checks on the data, which ask nothing of the item 2 flows", text)


def test_a_withdrawn_criterion_and_an_altered_one_are_named(tmp_path):
    write_spec(tmp_path, BORE, "standard")
    own = {"include": ["standard.yaml"], "withdraws": {"warmth": "Our room is controlled."}}
    own["quantities"] = {"Ra_max": {"formula": "30e-6 * d", "unit": "um", "replaces": True}}
    text = certificate(drawn_page(checked(tmp_path, GOOD, own)))
    assert re.search("Withdrawn .* does not require 19 .* Our room is controlled.", text)
    assert "No. 2 is no longer as the cited document has it." in text
    assert "6.10, as altered" in text
