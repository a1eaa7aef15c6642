# Kept for the specs that include it by this id. Its clauses are written in ptc6-2004.
format: 1
id: ptc6-service
title: An ASME PTC 6 nozzle in service
edition: "2004"
library: true
include: [ptc6-calibration, dp-meter, pressure-taps]
results: [C_service, qm_service, Re_d_service]
covers: >
  Each tap set's coefficient, extrapolated to service, beside what the size of its tap would
  predict; and the flow in service with its whole uncertainty.
omits: The nozzle's shape and its flow section, which are in `ptc6-2004`; fouling since the calibration.

criteria: {service-range: &standard {from: ptc6-2004}, service-dp: *standard, tap-model: *standard}

quantities:
  {U_C_service: *standard, qm_service: *standard, Re_D_service: *standard, Re_d_service: *standard,
   C_service: *standard}

inputs: {calibration: *standard, service: *standard}

constraints: {tap-sizes: *standard, sets-calibrated: *standard}

plausible: {T1_service: *standard}

plots: {coefficient: *standard}

examples:
  - name: The coefficients of PTC 6-1976 extrapolate to its own 0.9991
    source: {ref: murdock, clause: table 2}
    given:
      {tap_set: A, Re_d: [1e6, 2e6, 3e6, 4e6, 5e6, 6e6], C: [0.9972, 0.9970, 0.9970, 0.9972, 0.9974, 0.9978],
       Re_d_service: 2e7, d: 165.22 mm, D: 338.96 mm, tap_diameter: 3.5 mm}
    expect:
      C_reference: [0.9972, 0.9967, 0.9969, 0.9972, 0.9974, 0.9976]
      C_service: 0.9991 ± 0.0001
    verdicts: {tap-model: fail, mean-Cx: pass, slope: pass}
