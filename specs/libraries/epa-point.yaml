format: 1
id: epa-point
title: An operating point of a venturi for emission testing
edition: "1"
library: true
covers: >
  The readings at the venturi, their pressure ratio, and the molar mass of moist air from its mole fraction
  of water, humidity or dew point. It is included once for the points of a calibration, and
  once more for the readings in service.
omits: The flow, and any other change in the gas's composition, for which the job states the molar mass.

references:
  cfr1065: 40 CFR 1065, Engine-testing procedures, in the US Code of Federal Regulations

inputs:
  readings:
    label: Conditions
    help: Single values, or one row for each operating point.
    columns:
      p_in:
        unit: kPa
        label: Absolute static pressure at the inlet
        sign: positive
        aliases: [pin, p1, inlet pressure, pressure]
        fallback_aliases: [absolute pressure, abs pressure, static pressure]
        symbol: p_in
      T_in:
        unit: K
        label: Temperature at the inlet
        aliases: [Tin, T1, inlet temperature, temperature]
        symbol: T_in
      dp:
        unit: kPa
        label: Differential pressure
        symbol: Δp
        difference: true
        sign: non-negative
        aliases: [Δp, delta p, differential pressure]
        fallback_aliases: [diff press, diff pressure, differential, meter dp, pressure difference]
        help: From the inlet to the outlet of a critical-flow venturi, or to the throat of a subsonic one.
      p_out:
        unit: kPa
        label: Absolute pressure at the outlet
        symbol: p_out
        sign: positive
        informative: true
        aliases: [pout, p2, outlet pressure, back pressure, downstream pressure]
        help: For a critical-flow venturi, it may stand in place of the differential pressure.
  x_water:
    unit: mol/mol
    label: Mole fraction of water in the air
    symbol: x_H2O
    sign: non-negative
    aliases: [xH2O, x_H2O]
    help: It gives the molar mass, which may be stated instead.
  humidity:
    unit: "%"
    label: Relative humidity at the inlet
    symbol: φ
    sign: non-negative
    informative: true
    aliases: [RH, relative humidity]
    help: It serves where neither the mole fraction of water nor the molar mass is given.
  T_dew:
    unit: degC
    label: Dew point at the inlet's pressure
    informative: true
    aliases: [Tdew, dew point, dewpoint]
    help: It serves where no other moisture is given. Below 0 °C it is over supercooled water, not ice.

quantities:
  is_critical: {label: The venturi is a critical-flow one, formula: false, internal: true, placeholder: true}
  r:
    label: Pressure ratio
    cases:
      - {when: is_critical and present(p_out) and not present(dp), formula: p_out / p_in}
      - {formula: 1 - dp / p_in}
    agreement: 0.5 %
    aliases: [pressure ratio]
    source: {ref: cfr1065, clause: "1065.640", basis: text}
  has_stated_M: {label: The stated molar mass stands in place of a humidity, formula: present(declared(M)), internal: true}
  M:
    label: Molar mass
    formula: 28.96559 [g/mol] * (1 - water_share) + 18.01528 [g/mol] * water_share
    unit: g/mol
    sign: positive
    aliases: [Mmix, M_mix, molar mass]
    source: {ref: cfr1065, clause: 1065.640(c)(5), basis: text}

helpers:
  T_reduced:
    label: Temperature at which the water would be saturated, over that of its triple point
    symbol: θ_sat
    formula: if(given(humidity), T_in, T_dew) / 273.16 [K]
  p_saturated:
    label: Vapour pressure of water at the inlet's temperature, or without a humidity at the dew point
    symbol: p_v
    formula: >
      1 [kPa] * 10^(10.79574 * (1 - 1 / T_reduced) - 5.028 * log10(T_reduced)
      + 1.50475e-4 * (1 - 10^(-8.2969 * (T_reduced - 1))) + 0.42873e-3 * (10^(4.76955 * (1 - 1 / T_reduced)) - 1)
      - 0.2138602)
    unit: kPa
    source: {ref: cfr1065, clause: "1065.645", basis: secondary}
    note: The equation is as public source code restates it.
  water_share:
    label: Mole fraction of water
    symbol: x_w
    cases:
      - {when: "not given(humidity, T_dew) or present(x_water) or has_stated_M", formula: x_water}
      - {formula: "if(given(humidity), humidity, 1) * p_saturated / p_in"}

constraints:
  pressure-left:
    label: The differential pressure is less than the absolute pressure at the inlet
    require: dp < p_in
    remedy: Check the units, and that the inlet pressure is absolute.
  one-ratio:
    label: The outlet pressure is the inlet's less the differential pressure, within 1 % of the inlet's
    when: is_critical
    require: abs(p_in - dp - p_out) <= 1 [%] * p_in
    otherwise: contradictory
    affects: [r]
    remedy: Check that both pressures are absolute, and that the differential pressure is from inlet to outlet.
  pressure-falls:
    label: The pressure at the outlet is no higher than that at the inlet
    when: is_critical
    require: p_out <= p_in
    remedy: Check that the two are not exchanged, and that both are absolute.

plausible:
  p_in: 20 [kPa] <= p_in <= 1 [MPa]
  T_in: 230 [K] <= T_in <= 400 [K]
  dp: dp == 0 or dp >= 0.0005 * p_in
  p_out: p_out >= 0.01 * p_in
  x_water: x_water == 0 or 5e-5 <= x_water <= 0.2
  M: 26 [g/mol] <= M <= 32 [g/mol]
  humidity: humidity <= 100 [%]

examples:
  - name: A quarter of the pressure is lost
    given: {p_in: 100 kPa, dp: 25 kPa}
    expect: {r: 0.7500}
  - name: The molar mass of the printed examples is that of air with 1.69 % of water
    source: {ref: cfr1065, clause: 1065.640(c)(5)}
    given: {x_water: 0.0169}
    expect: {M: 28.7805 g/mol}
  - name: Water boils at 3.5368 kPa at 300 K, so saturated air at 100 kPa is 3.5368 % water
    given: {humidity: 100 %, p_in: 100 kPa, T_in: 300 K}
    expect: {M: 28.5783 ± 0.0005 g/mol}
  - name: Tables of supercooled water give 286 Pa at −10 °C
    given: {T_dew: -10 degC, p_in: 100 kPa}
    expect: {M: 28.9343 ± 0.0001 g/mol}
