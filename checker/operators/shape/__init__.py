"""What the operators on a bore do when the spec states its shape, and those that need a shape.

A `Survey` of the scan comes in, made once by `surveys.py`; a `Measurement` goes out. The names,
parameters and outputs are those of `free_profile`, so a spec reads the same with or without one.
"""

from dataclasses import replace

from checker.operators import free_profile
from checker.operators.shape import fits, form, holes, places, plate, sections, signatures
from checker.operators.shape.surveys import needing_shape, on_survey

_ON_SURVEY = {
    "extent": on_survey(places.extent),
    "throat": on_survey(places.throat),
    "straight": on_survey(places.straight),
    "plane": on_survey(places.plane),
    "arc": on_survey(fits.arc),
    "ellipse": on_survey(fits.ellipse),
    "cone": on_survey(fits.cone),
    "sections": on_survey(sections.sections),
    "waviness": on_survey(form.waviness),
    "deviation": on_survey(form.deviation),
}

OPERATORS = (
    *(replace(each, on_shape=_ON_SURVEY[each.signature.name]) for each in free_profile.OPERATORS),
    needing_shape(signatures.PIECE, fits.piece),
    needing_shape(signatures.WIDENING, form.widening),
    needing_shape(signatures.HOLES, holes.holes),
    needing_shape(signatures.FLAWS, holes.flaws),
    needing_shape(signatures.PLATE, plate.plate),
    needing_shape(signatures.THICKNESS, plate.thickness),
)
