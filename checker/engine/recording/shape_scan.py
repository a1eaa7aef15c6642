"""What a scan shows of the part, for the drawing: labelled points and the wall's deviation."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import asdict

import numpy as np

from checker.engine.recording.quantities import Json
from checker.engine.values.arrays import Array
from checker.scan.core.curves import sample
from checker.scan.shape.meridian import Meridian, nominal_sizes
from checker.scan.shape.nominal import LINES
from checker.scan.survey.exclusions import Excluded
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.survey import Survey

_MOST_DRAWN = {Label.WALL: 400}
_MOST_OTHERS = 120
_STATIONS, _ROWS, _COLUMNS = 150, 40, 36


def rounded(values: Iterable[float] | Array, digits: int = 7) -> list[float]:
    """Round to significant digits. Seven are enough for a drawing, and keep the record small."""
    return [float(f"{value:.{digits}g}") + 0.0 for value in values]


def as_scanned(survey: Survey) -> Meridian:
    """The fitted shape, from position 0, with its open ends where the scan shows them."""
    meridian, nominal = survey.meridian, survey.meridian.nominal
    for side, end in zip((-1, 1), survey.labels.ends, strict=True):
        k = int(survey.wall.piece[-1 if side > 0 else 0])
        farther = [j for j in nominal.outward(side) if side * (j - k) > 0]
        if nominal.pieces[k].kind in LINES and (k != nominal.throat or side > 0):
            last = survey.wall.z[-1 if side > 0 else 0] if end.edge is None else end.edge
            lengths = {(k, "length"): abs(float(last) - meridian.corners(k)[side < 0][0])}
            if end.edge is not None:
                lengths |= {(j, "length"): 0.0 for j in farther if (j, "length") in meridian.sizes}
            elif farther:  # The scan stops short, so the rest is drawn as it usually is.
                lengths[k, "length"] = max(
                    lengths[k, "length"], nominal_sizes(nominal)[k, "length"]
                )
            meridian = meridian.with_sizes(lengths)
    key = nominal.throat, "position"
    return meridian.with_sizes({key: meridian.sizes[key] - survey.origin})


def holes_seen(survey: Survey, name: str) -> Json:
    seen = [hole for hole in survey.labels.holes if hole.name == name]
    z, angles = [h.z - survey.origin for h in seen], [h.angle % (2 * np.pi) for h in seen]
    return {"seen": {"z": rounded(z), "angles": rounded(angles)}} if seen else {}


def scan_entry(survey: Survey, name: str) -> Json:
    wall, rings = survey.wall, survey.rings
    chosen = survey.extremes
    refit = survey.fit.residual - rings.height
    along = wall.along[chosen]
    height = wall.height[chosen] + np.interp(along, rings.along, refit)
    entry = {
        "input": name,
        "throat": rounded([survey.throat_position])[0],
        "counts": {label.name.lower(): count for label, count in survey.counts.items()},
        "points": {label.name.lower(): _points(survey, label) for label in survey.counts},
        "deviation": _deviation(survey, along, height),
    }
    if survey.excluded:
        entry["exclusions"] = [_exclusion(survey, each) for each in survey.excluded]
    if cutoffs := survey.settings.cutoffs:
        entry["filter"] = {name: value for name, value in asdict(cutoffs).items() if value}
    if not wall.is_contour and np.ptp(along) > 0.01 * survey.diameter:
        entry["map"] = _map(survey, along, wall.angle[chosen], height)
    return entry


def _points(survey: Survey, label: Label) -> Json:
    own = np.flatnonzero(survey.labels.of == label)
    z, r, _ = survey.places(own[sample(len(own), _MOST_DRAWN.get(label, _MOST_OTHERS))])
    return {"z": rounded(z, 5), "r": rounded(r, 5)}


def _exclusion(survey: Survey, excluded: Excluded) -> Json:
    stated, pieces = excluded.exclusion, survey.meridian.nominal.pieces
    ranges = {"z": excluded.z, "r": stated.r, "angle": stated.angle}
    return {
        "reason": stated.reason,
        **{name: rounded(ends) for name, ends in ranges.items() if ends},
        "points": excluded.points,
        "wall_points": excluded.wall_points,
        "pieces": [pieces[k].name for k in excluded.pieces],
        "deviation": rounded([excluded.deviation], 3)[0],
    }


def _cells(along: Array, count: int) -> Array:
    share = (along - along[0]) / (np.ptp(along) or 1.0)
    return np.asarray(np.minimum(share * count, count - 1), np.intp)


def _deviation(survey: Survey, along: Array, height: Array) -> Json:
    """The wall's least, mean and greatest deviation at stations along it."""
    starts = np.flatnonzero(np.diff(_cells(along, _STATIONS), prepend=-1))
    places = np.add.reduceat(along, starts) / np.diff(starts, append=len(along))
    z, r, _, _ = survey.wall.path.at(places)
    return {
        "along": rounded(places - along[0], 5),
        "z": rounded(z - survey.origin, 5),
        "r": rounded(r, 5),
        "low": rounded(np.minimum.reduceat(height, starts), 3),
        "mean": rounded(np.interp(places, survey.rings.along, survey.fit.residual), 3),
        "high": rounded(np.maximum.reduceat(height, starts), 3),
    }


def _map(survey: Survey, along: Array, angle: Array, height: Array) -> Json:
    """The wall unrolled into a grid, with the largest deviation in each cell."""
    # The columns are centred on one of the points, so that no meridian lies on their edges.
    width = 2 * np.pi / _COLUMNS
    first = (angle[0] + width / 2) % width
    column = ((angle - first) // width).astype(np.intp) % _COLUMNS
    cell, order = _cells(along, _ROWS) * _COLUMNS + column, np.argsort(np.abs(height))
    largest = np.full(_ROWS * _COLUMNS, np.nan)
    largest[cell[order]] = height[order]
    edges = np.linspace(along[0], along[-1], _ROWS + 1)
    return {
        "along": rounded(edges - edges[0], 5),
        "z": rounded(survey.wall.path.at(edges)[0] - survey.origin, 5),
        "angles": rounded(first + width * np.arange(_COLUMNS + 1), 5),
        "deviation": [
            [None if np.isnan(value) else value for value in rounded(row, 2)]
            for row in largest.reshape(_ROWS, _COLUMNS)
        ],
    }
