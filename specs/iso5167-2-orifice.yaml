format: 1
id: iso5167-2-orifice
title: ISO 5167-2 orifice plate
edition: "2003"
include: [iso5167-flow, iso5167-pipe, plate-scan, plate-bending, marking]
group: Orifice plates
form:
  rank: 10
  by_hand: [D, d_marked, d_i, bore_thickness, thickness, flatness, Ra, edge_seen, edge_radius,
            edge_angle, bevel_angle]
  kept: [D]
also_called: [square-edged orifice, concentric orifice]
results: [qm_service, C_service, pressure_loss_service, d, beta, U_C]
covers: >
  The plate, its taps and mounting, limits of use, the Reader-Harris/Gallagher coefficient and the
  expansibility with their uncertainties, the flow and the pressure loss in service, and a calibration
  against the standard's coefficient.
omits: >
  The changes of the 2022 edition, annular slots, the pipe's roughness, bidirectional plates, drain
  holes, and the table of straight lengths, which the inspector consults.

references:
  part2: "ISO 5167-2:2003, Orifice plates"

criteria:
  # 5.1  The plate
  service-bending:
    label: Bending of the plate in service
    if_given: [dp_service]
    require: plate_slope <= plate_slope_max
    part: geometry
    source: {ref: part2, clause: "5.1.2.3", basis: text}
    remedy: Use a thicker plate, or a larger bore for a lower differential pressure.
  flatness:
    label: Flatness of the upstream face
    require: flatness_used < 0.005 * (D - d) / 2
    part: geometry
    source: {ref: part2, clause: "5.1.3.1", basis: text}
    remedy: Replace the plate, and find what bent it.
  roughness:
    label: Roughness of the upstream face
    require: Ra < 1e-4 * d
    part: geometry
    source: {ref: part2, clause: "5.1.3.2", basis: text}
  bore-thickness:
    label: Length of the cylindrical bore
    require: 0.005 * D <= bore_thickness_used <= 0.02 * D and bore_thickness_spread <= 0.001 * D
    part: geometry
    source: {ref: part2, clause: 5.1.5.1 and 5.1.5.2, basis: text}
  thickness:
    label: Thickness of the plate
    require: >
      (is_unbevelled or mean(thickness_used) >= mean(bore_thickness_used))
      and max(thickness_used) <= if(50 [mm] <= D <= 64 [mm], 3.2 [mm], 0.05 * D)
    part: geometry
    source: {ref: part2, clause: "5.1.5.3", basis: text}
  parallelism:
    label: Evenness of the plate's thickness
    require: thickness_spread <= max(0.001 * D, 0.2 [mm])
    part: geometry
    source: {ref: part2, clause: "5.1.5.4", basis: text}
  bevel:
    label: Angle of the bevel
    when: not is_unbevelled and mean(thickness_used) > mean(bore_thickness_used)
    require: abs(bevel_angle_used - 45 [deg]) <= 15 [deg]
    part: geometry
    source: {ref: part2, clause: "5.1.6", basis: text}
  edge-radius:
    label: Radius of the upstream edge
    when: not is_judged_by_eye
    require: edge_radius_used <= 0.0004 * d
    part: geometry
    source: {ref: part2, clause: "5.1.7.2", basis: text}
    remedy: Replace or reface the plate. A rounded edge makes the meter read low.
  edge-seen:
    label: Upstream edge, judged by eye
    if_given: [edge_seen]
    when: is_judged_by_eye or edge_seen == "burred"
    require: edge_seen == "sharp"
    part: geometry
    source: {ref: part2, clause: 5.1.7.1 and 5.1.7.2, basis: text}
    note: A measured radius overrules the eye on sharpness, but not on burrs.
    remedy: Replace or reface the plate. If the edge is only in doubt, measure its radius.
  edge-angle:
    label: Squareness of the upstream edge
    require: abs(edge_angle_used - 90 [deg]) <= 0.3 [deg]
    part: geometry
    source: {ref: part2, clause: "5.1.7.3", basis: text}
  bore-roundness:
    label: Departure of the bore's diameters from their mean
    require: throat_departure <= 0.05 [%]
    part: geometry
    source: {ref: part2, clause: "5.1.8", basis: text}
    remedy: Rebore the plate, then measure d again.

  # 5.2  The pressure taps
  radius-taps:
    label: Position of the D and D/2 taps
    when: tapping == "D-D/2"
    require: >
      abs(upstream_tap_distance - D) <= 0.1 * D and abs(downstream_tap_distance - D / 2) <= if(beta <=
      0.6, 0.02, 0.01) * D
    part: installation
    source: {ref: part2, clause: "5.2.2.2", basis: text}
  flange-taps:
    label: Position of the flange taps
    when: tapping == "flange"
    require: >
      abs(upstream_tap_distance - 25.4 [mm]) <= flange_tap_tolerance and abs(downstream_tap_distance -
      25.4 [mm]) <= flange_tap_tolerance
    part: installation
    source: {ref: part2, clause: "5.2.2.3", basis: text}
    remedy: Check the gaskets' thickness, which counts in the distance.
  tap-edge:
    label: Edge radius of the flange or D and D/2 taps
    when: tapping != "corner"
    if_given: [tap_edge_radius]
    require: tap_edge_radius < 0.1 * tap_diameter
    part: installation
    source: {ref: part2, clause: "5.2.2.5", basis: text}
  tap-diameter:
    label: Diameter of the flange or D and D/2 taps
    when: tapping != "corner"
    require: tap_diameter < min(0.13 * D, 13 [mm])
    part: installation
    source: {ref: part2, clause: "5.2.2.7", basis: text}
  tap-depth:
    label: Depth of the taps
    when: tapping != "corner" or present(tap_depth)
    require: tap_depth >= 2.5 * tap_diameter
    part: installation
    source: {ref: part2, clause: 5.2.2.8 and 5.2.3.5, basis: text}
  corner-taps:
    label: Position of the corner taps
    when: tapping == "corner"
    if_given: [upstream_tap_distance, downstream_tap_distance]
    require: >
      upstream_tap_distance <= if(present(tap_diameter), tap_diameter, corner_tap_max) / 2 + 1 [mm]
      and downstream_tap_distance <= if(present(tap_diameter), tap_diameter, corner_tap_max) / 2 + 1
      [mm]
    part: installation
    source: {ref: part2, clause: "5.2.3.1", basis: house}
    note: The standard sets each centre half a hole from the face. The 1 mm beyond that is nozzlecheck's own.
    remedy: Check the gaskets' thickness, and whether these are flange taps.
  corner-tap-diameter:
    label: Diameter of the corner taps
    when: tapping == "corner"
    if_given: [tap_diameter]
    require: corner_tap_min <= tap_diameter <= corner_tap_max
    part: installation
    source: {ref: part2, clause: "5.2.3.3", basis: text}

  # 5.3  The limits of use
  bore-diameter:
    label: Diameter of the orifice
    require: d >= d_min
    part: geometry
    source: {ref: part2, clause: "5.3.1", basis: text}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: part2, clause: "5.3.1", basis: text}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: part2, clause: "5.3.1", basis: text}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_D >= Re_D_min
    source: {ref: part2, clause: "5.3.1", basis: text}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_run_service >= Re_D_min
    source: {ref: part2, clause: "5.3.1", basis: text}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pressure-ratio: {from: iso5167-flow}
  service-pressure-ratio: {from: iso5167-flow}

  # 6  The installation
  straight-lengths:
    label: Straight lengths of pipe
    require: straight_lengths != "insufficient"
    added_uncertainty: U_lengths
    part: installation
    source: {ref: part2, clause: 6.2.3 to 6.2.5, basis: text}
    remedy: Lengthen the straight pipe, or fit a flow conditioner that has passed the standard's test.
    replaces: true
  pipe-roundness:
    label: Roundness of the upstream pipe
    require: pipe_departure <= 0.3 [%]
    part: installation
    source: {ref: part2, clause: "6.4.1", basis: text}
    remedy: Bore the pipe, or fit a machined meter run.
  downstream-pipe:
    label: Bore of the downstream pipe
    require: abs(D_downstream / D - 1) <= 3 [%]
    part: installation
    source: {ref: part2, clause: "6.4.6", basis: text}
  squareness:
    label: Squareness to the pipe
    require: tilt <= 1 [deg]
    part: installation
    source: {ref: part2, clause: "6.5.2", basis: text}
    remedy: Check the flanges and gaskets.
  centring:
    label: Centring in the pipe
    require: offset_greater <= eccentricity_max
    part: installation
    source: {ref: part2, clause: "6.5.3", basis: text}
    remedy: Centre the plate, and dowel the flanges.
  centring-to-tap:
    label: Centring along the axis of a tap
    require: offset_along <= eccentricity_max
    added_uncertainty: U_offset
    note: Above half this limit, 0.3 % is added to the coefficient's uncertainty.
    part: installation
    source: {ref: part2, clause: "6.5.3", basis: text}
    remedy: Centre the plate, and dowel the flanges.

  # This spec's own check of a calibration
  discharge-coefficient: {from: iso5167-flow}

quantities:
  # 5.1  The plate
  d: {from: iso5167-bore}
  bore_thickness_spread:
    label: Spread of the bore's length
    symbol: Δe
    formula: >
      if(count(bore_thickness_used) > 1, max(bore_thickness_used) - min(bore_thickness_used),
      declared(bore_thickness_spread))
    unit: mm
    sign: non-negative
  thickness_spread:
    label: Spread of the plate's thickness
    symbol: ΔE
    formula: >
      if(count(thickness_used) > 1, max(thickness_used) - min(thickness_used), declared(thickness_spread))
    unit: mm
    sign: non-negative
  plate_slope_max:
    label: Greatest slope of the plate's face in service
    symbol: s_max
    formula: 1 [%]
    unit: "%"
    limit: true
    source: {ref: part2, clause: "5.1.2.3", basis: text}
  is_unbevelled:
    label: The plate is as thick as its bore is long
    cases:
      - {when: "abs(mean(thickness_used) - mean(bore_thickness_used)) > 0.05 [mm]", formula: false}
      - formula: true
        assumes: The plate is taken to have no bevel, since its thickness is within 0.05 mm of its bore's length.
        source: {ref: house, basis: house}
    limit: true

  # 5.2  The pressure taps
  flange_tap_tolerance:
    label: Tolerance of a flange tap's distance
    symbol: Δl
    formula: if(beta > 0.6 and D < 150 [mm], 0.5 [mm], 1 [mm])
    unit: mm
    limit: true
    source: {ref: part2, clause: "5.2.2.3", basis: text}
  corner_tap_min:
    label: Least diameter of a corner tap
    symbol: a_min
    formula: max(1 [mm], if(beta <= 0.65, 0.005, 0.01) * D)
    where: tapping == "corner"
    unit: mm
    limit: true
    source: {ref: part2, clause: "5.2.3.3", basis: text}
  corner_tap_max:
    label: Greatest diameter of a corner tap
    symbol: a_max
    formula: min(10 [mm], max(2 [mm], if(beta <= 0.65, 0.03, 0.02) * D))
    where: tapping == "corner"
    unit: mm
    limit: true
    source: {ref: part2, clause: "5.2.3.3", basis: text}

  # 5.3.1  The limits of use
  D_min:
    label: Least pipe bore
    formula: 50 [mm]
    unit: mm
    limit: true
    source: {ref: part2, clause: "5.3.1", basis: text}
  D_max:
    label: Greatest pipe bore
    formula: 1000 [mm]
    unit: mm
    limit: true
    source: {ref: part2, clause: "5.3.1", basis: text}
  d_min:
    label: Least bore of the orifice
    formula: 12.5 [mm]
    unit: mm
    limit: true
    source: {ref: part2, clause: "5.3.1", basis: text}
  beta_min:
    label: Least diameter ratio
    formula: 0.1
    limit: true
    source: {ref: part2, clause: "5.3.1", basis: text}
  beta_max:
    label: Greatest diameter ratio
    formula: 0.75
    limit: true
    source: {ref: part2, clause: "5.3.1", basis: text}
  Re_D_min:
    label: Least pipe Reynolds number
    limit: true
    cases:
      - {when: tapping == "flange", formula: "max(5000, 170 * beta^2 * D / 1 [mm])"}
      - {when: beta <= 0.56, formula: 5000}
      - {formula: 16000 * beta^2}
    source: {ref: part2, clause: "5.3.1", basis: text}
  Re_in_range:
    label: The Reynolds number is within the limits of use
    formula: Re_D >= Re_D_min
    limit: true
    replaces: true

  # 5.3.2 and 5.3.3  The coefficient and the expansibility, with their uncertainties
  L1:
    label: Distance of the upstream tap, in pipe diameters
    limit: true
    symbol: L_1
    formula: lookup(tapping, ["corner", "flange", "D-D/2"], [0, 25.4 [mm] / D, 1])
    source: {ref: part2, clause: "5.3.2.1", basis: text}
  L2:
    label: Distance of the downstream tap, in pipe diameters
    limit: true
    symbol: L_2
    formula: lookup(tapping, ["corner", "flange", "D-D/2"], [0, 25.4 [mm] / D, 0.47])
    source: {ref: part2, clause: "5.3.2.1", basis: text}
  A:
    label: Reynolds-number term
    formula: (19000 * beta_w / Re_D)^0.8
    limit: true
    source: {ref: part2, clause: "5.3.2.1", basis: text}
  M2:
    label: Downstream tap term
    symbol: M_2
    formula: 2 * L2 / (1 - beta_w)
    limit: true
    source: {ref: part2, clause: "5.3.2.1", basis: text}
  small_pipe:
    label: Term for pipes below 71.12 mm
    limit: true
    symbol: s_D
    formula: (0.75 - beta) * max(2.8 - D / 25.4 [mm], 0)
    source: {ref: part2, clause: "5.3.2.1", basis: text}
  C_standard:
    label: Discharge coefficient by the standard
    limit: true
    formula: >
      0.5961 + 0.0261 * beta_w^2 - 0.216 * beta_w^8 + 0.000521 * (1e6 * beta_w / Re_D)^0.7 + (0.0188 +
      0.0063 * A) * beta_w^3.5 * (1e6 / Re_D)^0.3 + (0.043 + 0.080 * exp(-10 * L1) - 0.123 * exp(-7 *
      L1)) * (1 - 0.11 * A) * beta_w^4 / (1 - beta_w^4) - 0.031 * (M2 - 0.8 * M2^1.1) * beta_w^1.3 +
      0.011 * small_pipe
    valid: D_min <= D <= D_max and beta * D >= d_min and beta_min <= beta <= beta_max and Re_D >= Re_D_min
    source: {ref: part2, clause: "5.3.2.1", basis: text}
  Y:
    label: Expansion factor
    cases:
      - {when: phase == "liquid", formula: 1}
      - {formula: 1 - (0.351 + 0.256 * beta^4 + 0.93 * beta^8) * (1 - r^(1 / kappa))}
    valid: phase == "liquid" or r_min <= r <= 1
    source: {ref: part2, clause: "5.3.2.2", basis: text}
    replaces: true
  U_C_basic:
    label: Uncertainty of the coefficient, before additions
    limit: true
    symbol: U_C,0
    cases:
      - {when: beta < 0.2, formula: "(0.7 - beta) * 1 [%]"}
      - {when: beta <= 0.6, formula: "0.5 [%]"}
      - {formula: "(1.667 * beta - 0.5) * 1 [%]"}
    unit: "%"
    source: {ref: part2, clause: "5.3.3.1", basis: text}
  U_C:
    label: Uncertainty of the standard's coefficient
    limit: true
    formula: U_C_basic + 0.9 [%] * small_pipe + if(beta > 0.5, if(Re_D < 1e4, 0.5 [%], 0), 0) + U_installation
    valid: size_in_range
    unit: "%"
    source: {ref: part2, clause: "5.3.3.1", basis: text}
  U_epsilon:
    label: Uncertainty of the expansibility
    limit: true
    symbol: U_ε
    formula: if(phase == "liquid", 0, 3.5 [%] * dp / (kappa * p1))
    unit: "%"
    source: {ref: part2, clause: "5.3.3.2", basis: text}
  curve_term:
    label: Term of the calibration curve
    symbol: x
    formula: (1e6 / Re_run)^0.7
    note: The leading term of the standard's equation has this form.

  # 5.4  The pressure loss
  C_loss:
    label: Discharge coefficient for the pressure loss
    formula: if(is_calibrated, C, C_standard)
  loss_ratio:
    label: Pressure loss, as a share of the differential pressure
    symbol: Δϖ/Δp
    formula: >
      (sqrt(1 - beta^4 * (1 - C_loss^2)) - C_loss * beta^2) / (sqrt(1 - beta^4 * (1 - C_loss^2)) + C_loss * beta^2)
    source: {ref: part2, clause: "5.4.1", basis: text}
  pressure_loss: {label: Pressure loss, symbol: Δϖ, formula: exact(loss_ratio * dp), unit: kPa, difference: true}
  pressure_loss_service:
    label: Pressure loss in service
    symbol: Δϖ_service
    formula: pressure_loss(C_loss = C_service, beta = beta_service, dp = dp_service)
    unit: kPa
    difference: true
    note: The standard gives its equation as approximate, with no uncertainty.

  # 6  The installation
  eccentricity_max:
    label: Greatest offset allowed, along or across a tap
    symbol: e_c,max
    formula: 0.005 * D / (0.1 + 2.3 * beta^4)
    unit: mm
    limit: true
    source: {ref: part2, clause: "6.5.3", basis: text}
  # Where the whole offset settles the matter, its direction is not asked for.
  offset_along:
    label: Offset along a tap's axis, at most
    symbol: e_along
    cases:
      - {when: present(eccentricity_to_tap), formula: eccentricity_to_tap}
      - {when: eccentricity <= eccentricity_max / 2, formula: eccentricity}
      - when: eccentricity <= eccentricity_max
        formula: eccentricity
        assumes: The plate's offset is taken to lie along a tap's axis, which is the worst direction.
      - {formula: eccentricity_to_tap}
    unit: mm
    limit: true
  offset_greater:
    label: Greater of the offset's components along and across a tap
    symbol: e_greater
    cases:
      - when: present(eccentricity_to_tap) and 2 * eccentricity_to_tap^2 >= eccentricity^2
        formula: eccentricity_to_tap
      - {when: present(eccentricity_to_tap), formula: sqrt(eccentricity^2 - eccentricity_to_tap^2)}
      - {when: eccentricity <= eccentricity_max or eccentricity > sqrt(2) * eccentricity_max, formula: eccentricity}
      - {formula: eccentricity_to_tap}
    unit: mm
    limit: true
    note: Where the direction is not given, this is the whole offset.
  U_offset:
    label: Addition to the coefficient's uncertainty for the offset
    cases:
      - {when: present(eccentricity_to_tap), formula: "if(eccentricity_to_tap > eccentricity_max / 2, 0.3 [%], 0)"}
      - {when: present(eccentricity), formula: "if(eccentricity > eccentricity_max / 2, 0.3 [%], 0)"}
      - when: has_service
        formula: 0
        assumes: The plate's offset is not given, and nothing is added to the uncertainty for it.
      - {formula: 0}
    unit: "%"
    limit: true
    source: {ref: part2, clause: "6.5.3", basis: text}
  U_column_B:
    label: Addition for the straight lengths of column B
    symbol: U_B
    formula: 0.5 [%]
    unit: "%"
    limit: true
    source: {ref: part2, clause: "6.2.4", basis: text}
    replaces: true
  U_installation:
    label: Addition to the coefficient's uncertainty for the installation
    symbol: U_inst
    formula: U_lengths + U_offset
    unit: "%"
    limit: true
    source: {ref: part1, clause: "8.2.2", basis: text}
    replaces: true

helpers:
  is_judged_by_eye:
    label: The edge was judged by eye, on a bore that is large enough for that
    formula: present(edge_seen) and not present(edge_radius) and d >= 25 [mm]
    limit: true
    source: {ref: part2, clause: "5.1.7.2", basis: text}

inputs:
  edge_seen:
    label: Upstream edge, by eye
    choices: [sharp, rounded, burred]
    aliases: [edge]
    help: A sharp edge reflects no light. For a bore under 25 mm, measure its radius instead.
  Ra: {unit: um, label: Roughness of the upstream face, sign: non-negative, replaces: true}
  tapping: {label: Arrangement of the taps, choices: [corner, flange, D-D/2], nominal: true}
  tap_diameter: {unit: mm, label: Tap diameter, symbol: d_tap, sign: positive}
  tap_depth: {unit: mm, label: Cylindrical depth of the taps, symbol: l_tap, sign: non-negative}
  tap_edge_radius: {unit: mm, label: Radius of the taps' edges, symbol: r_tap, sign: non-negative}
  upstream_tap_distance:
    unit: mm
    label: Distance of the upstream tap from the upstream face
    symbol: l_1
    sign: non-negative
    help: To the centre of the hole.
  downstream_tap_distance:
    unit: mm
    label: Distance of the downstream tap
    symbol: l_2
    sign: non-negative
    help: From the downstream face for flange and corner taps, and from the upstream face for D-D/2 taps.
  eccentricity_to_tap:
    unit: mm
    label: Part of the plate's offset that lies along a tap's axis
    symbol: e_cl
    sign: non-negative
  straight_lengths: {from: iso5167-pipe}

# The allowances are our own: half the evenness asked of the bore, and a degree for a protractor.
constraints:
  bore-as-scanned:
    label: The scanned bore is as long as was gauged, or else 0.005 D to 0.02 D long
    when: is_unbevelled or bevel_angle_seen > 0
    require: >
      abs(throat_length_seen - mean(bore_thickness)) <= 0.0005 * D + uncertainty(throat_length_seen)
      or 0.005 * D <= throat_length_seen <= 0.02 * D
    otherwise: contradictory
    affects: [bore-thickness]
    remedy: Gauge it again, and check that the scan is of this plate.
  bore-near-scanned:
    label: The scanned bore is within 0.002 D of its gauged length
    when: (is_unbevelled or bevel_angle_seen > 0) and 0.005 * D <= throat_length_seen <= 0.02 * D
    require: abs(throat_length_seen - mean(bore_thickness)) <= 0.002 * D + uncertainty(throat_length_seen)
    otherwise: unlikely
    remedy: Gauge it again, and check that the scan is of this plate.
  bevel-as-scanned:
    label: The scanned bevel has the gauged angle, or else 45° ± 15°
    when: not is_unbevelled
    require: abs(bevel_angle_seen - bevel_angle) <= 1 [deg] or abs(bevel_angle_seen - 45 [deg]) <= 15 [deg]
    otherwise: contradictory
    affects: [bevel]
    remedy: Gauge it again, and check that the scan is of this plate.
  flatness-as-scanned:
    label: The scanned upstream face is within its limit of flatness, as it was gauged
    when: flatness < 0.005 * (D - d) / 2
    require: gap_seen - uncertainty(gap_seen) < 0.005 * (D - d) / 2
    otherwise: contradictory
    affects: [flatness]
    remedy: Gauge it again, and check that the scan is of this plate.
  edge-radius-as-scanned:
    label: The scanned upstream edge is sharp, as it was found to be
    when: edge_radius <= 0.0004 * d
    require: edge_radius_seen - uncertainty(edge_radius_seen) <= 0.0004 * d
    otherwise: contradictory
    affects: [edge-radius]
    remedy: Gauge it again, and check that the scan is of this plate.
  edge-seen-as-scanned:
    label: The scanned upstream edge is sharp, as it was judged by eye
    when: is_judged_by_eye
    require: edge_radius_seen - uncertainty(edge_radius_seen) <= 0.0004 * d
    otherwise: contradictory
    affects: [edge-seen]
    remedy: Measure the edge's radius, and check that the scan is of this plate.
  edge-angle-as-scanned:
    label: The scanned upstream edge is square, as it was gauged
    when: abs(edge_angle - 90 [deg]) <= 0.3 [deg]
    require: abs(edge_angle_seen - 90 [deg]) - uncertainty(edge_angle_seen) <= 0.3 [deg]
    otherwise: contradictory
    affects: [edge-angle]
    remedy: Gauge it again, and check that the scan is of this plate.
  bore-even-as-scanned:
    label: The scanned bore's length is as even as was gauged, or else within 0.001 D
    require: max(bore_thickness_seen) - min(bore_thickness_seen) <= max(bore_thickness_spread, 0.001 * D)
    otherwise: contradictory
    affects: [bore-thickness]
    remedy: Gauge it again, and check that the scan is of this plate.
  thickness-as-scanned:
    label: The scanned plate is as thick as was gauged, or else no more than 0.05 D
    require: >
      mean_thickness_seen <= max(thickness) + uncertainty(mean_thickness_seen)
      or mean_thickness_seen <= if(50 [mm] <= D <= 64 [mm], 3.2 [mm], 0.05 * D)
    otherwise: contradictory
    affects: [thickness_used]
    remedy: Gauge it again, and check that the scan is of this plate.
  thickness-near-scanned:
    label: The scanned plate is within 0.002 D of its gauged thickness
    require: abs(mean_thickness_seen - mean(thickness)) <= 0.002 * D + uncertainty(mean_thickness_seen)
    otherwise: unlikely
    remedy: Gauge it again, and check that the scan is of this plate.
  thickness-even-as-scanned:
    label: The scanned plate's thickness is as even as was gauged, or else within its limit
    require: max(thickness_seen) - min(thickness_seen) <= max(thickness_spread, 0.001 * D, 0.2 [mm])
    otherwise: contradictory
    affects: [parallelism]
    remedy: Gauge it again, and check that the scan is of this plate.
  offset-component:
    label: The offset along a tap is no greater than the whole offset
    require: eccentricity_to_tap <= eccentricity
    remedy: Give the whole distance between the two axes as the offset.
  rim-matters:
    label: The plate bends little enough, however its rim is held
    when: not given(plate_rim) and plate_slope <= plate_slope_max
    require: plate_slope(plate_rim = "supported") <= plate_slope_max
    otherwise: unlikely
    remedy: It would bend too far if it only rests on a seat. Give plate_rim as clamped or supported.

plausible:
  edge_radius: edge_radius == 0 or 0.2 [um] <= edge_radius <= 2 [mm]
  flatness: present(scan) or not 0 < flatness < 0.5 [um]
  bevel_angle: 1 [deg] <= bevel_angle <= 90 [deg]
  tap_diameter: tap_diameter >= 0.1 [mm]
  tap_depth: tap_depth <= 500 [mm]
  tap_edge_radius: not 0 < tap_edge_radius < 1 [um]
  eccentricity_to_tap: not 0 < eccentricity_to_tap < 0.002 [mm]

examples:
  - name: A sound plate
    given: &plate
      {D: 200 mm, d: 100 mm, throat_departure: 0.05 %, edge_radius: 40 um, edge_angle: 90.3 deg,
       flatness: 0.24 mm, Ra: 9 um, bore_thickness: {value: [3, 3.2], unit: mm},
       thickness: {value: [6, 6.1, 6.2], unit: mm}, bevel_angle: 45 deg}
    verdicts:
      {bore-roundness: pass, edge-radius: pass, edge-angle: pass, flatness: pass, roughness: pass,
       bore-thickness: pass, thickness: pass, parallelism: pass, bevel: pass}
  - name: A faulty one
    given:
      {<<: *plate, throat_departure: 0.06 %, edge_radius: 41 um, edge_angle: 89.6 deg, flatness: 0.25 mm,
       Ra: 10 um, bore_thickness: {value: [3, 3.3], unit: mm}, thickness: {value: [9.8, 10.1], unit: mm},
       bevel_angle: 29 deg}
    verdicts:
      {bore-roundness: fail, edge-radius: fail, edge-angle: fail, flatness: fail, roughness: fail,
       bore-thickness: fail, thickness: fail, parallelism: fail, bevel: fail}
  - name: A plate without a bevel, whose readings differ a little
    given: {D: 200 mm, bore_thickness: {value: [3.02, 3], unit: mm}, thickness: {value: [3, 3], unit: mm}}
    verdicts: {thickness: pass, bevel: not-applicable}
  - name: From 25 mm, an edge that reflects no light is sharp
    given: {d: 25 mm, edge_seen: sharp}
    verdicts: {edge-seen: pass, edge-radius: not-applicable}
  - name: Below 25 mm, the radius must be measured
    given: {d: 24.99 mm, edge_seen: sharp}
    verdicts: {edge-seen: not-applicable, edge-radius: not-evaluated}
  - name: A burr fails an edge whose radius is sound
    given: {d: 100 mm, edge_seen: burred, edge_radius: 10 um}
    verdicts: {edge-seen: fail, edge-radius: pass}
  - name: A measured radius overrules the eye
    given: {d: 100 mm, edge_seen: sharp, edge_radius: 50 um}
    verdicts: {edge-seen: not-applicable, edge-radius: fail}
  - name: One reading says nothing of evenness
    given: {<<: *plate, bore_thickness: 3 mm, thickness: 6 mm}
    verdicts: {bore-thickness: not-evaluated, parallelism: not-evaluated}
  - name: A scan that shows a longer bore and a flatter bevel than were gauged
    given: {<<: *plate, throat_length_seen: 5 mm, bevel_angle_seen: 25 deg}
    verdicts: {bore-thickness: inconclusive, bevel: inconclusive}
    breaks: [bore-as-scanned, bevel-as-scanned]
  - name: A scan that shows a thicker and less even plate than was gauged
    given:
      {<<: *plate, mean_thickness_seen: 11 mm, thickness_seen: {value: [10.8, 11.2], unit: mm},
       bore_thickness_seen: {value: [2.9, 3.3], unit: mm}}
    verdicts: {thickness: inconclusive, parallelism: inconclusive, bore-thickness: inconclusive}
    breaks: [thickness-as-scanned, thickness-near-scanned, thickness-even-as-scanned, bore-even-as-scanned]
  - name: A scan that shows a dish and a blunt, leaning edge, which the gauges did not
    given: {<<: *plate, gap_seen: 0.3 mm, edge_radius_seen: 60 um, edge_angle_seen: 90.5 deg}
    verdicts: {flatness: inconclusive, edge-radius: inconclusive, edge-angle: inconclusive}
    breaks: [flatness-as-scanned, edge-radius-as-scanned, edge-angle-as-scanned]
  - name: A scan that shows a blunt edge, which was judged sharp by eye
    given: {d: 100 mm, edge_seen: sharp, edge_radius_seen: 60 um}
    verdicts: {edge-seen: inconclusive}
    breaks: [edge-seen-as-scanned]
  - name: A scan that differs, but within the limits
    given: {<<: *plate, throat_length_seen: 2 mm, bevel_angle_seen: 44 deg}
    verdicts: {bore-thickness: pass, bevel: pass}
    breaks: [bore-near-scanned]
  - name: A viscosity twenty times water's would move the flow in service by more than its uncertainty
    given:
      {d: 50 mm, D: 100 mm, tapping: flange, fluid: water, p1_service: 5 bar, T1_service: 20 degC,
       dp_service: 100 kPa, mu_service: 20 cP}
    verdicts: {service-flow: inconclusive}
    breaks: [service-viscosity]
  - name: The limits of 5.1
    given: {D: 400 mm, d: 100 mm, bore_thickness: 3 mm, bore_thickness_spread: 0 mm, thickness: 6 mm}
    limits:
      flatness: flatness < 0.75 mm
      roughness: Ra < 10 um
      bore-thickness: [2 mm <= bore_thickness <= 8 mm, bore_thickness_spread <= 0.4 mm]
      thickness:
        - 2.95 mm <= thickness <= 20 mm
        - thickness <= 3.2 mm with D = 63.9 mm
        - thickness <= 3.205 mm with D = 64.1 mm
        - D >= 50 mm with thickness = 3.2 mm, bore_thickness = 1 mm
      parallelism: [thickness_spread <= 0.4 mm, thickness_spread <= 0.2 mm with D = 100 mm]
      bevel: 30 deg <= bevel_angle <= 60 deg
      edge-radius: edge_radius <= 40 um
      edge-angle: 89.7 deg <= edge_angle <= 90.3 deg
      bore-roundness: throat_departure <= 0.05 %
  - name: Three diameters are too few
    given: {d_i: [100 mm, 100 mm, 100 mm]}
    verdicts: {bore-roundness: inconclusive}
  - name: Four are enough
    given: {d_i: [100 mm, 100 mm, 100 mm, 100 mm]}
    verdicts: {bore-roundness: pass}
  - name: The coefficient with flange taps, as the fluids package gives it
    given: {D: 73.91 mm, d: 22.2 mm, mu: 1.85e-5 Pa*s, qm: 0.12 kg/s, tapping: flange}
    expect: {C_standard: 0.599032627716, U_C: 0.50 %}
  - name: The expansibility, likewise
    given: {D: 73.9 mm, d: 22.2 mm, p1: 100 kPa, dp: 1 kPa, kappa: 1.4}
    expect: {epsilon: 0.997473905734, U_epsilon: 0.025 %}
  - name: The flow with D and D/2 taps, likewise
    given:
      {D: 73.66 mm, d: 50 mm, p1: 200 kPa, dp: 17 kPa, rho: 999.1 kg/m^3, mu: 0.0011 Pa*s, kappa: 1.33,
       tapping: D-D/2}
    expect: {qm: 7.70233803573 kg/s}
  - name: Every addition to the uncertainty, 0.6669 + 0.9 × 0.05 × 0.8 + 0.5
    given: {D: 50.8 mm, beta: 0.7, Re_D: 9000}
    expect: {U_C: 1.2029 %}
  - name: Printed coefficients with corner taps
    source: {ref: part2, clause: annex A}
    given: {D: 200 mm, d: 100 mm, tapping: corner, Re_D: [5e3, 1e5, 1e6, 1e8]}
    expect: {C_standard: [0.6276, 0.6069, 0.6038, 0.6022]}
    verdicts: {pipe-diameter: pass, beta: pass, bore-diameter: pass, reynolds-number: pass}
  - name: With D and D/2 taps
    source: {ref: part2, clause: annex A}
    given: {D: 200 mm, d: 120 mm, tapping: D-D/2, Re_D: 1e4}
    expect: {C_standard: 0.6290}
  - name: With flange taps in the least pipe, and the expansibility at its limit
    source: {ref: part2, clause: annex A}
    given: {D: 50 mm, d: 37.5 mm, tapping: flange, Re_D: 1e5, kappa: 1.3, r: 0.75}
    expect: {C_standard: 0.6171, epsilon: 0.8958}
  - name: The pressure loss, as the fluids package gives it
    given: {D: 73.66 mm, d: 50 mm, dp: 17 kPa, C: 0.61512}
    expect: {pressure_loss: 9069.4747 Pa}
  - name: Water in service, likewise
    given: &service
      {D: 200 mm, d: 100 mm, tapping: flange, fluid: water, p1_service: 500 kPa, T1_service: 20 degC,
       dp_service: 25 kPa}
    expect: {qm_service: 34.6597 kg/s, U_C_service: 0.50 %}
    verdicts: {service-reynolds-number: pass}
  - name: Beyond every limit of use
    given: {<<: *service, D: 45 mm, d: 4 mm, Re_D: 4900}
    verdicts:
      {pipe-diameter: fail, beta: fail, bore-diameter: fail, reynolds-number: fail, service-reynolds-number: fail}
  - name: With corner taps and a ratio of 0.6, the least Reynolds number is 16000 × 0.36 = 5760
    given: {D: 200 mm, d: 120 mm, tapping: corner, Re_D: [5750, 5770]}
    expect: {Re_in_range: [false, true]}
  - name: The loss in service is (√0.96 − 0.15) / (√0.96 + 0.15) of the differential pressure
    given: {D: 200 mm, d: 100 mm, C_service: 0.6, dp_service: 25 kPa}
    expect: {pressure_loss_service: 18.3616 kPa}
  - name: The limits of use of 5.3.1, and the uncertainty of 5.3.3.1
    given: {D: 200 mm, beta: 0.5, tapping: corner, Re_D: 1e6}
    limits:
      pipe-diameter: 50 mm <= D <= 1000 mm
      bore-diameter: d >= 12.5 mm
      beta: 0.1 <= beta <= 0.75
      reynolds-number:
        - Re_D >= 5000 with beta = 0.56
        - Re_D >= 5035.536 with beta = 0.561
        - Re_D >= 8500 with tapping = flange
        - Re_D >= 5000 with tapping = flange, D = 100 mm
      discharge-coefficient:
        - C_departure <= 0.501 % with beta = 0.199
        - C_departure <= 0.5 % with beta = 0.201
        - C_departure <= 0.5 % with beta = 0.6
        - C_departure <= 0.501867 % with beta = 0.601
        - C_departure <= 0.68 % with D = 50.8 mm
        - Re_D < 1e4 with C_departure = 1 %, beta = 0.55
        - beta > 0.5 with C_departure = 1 %, Re_D = 9000
  - name: Sound flange taps
    given: &flanged
      {D: 200 mm, d: 100 mm, tapping: flange, upstream_tap_distance: 26.4 mm, downstream_tap_distance: 24.4 mm,
       tap_diameter: 10 mm, tap_depth: 25 mm, tap_edge_radius: 0.9 mm}
    verdicts: {flange-taps: pass, tap-diameter: pass, tap-depth: pass, tap-edge: pass}
  - name: Faulty ones
    given: {<<: *flanged, upstream_tap_distance: 26.5 mm, tap_diameter: 13 mm, tap_edge_radius: 1.3 mm}
    verdicts: {flange-taps: fail, tap-diameter: fail, tap-depth: fail, tap-edge: fail}
  - name: The sound ones, called corner taps
    given: {<<: *flanged, tapping: corner}
    expect: {corner_tap_min: 1.00 mm, corner_tap_max: 6.00 mm}
    verdicts: {corner-taps: fail, corner-tap-diameter: fail}
  - name: Corner taps in a small pipe may be 2 mm wide
    given:
      {D: 50 mm, d: 35 mm, tapping: corner, tap_diameter: 2 mm, upstream_tap_distance: 1 mm,
       downstream_tap_distance: 1 mm}
    verdicts: {corner-taps: pass, corner-tap-diameter: pass, tap-depth: not-applicable}
  - name: D and D/2 taps
    given: &radius {D: 100 mm, d: 50 mm, tapping: D-D/2, upstream_tap_distance: 110 mm, downstream_tap_distance: 52 mm}
    verdicts: {radius-taps: pass}
  - name: The same taps are too far out for a large bore
    given: {<<: *radius, d: 70 mm}
    verdicts: {radius-taps: fail}
  - name: The limits of 5.2.2 on flange taps
    given: {D: 150 mm, beta: 0.7, tapping: flange, upstream_tap_distance: 25.4 mm, downstream_tap_distance: 25.4 mm}
    limits:
      flange-taps:
        - 24.4 mm <= upstream_tap_distance <= 26.4 mm
        - 24.9 mm <= downstream_tap_distance <= 25.9 mm with D = 149.9 mm
        - beta <= 0.6 with D = 100 mm, upstream_tap_distance = 26 mm
      tap-diameter: [tap_diameter < 13 mm, tap_diameter < 6.5 mm with D = 50 mm]
      tap-depth: tap_depth >= 25 mm with tap_diameter = 10 mm
      tap-edge: tap_edge_radius < 1 mm with tap_diameter = 10 mm
  - name: The limits of 5.2.2.2 on D and D/2 taps
    given: {D: 100 mm, beta: 0.6, tapping: D-D/2, upstream_tap_distance: 100 mm, downstream_tap_distance: 50 mm}
    limits:
      radius-taps:
        - 90 mm <= upstream_tap_distance <= 110 mm
        - 48 mm <= downstream_tap_distance <= 52 mm
        - 49 mm <= downstream_tap_distance <= 51 mm with beta = 0.601
  - name: The limits of 5.2.3 on corner taps
    given:
      {D: 300 mm, beta: 0.65, tapping: corner, tap_diameter: 4 mm, upstream_tap_distance: 2 mm,
       downstream_tap_distance: 2 mm}
    limits:
      corner-taps: [upstream_tap_distance <= 3 mm, downstream_tap_distance <= 3 mm]
      corner-tap-diameter:
        - 1.5 mm <= tap_diameter <= 9 mm
        - 3 mm <= tap_diameter <= 6 mm with beta = 0.651
        - 1 mm <= tap_diameter <= 2 mm with D = 50 mm
        - tap_diameter <= 10 mm with D = 500 mm
  - name: Each component is within 4.10 mm, though the whole offset is not
    given: &mounted
      {D: 200 mm, d: 100 mm, Re_D: 1e6, pipe_departure: 0.3 %, D_downstream: 206 mm, tilt: 1 deg,
       eccentricity: 4.47 mm, eccentricity_to_tap: 2 mm, straight_lengths: sufficient}
    expect: {offset_greater: 4.00 mm, U_C: 0.50 %}
    verdicts:
      {pipe-roundness: pass, downstream-pipe: pass, squareness: pass, centring: pass, centring-to-tap: pass,
       straight-lengths: pass}
  - name: Both additions, 0.5 + 0.3 + 0.5
    given: {<<: *mounted, eccentricity_to_tap: 3 mm, straight_lengths: column-b}
    expect: {U_C: 1.30 %, U_C_meter: 0.50 %}
    verdicts: {centring-to-tap: pass, straight-lengths: pass}
  - name: Badly mounted
    given:
      {<<: *mounted, pipe_departure: 0.31 %, D_downstream: 193 mm, tilt: 1.1 deg, eccentricity_to_tap: 4.2 mm,
       straight_lengths: insufficient}
    verdicts:
      {pipe-roundness: fail, downstream-pipe: fail, squareness: fail, centring: fail, centring-to-tap: fail,
       straight-lengths: fail}
  - name: Here the direction decides, and is asked for
    given: {D: 200 mm, d: 100 mm, eccentricity: 4.47 mm}
    verdicts: {centring: not-evaluated, centring-to-tap: not-evaluated}
  - name: A part greater than its whole
    given: {eccentricity: 1 mm, eccentricity_to_tap: 2 mm}
    breaks: [offset-component]
  - name: The limits of 6.4 and 6.5
    given: {D: 195 mm, beta: 0.5}
    limits:
      pipe-roundness: pipe_departure <= 0.3 %
      downstream-pipe: 189.15 mm <= D_downstream <= 200.85 mm
      squareness: tilt <= 1 deg
      centring: eccentricity <= 5 mm with eccentricity_to_tap = 3 mm
      centring-to-tap: eccentricity_to_tap <= 4 mm
    expect: {U_column_B: 0.500 %}
  - name: An offset along a tap adds 0.3 % from half of its limit on
    given: {D: 195 mm, beta: 0.5, eccentricity_to_tap: [2 mm, 2.002 mm], eccentricity: 2.83 mm}
    expect: {U_offset: [0.000 %, 0.300 %], offset_greater: [2.0022 mm, 2.0020 mm]}
  - name: So does an offset whose direction is not given
    given: {D: 195 mm, beta: 0.5, eccentricity: [2 mm, 2.001 mm]}
    expect: {U_offset: [0.000 %, 0.300 %]}
  - name: Up to √2 times the limit, the offset's direction decides
    given: {D: 195 mm, beta: 0.5, eccentricity: 5.65 mm}
    verdicts: {centring: not-evaluated}
  - name: Beyond that, no direction will do
    given: {D: 195 mm, beta: 0.5, eccentricity: 5.66 mm}
    verdicts: {centring: fail}
  - name: A thin plate that is stiff enough only if it is clamped
    given: &thin {D: 300 mm, d: 150 mm, thickness: 3 mm, dp_service: 25 kPa}
    verdicts: {service-bending: pass}
    breaks: [rim-matters]
  - name: The limit of 5.1.2.3
    given: {dp_service: 25 kPa}
    limits: {service-bending: plate_slope <= 1 %}
