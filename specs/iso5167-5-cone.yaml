format: 1
id: iso5167-5-cone
title: ISO 5167-5 cone meter
edition: "2022"
include: [iso5167-flow, marking]
group: Other meters
form:
  rank: 50
  by_hand: [D, d_marked, d_cone, shape]
also_called: [cone flowmeter, differential-pressure cone]
results: [qm_service, C_service, beta, C_standard, U_C]
covers: >
  Limits of use, the coefficient with its uncertainty, the expansibility, the flow in service, and a
  calibration against the standard's coefficient.
omits: >
  The tolerances of shape and taps and the straight lengths, for which no source was found: the
  inspector compares the meter with the standard. The uncertainty of the expansibility in a gas,
  which may be stated.

references:
  part5: >
    ISO 5167-5:2022, Cone meters. Its text was not available: the equations and limits are as the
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
    source: {ref: part5, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: part5, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_D_min <= Re_D <= Re_D_max
    source: {ref: part5, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_D_min <= Re_run_service <= Re_D_max
    source: {ref: part5, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pressure-ratio: {from: iso5167-flow}
  service-pressure-ratio: {from: iso5167-flow}

  # The installation
  straight-lengths:
    label: Straight lengths of pipe
    require: straight_lengths != "insufficient"
    part: installation
    source: {ref: part5, clause: installation requirements, basis: unconfirmed}
    remedy: Lengthen the straight pipe.
    replaces: true

  # This spec's own check of a calibration
  discharge-coefficient: {from: iso5167-flow}

quantities:
  beta:
    label: Diameter ratio
    formula: sqrt(1 - (d_cone / D)^2)
    sign: positive
    source: {ref: part5, clause: formula 2, basis: secondary}
    replaces: true
  d: {label: Diameter of a round throat of the same area, formula: beta * D, unit: mm, sign: positive, replaces: true}
  d_by_mark:
    label: Throat diameter that the stamp implies
    symbol: d_stamp
    formula: d(d_cone = exact(d_marked))
    unit: mm
    limit: true
    note: The stamped size is taken as the cone's diameter.
  D_min:
    label: Least pipe bore
    formula: 50 [mm]
    unit: mm
    source: &limits {ref: part5, clause: limits of use, basis: secondary}
  D_max: {label: Greatest pipe bore, formula: "500 [mm]", unit: mm, source: *limits}
  beta_min: {label: Least diameter ratio, formula: 0.45, limit: true, source: *limits}
  beta_max: {label: Greatest diameter ratio, formula: 0.75, limit: true, source: *limits}
  Re_D_min: {label: Least pipe Reynolds number, formula: 8e4, source: *limits}
  Re_D_max: {label: Greatest pipe Reynolds number, formula: 1.2e7, source: *limits}
  C_standard:
    label: Discharge coefficient by the standard
    formula: 0.82
    valid: size_in_range and Re_in_range
    limit: true
    source: &coefficient {ref: part5, clause: discharge coefficient, basis: secondary}
  U_C:
    label: Uncertainty of the standard's coefficient
    formula: 5 [%]
    valid: size_in_range
    unit: "%"
    limit: true
    source: *coefficient
  Y:
    label: Expansion factor
    cases:
      - {when: phase == "liquid", formula: 1}
      - {formula: 1 - (0.649 + 0.696 * beta^4) * (1 - r) / kappa}
    valid: phase == "liquid" or r_min <= r <= 1
    source: {ref: part5, clause: formula 4, basis: secondary}
    replaces: true
  # A cone that grows more than its pipe narrows the gap, where a round throat would widen.
  pipe_growth:
    label: Pipe bore at the fluid's temperature, over that at 20 °C
    symbol: D_T/D
    cases:
      - {when: present(alpha_pipe), formula: "1 + alpha_pipe * (T_meter - 20 [degC])"}
      - {when: present(alpha), formula: "1 + alpha * (T_meter - 20 [degC])"}
      - {formula: 1}
    internal: true
  beta_T:
    label: Diameter ratio during the run
    cases:
      - when: present(alpha_pipe) and present(alpha)
        formula: sqrt(1 - (1 - beta^2) * ((1 + alpha * (T_meter - 20 [degC])) / pipe_growth)^2)
      - formula: beta
    sign: positive
    replaces: true
  d_T: {label: Diameter of the same area during the run, formula: beta_T * D * pipe_growth, unit: mm, replaces: true}
  U_epsilon:
    label: Uncertainty of the expansibility
    symbol: U_ε
    formula: if(phase == "liquid", 0, U_epsilon_gas)
    unit: "%"
    limit: true

inputs:
  d_cone: {unit: mm, label: Greatest diameter of the cone, symbol: d_c, sign: positive}
  shape:
    label: Shape and taps, compared with the standard's text
    choices: [conforming, departing]

constraints:
  cone-in-pipe:
    label: The cone is narrower than the pipe
    require: d_cone < D
    remedy: Check that the two diameters are not swapped, and their units.

certificate:
  sketch:
    bodies:
      - [[0, 50], [260, 50], [260, 60], [0, 60]]
      - [[0, -50], [260, -50], [260, -60], [0, -60]]
      - [[70, 50], [70, -5], [95, -5], [165, -36], [180, -5], [180, 5], [165, 36], [95, 5], [80, 5], [80, 50]]
    sizes:
      D: {kind: diameter, ends: [[35, -50], [35, 50]]}
      d_cone: {kind: diameter, ends: [[165, -36], [165, 36]]}

examples:
  - name: The ratio and the expansibility, as the fluids package gives them
    given: {D: 200 mm, d_cone: 160 mm, kappa: 1.3, p1: 1 MPa, dp: 100 kPa, Re_D: 1e6}
    expect: {beta: 0.600000, d: 120.000 mm, epsilon: 0.943138338, C_standard: 0.82, U_C: 5.0 %}
  - name: A cone that grows by 0.2 % in a pipe that grows by 0.1 %
    given: {D: 200 mm, d_cone: 160 mm, alpha: 2e-5 1/K, alpha_pipe: 1e-5 1/K, T1: 120 degC}
    expect: {beta_T: 0.5989329}
  - name: A stamp of 120 mm leaves the area of a circle of √(200² − 120²) mm
    given: {D: 200 mm, d_marked: 120 mm}
    expect: {d_by_mark: 160.000 mm}
  - name: Within the limits of use
    given: &water
      {D: 200 mm, d_cone: 160 mm, Re_D: 8e4, shape: conforming, phase: liquid, rho_service: 1000 kg/m^3,
       mu_service: 1 mPa*s, dp_service: 50 kPa}
    verdicts: {pipe-diameter: pass, beta: pass, reynolds-number: pass, service-reynolds-number: pass, shape: pass}
  - name: Beyond them
    given: {<<: *water, D: 49 mm, d_cone: 45 mm, Re_D: 7.9e4, shape: departing, dp_service: 1 kPa}
    verdicts: {pipe-diameter: fail, beta: fail, reynolds-number: fail, service-reynolds-number: fail, shape: fail}
  - name: Straight pipe enough
    given: {straight_lengths: sufficient}
    verdicts: {straight-lengths: pass}
  - name: Too little of it
    given: {straight_lengths: insufficient}
    verdicts: {straight-lengths: fail}
  - name: Sizes that cannot be
    given: {D: 160 mm, d_cone: 200 mm}
    breaks: [cone-in-pipe]
  - name: The limits of use and the uncertainty
    given: {D: 200 mm, beta: 0.6}
    limits:
      pipe-diameter: 50 mm <= D <= 500 mm
      beta: 0.45 <= beta <= 0.75
      reynolds-number: 8e4 <= Re_D <= 1.2e7
      discharge-coefficient: C_departure <= 5 %
