format: 1
id: plate-scan
title: An orifice plate, measured from a scan
edition: "1"
library: true
include: [iso5167-bore]
covers: >
  The bore's diameters and length, the flatness, the thickness, the bevel and the upstream edge. The
  scan decides each of them unless it is gauged, and is held against what is gauged.
omits: The limits, and the roughness.

inputs:
  D: {unit: mm, label: Pipe bore, sign: positive, placeholder: true}
  edge_radius: {unit: um, label: Radius of the upstream edge, symbol: r_k, sign: non-negative}
  edge_angle: {unit: deg, label: Angle between the bore and the upstream face, sign: positive}
  flatness: {unit: mm, label: Gap under a straight edge across the upstream face, sign: non-negative}
  bore_thickness:
    unit: mm
    label: Length of the cylindrical bore
    symbol: e
    sign: positive
    help: A list of readings round the bore.
  thickness:
    unit: mm
    label: Thickness of the plate
    symbol: E
    sign: positive
    help: A list of readings across the plate.
  bevel_angle: {unit: deg, label: Angle of the bevel, sign: positive}

shape:
  scan: scan
  throat: bore
  length: thickness
  datum: [face, bore]
  typical:
    d: [D / 2, "100 [mm]"]
    D: 2 * d
    bore_thickness: 0.015 * D
    thickness: 2 * bore_thickness
    bevel_angle: 45 [deg]
  pieces:
    face:
      kind: face
      label: Upstream face
      to_diameter: D
      shows: [flatness, Ra, thickness, thickness_spread]
    bore:
      kind: cylinder
      label: Bore
      diameter: d
      length: bore_thickness
      shows: [d_i, d_least, d_greatest, throat_departure]
      edge_shows: [edge_radius, edge_angle]
    bevel:
      kind: cone
      label: Bevel
      half_angle: bevel_angle
      length: max(thickness - bore_thickness, 0.01 * bore_thickness)

quantities:
  flatness_seen:
    label: Gap under a straight edge across the scanned upstream face
    symbol: δ_seen
    measure: &plate {operator: plate, output: flatness, scan: scan, diameter: D}
    unit: mm
  gap_seen:
    label: Gap under a straight edge across as much of that face as was scanned
    symbol: δ_part
    measure: {<<: *plate, output: gap}
    unit: mm
  edge_radius_seen:
    label: Radius of the scanned upstream edge
    symbol: "r_k,seen"
    measure: {<<: *plate, output: edge_radius}
    unit: um
  edge_angle_seen:
    label: Angle between the scanned bore and upstream face
    symbol: γ_seen
    measure: {<<: *plate, output: edge_angle}
    unit: deg
  bore_thickness_seen:
    label: Length of the scanned bore, in each direction
    symbol: e_seen
    measure: {<<: *plate, output: bore_length}
    unit: mm
  thickness_seen:
    label: Thickness of the scanned plate, in each patch
    symbol: E_seen
    measure: &thickness {operator: thickness, output: thickness, scan: scan, diameter: D}
    unit: mm
  mean_thickness_seen:
    label: Mean thickness of as much of the plate as was scanned
    symbol: E_part
    measure: {<<: *thickness, output: mean}
    unit: mm

  # Each size as it is judged: as gauged, or else as scanned.
  flatness_used:
    label: Gap under a straight edge
    symbol: "δ_face"
    cases:
      - {when: present(scan) and not given(flatness), formula: flatness_seen}
      - {formula: flatness}
    unit: mm
    internal: true
  edge_radius_used:
    label: Radius of the edge
    symbol: "r_edge"
    cases:
      - {when: present(scan) and not given(edge_radius), formula: edge_radius_seen}
      - {formula: edge_radius}
    unit: um
    internal: true
  edge_angle_used:
    label: Angle of the edge
    symbol: "γ_edge"
    cases:
      - {when: present(scan) and not given(edge_angle), formula: edge_angle_seen}
      - {formula: edge_angle}
    unit: deg
    internal: true
  bore_thickness_used:
    label: Length of the bore
    symbol: "e_bore"
    cases:
      - {when: present(scan) and not given(bore_thickness), formula: bore_thickness_seen}
      - {formula: bore_thickness}
    unit: mm
    internal: true
  thickness_used:
    label: Thickness
    symbol: "E_plate"
    cases:
      - {when: present(scan) and not given(thickness), formula: thickness_seen}
      - {formula: thickness}
    unit: mm
    internal: true
  bevel_angle_used:
    label: Bevel's angle
    symbol: "α_bevel"
    cases:
      - {when: present(scan) and not given(bevel_angle), formula: bevel_angle_seen}
      - {formula: bevel_angle}
    unit: deg
    internal: true

  length_to_scan:
    label: Length of bore that a scan must show
    symbol: l_scan
    formula: 0 [mm]
    unit: mm
    note: The standard asks for diameters at equal angles, and one section gives them.
    replaces: true
  z_bevel_start:
    label: Where the bevel begins
    measure: &bevel {operator: piece, output: start, scan: scan, piece: '"bevel"'}
    unit: mm
  z_bevel_end:
    label: Where the scanned bevel ends
    measure: {<<: *bevel, output: end}
    unit: mm
  bevel_angle_seen:
    label: Angle of the scanned bevel
    symbol: α_seen
    measure: {operator: cone, output: half_angle, scan: scan, start: z_bevel_start, end: z_bevel_end}
    unit: deg

examples:
  - name: Without a scan, the gauged sizes are judged
    given:
      {flatness: 0.1 mm, edge_radius: 15 um, edge_angle: 90.1 deg, bevel_angle: 44 deg,
       bore_thickness: 3 mm, thickness: 6 mm}
    expect:
      {flatness_used: 0.100 mm, edge_radius_used: 15.0 um, edge_angle_used: 90.10 deg,
       bevel_angle_used: 44.0 deg, bore_thickness_used: 3.00 mm, thickness_used: 6.00 mm}
  - name: The extreme diameters of a scanned throat
    given: {d_least: 99.99 mm, d_greatest: 100.02 mm, d: 100 mm}
    expect: {scanned_departure: 0.020 %}
  - name: One section of the bore is enough
    given: {z_1: 0.5 mm, z_2: 0.5 mm}
    expect: {length_to_scan: 0.000 mm}
    verdicts: {scan-coverage: pass}
