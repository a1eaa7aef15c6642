"""The operators recover what the simulator was told to make."""

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from pytest import approx

from checker.operators.model import ScanUncertainty
from tests import simulator as sim
from tests.benchmarks.coverage import free_form_coverage
from tests.operators.free_profile.measuring import measure, run, sonic, true_roundness

pytestmark = [pytest.mark.slow, pytest.mark.release]

D = 0.01
PLANS = {
    "meridians and rings": sim.meridians_and_rings,
    "meridians": lambda shape: sim.meridians(shape, 36, 0.02 * shape.d),
    "rings": lambda shape: sim.rings(shape, np.linspace(0, shape.marks["end"], 100), 60),
    "helix": lambda shape: sim.helix(shape, 120, 61),
    "cloud": lambda shape: sim.cloud(shape, 8000),
}


@pytest.mark.parametrize("plan", PLANS)
@settings(max_examples=5)
@given(
    d=st.floats(np.log(0.002), np.log(0.2)).map(np.exp),
    curvature=st.floats(1.8, 2.2),
    order=st.integers(2, 5),
    face=st.sampled_from([0.0, 0.4]),
    pose=st.integers(0, 10**6),
)
@example(d=0.2, curvature=2.2, order=3, face=0.0, pose=1)
def test_a_toroidal_nozzle_of_any_size_in_any_pose(plan, d, curvature, order, face, pose):
    shape, lobes = sim.toroidal(d, curvature, face=face), {order: 2e-6}
    found = sonic(sim.scanned(shape, PLANS[plan](shape), lobes=lobes, noise=5e-8, pose=pose))
    assert found["d"].value == approx(d, abs=1e-6)
    assert found["R_c"].value == approx(curvature * d, rel=0.01)
    assert found["roundness"].value == approx(true_roundness(lobes), abs=0.5e-6)


def test_places_and_cone_of_a_toroidal_nozzle_with_its_face():
    shape = sim.toroidal(D, face=0.5)
    scan, throat = sim.scanned(shape, noise=1e-7, pose=2), shape.marks["throat"]
    extent = measure("extent", scan)
    assert (extent.face, extent.end) == approx((0, shape.marks["end"]), abs=5e-6)
    assert measure("throat", scan, window=0.1 * D).position == approx(throat, abs=5e-6)
    inlet = measure("plane", scan, diameter=2.5 * D, side="upstream").position
    assert inlet == approx(throat - np.sqrt(2**2 - 1.25**2) * D, abs=5e-6)
    cone = measure("cone", scan, start=throat + 0.3 * D, end=extent.end)
    assert np.degrees(cone.half_angle) == approx(4, abs=1e-3)
    form = measure("deviation", scan, start=0, end=extent.end, nominal=shape.radius, fit="shift")
    assert form.largest < 0.0005 * D  # The ball's normal is least sure at the face's edge.


@pytest.mark.parametrize("face", [0.0, 0.5])
@pytest.mark.parametrize("length", [0.93, 1.0])
def test_a_cylindrical_throat(length, face):
    shape = sim.cylindrical(D, length, face=face)
    scan = sim.scanned(shape, lobes={3: 1e-6}, waves={8e-4: 2e-7}, noise=1e-7, pose=3)
    throat = measure("straight", scan, tolerance=0.0005 * D)
    assert (throat.start, throat.length) == approx((D, length * D), abs=0.01 * D)
    arc = measure("arc", scan, start=0, end=throat.start)
    assert (arc.radius, arc.diameter) == approx((D, D), abs=1e-6)

    def torus(z):
        return 1.5 * D - np.sqrt(D**2 - (z - arc.position) ** 2)

    zone = {"start": arc.position - D, "end": arc.position}
    assert measure("deviation", scan, **zone, nominal=torus).largest == approx(1.4e-6, abs=6e-7)


@pytest.mark.parametrize("shape_of_tip", [{"face": 0.3}, {"skipped": 0.3}])
@pytest.mark.parametrize("taper", [-0.001, 0.0004])
def test_an_elliptical_inlet_and_a_tapered_throat(taper, shape_of_tip):
    d = 0.1
    shape = sim.elliptical(d, b=0.65, taper=taper, **shape_of_tip)
    scan = sim.scanned(shape, sim.meridians(shape, 8, 5e-4), lobes={2: 4e-6}, noise=3e-7, pose=4)
    throat = measure("straight", scan, tolerance=0.0005 * d)
    ellipse = measure("ellipse", scan, start=0, end=throat.start)
    assert (ellipse.axial, ellipse.radial) == approx((d, 0.65 * d), rel=1e-4)
    assert throat.end - ellipse.face == approx(1.75 * d, rel=1e-3)
    assert np.isnan(throat.length)
    cone = measure("cone", scan, start=throat.start, end=throat.end)
    assert cone.taper == approx(taper, abs=1e-5)
    assert cone.diameter_end == approx(d * (1 + 0.75 * taper), abs=1e-6)
    sections = measure("sections", scan, start=throat.start, end=throat.end)
    assert sections.ovality == approx(16e-6 / d, rel=0.15)


def test_a_venturi():
    d = 0.05
    shape = sim.venturi(d, divergent=7.5)
    scan = sim.scanned(shape, sim.meridians(shape, 8, 5e-4), noise=3e-7, pose=5)
    throat = measure("straight", scan, tolerance=0.002 * d)
    assert throat.length == approx(d, rel=0.01)
    wide = measure("plane", scan, diameter=1.9 * d, side="upstream").position
    convergent = measure("cone", scan, start=wide, end=throat.start - 0.05 * d)
    divergent = measure("cone", scan, start=throat.end + 0.05 * d, end=shape.marks["end"])
    assert np.degrees([convergent.half_angle, divergent.half_angle]) == approx(
        [-10.5, 7.5], abs=1e-3
    )


@pytest.mark.parametrize("step", [4e-4, 5e-4, 6e-4])
def test_a_corner_adds_nothing_to_the_roundness_beside_it(step):
    shape, lobes = sim.venturi(0.1), {3: 2e-6}
    scan = sim.scanned(shape, sim.meridians(shape, 36, step), lobes=lobes, noise=5e-8)
    found = measure("sections", scan, start=shape.marks["throat"], end=shape.marks["cone"])
    assert found.roundness_max == approx(true_roundness(lobes), abs=5e-7)


def test_a_ridge_in_the_throat_narrows_it_and_leaves_it_round():
    shape = sim.cylindrical(D)
    plan = sim.meridians(shape, 12, 1e-5)
    scan = sim.scanned(shape, plan, ball=0.0, ridge=sim.Ridge(1.5 * D, 1e-5, 2e-5))
    found = measure("sections", scan, start=1.1 * D, end=1.9 * D)
    assert found.roundness_max < 1e-7
    assert found.diameter_min < D - 1e-5


def test_waviness_is_what_the_filter_transmits():
    shape, wavelength, cutoff = sim.cylindrical(D), 4e-4, 2.5e-4
    scan = sim.scanned(shape, ball=1e-3, waves={wavelength: 1e-6}, lobes={3: 2e-6}, pose=6)
    found = measure("waviness", scan, start=1.2 * D, end=1.8 * D, cutoff=cutoff)
    assert len(found.height) == 12
    assert found.W_t == approx(2e-6 * 0.5 ** ((cutoff / wavelength) ** 2), rel=0.1)


def test_a_nominal_takes_the_join_of_torus_and_cone_out_of_the_waviness():
    shape = sim.toroidal(0.002)
    scan, throat = sim.scanned(shape), shape.marks["throat"]
    zone = {"start": throat - 6.8e-4, "end": throat + 6.8e-4, "cutoff": 2.5e-4}
    assert measure("waviness", scan, **zone).W_t > 3e-6
    assert measure("waviness", scan, **zone, nominal=shape.radius).W_t < 5e-8


def test_uneven_meridians_do_not_turn_lobes_into_size():
    shape = sim.toroidal(D)
    plan = sim.meridians(shape, 24, 0.01 * D)
    plan = plan[:, (np.rint(np.degrees(plan[1])) % 45 == 0) | (np.cos(2 * plan[1] + 2) > 0.5)]
    scan = sim.scanned(shape, plan, lobes={2: 5e-6}, pose=7)
    assert measure("throat", scan, window=0.1 * D).diameter == approx(D, abs=2e-7)


def test_a_warm_part_and_a_cast_probed_from_outside():
    shape = sim.toroidal(0.1)
    plan, growth = sim.meridians(shape, 8, 1e-3), 1 + 16e-6 * 5
    warm = sim.probe(shape, plan, ball=5e-3 / growth) * growth
    scans = [
        sim.scan_of(warm, 5e-3, temperature=298.15, expansion=16e-6),
        sim.scan_of(sim.probe(shape, plan, ball=-5e-3), 5e-3, side="outer"),
    ]
    for scan in scans:
        assert measure("throat", scan, window=0.01).diameter == approx(0.1, abs=1e-7)


def test_shared_errors_reach_each_result_with_their_sign():
    shape = sim.toroidal(D)
    xyz = sim.probe(shape, sim.meridians(shape, 8, 1e-4))
    found = sonic(sim.scan_of(xyz, uncertainty=ScanUncertainty(scale=1e-5, probe=1e-6)))
    assert found["d"].common == approx({"scale": 1e-5 * D, "probe": 1e-6}, rel=1e-3)
    assert found["R_c"].common == approx({"scale": 2e-5 * D, "probe": -0.5e-6}, rel=1e-3)


def test_the_uncertainty_of_a_perfect_form_reaches_back_to_zero():
    shape, stated = sim.toroidal(D), ScanUncertainty(random=3e-7)
    xyz = sim.probe(shape, sim.meridians(shape, 12, 4e-5), noise=stated.random)
    scan, zone = sim.scan_of(xyz, uncertainty=stated), {"start": 1.5 * D, "end": 1.7 * D}
    for found in (
        run("deviation", scan, **zone, nominal=shape.radius).outputs["largest"],
        run("sections", scan, **zone).outputs["roundness_max"],
        run("waviness", scan, **zone, cutoff=2.5e-4).outputs["W_t"],
    ):
        assert 0.6 < 2 * found.random / found.value < 1.5


def test_intervals_cover_the_truth_on_a_few_nozzles():
    assert min(free_form_coverage(6).values()) >= 0.8
