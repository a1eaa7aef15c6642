"""An orifice plate's sizes come from its scan, and are held against what was gauged."""

import numpy as np
import pytest

from checker import load_spec
from checker.report.drawing.wall_map import map_of
from tests import simulator as sim
from tests.benchmarks.coverage import PLANS, errors_in_uncertainties
from tests.scan.parts import LARGE, PARTS, checked, probed, region_in
from tests.support import criteria, values, verdicts

pytestmark = pytest.mark.slow

GAUGED = {
    "flatness": "0.02 mm",
    "edge_radius": "15 um",
    "edge_angle": "90 deg",
    "bevel_angle": "45 deg",
    "bore_thickness": {"value": [3, 3.01], "unit": "mm"},
    "thickness": {"value": [6, 6.01], "unit": "mm"},
}
JUDGED = ("flatness", "edge-radius", "edge-angle", "bore-thickness", "thickness", "parallelism")


def plate(*, dish=0.0, edge=1.5e-5, bore=3e-3, thickness=6e-3, lean=0.0, outer=0.1):
    """A plate for a pipe of 200 mm, whose rim stands `dish` upstream of its bore."""
    slope, bevel = np.arctan(dish / 0.05), thickness - bore
    shape = sim.Shape(LARGE, outer, slope - np.pi / 2).line(outer - 0.05 - edge)
    shape.arc(edge, lean).line(bore - edge).arc(0, np.pi / 4).line(bevel * np.sqrt(2))
    return shape.arc(0, np.pi / 2 + slope).line(outer - 0.05 - bevel)


@pytest.fixture
def check(tmp_path):
    def run(shape, inputs=None, moved=lambda xyz: xyz, exclude=(), **errors):
        # The simulator steps along the part, so the edge needs points of its own.
        edge = np.flatnonzero(
            np.abs(shape.at(fine := np.linspace(0, shape.length, 200_001))[2] + 0.8) < 0.7
        )
        along = np.r_[np.arange(2e-4, shape.length, 4e-4), np.linspace(*fine[edge[[0, -1]]], 5)]
        along, angle = np.meshgrid(along, np.arange(12) * np.pi / 6)
        xyz = probed(shape, np.array([along.ravel(), angle.ravel()]), pose=None, **errors)
        keys = {"exclude": list(exclude)} if exclude else {}
        return checked(tmp_path, PARTS["orifice"], sim.posed(moved(xyz), 1), inputs, **keys)

    return run


def test_a_plate_that_is_only_scanned_is_measured_in_full(check):
    record = check(plate(dish=1e-4, edge=2.5e-5, lean=np.radians(0.1)))
    found = values(record)
    assert found["flatness_used"] == pytest.approx(1e-4, abs=4e-6)
    assert found["edge_radius_used"] == pytest.approx(2.5e-5, abs=2e-6)
    assert np.degrees(found["edge_angle_used"]) == pytest.approx(90.1, abs=0.01)
    assert np.degrees(found["bevel_angle_used"]) == pytest.approx(45, abs=0.01)
    assert found["bore_thickness_used"] == pytest.approx([3e-3] * 8, abs=2e-5)
    assert found["thickness_used"] == pytest.approx([6e-3] * 12, abs=2e-5)
    assert {verdicts(record)[name] for name in (*JUDGED, "bevel")} == {"pass"}
    assert record["warnings"] == []


FAULTS = [
    ({"dish": 3e-4}, "flatness"),
    ({"edge": 6e-5}, "edge-radius"),
    ({"lean": np.radians(0.5)}, "edge-angle"),
    ({"bore": 4.5e-3}, "bore-thickness"),
    ({"thickness": 0.011}, "thickness"),
]


@pytest.mark.parametrize(("fault", "criterion"), FAULTS)
def test_each_fault_fails_its_own_criterion_and_contradicts_a_stale_gauge(check, fault, criterion):
    for inputs, verdict in ((None, "fail"), (GAUGED, "inconclusive")):
        found = verdicts(check(plate(**fault), inputs))
        if inputs and criterion == "thickness":  # Its evenness rests on the same stale readings.
            assert found.pop("parallelism") == "inconclusive"
        assert {name: found[name] for name in JUDGED if found.get(name, "pass") != "pass"} == {
            criterion: verdict
        }


def test_a_stale_gauge_is_recorded_with_the_scanned_size_that_contradicts_it(check):
    found = criteria(check(plate(dish=5e-4), GAUGED))
    assert found["flatness"]["contradicted_by"] == ["gap_seen"]
    assert "contradicted_by" not in found["thickness"]


def test_a_gauged_plate_that_its_scan_bears_out_passes_without_a_warning(check):
    record = check(plate(dish=3e-5), GAUGED)
    assert ({verdicts(record)[name] for name in JUDGED}, record["warnings"]) == ({"pass"}, [])


def test_an_edge_that_is_worn_in_one_direction_is_not_sharp(check):
    def worn(xyz):
        is_on_it = (
            (np.abs(xyz[:, 1]) < 1e-3) & (np.abs(xyz[:, 0] - 0.0492) < 6e-4) & (xyz[:, 2] < -2e-4)
        )
        return xyz + np.outer(is_on_it, [4e-5, 0, 4e-5])

    assert verdicts(check(plate(), moved=worn))["edge-radius"] == "fail"


@pytest.mark.parametrize("pose", [1, 2])
def test_a_plate_is_not_turned_over_by_more_points_on_its_downstream_face(tmp_path, pose):
    shape = plate(outer=0.125)
    downstream = sim.cloud(shape, 600, seed=pose + 9) * [[0.4], [1]] + [[0.6 * shape.length], [0]]
    plan = np.hstack([sim.cloud(shape, 4000, seed=pose), downstream])
    record = checked(tmp_path, PARTS["orifice"], probed(shape, plan, pose=pose), GAUGED)
    assert values(record)["d"] == pytest.approx(LARGE, abs=1e-6)
    assert verdicts(record)["bore-roundness"] == "pass"


def test_a_wedge_of_a_plate_is_not_even(check):
    def wedge(xyz):
        is_back = xyz[:, 2] > 7.4e-3
        return xyz + np.outer(is_back * xyz[:, 0] * 2e-3, [0, 0, 1])

    assert verdicts(check(plate(), moved=wedge))["parallelism"] == "fail"


def bent(xyz):
    """One side is bent downstream by 1 mm, along a line 65 mm from the axis."""
    return xyz + np.outer(0.03 * (xyz[:, 0] - 0.065).clip(0), [0, 0, 1])


def test_a_bent_plate_is_not_flat_but_keeps_its_thickness(check):
    record = check(plate(), moved=bent)
    assert values(record)["thickness_used"] == pytest.approx([6e-3] * 12, abs=1e-5)
    assert (verdicts(record)["flatness"], record["warnings"]) == ("fail", [])


@pytest.mark.parametrize("radius", [1e-3, 1.4e-3])
def test_a_drain_hole_is_a_question_and_no_error_of_flatness(check, radius):
    def drained(xyz):
        inside = (radius - np.hypot(xyz[:, 0] - 0.097, xyz[:, 1])).clip(0)
        sunk = 1.5e-3 - np.sqrt(1.5e-3**2 - inside**2)
        return xyz + np.outer(sunk * np.sign(3e-3 - xyz[:, 2]), [0, 0, 1])

    record = check(plate(), GAUGED, drained)
    assert verdicts(record)["flatness"] == "pass"
    assert values(record)["gap_seen"] < 5e-6
    (warning,) = record["warnings"]
    assert verdicts(check(plate(), moved=drained))["flatness"] == "not-evaluated"
    record = check(plate(), moved=drained, exclude=[region_in(warning)])
    assert verdicts(record)["flatness"] == "pass"


def test_a_drain_hole_in_a_dished_plate_does_not_hide_the_dish(check):
    def drained(xyz):
        is_in_it = (np.hypot(xyz[:, 0] - 0.097, xyz[:, 1]) < 1e-3) & (xyz[:, 2] < 3e-3)
        return xyz + np.outer(is_in_it, [0, 0, 3e-4])

    record = check(plate(dish=5e-4), GAUGED, drained)
    assert values(record)["gap_seen"] == pytest.approx(5e-4, abs=2e-5)
    assert [verdicts(record)[name] for name in ("flatness", "thickness")] == [
        "inconclusive",
        "pass",
    ]


def test_the_unrolled_face_is_marked_by_its_radius_as_far_as_the_bore(check):
    plot = map_of(check(plate())["shape"], "SI")
    # The ball travels 50 mm over the face, 2.4 round the edge, 3 along the bore and 5.4 beyond.
    assert plot.stretches[0] == (0, pytest.approx(50 / 60.8, abs=0.02), "Upstream face")
    ticks = {tick.label: tick.at for tick in plot.x.ticks}
    assert ticks["70"] == pytest.approx(30 / 60.8, abs=0.02)


def test_a_plate_whose_bore_is_lost_among_few_sections_gives_no_size(monkeypatch):
    def beside_the_bore(shape):
        plan = PLANS["sparse"](shape)
        return plan[:, np.abs(shape.at(plan[0])[2]) > 0.1]

    monkeypatch.setitem(PLANS, "beside the bore", beside_the_bore)
    found = errors_in_uncertainties(load_spec("iso5167-2-orifice"), "beside the bore", seed=16)
    assert dict(found) == {"d": None, "roundness_max": None}


def test_a_bore_that_few_sections_show_gives_its_size_but_no_roundness():
    found = dict(errors_in_uncertainties(load_spec("iso5167-2-orifice"), "sparse", seed=16))
    assert abs(found["d"]) < 2
    assert found["roundness_max"] is None


def test_a_plate_without_a_bevel_is_as_thick_as_its_bore_is_long(check):
    record = check(plate(thickness=3e-3))
    assert np.mean(values(record)["thickness_used"]) == pytest.approx(3e-3, abs=1e-5)
    assert [verdicts(record)[name] for name in ("thickness", "bevel")] == ["pass", "not-applicable"]


@pytest.mark.parametrize(("share", "verdict"), [(0.86, "pass"), (0.78, "not-evaluated")])
def test_flatness_needs_80_percent_of_the_face(check, share, verdict):
    assert verdicts(check(plate(outer=0.05 + 0.05 * share)))["flatness"] == verdict


def test_part_of_a_face_is_enough_to_contradict_the_gauge(check):
    assert verdicts(check(plate(dish=1e-3, outer=0.07), GAUGED))["flatness"] == "inconclusive"
