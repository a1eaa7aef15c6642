"""A spec's `shape`: the part's meridian as named pieces, with the holes in them."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any

from checker.errors import Location
from checker.spec.document import listed, place_of
from checker.spec.formulas.syntax import Formula, Name, ungrouped

Fields = Mapping[str, Any]
_Described = tuple[str, str, dict[str, Formula], tuple[str, ...], Location | None]

LENGTHS = ("diameter", "to_diameter", "length", "radius", "axial", "radial", "position")
ANGLES = ("half_angle", "angle", "angles")


@dataclass(frozen=True)
class Feature:
    """A piece of the wall, or like holes in one. `shows` names the values that concern it."""

    name: str
    label: str
    sizes: Mapping[str, Formula]
    shows: tuple[str, ...]
    location: Location | None

    def quantity(self, size: str) -> str | None:
        """The input or quantity that is this size, unless a longer formula gives it."""
        tree = ungrouped(self.sizes[size].tree) if size in self.sizes else None
        return tree.name if isinstance(tree, Name) else None


@dataclass(frozen=True)
class ShapePiece(Feature):
    """`edge_shows` names the values that concern the edge at which it starts."""

    kind: str
    datum: tuple[str, ...]
    edge_shows: tuple[str, ...] = ()


@dataclass(frozen=True)
class ShapeHoles(Feature):
    """`origin` is the piece from whose start the position counts."""

    piece: str
    origin: str


@dataclass(frozen=True)
class Shape:
    """`typical` holds, for names that the sizes read, the formulas to try in turn for a value.

    `length` names the part's whole length, which is only dimensioned.
    """

    scan: str | None
    throat: str
    datum: tuple[str, ...]
    pieces: Mapping[str, ShapePiece]
    holes: Mapping[str, ShapeHoles]
    typical: Mapping[str, tuple[Formula, ...]]
    location: Location | None
    length: str | None = None

    @property
    def features(self) -> list[Feature]:
        return [*self.pieces.values(), *self.holes.values()]


def read_shape(stated: Iterable[Fields], formula: Callable[[str], Formula]) -> Shape | None:
    """Merge the `shape` of each file, included ones first. Each already fits the schema."""
    merged: dict[str, Any] = {"pieces": {}, "holes": {}, "typical": {}}
    location = None
    for fields in stated:
        location = place_of(fields)
        for key, item in fields.items():
            merged[key] = {**merged[key], **item} if isinstance(item, dict) else item
    if not any(merged.values()):
        return None

    def feature(name: str, fields: Fields) -> _Described:
        sizes = {k: formula(fields[k]) for k in (*LENGTHS, *ANGLES, "count") if k in fields}
        shows = tuple(fields.get("shows", ()))
        return str(name), str(fields.get("label", name)), sizes, shows, place_of(fields)

    pieces = {
        str(name): ShapePiece(
            *feature(name, f),
            f["kind"],
            tuple(listed(f.get("datum"))),
            tuple(f.get("edge_shows", ())),
        )
        for name, f in merged["pieces"].items()
    }
    holes = {
        str(name): ShapeHoles(*feature(name, f), f["in"], f.get("from", f["in"]))
        for name, f in merged["holes"].items()
    }
    typical = {name: tuple(map(formula, listed(f))) for name, f in merged["typical"].items()}
    throat = merged.get("throat", "throat")
    datum = tuple(listed(merged.get("datum", throat)))
    scan, length = merged.get("scan"), merged.get("length")
    return Shape(scan, throat, datum, pieces, holes, typical, location, length)
