"""A scan as the job states it: its points, the probe, the temperature and the uncertainty."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from checker import readers
from checker.engine.inputs.job import Opener, number_in
from checker.engine.inputs.options import Fields, read_options, setting
from checker.engine.inputs.scan_settings import cutoffs_in, exclusions_in
from checker.engine.inputs.stated_uncertainty import parse_mpe, stated_uncertainties
from checker.errors import InputError, at, quote, quote_path, suggest
from checker.files import File
from checker.geometry.circles import covered_arc
from checker.operators.model import Scan, ScanUncertainty, SectionTrace
from checker.readers.cells.model import Reading
from checker.spec.document import listed, place_of
from checker.spec.model import Named
from checker.units import parse_unit, parse_value

SCAN_KEYS = (
    *("probe_diameter", "side", "temperature", "expansion"),
    *("outliers", "exclude", "filter", "MPE", "traces"),
)
_SCAN_PARTS = {"scale": "ppm", "probe": "um", "random": "um"}


def scanned(fields: Fields, entry: Named, open_file: Opener) -> tuple[Scan, Reading]:
    """Read a scan's files, and attach all that the job says of how it was measured."""
    if ("temperature" in fields) != ("expansion" in fields):
        raise InputError(
            "The scan has only one of `temperature` and `expansion`, which go together.",
            "Give both to correct to 20 °C, or neither.",
        )
    outliers = None
    if "outliers" in fields:
        with at(place_of(fields["outliers"])):
            outliers = number_in(fields["outliers"], "outliers", 3, 100)
    names, parts = listed(fields["file"]), []
    files = [open_file(name) for name in names]
    _refuse_repeats(names, files)
    for name, file, ball in zip(names, files, _balls(fields, len(names)), strict=True):
        points = readers.read_points(file, read_options(fields))
        if ball == 0 and points.uncompensated and points.probe_diameter is None:
            raise InputError(
                f"{file.name} says that its points are the probe's centres, so probe_diameter "
                "cannot be 0.",
                "Give the ball's size, such as `probe_diameter: 3 mm`.",
            )
        scan = Scan(
            entry.name,
            points,
            _probe_diameter(ball, points.probe_diameter, file.name),
            fields.get("side", points.side or "inner"),
            setting(fields, "temperature", "degC"),
            setting(fields, "expansion", "1/K"),
            outliers,
            scan_uncertainty(fields, entry.name),
            str(name),
        )
        parts.append(scan)
    scan = parts[0] if len(parts) == 1 else _joined(parts)
    scan = replace(scan, exclusions=exclusions_in(fields), cutoffs=cutoffs_in(fields))
    if "traces" in fields:
        scan = replace(scan, traces=_traces(fields["traces"], scan, open_file))
    return scan, scan.points.reading


def _refuse_repeats(names: list[str], files: list[File]) -> None:
    first: dict[str, str] = {}
    for name, file in zip(names, files, strict=True):
        if file.sha256 in first:
            raise InputError(
                f"{quote_path(name)} holds the same points as {quote_path(first[file.sha256])}.",
                "Name each file of the scan once.",
                place_of(name),
            )
        first[file.sha256] = name


def _balls(fields: Fields, files: int) -> list[float | None]:
    """The probe's diameter for each file, if the job gives it."""
    if "probe_diameter" not in fields:
        return [None] * files
    stated = listed(fields["probe_diameter"])
    if len(stated) not in (1, files):
        raise InputError(
            f"probe_diameter has {len(stated)} values, but the scan has {files} "
            f"file{'s' * (files > 1)}.",
            "Give one for all files, or one for each in the same order.",
            place_of(stated[0]),
        )
    balls = [setting({"probe_diameter": each}, "probe_diameter", "mm") for each in stated]
    return balls * (files // len(stated))


def _joined(parts: list[Scan]) -> Scan:
    """Join the scans of several files into one, if they share a frame and a probing side."""
    first, points = parts[0], [part.points for part in parts]
    for other in parts[1:]:
        if other.points.contour != first.points.contour:
            raise InputError(
                f"Of {first.file} and {other.file}, one is a contour and one has points in space.",
                "They share no frame. Check them in two jobs.",
            )
        if other.side != first.side:
            raise InputError(
                f"{first.file} and {other.file} were probed from opposite sides.",
                "Give the files of the bore alone.",
            )
    normals = [each.normals for each in points if each.normals is not None]
    whole = replace(
        first.points,
        xyz=np.vstack([each.xyz for each in points]),
        normals=np.vstack(normals) if len(normals) == len(points) else None,
        direction=None,
    )
    return replace(first, points=whole, parts=tuple(parts))


def _traces(stated: list[Fields], scan: Scan, open_file: Opener) -> tuple[SectionTrace, ...]:
    if not scan.points.contour:
        raise InputError(
            "`traces` go with a contour, but this scan has points in space.",
            "Remove them: the scan's own sections give its roundness.",
        )
    found, z = [], scan.points.xyz[:, 2]
    for fields in stated:
        with at(place_of(fields["position"])):
            position = parse_value(fields["position"], parse_unit("mm"), "position")
            if not z.min() <= position <= z.max():
                raise InputError(
                    f"The contour runs from {z.min() * 1e3:g} mm to {z.max() * 1e3:g} mm, "
                    f"so no trace was taken at {position * 1e3:g} mm.",
                    "Give the position by the contour's own z.",
                )
        with at(place_of(fields["file"])):
            trace = readers.read_trace(open_file(fields["file"]), read_options(fields))
            if not trace.closed or covered_arc(trace.position) < math.radians(312):
                raise InputError(
                    f"{quote_path(fields['file'])} is not a trace that goes all round the axis.",
                    "Give a whole turn of radial readings, with a column `angle [deg]`.",
                )
        found.append(SectionTrace(str(fields["file"]), position, trace))
    return tuple(found)


def _probe_diameter(in_job: float | None, in_file: float | None, name: str) -> float:
    """The probe's diameter from the job or the file. If both give it, they must agree to 1 %."""
    if in_file is None:
        if in_job is None:
            raise InputError(
                f"{name} does not say how large the probe was, and the job has no probe_diameter.",
                "Add `probe_diameter: 3 mm` beside the file, or 0 if the points are compensated.",
            )
        return in_job
    # A file holds the ball's qualified size, which differs slightly from the nominal one.
    if in_job is not None and abs(in_job - in_file) > 0.01 * in_file:
        raise InputError(
            f"probe_diameter is {in_file * 1e3:g} mm by {name}, {in_job * 1e3:g} mm by the job.",
            "Remove probe_diameter from the job.",
        )
    return in_file if in_job is None else in_job


def scan_uncertainty(fields: Mapping[str, Any], name: str) -> ScanUncertainty | None:
    """Read a scan's `U` and `MPE`, or return None if it has neither.

    One U as a length serves for both the probe's size and each point. One in % is the scale's.
    """
    stated = fields.get("U")
    mpe = parse_mpe(fields["MPE"]) if "MPE" in fields else None
    if stated is None:
        return ScanUncertainty(mpe=mpe) if mpe else None
    squares = dict.fromkeys(_SCAN_PARTS, 0.0)
    by_part = isinstance(stated, dict) and "U" not in stated
    for part, item in stated.items() if by_part else [("", stated)]:
        if by_part and part not in _SCAN_PARTS:
            raise InputError(
                f"A scan's uncertainty has no part {quote(part)}.",
                suggest(part, _SCAN_PARTS),
                place_of(part),
            )
        for own in stated_uncertainties(
            item, fields, parse_unit(_SCAN_PARTS.get(part, "um")), name
        ):
            if (own.relative and by_part) or own.growth or math.isfinite(own.dof):
                raise InputError(
                    f"The scan {name} cannot take an uncertainty in this form.",
                    "Give `probe` and `random` as lengths and `scale` in ppm, without `dof`.",
                )
            lengths = ["random"] if own.random else ["probe", "random"]
            for target in [part] if by_part else ["scale"] if own.relative else lengths:
                squares[target] += own.u**2
    scale, probe, random = map(math.sqrt, squares.values())
    return ScanUncertainty(scale, probe, random, mpe)


def files_behind(content: object) -> list[tuple[str, Reading, object]]:
    """Each file of a scan, with how it was read and what it held. Empty for anything else."""
    if not isinstance(content, Scan):
        return []
    scans = [(part.file, part.points.reading, part) for part in content.parts or (content,)]
    return [*scans, *((t.file, t.trace.reading, t.trace) for t in content.traces)]
