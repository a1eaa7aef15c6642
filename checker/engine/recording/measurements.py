"""How each file was read and each operator ran, and their figures, as the record holds them."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import FileUse
from checker.engine.recording.quantities import (
    Json,
    numbers,
    without_empty,
)
from checker.operators.figures import Figure
from checker.operators.model import Amount, Measurement, Scan, ScanUncertainty


def reading_entry(use: FileUse) -> Json:
    reading = use.reading
    entry: Json = {
        "input": use.input,
        "file": use.file,
        "format": reading.format,
        "encoding": reading.encoding,
        "notes": list(reading.notes),
        "left_out": [asdict(lines) for lines in reading.left_out],
        "unused_columns": list(reading.unused_columns),
        "columns": [
            {"name": name, "heading": column.heading, "unit": column.unit}
            for name, column in use.columns.items()
        ],
    }
    if reading.skipped:
        entry["skipped"] = [asdict(run) for run in reading.skipped]
    if reading.other_text:
        entry["other_text"] = [{"place": place, "text": text} for place, text in reading.other_text]
    if isinstance(scan := use.content, Scan):
        entry["scan"] = without_empty(
            {
                "points": len(scan.points.xyz),
                "probe_diameter": scan.probe_diameter,
                "side": str(scan.side),
                "temperature": scan.temperature,
                "expansion": scan.expansion,
                "outliers": scan.outliers,
                "u": _uncertainty_entry(scan.uncertainty) if scan.uncertainty else None,
            }
        )
    return entry


def _uncertainty_entry(stated: ScanUncertainty) -> dict[str, float]:
    bound = dict(zip(("MPE", "MPE_per_length"), stated.mpe or (), strict=False))
    return {"scale": stated.scale, "probe": stated.probe, "random": stated.random} | bound


def measurement_entries(scope: Scope, with_figures: bool) -> list[Json]:
    entries: dict[int, Json] = {}
    for name, run in scope.measurements.by_quantity.items():
        if run.measurement:
            if id(run) not in entries:
                entries[id(run)] = _measurement_entry(run.operator, run.measurement, with_figures)
            entries[id(run)]["quantities"].append(name)
    return list(entries.values())


def _measurement_entry(operator: str, measurement: Measurement, with_figures: bool) -> Json:
    def detail(item: Any) -> Any:
        if isinstance(item, Amount):
            return {"value": numbers(item.value)[0], "display_unit": item.unit}
        return item if isinstance(item, str) else int(item)

    return {
        "operator": operator,
        "quantities": [],
        "method": measurement.method,
        "details": {key: detail(item) for key, item in measurement.details.items()},
        "figures": [figure_entry(figure) for figure in measurement.figures if with_figures],
    }


def figure_entry(figure: Figure) -> Json:
    def drawn(array: Any) -> list[float | None] | None:
        # Seven digits are more than a drawing shows, and keep the record of a scan small.
        return None if array is None else [x and float(f"{x:.7g}") for x in numbers(array)]

    series = [
        without_empty(
            {
                "label": str(s.label),
                "style": s.style,
                "y_high": drawn(s.y_high),
                "y_error": drawn(s.y_error),
            }
        )
        | {"x": drawn(s.x), "y": drawn(s.y)}
        for s in figure.series
    ]
    return without_empty(
        {
            "title": figure.title,
            "caption": figure.caption,
            "polar_radius": figure.polar_radius and float(figure.polar_radius),
            "x": asdict(figure.x),
            "y": asdict(figure.y),
        }
    ) | {"series": series}
