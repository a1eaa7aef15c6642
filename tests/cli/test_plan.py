"""A simulated part, probed where `plan` says, gets a complete verdict."""

import io

import numpy as np
import pytest

from tests import simulator
from tests.support import record_of, values

D = 0.1
SONIC = {"Ra": "0.08 um", "Ra_cone": "0.4 um"}
PTC6 = {
    "D": "220 mm",
    "finish": "smooth",
    "Ra": "0.1 um",
    "tap_angle": {"value": [0, 90, 180, 270], "unit": "deg"},
    "tap_diameter": "6 mm",
    "tap_depth": "15 mm",
    "tap_position": "150 mm",
    "tap_edge": "sharp",
}


def probed(text, shape, plan_z_of_throat, **errors):
    """The ball's centres where it meets the part, each nearest to a point of the plan."""
    x, y, z = np.loadtxt(io.StringIO(text), delimiter=",", skiprows=1, usecols=(0, 1, 2)).T / 1e3
    places = np.round(z - plan_z_of_throat + shape.marks["throat"] + 1j * np.hypot(x, y), 6)
    wanted, which = np.unique(places, return_inverse=True)
    grid = np.linspace(0, shape.length, 8000)
    wall = shape.at(grid)
    along = grid[np.abs(wall[0] + 1j * wall[1] - wanted[:, None]).argmin(axis=1)][which]
    plan = np.array([along, np.arctan2(y, x)])
    return simulator.probe(shape, plan, ball=3e-3, noise=3e-7, lobes={3: 1e-6}, pose=2, **errors)


@pytest.mark.parametrize(
    ("spec", "sizes", "shape", "throat", "inputs", "errors"),
    [
        ("iso9300-2005-toroidal", "d=10mm", simulator.toroidal(0.01, 2.05), 0.01561, SONIC, {}),
        (
            "iso9300-2005-cylindrical",
            "d=10mm",
            simulator.cylindrical(0.01, face=0.3),
            0.01,
            SONIC,
            {},
        ),
        (
            "ptc6-2004",
            "d=100mm tap_diameter=6mm",
            simulator.with_outlet_face(simulator.elliptical(D, b=0.65, face=0.15)),
            D,
            PTC6,
            {"taps": simulator.Taps(0.15, 0.006)},
        ),
    ],
    ids=["toroidal", "cylindrical", "ptc6"],
)
def test_the_plan_suffices_for_every_criterion(
    cli, tmp_path, spec, sizes, shape, throat, inputs, errors
):
    xyz = probed(cli(f"plan {spec} {sizes}").out, shape, throat, **errors)
    np.savetxt(
        tmp_path / "scan.csv", xyz * 1e3, "%.4f", ",", header="X [mm],Y [mm],Z [mm]", comments=""
    )
    scan = {"file": str(tmp_path / "scan.csv"), "probe_diameter": "3 mm"}
    record = record_of(spec, inputs | {"scan": scan}, scope=["geometry"])
    assert [c["reasons"] for c in record["criteria"] if c["verdict"] == "not-evaluated"] == []
    assert (record["verdict"], record["warnings"]) == ("pass", [])
    assert values(record)["d"] == pytest.approx(shape.d, abs=5e-7)
    assert set(record["shape"]["scan"]["counts"]) <= {"wall", "face"}


def test_the_normals_point_out_of_the_material_and_assumed_sizes_are_named(cli, tmp_path):
    done = cli("plan iso5167-2-orifice d=50mm D=100mm -o plan.csv")
    rows = [line.split(",") for line in (tmp_path / "plan.csv").read_text().splitlines()[1:]]
    bore = np.array([row[:6] for row in rows if row[6] == "bore"], float)
    assert bore[:, :2] == pytest.approx(-25 * bore[:, 3:5], abs=1e-3)
    assert {row[5] for row in rows if row[6] == "face"} == {"-1.000000"}
    assert "bevel_angle=45deg" in done.err


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("ptc6-2004", "needs the throat's diameter"),
        ("dp-certificate d=1mm", "states no shape"),
        ("iso5167-4-venturi d=50mm D=40mm", "no room for the part's convergent"),
    ],
)
def test_a_plan_that_cannot_be_made_is_refused(cli, line, words):
    done = cli(f"plan {line}")
    assert (done.status, done.out) == (2, "")
    assert words in done.err
