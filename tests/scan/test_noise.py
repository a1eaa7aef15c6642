"""Noise fails no part, and a filter lowers it as ISO 16610 says."""

import numpy as np
import pytest

from checker.errors import InputError
from checker.scan.core.peaks import peak_excess, range_excess
from checker.scan.measure.profile import widening
from checker.scan.measure.zones import Zone
from checker.scan.shape.nominal import Nominal, Piece
from checker.scan.survey.points import ProbePoints
from checker.scan.survey.survey import Settings, Survey
from tests import simulator as sim
from tests.scan.parts import LARGE, PARTS, SMALL, checked, probed
from tests.support import criteria, values, verdicts

pytestmark = pytest.mark.slow

SONIC, NOZZLE, NO_BALL = PARTS["cylindrical"], sim.cylindrical(SMALL), {"probe_diameter": "0 mm"}


@pytest.mark.parametrize("count", [1, 12, 1000])
def test_noise_exceeds_its_bound_on_a_peak_once_in_forty(count):
    peaks = np.random.default_rng(0).standard_normal((4000, count)).max(axis=1)
    assert np.mean(peaks > peak_excess(np.zeros(count), 1.0)) == pytest.approx(0.025, abs=0.008)


@pytest.mark.parametrize("count", [12, 1000])
def test_noise_exceeds_its_bound_on_a_range_about_as_seldom(count):
    ranges = np.ptp(np.random.default_rng(0).standard_normal((4000, count)), axis=1)
    assert np.mean(ranges > range_excess(np.zeros(count), 1.0)) == pytest.approx(0.02, abs=0.012)


def test_a_perfect_nozzles_noisy_cloud_does_not_fail_and_passes_with_the_filter_named(tmp_path):
    xyz = probed(NOZZLE, sim.cloud(NOZZLE, 20_000), ball=0, noise=2.5e-6)
    record = checked(tmp_path, SONIC, xyz, **NO_BALL)
    assert values(record)["roundness_max"] > 0.001 * SMALL
    assert "fail" not in verdicts(record).values()
    (reason,) = criteria(record)["roundness"]["reasons"]
    assert "`filter: {along: 0.8 mm, around: 15 UPR}`" in reason
    filtered = checked(
        tmp_path, SONIC, xyz, filter={"along": "0.8 mm", "around": "15 UPR"}, **NO_BALL
    )
    assert {verdicts(filtered)[name] for name in ("roundness", "throat-form")} == {"pass"}
    assert filtered["shape"]["scan"]["filter"] == {"along": pytest.approx(8e-4), "around": 15}


def test_a_fault_that_stands_clear_of_the_noise_fails(tmp_path):
    xyz = probed(NOZZLE, sim.cloud(NOZZLE, 8000), ball=0, noise=2.5e-6, lobes={3: 12e-6})
    assert verdicts(checked(tmp_path, SONIC, xyz, **NO_BALL))["roundness"] == "fail"


def test_chatter_is_the_parts_own_and_no_noise(tmp_path):
    xyz = probed(NOZZLE, sim.sections(NOZZLE, 40, 90), ball=0, lobes={23: 7e-6})
    assert verdicts(checked(tmp_path, SONIC, xyz, **NO_BALL))["roundness"] == "fail"


@pytest.mark.parametrize("order", [3, 15, 30])
def test_the_filter_round_the_axis_passes_each_order_as_the_standard_says(tmp_path, order):
    xyz = probed(NOZZLE, sim.sections(NOZZLE, 25, 360), ball=0, noise=0, lobes={order: 2e-6})
    found = values(checked(tmp_path, SONIC, xyz, filter={"around": 15}, **NO_BALL))
    assert found["roundness_max"] == pytest.approx(4e-6 * 2 ** -((order / 15) ** 2), abs=8e-8)


@pytest.mark.parametrize("wavelength", [0.8e-3, 2e-3])
def test_the_filter_along_the_wall_passes_each_wave_as_the_standard_says(tmp_path, wavelength):
    def waves(z, _):
        return (
            4e-6
            * np.cos(2 * np.pi * (z - 0.015) / wavelength)
            * np.exp(-(((z - 0.015) / 3e-3) ** 2))
        )

    xyz = probed(NOZZLE, sim.meridians(NOZZLE, 8, 4e-5), ball=0, noise=0, fault=waves)
    found = values(checked(tmp_path, SONIC, xyz, filter={"along": "0.8 mm"}, **NO_BALL))
    assert found["throat_form"] == pytest.approx(
        4e-6 * 2 ** -((8e-4 / wavelength) ** 2), abs=1.2e-7
    )


def test_a_filter_that_takes_away_more_than_noise_gets_a_warning(tmp_path):
    xyz = probed(NOZZLE, lobes={3: 12e-6})
    record = checked(tmp_path, SONIC, xyz, filter={"around": "2 UPR"})
    assert "more than noise explains" in " ".join(record["warnings"])


def test_a_filter_that_the_points_are_too_sparse_for_gets_a_warning(tmp_path):
    record = checked(tmp_path, SONIC, probed(NOZZLE), filter={"around": "150 UPR"})
    assert "too far apart for the filter" in " ".join(record["warnings"])


@pytest.mark.parametrize("stated", [{"around": "0.8 mm"}, {"around": 1}, {"along": "0 mm"}, {}])
def test_a_cut_off_that_is_none_is_refused(tmp_path, stated):
    with pytest.raises(InputError):
        checked(tmp_path, SONIC, probed(NOZZLE), filter=stated)


def test_swapped_cut_offs_are_named_as_such(tmp_path):
    with pytest.raises(InputError, match="round the axis; `along` takes a wavelength"):
        checked(tmp_path, SONIC, probed(NOZZLE), filter={"along": "15 UPR", "around": "0.8 mm"})


def _elliptical(d):
    datum = ("inlet", "throat")
    inlet = Piece("inlet", "Inlet", "ellipse", {"axial": d, "radial": 0.65 * d}, datum)
    throat = Piece("throat", "Throat", "cylinder", {"diameter": d, "length": 0.7 * d}, datum)
    return Nominal((inlet, throat), 1)


def test_a_perfect_throat_widens_in_under_one_scan_of_two_hundred():
    """The rings of one survey are drawn again, since the rule sees nothing else of the points."""
    xyz = probed(sim.elliptical(LARGE), ball=0, noise=5e-7)
    points = ProbePoints(xyz, np.zeros(len(xyz)), np.zeros(len(xyz), np.intp))
    survey = Survey(points, _elliptical, Settings())
    zone, rings, draw = Zone(survey, 0.1, 0.175), survey.rings, np.random.default_rng(0)
    widened = 0
    for _ in range(600):
        rings.r = LARGE / 2 + draw.normal(0, 5e-7, len(rings)) / np.sqrt(survey.wall.counts)
        widened += widening(zone, 0.0)[0].value > 0
    assert widened < 3
