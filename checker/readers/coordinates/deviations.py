"""Plain numbers beside their deviations: some programs print the nominal so, some the actual."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence

from checker.errors import InputError, Message, listing, quote
from checker.readers.cells.fields import Field, RawTable
from checker.readers.cells.model import Floats, Wanted
from checker.readers.cells.numbers import are_unit_vectors
from checker.readers.cells.roles import without_role
from checker.readers.picking.match.names import columns_line
from checker.readers.picking.match.nominals import first_departure, is_called_measured, is_deviation
from checker.readers.vocabulary import fold
from checker.units import LENGTH, Unit

_ON_AXES, _ON_NORMAL = ("dx", "dy", "dz"), "dn"
DEVIATIONS = [Wanted(name, Unit("mm", LENGTH, 1e-3)) for name in (*_ON_AXES, _ON_NORMAL)]


def doubt_open_points(
    raw: RawTable, sources: Mapping[str, Field], chosen: Mapping[str, str | None]
) -> Iterator[str]:
    """A job that names a coordinate says that it was measured, or else adds the deviations.

    A lone deviation mostly follows measured points, so it only gets a warning.
    """
    coordinates = {name: field for name, field in sources.items() if name not in ("i", "j", "k")}
    if any(chosen.get(name) for name in (*coordinates, *_ON_AXES, _ON_NORMAL)):
        return
    deviations = [field for field in raw.fields if is_deviation(field)]
    if are_unit_vectors([field.sample for field in deviations[:3]]):
        deviations = deviations[3:]  # DX, DY and DZ may be a direction.
    first = next(filter(None, map(first_departure, deviations)), None)
    if first is None or any(is_called_measured(raw, field) for field in coordinates.values()):
        return
    remedy = f"If they were measured, give {columns_line(coordinates)}. If they are nominal, "
    if added := _to_add(deviations, sources):
        remedy += f"{columns_line(coordinates | added)} adds the deviations"
        remedy += " along i, j and k." if _ON_NORMAL in added else "."
    else:
        remedy += "export the measured points."
    cause = (
        f"Beside {listing(quote(field.label) for field in deviations[:4])}, the columns "
        f"{listing(quote(field.label) for field in coordinates.values())} may be nominal or "
        "measured."
    )
    place = first[0].places[first[1]]
    if len(deviations) > 1:
        raise InputError(cause, remedy, place)
    yield Message(place, f": {cause} They were read as measured.", remedy=remedy)


def add_deviations(columns: Mapping[str, Floats]) -> dict[str, Floats]:
    """The columns of a list of points, with any deviations moved into their coordinates."""
    moved = {name: one for name, one in columns.items() if name not in (*_ON_AXES, _ON_NORMAL)}
    if len(moved) == len(columns):
        return moved
    axes = [axis for axis in "xyz" if axis in columns]
    named = columns.keys() - moved.keys()
    is_on_normal = named == {_ON_NORMAL} and "k" in columns
    if "y" not in axes or not (is_on_normal or named == {f"d{axis}" for axis in axes}):
        raise InputError(
            "The deviations that `columns` names do not fit the coordinates.",
            "Name dx, dy and dz beside x, y and z; or dn alone, in a list with normals i, j and k.",
        )
    for axis in axes:
        normal = "ijk"["xyz".index(axis)]
        step = columns[_ON_NORMAL] * columns[normal] if is_on_normal else columns[f"d{axis}"]
        moved[axis] = columns[axis] + step
    return moved


def _to_add(deviations: Sequence[Field], sources: Mapping[str, Field]) -> dict[str, Field]:
    by_axis = {fold(without_role(f.heading.name) or f.heading.name)[-1:]: f for f in deviations}
    axes = [axis for axis in "xyz" if axis in sources]
    if "y" in axes and all(axis in by_axis for axis in axes):
        return {f"d{axis}": by_axis[axis] for axis in axes}
    has_normals = "y" in axes and "k" in sources
    return {_ON_NORMAL: deviations[0]} if has_normals and len(deviations) == 1 else {}
