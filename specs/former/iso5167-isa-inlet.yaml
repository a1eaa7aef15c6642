# Kept for the specs that include it by this id. Its clauses are written in iso5167-3-isa1932.
format: 1
id: iso5167-isa-inlet
title: The inlet that the ISA 1932 nozzle and the Venturi nozzle share
edition: "2022"
library: true
include: [isa1932-scan, iso5167-mounting]
covers: The two arcs, the roundness and finish of throat and convergent, and the pipe's roughness.
omits: The centres of the arcs and the flat face, for which no tolerance is known.

criteria:
  {first-arc: &standard {from: iso5167-3-isa1932}, second-arc: *standard, throat-diameters: *standard,
   convergent-roundness: *standard, roughness: *standard, upstream-taps: *standard, pipe-roughness: *standard}

quantities: {curve_term: *standard}

examples:
  - name: Below a ratio of one half, the arcs have wide tolerances
    given: {d: 100 mm, D: 250 mm, R1: 21 mm, R2: 35 mm}
    expect: {pipe_Ra_max: 85.0 um}
    verdicts: {first-arc: pass, second-arc: pass}
