"""What is said about a surveyed scan as a whole: objections, warnings and remedies."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from checker.errors import Message, listing, quote
from checker.operators.model import ScanUncertainty
from checker.scan.core.peaks import highest_of
from checker.scan.core.wording import micrometres, millimetres
from checker.scan.measure.regions import (
    deep_points,
    doubt_about_end,
    inside_the_bore,
    obstruction,
    points_phrase,
    region_of,
)
from checker.scan.survey.file_steps import misaligned_files
from checker.scan.survey.filtering import Cutoffs, GaussianFilter
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import FALSE_ALARM, LEAST_STEP, NEAR

# The usual cut-offs of ISO 16610-21, in metres and in undulations per revolution.
_ALONG, _AROUND = (0.08e-3, 0.25e-3, 0.8e-3, 2.5e-3, 8e-3, 25e-3), (500, 150, 50, 15)
# The share of the noise that a suggested filter should leave.
_NOISE_LEFT = 0.4


def objections(survey: Survey, stated: ScanUncertainty, files: tuple[str, ...]) -> Iterator[str]:
    """Give each reason why no result may be drawn from a scan."""
    if misaligned := misaligned_files(survey.aligned, survey.labels.of):
        yield (
            f"The points of {listing(files[k] for k in misaligned)} do not lie on the same part as "
            "the others. All files of a scan need one frame: align each set-up to the same "
            "datum, and export them again."
        )
        return
    if not (survey.wall.cos > 1e-9).any():
        yield "Only a flat face could be fitted to the points. Probe three sections of the bore."
        return
    if len(inside := inside_the_bore(survey, survey.labels.unexplained_within)):
        yield obstruction(survey, inside)
    least = max(LEAST_STEP * survey.diameter, 4 * survey.noise, (stated.mpe or (0.0,))[0])
    for step in [step for step in survey.file_steps if step.height > least + 3 * step.u][:1]:
        one, other = (files[k] for k in step.files)
        yield (
            f"The wall steps by {step.height * 1e6:.1f} µm where {one} meets {other}, near "
            f"{millimetres(step.z - survey.origin)}. Check each file's probe_diameter and that "
            "both have one alignment, or scan across the join in one set-up."
        )


def uncovered_flaws(survey: Survey) -> Iterator[str]:
    """Say how far flaws move the throat's diameter, for a scan that has no ± to cover that."""
    rings = survey.rings
    own = np.flatnonzero(rings.r < (0.5 + NEAR) * survey.diameter)
    change = rings.change_by_flaws(rings.spread(np.full(len(own), 2 / max(len(own), 1)), own))
    if change > max(4 * survey.noise, LEAST_STEP * survey.diameter / 2):
        yield Message(
            "A pit, a scratch, a seam or a bead leaves the throat's mean diameter in doubt by "
            f"{micrometres(change)}.",
            remedy="Give the scan's `MPE` or `U`, so that each size has a ± that covers it.",
        )


def warnings(survey: Survey) -> Iterator[str]:
    """Give what a reader must know of the points that are left out or smoothed."""
    if removed := survey.counts.get(Label.OUTLIER, 0):
        yield f"{removed} outliers were removed, as the job asks."
    if len(unexplained := survey.labels.unexplained_within):
        yield deep_points(survey, unexplained)
    yield from filter(None, (doubt_about_end(survey, side) for side in (-1, 1)))
    pieces = survey.meridian.nominal.pieces
    for each in survey.excluded:
        reason = quote(each.exclusion.reason)
        if each.wall_points:
            where = listing(f"the {pieces[k].label.lower()}" for k in each.pieces)
            yield (
                f"{points_phrase(each.wall_points, 'is', 'are')} excluded from {where}, and so "
                f"not judged. The wall there lies up to {micrometres(each.deviation)} from the "
                f"fitted shape. The job's reason is {reason}."
            )
        elif not each.points:
            yield Message(
                f"No point lies in the region that is excluded for {reason}.",
                remedy="Check its bounds.",
            )
    if survey.settings.cutoffs:
        smoothed = float(np.abs(survey.unfiltered.height - survey.wall.height).max())
        by_noise = survey.noise * highest_of(2 * len(survey.wall), 1 - FALSE_ALARM)
        if smoothed > by_noise + LEAST_STEP * survey.diameter:
            yield (
                f"The filter takes up to {micrometres(smoothed)} off the wall's form, which is "
                "more than noise explains. Check that its cut-offs are the ones that were agreed."
            )
    if survey.settings.cutoffs and survey.wall.noise_left > 0.95:
        yield Message(
            "The points are too far apart for the filter, so parts of the wall are unfiltered.",
            remedy="Scan more densely, or state longer cut-offs.",
        )


def noise_sentence(survey: Survey) -> str:
    """Say that noise could explain a failure, and name a filter that would lower it."""
    stated = survey.settings.cutoffs
    said = (
        f"Noise alone could explain this failure: one point scatters by "
        f"{micrometres(survey.white_noise)}{' after the filter' * bool(stated)}."
    )
    if not (suggestion := _filter_for(survey)):
        return Message(said, remedy="Scan with less noise, or densely enough for a `filter`.")
    if not stated:
        remedy = f"Add `filter: {{{suggestion}}}` to the scan, or scan with less noise."
        return Message(said, remedy=remedy)
    return Message(said, remedy="State a `filter` with longer cut-offs, or scan with less noise.")


def _filter_for(survey: Survey) -> str:
    """Choose the usual cut-offs that smooth least and still average enough of the points."""
    wall, d = survey.unfiltered, survey.diameter
    fitting = [along for along in _ALONG if d / 100 <= along <= d / 4]
    arounds = (None,) if wall.is_contour else _AROUND
    choices = [Cutoffs(along, around) for along in fitting for around in arounds]
    choices.sort(key=lambda c: max(c.along or 0, np.pi * d / (c.around or np.inf)))
    throat = wall.meridian.path(wall.ball).reaching(survey.throat_position + survey.origin)
    near = wall.between(throat - d / 2, throat + d / 2)
    along, angle = wall.along[near], wall.angle[near]
    found = ""
    for choice in choices if len(along) else ():
        left = np.median(GaussianFilter(along, angle, wall.ring[near], choice).noise_left())
        if left < 0.7:
            found = f"along: {millimetres(choice.along or 0)}"
            found += f", around: {choice.around} UPR" if choice.around else ""
        if left < _NOISE_LEFT:
            break
    return found


def spike_sentence(survey: Survey) -> str:
    """Say that a failure rests on points that may be outliers, and where the worst of them is."""
    return (
        "This failure rests on one or two points that stand alone, and too few lie near them to "
        f"tell a burr or a pit from a stray reading or the rim of a hole. The worst lies in "
        f"{region_of(survey, survey.doubtful[[_worst(survey)]])}. Scan that place more densely."
    )


def _worst(survey: Survey) -> int:
    return int(np.argmax(np.abs(survey.aligned.height[survey.doubtful])))
