"""What the job set aside before its data were judged: runs, regions of a scan, short waves."""

from __future__ import annotations

from collections.abc import Iterator

from markupsafe import Markup

from checker.record.shape import ExclusionEntry, ShapeEntry
from checker.report.quantities import Quantities
from checker.report.typesetting.amounts import counted, some_of

_SCAN = "/shape/scan"
_RANGES = (
    ("z", "mm", "along the axis"),
    ("r", "mm", "in radius"),
    ("angle", "deg", "round the axis"),
)


def skipped_runs(quantities: Quantities) -> Iterator[str]:
    """One sentence for each file and reason."""
    for reading in quantities.record["readings"]:
        places: dict[str, list[str]] = {}
        for run in reading.get("skipped", ()):
            places.setdefault(run["reason"], []).append(run["place"])
        for reason, own in places.items():
            runs = f"{counted(len(own), 'run')} of {reading['file']} ({some_of(own)})"
            yield f"{runs}, for this reason: {_as_sentence(reason)}"


def excluded_regions(quantities: Quantities) -> Iterator[str]:
    """One sentence for each region of the scan: where it is, and why it was excluded."""
    shape = quantities.record.get("shape")
    if not (shape and "scan" in shape):
        return
    for index, region in enumerate(shape["scan"].get("exclusions", ())):
        where = Markup(", ").join(_ranges(quantities, f"{_SCAN}/exclusions/{index}", region))
        yield Markup("{} of the scan, {}, for this reason: {} {}").format(
            counted(region["points"], "point"),
            where,
            _as_sentence(region["reason"]),
            _effect(shape, region),
        )


def _ranges(quantities: Quantities, pointer: str, region: ExclusionEntry) -> Iterator[str]:
    for key, unit, words in _RANGES:
        if isinstance(ends := region.get(key), list):
            shown = (quantities.detail(f"{pointer}/{key}/{n}", ends[n], unit, 4) for n in (0, 1))
            yield Markup("from {} to {} {}").format(*map(Markup, shown), words)


def _effect(shape: ShapeEntry, region: ExclusionEntry) -> str:
    labels = [
        piece["label"].lower() for piece in shape["pieces"] if piece["name"] in region["pieces"]
    ]
    if not region["wall_points"]:
        return "None of them lies on wall that is judged."
    return f"This cuts into the {some_of(labels)}."


def scan_filter(quantities: Quantities) -> Iterator[str]:
    """The cut-offs of the job's filter, if it has one."""
    shape = quantities.record.get("shape")
    stated = shape["scan"].get("filter", {}) if shape and "scan" in shape else {}
    wording = {
        "along": ("mm", "{} along the wall"),
        "around": ("", "{} undulations per revolution"),
    }
    cutoffs = [
        Markup(words).format(Markup(quantities.detail(f"{_SCAN}/filter/{key}", held, unit)))
        for key, (unit, words) in wording.items()
        if isinstance(held := stated.get(key), int | float)
    ]
    if cutoffs:
        yield Markup(
            "The scan was smoothed by a Gaussian filter (ISO 16610) with a cut-off of {}. "
            "Shorter faults are reduced by it."
        ).format(Markup(" and ").join(cutoffs))


def _as_sentence(text: str) -> str:
    return text if text.rstrip().endswith((".", "!", "?")) else f"{text}."
