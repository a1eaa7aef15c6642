format: 1
id: iso5167-flow
title: The flow through any ISO 5167 device, and its limits of use
edition: "2003 and 2022"
library: true
include: [dp-meter, service-coefficient]
results: [qm_service, C_service, d, beta, U_C]
covers: >
  The flow from a differential pressure by iteration, the limits of use, and a calibration against
  the standard's coefficient. Each device's spec gives its own coefficient, limits and uncertainty.
omits: The tables of straight lengths, which the inspector consults, and flow conditioners.

references:
  iso5167: >
    ISO 5167, Measurement of fluid flow by means of pressure differential devices inserted in
    circular cross-section conduits running full, in the part for the device
  part1: "ISO 5167-1:2003, General principles and requirements"

inputs:
  U_epsilon: {unit: "%", label: Uncertainty of the expansibility, sign: non-negative, placeholder: true}
  D_min: {unit: mm, label: Least pipe bore, placeholder: true}
  D_max: {unit: mm, label: Greatest pipe bore, placeholder: true}
  beta_min: {label: Least diameter ratio, placeholder: true}
  beta_max: {label: Greatest diameter ratio, placeholder: true}
  Re_D_min: {label: Least pipe Reynolds number, placeholder: true}
  straight_lengths:
    label: Straight pipe before and after the device
    choices: [sufficient, insufficient]
    help: By the standard's requirements for this device and these fittings.

quantities:
  r_min: {label: Least pressure ratio, formula: 0.75, limit: true}
  Y:
    label: Expansion factor
    cases:
      - {when: phase == "liquid", formula: 1}
      - {formula: Y_isentropic}
    valid: phase == "liquid" or r_min <= r <= 1
    replaces: true
  epsilon: {label: Expansibility, formula: Y}
  beta_w:
    label: Diameter ratio at working conditions
    symbol: β_w
    formula: if(present(beta_T), beta_T, beta)
    internal: true
    note: The coefficient takes this ratio. Without a temperature it is the measured one.
  C_standard:
    label: Discharge coefficient by the standard
    formula: declared(C_standard)
    valid: size_in_range and Re_in_range
    unit: "1"
    sign: positive
    placeholder: true
  C_flow:
    label: Coefficient at the flow that it gives
    solve: C_flow == C_standard(qm = C_flow * qm_ideal)
    between: [0.55, 1.1]
    source: {ref: part1, clause: 5.3 and annex A, basis: text}
  qm_standard:
    label: Mass flow by the standard's coefficient
    symbol: "q_m,standard"
    formula: C_flow * qm_ideal
    where: not has_coefficient
    unit: kg/s
    uncertainty: U_qm(qm = qm_standard)
  qm_stated:
    label: Mass flow by the stated coefficient
    symbol: "q_m,stated"
    formula: declared(C) * qm_ideal
    unit: kg/s
    uncertainty: sqrt(U_rig^2 + U_epsilon^2) * qm_stated
  has_coefficient:
    label: The flow or the coefficient is given
    formula: present(qm_measured) or present(declared(C))
    internal: true
  qm:
    amends: true
    cases:
      - {when: present(qm_measured), formula: qm_measured}
      - {when: present(declared(C)), formula: qm_stated}
      - {formula: qm_standard}
    note: It is the measured flow, or else follows from a stated C, or else from the standard's.
  U_standard:
    label: Uncertainty of the flow from the standard's equations alone
    formula: exact(sqrt(U_C^2 + U_epsilon^2))
    unit: "%"
    limit: true
    source: {ref: part1, clause: 8.2.2, basis: text}
  U_qm:
    label: Absolute uncertainty of the flow from the standard's equations alone
    formula: exact(U_standard * qm)
    unit: kg/s
    internal: true
  U_C_meter:
    label: Uncertainty of the standard's coefficient, with nothing added for the installation
    symbol: "U_C,meter"
    formula: U_C - U_installation
    unit: "%"
    internal: true
  Re_D_max:
    label: Greatest pipe Reynolds number, if there is one
    formula: declared(Re_D_max)
    unit: 1
    placeholder: true
  Re_in_range:
    label: The Reynolds number is within the limits of use
    formula: Re_D_min <= Re_D <= Re_D_max
    limit: true
  size_in_range:
    label: The bore and the ratio are within the limits of use
    formula: D_min <= D <= D_max and beta_min <= beta <= beta_max
    limit: true
  has_gas_runs:
    label: The runs are in a gas
    cases:
      - {when: is_service_only, formula: false}
      - {formula: phase == "gas"}
    internal: true
  C_departure:
    label: Departure from the standard's coefficient
    symbol: δ_C
    formula: C / C_standard - 1
    unit: "%"
  C_run: {label: Discharge coefficient of the run, formula: C * size_factor}
  # ISO 5167 goes by the pipe's Reynolds number, so the ratio in service must be set beside Re_d.
  Re_run: {label: Reynolds number of the run, formula: Re_D, replaces: true}
  Re_run_service:
    label: Reynolds number in service, as the limits take it
    symbol: Re_service
    formula: extrapolated(Re_D_service)
    internal: true
    replaces: true
  C_service:
    amends: true
    solve: C_service == C_meter(Re_d = C_service * Re_ideal_service, beta_T = beta_service)
    between: [0.55, 1.2]
    uncertainty: U_C_absolute(Re_d = C_service * Re_ideal_service, beta_T = beta_service)
  U_C_service:
    amends: true
    formula: exact(U_C_absolute(Re_d = Re_d_service, beta_T = beta_service) / C_service)
  C_standard_service:
    amends: true
    formula: if(uses_one_C, exact(C_meter(uses_one_C = false, Re_d = Re_d_service, beta_T = beta_service)))

constraints:
  own-coefficients:
    label: Each run has a measured coefficient of its own
    require: has_own_C
    otherwise: insufficient
    affects: [C_departure, C_run]
    remedy: One coefficient for several flows is one result. Give each run's flow, or its own coefficient.
  distinct-runs:
    label: No run is an identical copy of another
    when: not (present(is_rounded_repeat) and is_rounded_repeat)
    require: not repeated(Re_run, C)
    otherwise: unlikely
    remedy: Remove the rows that were pasted twice. If they are true repeats, give more digits.
    replaces: true
  several-runs:
    label: A calibration has more than one run
    when: present(max(C)) and present(max(Re_run))
    require: count(not repeated(Re_run, C)) >= 2
    otherwise: insufficient
    affects: [discharge-coefficient]
    remedy: Add runs over the range in which the meter is used.

criteria:
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: iso5167, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: iso5167, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
  reynolds-number:
    label: Reynolds number
    when: not is_service_only
    require: Re_in_range
    part: installation
    source: {ref: iso5167, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
  service-reynolds-number:
    label: Reynolds number in service
    when: has_service and not uses_curve
    require: Re_in_range(Re_D = Re_run_service)
    part: installation
    source: {ref: iso5167, clause: limits of use, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
  pressure-ratio:
    label: Pressure ratio
    when: has_gas_runs
    require: r >= r_min
    part: installation
    source: {ref: part1, clause: "6.3.3", basis: text}
    remedy: Choose a larger throat, or raise the line pressure.
  service-pressure-ratio:
    label: Pressure ratio in service
    when: is_gas_service
    require: r_service >= r_min
    part: installation
    source: {ref: part1, clause: "6.3.3", basis: text}
    remedy: Choose a larger throat, or raise the line pressure.
  straight-lengths:
    label: Straight lengths of pipe
    require: straight_lengths != "insufficient"
    added_uncertainty: U_installation
    part: installation
    source: {ref: iso5167, clause: installation requirements, basis: unconfirmed}
    remedy: Lengthen the straight pipe, or fit a flow conditioner that has passed the standard's test.
  discharge-coefficient:
    label: Measured discharge coefficient
    require: abs(C_departure) <= U_C_meter
    part: calibration
    source: {ref: house, basis: house}
    note: >
      The standard states an uncertainty, not a limit for calibrations. For a meter that is not
      calibrated, limit the scope to geometry and installation.
    remedy: Check the bore, the taps and the edges. If they are sound, use the calibrated coefficient.

plots:
  coefficient:
    label: Discharge coefficient against Reynolds number
    x: Re_D
    y: [C, C_standard]
    log: true
    main: true
    curves:
      - {label: ISO 5167, formula: C_standard, band: U_C_meter * C_standard}
      - {label: Calibration curve, formula: C_curve}
    marks: [{label: In service, x: Re_run_service, y: C_service}]
    criteria: [discharge-coefficient, reynolds-number]

certificate:
  runs:
    conditions: [run, fluid, p1, T1, dp, rho, qm]
    against: Re_D
    result: C
    uncertainty: U_calibration

examples:
  - name: Expansibility of a nozzle, as the fluids package gives it
    given: {D: 73.9 mm, d: 22.2 mm, p1: 100 kPa, dp: 1 kPa, kappa: 1.4}
    expect: {epsilon: 0.994570234456}
  - name: A meter within made-up limits
    given: &meter
      {<<: &made-up {D_min: 50 mm, D_max: 500 mm, beta_min: 0.3, beta_max: 0.8, Re_D_min: 1e4, Re_D_max: 1e7},
       D: 200 mm, d: 100 mm, Re_D: [5e5, 1e6], r: 0.75, straight_lengths: sufficient, C: [0.99, 0.99],
       C_standard: 0.985, U_C: 0.8 %, U_epsilon: 0.6 %}
    expect: {U_standard: 1.000 %, C_departure: [0.5076 %, 0.5076 %]}
    verdicts:
      {pipe-diameter: pass, beta: pass, reynolds-number: pass, pressure-ratio: pass,
       straight-lengths: pass, discharge-coefficient: pass}
  - name: The same meter beyond them
    given: {<<: *meter, D: 501 mm, Re_D: [8e3, 9e3], r: 0.74, straight_lengths: insufficient}
    verdicts:
      {pipe-diameter: fail, beta: fail, reynolds-number: fail, pressure-ratio: fail,
       straight-lengths: fail, discharge-coefficient: inconclusive}
  - name: A coefficient 0.9 % high
    given: {<<: *meter, C: 0.994}
    verdicts: {discharge-coefficient: fail}
  - name: One run, pasted twice
    given: {<<: *meter, Re_D: [1e6, 1e6], C: [0.99, 0.99]}
    verdicts: {discharge-coefficient: not-evaluated}
    breaks: [distinct-runs, several-runs]
  - name: One coefficient for both flows
    given: {<<: *meter, C: 0.99}
    verdicts: {discharge-coefficient: not-evaluated, reynolds-number: pass}
    breaks: [own-coefficients]
  - name: Nor does it become two beside two differential pressures
    given:
      {<<: *made-up, d: 100 mm, D: 200 mm, rho: 1000 kg/m^3, mu: 1 mPa*s, dp: [20 kPa, 50 kPa], C: 0.99,
       C_standard: 0.985, U_C: 0.8 %}
    verdicts: {discharge-coefficient: not-evaluated, reynolds-number: pass}
    breaks: [own-coefficients]
  - name: A predicted flow is no calibration
    given:
      {<<: *made-up, d: 100 mm, D: 200 mm, phase: liquid, rho: 937.5 kg/m^3, mu: 1 mPa*s, dp: 50 kPa,
       C_standard: 0.8, U_C: 1 %}
    expect: {qm: 62.83185 kg/s}
    verdicts: {discharge-coefficient: not-evaluated}
  - name: Conditions in service alone are held to the limits of use
    given: &service
      {<<: *made-up, d: 100 mm, D: 200 mm, rho: 2 kg/m^3, mu: 2e-5 Pa*s, kappa: 1.4, p1_service: 200 kPa,
       dp_service: 50 kPa, C_standard: 0.8, U_C: 1 %}
    expect: {U_C_service: 1.000 %}
    verdicts:
      {service-reynolds-number: pass, service-pressure-ratio: pass, reynolds-number: not-applicable,
       pressure-ratio: not-applicable}
  - name: A single calibrated coefficient serves, and the standard's stands beside it
    given: {<<: *service, C: 0.805, U_calibration: 0.2 %}
    expect: {C_service: 0.8050, C_standard_service: 0.8000}
  - name: One flow in service is too small, and another too large
    given: {<<: *service, dp_service: {value: [0.001, 51], unit: kPa}}
    verdicts: {service-reynolds-number: fail, service-pressure-ratio: fail}
  - name: A throat that grows by 0.2 % in a pipe that grows by 0.1 %, so 0.5 × 1.002 / 1.001
    given: {D: 200 mm, d: 100 mm, alpha: 2e-5 1/K, alpha_pipe: 1e-5 1/K, T1: 120 degC}
    expect: {beta_w: 0.5004995}
  - name: The least pressure ratio
    limits:
      pressure-ratio: r >= 0.75 with phase = gas
      service-pressure-ratio: r_service >= 0.75 with phase_service = gas, dp_service = 1 bar
