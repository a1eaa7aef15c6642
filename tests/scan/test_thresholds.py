"""Both sides of each threshold that the manual states for scans."""

import numpy as np
import pytest

from tests import simulator as sim
from tests.scan.parts import (
    BALL,
    LARGE,
    PARTS,
    SMALL,
    checked,
    geometry_record,
    probed,
    write_points,
)
from tests.support import criteria, values, verdicts

pytestmark = [pytest.mark.slow, pytest.mark.release]

SONIC, PTC6, PLATE = PARTS["cylindrical"], PARTS["elliptical"], PARTS["orifice"]
NOZZLE = sim.cylindrical(SMALL)
TAPS = {"tap_position": "150 mm", "tap_diameter": "4 mm", "tap_count": 4}
NO_BALL = {"probe_diameter": "0 mm"}


def both_sides(name, within, beyond):
    """Run a test with a value just within the threshold, and with one just beyond it."""
    return pytest.mark.parametrize((name, "is_beyond"), [(within, False), (beyond, True)])


@pytest.fixture
def check(tmp_path):
    return lambda part, xyz, inputs=None, **keys: checked(tmp_path, part, xyz, inputs, **keys)


def counts(record):
    return record["shape"]["scan"]["counts"]


def reasons(record, criterion):
    return " ".join(criteria(record)[criterion]["reasons"])


def throat_then(degrees, length):
    """A PTC 6 nozzle whose throat of 75 mm goes on into a cone, `length` d long, and a face."""
    shape = sim.elliptical(LARGE).arc(0, np.radians(degrees)).line(length * LARGE)
    return shape.arc(0, np.pi / 2).line(0.05 * LARGE)


def ends_at_75_mm(check, shape):
    xyz = probed(shape, sim.meridians(shape, 8, 3e-4), ball=0)
    return values(check(PTC6, xyz, **NO_BALL))["z_2"] == pytest.approx(0.175, abs=2e-4)


@both_sides("degrees", 1.35, 1.65)
def test_a_turn_of_one_and_a_half_degrees_ends_a_throat(check, degrees, is_beyond):
    assert ends_at_75_mm(check, throat_then(degrees, 0.4)) == is_beyond


@both_sides("departure", 0.0036, 0.0044)
def test_a_gentle_turn_ends_a_throat_only_if_it_departs_by_0_004_d(check, departure, is_beyond):
    assert ends_at_75_mm(check, throat_then(3, departure / np.sin(np.radians(3)))) == is_beyond


@both_sides("degrees", 15, 22)
def test_a_small_break_of_the_edge_is_a_chamfer_from_20_degrees(check, degrees, is_beyond):
    shape = throat_then(degrees, 0.003 / np.sin(np.radians(degrees)))
    xyz = probed(shape, sim.meridians(shape, 8, 1e-4), ball=0)
    assert (verdicts(check(PTC6, xyz, **NO_BALL))["throat-taper"] == "pass") == is_beyond


@both_sides("step", 0.023, 0.027)
def test_a_step_of_0_025_d_ends_a_cone_and_a_smaller_one_is_its_fault(check, step, is_beyond):
    xyz = probed(NOZZLE, ball=0, fault=lambda z, _: step * SMALL * (z > 0.0305))
    assert verdicts(check(SONIC, xyz, **NO_BALL))["cone-form"] == ("pass" if is_beyond else "fail")


def with_one_point_moved(by):
    """A sonic nozzle with no ball, and one point in the middle of its throat moved outward."""
    xyz = probed(NOZZLE, ball=0, pose=None)
    xyz[np.linalg.norm(xyz - [0.005, 0, 0.015], axis=1).argmin(), 0] += by
    return xyz


@both_sides("proud", 0.045, 0.055)
def test_a_point_0_05_d_inside_the_bore_is_a_question_and_no_fault(check, proud, is_beyond):
    record = check(SONIC, with_one_point_moved(-proud * SMALL), **NO_BALL)
    assert verdicts(record)["throat-form"] == ("not-evaluated" if is_beyond else "fail")
    assert ("well inside the bore" in reasons(record, "throat-form")) == is_beyond


@both_sides("depth", 0.45, 0.55)
def test_a_lone_point_0_5_d_behind_the_wall_is_outside_the_part(check, depth, is_beyond):
    record = check(SONIC, with_one_point_moved(depth * SMALL), **NO_BALL)
    assert verdicts(record)["throat-form"] == ("pass" if is_beyond else "not-evaluated")
    assert verdicts(record)["inlet-form"] == "pass"


@both_sides("lift", 4.5e-5, 5.5e-5)
def test_a_point_0_05_mm_above_another_is_in_the_air(check, lift, is_beyond):
    xyz = probed(NOZZLE, pose=None)
    above = xyz[np.linalg.norm(xyz - [0.0035, 0, 0.015], axis=1).argmin()] - [lift, 0, 0]
    assert ("air" in counts(check(SONIC, np.vstack([xyz, above])))) == is_beyond


@both_sides("rms", 0.007, 0.009)
def test_a_piece_that_strays_by_0_008_d_has_no_size(check, rms, is_beyond):
    def waves(z, _):
        phase = np.clip((z - 0.021) / 0.0096, 0, 1) * 8 * np.pi
        return rms * SMALL * np.sqrt(2 * 13 / 9.6) * np.sin(phase)

    record = check(SONIC, probed(NOZZLE, ball=0, fault=waves), **NO_BALL)
    assert (values(record)["half_angle"] is None) == is_beyond
    assert ("does not have the shape" in reasons(record, "half-angle")) == is_beyond


def over_taps(*holes, depth=2e-3):
    """A PTC 6 nozzle with flat hollows of 3 mm, each at a position and an angle in degrees."""

    def hollows(z, angle):
        turns = [np.angle(np.exp(1j * (angle - np.radians(at)))) for _, at in holes]
        apart = [np.hypot(z - at, 0.05 * turn) for (at, _), turn in zip(holes, turns, strict=True)]
        return depth * (np.min(apart, axis=0) < 1.5e-3)

    shape = sim.elliptical(LARGE)
    near = sim.rings(shape, np.arange(0.146, 0.167, 1e-3), 180)
    return probed(shape, np.hstack([sim.sections(shape, 40, 12), near]), ball=0, fault=hollows)


@both_sides("z", 0.160, 0.1645)
def test_a_hole_is_sought_within_0_1_d_of_its_stated_plane(check, z, is_beyond):
    assert ("hole" in counts(check(PTC6, over_taps((z, 0)), TAPS, **NO_BALL))) != is_beyond


@both_sides("angle", 96, 100)
def test_a_hole_is_within_its_diameter_and_3_degrees_of_its_spacing(check, angle, is_beyond):
    record = check(
        PTC6, over_taps((0.15, 0), (0.15, 180), (0.15, 270), (0.15, angle)), TAPS, **NO_BALL
    )
    assert values(record)["taps_seen"] == (3 if is_beyond else 4)
    assert (verdicts(record)["roundness"] == "pass") != is_beyond


@both_sides("depth", 2.7e-4, 3.3e-4)
def test_a_lone_sunken_point_is_a_hole_from_0_003_d(check, depth, is_beyond):
    shape = sim.elliptical(LARGE)
    plan = np.hstack([sim.meridians(shape, 9, 4e-3), [[shape.along(0.15)], [0.35]]])
    xyz = probed(shape, plan, pose=None)
    xyz[-1, :2] *= 1 + depth / np.hypot(*xyz[-1, :2])
    record = check(PTC6, xyz, TAPS)
    assert verdicts(record)["roundness"] == ("pass" if is_beyond else "inconclusive")


@both_sides("step", 0.045, 0.055)
def test_a_spike_is_an_outlier_only_with_a_neighbour_within_0_05_d(check, step, is_beyond):
    xyz = probed(NOZZLE, sim.meridians(NOZZLE, 12, step * SMALL), pose=None)
    xyz[np.linalg.norm(xyz - [0.0035, 0, 0.015], axis=1).argmin(), 0] -= 2e-5
    record = check(SONIC, xyz, outliers=6)
    assert verdicts(record)["throat-form"] == ("inconclusive" if is_beyond else "pass")


@both_sides("step", 1.7e-6, 2.3e-6)
def test_two_files_may_not_step_by_0_0002_d(tmp_path, step, is_beyond):
    plan = sim.meridians(NOZZLE, 12, 1e-4)
    is_inlet = plan[0] < NOZZLE.along(0.015)
    halves = [probed(NOZZLE, plan[:, own], noise=5e-8, pose=None) for own in (is_inlet, ~is_inlet)]
    files = [write_points(tmp_path / f"{k}.csv", xyz) for k, xyz in enumerate(halves)]
    scan = {"file": files, "probe_diameter": ["3 mm", f"{BALL + 2 * step} m"]}
    record = geometry_record(SONIC.spec, {"scan": scan})
    assert ("The wall steps" in reasons(record, "throat-form")) == is_beyond


def meridians_at(*degrees):
    along, angle = np.meshgrid(np.linspace(0, NOZZLE.length, 150), np.radians(degrees))
    return np.array([along.ravel(), angle.ravel()])


@both_sides("gap", 122, 130)
def test_a_mean_radius_needs_no_gap_over_125_degrees(check, gap, is_beyond):
    xyz = probed(NOZZLE, meridians_at(*np.linspace(0, 360 - gap, 8)), pose=None)
    assert (values(check(SONIC, xyz))["d"] is None) == is_beyond


@both_sides("gap", 46, 52)
def test_a_roundness_needs_no_gap_over_48_degrees(check, gap, is_beyond):
    xyz = probed(NOZZLE, meridians_at(*np.linspace(0, 360 - gap, 12)), pose=None)
    assert (values(check(SONIC, xyz))["roundness_max"] is None) == is_beyond


@both_sides("gap", 76, 84)
def test_a_dense_scan_may_not_skip_80_degrees(check, gap, is_beyond):
    xyz = probed(NOZZLE, meridians_at(*np.linspace(0, 360 - gap, 16)), pose=None)
    assert ("round the axis" in reasons(check(SONIC, xyz), "throat-form")) == is_beyond


@both_sides("directions", 11, 10)
def test_a_plan_that_cannot_show_five_lobes_gets_a_warning(check, directions, is_beyond):
    record = check(SONIC, probed(NOZZLE, sim.meridians(NOZZLE, directions, 3e-4)))
    assert ("lobes" in " ".join(record["warnings"])) == is_beyond


def throat_sections(check, shares, points=12):
    """Check the sonic nozzle with its throat probed at these shares of its length."""
    others = np.r_[np.geomspace(1e-4, 0.0099, 12), np.linspace(0.0202, 0.0329, 12)]
    plans = [sim.rings(NOZZLE, others, 12), sim.rings(NOZZLE, 0.01 + SMALL * np.r_[shares], points)]
    return check(SONIC, probed(NOZZLE, np.hstack(plans), noise=1e-7))


@both_sides("gap", 0.155, 0.18)
def test_form_needs_no_gap_over_a_sixth_of_the_zone(check, gap, is_beyond):
    record = throat_sections(check, [0.05, 0.2, 0.35, 0.35 + gap, 0.65, 0.8, 0.95])
    assert verdicts(record)["throat-form"] == ("not-evaluated" if is_beyond else "pass")


@both_sides("gap", 0.10, 0.12)
def test_form_needs_a_section_within_11_percent_of_each_end(check, gap, is_beyond):
    record = throat_sections(check, np.linspace(0.05, 1 - gap, 8))
    assert verdicts(record)["throat-form"] == ("not-evaluated" if is_beyond else "pass")


def skips(check, step, gap):
    """Scan a throat 4 d long, and say whether its one gap is objected to. Both are its shares."""
    shape = sim.cylindrical(SMALL, length=4)
    plan = sim.meridians(shape, 8, step * 4 * SMALL)
    share = (shape.at(plan[0])[0] - SMALL) / (4 * SMALL)
    last = share[share < 0.5].max()
    is_kept = (share <= last + 1e-6) | (share > last + gap - step / 2)
    return "leaves out the wall" in reasons(
        check(SONIC, probed(shape, plan[:, is_kept])), "throat-form"
    )


@both_sides("gap", 0.027, 0.033)
def test_a_dense_scan_may_not_skip_3_percent_of_the_zone(check, gap, is_beyond):
    assert skips(check, 0.0015, gap) == is_beyond


@both_sides("gap", 0.07, 0.09)
def test_a_scan_may_skip_up_to_eight_of_its_own_steps(check, gap, is_beyond):
    assert skips(check, 0.01, gap) == is_beyond


@both_sides("gap", 0.52, 0.58)
def test_roundness_needs_no_55_percent_of_the_zone_without_a_section(check, gap, is_beyond):
    shape = sim.with_outlet_face(sim.elliptical(LARGE))
    inlet = sim.sections(shape, 200, 12)
    is_throat = np.abs(shape.at(inlet[0])[0] - 0.1375) < 0.037
    throat = sim.rings(shape, 0.1 + 0.075 * np.array([0.1, 0.2, 0.2 + gap, 0.9]), 12)
    record = check(PTC6, probed(shape, np.hstack([inlet[:, ~is_throat], throat])))
    assert (values(record)["roundness_max"] is None) == is_beyond


@both_sides("gap", 0.037, 0.044)
def test_no_plan_needs_its_sections_closer_than_0_04_d(check, gap, is_beyond):
    shape = sim.orifice(LARGE, length=0.06, bevel=0.05)
    plan = sim.meridians(shape, 12, 5e-4)
    is_bore = np.abs(shape.at(plan[0])[2]) < np.radians(40)
    bore = sim.rings(shape, LARGE * (0.03 + np.array([-gap, gap]) / 2), 12)
    record = check(PLATE, probed(shape, np.hstack([plan[:, ~is_bore], bore])))
    assert ("too far apart" in reasons(record, "bore-roundness")) == is_beyond
    assert (verdicts(record)["bore-roundness"] == "pass") != is_beyond, reasons(
        record, "bore-roundness"
    )


def half_angle_with(check, length):
    """Scan `length` d of the cone. Give the method of its angle, and the angle."""
    shape = sim.Shape(SMALL, 0.015, -np.pi / 2).arc(SMALL, 0.0).line(SMALL)
    shape.arc(0, np.radians(3.5)).line(length * SMALL)
    record = check(SONIC, probed(shape, sim.meridians(shape, 12, 1e-4), noise=5e-8))
    methods = [m["method"] for m in record["measurements"] if "half_angle" in m["quantities"]]
    return " ".join(methods), values(record)["half_angle"]


@both_sides("zone", 0.27, 0.23)
def test_a_zone_cut_to_under_0_25_d_gives_way_to_its_whole_piece(check, zone, is_beyond):
    method, angle = half_angle_with(check, 0.3 + zone)
    assert ("all of its piece" in method) == is_beyond
    assert np.degrees(angle) == pytest.approx(3.5, abs=0.005)


@both_sides("length", 0.11, 0.09)
def test_less_than_0_1_d_of_a_cone_gives_no_angle(check, length, is_beyond):
    assert (half_angle_with(check, length)[1] is None) == is_beyond


@both_sides("u", 0.08, 0.125)
def test_an_angle_is_withheld_if_its_uncertainty_is_over_a_tenth_of_a_degree(check, u, is_beyond):
    """Five rings of 12 points, 2 mm apart, give a slope with u = σ / √(12 × 40 mm²)."""
    plan = sim.meridians(NOZZLE, 12, 1e-4)
    cone = sim.rings(NOZZLE, np.linspace(0.0245, 0.0325, 5), 12)
    xyz = probed(NOZZLE, np.hstack([plan[:, plan[0] < NOZZLE.along(0.0199)], cone]))
    noise = np.radians(u) * np.sqrt(12 * 40e-6)
    record = check(SONIC, xyz, {"z_2": "20 mm"}, U={"random": f"{2 * noise} m"})
    assert (values(record)["half_angle"] is None) == is_beyond


@both_sides("u", 0.0008, 0.00125)
def test_a_diameter_is_withheld_if_its_uncertainty_is_over_a_thousandth(check, u, is_beyond):
    """One section of 12 points gives a diameter with u = 2 σ / √12."""
    turn = np.arange(12) * np.pi / 6
    outward = np.c_[np.cos(turn), np.sin(turn), 0 * turn]
    rows = np.c_[(LARGE - BALL) / 2 * outward, -outward / 1e3]
    stated = {"random": f"{u * LARGE * np.sqrt(12)} m"}
    record = check(PLATE, rows, heading="X [mm],Y [mm],Z [mm],I,J,K", U=stated)
    assert (values(record)["d"] is None) == is_beyond
