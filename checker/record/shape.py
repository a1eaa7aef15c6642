"""The part's half section. z runs downstream along the axis, and r away from it."""

from typing import NotRequired, TypedDict


class Outline(TypedDict):
    z: list[float]
    r: list[float]


class PieceEntry(Outline):
    name: str
    label: str
    kind: str


class HolesSeen(TypedDict):
    z: list[float]
    angles: list[float]


class HolesEntry(TypedDict):
    name: str
    label: str
    piece: str
    z: float
    r: float
    diameter: float
    angles: list[float]
    seen: NotRequired[HolesSeen]


class DimensionEntry(Outline):
    quantity: str
    piece: str
    kind: str
    is_typical: bool


class PlaceEntry(TypedDict):
    piece: str
    z: float
    r: float


class DeviationEntry(Outline):
    along: list[float]
    low: list[float]
    mean: list[float]
    high: list[float]


class WallMap(TypedDict):
    along: list[float]
    z: list[float]
    angles: list[float]
    deviation: list[list[float | None]]


class ExclusionEntry(TypedDict):
    reason: str
    z: NotRequired[list[float]]
    r: NotRequired[list[float]]
    angle: NotRequired[list[float]]
    points: int
    wall_points: int
    pieces: list[str]
    deviation: float


class FilterEntry(TypedDict, total=False):
    along: float
    around: float


class ShapeScan(TypedDict):
    input: str
    throat: NotRequired[float]
    exclusions: NotRequired[list[ExclusionEntry]]
    filter: NotRequired[FilterEntry]
    counts: dict[str, int]
    points: dict[str, Outline]
    deviation: NotRequired[DeviationEntry]
    map: NotRequired[WallMap]


class ShapeEntry(TypedDict):
    is_typical: bool
    pieces: list[PieceEntry]
    holes: list[HolesEntry]
    dimensions: list[DimensionEntry]
    places: dict[str, PlaceEntry]
    criteria: dict[str, PlaceEntry]
    scan: NotRequired[ShapeScan]
