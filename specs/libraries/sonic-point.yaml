format: 1
id: sonic-point
title: An operating point of a choked nozzle
edition: "1"
library: true
covers: >
  The static and stagnation conditions before the nozzle, the gas's properties at them, and the pressure
  after it. It is included once for the runs of a calibration, and once more for the readings in service.
omits: The flow, and gas that condenses in the throat.

references:
  iso9300: >
    ISO 9300:2005, Measurement of gas flow by means of critical flow Venturi nozzles. Its text was
    not available, so clause numbers below the second level are recalled

inputs:
  d: {unit: mm, label: Throat diameter, sign: positive, placeholder: true}
  fluid:
    type: text
    label: Gas
    nominal: true
    help: >
      air, nitrogen, argon, helium, methane, carbon dioxide or steam, or mole fractions such as
      "methane 95 %, ethane 5 %". For any other gas, state its critical flow function, molar mass,
      viscosity and ratio of heat capacities.
  upstream:
    label: What the nozzle draws from
    choices: [pipe, plenum]
    nominal: true
  D: {unit: mm, label: Upstream pipe bore, sign: positive}
  readings:
    label: Conditions
    help: Single values, or one row for each operating point.
    declares: [p0, T0, p2]
    columns:
      p1: {unit: kPa, label: Upstream static pressure, sign: positive, aliases: [static pressure]}
      T1: {unit: degC, label: Upstream static temperature, aliases: [static temperature]}
  p2:
    unit: kPa
    label: Absolute pressure after the nozzle
    symbol: p_2
    sign: positive
    aliases: [p_2, back pressure, downstream pressure, outlet pressure, p_out]
  qm: {unit: kg/s, label: Mass flow, placeholder: true}
  qv:
    {unit: m^3/h, label: Volume flow at the meter, symbol: q_v, sign: non-negative, informative: true, placeholder: true}
  qn: {unit: mol/s, label: Molar flow, symbol: q_n, sign: non-negative, informative: true, aliases: [molar flow]}

quantities:
  named_air:
    label: Whether the fluid is named as air
    measure: {operator: substance, output: air, fluid: fluid}
    exact: true
  humidity:
    label: Relative humidity before the nozzle
    symbol: φ
    cases:
      - {when: present(fluid) and named_air == 1, formula: 0, assumes: The air is taken as dry.}
      - {formula: 0}
    unit: "%"
    sign: non-negative
    prefer: declared
    aliases: [RH, relative humidity]
    help: At the inlet's own pressure and temperature. Leave it out for a dry gas.
  mu0_stated:
    label: Whether the job states the viscosity
    formula: if(given(mu0), 1, 0)
  kappa:
    label: Isentropic exponent upstream
    measure:
      {operator: fluid, output: kappa, fluid: fluid, pressure: p1, temperature: T1, humidity: humidity,
       stated: mu0_stated}
    sign: positive
    prefer: declared
    agreement: 5 %
  Ma_pipe:
    label: Mach number in the pipe
    solve: >
      Ma_pipe * (D / d)^2
      == ((2 + (kappa - 1) * Ma_pipe^2) / (kappa + 1))^((kappa + 1) / (2 * (kappa - 1)))
    between: [0, 1]
    sign: non-negative
    note: From continuity with the sonic throat, for a perfect gas.
  heating:
    label: Stagnation over static temperature
    symbol: T_0/T_1
    cases:
      - {when: not present(D) and upstream == "plenum", formula: 1}
      - formula: 1 + (kappa - 1) / 2 * Ma_pipe^2
        source: &stagnation {ref: iso9300, clause: "8.4", basis: unconfirmed}
  # A job that gives one stagnation value and lacks the other is asked for that, not for a static one.
  p0:
    label: Stagnation pressure
    cases:
      - when: not present(p1) or heating == 1
        formula: if(present(declared(T0)) and not present(p1), declared(p0), p1)
      - {formula: p1 * heating^(kappa / (kappa - 1)), source: *stagnation}
    unit: kPa
    sign: positive
    prefer: declared
    agreement: 0.1 %
    aliases: [p_0, stagnation pressure, total pressure]
  T0:
    label: Stagnation temperature
    formula: if(present(declared(p0)) and not present(T1), declared(T0), T1 * heating)
    unit: degC
    prefer: declared
    agreement: 0.5 K
    aliases: [T_0, stagnation temperature, total temperature]
  back_pressure_ratio:
    label: Back pressure over stagnation pressure
    symbol: r_2
    formula: p2 / p0
    sign: positive
    agreement: 0.5 %
    aliases: [pressure ratio, back pressure ratio, p2/p0, r]
  M:
    label: Molar mass
    measure: &at-rest
      {operator: fluid, output: molar_mass, fluid: fluid, pressure: p0, temperature: T0, state: stagnation,
       humidity: humidity, stated: mu0_stated}
    unit: g/mol
    sign: positive
    prefer: declared
    agreement: 0.2 %
    aliases: [molar mass]
  rho:
    label: Density at stagnation, to which a volume flow refers
    symbol: ρ_0
    measure: {<<: *at-rest, output: density}
    unit: kg/m^3
  mu0:
    label: Viscosity at stagnation
    symbol: μ_0
    measure: {<<: *at-rest, output: viscosity}
    unit: Pa*s
    sign: positive
    prefer: declared
    agreement: 5 %
    aliases: [mu, viscosity]
  gamma:
    label: Ratio of heat capacities, as an ideal gas
    measure: {<<: *at-rest, output: gamma}
    valid: gamma > 1
    unit: "1"
    sign: positive
    prefer: declared
    agreement: 5 %
  C_star:
    label: Critical flow function of the real gas
    symbol: C_*
    measure: {<<: *at-rest, output: C_star}
    unit: "1"
    sign: positive
    prefer: declared
    agreement: 0.2 %
    aliases: [C*, Cstar, critical flow function]
    source: {ref: iso9300, clause: "8.3", basis: secondary}

constraints:
  stagnation-pressure:
    label: The stagnation pressure is no lower than the static one
    require: p0 >= 0.999 * p1
    remedy: Check that the two are not exchanged, and that both are absolute. One of them is enough.
  stagnation-temperature:
    label: The stagnation temperature is no lower than the static one
    require: T0 - T1 >= -0.5 [delta_degC]
    remedy: Check that the two are not exchanged. One of them is enough.
  pressure-falls:
    label: The pressure after the nozzle is below that before it
    require: p2 < p0
    otherwise: contradictory
    affects: [qm]
    remedy: Check that the two are not exchanged, and that both are absolute.
  humidity-saturated: {label: The relative humidity is at most 100 %, require: "humidity <= 100 [%]"}
  humidity-complete:
    label: A humidity that is given for one row is given for all
    when: given(humidity)
    require: present(declared(humidity))
    otherwise: unlikely
    remedy: Fill in the blank, or write 0 % for a dry gas.
  one-flow:
    label: The mass flow is the volume flow times the density, within 0.1 %
    when: present(qv)
    require: abs(qm - rho * qv) <= 0.1 [%] * qm
    otherwise: contradictory
    affects: [qv]
    remedy: Check that the volume flow is that at the meter, not at standard conditions, or leave it out.
  one-amount:
    label: The mass flow is the molar flow times the molar mass, within 0.1 %
    when: present(qn)
    require: abs(qm - M * qn) <= 0.1 [%] * qm
    otherwise: contradictory
    affects: [qn]
    remedy: Check the gas, or leave the molar flow out.

plausible:
  p0: 2 [kPa] <= p0 <= 100 [MPa]
  T0: 150 [K] <= T0 <= 1000 [K]
  M: 2 [g/mol] <= M <= 400 [g/mol]
  mu0: 3e-6 [Pa*s] <= mu0 <= 1e-4 [Pa*s]
  gamma: 1 < gamma <= 1.7
  kappa: 0.9 <= kappa <= 5
  C_star: 0.55 <= C_star <= 1.1
  back_pressure_ratio: back_pressure_ratio >= 0.001

examples:
  - name: Thin argon is an ideal monatomic gas
    given: {fluid: argon, upstream: plenum, p1: 0.1 kPa, T1: 300 K}
    expect: {C_star: 0.72618, gamma: 1.66667, M: 39.948 g/mol}
  - name: A pipe of twice the throat's area carries air at Mach 0.3059, as in any table of isentropic flow
    given: {d: 100 mm, D: 141.42136 mm, kappa: 1.4, p1: 93.72 kPa, T1: 294.49 K}
    expect: {Ma_pipe: 0.3059, p0: 100.00 kPa, T0: 300.00 K}
  - name: The two pressures exchanged
    given: {p0: 100 kPa, p2: 400 kPa}
    expect: {back_pressure_ratio: 4.000}
    breaks: [pressure-falls]
