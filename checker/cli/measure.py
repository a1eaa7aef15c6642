"""`measure`: one feature or trace from one file, with no spec and no verdict."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from functools import wraps
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

import click

from checker.cli.common.measure_options import (
    READING_OPTIONS,
    as_options,
    remedies_as_options,
    take_read_options,
)
from checker.cli.common.output import emit_json, json_option, print_quantities
from checker.errors import InputError, Location, NotMeasurable, at, quote
from checker.files import File, read_file

if TYPE_CHECKING:
    from checker.operators.model import Amount, Measured, Measurement
    from checker.readers.cells.model import Points, Reading, ReadOptions, Trace

_USUAL_CUTOFF = "0.8 mm"
_SIZES = ("diameter", "centre", "apex")
_SHOWN_AS = {"m": "um", "rad": "deg"}

_FILE_OPTIONS = (
    click.argument("path", metavar="FILE", type=click.Path(path_type=Path)),
    *READING_OPTIONS,
    json_option,
)
_side_option = click.option(
    "--side", type=click.Choice(["inner", "outer"]), help="A bore or a shaft, for the probe."
)
_probe_option = click.option(
    "--probe-diameter", metavar="LENGTH", help="Such as 3mm; 0 if the points are compensated."
)


@dataclass(frozen=True)
class _Source:
    file: File
    options: ReadOptions


@dataclass(frozen=True)
class _Call:
    """An operator with its arguments, and what there is to say about how they were read."""

    operator: str
    arguments: dict[str, Any]
    reading: Reading
    warnings: Sequence[str] = ()


@click.group()
def measure() -> None:
    """Fit a circle, cylinder or cone, or measure texture."""


def _on_file(prepare: Callable[..., _Call]) -> click.Command:
    """A subcommand that reads FILE, runs the operator that `prepare` chooses, and prints."""

    @wraps(prepare)
    def command(path: Path, json_target: str | None, **given: Any) -> None:
        from checker.operators.registry import OPERATORS

        source = _Source(read_file(path), take_read_options(given))
        with remedies_as_options():
            call = prepare(source, **given)
        operator = OPERATORS[call.operator]
        with at(Location(source.file.name)), _refusing():
            result = operator.run(**call.arguments)
            units = {name: output.unit for name, output in operator.signature.outputs.items()}
            document = _document(call, result, units)
        if not emit_json(document, json_target, [path]):
            _print(document)

    for option in reversed(_FILE_OPTIONS):
        command = option(command)
    return measure.command()(command)


@_on_file
@_side_option
@_probe_option
@click.option("--cutoff", metavar="UPR|none", help="Filter the roundness, such as 50upr.")
@click.option("--radius", metavar="LENGTH", help="The part's radius, for a tester's trace.")
def circle(source: _Source, cutoff: str | None, radius: str | None, **probe: Any) -> _Call:
    """Diameter and roundness of points, or roundness of a roundness tester's trace."""
    from checker.readers import Trace

    data, upr = _points_or_turn(source), _undulations(cutoff)
    if not isinstance(data, Trace):
        if radius:
            raise InputError(
                f"--radius is for a roundness tester's trace, and {source.file.name} holds points.",
                "Leave --radius out.",
            )
        return _on_points("circle", source, data, **probe, cutoff=upr)
    arguments = {"trace": data, "radius": _length(radius, "--radius"), "cutoff": upr}
    unused = ["--side and --probe-diameter were not used, since a trace needs neither."] * any(
        probe.values()
    )
    return _Call("roundness_trace", arguments, data.reading, unused)


@_on_file
@_side_option
@_probe_option
def cylinder(source: _Source, **probe: Any) -> _Call:
    """Diameter, axis and cylindricity."""
    return _on_points("cylinder", source, _points(source), **probe)


@_on_file
@_side_option
@_probe_option
def cone(source: _Source, **probe: Any) -> _Call:
    """Half-angle, axis, apex and form."""
    return _on_points("cone_fit", source, _points(source), **probe)


@_on_file
@click.option("--cutoff", metavar="LENGTH|none", help=f"By default {_USUAL_CUTOFF}.")
@click.option("--from", "start", metavar="LENGTH", help="Use the trace from here.")
@click.option("--to", "end", metavar="LENGTH", help="Use the trace up to here.")
def texture(source: _Source, cutoff: str | None, start: str | None, end: str | None) -> _Call:
    """Ra, Rq, Rz, Rt and W_t of a profilometer's trace."""
    from checker.readers import read_trace

    trace = read_trace(source.file, source.options)
    cutoff = cutoff or ("none" if trace.filtered else None)
    warnings = [] if cutoff else [f"No --cutoff was given, so {_USUAL_CUTOFF} was used."]
    arguments = {
        "trace": trace,
        "cutoff": None if _is_none(cutoff) else _length(cutoff or _USUAL_CUTOFF, "--cutoff"),
        "start": _length(start, "--from"),
        "end": _length(end, "--to"),
    }
    return _Call("texture", arguments, trace.reading, warnings)


def _points(source: _Source) -> Points:
    from checker.readers import read_points

    return read_points(source.file, source.options)


def _points_or_turn(source: _Source) -> Points | Trace:
    from checker.readers import read_trace

    try:
        return _points(source)
    except InputError:
        # Any unit will show whether it is a roundness trace. If it is, raise the trace's error.
        is_turn = False
        for unit in dict.fromkeys([source.options.unit, "um"]):
            with suppress(InputError):
                is_turn |= read_trace(source.file, replace(source.options, unit=unit)).closed
        if not is_turn:
            raise
    return read_trace(source.file, source.options)


def _on_points(
    operator: str,
    source: _Source,
    points: Points,
    side: str | None,
    probe_diameter: str | None,
    **arguments: Any,
) -> _Call:
    from checker.operators.model import Scan

    given, stated = _length(probe_diameter, "--probe-diameter"), points.probe_diameter
    diameter = stated if given is None else given
    warnings = []
    if points.uncompensated and not diameter and stated is None:
        raise InputError(
            "The file says that its points are the probe's centres, but not how large that was.",
            "Give the ball's size, such as --probe-diameter 3mm.",
            Location(source.file.name),
        )
    if diameter is None:
        warnings.append(
            "No probe diameter is stated, so the points were taken as the surface itself. "
            "If they are the probe's centres, give --probe-diameter and --side."
        )
    elif diameter < 0:
        raise InputError(
            f"The probe's diameter cannot be {diameter * 1e3:g} mm.",
            "Give it without the minus sign, and say with --side whether it touched a bore or a "
            "shaft.",
        )
    elif diameter and not (side or points.side):
        raise InputError(
            f"The points are the centres of a {diameter * 1e3:.6g} mm probe, "
            "and nothing says on which side of the surface it was.",
            "Give --side inner for a bore, or --side outer for a shaft.",
            Location(source.file.name),
        )
    if stated is not None and diameter != stated:
        warnings.append(f"--probe-diameter replaces the file's own {stated * 1e3:.6g} mm.")
    if side and points.side and side != points.side:
        warnings.append(f"--side {side} replaces the file's own, {points.side}.")
    taken: Literal["inner", "outer"] = "outer" if (side or points.side) == "outer" else "inner"
    scan = Scan(source.file.name, points, diameter or 0.0, taken)
    return _Call(operator, {"scan": scan, **arguments}, points.reading, warnings)


def _length(text: str | None, option: str) -> float | None:
    from checker.units import parse_unit, parse_value

    return None if text is None else parse_value(text, parse_unit("mm"), option)


def _is_none(text: str | None) -> bool:
    return text is not None and text.strip().lower() == "none"


def _undulations(text: str | None) -> float | None:
    if text is None or _is_none(text):
        return None
    if not (match := re.fullmatch(r"(?ai)\s*(\d{1,6})\s*(?:upr)?\s*", text)):
        raise InputError(
            f"{quote(text)} is not a cut-off in undulations per revolution.",
            "Write it like --cutoff 50upr, or --cutoff none.",
        )
    return float(match[1])


@contextmanager
def _refusing() -> Iterator[None]:
    """Turn NotMeasurable into InputError, since `measure` has no verdict to leave incomplete."""
    try:
        yield
    except NotMeasurable as reason:
        raise InputError(str(reason)) from None


def _document(call: _Call, result: Measurement, units: dict[str, str]) -> dict[str, Any]:
    quantities = {name: _quantity(name, result.outputs[name], units[name]) for name in units}
    lacking: dict[str, list[str]] = {}
    for name, entry in quantities.items():
        if entry["value"] is None:
            lacking.setdefault(result.outputs[name].reason, []).append(name)
    if all(entry["value"] is None for entry in quantities.values()):
        raise NotMeasurable(" ".join(lacking))
    gaps = [f"Not evaluated: {', '.join(names)}. {reason}" for reason, names in lacking.items()]
    left_out = [f"Left out lines {g.first} to {g.last}: {g.reason}" for g in call.reading.left_out]
    return {
        "format": 1,
        "quantities": quantities,
        "method": result.method,
        "details": {name: _detail(detail) for name, detail in result.details.items()},
        "notes": [*call.reading.notes, *left_out],
        "warnings": [
            *map(as_options, call.reading.warnings),
            *call.warnings,
            *result.warnings,
            *gaps,
        ],
    }


def _quantity(name: str, measured: Measured, unit: str) -> dict[str, Any]:
    import numpy as np

    value = np.asarray(measured.value, float) + 0.0  # Adding zero turns −0 into 0.
    return {
        "value": value.tolist() if value.size and np.isfinite(value).all() else None,
        "unit": unit,
        "display_unit": "mm" if name in _SIZES else _SHOWN_AS.get(unit, unit),
    }


def _detail(detail: str | int | Amount) -> str | int:
    from checker.units import parse_unit

    if isinstance(detail, str | int):
        return detail
    return f"{parse_unit(detail.unit).from_si(detail.value):.6g} {detail.unit}"


def _print(document: dict[str, Any]) -> None:
    details = [f"  {name}: {detail}" for name, detail in document["details"].items()]
    for line in (document["method"], *details, *(f"  {note}" for note in document["notes"]), ""):
        click.echo("".join(c if c.isprintable() else "�" for c in line))
    print_quantities(document)
