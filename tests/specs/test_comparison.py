"""Two simulated calibrations, whose true difference is known."""

import json

import numpy as np
import pytest
from GTC import ureal

import checker
from checker.files import bundled
from tests.flow_examples import write_table
from tests.support import criteria, record_of, values, write_spec

EARLIER, LATER = np.geomspace(1e5, 1e6, 9), np.geomspace(1.7e5, 1.6e6, 12)
STATED = {"U_before": "0.1 %", "U_after": "0.1 %"}


def curve(reynolds):
    return 0.9959 - 2.72 / np.sqrt(reynolds)


def table(reynolds, change=0.0, **columns):
    return {"Re_d": reynolds, "C": curve(reynolds) * (1 + change)} | columns


@pytest.fixture
def compare(tmp_path):
    def written(name, columns, title):
        rows = zip(*np.broadcast_arrays(*columns.values()), strict=True)
        heading = f"{title}\n{','.join(columns)}".lstrip()
        return write_table(tmp_path / f"{name}.csv", heading, rows)

    def run(before, after, stated=STATED, title="", **keys):
        tables = {
            "before": written("before", before, title) | keys,
            "after": written("after", after, title),
        }
        return record_of("calibration-comparison", tables | stated)

    return run


@pytest.mark.parametrize(("shift", "verdict"), [(0.0014, "pass"), (-0.00143, "fail")])
def test_the_shift_is_held_to_the_combined_uncertainty(compare, shift, verdict):
    record = compare(table(EARLIER), table(LATER, shift))
    assert (record["verdict"], record["warnings"]) == (verdict, [])
    assert values(record)["shift"] == pytest.approx(shift, abs=2e-7)
    assert values(record)["E_n_max"] == pytest.approx(abs(shift) / np.hypot(1e-3, 1e-3), abs=2e-4)


def test_a_shared_standard_cancels_as_in_gtc(compare):
    rig, own = ureal(0, 4e-4), 3e-4
    change = (rig + ureal(0, own)) - (rig + ureal(0, own))
    record = compare(table(EARLIER), table(LATER, 5e-4), STATED | {"U_shared": "0.08 %"})
    assert values(record)["E_n_max"] == pytest.approx(5e-4 / (2 * change.u), rel=1e-3)


@pytest.mark.parametrize(
    ("typed", "more", "keys", "k", "is_warned"),
    [
        ({"value": "0.3 %", "k": 3}, {}, {}, 3, False),
        ("0.3 % (k = 3)", {}, {}, 3, False),
        ("0.3 %, k=1", {}, {}, 1, False),
        ("0.3 %", {}, {"k": 3}, 3, False),
        ("0.3 %", {"k": 3}, {}, 3, True),
        ("0.3 %", {"k": 1}, {}, 2, True),
        ("0.3 %", {"k": 1.96}, {}, 2, False),
        ("0.3 % (k = 2)", {"k": 3}, {}, 2, False),
    ],
)
def test_a_typed_uncertainty_has_its_coverage_factor(compare, typed, more, keys, k, is_warned):
    change = ureal(0, 0.003 / k) - ureal(0, 0.001 / 2)
    stated = {"U_before": typed, "U_after": "0.1 %"}
    record = compare(table(EARLIER, **more), table(LATER, 0.001), stated, **keys)
    assert values(record)["E_n_max"] == pytest.approx(0.001 / (2 * change.u), rel=1e-3)
    assert ["coverage factor" in text for text in record["warnings"]] == [True] * is_warned


def certificates(beta=0.0):
    """By GTC: a certificate's relative U of C, and that of the ratio of two calibrations."""
    d, pipe = ureal(1.5, 0.0015), 1.5 / beta if beta else 1e9
    area = d**2 / (1 - (d / pipe) ** 4) ** 0.5
    first, second = (ureal(1, 5e-4) / area for _ in range(2))
    return 2 * first.u / first.x, 2 * (second / first).u


@pytest.mark.parametrize(
    ("title", "columns", "sizes", "beta"),
    [
        ("", {}, {"d_before": {"value": "1.5 mm", "U": "3 um"}}, 0),
        ("", {}, {"d_after": "1.5 mm", "U_d_after": "1.5 um (k = 1)"}, 0),
        ("", {"d [mm]": 1.5, "U(d) [um]": 3, "beta": 0.6}, {}, 0.6),
        ("Throat diameter: 1.500 ± 0.003 mm", {}, {}, 0),
        ("Throat diameter: 1.500 mm\nU(d): 3 µm", {}, {}, 0),
    ],
)
def test_the_diameter_in_two_plain_certificates_cancels(compare, title, columns, sizes, beta):
    stated, of_change = certificates(beta)
    inputs = dict.fromkeys(STATED, f"{100 * stated} %") | sizes
    tables = table(EARLIER, **columns), table(LATER, -0.0045, **columns)
    answers = {"d_share_before": "included", "d_share_after": "included"}
    record = compare(*tables, inputs | answers, title=title)
    assert values(record)["E_n_max"] == pytest.approx(0.0045 / of_change, rel=1e-3)
    assert (record["verdict"], record["warnings"]) == ("fail", [])


@pytest.mark.parametrize(
    ("shift", "answer", "verdict"),
    [(-0.0045, None, "incomplete"), (-0.0045, "excluded", "pass"), (1e-3, None, "pass")],
)
def test_whether_the_diameter_is_included_is_asked_if_it_decides(compare, shift, answer, verdict):
    inputs = dict.fromkeys(STATED, "0.41 %") | {"d_before": "1.5 mm", "U_d_before": "3 um"}
    inputs |= {"d_share_before": answer, "d_share_after": answer} if answer else {}
    record = compare(table(EARLIER), table(LATER, shift), inputs)
    assert record["verdict"] == verdict
    assert ("d_share_" in str(criteria(record)["agreement"].get("reasons"))) == (
        verdict == "incomplete"
    )


@pytest.mark.parametrize(("stated", "verdict"), [("0.4 %", "incomplete"), ("0.2 %", "pass")])
def test_an_uncertainty_rounded_down_to_the_diameters_share_hides_no_drift(
    compare, stated, verdict
):
    inputs = dict.fromkeys(STATED, stated) | {"d_before": "1.5 mm", "U_d_before": "3.01 um"}
    assert compare(table(EARLIER), table(LATER, 0.002), inputs)["verdict"] == verdict


def test_a_pass_says_how_much_the_calibrations_may_share(compare):
    shared = values(compare(table(EARLIER), table(LATER, 1e-3)))["U_shared_allowed"]
    rig, own = ureal(0, shared / 2), (0.001**2 - shared**2) ** 0.5 / 2
    assert 2 * ((rig + ureal(0, own)) - (rig + ureal(0, own))).u == pytest.approx(1e-3, rel=1e-3)


def test_runs_in_any_order_are_interpolated_as_by_numpy(compare):
    chance = np.random.default_rng(1)
    before = table(chance.permutation(EARLIER), chance.normal(0, 3e-4, 9))
    found = values(compare(before, table(LATER)))["C_before_there"]
    order = np.argsort(-before["Re_d"])
    x, y = before["Re_d"][order] ** -0.5, before["C"][order]
    expected = np.interp(LATER**-0.5, x, y, left=np.nan, right=np.nan)
    assert np.array(found, float) == pytest.approx(expected, abs=2e-7, nan_ok=True)


@pytest.mark.parametrize("change", [np.linspace(-0.002, 0.003, 12), 0.002 * (np.arange(12) == 4)])
def test_a_tilt_or_a_local_change_fails_although_the_mean_is_small(compare, change):
    record = compare(table(EARLIER), table(LATER, change))
    assert abs(values(record)["shift"]) < 5e-4
    assert record["verdict"] == "fail"


def test_tap_sets_are_paired_by_name_and_not_by_order(compare):
    def sets(reynolds, **changes):
        return {"Re_d": reynolds} | {f"C {n}": table(reynolds, c)["C"] for n, c in changes.items()}

    record = compare(sets(EARLIER, A=0, B=0.003), sets(LATER, B=0.003, A=0.001))
    assert record["verdict"] == "pass"
    assert sorted(values(record)["shift_of_set"]) == pytest.approx([0, 0.001], abs=2e-7)
    assert compare(sets(EARLIER, A=0, B=0), sets(LATER, A=1e-4, C=0))["verdict"] == "incomplete"


@pytest.mark.parametrize("heading", ["U(C) [%]", "U [%]"])
def test_each_run_may_state_its_own_uncertainty(compare, heading):
    own = np.where(np.arange(12) == 2, 0.02, 0.2)
    record = compare(table(EARLIER), table(LATER, 1e-3) | {heading: own}, {"U_before": "0.05 %"})
    assert criteria(record)["agreement"]["failing_rows"] == [3]


@pytest.mark.parametrize(
    ("after", "stated", "verdict"),
    [
        (table(LATER * 10, 0.01), STATED, "incomplete"),
        (table(EARLIER), STATED, "incomplete"),
        (table(LATER, 1e-4), {"U_before": "0.1 %"}, "incomplete"),
        (table(np.array([1.1e5, 9e5]), 1e-4), STATED, "inconclusive"),
    ],
    ids=["no common range", "one table twice", "no uncertainty", "two distant runs"],
)
def test_thin_evidence_concludes_nothing(compare, after, stated, verdict):
    assert compare(table(EARLIER), after, stated)["verdict"] == verdict


@pytest.mark.parametrize(("earlier", "verdict"), [("Re_D", "pass"), ("Re_d", "incomplete")])
def test_a_pipe_reynolds_number_is_never_set_against_a_throats(compare, earlier, verdict):
    before = {earlier: EARLIER, "C": curve(EARLIER)}
    assert compare(before, {"Re_D": LATER, "C": curve(LATER) + 1e-4})["verdict"] == verdict


@pytest.mark.parametrize(("shift", "verdict"), [(2e-4, "pass"), (1e-3, "inconclusive")])
def test_a_wide_stated_uncertainty_does_not_overrule_the_runs_own(compare, shift, verdict):
    own = {"U(C)": 2e-4}
    assert compare(table(EARLIER) | own, table(LATER, shift) | own)["verdict"] == verdict


def stored(path, change, *, serial="N-1", d="100 mm", reynolds="Re_d"):
    runs = {reynolds: EARLIER.tolist(), "C": (curve(EARLIER) + change).tolist()}
    sizes = {"type": "machined", "d": d, "D": "200 mm"}
    path.write_text(json.dumps(record_of("asme-venturi", sizes | runs, item={"serial": serial})))
    return {"file": str(path)}


def compare_reports(folder, earlier, later):
    reports = {
        "before": stored(folder / "before.json", 0, **earlier),
        "after": stored(folder / "after.json", 2e-4, **later),
    }
    return record_of("calibration-comparison", reports | STATED)


@pytest.mark.parametrize("later", ["Re_d", "Re_D"])
def test_a_report_with_only_the_pipes_reynolds_number_is_compared(tmp_path, later):
    record = compare_reports(tmp_path, {"reynolds": "Re_D"}, {"reynolds": later})
    assert values(record)["n_common"] > 4


@pytest.mark.parametrize(
    ("later", "verdict", "warning"),
    [
        ({"d": "100.01 mm"}, "pass", None),
        ({"serial": "N-2"}, "inconclusive", "as 'N-1', but"),
        ({"serial": "N 001"}, "pass", None),
        ({"d": "110 mm"}, "inconclusive", "d_after = 110 mm, d_before = 100 mm"),
    ],
)
def test_two_reports_must_be_of_one_meter(tmp_path, later, verdict, warning):
    record = compare_reports(tmp_path, {}, later)
    assert record["verdict"] == verdict
    assert [warning in text for text in record["warnings"]] == [True] * bool(warning)


def test_each_tap_set_has_a_marker_for_each_calibration():
    record = checker.check(bundled("examples") / "calibration-comparison" / "job.yaml").record
    labels = [series["label"] for series in record["figures"][0]["series"]]
    assert labels == [f"Tap set ({when}) {name}" for when in ("later", "earlier") for name in "AB"]


@pytest.mark.parametrize(("later", "warnings"), [("fe 1021", 0), ("FE-2044", 1)])
def test_the_serials_in_two_certificates_titles_are_compared(tmp_path, later, warnings):
    inputs = dict(STATED)
    for name, serial, flows in (("before", "FE-1021", EARLIER), ("after", later, LATER)):
        rows = "".join(f"{flow:.0f},{0.995 - 5 / flow**0.5:.5f}\n" for flow in flows)
        (tmp_path / name).write_text(f"Serial No: {serial}\nRe_d,C\n{rows}")
        inputs[name] = {"file": str(tmp_path / name)}
    record = record_of("calibration-comparison", inputs)
    assert ["FE-2044" in warning for warning in record["warnings"]] == [True] * warnings
    assert record["verdict"] == ("inconclusive" if warnings else "pass")
    withdrawing = {"include": "calibration-comparison", "withdraws": {"one-serial": "Retagged."}}
    record = record_of(str(write_spec(tmp_path, withdrawing)), inputs)
    assert (record["verdict"], record["warnings"]) == ("pass", [])
    listed = {"kind": "constraint", "name": "one-serial", "withdrawn": "Retagged."}
    assert listed.items() <= record["spec"]["replaced"][-1].items()
    inputs["before"]["accept"] = {"FE-1021": "It has a new tag"}
    assert record_of("calibration-comparison", inputs)["verdict"] == "pass"
