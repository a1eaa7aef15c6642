# Kept for the specs that include it by this id. Its clauses are written in iso5167-3-mounting.
format: 1
id: iso5167-mounting
title: The pipe and mounting of an ISO 5167 orifice plate or nozzle
edition: "2003 and 2022"
library: true
include: [iso5167-1, iso5167-3-mounting]
covers: The roundness of the pipe, and how square and central the device sits in it.
omits: Steps between pipe sections, carrier rings and gaskets.

criteria:
  straight-lengths: {from: iso5167-3-mounting}

examples:
  - name: Well centred, with 1 mm over 0.24375 allowed
    given: {D: 200 mm, d: 100 mm, eccentricity: 4.1 mm}
    expect: {eccentricity_max: 4.1026 mm}
    verdicts: {centring: pass}
