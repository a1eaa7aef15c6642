format: 1
id: service-coefficient
title: The discharge coefficient that a meter uses in service
edition: "1"
library: true
include: [calibration-curve]
covers: >
  The choice between the standard's coefficient, the curve of the meter's own calibration, and a single
  calibrated coefficient, with the uncertainty of each.
omits: The flow, and a calibration beyond the range of its runs.

inputs:
  service_coefficient:
    label: Coefficient to use in service
    choices: [standard, calibration]
    nominal: true
    help: If not given, a calibrated meter uses its calibration.
  C_standard: {label: Discharge coefficient by the standard, sign: positive, placeholder: true}
  U_C: {unit: "%", label: Uncertainty of the standard's coefficient, sign: positive, placeholder: true}
  Re_d: {label: Throat Reynolds number, sign: positive, placeholder: true}
  Re_d_service: {label: Throat Reynolds number in service, sign: positive, placeholder: true}
  C_service: {label: Discharge coefficient in service, sign: positive, placeholder: true}
  qm_service: {unit: kg/s, label: Mass flow in service, placeholder: true}
  C_stated: {label: "Discharge coefficient, as stated", sign: positive, placeholder: true}

quantities:
  has_service: {label: Conditions in service are given, formula: given(Re_d_service), internal: true, placeholder: true}
  is_calibrated: {label: A calibration is given, formula: given(C_run), internal: true, placeholder: true}
  has_one_C: {label: The calibration is a single coefficient, formula: count(present(C_run)) == 1, internal: true, placeholder: true}
  U_installation:
    label: Addition to the coefficient's uncertainty for the installation
    symbol: U_inst
    formula: 0 [%]
    unit: "%"
    limit: true
    placeholder: true
  Re_run: {label: Reynolds number of the run, formula: Re_d}
  Re_run_service:
    label: Reynolds number in service, as the calibration curve takes it
    symbol: Re_service
    formula: extrapolated(Re_run(Re_d = Re_d_service))
    internal: true
  uses_curve: {label: The calibration curve serves in service, formula: uses_calibration and not has_one_C, internal: true}
  uses_one_C: {label: A single calibrated coefficient serves in service, formula: uses_calibration and has_one_C, internal: true}
  C_single: {label: The one calibrated coefficient, symbol: C_cal, formula: "if(uses_one_C, mean(C_run))", internal: true}
  U_stated:
    label: Uncertainty with which a single coefficient is stated
    formula: if(count(present(C_stated)) == 1 and present(max(C_stated)), exact(max(uncertainty(C_stated) / C_stated)), 0)
    unit: "%"
    internal: true
  C_meter:
    label: Discharge coefficient of this meter
    cases:
      - {when: uses_curve, formula: C_curve}
      - {when: uses_one_C, formula: C_single, assumes: The one calibrated coefficient is taken to hold at the flow in service.}
      - {formula: C_standard}
    where: has_service
    internal: true
  U_meter:
    label: Uncertainty of this meter's coefficient
    cases:
      - {when: uses_curve, formula: U_curve + U_installation}
      - {when: uses_one_C, formula: U_rig + U_installation}
      - {formula: U_C}
    where: has_service
    unit: "%"
    internal: true
  C_standard_service:
    label: The standard's coefficient at the flow in service
    symbol: "C_standard,service"
    formula: if(uses_one_C, exact(C_meter(uses_one_C = false, Re_d = Re_d_service)))
    internal: true

helpers:
  uses_calibration:
    label: The calibration serves in service
    formula: has_service and if(present(service_coefficient), service_coefficient == "calibration", is_calibrated)

constraints:
  curve-runs:
    label: The calibration curve rests on five runs or more, over a range of flows
    when: uses_curve
    require: count(not repeated(Re_run, C_run)) >= 5 and Re_run_max >= 1.2 * Re_run_min
    otherwise: insufficient
    affects: [qm_service, service-range]
    remedy: Add runs, or choose the standard's coefficient for use in service.
  one-coefficient-holds:
    label: From the one run to service, the standard's coefficient changes by less than the calibration's uncertainty
    when: uses_one_C and present(max(Re_d))
    require: abs(C_standard_service / mean(C_standard) - 1) <= sqrt(U_meter^2 + U_stated^2)
    otherwise: insufficient
    affects: [qm_service]
    remedy: Calibrate over the range in service, or choose the standard's coefficient for use in service.
  one-coefficient-usual:
    label: A single calibrated coefficient is within twice the standard's uncertainty of the standard's
    when: uses_one_C
    require: abs(C_service / C_standard_service - 1) <= 2 * U_meter(uses_one_C = false, Re_d = Re_d_service)
    otherwise: unlikely
    remedy: Check the coefficient, and that it is for this meter's diameters and about this Reynolds number.

criteria:
  service-range:
    label: Reynolds number in service, against the calibrated range
    when: uses_curve
    require: Re_run_min <= Re_run_service <= Re_run_max
    source: {ref: house, basis: house}
    remedy: Calibrate over the range in service, or choose the standard's coefficient for use in service.

examples:
  - name: Without a calibration, the standard's coefficient serves
    given: &standard {Re_d_service: 2e6, C_standard: 0.9, U_C: 1 %}
    expect: {C_meter: 0.9000, U_meter: 1.000 %}
    verdicts: {service-range: not-applicable}
  - name: A calibration takes its place
    given: &runs {<<: *standard, Re_d: [1e6, 1.5e6, 2e6, 2.5e6, 3e6], C_run: [0.95, 0.95, 0.95, 0.95, 0.95]}
    expect: {C_meter: [0.9500, 0.9500, 0.9500, 0.9500, 0.9500]}
    verdicts: {service-range: pass}
  - name: A flow below the calibrated ones
    given: {<<: *runs, Re_d_service: 0.99e6}
    verdicts: {service-range: fail}
  - name: Three runs are too few
    given: {<<: *runs, Re_d: [1e6, 2e6, 3e6], C_run: [0.95, 0.95, 0.95]}
    breaks: [curve-runs]
  - name: A single coefficient that is far from the standard's
    given: {<<: *standard, C_run: 0.95, C_service: 0.95, U_calibration: 0.2 %}
    expect: {C_meter: 0.9500, U_meter: 0.200 %, C_standard_service: 0.9000}
    breaks: [one-coefficient-usual]
  - name: Of the laboratory's 0.5 %, a single coefficient brings 0.3 % itself, which leaves 0.4 %
    given: {<<: *standard, C_run: 0.9, C_stated: {value: 0.9, U: 0.3 %}, U_calibration: 0.5 %}
    expect: {U_meter: 0.400 %}
