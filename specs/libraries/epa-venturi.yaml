format: 1
id: epa-venturi
title: The points of a venturi's calibration for emission testing
edition: "1"
library: true
include:
  - reference-flow
  - {spec: epa-point, rename: {readings: calibration}}
  - spec: epa-point
    as: service
    label: in service
    with: {is_critical: is_critical}
    rename: {readings: service, p_in: p1_service, T_in: T1_service, pressure-left: pressure-left-in-service}
covers: The readings and the gas at the venturi, in its calibration and in service.
omits: The coefficient and all limits, which belong to each regulation's own spec.

references:
  cfr1066: 40 CFR 1066, Vehicle-testing procedures, in the US Code of Federal Regulations
  house: nozzlecheck's own limits, where a standard gives none or its text was not available

inputs:
  calibration:
    label: Calibration points
    help: One row for each point, in any order.
    columns:
      run: {type: text, label: Point, aliases: [point, "no", no.]}

quantities:
  is_flowing:
    label: There is a flow in service
    cases:
      - when: present(dp_service) and dp_service == 0
        formula: false
        assumes: Where the differential pressure in service is zero, nothing flows, and no limit of use applies.
      - {formula: true}
    internal: true
  r_service: {amends: true, where: is_flowing, source: {ref: cfr1065, clause: "1065.640", basis: text}}
  is_counted: {label: The point counts towards the result, formula: true, internal: true, placeholder: true}
  has_service:
    label: Conditions in service are given
    formula: given(p1_service, T1_service, dp_service, p_out_service)
    internal: true
  is_dry_by_default: {label: A gas that the job does not describe is dry air, formula: false, internal: true, placeholder: true}
  has_stated_M_service: {amends: true, formula: false}  # In service, the two are compared.
  M_moist_service: {label: Molar mass of the moist air in service, symbol: "M_moist,service", defined_as: M_service, internal: true}
  M_service:
    amends: true
    cases:
      - {when: "given(x_water_service, humidity_service, T_dew_service)", formula: M_moist_service}
      - when: is_dry_by_default and not given(M, x_water, humidity, T_dew)
        formula: 28.96559 [g/mol]
        assumes: The gas in service is taken as dry air.
      - {when: has_service, formula: mean(M), assumes: The gas in service has the molar mass given for the calibration.}
    prefer: declared
    agreement: 0.1 %
    compared_with: M_moist_service

helpers:
  is_long_log:
    label: Copies cannot matter, since they are at most a quarter of the points and fifty others count
    formula: >
      count(repeated(p_in, T_in, r)) <= count(p_in) / 4
      and count(present(is_counted) and is_counted and not repeated(p_in, T_in, r)) >= 50

constraints:
  points-flow:
    label: Each point has a differential pressure above zero
    require: dp > 0
    remedy: A point without flow gives no coefficient. Leave it out.
  distinct-points:
    label: No point is a copy of another
    when: not (present(is_long_log) and is_long_log)
    require: not repeated(p_in, T_in, r)
    otherwise: insufficient
    affects: [r]
    remedy: Remove the rows that were pasted twice.
  distinct-in-log:
    label: No row of a long log is a copy of another
    when: is_long_log
    require: not any(repeated(p_in, T_in, r))
    otherwise: unlikely
    remedy: Check that no rows were pasted twice. If they are true repeats, give more digits.
  moisture-complete:
    label: A moisture that is given for one row in service is given for all
    when: given(x_water_service, humidity_service, T_dew_service)
    require: present(M_service)
    otherwise: unlikely
    remedy: Fill in the blank, or write 0 for a dry gas.

plausible:
  T1_service: 230 [K] <= T1_service <= 700 [K]
  x_water_service: x_water_service <= 0.3
  M_service: 24 [g/mol] <= M_service <= 32 [g/mol]

examples:
  - name: The subsonic example, whose ratio is misprinted as 0.997
    source: {ref: cfr1065, clause: 1065.642(b)}
    given: {p_in: 99132 Pa, dp: 2312 Pa}
    expect: {r: 0.9767}
  - name: Gauge pressures taken for absolute ones
    given: {p_in: 2 kPa, dp: 30 kPa, p1_service: 2 kPa, dp_service: 30 kPa}
    breaks: [pressure-left, pressure-left-in-service]
  - name: A point pasted twice
    given: {p_in: 99 kPa, T_in: 300 K, dp: [30 kPa, 30 kPa]}
    expect: {is_counted: true, is_long_log: false}
    breaks: [distinct-points]
  - name: In service, a quarter of the pressure is lost
    given: {p1_service: 100 kPa, dp_service: 25 kPa}
    expect: {r_service: 0.7500, has_service: true}
  - name: Warm air whose dew point is 300 K, at which water boils at 3.5368 kPa
    given: {T_dew_service: 300 K, p1_service: 100 kPa, T1_service: 350 K}
    expect: {M_service: 28.5783 ± 0.0005 g/mol}
  - name: A row without its moisture
    given: {x_water_service: [0.0169, null], p1_service: 100 kPa}
    breaks: [moisture-complete]
