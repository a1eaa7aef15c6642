# Kept for the specs that include it by this id. Its entries are written in dp-meter.
format: 1
id: dp-service-flow
title: The flow in service of a differential-pressure meter whose coefficient is known
edition: "1"
library: true
include: [dp-meter]
results: [qm_service, C_service, Re_d_service]
covers: >
  The flow at the conditions in service, with the uncertainties of the coefficient, the
  expansibility, the dimensions and their thermal growth, the readings and the fluid.
omits: Pulsating flow, and the meter's wear and fouling since it was measured.

examples:
  - name: From a plenum, 50 kPa drives water at 10 m/s
    given:
      {d: 200 mm, beta: 0, phase: liquid, rho: 1000 kg/m^3, mu: 1 mPa*s, dp_service: 50 kPa,
       C_meter: 0.9, U_meter: 1 %}
    expect: {qm_service: 282.7433 kg/s, Re_d_service: 1.80000e6, U_C_service: 1.000 %, U_qm_service: 2.827 kg/s}
    verdicts: {service-flow: pass}
