format: 1
id: epa-choked-points
title: The choked points of a critical-flow venturi's calibration
edition: "1"
library: true
include: [epa-venturi]
covers: >
  The rule that drops the point of highest pressure ratio until the coefficients of the rest agree,
  and the uncertainty of their mean in use.
omits: What the coefficient is, and the criteria, which belong to each regulation's own spec.

inputs:
  K: {label: Coefficient of the point, sign: positive, placeholder: true}
  spread_allowed: {unit: "%", label: Greatest standard deviation allowed, placeholder: true}
  points_state_U: {label: "1 if the points state the uncertainty of their flow, else 0", placeholder: true}
  U_calibration:
    unit: "%"
    label: Uncertainty of the calibration
    symbol: U_cal
    sign: non-negative
    exact: true
    informative: true
    help: The laboratory's expanded uncertainty of the coefficient, if the points do not state their own.

quantities:
  is_critical: {label: The venturi is a critical-flow one, formula: true, internal: true}
  agree_so_far:
    label: The points up to this pressure ratio agree
    formula: running_count(r) == 1 or running_std(K, r) <= spread_allowed * running_mean(K, r)
    limit: true
    note: Dropping from the top until the rest agree stops at the highest ratio at which this holds.
  r_max:
    label: Highest pressure ratio kept
    formula: max(if(agree_so_far, r, min(r)))
    limit: true
  is_counted: {label: The point counts towards the result, formula: r <= r_max, internal: true}
  n_kept: {label: Points kept, formula: count(r <= r_max), exact: true}
  K_mean: {label: Mean coefficient of the points kept, formula: mean(K), where: &kept r <= r_max}
  spread:
    label: Standard deviation of the points kept, over their mean
    symbol: s_rel
    formula: std(K) / mean(K)
    where: *kept
    unit: "%"
    sign: non-negative
  U_readings:
    label: Uncertainty that the points' readings bring to the mean
    symbol: U_read
    formula: exact(uncertainty(mean(from_readings(K))) / mean(K))
    where: *kept
    unit: "%"
    internal: true
  U_mean:
    label: Uncertainty of the mean coefficient in use
    formula: >
      exact(sqrt(if(not present(U_calibration) and points_state_U == 1, 0, max(U_calibration, U_readings)^2 - U_readings^2)
      + (student_t(0.975, n_kept - 1) * spread)^2 * (1 + 1 / n_kept)))
    unit: "%"
    internal: true
    note: What the laboratory's figure leaves beside the readings' share, with the scatter of a single point about the mean at 95 %.
  fate: {label: What the rule does with the point, formula: 'if(r <= r_max, "kept", "dropped")'}

constraints:
  none-dropped:
    label: No point is dropped as unchoked
    require: r <= r_max
    otherwise: unlikely
    remedy: >
      The rule leaves these points out. That is in order if they were taken beyond choking; otherwise
      check their readings.
  range-of-points:
    label: The points span 0.02 in pressure ratio, or 2 % in inlet pressure
    when: count(r) > 1
    require: max(r) - min(r) >= 0.02 or max(p_in) >= 1.02 * min(p_in)
    otherwise: insufficient
    affects: [r_max]
    remedy: Readings at one setting agree whether or not the venturi is choked. Move the restrictor between points.
  can-be-choked:
    label: The points kept are at pressure ratios of 0.95 or less
    require: r_max <= 0.95
    otherwise: unlikely
    remedy: Few venturis stay choked at so high a pressure ratio. Check the unit of the differential pressure, and that it is from inlet to outlet.

plausible:
  U_calibration: U_calibration == 0 or 0.01 [%] <= U_calibration <= 5 [%]
  r: r <= 0.99

examples:
  - name: Two points go, in any order of rows, and 0.999, 1 and 1.001 remain
    given:
      {r: [0.9, 0.6, 0.8, 0.5, 0.7], K: [0.9, 1, 0.99, 0.999, 1.001], spread_allowed: 0.3 %, U_calibration: 0.2 %}
    expect:
      {n_kept: 3, r_max: 0.7, K_mean: 1.00000, spread: 0.1000 %, U_mean: 0.5356 %,
       fate: [dropped, kept, dropped, kept, kept], is_counted: [false, true, false, true, true]}
    breaks: [none-dropped]
  - name: The rule stops as soon as the rest agree, although the lowest two alone do not
    given: {r: [0.5, 0.6, 0.7, 0.8], K: [0.997, 1.003, 1, 1], spread_allowed: 0.3 %}
    expect: {n_kept: 4, spread: 0.2449 %}
  - name: Three readings at one setting, with hardly any pressure drop
    given: {p_in: 99 kPa, r: [0.960, 0.961, 0.962], K: [1, 1.001, 0.999], spread_allowed: 0.3 %}
    breaks: [range-of-points, can-be-choked]
