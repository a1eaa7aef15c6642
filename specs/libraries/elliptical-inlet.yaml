format: 1
id: elliptical-inlet
title: A quarter-ellipse inlet, measured from a scan
edition: "1"
library: true
include: [throat-scan]
covers: The ellipse's semi-axes, the inlet face, and the diameter half a throat past the ellipse.
omits: How far the wall departs from the fitted ellipse, for which no source gives a limit.

shape:
  scan: scan
  datum: [inlet, throat]
  typical:
    d: 100 [mm]
    ellipse_axial: d
    ellipse_radial: 0.65 * d
    throat_length: 0.7 * d
  pieces:
    face: {kind: face, label: Inlet face, to_diameter: 1.2 * d + 2 * ellipse_radial}
    inlet:
      kind: ellipse
      label: Inlet
      axial: ellipse_axial
      radial: ellipse_radial
      shows: [convergent_ovality]
    throat:
      kind: cylinder
      label: Throat
      diameter: d
      length: throat_length
      shows:
        [Ra, z_2, d_i, d_least, d_greatest, throat_departure, throat_taper, throat_widening,
         roundness_max, finish, flawed_points, wall_thickness]

quantities:
  ellipse_axial:
    label: Semi-axis of the inlet ellipse along the bore
    symbol: a
    measure: &ellipse {operator: ellipse, output: axial, scan: scan, start: z_start, end: z_1}
    unit: mm
    sign: positive
  ellipse_radial:
    label: Semi-axis of the inlet ellipse across the bore
    symbol: b
    measure: {<<: *ellipse, output: radial}
    unit: mm
    sign: positive
  z_steep:
    label: Where the inlet's wall stands at 60° to the axis
    formula: z_1 - ellipse_axial / sqrt(1 + ellipse_radial^2 / (3 * ellipse_axial^2))
    unit: mm
  convergent_ovality:
    label: Greatest spread of the convergent's diameters in one plane
    measure:
      {operator: sections, output: ovality, scan: scan, start: "min(z_convergent, max(z_steep, z_start))",
       end: z_1}
    unit: "%"
    sign: non-negative
    note: >
      A scan must reach a bore of 1.2 d, and is judged on to where the wall stands at 60°. Nearer
      the face, the wall is too steep to show a diameter.
    replaces: true
  throat_widening:
    label: Widening of the throat's diameter per length, beyond what noise explains
    symbol: w_throat
    cases:
      - {when: present(scan), formula: scanned_widening}
      - {formula: throat_taper}
    replaces: true
  scanned_widening:
    label: Greatest widening anywhere along the scanned throat, less the allowance for noise
    symbol: w_scan
    measure: {operator: widening, output: excess, scan: scan, start: z_1, end: z_2}
  flawed_points:
    label: Scanned points on a pit, a burr or a scratch of over 0.001 d
    symbol: n_flawed
    measure: {operator: flaws, output: count, scan: scan, depth: 0.001 * d_rough}
    unit: "1"
    exact: true
    note: The depth is nozzlecheck's own. It is the limit of form that ISO 9300 sets for its nozzles.
  z_face:
    label: Position of the inlet face
    measure: {<<: *ellipse, output: face}
    unit: mm
  outlet_seen:
    label: Whether the scan shows the throat's end
    measure: {operator: extent, output: has_edge, scan: scan}
    unit: "1"
    exact: true
  z_taps:
    label: Nominal plane of throat taps
    cases:
      - when: present(outlet_seen) and outlet_seen == 1 and z_2 < z_face + 1.52 * d_rough
        formula: max(z_2 - 0.1 * d_rough, (z_1 + z_2) / 2)
        assumes: The throat ends before the plane of the taps, so its diameter is taken near its end.
      - formula: z_face + 1.5 * d_rough
    unit: mm
  tap_window:
    label: Length either side of that plane over which the diameter is averaged
    symbol: l_window
    formula: min(0.1 * d_rough, 0.9 * abs(z_2 - z_taps))
    unit: mm
    note: Long enough for a scan in steps of 0.05 d, and clear of the throat's edge.
  d_tap_plane:
    label: Diameter in the nominal plane of throat taps
    measure:
      {operator: cone, output: diameter, scan: scan, start: z_taps - tap_window,
       end: z_taps + tap_window}
    unit: mm
    sign: positive

examples:
  - name: A probe that started 2 mm inside the face
    given: {z_face: -2 mm, z_2: 153 mm, d_rough: 100 mm}
    expect: {z_taps: 148 mm, tap_window: 4.5 mm}
  - name: A throat that ends before the plane of the taps
    given: {z_face: 0 mm, z_1: 100 mm, z_2: 140 mm, d_rough: 100 mm, outlet_seen: 1}
    expect: {z_taps: 130 mm}
  - name: A quarter circle stands at 60° where sin 60° of its radius is left
    given: {z_1: 100 mm, ellipse_axial: 100 mm, ellipse_radial: 100 mm}
    expect: {z_steep: 13.397 mm}
  - name: Without a scan, the widening is the declared taper
    given: {throat_taper: 0.0002}
    expect: {throat_widening: 0.000200}
