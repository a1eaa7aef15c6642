"""The Python API as a notebook uses it. Data in memory must give what the same files give."""

from decimal import Decimal
from pathlib import Path

import numpy as np
import pandas as pd
import pint
import pytest

import checker
import nozzlecheck
from checker.files import File
from checker.proof import bundle
from checker.proof.verification import Finding, verify_report
from tests.support import write_spec

UNITS = pint.UnitRegistry()
SPEC = {
    "inputs": {
        "d": {"unit": "mm", "sign": "positive"},
        "T": {"unit": "degC", "informative": True},
        "angle": {"unit": "deg", "informative": True},
        "scan": {"type": "points"},
        "runs": {"columns": {"qm": {"unit": "kg/s", "sign": "positive"}, "set": {"type": "text"}}},
    },
    "quantities": {
        "flow": {"formula": "mean(qm)", "unit": "kg/s", "label": "Mean <flow>"},
        "bore": {"measure": {"operator": "circle", "output": "diameter", "scan": "scan"}},
    },
    "criteria": {"wide": "d >= 10 [mm]", "fast": {"require": "qm >= 2 [kg/s]", "if_given": "qm"}},
    "results": ["flow", "bore"],
}
TURN = np.linspace(0, 2 * np.pi, 24, endpoint=False)
RING = np.column_stack([5 * np.cos(TURN), 5 * np.sin(TURN), 0 * TURN])
FLOWS, SETS = pd.Series([2, 4]), pd.Series(["A", "B"])


@pytest.fixture
def spec(tmp_path):
    return write_spec(tmp_path, SPEC)


@pytest.fixture
def check(spec):
    return lambda **inputs: nozzlecheck.check({"spec": spec, "inputs": {"d": "12 mm"} | inputs})


def test_both_packages_offer_the_same_names():
    assert nozzlecheck.__all__ == checker.__all__
    assert all(getattr(nozzlecheck, name) is getattr(checker, name) for name in checker.__all__)


def test_a_result_is_short_and_gives_its_parts_by_name(check):
    result = check(runs={"qm [kg/s]": [1, 3, 5]}, d={"value": "12 mm", "U": "0.1 mm"})
    assert repr(result) == "<Result of trial: fail (1 pass, 1 fail)>"
    assert (bool(result), result.passed) == (True, False)
    fast, d = result.criteria["fast"], result.quantities["d"]
    assert (fast.passed, fast.failing_rows, result.criteria["wide"].passed) == (False, [1], True)
    assert (d.value, d.U, d.unit, repr(d)) == (0.012, 1e-4, "m", "<d = (12.00 ± 0.10) mm>")
    assert result.quantities["qm"].value.tolist() == [1, 3, 5]
    parts = [result.criteria, result.quantities, result.spec, result.spec.quantities]
    assert max(len(repr(part)) for part in parts) < 200
    for kind in (nozzlecheck.InputError, KeyError):
        with pytest.raises(kind, match="Did you mean 'flow'"):
            result.quantities["flows"]
        with pytest.raises(kind, match="'slow' is not among the criteria"):
            result.spec.criteria["slow"]


def test_an_incomplete_job_has_not_passed(spec):
    assert not nozzlecheck.check({"spec": nozzlecheck.load_spec(spec)}).passed


def test_the_display_shows_the_verdict_and_what_qualifies_it_as_text(check):
    page = check(runs={"qm [kg/s]": [1, 3, 5]}, flow="9 kg/s")._repr_html_()
    assert all(part in page for part in ("FAIL", "Mean &lt;flow&gt;", "disagrees"))


@pytest.mark.parametrize(
    "runs",
    [
        {"qm [kg/h]": [7200, 14400]},
        {"qm [kg/s]": FLOWS, "set": SETS},
        {"qm [kg/h]": ["7,200.0", "14400"]},
        {"qm": np.array([7200, 14400]) * UNITS("kg/h"), "set": "A"},
        {"qm": [2 * UNITS("kg/s"), 4000 * UNITS("g/s")]},
        pd.DataFrame({"set": ["A", "B"], "qm [kg/s]": [2.0, 4.0]}).set_index("set"),
        np.array([(2.0,), (4.0,)], dtype=[("qm [kg/s]", float)]),
        {"data": pd.DataFrame({"Q": [2, 4]}), "columns": {"qm": "Q"}, "units": {"qm": "kg/s"}},
    ],
)
def test_tables(check, runs):
    assert check(runs=runs).quantities["qm"].value == pytest.approx([2, 4], rel=1e-15)


@pytest.mark.parametrize(
    "column",
    [
        [2, None, 4],
        np.array([2, np.nan, 4]),
        np.ma.masked_equal([2, 9, 4], 9),
        pd.array([2, None, 4]),
    ],
)
def test_a_blank_is_never_dropped(check, column):
    for inputs in ({"runs": {"qm [kg/s]": column}}, {"qm": {"value": column, "unit": "kg/s"}}):
        result = check(**inputs)
        assert np.isnan(result.quantities["qm"].value).tolist() == [False, True, False]
        assert not result.passed


@pytest.mark.parametrize(
    "scan",
    [
        {"data": RING, "unit": "mm"},
        {"data": RING.tolist(), "unit": "mm"},
        {"data": RING * UNITS.mm, "unit": "mm"},
        {"file": (RING * UNITS.mm).to("inch")},
        {"data": pd.DataFrame(RING, columns=["X [mm]", "Y [mm]", "Z [mm]"])},
        {"data": [RING[:12], RING[12:]], "unit": "mm"},
    ],
)
def test_scans(check, scan):
    result = check(scan=scan | {"probe_diameter": 2 * UNITS.mm})
    assert result.quantities["bore"].value == pytest.approx(0.012, rel=1e-12)


@pytest.mark.parametrize(
    ("name", "given", "in_si"),
    [
        ("d", 0.5 * UNITS.inch, 0.0127),
        ("d", 500 * UNITS.thou, 0.0127),
        ("d", 1 * UNITS.pica, 0.0254 / 6),
        ("d", {"value": Decimal("12.5"), "unit": "mm", "U": 3 * UNITS.um}, 0.0125),
        ("T", UNITS.Quantity(68, "degF"), 293.15),
        ("angle", 90 * UNITS.degree, np.pi / 2),
        ("angle", 0.25 * UNITS.turn, np.pi / 2),
    ],
)
def test_pint_quantities(check, name, given, in_si):
    assert check(**{name: given}).quantities[name].value == pytest.approx(in_si, rel=1e-14)


@pytest.mark.parametrize(
    ("value", "U"),
    [
        (50 * UNITS.mm, 0.01),
        (50 * UNITS.mm, 0.01 * UNITS.mm / (50 * UNITS.mm)),
        ((50 * UNITS.mm).to("pica"), {"U": 10 * UNITS.um, "k": 2}),
    ],
)
def test_an_uncertainty_beside_a_pint_quantity(check, value, U):
    assert check(d={"value": value, "U": [U]}).quantities["d"].u == pytest.approx(5e-6)


def test_a_table_of_one_row(check):
    assert check(runs={"qm [kg/s]": 3, "set": "A"}).quantities["flow"].value == 3


def test_a_column_too_long_for_a_job_file():
    d = np.linspace(1, 2, 24_000)
    inputs = {"d": d * UNITS.mm, "D": {"value": 4 * d, "unit": "mm"}}
    assert nozzlecheck.evaluate("dp-flow", "beta", inputs)["value"] == pytest.approx(
        [0.25] * len(d)
    )


def test_the_report_embeds_data_of_any_size_and_verifies(check, monkeypatch):
    monkeypatch.setattr(bundle, "LARGEST_EMBEDDED_BYTES", 1000)
    scan = {"data": np.tile(RING, (3, 1)), "unit": "mm", "probe_diameter": 0}
    result = check(scan=scan, runs={"qm [kg/s]": [2.5, 3]})
    assert len(result.files["scan-from-python.csv"].data) > 1000
    report = File("report.html", nozzlecheck.render(result).encode())
    assert verify_report(report).finding is Finding.AGREES


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        ({"d": object()}, "job['inputs']['d']: An object of type object"),
        ({"d": {1, 2}}, "job['inputs']['d']: An object of type set"),
        ({"d": 1j}, "job['inputs']['d']: An object of type complex"),
        ({"d": float("nan")}, "job['inputs']['d']: nan cannot be used as a value"),
        ({"d": RING}, "job['inputs']['d']: An object of type ndarray and shape (24, 3)"),
        ({"d": 12}, "job['inputs']['d']: d is a length and has no unit"),
        ({"d": 12 * UNITS.kg}, "job['inputs']['d']: d is a length, but kg"),
        ({"d": ["1 mm", "-1 mm"]}, "job['inputs']['d'][1]: d must be above zero"),
        ({"d": {"value": "1 mm", "U": "1 kg"}}, "job['inputs']['d']['U']: "),
        ({"run": pd.DataFrame()}, "job['inputs']['run']: trial has no input 'run'"),
        ({"runs": {"qm [kg/s]": [1, -1]}}, "job['inputs']['runs'], row 2: qm must be above"),
        ({"runs": {"qm [kg/s]": [1, 2], "set": ["A"]}}, "job['inputs']['runs']: The columns"),
        ({"runs": {"qm [kg/s]": [1], "U": {"qm": "1 %"}}}, "put the table under `data`"),
        ({"runs": {"qm [kg/s]": ["2,125", "3,500"]}}, "['qm [kg/s]']: '2,125' is text, and its"),
        ({"runs": {"decimal": ",", "data": {"qm [kg/s]": [2.125]}}}, "['decimal']: Only a file"),
        ({"runs": pd.DataFrame}, "job['inputs']['runs']: An object of type type"),
        ({"runs": {"qm [kg/s]": FLOWS, "set": SETS[::-1]}}, "['set']: Its index differs"),
        ({"qm": {"value": FLOWS, "unit": "kg/s"}, "set": SETS[::-1]}, "['set']: Its index differs"),
        ({"d": {"value": 4 * UNITS.pica, "U": 0.001}}, "['d']['U']: This uncertainty has no unit"),
        (
            {"runs": {"data": {"qm": [2] * UNITS("stone/s")}, "U": {"qm": "0.1"}}},
            "This uncertainty has no unit",
        ),
        ({"d": {"value": 4 * UNITS.mm, "unit": "in"}}, "['d']['unit']: It says 'in', but"),
        ({"scan": {"data": RING * UNITS.mm, "unit": "in"}}, "['scan']['unit']: It says 'in'"),
        ({"runs": {"data": {"qm": [2] * UNITS("g/s")}, "units": {"qm": "kg/s"}}}, "It says 'kg/s'"),
        ({"runs": RING}, "job['inputs']['runs']: An object of type ndarray"),
        ({"scan": RING.T}, "job['inputs']['scan']: The array has the shape (3, 24)"),
        ({"scan": RING * UNITS.mm}, "job['inputs']['scan'] does not say how large the probe"),
        ({"scan": {"points": RING}}, "job['inputs']['scan']: The scan has no `data`"),
        ({"scan": {"data": RING, "probe_diameter": 0}}, "job['inputs']['scan']['data']"),
    ],
)
def test_bad_input_is_refused_by_the_arguments_name(check, inputs, message):
    with pytest.raises(nozzlecheck.InputError) as refusal:
        check(**inputs)
    assert message in str(refusal.value)
    assert "job.yaml" not in str(refusal.value)
    assert ".csv" not in str(refusal.value)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: nozzlecheck.check(None), "^job: None cannot"),
        (lambda: nozzlecheck.check({}), "^job: "),
        (lambda: nozzlecheck.check({"spec": "dp-flow", "scop": 1}), r"^job\['scop'\]: "),
        (lambda: nozzlecheck.check(Path("a.yaml"), spec_folders=3), "^spec_folders: "),
        (lambda: nozzlecheck.load_spec(3), "^spec: "),
        (lambda: nozzlecheck.render("report"), "^result: "),
        (lambda: nozzlecheck.evaluate("dp-flow", ["Y"], {}), "^quantity: "),
        (lambda: nozzlecheck.evaluate("dp-flow", "Y", [1]), "^inputs: "),
        (lambda: nozzlecheck.evaluate("dp-flow", "beta", {"d": 1}), r"^inputs\['d'\]: "),
    ],
)
def test_each_function_names_a_wrong_argument(call, message):
    with pytest.raises(nozzlecheck.InputError, match=message):
        call()


def test_the_remedy_for_a_value_out_of_range_is_pythons(tmp_path):
    body = {"inputs": {"x": {}}, "quantities": {"q": {"formula": "x", "valid": "x < 1"}}}
    with pytest.raises(nozzlecheck.InputError, match="add extrapolate=True"):
        nozzlecheck.evaluate(write_spec(tmp_path, body), "q", {"x": 2})
