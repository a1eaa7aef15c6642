"""A device as a picture: small to choose it by, and with its dimensions beside the form."""

from __future__ import annotations

import json
from functools import lru_cache
from typing import cast

from markupsafe import Markup

from checker.engine.recording.shape import shape_of
from checker.record.shape import ShapeEntry
from checker.report.drawing.section import half_section
from checker.report.drawing.sketch import sketch_of
from checker.report.environment import environment
from checker.spec.model import Spec


def thumbnail(spec: Spec) -> str:
    """Draw a spec's part as an SVG file. A spec with no part gets a calibration curve."""
    if shape := _typical(spec):
        svg = half_section(shape).svg
    elif spec.certificate.sketch:
        svg = sketch_of(spec.certificate.sketch)
    else:
        return environment().get_template("web/runs.svg").render()
    return str(svg).replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)


def dimensioned(spec: Spec, measured: ShapeEntry | None) -> Markup | None:
    """Draw the part with blank dimensions. The form labels the one whose field has the focus."""
    shape = measured or _typical(spec)
    return _dimensioned(json.dumps(shape)) if shape else None


@lru_cache(maxsize=64)  # Most typed changes leave the shape as it was.
def _dimensioned(shape_as_json: str) -> Markup:
    shape: ShapeEntry = json.loads(shape_as_json)
    names = (dimension["quantity"] for dimension in shape["dimensions"])
    return half_section(shape, dict.fromkeys(names, ""), marks=True).svg


@lru_cache(maxsize=64)
def _typical(spec: Spec) -> ShapeEntry | None:
    return cast(ShapeEntry | None, shape_of(spec))
