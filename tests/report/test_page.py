import base64
import re

import pytest
from click.testing import CliRunner

import checker
from checker.cli.check import check
from checker.errors import InputError
from checker.proof.issuing import render_report
from checker.report import render_page
from checker.report.annex.tables import MOST_ROWS
from tests.report.samples import CERTIFICATE, GOOD, checked, shown, text_of

PNG = base64.b64decode(
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGNgAAAAAgABSK+kcQAAAABJRU5ErkJggg=="
)


def test_the_first_page_says_what_failed_what_is_missing_and_what_was_left_out(page):
    drawn = page({"d": "8.2 mm"}, scope=["geometry"], item={"serial": "SN-1"})
    first = text_of(drawn).partition("No.Requirement")[0]
    assert "Of 2 requirements in scope, 1 is not met and 1 could not be evaluated." in first
    assert "1 of 2 deciding limits is unconfirmed" in first
    assert "calibration (1 criterion) and installation (1 criterion)" in first
    assert "uncertainty was not taken into account" in first
    assert "is 8.2 mm; the tolerance is 7 to 8 mm" in first
    assert first.index("Bore again.") < first.index("Not given: Roughness.")
    assert [shown(drawn, p) for p in ("/verdict", "/job/item/serial")] == ["fail", "SN-1"]


def test_advice_that_is_not_met_is_named_beside_a_pass(page):
    criteria = {"must": "a < 5", "should": {"require": "a < 1", "level": "advice"}}
    text = text_of(page({"a": 3}, {"inputs": {"a": {}}, "criteria": criteria}))
    assert "pass The item meets the one requirement in scope. 1 point of advice is not met." in text


@pytest.mark.parametrize("width", [None, "1e-20", "1e20", "3 %"])
@pytest.mark.parametrize("value", [0, 1e-300, -1e300, 999999.96, 0.99999996, 5e-5])
def test_any_size_of_number_is_shown_as_the_record_holds_it(page, value, width):
    spec = {
        "inputs": {"a": {}, "b": {}},
        "quantities": {"c": "a / 3"},
        "criteria": {"one": "a <= 1", "two": "0 < c * b < 1e6"},
        "plots": {"p": {"x": "b", "y": "c", "log": True}},
    }
    given = {"value": value, "U": width} if width else value
    assert shown(page({"a": given, "b": [1, 2]}, spec), "/criteria/0/checks/0/value")


def test_a_declared_quantity_is_named_as_such(page):
    text = text_of(page({"Ra": "0.08 um", "Ra_max": "0.1 um"}))
    assert "Only declared Not worked out here from raw data: Roughest." in text


@pytest.mark.parametrize("units", ["spec", "US"])
@pytest.mark.parametrize("width", [{}, {"U": "0.01 um"}])
def test_a_failing_value_never_prints_as_its_limit(page, units, width):
    drawn = page(GOOD | {"Ra": {"value": "0.11175000001 um", **width}}, display_units=units)
    value, limit, margin = (
        float(shown(drawn, f"/criteria/1/checks/0/{key}").replace(" × 10^", "e").replace("−", "-"))
        for key in ("value", "limits/0/value", "margin")
    )
    assert value > limit
    assert margin < 0


def test_a_failing_row_is_marked_and_told_from_its_limit(page):
    drawn = page(GOOD | {"d_i": {"value": [7.4, 7.5000000123456, 7.3], "unit": "mm"}})
    assert float(shown(drawn, "/quantities/d_i/value/1")) > 7.5
    assert re.findall(r'<tr class="fail ?"><th>(\d)', drawn) == ["2"]


def test_us_units_convert_values_and_intervals_each_in_their_own_way(page):
    drawn = page(GOOD | {"T": {"value": "20 degC", "U": "0.5 K"}}, display_units="US")
    assert "(68.00 ± 0.90) °F" in text_of(drawn)
    assert shown(drawn, "/criteria/3/checks/0/margin") == "1.80"
    assert shown(drawn, "/quantities/d/value") == "0.293307"


def test_a_budget_is_sorted_by_contribution(page):
    spec = {
        "inputs": {"a": {"unit": "mm"}, "b": {"unit": "mm"}},
        "quantities": {"c": {"formula": "a + b", "unit": "mm"}},
        "criteria": {"short": "c <= 10 [mm]"},
    }
    inputs = {"a": {"value": "1 mm", "U": "0.06 mm"}, "b": {"value": "2 mm", "U": "0.08 mm"}}
    text = text_of(page(inputs, spec, decision_rule="guard-band", monte_carlo={"trials": 10000}))
    assert re.search(r"c = \(3.00 ± 0.10\) mm, with k = 2 b .* 0.040 mm a .* 0.030 mm Comb", text)
    interval = re.search(r"Monte Carlo interval: (\S+) mm to (\S+) mm", text).groups()
    assert list(map(float, interval)) == pytest.approx([2.9, 3.1], abs=0.005)


def test_the_certificate_is_traced_from_its_criterion_to_a_line_of_its_file():
    text = text_of(render_page(checker.check(CERTIFICATE).record))
    assert re.search(r"±0.05 % −0.029\d %", text)
    assert re.search(r"\|δC\|≤\S+ For row 6 \(ceesi.csv:7\)", text)
    assert "β=dD = 0.136 in0.5 in = 0.272" in text
    lines = CERTIFICATE.read_text("utf-8").splitlines()
    (line,) = (n for n, written in enumerate(lines, start=1) if "1.0261" in written)
    assert f"job.yaml:{line}, as 1.0261" in text


def test_only_the_case_taken_is_shown_and_only_what_bears_on_the_job(page):
    cases = [{"when": "a > 5", "formula": "111 * unused"}, {"formula": "222 * a"}]
    spec = {
        "inputs": {"a": {}, "absent": {}},
        "quantities": {"unused": "333 * a", "b": {"cases": cases}, "lacking": "444 * absent"},
        "criteria": {"big": "b > 1"},
    }
    text = text_of(page({"a": 2}, spec)).partition("Derivation")[2].partition("Sources, ")[0]
    assert "b=222a = 222×2 = 444" in text
    assert not re.search("111|333|absent", text)


def test_a_group_is_worked_out_with_its_own_rows(page):
    spec = {
        "inputs": {"t": {"columns": {"plane": {"type": "text"}, "x": {}}}},
        "quantities": {"m": {"formula": "mean(x)", "by": "plane"}, "e": "x - m"},
        "criteria": {"near": "e <= 2", "low": "m <= 10"},
    }
    text = text_of(page({"plane": ["A", "A", "B", "B"], "x": [1, 3, 10, 20]}, spec))
    assert "e=x−m = 20−15 = 5 row 4" in text
    assert "Fails for plane B." in text


def test_a_negated_comparison_is_not_shown_as_a_tolerance(page):
    drawn = page({"a": 3}, {"inputs": {"a": {}}, "criteria": {"other": "not a > 5"}})
    assert "against 5" in text_of(drawn)
    assert 'class="gauge"' not in drawn
    assert "Margin" not in text_of(drawn)


def test_a_long_table_is_cut_but_keeps_its_failing_rows(page, tmp_path):
    rows = ["7.4"] * 20000
    rows[15000] = rows[19999] = "7.6"
    (tmp_path / "bores.csv").write_text("d_i [mm]\n" + "\n".join(rows))
    drawn = page({"bores": {"file": str(tmp_path / "bores.csv")}})
    assert "Only 22 of 20000 rows are shown" in text_of(drawn)
    assert shown(drawn, "/quantities/d_i/value/19999") == "7.6"
    assert len(drawn.partition("<main>")[2].partition("</main>")[0]) < 60_000


def test_failing_rows_beyond_the_cap_are_counted(page):
    text = text_of(page({"d_i": {"value": [7.6] * 500, "unit": "mm"}}))
    assert f"{500 - MOST_ROWS} more fail." in text


def test_the_report_holds_what_iso_17025_asks_for(page):
    settings = {
        "laboratory": {"name": "Lab-1", "address": "Street-2", "accreditation": "Body-3"},
        "customer": {"name": "Buyer-4", "address": "Road-5"},
        "item": {"serial": "SN-6", "condition": "Clean-7", "drawing": "Plan-8"},
        "dates": {"received": "2001-01-09", "measured": "2001-01-10", "issued": "2001-01-11"},
        "equipment": ["CMM-12", "Probe-13"],
        **{key: f"{key}-14" for key in ("inspector", "authoriser", "place", "conditions")},
        **{key: f"{key}-15" for key in ("traceability", "remarks", "report_number", "amends")},
    }
    text = text_of(page(GOOD, **settings))
    assert [word for word in re.findall(r"\w+-[\d-]+", str(settings)) if word not in text] == []
    assert text.endswith("End of report report_number-15")


def test_the_same_record_gives_the_same_page_and_another_record_another_number(tmp_path):
    one, other = (checked(tmp_path, GOOD | {"d": d}).record for d in ("7.45 mm", "7.46 mm"))
    assert render_page(one) == render_page(one)
    assert len({text_of(render_page(record)).split()[-1] for record in (one, other)}) == 2


@pytest.mark.parametrize(
    ("data", "kind"), [(PNG, "png"), (b"<?xml version='1.0'?>\n<svg xmlns=''/>", "svg+xml")]
)
def test_a_logo_is_known_by_its_content(page, tmp_path, data, kind):
    (tmp_path / "logo.jpg").write_bytes(data)
    drawn = page(GOOD, laboratory={"logo": str(tmp_path / "logo.jpg")})
    assert f'<img src="data:image/{kind};base64,{base64.b64encode(data).decode()}"' in drawn


def test_a_logo_that_is_no_image_is_refused(page, tmp_path):
    (tmp_path / "logo.png").write_text("<html><svg></svg></html>")
    with pytest.raises(InputError, match=r"logo\.png: The logo is not a PNG, JPEG or SVG"):
        page(GOOD, laboratory={"logo": str(tmp_path / "logo.png")})


@pytest.fixture
def own_header(tmp_path):
    (tmp_path / "house" / "report").mkdir(parents=True)
    path = tmp_path / "house" / "report" / "header.html"
    path.write_text('<p>Our own {{ spec.id }}</p>{% include "built-in/report/header.html" %}')
    return path


def test_templates_are_overridden_by_option_or_by_variable(own_header, tmp_path):
    folder, output = str(own_header.parents[1]), tmp_path / "out.html"
    for options, variables in [
        (["--templates", folder], {}),
        ([], {"NOZZLECHECK_TEMPLATES": folder}),
    ]:
        CliRunner().invoke(check, [str(CERTIFICATE), "-o", str(output), *options], env=variables)
        assert text_of(output.read_text("utf-8")).startswith("Our own dp-certificate Report NC-")
        output.unlink()


@pytest.mark.parametrize("mistake", ["{% if %}", "{{ no.such }}", "{{ 1 + spec }}"])
def test_a_mistake_in_a_template_is_named_with_its_line(own_header, tmp_path, mistake):
    own_header.write_text(f"\n{mistake}")
    with pytest.raises(InputError, match=r"header\.html:2: A template cannot be used"):
        render_report(checked(tmp_path, GOOD), own_header.parents[1])


def test_a_folder_of_templates_must_exist(tmp_path):
    with pytest.raises(InputError, match="no folder of templates"):
        render_report(checked(tmp_path, GOOD), tmp_path / "absent")
