format: 1
id: dp-point
title: An operating point of a differential-pressure meter
edition: "1"
library: true
results: [r, rho]
covers: >
  The readings at the meter, and the properties of water, steam, common gases and their mixtures at them.
  A property that the job states is used as stated, and checked against the fluid that it names. This
  library is included once for the runs of a calibration, and once more for the readings in service.
omits: The meter, two-phase flow, and the uncertainty of the equations of state.

references:
  iapws95: IAPWS R6-95, the formulation for the thermodynamic properties of ordinary water

inputs:
  fluid:
    type: text
    label: Fluid
    nominal: true
    informative: true
    help: >
      water, steam, air, nitrogen, argon, helium, methane or carbon dioxide, or mole fractions such
      as "methane 95 %, ethane 5 %".
  readings:
    label: Conditions
    help: Single values, or one row for each operating point.
    declares: [rho, mu, kappa]
    columns:
      p1:
        unit: kPa
        label: Upstream absolute pressure
        sign: positive
        aliases: [press, pressure, inlet pressure, upstream pressure]
        fallback_aliases:
          [absolute pressure, abs pressure, gauge pressure, line pressure, static pressure,
           upstream static pressure]
      T1:
        unit: degC
        label: Upstream temperature
        aliases: [T, temp, temperature, inlet temperature, upstream temperature]
        fallback_aliases: [water temp, water temperature, fluid temp, fluid temperature, line temp, line temperature]
      dp:
        unit: kPa
        label: Differential pressure
        symbol: Δp
        difference: true
        sign: non-negative
        aliases: [Δp, delta p, diff, differential pressure]
        fallback_aliases: [diff press, diff pressure, differential, meter dp, pressure difference]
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
    label: Relative humidity at the meter
    symbol: φ
    cases:
      - {when: present(fluid) and named_air == 1, formula: 0, assumes: The air is taken as dry.}
      - {formula: 0}
    unit: "%"
    sign: non-negative
    prefer: declared
    aliases: [RH, relative humidity]
    help: At the upstream pressure and temperature. Leave it out for a dry gas or a liquid.
  mu_stated:
    label: Whether the job states the viscosity
    formula: if(given(mu), 1, 0)
  rho:
    label: Upstream density
    measure: &upstream
      {operator: fluid, output: density, fluid: fluid, pressure: p1, temperature: T1, humidity: humidity,
       stated: mu_stated}
    unit: kg/m^3
    sign: positive
    prefer: declared
    agreement: 0.5 %
    aliases: [rho, ρ, rho1, density]
  mu:
    label: Dynamic viscosity
    measure: {<<: *upstream, output: viscosity}
    unit: Pa*s
    sign: positive
    prefer: declared
    agreement: 5 %
    aliases: [viscosity, dynamic viscosity]
  kappa:
    label: Isentropic exponent
    measure: {<<: *upstream, output: kappa}
    unit: "1"
    sign: positive
    prefer: declared
    agreement: 5 %
    aliases: [kappa, κ, isentropic exponent]
  Z:
    label: Compressibility factor
    measure: {<<: *upstream, output: Z}
    sign: positive
    prefer: declared
    agreement: 0.5 %
    aliases: [compressibility]
  molar_mass:
    label: Molar mass
    measure: {<<: *upstream, output: molar_mass}
    unit: g/mol
    sign: positive
    prefer: declared
    agreement: 0.2 %
    aliases: [molar mass]
    fallback_aliases: [M, MW, molecular weight]
  p_vapour:
    label: Vapour pressure of the liquid
    symbol: p_v
    measure: &boiling {operator: saturation, output: vapour_pressure, fluid: fluid, temperature: T1}
    unit: kPa
    sign: positive
    prefer: declared
    informative: true
    agreement: 5 %
    aliases: [vapour pressure, vapor pressure]
  rho_boiling:
    label: Density of the liquid at its vapour pressure
    symbol: ρ_sat
    measure: {<<: *boiling, output: liquid_density}
    unit: kg/m^3
  liquid_share:
    label: Share of the fluid that is liquid
    symbol: x_liquid
    measure: {<<: *upstream, output: liquid}
    exact: true
  fluid_known:
    label: Whether the fluid is one whose properties are known
    measure: &name {operator: substance, output: known, fluid: fluid}
    exact: true
  named_liquid:
    label: Whether the fluid is named as a liquid
    measure: {<<: *name, output: liquid}
    exact: true
  named_gas:
    label: Whether the fluid is named as a gas
    measure: {<<: *name, output: gas}
    exact: true
  state_known:
    label: Whether the fluid, its pressure and its temperature are known
    formula: present(fluid) and fluid_known == 1 and present(p1) and present(T1)
  phase_follows:
    label: Whether the phase follows from the fluid
    formula: state_known or (present(fluid) and named_liquid + named_gas == 1)
  phase_presumed:
    label: Phase, where neither the job nor its fluid tells
    cases:
      - when: present(declared(rho)) and min(declared(rho)) >= 600 [kg/m^3] and not present(declared(kappa))
        formula: '"liquid"'
        assumes: The fluid is taken as a liquid, since it is as dense as one.
      - when: >
          not present(declared(rho)) and present(declared(mu)) and min(declared(mu)) > 2e-4 [Pa*s]
          and not present(declared(kappa))
        formula: '"liquid"'
        assumes: The fluid is taken as a liquid, since it is as viscous as one.
      - formula: '"gas"'
        assumes: The fluid is taken as a gas, since its phase is not given.
  phase_named:
    label: Phase of the named fluid
    cases:
      - {when: named_liquid == 1, formula: '"liquid"'}
      - {when: named_gas == 1, formula: '"gas"'}
      - {formula: 'if(liquid_share == 1, "liquid", "gas")'}
  phase:
    label: Phase of the fluid
    cases:
      - {when: phase_follows, formula: phase_named}
      - {formula: phase_presumed}
    prefer: declared
    nominal: true
    help: A liquid is taken as incompressible. The phase follows from a named fluid.
  M_apparent:
    label: Molar mass over compressibility factor that the density implies
    symbol: M/Z
    formula: rho * 8.314 [J/(mol*K)] * if(present(T1), T1, 293.15 [K]) / p1
    unit: g/mol
    internal: true
  mu_air:
    label: Rough viscosity of air at this temperature
    symbol: μ_air
    formula: 18.2e-6 [Pa*s] * if(present(T1), T1 / 293.15 [K], 1)^0.7
    unit: Pa*s
    internal: true
  can_be_gas:
    label: Some gas has this density, exponent and viscosity at this pressure
    formula: >
      M_apparent >= if(kappa < 1.35, 8 [g/mol], if(kappa < 1.8, 1.2 [g/mol], 0.6 [g/mol]))
      and not (M_apparent < 17 [g/mol] and kappa <= 1.42 and mu > (0.8 + M_apparent / 100 [g/mol]) * mu_air
      and (present(T1) or (kappa >= 1.38 and mu < 1.15 * mu_air)))
      and not (present(T1) and 1.25 <= kappa <= 2 and M_apparent > if(p1 < 1.5 [MPa], 160 [g/mol], 400 [g/mol]))
    internal: true
    note: >
      A very light gas is mostly hydrogen, which is less viscous than air, or helium, which has a
      higher exponent. A very heavy one has a low exponent, unless it is compressed nearly to a liquid.
  r: {from: dp-flow}
  p2:
    label: Absolute pressure at the downstream tap
    formula: p1 - dp
    unit: kPa
    prefer: declared
    informative: true
    aliases: [p_2, throat pressure]
    help: It is checked against the differential pressure, and does not stand in for it.

constraints:
  humidity-saturated:
    label: The relative humidity is at most 100 %
    require: humidity <= 100 [%]
  phase-of-fluid:
    label: The stated phase is that of the named fluid
    require: phase == phase_named
    otherwise: contradictory
    affects: [phase]
    remedy: Remove the phase, which follows from the fluid. Check the pressure and the temperature.
  liquid-not-boiling:
    label: A liquid's pressure is above its vapour pressure
    when: phase == "liquid"
    require: p1 > p_vapour
    otherwise: contradictory
    affects: [rho, phase]
    remedy: Check the temperature, and that the pressure is absolute.
  boiling-known:
    label: A named liquid's vapour pressure is known
    when: phase == "liquid" and state_known and liquid_share == 1
    require: present(p_vapour)
    otherwise: unlikely
    remedy: No bubble point was found for this mixture, so nothing shows that it stays liquid. State its vapour pressure.
  liquid-density:
    label: The stated density is the named liquid's at this temperature
    when: phase == "liquid" and not present(p1)
    require: abs(rho / rho_boiling - 1) <= 1 [%]
    otherwise: contradictory
    affects: [rho]
    remedy: Check the density and the temperature. For a liquid under high pressure, give the pressure.
  gas-as-liquid:
    label: No liquid is lighter than 30 kg/m³
    when: phase == "liquid"
    require: rho >= 30 [kg/m^3]
    otherwise: contradictory
    affects: [phase]
    remedy: Check the phase, and the density's unit.
  light-liquid:
    label: A liquid is denser than 400 kg/m³
    when: phase == "liquid" and not (state_known and liquid_share == 1)
    require: rho >= 400 [kg/m^3]
    otherwise: unlikely
    remedy: >
      Check the phase and the density's unit. For liquid helium or hydrogen, name the fluid and give
      its pressure and temperature.
  gas-exponent:
    label: A gas has an isentropic exponent between 0.9 and 5, or up to 60 if it is very dense
    when: phase == "gas"
    require: 0.9 <= declared(kappa) <= if(present(rho) and rho >= 350 [kg/m^3], 60, 5)
    otherwise: unlikely
  gas-state:
    label: The density of a gas suits its pressure, temperature and other properties
    when: phase == "gas" and not state_known
    require: can_be_gas
    otherwise: unlikely
    remedy: Give the density at the meter, not at standard conditions. Check its unit, and give the temperature.
  usual-viscosity:
    label: The viscosity is usual for the phase
    require: >
      if(phase == "gas", 1e-6 [Pa*s] <= mu <= 2e-4 [Pa*s],
      if(rho < 400 [kg/m^3], 1e-6 [Pa*s], 2e-5 [Pa*s]) <= mu <= 0.9 [Pa*s])
    otherwise: unlikely
  humidity-complete:
    label: A humidity that is given for one row is given for all
    when: given(humidity)
    require: present(declared(humidity))
    otherwise: unlikely
    remedy: Fill in the blank, or write 0 % for a dry gas.
  dp-below-p1: {from: dp-flow}
  gas-density: {from: dp-flow}
  one-pressure-drop:
    label: The downstream pressure lies between the upstream one and that less the differential pressure, within 1 %
    when: given(p2)
    require: -1 [%] * p1 <= p1 - p2 <= dp + 1 [%] * p1
    otherwise: contradictory
    affects: [dp, p2]
    remedy: Check the three pressures, and that p1 and p2 are both absolute.
  # Further downstream some of the drop is recovered, so a smaller drop contradicts nothing.
  same-pressure-drop:
    label: The downstream pressure is the upstream one less the differential pressure, within 0.25 % and its rounding
    when: given(p2) and -1 [%] * p1 <= p1 - p2 <= dp + 1 [%] * p1
    require: abs(p1 - dp - p2) <= min(1 [%] * p1, 0.25 [%] * p1 + (resolution(p1) + resolution(p2)) / 2)
    otherwise: unlikely
    remedy: >
      Check the three pressures and their units. If p2 was read further downstream than the meter's own tap,
      put its column under `ignore`.
  one-molar-mass:
    label: A gas's density is that of its stated molar mass, within 1 %
    when: given(molar_mass) and phase == "gas" and present(T1)
    require: abs(M_apparent * Z / molar_mass - 1) <= 1 [%]
    otherwise: contradictory
    affects: [rho, molar_mass]
    remedy: Check the molar mass, and the gas's name or its density and compressibility factor.
  above-vapour-pressure:
    label: A liquid's pressure in the throat stays above its vapour pressure
    when: phase == "liquid"
    require: p1 - dp > p_vapour
    otherwise: contradictory
    affects: [rho]
    remedy: Check that the upstream pressure is absolute. If it is, the liquid flashes in the throat.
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
    require: abs(qm - molar_mass * qn) <= 0.1 [%] * qm
    otherwise: contradictory
    affects: [qn]
    remedy: Check the gas, or leave the molar flow out.

plausible:
  p1: 2 [kPa] <= p1 <= 100 [MPa]
  T1: 2 [K] <= T1 <= 1000 [degC]
  rho: 0.005 [kg/m^3] <= rho <= 14000 [kg/m^3]
  Z: Z <= 3

examples:
  - name: Liquid water, from the test values of IAPWS-95
    source: {ref: iapws95, clause: table 7}
    given: {fluid: water, T1: 300 K, p1: 20.0022515 MPa}
    expect: {rho: 1005.308 kg/m^3, phase: liquid}
  - name: Steam, from the same table; κ is ρ c² / p with c = 548.314253 m/s
    source: {ref: iapws95, clause: table 7}
    given: {fluid: steam, T1: 500 K, p1: 0.0999679423 MPa}
    expect: {rho: 0.435000 kg/m^3, kappa: 1.30824, phase: gas}
  - name: Helium in Fermilab's control dewar is a liquid
    given: {fluid: helium, T1: 4.3 K, p1: 0.12 MPa}
    expect: {rho: 123.9 kg/m^3, phase: liquid}
  - name: A stated density is used as stated
    given: {fluid: air, T1: 20 degC, p1: 101.325 kPa, rho: 1.3 kg/m^3}
    expect: {rho: 1.3000 kg/m^3, kappa: 1.40, Z: 0.9996}
  - name: Water at 450 K boils below 0.932203564 MPa
    source: {ref: iapws95, clause: table 8}
    given: {fluid: water, T1: 450 K, p1: 0.9 MPa}
    expect: {p_vapour: 932.2036 kPa, rho_boiling: 890.341 kg/m^3, phase: liquid}
    breaks: [liquid-not-boiling]
  - name: Hot water with the density of cold
    given: {fluid: H2O, T1: 80 degC, rho: 998.2 kg/m^3}
    expect: {phase: liquid}
    breaks: [liquid-density]
  - name: A dense fluid is presumed a liquid
    given: {rho: 998 kg/m^3, mu: 1 Pa*s}
    expect: {phase: liquid}
    breaks: [usual-viscosity]
  - name: So is a viscous one
    given: {mu: 1 mPa*s}
    expect: {phase: liquid}
  - name: A light fluid is not
    given: {rho: 2.4 kg/m^3, kappa: 14, humidity: 101 %}
    expect: {phase: gas}
    breaks: [gas-exponent, humidity-saturated]
  - name: Nor may it be called one
    given: {fluid: air, rho: 2.4 kg/m^3, phase: liquid}
    breaks: [phase-of-fluid, gas-as-liquid, light-liquid]
  - name: Values in the wrong units
    given: {p1: 500 Pa, T1: 20000 degC, rho: 998000 kg/m^3, Z: 99.8}
    breaks: [p1, T1, rho, Z]
  - name: Air's density at 1 atm, given for 5 bar, would make it a fifth as heavy
    given: &air {rho: 1.204 kg/m^3, p1: 5 bar, T1: 20 degC, kappa: 1.4, mu: 18.2e-6 Pa*s}
    expect: {M_apparent: 5.87 ± 0.01 g/mol, can_be_gas: false}
    breaks: [gas-state]
  - name: Hydrogen with a seventh of nitrogen is as light, but less viscous
    given: {<<: *air, mu: 12.5e-6 Pa*s}
    expect: {can_be_gas: true}
  - name: No diatomic gas is ten times as heavy as air
    given: {<<: *air, rho: 59.5 kg/m^3}
    expect: {can_be_gas: false}
  - name: A blank among the humidities is not taken as dry air unseen
    given: {humidity: [45 %, null]}
    breaks: [humidity-complete]
  - name: Water at 80 °C boils at 47 kPa
    given: {fluid: water, T1: 80 degC, p1: 120 kPa, dp: 80 kPa}
    expect: {r: 0.3333, p2: 40.00 kPa}
    breaks: [above-vapour-pressure]
  - name: Three flows, of which no two agree
    given: {qm: 1 kg/s, rho: 2 kg/m^3, qv: 0.51 m^3/s, molar_mass: 20 g/mol, qn: 49 mol/s}
    breaks: [one-flow, one-amount]
  - name: A downstream pressure that belongs to ten times the differential pressure
    given: {p1: 500 kPa, dp: 2.5 kPa, p2: 475 kPa}
    breaks: [one-pressure-drop]
  - name: The same at 60 bar, where the difference is less than 1 %
    given: {p1: 6000 kPa, dp: 5 kPa, p2: 5950 kPa}
    breaks: [same-pressure-drop]
  - name: A downstream pressure that has recovered in part
    given: {p1: 500 kPa, dp: 50 kPa, p2: 490 kPa}
    breaks: [same-pressure-drop]
  - name: The molar mass of methane beside the density of air
    given: {<<: *air, p1: 1 atm, Z: 1, molar_mass: 16.04 g/mol}
    breaks: [one-molar-mass]
