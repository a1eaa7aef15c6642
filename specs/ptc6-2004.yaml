format: 1
id: ptc6-2004
title: ASME PTC 6 throat-tap nozzle
edition: "2004"
group: Flow nozzles
form:
  rank: 22
  by_hand: [D, d_marked, d, throat_length, throat_taper, ellipse_axial, ellipse_radial, finish, Ra,
            taps]
  kept: [D]
also_called: [throat-tap nozzle, low-beta nozzle, feedwater nozzle, condensate nozzle, primary flow section]
include: [dp-meter, elliptical-inlet, tap-scan, murdock-keyser, tap-effect, marking]
results: [d, beta, C_x_mean, set_rank, C_service, qm_service]
covers: >
  The nozzle, its taps and its flow section; the calibration of each tap set; its extrapolation to
  service, beside what the size of the taps would predict; and the flow in service.
omits: >
  The chart of hydraulic smoothness, the downstream pipe's bore, the inspection port, any bow
  in a tap set's curve, and the instruments of the turbine test itself.

references:
  ptc6: >
    ASME PTC 6-2004, Steam Turbines. Its text was not available: secondary limits are as makers of
    flow sections and public source code restate them, and all clause numbers are recalled
  house: nozzlecheck's own limits, where a standard gives none or its text was not available
  ptc19-5: ASME PTC 19.5-2004, Flow Measurement, as a maker of flow sections restates it

criteria:
  # 4-8  The figure of the nozzle
  ellipse-axial:
    label: Length of the inlet ellipse
    require: abs(ellipse_axial - d) <= 0.02 * d
    part: geometry
    source: {ref: ptc6, clause: "4-8, figure of the nozzle", basis: house}
    note: The code's figure is recalled as a nominal size. The tolerance is nozzlecheck's own.
  ellipse-radial:
    label: Width of the inlet ellipse
    require: (5/8 - 0.005) * d <= ellipse_radial <= (2/3 + 0.005) * d
    part: geometry
    source: {ref: ptc6, clause: "4-8, figure of the nozzle", basis: house}
    note: Either end is a nominal size in use. The 0.005 d beyond them is nozzlecheck's own tolerance.
  throat-length:
    label: Length of the throat
    require: abs(throat_length - 0.75 * d) <= 0.03 * d
    part: geometry
    source: {ref: ptc6, clause: "4-8, figure of the nozzle", basis: house}
    note: The code's figure is recalled as a nominal size. The tolerance is nozzlecheck's own.
  tap-position:
    label: Position of the throat taps
    require: abs(tap_position - 1.5 * d) <= 0.02 * d
    part: geometry
    source: {ref: ptc6, clause: "4-8, figure of the nozzle", basis: house}
    note: The code's figure is recalled as a nominal size. The tolerance is nozzlecheck's own.

  # 4-8.2  The tap sets of a test
  tap-sets:
    label: Number of tap sets calibrated
    require: n_tap_sets >= 2
    part: calibration
    level: advice
    source: {ref: ptc6, clause: 4-8.2, basis: secondary}
    remedy: Calibrate all four sets, and test with the best two.
  best-sets:
    label: Difference between the two best tap sets
    when: n_tap_sets >= 2
    require: best_sets_difference <= 0.2 [%]
    part: calibration
    level: advice
    source: {ref: ptc6, clause: 4-8, basis: unconfirmed}
    note: The figure is faintly recalled, and as a check made during the test. Test with the sets of rank 1 and 2.
    remedy: Inspect the taps of both sets, since they should not differ so much in one nozzle.
  service-sets:
    label: Difference between the tap sets' flows in the test
    when: has_sets_in_service
    require: sets_difference <= 0.2 [%]
    level: advice
    source: {ref: ptc6, clause: 4-8, basis: unconfirmed}
    note: The figure is faintly recalled.
    remedy: Vent the pressure lines, check both instruments, and inspect the taps.

  # 4-8.4  The flow section
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: ptc6, clause: 4-8.4, basis: secondary}
    remedy: Choose another throat or pipe size.
  upstream-length:
    label: Straight pipe upstream
    require: upstream_length >= 20 * D
    part: installation
    source: {ref: ptc6, clause: 4-8.4, basis: secondary}
    remedy: Lengthen the flow section.
  downstream-length:
    label: Straight pipe downstream
    require: downstream_length >= 10 * D
    part: installation
    source: {ref: ptc6, clause: 4-8.4, basis: secondary}
    remedy: Lengthen the flow section.
  straightener:
    label: Type of flow straightener
    require: straightener in ["plate", "bundle"]
    part: installation
    source: {ref: ptc6, clause: 4-8.4, basis: unconfirmed}
    remedy: Fit the code's perforated plate, and calibrate with it in place.
  straightener-position:
    label: Position of the flow straightener
    require: straightener_distance >= 16 * D
    part: installation
    source: {ref: ptc6, clause: 4-8.4, basis: secondary}
    remedy: Move it upstream, and calibrate with it in place.

  # 4-8.5  The joint
  centring:
    label: Centring in the pipe
    require: eccentricity <= 0.8 [mm]
    part: installation
    source: {ref: ptc6, clause: 4-8.5, basis: unconfirmed}
    remedy: Centre the nozzle, and dowel the flanges.
  gasket:
    label: Thickness of the compressed gasket
    require: gasket_thickness <= 1.6 [mm]
    part: installation
    source: {ref: ptc6, clause: 4-8.5, basis: unconfirmed}

  # 4-8.6  The nozzle
  throat-taper:
    label: Taper of the throat
    require: throat_widening <= 0 and throat_taper >= -0.001
    part: geometry
    source: {ref: ptc6, clause: 4-8.6, basis: unconfirmed}
    note: The 0.001 may be meant of the radius. It is taken of the diameter, which is stricter.
    remedy: Remachine the throat, then calibrate the nozzle again.
  roundness:
    label: Roundness of the throat
    require: roundness_max <= 0.0002 * d
    part: geometry
    level: advice
    source: {ref: ptc6, clause: 4-8.6, basis: unconfirmed}
    note: The limit of ±0.0002 d on the diameter, which is this radial zone, is too uncertain to decide.
  finish:
    label: Hydraulic smoothness of the nozzle
    require: finish == "smooth"
    part: geometry
    source: {ref: ptc6, clause: 4-8.6, basis: unconfirmed}
    remedy: Polish the nozzle, then measure and calibrate it again.
  roughness:
    label: Roughness of the throat
    require: Ra <= 16 [uin]
    part: geometry
    level: advice
    source: {ref: ptc6, clause: 4-8.6, basis: unconfirmed}
    note: Both 16 µin and 4 µin are recalled as the cap.
  tap-count:
    label: Number of throat taps
    require: tap_count == 4
    part: geometry
    source: {ref: ptc6, clause: 4-8.6, basis: secondary}
  tap-spacing:
    label: Angle between the throat taps
    require: abs(tap_spacing - 90 [deg]) <= 2 [deg]
    part: geometry
    source: {ref: ptc6, clause: 4-8.6, basis: house}
    note: The code's figure is recalled as a nominal size. The tolerance is nozzlecheck's own.
  upstream-tap-count:
    label: Number of upstream taps
    require: upstream_tap_count == 4
    part: installation
    source: {ref: ptc6, clause: 4-8.6, basis: secondary}
  service-dp:
    label: Differential pressure in service
    if_given: [dp_service, p1_service, T1_service]
    require: dp_service >= 2.5 [psi]
    where: is_flowing
    source: {ref: ptc6, clause: 4-8.6, basis: unconfirmed}
    remedy: Use a smaller nozzle for this flow.

  # 4-8.7  The pressure taps
  tap-diameter:
    label: Diameter of the throat taps
    require: 3 [mm] <= tap_diameter <= 0.25 [in]
    part: geometry
    source: {ref: ptc6, clause: 4-8.7, basis: unconfirmed}
    remedy: Enlarge a tap that is too small, then calibrate again. Do not use a tap that is too large.
  tap-depth:
    label: Depth of the throat taps
    require: tap_depth >= 2 * tap_diameter
    part: geometry
    source: {ref: ptc6, clause: 4-8.7, basis: unconfirmed}
  tap-edge:
    label: Edges of the throat taps
    require: tap_edge == "sharp"
    part: geometry
    source: {ref: ptc6, clause: 4-8.7, basis: unconfirmed}
    remedy: Remove the burr without rounding the edge, then calibrate again.
  upstream-tap-diameter:
    label: Diameter of the upstream taps
    require: 3 [mm] <= upstream_tap_diameter <= 0.25 [in]
    part: installation
    source: {ref: ptc6, clause: 4-8.7, basis: unconfirmed}
  upstream-tap-position:
    label: Position of the upstream taps
    require: abs(upstream_tap_distance - D) <= 0.1 * D
    part: installation
    source: {ref: ptc6, clause: 4-8.7, basis: house}
    note: The source gives a nominal distance. The tolerance is nozzlecheck's own.

  # 4-8.8  The pipe
  pipe-roundness:
    label: Roundness of the upstream pipe
    require: pipe_ovality <= 0.2 [%]
    part: installation
    source: {ref: ptc6, clause: 4-8.8, basis: unconfirmed}
    remedy: Bore the pipe.
  pipe-bore:
    label: Uniformity of the upstream pipe's bore
    require: pipe_spread <= 1 [%]
    part: installation
    source: {ref: ptc6, clause: 4-8.8, basis: unconfirmed}
    remedy: Bore the pipe.
  bored-length:
    label: Length of pipe bored upstream
    require: bored_length >= 4 * D
    part: installation
    source: {ref: ptc6, clause: 4-8.8, basis: unconfirmed}

  # 4-8.13  The calibration
  point-count:
    label: Number of runs of each tap set
    require: n_points >= 20
    part: calibration
    level: advice
    source: {ref: ptc6, clause: 4-8.13, basis: secondary}
    note: The code recommends this number. What it requires is that the line be known well enough.
    remedy: Add runs at a throat Reynolds number of 1e6 or more.
  repeat-points:
    label: Agreement of repeated runs
    when: is_repeated
    require: abs(repeat_difference) <= 0.1 [%] or is_repeated_again
    part: calibration
    source: {ref: ptc6, clause: 4-8.13, basis: unconfirmed}
    note: That runs within 1 % in Reynolds number are repeats is nozzlecheck's own choice.
    remedy: Take another run at that Reynolds number.

  # 4-8.15  The evaluation of the calibration
  mean-Cx:
    label: Mean leading constant of each tap set
    require: abs(C_x_mean - C_inf) <= C_x_tolerance
    part: calibration
    source: {ref: murdock, clause: "equation A33, restating PTC 6", basis: secondary}
    remedy: Inspect that set's taps for burrs and check d. Do not test with that set.
  slope:
    label: Slope of each tap set against the reference curve
    require: abs(C_x_slope) <= slope_allowed
    part: calibration
    source: {ref: ptc6, clause: 4-8.15.2, basis: unconfirmed}
    note: >
      Two forms of this test are recalled, and they can disagree. The confidence form is the less
      certain, and is used only on request.
    remedy: That set cannot be extrapolated. Inspect its taps and the throat, then calibrate again.
  scatter:
    label: Confidence interval of each tap set's line
    require: C_x_scatter <= scatter_max
    part: calibration
    source: {ref: ptc6, clause: 4-8.15.3, basis: unconfirmed}
    note: The code's exact statistic is not confirmed. This is the line's interval at its widest.
    remedy: Add runs, most usefully at both ends of the range.
  service-range:
    label: Reynolds number in service
    if_given: [dp_service, p1_service, T1_service]
    require: Re_d_flow >= Re_d_counted
    source: {ref: ptc6, clause: 4-8.15, basis: unconfirmed}
    remedy: Use a smaller nozzle for this flow.

  # 4-8.16  The extrapolation, which this spec compares with the tap model of Furuichi et al.
  tap-model:
    label: Departure of the tap model from the extrapolation
    when: (has_service or present(declared(Re_d_service))) and tap_model_holds
    require: abs(furuichi_departure) <= 0.25 [%]
    part: calibration
    level: advice
    source: {ref: house, basis: house}
    remedy: Allow for the departure in the test's uncertainty, or calibrate nearer to service.

shape:
  typical: {throat_length: 0.75 * d, tap_position: 1.5 * d, tap_diameter: 0.04 * d, tap_count: 4}
  holes:
    taps:
      label: Throat taps
      in: throat
      from: inlet
      position: tap_position
      diameter: tap_diameter
      angles: tap_angle
      count: tap_count
      shows: [tap_depth, tap_edge, tap_spacing]

quantities:
  # 4-8.4  The flow section
  beta_min: {label: Least diameter ratio, formula: 0.25, limit: true}
  beta_max: {label: Greatest diameter ratio, formula: 0.50, limit: true}

  # 4-8.6 and 4-8.8  The throat and the pipe
  d:
    label: Throat diameter, in the plane of the taps
    formula: d_tap_plane
    unit: mm
    sign: positive
    source: {ref: ptc6, clause: 4-8.6, basis: unconfirmed}
    replaces: true
  D_section: {label: Mean diameter of the section, formula: mean(D_i), by: section, unit: mm, sign: positive}
  n_diameters: {label: Diameters in the section, symbol: n_D, formula: count(D_i), by: section, exact: true}
  pipe_ovality:
    label: Spread of the diameters in one section
    formula: (max(D_i) - min(D_i)) / D_section
    by: section
    valid: n_diameters >= 4
    unit: "%"
    sign: non-negative
  pipe_spread:
    label: Spread of the sections' mean diameters
    formula: max(D_section) / min(D_section) - 1
    valid: count(D_section) >= 2
    unit: "%"
    sign: non-negative

  # 4-8.15  The evaluation of the calibration
  C_x_tolerance: {label: Tolerance of a tap set's mean leading constant, symbol: ΔC_x, formula: 0.0025, limit: true}
  slope_max: {label: Greatest slope of a tap set, symbol: b_limit, formula: 2.7e-10, limit: true}
  scatter_max: {label: Greatest interval of a tap set's line, symbol: "s_x,max", formula: 0.0003, limit: true}
  phase_presumed:
    label: Phase, where neither the job nor its fluid tells
    cases:
      - when: present(declared(kappa)) or (present(declared(rho)) and min(declared(rho)) < 400 [kg/m^3])
        formula: '"gas"'
        assumes: The fluid is taken as a gas, since it is light or its isentropic exponent is given.
      - formula: '"liquid"'
        assumes: The fluid is taken as a liquid, since these nozzles are calibrated in water.
    replaces: true
  C:
    label: Discharge coefficient, measured
    formula: qm_measured / qm_ideal
    unit: "1"
    sign: positive
    agreement: 0.05 %
    aliases: [Cd, C_d, discharge coefficient]
    source: {ref: furuichi, clause: equation 1, basis: text}
    replaces: true
  Re_d: {amends: true, aliases: [Re, Reynolds number, throat Reynolds number]}
  C_inf:
    label: Nominal leading constant
    symbol: C_∞
    formula: 1.0054
    limit: true
    source: {ref: murdock, clause: equation A33, basis: text}
    replaces: true
  C_reference:
    label: Reference curve
    formula: C_inf - (1 - C_III)
    source: {ref: murdock, clause: equation 2, basis: text}
  Re_d_counted:
    label: Least Reynolds number of a run that counts
    symbol: Re_d,min
    formula: 1e6
    limit: true
    source: {ref: ptc6, clause: 4-8.15, basis: unconfirmed}
  C_x:
    label: Leading constant of each run
    formula: C + (1 - C_III)
    where: Re_d >= Re_d_counted
    source: {ref: ptc6, clause: 4-8.15, basis: secondary}
  n_points:
    label: Runs that count
    symbol: n
    formula: count(not repeated(Re_d, C_x))
    by: tap_set
    exact: true
    sign: non-negative
  C_x_mean:
    label: Mean leading constant
    symbol: C_x,mean
    formula: mean(C_x)
    by: tap_set
    where: Re_d >= Re_d_counted
    sign: positive
  n_tap_sets: {label: Tap sets calibrated, symbol: n_sets, formula: count(C_x_mean), exact: true}
  C_x_slope:
    label: Slope of the leading constant against Reynolds number
    symbol: b_x
    formula: slope(C_x, Re_d)
    by: tap_set
    where: Re_d >= Re_d_counted
  slope_interval:
    label: Half the 95 % confidence interval of the slope
    symbol: δ_b
    formula: slope_limit(C_x, Re_d, 0.95)
    by: tap_set
    where: Re_d >= Re_d_counted
    limit: true
  slope_allowed:
    label: Greatest slope allowed
    symbol: b_max
    cases:
      - {when: slope_test == "limit", formula: slope_max}
      - {formula: slope_interval}
    limit: true
    source: {ref: ptc6, clause: 4-8.15.2, basis: unconfirmed}
  C_x_scatter:
    label: Half the 95 % confidence interval of the fitted line, at its widest
    symbol: s_x
    formula: max(line_limit(C_x, Re_d, Re_d, 0.95))
    by: tap_set
    where: Re_d >= Re_d_counted
    sign: non-negative

  # 4-8.13  Repeated runs
  run_order:
    label: Order of the runs, by Re_d and among equals by C_x
    formula: Re_d + C_x
  is_repeated:
    label: The next run is within 1 % in Re_d
    formula: count(C_x) > 1 and abs(next(Re_d, run_order) / Re_d - 1) <= 1 [%]
    by: tap_set
  is_repeated_again:
    label: A third run is as near
    formula: >
      count(C_x) > 2 and (abs(previous(Re_d, run_order) / Re_d - 1) <= 1 [%]
      or abs(next(next(Re_d, run_order), run_order) / next(Re_d, run_order) - 1) <= 1 [%])
    by: tap_set
  set_has_repeats:
    label: The results are stated, and the tap set repeats some flow with another result, so two may coincide
    formula: not given(qm, qv, qn) and count(is_repeated) > count(repeated(Re_d, C))
    by: tap_set
    internal: true
  repeat_difference:
    label: Difference of the next run's leading constant
    symbol: δ_repeat
    formula: next(C_x, run_order) / C_x - 1
    by: tap_set
    unit: "%"

  # The two best tap sets
  set_score:
    label: Greatest share that the set uses of its limits on mean, slope and scatter
    symbol: w_set
    formula: exact(max(abs(C_x_mean - C_inf) / C_x_tolerance, abs(C_x_slope) / slope_max, C_x_scatter / scatter_max))
    source: {ref: house, basis: house}
    note: The code's way of choosing the best sets is not known. This ranking is nozzlecheck's own.
  set_rank:
    label: Rank of the tap set
    symbol: rank
    formula: n_tap_sets + 1 - running_count(-set_score)
    exact: true
  C_x_best:
    label: Mean leading constant of the two best tap sets
    symbol: C_x,best
    formula: C_x_mean
    where: n_tap_sets >= 2 and set_rank <= 2
  best_sets_difference:
    label: Difference between the two best tap sets
    symbol: δ_best
    formula: max(C_x_best) / min(C_x_best) - 1
    unit: "%"

  # 4-8.16  The extrapolation, and the flow in service
  has_sets: {label: Tap sets are calibrated, formula: is_calibrated or any(present(C_x_mean)), internal: true}
  Re_d_reached:
    label: Greatest calibrated Reynolds number
    symbol: Re_d,cal
    formula: if(is_calibrated, exact(min(Re_d_reached_by_set)), 0)
  Re_d_reached_by_set: {label: Greatest Reynolds number of the tap set, symbol: "Re_d,set", formula: max(Re_d), by: tap_set}
  U_readings:
    label: Uncertainty that the runs' readings bring to the calibration
    symbol: U_read
    formula: exact(min(uncertainty(mean(from_readings(C_x_mean))), min(uncertainty(from_readings(C_x_mean)))) / max(C_x_mean))
    unit: "%"
    internal: true
  U_laboratory:
    label: Uncertainty of the laboratory's coefficients
    symbol: U_lab
    cases:
      - {when: present(U_calibration) and U_readings > 0, formula: "sqrt(max(U_calibration, U_readings)^2 - U_readings^2)"}
      - {when: present(U_calibration), formula: U_calibration}
      - when: runs_state_U
        formula: exact(sqrt(max(0, mean(uncertainty(C_x))^2 - min(uncertainty(C_x_mean))^2)))
      - {formula: U_calibration}
    unit: "%"
    note: Where the runs state their own, this restores what averaging took away, since one rig made them all.
  C_x_service:
    label: Leading constant in service
    symbol: C_x,service
    cases:
      - {when: not has_sets, formula: C_inf, assumes: "The nozzle is not calibrated, and is given the nominal curve."}
      - {when: given(tap_set_service), formula: "join(C_x_mean, tap_set, tap_set_service)"}
      - {when: n_tap_sets == 1, formula: mean(C_x_mean)}
      - {formula: mean(C_x_best), assumes: The differential pressure in service is the mean of the two best tap sets.}
    where: has_service
  C_flow:
    label: Discharge coefficient of the flow in service
    solve: C_flow == C_x_service - (1 - C_b(Re_d = C_flow * Re_ideal_service))
    between: [0.8, 1.1]
    valid: C_flow * Re_ideal_service >= Re_d_counted
    unit: "1"
    uncertainty: U_C_service * C_flow
    source: {ref: ptc6, clause: 4-8.16, basis: secondary}
  Re_d_flow:
    label: Throat Reynolds number of the flow in service
    symbol: Re_d,flow
    formula: extrapolated(C_flow) * Re_ideal_service
  U_C_service:
    amends: true
    cases:
      - {when: not has_sets, formula: "0.7 [%]", source: {ref: ptc19-5, clause: section 5, basis: secondary}}
      - formula: >
          exact(sqrt(U_laboratory^2 + max(C_x_scatter)^2
          + if(Re_ideal_service > Re_d_reached, U_extrapolation, 0)^2))
    where: has_service
    limit: true
  qm_service:
    amends: true
    cases:
      - {when: is_flowing, formula: C_flow * size_factor * qm_ideal_service}
      - {formula: 0}
  Re_D_service: {amends: true, formula: beta_service * Re_d_flow}
  Re_d_service:
    label: Throat Reynolds number in service
    symbol: Re_d,service
    formula: exact(mean(Re_d_flow))
    unit: "1"
    sign: positive
    exact: true
    prefer: declared
    agreement: 10 %
    help: It follows from the conditions in service, if they are given; of several, it is the mean.
    replaces: true
  C_service:
    label: Discharge coefficient in service
    formula: C_x_mean - (1 - C_b(Re_d = Re_d_service))
    valid: Re_d_service >= Re_d_counted
    uncertainty: >
      sqrt(U_laboratory^2 + C_x_scatter^2 + if(Re_d_service > Re_d_reached, U_extrapolation, 0)^2) *
      C_service
    source: {ref: ptc6, clause: 4-8.16, basis: secondary}
    replaces: true

  # The comparison with the tap model
  set_tap_ratio:
    label: Tap diameter of the set over throat diameter
    symbol: d_tap/d
    cases:
      - {when: present(max(d_tap)), formula: max(d_tap) / d}
      - {formula: d_tap_largest / d}
    by: tap_set
  d_tap_largest: {label: Largest throat tap, symbol: "d_tap,max", formula: max(tap_diameter), unit: mm}
  tap_model_holds:
    label: The tap model holds in service
    formula: Re_d_service >= 3e6 and is_modelled(Re_d = Re_d_service, tap_ratio = set_tap_ratio)
    limit: true
  C_furuichi:
    label: Coefficient in service by the tap model
    formula: C_tapped(Re_d = Re_d_service, tap_ratio = set_tap_ratio)
    where: tap_model_holds
    note: Unless the runs state the diameter of each set's taps, the largest tap stands for all.
  furuichi_departure:
    label: Departure of the tap model from the extrapolation
    symbol: δ_tap
    formula: C_furuichi / C_service - 1
    unit: "%"

  # 4-8.2  The tap sets of a test
  qm_of_set: &of-set
    label: Mean flow of the tap set in service
    symbol: "q_m,set"
    formula: if(given(tap_set_service), mean(qm_service))
    by: tap_set_service
    unit: kg/s
    internal: true
  readings_of_set: {label: Readings of the tap set in service, symbol: n_set, formula: count(dp_service), by: tap_set_service, internal: true}
  qm_least_of_set: {<<: *of-set, label: Least flow of the tap set in service, symbol: "q_m,set,min", formula: "if(given(tap_set_service), min(qm_service))"}
  qm_most_of_set: {<<: *of-set, label: Greatest flow of the tap set in service, symbol: "q_m,set,max", formula: "if(given(tap_set_service), max(qm_service))"}
  has_sets_in_service:
    label: Several tap sets are read in service
    formula: given(tap_set_service) and count(readings_of_set) > 1
    internal: true
  sets_are_paired:
    label: The tap sets are read equally often
    formula: has_sets_in_service and max(readings_of_set) == min(readings_of_set)
    internal: true
  sets_difference:
    label: Difference between the tap sets' flows in service
    symbol: δ_sets
    cases:
      - {when: sets_are_paired, formula: "max(max(load_difference), sets_mean_difference)"}
      - {when: has_sets_in_service, formula: "exact(max(0, max(qm_least_of_set) / min(qm_most_of_set) - 1))"}
    unit: "%"
    note: >
      Sets that are read equally often are compared load by load, from the least flow of each to its
      greatest. Otherwise one may have been read at other loads too, so only a gap between their ranges counts.
  sets_mean_difference:
    label: Difference between the tap sets' mean flows in service
    symbol: "δ_sets,mean"
    formula: if(has_sets_in_service, exact(max(qm_of_set) / min(qm_of_set) - 1))
    unit: "%"
    internal: true
  sets_tolerance:
    label: Greatest difference between tap sets that agree
    symbol: "δ_sets,max"
    formula: if(has_sets_in_service, max(0.2 [%], if(present(max(U_C_service)), max(U_C_service), 0)))
    unit: "%"
    internal: true

helpers:
  reading_number: {label: Number of the reading within its tap set, symbol: i_set, formula: row_number(tap_set_service), by: tap_set_service}
  load_number:
    label: Rank of the reading's flow within its tap set
    symbol: j_set
    formula: running_count(exact(qm_service) * (1 + 1e-12 * reading_number))  # Equal flows keep their order.
    by: tap_set_service
    where: sets_are_paired and is_flowing
  load_difference: &spread
    label: Difference between the tap sets' flows of one rank
    symbol: δ_load
    formula: exact((max(qm_service) - min(qm_service)) / min(qm_service))
    by: load_number
    where: sets_are_paired and is_flowing
    unit: "%"
  reading_difference: {<<: *spread, label: Difference between the tap sets' flows in one reading, symbol: δ_reading, by: reading_number}

inputs:
  finish:
    label: Finish of the nozzle
    choices: [smooth, rough]
    help: Smooth means hydraulically smooth at the greatest Reynolds number, by the code's chart.
  upstream_length: {unit: m, label: Straight pipe upstream, symbol: L_up, sign: non-negative}
  downstream_length: {unit: m, label: Straight pipe downstream, symbol: L_down, sign: non-negative}
  straightener:
    label: Flow straightener
    choices: [plate, bundle, other, none]
    help: The code's perforated plate, or a bundle of at least 50 sections, 2 D long.
  straightener_distance:
    unit: m
    label: Distance from the straightener to the nozzle
    symbol: L_str
    sign: non-negative
  bored_length: {unit: m, label: Length of pipe bored upstream, symbol: L_bored, sign: non-negative}
  eccentricity: {unit: mm, label: Offset of the nozzle from the pipe's axis, symbol: e_c, sign: non-negative}
  gasket_thickness: {unit: mm, label: Thickness of the compressed gasket, symbol: t_gasket, sign: non-negative}
  pipe_bores:
    label: Diameters of the upstream pipe
    help: At least four diameters in each of two or more sections.
    columns:
      section: {type: text, label: Section, aliases: [plane]}
      D_i: {unit: mm, label: Measured pipe diameter, sign: positive, aliases: [diameter, bore]}
  calibration:
    label: Calibration runs
    help: >
      One row for each run of each tap set: the mass or volume flow, the differential pressure, and
      the upstream pressure and temperature. The laboratory's own coefficient and Reynolds number may
      stand in their place. In a file, each set may have its own column, as dp A.
    declares: [qm]
    columns:
      tap_set:
        type: text
        label: Tap set
        in_headings: true
        aliases: [tap set, set, tap pair, taps, tap]
        help: If all runs are of one set, give its name once.
      d_tap:
        unit: mm
        label: Throat tap diameter of the tap set
        sign: positive
        aliases: [tap_diameter, tap diameter]
        help: Needed only where the taps differ in size.
  slope_test:
    label: Form of the slope test
    choices: [limit, confidence]
    default: limit
    assumes: Each tap set's slope is held to a fixed limit, not to its own confidence interval.
    nominal: true
    help: The slope is at most 2.7e-10, or else its 95 % confidence interval includes zero.
  service:
    label: Conditions in service
    help: Single values, or one row for each operating point. Each tap set may have its own column, as dp A.
    declares: [rho_service, mu_service, kappa_service]
    columns:
      tap_set_service:
        type: text
        label: Tap set read in service
        in_headings: true
        aliases: [tap_set, tap set, set]
        help: If not given, the differential pressure is taken as the mean of the two best sets.
  U_calibration:
    unit: "%"
    label: Uncertainty of the calibration
    symbol: U_cal
    sign: non-negative
    exact: true
    informative: true
    help: The laboratory's expanded uncertainty of the coefficient, if the runs do not state their own.
  U_extrapolation:
    unit: "%"
    label: Uncertainty of the extrapolation beyond the calibrated range
    symbol: U_ext
    default: 0.25 %
    sign: non-negative
    exact: true
    nominal: true
    help: The default is half the width of the code's band. Large taps have been found to need 0.37 %.
    source: {ref: house, basis: house}

constraints:
  tap-position-as-scanned:
    label: The scan shows the taps within half their tolerance of the declared position
    require: tap_position_gap <= 0.01 * d
    otherwise: contradictory
    affects: [tap-position]
    remedy: Measure the taps' position again, from the place that its label names.
  finish-as-scanned:
    label: The scan shows no pit, burr or scratch in a nozzle that is declared smooth
    when: finish == "smooth"
    require: flawed_points == 0
    otherwise: contradictory
    affects: [finish]
    remedy: Look at the place that the scan's warning names, and judge the finish again.
  bore-as-measured:
    label: The pipe bore is within 0.2 % of the diameters measured in it
    require: 0.998 * min(D_i) <= D <= 1.002 * max(D_i)
    otherwise: contradictory
    affects: [D, D_i]
    remedy: Give the bore as measured at the upstream taps, not the pipe's nominal size.
  ratio-as-measured:
    label: The diameter ratio is in the code's range by the measured diameters too
    when: beta_min <= d / D <= beta_max
    require: beta_min * min(D_section) <= d <= beta_max * max(D_section)
    otherwise: contradictory
    affects: [D]
    remedy: Give the bore as measured at the upstream taps.
  within-straight-pipe:
    label: The straightener is within the straight pipe upstream
    require: straightener_distance <= upstream_length
    otherwise: contradictory
    affects: [straightener-position]
    remedy: Measure the straight pipe from the nozzle to the first fitting, through the straightener.
  bored-within-pipe:
    label: The bored length is a part of the straight pipe upstream
    require: bored_length <= upstream_length
    otherwise: contradictory
    affects: [bored-length]
  no-straightener:
    label: A flow section without a straightener has no distance to it
    when: straightener == "none"
    require: straightener_distance == 0
    otherwise: unlikely
    remedy: Name the straightener, or remove its distance.
  nozzle-in-pipe:
    label: The nozzle's offset leaves its throat inside the pipe
    require: eccentricity <= (D - d) / 2
  distinct-bores:
    label: The diameters are not all copies of one reading
    when: count(D_i) >= 8
    require: max(D_i) > min(D_i)
    otherwise: unlikely
    remedy: Give each diameter as it was measured.
  own-coefficients:
    label: Each run has a measured coefficient of its own
    require: has_own_C
    otherwise: insufficient
    affects: [C_x]
    remedy: One coefficient for several flows is one result. Give each run's flow, or its own coefficient.
  pasted-runs:
    label: At most a tenth of a tap set's runs are identical copies of others, or a quarter among rounded repeats
    require: count(repeated(Re_d, C)) <= if(set_has_repeats, 0.25, 0.1) * count(C)
    by: tap_set
    otherwise: insufficient
    affects: [point-count, slope, scatter, repeat-points]
    remedy: Remove the rows that were pasted twice. If they are true repeats, give more digits.
    replaces: true
  distinct-runs:
    label: No run is an identical copy of another of its tap set
    when: not set_has_repeats
    require: not repeated(Re_d, C)
    by: tap_set
    otherwise: unlikely
    remedy: Remove the rows that were pasted twice. If they are true repeats, give more digits.
    replaces: true
  distinct-sets:
    label: No tap set's runs are a copy of another's
    when: count(C_x) >= 10
    require: not repeated(C_x_mean, C_x_slope, C_x_scatter)
    otherwise: unlikely
    remedy: Give each tap set its own differential pressures.
  enough-runs:
    label: Each tap set has at least half of the 20 runs that the code recommends
    require: n_points >= 10
    otherwise: insufficient
    affects: [scatter]
    remedy: Add runs at a throat Reynolds number of 1e6 or more.
  range-of-flows:
    label: The runs of each tap set span a fifth or more in Re_d
    require: max(Re_d) >= 1.2 * min(Re_d)
    by: tap_set
    where: Re_d >= Re_d_counted
    otherwise: insufficient
    affects: [slope]
    remedy: One flow shows no slope, and cannot be extrapolated. Calibrate over a range of flows.
  tap-sizes:
    label: The runs name the tap sizes that were measured
    require: min(tap_diameter) - 0.1 [mm] <= d_tap <= max(tap_diameter) + 0.1 [mm]
    otherwise: contradictory
    affects: [tap_diameter, d_tap]
    remedy: Give each tap's diameter in one place, or the same in both.
  sets-calibrated:
    label: Each tap set that is read in service is among the calibrated ones
    when: has_service and has_sets and present(tap_set_service)
    require: present(C_x_service)
    otherwise: insufficient
    affects: [service-flow]
    remedy: Give the tap sets the same names in both tables.
  sets-agree:
    label: The tap sets give the same flow in service, within 0.2 % or the coefficient's uncertainty
    when: has_sets_in_service
    require: sets_difference <= sets_tolerance
    otherwise: contradictory
    affects: [service-flow]
    remedy: Vent the pressure lines and check the instruments. If the sets were read at different flows, check each in a job of its own.
  sets-comparable:
    label: Tap sets that are not read equally often still give the same mean flow in service
    when: has_sets_in_service and sets_difference <= sets_tolerance
    require: sets_mean_difference <= sets_tolerance
    otherwise: unlikely
    remedy: Nothing shows that the sets agree. Give a reading of each set at each flow.
  sets-in-step:
    label: Tap sets whose loads agree also agree in the order in which they were read
    when: sets_are_paired and sets_difference <= sets_tolerance
    require: max(reading_difference) <= sets_tolerance
    otherwise: unlikely
    remedy: List the loads in the same order for each set. If they are in order, the sets disagree, so check both instruments.
  lone-run:
    label: A tap set's greatest Reynolds number is no more than three times its neighbour's
    when: count(Re_d) > 2
    require: count(Re_d >= max(Re_d) / 3) >= 2
    by: tap_set
    otherwise: contradictory
    affects: [slope, service-flow]
    remedy: Check that run's Reynolds number for a slip. If it is right, add runs in the gap.

plausible:
  d: 10 [mm] <= d <= 1 [m]
  Ra: 0.002 [um] <= Ra <= 25 [um]
  roundness_max: roundness_max == 0 or 0.02 [um] <= roundness_max <= 0.01 * d
  tap_depth: 0.2 [mm] <= tap_depth <= max(d, 100 [mm])
  upstream_length: upstream_length <= 2000 * D
  downstream_length: downstream_length <= 2000 * D
  eccentricity: eccentricity == 0 or eccentricity >= 0.001 [mm]
  gasket_thickness: gasket_thickness == 0 or gasket_thickness >= 0.02 [mm]
  pipe_ovality: pipe_ovality == 0 or pipe_ovality >= 0.0005 [%] or present(max(D_i))
  pipe_spread: pipe_spread == 0 or pipe_spread >= 0.001 [%] or present(max(D_i))
  C: 0.9 <= C <= 1.1
  Re_d: 1e4 <= Re_d <= 2e8
  n_points: n_points <= 2000
  C_x_scatter: C_x_scatter == 0 or 1e-6 <= C_x_scatter or present(max(C))
  T1_service: 1 [degC] <= T1_service <= 700 [degC]
  Re_d_service: 1e5 <= Re_d_service <= 2e8
  d_tap: 0.5 [mm] <= d_tap <= 20 [mm]
  U_calibration: U_calibration == 0 or 0.01 [%] <= U_calibration <= 5 [%]
  U_extrapolation: U_extrapolation == 0 or 0.01 [%] <= U_extrapolation <= 5 [%]

plots:
  leading-constant:
    label: Leading constant of each run
    x: Re_d
    y: C_x
    by: tap_set
    curves: [{label: Nominal, formula: C_inf, band: C_x_tolerance}]
    criteria: [mean-Cx, slope, scatter]
  coefficient:
    label: Calibration and extrapolation of each tap set
    x: Re_d
    y: C
    by: tap_set
    log: true
    main: true
    curves:
      - {label: Reference curve, formula: C_reference, band: C_x_tolerance}
      - {label: Extrapolation, formula: C_x_mean - (1 - C_III)}
    marks:
      - {label: In service, x: Re_d_service, y: C_service}
      - {label: "In service, by the tap model", x: Re_d_service, y: C_furuichi}
    criteria: [mean-Cx, slope, scatter, repeat-points]

certificate:
  runs:
    conditions: [run, tap_set, fluid, p1, T1, dp, rho, qm]
    against: Re_d
    result: C
    uncertainty: U_calibration
    by: tap_set
  curve: {formula: C_x_mean - (1 - C_III), where: Re_d >= Re_d_counted, scatter: C_x_scatter}

examples:
  - name: Nozzle A of Furuichi et al., with the sizes that the paper omits at their nominal values
    source: {ref: furuichi, clause: table 1}
    given: &nozzle-a
      {d: 99.894 mm, D: 199.90 mm, tap_diameter: 3.5 mm, tap_angle: {value: [0, 90, 180, 270], unit: deg},
       tap_depth: 7 mm, tap_position: 149.8 mm, tap_edge: sharp, ellipse_axial: 99.9 mm,
       ellipse_radial: 66.6 mm, throat_length: 74.9 mm, throat_taper: -0.0002, roundness_max: 10 um,
       finish: smooth, Ra: 0.1 um}
    expect: {beta: 0.4997}
    verdicts:
      {beta: pass, ellipse-axial: pass, ellipse-radial: pass, throat-length: pass, throat-taper: pass,
       roundness: pass, finish: pass, roughness: pass, tap-count: pass, tap-spacing: pass,
       tap-diameter: pass, tap-depth: pass, tap-position: pass, tap-edge: pass}
  - name: Nozzle B has a 2 mm tap
    source: {ref: furuichi, clause: table 1}
    given: {d: 165.220 mm, D: 338.96 mm, tap_diameter: {value: [2, 3.5, 5, 6], unit: mm}}
    expect: {beta: 0.4874}
    verdicts: {tap-count: pass, tap-diameter: fail}
  - name: A nozzle that breaks every rule of shape
    given:
      {<<: *nozzle-a, D: 199 mm, tap_angle: {value: [0, 120, 240], unit: deg}, tap_depth: 6.9 mm,
       tap_position: 147 mm, tap_edge: defective, ellipse_axial: 97 mm, ellipse_radial: 61 mm,
       throat_length: 60 mm, throat_taper: 0.0001, roundness_max: 21 um, finish: rough, Ra: 0.5 um}
    verdicts:
      {beta: fail, ellipse-axial: fail, ellipse-radial: fail, throat-length: fail, throat-taper: fail,
       roundness: fail, finish: fail, roughness: fail, tap-count: fail, tap-spacing: fail,
       tap-depth: fail, tap-position: fail, tap-edge: fail}
  - name: Taps that the scan shows 1.5 mm from where they are declared
    given: {d: 100 mm, tap_position: 150 mm, tap_position_seen: 151.5 mm}
    breaks: [tap-position-as-scanned]
  - name: A smooth nozzle whose scan shows a pit
    given: {finish: smooth, flawed_points: 3}
    verdicts: {finish: inconclusive}
    breaks: [finish-as-scanned]
  - name: The limits of 4-8 on the nozzle
    given: {d: 120 mm}
    limits:
      beta: 0.25 <= beta <= 0.50
      ellipse-axial: 117.6 mm <= ellipse_axial <= 122.4 mm
      ellipse-radial: 74.4 mm <= ellipse_radial <= 80.6 mm
      throat-length: 86.4 mm <= throat_length <= 93.6 mm
      throat-taper: -0.001 <= throat_taper <= 0
      roundness: roundness_max <= 24 um
      roughness: Ra <= 16 uin
      tap-count: tap_count == 4
      tap-spacing: 88 deg <= tap_spacing <= 92 deg
      tap-diameter: 3 mm <= tap_diameter <= 6.35 mm
      tap-depth: tap_depth >= 8 mm with tap_diameter = 4 mm
      tap-position: 177.6 mm <= tap_position <= 182.4 mm
  - name: A flow section on each of its limits
    given:
      {D: 200 mm, upstream_length: 4 m, downstream_length: 2 m, straightener: plate,
       straightener_distance: 3.2 m, bored_length: 0.8 m, eccentricity: 0.8 mm,
       gasket_thickness: 1.6 mm, upstream_tap_count: 4, upstream_tap_diameter: 6.35 mm,
       upstream_tap_distance: 220 mm, section: [a, a, a, a, b, b, b, b],
       D_i: {value: [199.8, 200, 200.2, 200, 202, 202, 202, 202], unit: mm}}
    expect: {pipe_ovality: [0.200 %, 0.000 %], pipe_spread: 1.000 %}
    verdicts:
      {upstream-length: pass, downstream-length: pass, straightener: pass, straightener-position: pass,
       pipe-roundness: pass, pipe-bore: pass, bored-length: pass, centring: pass, gasket: pass,
       upstream-tap-count: pass, upstream-tap-diameter: pass, upstream-tap-position: pass}
  - name: The same just beyond them
    given:
      {D: 200 mm, upstream_length: 3.99 m, downstream_length: 1.99 m, straightener: none,
       straightener_distance: 3.19 m, bored_length: 0.79 m, eccentricity: 0.81 mm,
       gasket_thickness: 1.61 mm, upstream_tap_count: 2, upstream_tap_diameter: 6.4 mm,
       upstream_tap_distance: 221 mm, pipe_ovality: 0.21 %, pipe_spread: 1.01 %}
    verdicts:
      {upstream-length: fail, downstream-length: fail, straightener: fail, straightener-position: fail,
       pipe-roundness: fail, pipe-bore: fail, bored-length: fail, centring: fail, gasket: fail,
       upstream-tap-count: fail, upstream-tap-diameter: fail, upstream-tap-position: fail}
  - name: One diameter says nothing of the pipe's shape
    given: {section: a, D_i: 200 mm}
    verdicts: {pipe-roundness: inconclusive, pipe-bore: inconclusive}
  - name: Lengths and a bore that the other measurements belie
    given:
      {D: 339 mm, section: a, D_i: {value: [303, 303.1], unit: mm}, upstream_length: 7 m,
       straightener_distance: 5600 m, bored_length: 1400 m}
    verdicts: {straightener-position: inconclusive, bored-length: inconclusive}
    breaks: [bore-as-measured, within-straight-pipe, bored-within-pipe]
  - name: The limits of 4-8 on the flow section
    given: {D: 300 mm}
    limits:
      upstream-length: upstream_length >= 6 m
      downstream-length: downstream_length >= 3 m
      straightener-position: straightener_distance >= 4.8 m
      pipe-roundness: pipe_ovality <= 0.2 %
      pipe-bore: pipe_spread <= 1 %
      bored-length: bored_length >= 1.2 m
      centring: eccentricity <= 0.8 mm
      gasket: gasket_thickness <= 1.6 mm
      upstream-tap-count: upstream_tap_count == 4
      upstream-tap-diameter: 3 mm <= upstream_tap_diameter <= 6.35 mm
      upstream-tap-position: 270 mm <= upstream_tap_distance <= 330 mm
  - name: The coefficients of PTC 6-1976 have the nominal leading constant
    source: {ref: murdock, clause: table 2}
    given:
      {tap_set: A, Re_d: [1e6, 2e6, 3e6, 4e6, 5e6, 6e6, 8e6, 1e7, 2e7, 3e7, 4e7],
       C: [0.9972, 0.9970, 0.9970, 0.9972, 0.9974, 0.9978, 0.9980, 0.9983, 0.9991, 0.9994, 0.9998]}
    expect: {C_x_mean: 1.0054 ± 0.0001}
    verdicts:
      {mean-Cx: pass, slope: pass, scatter: pass, point-count: fail, tap-sets: fail,
       repeat-points: not-applicable, best-sets: not-applicable}
  - name: A laboratory's summary of four sets, of which the second and the fourth are best
    given: &summary
      {n_points: 20, C_x_mean: [1.0054, 1.0060, 1.0075, 1.0050], C_x_slope: [2e-10, 1e-11, 0, -5e-11],
       C_x_scatter: 0.00005}
    expect: {set_rank: [3, 2, 4, 1], best_sets_difference: 0.0995 %}
    verdicts: {point-count: pass, tap-sets: pass, slope: pass, best-sets: pass}
  - name: Two sets at opposite ends of the band
    given: {<<: *summary, C_x_mean: [1.0035, 1.0075], C_x_slope: 0}
    verdicts: {mean-Cx: pass, best-sets: fail}
  - name: A high, rising and scattered set, with a repeat that differs
    given: {tap_set: A, Re_d: [1e6, 2e6, 2e6, 4e6], C: [1.000, 1.000, 1.002, 1.003]}
    expect: {set_has_repeats: true}
    verdicts: {mean-Cx: fail, slope: fail, scatter: fail, repeat-points: fail}
  - name: A third run settles the repeat, and so much scatter hides the slope from the confidence test
    given:
      {tap_set: A, Re_d: [1e6, 2e6, 2e6, 2e6, 4e6], C: [1.000, 1.000, 1.002, 1.0001, 1.003],
       slope_test: confidence}
    verdicts: {repeat-points: pass, slope: pass, scatter: fail}
  - name: Two runs at nearly one flow, pasted twice
    given: {tap_set: A, Re_d: [2e6, 2.1e6, 2e6, 2.1e6], C: [0.99674, 0.99675, 0.99674, 0.99675]}
    verdicts: {slope: not-evaluated, scatter: not-evaluated}
    breaks: [pasted-runs, distinct-runs, enough-runs, range-of-flows]
  - name: A laboratory gives the pipe's Reynolds numbers
    given: {d: 100 mm, D: 250 mm, Re_D: [4e5, 8e5], C: [0.9972, 0.9967]}
    expect: {Re_d: [1.000e6, 2.000e6]}
  - name: The reference curve, 1.0054 − 0.185 Re_d^−0.2 (1 − 361239 / Re_d)^0.8
    given: {Re_d: [1e6, 2e6]}
    expect: {C_reference: [0.99724, 0.99674]}
  - name: One coefficient typed for all runs
    given: {tap_set: A, Re_d: [1e6, 2e6, 3e6, 4e6], C: 0.997}
    verdicts: {mean-Cx: not-evaluated}
    breaks: [own-coefficients]
  - name: The limits of 4-8.13 and 4-8.15
    limits:
      point-count: n_points >= 20
      tap-sets: n_tap_sets >= 2
      mean-Cx: 1.0029 <= C_x_mean <= 1.0079
      slope: -2.7e-10 <= C_x_slope <= 2.7e-10 with slope_test = limit
      scatter: C_x_scatter <= 0.0003
      best-sets: best_sets_difference <= 0.2 % with n_tap_sets = 2
  - name: Two runs at one flow
    given: {tap_set: A, Re_d: [2e6, 2e6], C_x: [1.005, 1.006]}
    limits: {repeat-points: -0.1 % <= repeat_difference <= 0.1 %}
  - name: Runs are repeats within 1 % in Re_d
    given:
      tap_set: [A, A, A, B, B, B, C, C, C, D, D, E]
      Re_d: [2e6, 2.02e6, 4e6, 2e6, 2.0201e6, 4e6, 1.9799e6, 2e6, 4e6, 2e6, 2e6, 2e6]
      C_x: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1.001, 1]
    expect:
      is_repeated: [true, false, false, false, false, false, false, false, false, true, true, false]
      is_repeated_again: [false, true, true, false, true, false, false, false, false, false, false, false]
  - name: Only runs from 1e6 on count, and with Student's 12.706 the slope's interval is 12.706 × 5.7735e-10
    given: {tap_set: A, Re_d: [0.999e6, 1e6, 2e6, 3e6], C_x: [1.1, 1.005, 1.006, 1.005]}
    expect: {slope_interval: 7.336e-9}
  - name: The coefficients of PTC 6-1976 extrapolate to its own 0.9991
    source: {ref: murdock, clause: table 2}
    given: &table
      {tap_set: A, Re_d: [1e6, 2e6, 3e6, 4e6, 5e6, 6e6], C: [0.9972, 0.9970, 0.9970, 0.9972, 0.9974, 0.9978],
       Re_d_service: 2e7, d: 165.22 mm, D: 338.96 mm, tap_diameter: 3.5 mm}
    expect:
      C_reference: [0.9972, 0.9967, 0.9969, 0.9972, 0.9974, 0.9976]
      C_service: 0.9991 ± 0.0001
    verdicts: {tap-model: fail, mean-Cx: pass, slope: pass}
  - name: The runs name another tap than was measured
    given: {<<: *table, d_tap: 6 mm}
    breaks: [tap-sizes]
  - name: From a plenum, 50 kPa is 10 m/s at a coefficient of one, so that Re_d is nearly 2e7
    source: {ref: murdock, clause: table 2}
    given: &plenum
      {d: 200 mm, beta: 0, tap_diameter: 3 mm, n_points: 20, C_x_mean: [1.0050, 1.0058], C_x_slope: 0,
       C_x_scatter: 0.0001, U_calibration: 0.1 %, dp_service: 50 kPa, rho_service: 1000 kg/m^3,
       mu_service: 0.1 mPa*s}
    expect: {C_service: [0.9987, 0.9995], qm_service: 313.87 ± 0.02 kg/s, U_C_service: 0.2694 %}
    verdicts: {service-range: pass, service-dp: pass, service-flow: pass, tap-model: pass}
  - name: A thousandth of that pressure
    given: {<<: *plenum, dp_service: 50 Pa}
    verdicts: {service-range: fail, service-dp: fail, service-flow: inconclusive}
  - name: At a ratio of one half and the same mass flux, Re_D is half of 0.9991 × 2e7
    given: {<<: *plenum, beta: 0.5, rho_service: 937.5 kg/m^3}
    expect: {Re_D_service: 9.991e6 ± 1000}
  - name: A row in which the nozzle is shut in has no flow, and meets no limit
    given: {<<: *plenum, C_x_mean: 1.0054, dp_service: {value: [0, 50], unit: kPa}}
    expect: {qm_service: [0 ± 0 kg/s, 313.87 ± 0.02 kg/s]}
    verdicts: {service-range: pass, service-dp: pass, service-flow: pass}
  - name: But one row must flow
    given: {<<: *plenum, dp_service: 0 kPa}
    verdicts: {service-dp: not-evaluated, service-flow: not-evaluated}
  - name: The limits in service
    limits:
      service-range: Re_d_flow >= 1e6 with dp_service = 1 bar
      service-dp: dp_service >= 2.5 psi
  - name: In the test, one tap set gives 1 % more flow than the other
    given: &two-sets {tap_set_service: [A, B], dp_service: [150 kPa, 153 kPa], qm_service: [100 kg/s, 101 kg/s]}
    expect: {sets_difference: 1.000 %, sets_tolerance: 0.700 %}  # The uncertainty of a nozzle that is not calibrated
    verdicts: {service-sets: fail}
    breaks: [sets-agree]
  - name: Or 0.1 % more
    given: {<<: *two-sets, qm_service: [100 kg/s, 100.1 kg/s]}
    verdicts: {service-sets: pass}
  - name: Sets that are calibrated to √(0.12² + 0.05²) = 0.13 % may still differ by 0.2 %
    given:
      {<<: *two-sets, C_x_mean: 1.0054, C_x_scatter: 0.0005, U_calibration: 0.12 %, U_extrapolation: 0 %, Re_ideal_service: 2e7}
    expect: {U_C_service: 0.130 %, sets_tolerance: 0.200 %}
  - name: One set reads 1 % high at the low load and 0.5 % low at the high one, so that their means agree
    given: &two-loads {tap_set_service: [A, A, B, B], dp_service: [50 kPa, 200 kPa, 50 kPa, 200 kPa], qm_service: [50 kg/s, 100 kg/s, 50.5 kg/s, 99.5 kg/s]}
    expect: {sets_difference: 1.000 %, sets_mean_difference: 0.000 %}
    verdicts: {service-sets: fail}
    breaks: [sets-agree]
  - name: The same flows in another order may be the same loads, or may not
    given: {<<: *two-loads, qm_service: [100 kg/s, 101 kg/s, 101 kg/s, 100 kg/s]}
    expect: {reading_difference: 1.000 %}
    verdicts: {service-sets: pass}
    breaks: [sets-in-step]
  - name: The first is read twice, and the second still gives 0.9 % more than either reading
    given: {tap_set_service: [A, A, B], dp_service: [150 kPa, 150 kPa, 150 kPa], qm_service: [100 kg/s, 100.1 kg/s, 101 kg/s]}
    expect: {sets_difference: 0.899 %}
    verdicts: {service-sets: fail}
    breaks: [sets-agree]
  - name: The first is read at two loads, and the second at one between them
    given: {tap_set_service: [A, A, B], dp_service: [150 kPa, 150 kPa, 150 kPa], qm_service: [80 kg/s, 110 kg/s, 101 kg/s]}
    breaks: [sets-comparable]
  - name: The last run has a zero too many
    given: {tap_set: A, Re_d: [2e6, 3e6, 4e7]}
    breaks: [lone-run]
