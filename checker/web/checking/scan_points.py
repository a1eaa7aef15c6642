"""Every point of a draft's scan, in the form in which the page draws it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from checker.engine.evaluation.scope import Scope
from checker.engine.inputs.binding import ScanCache, bind
from checker.engine.inputs.job import Job
from checker.engine.library import Library
from checker.errors import InputError, Problems
from checker.operators.model import Scan
from checker.operators.shape.surveys import SurveyedScan
from checker.scan.core.curves import Floats
from checker.scan.survey.labelling.labels import Label

# From the bottom of the picture to its top, so that the many never hide the few.
_DRAWING_ORDER = (
    *(Label.OUTER, Label.OTHER, Label.FACE, Label.CHAMFER, Label.WALL),
    *(Label.EXCLUDED, Label.HOLE, Label.AIR, Label.UNEXPLAINED, Label.OUTLIER),
)


@dataclass(frozen=True)
class ScanPoints:
    """A scan's points for the browser.

    `data` holds the `columns` one after another, as little-endian float32 in SI units.

    The points are grouped by label, in the order of `counts`. `z` is the report's position, by
    which the throat lies at `throat`. If no shape could be fitted there is no throat, and the
    columns are the file's own coordinates. `note` says why the scan cannot be judged.
    """

    note: str = ""
    counts: Sequence[tuple[str, int]] = ()
    columns: Sequence[str] = ()
    throat: float | None = None
    data: bytes = field(default=b"", repr=False)


@np.errstate(all="ignore")
def points_of(job: Job, library: Library, scans: ScanCache) -> ScanPoints:
    """Prepare as much as can be shown of the job's scan, whether or not it can be judged."""
    problems = Problems()
    document = job.read(problems)
    spec = library.load(str(document["spec"]), job.file)
    assert spec.shape
    assert spec.shape.scan
    given = bind(spec, document.get("inputs") or {}, job.open, problems, scans=scans).given
    scope = Scope(spec, given)
    scan = scope.value(spec.shape.scan).data[0]
    if not isinstance(scan, Scan):
        problems.raise_any()
        return ScanPoints("There is no scan to show.")
    found = _survey_of(scan, scope)
    if isinstance(found, SurveyedScan):
        return _labelled(found, found.objection)
    # The regions may have left too little to fit, and must then be seen to be corrected.
    whole = _survey_of(replace(scan, exclusions=()), scope) if scan.exclusions else None
    if isinstance(whole, SurveyedScan):
        return _labelled(whole, f"Too little is left beside the excluded regions. {found}")
    columns = dict(zip("xyz", scan.points.xyz.T, strict=True))
    counts = [("unlabelled", len(scan.points.xyz))]
    return ScanPoints(found, counts, list(columns), None, _packed(columns))


def _survey_of(scan: Scan, scope: Scope) -> SurveyedScan | str:
    try:
        return scope.measurements.scans.survey_of(scan)
    except InputError as error:
        return " ".join(f"{problem.cause} {problem.remedy}" for problem in error.problems)


def _labelled(found: SurveyedScan, note: str) -> ScanPoints:
    survey = found.survey
    z, r, angle, throat = survey.places_to_exclude
    deviation = survey.aligned.height
    labels = [label for label in _DRAWING_ORDER if label in survey.counts]
    groups = [np.flatnonzero(survey.labels.of == label) for label in labels]
    # The largest deviations come last, so that one pit shows among a million points.
    order = np.concatenate([own[np.argsort(np.abs(deviation[own]))] for own in groups])
    columns = {"z": z, "r": r, "angle": angle, "deviation": deviation}
    counts = [(label.name.lower(), survey.counts[label]) for label in labels]
    data = _packed({name: values[order] for name, values in columns.items()})
    return ScanPoints(note, counts, list(columns), throat, data)


def _packed(columns: Mapping[str, Floats]) -> bytes:
    return b"".join(values.astype("<f4").tobytes() for values in columns.values())
