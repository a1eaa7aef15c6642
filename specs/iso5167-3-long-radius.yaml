format: 1
id: iso5167-3-long-radius
title: ISO 5167-3 long radius nozzle
edition: "2022"
include: [iso5167-flow, iso5167-3-mounting, iso5167-bore, elliptical-inlet, marking]
group: Flow nozzles
form:
  rank: 21
  by_hand: [D, profile, d_marked, d_i, throat_length, throat_taper, ellipse_axial, ellipse_radial,
            convergent_ovality, thickness, wall_thickness, Ra]
  kept: [D]
also_called: [ASME long radius nozzle, wall-tap nozzle]
covers: >
  Shape of the high-ratio and low-ratio forms, taps, mounting, limits of use, the coefficient and
  expansibility with their uncertainties, the flow in service, and a calibration
  against the standard's coefficient.
omits: The sizes of the taps, and the table of straight lengths, which the inspector consults.

references:
  gost: GOST 8.586.3-2005, a modified adoption of ISO 5167-3:2003

criteria:
  # 5.2.2 and 5.2.3  The nozzle
  profile:
    label: Form of the nozzle, for its diameter ratio
    require: (profile == "high-ratio" and beta >= 0.25) or (profile == "low-ratio" and beta <= 0.5)
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}
  ellipse-axial:
    label: Length of the inlet ellipse
    require: abs(ellipse_axial - axial_nominal) <= 0.02 * d
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: house}
    note: The standard's figure is recalled as a nominal size. The tolerance is nozzlecheck's own.
  ellipse-radial:
    label: Width of the inlet ellipse
    require: abs(ellipse_radial - radial_nominal) <= 0.02 * d
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: house}
    note: The standard's figure is recalled as a nominal size. The tolerance is nozzlecheck's own.
  throat-length:
    label: Length of the throat
    require: abs(throat_length - 0.6 * d) <= 0.03 * d
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: house}
    note: The standard's figure is recalled as a nominal size. The tolerance is nozzlecheck's own.
  throat-diameters:
    label: Departure of the throat's diameters from their mean
    require: throat_departure <= throat_tolerance
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}
    remedy: Hone the throat, then measure d again.
  throat-taper:
    label: Taper of the throat
    require: throat_widening <= 0
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}
    remedy: Remachine the throat, then measure d again.
  convergent-roundness:
    label: Roundness of the convergent
    require: convergent_ovality <= 0.1 [%]
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}
  roughness:
    label: Roughness of the bore
    require: Ra <= 1e-4 * d
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}
    remedy: Polish the nozzle, then measure d again.
  thickness:
    label: Thickness of the flange
    require: 3 [mm] <= thickness <= 0.15 * D
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}
  wall-thickness:
    label: Thickness of the throat's wall
    require: wall_thickness >= if(D <= 65 [mm], 2 [mm], 3 [mm])
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}
  pipe-gap:
    label: Gap between the throat and the pipe
    require: (D - d) / 2 - wall_thickness >= 3 [mm]
    part: geometry
    source: {ref: part3, clause: 5.2.2 and 5.2.3, basis: unconfirmed}

  # 5.2.5  The pressure taps
  upstream-taps:
    label: Position of the upstream taps
    require: 0.9 * D <= upstream_tap_distance <= 1.2 * D
    part: installation
    source: {ref: part3, clause: "5.2.5", basis: unconfirmed}
  downstream-taps:
    label: Position of the downstream taps
    require: downstream_tap_min <= downstream_tap_distance <= downstream_tap_max
    part: installation
    source: {ref: part3, clause: "5.2.5", basis: unconfirmed}

  # 5.2.6  The limits of use
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: part3, clause: "5.2.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: part3, clause: "5.2.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_D_min <= Re_D <= Re_D_max
    source: {ref: part3, clause: "5.2.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_D_min <= Re_run_service <= Re_D_max
    source: {ref: part3, clause: "5.2.6.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pipe-roughness:
    label: Roughness of the upstream pipe
    require: pipe_Ra <= 3.2e-4 * D
    part: installation
    source: {ref: part3, clause: "5.2.6.1", basis: unconfirmed}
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
  throat_tolerance: {label: Tolerance of the throat's diameters, symbol: t_d, formula: "0.05 [%]", unit: "%", limit: true}
  D_min: {label: Least pipe bore, formula: "50 [mm]", unit: mm, limit: true, source: &limits {ref: part3, clause: "5.2.6.1", basis: secondary}}
  D_max: {label: Greatest pipe bore, formula: "630 [mm]", unit: mm, limit: true, source: *limits}
  beta_min: {label: Least diameter ratio, formula: 0.2, limit: true, source: *limits}
  beta_max: {label: Greatest diameter ratio, formula: 0.8, limit: true, source: *limits}
  Re_D_min: {label: Least pipe Reynolds number, formula: 1e4, limit: true, source: *limits}
  Re_D_max: {label: Greatest pipe Reynolds number, formula: 1e7, limit: true, source: *limits}
  C_standard:
    label: Discharge coefficient by the standard
    limit: true
    formula: 0.9965 - 0.00653 * sqrt(1e6 * beta_w / Re_D)
    valid: D_min <= D <= D_max and beta_min <= beta <= beta_max and Re_D_min <= Re_D <= Re_D_max
    source: {ref: part3, clause: "5.2.6.2", basis: secondary}
  U_C:
    label: Uncertainty of the standard's coefficient
    limit: true
    formula: 2.0 [%] + U_installation
    valid: size_in_range
    unit: "%"
    source: &uncertainty {ref: gost, clause: 5.2.7, basis: secondary}
  U_epsilon:
    label: Uncertainty of the expansibility
    limit: true
    symbol: U_ε
    formula: if(phase == "liquid", 0, 2 [%] * dp / p1)
    unit: "%"
    source: *uncertainty
  axial_nominal:
    label: Nominal semi-axis along the bore
    limit: true
    symbol: a_nominal
    formula: if(profile == "high-ratio", D / 2, d)
    unit: mm
    source: &shape {ref: part3, clause: "5.2.2 and 5.2.3", basis: unconfirmed}
  radial_nominal:
    label: Nominal semi-axis across the bore
    limit: true
    symbol: b_nominal
    formula: if(profile == "high-ratio", (D - d) / 2, 2 * d / 3)
    unit: mm
    source: *shape
  has_near_taps:
    label: The nozzle is too short for taps at 0.5 D
    limit: true
    formula: profile == "low-ratio" and beta < 0.3188
  downstream_tap_min:
    label: Least distance of the downstream taps
    symbol: l_down,min
    formula: if(has_near_taps, 1.6 * d - 0.02 * D, 0.49 * D)
    unit: mm
    source: &taps {ref: part3, clause: "5.2.5", basis: unconfirmed}
  downstream_tap_max:
    label: Greatest distance of the downstream taps
    symbol: l_down,max
    formula: if(has_near_taps, 1.6 * d, 0.51 * D)
    unit: mm
    source: *taps

inputs:
  straight_lengths: {from: iso5167-pipe}
  profile: {label: Form of the nozzle, choices: [high-ratio, low-ratio], nominal: true}
  thickness: {unit: mm, label: Thickness of the nozzle's flange, symbol: H, sign: positive}
  wall_thickness: {unit: mm, label: Thickness of the throat's wall, symbol: F, sign: positive}
  upstream_tap_distance:
    unit: mm
    label: Distance of the upstream taps before the inlet face
    symbol: l_up
    sign: non-negative
  downstream_tap_distance:
    unit: mm
    label: Distance of the downstream taps from the inlet face
    symbol: l_down
    sign: non-negative
  pipe_Ra: {unit: um, label: Roughness of the upstream pipe, symbol: Ra_pipe, sign: non-negative}

shape:
  typical:
    ellipse_axial: [axial_nominal, d]
    ellipse_radial: [radial_nominal, 2 * d / 3]
    throat_length: 0.6 * d

constraints:
  taper-within-diameters:
    label: The throat's taper, over its length, keeps its diameters within 0.05 % of their mean
    when: not present(scan) and throat_departure <= throat_tolerance
    require: abs(throat_taper) * throat_length / 2 <= throat_tolerance * d
    otherwise: contradictory
    affects: [throat-diameters]
    remedy: Check the taper, and give diameters gauged at both ends of the throat.

plausible:
  pipe_Ra: pipe_Ra == 0 or 0.05 [um] <= pipe_Ra <= 5 [mm]

examples:
  - name: The coefficient, as the fluids package gives it
    given: {D: 73.91 mm, d: 42.2 mm, mu: 1.8e-5 Pa*s, qm: 0.1 kg/s, dp: 10 kPa, p1: 100 kPa}
    expect: {C_standard: 0.980550370468, U_C: 2.0 %, U_epsilon: 0.20 %}
  - name: A sound nozzle of the high-ratio form
    given: &nozzle
      {D: 200 mm, d: 120 mm, profile: high-ratio, ellipse_axial: 100 mm, ellipse_radial: 40 mm,
       throat_length: 72 mm, throat_departure: 0.05 %, throat_taper: 0, convergent_ovality: 0.1 %,
       Ra: 12 um, thickness: 30 mm, wall_thickness: 3 mm, upstream_tap_distance: 240 mm,
       downstream_tap_distance: 102 mm, pipe_Ra: 64 um}
    verdicts:
      {profile: pass, ellipse-axial: pass, ellipse-radial: pass, throat-length: pass, throat-diameters: pass,
       throat-taper: pass, convergent-roundness: pass, roughness: pass, thickness: pass, wall-thickness: pass,
       pipe-gap: pass, upstream-taps: pass, downstream-taps: pass, pipe-roughness: pass}
  - name: A faulty one, said to be of the low-ratio form
    given:
      {<<: *nozzle, profile: low-ratio, throat_length: 80 mm, throat_departure: 0.06 %, throat_taper: 0.0001,
       convergent_ovality: 0.11 %, Ra: 13 um, thickness: 31 mm, wall_thickness: 2.5 mm,
       upstream_tap_distance: 179 mm, downstream_tap_distance: 103 mm, pipe_Ra: 65 um}
    verdicts:
      {profile: fail, ellipse-axial: fail, ellipse-radial: fail, throat-length: fail, throat-diameters: fail,
       throat-taper: fail, convergent-roundness: fail, roughness: fail, thickness: fail, wall-thickness: fail,
       upstream-taps: fail, downstream-taps: fail, pipe-roughness: fail}
  - name: Round in one plane, but 0.72 mm narrower at the outlet
    given: {<<: *nozzle, throat_taper: -0.01}
    verdicts: {throat-diameters: inconclusive}
    breaks: [taper-within-diameters]
  - name: A thick throat in a small pipe
    given: {D: 50 mm, d: 40 mm, wall_thickness: 2.5 mm}
    verdicts: {wall-thickness: pass, pipe-gap: fail}
  - name: A short nozzle has its downstream taps nearer
    given: {D: 200 mm, d: 50 mm, profile: low-ratio}
    expect: {downstream_tap_min: 76.0 mm, downstream_tap_max: 80.0 mm}
  - name: Within the limits of use
    given: &water
      {D: 200 mm, d: 100 mm, Re_D: 1e4, phase: liquid, rho_service: 1000 kg/m^3, mu_service: 1 mPa*s,
       dp_service: 50 kPa}
    verdicts: {pipe-diameter: pass, beta: pass, reynolds-number: pass, service-reynolds-number: pass}
  - name: Beyond them
    given: {<<: *water, D: 45 mm, d: 4 mm, Re_D: 9900}
    verdicts: {pipe-diameter: fail, beta: fail, reynolds-number: fail, service-reynolds-number: fail}
  - name: The limits of 5.2
    given: {D: 250 mm, d: 90 mm, profile: low-ratio}
    limits:
      pipe-diameter: 50 mm <= D <= 630 mm
      beta: 0.2 <= beta <= 0.8
      reynolds-number: 1e4 <= Re_D <= 1e7
      discharge-coefficient: C_departure <= 2 %
      profile: [beta <= 0.5, beta >= 0.25 with profile = high-ratio]
      ellipse-axial:
        - 88.2 mm <= ellipse_axial <= 91.8 mm
        - 123.2 mm <= ellipse_axial <= 126.8 mm with profile = high-ratio
      ellipse-radial:
        - 58.2 mm <= ellipse_radial <= 61.8 mm
        - 78.2 mm <= ellipse_radial <= 81.8 mm with profile = high-ratio
      throat-length: 51.3 mm <= throat_length <= 56.7 mm
      throat-diameters: throat_departure <= 0.05 %
      throat-taper: throat_widening <= 0
      convergent-roundness: convergent_ovality <= 0.1 %
      roughness: Ra <= 9 um
      thickness: 3 mm <= thickness <= 37.5 mm
      wall-thickness: [wall_thickness >= 2 mm with D = 65 mm, wall_thickness >= 3 mm with D = 65.01 mm]
      pipe-gap: wall_thickness <= 77 mm
      upstream-taps: 225 mm <= upstream_tap_distance <= 300 mm
      downstream-taps:
        - 122.5 mm <= downstream_tap_distance <= 127.5 mm with d = 79.7 mm
        - 122.36 mm <= downstream_tap_distance <= 127.36 mm with d = 79.6 mm
      pipe-roughness: pipe_Ra <= 80 um
