import re
from itertools import combinations
from xml.etree import ElementTree

import numpy as np
import pytest
from markupsafe import Markup

from checker.engine.library import Library, built_in_paths
from checker.engine.recording.shape import shape_of
from checker.report.drawing.balloons import Balloon
from checker.report.drawing.dimensions import Dimensioning
from checker.report.drawing.section import half_section
from checker.report.drawing.view import View, hatching
from checker.report.drawing.wall_map import map_of

STANDARDS = [name for name, path in built_in_paths().items() if path.parent.name == "specs"]
PLACE = {"piece": "bore", "z": 0.01, "r": 0.005}


def tube(**more):
    """20 mm long and 10 mm wide."""
    bore = {"name": "bore", "label": "Bore", "kind": "cylinder", "z": [0, 0.02], "r": [0.005] * 2}
    size = {"quantity": "d", "piece": "bore", "kind": "diameter", "z": [0.01], "r": [0.005]}
    empty = {"holes": [], "places": {}, "criteria": {}}
    return {"pieces": [bore], "dimensions": [size], **empty, **more}


@pytest.mark.parametrize("name", STANDARDS)
def test_no_text_of_a_built_in_shape_meets_another_or_the_wall(name):
    if not (shape := shape_of(Library().load(name))):
        pytest.skip("it has no shape")
    view = View(shape)
    texts = {size["quantity"]: Markup("Ø123.456") for size in shape["dimensions"]}
    boxes = [one.box(one.at) for one in Dimensioning(view, shape, texts).dimensions]
    assert len(boxes) == len(texts)
    assert [pair for pair in combinations(boxes, 2) if pair[0].meets(pair[1])] == []
    assert [box for box in boxes if view.is_in_material(*box)] == []


def test_it_needs_no_style_and_names_each_dimension_and_mark():
    svg = half_section(tube(places={"d": PLACE, "Ra": PLACE}), {"d": "<d>"}, marks=True).svg
    assert not re.search("style| id=", svg)
    groups = ElementTree.fromstring(svg).findall("g[@data-quantity]")
    assert [(g.get("data-quantity"), g.findtext("text")) for g in groups] == [
        ("d", "<d>"),
        ("Ra", None),
    ]


def test_many_balloons_do_not_overlap():
    places = {str(n): PLACE | {"z": 0.001 * (n % 4)} for n in range(45)}
    balloons = [Balloon(name, int(name), "pass", "") for name in places]
    svg = half_section(tube(criteria=places), balloons=balloons).svg
    found = re.findall(r'class="balloon"[^>]*translate\((\S+) (\S+)\)', svg)
    middles = np.array(found, float)
    assert len(middles) == 45
    assert min(np.hypot(*(a - b)) for a, b in combinations(middles, 2)) > 17


def test_the_balloons_of_one_place_stand_in_order_on_one_leader():
    balloons = [Balloon(name, int(name), "pass", "") for name in "1234"]
    svg = half_section(tube(criteria=dict.fromkeys("1234", PLACE)), balloons=balloons).svg
    found = sorted(re.findall(r'#n-(\d)" class="balloon"[^>]*translate\((\S+) (\S+)\)', svg))
    _, x, y = np.array(found, float).T
    assert (np.diff(x) > 19).all() and len(set(y)) == 1
    assert svg.count('r="2" fill') == 1


def test_hatching_stays_within_its_outline():
    strokes = hatching(np.array([[0.0, 0], [40, 0], [0, -40]]))
    x, y = np.array(re.findall(r"-?[\d.]+", strokes), float).reshape(-1, 2).T
    assert len(x) > 10
    assert ((x >= 0) & (y <= 0) & (x - y <= 40.1)).all()


def test_a_deviation_into_the_material_is_drawn_into_it_at_the_scale_of_its_bar():
    along, height = [0, 0.01, 0.02], [4e-6] * 3
    deviation = {"along": along, "z": along, "r": [0.005] * 3}
    shape = tube(scan={"deviation": deviation | dict.fromkeys(("low", "mean", "high"), height)})
    drawn = half_section(shape).deviation
    rise = View(shape).y[0] - float(drawn.mean.split()[1])
    assert rise / drawn.bar * drawn.step == pytest.approx(4e-6, rel=0.02)


def test_the_map_colours_each_cell_by_its_deviation_and_leaves_unprobed_ones_blank():
    cells = [[4e-6, None], [0.0, -2e-6]]
    edges = [0, 0.005, 0.02]
    wall = {"along": edges, "z": edges, "angles": [0, np.pi, 2 * np.pi], "deviation": cells}
    profile = {"along": edges, "z": edges, "r": [0.005] * 3}
    shades = map_of(tube(scan={"map": wall, "deviation": profile}), "spec").shades
    assert {shade.label: shade.path for shade in shades if shade.path} == {
        "4": "M0 2000H500V1000H0z",
        "0": "M500 2000H2000V1000H500z",
        "−2": "M500 1000H2000V0H500z",
    }
