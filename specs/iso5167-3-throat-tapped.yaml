format: 1
id: iso5167-3-throat-tapped
title: ISO 5167-3 throat-tapped nozzle
edition: "2022"
include: [iso5167-flow, iso5167-3-mounting, iso5167-bore, throat-tap-scan, marking]
group: Flow nozzles
form:
  rank: 23
  by_hand: [D, d_marked, d_i, shape]
  kept: [D]
also_called: [throat tap nozzle]
covers: >
  Mounting, limits of use, the coefficient with its uncertainty, the expansibility, the flow from a
  differential pressure, and a calibration against the standard's coefficient.
omits: >
  The tolerances of shape and taps, which are too poorly known to decide: the inspector compares
  the nozzle with the standard, and what is recalled is shown as advice. The uncertainty of the
  expansibility in a gas, which may be stated, and the table of straight lengths.

criteria:
  # 5.3  The nozzle and its taps
  shape:
    label: Shape and taps, as the inspector finds them
    require: shape == "conforming"
    part: geometry
    source: {ref: part3, clause: "5.3", basis: unconfirmed}
  ellipse:
    label: Length and width of the inlet ellipse
    require: abs(ellipse_axial - d) <= 0.02 * d and abs(ellipse_radial - 2 * d / 3) <= 0.02 * d
    part: geometry
    level: advice
    source: {ref: part3, clause: "5.3", basis: house}
    note: The tolerance is nozzlecheck's own.
  tap-diameter:
    label: Diameter of the throat taps
    require: max(2 [mm], 0.01 * d) <= tap_diameter <= min(7 [mm], 0.04 * d)
    part: geometry
    level: advice
    source: {ref: part3, clause: "5.3", basis: unconfirmed}
  tap-edge:
    label: Edges of the throat taps
    if_given: [tap_edge]
    require: tap_edge == "sharp"
    part: geometry
    level: advice
    source: {ref: part3, clause: "5.3", basis: unconfirmed}

  # 5.3.5  The limits of use
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: part3, clause: "5.3.5.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: part3, clause: "5.3.5.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_d_min <= Re_d <= Re_d_max
    source: {ref: part3, clause: "5.3.5.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_d_min <= Re_run_service / beta_service <= Re_d_max
    source: {ref: part3, clause: "5.3.5.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pressure-ratio: {from: iso5167-flow}
  service-pressure-ratio: {from: iso5167-flow}

  # 6  The installation
  straight-lengths: {from: iso5167-3-mounting}
  pipe-roundness: {from: iso5167-3-mounting}
  downstream-pipe: {from: iso5167-3-mounting}
  squareness: {from: iso5167-3-mounting}
  centring: {from: iso5167-3-mounting}

  # This spec's own check of a calibration
  discharge-coefficient: {from: iso5167-flow}

quantities:
  d: {from: iso5167-bore}
  Re_d_min: {label: Least throat Reynolds number, symbol: "Re_d,min", formula: 8e5, limit: true}
  Re_d_max: {label: Greatest throat Reynolds number, symbol: "Re_d,max", formula: 2e7, limit: true}
  D_min: {label: Least pipe bore, formula: "100 [mm]", unit: mm, limit: true, source: &limits {ref: part3, clause: "5.3.5.1", basis: secondary}}
  D_max: {label: Greatest pipe bore, formula: "630 [mm]", unit: mm, limit: true, source: *limits}
  beta_min: {label: Least diameter ratio, formula: 0.4, limit: true, source: *limits}
  beta_max: {label: Greatest diameter ratio, formula: 0.5, limit: true, source: *limits}
  Re_D_min: {label: Least pipe Reynolds number, formula: Re_d_min * beta_T, limit: true, source: *limits}
  Re_D_max: {label: Greatest pipe Reynolds number, formula: Re_d_max * beta_T, limit: true, source: *limits}
  Re_d:
    label: Throat Reynolds number
    cases:
      - when: present(declared(Re_D)) and not (present(qm) and present(mu))
        formula: declared(Re_D) / beta_T
      - formula: 4 * qm / (pi * d_T * mu)
    sign: positive
    agreement: 0.5 %
    aliases: [throat Reynolds number]
    replaces: true
  boundary_layer:
    label: Boundary-layer term
    limit: true
    symbol: ΔC
    source: &formulae {ref: part3, clause: formulae 13 and 14, basis: secondary}
    formula: 0.255 * Re_d^(-0.2) * (1 - 4e5 / Re_d)^0.8
  C_standard:
    label: Discharge coefficient by the standard
    limit: true
    cases:
      - {when: Re_d < 3e6, formula: 1.0090 - boundary_layer}
      - {formula: 0.9823 - boundary_layer + 0.0018 * ln(Re_d)}
    valid: D_min <= D <= D_max and beta_min <= beta <= beta_max and Re_d_min <= Re_d <= Re_d_max
    source: *formulae
    note: >
      Only one source restates these formulae. They step by 0.00015 at Re_d = 3e6, and at 1e7 lie
      0.32 % above the curve of PTC 6.
  U_C:
    label: Uncertainty of the standard's coefficient
    limit: true
    formula: 0.7 [%] + U_installation
    valid: size_in_range
    unit: "%"
    source: {ref: part3, clause: "5.3", basis: unconfirmed}
  U_epsilon:
    label: Uncertainty of the expansibility
    limit: true
    symbol: U_ε
    formula: if(phase == "liquid", 0, U_epsilon_gas)
    unit: "%"
  curve_term:
    label: Term of the calibration curve
    symbol: x
    formula: ln(Re_run / 1e6)
    note: The standard's equation rises in this way at high Reynolds numbers.

inputs:
  straight_lengths: {from: iso5167-pipe}
  shape:
    label: Shape and taps, compared with the standard's text
    choices: [conforming, departing]

constraints:
  shape-stated:
    label: A nozzle found to conform has sharp taps
    when: shape == "conforming"
    require: tap_edge == "sharp"
    otherwise: contradictory
    affects: [shape]
    remedy: Remove the burr without rounding the edge, and compare the nozzle with the standard again.

plausible:
  ellipse_axial: 0.1 * d <= ellipse_axial <= 10 * d
  ellipse_radial: 0.1 * d <= ellipse_radial <= 10 * d

plots:
  coefficient:
    label: Discharge coefficient against Reynolds number
    x: Re_d
    y: [C, C_standard]
    log: true
    main: true
    curves:
      - {label: ISO 5167-3, formula: C_standard, band: U_C_meter * C_standard}
      - {label: Calibration curve, formula: C_curve}
    marks: [{label: In service, x: Re_d_service, y: C_service}]
    criteria: [discharge-coefficient, reynolds-number]

examples:
  - name: Both formulae, calculated separately
    given: {D: 200 mm, d: 90 mm, Re_d: [1e6, 2e6, 5e6, 1e7, 2e7], phase: liquid}
    expect: {C_standard: [0.99831, 0.99728, 0.99916, 1.00149, 1.00386], U_standard: 0.70 %}
    verdicts: {reynolds-number: pass}
  - name: From the pipe's Reynolds number
    given: {D: 200 mm, d: 90 mm, Re_D: 4.5e6}
    expect: {C_standard: 1.00149}
  - name: A sound nozzle
    given: &nozzle
      {D: 200 mm, d: 90 mm, shape: conforming, ellipse_axial: 90 mm, ellipse_radial: 60 mm, tap_diameter: 3.5 mm,
       tap_edge: sharp}
    verdicts: {shape: pass, ellipse: pass, tap-diameter: pass, tap-edge: pass}
  - name: A faulty one
    given: {<<: *nozzle, shape: departing, ellipse_radial: 55 mm, tap_diameter: 4 mm, tap_edge: defective}
    verdicts: {shape: fail, ellipse: fail, tap-diameter: fail, tap-edge: fail}
  - name: A defective tap belies the inspector's finding
    given: {<<: *nozzle, tap_edge: defective}
    verdicts: {shape: inconclusive}
    breaks: [shape-stated]
  - name: Within the limits of use
    given: &water
      {D: 200 mm, d: 100 mm, Re_d: 8e5, phase: liquid, rho_service: 1000 kg/m^3, mu_service: 1 mPa*s,
       dp_service: 50 kPa}
    verdicts: {pipe-diameter: pass, beta: pass, reynolds-number: pass, service-reynolds-number: pass}
  - name: Beyond them
    given: {<<: *water, D: 99 mm, d: 60 mm, Re_d: 7.9e5, dp_service: 75 kPa}
    verdicts: {pipe-diameter: fail, beta: fail, reynolds-number: fail, service-reynolds-number: fail}
  - name: The limits on Re_d, times a ratio of 0.45
    given: {D: 200 mm, d: 90 mm}
    expect: {Re_D_min: 3.6000e5, Re_D_max: 9.0000e6}
  - name: The limits of 5.3
    given: {D: 200 mm, d: 90 mm}
    limits:
      pipe-diameter: 100 mm <= D <= 630 mm
      beta: 0.4 <= beta <= 0.5
      reynolds-number: 8e5 <= Re_d <= 2e7
      service-reynolds-number: 4e5 <= Re_run_service <= 1e7 with beta_service = 0.5, dp_service = 1 bar
      discharge-coefficient: C_departure <= 0.7 %
      tap-diameter: [2 mm <= tap_diameter <= 3.6 mm, 2.5 mm <= tap_diameter <= 7 mm with d = 250 mm]
