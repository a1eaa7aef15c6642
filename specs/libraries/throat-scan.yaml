format: 1
id: throat-scan
title: A cylindrical throat, measured from a scan
edition: "1"
library: true
covers: The throat's ends, length, taper, roundness and extreme diameters.
omits: The inlet, the outlet and the taps, and the limits, which belong to each device's own spec.

references:
  house: nozzlecheck's own limits, where a standard gives none or its text was not available

inputs:
  scan:
    type: points
    label: CMM scan of the bore
    help: Anything that the scan would give may be declared instead.
  Ra: {unit: um, label: Roughness of the throat, sign: non-negative}

quantities:
  d_rough:
    label: Smallest diameter, for sizing the zones
    measure: {operator: extent, output: diameter, scan: scan}
    unit: mm
  z_start:
    label: Where the scanned wall begins
    measure: {operator: extent, output: start, scan: scan}
    unit: mm
  z_1:
    label: Where the scanned throat begins
    measure: &straight {operator: straight, output: start, scan: scan, tolerance: 0.0005 * d_rough}
    unit: mm
  z_2:
    label: Where the scanned throat ends
    measure: {<<: *straight, output: end}
    unit: mm
  throat_length:
    label: Length of the throat
    symbol: l_throat
    measure: {<<: *straight, output: length}
    unit: mm
    sign: non-negative
    note: A scan gives it only if it shows both ends of the throat. Otherwise, declare it.
  length_to_scan:
    label: Length of throat that a scan must show
    symbol: l_scan
    formula: 0.9 * throat_length
    unit: mm
    note: A bell-mouth lies in the last fifth of a throat, so a scan must reach well into that.
  throat_length_seen:
    label: Length of the throat, where the scan shows both its ends
    symbol: l_seen
    measure: {<<: *straight, output: length}
    unit: mm
    sign: non-negative
  length_scanned:
    label: Length of straight throat in the scan
    symbol: l_scanned
    formula: if(has_clear_ends and (present(throat_length_seen) or z_2 - z_1 >= length_to_scan), z_2 - z_1)
    unit: mm
    note: A scan that stops short says nothing against the part.
  throat_taper:
    label: Change of the throat's diameter per length, positive if it widens
    symbol: taper
    measure: &throat {operator: cone, output: taper, scan: scan, start: z_1, end: z_2}
  throat_widening:
    label: Widening of the throat's diameter per length, beyond what noise explains
    symbol: w_throat
    formula: throat_taper
  d_mean:
    label: Mean diameter of the scanned throat
    measure: {<<: *throat, output: diameter}
    unit: mm
    sign: positive
  roundness_max:
    label: Greatest out-of-roundness of the throat, by minimum zone
    symbol: RON_t
    measure: &sections {operator: sections, output: roundness_max, scan: scan, start: z_1, end: z_2}
    unit: um
    sign: non-negative
  d_least:
    label: Least diameter of the scanned throat
    measure: {<<: *sections, output: diameter_min}
    unit: mm
    sign: positive
  d_greatest:
    label: Greatest diameter of the scanned throat
    measure: {<<: *sections, output: diameter_max}
    unit: mm
    sign: positive
  z_convergent:
    label: Where the convergent is a fifth wider than the throat
    measure: {operator: plane, output: position, scan: scan, diameter: 1.2 * d_rough, side: upstream}
    unit: mm
  convergent_ovality:
    label: Greatest spread of the convergent's diameters in one plane
    measure: {operator: sections, output: ovality, scan: scan, start: z_convergent, end: z_1}
    unit: "%"
    sign: non-negative
    note: A scan is judged from where the bore is 1.2 d. Nearer the face, the wall is too steep.

helpers:
  d_inlet_end:
    label: Diameter at the inlet end of the scanned wall
    measure: {operator: extent, output: diameter_start, scan: scan}
    unit: mm
  d_outlet_end:
    label: Diameter at the outlet end of the scanned wall
    measure: {operator: extent, output: diameter_end, scan: scan}
    unit: mm
  has_clear_ends:
    label: Whether neither end of the scanned wall is in doubt
    formula: not present(scan) or (present(d_inlet_end) and present(d_outlet_end))

constraints:
  scan-reaches:
    label: The scan reaches far enough along the throat
    require: z_2 - z_1 >= length_to_scan
    otherwise: insufficient
    affects: [scan-coverage]
    remedy: Probe more sections close to the throat's ends.
  no-longer-than-declared:
    label: The scan shows no more throat than was declared, within 0.03 d
    when: present(declared(throat_length))
    require: z_2 - z_1 <= throat_length + 0.03 * d_rough + uncertainty(z_2 - z_1)
    otherwise: contradictory
    affects: [throat_length]
    remedy: Measure throat_length again, or scan on over the outlet's edge.

criteria:
  scan-coverage:
    label: Length of throat that the scan shows
    data_check: true
    when: present(scan) or present(z_2)
    require: length_scanned >= length_to_scan
    part: geometry
    source: {ref: house, basis: house}
    remedy: The scan shows both ends of the throat, and too little of it is straight. Check it against the drawing.

examples:
  - name: A scan of most of the throat
    given: {z_1: 100 mm, z_2: 146 mm, throat_length: 50 mm}
    expect: {length_to_scan: 45 mm, length_scanned: 46 mm}
    verdicts: {scan-coverage: pass}
  - name: A scan that stops halfway
    given: {z_1: 100 mm, z_2: 125 mm, throat_length: 50 mm}
    verdicts: {scan-coverage: not-evaluated}
    breaks: [scan-reaches]
  - name: A throat that ends halfway
    given: {z_1: 100 mm, z_2: 125 mm, throat_length: 50 mm, throat_length_seen: 25 mm}
    verdicts: {scan-coverage: fail}
    breaks: [scan-reaches]
  - name: A scan that shows more throat than was declared
    given: {z_1: 100 mm, z_2: 160 mm, throat_length: 50 mm, d_rough: 100 mm}
    breaks: [no-longer-than-declared]
  - name: No scan
    given: {throat_length: 50 mm}
    verdicts: {scan-coverage: not-applicable}
  - name: A throat that narrows has a negative widening
    given: {throat_taper: -0.0002}
    expect: {throat_widening: -0.000200}
  - name: The least length to scan
    limits:
      scan-coverage: length_scanned >= 90 mm with throat_length = 100 mm, z_2 = 90 mm
