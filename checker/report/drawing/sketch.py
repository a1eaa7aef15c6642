"""A spec's schematic section as SVG, for a part such as a cone meter that has no shape."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np
from markupsafe import Markup

from checker.readers.cells.model import Floats
from checker.record.certificate import SketchEntry
from checker.report.drawing.dimensions import Box, arrow
from checker.report.drawing.view import hatching, path
from checker.report.environment import environment

_WIDEST, _TALLEST = 330.0, 170.0


def sketch_of(sketch: SketchEntry, texts: Mapping[str, Markup] | None = None) -> Markup:
    """Draw the bodies hatched, and dimension each size that has a text."""
    extent = np.ptp(np.concatenate(sketch["bodies"]), axis=0)
    scale = 1 / max(extent[0] / _WIDEST, extent[1] / _TALLEST, 1e-9)

    def on_paper(points: list[list[float]]) -> Floats:
        return np.asarray(np.array(points) * (scale, -scale))

    bodies = [on_paper(body) for body in sketch["bodies"]]
    frame = Box.around(np.concatenate(bodies).tolist(), 12)
    sizes = []
    for name, text in (texts or {}).items():
        ends = np.clip(on_paper(sketch["sizes"][name]["ends"]), frame[:2], frame[2:])
        # The text reads from the left, or from below.
        start, end = sorted(ends.tolist(), key=lambda point: (point[0], -point[1]))
        sizes.append(
            {
                "name": name,
                "text": text,
                "line": path([start, end]),
                "arrows": arrow(start, end) + arrow(end, start),
                "middle": ends.mean(axis=0).round(1).tolist(),
                "turn": round(math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))),
            }
        )
    drawn = [(path(body.tolist()), hatching(body)) for body in bodies]
    template = environment().get_template("report/sketch.svg")
    return Markup(template.render(frame=frame, bodies=drawn, sizes=sizes))
