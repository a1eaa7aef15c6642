"""The part as the certificate draws it: which sizes and balloons it gets, and their texts."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from markupsafe import Markup

from checker.record.shape import DimensionEntry, ShapeEntry
from checker.report.criteria import Criterion
from checker.report.derivation import Trail
from checker.report.drawing.balloons import Balloon
from checker.report.drawing.section import Section, half_section
from checker.report.drawing.sketch import sketch_of
from checker.report.quantities import Quantities
from checker.report.typesetting.amounts import number
from checker.report.typesetting.rounding import Rounded, exact_place, magnitude, uncertainty_place
from checker.report.typesetting.units import shown_unit, unit_label, unit_suffix
from checker.units import Unit

_PREFIXES = {"diameter": "Ø", "hole": "Ø", "radius": "R"}
_FROM_THE_PART = ("input", "declared", "partly-declared", "measured")


@dataclass(frozen=True)
class Drawing:
    """The part's drawing. `unit` is that of its lengths, and `bar` labels the deviation's scale.

    `looks` and `numbers` are those of its balloons.
    """

    section: Section
    unit: str
    bar: str
    looks: set[str]
    numbers: set[int]


@dataclass(frozen=True)
class Sketch:
    svg: Markup
    unit: str


def drawing_of(trail: Trail, criteria: Sequence[Criterion]) -> Drawing | None:
    """Draw the half section with its measured sizes, and a balloon for each geometric criterion."""
    quantities = trail.quantities
    shape = quantities.record.get("shape")
    if not shape:
        return None
    sizes = _measured_sizes(trail, shape)
    unit = _unit(quantities, [size["quantity"] for size in sizes if size["kind"] == "diameter"])
    texts = {
        size["quantity"]: _count(quantities, shape, size)
        + _size(quantities, size["quantity"], size["kind"], unit)
        for size in sizes
    }
    balloons = _balloons(quantities, shape, criteria, texts)
    fine = shown_unit("um", quantities.system)
    section = half_section({**shape, "dimensions": sizes}, texts, balloons, unit=fine.scale)
    step = section.deviation.step / fine.scale if section.deviation else 0
    bar = Rounded.of(step).digits + unit_suffix(fine)
    looks, numbers = {one.look for one in balloons}, {one.number for one in balloons}
    return Drawing(section, unit_label(unit.text), bar, looks, numbers)


def sketch_with_sizes(quantities: Quantities) -> Sketch | None:
    """Draw the spec's sketch, if the part has no shape."""
    sketch = quantities.record.get("certificate", {}).get("sketch")
    if not sketch or "shape" in quantities.record:
        return None
    names = list(filter(quantities.is_known, sketch["sizes"]))
    unit = _unit(quantities, names)
    texts = {name: _size(quantities, name, sketch["sizes"][name]["kind"], unit) for name in names}
    return Sketch(sketch_of(sketch, texts), unit_label(unit.text))


def _unit(quantities: Quantities, names: Sequence[str]) -> Unit:
    return (
        quantities.unit_of(quantities[names[0]]) if names else shown_unit("mm", quantities.system)
    )


def _measured_sizes(trail: Trail, shape: ShapeEntry) -> list[DimensionEntry]:
    """Choose the sizes to dimension.

    A size is left out if the shape only borrows it, or if it follows from the diameters alone.

    A face or a cone is often drawn out to the pipe's bore, which is no size of that piece.
    """
    quantities = trail.quantities
    kinds = {piece["name"]: piece["kind"] for piece in shape["pieces"]}

    def readings(name: str) -> set[str]:
        return {n for n in trail.behind([name]) if quantities[n]["origin"] in _FROM_THE_PART}

    known = [size for size in shape["dimensions"] if quantities.is_known(size["quantity"])]
    diameters = (readings(size["quantity"]) for size in known if size["kind"] == "diameter")
    of_diameters = set[str]().union(*diameters)

    def is_measured(size: DimensionEntry) -> bool:
        name, origin = size["quantity"], quantities[size["quantity"]]["origin"]
        if size["kind"] != "diameter":
            return origin in _FROM_THE_PART or bool(readings(name) - of_diameters)
        is_borrowed = kinds.get(size["piece"]) in ("face", "cone") and origin == "input"
        return bool(readings(name)) and not is_borrowed

    return list(filter(is_measured, known))


def _balloons(
    quantities: Quantities, shape: ShapeEntry, criteria: Sequence[Criterion], sized: Collection[str]
) -> list[Balloon]:
    # A criterion of no part, such as one on the flow, may read a size without being about it.
    has_parts = any("part" in entry for entry in quantities.record["criteria"])
    borrowed = {size["quantity"] for size in shape["dimensions"] if size["kind"] == "diameter"}
    borrowed = set(filter(quantities.is_known, borrowed)) - set(sized)
    balloons = []
    for criterion in criteria:
        entry = criterion.entry
        tested = {name for check in criterion.checks for name in check.tested}
        is_geometric = entry.get("part") == "geometry" or not has_parts
        if (
            is_geometric
            and entry["id"] in shape["criteria"]
            and not (tested and tested <= borrowed)
        ):
            alone = (check.tested for check in criterion.checks if len(check.tested) == 1)
            size = next((name for (name,) in alone if name in sized), None)
            title = f"{entry['label']}: {criterion.outcome}"
            balloons.append(Balloon(entry["id"], criterion.number, criterion.look, title, size))
    return balloons


def _count(quantities: Quantities, shape: ShapeEntry, size: DimensionEntry) -> str:
    """The `4× ` before the size of four holes, if each of them was measured."""
    count = sum(len(holes["angles"]) for holes in shape["holes"] if holes["name"] == size["piece"])
    is_counted = len(quantities.matching(None, size["quantity"])) == count > 1
    return f"{count}× " if size["kind"] == "hole" and is_counted else ""


def _size(quantities: Quantities, name: str, kind: str, length: Unit) -> Markup:
    """Write a size as a draughtsman does: `Ø7.4502`, `R14.9`, `3.5°` or `Ø3.98–4.01`."""
    unit = shown_unit("deg") if "angle" in kind else length
    shown = []
    for index in quantities.ends(name):
        pointer, held = quantities.held(name, index)
        value, width = unit.from_si(held), quantities.held(name, index, "U")[1]
        place = magnitude(value) - (3 if kind in ("radius", "hole") or "angle" in kind else 4)
        if width:
            place = max(place, min(uncertainty_place(width / unit.scale), 0))
        elif (exact := exact_place(value)) is not None:
            place = max(place, min(exact, 0))
        shown.append(number(pointer, held, unit, min(max(place, -5), 0), 0))
    distinct = {str(one): one for one in shown}.values()
    text = "–".join(f"<tspan{one.attributes}>{one.digits}</tspan>" for one in distinct)
    ending = {"angle": "° incl.", "half-angle": "°"}.get(kind, "")
    return Markup(_PREFIXES.get(kind, "") + text + ending)
