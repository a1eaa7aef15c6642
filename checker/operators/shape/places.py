"""Operators that find places on a surveyed wall."""

from __future__ import annotations

from dataclasses import replace
from math import nan

import numpy as np

from checker.errors import NotMeasurable
from checker.operators.bore.details import Details
from checker.operators.bore.drawing import departure_figure, series
from checker.operators.figures import Figure
from checker.operators.model import Amount, Measured, Measurement
from checker.operators.shape.surveys import SurveyedScan, unless
from checker.scan.core.wording import millimetres
from checker.scan.measure.profile import mean_radius, narrowest
from checker.scan.measure.regions import doubt_about_end
from checker.scan.measure.zones import Zone, advice, check_fit
from checker.scan.shape.meridian import Meridian
from checker.scan.survey.labelling.labels import Label
from checker.scan.survey.profile.estimates import Estimate
from checker.scan.survey.survey import Survey
from checker.scan.thresholds import LOOSEST_SIZE


def extent(found: SurveyedScan) -> Measurement:
    survey, wall, rings = found.survey, found.survey.wall, found.survey.rings
    (inlet, outlet), noise = survey.labels.ends, survey.noise
    sloping = np.flatnonzero(wall.cos > 1e-9)[[0, -1]]
    first, last = 2 * (wall.r + wall.mean * wall.cos)[sloping]
    at = float(wall.z[-1]) if outlet.edge is None else outlet.edge
    edge = Estimate(at, rings.end(1), float(np.hypot(outlet.u, noise)))
    at_inlet, at_outlet = (doubt_about_end(survey, side) for side in (-1, 1))
    outputs = {
        "start": Measured(float(wall.z[0] - survey.origin)),
        "end": found.position(Estimate(float(wall.z[-1]), rings.end(1), noise)),
        "face": Measured(nan, "The scan has no flat inlet face. Scan the face as well as the bore.")
        if inlet.face is None
        else found.position(Estimate(inlet.face.z, rings.end(-1), noise)),
        "edge": unless(at_outlet, found.measured(edge.shifted(-survey.origin))),
        "has_edge": unless(at_outlet, Measured(float(outlet.edge is not None))),
        "diameter": Measured(survey.diameter, random=noise),
        "diameter_start": unless(at_inlet, Measured(float(first), random=noise)),
        "diameter_end": unless(at_outlet, Measured(float(last), random=noise)),
    }
    axis = survey.aligned.axis
    origin = axis.origin + survey.origin * axis.frame[2]
    details: Details = {
        "axis, downstream": ", ".join(f"{round(c, 6) + 0.0:g}" for c in axis.frame[2]),
        "position 0, in mm": ", ".join(f"{c * 1e3:.4f}" for c in origin),
        **{f"points labelled {label.name.lower()}": n for label, n in survey.counts.items()},
        "scatter of one point": Amount(noise, "um"),
    }
    method = (
        "The nominal shape is fitted to the centres of the ball, with its pose and sizes free. "
        "Each point of the wall is then judged about the axis of its piece's datum."
    )
    if wall.is_contour:
        method += " A contour shows one meridian, about the axis from which it was measured."
    return Measurement(outputs, method, details, _outlier_figures(survey))


def _outlier_figures(survey: Survey) -> tuple[Figure, ...]:
    removed, aligned = survey.labels.of == Label.OUTLIER, survey.aligned
    if not removed.any():
        return ()
    kept = survey.extremes
    figure = departure_figure(
        "Outliers",
        series("Kept", "points", survey.wall.z[kept] - survey.origin, survey.wall.height[kept]),
        series(
            "Removed", "flagged", aligned.feet.z[removed] - survey.origin, aligned.height[removed]
        ),
        caption=f"Distances from the fitted shape. {removed.sum()} points were removed.",
    )
    return (figure,)


def throat(found: SurveyedScan, window: float) -> Measurement:
    survey, at = found.survey, found.survey.meridian.nominal.throat
    lack = advice(survey, at, 2)
    if survey.meridian.nominal.pieces[at].kind == "arc":
        check_fit(survey, at)
        position, radius = narrowest(survey, window)
        method = (
            "The zero slope of a least-squares parabola through the mean radii; with fewer than "
            "three sections to either side, the narrowest plane of the fitted shape."
        )
    else:
        position = (end_of(survey, at, -1)[0] + end_of(survey, at, 1)[0]) * 0.5
        middle = position.value - survey.origin
        radius = mean_radius(Zone(survey, middle - window, middle + window))
        method = "The mean diameter in the middle of the straight throat."
    outputs = {
        "diameter": diameter(found, radius, lack),
        "position": found.position(position, lack),
    }
    return Measurement(outputs, method, {"window": Amount(window, "mm")})


def diameter(found: SurveyedScan, radius: Estimate, lack: str) -> Measured:
    return found.size(radius * 2, lack, LOOSEST_SIZE * radius.value)


def end_of(
    survey: Survey, piece: int, side: int, *, at_corner: bool = False
) -> tuple[Estimate, bool]:
    """Give where a piece begins or ends, and whether the scan shows that or stops short."""
    beyond = side * (survey.fit.piece - piece) > 0
    is_tip = side < 0 and survey.meridian.nominal.pieces[piece].kind in ("arc", "ellipse")

    def joint(meridian: Meridian) -> float:
        return (meridian.corners if at_corner else meridian.ends)(piece)[side > 0][0]

    wall_end = survey.labels.ends[side > 0]
    if beyond.any() or (is_tip and at_corner and wall_end.face is None):
        fitted = survey.fit.of(joint)
        if _is_poorly_placed(survey, piece, side):
            fitted = replace(fitted, u=np.inf, from_plan=None)
        # An orifice need have no bevel: then the fit leaves it no length, and the edge decides.
        if wall_end.edge is None or abs(wall_end.edge - fitted.value) > 0.002 * survey.diameter:
            return fitted, True
    if wall_end.edge is not None:
        own = float(np.hypot(wall_end.u, survey.noise))
        return Estimate(wall_end.edge, survey.rings.end(side), own), True
    last = survey.wall.z[-1 if side > 0 else 0]
    return Estimate(float(last), survey.rings.end(side), survey.noise), False


def _is_poorly_placed(survey: Survey, piece: int, side: int) -> bool:
    """Say whether the next piece is a cone through two sections, of which one may lie beyond it."""
    pieces = survey.meridian.nominal.pieces
    ahead = [k for k in survey.meridian.nominal.outward(side) if side * (k - piece) > 0]
    ahead = [k for k in ahead if pieces[k].kind != "blend"]
    if len(ahead) < 2 or pieces[ahead[0]].kind != "cone":
        return False
    return survey.fit.rings_in(ahead[0]) < 3 and not survey.fit.rings_in(ahead[1])


def straight(found: SurveyedScan, tolerance: float) -> Measurement:
    survey, nominal = found.survey, found.survey.meridian.nominal
    at = nominal.throat
    if nominal.pieces[at].kind != "cylinder":
        raise NotMeasurable("The shape's throat is not a cylinder.")
    if not survey.fit.rings_in(at):
        raise NotMeasurable(f"No section lies in the throat. {advice(survey, at, 3)}")
    check_fit(survey, at)
    lacks = [advice(survey, nominal.beside(side), 2) for side in (-1, 1)]
    if nominal.beside(1) == at:
        lacks[1] = "Scan over the outlet's edge in finer steps, or declare the length."
    (start, has_start), (end, has_end) = (end_of(survey, at, s, at_corner=True) for s in (-1, 1))
    length = found.length(end - start, lacks[int(end.u > start.u)])
    if not (has_start and has_end):
        length = Measured(
            nan,
            doubt_about_end(survey, 1 if has_start else -1)
            or "The scan does not go past both ends of the throat. Scan on into the inlet and over "
            "the outlet's edge, or declare the length.",
        )
    return Measurement(
        {
            "start": found.position(end_of(survey, at, -1)[0], lacks[0]),
            "end": found.position(end_of(survey, at, 1)[0], lacks[1]),
            "length": length,
        },
        "The throat runs between its tangent points or corners in the fitted shape, or to the "
        "edge over which the ball rolled. Its length runs on through any blends.",
    )


def plane(found: SurveyedScan, diameter: float, side: str) -> Measurement:
    survey, wall, rings = found.survey, found.survey.wall, found.survey.rings
    throat = wall.path.reaching(wall.meridian.sizes[wall.meridian.nominal.throat, "position"])
    way = -1 if side == "upstream" else 1
    # Where the part itself ends too soon, the plane is where the fitted shape would have it.
    beyond = 0.0 if survey.labels.ends[way > 0].edge is None else way * survey.diameter
    along = np.linspace(throat, wall.along[0 if way < 0 else -1] + beyond, 1500)
    z, r, slope, _ = wall.path.at(along)
    height = np.interp(along, rings.along, rings.height)
    z, r = z - height * np.sin(slope), r + height * np.cos(slope)
    k = int(np.argmax(r >= diameter / 2))
    if not k:
        raise NotMeasurable(
            f"Going {side} from the throat, the scanned wall does not reach a diameter of "
            f"{millimetres(diameter)}. Scan farther {side}."
        )
    position = float(np.interp(diameter / 2, r[k - 1 : k + 1], z[k - 1 : k + 1]))
    lever, ring = -1 / float(np.sin(slope[k]) or 1e-9), np.argmin(np.abs(rings.along - along[k]))
    own = np.sqrt(rings.variance[ring] + survey.fit.form[survey.fit.piece[ring]] ** 2)
    estimate = (Estimate(0.0, rings.at(along[k]), float(own)) * lever).shifted(position)
    return Measurement(
        {"position": found.position(estimate)},
        f"Where the mean profile first reaches the diameter, going {side} from the throat.",
        {"diameter": Amount(diameter, "mm")},
    )
