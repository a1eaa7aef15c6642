"""An item's calibrations on one plot, so that a drift of its coefficient can be seen."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from checker.record import Record
from checker.record.certificate import RunsEntry
from checker.record.figures import AxisEntry, FigureEntry, SeriesEntry
from checker.record.quantities import QuantityEntry
from checker.register.entries import Entry
from checker.register.history import day_of
from checker.report.drawing.plots import Plot, plot_of
from checker.report.quantities import Quantities, in_a_sentence

# A plot has six kinds of marker.
_MOST_SERIES = 6


def calibration_plots(
    checks: Sequence[tuple[Entry, Record]], usual: RunsEntry | None
) -> list[Plot]:
    """Plot the runs of the latest calibrations, with one plot for each tap set or the like.

    `checks` are of one spec, oldest first. `usual` names the columns in a record from before specs
    named them.
    """
    figures: dict[str, FigureEntry] = {}
    for entry, record in checks:
        runs = record.get("certificate", {}).get("runs", usual if entry.is_calibration else None)
        if not (runs and _has_runs(record, runs)):
            continue
        x, y = (record["quantities"][runs[key]] for key in ("against", "result"))
        for group, series in _series(record, runs, f"{day_of(entry)}, report {entry.number}"):
            title = f"{y['label']}{group}"
            blank = FigureEntry(title=title, x=_axis(x, log=True), y=_axis(y, log=False), series=[])
            figure = figures.setdefault(title, blank)
            figure["series"] = [*figure["series"], series][-_MOST_SERIES:]
    system = Quantities(checks[-1][1]).system
    return list(filter(None, (plot_of(figure, system) for figure in figures.values())))


def _has_runs(record: Record, runs: RunsEntry) -> bool:
    x, y = map(record["quantities"].get, (runs.get("against", ""), runs["result"]))
    return bool(x and y and "rows" in x and x["rows"] == y.get("rows"))


def _axis(quantity: QuantityEntry, *, log: bool) -> AxisEntry:
    """The axis for a quantity.

    If `log` allows it, the axis is logarithmic when the values span more than a factor of three.
    """
    values = [value for value in quantity["value"] if value is not None] or [0]
    is_wide = 0 < 3 * min(values) < max(values)
    return {"label": quantity["label"], "unit": quantity["display_unit"], "log": log and is_wide}


def _series(record: Record, runs: RunsEntry, label: str) -> Iterator[tuple[str, SeriesEntry]]:
    """Each group's points, with the words that the group adds to the plot's title."""
    x, y = (record["quantities"][runs[key]]["value"] for key in ("against", "result"))
    by = record["quantities"].get(runs.get("by", ""))
    keys = by["value"] if by and isinstance(by["value"], list) else [by and by["value"]] * len(x)
    widths = runs.get("U") or [None] * len(x)
    for key in dict.fromkeys(keys):
        rows = [row for row, own in enumerate(keys) if own == key]
        series = SeriesEntry(label=label, style="points", x=[], y=[])
        series["x"], series["y"] = [x[row] for row in rows], [y[row] for row in rows]
        if any(widths):
            series["y_error"] = [widths[row] for row in rows]
        yield f", {in_a_sentence(by['label'])} {key}" if by and key else "", series
