format: 1
id: epa-1065-ssv
title: Subsonic venturi for engine emission testing, 40 CFR 1065
edition: "1"
include: [epa-1065-flow, calibration-curve, marking]
group: Venturi tubes
form: {rank: 32}
also_called: [SSV, CVS, constant-volume sampler, EPA]
results: [curve_a0, curve_a1, SEE_relative, n_service, qm_service]
covers: >
  The calibration of a subsonic venturi: the curve of its discharge coefficient against Reynolds
  number, the range in which that may be used, and the flow in service.
omits: >
  Other forms of the curve, which the regulation allows too; the reference meter, leak checks and the
  propane check.

criteria:
  # 1065.340  The calibration
  inlet-temperature: {from: epa-1065-flow}
  points: {from: epa-1065-flow}

  # 1065.640  Its evaluation
  curve-fit:
    label: Standard error of the calibration curve
    require: SEE_relative <= 0.5 [%]
    part: calibration
    source: {ref: cfr1065, clause: 1065.640(d)(2) to (7), basis: text}
    remedy: Look for leaks and check the readings, or omit the points that stand out.
  points-kept:
    label: Number of points kept
    require: n_kept >= 7
    part: calibration
    source: {ref: cfr1065, clause: 1065.640(d)(2) to (7), basis: text}
    remedy: Calibrate again.
  service-range:
    label: Reynolds number in service, against the calibrated range
    when: has_service
    require: Re_run_min <= Re_d_service <= Re_run_max
    source: {ref: cfr1065, clause: 1065.640(d)(2) to (7), basis: text}
    remedy: Calibrate over the range in service.

  # This spec's own check of the readings in service
  service-flow:
    label: Flow from the readings in service
    if_given: [p1_service, T1_service, dp_service]
    require: n_service > 0
    where: is_flowing
    source: {ref: house, basis: house}
    note: A reading that is missing in service leaves the check incomplete; it is never passed over.
    data_check: true

quantities:
  C_f:
    label: Flow coefficient
    formula: sqrt(2 * gamma * (r^((gamma - 1) / gamma) - 1) / ((gamma - 1) * (beta^4 - r^(-2 / gamma))))
    valid: r > r_CFV
    sign: positive
    source: {ref: cfr1065, clause: 1065.640(c), basis: unconfirmed}
  mu:
    label: Viscosity, by Sutherland's model for air
    formula: 1.716e-5 [Pa*s] * (T_in / 273 [K])^1.5 * (273 + 111) / (T_in / 1 [K] + 111)
    unit: Pa*s
    sign: positive
    source: &reynolds {ref: cfr1065, clause: 1065.640(d)(1), basis: unconfirmed}
  Re_d:
    label: Throat Reynolds number
    formula: 4 * M * n_ref / (pi * d * mu)
    sign: positive
    agreement: 0.5 %
    aliases: [Re, Reynolds number]
    source: *reynolds
  is_kept: {label: The point is in the curve, formula: not (present(omit) and omit == "yes"), internal: true}
  C_run: {label: Discharge coefficient of a point kept, formula: C_d * size_factor, where: is_kept}
  Re_run: {label: Reynolds number of a point kept, formula: Re_d, where: is_kept}
  runs_state_U:
    label: The points state the uncertainty of their flow
    formula: any(present(n_ref) and uncertainty(n_ref) > 0)
    internal: true
  is_counted: {label: The point counts towards the result, formula: is_kept, internal: true}
  n_kept: {label: Points kept, formula: count(C_run), exact: true}
  SEE_relative:
    label: Standard error of the curve, over the largest coefficient
    symbol: SEE_rel
    formula: fit_std(C_run, [1, curve_term]) / max(C_run)
    unit: "%"
    sign: non-negative
    source: {ref: cfr1065, clause: 1065.640(d)(2) to (7), basis: text}
  n_ideal_service:
    label: Molar flow in service at a coefficient of one
    symbol: "n_ideal,service"
    formula: n_ideal(r = r_service, gamma = gamma_service, p_in = p1_service, T_in = T1_service, M = M_service, Z = Z_service)
    unit: mol/s
  Re_ideal_service:
    label: Reynolds number in service at a coefficient of one
    symbol: "Re_d,ideal,service"
    formula: Re_d(n_ref = n_ideal_service, T_in = T1_service, M = M_service)
  C_d_service:
    label: Discharge coefficient in service
    symbol: "C_d,service"
    solve: C_d_service == C_curve(Re_run = C_d_service * Re_ideal_service)
    between: [0.5, 1.2]
    unit: "1"
    uncertainty: U_curve(Re_run = C_d_service * Re_ideal_service) * C_d_service
  Re_run_service: {label: Reynolds number in service, symbol: Re_service, formula: Re_d_service, internal: true}
  Re_d_service:
    label: Throat Reynolds number in service
    symbol: "Re_d,service"
    formula: extrapolated(C_d_service) * Re_ideal_service
  n_service:
    label: Molar flow in service
    cases:
      - when: is_flowing
        formula: C_d_service * n_ideal_service
      - formula: 0
    unit: mol/s
    agreement: 0.1 %
    source: {ref: cfr1065, clause: 1065.642(b), basis: unconfirmed}
  qm_service: {label: Mass flow in service, symbol: "q_m,service", formula: n_service * M_service, unit: kg/s, agreement: 0.1 %}

inputs:
  calibration:
    label: Calibration points
    help: One row for each point, in any order.
    declares: [n_ref]
    columns:
      omit:
        label: Left out of the curve
        choices: ["yes", "no"]
        aliases: [omitted, exclude, excluded]
        help: The regulation lets the engineer omit points, if seven remain.

constraints:
  range-of-flows:
    label: The points kept span a range of flows
    require: Re_run_max >= 1.2 * Re_run_min
    otherwise: insufficient
    affects: [curve-fit, service-flow]
    remedy: Take points over the whole range in use.
  venturi-coefficient:
    label: The coefficient is no lower than a venturi's usually is at its Reynolds number
    require: C_run >= 0.93 - 10 / sqrt(Re_run)
    otherwise: unlikely
    remedy: Check the throat's diameter and the reference flow.
  none-omitted:
    label: No point is omitted from the curve
    require: is_kept
    otherwise: unlikely
    remedy: The regulation allows points to be omitted. Keep the reason for each with the calibration's records.

plausible:
  mu: 1e-5 [Pa*s] <= mu <= 4e-5 [Pa*s]

plots:
  coefficient:
    label: Discharge coefficient against Reynolds number
    x: Re_run
    y: C_run
    main: true
    curves: [{label: Calibration curve, formula: C_curve, band: curve_band}]
    marks: [{label: In service, x: Re_d_service, y: C_d_service}]
    criteria: [suspect-runs]

certificate:
  runs:
    conditions: [run, p_in, T_in, dp, n_ref]
    against: Re_d
    result: C_d
    uncertainty: U_calibration

examples:
  - name: The printed flow coefficient and Reynolds number. The printed 0.982 comes from 0.274 as rounded
    source: {ref: cfr1065, clause: "1065.640(c)(6), (d)(1)"}
    given: {d: 0.1524 m, beta: 0.8, M: 28.7805 g/mol, n_ref: 57.625 mol/s, p_in: 99132 Pa, T_in: 298.15 K, dp: 2312 Pa}
    expect: {C_f: 0.274, C_d: 0.982 ± 0.0012, mu: 1.838e-5 Pa*s, Re_d: 7.538e5 ± 100}
  - name: The printed flow, which the example's own inputs give only within 0.04 %
    source: {ref: cfr1065, clause: 1065.642(b)}
    given:
      {C_d_service: 0.990, A_t: 0.01824 m^2, beta: 0.8, M: 28.7805 g/mol, p1_service: 99132 Pa,
       T1_service: 298.15 K, dp_service: 2312 Pa}
    expect: {n_service: 58.173 ± 0.023 mol/s, qm_service: 1.6742 ± 0.0007 kg/s}
    verdicts: {service-flow: pass}
  - name: Seven points of one coefficient, around the flow in service
    given: &points
      Re_d: [3e5, 4e5, 5e5, 6e5, 7e5, 8e5, 9e5]
      C_d: [0.99, 0.99, 0.99, 0.99, 0.99, 0.99, 0.99]
      Re_ideal_service: 8e5
      dp_service: 2 kPa
    expect: {C_d_service: 0.990000, Re_d_service: 7.92000e5, Re_run_service: 7.92000e5}
    verdicts: {curve-fit: pass, points-kept: pass, service-range: pass}
  - name: One is 2 % low, and the flow in service is above them all
    given: {<<: *points, C_d: &low [0.99, 0.99, 0.99, 0.97, 0.99, 0.99, 0.99], Re_ideal_service: 1e6}
    verdicts: {curve-fit: fail, service-range: fail}
  - name: Omitting it leaves too few
    given: {<<: *points, C_d: *low, omit: ["no", "no", "no", "yes", "no", "no", "no"]}
    expect: {is_counted: [true, true, true, false, true, true, true]}
    verdicts: {curve-fit: pass, points-kept: fail}
    breaks: [none-omitted]
  - name: Points at one flow
    given: {Re_d: [7e5, 7.01e5, 7.02e5], C_d: [0.99, 0.991, 0.99]}
    breaks: [range-of-flows]
  - name: A declared flow of zero is no result
    given: {p1_service: 1 bar, n_service: 0 mol/s}
    verdicts: {service-flow: fail}
  - name: Six points at one flow and one at another do not show the curve between them
    given: {<<: *points, Re_d: [3e5, 3.001e5, 3.002e5, 3.003e5, 3.004e5, 3.005e5, 9e5]}
    verdicts: {curve-fit: not-evaluated, service-range: not-evaluated}
    breaks: [curve-flows]
  - name: A throat typed 9 % too wide lowers every coefficient by 16 %
    given: {<<: *points, C_d: [0.83, 0.83, 0.83, 0.83, 0.83, 0.83, 0.83]}
    breaks: [venturi-coefficient]
  - name: The limits of 1065.640(d)
    limits: {curve-fit: SEE_relative <= 0.5 %, points-kept: n_kept >= 7}
