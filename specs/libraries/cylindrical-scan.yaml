format: 1
id: cylindrical-scan
title: A sonic nozzle with a cylindrical throat, measured from a scan
edition: "1"
library: true
include: [sonic-flow, sonic-cone]
covers: The quarter torus, and the throat's length, diameters and form.
omits: The limits, which belong to each spec that includes this one.

shape:
  scan: scan
  datum: [inlet, throat]
  typical: {d: "10 [mm]", R_c: d, throat_length: d, half_angle: "3.5 [deg]", cone_length: 1.2 * d}
  pieces:
    face: {kind: face, label: Inlet face, to_diameter: 3.4 * d}
    inlet: {kind: arc, label: Inlet, radius: R_c, shows: [inlet_form]}
    throat:
      kind: cylinder
      label: Throat
      diameter: d
      length: throat_length
      shows: [Ra, roundness, roundness_max, W_t, throat_form, diameter_error, d_least, d_greatest]
    cone:
      kind: cone
      label: Cone
      half_angle: half_angle
      length: cone_length
      shows: [Ra_cone, cone_irregularity]

quantities:
  z_1:
    label: Where the throat begins
    measure: &straight {operator: straight, output: start, scan: scan, tolerance: 0.0005 * d_rough}
    unit: mm
    replaces: true
  z_2:
    label: Where the throat ends
    measure: {<<: *straight, output: end}
    unit: mm
    replaces: true
  throat_length:
    label: Length of the throat
    symbol: l_throat
    measure: {<<: *straight, output: length}
    unit: mm
    sign: non-negative
  d:
    label: Throat diameter, at its outlet
    measure:
      {operator: cone, output: diameter, scan: scan, start: z_2 - 0.15 * d_rough, end: z_2 - 0.02 * d_rough}
    unit: mm
    sign: positive
    aliases: [throat diameter]
    source: &shape {ref: iso9300, clause: 6.2.3, basis: unconfirmed}
    replaces: true
  d_least:
    label: Least diameter of the throat
    measure: &sections
      {operator: sections, output: diameter_min, scan: scan, start: z_1, end: z_2}
    unit: mm
    sign: positive
  d_greatest:
    label: Greatest diameter of the throat
    measure: {<<: *sections, output: diameter_max}
    unit: mm
    sign: positive
  diameter_error:
    label: Greatest departure of a diameter from d
    symbol: Δd
    formula: max(abs(d_greatest - d), abs(d_least - d))
    unit: um
    sign: non-negative
  throat_form:
    label: Departure of the throat from the cylinder
    symbol: e_throat
    measure:
      {operator: deviation, output: largest, scan: scan, nominal: d / 2, start: z_1,
       end: z_2, tolerance: 0.001 * d}
    unit: um
    sign: non-negative
  R_c:
    label: Radius of curvature of the inlet
    measure: &inlet {operator: arc, output: radius, scan: scan, start: z_start, end: z_1}
    unit: mm
    sign: positive
  z_torus:
    label: Position of the inlet's centre of curvature
    measure: {<<: *inlet, output: position}
    unit: mm
  torus:
    label: Radius of the ideal inlet
    symbol: r_torus
    formula: 1.5 * d - sqrt(d^2 - min(z - z_torus, 0)^2)
    unit: mm
    source: *shape
  inlet_form:
    label: Departure of the inlet from a quarter torus of radius d
    symbol: e_inlet
    measure:
      {operator: deviation, output: largest, scan: scan, nominal: torus, fit: shift,
       start: "z_torus - min(d, R_c)", end: "max(z_torus, z_1)", tolerance: 0.001 * d}
    unit: um
    sign: non-negative
  z_cone: {label: Where the cone begins, formula: z_2, unit: mm, replaces: true}
  d_cone: {label: Diameter where the cone begins, formula: d, unit: mm, sign: positive, replaces: true}

constraints:
  least-and-greatest:
    label: The least diameter of the throat is no greater than the greatest
    require: d_least <= d_greatest
    remedy: Check that the two are not swapped.

examples:
  - name: Swapped extremes
    given: {d_least: 10.01 mm, d_greatest: 9.99 mm}
    breaks: [least-and-greatest]
  - name: The inlet on a 3-4-5 triangle
    given: {d: 10 mm, z_torus: 10 mm, z: 2 mm}
    expect: {torus: 9.000 mm}
  - name: The cone begins at the throat's outlet, and the narrowest diameter departs most
    given: {d: 10 mm, z_2: 20 mm, d_least: 9.996 mm, d_greatest: 10.003 mm}
    expect: {z_cone: 20.000 mm, d_cone: 10.000 mm, diameter_error: 4.00 um}
