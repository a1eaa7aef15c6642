format: 1
id: wltp-cfv
title: Critical-flow venturi for vehicle emission testing, EU 2017/1151 (WLTP)
edition: "2017"
include: [reference-flow]
group: Sonic nozzles and venturis
form: {rank: 44}
also_called: [CFV, CVS, constant-volume sampler, WLTP, Kv]
results: [K_v_mean, spread, n_points]
covers: The number of choked points in a venturi's calibration, and the agreement of their coefficients.
omits: >
  The accuracy of the calibration's instruments, the reference meter, leak checks, the verification of the
  whole sampler, and the flow in service. The inspector says which points were not choked.

references:
  wltp: Commission Regulation (EU) 2017/1151, Sub-Annex 5, read in a copy of unknown consolidation

criteria:
  points:
    label: Number of choked points
    require: n_points >= 8
    part: calibration
    source: &rule {ref: wltp, clause: 3.4.3.3, basis: text}
    remedy: Take more points while the venturi is choked.
  spread:
    label: Standard deviation of the calibration coefficient
    require: spread <= 0.3 [%]
    part: calibration
    source: *rule
    remedy: Look for leaks. If the coefficient falls off where the venturi unchokes, mark those points as not choked.

quantities:
  K_v:
    label: Calibration coefficient
    formula: V_at_standard * sqrt(T_in) / p_in
    unit: &coefficient m^3*K^0.5/(kPa*min)
    sign: positive
    agreement: 0.05 %
    aliases: [Kv]
    source: {ref: wltp, clause: 3.4.3.3, basis: unconfirmed}
    note: The equation was not legible in the copy read. This form is recalled.
  n_points: {label: Choked points, symbol: n, formula: count(K_v), where: &choked choked == "yes", exact: true}
  K_v_mean:
    label: Mean coefficient of the choked points
    symbol: "K_v,mean"
    formula: mean(K_v)
    where: *choked
    unit: *coefficient
  spread:
    label: Their standard deviation, over their mean
    symbol: s_rel
    formula: std(K_v) / mean(K_v)
    where: *choked
    unit: "%"
    sign: non-negative
  relative_drop:
    label: Pressure drop over inlet pressure, or without it the inlet pressure in atmospheres
    formula: if(given(dp), dp / p_in, p_in / 101.325 [kPa])
    internal: true
  least_choked_drop:
    label: The least of these among the choked points
    formula: min(relative_drop)
    where: *choked
    internal: true

inputs:
  calibration:
    label: Calibration points
    help: One row for each point, in any order.
    columns:
      run: {type: text, label: Point, aliases: [point, "no", no.]}
      V_std:
        unit: m^3/min
        label: Reference volume flow at standard conditions
        sign: positive
        aliases: [Qs, Q_s, V_ref, Q_ref, standard flow, reference flow]
        help: At 273.15 K and 101.325 kPa, unless the job states others. The United States use 293.15 K.
      p_in:
        unit: kPa
        label: Absolute pressure at the venturi's inlet
        sign: positive
        aliases: [pin, p1, Pv, inlet pressure]
      T_in: {unit: K, label: Temperature at the venturi's inlet, aliases: [Tin, T1, Tv, inlet temperature]}
      dp:
        unit: kPa
        label: Pressure drop from inlet to outlet
        symbol: Δp
        difference: true
        sign: positive
        informative: true
        aliases: [Δp, delta p, differential pressure]
      choked: {label: Whether the point was choked, choices: ["yes", "no"], default: "yes"}
  T_std:
    {unit: degC, label: Standard temperature of the reference volumes, default: 0 degC, exact: true, aliases: [reference.temperature]}

helpers:
  V_at_standard:
    label: Reference volume flow at 273.15 K and 101.325 kPa
    symbol: Q_s
    formula: if(present(n_ref) or given(qm, qv), n_ref * 8.314472 [J/(mol*K)] * 273.15 [K] / 101.325 [kPa], V_std)
    unit: m^3/min
  is_long_log:
    label: Copies cannot matter, since they are at most a quarter of the points and fifty others count
    formula: >
      count(repeated(V_at_standard, p_in, T_in)) <= count(p_in) / 4
      and count(choked == "yes" and not repeated(V_at_standard, p_in, T_in)) >= 50

constraints:
  pressure-left:
    label: The pressure drop is less than the absolute pressure at the inlet
    require: dp < p_in
    remedy: Check the units, and that the inlet pressure is absolute.
  distinct-points:
    label: No point is a copy of another
    when: not (present(is_long_log) and is_long_log)
    require: not repeated(V_at_standard, p_in, T_in)
    otherwise: insufficient
    affects: [K_v]
    remedy: Remove the rows that were pasted twice.
  distinct-in-log:
    label: No row of a long log is a copy of another
    when: is_long_log
    require: not any(repeated(V_at_standard, p_in, T_in))
    otherwise: unlikely
    remedy: Check that no rows were pasted twice. If they are true repeats, give more digits.
  range-of-points:
    label: The choked points span 2 % in inlet pressure, or 0.02 in pressure ratio
    when: n_points > 1
    require: max(p_in) >= 1.02 * min(p_in) or (given(dp) and max(dp / p_in) - min(dp / p_in) >= 0.02)
    where: *choked
    otherwise: insufficient
    affects: [K_v]
    remedy: Readings at one setting agree whether or not the venturi is choked. Move the restrictor between points.
  unchoked-points-lowest:
    label: A point that is marked as not choked has a lower coefficient than the mean of the rest
    when: choked == "no"
    require: K_v < K_v_mean
    otherwise: contradictory
    affects: [K_v]
    remedy: Unchoking can only lower the coefficient. Check that point's readings, and count it.
  unchoked-points-last:
    label: A point that is marked as not choked has less pressure across the venturi than every choked one
    when: choked == "no"
    require: relative_drop <= least_choked_drop
    otherwise: contradictory
    affects: [K_v]
    remedy: A venturi cannot unchoke between two choked points. Check that point's readings, and count it.

plausible:
  V_at_standard: 0.3 [m^3/min] <= V_at_standard <= 290 [m^3/min]
  p_in: 20 [kPa] <= p_in <= 1 [MPa]
  T_in: 230 [K] <= T_in <= 400 [K]
  dp: dp >= 0.02 * p_in

plots:
  coefficient:
    label: Calibration coefficient against inlet pressure
    x: p_in
    y: K_v
    by: choked
    main: true
    curves: [{label: Mean of the choked points, formula: K_v_mean}]

certificate:
  runs: {conditions: [run, T_in, dp, V_std], against: p_in, result: K_v}
  curve: {formula: K_v_mean, where: choked == "yes", scatter: spread}

examples:
  - name: The limits of 3.4.3.3
    limits: {points: n_points >= 8, spread: spread <= 0.3 %}
  - name: Three choked points at 1.7 × (0.999, 1, 1.001), and one that is not
    given: &points
      T_in: 289 K
      p_in: {value: [100, 90, 80, 70], unit: kPa}
      V_std: {value: [9.99, 9, 8.008, 6], unit: m^3/min}
      choked: ["yes", "yes", "yes", "no"]
    expect: {n_points: 3, K_v_mean: 1.70000 m^3*K^0.5/(kPa*min), spread: 0.1000 %, is_long_log: false}
    verdicts: {points: fail, spread: pass}
  - name: A point that is too high cannot be left out as unchoked
    given: {<<: *points, V_std: {value: [9.99, 9, 8.008, 7.2], unit: m^3/min}}
    verdicts: {spread: inconclusive}
    breaks: [unchoked-points-lowest]
  - name: Nor can a low point between choked ones
    given: {<<: *points, V_std: {value: [9.99, 8, 8.008, 7], unit: m^3/min}, choked: ["yes", "no", "yes", "yes"]}
    expect: {least_choked_drop: 0.6908}
    verdicts: {spread: inconclusive}
    breaks: [unchoked-points-last]
