format: 1
id: iso5167-4-venturi
title: ISO 5167-4 classical Venturi tube
edition: "2003"
include: [iso5167-flow, iso5167-bore, venturi-tube-shape, marking]
group: Venturi tubes
form:
  rank: 30
  by_hand: [type, D, d_marked, d_i, throat_length, entrance_length, entrance_departure,
            convergent_angle, convergent_form, convergent_ovality, divergent_angle, R1, R2,
            R3, Ra, convergent_Ra, upstream_tap_count, upstream_tap_diameter, upstream_tap_distance,
            taps]
also_called: [Herschel venturi, classical venturi]
covers: >
  Shape and taps of the as-cast, machined and welded tubes, limits of use, the coefficient and
  expansibility with their uncertainties, the flow in service, and a calibration
  against the standard's coefficient.
omits: >
  The wider range of the 2022 edition, the truncation of the divergent, the form of blend radii that
  are not scanned, the finish of a welded tube, the upstream pipe, and the table of straight lengths,
  which the inspector consults. The entrance cylinder and the sizes of the blend radii are declared.

references:
  part4: >
    ISO 5167-4:2003, Venturi tubes. Only its figure 1 was available: secondary equations and limits
    are as part 1, the fluids package and makers of meters restate them, and most clause numbers are
    recalled

criteria:
  # 5.2  The tube
  entrance-roundness:
    label: Roundness of the entrance cylinder
    require: entrance_departure <= entrance_tolerance
    part: geometry
    source: {ref: part4, clause: "5.2.2", basis: secondary}
  convergent-angle:
    label: Included angle of the convergent
    require: abs(convergent_angle - 21 [deg]) <= 1 [deg]
    part: geometry
    source: {ref: part4, clause: figure 1, basis: text}
    remedy: Check that the angle given is the included one, not the half-angle.
  convergent-form:
    label: Straightness of the convergent
    require: convergent_form <= 0.004 * D
    part: geometry
    source: {ref: part4, clause: "5.2.3", basis: unconfirmed}
  convergent-roundness:
    label: Roundness of the convergent
    require: convergent_ovality <= 0.4 [%]
    part: geometry
    source: {ref: part4, clause: "5.2.3", basis: unconfirmed}
  throat-length:
    label: Length of the throat
    require: abs(throat_length - d) <= 0.03 * d
    part: geometry
    source: {ref: part4, clause: "5.2.4", basis: unconfirmed}
  throat-diameters:
    label: Departure of the throat's diameters from their mean
    require: throat_departure <= 0.1 [%]
    part: geometry
    source: {ref: part4, clause: "5.2.4", basis: secondary}
    remedy: Hone the throat, then measure d again.
  blend-form:
    label: Form of the blends
    when: >
      (present(scan) or present(declared(second_blend_sections)))
      and (second_blend_sections > 0 or third_blend_sections > 0)
    require: >
      (second_blend_sections == 0 or second_blend_form <= 0.02 * d)
      and (third_blend_sections == 0 or third_blend_form <= 0.02 * d)
    part: geometry
    source: {ref: part4, clause: 5.2.4, basis: unconfirmed}
    remedy: Check R2 and R3 against the drawing, then dress the blend to a template.
  divergent-angle:
    label: Included angle of the divergent
    require: 7 [deg] <= divergent_angle <= 15 [deg]
    part: geometry
    source: {ref: part4, clause: figure 1, basis: text}
    remedy: Check that the angle given is the included one, not the half-angle.
  roughness:
    label: Roughness of the throat
    require: Ra < 1e-4 * d
    part: geometry
    source: {ref: part4, clause: "5.2.7", basis: unconfirmed}
    remedy: Polish the throat, then measure d again.

  # 5.2.8 to 5.2.10  What depends on how the convergent is made
  entrance-length:
    label: Length of the entrance cylinder
    require: entrance_length >= if(type == "as-cast", min(D, 0.25 * D + 250 [mm]), D)
    part: geometry
    source: {ref: part4, clause: 5.2.8 to 5.2.10, basis: unconfirmed}
  convergent-roughness:
    label: Roughness of the convergent
    when: type != "welded"
    require: convergent_Ra < 1e-4 * if(type == "as-cast", D, d)
    part: geometry
    source: {ref: part4, clause: 5.2.8 to 5.2.10, basis: unconfirmed}
  cast-radii:
    label: Blend radii of an as-cast tube
    when: type == "as-cast"
    require: abs(R1 - 1.375 * D) <= 0.275 * D and abs(R2 - 3.625 * d) <= 0.125 * d and 5 * d <= R3 <= 15 * d
    part: geometry
    source: {ref: part4, clause: 5.2.8 to 5.2.10, basis: unconfirmed}
  machined-radii:
    label: Blend radii of a machined tube
    when: type == "machined"
    require: R1 < 0.25 * D and R2 < 0.25 * d and R3 < 0.25 * d
    part: geometry
    source: {ref: part4, clause: 5.2.8 to 5.2.10, basis: unconfirmed}

  # 5.4  The pressure taps
  tap-count:
    label: Number of taps in each plane
    require: tap_count >= 4 and upstream_tap_count >= 4
    part: geometry
    source: {ref: part4, clause: "5.4", basis: secondary}
    note: The number was read in a restatement of an older edition.
  tap-diameter:
    label: Diameter of the throat taps
    require: if(is_small, 0.1 * d, 4 [mm]) <= tap_diameter <= min(10 [mm], 0.13 * d)
    part: geometry
    source: {ref: part4, clause: "5.4", basis: unconfirmed}
  upstream-tap-diameter:
    label: Diameter of the upstream taps
    require: if(is_small, 0.1 * d, 4 [mm]) <= upstream_tap_diameter <= if(is_small, 0.1 * D, min(10 [mm], 0.1 * D))
    part: geometry
    source: {ref: part4, clause: "5.4", basis: unconfirmed}
  tap-depth:
    label: Depth of the throat taps
    require: tap_depth >= 2.5 * tap_diameter
    part: geometry
    source: {ref: part4, clause: "5.4", basis: unconfirmed}
  tap-position:
    label: Position of the throat taps
    require: abs(tap_position - 0.5 * d) <= 0.02 * d
    part: geometry
    source: {ref: part4, clause: figure 1, basis: text}
  upstream-tap-position:
    label: Position of the upstream taps
    require: upstream_tap_min <= upstream_tap_distance <= upstream_tap_max
    part: geometry
    source: {ref: part4, clause: "5.4", basis: unconfirmed}
  tap-edge:
    label: Edges of the throat taps
    if_given: [tap_edge]
    require: tap_edge == "sharp"
    part: geometry
    source: {ref: part4, clause: "5.4", basis: unconfirmed}
    remedy: Remove the burr without rounding the edge.
  tap-spacing:
    label: Angle between the throat taps
    if_given: [tap_angle]
    require: abs(tap_spacing - 360 [deg] / tap_count) <= 5 [deg]
    part: geometry
    source: {ref: part4, clause: "5.4", basis: house}
    note: Equal angles are recalled. The tolerance is nozzlecheck's own.

  # 5.5  The limits of use
  pipe-diameter:
    label: Pipe bore
    require: D_min <= D <= D_max
    part: geometry
    source: {ref: part4, clause: 5.5.2 to 5.5.4, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  beta:
    label: Diameter ratio
    require: beta_min <= beta <= beta_max
    part: geometry
    source: {ref: part4, clause: 5.5.2 to 5.5.4, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  reynolds-number:
    label: Reynolds number
    part: installation
    when: not is_service_only
    require: Re_D_min <= Re_D <= Re_D_max
    source: {ref: part4, clause: 5.5.2 to 5.5.4, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  service-reynolds-number:
    label: Reynolds number in service
    part: installation
    when: has_service and not uses_curve
    require: Re_D_min <= Re_run_service <= Re_D_max
    source: {ref: part4, clause: 5.5.2 to 5.5.4, basis: secondary}
    remedy: The standard's coefficient does not apply. Calibrate the meter.
    replaces: true
  pressure-ratio: {from: iso5167-flow}
  service-pressure-ratio: {from: iso5167-flow}

  # 6  The installation
  straight-lengths:
    label: Straight lengths of pipe
    require: straight_lengths != "insufficient"
    added_uncertainty: U_lengths
    part: installation
    source: {ref: part4, clause: "6.2", basis: unconfirmed}
    remedy: Lengthen the straight pipe, or fit a flow conditioner that has passed the standard's test.
    replaces: true

  # This spec's own check of a calibration
  discharge-coefficient: {from: iso5167-flow}

quantities:
  d: {from: iso5167-bore}
  U_installation: {from: iso5167-pipe}
  D_min:
    label: Least pipe bore
    limit: true
    formula: lookup(type, ["as-cast", "machined", "welded"], [100 [mm], 50 [mm], 200 [mm]])
    unit: mm
    source: &limits {ref: part4, clause: "5.5.2 to 5.5.4", basis: secondary}
  D_max:
    label: Greatest pipe bore
    limit: true
    formula: lookup(type, ["as-cast", "machined", "welded"], [800 [mm], 250 [mm], 1200 [mm]])
    unit: mm
    source: *limits
  beta_min: {label: Least diameter ratio, formula: 'if(type == "as-cast", 0.3, 0.4)', limit: true, source: *limits}
  beta_max: {label: Greatest diameter ratio, formula: 'if(type == "welded", 0.7, 0.75)', limit: true, source: *limits}
  Re_D_min: {label: Least pipe Reynolds number, formula: 2e5, limit: true, source: *limits}
  Re_D_max: {label: Greatest pipe Reynolds number, formula: 'if(type == "machined", 1e6, 2e6)', limit: true, source: *limits}
  C_standard:
    label: Discharge coefficient by the standard
    limit: true
    formula: lookup(type, ["as-cast", "machined", "welded"], [0.984, 0.995, 0.985])
    valid: D_min <= D <= D_max and beta_min <= beta <= beta_max and Re_D_min <= Re_D <= Re_D_max
    source: *limits
  U_C:
    label: Uncertainty of the standard's coefficient
    limit: true
    formula: lookup(type, ["as-cast", "machined", "welded"], [0.7 [%], 1.0 [%], 1.5 [%]]) + U_installation
    valid: size_in_range
    unit: "%"
    source: {ref: fermilab, clause: table 7-7, basis: secondary}
  U_epsilon:
    label: Uncertainty of the expansibility
    limit: true
    symbol: U_ε
    formula: if(phase == "liquid", 0, (4 + 100 * beta^8) * 1 [%] * dp / p1)
    unit: "%"
    source: {ref: part4, clause: "5.8", basis: secondary}
  U_column_B:
    label: Addition for the straight lengths of column B
    symbol: U_B
    formula: 0.5 [%]
    unit: "%"
    limit: true
    source: {ref: part4, clause: "6.2", basis: unconfirmed}
    replaces: true
  is_small: {label: The throat is below 33.3 mm, formula: "d < 33.3 [mm]", limit: true}
  upstream_tap_min:
    label: Least distance of the upstream taps
    symbol: l_up,min
    formula: if(type == "as-cast", 0.25, 0.45) * D
    unit: mm
    source: &taps {ref: part4, clause: "5.4", basis: unconfirmed}
  upstream_tap_max:
    label: Greatest distance of the upstream taps
    symbol: l_up,max
    cases:
      - {when: type != "as-cast", formula: 0.55 * D}
      - {when: "D < 150 [mm]", formula: 0.75 * D}
      - {formula: 0.5 * D}
    unit: mm
    source: *taps

inputs:
  straight_lengths: {from: iso5167-pipe}
  convergent_Ra: {unit: um, label: Roughness of the convergent, symbol: Ra_B, sign: non-negative}
  taps:
    label: Throat taps
    help: One row for each tap. What all taps have in common may be given once.
    columns:
      tap_position:
        unit: mm
        label: Distance of the tap from where the convergent meets the throat
        symbol: z_tap
        sign: non-negative
        aliases: [position]
        replaces: true
  upstream_tap_distance:
    unit: mm
    label: Distance of the upstream taps before the convergent
    symbol: l_up
    sign: non-negative
    replaces: true

constraints:
  tap-position-as-scanned:
    label: The scan shows the taps within half their tolerance of the declared position
    require: tap_position_gap <= 0.01 * d
    otherwise: contradictory
    affects: [tap-position]
    remedy: Measure the taps' position again, from the place that its label names.
  # A radius that moves its blend by less than the throat's own tolerance cannot be told from a
  # fault of form. For the usual angles that is 0.12 d at R1 and R2, and 0.5 d at R3.
  first-blend-as-scanned:
    label: The scanned first blend has about the declared radius
    require: abs(R1_seen - R1) <= 0.1 * R1 + 0.12 * D + uncertainty(R1_seen)
    otherwise: contradictory
    affects: [R1]
    remedy: &blend Measure the radius again. The scan is fitted with the declared one.
  second-blend-as-scanned:
    label: The scanned second blend has about the declared radius
    require: abs(R2_seen - R2) <= 0.12 * d + uncertainty(R2_seen)
    otherwise: contradictory
    affects: [R2]
    remedy: *blend
  third-blend-as-scanned:
    label: The scanned third blend has about the declared radius
    require: abs(R3_seen - R3) <= 0.2 * R3 + 0.5 * d + uncertainty(R3_seen)
    otherwise: contradictory
    affects: [R3]
    remedy: *blend

plausible:
  entrance_length: entrance_length <= 50 * D
  entrance_departure: not 0 < entrance_departure < 0.0005 [%]
  convergent_Ra: convergent_Ra == 0 or 0.005 [um] <= convergent_Ra <= 2 [mm]
  convergent_form: present(scan) or not 0 < convergent_form < 0.5 [um]
  R1: not 0 < R1 < 0.05 [mm]
  R2: present(scan) or not 0 < R2 < 0.05 [mm]
  R3: present(scan) or not 0 < R3 < 0.05 [mm]

examples:
  - name: The three types, as in the Applied Fluid Dynamics Handbook
    source: {ref: fermilab, clause: table 7-7}
    given: {type: [as-cast, machined, welded], D: 200 mm, d: 100 mm, Re_D: 5e5, dp: 10 kPa, p1: 100 kPa}
    expect: {C_standard: [0.984, 0.995, 0.985], U_C: [0.7 %, 1.0 %, 1.5 %], U_epsilon: 0.43906 %}
  - name: A sound machined tube
    given: &tube
      {type: machined, D: 200 mm, d: 100 mm, entrance_length: 200 mm, entrance_departure: 0.4 %,
       convergent_angle: 21 deg, convergent_form: 0.8 mm, convergent_ovality: 0.4 %, throat_length: 103 mm,
       throat_departure: 0.1 %, divergent_angle: 7 deg, Ra: 9 um, convergent_Ra: 9 um, R1: 0 mm, R2: 24 mm,
       R3: 24 mm, tap_count: 4, upstream_tap_count: 4, tap_diameter: 4 mm, upstream_tap_diameter: 10 mm,
       tap_depth: 10 mm, tap_position: 52 mm, upstream_tap_distance: 110 mm}
    expect: {length_to_scan: 82.4 mm}
    verdicts:
      {entrance-length: pass, entrance-roundness: pass, convergent-angle: pass, convergent-form: pass,
       convergent-roundness: pass, throat-length: pass, throat-diameters: pass, divergent-angle: pass,
       roughness: pass, convergent-roughness: pass, machined-radii: pass, tap-count: pass, tap-diameter: pass,
       upstream-tap-diameter: pass, tap-depth: pass, tap-position: pass, upstream-tap-position: pass}
  - name: A faulty one
    given:
      {<<: *tube, entrance_length: 199 mm, entrance_departure: 0.5 %, convergent_angle: 10.5 deg,
       convergent_form: 0.9 mm, convergent_ovality: 0.5 %, throat_length: 104 mm, throat_departure: 0.11 %,
       divergent_angle: 16 deg, Ra: 10 um, convergent_Ra: 10 um, R2: 25 mm, upstream_tap_count: 1,
       tap_diameter: 11 mm, upstream_tap_diameter: 3 mm, tap_position: 47 mm, upstream_tap_distance: 111 mm}
    verdicts:
      {entrance-length: fail, entrance-roundness: fail, convergent-angle: fail, convergent-form: fail,
       convergent-roundness: fail, throat-length: fail, throat-diameters: fail, divergent-angle: fail,
       roughness: fail, convergent-roughness: fail, machined-radii: fail, tap-count: fail, tap-diameter: fail,
       upstream-tap-diameter: fail, tap-depth: fail, tap-position: fail, upstream-tap-position: fail}
  - name: An as-cast tube with its nominal radii
    given: {<<: *tube, type: as-cast, R1: 275 mm, R2: 362.5 mm, R3: 1000 mm}
    verdicts: {cast-radii: pass, machined-radii: not-applicable, upstream-tap-position: fail}
  - name: A machined tube, said to be cast
    given: {<<: *tube, type: as-cast}
    verdicts: {cast-radii: fail}
  - name: Sharp taps all round
    given: {tap_edge: sharp, tap_angle: {value: [0, 90, 180, 274], unit: deg}, straight_lengths: column-b}
    verdicts: {tap-edge: pass, tap-spacing: pass, straight-lengths: pass}
  - name: Burred taps on one side
    given: {tap_edge: defective, tap_angle: {value: [0, 20, 40, 60], unit: deg}, straight_lengths: insufficient}
    verdicts: {tap-edge: fail, tap-spacing: fail, straight-lengths: fail}
  - name: Within the limits of use
    given: &water
      {type: machined, D: 200 mm, d: 100 mm, Re_D: 1e6, phase: liquid, rho_service: 1000 kg/m^3, mu_service: 1 mPa*s,
       dp_service: 50 kPa}
    verdicts: {pipe-diameter: pass, beta: pass, reynolds-number: pass, service-reynolds-number: pass}
  - name: Beyond them
    given: {<<: *water, D: 49 mm, d: 15 mm, Re_D: 1.1e6}
    verdicts: {pipe-diameter: fail, beta: fail, reynolds-number: fail, service-reynolds-number: fail}
  - name: Taps that the scan shows 1.5 mm from where they are declared
    given: {d: 100 mm, tap_position: 50 mm, tap_position_seen: 51.5 mm}
    breaks: [tap-position-as-scanned]
  - name: A tube said to be cast, whose scan shows sharp corners
    given:
      {<<: *tube, type: as-cast, R1: 275 mm, R2: 362.5 mm, R3: 1000 mm, R1_seen: 0 mm, R2_seen: 0 mm,
       R3_seen: 0 mm}
    verdicts: {cast-radii: inconclusive}
    breaks: [first-blend-as-scanned, second-blend-as-scanned, third-blend-as-scanned]
  - name: The limits of use and the uncertainty of each type
    given: {D: 200 mm, d: 100 mm}
    limits:
      pipe-diameter:
        - 100 mm <= D <= 800 mm with type = as-cast
        - 50 mm <= D <= 250 mm with type = machined
        - 200 mm <= D <= 1200 mm with type = welded
      beta:
        - 0.3 <= beta <= 0.75 with type = as-cast
        - 0.4 <= beta <= 0.75 with type = machined
        - 0.4 <= beta <= 0.7 with type = welded
      reynolds-number: [2e5 <= Re_D <= 2e6 with type = as-cast, 2e5 <= Re_D <= 1e6 with type = machined]
      discharge-coefficient:
        - C_departure <= 0.7 % with type = as-cast
        - C_departure <= 1.0 % with type = machined
        - C_departure <= 1.5 % with type = welded
    expect: {U_column_B: 0.500 %}
  - name: The limits of 5.2 and 5.4
    given: {D: 200 mm, d: 100 mm, type: machined}
    limits:
      entrance-length: [entrance_length >= 200 mm, "entrance_length >= 400 mm with type = as-cast, D = 600 mm"]
      entrance-roundness: entrance_departure <= 0.4 %
      convergent-angle: -11 deg <= convergent_half_angle <= -10 deg
      convergent-form: convergent_form <= 0.8 mm
      convergent-roundness: convergent_ovality <= 0.4 %
      throat-length: 97 mm <= throat_length <= 103 mm
      throat-diameters: throat_departure <= 0.1 %
      divergent-angle: 3.5 deg <= divergent_half_angle <= 7.5 deg
      roughness: Ra < 10 um
      convergent-roughness: [convergent_Ra < 10 um, convergent_Ra < 20 um with type = as-cast]
      cast-radii:
        - 220 mm <= R1 <= 330 mm with type = as-cast, R2 = 360 mm, R3 = 1 m
        - 350 mm <= R2 <= 375 mm with type = as-cast, R1 = 275 mm, R3 = 1 m
        - 500 mm <= R3 <= 1500 mm with type = as-cast, R1 = 275 mm, R2 = 360 mm
      machined-radii:
        - R1 < 50 mm with R2 = 0 mm, R3 = 0 mm
        - R2 < 25 mm with R1 = 0 mm, R3 = 0 mm
        - R3 < 25 mm with R1 = 0 mm, R2 = 0 mm
      tap-count: [tap_count >= 4 with upstream_tap_count = 4, upstream_tap_count >= 4 with tap_count = 4]
      tap-diameter:
        - 4 mm <= tap_diameter <= 10 mm
        - 4 mm <= tap_diameter <= 4.329 mm with d = 33.3 mm
        - 3.32 mm <= tap_diameter <= 4.316 mm with d = 33.2 mm
      upstream-tap-diameter:
        - 4 mm <= upstream_tap_diameter <= 10 mm
        - upstream_tap_diameter <= 8 mm with D = 80 mm, d = 40 mm
        - 3 mm <= upstream_tap_diameter <= 6 mm with D = 60 mm, d = 30 mm
      tap-depth: tap_depth >= 10 mm with tap_diameter = 4 mm
      tap-position: 48 mm <= tap_position <= 52 mm
      upstream-tap-position:
        - 90 mm <= upstream_tap_distance <= 110 mm
        - 37.5 mm <= upstream_tap_distance <= 75 mm with type = as-cast, D = 150 mm
        - 37.25 mm <= upstream_tap_distance <= 111.75 mm with type = as-cast, D = 149 mm
      tap-spacing: 85 deg <= tap_spacing <= 95 deg with tap_count = 4, tap_angle = 0 deg
  - name: A blend on its limit
    given: {d: 100 mm, second_blend_sections: 5, second_blend_form: 2 mm, third_blend_sections: 0}
    verdicts: {blend-form: pass}
  - name: The other blend just beyond it
    given: {d: 100 mm, second_blend_sections: 0, third_blend_sections: 5, third_blend_form: 2.1 mm}
    verdicts: {blend-form: fail}
  - name: The limit on the blends
    given: {d: 100 mm, second_blend_sections: 5, third_blend_sections: 5}
    limits:
      blend-form:
        - second_blend_form <= 2 mm with third_blend_form = 0 mm
        - third_blend_form <= 2 mm with second_blend_form = 0 mm
