format: 1
id: iso9300-2005-cylindrical
title: Critical flow Venturi nozzle with a cylindrical throat, ISO 9300
edition: "2005"
include:
  - sonic-meter
  - spec: service-coefficient
    with: {C_standard: C_d_standard, U_C: U_standard, C_service: C_d_service, C_stated: C_d_stated}
    rename: {C_single: C_d_single}
  - cylindrical-scan
  - marking
group: Sonic nozzles and venturis
form: {rank: 41, kept: [D]}
also_called: [sonic nozzle, critical flow venturi, CFV, CFVN, cylindrical throat]
results: [d, throat_length, half_angle, qm_service, C_d_service, Re_d_service]
covers: >
  Geometry, installation, back pressure, the flow in service, and the measured discharge coefficient
  against the standard's curve. Roundness and waviness are held to the limits of Cao et al.
omits: The 2022 edition, and the flat face around the inlet.

criteria:
  # 6.1  The finish
  roughness: {from: iso9300-2005-toroidal}
  cone-roughness: {from: iso9300-2005-toroidal}
  cone-form: {from: iso9300-2005-toroidal}

  # 6.2  The shape. The limits of Cao et al. on roundness and waviness come with the scan's library.
  cone-length: {from: iso9300-2005-toroidal}
  inlet-form:
    label: Form of the inlet
    require: inlet_form <= inlet_tolerance * d
    part: geometry
    source: {ref: iso9300, clause: "6.2.3", basis: unconfirmed}
    remedy: Compare the inlet's radius with the throat diameter, and find the place in the deviation plot.
  throat-form:
    label: Form of the throat
    require: throat_form <= throat_tolerance * d
    part: geometry
    source: {ref: iso9300, clause: "6.2.3", basis: unconfirmed}
    remedy: Hone the throat, then measure d again.
  throat-diameters:
    label: Departure of the throat's diameters from d
    require: diameter_error <= 0.001 * d
    part: geometry
    source: {ref: iso9300, clause: "6.2.3", basis: unconfirmed}
    remedy: Hone the throat, then measure d again.
  throat-length:
    label: Length of the throat
    require: abs(throat_length - d) <= 0.05 * d
    part: geometry
    source: {ref: iso9300, clause: "6.2.3", basis: unconfirmed}
  half-angle:
    label: Half-angle of the cone
    require: 3 [deg] <= half_angle <= 4 [deg]
    part: geometry
    source: {ref: iso9300, clause: "6.2.3", basis: unconfirmed}

  # 7.2 and 7.3  The pipe or the plenum upstream
  pipe-bore: {from: iso9300-2005-toroidal}
  pipe-alignment: {from: iso9300-2005-toroidal}
  pipe-form: {from: iso9300-2005-toroidal}
  plenum-size: {from: iso9300-2005-toroidal}

  # 7.5  The pressure taps
  upstream-tap-position: {from: iso9300-2005-toroidal}
  upstream-tap-size: {from: iso9300-2005-toroidal}
  upstream-tap-form: {from: iso9300-2005-toroidal}
  plenum-tap-position: {from: iso9300-2005-toroidal}
  plenum-tap-size: {from: iso9300-2005-toroidal}
  plenum-tap-depth: {from: iso9300-2005-toroidal}
  plenum-tap-edge: {from: iso9300-2005-toroidal}
  downstream-tap-position: {from: iso9300-2005-toroidal}

  # 7.6 and 7.7  The drain and the thermometer
  drain: {from: iso9300-2005-toroidal}
  sensor-position: {from: iso9300-2005-toroidal}
  sensor-size: {from: iso9300-2005-toroidal}

  # 8.2  The discharge coefficient
  discharge-coefficient:
    label: Measured discharge coefficient
    require: abs(C_d_departure) <= U_standard
    part: calibration
    source: {ref: iso9300, clause: "8.2", basis: house}
    note: The standard gives this figure as the curve's uncertainty. Here it serves as a limit.
    remedy: >
      Check the throat diameter, which counts twice, and that the nozzle was choked. Otherwise use its
      own calibration.
  service-reynolds: {from: iso9300-2005-toroidal}

  # 8.5  The back pressure
  back-pressure: {from: iso9300-2005-toroidal}
  service-back-pressure: {from: iso9300-2005-toroidal}

  # This spec's own checks of the flow in service
  service-range: {from: service-coefficient}
  service-flow: {from: iso9300-2005-toroidal}

quantities:
  inlet_tolerance: {label: "Tolerance of the inlet's form, in throat diameters", symbol: t_inlet, formula: 0.001, limit: true}
  throat_tolerance: {label: "Tolerance of the throat's form, in throat diameters", symbol: t_throat, formula: 0.001, limit: true}
  curve_a:
    label: Constant of the curve
    symbol: a
    formula: 0.9976
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: unconfirmed}
  curve_b:
    label: Factor of the curve
    symbol: b
    formula: 0.1388
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: unconfirmed}
  curve_n:
    label: Exponent of the curve
    symbol: n
    formula: 0.2
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: unconfirmed}
  U_standard:
    label: Expanded uncertainty of the curve
    formula: 0.3 [%]
    unit: "%"
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: unconfirmed}
  Re_min:
    label: Lowest Reynolds number of the curve
    formula: 3.5e5
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: secondary}
  Re_max:
    label: Highest Reynolds number of the curve
    formula: 1.1e7
    limit: true
    source: {ref: iso9300, clause: "8.2", basis: secondary}
  qm: {from: iso9300-2005-toroidal}
  qm_service: {from: iso9300-2005-toroidal}
  C_run: {from: iso9300-2005-toroidal}
  curve_term: {from: iso9300-2005-toroidal}
  runs_state_U: {from: iso9300-2005-toroidal}
  C_d_stated: {from: iso9300-2005-toroidal}
  has_one_C: {from: iso9300-2005-toroidal}
  is_calibrated: {from: iso9300-2005-toroidal}
  Re_d_service: {from: iso9300-2005-toroidal}

inputs:
  service_coefficient: {from: iso9300-2005-toroidal}

constraints:
  waves-within-form:
    label: The waviness is no higher than a wall within its form tolerance can hold
    when: inlet_form <= inlet_tolerance * d and throat_form <= throat_tolerance * d
    require: declared(W_t) <= 2 * max(inlet_tolerance, throat_tolerance) * d
    otherwise: contradictory
    affects: [throat-form]
    remedy: Waves so high are a form error beyond the tolerance. Check both values and their units.
  unchoking-below-one: {from: iso9300-2005-toroidal}
  unchoking-test: {from: iso9300-2005-toroidal}
  runs-choked: {from: iso9300-2005-toroidal}
  service-choked: {from: iso9300-2005-toroidal}
  several-runs: {from: iso9300-2005-toroidal}
  choking-at-low-flow: {from: iso9300-2005-toroidal}
  plenum-walls: {from: iso9300-2005-toroidal}
  nozzle-in-pipe: {from: iso9300-2005-toroidal}
  downstream-pipe: {from: iso9300-2005-toroidal}
  own-coefficients: {from: iso9300-2005-toroidal}
  choking-at-low-service: {from: iso9300-2005-toroidal}

plausible:
  inlet_form: declared(inlet_form) == 0 or declared(inlet_form) >= 0.03 [um]
  throat_form: declared(throat_form) == 0 or declared(throat_form) >= 0.03 [um]
  diameter_error: declared(diameter_error) == 0 or declared(diameter_error) >= 0.03 [um]
  cone_length: {from: iso9300-2005-toroidal}
  cone_irregularity: {from: iso9300-2005-toroidal}
  roundness_max: {from: iso9300-2005-toroidal}
  W_t: {from: iso9300-2005-toroidal}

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
    criteria: [discharge-coefficient]

certificate:
  runs:
    conditions: [run, fluid, humidity, p0, T0, qm]
    against: Re_d
    result: C_d
    uncertainty: U_calibration

examples:
  - name: On the limits
    given:
      {d: 20 mm, inlet_form: 20 um, throat_form: 20 um, d_least: 19.98 mm, d_greatest: 20.01 mm,
       throat_length: 21 mm, half_angle: 3 deg}
    expect: {diameter_error: 20.0 um}
    verdicts: {inlet-form: pass, throat-form: pass, throat-diameters: pass, throat-length: pass, half-angle: pass}
  - name: Just beyond them
    given:
      {d: 20 mm, inlet_form: 21 um, throat_form: 21 um, d_least: 19.99 mm, d_greatest: 20.021 mm,
       throat_length: 18.9 mm, half_angle: 4.1 deg}
    verdicts: {inlet-form: fail, throat-form: fail, throat-diameters: fail, throat-length: fail, half-angle: fail}
  - name: The inlet at its face, on a 3-4-5 triangle, and in the throat
    given: {d: 10 mm, z_torus: 10 mm, z_2: 20 mm, z: {value: [0, 2, 15], unit: mm}}
    expect: {torus: [15.000 mm, 9.000 mm, 5.000 mm], z_cone: 20.000 mm, d_cone: 10.000 mm}
  - name: Within 0.3 % of 0.9976 − 0.1388/Re^0.2, where the fifth roots are 15 and 20
    given: {Re_d: [759375, 3.2e6], C_d: [0.9855, 0.9936]}
    expect: {C_d_standard: [0.988347, 0.990660]}
    verdicts: {discharge-coefficient: pass}
  - name: 0.31 % above it
    given: {Re_d: 3.2e6, C_d: 0.99373}
    verdicts: {discharge-coefficient: fail}
  - name: Below the curve's range
    given: {Re_d: 3e5, C_d: 0.9865}
    verdicts: {discharge-coefficient: inconclusive}
  - name: Waves of 80 µm in a wall that is said to be true within 3 µm
    given: {d: 10 mm, inlet_form: 3 um, throat_form: 3 um, W_t: 80 um}
    verdicts: {throat-form: inconclusive}
    breaks: [waves-within-form]
  - name: The limits of 6.2.3 and 8.2
    given: {d: 10 mm}
    limits:
      inlet-form: inlet_form <= 10 um
      throat-form: throat_form <= 10 um
      throat-diameters: diameter_error <= 10 um
      throat-length: 9.5 mm <= throat_length <= 10.5 mm
      half-angle: 3 deg <= half_angle <= 4 deg
      discharge-coefficient:
        - C_d_departure <= 0.3 %
        - Re_d >= 3.5e5 with C_d = 0.987
        - Re_d <= 1.1e7 with C_d = 0.992
  - name: In service, the curve gives 0.990660 at the flow for which Re is 3.2e6
    given:
      {d: 100 mm, mu0: 3.941711e-6 Pa*s, C_star: 0.7, M: 33.25785047 g/mol, gamma: 1.4, T0_service: 360 K,
       p0_service: 54567.409 Pa}
    expect: {qm_service: 0.990660 kg/s}
