"""A list of points, from a table of coordinates or from a file's point sets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from checker.errors import InputError, Location, at, quote, suggest
from checker.files import File
from checker.limits import MOST_POINTS
from checker.readers.cells.fields import Document, Field, RawTable, keep_or_skip
from checker.readers.cells.model import Floats, Points, ReadOptions
from checker.readers.coordinates.axes import COORDINATES, find_coordinates
from checker.readers.coordinates.deviations import DEVIATIONS, add_deviations, doubt_open_points
from checker.readers.coordinates.listing import Listing, find_listing
from checker.readers.picking.opening import open_tables
from checker.readers.vocabulary import fold, terms, without

_FEWEST_IN_A_FEATURE = 3


def read_points(file: File, options: ReadOptions) -> Points:
    """Points in metres. Two columns are x and y, with z = 0, unless headed as a contour."""
    with at(Location(file.name)):
        document, pick = open_tables(file, COORDINATES, options, MOST_POINTS), options.pick
        if document.named:
            found = _pick_point_set(document, pick)
            if isinstance(found, Points):
                return found
            document, pick = replace(document, raw_tables=[found]), None
        added = [one for one in DEVIATIONS if one.name in options.columns]
        listing = find_listing(file, document, [*COORDINATES, *added], options)
        if pick is not None:
            listing = _pick_rows(listing, pick)
        return _from_listing(listing.without_invalid()[0])


def _from_listing(listing: Listing) -> Points:
    _refuse_constructions(listing.raw)
    sources, wanted = find_coordinates(listing)
    added = [one for one in DEVIATIONS if one.name in listing.named]
    wanted = [*added, *wanted]
    sources = {w.name: (listing.named if w in added else sources)[w.name] for w in wanted}
    doubts = tuple(doubt_open_points(listing.raw, sources, listing.options.columns))
    values, reading = listing.read(sources, wanted)
    columns = add_deviations({w.name: one for w, one in zip(wanted, values.T, strict=True)})
    is_contour = "angle" not in columns and bool(columns.keys() & {"r", "diameter"})
    notes = [f"Read {', '.join(f'{w.name} from {quote(sources[w.name].label)}' for w in wanted)}."]
    notes += ["The points are a contour: one meridian about the z axis."] * is_contour
    notes += ["The deviations were added to the coordinates."] * bool(added)
    return Points(
        values if list(sources) == list("xyz") else _cartesian(columns, sources),
        replace(reading, notes=(*notes, *reading.notes), warnings=(*doubts, *reading.warnings)),
        normals=values[:, -3:] if "k" in columns else None,
        contour=is_contour,
    )


def _cartesian(columns: Mapping[str, Floats], sources: Mapping[str, Field]) -> Floats:
    zero = np.zeros(len(next(iter(columns.values()))))
    name = next((name for name in ("r", "diameter") if name in columns), None)
    if name is None:
        return np.column_stack([columns.get(axis, zero) for axis in "xyz"])
    radius, angle = columns[name] / (1 if name == "r" else 2), columns.get("angle", zero)
    for row in np.flatnonzero(radius < 0)[:1]:
        raise InputError(
            f"{quote(sources[name].label)} is below zero here, so it cannot be a distance from an "
            "axis.",
            "Export the radius itself, and not its deviation.",
            sources[name].places[row],
        )
    return np.column_stack([radius * np.cos(angle), radius * np.sin(angle), columns.get("z", zero)])


def _pick_point_set(document: Document, pick: str | None) -> Points | RawTable:
    sets = document.point_sets
    if not sets:
        cause = f"This {document.format} file holds no measured points."
        raise InputError(cause, "Export the points themselves.")
    names = [name for name in sets if pick is None or name == pick]
    names = names or [name for name in sets if fold(name) == fold(pick or "")]
    if len(names) == 1:
        return sets[names[0]]()
    cause = (
        "It holds several features." if pick is None else f"No feature {quote(pick)} has points."
    )
    raise InputError(cause, f"Name one with `pick`. {suggest(pick or '', sets)}")


def _pick_rows(listing: Listing, pick: str) -> Listing:
    """Only the rows that carry this feature's name in a column of labels."""
    labels = [list(field.cells) for field in listing.raw.fields if not field.is_numeric]
    column = next((cells for cells in labels if pick in cells), None)
    if column is None:
        names = dict.fromkeys(cell for cells in labels for cell in cells[:10_000] if cell)
        raise InputError(f"No points are labelled {quote(pick)}.", suggest(pick, names))
    rows = [row for row, cell in enumerate(column) if cell == pick]
    return listing.only(rows, f"Only the points labelled {quote(pick)} were read.")


def _refuse_constructions(raw: RawTable) -> None:
    """A row such as `Origin` or `Circle centre` would be taken for a part of the surface."""
    for field in (field for field in raw.fields if not field.is_numeric):
        # A word on many rows names a feature, such as the centre one of three rings.
        rare = (label for label, n in Counter(field.sample).items() if n < _FEWEST_IN_A_FEATURE)
        for label in (label for label in rare if not label[-1:].isdigit()):
            found = terms(without(label, "filler"))
            if 0 < len(found) < 3 and found[-1].means("constructed"):
                key, place = raw.keys[row := field.cells.index(label)], field.places[row]
                if key not in raw.kept:
                    cause = (
                        f"This row is labelled {quote(label)}, so it may not be a measured point."
                    )
                    raise InputError(cause, keep_or_skip(key), place)
