# Kept for the specs that include it by this id. Its entries are written in dp-meter.
format: 1
id: dp-service-fluid
title: The readings and the fluid of a differential-pressure meter in service
edition: "1"
library: true
include:
  - dp-calibration
  - spec: dp-point
    as: service
    label: in service
    with: {fluid: service_fluid_name}
    rename:
      readings: service
      phase-of-fluid: service-phase
      gas-as-liquid: service-liquid-density
      liquid-density: service-density-as-stated
      gas-state: service-gas-density
      gas-density: service-heavy-gas
      usual-viscosity: service-gas-viscosity
results: [rho_service, mu_service]
covers: The operating point in service, and what it takes from the calibration where it states nothing itself.
omits: Two-phase flow, and the uncertainty of an equation of state unless the job states it.

inputs: {fluid_service: &kept {from: dp-meter}, U_rho_service: *kept}

quantities:
  {has_service: *kept, is_calibrated: *kept, has_one_C: *kept, is_service_only: *kept, is_T_of_service: *kept,
   T_meter: *kept, service_fluid_name: *kept, phase_service: *kept, is_gas_service: *kept,
   humidity_service: *kept, mu_stated_service: *kept, rho_named_service: *kept, mu_named_service: *kept,
   kappa_named_service: *kept, keeps_liquid: *kept, is_described: *kept, rho_service: *kept,
   mu_service: *kept, kappa_service: *kept, phase_presumed_service: *kept}

constraints:
  {service-stated-twice: *kept, service-conditions-twice: *kept, service-properties: *kept,
   service-same-liquid: *kept, service-same-pressure: *kept, service-one-gas-density: *kept,
   service-one-liquid-density: *kept}

plausible:
  {dp_service: *kept, p1_service: *kept, rho_service: *kept, mu_service: *kept, U_rho_service: *kept}

examples:
  - name: With no runs, the stated properties are those in service
    given: {dp_service: 1 kPa, rho: 40 kg/m^3, mu: 1.2e-5 Pa*s, kappa: 1.3}
    expect: {rho_service: 40.00 kg/m^3, kappa_service: 1.300, phase_service: gas}
