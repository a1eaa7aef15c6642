format: 1
id: iso5167-3-venturi-nozzle
title: ISO 5167-3 Venturi nozzle
edition: "2022"
include: [iso5167-flow, iso5167-3-mounting, iso5167-bore, venturi-nozzle-shape, marking]
group: Flow nozzles
form:
  rank: 24
  by_hand: [D, d_marked, d_i, throat_length, R1, R2, convergent_ovality, divergent_angle, Ra, taps]
  kept: [D]
also_called: [ISA Venturi nozzle]
covers: >
  Shape, taps, mounting, limits of use, the coefficient and expansibility with their uncertainties,
  the flow in service, and a calibration against the standard's coefficient.
omits: >
  The arcs' centres, the flat face, the sizes of corner taps, the pressure loss, and the table of
  straight lengths, which the inspector consults.

criteria:
  # 5.4.1  The nozzle, whose inlet is that of the ISA 1932 nozzle
  first-arc: {from: iso5167-3-isa1932}
  second-arc: {from: iso5167-3-isa1932}
  throat-diameters: {from: iso5167-3-isa1932}
  convergent-roundness: {from: iso5167-3-isa1932}
  roughness: {from: iso5167-3-isa1932}
  tap-position:
    label: Position of the throat taps
    require: abs(length_before_taps - 0.3 * d) <= 0.02 * d
    part: geometry
    source: {ref: part3, clause: "5.4.1", basis: house}
    note: The distance is recalled as a nominal size. The tolerance is nozzlecheck's own.
  throat-length:
    label: Length of the throat beyond the taps
    require: 0.4 * d <= throat_length - length_before_taps <= 0.45 * d
    part: geometry
    source: {ref: part3, clause: "5.4.1", basis: unconfirmed}
  divergent-angle:
    label: Included angle of the divergent
    require: divergent_angle <= 30 [deg]
    part: geometry
    source: {ref: part3, clause: "5.4.1", basis: unconfirmed}

  # 5.4.3  The pressure taps
  upstream-taps: {from: iso5167-3-isa1932}
  corner-tap-position:
    label: Position of the corner taps
    if_given: [upstream_tap_distance]
    require: upstream_tap_distance <= if(present(upstream_tap_diameter), upstream_tap_diameter, 10 [mm]) / 2 + 1 [mm]
    part: installation
    source: {ref: part3, clause: "5.4.3", basis: house}
    note: A corner tap's centre is half its diameter from the face. The 1 mm beyond that is nozzlecheck's own.
  tap-count:
    label: Number of throat taps
    require: tap_count >= 4
    part: geometry
    source: {ref: part3, clause: "5.4.3", basis: unconfirmed}
  tap-diameter:
    label: Diameter of the throat taps
    require: 2 [mm] <= tap_diameter <= min(10 [mm], 0.04 * d)
    part: geometry
    source: {ref: part3, clause: "5.4.3", basis: unconfirmed}
  tap-edge:
    label: Edges of the throat taps
    if_given: [tap_edge]
    require: tap_edge == "sharp"
    part: geometry
    source: {ref: part3, clause: "5.4.3", basis: unconfirmed}
    remedy: Remove the burr without rounding the edge.
  tap-spacing:
    label: Angle between the throat taps
    if_given: [tap_angle]
    require: abs(tap_spacing - 360 [deg] / tap_count) <= 5 [deg]
    part: geometry
    source: {ref: part3, clause: "5.4.3", basis: house}
    note: Equal angles are recalled. The tolerance is nozzlecheck's own.

  # 5.4.4  The limits of use
  throat-diameter:
    label: Throat diameter
    require: d >= d_min
    part: geometry
    source: {ref: part3, clause: "5.4.4.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: part3, clause: "5.4.4.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: part3, clause: "5.4.4.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_D_min <= Re_D <= Re_D_max
    source: {ref: part3, clause: "5.4.4.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_D_min <= Re_run_service <= Re_D_max
    source: {ref: part3, clause: "5.4.4.1", basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pipe-roughness: {from: iso5167-3-isa1932}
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
  D_min: {label: Least pipe bore, formula: "65 [mm]", unit: mm, limit: true, source: &limits {ref: part3, clause: "5.4.4.1", basis: secondary}}
  D_max: {label: Greatest pipe bore, formula: "500 [mm]", unit: mm, limit: true, source: *limits}
  d_min: {label: Least throat diameter, formula: "50 [mm]", unit: mm, limit: true, source: *limits}
  beta_min: {label: Least diameter ratio, formula: 0.316, limit: true, source: *limits}
  beta_max: {label: Greatest diameter ratio, formula: 0.775, limit: true, source: *limits}
  Re_D_min: {label: Least pipe Reynolds number, formula: 1.5e5, limit: true, source: *limits}
  Re_D_max: {label: Greatest pipe Reynolds number, formula: 2e6, limit: true, source: *limits}
  C_standard:
    label: Discharge coefficient by the standard
    limit: true
    formula: 0.9858 - 0.196 * beta_w^4.5
    valid: >
      D_min <= D <= D_max and beta * D >= d_min and beta_min <= beta <= beta_max
      and Re_D_min <= Re_D <= Re_D_max
    source: {ref: part3, clause: "5.4.4.2", basis: secondary}
  U_C:
    label: Uncertainty of the standard's coefficient
    limit: true
    formula: (1.2 + 1.5 * beta^4) * 1 [%] + U_installation
    valid: size_in_range
    unit: "%"
    source: &uncertainty {ref: part3, clause: "5.4.5", basis: secondary}
  U_epsilon:
    label: Uncertainty of the expansibility
    limit: true
    symbol: U_ε
    formula: if(phase == "liquid", 0, (4 + 100 * beta^8) * 1 [%] * dp / p1)
    unit: "%"
    source: *uncertainty
  curve_term: {from: iso5167-3-isa1932}
  length_before_taps:
    label: Length of throat before the taps
    symbol: l_E
    formula: tap_position - 0.3041 * d
    unit: mm
    note: The inlet is taken at its nominal length.

inputs:
  straight_lengths: {from: iso5167-pipe}

constraints:
  tap-position-as-scanned:
    label: The scan shows the taps within half their tolerance of the declared position
    require: tap_position_gap <= 0.01 * d
    otherwise: contradictory
    affects: [tap-position]
    remedy: Measure the taps' position again, from the place that its label names.

plausible:
  divergent_angle: divergent_angle >= 1 [deg]

examples:
  - name: The coefficient, as the fluids package gives it for a throat below the limit
    given: {D: 73.91 mm, d: 42.2 mm, Re_D: 1e6}
    expect: {C_standard: 0.970060255059}
    extrapolate: true
    verdicts: {throat-diameter: fail}
  - name: A sound nozzle, with 1.2 + 1.5/16 and (4 + 100/256) × 0.1
    given: &nozzle
      {D: 200 mm, d: 100 mm, dp: 10 kPa, p1: 100 kPa, tap_position: 60.41 mm, throat_length: 72 mm,
       divergent_angle: 30 deg, tap_count: 4, tap_diameter: 4 mm}
    expect: {U_C: 1.29375 %, U_epsilon: 0.43906 %}
    verdicts:
      {throat-diameter: pass, tap-position: pass, throat-length: pass, divergent-angle: pass,
       tap-count: pass, tap-diameter: pass}
  - name: A faulty one
    given: {<<: *nozzle, tap_position: 63 mm, divergent_angle: 31 deg, tap_count: 3, tap_diameter: 4.1 mm}
    verdicts: {tap-position: fail, throat-length: fail, divergent-angle: fail, tap-count: fail, tap-diameter: fail}
  - name: Sharp taps all round
    given: {tap_edge: sharp, tap_angle: {value: [0, 90, 180, 274], unit: deg}, upstream_tap_distance: 3 mm}
    verdicts: {tap-edge: pass, tap-spacing: pass, corner-tap-position: pass}
  - name: Burred taps on one side
    given: {tap_edge: defective, tap_angle: {value: [0, 20, 40, 60], unit: deg}, upstream_tap_distance: 60 mm}
    verdicts: {tap-edge: fail, tap-spacing: fail, corner-tap-position: fail}
  - name: Within the limits of use
    given: &water
      {D: 200 mm, d: 100 mm, Re_D: 1.5e5, phase: liquid, rho_service: 1000 kg/m^3, mu_service: 1 mPa*s,
       dp_service: 50 kPa}
    verdicts: {pipe-diameter: pass, beta: pass, reynolds-number: pass, service-reynolds-number: pass}
  - name: Beyond them
    given: {<<: *water, D: 60 mm, d: 18 mm, Re_D: 2.1e6}
    verdicts: {pipe-diameter: fail, beta: fail, reynolds-number: fail, service-reynolds-number: fail}
  - name: Taps that the scan shows 1.5 mm from where they are declared
    given: {d: 100 mm, tap_position: 60.4 mm, tap_position_seen: 61.9 mm}
    breaks: [tap-position-as-scanned]
  - name: The limits of 5.4
    given: {D: 200 mm, d: 100 mm}
    limits:
      pipe-diameter: 65 mm <= D <= 500 mm
      throat-diameter: d >= 50 mm
      beta: 0.316 <= beta <= 0.775
      reynolds-number: 1.5e5 <= Re_D <= 2e6
      discharge-coefficient: C_departure <= 1.29375 %
      tap-position: 58.41 mm <= tap_position <= 62.41 mm
      throat-length: 70 mm <= throat_length <= 75 mm with tap_position = 60.41 mm
      divergent-angle: divergent_half_angle <= 15 deg
      tap-count: tap_count >= 4
      tap-diameter: [2 mm <= tap_diameter <= 4 mm, tap_diameter <= 10 mm with d = 300 mm]
      tap-spacing: 85 deg <= tap_spacing <= 95 deg with tap_count = 4, tap_angle = 0 deg
      corner-tap-position: upstream_tap_distance <= 6 mm
