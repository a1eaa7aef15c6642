format: 1
id: iso5167-3-isa1932
title: ISO 5167-3 ISA 1932 nozzle
edition: "2022"
include: [iso5167-flow, iso5167-3-mounting, iso5167-bore, isa1932-shape, marking]
group: Flow nozzles
form:
  rank: 20
  by_hand: [D, d_marked, d_i, throat_length, R1, R2, convergent_ovality, thickness, Ra, outlet_edge,
            recess, recess_diameter, recess_length]
  kept: [D]
also_called: [ISA nozzle, standard nozzle]
covers: >
  Shape, mounting, limits of use, the coefficient and expansibility with their uncertainties, the
  flow in service, and a calibration against the standard's coefficient.
omits: >
  The arcs' centres, the flat face, the overall length, the face cut back above a ratio of 2/3, the
  sizes of corner taps, and the table of straight lengths, which the inspector consults.

references:
  gost: GOST 8.586.3-2005, a modified adoption of ISO 5167-3:2003

criteria:
  # 5.1.2 and 5.1.3  The nozzle
  first-arc:
    label: Radius of the first arc
    require: abs(R1 - 0.2 * d) <= if(beta < 0.5, 0.02, 0.006) * d
    part: geometry
    source: {ref: part3, clause: "5.1.2.3", basis: unconfirmed}
    remedy: Remachine the inlet to a template.
  second-arc:
    label: Radius of the second arc
    require: abs(R2 - d / 3) <= if(beta < 0.5, 0.033, 0.01) * d
    part: geometry
    source: {ref: part3, clause: "5.1.2.4", basis: unconfirmed}
    remedy: Remachine the inlet to a template.
  throat-diameters:
    label: Departure of the throat's diameters from their mean
    require: throat_departure <= 0.05 [%]
    part: geometry
    source: {ref: part3, clause: "5.1.2.5", basis: unconfirmed}
    note: The figure was read only in a national industry's own rule for this nozzle.
    remedy: Hone the throat, then measure d again.
  throat-length:
    label: Length of the throat
    require: abs(throat_length - 0.3 * d) <= 0.03 * d
    part: geometry
    source: {ref: part3, clause: "5.1.2.5", basis: house}
    note: The length is recalled as a nominal size. The tolerance is nozzlecheck's own.
  outlet-edge:
    label: Outlet edge of the throat
    require: outlet_edge == "sharp"
    part: geometry
    source: {ref: part3, clause: "5.1.2.6", basis: unconfirmed}
  recess:
    label: Size of the recess
    when: recess == "present" or present(recess_diameter) or present(recess_length)
    require: >
      recess_diameter >= 1.06 * d and recess_length <= 0.03 * d and (recess_diameter - d) / 2 <= 1.2 *
      recess_length
    part: geometry
    source: {ref: part3, clause: "5.1.2.6", basis: unconfirmed}
  convergent-roundness:
    label: Roundness of the convergent
    require: convergent_ovality <= 0.1 [%]
    part: geometry
    source: {ref: part3, clause: "5.1.2.8", basis: unconfirmed}
  roughness:
    label: Roughness of the face and the throat
    require: Ra <= 1e-4 * d
    part: geometry
    source: {ref: part3, clause: "5.1.2.9", basis: unconfirmed}
    remedy: Polish the nozzle, then measure d again.
  thickness:
    label: Thickness of the plate
    require: thickness <= 0.1 * D
    part: geometry
    source: {ref: part3, clause: "5.1.3", basis: unconfirmed}

  # 5.1.5  The pressure taps
  upstream-taps:
    label: Type of the upstream taps
    require: upstream_tapping == "corner"
    part: installation
    source: {ref: part3, clause: "5.1.5", basis: unconfirmed}
  downstream-taps:
    label: Position of the downstream taps
    require: downstream_tap_distance <= if(beta <= 0.67, 0.15, 0.20) * D
    part: installation
    source: {ref: part3, clause: "5.1.5", basis: unconfirmed}

  # 5.1.6  The limits of use
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: part3, clause: "5.1.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: part3, clause: "5.1.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_D_min <= Re_D <= Re_D_max
    source: {ref: part3, clause: "5.1.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_D_min <= Re_run_service <= Re_D_max
    source: {ref: part3, clause: "5.1.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pipe-roughness:
    label: Roughness of the upstream pipe
    require: pipe_Ra <= pipe_Ra_max
    part: installation
    source: {ref: part3, clause: table 1, basis: unconfirmed}
    remedy: Hone or replace the upstream pipe.
  pressure-ratio: {from: iso5167-flow}
  service-pressure-ratio: {from: iso5167-flow}

  # 6  The installation
  straight-lengths: {from: iso5167-3-mounting}
  pipe-roundness: {from: iso5167-3-mounting}
  downstream-pipe: {from: iso5167-3-mounting}
  squareness: {from: iso5167-3-mounting}
  centring: {from: iso5167-3-mounting}

  # This spec's own check of a calibration
  discharge-coefficient: {from: iso5167-flow}

quantities:
  d: {from: iso5167-bore}
  D_min: {label: Least pipe bore, formula: "50 [mm]", unit: mm, limit: true, source: &limits {ref: part3, clause: "5.1.6.1", basis: secondary}}
  D_max: {label: Greatest pipe bore, formula: "500 [mm]", unit: mm, limit: true, source: *limits}
  beta_min: {label: Least diameter ratio, formula: 0.3, limit: true, source: *limits}
  beta_max: {label: Greatest diameter ratio, formula: 0.8, limit: true, source: *limits}
  Re_D_min: {label: Least pipe Reynolds number, formula: "if(beta < 0.44, 7e4, 2e4)", limit: true, source: *limits}
  Re_D_max: {label: Greatest pipe Reynolds number, formula: 1e7, limit: true, source: *limits}
  C_standard:
    label: Discharge coefficient by the standard
    limit: true
    formula: 0.9900 - 0.2262 * beta_w^4.1 - (0.00175 * beta_w^2 - 0.0033 * beta_w^4.15) * (1e6 / Re_D)^1.15
    valid: D_min <= D <= D_max and beta_min <= beta <= beta_max and Re_D_min <= Re_D <= Re_D_max
    source: {ref: part3, clause: "5.1.6.2", basis: secondary}
  U_C:
    label: Uncertainty of the standard's coefficient
    limit: true
    formula: if(beta <= 0.6, 0.8, 2 * beta - 0.4) * 1 [%] + U_installation
    valid: size_in_range
    unit: "%"
    source: &uncertainty {ref: gost, clause: 5.1.7, basis: secondary}
  U_epsilon:
    label: Uncertainty of the expansibility
    limit: true
    symbol: U_ε
    formula: if(phase == "liquid", 0, 2 [%] * dp / p1)
    unit: "%"
    source: *uncertainty
  pipe_Ra_max:
    label: Greatest roughness of the pipe
    symbol: Ra_pipe,max
    formula: >
      1e-4 * D * interpolate(beta, [0, 0.35, 0.36, 0.38, 0.40, 0.42, 0.44, 0.46, 0.48, 0.50, 0.60, 0.70, 0.77, 0.80],
      [8.0, 8.0, 5.9, 4.3, 3.4, 2.8, 2.4, 2.1, 1.9, 1.8, 1.4, 1.3, 1.2, 1.2])
    unit: um
    source: {ref: part3, clause: "table 1", basis: unconfirmed}
    note: The table is interpolated linearly.
  curve_term:
    label: Term of the calibration curve
    symbol: x
    formula: (1e6 / Re_run)^1.15
    note: The standard's equation for the ISA 1932 nozzle has this form.

inputs:
  straight_lengths: {from: iso5167-pipe}
  outlet_edge: {label: Outlet edge of the throat, choices: [sharp, defective]}
  recess:
    label: Recess that protects the outlet edge
    choices: [present, absent]
    nominal: true
  recess_diameter: {unit: mm, label: Diameter of the recess, symbol: d_recess, sign: positive}
  recess_length: {unit: mm, label: Length of the recess, symbol: l_recess, sign: positive}
  thickness: {unit: mm, label: Thickness of the nozzle's plate, symbol: H, sign: positive}
  downstream_tap_distance:
    unit: mm
    label: Distance of the downstream taps from the inlet face
    symbol: l_down
    sign: non-negative
  pipe_Ra: {unit: um, label: Roughness of the upstream pipe, symbol: Ra_pipe, sign: non-negative}
  upstream_tapping:
    label: Upstream taps
    choices: [corner, other]
    nominal: true

constraints:
  recess-stated:
    label: A nozzle whose recess is measured has one
    when: present(recess_diameter) or present(recess_length)
    require: recess == "present"
    otherwise: unlikely
    remedy: Say that the recess is present, or remove its sizes.

plausible:
  thickness: thickness >= 0.002 * D
  recess_diameter: recess_diameter <= D
  downstream_tap_distance: downstream_tap_distance == 0 or downstream_tap_distance >= 0.5 [mm]
  pipe_Ra: pipe_Ra == 0 or 0.05 [um] <= pipe_Ra <= 5 [mm]

examples:
  - name: The coefficient, as the fluids package gives it
    given: {D: 73.91 mm, d: 42.2 mm, mu: 1.8e-5 Pa*s, qm: 0.1 kg/s}
    expect: {C_standard: 0.963584997325, U_C: 0.8 %}
  - name: Uncertainties at a high ratio
    source: {ref: gost, clause: 5.1.7}
    given: {D: 200 mm, d: 150 mm, dp: 10 kPa, p1: 100 kPa}
    expect: {U_C: 1.10 %, U_epsilon: 0.20 %}
  - name: A sound nozzle
    given: &nozzle
      {D: 200 mm, d: 100 mm, throat_length: 30 mm, outlet_edge: sharp, recess_diameter: 106 mm,
       recess_length: 3 mm, thickness: 20 mm, downstream_tap_distance: 30 mm}
    verdicts: {throat-length: pass, outlet-edge: pass, recess: pass, thickness: pass, downstream-taps: pass}
  - name: A faulty one
    given:
      {<<: *nozzle, throat_length: 34 mm, outlet_edge: defective, recess_length: 2 mm, thickness: 21 mm,
       downstream_tap_distance: 31 mm}
    verdicts: {throat-length: fail, outlet-edge: fail, recess: fail, thickness: fail, downstream-taps: fail}
  - name: A recess that is measured, and said to be absent
    given: {<<: *nozzle, recess: absent}
    breaks: [recess-stated]
  - name: A small ratio needs a higher Reynolds number
    given: {D: 200 mm, d: 80 mm, Re_D: [5e4, 6e4], C: [0.98, 0.98], recess: absent}
    verdicts: {reynolds-number: fail, discharge-coefficient: inconclusive, recess: not-applicable}
  - name: Within the limits of use
    given: &water
      {D: 200 mm, d: 100 mm, Re_D: 2e4, phase: liquid, rho_service: 1000 kg/m^3, mu_service: 1 mPa*s,
       dp_service: 50 kPa}
    verdicts: {pipe-diameter: pass, beta: pass, reynolds-number: pass, service-reynolds-number: pass}
  - name: Beyond them
    given: {<<: *water, D: 45 mm, d: 9 mm, Re_D: 6.9e4}
    verdicts: {pipe-diameter: fail, beta: fail, reynolds-number: fail, service-reynolds-number: fail}
  - name: The limits of 5.1
    given: {D: 200 mm, d: 100 mm}
    limits:
      pipe-diameter: 50 mm <= D <= 500 mm
      beta: 0.3 <= beta <= 0.8
      reynolds-number: [2e4 <= Re_D <= 1e7, Re_D >= 7e4 with beta = 0.4, beta >= 0.44 with Re_D = 5e4]
      discharge-coefficient:
        - C_departure <= 0.8 %
        - C_departure <= 0.8 % with beta = 0.598
        - C_departure <= 0.804 % with beta = 0.602
      throat-length: 27 mm <= throat_length <= 33 mm
      recess:
        - 106 mm <= recess_diameter <= 107.2 mm with recess_length = 3 mm
        - recess_length <= 3 mm with recess_diameter = 106 mm
      thickness: thickness <= 20 mm
      downstream-taps:
        - downstream_tap_distance <= 30 mm with beta = 0.67
        - downstream_tap_distance <= 40 mm with beta = 0.6701
  - name: Below a ratio of one half, the arcs have wide tolerances
    given: &arcs
      {d: 100 mm, D: 250 mm, R1: 21 mm, R2: 35 mm, throat_departure: 0.05 %, convergent_ovality: 0.1 %,
       Ra: 10 um, upstream_tapping: corner, pipe_Ra: 85 um}
    expect: {pipe_Ra_max: 85.0 um}
    verdicts:
      {first-arc: pass, second-arc: pass, throat-diameters: pass, convergent-roundness: pass,
       roughness: pass, upstream-taps: pass, pipe-roughness: pass}
  - name: From one half they are narrow
    given:
      {<<: *arcs, D: 200 mm, throat_departure: 0.06 %, convergent_ovality: 0.11 %, Ra: 11 um,
       upstream_tapping: other}
    verdicts:
      {first-arc: fail, second-arc: fail, throat-diameters: fail, convergent-roundness: fail,
       roughness: fail, upstream-taps: fail, pipe-roughness: fail}
  - name: A decade below 1e6, the curve's term is 10^1.15
    given: {Re_run: [1e6, 1e5]}
    expect: {curve_term: [1.0000, 14.1254]}
  - name: The limits of 5.1.2
    given: {D: 300 mm, d: 150 mm}
    limits:
      first-arc: [29.1 mm <= R1 <= 30.9 mm, 27 mm <= R1 <= 33 mm with beta = 0.499]
      second-arc: [48.5 mm <= R2 <= 51.5 mm, 45.05 mm <= R2 <= 54.95 mm with beta = 0.499]
      throat-diameters: throat_departure <= 0.05 %
      convergent-roundness: convergent_ovality <= 0.1 %
      roughness: Ra <= 15 um
  - name: The roughest pipe at each ratio of the table, and between them
    given: {D: 100 mm, beta: [0.3, 0.35, 0.36, 0.38, 0.4, 0.42, 0.44, 0.46, 0.48, 0.5, 0.6, 0.7, 0.77, 0.8]}
    expect:
      pipe_Ra_max:
        [80.00 um, 80.00 um, 59.00 um, 43.00 um, 34.00 um, 28.00 um, 24.00 um, 21.00 um, 19.00 um, 18.00 um,
         14.00 um, 13.00 um, 12.00 um, 12.00 um]
    limits:
      pipe-roughness:
        - pipe_Ra <= 69.5 um with beta = 0.355
        - pipe_Ra <= 12.5 um with beta = 0.735
        - beta <= 0.8 with pipe_Ra = 12 um
