format: 1
id: iso5167-3-mounting
title: The pipe and mounting of an ISO 5167-3 nozzle
edition: "2022"
library: true
include: [iso5167-pipe]
covers: The roundness of the pipe, and how square and central the device sits in it.
omits: Steps between pipe sections, carrier rings and gaskets.

references:
  part3: >
    ISO 5167-3:2022, Nozzles and Venturi nozzles. Its text was not available: secondary equations and
    limits are as the fluids and NeqSim packages and makers of meters restate them, and most clause
    numbers are recalled

inputs:
  beta: {label: Diameter ratio, sign: non-negative, placeholder: true}

quantities:
  eccentricity_max:
    label: Greatest offset allowed
    symbol: e_c,max
    limit: true
    formula: 0.005 * D / (0.1 + 2.3 * beta^4)
    unit: mm
    source: {ref: part3, clause: "6.5", basis: unconfirmed}
  U_column_B:
    label: Addition for the straight lengths of column B
    symbol: U_B
    formula: 0.5 [%]
    unit: "%"
    limit: true
    source: {ref: part3, clause: "6.2", basis: unconfirmed}
    replaces: true

criteria:
  pipe-roundness:
    label: Roundness of the upstream pipe
    require: pipe_departure <= 0.3 [%]
    part: installation
    source: {ref: part3, clause: "6.4", basis: unconfirmed}
    remedy: Bore the pipe, or fit a machined meter run.
  downstream-pipe:
    label: Bore of the downstream pipe
    require: abs(D_downstream / D - 1) <= 3 [%]
    part: installation
    source: {ref: part3, clause: "6.4", basis: unconfirmed}
  squareness:
    label: Squareness to the pipe
    require: tilt <= 1 [deg]
    part: installation
    source: {ref: part3, clause: "6.5", basis: unconfirmed}
    remedy: Check the flanges and gaskets.
  centring:
    label: Centring in the pipe
    require: eccentricity <= eccentricity_max
    part: installation
    source: {ref: part3, clause: "6.5", basis: unconfirmed}
    remedy: Centre the device, and dowel the flanges.
  straight-lengths:
    label: Straight lengths of pipe
    require: straight_lengths != "insufficient"
    added_uncertainty: U_lengths
    part: installation
    source: {ref: part3, clause: "6.2", basis: unconfirmed}
    remedy: Lengthen the straight pipe, or fit a flow conditioner that has passed the standard's test.

examples:
  - name: Well mounted, with 1 mm over 0.24375 allowed
    given:
      {D: 200 mm, beta: 0.5, D_downstream: 206 mm, tilt: 1 deg, eccentricity: 4.1 mm, straight_lengths: column-b,
       D_i: {value: [200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 199.4, 200.6], unit: mm}}
    expect: {eccentricity_max: 4.1026 mm, pipe_departure: 0.300 %}
    verdicts: {pipe-roundness: pass, downstream-pipe: pass, squareness: pass, centring: pass, straight-lengths: pass}
  - name: Badly mounted
    given:
      {D: 200 mm, beta: 0.5, D_downstream: 193 mm, tilt: 1.1 deg, eccentricity: 4.2 mm, pipe_departure: 0.31 %,
       straight_lengths: insufficient}
    verdicts: {pipe-roundness: fail, downstream-pipe: fail, squareness: fail, centring: fail, straight-lengths: fail}
  - name: The limits of 6.4 and 6.5
    given: {D: 195 mm, beta: 0.5}
    limits:
      pipe-roundness: pipe_departure <= 0.3 %
      downstream-pipe: 189.15 mm <= D_downstream <= 200.85 mm
      squareness: tilt <= 1 deg
      centring: eccentricity <= 4 mm
    expect: {U_column_B: 0.500 %}
  - name: Eleven diameters are too few
    given: {D: 200 mm, D_i: {value: [200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 200], unit: mm}}
    verdicts: {pipe-roundness: inconclusive}
