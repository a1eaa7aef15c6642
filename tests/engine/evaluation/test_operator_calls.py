"""Operators as a spec calls them. The shapes are exact, so their sizes are the truth."""

from dataclasses import replace

import numpy as np
import pytest

from checker.operators.model import Bracket
from checker.operators.registry import OPERATORS
from tests.support import criteria, values

BODY = {
    "inputs": {"scan": {"type": "points"}},
    "quantities": {
        "d": {"measure": {"operator": "circle", "output": "diameter", "scan": "scan"}},
        "form": {"measure": {"operator": "circle", "output": "roundness", "scan": "scan"}},
    },
    "criteria": {"round": "form <= 0.001 * d"},
}


@pytest.fixture
def ring(tmp_path):
    def write(degrees=360):
        angles = np.radians(np.linspace(0, degrees, 72, endpoint=False))
        points = 5 * np.column_stack([np.cos(angles), np.sin(angles), 0 * angles])
        np.savetxt(tmp_path / "ring.xyz", points, "%.9f")
        return {"file": tmp_path / "ring.xyz", "unit": "mm", "probe_diameter": "2 mm"}

    return write


@pytest.mark.parametrize(("side", "diameter"), [("inner", 0.012), ("outer", 0.008)])
def test_one_run_serves_every_output(trial, ring, side, diameter):
    record = trial(BODY, {"scan": ring() | {"side": side}})
    assert values(record)["d"] == pytest.approx(diameter)
    assert [run["quantities"] for run in record["measurements"]] == [["d", "form"]]


def test_what_cannot_be_measured_is_not_evaluated_and_says_why(trial, ring):
    entry = criteria(trial(BODY, {"scan": ring(90)}))["round"]
    assert entry["verdict"] == "not-evaluated"
    assert "form could not be measured" in entry["reasons"][0]


def test_a_scans_uncertainty_reaches_its_results(trial, ring):
    bare = criteria(trial(BODY, {"scan": ring()}, decision_rule="guard-band"))["round"]
    assert bare["needs_uncertainty"] == ["scan"]
    stated = ring() | {"U": {"scale": "800 ppm", "probe": "6 um"}}
    record = trial(BODY, {"scan": stated}, decision_rule="guard-band", monte_carlo=True)
    assert record["verdict"] == "pass"
    assert record["quantities"]["d"]["u"] == pytest.approx(5e-6, rel=0.15)


def test_a_trace_is_measured(trial, tmp_path):
    x = np.arange(0, 5.6, 0.001)
    rows = np.column_stack([x, np.sin(2 * np.pi * x / 0.04)])
    np.savetxt(tmp_path / "t.csv", rows, "%.6f", ",", header="x [mm],z [um]", comments="")
    call = {"operator": "texture", "output": "Rq", "trace": "trace", "cutoff": "0.8 [mm]"}
    body = {"inputs": {"trace": {"type": "trace"}}, "quantities": {"Rq": {"measure": call}}}
    found = values(trial(body, {"trace": tmp_path / "t.csv"}))
    assert found["Rq"] == pytest.approx(1e-6 / np.sqrt(2), rel=1e-3)


@pytest.mark.parametrize(
    ("when", "require", "verdict"),
    [
        ("d > 12.5 [mm]", "form > 1 [mm]", "inconclusive"),
        ("d > 12.5 [mm]", "form < 1 [mm]", "not-applicable"),
        ("d < 12.5 [mm]", "form < 1 [mm]", "pass"),
        ("d < 12.5 [mm]", "form > 1 [mm]", "inconclusive"),
        ("d < 14 [mm]", "d < 12.5 [mm]", "inconclusive"),
    ],
)
def test_a_rough_result_decides_only_what_both_ends_of_its_range_do(
    trial, ring, monkeypatch, when, require, verdict
):
    def roughly(**arguments):
        found = circle.run(**arguments)
        diameter = replace(found.outputs["diameter"], bracket=Bracket(0.011, 0.013, "Probe more."))
        return replace(found, outputs={**found.outputs, "diameter": diameter})

    circle = OPERATORS["circle"]
    monkeypatch.setitem(OPERATORS, "circle", replace(circle, run=roughly))
    spec = BODY | {"criteria": {"round": {"when": when, "require": require}}}
    assert criteria(trial(spec, {"scan": ring()}))["round"]["verdict"] == verdict
