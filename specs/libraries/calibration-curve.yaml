format: 1
id: calibration-curve
title: A curve through the runs of a calibration
edition: "1"
library: true
results: [curve_a0, curve_a1, curve_std]
covers: >
  The least-squares curve of a discharge coefficient against Reynolds number, with its residuals,
  its confidence band and its uncertainty in use. Suspect runs are marked, and never dropped.
omits: Extrapolation beyond the runs, and the meter's drift since its calibration.

references:
  house: nozzlecheck's own limits, where a standard gives none or its text was not available

inputs:
  C_run: {label: Discharge coefficient of the run, sign: positive, placeholder: true}
  Re_run: {label: Reynolds number of the run, sign: positive, placeholder: true}
  Re_run_service: {label: Reynolds number in service, sign: positive, placeholder: true}
  U_calibration:
    unit: "%"
    label: Uncertainty of the calibration
    symbol: U_cal
    sign: non-negative
    exact: true
    informative: true
    help: The laboratory's expanded uncertainty of the coefficient, if the runs do not state their own.

quantities:
  curve_term:
    label: Term of the calibration curve
    symbol: x
    formula: sqrt(1e6 / Re_run)
    note: A laminar boundary layer thins in this way.
    placeholder: true
  curve_a0:
    label: Constant of the calibration curve
    symbol: a_0
    formula: coefficient(C_run, [1, curve_term], 1)
  curve_a1:
    label: Coefficient of the calibration curve's term
    symbol: a_1
    formula: coefficient(C_run, [1, curve_term], 2)
  n_runs: {label: Runs in the calibration curve, symbol: n, formula: count(C_run), exact: true}
  Re_run_min: {label: Least calibrated Reynolds number, symbol: Re_min, formula: exact(min(Re_run))}
  Re_run_max: {label: Greatest calibrated Reynolds number, symbol: Re_max, formula: exact(max(Re_run))}
  C_curve:
    label: Discharge coefficient by the calibration curve
    formula: curve_a0 + curve_a1 * curve_term
    valid: Re_run_min <= Re_run <= Re_run_max
  curve_residual: {label: Residual from the calibration curve, symbol: e_C, formula: exact(C_run - C_curve)}
  curve_std:
    label: Standard error of the calibration curve
    symbol: s_C
    formula: exact(fit_std(C_run, [1, curve_term]))
  curve_term_mean: {label: Mean of the curve's term, symbol: x_mean, formula: exact(mean(curve_term))}
  curve_term_squares:
    label: Sum of the term's squares about its mean
    symbol: S_xx
    formula: exact(sum((curve_term - mean(curve_term))^2))
  curve_scatter:
    label: Scatter of a single run, at 95 %
    symbol: t_s
    formula: student_t(0.975, n_runs - 2) * curve_std
  # fit_limit would give the same, but only at the runs: a substitution does not reach into it.
  curve_band:
    label: Half the 95 % confidence interval of the calibration curve
    symbol: δ_curve
    formula: exact(curve_scatter * sqrt(1 / n_runs + (curve_term - curve_term_mean)^2 / curve_term_squares))
  runs_state_U:
    label: The runs state their own uncertainty
    formula: min(uncertainty(C_run)) > 0
    internal: true
    placeholder: true
  U_stated: {label: Uncertainty with which a single coefficient is stated, formula: "0 [%]", unit: "%", internal: true, placeholder: true}
  U_rig:
    label: Uncertainty of the calibration, beside what the runs state themselves
    cases:
      - {when: not present(U_calibration) and runs_state_U, formula: 0}
      - {when: U_readings > 0, formula: "sqrt(max(U_calibration, U_readings)^2 - U_readings^2)"}
      - {formula: U_calibration}
    unit: "%"
    note: The laboratory's figure and the readings' are estimates of one whole, so the greater stands.
  U_curve:
    label: Uncertainty of the calibration curve in use
    formula: exact(sqrt(U_rig^2 + (curve_band^2 + curve_scatter^2) / C_curve^2))
    unit: "%"
    internal: true
  curve_studentized:
    label: Residual over its standard error, by a fit to the other runs
    symbol: t_C
    formula: exact(studentized(C_run, [1, curve_term]))
  has_curve: {label: There are runs enough to test one against the others, formula: count(present(C_run)) >= 5}
  uses_curve: {label: The calibration curve is relied on, formula: true, internal: true, placeholder: true}

helpers:
  U_readings:
    label: Uncertainty that the runs' readings bring to the calibration
    symbol: U_read
    formula: >
      exact(max(U_stated, min(uncertainty(mean(from_readings(C_run))), min(uncertainty(from_readings(C_run)))) / max(C_run)))
    unit: "%"
    note: The least share that every run has and that averaging leaves. It reaches the flow in service with the runs themselves.
  Re_second_least: {label: Second least calibrated Reynolds number, symbol: Re_2, formula: exact(min(Re_run)), where: Re_run > Re_run_min}
  Re_second_greatest: {label: Second greatest calibrated Reynolds number, symbol: Re_n−1, formula: exact(max(Re_run)), where: Re_run < Re_run_max}
  end_step:
    label: Ratio of the end run to its neighbour in Reynolds number, where the flow in service lies between them
    symbol: step_end
    cases:
      - {when: Re_second_greatest < Re_run_service <= Re_run_max, formula: Re_run_max / Re_second_greatest}
      - {when: Re_run_min <= Re_run_service < Re_second_least, formula: Re_second_least / Re_run_min}
      - {formula: 1}

constraints:
  # A line passes through any two flows, however often they are repeated.
  curve-flows:
    label: The calibration has a run between its least and its greatest flow, at least 5 % from both
    when: uses_curve
    require: &three-flows any(1.05 * Re_run_min <= Re_run and 1.05 * Re_run <= Re_run_max)
    otherwise: insufficient
    affects: [curve_term, Re_run_min]
    remedy: Add runs in the middle of the range, or choose the standard's coefficient for service if it has one.
  lone-run:
    label: The flow in service does not rest on one end run, over five times apart from its neighbour in Reynolds number
    when: uses_curve
    require: end_step <= 5
    otherwise: contradictory
    affects: [Re_run_max]
    remedy: &lone Check that run's Reynolds number for a slip. If it is right, add runs in the gap.
  wide-step:
    label: The flow in service does not rest on one end run, over three times apart from its neighbour in Reynolds number
    when: uses_curve and end_step <= 5
    require: end_step <= 3
    otherwise: unlikely
    remedy: *lone

plausible:
  U_calibration: (U_calibration == 0 and runs_state_U) or 0.01 [%] <= U_calibration <= 5 [%]

criteria:
  suspect-runs:
    label: Residual of each run from the calibration curve
    when: has_curve and abs(curve_residual) > 0.0002
    require: abs(curve_studentized) <= student_t(1 - 0.025 / n_runs, n_runs - 3)
    part: calibration
    level: advice
    source: {ref: house, basis: house}
    note: Bonferroni's outlier test at 95 %, for residuals above 0.0002. A marked run stays in the curve.
    remedy: Check the marked runs against the laboratory's records, and repeat them if they stand.

plots:
  residuals:
    label: Residuals from the calibration curve, with its 95 % confidence band
    x: Re_run
    y: curve_residual
    log: true
    when: has_curve
    curves: [{label: Calibration curve, formula: 0 * C_curve, band: curve_band}]
    criteria: [suspect-runs]

certificate:
  curve: {formula: C_curve, where: *three-flows, scatter: curve_std}

examples:
  - name: Residuals of 0.001 × (1, −2, 0, 2, −1) about 0.99 − 0.002 x, so that s² = 10e-6 / 3
    given: &runs
      Re_run: [1e6, 250000, 111111.111111, 62500, 40000]
      C_run: [0.989, 0.984, 0.984, 0.984, 0.979]
      U_calibration: 0.1 %
    expect:
      curve_a0: 0.990000
      curve_a1: -0.002000
      curve_std: 0.0018257
      curve_band: [0.004501, 0.003182, 0.002598, 0.003182, 0.004501]
      # √(0.001² + (3.1824 s / C)² (1 + h)), with leverages h of 0.6, 0.3, 0.2, 0.3 and 0.6
      U_curve: [0.751 %, 0.679 %, 0.655 %, 0.682 %, 0.757 %]
    verdicts: {suspect-runs: pass}
  - name: One run is 1 % high, and stays in the curve
    given: {<<: *runs, C_run: [0.9881, 0.9859, 0.994, 0.9819, 0.9801]}
    expect: {curve_a0: 0.992000}
    verdicts: {suspect-runs: fail}
  - name: Runs that state their own uncertainty need none for the rig
    given: {C_run: {value: [0.989, 0.984], U: 0.1 %}}
    expect: {U_rig: 0.000 %}
  - name: Of the laboratory's 0.5 %, the runs bring 0.3 % themselves, which leaves 0.4 %
    given: {C_run: {value: [1, 1], U: 0.3 %}, U_calibration: 0.5 %}
    expect: {U_rig: 0.400 %}
  - name: Runs that state more than the laboratory does leave nothing to add
    given: {C_run: {value: [1, 1], U: 0.3 %}, U_calibration: 0.2 %}
    expect: {U_rig: 0.000 %}
  - name: Five runs at two flows
    given: {<<: *runs, Re_run: [1e6, 1.001e6, 1.002e6, 2.99e6, 3e6]}
    expect: {uses_curve: true}
    breaks: [curve-flows]
  - name: Four runs are too few to test one against the others
    given: {C_run: [0.989, 0.984, 0.984, 0.984]}
    expect: {has_curve: false}
  - name: The lowest runs are a factor of 2 apart and the highest a factor of 3, which matters only between them
    given: {Re_run: [1e5, 2e5, 4e5, 12e5], Re_run_service: [1.5e5, 2e5, 4e5, 5e5]}
    expect: {end_step: [2.000, 1.000, 1.000, 3.000]}
