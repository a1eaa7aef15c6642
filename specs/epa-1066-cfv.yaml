format: 1
id: epa-1066-cfv
title: Critical-flow venturi for vehicle emission testing, 40 CFR 1066
edition: "1"
include: [epa-choked-points]
group: Sonic nozzles and venturis
form: {rank: 43}
also_called: [CFV, CVS, constant-volume sampler, EPA, Kv]
results: [K_v_mean, spread, n_kept, r_max, V_std_service, qm_service]
covers: >
  The calibration of one critical-flow venturi by volume: its mean calibration coefficient, the
  pressure ratio up to which that may be used, and the flow in service.
omits: The procedure of 1066.140, venturis in parallel, the reference meter, leak checks and the propane check.

criteria:
  choked-points:
    label: Number and spread of the choked points
    require: n_kept >= 7 and spread <= spread_allowed
    part: calibration
    source: {ref: cfr1066, clause: 1066.625(c)(1), basis: text}
    remedy: Look for leaks and check the readings. Then calibrate again, with more points at low pressure ratios.
  service-choked:
    label: Pressure ratio in service
    if_given: [dp_service, p_out_service, r_service]
    require: r_service <= r_max
    source: {ref: cfr1066, clause: 1066.625(c)(1), basis: text}
    remedy: Lower the pressure at the venturi's outlet.
  service-flow:
    label: Flow from the readings in service
    if_given: [p1_service, T1_service, dp_service, p_out_service]
    require: V_std_service > 0
    where: is_flowing
    source: {ref: house, basis: house}
    note: A reading that is missing in service leaves the check incomplete; it is never passed over.
    data_check: true

quantities:
  K_v:
    label: Calibration coefficient, measured
    formula: V_at_standard * sqrt(T_in) / p_in
    unit: &coefficient m^3*K^0.5/(kPa*s)
    sign: positive
    agreement: 0.05 %
    aliases: [Kv]
    source: &rule {ref: cfr1066, clause: 1066.625(c)(1), basis: text}
  K: {label: Coefficient of the point, formula: K_v, unit: *coefficient}
  spread_allowed:
    label: Greatest standard deviation allowed
    symbol: s_max
    formula: 0.3 [%]
    unit: "%"
    limit: true
    source: *rule
  points_state_U:
    label: Whether the points state the uncertainty of their flow
    formula: if(any(present(V_at_standard) and uncertainty(V_at_standard) > 0), 1, 0)
    internal: true
  K_v_mean:
    label: Mean calibration coefficient of the points kept
    symbol: "K_v,mean"
    formula: K_mean
    unit: *coefficient
    sign: positive
    source: *rule
  is_dry_by_default: {label: A gas that the job does not describe is dry air, formula: true, internal: true}
  K_v_service:
    label: Calibration coefficient in service
    symbol: "K_v,service"
    cases:
      - {when: present(r_service) or not is_flowing, formula: K_v_mean}
      - {formula: K_v_mean, assumes: "The venturi is taken as choked in service, since neither its differential nor its outlet pressure is given."}
    where: has_service
    unit: *coefficient
    uncertainty: U_mean * K_v_service
  V_std_service:
    label: Volume flow in service, at 293.15 K and 101.325 kPa
    symbol: "V_std,service"
    cases:
      - when: is_flowing
        formula: K_v_service * p1_service / sqrt(T1_service)
      - formula: 0
    unit: m^3/s
    agreement: 0.1 %
    source: {ref: cfr1066, clause: 1066.630(c)(1), basis: unconfirmed}
    note: The equation was not legible in the copy read. This form is recalled, and reproduces the printed example.
  qm_service:
    label: Mass flow in service
    symbol: "q_m,service"
    formula: V_std_service * 101.325 [kPa] * M_service / (8.314472 [J/(mol*K)] * 293.15 [K])
    unit: kg/s
    agreement: 0.1 %

inputs:
  calibration:
    label: Calibration points
    help: One row for each point, in any order.
    columns:
      V_std:
        unit: m^3/s
        label: Reference volume flow at standard conditions
        help: At 293.15 K and 101.325 kPa, unless the job states others.
        sign: positive
        aliases: [Vrefstd, V_ref, Qrefstd, Q_ref, standard flow, reference flow, flow]

helpers:
  V_at_standard:
    label: Reference volume flow at 293.15 K and 101.325 kPa
    symbol: "V_ref,std"
    formula: if(present(n_ref) or given(qm, qv), n_ref * 8.314472 [J/(mol*K)] * 293.15 [K] / 101.325 [kPa], V_std)
    unit: m^3/s

plausible:
  V_at_standard: 0.005 [m^3/s] <= V_at_standard <= 4.9 [m^3/s]

plots:
  coefficient:
    label: Calibration coefficient against pressure ratio
    x: r
    y: K_v
    by: fate
    main: true
    curves: [{label: Mean of the points kept, formula: K_v_mean}]

certificate:
  runs:
    conditions: [run, p_in, T_in, dp, V_std]
    against: r
    result: K_v
    uncertainty: U_calibration
  curve: {formula: K_v_mean, where: r <= r_max, scatter: spread}

examples:
  - name: The printed flow
    source: {ref: cfr1066, clause: 1066.630(c)(1)}
    given: {K_v_mean: 0.074954 m^3*K^0.5/(kPa*s), p1_service: 99.654 kPa, T1_service: 353.15 K}
    expect: {V_std_service: 0.39748 ± 0.00001 m^3/s}
    verdicts: {service-flow: pass}
  - name: Three unchoked points go, and seven remain at 0.5 × 17 / 100
    given: &points
      p_in: 100 kPa
      T_in: 289 K
      dp: {value: [50, 47, 44, 41, 38, 35, 32, 20, 15, 10], unit: kPa}
      V_std: {value: [0.501, 0.499, 0.5, 0.5, 0.5, 0.501, 0.499, 0.49, 0.48, 0.45], unit: m^3/s}
      p1_service: 100 kPa
      dp_service: 32 kPa
    expect: {n_kept: 7, r_max: 0.68, K_v_mean: 0.085000 m^3*K^0.5/(kPa*s)}
    verdicts: {choked-points: pass, service-choked: pass}
  - name: A fourth goes, and the ratio in service with it
    given: {<<: *points, V_std: {value: [0.501, 0.499, 0.5, 0.5, 0.5, 0.501, 0.495, 0.49, 0.48, 0.45], unit: m^3/s}}
    verdicts: {choked-points: fail, service-choked: fail}
  - name: A declared flow of zero is no result
    given: {p1_service: 1 bar, V_std_service: 0 m^3/s}
    verdicts: {service-flow: fail}
  - name: Dry air at 293.15 K and 101.325 kPa weighs p M / (R T) = 1.20413 kg/m³
    given: {V_std_service: 0.5 m^3/s}
    expect: {qm_service: 0.60207 kg/s}
  - name: The limits of 1066.625(c)
    limits:
      choked-points: [n_kept >= 7 with spread = 0.1 %, spread <= 0.3 % with n_kept = 7]
  - name: A volume at 0 °C is 293.15 / 273.15 as large at 20 °C, and the outlet's pressure gives the ratio
    given: {V_std: 0.5 m^3/s, T_std: 0 degC, p_in: 100 kPa, T_in: 289 K, p_out: 60 kPa}
    expect: {K_v: 0.091224 m^3*K^0.5/(kPa*s), r: 0.6000}
  - name: An outlet pressure that shows the venturi unchoked in service, and is not the inlet's less the differential
    given: {<<: *points, dp_service: 5 kPa, p_out_service: 60 kPa}
    breaks: [service-one-ratio]
