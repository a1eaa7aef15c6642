"""Result reports, clouds, profilometers' files and stored reports."""

import json
from pathlib import Path

import numpy as np
import pytest

from checker.files import File
from checker.proof.bundle import unpack, with_block
from checker.readers import ReadOptions, describe
from tests.readers import layouts
from tests.readers.layouts import CLOUDS, HEIGHTS, REPORTS, TRACES, XYZ, lines
from tests.readers.support import as_file, column, near, points, refusal, table, trace, want

every_report = pytest.mark.parametrize(("kind", "content", "key"), REPORTS.values(), ids=REPORTS)


@every_report
def test_a_report_gives_the_actual(kind, content, key):
    assert column(content, pick=key, unit="mm").values == near([0.0142013])
    found = describe(as_file(content), ReadOptions())
    assert (found.format, key in found.picks) == (kind, True)


@every_report
@pytest.mark.parametrize("pick", ["THROAT", None])
def test_two_properties_are_never_rows_of_one_value(kind, content, key, pick):
    assert key in refusal(column, content, pick=pick, unit="mm")


def test_the_column_of_actuals_is_no_value_either():
    assert "no 'Meas'" in refusal(column, REPORTS["polyworks"][1], pick="Meas", unit="mm")


@pytest.mark.parametrize(
    ("content", "key", "cause"),
    [
        (layouts.PCDMIS.replace("  0.010     ", " "), "THROAT/D", "departs"),
        (layouts.GEOPAK.replace(";;14,2000", ";;;14,2000"), "THROAT/Durchmesser", "departs"),
        (layouts.FIXED_WIDTH.replace("0.0013", "0.0100"), "THROAT/D", "departs"),
        (layouts.QUICK_VISION.replace("0,0013", "-0,0013"), "THROAT/Diametro", "departs"),
        ("Name,Nom,Meas,Actual\nA,1,2,3\n", "A", "'Meas' or 'Actual'"),
        ("Ra;0.4;0.1;0.9\nRz;2.0;0.5;3.1\n", "Ra", "each number on this row"),
    ],
)
def test_what_departs_from_a_layout_is_refused(content, key, cause):
    assert cause in refusal(column, content, pick=key, unit="mm")


def test_the_deviation_tells_the_order_of_unheaded_columns():
    text = layouts.FIXED_WIDTH.replace("14.2013     14.2000", "14.2000     14.2013")
    assert column(text, pick="THROAT/D").values == near([0.0142013])


def test_a_blocks_points_are_picked_by_its_feature():
    assert points(layouts.FIXED_WIDTH, pick="PIPE").xyz == near(2 * XYZ / 1000)
    assert "several features" in refusal(points, layouts.FIXED_WIDTH)


@pytest.mark.parametrize(("kind", "content"), CLOUDS.values(), ids=CLOUDS)
def test_a_cloud_gives_each_point_once(kind, content):
    found = points(content, unit="mm")
    assert (found.reading.format, found.xyz) == (kind, near(XYZ / 1000))


@pytest.mark.parametrize("name", ["ply", "binary ply", "stl", "binary stl", "obj", "pts"])
def test_a_cloud_needs_its_unit_and_its_end(name):
    content = CLOUDS[name][1]
    assert "never guessed" in refusal(points, content)
    lost = content.replace("v 1.5", "#") if name == "obj" else content[:-28]
    assert refusal(points, lost, unit="mm").startswith("data")


def test_pcdmis_points_are_in_inches_unless_metric():
    assert points("XYZIJK\n" + lines("{},{},{},0,0,1")).xyz == near(XYZ * 0.0254)


def test_an_unknown_mesh_is_not_fitted_by_its_faces():
    assert "faces" in refusal(points, lines("{} {} {}") + "0 1 2\n1 3 2\n" * 3, unit="mm")


@pytest.mark.parametrize(("kind", "content"), TRACES.values(), ids=TRACES)
def test_a_profile_gives_its_heights(kind, content):
    found = trace(content)
    assert (found.reading.format, found.height) == (kind, near(HEIGHTS / 1e6))
    assert found.position == near(np.arange(len(HEIGHTS)) * 2e-6)
    assert "export it again" in refusal(trace, content[: len(content) // 2])


def test_a_wrong_checksum_is_refused():
    assert "checksum" in refusal(trace, layouts.smd().replace(b"0.499", b"0.498", 1))


def test_a_surftest_sheet_has_results_and_a_filtered_trace():
    content = layouts.surftest("CUT 0.25mm", "CUV R")
    stated, found = table(content, [want("Ra", "um")]), trace(content)
    assert stated.columns["Ra"].values == near([0.321e-6])
    assert "cut-off of 0.25 mm" in " ".join(stated.reading.notes)
    assert (found.filtered, found.cutoff, found.height) == (True, 0.25e-3, near(HEIGHTS / 1e6))


def test_a_stored_report_is_a_table():
    report = (Path(__file__).parents[2] / "proof/released/0.1.0-ptc6.html").read_bytes()
    bundle, wanted = unpack(File("report", report)), [want("C", ""), want("tap_set", None)]
    stored = json.loads(bundle.record_bytes)["quantities"]
    for content in (report, bundle.record_bytes):
        found = table(content, wanted).columns
        assert {n: list(c.values) for n, c in found.items()} == {
            n: stored[n]["value"] for n in found
        }
    record = json.loads(bundle.record_bytes)
    record["quantities"]["C"]["u"] = 0.001
    assert set(table(json.dumps(record), wanted).columns["C"].u) == {0.001}
    members = {
        "manifest.json": json.dumps(bundle.manifest).encode(),
        "record.json": bundle.record_bytes + b" ",
    }
    assert "issued with" in refusal(table, with_block(bundle.page, members), wanted)


def test_a_list_that_only_starts_like_a_surfcom_file_is_a_list():
    assert len(column("3.5\n150\n" + "0.123456\n" * 19 + "7\n", unit="mm").values) == 22
