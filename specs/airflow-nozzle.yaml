format: 1
id: airflow-nozzle
title: Airflow nozzle for testing fans and air conditioners, as in AMCA 210
edition: "1"
include: [dp-meter, elliptical-inlet, marking]
group: Flow nozzles
form:
  rank: 25
  by_hand: [d_marked, d_i, throat_length, throat_taper, ellipse_axial, ellipse_radial]
  kept: [D]
also_called: [AMCA 210, ISO 5801, ISO 5151, chamber nozzle]
results: [qm_service, qv_service, C_service, Re_d_service, d]
covers: The shape of one elliptical nozzle, its least Reynolds number, and the flow of air through it.
omits: >
  The chamber or duct with its screens and taps, nozzles in parallel, the finish, throat taps, a
  formula for the coefficient's uncertainty, and where ISO 5801 or ISO 5151 differ from AMCA 210. None of
  the three texts was available.

references:
  amca: >
    AMCA 210, Laboratory methods of testing fans. Its text was not available: the equations are as four
    programs restate them, and the limits are recalled

criteria:
  ellipse-axial:
    label: Semi-axis of the inlet ellipse along the bore
    require: abs(ellipse_axial - d) <= inlet_tolerance
    <<: &shape {part: geometry, source: &recalled {ref: amca, basis: unconfirmed}}
    note: &inlet The tolerance is recalled for the inlet as a whole. It is applied here to each semi-axis.
  ellipse-radial:
    label: Semi-axis of the inlet ellipse across the bore
    require: abs(ellipse_radial - 2 * d / 3) <= inlet_tolerance
    <<: *shape
    note: *inlet
  throat-length: {label: Length of the throat, require: abs(throat_length - 0.6 * d) <= 0.005 * d, <<: *shape}
  throat-diameters: {label: Diameters of the throat, require: diameter_error <= 0.002 * d, <<: *shape}
  throat-taper: {label: Widening of the throat, require: throat_widening <= 0, <<: *shape}
  service-reynolds-number:
    label: Throat Reynolds number in service
    if_given: [dp_service, p1_service, T1_service]
    require: extrapolated(Re_d_service) >= Re_d_min
    source: *recalled
    remedy: Use a smaller nozzle for this flow.

quantities:
  inlet_tolerance: {label: Tolerance of the inlet, symbol: t_inlet, formula: 0.015 * d, unit: mm, limit: true}
  Re_d_min: {label: Least throat Reynolds number, symbol: "Re_d,min", formula: 12000, limit: true}
  d:
    label: Throat diameter
    cases:
      - {when: present(scan), formula: d_mean}
      - {formula: mean(d_i)}
    unit: mm
    sign: positive
    replaces: true
  diameter_error:
    label: Greatest departure of a throat diameter from the mean
    symbol: Δd
    cases:
      - {when: present(scan) and given(d_i), formula: "max(d_greatest - d, d - d_least, max(abs(d_i - d)))"}
      - {when: present(scan), formula: "max(d_greatest - d, d - d_least)"}
      - {formula: gauged_error}
    unit: mm
    sign: non-negative
  beta:
    label: Diameter ratio
    cases:
      - {when: present(D), formula: d / D}
      - {formula: 0, assumes: "The nozzle is taken to draw from a chamber, since no duct's bore is given."}
    sign: non-negative
    replaces: true
  C_meter:
    label: Discharge coefficient by the standard
    symbol: C_N
    formula: 0.9986 - 7.006 / sqrt(Re_d) + 134.6 / Re_d
    valid: Re_d >= Re_d_min
    unit: "1"
    limit: true
    source: &restated {ref: amca, basis: secondary}
  kappa_service:
    label: Isentropic exponent of air
    formula: 1.4
    unit: "1"
    exact: true
    aliases: [kappa, κ, isentropic exponent]
    source: *restated
    replaces: true
  qv_service:
    label: Volume flow at the nozzle's inlet
    symbol: "q_V,service"
    formula: qm_service / rho_service
    unit: m^3/s

helpers:
  gauged_error:
    label: Greatest departure of a gauged diameter from the mean
    symbol: Δd_gauged
    formula: max(abs(d_i - d))
    valid: count(d_i) >= 4
    unit: mm
    source: {ref: house, basis: house}
    note: That four diameters are needed is this method's own rule.

inputs:
  U_meter:
    unit: "%"
    label: Uncertainty of the standard's coefficient
    symbol: U_C
    sign: positive
    exact: true
    help: Expanded, from your copy of the standard. Without it the flow has no uncertainty.
  bores:
    label: Gauged diameters of the throat
    help: At least four, unless the nozzle is scanned.
    columns:
      d_i: {unit: mm, label: Measured throat diameter, sign: positive, aliases: [diameter, bore]}

shape:
  typical:
    ellipse_radial: 2 * d / 3
    throat_length: 0.6 * d

constraints:
  air:
    label: The fluid is a gas, since the equations are for air
    require: phase_service == "gas"
    remedy: Check the density and its unit. For a liquid, use the spec of a flow nozzle.

plausible:
  U_meter: 0.1 [%] <= U_meter <= 5 [%]
  throat_taper: abs(throat_taper) <= 0.02

examples:
  - name: The limits
    given: {d: 150 mm, dp_service: 500 Pa}
    limits:
      ellipse-axial: 147.75 mm <= ellipse_axial <= 152.25 mm
      ellipse-radial: 97.75 mm <= ellipse_radial <= 102.25 mm
      throat-length: 89.25 mm <= throat_length <= 90.75 mm
      throat-diameters: diameter_error <= 0.3 mm
      throat-taper: throat_taper <= 0
      service-reynolds-number: Re_d_service >= 12000
  - name: Four gauged diameters
    given: {d_i: [99.9 mm, 100 mm, 100 mm, 100.1 mm]}
    expect: {d: 100.000 mm, diameter_error: 0.100 mm}
  - name: Three are too few
    given: {d_i: [99.9 mm, 100 mm, 100.1 mm]}
    verdicts: {throat-diameters: inconclusive}
  - name: At 40,000 the coefficient is 0.9986 − 7.006 / 200 + 134.6 / 40,000
    given: {Re_d: 40000}
    expect: {C_meter: 0.966935}
  - name: Invented readings, worked out apart from this spec. No published example was found.
    given:
      {d: 100 mm, p1_service: 101.325 kPa, T1_service: 20 degC, dp_service: 500 Pa, rho_service: 1.2 kg/m^3,
       mu_service: 1.82e-5 Pa*s}
    expect: {C_service: 0.983104 ± 0.000002, qm_service: 0.266765 ± 0.00003 kg/s, qv_service: 0.2223 m^3/s}
