# Kept for the specs that include it by this id. Its entries are written in sonic-torus.
format: 1
id: toroidal-throat
title: A toroidal throat, measured from a scan
edition: "1"
library: true
include: [sonic-flow, throat-theory, sonic-torus]
covers: >
  The throat's diameter, position and radius of curvature, which feed the theory, and the inlet
  plane.
omits: The limits on curvature and form, which belong to each spec that includes this one.

examples:
  - name: The paper's window
    source: {ref: cao, clause: section 5.3}
    given: {d: 7.451 mm, z_t: 12.324 mm}
    expect: {curvature_window: 3.0 mm, z_1: 12.324 mm, z_2: 12.324 mm}
