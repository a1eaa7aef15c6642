format: 1
id: contour-scan
title: A toroidal nozzle's scan against its drawing
edition: "1"
library: true
include: [sonic-flow, sonic-torus, throat-theory]
covers: The profile error near the throat and elsewhere, as Cao et al. take it.
omits: The limits, which belong to each spec that includes this one.

inputs:
  d_nominal: {unit: mm, label: Throat diameter on the drawing, symbol: d_nom, sign: positive, exact: true}
  half_angle_nominal:
    {unit: deg, label: Half-angle of the cone on the drawing, symbol: θ_nom, sign: positive, exact: true}

quantities:
  R_c_nominal:
    label: Radius of curvature on the drawing
    symbol: R_nom
    formula: 2 * d_nominal
    unit: mm
    sign: positive
    exact: true
    nominal: true
    prefer: declared
    source: {ref: cao, clause: section 4.1, basis: text}
  contour:
    label: Radius of the ideal wall
    symbol: r_nom
    cases:
      - when: z - z_t <= R_c_nominal * sin(half_angle_nominal)
        formula: d_nominal / 2 + R_c_nominal - sqrt(R_c_nominal^2 - (z - z_t)^2)
      - formula: >
          d_nominal / 2 + R_c_nominal * (1 - 1 / cos(half_angle_nominal))
          + (z - z_t) * tan(half_angle_nominal)
    unit: mm
    note: A torus and its tangent cone, laid with its throat in the measured throat's plane.
  profile_error_near:
    label: Profile error within 1 mm of the throat
    symbol: e_near
    measure: &profile
      operator: deviation
      output: largest
      scan: scan
      nominal: contour
      start: z_t - 1 [mm]
      end: z_t + 1 [mm]
      tolerance: 0.005 * d
    unit: um
    sign: non-negative
  profile_error_inlet:
    label: Profile error of the inlet
    symbol: e_inlet
    measure:
      <<: *profile
      start: min(z_inlet, max(z_start, z_t - 0.95 * R_c_nominal))
      end: z_t - 1 [mm]
      tolerance: 0.1 * d
    unit: um
    sign: non-negative
    note: From the inlet plane at least, and further upstream if the scan and the ideal torus go on.
  profile_error_cone:
    label: Profile error of the cone
    symbol: e_cone
    measure: {<<: *profile, start: "z_t + 1 [mm]", end: z_end, tolerance: 0.1 * d}
    unit: um
    sign: non-negative
  profile_error_far:
    label: Profile error elsewhere
    symbol: e_far
    formula: max(profile_error_inlet, profile_error_cone)
    unit: um
    sign: non-negative

examples:
  - name: The ideal wall on a 3-4-5 triangle
    given: {d_nominal: 10 mm, half_angle_nominal: 4 deg, z_t: 16 mm, z: 0 mm}
    expect: {contour: 13.000 mm}
  - name: The worse of the inlet and the cone counts
    given: {profile_error_inlet: [12 um, 5 um], profile_error_cone: 8 um}
    expect: {profile_error_far: [12.0 um, 8.0 um]}
