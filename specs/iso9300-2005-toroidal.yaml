format: 1
id: iso9300-2005-toroidal
title: Critical flow Venturi nozzle with a toroidal throat, ISO 9300
edition: "2005"
include:
  - sonic-meter
  - spec: service-coefficient
    with: {C_standard: C_d_standard, U_C: U_standard, C_service: C_d_service, C_stated: C_d_stated}
    rename: {C_single: C_d_single}
  - sonic-torus
  - sonic-cone
  - throat-theory
  - marking
group: Sonic nozzles and venturis
form: {rank: 40, kept: [D]}
also_called: [sonic nozzle, critical flow venturi, CFV, CFVN, toroidal throat]
results: [d, r_c, half_angle, qm_service, C_d_service, Re_d_service]
covers: >
  Geometry, installation, back pressure, the flow in service, and the measured discharge coefficient
  against the standard's curve, for normal and accurate machining. Roundness and waviness are held to
  the limits of Cao et al.
omits: The 2022 edition, and the wall before the inlet plane unless it is scanned or declared.

criteria:
  # 6.1  The finish
  roughness:
    label: Roughness of the inlet and the throat
    require: Ra <= 15e-6 * d
    part: geometry
    source: {ref: iso9300, clause: "6.1.2", basis: secondary}
    remedy: Polish the inlet and throat, then scan again, since polishing changes their form.
  roughness-accurate:
    label: Roughness, for accurate machining
    when: machining == "accurate"
    require: Ra <= 0.04 [um]
    part: geometry
    source: {ref: iso9300, clause: "6.1.2", basis: unconfirmed}
    remedy: Give the machining as normal, and check the nozzle again.
  cone-roughness:
    label: Roughness of the cone
    require: Ra_cone <= 1e-4 * d
    part: geometry
    source: {ref: iso9300, clause: "6.1.3", basis: secondary}
    remedy: Polish the cone.
  cone-form:
    label: Regularity of the cone
    require: cone_irregularity <= 1 [%]
    part: geometry
    source: {ref: iso9300, clause: "6.1.3", basis: secondary}
    remedy: Turn the cone again, so that it leaves the throat without a step.

  # 6.2  The shape. The limits of Cao et al. on roundness and waviness come with the scan's library.
  cone-length:
    label: Length of the cone
    require: cone_length >= d
    part: geometry
    source: {ref: iso9300, clause: "6.2", basis: unconfirmed}
  curvature:
    label: Radius of curvature of the inlet
    require: abs(r_c - 2 * d) <= 0.2 * d
    part: geometry
    source: {ref: iso9300, clause: "6.2.2", basis: secondary}
    remedy: Turn the inlet again.
  throat-curvature:
    label: Radius of curvature just before the throat
    when: present(R_torus)
    require: abs(R_c - 2 * d) <= 0.2 * d
    level: advice
    part: geometry
    source: {ref: cao, clause: sections 3 b and 5.3, basis: text}
    remedy: The throat's own curvature sets the coefficient, so calibrate this nozzle.
  inlet-form:
    label: Form of the inlet
    require: inlet_form <= form_tolerance * d
    part: geometry
    source: {ref: iso9300, clause: "6.2.2", basis: secondary}
    remedy: Find the place in the deviation plot. Clean it and scan again before any rework.
  inlet-lip:
    label: Wall before the inlet plane
    when: present(declared(intrusion)) or (present(scan) and d_start > 2.6 * d)
    require: intrusion <= 0.001 * d
    part: geometry
    source: {ref: iso9300, clause: "6.2.2", basis: unconfirmed}
    note: The torus's own tolerance is allowed here too.
    remedy: Cut the lip back.
  half-angle:
    label: Half-angle of the cone
    require: 2.5 [deg] <= half_angle <= 6 [deg]
    part: geometry
    source: {ref: iso9300, clause: "6.2.2", basis: secondary}

  # 7.2 and 7.3  The pipe or the plenum upstream
  pipe-bore:
    label: Bore of the upstream pipe
    when: upstream == "pipe"
    require: D >= 4 * d
    part: installation
    source: {ref: iso9300, clause: "7.2", basis: secondary}
    remedy: Use a wider pipe or a smaller nozzle.
  pipe-alignment:
    label: Centring in the pipe
    when: upstream == "pipe"
    require: eccentricity <= 0.02 * D
    part: installation
    source: {ref: iso9300, clause: "7.2", basis: unconfirmed}
    remedy: Centre the nozzle with a spigot.
  pipe-form:
    label: Roundness and roughness of the pipe
    when: upstream == "pipe"
    require: pipe_roundness <= 0.01 * D and Ra_pipe <= 1e-4 * D
    part: installation
    source: {ref: iso9300, clause: "7.2", basis: unconfirmed}
    remedy: Bore or hone the last three diameters of the pipe.
  plenum-size:
    label: Distance to the plenum's walls
    when: upstream == "plenum"
    require: wall_distance >= 5 * d
    part: installation
    source: {ref: iso9300, clause: "7.3", basis: unconfirmed}

  # 7.5  The pressure taps
  upstream-tap-position:
    label: Position of the tap in the pipe
    when: upstream == "pipe"
    require: abs(upstream_tap_distance - D) <= 0.1 * D
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
  upstream-tap-size:
    label: Diameter of the tap in the pipe
    when: upstream == "pipe"
    require: upstream_tap_diameter < min(0.08 * D, 12 [mm])
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
    remedy: Plug the tap and drill a smaller one.
  upstream-tap-form:
    label: Depth and edge of the tap in the pipe
    when: upstream == "pipe"
    require: >
      upstream_tap_depth >= 2.5 * upstream_tap_diameter and upstream_tap_edge_radius <= 0.1 *
      upstream_tap_diameter
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
  plenum-tap-position:
    label: Position of the tap in the plenum
    when: upstream == "plenum"
    require: abs(upstream_tap_distance - 10 * d) <= d
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
  plenum-tap-size:
    label: Diameter of the tap in the plenum
    when: upstream == "plenum"
    if_given: [upstream_tap_diameter]
    require: upstream_tap_diameter < 12 [mm]
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
    remedy: Plug the tap and drill a smaller one.
  plenum-tap-depth:
    label: Depth of the tap in the plenum
    when: upstream == "plenum"
    if_given: [upstream_tap_depth]
    require: upstream_tap_depth >= 2.5 * upstream_tap_diameter
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
  plenum-tap-edge:
    label: Edge radius of the tap in the plenum
    when: upstream == "plenum"
    if_given: [upstream_tap_edge_radius]
    require: upstream_tap_edge_radius <= 0.1 * upstream_tap_diameter
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
  downstream-tap-position:
    label: Position of the back-pressure tap
    require: downstream_tap_distance <= 0.5 * D_downstream
    level: advice
    part: installation
    source: {ref: iso9300, clause: "7.5", basis: unconfirmed}
    note: Advice only, since a nozzle may discharge into the open.

  # 7.6 and 7.7  The drain and the thermometer
  drain:
    label: Diameter of the drain hole
    when: upstream == "pipe"
    require: drain_diameter < 0.06 * D
    part: installation
    source: {ref: iso9300, clause: "7.6", basis: unconfirmed}
  sensor-position:
    label: Position of the thermometer
    when: upstream == "pipe"
    require: abs(sensor_distance - 2 * D) <= 0.2 * D and sensor_position == "clear"
    part: installation
    source: {ref: iso9300, clause: "7.7", basis: unconfirmed}
  sensor-size:
    label: Diameter of the thermometer
    when: upstream == "pipe"
    require: sensor_diameter <= 0.04 * D
    part: installation
    source: {ref: iso9300, clause: "7.7", basis: unconfirmed}

  # 8.2  The discharge coefficient
  discharge-coefficient:
    label: Measured discharge coefficient
    when: machining == "normal"
    require: abs(C_d_departure) <= U_standard
    part: calibration
    source: {ref: iso9300, clause: "8.2", basis: house}
    note: The standard gives this figure as the curve's uncertainty. Here it serves as a limit.
    remedy: >
      Check the throat diameter, which counts twice, and that the nozzle was choked. Otherwise use its
      own calibration.
  discharge-coefficient-accurate:
    label: Measured discharge coefficient, for accurate machining
    when: machining == "accurate"
    require: abs(C_d_departure) <= U_standard
    part: calibration
    source: {ref: iso9300, clause: "8.2", basis: house}
    note: The standard gives this figure as the curve's uncertainty. Here it serves as a limit.
    remedy: >
      Check the throat diameter, which counts twice, and that the nozzle was choked. Otherwise use its
      own calibration.
  service-reynolds:
    label: Reynolds number in service, against the standard's range
    when: has_service and not uses_curve
    require: Re_min <= extrapolated(Re_d_service) <= Re_max
    source: {ref: iso9300, clause: "8.2", basis: secondary}
    remedy: Calibrate the nozzle over the range in service, or use one of another size.

  # 8.5  The back pressure
  back-pressure:
    label: Back-pressure ratio
    when: given(p2, back_pressure_ratio) or not given(p2_service, back_pressure_ratio_service)
    require: back_pressure_ratio <= back_pressure_limit
    part: installation
    source: {ref: iso9300, clause: "8.5", basis: unconfirmed}
    remedy: >
      Lower the back pressure. At a Reynolds number of 2e5 or less, an unchoking test may allow more:
      give its result.
  service-back-pressure:
    label: Back-pressure ratio in service
    if_given: [p2_service, back_pressure_ratio_service]
    require: back_pressure_ratio_service <= back_pressure_limit_service
    source: {ref: iso9300, clause: "8.5", basis: unconfirmed}
    remedy: Lower the back pressure.

  # This spec's own checks of the flow in service
  service-range: {from: service-coefficient}
  service-flow:
    label: Flow from the readings in service
    if_given: [p0_service, T0_service, p1_service, T1_service, p2_service]
    require: qm_service > 0
    source: {ref: house, basis: house}
    note: A reading that is missing in service leaves the check incomplete; it is never passed over.
    data_check: true

shape:
  typical: {r_c: R_c}
  pieces:
    inlet:
      kind: arc
      label: Torus
      diameter: d
      radius: r_c
      to_diameter: 2.5 * d
      shows: [Ra, roundness, roundness_max, W_t, R_c, inlet_form, intrusion]

quantities:
  # 6.2.2  The torus, and where the cone leaves it
  R_torus:
    label: Radius of the torus through the whole inlet
    measure: &inlet {operator: arc, output: radius, scan: scan, start: z_inlet, end: z_t}
    unit: mm
    sign: positive
  z_torus:
    label: Position of that torus's centre
    measure: {<<: *inlet, output: position}
    unit: mm
  r_c:
    label: Radius of curvature of the inlet
    cases:
      - when: present(declared(R_torus)) or (present(scan) and d_start >= d_inlet)
        formula: R_torus
      - formula: R_c
    unit: mm
    sign: positive
    note: >
      The standard's torus runs from the inlet plane. The curvature near the throat stands in for
      it only where the whole inlet was not scanned.
  z_cone:
    label: Where the cone begins
    formula: z_t + r_c * sin(half_angle)
    unit: mm
    replaces: true
  d_cone:
    label: Diameter where the cone begins
    formula: d + 2 * r_c * (1 - cos(half_angle))
    unit: mm
    sign: positive
    replaces: true
  torus:
    label: Radius of the ideal inlet
    symbol: r_torus
    formula: d / 2 + R_torus - sqrt(R_torus^2 - (z - z_torus)^2)
    unit: mm
  form_tolerance: {label: "Tolerance of the inlet's form, in throat diameters", symbol: t_form, formula: 0.001, limit: true}
  inlet_form:
    label: Departure of the inlet from the torus
    symbol: e_inlet
    measure: &form
      {operator: deviation, output: largest, scan: scan, nominal: torus, start: z_inlet, end: z_cone,
       tolerance: 0.001 * d}
    unit: um
    sign: non-negative
  intrusion:
    label: How far the wall before the inlet plane stands inside the torus
    symbol: e_lip
    measure:
      {operator: deviation, output: inward, scan: scan, nominal: torus,
       start: "max(z_start, z_torus - 0.95 * R_torus)", end: z_inlet + 0.3 * d}
    unit: um

  # 8.1 and 8.2  The discharge coefficient and the flow
  curve_a:
    label: Constant of the curve
    symbol: a
    cases:
      - {when: machining == "normal", formula: 0.9959, source: {ref: iso9300, clause: "8.2", basis: secondary}}
      - {formula: 0.9985, source: {ref: iso9300, clause: "8.2", basis: unconfirmed}}
    limit: true
  curve_b:
    label: Factor of the curve
    symbol: b_curve
    cases:
      - {when: machining == "normal", formula: 2.720, source: {ref: iso9300, clause: "8.2", basis: secondary}}
      - {formula: 3.412, source: {ref: iso9300, clause: "8.2", basis: unconfirmed}}
    limit: true
  curve_n:
    label: Exponent of the curve
    symbol: n
    formula: 0.5
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: secondary}
  Re_min:
    label: Lowest Reynolds number of the curve
    formula: 2.1e4
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: secondary}
  Re_max:
    label: Highest Reynolds number of the curve
    cases:
      - {when: machining == "normal", formula: 3.2e7, source: {ref: iso9300, clause: "8.2", basis: secondary}}
      - {formula: 1.4e6, source: {ref: iso9300, clause: "8.2", basis: unconfirmed}}
    limit: true
  U_standard:
    label: Expanded uncertainty of the curve
    cases:
      - {when: machining == "normal", formula: "0.3 [%]", source: {ref: iso9300, clause: "8.2", basis: secondary}}
      - {formula: "0.2 [%]", source: {ref: iso9300, clause: "8.2", basis: unconfirmed}}
    unit: "%"
    limit: true
  C_d_standard:
    label: Discharge coefficient by the standard
    symbol: C_d,ISO
    formula: curve_a - curve_b * Re_d^(-curve_n)
    valid: Re_min <= Re_d <= Re_max
    unit: "1"
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: secondary}
  C_d_departure:
    label: Departure of the measured coefficient from the standard's
    symbol: δ_C
    formula: C_d / C_d_standard - 1
    unit: "%"
  C_d_flow:
    label: The standard's coefficient at the flow that it predicts
    symbol: C_d,flow
    solve: C_d_flow == C_d_standard(Re_d = 4 * C_d_flow * qm_ideal / (pi * d_T * mu0))
    between: [0.5, 1]
    uncertainty: U_standard * C_d_flow
    internal: true
  U_C_star:
    label: Expanded uncertainty of the critical flow function
    symbol: U_C*
    formula: 0.1 [%]
    unit: "%"
    limit: true
    source: {ref: iso9300, clause: annex B, basis: secondary}
    note: The figure for the standard's tables, which rest on equations of state of the same kind.
  qm_standard:
    label: Mass flow by the standard
    symbol: q_m,ISO
    formula: C_d_flow * qm_ideal
    unit: kg/s
    uncertainty: U_C_star * qm_standard
    source: {ref: iso9300, clause: "8.1", basis: secondary}
  qm:
    amends: true
    cases:
      - {when: present(qm_measured), formula: qm_measured}
      - {when: present(declared(C_d)), formula: declared(C_d) * qm_ideal}
      - {formula: qm_standard}

  # 8.5  The back pressure
  d_exit:
    label: Diameter where the cone ends
    formula: d_cone + 2 * cone_length * tan(half_angle)
    unit: mm
    sign: positive
    source: {ref: iso9300, clause: "8.5", basis: unconfirmed}
  r_crit:
    label: Critical pressure ratio
    symbol: r_*
    formula: (2 / (gamma + 1))^(gamma / (gamma - 1))
    limit: true
    source: {ref: iso9300, clause: "2", basis: secondary}
  r_exit:
    label: Pressure ratio after isentropic recovery in the cone
    solve: >
      (d_exit / d)^2 * sqrt(2 * gamma / (gamma - 1) * (r_exit^(2 / gamma) - r_exit^(1 + 1 / gamma)))
      == C_star_ideal
    between: [r_crit, 1]
    valid: cone_length >= d
    limit: true
    source: {ref: iso9300, clause: "8.5", basis: unconfirmed}
  r_recovered:
    label: Highest ratio that keeps the nozzle choked, by the cone's recovery
    symbol: r_2,cone
    formula: 0.8 * (r_exit - r_crit) + r_crit
    limit: true
    source: {ref: iso9300, clause: "8.5", basis: unconfirmed}
  back_pressure_limit:
    label: Highest ratio that keeps the nozzle choked
    symbol: r_2,max
    cases:
      - {when: Re_d > 2e5 and present(unchoking_ratio), formula: "min(r_recovered, unchoking_ratio)"}
      - {when: Re_d > 2e5 and not present(r_recovered) and back_pressure_ratio <= r_crit, formula: r_crit}
      - {when: Re_d > 2e5, formula: r_recovered}
      - {when: present(unchoking_ratio), formula: unchoking_ratio}
      - {formula: 0.25}
    valid: back_pressure_limit < 1
    limit: true
    source: {ref: iso9300, clause: "8.5", basis: unconfirmed}

  # The flow in service
  C_run:
    label: Discharge coefficient of the run
    cases:
      - when: not present(qm_measured / qm_ideal) and present(d) and uncertainty(d) > 0
        formula: C_d * (exact(d) / d)^2
        assumes: The laboratory's coefficients are taken to be for this job's diameter, whose error then cancels in the flow.
      - {formula: C_d}
  curve_term:
    label: Term of the calibration curve
    symbol: x
    formula: (1e6 / Re_run)^curve_n
    note: The calibration curve has the form of the standard's.
  runs_state_U:
    label: The runs state the uncertainty of their flow or their coefficient
    formula: >
      any(present(declared(qm)) and uncertainty(declared(qm)) > 0) or any(present(qn) and uncertainty(qn) > 0)
      or any(present(declared(C_d)) and uncertainty(declared(C_d)) > 0)
    internal: true
  has_one_C:
    label: The calibration is a single coefficient
    formula: given(C_d) and not any(repeated(present(C_d))) and not any(repeated(present(Re_d)))
    internal: true
  is_calibrated:
    label: The calibration serves in service unless the job chooses otherwise
    formula: has_curve or (has_one_C and not any(present(Re_d)))
    internal: true
  d_service:
    label: Throat diameter in service
    cases:
      - {when: present(alpha), formula: "d * (1 + alpha * (T0_service - 20 [degC]))"}
      - formula: d
        assumes: The throat's growth in service is not corrected, and counts as an uncertainty of 23 ppm/K.
    where: has_service
    unit: mm
    uncertainty: if(present(alpha), 0, 23e-6 [1/K] * abs(T0_service - 20 [degC])) * d_service
  C_star_used:
    label: Critical flow function in the flow in service
    symbol: "C_*,used"
    formula: C_star_service
    uncertainty: if(gas_is_named and (is_new_gas or not uses_curve), U_C_star, 0) * C_star_used
    note: In the gas of the nozzle's own calibration, an error in it cancels.
  qm_ideal_service:
    label: Mass flow in service at a coefficient of one
    symbol: "q_m,ideal,service"
    formula: qm_ideal(d_T = d_service, C_star = C_star_used, p0 = p0_service, T0 = T0_service, M = M_service)
    unit: kg/s
  Re_ideal_service:
    label: Reynolds number in service at a coefficient of one
    symbol: "Re_d,ideal,service"
    formula: 4 * qm_ideal_service / (pi * d_service * mu0_service)
  C_d_service:
    label: Discharge coefficient in service
    symbol: "C_d,service"
    solve: C_d_service == C_meter(Re_d = C_d_service * Re_ideal_service)
    between: [0.5, 1.1]
    unit: "1"
    uncertainty: U_meter(Re_d = C_d_service * Re_ideal_service) * C_d_service
    internal: true
  qm_service:
    label: Mass flow in service
    symbol: "q_m,service"
    cases:
      - {when: present(back_pressure_ratio_service), formula: C_d_service * qm_ideal_service}
      - formula: C_d_service * qm_ideal_service
        assumes: The nozzle is taken as choked in service, since no pressure after it is given.
    unit: kg/s
    agreement: 0.1 %
    source: {ref: iso9300, clause: "8.1", basis: secondary}
  Re_d_service:
    label: Throat Reynolds number in service
    symbol: "Re_d,service"
    formula: C_d_service * Re_ideal_service
  back_pressure_limit_service:
    label: Highest ratio that keeps the nozzle choked in service
    symbol: "r_2,max,service"
    formula: >
      back_pressure_limit(Re_d = Re_d_service, gamma = gamma_service, back_pressure_ratio = back_pressure_ratio_service)
    where: given(p2_service, back_pressure_ratio_service)
    internal: true
  C_d_stated: {label: "Discharge coefficient, as stated", symbol: "C_d,stated", formula: declared(C_d), internal: true}

inputs:
  machining:
    label: Class of machining
    choices: [normal, accurate]
    default: normal
    assumes: The nozzle is taken as normally machined.
    nominal: true
    help: An accurately machined nozzle has a finer finish, and a curve of its own.
  Ra: {unit: um, label: Roughness of the inlet and throat, sign: non-negative, aliases: [roughness]}
  Ra_cone: {unit: um, label: Roughness of the cone, sign: non-negative}
  unchoking_ratio:
    label: Highest p2/p0 at which a test found the nozzle choked
    symbol: r_test
    sign: positive
    help: >
      At Reynolds numbers of 2e5 or less it takes the place of the standard's 0.25. Above that, the
      back pressure must meet both it and the standard's formula.
  eccentricity: {unit: mm, label: Offset of the nozzle from the pipe's axis, symbol: e, sign: non-negative}
  pipe_roundness:
    {unit: mm, label: Out-of-roundness of the pipe over 3 D, symbol: RON_pipe, sign: non-negative}
  Ra_pipe: {unit: um, label: Roughness of the pipe over 3 D, sign: non-negative}
  wall_distance:
    unit: mm
    label: Least distance of the plenum's walls from the axis and the inlet plane
    symbol: l_wall
    sign: non-negative
  upstream_tap_distance:
    {unit: mm, label: Distance of the tap before the inlet plane, symbol: l_up, sign: non-negative}
  upstream_tap_diameter: {unit: mm, label: Diameter of that tap, symbol: d_up, sign: positive}
  upstream_tap_depth: {unit: mm, label: Cylindrical depth of that tap, symbol: h_up, sign: non-negative}
  upstream_tap_edge_radius: {unit: mm, label: Radius of that tap's edge, symbol: r_up, sign: non-negative}
  downstream_tap_distance:
    {unit: mm, label: Distance of the tap after the exit plane, symbol: l_down, sign: non-negative}
  D_downstream: {unit: mm, label: Downstream pipe bore, symbol: D_2, sign: positive}
  drain_diameter:
    {unit: mm, label: Diameter of the drain hole, symbol: d_drain, sign: non-negative, help: 0 mm if there is none.}
  sensor_distance:
    {unit: mm, label: Distance of the thermometer before the inlet plane, symbol: l_T, sign: non-negative}
  sensor_diameter: {unit: mm, label: Diameter of the thermometer, symbol: d_sensor, sign: positive}
  sensor_position:
    label: Place of the thermometer round the pipe
    choices: [clear, in-line]
    help: in-line if a pressure tap lies in its wake.
  service_coefficient:
    label: Coefficient to use in service
    choices: [standard, calibration]
    nominal: true
    help: If not given, a nozzle uses a calibration of five runs or more, or one coefficient without a Reynolds number.
    replaces: true

constraints:
  waves-within-form:
    label: The waviness is no higher than a wall within its form tolerance can hold
    when: inlet_form <= form_tolerance * d
    require: declared(W_t) <= 2 * form_tolerance * d
    otherwise: contradictory
    affects: [inlet-form]
    remedy: Waves so high are a form error beyond the inlet's tolerance. Check both values and their units.
  unchoking-below-one:
    label: A choked nozzle's back pressure is below its stagnation pressure
    require: unchoking_ratio < 1
    remedy: Give the test's result as a ratio, such as 0.8.
  unchoking-test:
    label: The unchoking test and the standard's formula agree on whether the nozzle is choked
    when: Re_d > 2e5 and present(unchoking_ratio)
    require: >
      back_pressure_ratio <= min(r_recovered, unchoking_ratio)
      or back_pressure_ratio > max(r_recovered, unchoking_ratio)
    otherwise: contradictory
    affects: [back-pressure]
    remedy: Lower the back pressure until both are met.
  runs-choked:
    label: The back pressure of each run is low enough for some cone to keep the nozzle choked
    require: back_pressure_ratio <= max(0.92, if(present(unchoking_ratio), unchoking_ratio, 0))
    otherwise: contradictory
    affects: [C_d_departure]
    remedy: The standard's formula never allows a back-pressure ratio above 0.92. Check both pressures, and leave out unchoked runs.
  service-choked:
    label: The back pressure in service is low enough for some cone to keep the nozzle choked
    require: back_pressure_ratio_service <= max(0.92, if(present(unchoking_ratio), unchoking_ratio, 0))
    otherwise: contradictory
    affects: [service-flow]
    remedy: The standard's formula never allows a back-pressure ratio above 0.92, and an unchoked nozzle passes less flow. Check both pressures.
  several-runs:
    label: A calibration has more than one run
    when: present(max(C_d_departure))
    require: count(C_d_departure) >= 2
    otherwise: unlikely
    remedy: One run shows no scatter, and says nothing of other flows. Add runs over the range in service.
  choking-at-low-flow:
    label: Below a Reynolds number of 2.1e4, a test shows where the nozzle unchokes
    when: not present(unchoking_ratio)
    require: Re_d >= 2.1e4
    otherwise: insufficient
    affects: [back-pressure]
    remedy: So small a flow can unchoke below a ratio of 0.25. Give the result of an unchoking test.
  plenum-walls:
    label: The plenum's walls are no further from the axis than half the bore given
    when: upstream == "plenum"
    require: wall_distance <= 0.505 * D
    otherwise: contradictory
    affects: [plenum-size]
    remedy: If the nozzle draws from a pipe of this bore, choose pipe. Otherwise correct or remove the bore.
  nozzle-in-pipe:
    label: The offset leaves the throat inside the pipe
    require: eccentricity <= (D - d) / 2
  downstream-pipe:
    label: The downstream pipe is wider than the throat
    require: D_downstream > d
  own-coefficients:
    label: Each run has a measured coefficient of its own
    when: present(max(C_d_stated)) and not given(qm, qn, qv)
    require: count(C_d_stated) > 1 or count(Re_d) == 1
    otherwise: insufficient
    affects: [C_d_departure, C_run]
    remedy: One coefficient for several flows is one result. Give each run's flow, or its own coefficient.
  choking-at-low-service:
    label: Below a Reynolds number of 2.1e4 in service, a test shows where the nozzle unchokes
    when: not present(unchoking_ratio)
    require: Re_d_service >= 2.1e4
    otherwise: insufficient
    affects: [service-back-pressure]
    remedy: So small a flow can unchoke below a ratio of 0.25. Give the result of an unchoking test.

plausible:
  inlet_form: declared(inlet_form) == 0 or declared(inlet_form) >= 0.03 [um]
  Ra: Ra >= 0.001 [um]
  Ra_cone: Ra_cone >= 0.005 [um]
  cone_length: cone_length <= 200 * d
  cone_irregularity: declared(cone_irregularity) == 0 or declared(cone_irregularity) > 0.001 [%]
  roundness_max: declared(roundness_max) == 0 or declared(roundness_max) >= 0.02 [um]
  W_t: declared(W_t) == 0 or 0.002 [um] <= declared(W_t) <= 0.01 * d
  unchoking_ratio: unchoking_ratio >= 0.02
  eccentricity: eccentricity == 0 or eccentricity >= 0.003 [mm]
  pipe_roundness: pipe_roundness == 0 or pipe_roundness >= 0.002 [mm]
  Ra_pipe: Ra_pipe >= 0.02 [um]
  wall_distance: wall_distance <= 20 [m]
  upstream_tap_diameter: upstream_tap_diameter >= 0.1 [mm]
  upstream_tap_depth: upstream_tap_depth <= 200 * upstream_tap_diameter
  upstream_tap_edge_radius: upstream_tap_edge_radius == 0 or upstream_tap_edge_radius >= 0.002 [mm]
  downstream_tap_distance: downstream_tap_distance == 0 or 0.2 [mm] <= downstream_tap_distance <= 5 [m]
  D_downstream: D_downstream <= 5 [m]
  drain_diameter: drain_diameter == 0 or drain_diameter >= 0.1 [mm]
  sensor_diameter: sensor_diameter >= 0.05 [mm]

plots:
  coefficient:
    label: Discharge coefficient against Reynolds number
    x: Re_d
    y: C_d
    log: true
    main: true
    curves:
      - {label: ISO 9300, formula: C_d_standard, band: U_standard * C_d_standard}
      - {label: Calibration curve, formula: C_curve}
    criteria: [discharge-coefficient, discharge-coefficient-accurate]

certificate:
  runs:
    conditions: [run, fluid, humidity, p0, T0, qm]
    against: Re_d
    result: C_d
    uncertainty: U_calibration

examples:
  - name: The nozzle of Cao et al., whose 0.233 mm of profile error is far beyond this standard
    source: {ref: cao, clause: sections 4.1 and 5}
    given: {d: 7.451 mm, R_c: 14.8 mm, half_angle: 4 deg, inlet_form: 0.233 mm}
    verdicts: {curvature: pass, half-angle: pass, inlet-form: fail, throat-curvature: not-applicable}
  - name: On the limits
    given:
      {d: 10 mm, R_torus: 18 mm, R_c: 22 mm, half_angle: 6 deg, inlet_form: 10 um, intrusion: 10 um,
       machining: accurate, Ra: 0.04 um}
    verdicts:
      {curvature: pass, throat-curvature: pass, half-angle: pass, inlet-form: pass, inlet-lip: pass,
       roughness-accurate: pass}
  - name: Just beyond them
    given:
      {d: 10 mm, R_torus: 22.1 mm, R_c: 17.9 mm, half_angle: 2.4 deg, inlet_form: 11 um, intrusion: 11 um,
       machining: accurate, Ra: 0.05 um}
    verdicts:
      {curvature: fail, throat-curvature: fail, half-angle: fail, inlet-form: fail, inlet-lip: fail,
       roughness-accurate: fail}
  - name: Waves of 80 µm in a wall that is said to be true within 3 µm
    given: {d: 10 mm, inlet_form: 3 um, W_t: 80 um}
    verdicts: {inlet-form: inconclusive}
    breaks: [waves-within-form]
  - name: The torus on a 3-4-5 triangle, and its tangent with a cone of 60°
    given: {d: 10 mm, R_torus: 20 mm, z_torus: 16 mm, z_t: 16 mm, z: 0 mm, half_angle: 60 deg}
    expect: {torus: 13.000 mm, z_cone: 33.321 mm, d_cone: 30.000 mm}
  - name: Within 0.3 % of 0.9959 − 2.720/√Re
    given: {Re_d: [4e4, 1e6, 2.5e7], C_d: [0.9823, 0.9961, 0.9925]}
    expect: {C_d_standard: [0.982300, 0.993180, 0.995356]}
    verdicts: {discharge-coefficient: pass, discharge-coefficient-accurate: not-applicable}
  - name: 0.31 % above it
    given: {Re_d: 1e6, C_d: 0.99626}
    verdicts: {discharge-coefficient: fail}
  - name: Below the curve's range
    given: {Re_d: 2e4, C_d: 0.9767}
    verdicts: {discharge-coefficient: inconclusive}
  - name: Within 0.2 % of 0.9985 − 3.412/√Re
    given: {machining: accurate, Re_d: 1e6, C_d: 0.9970}
    expect: {C_d_standard: 0.995088}
    verdicts: {discharge-coefficient-accurate: pass}
  - name: 0.21 % below it
    given: {machining: accurate, Re_d: 1e6, C_d: 0.9930}
    verdicts: {discharge-coefficient-accurate: fail}
  - name: Above that curve's range
    given: {machining: accurate, Re_d: 1.5e6, C_d: 0.9957}
    verdicts: {discharge-coefficient-accurate: inconclusive}
  - name: The limits of 6.1.2, 6.2.2 and 8.2
    given: {d: 10 mm}
    limits:
      roughness-accurate: Ra <= 0.04 um with machining = accurate
      curvature: 18 mm <= r_c <= 22 mm
      inlet-form: inlet_form <= 10 um
      inlet-lip: [intrusion <= 10 um, "d_start <= 26 mm with scan = given, d = 10 mm"]
      half-angle: 2.5 deg <= half_angle <= 6 deg
      discharge-coefficient:
        - C_d_departure <= 0.3 % with machining = normal
        - Re_d >= 2.1e4 with machining = normal, C_d = 0.977
        - Re_d <= 3.2e7 with machining = normal, C_d = 0.995
      discharge-coefficient-accurate:
        - C_d_departure <= 0.2 % with machining = accurate
        - Re_d <= 1.4e6 with machining = accurate, C_d = 0.9956
  - name: Finish and cone on their limits
    given: {d: 10 mm, Ra: 0.15 um, Ra_cone: 1 um, cone_irregularity: 1 %, cone_length: 10 mm}
    verdicts: {roughness: pass, cone-roughness: pass, cone-form: pass, cone-length: pass}
  - name: Just beyond them, with a step of 0.13 mm where the cone is 12 mm wide
    given:
      {d: 10 mm, Ra: 0.16 um, Ra_cone: 1.1 um, cone_length: 9.9 mm, cone_ovality: 0.1 %, cone_inward: 60 um,
       cone_outward: 70 um, d_cone: 10 mm, half_angle: 45 deg, z_cone: 20 mm, z_irregular: 21 mm}
    expect: {cone_irregularity: 1.083 %}
    verdicts: {roughness: fail, cone-roughness: fail, cone-form: fail, cone-length: fail}
  - name: A scan that stops early does not show that the cone is short
    given: {d: 10 mm, z_cone: 20 mm, z_end: 26 mm}
    verdicts: {cone-length: inconclusive}
  - name: Twice the throat's area recovers 0.9372 of the pressure, as in any table of isentropic flow
    given: &cone-of-two
      {d: 10 mm, d_cone: 10 mm, half_angle: 4 deg, cone_length: 29.61765 mm, gamma: 1.4, Re_d: 1e6,
       p0: 1000 kPa, p2: 855 kPa}
    expect: {d_exit: 14.1421 mm, r_crit: 0.5283, r_exit: 0.9372, back_pressure_limit: 0.8554}
    verdicts: {back-pressure: pass}
  - name: A little more back pressure
    given: {<<: *cone-of-two, p2: 856 kPa}
    verdicts: {back-pressure: fail}
  - name: A test found it unchoked at less than the formula allows
    given: {<<: *cone-of-two, unchoking_ratio: 0.7}
    expect: {back_pressure_limit: 0.700}
    breaks: [unchoking-test]
  - name: Below the critical ratio, the cone need not be known
    given: {gamma: 1.4, Re_d: 1e6, p0: 1000 kPa, p2: 500 kPa}
    expect: {back_pressure_limit: 0.5283}
    verdicts: {back-pressure: pass}
  - name: Above it, it must
    given: {gamma: 1.4, Re_d: 1e6, p0: 1000 kPa, p2: 550 kPa}
    verdicts: {back-pressure: not-evaluated}
  - name: A single run, with almost no pressure drop
    given: {C_d_departure: 0.1 %, p0: 1000 kPa, p2: 980 kPa}
    breaks: [runs-choked, several-runs]
  - name: A ratio typed as a percentage
    given: {unchoking_ratio: 70}
    breaks: [unchoking-below-one]
  - name: A very small flow needs a test
    given: {Re_d: 1000, p0: 100 kPa, p2: 20 kPa}
    breaks: [choking-at-low-flow]
  - name: A small flow unchokes early
    given: {Re_d: 1e5, p0: 100 kPa, p2: 30 kPa}
    verdicts: {back-pressure: fail}
  - name: Unless a test shows otherwise
    given: {Re_d: 1e5, p0: 100 kPa, p2: 30 kPa, unchoking_ratio: 0.5}
    verdicts: {back-pressure: pass}
  - name: The curve gives 0.9959 − 0.00272 at the flow for which Re is 1e6
    given:
      {d: 100 mm, mu0: 1.2645561e-5 Pa*s,
       qm_ideal: 1 kg/s}
    expect: {C_d_flow: 0.993180, qm: 0.993180 kg/s, Re_d: 1.00000e6}
  - name: A measured flow 1 % above that curve
    given: {Re_d: 1e6, qm: 1.0031118 kg/s, qm_ideal: 1 kg/s}
    expect: {C_d_departure: 1.000 %}
  - name: The limits of 6.1, 6.2 and 8.5
    given: {d: 10 mm}
    limits:
      roughness: Ra <= 0.15 um
      cone-roughness: Ra_cone <= 1 um
      cone-form: cone_irregularity <= 1 %
      cone-length: cone_length >= 10 mm
      back-pressure:
        - back_pressure_ratio <= 0.25 with Re_d = 2e5
        - back_pressure_ratio <= 0.82 with Re_d = 1e6, r_exit = 0.9, r_crit = 0.5
        - Re_d > 2e5 with back_pressure_ratio = 0.5, gamma = 1.4
        - Re_d > 2e5 with back_pressure_ratio = 0.6, gamma = 1.4, r_recovered = 0.8
        - unchoking_ratio < 1 with back_pressure_ratio = 0.5, Re_d = 1e5
        - Re_d <= 2e5 with back_pressure_ratio = 0.85, r_recovered = 0.8, unchoking_ratio = 0.9
  - name: Just above 2e5, a tested ratio still counts if it is the lower one
    given: {Re_d: 2.001e5, r_recovered: 0.8, unchoking_ratio: 0.6}
    expect: {back_pressure_limit: 0.600}
  - name: A pipe on or just inside each limit
    given:
      {upstream: pipe, d: 25 mm, D: 100 mm, eccentricity: 2 mm, pipe_roundness: 1 mm, Ra_pipe: 10 um,
       upstream_tap_distance: 110 mm, upstream_tap_diameter: 7.9 mm, upstream_tap_depth: 19.75 mm,
       upstream_tap_edge_radius: 0.79 mm, downstream_tap_distance: 50 mm, D_downstream: 100 mm,
       drain_diameter: 5.9 mm, sensor_distance: 180 mm, sensor_position: clear, sensor_diameter: 4 mm}
    verdicts:
      {pipe-bore: pass, pipe-alignment: pass, pipe-form: pass, upstream-tap-position: pass,
       upstream-tap-size: pass, upstream-tap-form: pass, downstream-tap-position: pass, drain: pass,
       sensor-position: pass, sensor-size: pass, plenum-size: not-applicable}
  - name: A pipe just beyond each
    given:
      {upstream: pipe, d: 25.1 mm, D: 100 mm, eccentricity: 2.1 mm, pipe_roundness: 1.1 mm, Ra_pipe: 10 um,
       upstream_tap_distance: 89 mm, upstream_tap_diameter: 8 mm, upstream_tap_depth: 19.9 mm,
       upstream_tap_edge_radius: 0.8 mm, downstream_tap_distance: 51 mm, D_downstream: 100 mm,
       drain_diameter: 6 mm, sensor_distance: 221 mm, sensor_position: clear, sensor_diameter: 4.1 mm}
    verdicts:
      {pipe-bore: fail, pipe-alignment: fail, pipe-form: fail, upstream-tap-position: fail,
       upstream-tap-size: fail, upstream-tap-form: fail, downstream-tap-position: fail, drain: fail,
       sensor-position: fail, sensor-size: fail}
  - name: One fault in a pair is enough
    given:
      {upstream: pipe, D: 200 mm, Ra_pipe: 21 um, upstream_tap_diameter: 12 mm,
       upstream_tap_edge_radius: 1.3 mm, sensor_position: in-line}
    verdicts: {pipe-form: fail, upstream-tap-size: fail, upstream-tap-form: fail, sensor-position: fail}
  - name: A plenum
    given:
      {upstream: plenum, d: 10 mm, wall_distance: 50 mm, upstream_tap_distance: 100 mm,
       upstream_tap_diameter: 4 mm, upstream_tap_depth: 10 mm, upstream_tap_edge_radius: 0.4 mm}
    verdicts:
      {plenum-size: pass, plenum-tap-position: pass, plenum-tap-size: pass, plenum-tap-depth: pass,
       plenum-tap-edge: pass, pipe-bore: not-applicable}
  - name: A cramped plenum
    given:
      {upstream: plenum, d: 10 mm, wall_distance: 49 mm, upstream_tap_distance: 89 mm,
       upstream_tap_diameter: 12 mm, upstream_tap_depth: 29 mm, upstream_tap_edge_radius: 1.3 mm}
    verdicts:
      {plenum-size: fail, plenum-tap-position: fail, plenum-tap-size: fail, plenum-tap-depth: fail,
       plenum-tap-edge: fail}
  - name: A narrow pipe that is called a plenum
    given: {upstream: plenum, d: 10 mm, D: 30 mm, wall_distance: 100 mm}
    breaks: [plenum-walls]
  - name: A throat that lies outside its pipes
    given: {d: 10 mm, D: 40 mm, eccentricity: 16 mm, D_downstream: 5 mm}
    breaks: [nozzle-in-pipe, downstream-pipe]
  - name: Without word of what is upstream, nothing is excused
    given: {d: 10 mm}
    verdicts: {pipe-bore: not-evaluated, plenum-size: not-evaluated}
  - name: The limits of clause 7, with a pipe upstream
    given:
      {d: 10 mm, D: 100 mm, upstream: pipe, pipe_roundness: 0.1 mm, Ra_pipe: 1 um, upstream_tap_diameter: 4 mm,
       upstream_tap_depth: 12 mm, upstream_tap_edge_radius: 0.1 mm, sensor_position: clear}
    limits:
      pipe-bore: D >= 40 mm
      pipe-alignment: eccentricity <= 2 mm
      pipe-form: [pipe_roundness <= 1 mm, Ra_pipe <= 10 um]
      upstream-tap-position: 90 mm <= upstream_tap_distance <= 110 mm
      upstream-tap-size: [upstream_tap_diameter < 8 mm, upstream_tap_diameter < 12 mm with D = 200 mm]
      upstream-tap-form: [upstream_tap_depth >= 10 mm, upstream_tap_edge_radius <= 0.4 mm]
      downstream-tap-position: downstream_tap_distance <= 50 mm with D_downstream = 100 mm
      drain: drain_diameter < 6 mm
      sensor-position: 180 mm <= sensor_distance <= 220 mm
      sensor-size: sensor_diameter <= 4 mm
  - name: The limits of clause 7, with a large space upstream
    given: {d: 10 mm, upstream: plenum, upstream_tap_diameter: 4 mm}
    limits:
      plenum-size: wall_distance >= 50 mm
      plenum-tap-position: 90 mm <= upstream_tap_distance <= 110 mm
      plenum-tap-size: upstream_tap_diameter < 12 mm
      plenum-tap-depth: upstream_tap_depth >= 10 mm
      plenum-tap-edge: upstream_tap_edge_radius <= 0.4 mm
  - name: And so it does in service
    given: &in-service
      {d: 100 mm, mu0: 1.2645561e-5 Pa*s, C_star: 0.7, M: 33.25785047 g/mol, gamma: 1.4, T0_service: 360 K,
       p0_service: 54567.409 Pa, unchoking_ratio: 0.5, d_exit: 141.42 mm, cone_length: 300 mm, p2_service: 27 kPa}
    expect: {C_d_service: 0.993180, qm_service: 0.993180 kg/s, Re_d_service: 1.00000e6}
    verdicts: {service-flow: pass, service-reynolds: pass, service-back-pressure: pass, service-range: not-applicable}
  - name: Too much back pressure
    given: {<<: *in-service, p2_service: 28 kPa}
    verdicts: {service-back-pressure: fail}
  - name: The pressures exchanged
    given: {<<: *in-service, p2_service: 60 kPa}
    verdicts: {service-back-pressure: fail, service-flow: inconclusive}
    breaks: [service-pressure-falls, service-choked]
  - name: Beyond the curve
    given: {<<: *in-service, p0_service: 2 MPa}
    verdicts: {service-flow: inconclusive, service-reynolds: fail}
  - name: The nozzle's own calibration is used in place of the standard
    given: &calibrated
      {<<: *in-service, Re_d: [4e5, 6e5, 8e5, 1e6, 1.2e6], C_d: [0.98, 0.98, 0.98, 0.98, 0.98], U_calibration: 0.1 %}
    expect: {qm_service: 0.980000 kg/s}
    verdicts: {service-range: pass, service-reynolds: not-applicable}
  - name: Unless the job asks for the standard
    given: {<<: *calibrated, service_coefficient: standard}
    expect: {qm_service: 0.993180 kg/s}
  - name: A flow above the calibrated ones
    given: {<<: *calibrated, p0_service: 100 kPa}
    verdicts: {service-flow: inconclusive, service-range: fail}
  - name: Three runs make no curve
    given: {<<: *calibrated, Re_d: [4e5, 8e5, 1.2e6], C_d: [0.98, 0.98, 0.98], service_coefficient: calibration}
    breaks: [curve-runs]
  - name: Nor do five at two flows
    given: {<<: *calibrated, Re_d: [4e5, 4.001e5, 4.002e5, 1.199e6, 1.2e6]}
    verdicts: {service-flow: not-evaluated, service-range: not-evaluated}
    breaks: [curve-flows]
  - name: Nor does one coefficient beside five flows
    given: {<<: *calibrated, C_d: 0.98, service_coefficient: calibration}
    expect: {C_d_stated: 0.98}
    verdicts: {service-flow: not-evaluated}
    breaks: [own-coefficients]
  - name: A very small flow needs an unchoking test
    given: {p0_service: 1 bar, Re_d_service: 1000}
    breaks: [choking-at-low-service]
  - name: A declared flow of zero is no result
    given: {p0_service: 1 bar, qm_service: 0 kg/s}
    verdicts: {service-flow: fail}
  - name: A certificate with one coefficient, which is 1.3 % below the standard's
    given: {<<: *in-service, C_d: 0.98, U_calibration: 0.1 %}
    expect: {qm_service: 0.980000 kg/s}
    breaks: [one-coefficient-usual]
