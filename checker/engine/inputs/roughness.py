"""A roughness such as Ra from a profilometer's file: worked out from its trace, or as stated."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import replace

import numpy as np

from checker import readers
from checker.engine.inputs.options import Fields, read_options, setting
from checker.errors import InputError, Location, NotMeasurable, at
from checker.files import File
from checker.operators.texture import ROUGHNESS, texture
from checker.readers import Column, ReadOptions, Table, Trace, Wanted
from checker.units import LENGTH

_FEWEST_IN_A_TRACE = 100


def is_roughness(wanted: Wanted, fields: Fields) -> bool:
    """Whether the input is a parameter of roughness: by its name, as `pipe_Ra` is, or its keys."""
    return "cutoff" in fields or _parameter(wanted, fields) is not None


def read_roughness(file: File, wanted: Wanted, fields: Fields, options: ReadOptions) -> Table:
    """The result that the file states, unless the job gives a `cutoff` to work it out with."""
    if "cutoff" in fields:
        return _from_trace(file, wanted, fields)
    try:
        table = readers.read_column(file, wanted, options)
    except InputError:
        if "pick" not in fields or fields["pick"] in ROUGHNESS:
            _refuse_a_trace(file, wanted, fields)
        raise
    column = table.columns[wanted.name]
    if len(column.values) >= _FEWEST_IN_A_TRACE and not any(p in column.heading for p in ROUGHNESS):
        _refuse_a_trace(file, wanted, fields)
    return table


def _parameter(wanted: Wanted, fields: Fields) -> str | None:
    words = (fields.get("pick"), *wanted.name.split("_"))
    is_length = wanted.unit is not None and wanted.unit.dimension == LENGTH
    return next((str(word) for word in words if word in ROUGHNESS and is_length), None)


def _trace(file: File, fields: Fields) -> Trace:
    options = read_options(fields)
    return readers.read_trace(
        file, replace(options, pick=None) if options.pick in ROUGHNESS else options
    )


def _refuse_a_trace(file: File, wanted: Wanted, fields: Fields) -> None:
    trace = None
    with suppress(InputError):
        trace = _trace(file, fields)
    if trace and len(trace.height) >= _FEWEST_IN_A_TRACE:
        raise InputError(
            f"This is a trace, and the {wanted.name} of a trace depends on the filter's cut-off.",
            "Add the drawing's cut-off beside the file, such as "
            f"`cutoff: {(trace.cutoff or 0.8e-3) * 1e3:g} mm`.",
            Location(file.name),
        )


def _from_trace(file: File, wanted: Wanted, fields: Fields) -> Table:
    parameter = _parameter(wanted, fields)
    if parameter is None:
        raise InputError(
            f"`cutoff` is for a roughness, and {wanted.name} is not known to be one.",
            f"Remove it, or say which with `pick`: {', '.join(ROUGHNESS)}.",
        )
    trace, place = _trace(file, fields), Location(file.name)
    cutoff = None if str(fields["cutoff"]).lower() == "none" else setting(fields, "cutoff", "mm")
    with at(place):
        try:
            result = texture(trace, cutoff)
        except NotMeasurable as reason:
            raise InputError(f"This trace gives no {parameter}. {reason}") from None
        if reason_for_none := result.outputs[parameter].reason:
            raise InputError(f"This trace gives no {parameter}. {reason_for_none}")
    used = cutoff or trace.cutoff
    how = f"{parameter} of the trace, " + (f"cut-off {used * 1e3:g} mm" if used else "no cut-off")
    lengths = result.details["sampling lengths"]
    note = f"{wanted.name} is the {how}, over {lengths} sampling lengths. {result.method}"
    notes = (*trace.reading.notes, note, *result.warnings)
    values = np.array([result.outputs[parameter].value], float)
    column = Column(how, "um", values, [place])
    return Table({wanted.name: column}, [place], replace(trace.reading, notes=notes))
