format: 1
id: epa-1065-flow
title: Molar flow through a venturi, by 40 CFR 1065
edition: "1"
library: true
include: [epa-venturi]
covers: The gas, the discharge coefficient of each point, and what both kinds of venturi need of a calibration.
omits: The flow coefficient and the limits on the coefficient, which belong to each kind's own spec.

inputs:
  d: {unit: mm, label: Throat diameter, sign: positive}
  D: {unit: mm, label: Inlet diameter, sign: positive}
  gamma:
    label: Ratio of heat capacities
    default: 1.399
    nominal: true
    help: 1.399 for air and diluted exhaust, and 1.385 for raw exhaust.
    source: &allowed {ref: cfr1065, clause: 1065.640(c)(5), basis: text}
  Z: {label: Compressibility factor, default: 1, sign: positive, source: *allowed}
  calibration:
    label: Calibration points
    help: One row for each point, in any order.
    declares: [n_ref]
    columns:
      run: {type: text, label: Point, aliases: [point, "no", no.], replaces: true}
  C_f: {label: Flow coefficient, sign: positive, placeholder: true}

quantities:
  A_t: {label: Throat area, formula: pi * d^2 / 4, unit: m^2, sign: positive}
  beta: {label: Diameter ratio, formula: d / D, sign: non-negative}
  r_CFV:
    label: Pressure ratio in a choked throat
    solve: r_CFV^((1 - gamma) / gamma) + (gamma - 1) / 2 * beta^4 * r_CFV^(2 / gamma) == (gamma + 1) / 2
    between: [0.01, 1]
    limit: true
    source: &equations {ref: cfr1065, clause: 1065.640(c), basis: unconfirmed}
    note: &images >
      The regulation's equations were not legible in the copy read. This form is recalled, and
      reproduces its printed examples and its table 2.
  n_ideal:
    label: Molar flow at a coefficient of one
    formula: C_f * A_t * p_in / sqrt(Z * M * 8.314472 [J/(mol*K)] * T_in)
    unit: mol/s
    source: *equations
    note: *images
  C_d:
    label: Discharge coefficient, measured
    formula: n_ref / n_ideal
    unit: "1"
    sign: positive
    agreement: 0.05 %
    aliases: [Cd, discharge coefficient]
    source: *equations
  size_factor:
    label: Factor of one, which takes the throat's error out of a laboratory's coefficient
    symbol: f_size
    cases:
      - when: given(C_d) and not any(present(n_ref)) and present(A_t) and uncertainty(A_t) > 0
        formula: exact(A_t) / A_t
        assumes: The laboratory's coefficients are taken to be for this job's throat, whose error then cancels in the flow.
      - {formula: 1}
    internal: true
  n_points: {label: Points taken, formula: count(C_d), exact: true}
  T_departure:
    label: Departure of the inlet temperature from its mean
    symbol: δ_T
    formula: T_in / mean(T_in) - 1
    unit: "%"
  gamma_service:
    label: Ratio of heat capacities in service
    symbol: γ_service
    formula: gamma
    where: has_service
    unit: "1"
    prefer: declared
    nominal: true
    help: Only if it is not that of the calibration, as in raw exhaust.
  Z_service:
    label: Compressibility factor in service
    symbol: Z_service
    cases:
      - {when: given(Z), formula: mean(Z), assumes: The gas in service has the compressibility factor given for the calibration.}
      - {formula: Z}
    where: has_service
    unit: "1"
    sign: positive
    prefer: declared

constraints:
  throat-in-inlet: {label: The throat is narrower than the inlet, require: beta < 1}
  gas-expands: {label: A gas's ratio of heat capacities is above 1, require: gamma > 1}

plausible:
  d: 0.5 [mm] <= d <= 0.45 [m]
  beta: beta == 0 or 0.01 <= beta <= 0.9
  gamma: 1.25 <= gamma <= 1.45
  gamma_service: 1.25 <= gamma_service <= 1.45
  Z: 0.98 <= Z <= 1.02
  Z_service: 0.98 <= Z_service <= 1.02
  C_d: 0.8 <= C_d <= 1.03

criteria:
  points:
    label: Number of calibration points
    require: n_points >= 10
    part: calibration
    source: {ref: cfr1065, clause: "1065.340(g)(8), (h)(8)", basis: text}
    remedy: Take more points over the range in use.
  inlet-temperature:
    label: Steadiness of the inlet temperature
    require: abs(T_departure) <= 2 [%]
    part: calibration
    source: {ref: cfr1065, clause: "1065.340(g)(4), (h)(4)", basis: text}
    remedy: Let the temperature settle, and calibrate again.

examples:
  - name: The printed coefficient, from the flow coefficient as it is printed
    source: {ref: cfr1065, clause: 1065.640(c)(6)}
    given: {n_ref: 57.625 mol/s, A_t: 0.01824 m^2, p_in: 99132 Pa, T_in: 298.15 K, M: 28.7805 g/mol, C_f: 0.274}
    expect: {C_d: 0.982, size_factor: 1.000000}
  - name: From a plenum, the critical ratio is (2/2.4)^3.5
    given: {beta: 0, gamma: 1.4}
    expect: {r_CFV: 0.5282818}
  - name: Ten points, within 2 % of 300 K
    given: {C_d: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1], T_in: {value: [294, 306, 300, 300, 300, 300, 300, 300, 300, 300], unit: K}}
    verdicts: {points: pass, inlet-temperature: pass}
  - name: Two points, just beyond it
    given: {C_d: [1, 1], T_in: [293.9 K, 306.1 K]}
    verdicts: {points: fail, inlet-temperature: fail}
  - name: Values that cannot be
    given: {d: 200 mm, D: 100 mm, gamma: 0.4}
    breaks: [throat-in-inlet, gas-expands]
  - name: Unless stated, the gas in service is the calibration's mean gas
    given: {M: [28.7 g/mol, 28.9 g/mol], Z: [0.997, 0.999], p1_service: 99 kPa}
    expect: {M_service: 28.8000 g/mol, gamma_service: 1.3990, Z_service: 0.9980}
  - name: The limits of 1065.340
    limits: {points: n_points >= 10, inlet-temperature: -2 % <= T_departure <= 2 %}
