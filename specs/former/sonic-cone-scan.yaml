# Kept for the specs that include it by this id. Its entries are written in sonic-cone.
format: 1
id: sonic-cone-scan
title: The cone of a sonic nozzle, measured from a scan
edition: "1"
library: true
include: [sonic-flow, sonic-cone]
covers: The cone's length, and its steps, irregularity and ovality.
omits: The limits, which belong to each spec that includes this one.

examples:
  - name: A cone scanned for 12 mm
    given: {d: 10 mm, z_cone: 20 mm, z_end: 32 mm}
    expect: {cone_length: 12.000 mm}
