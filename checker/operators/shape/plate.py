"""The operators that measure a plate from its scan."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from math import nan

import numpy as np

from checker.errors import NotMeasurable
from checker.operators.model import Amount, Measured, Measurement
from checker.operators.shape.fits import filter_details
from checker.operators.shape.places import end_of
from checker.operators.shape.surveys import SurveyedScan
from checker.scan.measure.plate import Plate
from checker.scan.measure.regions import doubt_about_end
from checker.scan.thresholds import LOOSEST_EDGE, LOOSEST_SIZE, MOST_OF_A_FACE, WIDEST_GAP


def _or_why_not(measure: Callable[[], Measured]) -> Measured:
    try:
        return measure()
    except NotMeasurable as reason:
        return Measured(nan, f"{reason} Or gauge it, and give the reading.")


def _too_little(face: str, share: float) -> NotMeasurable:
    return NotMeasurable(
        f"The scan covers {share:.0%} of the {face} face's width. Scan it from the bore out to "
        "the pipe's diameter."
    )


def plate(found: SurveyedScan, diameter: float) -> Measurement:
    survey, part = found.survey, Plate(found.survey, diameter / 2)
    share = part.share_scanned(survey.wall.r[part.front], part.inner)

    def gap() -> Measured:
        return found.measured(part.gap() * (1 / share if share >= MOST_OF_A_FACE else 1.0))

    def flatness() -> Measured:
        part.check_explained()
        if share < MOST_OF_A_FACE:
            raise _too_little("upstream", share)
        return gap()

    def edge_radius() -> Measured:
        radius = part.edge_radius()
        loosest = max(LOOSEST_EDGE * survey.diameter, radius.value / 10)
        return found.measured(radius, loosest, "Scan more meridians over the upstream edge.")

    def bore_length() -> Measured:
        ends = [end_of(survey, part.bore, side, at_corner=True) for side in (-1, 1)]
        length = ends[1][0] - ends[0][0]
        is_known = (length.from_plan or length.u) <= LOOSEST_SIZE * survey.diameter
        if not (ends[0][1] and ends[1][1] and is_known):
            raise NotMeasurable(
                doubt_about_end(survey, 1)
                or "Scan the upstream face, the bore, and what follows the bore."
            )
        unseen = ends[1][0].value - survey.wall.z[-1]
        if unseen > WIDEST_GAP * length.value:
            raise NotMeasurable(
                "The scan skips the end of the bore, where a bevel may be. Scan over it in finer "
                "steps."
            )
        return found.rows([length.shifted(by) for by in part.bore_length_changes().tolist()])

    outputs = {
        "flatness": _or_why_not(flatness),
        "gap": _or_why_not(gap),
        "edge_radius": _or_why_not(edge_radius),
        "edge_angle": _or_why_not(
            lambda: found.angle(part.edge_angle(), "Probe more of the bore.")
        ),
        "bore_length": _or_why_not(bore_length),
    }
    return Measurement(
        outputs,
        "Flatness is the widest gap under a straight edge along a diameter, scaled from the "
        "scanned width of the face to all of it. The edge's radius is that of a rounded corner "
        "fitted to the points that touched it, in its worst direction.",
        {
            "out to the diameter": Amount(diameter, "mm"),
            "share of the face scanned": Amount(share, "%"),
        }
        | filter_details(survey),
    )


def thickness(found: SurveyedScan, diameter: float) -> Measurement:
    survey, part = found.survey, Plate(found.survey, diameter / 2)
    patches = part.thicknesses()
    shares = {
        "upstream": part.share_scanned(survey.wall.r[part.front], part.inner),
        "downstream": part.share_scanned(survey.aligned.r[part.back], part.back_inner),
    }

    def readings() -> Measured:
        for face, share in shares.items():
            if share < MOST_OF_A_FACE:
                raise _too_little(face, share)
        return found.rows(patches)

    mean = replace(patches[0], value=float(np.mean([patch.value for patch in patches])))
    return Measurement(
        {"thickness": _or_why_not(readings), "mean": found.measured(mean)},
        "The distance of the downstream face's points from the upstream face, as the median "
        "of each patch.",
        {"patches": len(patches), "points on the downstream face": len(part.back)},
    )
