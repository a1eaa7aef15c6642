"""The part's half section as the record holds it: all that a drawing of it needs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import suppress

import numpy as np

from checker.engine.evaluation.scope import Given, Scope
from checker.engine.evaluation.shapes import Sizing
from checker.engine.recording.quantities import Json
from checker.engine.recording.shape_scan import as_scanned, holes_seen, rounded, scan_entry
from checker.errors import NotMeasurable
from checker.scan.shape.meridian import Meridian
from checker.scan.shape.nominal import Holes
from checker.spec.dependencies import uses
from checker.spec.formulas.syntax import names_in
from checker.spec.model import Spec
from checker.spec.shape import Shape, ShapePiece

Point = tuple[float, float]


def shape_entry(scope: Scope, *, with_scan: bool = True) -> Json | None:
    """The part's half section, or None if the spec has no shape or the job's sizes make none."""
    shape = scope.spec.shape
    if shape is not None:
        with suppress(NotMeasurable):
            section = _Section(scope, shape)
            entry = section.entry()
            if section.survey and with_scan:
                entry["scan"] = scan_entry(section.survey, str(shape.scan))
            return entry
    return None


def shape_of(spec: Spec) -> Json | None:
    """The half section of a typical part, for when there is no job yet."""
    with np.errstate(all="ignore"):
        return shape_entry(Scope(spec, Given({})))


class _Section:
    def __init__(self, scope: Scope, shape: Shape) -> None:
        self.scope, self.shape = scope, shape
        self.sizing = Sizing(scope, shape)
        found = scope.measurements.scans.survey
        self.survey = None if isinstance(found, str) else found.survey
        if self.survey:
            self.meridian = as_scanned(self.survey)
        else:
            meridian = Meridian(self.sizing.nominal())
            start = {(meridian.nominal.throat, "position"): -meridian.outline(0)[0][0]}
            self.meridian = meridian.with_sizes(start)
        self.outlines = [self.meridian.outline(k) for k in range(len(shape.pieces))]

    def entry(self) -> Json:
        pieces = list(self.shape.pieces.values())
        dimensions = [d for k, piece in enumerate(pieces) for d in self.dimensions(k, piece)]
        holes = [self.holes(holes) for holes in self.meridian.nominal.holes]
        dimensions += [d for holes in self.meridian.nominal.holes for d in self.of_holes(holes)]
        dimensions += self.whole_length()
        places = self.places(dimensions)
        criteria = {
            name: self.concerned(names_in(criterion.require.tree), places)
            for name, criterion in self.scope.spec.criteria.items()
            if criterion.part in (None, "geometry")
        }
        diameter = self.shape.pieces[self.shape.throat].sizes["diameter"]
        return {
            "is_typical": not self.survey and self.sizing.is_typical(diameter),
            "pieces": [
                {"name": p.name, "label": p.label, "kind": p.kind, "z": rounded(z), "r": rounded(r)}
                for p, (z, r) in zip(pieces, self.outlines, strict=True)
            ],
            "holes": holes,
            "dimensions": dimensions,
            "places": places,
            "criteria": {name: place for name, place in criteria.items() if place},
        }

    def middle(self, k: int) -> Point:
        z, r = self.outlines[k]
        along = np.r_[0, np.cumsum(np.hypot(np.diff(z), np.diff(r)))]
        return float(np.interp(along[-1] / 2, along, z)), float(np.interp(along[-1] / 2, along, r))

    def dimensions(self, k: int, piece: ShapePiece) -> Iterator[Json]:
        (z, r), own = self.outlines[k], self.meridian.of(k)
        ends = [(z[0], r[0]), (z[-1], r[-1])]
        centre = (own[0].z, own[0].r) if own else ends[0]
        is_inner = 0 < k < len(self.outlines) - 1
        narrowest = (centre[0], centre[1] - own[0].b) if piece.kind == "arc" else self.middle(k)
        attached: dict[str, tuple[str, Iterable[Point]]] = {
            "diameter": ("diameter", [narrowest]),
            "to_diameter": ("diameter", [ends[k > self.meridian.nominal.throat]]),
            "length": ("length", self.meridian.corners(k) if is_inner else ends),
            "axial": ("length", ends),
            "radial": ("height", ends),
            "radius": ("radius", [centre, self.middle(k)]),
            "half_angle": ("half-angle", ends),
            "angle": ("angle", ends),
        }
        for size, formula in piece.sizes.items():
            if (name := piece.quantity(size)) in self.scope.spec.named:
                is_typical = self.sizing.is_typical(formula)
                yield _dimension(str(name), piece.name, *attached[size], is_typical)

    def whole_length(self) -> Iterator[Json]:
        if (name := self.shape.length) in self.scope.spec.named:
            (z, r), (z_end, r_end) = self.outlines[0], self.outlines[-1]
            # A face runs from its outer rim to the bore, where the dimension should start.
            start = -1 if z[0] == z[-1] else 0
            ends = [(z[start], r[start]), (z_end[-1], r_end[-1])]
            is_typical = bool(self.scope.value(str(name)).unknown.all())
            yield _dimension(str(name), self.shape.throat, "length", ends, is_typical)

    def centre_of(self, holes: Holes) -> tuple[Point, Point]:
        """Where the holes' position counts from, and where they break through the wall."""
        nominal = self.meridian.nominal
        origin = self.meridian.corners(nominal.index(holes.origin))[0]
        line = self.meridian.of(nominal.index(holes.piece))[0]
        z = origin[0] + holes.position
        return origin, (z, line.r + (z - line.z) * math.tan(line.a))

    def holes(self, holes: Holes) -> Json:
        z, r = rounded(self.centre_of(holes)[1])
        described = {"name": holes.name, "label": holes.label, "piece": str(holes.piece)}
        described |= holes_seen(self.survey, holes.name) if self.survey else {}
        return described | {
            "z": z,
            "r": r,
            "diameter": holes.diameter,
            "angles": list(holes.angles),
        }

    def of_holes(self, holes: Holes) -> Iterator[Json]:
        stated, (origin, (z, r)) = self.shape.holes[holes.name], self.centre_of(holes)
        rim = [(z - holes.diameter / 2, r), (z + holes.diameter / 2, r)]
        for size, kind, points in (
            ("position", "length", [origin, (z, r)]),
            ("diameter", "hole", rim),
        ):
            if (name := stated.quantity(size)) in self.scope.spec.named:
                is_typical = self.sizing.is_typical(stated.sizes[size])
                yield _dimension(str(name), holes.name, kind, points, is_typical)

    def places(self, dimensions: list[Json]) -> dict[str, Json]:
        """The place of each value that is a size, or that a feature shows."""
        points = {name: self.middle(k) for k, name in enumerate(self.shape.pieces)}
        points |= {holes.name: self.centre_of(holes)[1] for holes in self.meridian.nominal.holes}
        named, found = self.scope.spec.named, {}
        for feature in self.shape.features:
            for name in (*map(feature.quantity, feature.sizes), *feature.shows):
                if name in named and feature.name in points:
                    found[name] = _place(feature.name, points[feature.name])
        for piece, (z, r) in zip(self.shape.pieces.values(), self.outlines, strict=True):
            found |= {n: _place(piece.name, (z[0], r[0])) for n in piece.edge_shows if n in named}
        at, throat = self.meridian.nominal.throat, self.shape.pieces[self.shape.throat]
        if throat.kind == "arc":
            # A deviation concerns the whole arc. Any other value belongs to its narrowest plane.
            plane = self.meridian.sizes[at, "position"], self.meridian.diameter / 2
            for name in found.keys() & throat.shows:
                measure = getattr(named[str(name)], "measure", None)
                if not (measure and measure.operator == "deviation"):
                    found[name] = _place(throat.name, plane)
        for size in dimensions:
            if size["kind"] == "diameter":
                found[size["quantity"]] = _place(size["piece"], (size["z"][0], size["r"][0]))
        return {str(name): place for name, place in found.items()}

    def concerned(self, names: Iterable[str], places: dict[str, Json]) -> Json | None:
        """The place of the values that a criterion reads, or of what they are worked out from.

        Most limits are multiples of a diameter, so a diameter counts last.
        """
        quantities, reached = self.scope.spec.quantities, list(names)
        pieces = self.shape.pieces.values()
        diameters = {one.quantity(size) for one in pieces for size in ("diameter", "to_diameter")}
        for name in reached:
            if name in quantities and not quantities[name].measure and name not in places:
                reached += [used for used, _ in uses(quantities[name]) if used not in reached]
        placed = sorted((name for name in reached if name in places), key=diameters.__contains__)
        return places[placed[0]] if placed else None


def _dimension(name: str, piece: str, kind: str, points: Iterable[Point], is_typical: bool) -> Json:
    z, r = map(rounded, zip(*points, strict=True))
    return {
        "quantity": name,
        "piece": piece,
        "kind": kind,
        "z": z,
        "r": r,
        "is_typical": is_typical,
    }


def _place(piece: str, point: Point) -> Json:
    z, r = rounded(point)
    return {"piece": piece, "z": z, "r": r}
