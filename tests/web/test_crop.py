"""A scan's points, its excluded regions and its filter on the page, without a browser."""

import json

import numpy as np
import pytest

from tests.scan.parts import PARTS, probed, write_points
from tests.scan.test_exclusions import dent
from tests.web.visitor import job_in, mistakes

PART, SCAN = PARTS["cylindrical"], "inputs.scan."
NOZZLE = {
    "item.serial": "N-1",
    "scope.installation": "",
    "scope.calibration": "",
    f"{SCAN}probe_diameter": "3 mm",
}
CLAMP = {
    **{"z.from": "3.5", "z.to": "6.5 mm", "angle.from": "350", "angle.to": "10"},
    **{"origin": "throat", "reason": "Mark of the clamp"},
}


def dented_scan(folder):
    """Its dent is 30 µm deep, 5 mm into a throat of 10 mm, at an angle of 0."""
    write_points(folder / "scan.csv", probed(PART.shape, fault=dent, pose=None))
    return folder / "scan.csv"


@pytest.fixture
def draft(visitor, tmp_path):
    draft = visitor.begin(PART.spec)
    visitor.post(draft, NOZZLE, {"scan": ("scan.csv", dented_scan(tmp_path).read_bytes())})
    return draft


def add(visitor, draft, boxes):
    return visitor.post(draft, {f"{SCAN}exclude.add": json.dumps(boxes)})


def picture(visitor, draft):
    line, _, data = visitor.client.get(f"{draft}/points").data.partition(b"\n")
    heading = json.loads(line)
    rows = np.frombuffer(data, "<f4").reshape(len(heading["columns"]) or 1, -1)
    labels = [label for label, count in heading["counts"] for _ in range(count)]
    return heading, dict(zip(heading["columns"], rows, strict=False), label=np.array(labels))


def test_every_point_is_shown_where_an_exclusion_finds_it(visitor, draft):
    _, before = picture(visitor, draft)
    assert len(before["z"]) == len(probed(PART.shape))
    deepest = np.argmax(np.where(before["label"] == "wall", before["deviation"], 0))
    found = [before[name][deepest] for name in ("z", "r", "deviation")]
    assert found == pytest.approx([15e-3, 5.03e-3, 3e-5], rel=0.1)

    add(visitor, draft, CLAMP)
    heading, after = picture(visitor, draft)
    assert heading["regions"][0]["z"] == pytest.approx([13.5e-3, 16.5e-3], abs=1e-5)
    assert heading["throat"] == pytest.approx(10e-3, abs=1e-5)
    inside = (np.abs(after["z"] - 15e-3) < 1.5e-3) & (np.cos(after["angle"]) > np.cos(0.17))
    assert inside.any()
    assert np.array_equal(inside, after["label"] == "excluded")
    assert np.array_equal(np.sort(after["z"]), np.sort(before["z"]))


def test_regions_and_the_filter_reach_the_job_and_the_next_item(visitor, draft):
    add(visitor, draft, {"r.from": "1", "r.to": "2", "reason": "Removed again"})
    add(visitor, draft, CLAMP)
    add(visitor, draft, {"z.from": "2", "z.to": "3", "lengths": "in", "reason": "Thread"})
    add(visitor, draft, {"origin": "throat"})
    visitor.post(draft, {f"{SCAN}exclude.remove": "1"})
    cutoffs = {"filter.along": "0.8", "filter.along.unit": "mm", "filter.around": "50"}
    answers = {SCAN + key: text for key, text in cutoffs.items()}
    folder = visitor.folder_of(visitor.post(draft, answers, action="check"))
    scan = job_in(folder)["inputs"]["scan"]
    assert scan["filter"] == {"along": "0.8 mm", "around": "50"}
    assert scan["exclude"] == [
        {
            **{"z": ["3.5 mm", "6.5 mm"], "angle": ["350 deg", "10 deg"]},
            **{"origin": "throat", "reason": "Mark of the clamp"},
        },
        {"z": ["2 in", "3 in"], "reason": "Thread"},
    ]
    page = visitor.client.get(visitor.follow_up(folder, "next")).text
    assert all(f'value="{kept}"' in page for kept in ("Mark of the clamp", "350", "0.8", "50"))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"reason": ""}, "It has no reason"),
        ({"z.to": ""}, "Its position has only one end"),
        ({"z.to": "2"}, "Give the smaller value first"),
        ({"z.to": "2 kg"}, "kg"),
        (dict.fromkeys(["z.from", "z.to", "angle.from", "angle.to"], ""), "It has no bounds"),
    ],
)
def test_a_region_with_a_mistake_stops_the_report(visitor, draft, change, words):
    add(visitor, draft, CLAMP | change)
    refusal = visitor.post(draft, action="check")
    assert refusal.status_code == 422
    assert mistakes(refusal)["scan"].startswith("Excluded region 1: ")
    assert words in mistakes(refusal)["scan"]


def test_a_scan_with_nothing_left_is_still_shown_with_its_region(visitor, draft):
    add(visitor, draft, {"r.from": "0", "r.to": "100", "reason": "A slip"})
    heading, points = picture(visitor, draft)
    assert "Too little is left" in heading["note"]
    assert "wall" in points["label"]
    assert heading["regions"][0]["reason"] == "A slip"


def test_points_that_fit_no_shape_are_shown_as_the_file_gives_them(visitor, tmp_path):
    xyz = np.random.default_rng(1).uniform(0, 0.02, (300, 3)) * [1, 1, 0]
    write_points(tmp_path / "table.csv", xyz)
    draft = visitor.begin(PART.spec)
    visitor.post(draft, NOZZLE, {"scan": ("table.csv", (tmp_path / "table.csv").read_bytes())})
    heading, points = picture(visitor, draft)
    assert heading["note"]
    assert points["x"] == pytest.approx(xyz[:, 0], abs=1e-7)


def test_a_scan_that_cannot_be_read_says_why_in_place_of_the_picture(visitor, draft):
    visitor.post(draft, {f"{SCAN}probe_diameter": ""})
    heading, _ = picture(visitor, draft)
    assert "how large the probe was" in heading["note"]
    assert heading["counts"] == []
