# Kept for the specs that include it by this id. Its clauses are written in iso9300-2005-toroidal.
format: 1
id: iso9300-2005-service
title: The flow in service of a critical flow Venturi nozzle
edition: "2005"
library: true
include:
  - iso9300-2005
  - spec: service-coefficient
    with: {C_standard: C_d_standard, U_C: U_standard, C_service: C_d_service, C_stated: C_d_stated}
    rename: {C_single: C_d_single}
results: [qm_service, C_d_service, Re_d_service]
covers: >
  The flow at the conditions in service with its whole uncertainty, from the standard's curve or from
  that of the nozzle's own calibration.
omits: The curve's constants, which belong to each shape's own spec, and wear or dirt since the nozzle was measured.

criteria:
  {service-flow: &kept {from: iso9300-2005-toroidal}, service-reynolds: *kept, service-back-pressure: *kept}

inputs: {service_coefficient: *kept}

quantities:
  {C_run: *kept, curve_term: *kept, runs_state_U: *kept, has_one_C: *kept, is_calibrated: *kept,
   qm_service: *kept, Re_d_service: *kept}

constraints: {own-coefficients: *kept, choking-at-low-service: *kept}

examples:
  - name: A made-up curve, 1 − 10/√Re, gives 0.99 at the flow for which Re is 1e6
    given:
      {curve_a: 1, curve_b: 10, curve_n: 0.5, Re_min: 1e4, Re_max: 1e7, U_standard: 0.3 %, d: 100 mm,
       mu0: 1.2605071e-5 Pa*s, C_star: 0.7, M: 33.25785047 g/mol, gamma: 1.4, T0_service: 360 K,
       p0_service: 54567.409 Pa, unchoking_ratio: 0.5, d_exit: 141.42 mm, cone_length: 300 mm, p2_service: 27 kPa}
    expect: {C_d_service: 0.990000, qm_service: 0.990000 kg/s, Re_d_service: 1.00000e6}
    verdicts: {service-flow: pass, service-reynolds: pass, service-back-pressure: pass, service-range: not-applicable}
