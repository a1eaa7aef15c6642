format: 1
id: iso5167-6-wedge
title: ISO 5167-6 wedge meter
edition: "2022"
include: [iso5167-flow, marking]
group: Other meters
form:
  rank: 51
  by_hand: [D, d_marked, h, shape]
also_called: [segmental wedge, wedge flowmeter]
results: [qm_service, C_service, beta, C_standard, U_C]
covers: >
  Limits of use, the coefficient with its uncertainty, the expansibility, the flow in service, and a
  calibration against the standard's coefficient.
omits: >
  The tolerances of shape and taps and the straight lengths, for which no source was found: the
  inspector compares the meter with the standard. The uncertainty of the expansibility in a gas,
  which may be stated. A wedge and a pipe of different metals.

references:
  part6: >
    ISO 5167-6:2022, Wedge meters. Its text was not available: the equations and limits are as the
    fluids and NeqSim packages and the published scope restate them

criteria:
  # The meter
  shape:
    label: Shape and taps, as the inspector finds them
    if_given: [shape]
    require: shape == "conforming"
    part: geometry
    source: {ref: house, basis: house}

  # The limits of use
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: part6, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Gap over the pipe bore
    require: wedge_ratio_min <= wedge_ratio <= wedge_ratio_max
    part: geometry
    source: {ref: part6, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_D_min <= Re_D <= Re_D_max
    source: {ref: part6, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_D_min <= Re_run_service <= Re_D_max
    source: {ref: part6, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pressure-ratio: {from: iso5167-flow}
  service-pressure-ratio: {from: iso5167-flow}

  # The installation
  straight-lengths:
    label: Straight lengths of pipe
    require: straight_lengths != "insufficient"
    part: installation
    source: {ref: part6, clause: installation requirements, basis: unconfirmed}
    remedy: Lengthen the straight pipe.
    replaces: true

  # This spec's own check of a calibration
  discharge-coefficient: {from: iso5167-flow}

quantities:
  wedge_ratio_min: {label: Least gap over pipe bore, symbol: w_min, formula: 0.2, limit: true}
  wedge_ratio_max: {label: Greatest gap over pipe bore, symbol: w_max, formula: 0.6, limit: true}
  wedge_ratio: {label: Gap over pipe bore, symbol: h/D, formula: h / D, sign: positive}
  beta:
    label: Diameter ratio
    formula: >
      sqrt((acos(1 - 2 * wedge_ratio) / 1 [rad] - 2 * (1 - 2 * wedge_ratio) * sqrt(wedge_ratio - wedge_ratio^2)) / pi)
    sign: positive
    source: {ref: part6, clause: formula 3, basis: secondary}
    replaces: true
  d: {label: Diameter of a round throat of the same area, formula: beta * D, unit: mm, sign: positive, replaces: true}
  d_by_mark:
    label: Throat diameter that the stamp implies
    symbol: d_stamp
    formula: d(h = exact(d_marked))
    unit: mm
    limit: true
    note: The stamped size is taken as the gap.
  D_min:
    label: Least pipe bore
    formula: 50 [mm]
    unit: mm
    source: &limits {ref: part6, clause: limits of use, basis: secondary}
  D_max: {label: Greatest pipe bore, formula: "600 [mm]", unit: mm, source: *limits}
  beta_min: {label: Least diameter ratio, formula: beta(wedge_ratio = wedge_ratio_min), limit: true, source: *limits}
  beta_max: {label: Greatest diameter ratio, formula: beta(wedge_ratio = wedge_ratio_max), limit: true, source: *limits}
  Re_D_min: {label: Least pipe Reynolds number, formula: 1e4, source: *limits}
  Re_D_max: {label: Greatest pipe Reynolds number, formula: 9e6, source: *limits}
  C_standard:
    label: Discharge coefficient by the standard
    formula: 0.77 - 0.09 * beta
    valid: size_in_range and Re_in_range
    limit: true
    source: &coefficient {ref: part6, clause: "5.5.2 and 5.7", basis: secondary}
  U_C:
    label: Uncertainty of the standard's coefficient
    formula: 4 [%]
    valid: size_in_range
    unit: "%"
    limit: true
    source: *coefficient
  U_epsilon:
    label: Uncertainty of the expansibility
    symbol: U_ε
    formula: if(phase == "liquid", 0, U_epsilon_gas)
    unit: "%"
    limit: true

inputs:
  h: {unit: mm, label: Gap between the wedge's apex and the opposite wall, sign: positive}
  shape:
    label: Shape and taps, compared with the standard's text
    choices: [conforming, departing]

constraints:
  gap-in-pipe:
    label: The gap is less than the pipe bore
    require: h < D
    remedy: Check that the two are not swapped, and their units.
  one-metal:
    label: The wedge and the pipe expand alike
    require: abs(alpha_pipe - alpha) <= 1e-6 [1/K]
    otherwise: unlikely
    remedy: Give the gap and the bore at the fluid's temperature, and both coefficients as zero.

certificate:
  sketch:
    bodies:
      - [[0, 50], [80, 50], [140, -10], [200, 50], [260, 50], [260, 60], [0, 60]]
      - [[0, -50], [260, -50], [260, -60], [0, -60]]
    sizes:
      D: {kind: diameter, ends: [[35, -50], [35, 50]]}
      h: {ends: [[140, -50], [140, -10]]}

examples:
  - name: The ratio and the coefficient, as the fluids package gives them
    given: {D: 200 mm, h: 80 mm, Re_D: 1e6}
    expect: {beta: 0.611171039, C_standard: 0.714994606, U_C: 4.0 %, beta_min: 0.377, beta_max: 0.791 ± 0.001}
  - name: A stamp of half the bore leaves half the area, that of a circle of 200 / √2 mm
    given: {D: 200 mm, d_marked: 100 mm}
    expect: {d_by_mark: 141.421 mm}
  - name: Within the limits of use
    given: &water
      {D: 200 mm, h: 120 mm, Re_D: 1e4, shape: conforming, phase: liquid, rho_service: 1000 kg/m^3,
       mu_service: 1 mPa*s, dp_service: 50 kPa}
    verdicts: {pipe-diameter: pass, beta: pass, reynolds-number: pass, service-reynolds-number: pass, shape: pass}
  - name: Beyond them
    given: {<<: *water, D: 49 mm, h: 5 mm, Re_D: 9900, shape: departing, dp_service: 1 kPa}
    verdicts: {pipe-diameter: fail, beta: fail, reynolds-number: fail, service-reynolds-number: fail, shape: fail}
  - name: Straight pipe enough
    given: {straight_lengths: sufficient}
    verdicts: {straight-lengths: pass}
  - name: Too little of it
    given: {straight_lengths: insufficient}
    verdicts: {straight-lengths: fail}
  - name: Sizes that cannot be
    given: {D: 80 mm, h: 200 mm, alpha: 17e-6 1/K, alpha_pipe: 11e-6 1/K}
    breaks: [gap-in-pipe, one-metal]
  - name: The limits of use and the uncertainty
    given: {D: 200 mm, wedge_ratio: 0.4}
    limits:
      pipe-diameter: 50 mm <= D <= 600 mm
      beta: 0.2 <= wedge_ratio <= 0.6
      reynolds-number: 1e4 <= Re_D <= 9e6
      discharge-coefficient: [C_departure <= 4 %, 0.2 <= wedge_ratio <= 0.6 with C_departure = 0 %]
