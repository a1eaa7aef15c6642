format: 1
id: dp-certificate
title: Recalculation of a differential-pressure calibration certificate
edition: "1"
include: [dp-flow, marking]
group: Certificates and calibrations
form: {rank: 60}
also_called: [calibration certificate, calibration report]
judges: certificate
results: [C_departure_max, Re_departure_max, n_C_compared, n_Re_compared, n_runs]
covers: >
  Whether a laboratory's discharge coefficients and Reynolds numbers follow from its own raw
  columns and stated fluid properties, and whether each run was subsonic.
omits: Whether the meter conforms to any standard, and whether the raw readings are right.

references:
  iso5167-2: ISO 5167-2:2003, Orifice plates
  house: nozzlecheck's own limits for agreement with a certificate, which allow for its rounding

criteria:
  reported-C:
    label: Coefficients on the certificate, against the raw data
    require: abs(C_departure) <= C_allowed
    part: calibration
    source: {ref: house, basis: house}
    remedy: >
      Compare the named rows with the certificate. If all depart, check the kind of meter, and whether
      the laboratory corrected the diameters for temperature. Then ask it to explain them.
  reported-Re:
    label: Reynolds numbers on the certificate, against the raw data
    require: abs(Re_departure) <= Re_allowed
    part: calibration
    source: {ref: house, basis: house}
    remedy: Check the viscosity. If the certificate's number is of the pipe, head its column Re_D.
  complete-runs:
    label: Raw data of each run
    require: C > 0
    part: calibration
    source: {ref: house, basis: house}
    note: A run with a raw reading missing leaves the check incomplete; it is never passed over.
    data_check: true
  subsonic:
    label: Pressure ratio, against the critical one
    when: phase == "gas" and device != "orifice"
    require: r > r_crit
    part: calibration
    source: {ref: fermilab, clause: equation 7-30, basis: text}
    remedy: The throat was choked in these runs, so the flow equation does not hold for them.
  real-density:
    label: Stated density, against the real fluid's
    when: present(fluid)
    require: abs(rho / rho_real - 1) <= 0.1 [%]
    level: advice
    part: calibration
    source: {ref: house, basis: house}
  real-viscosity:
    label: Stated viscosity, against the real fluid's
    when: present(fluid)
    require: abs(mu / mu_real - 1) <= 0.5 [%]
    level: advice
    part: calibration
    source: {ref: house, basis: house}
  real-exponent:
    label: Stated isentropic exponent, against the real fluid's
    when: present(fluid) and phase == "gas"
    require: abs(kappa / kappa_real - 1) <= 0.5 [%]
    level: advice
    part: calibration
    source: {ref: house, basis: house}
  real-coefficient:
    label: Effect of the real fluid's properties on the coefficient
    when: present(fluid)
    require: abs(C_real / C - 1) <= 0.05 [%]
    remedy: Use the certificate's coefficients only with the properties that it states.
    level: advice
    part: calibration
    source: {ref: house, basis: house}

quantities:
  named_liquid:
    label: Whether the fluid is named as a liquid
    measure: &name {operator: substance, output: liquid, fluid: fluid}
    exact: true
  named_gas: {label: Whether the fluid is named as a gas, measure: {<<: *name, output: gas}, exact: true}
  liquid_share:
    label: Share of the fluid that is liquid
    symbol: x_liquid
    measure: &real {operator: fluid, output: liquid, fluid: fluid, pressure: p1, temperature: T1, stated: "if(given(mu), 1, 0)"}
    where: present(T1)
    exact: true
  phase_named:
    label: Phase of the named fluid
    cases:
      - {when: named_liquid == 1, formula: '"liquid"'}
      - {when: named_gas == 1, formula: '"gas"'}
      - {formula: 'if(max(liquid_share) == 1, "liquid", "gas")'}
  phase:
    label: Phase of the fluid
    cases:
      - {when: present(fluid) and present(phase_named), formula: phase_named}
      - when: not present(kappa) and min(rho) >= 600 [kg/m^3]
        formula: '"liquid"'
        assumes: The fluid is taken as a liquid, since it is as dense as one.
      - formula: '"gas"'
        assumes: The fluid is taken as a gas, since its phase is not given.
    prefer: declared
    nominal: true
    help: Gas or liquid. A liquid is taken as incompressible, and needs neither kappa nor p1.
  d_T:
    label: Throat diameter during the run
    cases:
      - {when: present(alpha), formula: d * (1 + alpha * (T1 - T_reference))}
      - {formula: d}
    unit: mm
  beta_T:
    label: Diameter ratio during the run
    cases:
      - {when: present(alpha_pipe), formula: d_T / (D * (1 + alpha_pipe * (T1 - T_reference)))}
      - {formula: beta}
  Y:
    label: Expansion factor
    cases:
      - {when: phase == "liquid", formula: 1}
      - when: device == "orifice"
        formula: 1 - (0.351 + 0.256 * beta^4 + 0.93 * beta^8) * (1 - r^(1/kappa))
        source: {ref: iso5167-2, clause: 5.3.2.2, basis: text}
      - {formula: Y_isentropic}
    valid: phase == "liquid" or if(device == "orifice", 0.75, r_crit) <= r <= 1
    replaces: true
  is_by_volume:
    label: The certificate gives the flow by volume only
    formula: given(qv) and not given(qm)
    internal: true
  qm_run:
    label: Mass flow of the run
    symbol: q_m,run
    cases: [{when: is_by_volume, formula: rho * qv}, {formula: qm}]
    unit: kg/s
  Re_d: {label: Throat Reynolds number, formula: 4 * qm_run / (pi * d_T * mu), sign: positive, replaces: true}
  Re_D: {label: Pipe Reynolds number, formula: beta_T * Re_d, sign: non-negative, replaces: true}
  is_of_pipe:
    label: The certificate gives the pipe's Reynolds number only
    formula: given(Re_pipe_reported) and not given(Re_reported)
    internal: true
  C:
    label: Discharge coefficient, recalculated
    formula: qm_run / qm_ideal
    source: {ref: fermilab, clause: equations 7-31 and 7-36, basis: text}
  C_departure:
    label: Departure of the certificate's coefficient
    symbol: δ_C
    formula: C_reported / C - 1
    where: present(C_reported)
    unit: "%"
  Re_departure:
    label: Departure of the certificate's Reynolds number
    symbol: δ_Re
    cases: [{when: is_of_pipe, formula: Re_pipe_reported / Re_D - 1}, {formula: Re_reported / Re_d - 1}]
    where: &has-Re if(is_of_pipe, present(Re_pipe_reported), present(Re_reported))
    unit: "%"
  C_rounding:
    label: Rounding of the certificate's coefficient
    symbol: q_C
    formula: exact(min(resolution(C_reported)) / (2 * C_reported))
    where: present(C_reported)
    unit: "%"
    internal: true
    note: A column's finest digit stands for all its cells, since a spreadsheet drops trailing zeros.
  flow_digit:
    label: Last digit of the flow, as a share of it
    symbol: q_flow
    formula: exact(if(is_by_volume, min(resolution(qv)) / qv, min(resolution(qm)) / qm))
    unit: "%"
    internal: true
  raw_rounding:
    label: Effect of the rounding of the flow, the differential pressure and the density
    symbol: q_raw
    formula: >
      exact(if(flow_digit <= 1 [%], flow_digit / 2, 0)
      + if(min(resolution(dp)) <= 0.01 * dp, min(resolution(dp)) / (4 * dp), 0)
      + if(min(resolution(rho)) <= 0.01 * rho, min(resolution(rho)) / (4 * rho), 0))
    unit: "%"
    internal: true
    note: A reading of fewer than three digits is taken as a setting, which is exact.
  C_allowed:
    label: Departure that the coefficient is allowed
    symbol: δ_C,max
    formula: max(0.05 [%], C_rounding + raw_rounding + 0.01 [%])
    unit: "%"
    limit: true
  Re_allowed:
    label: Departure that the Reynolds number is allowed
    symbol: δ_Re,max
    formula: >
      max(0.5 [%], 0.2 [%] + exact(min(5 [%], if(is_of_pipe, resolution(Re_pipe_reported) / Re_pipe_reported,
      resolution(Re_reported) / Re_reported) / 2)))
    where: *has-Re
    unit: "%"
    limit: true
  C_departure_max:
    {label: Greatest departure of a coefficient, symbol: "δ_C,worst", formula: max(abs(C_departure)), unit: "%"}
  Re_departure_max:
    {label: Greatest departure of a Reynolds number, symbol: "δ_Re,worst", formula: max(abs(Re_departure)), unit: "%"}
  n_runs: {label: Runs on the certificate, symbol: n, formula: count(present(dp) or present(qm_run))}
  n_C_compared:
    label: Runs whose coefficient could be compared
    symbol: n_C
    formula: count(present(C_departure))
  n_Re_compared:
    label: Runs whose Reynolds number could be compared
    symbol: n_Re
    formula: count(present(Re_departure))
  rho_real:
    label: Density of the real fluid
    measure: {<<: *real, output: density}
    where: present(T1)
    unit: kg/m^3
  mu_real:
    label: Viscosity of the real fluid
    measure: {<<: *real, output: viscosity}
    where: present(T1)
    unit: Pa*s
  kappa_real:
    label: Isentropic exponent of the real fluid
    measure: {<<: *real, output: kappa}
    where: present(T1)
  C_real:
    label: Discharge coefficient with the real fluid's properties
    formula: C(rho = rho_real, kappa = kappa_real)
  p_vapour:
    label: Vapour pressure of the named fluid
    symbol: p_v
    measure: {operator: saturation, output: vapour_pressure, fluid: fluid, temperature: T1}
    where: present(T1)
    unit: kPa
    internal: true
  M_named:
    label: Molar mass of the named fluid
    symbol: M
    measure: {<<: *real, output: molar_mass, pressure: "min(p1, 100 [Pa])", temperature: "max(T1, 400 [K])"}
    where: present(T1)
    unit: g/mol
    internal: true
    note: It is taken in a state in which every fluid is a gas.

inputs:
  device:
    label: Kind of meter
    choices: [nozzle, venturi, orifice]
    default: nozzle
    assumes: The meter is taken as a nozzle.
    nominal: true
    help: In a gas, an orifice has another expansion factor than a nozzle or a venturi.
  alpha:
    unit: 1/K
    label: Linear expansion coefficient of the throat
    sign: non-negative
    nominal: true
    help: Give it if the laboratory corrected the diameters to each run's temperature.
  alpha_pipe:
    unit: 1/K
    label: Linear expansion coefficient of the pipe
    sign: non-negative
    nominal: true
    help: If not given, the pipe expands as the throat does.
  T_reference: {unit: degC, label: Temperature at which the diameters were measured, symbol: T_ref, default: 20 degC}
  fluid:
    type: text
    nominal: true
    label: Fluid
    help: Optional, such as air. The phase follows from it, and advice shows how its real properties differ.
  calibration:
    label: Calibration runs
    help: >
      The certificate's table, one row for each run. Leave an illegible cell blank. Head a flow by
      volume qv, and the pipe's Reynolds number Re_D.
    columns:
      run: {type: text, label: Run, aliases: [point, "no", "no."]}
      dp:
        unit: kPa
        label: Differential pressure
        symbol: Δp
        difference: true
        sign: positive
        aliases: [Δp, delta p, diff, differential pressure]
        fallback_aliases: [diff press, diff pressure, differential, meter dp, pressure difference]
      p1:
        unit: kPa
        label: Upstream absolute pressure
        informative: true
        sign: positive
        aliases: [press, pressure, inlet pressure, upstream pressure]
        fallback_aliases:
          [absolute pressure, abs pressure, gauge pressure, line pressure, static pressure, upstream static pressure]
      T1:
        unit: degC
        label: Upstream temperature
        informative: true
        aliases: [temp, temperature, inlet temperature, upstream temperature]
        fallback_aliases: [water temp, water temperature, fluid temp, fluid temperature, line temp, line temperature]
      rho: {unit: kg/m^3, label: Upstream density, sign: positive, aliases: [ρ, rho1, density]}
      qm:
        unit: kg/s
        label: Mass flow
        symbol: q_m
        sign: positive
        aliases: [flow, mass flow, mass flow rate, mdot]
        fallback_aliases: [flow rate, reference flow, reference mass flow, reference mass flow rate, ref mass flow]
        replaces: true
      qv:
        unit: m^3/h
        label: Volume flow at the meter
        symbol: q_v
        sign: positive
        # Not "flow" or "Q": beside a mass flow, such a column is often at standard conditions.
        aliases: [actual flow, actual volume flow]
        fallback_aliases: [flow rate]
        informative: true
        help: It is used if the certificate gives no mass flow.
      mu: {unit: Pa*s, label: Dynamic viscosity, sign: positive, aliases: [dynamic viscosity], fallback_aliases: [viscosity]}
      C_reported:
        label: Coefficient on the certificate
        sign: positive
        aliases: [C, Cd, C_d, discharge coefficient]
      Re_reported:
        label: Reynolds number on the certificate
        sign: positive
        aliases: [Re, Re_d, Rey No, Reynolds number]
      Re_pipe_reported:
        label: Pipe Reynolds number on the certificate
        symbol: "Re_D,reported"
        sign: positive
        aliases: [Re_D, pipe Reynolds number]
        informative: true
        help: It is judged if the certificate gives none for the throat.

constraints:
  phase-named:
    label: The phase is gas or liquid
    require: phase in ["gas", "liquid"]
  phase-of-fluid:
    label: The stated phase is that of the named fluid
    require: phase == phase_named
    otherwise: contradictory
    affects: [phase]
    remedy: Remove the phase, which follows from the fluid.
  gas-as-liquid:
    label: No liquid is lighter than 30 kg/m³
    when: phase == "liquid"
    require: rho >= 30 [kg/m^3]
    otherwise: contradictory
    affects: [phase]
    remedy: Check the phase, and the density's unit.
  above-vapour-pressure:
    label: A liquid's pressure in the throat stays above its vapour pressure
    when: phase == "liquid"
    require: p1 - dp > p_vapour
    otherwise: contradictory
    affects: [qm_ideal]
    remedy: Check that the upstream pressure is absolute. If it is, the liquid boiled in the throat.
  named-density:
    label: The stated density is within 10 % of the named fluid's
    require: abs(rho / rho_real - 1) <= 10 [%]
    otherwise: unlikely
    remedy: &state Check the fluid, the temperature's unit, and that the pressure is absolute.
  # These three hold where the equation of state gives no density to compare.
  gas-law:
    label: The named gas has a compressibility factor below 3
    when: phase == "gas"
    require: p1 * M_named / (rho * 8.314 [J/(mol*K)] * T1) <= 3
    otherwise: unlikely
    remedy: *state
  not-condensed:
    label: The named gas is no more than 10 % above its vapour pressure
    when: phase == "gas"
    require: p1 <= 1.1 * p_vapour
    otherwise: unlikely
    remedy: *state
  not-frozen:
    label: Water is not frozen
    when: named_liquid == 1
    require: T1 >= 0 [degC]
    otherwise: unlikely
    remedy: *state
  # Below a Reynolds number of 1e4, an orifice's coefficient can rise nearly to a nozzle's.
  coefficient-of-device:
    label: The coefficient is at most 1.06, and an orifice's at most 0.9
    require: C <= if(device == "orifice" and not (present(Re_d) and Re_d < 1e4), 0.9, 1.06)
    otherwise: unlikely
    remedy: Check the kind of meter and the throat's diameter.
  one-flow:
    label: The mass flow is the volume flow times the density, within 0.5 %
    require: abs(qm / (rho * qv) - 1) <= 0.5 [%]
    otherwise: unlikely
    remedy: The mass flow is used. Check that the volume flow is that at the meter, not at standard conditions.
  one-reynolds-number:
    label: The pipe's Reynolds number is the throat's times the diameter ratio, within 2 %
    require: abs(Re_pipe_reported / (beta * Re_reported) - 1) <= 2 [%]
    otherwise: unlikely
    remedy: Check both columns against the certificate.
  mostly-legible:
    label: At least half of the runs have a coefficient and a Reynolds number to compare
    require: 2 * min(n_C_compared, n_Re_compared) >= n_runs
    when: min(n_C_compared, n_Re_compared) > 0
    otherwise: insufficient
    affects: [reported-C, reported-Re]
    remedy: &blanks Fill in the blank cells, from a better copy of the certificate if need be.
  few-blanks:
    label: At most one coefficient or Reynolds number in five is blank
    require: min(n_C_compared, n_Re_compared) >= 0.8 * n_runs
    when: min(n_C_compared, n_Re_compared) > 0
    otherwise: unlikely
    remedy: *blanks
  enough-digits:
    label: The certificate has digits enough to tell a departure from rounding
    when: present(C_reported)
    require: C_rounding <= 1 [%] and (raw_rounding <= 0.15 [%] or abs(C_departure) <= C_rounding + 0.05 [%])
    otherwise: insufficient
    affects: [reported-C]
    remedy: Enter every digit that the certificate shows, or ask the laboratory for more.
  distinct-runs:
    label: No run is a copy of another
    require: not repeated(dp, qm_run, rho)
    otherwise: unlikely
    remedy: Remove the rows that were pasted twice.

plausible:
  T1: 2 [K] <= T1 <= 1000 [degC]
  T_reference: 10 [degC] <= T_reference <= 35 [degC]
  p1: 2 [kPa] <= p1 <= 70 [MPa]
  kappa: 0.9 <= kappa <= if(present(rho) and rho >= 350 [kg/m^3], 60, 5)
  alpha: alpha == 0 or 0.4e-6 [1/K] <= alpha <= 300e-6 [1/K]
  alpha_pipe: alpha_pipe == 0 or 0.4e-6 [1/K] <= alpha_pipe <= 300e-6 [1/K]

plots:
  coefficient:
    label: Discharge coefficient against Reynolds number
    x: Re_d
    y: [C, C_reported, C_real]
    log: true
    main: true
    criteria: [reported-C, subsonic]

examples:
  - name: Runs 3, 9 and 14 of the CEESI certificate
    source: {ref: fermilab, clause: certificate}
    given: &certificate
      d: 0.136 in
      D: 0.5 in
      kappa: 1.4
      mu: 1.0261e-6 lbm/(in*s)
      p1: 2002.4 psi
      dp: {value: [439.34, 165.55, 101.16], unit: psi}
      rho: {value: [10.11, 10.09, 10.08], unit: lbm/ft^3}
      qm: {value: [0.569, 0.37841, 0.29863], unit: lbm/s}
      C_reported: [1.0033, 0.9961, 0.9877]
      Re_reported: [5.194e6, 3.451e6, 2.721e6]
    expect:
      C: [1.0033 ± 0.0003, 0.9961 ± 0.0003, 0.9877 ± 0.0003]
      Re_d: [5.194e6 ± 0.14 %, 3.451e6 ± 0.14 %, 2.721e6 ± 0.14 %]
      n_C_compared: 3
      n_Re_compared: 3
      n_runs: 3
      C_departure_max: 0 ± 0.03 %
      Re_departure_max: 0 ± 0.14 %
    verdicts: {reported-C: pass, reported-Re: pass, complete-runs: pass, subsonic: pass}
  - name: The same with two digits swapped in each column, and one cell blank
    given:
      <<: *certificate
      C_reported: [1.0303, null, 0.9877]
      Re_reported: [5.914e6, 3.451e6, 2.721e6]
    expect: {n_C_compared: 2}
    verdicts: {reported-C: fail, reported-Re: fail}
  - name: A pressure ratio of one half chokes the throat
    given: {<<: *certificate, dp: 1001.2 psi}
    verdicts: {subsonic: fail, reported-C: inconclusive}
  - name: A run without its flow
    given: {<<: *certificate, qm: {value: [0.569, null, 0.29863], unit: lbm/s}}
    verdicts: {complete-runs: not-evaluated, reported-C: not-evaluated}
  - name: A declared coefficient of zero is no result
    given: {C: 0}
    verdicts: {complete-runs: fail}
  - name: Real air at 138 bar has an exponent of 1.71, with which run 1 gives 0.970
    note: The temperature of run 1 is illegible, so that of run 3 is taken.
    given:
      {<<: *certificate, fluid: air, T1: 534.5 degR, dp: 932.49 psi, rho: 10.11 lbm/ft^3, qm: 0.6909 lbm/s}
    expect: {kappa_real: 1.71, C_real: 0.970 ± 0.003}
    verdicts: {real-viscosity: fail, real-exponent: fail, real-coefficient: fail}
  - name: Air at 1 bar is not 10 lbm/ft³
    given: {fluid: air, p1: 1 bar, T1: 20 degC, rho: 10 lbm/ft^3}
    verdicts: {real-density: fail}
  - name: Thin argon is as an ideal gas would be
    given:
      {fluid: argon, d: 10 mm, D: 20 mm, p1: 10 kPa, dp: 1 kPa, T1: 300 K, kappa: 1.6667,
       rho: 0.16016 kg/m^3, mu: 2.27e-5 Pa*s, qm: 1.4 g/s}
    verdicts: {real-density: pass, real-viscosity: pass, real-exponent: pass, real-coefficient: pass}
  - name: An orifice has the expansibility that its standard prints
    source: {ref: iso5167-2, clause: annex A}
    given: {device: orifice, beta: 0.75, kappa: 1.3, r: 0.75}
    expect: {Y: 0.8958}
    verdicts: {subsonic: not-applicable}
  - name: From a plenum 50 kPa gives 10 m/s, so C = 0.6054, which is printed as 0.605
    given: &plenum
      {d: 200 mm, beta: 0, rho: 1000 kg/m^3, dp: 50.000 kPa, qm: 190.192 kg/s, C_reported: 0.605}
    expect: {phase: liquid, C: 0.60540}
    verdicts: {reported-C: pass}
  - name: Printed as 0.6050, it is wrong
    given: {<<: *plenum, C_reported: 0.6050}
    verdicts: {reported-C: fail}
  - name: A throat 0.1 % wider when hot lowers the coefficient by 1.001²
    given: {<<: *plenum, alpha: 2e-5 1/K, T1: 70 degC, C_reported: 0.6042}
    verdicts: {reported-C: pass}
  - name: Two of three coefficients are blank
    given: {<<: *certificate, C_reported: [1.0033, null, null]}
    verdicts: {reported-C: not-evaluated}
    breaks: [mostly-legible, few-blanks]
  - name: Water is called a gas
    given: {<<: *plenum, fluid: water, phase: gas}
    breaks: [phase-of-fluid]
  - name: A light gas is called a liquid, and its two flows disagree
    given: {phase: liquid, rho: 10 kg/m^3, qm: 1 kg/s, qv: 1 m^3/s}
    breaks: [gas-as-liquid, one-flow]
  - name: By volume and with the pipe's Reynolds number, 4 m/s in a throat of 100 mm at β = 0.5
    given:
      {d: 100 mm, D: 200 mm, rho: 1000 kg/m^3, mu: 1 mPa*s, dp: 7.5 kPa, qv: 113.097 m^3/h, C_reported: 1.0000,
       Re_pipe_reported: 2.000e5}
    expect: {C: 1.0000, Re_D: 2.000e5}
    verdicts: {reported-C: pass, reported-Re: pass}
  - name: The two Reynolds numbers exchanged
    given: {beta: 0.5, Re_reported: 2e5, Re_pipe_reported: 4e5}
    breaks: [one-reynolds-number]
  - name: Water at 80 °C boils at 47 kPa
    given: {<<: *plenum, fluid: water, rho: 971.8 kg/m^3, T1: 80 degC, p1: 90 kPa, C_reported: 0.614}
    expect: {p_vapour: 47.4 kPa}
    verdicts: {reported-C: inconclusive}
    breaks: [above-vapour-pressure]
  - name: Steam at 10 bar condenses at 180 °C
    given: {fluid: steam, p1: 10 bar, T1: 120 degC}
    breaks: [not-condensed]
  - name: Water at 20 K
    given: {fluid: water, T1: 20 K}
    breaks: [not-frozen]
  - name: The certificate's 75 °F read as 75 °R, where air is solid
    given: {<<: *certificate, fluid: air, T1: 75 degR}
    expect: {M_named: 28.96 ± 0.01 g/mol}
    breaks: [gas-law]
  - name: And its 297 K read as 297 °C
    given: {<<: *certificate, fluid: air, T1: 297 degC}
    breaks: [named-density]
  - name: No venturi passes 15 % more than an ideal one
    given: {device: venturi, C: 1.15}
    breaks: [coefficient-of-device]
  - name: No orifice has a venturi's coefficient
    given: {device: orifice, C: 0.985, Re_d: 3e5}
    breaks: [coefficient-of-device]
  - name: The limits, and what the rounding of each printed value adds to them
    given: {C_reported: 1.000, Re_reported: 1.00e6, qm: 100 kg/s, dp: 100 kPa, rho: 100 kg/m3}
    limits:
      reported-C:
        - C_departure <= 0.05 % with C_rounding = 0 %, raw_rounding = 0 %
        - C_departure <= 1.06 %
        - C_departure <= 0.06 % with flow_digit = 1.001 %, dp = 99.9 kPa, rho = 99.9 kg/m3
      reported-Re:
        - Re_departure <= 0.5 % with Re_reported = 1e7
        - Re_departure <= 0.7 %
        - Re_departure <= 5.2 % with Re_reported = 5e4
