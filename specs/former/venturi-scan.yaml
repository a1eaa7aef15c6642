# Kept for the specs that include it by this id. Its entries are written in venturi-tube-shape.
format: 1
id: venturi-scan
title: A classical Venturi tube, measured from a scan
edition: "1"
library: true
include: [iso5167-throat, venturi-tube-shape]
covers: The convergent's angle and form, and the throat between its intersections with the cones.
omits: The limits, which belong to each spec that includes this one.

criteria:
  blend-form: {from: iso5167-4-venturi}

examples:
  - name: A blend on its limit
    given: {d: 100 mm, second_blend_sections: 5, second_blend_form: 2 mm, third_blend_sections: 0}
    verdicts: {blend-form: pass}
