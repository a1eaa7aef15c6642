"""Simulated scans as machines make them, through the built-in specs' shapes."""

import numpy as np
import pytest

from tests import simulator as sim
from tests.scan.parts import geometry_record
from tests.support import criteria, values, verdicts

pytestmark = [pytest.mark.slow, pytest.mark.release]

SMALL, LARGE, BALL = 0.01, 0.1, 3e-3
TOROIDAL, CYLINDRICAL, PTC6 = "iso9300-2005-toroidal", "iso9300-2005-cylindrical", "ptc6-2004"
TAPS = {"tap_position": "150 mm", "tap_diameter": "2.5 mm", "tap_count": 4}


@pytest.fixture
def check(tmp_path):
    def run(spec, *files, inputs=None, heading="X [mm],Y [mm],Z [mm]", **keys):
        names = [str(tmp_path / f"{k}.csv") for k in range(len(files))]
        for name, rows in zip(names, files, strict=True):
            np.savetxt(name, rows * 1e3, "%.5f", ",", header=heading, comments="")
        scan = {"file": names, "probe_diameter": f"{BALL} m"} | keys
        return geometry_record(spec, {"scan": scan, **(inputs or {})})

    return run


def scan(shape, plan=None, **errors):
    plan = sim.meridians(shape, 12, shape.length / 200) if plan is None else plan
    return sim.probe(shape, plan, **{"ball": BALL, "noise": 3e-7, "pose": 3} | errors)


def counts(record):
    return record["shape"]["scan"]["counts"]


def reasons(record, criterion):
    return " ".join(criteria(record)[criterion]["reasons"])


def test_touch_points_give_the_sizes_and_say_what_the_form_lacks(check):
    shape = sim.cylindrical(SMALL)
    record = check(CYLINDRICAL, scan(shape, sim.sections(shape, 11, 8)))
    found = values(record)
    assert found["d"] == pytest.approx(SMALL, abs=5e-7)
    assert found["throat_length"] == pytest.approx(SMALL, abs=2e-5)
    assert verdicts(record)["throat-form"] == "not-evaluated"
    assert "sections on the throat, between the inlet and the cone" in reasons(
        record, "throat-form"
    )
    assert "4 or more lobes" in " ".join(record["warnings"])


def test_two_sections_of_an_ellipse_give_no_semi_axes(check):
    shape = sim.elliptical(LARGE)
    found = values(check(PTC6, scan(shape, sim.rings(shape, [0.01, 0.05, 0.12, 0.17], 12))))
    assert (found["ellipse_axial"], found["ellipse_radial"]) == (None, None)


def test_one_section_of_an_orifice_is_sized_only_with_its_normals(check):
    turn = np.arange(12) * np.pi / 6
    outward = np.c_[np.cos(turn), np.sin(turn), 0 * turn]
    ring = (LARGE - BALL) / 2 * outward + [0.3, 0.2, 0.1]
    rows, heading = np.c_[ring, -outward / 1e3], "X [mm],Y [mm],Z [mm],I,J,K"
    record = check("iso5167-2-orifice", rows, heading=heading)
    assert values(record)["d"] == pytest.approx(LARGE, abs=1e-7)
    assert verdicts(record)["bore-roundness"] == "pass"
    assert values(check("iso5167-2-orifice", ring))["d"] is None


def test_normals_tell_a_lone_section_on_a_chamfer_from_the_wall(check):
    shape = sim.with_outlet_face(sim.elliptical(LARGE), chamfer=0.01)
    plan = sim.rings(shape, [*np.geomspace(0.002, 0.09, 6), 0.11, 0.13, 0.15, 0.1752], 12)
    surface, centres = (sim.probe(shape, plan, ball=ball) for ball in (0, BALL))
    rows = np.c_[centres, (centres - surface) / (BALL / 2) / 1e3]
    record = check(PTC6, rows, heading="X [mm],Y [mm],Z [mm],I,J,K")
    assert counts(record) == {"wall": 108, "chamfer": 12}


def test_an_upright_burr_in_an_optical_scan_is_no_move_through_the_air(check):
    shape = sim.cylindrical(SMALL)
    xyz = scan(shape, sim.meridians(shape, 12, 3e-5), ball=0, pose=None)
    xyz[np.abs(xyz[:, 2] - 0.015).argmin(), :2] *= 0.96
    assert verdicts(check(CYLINDRICAL, xyz, probe_diameter="0 mm"))["throat-form"] == "fail"


def test_faces_chamfer_taps_outer_wall_and_moves_are_labelled_and_judge_nothing(check):
    shape = sim.with_outlet_face(sim.elliptical(LARGE, face=0.1), chamfer=0.01)
    wall = scan(shape, sim.meridians(shape, 12, 5e-4), taps=sim.Taps(0.15, 2.5e-3), pose=None)
    turn = np.arange(20) * np.pi / 10
    outer = np.c_[0.07 * np.cos(turn), 0.07 * np.sin(turn), 0 * turn + 0.16]
    touched = wall[np.abs(wall[:, 2] - 0.12).argmin()]
    lift = touched * (1 - np.linspace(0.004, 0.04, 8)[:, None] * [1, 1, 0])
    record = check(PTC6, sim.posed(np.vstack([wall, outer, lift]), 4), inputs=TAPS)
    found = values(record)
    assert (counts(record)["outer"], counts(record)["air"]) == (20, 8)
    assert set(counts(record)) == {"wall", "face", "chamfer", "hole", "outer", "air"}
    assert found["throat_length"] == pytest.approx(0.075, abs=5e-5)
    assert found["roundness_max"] < 3e-6
    assert verdicts(record)["throat-taper"] == "pass"
    assert np.degrees(found["tap_angle_seen"]) == pytest.approx([0, 90, 180, 270], abs=0.5)
    assert found["tap_position_seen"] == pytest.approx([0.15] * 4, abs=1e-4)


def test_a_dent_in_the_plane_of_the_taps_is_no_tap(check):
    def dent(z, angle):
        return 4e-4 * np.exp(-(((z - 0.15) / 5e-3) ** 2) + 50 * (np.cos(angle) - 1))

    record = check(PTC6, scan(sim.elliptical(LARGE), fault=dent), inputs=TAPS)
    assert (verdicts(record)["roundness"], list(counts(record))) == ("fail", ["wall"])


def test_a_bell_mouth_widens_a_throat_whose_line_narrows(check):
    def bell(z, _):
        return 12e-6 * np.clip((z - 0.16) / 0.015, 0, 1) ** 2

    record = check(PTC6, scan(sim.elliptical(LARGE, taper=-4e-4), fault=bell))
    assert values(record)["throat_taper"] < 0
    assert verdicts(record)["throat-taper"] == "fail"


def test_a_bell_mouth_does_not_shorten_the_throat_that_it_spoils(check):
    def bell(z, _):
        return 14e-6 * np.clip((z - 0.018) / 0.002, 0, 1) ** 2

    shape = sim.cylindrical(SMALL)
    record = check(CYLINDRICAL, scan(shape, sim.meridians(shape, 12, 1e-4), fault=bell))
    assert values(record)["throat_length"] == pytest.approx(SMALL, abs=5e-5)
    assert verdicts(record)["throat-diameters"] == "fail"


def test_a_flare_before_the_outlet_face_is_wall_and_no_chamfer(check):
    shape = sim.with_outlet_face(sim.isa_inlet(LARGE, length=0.28).arc(0.04, 0.05))
    record = check("iso5167-3-isa1932", scan(shape, sim.meridians(shape, 12, 1e-4)))
    # The arc ends 0.05 mm outside the throat, which is 0.1 % on the diameter.
    assert verdicts(record)["throat-diameters"] == "fail"


@pytest.mark.parametrize("step", [1.5e-4, 2e-4, 3e-4])
def test_the_outlet_face_of_a_plate_is_no_bevel(check, step):
    shape = sim.Shape(0.4, 0.24, -np.pi / 2).line(0.04).arc(0, 0.0).line(3.4e-3)
    shape.arc(0, np.pi / 2).line(0.02)
    plan = sim.meridians(shape, 12, step)
    is_on_an_edge = ~np.isin(np.abs(shape.at(plan[0])[2]), [0, np.pi / 2])
    record = check("iso5167-2-orifice", scan(shape, plan[:, ~is_on_an_edge], lobes={3: 6e-6}))
    assert values(record)["throat_length"] == pytest.approx(3.4e-3, abs=1e-5)
    assert set(counts(record)) == {"wall", "face"}


@pytest.mark.parametrize(("offset", "cone"), [(30e-6, "pass"), (150e-6, "fail")])
def test_a_cone_off_axis_is_the_cones_error_alone(check, offset, cone):
    shape = sim.toroidal(SMALL)

    def jog(z, angle):
        return offset * np.cos(angle) * (1 + np.tanh((z - shape.marks["cone"] - 1e-3) / 2e-4)) / 2

    found = verdicts(check(TOROIDAL, scan(shape, sim.helix(shape, 60, 50), fault=jog)))
    assert (found["inlet-form"], found["cone-form"]) == ("pass", cone)


def cut_off_axis(shape, offset=30e-6):
    """The fault that a cone leaves when it is bored from a second set-up: its edge wanders."""

    def fault(z, angle):
        cone = (z - shape.marks["cone"]) * np.tan(np.radians(3.5))
        return np.maximum(cone + offset * np.cos(angle), 0) - np.maximum(cone, 0)

    return fault


@pytest.mark.parametrize(
    "plan",
    [
        lambda shape: sim.cloud(shape, 9000),
        lambda shape: sim.helix(shape, 120, 60),
        lambda shape: sim.meridians(shape, 12, 1e-4),
    ],
    ids=["cloud", "helix", "meridians"],
)
def test_a_cone_off_axis_leaves_the_throat_sound_and_hides_no_bell_mouth(check, plan):
    shape = sim.cylindrical(SMALL)
    cut = cut_off_axis(shape)

    def with_bell(z, angle):
        return np.maximum(cut(z, angle), 9e-6 * np.clip((z - 0.0195) / 3e-4, 0, 1) * (z < 0.02))

    sound, belled = (
        check(CYLINDRICAL, scan(shape, plan(shape), ball=0, fault=fault), probe_diameter="0 mm")
        for fault in (cut, with_bell)
    )
    assert values(sound)["d"] == pytest.approx(SMALL, abs=1e-6)
    judged = ("inlet-form", "throat-form", "throat-diameters", "roundness", "cone-form")
    assert {verdicts(sound)[name] for name in judged} == {"pass"}
    assert verdicts(belled)["throat-diameters"] == "fail"


@pytest.mark.parametrize("pose", range(4))
def test_a_section_at_the_corner_of_a_bent_cone_does_not_enlarge_the_throat(check, pose):
    shape = sim.cylindrical(SMALL)
    places = np.array([0.2, 1.5, 5, 10, 13.3, 16.7, 20.05, 24, 28, 32]) / 1e3

    def bent(z, angle):
        return 0.011 * np.cos(angle) * np.clip(z - shape.marks["cone"], 0, None)

    xyz = scan(shape, sim.rings(shape, places, 12), fault=bent, pose=pose)
    assert values(check(CYLINDRICAL, xyz))["d"] == pytest.approx(SMALL, abs=7e-7)


def test_outliers_are_lone_spikes_and_never_a_burr(check):
    shape = sim.cylindrical(SMALL)
    plan = sim.meridians(shape, 12, 1e-4)

    def burr(z, angle):
        return -2e-5 * np.exp(-(((z - 0.015) / 2e-4) ** 2) + 200 * (np.cos(angle) - 1))

    for fault, verdict in ((None, "pass"), (burr, "fail")):
        xyz = scan(shape, plan, fault=fault, pose=None)
        xyz[[590, 1750]] *= [0.99, 0.99, 1]
        record = check(CYLINDRICAL, xyz, outliers=6)
        assert (counts(record)["outlier"], verdicts(record)["throat-form"]) == (2, verdict)


@pytest.mark.parametrize(("second", "is_sized"), [("2 mm", True), ("2.02 mm", False)])
def test_two_files_give_results_only_if_they_meet_without_a_step(check, second, is_sized):
    shape = sim.cylindrical(SMALL)
    plan = sim.meridians(shape, 12, 2e-4)
    is_inlet = plan[0] < shape.along(0.015)
    files = (
        scan(shape, plan[:, is_inlet], pose=None),
        scan(shape, plan[:, ~is_inlet], ball=2e-3, pose=None),
    )
    record = check(CYLINDRICAL, *files, probe_diameter=["3 mm", second])
    assert [each["file"][-5:] for each in record["readings"]] == ["0.csv", "1.csv"]
    assert values(record)["d"] == (pytest.approx(SMALL, abs=3e-7) if is_sized else None)
    assert ("The wall steps by 10" in reasons(record, "throat-form")) != is_sized


def test_a_fixture_beside_the_part_neither_hides_the_axis_nor_is_judged(check):
    xyz = scan(sim.toroidal(SMALL), pose=None)
    block = np.random.default_rng(0).uniform([0.016, 0, 0.01], [0.02, 0.004, 0.03], (300, 3))
    record = check(TOROIDAL, np.vstack([xyz, block]))
    assert counts(record) == {"wall": len(xyz), "outer": 300}
    assert values(record)["d"] == pytest.approx(SMALL, abs=5e-7)


def test_a_contour_gives_the_profile_and_a_trace_beside_it_the_roundness(check, tmp_path):
    shape = sim.toroidal(SMALL, 2.1)
    x, _, z = scan(shape, sim.meridians(shape, 1, 3e-5), ball=0, noise=1e-7, pose=None).T
    contour, keys = (
        np.c_[0.05 - z, 2 * x],
        {"heading": "z [mm],diameter [mm]", "probe_diameter": "0 mm"},
    )
    record = check(TOROIDAL, contour, **keys)
    assert values(record)["R_torus"] == pytest.approx(0.021, abs=1e-6)
    assert verdicts(record)["inlet-form"] == "pass"
    assert "Add a roundness trace" in reasons(record, "roundness")
    turn = np.arange(360.0)
    readings = np.c_[turn, 2 * np.cos(np.radians(3 * turn)) + 5 * np.sin(np.radians(turn))]
    np.savetxt(tmp_path / "t.csv", readings, "%.4f", ",", header="angle [deg],r [um]", comments="")
    traces = [{"file": str(tmp_path / "t.csv"), "position": f"{0.05 - shape.marks['throat']} m"}]
    found = values(check(TOROIDAL, contour, traces=traces, **keys))
    assert found["roundness_max"] == pytest.approx(4e-6, rel=0.01)


def test_an_mpe_is_not_averaged_away(check):
    found = check(TOROIDAL, scan(sim.toroidal(SMALL)), MPE="1.5 um + L/350")["quantities"]
    # The bound of a rectangular distribution, for a length of 10 mm.
    assert found["d"]["u"] == pytest.approx((1.5e-6 + 1e-5 / 350) / np.sqrt(3), rel=0.02)
    assert 3 < np.degrees(found["half_angle"]["u"]) * 3600 < 30


def test_a_venturi_is_told_from_its_mirror_image_without_its_pipe_bore(check):
    found = values(check("iso5167-4-venturi", scan(sim.venturi(0.04, beta=0.4))))
    assert np.degrees(found["divergent_angle"]) == pytest.approx(8, abs=0.01)


def test_a_side_of_the_inlet_that_was_not_probed_stops_a_pass(check):
    shape = sim.toroidal(SMALL)
    plan = sim.meridians(shape, 12, 2e-4)
    is_left_out = (plan[0] < 0.3 * shape.length) & (plan[1] % (2 * np.pi) > 4.3)
    record = check(TOROIDAL, scan(shape, plan[:, ~is_left_out]))
    assert verdicts(record)["inlet-form"] == "not-evaluated"
    assert "round the axis" in reasons(record, "inlet-form")


def test_a_burr_at_the_rim_of_a_tap_is_no_outlier(check):
    shape = sim.elliptical(LARGE)
    xyz = scan(shape, sim.meridians(shape, 12, 1e-3), taps=sim.Taps(0.15, 2.5e-3), pose=None)
    xyz[np.linalg.norm(xyz - [0.0485, 0, 0.1519], axis=1).argmin(), 0] -= 1e-4
    record = check(PTC6, xyz, inputs=TAPS, outliers=6)
    assert "outlier" not in counts(record)
    assert values(record)["roundness_max"] == pytest.approx(1e-4, rel=0.1)


def test_a_venturi_does_not_pass_on_an_entrance_that_its_scan_contradicts(check):
    xyz = scan(sim.venturi(LARGE))
    for declared, verdict in (("200 mm", "pass"), ("203 mm", "inconclusive")):
        record = check("iso5167-4-venturi", xyz, inputs={"type": "machined", "D": declared})
        assert verdicts(record)["beta"] == verdict
