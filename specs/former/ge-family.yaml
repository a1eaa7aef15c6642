# Kept for the specs that include it by this id. Its clauses are written in ge-nozzle.
format: 1
id: ge-family
title: The curve of a family of similar nozzles, after Buckland
edition: "1934"
library: true
include: [dp-meter]
results: [family_departure_max, C_service, qm_service]
covers: Whether similar nozzles lie within ±0.5 % of one curve, and the flow in service by that curve.
omits: The nozzles' shape, which is in `ge-nozzle`.

criteria: {family-size: &standard {from: ge-nozzle}, family-curve: *standard, service-range: *standard}

quantities:
  {d_T: *standard, beta_T: *standard, qm_ideal: *standard, family_departure_max: *standard,
   C_meter: *standard, U_meter: *standard, d_service: *standard, beta_service: *standard,
   qm_ideal_service: *standard}

inputs: {calibration: *standard}

constraints:
  {own-coefficients: *standard, nozzle-in-pipe: *standard, one-size: *standard, similar-nozzles: *standard,
   nozzle-coefficient: *standard, no-gap: *standard, overlap: *standard}

plausible: {C: *standard, Re_d: *standard}

plots: {coefficient: *standard}

examples:
  - name: Two made-up nozzles, 0.004 to either side of 0.995 − 0.005 x
    given:
      {nozzle: [a, a, a, b, b, b], Re_d: [6.25e4, 2.5e5, 1e6, 6.25e4, 2.5e5, 1e6],
       C: [0.979, 0.989, 0.994, 0.971, 0.981, 0.986]}
    expect:
      C_family: [0.9750, 0.9850, 0.9900, 0.9750, 0.9850, 0.9900]
      family_departure_max: 0.4103 %  # 0.004 / 0.975
      n_covering: [2, 2, 2, 2, 2, 2]
    verdicts: {family-size: pass, family-curve: pass}
