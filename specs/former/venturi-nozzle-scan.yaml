# Kept for the specs that include it by this id. Its shape is written in venturi-nozzle-shape.
format: 1
id: venturi-nozzle-scan
title: A Venturi nozzle, measured from a scan
edition: "1"
library: true
include: [isa1932-scan, venturi-nozzle-shape]
covers: The inlet's two arcs, the throat with its taps, and the divergent.
omits: The limits, which belong to each spec that includes this one.

examples:
  - name: A half-angle, declared
    given: {divergent_half_angle: 7.5 deg}
    expect: {divergent_angle: 15.0 deg}
