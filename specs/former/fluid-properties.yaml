# Kept for the specs that include it by this id. Its entries are written in dp-point.
format: 1
id: fluid-properties
title: Properties of the fluid upstream of a meter
edition: "1"
library: true
covers: >
  Density, viscosity, isentropic exponent, compressibility, vapour pressure and phase of water,
  steam, common gases and their mixtures. A property that the job states is used as stated, and
  checked against the fluid that it names.
omits: Two-phase flow, and the uncertainty of the equations of state.

inputs:
  p1: {unit: kPa, label: Upstream absolute pressure, sign: positive, placeholder: true}
  T1: {unit: degC, label: Upstream temperature, placeholder: true}
  fluid: &kept {from: dp-point}

quantities:
  {named_air: *kept, humidity: *kept, mu_stated: *kept, rho: *kept, mu: *kept, kappa: *kept, Z: *kept,
   molar_mass: *kept, p_vapour: *kept, rho_boiling: *kept, liquid_share: *kept, fluid_known: *kept,
   named_liquid: *kept, named_gas: *kept, state_known: *kept, phase_follows: *kept, phase_presumed: *kept,
   phase_named: *kept, phase: *kept, M_apparent: *kept, mu_air: *kept, can_be_gas: *kept}

constraints:
  {humidity-saturated: *kept, phase-of-fluid: *kept, liquid-not-boiling: *kept, boiling-known: *kept,
   liquid-density: *kept, gas-as-liquid: *kept, light-liquid: *kept, gas-exponent: *kept, gas-state: *kept,
   usual-viscosity: *kept, humidity-complete: *kept}

plausible: {p1: *kept, T1: *kept, rho: *kept, Z: *kept}

examples:
  - name: A stated density is used as stated
    given: {fluid: air, T1: 20 degC, p1: 101.325 kPa, rho: 1.3 kg/m^3}
    expect: {rho: 1.3000 kg/m^3, kappa: 1.40, Z: 0.9996}
