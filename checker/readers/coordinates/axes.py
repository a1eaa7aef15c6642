"""Which columns of a list of points are its coordinates: by their names, or by their order."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from checker.errors import InputError, Location, quote
from checker.errors import listing as listed
from checker.readers.cells.fields import Field
from checker.readers.cells.model import Wanted
from checker.readers.cells.numbers import are_unit_vectors
from checker.readers.cells.roles import Role, is_unmeasured
from checker.readers.coordinates.listing import Listing
from checker.readers.grids.data_rows import OTHER_TABLE, SUMMARY
from checker.readers.picking.match.names import columns_line, either, heeded
from checker.readers.vocabulary import fold, has, means, spellings, terms
from checker.units import ANGLE, DIMENSIONLESS, LENGTH, Unit

_MILLIMETRE = Unit("mm", LENGTH, 1e-3)
_QUALIFIERS = spellings("coordinate")
_AXES = [
    Wanted(axis, _MILLIMETRE, tuple(n for q in _QUALIFIERS for n in (f"{axis} {q}", f"{q} {axis}")))
    for axis in "xyz"
]
_NORMAL = [
    Wanted(name, Unit("", DIMENSIONLESS), (f"n{axis}", f"normal {axis}", f"{axis} normal"))
    for name, axis in zip("ijk", "xyz", strict=True)
]
_RADIUS = Wanted("r", _MILLIMETRE, spellings("radius"))
_DIAMETER = Wanted("diameter", _MILLIMETRE, spellings("diameter"))
_ANGLE = Wanted("angle", Unit("deg", ANGLE, np.pi / 180), spellings("angle"))
_HEIGHT = replace(_AXES[2], aliases=(*_AXES[2].aliases, *spellings("axial")))
COORDINATES = [*_AXES[:2], _HEIGHT, *_NORMAL, _RADIUS, _DIAMETER, _ANGLE]
_FEWEST_FACES = 4


def find_coordinates(listing: Listing) -> tuple[dict[str, Field], list[Wanted]]:
    """The field for each coordinate, and what to read from them, with any normal last."""
    sources = _about_an_axis(listing) or _by_name(listing) or _by_position(listing)
    normal = _NORMAL if _are_normals([sources.get(part.name) for part in _NORMAL]) else []
    return sources, [w for w in COORDINATES if w.name in sources and w not in _NORMAL] + normal


def _about_an_axis(listing: Listing) -> dict[str, Field]:
    """Polar points as radius, angle and z; or a contour, as radius or diameter along the axis."""
    named, size = _with_a_size(listing)
    if size is None or "y" in named or {"x", "z"} <= named.keys():
        return {}
    along = named.get("z") or named.get("x")
    others = [f for f in _coordinates(listing) if f not in named.values() and not _size_in(f)]
    kept = {name: field for name, field in named.items() if name != "x"}
    if "angle" not in named:
        candidates = [*filter(None, [along]), *others]
        return kept | {"z": candidates[0]} if len(candidates) == 1 else {}
    # Two columns of angles and readings are a roundness tester's trace.
    if along is None or (listing.is_constant(along) and _are_readings(listing, size)):
        return {}
    if kept["angle"].heading.unit is None and listing.is_one_turn(kept["angle"]):
        kept["angle"] = replace(kept["angle"], unit="deg")
    return kept | {"z": along}


def _with_a_size(listing: Listing) -> tuple[dict[str, Field], Field | None]:
    """The numeric fields by name, also one such as `Throat diameter`; and the size among them."""
    named = {name: field for name, field in listing.named.items() if field.is_numeric}
    for field in _coordinates(listing):
        name = _size_in(field)
        if name and field not in named.values() and name not in listing.options.columns:
            named.setdefault(name, field)
    sizes = [named[name] for name in ("r", "diameter") if name in named]
    if len(sizes) > 1 and "y" not in named and not {"x", "z"} <= named.keys():
        raise InputError(
            f"The distance from the axis could be {either(sizes)}.",
            "Leave one unread: `columns: {diameter: null}` or `columns: {r: null}`.",
        )
    return named, next(iter(sizes), None)


def _size_in(field: Field) -> str:
    """Whether a heading names the radius or the diameter, by a word or as its only symbol."""
    found = terms(field.heading.name)
    said = " ".join(term.text for term in found if len(term.text) > 2 or len(found) == 1)
    return "r" if has(said, "radius") or said == "r" else "diameter" * has(said, "diameter")


def _are_readings(listing: Listing, radius: Field) -> bool:
    """Round one section, a tester's readings are in µm or vary as no bore's radius does."""
    unit, values = radius.known_unit, listing.numbers(radius)
    return bool((unit and unit.scale < 1e-4) or np.ptp(values) > 0.2 * np.abs(values).max())


def _refuse_rival_coordinates(named: Mapping[str, Field], others: Sequence[Field]) -> None:
    """Beside X, Y and Z, columns such as `Xm`, `Ym` and `Zm` may be the measured ones."""
    if any(field.role is Role.ACTUAL for field in named.values()):
        return
    names = {fold(field.heading.name): field for field in others}
    plain = {axis: named[axis] for axis in "xyz" if axis in named}
    for name, field in names.items():
        rivals = {axis: names[n] for axis in plain if (n := name.replace("x", axis, 1)) in names}
        if "x" in name and len(rivals) == len(plain) and not _are_normals([*rivals.values()]):
            raise InputError(
                f"The measured x could be {either([named['x'], field])}.",
                f"Say which: {columns_line(rivals)} or {columns_line(plain)}.",
            )


def _by_name(listing: Listing) -> dict[str, Field]:
    named = {name: field for name, field in listing.named.items() if name in list("xyzijk")}
    found = [axis.name for axis in _AXES if axis.name in named]
    others = [f for f in _coordinates(listing) if f not in named.values()]
    if len(found) == 3 or (len(found) == 2 and (not others or listing.options.columns)):
        if "x" in named and not listing.options.columns.keys() & set("xyz"):
            _refuse_rival_coordinates(named, others)
        return named
    if found and not _is_polar(others):
        cause = f"It has {' and '.join(found)}, but the other coordinates cannot be told by name."
        raise listing.ask_for_columns(cause)
    return {}


def _coordinates(listing: Listing) -> list[Field]:
    fields = heeded(listing.raw, listing.options)
    numeric = [f for f in fields if f.is_numeric and not is_unmeasured(f.role)]
    return [f for f in numeric if not means(f.title, "run", "counter", beside=())]


def _is_polar(fields: Sequence[Field]) -> bool:
    names = [field.heading.name for field in fields]
    has_word = any(len(fold(name)) > 2 and means(name, "radius", "angle") for name in names)
    return has_word or "r" in map(fold, names) or any(f.dimension == ANGLE for f in fields)


def _by_position(listing: Listing) -> dict[str, Field]:
    fields = _coordinates(listing)
    listing.converter.refuse_mistakes()
    _refuse_other_numbers(listing, fields)
    _refuse_other_contents(listing, fields)
    fields = _without_point_numbers(listing, fields)
    if len(fields) in (2, 3) or _are_normals(fields[3:6]):
        return dict(zip("xyzijk", fields, strict=False))
    if _is_scanners_cloud(listing, fields):
        normal = fields[-3:] if _are_normals(fields[-3:]) else []
        return dict(zip("xyzijk", [*fields[:3], *normal], strict=False))
    raise listing.ask_for_columns("It is not clear which columns are x, y and z.")


def _refuse_other_numbers(listing: Listing, fields: Sequence[Field]) -> None:
    if _is_polar(fields) or (len(fields) == 2 and listing.is_one_turn(fields[0])):
        raise InputError(
            "These are angles and radii, such as a roundness tester's trace, not x, y and z.",
            "Give it where a trace is read. If they are coordinates, head the columns x, y and z, "
            "or r, angle and z.",
        )
    unmeasured = [f for f in listing.raw.fields if f.is_numeric and is_unmeasured(f.role)]
    if unmeasured and len(fields) != 3:
        raise InputError(
            f"{listed(quote(field.label) for field in unmeasured[:9])} were not measured, by their "
            "headings, and no other columns are x, y and z.",
            "Export the measured points.",
        )


def _without_point_numbers(listing: Listing, fields: list[Field]) -> list[Field]:
    if not fields or fields[0].heading.unit or not _counts_up(fields[0]):
        return fields
    if len(fields) == 3 and not all(map(_is_whole, fields)):
        cause = "The first of the three columns counts up, so it could be x or a point number."
        raise listing.ask_for_columns(cause)
    return fields[1:] if len(fields) == 4 or _are_normals(fields[4:7]) else fields


def _is_scanners_cloud(listing: Listing, fields: Sequence[Field]) -> bool:
    """PTS and ASC: x y z, then a colour, an intensity or both, and maybe normals.

    A lone fourth column could be anything, so it counts as an intensity only under a count line.
    """
    extra = fields[3:-3] if len(fields) > 6 and _are_normals(fields[-3:]) else fields[3:]
    if len(extra) not in ((1, 3, 4) if listing.raw.count else (3,)) or _is_whole(fields[0]):
        return False
    colours = extra[-3:] if len(extra) > 1 else []
    return all(_is_whole(part) and listing.numbers(part).max() < 2**16 for part in colours)


def _refuse_other_contents(listing: Listing, fields: Sequence[Field]) -> None:
    """Columns without names are taken for points only in a file that is plainly a list of them."""
    if not fields:
        return
    rows, first = len(fields[0].cells), fields[0].places[0].line or 0
    among = [gap for gap in listing.raw.left_out if gap.first > first and gap.reason != SUMMARY]
    others = [gap for gap in among if gap.reason == OTHER_TABLE]
    if others or sum(gap.last - gap.first + 1 for gap in among) > max(10, rows / 2):
        raise InputError(
            "This file is of a kind that is not read: much of it is not a list of points.",
            "Export the points alone, as lines of x, y and z.",
            Location(listing.converter.file, (others or among)[0].first),
        )
    are_indices = all(c.isdecimal() for field in fields for c in field.sample[-_FEWEST_FACES:])
    starts = (cell for field in fields[1:] for cell in field.sample[:_FEWEST_FACES])
    if are_indices and not all(cell.lstrip("+-").isdecimal() for cell in starts):
        raise InputError(
            "The list ends in rows of whole numbers, which look like a mesh's faces and no points.",
            "Export the points alone. If these are points, head the columns x, y and z.",
            fields[0].places[rows - _FEWEST_FACES],
        )


def _is_whole(field: Field) -> bool:
    return all(cell.lstrip("+-").isdecimal() and len(cell) < 18 for cell in field.sample)


def _counts_up(field: Field) -> bool:
    steps = np.diff(list(map(int, field.sample)) if _is_whole(field) else [])
    return bool(np.count_nonzero(steps > 0) > 0.8 * len(steps))


def _are_normals(fields: Sequence[Field | None]) -> bool:
    return are_unit_vectors([field.sample for field in fields if field])
