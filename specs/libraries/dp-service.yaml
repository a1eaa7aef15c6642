format: 1
id: dp-service
title: The flow in service, by the standard or by the meter's calibration
edition: "1"
library: true
include: [dp-meter, service-coefficient]
covers: >
  The flow at the conditions in service with its whole uncertainty, from the standard's coefficient
  or from the curve of the meter's own calibration.
omits: A calibration beyond the range of its runs.

quantities:
  C_run: {label: Discharge coefficient of the run, formula: C * size_factor}

certificate:
  runs:
    conditions: [run, fluid, p1, T1, dp, rho, qm]
    against: Re_d
    result: C
    uncertainty: U_calibration

examples:
  - name: From a plenum, 50 kPa drives water at 10 m/s
    given: &plenum
      {d: 200 mm, beta: 0, phase: liquid, rho: 1000 kg/m^3, mu: 1 mPa*s, dp_service: 50 kPa,
       C_standard: 0.9, U_C: 1 %}
    expect: {qm_service: 282.7433 kg/s, U_C_service: 1.000 %}
    verdicts: {service-flow: pass, service-range: not-applicable}
  - name: Its calibration is used in place of the standard
    given: &calibrated
      {<<: *plenum, Re_d: [1e6, 1.5e6, 2e6, 2.5e6, 3e6], C: [0.95, 0.95, 0.95, 0.95, 0.95], U_calibration: 0.2 %}
    expect: {qm_service: 298.4513 kg/s, U_C_service: 0.200 %}
    verdicts: {service-flow: pass, service-range: pass}
  - name: Unless the job asks for the standard
    given: {<<: *calibrated, service_coefficient: standard}
    expect: {qm_service: 282.7433 kg/s}
  - name: A flow below the calibrated ones
    given: {<<: *calibrated, dp_service: 5 kPa}
    verdicts: {service-flow: inconclusive, service-range: fail}
  - name: Five runs at two flows do not show the curve between them
    given: {<<: *calibrated, Re_d: [1e6, 1.001e6, 1.002e6, 2.99e6, 3e6]}
    verdicts: {service-flow: not-evaluated}
    breaks: [curve-flows]
  - name: A certificate with one coefficient
    given: {<<: *plenum, C: 0.905, U_calibration: 0.2 %}
    expect: {qm_service: 284.3141 kg/s, U_C_service: 0.200 %}
    verdicts: {service-flow: pass, service-range: not-applicable}
  - name: The throat's 0.5 % would be 1 % in the flow, but the laboratory's coefficients hold the same error
    given: {<<: *calibrated, d: {value: 200 mm, U: 1 mm}}
    expect: {U_qm_service: 0.5969 kg/s}
  - name: The last run has a zero too many, and the flow in service lies below it
    given: {<<: *calibrated, Re_d: [4e5, 6e5, 8e5, 1e6, 1.2e7]}
    verdicts: {service-flow: inconclusive, service-range: inconclusive}
    breaks: [lone-run]
  - name: A wide last step
    given: {<<: *calibrated, Re_d: [4e5, 6e5, 8e5, 1e6, 4e6]}
    verdicts: {service-flow: pass}
    breaks: [wide-step]
