format: 1
id: sonic-cone
title: The cone of a sonic nozzle, measured from a scan
edition: "1"
library: true
include: [sonic-throat]
covers: The cone's length, and its steps, irregularity and ovality.
omits: The limits, which belong to each spec that includes this one.

inputs:
  z_cone: {unit: mm, label: Where the cone begins}
  d_cone: {unit: mm, label: Diameter where the cone begins, sign: positive}

quantities:
  z_edge:
    label: Where the cone ends, or the scan if that is sooner
    measure: {operator: extent, output: edge, scan: scan}
    unit: mm
  cone_ends_seen:
    label: Whether the scan shows the cone's end
    measure: {operator: extent, output: has_edge, scan: scan}
    unit: "1"
    exact: true
  cone_length:
    label: Length of the cone
    symbol: l_cone
    cases:
      # A chamfer may lie unseen between the last of the cone and a face that is far from it.
      - when: present(z_edge) and (z_edge - z_end <= 0.05 * d or z_edge - z_cone < d)
        formula: z_edge - z_cone
      - formula: z_end - z_cone
    valid: cone_length >= d or (present(cone_ends_seen) and cone_ends_seen == 1 and z_edge - z_cone < d)
    unit: mm
    sign: non-negative
    prefer: declared
    note: >
      A scan that stops within the cone shows only how long it is at least. If that is less than d,
      scan on over the cone's end, or declare the length.
  cone:
    label: Radius of the ideal cone
    symbol: r_cone
    formula: d_cone / 2 + (z - z_cone) * tan(half_angle)
    unit: mm
  cone_inward:
    label: How far the cone's wall stands in
    symbol: e_in
    measure: &cone {operator: deviation, output: inward, scan: scan, nominal: cone, start: z_cone, end: z_end}
    unit: um
  cone_outward:
    label: How far the cone's wall lies back
    symbol: e_out
    measure: {<<: *cone, output: outward}
    unit: um
  z_irregular:
    label: Where it departs most
    measure: {<<: *cone, output: position}
    unit: mm
  cone_ovality:
    label: Greatest spread of the cone's diameters in one section
    symbol: o_cone
    measure: {operator: sections, output: ovality, scan: scan, start: z_cone, end: z_end}
    unit: "%"
    sign: non-negative
  cone_steps:
    label: The most that one meridian of the cone strays, over its local diameter
    symbol: s_cone
    measure: {<<: *cone, output: irregularity}
    unit: "%"
    sign: non-negative
  cone_irregularity:
    label: Steps, irregularity and ovality of the cone, over its local diameter
    symbol: i_cone
    cases:
      - {when: present(scan), formula: "max(cone_ovality, cone_steps)"}
      - formula: >
          max(cone_ovality,
          (max(cone_inward, 0) + max(cone_outward, 0)) / (2 * cone(z = z_irregular)))
    unit: "%"
    sign: non-negative
    note: Departures to both sides are added, since a fitted cone halves a step.

examples:
  - name: A cone scanned for 12 mm
    given: {d: 10 mm, z_cone: 20 mm, z_end: 32 mm}
    expect: {cone_length: 12.000 mm}
  - name: A cone that ends after 9 mm
    given: {d: 10 mm, z_cone: 20 mm, z_end: 28.8 mm, z_edge: 29 mm, cone_ends_seen: 1}
    expect: {cone_length: 9.000 mm}
  - name: On a cone of 45°, departures of 9 µm and 6 µm where it is 30 mm wide
    given:
      {d_cone: 10 mm, z_cone: 20 mm, half_angle: 45 deg, z: 25 mm, z_irregular: 30 mm, cone_inward: 9 um,
       cone_outward: 6 um, cone_ovality: 0.02 %}
    expect: {cone: 10.000 mm, cone_irregularity: 0.0500 %}
