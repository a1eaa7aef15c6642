format: 1
id: isa1932-shape
title: The two arcs and the throat of an ISA 1932 nozzle, measured from a scan
edition: "1"
library: true
include: [throat-scan]
covers: The radii of the inlet's two arcs.
omits: The limits, which belong to each spec that includes this one.

inputs:
  D: {unit: mm, label: Pipe bore, sign: positive, placeholder: true}

shape:
  scan: scan
  datum: [second_arc, throat]
  typical:
    d: [D / 2, "100 [mm]"]
    R1: 0.2 * d
    R2: d / 3
    throat_length: 0.3 * d
  pieces:
    face: {kind: face, label: Inlet face, to_diameter: 1.8 * d, shows: [thickness]}
    first_arc: {kind: arc, label: First arc, radius: R1}
    second_arc:
      kind: arc
      label: Second arc
      radius: R2
      to_diameter: 1.25 * d
      shows: [convergent_ovality]
    throat:
      kind: cylinder
      label: Throat
      diameter: d
      length: throat_length
      shows:
        [Ra, d_i, d_least, d_greatest, throat_departure, throat_taper, throat_widening,
         roundness_max, outlet_edge, recess, recess_diameter, recess_length]

quantities:
  z_arc_start:
    label: Where the first arc leaves the face
    measure: &first {operator: piece, output: start, scan: scan, piece: '"first_arc"'}
    unit: mm
  z_arcs_meet:
    label: Where the arcs meet
    measure: {<<: *first, output: end}
    unit: mm
  R1:
    label: Radius of the first arc
    symbol: R_1
    measure: {<<: *first, output: radius}
    unit: mm
    sign: positive
  R2:
    label: Radius of the second arc
    symbol: R_2
    measure: {operator: piece, output: radius, scan: scan, piece: '"second_arc"'}
    unit: mm
    sign: positive

examples:
  - name: Without a scan, the radii are declared
    given: {R1: 20 mm, R2: 1.3 in}
    expect: {R1: 20.00 mm, R2: 33.02 mm}
