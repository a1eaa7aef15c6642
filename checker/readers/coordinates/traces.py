"""Traces: heights along a line from a profilometer, or round a turn from a roundness tester."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from checker.errors import InputError, Location, at, quote
from checker.files import File
from checker.limits import MOST_POINTS
from checker.readers.cells.fields import Field
from checker.readers.cells.kinds import last_place
from checker.readers.cells.model import Floats, ReadOptions, Trace, Wanted
from checker.readers.cells.numbers import read_numbers
from checker.readers.cells.roles import Role
from checker.readers.coordinates.listing import Listing, find_listing
from checker.readers.picking.match.names import either, match
from checker.readers.picking.opening import open_tables
from checker.readers.picking.rows.withdrawn import flag_fields
from checker.readers.vocabulary import fold, means, spellings
from checker.units import ANGLE, LENGTH, Unit, parse_value

_MILLIMETRE = Unit("mm", LENGTH, 1e-3)
_ALONG = Wanted("x", _MILLIMETRE, spellings("along"))
_ROUND = Wanted("angle", Unit("deg", ANGLE, np.pi / 180), (*spellings("angle"), "position"))
_HEIGHT = Wanted("z", Unit("um", LENGTH, 1e-6), spellings("height"))
_WHICH = "It is not clear which two columns are the position and the height of a trace."
_SETTING = re.compile(r"(\D{1,40}?)[\s:=]+(\d.{0,30}?)(?:/\w+)?")


def read_trace(file: File, options: ReadOptions) -> Trace:
    """Read a trace. It is closed if its positions are angles."""
    wanted, picked = [_ALONG, _ROUND, _HEIGHT], {"z": options.pick} if options.pick else {}
    options = replace(options, columns={**options.columns, **picked})
    with at(Location(file.name)):
        document = open_tables(file, wanted, options, MOST_POINTS)
        if document.trace:
            note = "The format fixes its columns and units, so those that were stated are not used."
            is_stated = options.unit or options.units or options.columns
            return _noting(document.trace(), note) if is_stated else document.trace()
        if document.named:
            cause = f"This {document.format} file holds no trace."
            raise InputError(cause, "Export the trace as text.")
        listing, invalid = find_listing(file, document, wanted, options).without_invalid()
        position, height = _choose_fields(listing)
        if position is None and invalid:
            cause = "Some heights are marked as not valid, and none has its position."
            raise InputError(cause, "Export the positions too.")
        if position is None:
            return _from_spacing(listing, height)
        trace = _from_columns(listing, position, height)
        return _bridged(trace, invalid) if invalid and not trace.closed else trace


def _noting(trace: Trace, note: str) -> Trace:
    return replace(trace, reading=replace(trace.reading, notes=(*trace.reading.notes, note)))


def _from_columns(listing: Listing, position: Field, height: Field) -> Trace:
    options, is_closed = listing.options, _is_angle(listing, position)
    along, has_unit = _ROUND if is_closed else _ALONG, position.heading.unit is not None
    if is_closed and not (has_unit or "angle" in options.units) and listing.is_one_turn(position):
        note = (
            f"{quote(position.label)} spans one turn of 360, and was read as an angle in degrees."
        )
        position = replace(position, title=position.label, unit="deg", notes=(note,))
    elif not is_closed and options.unit and (own := listing.stated_unit(position, _ALONG)):
        # A trace's two units differ, so a lone `unit` is that of the heights.
        listing.converter.options = replace(options, units={"x": own.text, **options.units})
    values, reading = listing.read({along.name: position, "z": height}, [along, _HEIGHT])
    notes = [f"Read {along.name} from {quote(position.label)}, z from {quote(height.label)}."]
    places, heights = values.T
    if not is_closed and (even := _evened(places, position)) is not None:
        places = even
        notes.append("The positions are rounded in the file, and were put back on an even step.")
    return Trace(places, heights, is_closed, replace(reading, notes=(*notes, *reading.notes)))


def _bridged(trace: Trace, missing: int) -> Trace:
    """A filter needs even steps, so straight lines stand in for the points that were not valid."""
    if len(trace.position) < 2 or not (np.diff(trace.position) > 0).all():
        return trace
    first, last = trace.position[[0, -1]]
    count = round((last - first) / float(np.median(np.diff(trace.position)))) + 1
    if count > len(trace.position) + missing:
        return trace
    even = np.linspace(first, last, count)
    trace = replace(trace, position=even, height=np.interp(even, trace.position, trace.height))
    return _noting(trace, "The gaps that they leave were bridged by straight lines.")


def _choose_fields(listing: Listing) -> tuple[Field | None, Field]:
    position, height = listing.named.get("angle") or listing.named.get("x"), listing.named.get("z")
    flags = flag_fields(listing.raw, listing.others, listing.options.columns)
    others = [f for f in listing.others if f.is_numeric and f not in flags]
    others = [f for f in others if f.role in (None, Role.ACTUAL, Role.DEVIATION)]
    if position and height:
        return position, _height_beside(listing, position, height, others)
    if height and len(others) < 2:
        return next(iter(others), None), height
    if not height and len(others) == 2 - bool(position):
        return position or others[0], others[-1]
    if len(others) == 1 and not position:
        return None, others[0]
    raise listing.ask_for_columns(_WHICH, "xz")


def _height_beside(listing: Listing, position: Field, height: Field, others: list[Field]) -> Field:
    """Unless the job chose it, a Z beside a Y that varies is a coordinate of a list of points."""
    if "z" in listing.options.columns:
        return height
    if _is_angle(listing, position):
        height, others = _radial_reading(listing, height, others)
    if any(f.heading.name.lower() == "y" and not listing.is_constant(f) for f in others):
        raise listing.ask_for_columns(_WHICH, "xz")
    return height


def _radial_reading(
    listing: Listing, height: Field, others: list[Field]
) -> tuple[Field, list[Field]]:
    """Round a turn, Z is the section's height wherever another column could be the reading."""
    if fold(height.heading.name) not in ("z", "height"):
        return height, others
    varying = [field for field in others if not listing.is_constant(field)]
    readings = match(varying, [_HEIGHT], ReadOptions())
    is_level = listing.is_constant(height)
    if is_level and (readings.fields or len(varying) == 1):
        return readings.fields.get("z", varying[0]), []
    if readings.names or (is_level and varying):
        rivals = [*readings.fields.values()] or varying
        rivals = rivals if is_level else [*rivals, height]
        picks = " or ".join(f"`pick: {field.key}`" for field in rivals)
        raise InputError(f"The radial reading could be {either(rivals)}.", f"Name it: {picks}.")
    return height, others


def _is_angle(listing: Listing, position: Field) -> bool:
    units = listing.options.units
    if position is listing.named.get("angle") or "angle" in units:
        return True
    if unit := listing.stated_unit(position, _ALONG):
        return unit.dimension == ANGLE
    return "x" not in units and not listing.named.get("x") and listing.is_one_turn(position)


def _evened(positions: Floats, field: Field) -> Floats | None:
    """An even grid, if the positions differ from one by no more than their rounding."""
    written = read_numbers(field.sample, None, ",").values
    if len(written) < 3 or not abs(written[-1] - written[0]) > 0:
        return None
    scale = abs((positions[-1] - positions[0]) / (written[-1] - written[0]))
    rounding = scale * min(map(last_place, field.sample[:1000]))
    even = np.linspace(positions[0], positions[-1], len(positions))
    step, worst = abs(even[1] - even[0]), np.abs(even - positions).max()
    # Rounding lengthens or shortens many steps; one or two odd steps are gaps.
    steps = np.diff(positions)
    odd_steps = np.count_nonzero(np.abs(steps - np.median(steps)) > rounding / 2)
    return even if 1e-6 * step < worst <= rounding and odd_steps > 2 else None


def _from_spacing(listing: Listing, height: Field) -> Trace:
    """Heights alone, under a header block that gives their spacing."""
    settings = filter(None, map(_SETTING.fullmatch, (*listing.raw.preamble, height.title)))
    stated = next((s for s in settings if means(s[1], "spacing", beside=["of spacing"])), None)
    if stated is None:
        raise InputError(
            "It has heights, but neither their positions nor their spacing.",
            "Export both columns, or add a line such as `Spacing: 0.5 um` above the heights.",
        )
    if stated[0] == height.title:  # Straight above the heights, it passed for a heading.
        height = replace(height, title="", parts=())
    step = parse_value(stated[2], _MILLIMETRE, "The spacing")
    values, reading = listing.read({"z": height}, [_HEIGHT])
    notes = (f"The heights stand {stated[2]} apart, as the header says.", *reading.notes)
    places = step * np.arange(len(values), dtype=float)
    return Trace(places, values[:, 0], False, replace(reading, notes=notes))
