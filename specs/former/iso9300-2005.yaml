# Kept for the specs that include it by this id. Its clauses are written in iso9300-2005-toroidal.
format: 1
id: iso9300-2005
title: What both throat shapes of ISO 9300 have in common
edition: "2005"
library: true
include: [sonic-cone, iso9300-2005-installation, sonic-meter]
covers: Finish, the cone, the form of the coefficient's curve, mass flow and the back-pressure limit.
omits: The inlet, the throat and the curve's constants, which belong to each shape's own spec.

criteria:
  {roughness: &standard {from: iso9300-2005-toroidal}, cone-roughness: *standard, cone-form: *standard,
   cone-length: *standard, back-pressure: *standard}

quantities: {qm: *standard}

inputs:
  curve_a: {label: Constant of the curve, symbol: a, placeholder: true}
  curve_b: {label: Factor of the curve, symbol: b_curve, placeholder: true}
  curve_n: {label: Exponent of the curve, symbol: n, placeholder: true}
  Re_min: {label: Lowest Reynolds number of the curve, placeholder: true}
  Re_max: {label: Highest Reynolds number of the curve, placeholder: true}
  U_standard: {unit: "%", label: Expanded uncertainty of the curve, placeholder: true}

constraints:
  {unchoking-below-one: *standard, unchoking-test: *standard, runs-choked: *standard, several-runs: *standard,
   choking-at-low-flow: *standard}

plausible: {cone_length: *standard, cone_irregularity: *standard, roundness_max: *standard, W_t: *standard}

examples:
  - name: Finish and cone on their limits
    given: {d: 10 mm, Ra: 0.15 um, Ra_cone: 1 um, cone_irregularity: 1 %, cone_length: 10 mm}
    verdicts: {roughness: pass, cone-roughness: pass, cone-form: pass, cone-length: pass}
