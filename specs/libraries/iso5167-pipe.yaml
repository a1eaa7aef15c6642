format: 1
id: iso5167-pipe
title: The pipe of an ISO 5167 device, as it is measured
edition: "2003 and 2022"
library: true
covers: >
  The straight lengths and what they add to the uncertainty, the diameters of the pipe, and how square and
  central the device sits in it.
omits: The limits, which belong to each part of the standard, and the tables of straight lengths.

inputs:
  D: {unit: mm, label: Pipe bore, sign: positive, placeholder: true}
  straight_lengths:
    label: Straight pipe before and after the device
    choices: [sufficient, column-b, insufficient]
    help: >
      By the standard's table for this device and these fittings. Sufficient is column A. Column B on
      one side adds 0.5 % to the uncertainty. Less than that, or column B on both sides, is insufficient.
  pipe_bores:
    label: Diameters of the pipe within 2 D upstream
    help: At least twelve.
    columns:
      D_i: {unit: mm, label: Measured pipe diameter, sign: positive, aliases: [diameter, bore]}
  D_downstream: {unit: mm, label: Pipe bore within 2 D downstream, symbol: D_down, sign: positive}
  tilt: {unit: deg, label: Angle of the device from square to the pipe, sign: non-negative}
  eccentricity: {unit: mm, label: Offset of the device from the pipe's axis, symbol: e_c, sign: non-negative}

quantities:
  has_service: {label: Conditions in service are given, formula: false, internal: true, placeholder: true}
  # Each part of the standard has this figure, and its spec cites it.
  U_column_B: {label: Addition for the straight lengths of column B, symbol: U_B, formula: "0.5 [%]", unit: "%", limit: true}
  U_lengths:
    label: Addition to the coefficient's uncertainty for short straight lengths
    cases:
      - {when: present(straight_lengths) and straight_lengths == "column-b", formula: U_column_B}
      - when: has_service and not present(straight_lengths)
        formula: 0
        assumes: The straight lengths are not given, and nothing is added to the uncertainty for them.
      - formula: 0
    unit: "%"
    limit: true
  U_installation:
    label: Addition to the coefficient's uncertainty for the installation
    symbol: U_inst
    formula: U_lengths
    unit: "%"
    limit: true
  pipe_departure:
    label: Greatest departure of an upstream pipe diameter from D
    symbol: δ_D
    formula: max(abs(D_i / D - 1))
    valid: count(D_i) >= 12
    unit: "%"
    sign: non-negative

constraints:
  bores-are-of-pipe:
    label: The measured pipe diameters average within 1 % of the pipe bore
    require: abs(mean(D_i) / D - 1) <= 1 [%]
    otherwise: contradictory
    affects: [D]
    remedy: Give the measured mean as the pipe bore, not the pipe's nominal size.

plausible:
  D_downstream: 0.5 * D <= D_downstream <= 2 * D
  pipe_departure: not 0 < declared(pipe_departure) < 0.0005 [%]
  tilt: tilt == 0 or 0.002 [deg] <= tilt <= 30 [deg]
  eccentricity: eccentricity == 0 or 0.002 [mm] <= eccentricity <= D / 4

examples:
  - name: The nominal size of the pipe, given as its bore
    given: {D: 200 mm, D_i: {value: [193.6, 193.7], unit: mm}}
    breaks: [bores-are-of-pipe]
  - name: Twelve diameters, and the shorter straight lengths
    given:
      {D: 200 mm, straight_lengths: column-b,
       D_i: {value: [200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 199.4, 200.6], unit: mm}}
    expect: {pipe_departure: 0.300 %, U_lengths: 0.500 %, U_installation: 0.500 %}
