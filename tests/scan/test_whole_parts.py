"""Parts as they are drawn: only what the shape explains is judged, and none of that is excused."""

import numpy as np
import pytest

from tests import simulator as sim
from tests.scan.parts import (
    LARGE,
    PARTS,
    SMALL,
    checked,
    geometry_record,
    probed,
    region_in,
    write_points,
)
from tests.support import criteria, values, verdicts

pytestmark = pytest.mark.slow

SONIC, TOROIDAL, PTC6 = PARTS["cylindrical"], PARTS["toroidal"], PARTS["elliptical"]
NO_BALL = {"probe_diameter": "0 mm"}


@pytest.fixture
def check(tmp_path):
    def run(part, shape, plan=None, inputs=None, **errors):
        plan = sim.meridians(shape, 12, shape.length / 400) if plan is None else plan
        return checked(tmp_path, part, probed(shape, plan, ball=0, **errors), inputs, **NO_BALL)

    return run


def turned(shape, *steps):
    """Carry a shape on by straight steps, each a slope in degrees and a length in d."""
    for degrees, length in steps:
        shape.arc(0, np.radians(degrees)).line(length * shape.d)
    return shape


AFTER_THE_CONE = {
    "face": [(90, 0.3)],
    "land": [(0, 0.15), (90, 0.3)],
    "long cylinder": [(0, 3), (90, 0.3)],
    "steeper cone": [(10, 1.5), (90, 0.3)],
    "counterbore": [(90, 0.1), (0, 3), (90, 0.3)],
    "thread": [(90, 0.05), *[(60, 0.1), (-60, 0.1)] * 20, (90, 0.3)],
    "flat-crested thread": [(90, 0.03), *[(0, 0.05), (73, 0.05), (0, 0.05), (-73, 0.05)] * 7],
    "counterbore that ends on the cone's line": [(90, 0.05), (0, 0.95), (90, 0.3)],
    "flare fitting": [(37, 0.4), (90, 0.1), (180, 1)],
}


@pytest.mark.parametrize(("length", "verdict"), [(1.1, "pass"), (0.9, "fail")])
@pytest.mark.parametrize("after", AFTER_THE_CONE)
def test_a_cone_runs_to_its_own_end_whatever_follows(check, after, length, verdict):
    shape = turned(sim.toroidal(SMALL, half_angle=3.0, cone=length), *AFTER_THE_CONE[after])
    record = check(TOROIDAL, shape)
    assert values(record)["cone_length"] == pytest.approx(length * SMALL, abs=0.02 * SMALL)
    assert np.degrees(values(record)["half_angle"]) == pytest.approx(3, abs=0.01)
    judged = [verdicts(record)[name] for name in ("cone-length", "cone-form", "inlet-form")]
    assert judged == [verdict, "pass", "pass"]


def test_a_cone_that_the_scan_leaves_early_is_not_failed(check):
    record = check(TOROIDAL, sim.toroidal(SMALL, cone=0.9))
    assert verdicts(record)["cone-length"] == "inconclusive"


@pytest.mark.parametrize("plan", ["meridians", "helix", "cloud"])
def test_a_diffuser_is_no_part_of_the_throat(check, plan):
    shape = turned(sim.elliptical(LARGE, taper=-2e-4), (4, 2))
    plans = {"helix": sim.helix(shape, 150, 24), "cloud": sim.cloud(shape, 6000)}
    record = check(PTC6, shape, plans.get(plan))
    assert values(record)["throat_length"] == pytest.approx(0.075, abs=1e-4)
    assert verdicts(record)["throat-taper"] == "pass"
    assert record["shape"]["scan"]["counts"]["other"] > 1000


@pytest.mark.parametrize("length", [0.3, 1.5, 4])
def test_a_throat_of_quite_another_length_is_still_measured(check, length):
    found = values(check(SONIC, sim.cylindrical(SMALL, length=length)))
    assert found["throat_length"] == pytest.approx(length * SMALL, abs=1e-5)


def test_a_nozzle_that_ends_before_the_plane_of_its_taps_fails(check):
    record = check(PTC6, turned(sim.elliptical(LARGE, length=0.4), (90, 0.1)))
    assert verdicts(record)["throat-length"] == "fail"


def cloud_of(shape, count):
    return probed(shape, sim.cloud(shape, count), ball=0, pose=None)


def test_a_hexagonal_outside_does_not_hide_the_axis(tmp_path):
    angle, z = np.random.default_rng(0).uniform(0, [2 * np.pi, 0.033], (8000, 2)).T
    r = 0.02 / np.cos(angle % (np.pi / 3) - np.pi / 6)
    bore = cloud_of(turned(sim.cylindrical(SMALL, face=0.5), (90, 1.2)), 10_000)
    xyz = np.vstack([bore, np.c_[r * np.cos(angle), r * np.sin(angle), z]])
    record = checked(tmp_path, SONIC, sim.posed(xyz, 5), **NO_BALL)
    assert values(record)["d"] == pytest.approx(SMALL, abs=5e-7)
    assert {verdicts(record)[name] for name in ("inlet-form", "cone-form")} == {"pass"}


def test_a_hole_that_the_job_does_not_state_is_named_in_a_form_that_excludes_it(tmp_path):
    xyz = cloud_of(sim.cylindrical(SMALL), 8000)
    xyz = xyz[(np.hypot(xyz[:, 1], xyz[:, 2] - 0.028) > 1e-3) | (xyz[:, 0] < 0)]
    x, turn = np.random.default_rng(0).uniform([0.0055, 0], [0.009, 2 * np.pi], (200, 2)).T
    xyz = np.vstack([xyz, np.c_[x, 1e-3 * np.cos(turn), 0.028 + 1e-3 * np.sin(turn)]])
    cone = criteria(checked(tmp_path, SONIC, xyz, **NO_BALL))["cone-form"]
    assert cone["verdict"] == "not-evaluated"
    exclude = [region_in(cone["reasons"][0])]
    assert (
        verdicts(checked(tmp_path, SONIC, xyz, exclude=exclude, **NO_BALL))["cone-form"] == "pass"
    )


@pytest.mark.parametrize("step", [-4e-4, 3e-4])
def test_a_step_in_the_first_part_of_an_inlet_is_judged_as_inlet(check, step):
    shape = sim.toroidal(SMALL, face=0.3)
    record = check(TOROIDAL, shape, fault=lambda z, _: 1.6 * step * (z > 1e-9) * (z < 0.002))
    assert verdicts(record)["inlet-form"] == "fail"


def test_a_deep_groove_is_not_taken_for_the_outside(check):
    record = check(SONIC, sim.cylindrical(SMALL), fault=lambda z, _: 7e-4 * (abs(z - 0.026) < 7e-4))
    assert "deep behind the wall" in " ".join(criteria(record)["cone-form"]["reasons"])


def test_a_shallow_counterbore_ends_a_throat(check):
    shape = turned(sim.elliptical(LARGE), (90, 0.01), (0, 0.15), (90, 0.1))
    assert values(check(PTC6, shape))["throat_length"] == pytest.approx(0.075, abs=2e-4)


def counterbored(length, depth):
    """The ball's centres in a PTC 6 nozzle, which go from the throat straight on to the floor."""
    shape = sim.elliptical(LARGE, length=length + 0.25)
    end = shape.marks["throat"] + length * LARGE
    plan = sim.meridians(shape, 12, 1.5e-3)
    plan = plan[:, np.abs(shape.at(plan[0])[0] - end - 7e-4) > 7e-4]
    return probed(shape, plan, fault=lambda z, _: depth * (z > end))


@pytest.mark.parametrize("depth", [6e-4, 2.4e-3])
@pytest.mark.parametrize(
    ("length", "verdict"), [(0.735, "pass"), (0.66, "fail"), (0.72, "inconclusive")]
)
def test_a_counterbore_in_coarse_steps_decides_a_length_that_is_clear_of_its_limits(
    tmp_path, depth, length, verdict
):
    record = checked(tmp_path, PTC6, counterbored(length, depth))
    assert verdicts(record)["throat-length"] == verdict
    assert values(record)["throat_length"] == pytest.approx(length * LARGE, abs=2e-3)


@pytest.mark.parametrize(("length", "verdict"), [(0.725, "pass"), (0.66, "inconclusive")])
def test_a_declared_length_stands_only_if_a_rough_scan_bears_it_out(tmp_path, length, verdict):
    xyz = counterbored(length, 2.4e-3)
    record = checked(tmp_path, PTC6, xyz, {"throat_length": "72.5 mm"})
    assert verdicts(record)["throat-length"] == verdict


@pytest.mark.parametrize(
    ("drilled", "verdict"), [(4, "pass"), (3, "inconclusive"), (1, "inconclusive")]
)
def test_taps_are_found_with_no_ball_and_a_missing_one_is_noticed(check, drilled, verdict):
    def taps(z, angle):
        return (
            1.5e-3 * (abs(z - 0.15) < 2e-3) * (np.cos(4 * angle) > 0.99) * (angle < 1.5 * drilled)
        )

    inputs = {"tap_position": "150 mm", "tap_diameter": "4 mm", "tap_count": 4}
    record = check(PTC6, sim.elliptical(LARGE), inputs=inputs, fault=taps)
    assert values(record)["d"] == pytest.approx(LARGE, abs=1e-6)
    assert (values(record)["taps_seen"], verdicts(record)["tap-count"]) == (drilled, verdict)


def test_a_lip_that_narrows_the_outlet_is_a_fault_of_the_throat(check):
    shape = turned(sim.isa_inlet(LARGE), (-5, 0.1), (90, 0.1))
    assert verdicts(check(PARTS["isa"], shape))["throat-diameters"] != "pass"


@pytest.mark.parametrize("at", [0.15, 0.3, 0.6])
def test_a_step_that_tilts_the_fitted_cone_is_still_its_fault(tmp_path, at):
    shape = sim.toroidal(SMALL, cone=2)

    def step(z, _):
        return 9e-5 * (1 + np.tanh((z - shape.marks["cone"] - at * SMALL) / 1e-4))

    xyz = probed(shape, sim.meridians(shape, 12, 1e-4), ball=0, fault=step)
    assert verdicts(checked(tmp_path, TOROIDAL, xyz, **NO_BALL))["cone-form"] == "fail"


def test_a_groove_in_the_cone_is_a_fault_and_no_end(check):
    steps = [(80, 0.02), (4, 0.05), (-72, 0.02), (4, 0.4), (90, 0.2)]
    record = check(TOROIDAL, turned(sim.toroidal(SMALL, cone=1.1), *steps))
    assert verdicts(record)["cone-form"] == "fail"


@pytest.mark.parametrize(
    ("height", "after", "step"),
    [
        (-4e-4, "face", 1e-4),
        (-4e-4, "steeper cone", 1e-4),
        (4e-4, "land", 1e-4),
        (4e-4, "face", 7e-4),  # One ring lies on the cone beyond the groove.
        (4e-4, "steeper cone", 7e-4),
    ],
)
def test_a_bead_or_a_groove_is_no_end_if_the_cone_resumes_beyond(tmp_path, height, after, step):
    shape = sim.toroidal(SMALL, cone=1.4)
    at = shape.marks["cone"] + 1.25 * SMALL
    shape = turned(shape, *AFTER_THE_CONE[after])
    plan = sim.meridians(shape, 12, step)
    xyz = probed(shape, plan, ball=0, fault=lambda z, _: height * (abs(z - at) < 8e-4))
    cone = criteria(checked(tmp_path, TOROIDAL, xyz, **NO_BALL))["cone-form"]
    assert cone["verdict"] == "inconclusive"
    region = region_in(cone["reasons"][0])
    start, end = (float(z.removesuffix(" mm")) / 1e3 for z in region["z"])
    assert at - 1.6e-3 < start < at < end  # The region takes in 0.07 d for the side of a bead.
    record = checked(tmp_path, TOROIDAL, xyz, exclude=[region], **NO_BALL)
    assert "unexplained" not in record["shape"]["scan"]["counts"]
    assert "are excluded from the" in " ".join(record["warnings"])


def test_a_lip_that_narrows_the_outlet_is_a_question_until_it_is_excluded(tmp_path):
    shape = turned(sim.toroidal(SMALL, cone=1.2), (-90, 0.035), (0, 0.15), (90, 0.3))
    xyz = probed(shape, sim.meridians(shape, 12, 2e-4), ball=0)
    cone = criteria(checked(tmp_path, TOROIDAL, xyz, **NO_BALL))["cone-form"]
    assert "Look for an obstruction" in cone["reasons"][0]
    exclude = [region_in(cone["reasons"][0])]
    record = checked(tmp_path, TOROIDAL, xyz, exclude=exclude, **NO_BALL)
    assert "unexplained" not in record["shape"]["scan"]["counts"]
    assert verdicts(record)["cone-form"] == "pass"


LIP = (-90, 0.04), (0, 0.08), (90, 0.2)


def test_an_end_in_doubt_withholds_only_what_rests_on_it(check):
    shape = turned(sim.toroidal(SMALL, cone=1.2), *LIP)
    record = check(TOROIDAL, shape, fault=lambda z, _: 4e-5 * (abs(z - 0.012) < 5e-4))
    assert values(record)["d"] == pytest.approx(SMALL, abs=2e-6)
    judged = [verdicts(record)[n] for n in ("inlet-form", "half-angle", "cone-form", "cone-length")]
    assert judged == ["fail", "pass", "inconclusive", "not-evaluated"]


@pytest.mark.parametrize(("ovality", "verdict"), [(0, "inconclusive"), (4e-5, "fail")])
def test_a_throat_whose_end_is_in_doubt_can_fail_but_not_pass(check, ovality, verdict):
    shape, gauged = turned(sim.isa_inlet(LARGE), *LIP), {"throat_length": "30 mm"}
    record = check(PARTS["isa"], shape, None, gauged, lobes={2: ovality})
    assert values(record)["d"] == pytest.approx(LARGE, abs=2e-6)
    assert verdicts(record)["throat-diameters"] == verdict
    assert verdicts(record)["scan-coverage"] == "not-evaluated"


def test_the_sides_of_an_undercut_do_not_move_the_throat_s_corner(check):
    undercut = (90, 0.08), (0, 0.15), (-90, 0.05), (0, 0.6), (90, 0.3)
    shape = turned(sim.venturi(LARGE), *undercut)
    record = check(PARTS["venturi"], shape, sim.helix(shape, 30, 130))
    assert values(record)["throat_length"] == pytest.approx(LARGE, abs=2e-4)


def test_wide_faces_do_not_draw_the_first_fit_aside(check):
    shape = turned(sim.toroidal(SMALL, face=1.0), (90, 1.6), (180, 1))
    assert values(check(TOROIDAL, shape))["R_torus"] == pytest.approx(2 * SMALL, rel=1e-3)


@pytest.mark.parametrize(("skim", "verdict"), [(5e-6, "pass"), (1e-4, "fail"), (1e-3, "fail")])
def test_a_refaced_inlet_is_out_by_as_much_as_was_taken_off(check, skim, verdict):
    slope = -np.arcsin(1 - skim / SMALL)
    shape = sim.Shape(SMALL, 0.02, -np.pi / 2).line(0.005 + SMALL * np.cos(slope)).arc(0, slope)
    record = check(SONIC, turned(shape.arc(SMALL, 0.0).line(SMALL), (3.5, 1.3)), noise=5e-8)
    assert values(record)["inlet_form"] == pytest.approx(skim, rel=0.03, abs=1e-6)
    assert verdicts(record)["inlet-form"] == verdict


def test_an_inlet_that_is_a_little_small_departs_by_less_than_its_radius_does(check):
    """A torus of radius d can be slid until it is nearer than the 20 µm between the two tips."""
    shape = sim.Shape(SMALL, 0.018, -np.pi / 2).line(0.013 - 0.998 * SMALL).arc(0.998 * SMALL, 0.0)
    record = check(SONIC, turned(shape.line(SMALL), (3.5, 1.3)), noise=5e-8)
    assert verdicts(record)["inlet-form"] == "pass"


def test_a_pit_in_the_plane_of_the_taps_is_no_tap(tmp_path):
    shape, taps = sim.elliptical(LARGE), {"tap_position": "150 mm", "tap_diameter": "4 mm"}
    plan = np.hstack([sim.meridians(shape, 12, 4e-3), sim.rings(shape, [0.15], 12)])
    xyz = probed(shape, plan, pose=None)
    xyz[-1, :2] *= 1.01
    record = checked(tmp_path, PTC6, xyz, taps)
    assert verdicts(record)["roundness"] == "fail"
    assert "hole" not in record["shape"]["scan"]["counts"]


def test_a_convergent_off_axis_leaves_the_throat_sound(tmp_path):
    part = PARTS["venturi"]

    def cut(z, angle):
        cone = (part.shape.marks["throat"] - z) * np.tan(np.radians(10.7))
        return (np.maximum(cone + 2e-4 * np.cos(angle), 0) - np.maximum(cone, 0)) * (cone < 0.045)

    near = sim.rings(part.shape, part.shape.marks["throat"] + np.arange(-8, 8) * 3e-4, 12)
    plan = np.hstack([sim.meridians(part.shape, 12, 4e-3), near])
    record = checked(tmp_path, part, probed(part.shape, plan, ball=0, fault=cut), **NO_BALL)
    assert values(record)["throat_departure"] < 1e-4


def test_a_seam_on_one_meridian_is_not_taken_for_noise(check):
    def seam(z, angle):
        return -1e-3 * (np.cos(angle) > 0.99) * (z > 0.5)

    found = check(PARTS["venturi"], sim.venturi(LARGE), fault=seam)["measurements"]
    details = next(each["details"] for each in found if each["operator"] == "extent")
    assert details["scatter of one point"]["value"] < 2 * 3e-7


def test_a_second_file_in_another_frame_is_named(tmp_path):
    shape = sim.cylindrical(SMALL)
    plan = sim.meridians(shape, 12, 2e-4)
    is_inlet = plan[0] < shape.along(0.025)
    first, second = (probed(shape, plan[:, own], pose=None) for own in (is_inlet, ~is_inlet))
    files = [
        write_points(tmp_path / "a.csv", first),
        write_points(tmp_path / "b.csv", second - [0, 0, 0.02]),
    ]
    record = geometry_record(SONIC.spec, {"scan": {"file": files, "probe_diameter": "3 mm"}})
    assert "b.csv do not lie on the same part" in " ".join(
        criteria(record)["inlet-form"]["reasons"]
    )


def test_a_slight_misalignment_of_two_files_is_within_the_uncertainty_of_the_form(tmp_path):
    shape = sim.cylindrical(SMALL)
    xyz = probed(shape, pose=None, noise=5e-8)
    files = [
        write_points(tmp_path / "a.csv", xyz[xyz[:, 2] < 0.016]),
        write_points(tmp_path / "b.csv", xyz[xyz[:, 2] > 0.014] + [1.6e-6, 0, 0]),
    ]
    scan = {"file": files, "probe_diameter": "3 mm", "U": {"random": "0.1 um"}}
    form = geometry_record(SONIC.spec, {"scan": scan})["quantities"]["throat_form"]
    assert 5e-7 < form["value"] < form["U"]


def test_the_order_of_the_rows_changes_no_number(tmp_path):
    shape = turned(sim.cylindrical(SMALL), (0, 0.5), (90, 0.3))
    xyz = probed(shape, sim.cloud(shape, 9000), ball=0, noise=1.5e-6)
    one, other = (
        checked(tmp_path, SONIC, np.random.default_rng(seed).permutation(xyz), **NO_BALL)
        for seed in (1, 2)
    )
    assert (values(one), verdicts(one)) == (values(other), verdicts(other))
