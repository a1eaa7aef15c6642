# Kept for the specs that include it by this id. Its entries are written in sonic-throat.
format: 1
id: sonic-scan
title: Roundness and waviness of a sonic nozzle's throat
edition: "1"
library: true
include: [sonic-flow, sonic-throat]
covers: Roundness and waviness by the criteria of Cao et al., from a scan or from declared values.
omits: Where the throat lies, which belongs to each shape's own spec.

examples:
  - name: The paper's nozzle
    source: {ref: cao, clause: table 1 and section 5.2}
    given:
      d: 7.451 mm
      roundness: {value: [5.09, 4.74, 5.06, 4.62, 4.69, 4.92, 5.11, 3.33, 4.09], unit: um}
      W_t: 0.61 um
    expect: {roundness_max: 5.11 um, waviness_length: 1.36 mm}
    verdicts: {roundness: pass, waviness: pass}
