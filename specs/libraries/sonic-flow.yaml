# The part of sonic-meter that a spec without flow in service needs.
format: 1
id: sonic-flow
title: Flow through a choked nozzle
edition: "1"
library: true
include:
  - {spec: sonic-point, rename: {readings: calibration}}
covers: >
  Stagnation conditions, the real-gas critical flow function, and the discharge coefficient and
  Reynolds number of each run of a calibration. A gas property that the job states is used as stated,
  and checked against the gas that it names.
omits: All limits, and gas that condenses in the throat.

inputs: {alpha: &kept {from: sonic-meter}, calibration: *kept, run: *kept}

quantities:
  {C_star_ideal: *kept, d_T: *kept, qm_ideal: *kept, qm_measured: *kept, C_d: *kept, qm: *kept, Re_d: *kept}

constraints: {throat-in-pipe: *kept, distinct-runs: *kept}

plausible: {d: *kept, D: *kept, alpha: *kept, C_d: *kept, Re_d: *kept}

examples:
  - name: A critical-flow venturi of 0.00456 m² passes 33.690 mol/s of 28.7805 g/mol
    source: {ref: cfr, clause: 1065.642(c)(1)}
    given: {d: 76.19695 mm, qm: 969.615 g/s, C_star: 0.7219, p0: 98836 Pa, T0: 378.15 K, M: 28.7805 g/mol}
    expect: {C_d: 0.9850}
