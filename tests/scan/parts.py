"""One simulated part for each built-in shape, with the sizes that it was drawn with."""

import re
from dataclasses import dataclass, field

import numpy as np
import yaml

from checker.engine.check import check_job
from checker.engine.inputs.job import Job
from checker.engine.library import Library
from tests import simulator as sim

SMALL, LARGE, BALL = 0.01, 0.1, 3e-3
HEADING = "X [mm],Y [mm],Z [mm]"
# Loading a spec takes longer than fitting a scan, so all these tests share one library.
_LIBRARY = Library()


@dataclass(frozen=True)
class Part:
    """`truth` holds the spec's quantities in SI units, and `inputs` what the job must add."""

    spec: str
    shape: sim.Shape
    truth: dict
    inputs: dict = field(default_factory=dict)


PARTS = {
    "toroidal": Part(
        "iso9300-2005-toroidal",
        sim.toroidal(SMALL, curvature=2.1, half_angle=4.5),
        {"d": SMALL, "R_torus": 2.1 * SMALL, "half_angle": np.radians(4.5)},
    ),
    "cylindrical": Part(
        "iso9300-2005-cylindrical",
        sim.cylindrical(SMALL, length=1.03, half_angle=3.3),
        {"d": SMALL, "R_c": SMALL, "throat_length": 1.03 * SMALL, "half_angle": np.radians(3.3)},
    ),
    "elliptical": Part(
        "ptc6-2004",
        sim.with_outlet_face(sim.elliptical(LARGE, a=1.0, b=0.64)),
        {"d": LARGE, "ellipse_axial": LARGE, "ellipse_radial": 0.064, "throat_length": 0.075},
        {"D": "210 mm"},
    ),
    "isa": Part(
        "iso5167-3-isa1932",
        sim.with_outlet_face(sim.isa_inlet(LARGE, first=0.205, second=0.34)),
        {"d": LARGE, "R1": 0.0205, "R2": 0.034, "throat_length": 0.03},
        {"D": "201 mm"},
    ),
    "venturi-nozzle": Part(
        "iso5167-3-venturi-nozzle",
        sim.venturi_nozzle(LARGE, half_angle=7.0),
        {"d": LARGE, "throat_length": 0.072, "divergent_angle": np.radians(14)},
        {"D": "201 mm", "tap_position": "60.41 mm"},
    ),
    "venturi": Part(
        "iso5167-4-venturi",
        sim.venturi(LARGE, convergent=10.7, divergent=5.0),
        {
            "d": LARGE,
            "throat_length": LARGE,
            "convergent_angle": np.radians(21.4),
            "divergent_angle": np.radians(10),
        },
        {"D": "200 mm", "type": "machined", "R1": "40 mm", "R2": "0 mm", "R3": "0 mm"},
    ),
    "orifice": Part(
        "iso5167-2-orifice",
        sim.orifice(LARGE, length=0.035, bevel=0.04),
        {"d": LARGE, "throat_length_seen": 3.5e-3, "bevel_angle_seen": np.radians(45)},
        {"D": "200 mm"},
    ),
}


def probed(shape, plan=None, **errors):
    """The ball's centres, by default on 12 meridians, with 0.3 µm of noise and in a random pose."""
    plan = sim.meridians(shape, 12, shape.length / 200) if plan is None else plan
    return sim.probe(shape, plan, **{"ball": BALL, "noise": 3e-7, "pose": 3} | errors)


def write_points(path, rows, heading=HEADING):
    np.savetxt(path, rows * 1e3, "%.5f", ",", header=heading, comments="")
    return str(path)


def checked(folder, part, xyz, inputs=None, heading=HEADING, **keys):
    """The record of a part's geometry. `keys` are those of the job's scan."""
    scan = {
        "file": write_points(folder / "scan.csv", xyz, heading),
        "probe_diameter": f"{BALL} m",
    } | keys
    return geometry_record(part.spec, part.inputs | {"scan": scan} | (inputs or {}))


def region_in(message):
    """The region that a message names, copied as an inspector would copy it into `exclude`."""
    return yaml.safe_load(re.search(r"\{z: .*?\}", message)[0]) | {"reason": "As the message says"}


def geometry_record(spec, inputs):
    job = Job.of({"spec": spec, "inputs": inputs, "scope": ["geometry"]})
    return check_job(job, _LIBRARY).record
