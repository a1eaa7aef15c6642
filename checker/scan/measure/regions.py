"""Names the place of some points, so that an inspector can find them or exclude them."""

from __future__ import annotations

import numpy as np

from checker.scan.core.curves import Indices
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import LARGEST_FORM_ERROR

# Of the diameter: points this near to each other make one region, which gets this margin.
_TOGETHER, _MARGIN = 0.25, 0.005


def region_of(survey: Survey, points: Indices) -> str:
    """Give the region about the farthest of these points from the wall, as `exclude` takes it.

    The job's regions are tested on the places that the points had before anything was excluded, so
    the bounds come from those.
    """
    aligned, d = survey.aligned, survey.diameter
    worst = points[np.argmax(np.abs(aligned.height[points]))]
    feet = aligned.feet
    points = points[np.argsort(aligned.along[points], kind="stable")]
    group = np.r_[0, np.cumsum(np.diff(aligned.along[points]) > _TOGETHER * d)]
    points = points[group == group[points == worst]]
    z, r, angle = (each[points] for each in survey.places_to_exclude[:3])
    margin = _MARGIN * d
    if aligned.height[worst] > 0:  # A hollow takes in its own rim, which a ball cannot reach.
        z, r = np.r_[z, feet.z[points] - survey.origin], np.r_[r, feet.r[points]]
        margin += aligned.ball
    ranges = [
        f"{name}: [{(v.min() - margin) * 1e3:.2f} mm, {(v.max() + margin) * 1e3:.2f} mm]"
        for name, v in (("z", z), ("r", r))
    ]
    ordered = np.sort(np.degrees(angle))
    gaps = np.diff(ordered, append=ordered[0] + 360)
    if gaps.max() > 180 and not survey.wall.is_contour:
        aside = min(np.degrees(margin / r.min()), 10)
        first, last = (
            np.roll(ordered, -1)[np.argmax(gaps)] - aside,
            ordered[np.argmax(gaps)] + aside,
        )
        ranges.append(f"angle: [{np.floor(first) % 360:.0f} deg, {np.ceil(last) % 360:.0f} deg]")
    return "{" + ", ".join(ranges) + "}"


def deep_points(survey: Survey, points: Indices) -> str:
    """Say where these unexplained points lie behind the wall, and what to do about them."""
    return (
        f"{points_phrase(len(points), 'lies', 'lie')} deep behind the wall, in no hole that the "
        f"job states. The deepest lies in {region_of(survey, points)}. Look at the part there. "
        "If it is sound, exclude the region and give the reason."
    )


def obstruction(survey: Survey, points: Indices) -> str:
    """Ask about the region of these unexplained points, some of which stand inside the bore."""
    count = len(inside_the_bore(survey, points))
    return (
        f"{points_phrase(count, 'stands', 'stand')} well inside the bore, where nothing shows that "
        f"the probe was in the air: {region_of(survey, points)}. Look for an obstruction. If there "
        "is none, exclude that region and give the reason, or export the measured points without "
        "the probe's moves."
    )


def inside_the_bore(survey: Survey, points: Indices) -> Indices:
    """Give those of these points that stand farther inside the bore than any error of form."""
    aligned = survey.aligned
    return np.asarray(points[aligned.height[points] < -LARGEST_FORM_ERROR * aligned.diameter])


def doubt_about_end(survey: Survey, side: int) -> str:
    """Say why the wall's inlet end (-1) or outlet end (+1) is in doubt; nothing if it is not."""
    points = survey.labels.ends[side > 0].in_doubt
    if not len(points):
        return ""
    if len(inside_the_bore(survey, points)):
        return obstruction(survey, points)
    return (
        "The surface leaves the wall and comes back to its line, as at a groove, so the scan does "
        f"not show where the wall ends: {region_of(survey, points)}. Look at the part there. If "
        "that region is no part of the wall, exclude it and give the reason."
    )


def points_phrase(count: int, one: str, several: str) -> str:
    """Count points as the subject of a sentence.

    >>> points_phrase(1, "lies", "lie"), points_phrase(3, "lies", "lie")
    ('One point lies', '3 points lie')
    """
    return f"One point {one}" if count == 1 else f"{count} points {several}"
