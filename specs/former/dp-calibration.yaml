# Kept for the specs that include it by this id. Its entries are written in dp-meter.
format: 1
id: dp-calibration
title: The discharge coefficient from the runs of a calibration
edition: "1"
library: true
include:
  - dp-flow
  - {spec: dp-point, rename: {readings: calibration}}
results: [C, Re_d]
covers: >
  The coefficient and the Reynolds numbers of each run, from a mass or volume flow or as the
  laboratory states them, with the diameters corrected for temperature.
omits: All limits, which belong to each device's own spec, and the swelling of the bore under pressure.

inputs: {calibration: &kept {from: dp-meter}, alpha: *kept, alpha_pipe: *kept, run: *kept, qv: *kept}

quantities:
  T_meter: {label: Temperature of the meter, formula: T1, unit: degC, internal: true, placeholder: true}
  d_T: *kept
  beta_T: *kept
  qm_measured: *kept
  C: *kept
  qm: *kept
  Re_d: *kept
  Re_D: *kept
  C_stated: *kept
  size_factor: *kept
  is_rounded_repeat: *kept
  has_own_C: *kept

constraints: {runs-flow: *kept, distinct-runs: *kept, pasted-runs: *kept}

plausible: {alpha: *kept, alpha_pipe: *kept}

examples:
  - name: A table in the pipe's Reynolds number
    given: {d: 50 mm, D: 100 mm, Re_D: [2e5, 3e5], C: [0.997, 0.996]}
    expect: {Re_d: [4.0000e5, 6.0000e5]}
