format: 1
id: sonic-meter
title: A choked nozzle, in its calibration and in service
edition: "1"
library: true
include:
  - {spec: sonic-point, rename: {readings: calibration}}
  - spec: sonic-point
    as: service
    label: in service
    with: {d: d, D: D, upstream: upstream, fluid: gas_service}
    rename: {readings: service, mu0_stated: mu0_service_stated, humidity-saturated: service-humidity}
covers: >
  The discharge coefficient and Reynolds number of each run of a calibration, and the gas before the nozzle
  in service. A property that the job states is used as stated, and checked against the gas that it names.
omits: The standard's discharge coefficient, all limits, and gas that condenses in the throat.

references:
  cao: >
    Cao et al., The Theoretical Analysis and Waviness Profile Measurement
    for the Discharge Coefficient of Sonic Nozzles, by P. Cao, C. Wang, C. Li and H. Ding
  cfr: 40 CFR 1065, Engine-testing procedures, in the US Code of Federal Regulations

inputs:
  alpha:
    unit: ppm/K
    label: Linear expansion coefficient of the throat
    sign: non-negative
    nominal: true
    could_be: [10 ppm/K, 23 ppm/K]
    help: With it, the throat is taken as measured at 20 °C, and corrected to the gas's temperature.
  calibration:
    label: Calibration runs
    help: >
      One row for each run: the mass flow, with the stagnation or the static pressure and temperature.
      The laboratory's own coefficient and Reynolds number may stand in their place.
    declares: [qm, p0, T0]
    columns:
      run: {type: text, label: Run, aliases: [point, "no", no.]}
  fluid_service:
    type: text
    label: Gas in service
    nominal: true
    help: Only if it is not the gas of the calibration.

quantities:
  # The runs of a calibration
  C_star_ideal:
    label: Critical flow function of an ideal gas, for comparison
    symbol: C_*,ideal
    formula: sqrt(gamma * (2 / (gamma + 1))^((gamma + 1) / (gamma - 1)))
    source: {ref: iso9300, clause: "2", basis: secondary}
  d_T:
    label: Throat diameter during the run
    cases:
      - {when: present(alpha) and present(T0), formula: "d * (1 + alpha * (T0 - 20 [degC]))"}
      - {formula: d}
    unit: mm
    sign: positive
  qm_ideal:
    label: Mass flow at a coefficient of one
    symbol: q_m,ideal
    formula: pi * d_T^2 / 4 * C_star * p0 / sqrt(8.314462618 [J/(mol*K)] * T0 / M)
    unit: kg/s
    sign: positive
    source: {ref: cao, clause: equation 6, basis: text}
  qm_measured:
    label: Mass flow, measured
    symbol: q_m,measured
    cases:
      - {when: present(qn) and not present(declared(qm)), formula: M * qn}
      - {when: present(qv) and not present(declared(qm)), formula: rho * qv}
      - {formula: declared(qm)}
    unit: kg/s
    internal: true
  C_d:
    label: Discharge coefficient, measured
    formula: qm_measured / qm_ideal
    unit: "1"
    sign: positive
    agreement: 0.05 %
    aliases: [Cd, discharge coefficient]
    source: {ref: cao, clause: equation 7, basis: text}
  qm:
    label: Mass flow
    symbol: q_m
    cases:
      - {when: present(qn) or present(qv), formula: qm_measured}
      - {formula: declared(C_d) * qm_ideal}
    unit: kg/s
    sign: positive
    prefer: declared
    aliases: [flow, mass flow, mass flow rate, mdot]
    fallback_aliases: [flow rate, reference flow, reference mass flow, reference mass flow rate, ref mass flow]
  Re_d:
    label: Throat Reynolds number
    formula: 4 * qm / (pi * d_T * mu0)
    sign: positive
    agreement: 0.5 %
    aliases: [Re, Reynolds number]
    source: {ref: iso9300, clause: "2", basis: secondary}

  # The gas in service. Its properties are those of sonic-point, but for what it takes from the calibration.
  p0_service: {amends: true, symbol: "p_0,service", aliases: [p0, pressure, p_0, stagnation pressure, total pressure]}
  T0_service: {amends: true, symbol: "T_0,service", aliases: [T0, temperature, T_0, stagnation temperature, total temperature]}
  has_service:
    label: Conditions in service are given
    formula: given(p0_service, T0_service, p1_service, T1_service)
    internal: true
  gas_service:
    label: Gas in service
    cases:
      - {when: present(fluid_service), formula: fluid_service}
      - {formula: fluid}
    where: has_service
  is_other_gas:
    label: The gas in service is not that of the calibration
    formula: present(fluid_service) and present(fluid) and named_alike == 0
    internal: true
  is_new_gas:
    label: The gas in service has a name that the calibration's has not
    formula: present(fluid_service) and not (present(fluid) and named_alike == 1)
    internal: true
  gas_known:
    label: Whether the gas in service is one whose properties are known
    measure: {operator: substance, output: known, fluid: gas_service}
    exact: true
  gas_is_named:
    label: The properties in service follow from the gas's name
    formula: is_new_gas or not given(C_star) or (present(fluid) and gas_known == 1)
    internal: true
  humidity_service:
    amends: true
    cases:
      - when: count(present(declared(humidity))) == 1 and not is_other_gas
        formula: mean(declared(humidity))
        assumes: The stated humidity holds in service too.
      - {when: not is_new_gas and not given(humidity), formula: mean(humidity)}
    where: has_service
  mu0_service_stated:
    amends: true
    formula: if(given(mu0_service), 1, if(is_new_gas, 0, mu0_stated * (1 - gas_known)))
  M_gas: {label: Molar mass of the named gas in service, symbol: "M_gas", defined_as: M_service}
  M_service:
    amends: true
    cases:
      - {when: gas_is_named, formula: M_gas}
      - {formula: mean(declared(M)), assumes: The stated molar mass holds in service too.}
    where: has_service
  mu0_gas: {label: Viscosity of the named gas in service, symbol: "μ_0,gas", defined_as: mu0_service}
  mu0_service:
    amends: true
    cases:
      - {when: gas_is_named, formula: mu0_gas}
      - {formula: mean(declared(mu0)), assumes: The stated viscosity holds in service too.}
    where: has_service
  gamma_gas: {label: Ratio of heat capacities of the named gas in service, symbol: "γ_gas", defined_as: gamma_service}
  gamma_service:
    amends: true
    label: Ratio of heat capacities in service
    cases:
      - {when: gas_is_named, formula: gamma_gas}
      - {formula: mean(declared(gamma)), assumes: The stated ratio of heat capacities holds in service too.}
    where: has_service
  C_star_gas: {label: Critical flow function of the named gas in service, symbol: "C_*,gas", defined_as: C_star_service}
  C_star_service:
    amends: true
    cases:
      - {when: gas_is_named, formula: C_star_gas}
      - {formula: mean(declared(C_star)), assumes: The stated critical flow function holds in service too.}
    where: has_service

helpers:
  named_alike:
    label: Whether the gas in service is the job's own, however it is spelt
    measure: {operator: substance, output: same, fluid: fluid_service, other: fluid}
    exact: true
  has_repeats:
    label: Some flow is repeated with another result, so two rounded results may coincide
    formula: max(Re_d) > 1.03 * min(Re_d) and count(1 <= next(Re_d, Re_d) / Re_d <= 1.03) > count(repeated(Re_d, C_d))

constraints:
  throat-in-pipe: {label: The throat is narrower than the pipe, require: d < D}
  one-fluid:
    label: Without a calibration, the gas in service is the job's own
    when: not given(C_d, Re_d, qm, qv, qn, p0, p1) and present(fluid) and named_alike == 0
    require: fluid_service == fluid
    otherwise: unlikely
    remedy: The flow was worked out for fluid_service. If that is right, leave `fluid` out.
  distinct-runs:
    label: No run is a copy of another
    when: present(qm_measured) or not has_repeats
    require: not repeated(Re_d, C_d)
    otherwise: unlikely
    remedy: Remove the rows that were pasted twice.
  one-critical-flow-function:
    label: A critical flow function that differs from run to run is not taken for that in service
    when: has_service and not gas_is_named and not present(declared(C_star_service))
    require: max(declared(C_star)) == min(declared(C_star))
    otherwise: insufficient
    affects: [C_star_service]
    remedy: Name the gas, or state its critical flow function in service.
  stated-for-runs:
    label: A critical flow function or a humidity that is stated for the runs serves only within 1 bar and 10 K of them
    when: >
      has_service and ((not gas_is_named and not given(C_star_service))
      or (given(humidity) and not given(humidity_service) and any(humidity_service > 0)))
    require: >
      min(p0) - 1 [bar] <= p0_service <= max(p0) + 1 [bar]
      and min(T0) - 10 [delta_degC] <= T0_service <= max(T0) + 10 [delta_degC]
    otherwise: insufficient
    affects: [C_star_service]
    remedy: State it for service too, as C_star_service or humidity_service. A named gas needs no critical flow function.
  stated-for-rows:
    label: One stated critical flow function serves only rows within 1 bar and 10 K of their mean
    when: >
      given(C_star, C_star_service) and not any(present(gas_service) and gas_known == 1)
      and max(C_star_service) == min(C_star_service)
    require: abs(p0_service - mean(p0_service)) <= 1 [bar] and abs(T0_service - mean(T0_service)) <= 10 [delta_degC]
    otherwise: insufficient
    affects: [C_star_service]
    remedy: Give each row its own critical flow function, in a column C_star of the table, or name a gas that is known.
  stated-for-service:
    label: The stated critical flow function is that of the named gas in service
    when: not is_new_gas and not given(p0, p1)
    require: abs(mean(declared(C_star)) / C_star_gas - 1) <= 0.2 [%]
    otherwise: contradictory
    affects: [C_star_service]
    remedy: The value of the named gas is used. Remove the stated value, or give it as the one in service.

plausible:
  d: 0.02 [mm] <= d <= 1 [m]
  D: D <= 5 [m]
  alpha: alpha == 0 or 0.3e-6 [1/K] <= alpha <= 200e-6 [1/K]
  C_d: 0.7 <= C_d <= 1.02
  Re_d: 100 <= Re_d <= 2e8

examples:
  - name: Two gases, and no calibration that the first could be of
    given: {fluid: air, fluid_service: argon, p0_service: 5 bar, T0_service: 20 degC}
    breaks: [one-fluid]
  - name: A critical-flow venturi of 0.00456 m² passes 33.690 mol/s of 28.7805 g/mol
    source: {ref: cfr, clause: 1065.642(c)(1)}
    given: {d: 76.19695 mm, C_d: 0.985, C_star: 0.7219, p0: 98836 Pa, T0: 378.15 K, M: 28.7805 g/mol}
    expect: {qm: 969.615 ± 0.02 g/s}
  - name: The same, backwards
    source: {ref: cfr, clause: 1065.642(c)(1)}
    given: {d: 76.19695 mm, qm: 969.615 g/s, C_star: 0.7219, p0: 98836 Pa, T0: 378.15 K, M: 28.7805 g/mol}
    expect: {C_d: 0.9850}
  - name: The Reynolds number of 57.625 mol/s
    source: {ref: cfr, clause: 1065.640(d)(1)}
    given: {d: 0.1524 m, qm: 1.658476 kg/s, mu0: 1.838e-5 Pa*s}
    expect: {Re_d: 7.538e5 ± 100}
  - name: Flow coefficients from a plenum
    source: {ref: cfr, clause: "1065.640, table 2"}
    given: {gamma: [1.385, 1.399]}
    expect: {C_star_ideal: [0.6822, 0.6846]}
  - name: At β = 0.7 the table's 0.7219 is 0.6846 times p0/p1 over the root of T0/T1
    source: {ref: cfr, clause: "1065.640, table 2"}
    given: {d: 70 mm, D: 100 mm, kappa: 1.399, p1: 100 kPa, T1: 300 K, C_star: 0.68456, M: 27.7148754 g/mol}
    expect: {qm_ideal: 926.07 ± 0.07 g/s}
  - name: In a plenum the gas is at rest
    given: {upstream: plenum, p1: 100 kPa, T1: 300 K}
    expect: {p0: 100.0000 kPa, T0: 300.0000 K}
  - name: A throat 0.1 % wider when hot
    given: {d: 10 mm, alpha: 20 ppm/K, T0: 70 degC}
    expect: {d_T: 10.0100 mm}
  - name: Static and stagnation values exchanged, and the two bores too
    given: {p0: 1000 kPa, p1: 1100 kPa, T0: 20 degC, T1: 25 degC, d: 40 mm, D: 10 mm, humidity: 101 %}
    breaks: [stagnation-pressure, stagnation-temperature, throat-in-pipe, humidity-saturated]
  - name: A run pasted twice
    given: {Re_d: [1e5, 2e5, 2e5], C_d: [0.987, 0.990, 0.990]}
    expect: {has_repeats: false}
    breaks: [distinct-runs]
  - name: The printed flow of 33.690 mol/s, as it is printed
    source: {ref: cfr, clause: 1065.642(c)(1)}
    given: {d: 76.19695 mm, qn: 33.690 mol/s, C_star: 0.7219, p0: 98836 Pa, T0: 378.15 K, M: 28.7805 g/mol}
    expect: {C_d: 0.9850}
  - name: Calibrated in air, and used in thin argon, an ideal monatomic gas
    given: {fluid: air, C_star: 0.685, fluid_service: argon, p0_service: 0.1 kPa, T0_service: 300 K}
    expect: {C_star_service: 0.72618, gamma_service: 1.66667, M_service: 39.948 g/mol}
  - name: The moisture of the laboratory's air does not go into another gas
    given: {fluid: air, humidity: 50 %, fluid_service: argon, p0_service: 100 kPa, T0_service: 300 K}
    expect: {M_service: 39.948 g/mol}
  - name: An ideal gas's critical flow function beside dense air
    given: {fluid: air, C_star: 0.6847, p0_service: 10 MPa, T0_service: 300 K}
    breaks: [stated-for-service]
  - name: Stated properties serve for a gas that is not known
    given: {fluid: krypton, C_star: 0.727, M: 83.8 g/mol, mu0: 25 uPa*s, p0_service: 1 bar, T0_service: 300 K}
    expect: {C_star_service: 0.727, M_service: 83.8 g/mol}
  - name: Also where it is named again for service
    given:
      {fluid: krypton, fluid_service: krypton, C_star: 0.727, M: 83.8 g/mol, mu0: 25 uPa*s, p0_service: 1 bar,
       T0_service: 300 K}
    expect: {C_star_service: 0.727, M_service: 83.8 g/mol}
  - name: But not those of several runs
    given: {C_star: [0.686, 0.688], p0_service: 1 bar, humidity_service: 101 %}
    breaks: [one-critical-flow-function, service-humidity]
  - name: Nor does the critical flow function of runs at 5 bar serve at 70
    given: {C_star: 0.686, p0: 5 bar, T0: 20 degC, p0_service: 70 bar, T0_service: 20 degC}
    breaks: [stated-for-runs]
  - name: Nor does one that is stated for service serve at both
    given: {C_star_service: 0.686, p0_service: [5 bar, 70 bar], T0_service: 20 degC}
    breaks: [stated-for-rows]
  - name: Static readings in a pipe of twice the throat's area, as in any table of isentropic flow
    given: {d: 100 mm, D: 141.42136 mm, kappa_service: 1.4, p1_service: 93.72 kPa, T1_service: 294.49 K}
    expect: {p0_service: 100.00 kPa, T0_service: 300.00 K}
