"""Taps that are not there, and hollows that are no taps."""

import numpy as np
import pytest

from checker.report.certificate.caveats import holes_not_scanned
from checker.report.drawing.wall_map import map_of
from tests import simulator as sim
from tests.scan.parts import LARGE, PARTS, checked, probed, region_in
from tests.support import values, verdicts

PTC6 = PARTS["elliptical"]
NOZZLE = sim.elliptical(LARGE)
DECLARED = {"tap_position": "150 mm", "tap_diameter": "4 mm", "tap_count": 4, "finish": "smooth"}
MERIDIANS = sim.meridians(NOZZLE, 12, 2e-3)


def with_ring(z, count):
    return np.hstack([MERIDIANS, sim.rings(NOZZLE, [z], count)])


@pytest.mark.parametrize(
    ("plan", "missing"),
    [
        (with_ring(0.15, 360), 4),
        (with_ring(0.15, 48), None),  # The taps fit between its points.
        (with_ring(0.146, 360), None),
        (MERIDIANS, None),
    ],
)
def test_a_nozzle_without_taps_passes_only_if_they_could_lie_between_the_points(
    tmp_path, plan, missing
):
    record = checked(tmp_path, PTC6, probed(NOZZLE, plan), DECLARED)
    assert values(record)["taps_missing"] == missing
    assert verdicts(record)["tap-count"] == ("inconclusive" if missing else "pass")
    assert verdicts(record)["ellipse-axial"] == "pass"


@pytest.mark.parametrize(("meridians", "shown"), [(12, None), (10, "only 2"), (0, "none")])
def test_the_certificate_says_which_taps_the_scan_does_not_show(tmp_path, meridians, shown):
    plan = sim.meridians(NOZZLE, meridians or 12, 1e-3)
    xyz = probed(NOZZLE, plan, taps=sim.Taps(0.15, 4e-3) if meridians else None)
    said = list(holes_not_scanned(checked(tmp_path, PTC6, xyz, DECLARED)))
    assert [f"shows {shown} of the throat taps" in each for each in said] == [True] * bool(shown)


def test_taps_that_are_too_small_to_see_are_not_missing(tmp_path):
    tiny = DECLARED | {"tap_diameter": "3.2 um"}
    record = checked(tmp_path, PTC6, probed(NOZZLE, with_ring(0.15, 360)), tiny)
    assert values(record)["taps_missing"] is None


def test_taps_that_a_dense_scan_skips_are_not_missing(tmp_path):
    plan = with_ring(0.15, 360)
    is_over_a_tap = (np.abs(NOZZLE.at(plan[0])[0] - 0.15) < 2e-3) & (np.cos(4 * plan[1]) > 0.987)
    record = checked(tmp_path, PTC6, probed(NOZZLE, plan[:, ~is_over_a_tap]), DECLARED)
    assert (verdicts(record)["tap-count"], record["warnings"]) == ("pass", [])


def test_taps_are_not_missed_at_a_position_that_the_job_does_not_state(tmp_path):
    record = checked(tmp_path, PTC6, probed(NOZZLE, with_ring(0.15, 360)), {"tap_count": 4})
    assert verdicts(record)["tap-count"] == "pass"


def pitted(places, depth):
    """Pits 4 mm long, on the meridian at 30°."""

    def pits(z, angle):
        is_in_one = np.abs(z - np.c_[np.atleast_1d(places)]).min(axis=0) < 2e-3
        return depth * is_in_one * (np.cos(angle - np.pi / 6) > 0.999)

    return probed(NOZZLE, MERIDIANS, fault=pits, taps=sim.Taps(0.15, 4e-3))


@pytest.mark.parametrize(("at", "depth"), [(0.15, 1.5e-3), (0.143, -5e-4), (0.05, 8e-4)])
def test_a_pit_or_a_burr_contradicts_a_smooth_finish_and_leaves_the_sizes_alone(
    tmp_path, at, depth
):
    record = checked(tmp_path, PTC6, pitted(at, depth), DECLARED)
    assert verdicts(record)["finish"] == "inconclusive"
    assert values(record)["d"] == pytest.approx(LARGE, abs=5e-7)
    assert values(record)["ellipse_axial"] == pytest.approx(LARGE, abs=5e-6)


@pytest.mark.parametrize(("depth", "first"), [(1.5e-4, 0.1), (-3e-5, 0.0)], ids=["scratch", "seam"])
def test_a_flaw_along_one_meridian_is_within_the_uncertainty_of_d(tmp_path, depth, first):
    def flaw(z, angle):
        return depth * (z > first) * (np.cos(angle - np.pi / 6) > 0.999)

    xyz = probed(NOZZLE, MERIDIANS, fault=flaw, lobes={3: 2e-6})
    d = checked(tmp_path, PTC6, xyz, U={"random": "0.6 um"})["quantities"]["d"]
    # As a twelfth of the points, it changes d by a sixth of its depth.
    assert abs(d["value"] - LARGE) < d["U"] < abs(depth) / 4
    warnings = " ".join(checked(tmp_path, PTC6, xyz)["warnings"])
    assert ("diameter in doubt by" in warnings) == (depth > 1e-4)


def test_a_bead_in_a_bore_is_within_the_uncertainty_of_its_diameter(tmp_path):
    part = PARTS["isa"]
    at = part.shape.marks["throat"] + 0.02
    xyz = probed(part.shape, fault=lambda z, _: -2e-4 * (abs(z - at) < 2e-3))
    d = checked(tmp_path, part, xyz, U={"random": "0.6 um"})["quantities"]["d"]
    assert 2e-5 < LARGE - d["value"] < d["U"]


def test_a_burr_whose_tip_lies_between_two_rings_is_within_the_uncertainty(tmp_path):
    def burr(z, angle):
        return -8e-5 * np.exp(-(((z - 0.0151) / 6e-4) ** 2) + 60 * (np.cos(angle) - 1))

    part = PARTS["cylindrical"]
    plan = np.hstack(
        [sim.sections(part.shape, 40, 12), sim.rings(part.shape, [0.0145, 0.015, 0.0155], 48)]
    )
    xyz = probed(part.shape, plan, ball=0, fault=burr)
    record = checked(tmp_path, part, xyz, probe_diameter="0 mm", U={"random": "0.6 um"})
    form = record["quantities"]["throat_form"]
    assert form["value"] < 7.9e-5 < 8e-5 < form["value"] + form["U"]


def test_the_unrolled_wall_counts_positions_as_the_messages_do(tmp_path):
    plot = map_of(checked(tmp_path, PTC6, pitted(0.13, 1.5e-3), DECLARED)["shape"], "SI")
    ticks = {tick.label: tick.at for tick in plot.x.ticks}
    start, _, name = plot.stretches[-1]
    assert (name, ticks["100"]) == ("Throat", pytest.approx(start, abs=0.005))


@pytest.mark.parametrize(("depth", "finish"), [(9e-5, "pass"), (1.2e-4, "inconclusive")])
def test_a_mark_of_under_a_thousandth_of_d_is_left_to_the_roundness(tmp_path, depth, finish):
    found = verdicts(checked(tmp_path, PTC6, pitted(0.13, depth), DECLARED))
    assert (found["finish"], found["roundness"]) == (finish, "fail")


def test_each_pit_in_turn_can_be_excluded_by_the_region_that_is_named(tmp_path):
    xyz, regions = pitted([0.05, 0.13], 1.5e-3), []
    for _ in range(2):
        record = checked(tmp_path, PTC6, xyz, DECLARED, **{"exclude": regions} if regions else {})
        regions.append(region_in(next(each for each in record["warnings"] if "{z:" in each)))
    assert verdicts(checked(tmp_path, PTC6, xyz, DECLARED, exclude=regions))["finish"] == "pass"
