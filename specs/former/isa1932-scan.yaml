# Kept for the specs that include it by this id. Its entries are written in isa1932-shape.
format: 1
id: isa1932-scan
title: The two arcs and the throat of an ISA 1932 nozzle, measured from a scan
edition: "1"
library: true
include: [iso5167-throat, isa1932-shape]
covers: The radii of the inlet's two arcs.
omits: The limits, which belong to each spec that includes this one.

examples:
  - name: The extreme diameters of a scanned throat
    given: {d_least: 99.99 mm, d_greatest: 100.02 mm, d: 100 mm}
    expect: {scanned_departure: 0.020 %}
