format: 1
id: venturi-tube-shape
title: A classical Venturi tube, measured from a scan
edition: "1"
library: true
include: [diffuser-scan, tap-scan]
covers: The convergent's angle and form, and the throat between its intersections with the cones.
omits: The limits, which belong to each spec that includes this one.

inputs:
  d: {unit: mm, label: Throat diameter, sign: positive, placeholder: true}
  D: {unit: mm, label: Pipe bore, sign: positive, placeholder: true}
  type: {label: How the convergent is made, choices: [as-cast, machined, welded], nominal: true}
  entrance_length: {unit: mm, label: Length of the entrance cylinder, symbol: l_A, sign: non-negative}
  entrance_departure:
    unit: "%"
    label: Greatest departure of an entrance diameter from the mean
    symbol: δ_D
    sign: non-negative
  R1: {unit: mm, label: Radius between entrance and convergent, symbol: R_1, sign: non-negative}
  R2: {unit: mm, label: Radius between convergent and throat, symbol: R_2, sign: non-negative}
  R3: {unit: mm, label: Radius between throat and divergent, symbol: R_3, sign: non-negative}

shape:
  scan: scan
  typical:
    d: [D / 2, "100 [mm]"]
    D: 2 * d
    entrance_length: D
    convergent_angle: 21 [deg]
    throat_length: d
    divergent_angle: 10 [deg]
    R1: ['if(type == "as-cast", 1.375, 0.02) * D', 0.02 * D]
    R2: ['if(type == "as-cast", 3.625, 0.02) * d', 0.02 * d]
    R3: ['if(type == "as-cast", 10, 0.02) * d', 0.02 * d]
    upstream_tap_distance: D / 2
    upstream_tap_diameter: 0.04 * D
    upstream_tap_count: 4
    tap_position: d / 2
    tap_diameter: 0.06 * d
    tap_count: 4
  pieces:
    entrance:
      kind: cylinder
      label: Entrance cylinder
      diameter: D
      length: entrance_length
      datum: entrance
      shows: [entrance_departure]
    first_blend: {kind: blend, label: First blend, radius: R1, datum: [entrance, convergent]}
    convergent:
      kind: cone
      label: Convergent
      angle: convergent_angle
      to_diameter: D
      datum: convergent
      shows: [convergent_form, convergent_ovality, convergent_Ra]
    second_blend: {kind: blend, label: Second blend, radius: R2, shows: [second_blend_form]}
    throat:
      kind: cylinder
      label: Throat
      diameter: d
      length: throat_length
      shows:
        [Ra, d_i, d_least, d_greatest, throat_departure, throat_taper, throat_widening,
         roundness_max]
    third_blend: {kind: blend, label: Third blend, radius: R3, shows: [third_blend_form]}
    divergent:
      {kind: cone, label: Divergent, angle: divergent_angle, to_diameter: D, datum: divergent}
    outlet: {kind: cylinder, label: Outlet, length: 0.1 * D, datum: outlet}
  holes:
    taps:
      label: Throat taps
      in: throat
      position: tap_position
      diameter: tap_diameter
      angles: tap_angle
      count: tap_count
      shows: [tap_depth, tap_edge, tap_spacing]
    upstream_taps:
      label: Upstream taps
      in: entrance
      from: convergent
      position: -upstream_tap_distance
      diameter: upstream_tap_diameter
      count: upstream_tap_count
      shows: [upstream_tap_distance]

quantities:
  entrance_tolerance: {label: Tolerance of the entrance's diameters, symbol: t_D, formula: "0.4 [%]", unit: "%", limit: true}
  z_entrance_start:
    label: Where the scanned entrance cylinder begins
    measure: &entrance {operator: piece, output: start, scan: scan, piece: '"entrance"'}
    unit: mm
  z_entrance_end:
    label: Where the entrance cylinder ends
    measure: {<<: *entrance, output: end}
    unit: mm
  D_seen:
    label: Mean diameter of the scanned entrance cylinder
    symbol: D_seen
    measure: {operator: cone, output: diameter, scan: scan, start: z_entrance_start, end: z_entrance_end}
    unit: mm
  entrance_ovality:
    label: Greatest spread of the scanned entrance's diameters in one plane
    measure:
      {operator: sections, output: ovality, scan: scan, start: z_entrance_start, end: z_entrance_end}
    unit: "%"
  z_convergent_seen:
    label: Where the convergent begins, or the scan if that is later
    measure: &convergent {operator: piece, output: start, scan: scan, piece: '"convergent"'}
    unit: mm
  z_convergent_wide:
    label: Where the convergent is 0.94 D wide
    measure: {operator: plane, output: position, scan: scan, side: upstream, diameter: 0.94 * D}
    unit: mm
  z_cone_start:
    label: Where the judged convergent begins
    formula: min(z_convergent_seen, z_convergent_wide)
    unit: mm
    note: A scan must reach a diameter of 0.94 D, and is judged as far as the first blend.
  z_cone_end:
    label: Where the convergent ends
    measure: {<<: *convergent, output: end}
    unit: mm
  convergent_half_angle:
    label: Angle of the convergent's wall to the axis, negative as it narrows
    symbol: θ_wall
    measure: &cone {operator: cone, output: half_angle, scan: scan, start: z_cone_start, end: z_cone_end}
    unit: deg
  d_convergent:
    label: Diameter at the end of the fitted convergent
    measure: {<<: *cone, output: diameter_end}
    unit: mm
  convergent_angle:
    label: Included angle of the convergent
    symbol: θ
    formula: -2 * convergent_half_angle
    unit: deg
    sign: positive
  convergent_form:
    label: Greatest departure of the convergent from a straight cone
    symbol: δ_B
    measure:
      operator: deviation
      output: largest
      scan: scan
      start: z_cone_start
      end: z_cone_end
      nominal: d_convergent / 2 + (z - z_cone_end) * tan(convergent_half_angle)
      tolerance: 0.004 * D
    unit: mm
    sign: non-negative
  convergent_ovality:
    label: Greatest spread of the convergent's diameters in one plane
    measure: {operator: sections, output: ovality, scan: scan, start: z_cone_start, end: z_cone_end}
    unit: "%"
    sign: non-negative
    replaces: true
  second_blend_form:
    label: Greatest departure of the scanned second blend from its arc
    symbol: δ_R2
    measure: &blend {operator: piece, output: form, scan: scan, piece: '"second_blend"'}
    unit: mm
  third_blend_form:
    label: Greatest departure of the scanned third blend from its arc
    symbol: δ_R3
    measure: {<<: *blend, piece: '"third_blend"'}
    unit: mm
  second_blend_sections:
    label: Sections scanned on the second blend
    symbol: n_R2
    measure: {<<: *blend, output: sections}
    unit: "1"
    exact: true
  third_blend_sections:
    label: Sections scanned on the third blend
    symbol: n_R3
    measure: {<<: *blend, piece: '"third_blend"', output: sections}
    exact: true
  upstream_taps_missing:
    label: Upstream taps at whose places the scan shows whole wall
    symbol: "n_up,missing"
    measure: {operator: holes, output: missing, scan: scan, holes: '"upstream_taps"'}
    unit: "1"
    exact: true
  R1_seen:
    label: Radius of the scanned first blend
    symbol: "R_1,seen"
    measure: {<<: *blend, piece: '"first_blend"', output: radius}
    unit: mm
  R2_seen:
    label: Radius of the scanned second blend
    symbol: "R_2,seen"
    measure: {<<: *blend, output: radius}
    unit: mm
  R3_seen:
    label: Radius of the scanned third blend
    symbol: "R_3,seen"
    measure: {<<: *blend, piece: '"third_blend"', output: radius}
    unit: mm
  throat_length:
    label: Length of the throat, between its intersections with the cones
    symbol: l_throat
    measure: {operator: straight, output: length, scan: scan, tolerance: 0.0005 * d_rough}
    unit: mm
    sign: non-negative
    replaces: true
  length_to_scan:
    label: Length of straight throat that a scan must show
    symbol: l_scan
    formula: if(type == "as-cast", d / 3, 0.8 * throat_length)
    unit: mm
    replaces: true

constraints:
  entrance-as-scanned:
    label: D is within 1 % of the scanned entrance's diameter
    # A job may give the pipe's bore as D, and the entrance may differ from that by 0.01 D (recalled).
    require: abs(D_seen - D) <= 0.01 * D
    otherwise: contradictory
    affects: [D]
    remedy: Give D as measured in the entrance cylinder, in the plane of the upstream taps.
  upstream-taps-all-there:
    label: The scan shows a hole wherever it passes over the place of an upstream tap
    require: upstream_taps_missing == 0
    otherwise: contradictory
    affects: [upstream_tap_count]
    remedy: Count the upstream taps, and measure their distance again.
  entrance-round-as-scanned:
    label: The scanned entrance is as round as declared, or else within its tolerance
    require: entrance_ovality / 2 <= max(entrance_departure, entrance_tolerance)
    otherwise: contradictory
    affects: [entrance_departure]
    remedy: Measure entrance_departure again, across the widest and the narrowest diameter.

examples:
  - name: A scanned entrance that is narrower and less round than declared
    given: {D: 123 mm, D_seen: 120 mm, entrance_departure: 0.05 %, entrance_ovality: 1 %}
    expect: {entrance_tolerance: 0.400 %}
    breaks: [entrance-as-scanned, entrance-round-as-scanned]
  - name: Upstream taps that the scan does not find
    given: {upstream_taps_missing: 4}
    breaks: [upstream-taps-all-there]
  - name: A wall that narrows at 10.5°
    given: {convergent_half_angle: -10.5 deg}
    expect: {convergent_angle: 21.0 deg}
  - name: A scan must show d / 3 of an as-cast throat
    given: {type: as-cast, d: 90 mm, throat_length: 90 mm}
    expect: {length_to_scan: 30.0 mm}
  - name: And four fifths of a machined one
    given: {type: machined, d: 90 mm, throat_length: 90 mm}
    expect: {length_to_scan: 72.0 mm}
