format: 1
id: ge-nozzle
title: General Electric condensate nozzle, after Buckland
edition: "1934"
group: Research papers
form: {rank: 90, kept: [D]}
also_called: [Buckland nozzle, condensate nozzle]
include: [dp-meter, throat-tap-scan, marking]
results: [d, beta, family_departure_max, C_service, qm_service]
covers: >
  The proportions and taps of the paper's seven steel nozzles, the agreement between separate taps,
  and whether a family of similar nozzles lies within ±0.5 % of one curve, which gives the flow in
  service.
omits: >
  The paper's own curve, which survives only as a figure, so the curve is fitted to the submitted
  runs. The three small brass nozzles. The paper describes nozzles and sets no tolerances: the
  limits are the range of its table.

references:
  buckland: Buckland, Fluid-Meter Nozzles, Transactions of the ASME (1934)

criteria:
  beta:
    label: Diameter ratio
    require: 0.2 <= beta <= 0.5
    part: geometry
    source: {ref: buckland, clause: description of nozzles, basis: text}
    remedy: Choose another throat or pipe size.
  ellipse-axial:
    label: Length of the inlet ellipse
    require: abs(A_ratio - 1) <= 0.005
    part: geometry
    source: {ref: buckland, clause: table 1, basis: house}
    note: The table's range is widened by 0.005, the rounding of its first column.
  ellipse-radial:
    label: Width of the inlet ellipse
    require: 0.620 <= B_ratio <= 0.671
    part: geometry
    source: {ref: buckland, clause: table 1, basis: house}
    note: The table's range is widened by 0.005, the rounding of its first column.
  tap-position:
    label: Position of the throat taps
    require: 0.495 <= C_ratio <= 0.588
    part: geometry
    source: {ref: buckland, clause: table 1, basis: house}
    note: The table's range is widened by 0.005, the rounding of its first column.
  throat-length:
    label: Length of the throat beyond the taps
    require: 0.245 <= E_ratio <= 0.355
    part: geometry
    source: {ref: buckland, clause: table 1, basis: house}
    note: The table's range is widened by 0.005, the rounding of its first column.
  tap-count:
    label: Number of throat taps
    require: tap_count == 4
    part: geometry
    source: {ref: buckland, clause: description of nozzles, basis: text}
  tap-edge:
    label: Edges of the throat taps
    require: tap_edge == "sharp"
    part: geometry
    source: {ref: buckland, clause: description of nozzles, basis: text}
    remedy: Twist a reamer lightly in the hole and rub it with hardwood, until the wire edge is gone.
  upstream-tap-position:
    label: Position of the upstream taps
    require: abs(upstream_tap_distance - D_item) <= 0.1 * D_item
    part: installation
    source: {ref: buckland, clause: description of nozzles, basis: house}
    note: The paper gives a nominal distance. The tolerance is nozzlecheck's own.
  tap-agreement:
    label: Agreement between the separate taps
    when: tap_connection == "separate" or present(max(tap_dp))
    require: tap_disagreement <= 0.1 [%]
    part: calibration
    source: {ref: buckland, clause: description of nozzles, basis: house}
    note: The paper reports this agreement of one nozzle. To require it is nozzlecheck's own choice.
    remedy: Inspect the odd tap under a magnifying glass, and remove its burr.
  family-size:
    label: Number of nozzles in the family
    require: n_nozzles >= 2
    part: calibration
    source: {ref: house, basis: house}
    note: One nozzle would be compared only with itself.
    remedy: Add the calibrations of similar nozzles, over overlapping ranges of Reynolds number.
  family-curve:
    label: Departure of each run from the family's curve
    require: abs(family_departure) <= 0.5 [%]
    part: calibration
    source: {ref: buckland, clause: results of calibrations, basis: text}
    remedy: Use that nozzle's own calibration, not the family's curve.
  service-range:
    label: Reynolds number in service, against the family's range
    if_given: [dp_service, p1_service, T1_service]
    require: Re_family_min <= extrapolated(Re_d_service) <= Re_family_max
    source: {ref: house, basis: house}
    remedy: Calibrate a nozzle of the family at that Reynolds number.

quantities:
  d: {label: Throat diameter, formula: d_tap_plane, unit: mm, sign: positive, replaces: true}
  d_item:
    label: Throat diameter of the nozzle whose shape is judged
    formula: if(present(d) or not present(d_nozzle), d, d_nozzle)
    unit: mm
  D_item: {label: Pipe bore of that nozzle, formula: "if(present(D) or not present(D_nozzle), D, D_nozzle)", unit: mm}
  beta: {label: Diameter ratio, formula: d_item / D_item, sign: non-negative, replaces: true}
  A_ratio:
    label: Length of the ellipse, in throat diameters
    symbol: A/d
    formula: ellipse_axial / d_item
    sign: positive
    source: {ref: buckland, clause: table 1, basis: text}
  B_ratio:
    label: Width of the ellipse, in throat diameters
    symbol: B/d
    formula: ellipse_radial / d_item
    sign: positive
    source: {ref: buckland, clause: table 1, basis: text}
  C_ratio:
    label: Throat before the taps, in throat diameters
    symbol: C/d
    formula: (tap_position - ellipse_axial) / d_item
    source: {ref: buckland, clause: table 1, basis: text}
  E_ratio:
    label: Throat beyond the taps, in throat diameters
    symbol: E/d
    formula: throat_length / d_item - C_ratio
    source: {ref: buckland, clause: table 1, basis: house}
    note: The sketch that explains the table's letters is lost. That E is this length is presumed.
  n_taps_read: {label: Taps read at each flow, symbol: n_read, formula: count(tap_dp), by: reading, exact: true}
  tap_disagreement:
    label: Spread of the taps' differential pressures
    symbol: δ_Δp
    formula: (max(tap_dp) - min(tap_dp)) / mean(tap_dp)
    by: reading
    valid: n_taps_read >= 4
    unit: "%"
    sign: non-negative
  d_run: {label: Throat diameter of the run, formula: "if(given(d_nozzle), d_nozzle, d)", unit: mm}
  D_run: {label: Pipe bore of the run, formula: "if(given(D_nozzle), D_nozzle, D)", unit: mm}
  d_T:
    label: Throat diameter during the run
    formula: if(present(alpha), d_run * (1 + alpha * (T_meter - 20 [degC])), d_run)
    unit: mm
    sign: positive
    replaces: true
  beta_T:
    label: Diameter ratio during the run
    cases:
      - {when: present(alpha_pipe), formula: "d_T / (D_run * (1 + alpha_pipe * (T_meter - 20 [degC])))"}
      - {when: present(D_run), formula: d_run / D_run}
      - {formula: beta}
    sign: non-negative
    replaces: true
  qm_ideal:
    label: Mass flow at a coefficient of one
    symbol: q_m,ideal
    formula: pi * d_T^2 / 4 * Y_run * sqrt(2 * rho * dp / (1 - beta_T^4))
    unit: kg/s
    source: {ref: buckland, clause: results of calibrations, basis: text}
    replaces: true
  Y_run: {label: Expansion factor of the run, formula: Y(beta = beta_T)}
  n_runs: {label: Runs of each nozzle, symbol: n, formula: count(C), by: nozzle, exact: true}
  n_nozzles: {label: Nozzles in the family, formula: count(n_runs), exact: true}
  layer: {label: Scale of a laminar boundary layer, symbol: x, formula: 1000 / sqrt(Re_d)}
  family_a0: {label: Constant of the family's curve, symbol: a_0, formula: "coefficient(C, [1, layer, layer^2], 1)"}
  family_a1: {label: Its linear coefficient, symbol: a_1, formula: "coefficient(C, [1, layer, layer^2], 2)"}
  family_a2: {label: Its quadratic coefficient, symbol: a_2, formula: "coefficient(C, [1, layer, layer^2], 3)"}
  n_family: {label: Runs of the family, formula: count(C), exact: true}
  Re_family_min: {label: Least Reynolds number of the family, symbol: Re_min, formula: exact(min(Re_d))}
  Re_family_max: {label: Greatest Reynolds number of the family, symbol: Re_max, formula: exact(max(Re_d))}
  C_family:
    label: The family's curve
    formula: family_a0 + family_a1 * layer + family_a2 * layer^2
    valid: n_family >= 6 and Re_family_min <= Re_d <= Re_family_max
    source: {ref: house, basis: house}
    note: >
      The paper draws its curve by eye. This is the least-squares parabola in 1/√Re_d through all
      runs, with at least twice as many runs as constants.
  family_departure:
    label: Departure from the family's curve
    symbol: δ_C
    formula: C / C_family - 1
    unit: "%"
  family_departure_max:
    label: Greatest departure from the family's curve
    symbol: δ_C,max
    formula: max(abs(family_departure))
    unit: "%"
  range_start:
    label: The run begins its nozzle's range
    symbol: n_start
    formula: if(Re_d == min(Re_d), 1 / count(Re_d == min(Re_d)), 0)
    by: nozzle
    internal: true
  range_end:
    label: The run ends its nozzle's range
    symbol: n_end
    formula: if(Re_d == max(Re_d), 1 / count(Re_d == max(Re_d)), 0)
    by: nozzle
    internal: true
  n_going_on:
    label: Nozzles whose range goes on above the run
    symbol: n_above
    formula: round(running_sum(range_start - range_end, Re_d))
    internal: true
  n_covering:
    label: Nozzles whose range holds the run
    symbol: n_cover
    formula: round(n_going_on + running_sum(range_end, -Re_d) + running_sum(range_end, Re_d) - sum(range_end))
    internal: true
  C_meter: {label: Discharge coefficient of this nozzle, formula: C_family, where: has_service, internal: true}
  U_meter:
    label: Uncertainty of the family's curve for one nozzle
    formula: 0.5 [%]
    where: has_service
    unit: "%"
    limit: true
    source: {ref: buckland, clause: results of calibrations, basis: house}
    note: The paper's band about the curve, taken as an expanded uncertainty.
  d_service:
    label: Throat diameter in service
    formula: d_T(d_run = d, T1 = T1_service)
    where: has_service
    unit: mm
    replaces: true
  beta_service:
    label: Diameter ratio in service
    formula: beta_T(d_run = d, D_run = D, T1 = T1_service)
    where: has_service
    replaces: true
  qm_ideal_service:
    label: Mass flow in service at a coefficient of one
    symbol: q_m,ideal,service
    formula: qm_ideal(d_T = d_service, beta_T = beta_service, Y_run = Y_service, rho = rho_service, dp = dp_service)
    unit: kg/s
    replaces: true

inputs:
  tap_connection:
    label: How the throat taps are brought out
    choices: [separate, manifold]
    nominal: true
  tap_readings:
    label: Differential pressures of the separate taps
    help: One row for each tap at each steady flow.
    columns:
      reading: {type: text, label: Flow at which the taps were compared, aliases: [run, point]}
      tap_dp:
        unit: kPa
        label: Differential pressure at one tap
        symbol: Δp_tap
        difference: true
        sign: positive
        aliases: [dp, Δp, differential pressure]
  calibration:
    label: Calibration runs of the family
    help: >
      One row for each run of each nozzle: its throat and pipe diameters, the mass or volume flow, the
      differential pressure, and the upstream pressure and temperature. The laboratory's own
      coefficient and Reynolds number may stand in their place.
    declares: [qm]
    columns:
      nozzle: {type: text, label: Nozzle, aliases: [serial, meter]}
      d_nozzle: {unit: mm, label: Throat diameter of the run's nozzle, sign: positive, aliases: [d, throat diameter]}
      D_nozzle: {unit: mm, label: Pipe bore of the run's nozzle, sign: positive, aliases: [D, pipe bore, pipe diameter]}

constraints:
  taps-separate:
    label: Taps that are read one by one are brought out separately
    when: present(max(tap_dp))
    require: tap_connection == "separate"
    otherwise: unlikely
    remedy: Check how the taps are connected. Behind a manifold, all read alike whatever their state.
  # The included check takes the runs of two nozzles at one Reynolds number for true repeats.
  distinct-runs-of-nozzle:
    label: No run is an identical copy of another of its nozzle
    when: is_rounded_repeat and count(1 <= next(Re_d, Re_d) / Re_d <= 1.03) <= count(repeated(Re_d, C))
    require: not repeated(Re_d, C)
    by: nozzle
    otherwise: unlikely
    remedy: Remove the rows that were pasted twice. If they are true repeats, give more digits.
  own-coefficients:
    label: Each run has a measured coefficient of its own
    require: has_own_C
    otherwise: insufficient
    affects: [C_family]
    remedy: One coefficient for several flows is one result. Give each run's flow, or its own coefficient.
  nozzle-in-pipe:
    label: Each nozzle is narrower than its pipe
    require: d_run < D_run
    when: given(d_nozzle, D_nozzle)
  one-size:
    label: All runs of a nozzle give it the same throat, within 0.5 %
    require: max(d_nozzle) <= 1.005 * min(d_nozzle)
    by: nozzle
    otherwise: contradictory
    affects: [family-size, family-curve]
  similar-nozzles:
    label: Each nozzle of the family has a diameter ratio from 0.2 to 0.5, as the paper's have
    when: present(D_nozzle)
    require: 0.195 <= d_run / D_run <= 0.505
    otherwise: unlikely
    remedy: Check both diameters. The paper's band does not hold for other nozzles, so leave their runs out.
  # The boundary layer of a smooth nozzle takes about 6.5 / √Re_d.
  nozzle-coefficient:
    label: The coefficient is no lower than a smooth nozzle's can be at its Reynolds number
    require: C >= 0.97 - 10 / sqrt(Re_d)
    otherwise: unlikely
    remedy: Check the throat's diameter, and the units of the flow and the differential pressure.
  no-gap:
    label: The nozzles' ranges of Re_d join without a gap
    require: n_going_on >= 1 or Re_d == Re_family_max
    otherwise: insufficient
    affects: [C_family]
    remedy: A curve can bend to fit nozzles that share no Reynolds numbers. Calibrate them over ranges that overlap.
  overlap:
    label: Each nozzle has two runs or more within the range of another
    when: n_nozzles >= 2
    require: count(n_covering >= 2) >= 2
    by: nozzle
    otherwise: insufficient
    affects: [C_family]
    remedy: A curve can bend to fit nozzles that share no Reynolds numbers. Calibrate them over ranges that overlap.
  lone-run:
    label: The family's least and greatest Reynolds numbers are no more than five times apart from their neighbours
    when: has_service and count(Re_d) > 2
    require: count(Re_d >= max(Re_d) / 5) >= 2 and count(Re_d <= 5 * min(Re_d)) >= 2
    otherwise: contradictory
    affects: [service-range, service-flow]
    remedy: Check those runs' Reynolds numbers for a slip. If they are right, add runs in the gap.

plausible:
  d: 5 [mm] <= d <= 1 [m]
  tap_dp: 0.2 [kPa] <= tap_dp <= 2 [MPa]
  C: 0.7 <= C <= 1.03
  Re_d: 1e3 <= Re_d <= 5e7
  d_nozzle: 5 [mm] <= d_nozzle <= 1 [m]
  D_nozzle: D_nozzle <= 20 * d_run

plots:
  coefficient:
    label: Discharge coefficients of the family
    x: Re_d
    y: C
    by: nozzle
    log: true
    main: true
    curves: [{label: Fitted curve, formula: C_family, band: 0.005 * C_family}]
    marks: [{label: In service, x: Re_d_service, y: C_service}]
    criteria: [family-curve]

certificate:
  runs:
    conditions: [run, nozzle, d_nozzle, fluid, p1, T1, dp, rho, qm]
    against: Re_d
    result: C
    by: nozzle
  curve: {formula: C_family, scatter: family_departure_max}

examples:
  - name: The seven steel nozzles
    source: {ref: buckland, clause: table 1}
    given:
      A_ratio: 1.00
      B_ratio: [0.650, 0.625, 0.638, 0.666, 0.625, 0.625, 0.638]
      C_ratio: [0.500, 0.500, 0.500, 0.583, 0.500, 0.500, 0.500]
      E_ratio: [0.350, 0.250, 0.330, 0.250, 0.250, 0.250, 0.250]
    verdicts: {ellipse-axial: pass, ellipse-radial: pass, tap-position: pass, throat-length: pass}
  - name: The 4 in nozzle in its 10 in pipe
    source: {ref: buckland, clause: table 1 and figure 9}
    given:
      {d: 4 in, D: 10 in, ellipse_axial: 4 in, ellipse_radial: 2.5 in, tap_position: 6 in, throat_length: 3 in,
       tap_count: 4, tap_edge: sharp, upstream_tap_distance: 10 in}
    expect: {A_ratio: 1.00, B_ratio: 0.625, C_ratio: 0.500, E_ratio: 0.250}
    verdicts: {beta: pass, tap-count: pass, tap-edge: pass, upstream-tap-position: pass}
  - name: The smallest brass nozzle is of another pattern
    source: {ref: buckland, clause: table 1}
    given: {C_ratio: 0.354, E_ratio: 0.378, tap_count: 1}
    verdicts: {tap-position: fail, throat-length: fail, tap-count: fail}
  - name: So is the Bailey nozzle
    source: {ref: buckland, clause: comparison with other data}
    given: {d: 7.554 in, D: 12 in, A_ratio: 0.6, B_ratio: 0.5}
    verdicts: {beta: fail, ellipse-axial: fail, ellipse-radial: fail}
  - name: Four taps within 0.1 %
    given: {reading: low, tap_dp: {value: [99.95, 100, 100, 100.05], unit: kPa}}
    expect: {tap_disagreement: 0.100 %}
    verdicts: {tap-agreement: pass}
  - name: A burr, behind what is called a manifold
    given:
      {reading: low, tap_dp: {value: [100, 100, 100, 100.2], unit: kPa}, tap_edge: defective,
       tap_connection: manifold, D: 10 in, upstream_tap_distance: 5 in}
    breaks: [taps-separate]
    verdicts: {tap-agreement: fail, tap-edge: fail, upstream-tap-position: fail}
  - name: The limits
    limits:
      beta: 0.2 <= beta <= 0.5
      ellipse-axial: 0.995 <= A_ratio <= 1.005
      ellipse-radial: 0.620 <= B_ratio <= 0.671
      tap-position: 0.495 <= C_ratio <= 0.588
      throat-length: 0.245 <= E_ratio <= 0.355
      tap-count: tap_count == 4
      upstream-tap-position: 180 mm <= upstream_tap_distance <= 220 mm with D_item = 200 mm
      tap-agreement: tap_disagreement <= 0.1 % with tap_connection = separate
  - name: Two made-up nozzles, 0.004 to either side of 0.995 − 0.005 x
    given: &family
      {nozzle: [a, a, a, b, b, b], Re_d: [6.25e4, 2.5e5, 1e6, 6.25e4, 2.5e5, 1e6],
       C: [0.979, 0.989, 0.994, 0.971, 0.981, 0.986]}
    expect:
      C_family: [0.9750, 0.9850, 0.9900, 0.9750, 0.9850, 0.9900]
      family_departure_max: 0.4103 %  # 0.004 / 0.975
      n_covering: [2, 2, 2, 2, 2, 2]
    verdicts: {family-size: pass, family-curve: pass}
  - name: One erratic nozzle
    given: {<<: *family, nozzle: a, C: [0.982, 0.992, 0.997, 0.968, 0.978, 0.983]}
    verdicts: {family-size: fail, family-curve: fail}
  - name: Two nozzles whose ranges do not overlap
    given: {<<: *family, Re_d: [6e4, 7e4, 8e4, 8e5, 9e5, 1e6], C: [0.960, 0.961, 0.962, 0.990, 0.990, 0.991]}
    verdicts: {family-curve: not-evaluated}
    breaks: [no-gap, overlap]
  - name: From a plenum, 50 kPa is 10 m/s at a coefficient of one, and 0.985 of it is Re_d = 2.5e5
    given: &service
      {<<: *family, d: 100 mm, beta: 0, phase: liquid, dp_service: 50 kPa, rho_service: 1000 kg/m^3,
       mu_service: 3.94 mPa*s}
    expect: {C_service: 0.98500, qm_service: 77.3617 kg/s}
    verdicts: {service-range: pass, service-flow: pass}
  - name: A thinner liquid is beyond the family's runs
    given: {<<: *service, mu_service: 0.5 mPa*s}
    verdicts: {service-range: fail, service-flow: inconclusive}
  - name: Ranges of 1e5 to 5e5 and of 2e5 to 6e5 share all runs but the outermost
    given: {<<: *family, Re_d: [1e5, 3e5, 5e5, 2e5, 4e5, 6e5]}
    expect: {n_going_on: [1, 2, 1, 2, 2, 0], n_covering: [1, 2, 2, 2, 2, 1]}
  - name: One coefficient typed for the whole family
    given: {<<: *family, C: 0.99}
    verdicts: {family-curve: not-evaluated}
    breaks: [own-coefficients]
  - name: A family that agrees with itself, 10 % too low
    given: {<<: *family, C: [0.881, 0.890, 0.895, 0.874, 0.883, 0.887]}
    breaks: [nozzle-coefficient]
  - name: A nozzle of β = 0.8 is of another family
    given: {<<: *family, d_nozzle: 2 in, D_nozzle: {value: [2.5, 2.5, 2.5, 6, 6, 6], unit: in}}
    breaks: [similar-nozzles]
  - name: The limits
    limits: {family-size: n_nozzles >= 2, family-curve: -0.5 % <= family_departure <= 0.5 %}
  - name: The last run has a zero too many
    given: {Re_d: [2e5, 3e5, 4e6], dp_service: 50 kPa}
    breaks: [lone-run]
