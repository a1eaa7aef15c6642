format: 1
id: sonic-torus
title: A toroidal throat, measured from a scan
edition: "1"
library: true
include: [sonic-throat]
covers: >
  The throat's diameter, position and radius of curvature, which feed the theory, and the inlet
  plane.
omits: The limits on curvature and form, which belong to each spec that includes this one.

references:
  iso9300: >
    ISO 9300:2005, Measurement of gas flow by means of critical flow Venturi nozzles. Its text was
    not available, so clause numbers below the second level are recalled

shape:
  scan: scan
  throat: inlet
  typical: {d: "10 [mm]", R_c: 2 * d, half_angle: "4 [deg]", cone_length: 1.2 * d}
  pieces:
    inlet:
      kind: arc
      label: Torus
      diameter: d
      radius: R_c
      to_diameter: 2.5 * d
      shows: [Ra, roundness, roundness_max, W_t, d_nominal, profile_error_near, profile_error_inlet]
    cone:
      kind: cone
      label: Cone
      half_angle: half_angle
      length: cone_length
      shows: [Ra_cone, cone_irregularity, half_angle_nominal, profile_error_far]

quantities:
  d:
    label: Throat diameter
    measure: &throat {operator: throat, output: diameter, scan: scan, window: 0.1 * d_rough}
    unit: mm
    sign: positive
    aliases: [throat diameter]
    source: {ref: cao, clause: section 4.2, basis: text}
    replaces: true
  z_t:
    label: Position of the throat
    measure: {<<: *throat, output: position}
    unit: mm
  z_1: {label: Where the throat begins, formula: z_t, unit: mm, replaces: true}
  z_2: {label: Where the throat ends, formula: z_t, unit: mm, replaces: true}
  curvature_window:
    label: Length before the throat over which its curvature is fitted
    symbol: l_c
    formula: 0.4 * d
    unit: mm
    sign: positive
    exact: true
    nominal: true
    prefer: declared
    source: {ref: cao, clause: section 5.3, basis: text}
    note: >
      The paper fits over 3 mm, which is 0.4 d, though its section 5.2 says 8 mm. On a real nozzle
      the window changes the result.
  R_c:
    label: Radius of curvature before the throat
    measure: {operator: arc, output: radius, scan: scan, start: z_t - curvature_window, end: z_t}
    unit: mm
    sign: positive
    aliases: [Rc, radius of curvature, curvature radius]
  throat_profile:
    label: Radius of the torus and cone that the throat follows
    symbol: r_form
    cases:
      - when: z - z_t <= R_c * sin(half_angle)
        formula: d / 2 + R_c - sqrt(R_c^2 - (z - z_t)^2)
      - formula: d / 2 + R_c * (1 - 1 / cos(half_angle)) + (z - z_t) * tan(half_angle)
    unit: mm
  W_t:
    label: Height of the waviness near the throat
    measure:
      operator: waviness
      output: W_t
      scan: scan
      cutoff: cutoff
      nominal: throat_profile
      start: z_t - waviness_length / 2
      end: z_t + waviness_length / 2
    unit: um
    sign: non-negative
    aliases: [Wt, waviness]
    note: On a small throat the cone begins within this length, and the join is form, not waviness.
    replaces: true
  d_start:
    label: Diameter where the scanned wall begins
    measure: {operator: extent, output: diameter_start, scan: scan}
    unit: mm
  d_inlet:
    label: Diameter of the inlet plane
    formula: max(2.4 * d, min(2.5 * d, d_start - 0.01 * d))
    unit: mm
    source: {ref: iso9300, clause: 6.2.2, basis: unconfirmed}
    note: It is 2.5 d ± 0.1 d, so a scan must reach a diameter of 2.4 d.
  z_inlet:
    label: Position of the inlet plane
    measure: {operator: plane, output: position, scan: scan, diameter: d_inlet, side: upstream}
    unit: mm

examples:
  - name: The paper's window
    source: {ref: cao, clause: section 5.3}
    given: {d: 7.451 mm, z_t: 12.324 mm}
    expect: {curvature_window: 3.0 mm, z_1: 12.324 mm, z_2: 12.324 mm}
  - name: Scans that pass the inlet plane, begin within its tolerance, and stop short of it
    given: {d: 10 mm, d_start: {value: [27, 24.6, 20], unit: mm}}
    expect: {d_inlet: [25.0 mm, 24.5 mm, 24.0 mm]}
  - name: The profile on its torus, by a 3-4-5 triangle, and on a cone of 45°
    given: {d: 5 mm, R_c: 10 mm, half_angle: 45 deg, z_t: 0 mm, z: [-6 mm, 10 mm]}
    expect: {throat_profile: [4.500 mm, 8.358 mm]}
