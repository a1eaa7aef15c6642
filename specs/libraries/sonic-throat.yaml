format: 1
id: sonic-throat
title: Roundness and waviness of a sonic nozzle's throat
edition: "1"
library: true
covers: Roundness and waviness by the criteria of Cao et al., from a scan or from declared values.
omits: Where the throat lies, which belongs to each shape's own spec.

references:
  cao: >
    Cao et al., The Theoretical Analysis and Waviness Profile Measurement
    for the Discharge Coefficient of Sonic Nozzles, by P. Cao, C. Wang, C. Li and H. Ding

inputs:
  d: {unit: mm, label: Throat diameter, sign: positive, placeholder: true}
  scan:
    type: points
    label: CMM scan of the bore
    help: >
      At least eight meridians, from the inlet into the cone. Anything that the scan would give may
      be declared instead.
  z: {unit: mm, label: Position along the axis, exact: true, help: The variable of each profile. Leave it out.}
  z_1: {unit: mm, label: Where the throat begins}
  z_2: {unit: mm, label: Where the throat ends}
  cutoff:
    unit: mm
    label: Cut-off between roughness and waviness
    symbol: λ_c
    default: 0.25 mm
    sign: positive
    exact: true
    help: Raise it for a scan in coarser steps.
    note: The paper names no cut-off. Its steps of 30 µm support 0.25 mm.

quantities:
  d_rough:
    label: Smallest diameter, for sizing the zones
    measure: &extent {operator: extent, output: diameter, scan: scan}
    unit: mm
  z_start:
    label: Where the scanned wall begins
    measure: {<<: *extent, output: start}
    unit: mm
  z_end:
    label: Where the scanned wall ends
    measure: {<<: *extent, output: end}
    unit: mm
  roundness:
    label: Roundness of each section, by minimum zone
    symbol: RON_t
    measure: &sections
      {operator: sections, output: roundness, scan: scan, start: z_1 - 0.3 * d, end: z_2 + 0.4 * d}
    unit: um
    sign: non-negative
    aliases: [circularity, RONt]
    note: The paper's sections lie from 0.27 d before the throat to 0.40 d after it.
  roundness_scanned:
    label: Roundness of the least round section scanned
    symbol: RON_t,scan
    measure: {<<: *sections, output: roundness_max}
    unit: um
    sign: non-negative
  roundness_max:
    label: Greatest out-of-roundness
    symbol: RON_t,max
    cases:
      - {when: present(scan), formula: roundness_scanned}
      - {formula: max(roundness)}
    unit: um
    sign: non-negative
  waviness_length:
    label: Length over which waviness is taken
    symbol: l_w
    formula: max(1.36 [mm], 5 * cutoff)
    unit: mm
    exact: true
    nominal: true
    source: {ref: cao, clause: section 5.2, basis: text}
    note: The paper's 1.36 mm, lengthened to five cut-offs if the job raises the cut-off.
  W_t:
    label: Height of the waviness near the throat
    measure:
      operator: waviness
      output: W_t
      scan: scan
      cutoff: cutoff
      start: (z_1 + z_2 - waviness_length) / 2
      end: (z_1 + z_2 + waviness_length) / 2
    unit: um
    sign: non-negative
    aliases: [Wt, waviness]
  half_angle:
    label: Half-angle of the cone
    symbol: θ
    measure: {operator: cone, output: half_angle, scan: scan, start: z_2 + 0.3 * d, end: z_end}
    unit: deg
    sign: positive

criteria:
  roundness:
    label: Roundness of the throat
    require: roundness_max <= 0.001 * d
    part: geometry
    source: {ref: cao, clause: sections 3 a and 5.2, basis: text}
    remedy: Look at the polar plot. Three lobes suggest the chuck; a single spike suggests dirt.
  waviness:
    label: Waviness near the throat
    require: W_t < 0.1 * d
    part: geometry
    source: {ref: cao, clause: section 3 d, basis: text}
    note: >
      The paper's 0.1 d is far wider than the limit on the wall's form near the throat, which is
      0.001 d in ISO 9300 and 0.005 d in the paper itself. That limit is the one that binds.
      The paper's lower bound, 1.5e-5 d, only marks where roughness begins. A smoother nozzle
      passes.
    remedy: Turn the throat again. Polishing does not remove waves.

examples:
  - name: The paper's nozzle
    source: {ref: cao, clause: table 1 and section 5.2}
    given:
      d: 7.451 mm
      roundness: {value: [5.09, 4.74, 5.06, 4.62, 4.69, 4.92, 5.11, 3.33, 4.09], unit: um}
      W_t: 0.61 um
    expect: {roundness_max: 5.11 um, waviness_length: 1.36 mm}
    verdicts: {roundness: pass, waviness: pass}
  - name: Just beyond both limits
    given: {d: 10 mm, roundness: {value: [5, 10.1], unit: um}, W_t: 1 mm}
    verdicts: {roundness: fail, waviness: fail}
  - name: Smoother than the paper's lower bound, with one section blank
    given: {d: 10 mm, roundness: {value: [5, null], unit: um}, W_t: 0.01 um}
    verdicts: {roundness: not-evaluated, waviness: pass}
  - name: The limits
    given: {d: 10 mm}
    limits: {roundness: roundness_max <= 10 um, waviness: W_t < 1 mm}
