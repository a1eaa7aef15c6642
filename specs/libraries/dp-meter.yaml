format: 1
id: dp-meter
title: A differential-pressure meter, in its calibration and in service
edition: "1"
library: true
include:
  - dp-flow
  - {spec: dp-point, rename: {readings: calibration}}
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
results: [qm_service, C_service, Re_d_service]
covers: >
  The coefficient and the Reynolds numbers of each run, with the diameters corrected for temperature. The
  flow in service, with the uncertainties of the coefficient, the expansibility, the dimensions, the
  readings and the fluid.
omits: >
  The meter's own coefficient and all limits, which belong to each device's spec. Two-phase and pulsating
  flow, the swelling of the bore under pressure, and wear or fouling since the meter was measured.

references:
  house: nozzlecheck's own limits, where a standard gives none or its text was not available

inputs:
  calibration:
    label: Calibration runs
    help: >
      One row for each run: the mass or volume flow, with the differential pressure, upstream pressure
      and temperature. The laboratory's own coefficient and Reynolds number may stand in their place.
    declares: [qm]
    columns:
      run: {type: text, label: Run, aliases: [point, "no", no.]}
      qv:
        unit: m^3/h
        label: Volume flow at the meter
        symbol: q_v
        sign: positive
        aliases: [Q, volume flow, volumetric flow, flow]
        fallback_aliases: [flow rate, volume flow rate, volumetric flow rate]
  alpha:
    unit: ppm/K
    label: Linear expansion coefficient of the throat
    sign: non-negative
    nominal: true
    could_be: [11 ppm/K, 17 ppm/K]
    help: >
      About 11 ppm/K for carbon steel and 17 ppm/K for stainless. With it, the diameters are
      taken as measured at 20 °C, and corrected to the fluid's temperature.
  alpha_pipe:
    unit: ppm/K
    label: Linear expansion coefficient of the pipe
    sign: non-negative
    nominal: true
    help: If not given, the pipe expands as the throat does.
  fluid_service:
    type: text
    label: Fluid in service
    nominal: true
    help: Only if it is not the fluid of the calibration.
  U_rho_service:
    unit: "%"
    label: Uncertainty of the named fluid's density in service
    symbol: U_ρ
    sign: non-negative
    exact: true
    help: From its equation of state and its composition. That of the readings is added to it.
  U_epsilon_gas:
    unit: "%"
    label: Uncertainty of the expansibility in a gas
    symbol: "U_ε,gas"
    sign: positive
    exact: true
    help: Only where this spec has no formula for it.

quantities:
  # The runs of a calibration
  T_meter:
    label: Temperature of the meter
    cases:
      - when: is_T_of_service and not present(T1)
        formula: 20 [degC]
        assumes: The runs state no temperature, so their diameters are taken as those at 20 °C.
      - {formula: T1}
    unit: degC
    internal: true
  d_T:
    label: Throat diameter during the run
    cases:
      - {when: present(alpha), formula: "d * (1 + alpha * (T_meter - 20 [degC]))"}
      - {formula: d}
    unit: mm
    sign: positive
  beta_T:
    label: Diameter ratio during the run
    cases:
      - when: present(alpha_pipe)
        formula: d_T / (D * (1 + alpha_pipe * (T_meter - 20 [degC])))
      - {when: present(alpha), formula: beta, assumes: The pipe is taken to expand as the throat does.}
      - formula: beta
    sign: non-negative
  qm_measured:
    label: Mass flow, measured
    symbol: q_m,measured
    cases:
      - {when: present(qv) and not present(declared(qm)), formula: rho * qv}
      - {when: present(qn) and not present(declared(qm)), formula: molar_mass * qn}
      - {formula: declared(qm)}
    unit: kg/s
    sign: positive
  C:
    label: Discharge coefficient, measured
    formula: qm_measured / qm_ideal
    unit: "1"
    sign: positive
    agreement: 0.05 %  # This and the next two are the least that dp-certificate allows for rounding.
    aliases: [Cd, C_d, discharge coefficient]
    source: {ref: fermilab, clause: equations 7-31 and 7-36, basis: text}
  qm:
    label: Mass flow
    symbol: q_m
    cases:
      - {when: present(declared(C)) and not present(qm_measured), formula: declared(C) * qm_ideal}
      - {formula: qm_measured}
    unit: kg/s
    sign: positive
    prefer: declared
    aliases: [flow, mass flow, mass flow rate, mdot]
    fallback_aliases: [flow rate, reference flow, reference mass flow, reference mass flow rate, ref mass flow]
    replaces: true
  Re_d:
    amends: true
    cases:
      - when: present(declared(Re_D)) and not (present(qm) and present(mu)) and not present(declared(Re_d))
        formula: declared(Re_D) / beta_T
    unit: "1"
    sign: positive
    agreement: 0.5 %
    aliases: [throat Reynolds number]
  Re_D:
    label: Pipe Reynolds number
    formula: beta_T * Re_d
    unit: "1"
    sign: positive
    agreement: 0.5 %
    aliases: [pipe Reynolds number]
    replaces: true
  C_stated: {label: "Discharge coefficient, as stated", formula: declared(C), internal: true}
  size_factor:
    label: Factor of one, which takes the diameters' error out of a laboratory's coefficient
    symbol: f_size
    cases:
      - when: given(C) and not any(present(qm_measured / qm_ideal)) and present(flow_area) and uncertainty(flow_area) > 0
        formula: exact(flow_area) / flow_area
        assumes: The laboratory's coefficients are taken to be for this job's diameters, whose error then cancels in the flow.
      - {formula: 1}
    internal: true
  is_rounded_repeat:
    label: The results are stated, and some flow is repeated with another result, so two may coincide
    formula: >
      not given(qm, qv, qn) and max(Re_d) > 1.03 * min(Re_d)
      and count(1 <= next(Re_d, Re_d) / Re_d <= 1.03) > count(repeated(Re_d, C))
    internal: true
  has_own_C:
    label: Each run has a coefficient of its own
    formula: not (present(max(C_stated)) and count(C_stated) == 1 and not any(present(qm_measured)))
      or count(present(Re_d) or present(Re_D)) <= 1
    internal: true
  runs_state_U:
    label: The runs state the uncertainty of their flow or their coefficient
    formula: >
      any(present(declared(C)) and uncertainty(declared(C)) > 0)
      or any(present(declared(qm)) and uncertainty(declared(qm)) > 0)
      or any(present(qv) and uncertainty(qv) > 0) or any(present(qn) and uncertainty(qn) > 0)
    internal: true

  # Which conditions the job gives
  has_service:
    label: Conditions in service are given
    formula: given(dp_service, p1_service, T1_service)
    internal: true
  is_calibrated:
    label: Calibration runs are given
    formula: given(C) or (given(dp) and given(qm, qv, qn))
    internal: true
  has_one_C:
    label: The calibration is a single coefficient
    formula: is_calibrated and present(max(C)) and not any(repeated(present(C))) and not any(repeated(present(Re_d)))
    note: Neither the coefficient nor the Reynolds number has a second row.
    internal: true
  is_service_only:
    label: The conditions in service are the only ones given
    formula: has_service and (has_one_C or not is_calibrated) and not (given(dp, qm, qv, qn, Re_D) or any(present(Re_d)))
    internal: true
  is_T_of_service:
    label: Temperatures are given in service, and for no run
    formula: (is_calibrated or given(dp)) and not (given(T1) or any(not present(T1_service)))
    internal: true

  # The fluid in service. Its properties are those of dp-point, but for what it takes from the calibration.
  service_fluid_name:
    label: Fluid that flows in service
    symbol: fluid_in_service
    cases:
      - {when: present(fluid_service), formula: fluid_service}
      - {when: is_calibrated and not is_service_only, formula: fluid, assumes: The fluid in service is that of the calibration.}
      - {formula: fluid}
    where: has_service
  phase_service: {amends: true, where: has_service}
  phase_presumed_service:
    amends: true
    cases:
      # Only a phase that the job states stays as it is, whatever would be presumed.
      - {when: is_service_only and any(phase(phase_presumed = "gas") == "liquid"), formula: '"liquid"'}
      - {when: is_service_only and any(phase(phase_presumed = "liquid") == "gas"), formula: '"gas"'}
      - when: present(declared(kappa_service)) or (is_service_only and present(declared(kappa)))
        formula: '"gas"'
        assumes: The fluid in service is taken as a gas, since its isentropic exponent is given.
      - when: present(declared(rho_service))
        formula: if(declared(rho_service) >= 600 [kg/m^3], "liquid", "gas")
        assumes: The fluid in service is taken as a liquid if it has 600 kg/m³ or more, and else as a gas.
      - formula: if(any(phase == "gas"), "gas", "liquid")
  is_gas_service:
    label: A gas flows in service
    formula: if(has_service, phase_service == "gas", false)
    internal: true
  humidity_service: {amends: true, cases: [{when: is_service_only, formula: humidity}], where: has_service}
  mu_stated_service: {amends: true, formula: "if(given(mu_service) or (given(mu) and not given(fluid_service)), 1, 0)"}
  rho_named_service:
    label: Density of the named fluid in service
    symbol: "ρ_named,service"
    defined_as: rho_service
    uncertainty: if(present(U_rho_service), U_rho_service, 0) * rho_named_service
  mu_named_service: {label: Viscosity of the named fluid in service, symbol: "μ_named,service", defined_as: mu_service}
  kappa_named_service:
    {label: Isentropic exponent of the named fluid in service, symbol: "κ_named,service", defined_as: kappa_service}
  keeps_liquid:
    label: The liquid of the runs is the only one described
    cases:
      - when: has_service and not (given(fluid_service, rho_service) or (present(fluid) and fluid_known == 1))
        formula: not (any(is_gas_service) or any(phase == "gas"))
      - {formula: false}
    internal: true
  is_described:
    label: The fluid in service is described by its properties, and not by a name
    formula: >
      not (given(fluid, fluid_service) and any(fluid_known_service == 1))
      and (given(rho_service, mu_service, kappa_service) or (is_service_only and given(rho)))
    internal: true
  rho_service:
    amends: true
    cases:
      - {when: is_stated_for_service and present(declared(rho)), formula: declared(rho)}
      - {when: keeps_liquid, formula: mean(rho), assumes: The liquid in service has the density of the runs.}
      - {when: is_described, formula: declared(rho_service)}
      - {formula: rho_named_service}
  mu_service:
    amends: true
    cases:
      - {when: is_stated_for_service and present(declared(mu)), formula: declared(mu)}
      - {when: keeps_liquid, formula: mean(mu), assumes: The liquid in service has the viscosity of the runs.}
      - {when: is_described, formula: declared(mu_service)}
      - {formula: mu_named_service}
    agreement: 5 %
    compared_with: mu_named_service
  kappa_service:
    amends: true
    cases:
      - {when: is_stated_for_service and present(declared(kappa)), formula: declared(kappa)}
      - {when: is_described, formula: declared(kappa_service)}
      - {formula: kappa_named_service}
    agreement: 5 %
    compared_with: if(phase_service == "gas", kappa_named_service)

  # The flow in service
  C_meter:
    label: Discharge coefficient of this meter
    formula: declared(C_meter)
    valid: Re_d > 0
    unit: "1"
    placeholder: true
  U_meter: {label: Uncertainty of this meter's coefficient, formula: declared(U_meter), unit: "%", placeholder: true}
  U_epsilon:
    label: Uncertainty of the expansibility
    symbol: U_ε
    formula: if(phase == "liquid", 0, U_epsilon_gas)
    unit: "%"
    limit: true
    placeholder: true
  U_Y: {label: Absolute uncertainty of the expansibility, formula: exact(U_epsilon * Y), internal: true}
  U_C_absolute:
    label: Absolute uncertainty of this meter's coefficient
    symbol: "U_C,abs"
    formula: exact(U_meter * C_meter)
    internal: true
  d_service:
    label: Throat diameter in service
    formula: d_T(T1 = T1_service)
    where: has_service
    unit: mm
    uncertainty: if(present(alpha) or not present(T1_service), 0, 17e-6 [1/K] * abs(T1_service - 20 [degC])) * d_service
    note: Without an expansion coefficient, the growth of stainless steel counts as an uncertainty.
  beta_service: {label: Diameter ratio in service, formula: beta_T(T1 = T1_service), where: has_service}
  Y_service:
    label: Expansibility in service
    symbol: ε_service
    formula: Y(r = r_service, beta = beta_service, kappa = kappa_service, phase = phase_service)
    where: has_service
    uncertainty: U_Y(dp = dp_service, p1 = p1_service, beta = beta_service, kappa = kappa_service, phase = phase_service)
  qm_ideal_service:
    label: Mass flow in service at a coefficient of one
    symbol: "q_m,ideal,service"
    formula: qm_ideal(d_T = d_service, beta_T = beta_service, Y = Y_service, rho = rho_service, dp = dp_service)
    unit: kg/s
  is_flowing:
    label: There is a flow in service
    cases:
      - when: present(dp_service) and dp_service == 0
        formula: false
        assumes: Where the differential pressure in service is zero, nothing flows, and no limit of use applies.
      - {formula: true}
    internal: true
  Re_ideal_service:
    label: Throat Reynolds number in service at a coefficient of one
    symbol: "Re_d,ideal,service"
    formula: 4 * qm_ideal_service / (pi * d_service * mu_service)
    where: is_flowing
  C_service:
    label: Discharge coefficient in service
    solve: C_service == C_meter(Re_d = C_service * Re_ideal_service)
    between: [0.3, 1.2]
    unit: "1"
    uncertainty: U_C_absolute(Re_d = C_service * Re_ideal_service)
  qm_service:
    label: Mass flow in service
    symbol: "q_m,service"
    cases:
      - {when: is_flowing, formula: C_service * qm_ideal_service}
      - {formula: 0}
    unit: kg/s
    agreement: 0.1 %
  Re_d_service:
    label: Throat Reynolds number in service
    symbol: "Re_d,service"
    formula: C_service * Re_ideal_service
  Re_D_service:
    label: Pipe Reynolds number in service
    symbol: "Re_D,service"
    formula: beta_service * Re_d_service
  U_C_service:
    label: Uncertainty of the coefficient in service
    symbol: "U_C,service"
    formula: exact(U_C_absolute(Re_d = Re_d_service) / C_service)
    unit: "%"
    internal: true
  U_qm_service:
    label: Uncertainty of the flow in service, as far as it is known
    symbol: "U_q,service"
    cases:
      - when: present(U_Y(dp = dp_service, p1 = p1_service, beta = beta_service, kappa = kappa_service, phase = phase_service))
        formula: uncertainty(qm_service)
      - {formula: exact(U_C_service * qm_service)}
    unit: kg/s
    internal: true

helpers:
  is_stated_for_service:
    label: The stated properties are those in service
    formula: is_service_only and not (is_calibrated and given(fluid_service) and any(fluid_known_service == 1))
    note: Beside a calibration and a known fluid that is named for service, they are the calibration's.
  named_alike:
    label: Whether the fluid in service is the job's own, however it is spelt
    measure: {operator: substance, output: same, fluid: fluid_service, other: fluid}
    exact: true
  flow_area: {label: Throat area times the velocity-of-approach factor, symbol: A_E, formula: "pi * d^2 / 4 / sqrt(1 - beta^4)", unit: mm^2}
  has_one_density:
    label: All rows in service have one density, which no named fluid confirms
    formula: is_described and max(rho_service) == min(rho_service)
  gas_density_scale:
    label: Pressure over temperature in service, to which a gas's density is nearly proportional
    symbol: p/T
    formula: p1_service / if(present(T1_service), T1_service, 293.15 [K])
    unit: kPa/K

constraints:
  one-fluid:
    label: Without a calibration, the fluid in service is the job's own
    when: is_service_only and not has_one_C and present(fluid) and named_alike == 0
    require: fluid_service == fluid
    otherwise: unlikely
    remedy: The flow was worked out for fluid_service. If that is right, leave `fluid` out.
  runs-flow:
    label: Each run has a differential pressure above zero
    require: dp > 0
    remedy: A run without flow gives no coefficient. Leave it out.
  distinct-runs:
    label: No run is an identical copy of another
    when: not is_rounded_repeat
    require: not repeated(Re_d, C)
    otherwise: unlikely
    remedy: &pasted Remove the rows that were pasted twice. If they are true repeats, give more digits.
  # Rounded results of two true repeats can coincide, but not those of many.
  pasted-runs:
    label: At most a quarter of the runs are identical copies of others
    require: count(repeated(Re_d, C)) <= count(C) / 4
    otherwise: insufficient
    affects: [C]
    remedy: *pasted
  service-stated-twice:
    label: In a job without runs, a property that is also given for service has the same value
    when: is_stated_for_service
    require: >
      not (present(declared(rho)) and abs(declared(rho) / rho_service - 1) > 0.01 [%])
      and not (present(declared(mu)) and abs(declared(mu) / mu_service - 1) > 0.01 [%])
      and not (present(declared(kappa)) and abs(declared(kappa) / kappa_service - 1) > 0.01 [%])
    otherwise: contradictory
    affects: [rho_service, mu_service]
    remedy: Give the density, the viscosity and the isentropic exponent once.
  service-conditions-twice:
    label: A job without runs gives its pressure and temperature as those in service
    when: is_service_only
    require: >
      (not present(p1) or (present(p1_service) and p1 == p1_service))
      and (not present(T1) or (present(T1_service) and T1 == T1_service))
    otherwise: unlikely
    remedy: Give them as p1_service and T1_service. The flow in service does not use p1 or T1.
  service-properties:
    label: The density in service is within 0.5 % of the named fluid's
    require: abs(rho_service / rho_named_service - 1) <= 0.5 [%]
    otherwise: contradictory
    affects: [rho_service, mu_service]
    remedy: >
      Check the fluid, its pressure and its temperature. If it is not the fluid of the calibration, name it
      as fluid_service. Any name will do beside a stated density and viscosity.
  service-same-liquid:
    label: A liquid whose density is taken from the runs is within 2 K of their temperature
    when: keeps_liquid and not is_service_only
    require: abs(T1_service - if(present(mean(T1)), mean(T1), 20 [degC])) <= 2 [delta_degC]
    otherwise: insufficient
    affects: [rho_service]
    remedy: &own-properties Name the fluid in service, or give its density and viscosity there.
  service-same-pressure:
    label: A liquid whose density is taken from the runs is within 20 bar of their pressure
    when: keeps_liquid and not is_service_only
    require: abs(p1_service - mean(p1)) <= 20 [bar]
    otherwise: insufficient
    affects: [rho_service]
    remedy: *own-properties
  service-one-gas-density:
    label: One density of a gas serves only rows whose pressure over temperature is within 0.5 % of the mean
    when: has_one_density and phase_service == "gas"
    require: abs(gas_density_scale / mean(gas_density_scale) - 1) <= 0.5 [%]
    otherwise: insufficient
    affects: [rho_service]
    remedy: &each-row Give each row its own density, in a column of the table, or name a fluid that is known.
  service-one-liquid-density:
    label: One density of a liquid serves only rows within 2 K and 20 bar of their mean
    when: has_one_density and phase_service == "liquid"
    require: >
      not (present(T1_service) and abs(T1_service - mean(T1_service)) > 2 [delta_degC])
      and not (present(p1_service) and abs(p1_service - mean(p1_service)) > 20 [bar])
    otherwise: insufficient
    affects: [rho_service]
    remedy: *each-row
  # No criterion limits the flow, so deciding each of them with both values would not show these.
  service-viscosity:
    label: The flow in service is the same, within its uncertainty, with the named fluid's viscosity
    when: abs(mu_service / mu_named_service - 1) > 5 [%]
    require: abs(qm_service(mu_service = mu_named_service) - qm_service) <= U_qm_service
    otherwise: contradictory
    affects: [mu_service]
    remedy: Check the stated viscosity and the temperature. Give either the fluid's name or its properties.
  service-exponent:
    label: The flow in service is the same, within its uncertainty, with the named gas's isentropic exponent
    when: phase_service == "gas" and abs(kappa_service / kappa_named_service - 1) > 5 [%]
    require: abs(qm_service(kappa_service = kappa_named_service) - qm_service) <= U_qm_service
    otherwise: contradictory
    affects: [kappa_service]
    remedy: Check the stated exponent. Give either the fluid's name or its properties.
  service-growth:
    label: More than 15 K from 20 °C, the throat's expansion coefficient is given
    when: not present(alpha)
    require: 5 [degC] <= T1_service <= 35 [degC]
    otherwise: unlikely
    remedy: Give the linear expansion coefficient. In steel, each 15 K moves the flow by up to 0.05 %.

plausible:
  alpha: alpha == 0 or 0.5e-6 [1/K] <= alpha <= 200e-6 [1/K]
  alpha_pipe: alpha_pipe == 0 or 0.5e-6 [1/K] <= alpha_pipe <= 200e-6 [1/K]
  dp_service: dp_service == 0 or 30 [Pa] <= dp_service <= 5 [MPa]
  p1_service: 5 [kPa] <= p1_service <= 100 [MPa]
  rho_service: 0.01 [kg/m^3] <= rho_service <= 2500 [kg/m^3]
  mu_service: 2e-6 [Pa*s] <= mu_service <= 0.5 [Pa*s]
  U_rho_service: U_rho_service <= 5 [%]
  U_epsilon_gas: 0.001 [%] <= U_epsilon_gas <= 10 [%]

criteria:
  service-flow:
    label: Flow from the readings in service
    if_given: [dp_service, p1_service, T1_service]
    require: qm_service > 0
    where: is_flowing
    source: {ref: house, basis: house}
    note: A reading that is missing in service leaves the check incomplete; it is never passed over.
    data_check: true

examples:
  - name: Two fluids, and no calibration that the first could be of
    given: {fluid: water, fluid_service: air, p1_service: 5 bar, T1_service: 20 degC, dp_service: 5 kPa}
    breaks: [one-fluid]
  - name: One fluid under two names
    given: {fluid: water, fluid_service: H2O}
    expect: {named_alike: 1}
  - name: Run 3 of the CEESI certificate, by mass flow
    source: {ref: fermilab, clause: certificate}
    given:
      {d: 0.136 in, D: 0.5 in, kappa: 1.4, mu: 1.0261e-6 lbm/(in*s), p1: 2002.4 psi, dp: 439.34 psi,
       rho: 10.11 lbm/ft^3, qm: 0.569 lbm/s}
    expect: {C: 1.0033 ± 0.0003, Re_d: 5.194e6 ± 0.14 %, Re_D: 1.4128e6 ± 0.14 %}
  - name: From a plenum, 10 m/s needs 50 kPa at a coefficient of one
    given: &run
      {d: 200 mm, beta: 0, phase: liquid, rho: 1000 kg/m^3, mu: 1 mPa*s, dp: 50 kPa, qv: 0.3141593 m^3/s}
    expect: {C: 1.000000, qm: 314.1593 kg/s, Re_d: 2.00000e6}
  - name: A throat 0.1 % wider when hot lowers the coefficient by 1.001²
    given: {<<: *run, alpha: 2e-5 1/K, T1: 70 degC}
    expect: {d_T: 200.200 mm, C: 0.998003}
  - name: A run pasted twice
    given: {Re_d: [1e6, 2e6, 1e6], C: [0.9971, 0.9968, 0.9971]}
    breaks: [distinct-runs, pasted-runs]
  - name: A mass flow that is not the volume flow's
    given: {<<: *run, qm: 320 kg/s}
    breaks: [one-flow]
  - name: The pipe expands half as much
    given: {d: 100 mm, D: 200 mm, alpha: 2e-5 1/K, alpha_pipe: 1e-5 1/K, T1: 120 degC}
    expect: {beta_T: 0.5004995}
  - name: One coefficient beside a table of two runs
    given: {d: 200 mm, beta: 0, rho: 1000 kg/m^3, mu: 1 mPa*s, dp: [20 kPa, 50 kPa], C: 0.99}
    expect: {has_own_C: false}
  - name: A table in the pipe's Reynolds number
    given: {d: 50 mm, D: 100 mm, Re_D: [2e5, 3e5], C: [0.997, 0.996]}
    expect: {Re_d: [4.0000e5, 6.0000e5], size_factor: 1.000000, runs_state_U: false}
  - name: A molar flow
    given: {qn: 50 mol/s, molar_mass: 20 g/mol}
    expect: {qm: 1.0000 kg/s}
  - name: Two flows, each run twice, and one pair that is the same when rounded
    given: {Re_d: [1e6, 1e6, 2e6, 2.01e6], C: [0.9971, 0.9971, 0.9968, 0.9969]}
    expect: {is_rounded_repeat: true}
  - name: Steam in service after a calibration in water, from the test values of IAPWS-95
    source: {ref: iapws95, clause: table 7}
    given: &steam
      {phase: liquid, rho: 998 kg/m^3, C: 0.99, Re_d: 1e6, fluid_service: steam, dp_service: 1 kPa, T1_service: 500 K,
       p1_service: 0.0999679423 MPa}
    expect: {rho_service: 0.435000 kg/m^3, kappa_service: 1.30824, phase_service: gas}
  - name: The same with a single coefficient, whose density is not that of the steam
    source: {ref: iapws95, clause: table 7}
    given: {rho: 998 kg/m^3, C: 0.99, fluid_service: steam, dp_service: 1 kPa, T1_service: 500 K, p1_service: 0.0999679423 MPa}
    expect: {rho_service: 0.435000 kg/m^3}
  - name: With no runs, the stated properties are those in service
    given: {dp_service: 1 kPa, rho: 40 kg/m^3, mu: 1.2e-5 Pa*s, kappa: 1.3}
    expect: {rho_service: 40.00 kg/m^3, kappa_service: 1.300, phase_service: gas}
  - name: The steam called a liquid, with another density and a differential above its pressure
    given: {<<: *steam, phase_service: liquid, rho_service: 0.5 kg/m^3, dp_service: 1 MPa}
    breaks: [service-dp-below-p1, service-liquid-density, service-properties, service-phase]
  - name: The density of a natural gas at standard conditions, given for 5 bar
    given: {rho_service: 0.78 kg/m^3, kappa_service: 1.3, p1_service: 5 bar, T1_service: 10 degC}
    breaks: [service-gas-density]
  - name: That of air, which only its viscosity tells from a blend of hydrogen
    given: {rho_service: 1.204 kg/m^3, kappa_service: 1.4, mu_service: 0.018 cP, p1_service: 5 bar}
    breaks: [service-gas-density]
  - name: With no runs, the stated phase is that in service, as for a light propane
    given: {dp_service: 1 kPa, rho_service: 510 kg/m^3, phase: liquid}
    expect: {phase_service: liquid}
  - name: And for a dense carbon dioxide
    given: {dp_service: 1 kPa, rho_service: 700 kg/m^3, phase: gas}
    expect: {phase_service: gas}
  - name: A stated exponent makes that a gas too
    given: {dp_service: 1 kPa, rho_service: 662 kg/m^3, kappa_service: 5.59}
    expect: {phase_service: gas}
  - name: But an oil is too viscous for one
    given: {dp_service: 1 kPa, rho_service: 840 kg/m^3, mu_service: 1.2 cP, kappa_service: 1.3}
    breaks: [service-gas-viscosity]
  - name: A compressed gas called a liquid
    given: {dp_service: 1 kPa, rho_service: 45 kg/m^3, phase_service: liquid}
    breaks: [service-light-liquid]
  - name: Two densities and two temperatures, with no runs to own one of each
    given: {dp_service: 1 kPa, rho: 45 kg/m^3, rho_service: 50 kg/m^3, T1: 60 degC, T1_service: 15 degC}
    breaks: [service-stated-twice, service-conditions-twice]
  - name: Water at 80 °C boils at 47 kPa
    given: {fluid: water, T1_service: 80 degC, p1_service: 120 kPa, dp_service: 80 kPa}
    breaks: [service-above-vapour-pressure]
  - name: Propane boils at 836 kPa and butane at 208 kPa, so by Raoult's law this mixture does at about 585 kPa
    given: {fluid: "propane 60 %, butane 40 %", T1_service: 20 degC, p1_service: 650 kPa, dp_service: 200 kPa}
    expect: {p_vapour_service: 585 ± 25 kPa}
    breaks: [service-above-vapour-pressure]
  - name: A liquid that is not known keeps the properties of its runs
    given: {fluid: diesel, rho: 850 kg/m^3, mu: 3 cP, Re_d: 1e5, C: 0.98, T1_service: 20 degC, dp_service: 1 kPa}
    expect: {rho_service: 850.0 kg/m^3, phase_service: liquid}
  - name: The density of cold runs does not serve a hot liquid
    given: {phase: liquid, rho: 998 kg/m^3, C: 0.99, Re_d: 1e6, T1: 20 degC, dp_service: 1 kPa, T1_service: 80 degC}
    breaks: [service-same-liquid]
  - name: Nor does that at 3 bar serve at 300
    given: {phase: liquid, rho: 850 kg/m^3, C: 0.99, Re_d: 1e6, p1: 3 bar, dp_service: 1 kPa, p1_service: 300 bar}
    breaks: [service-same-pressure]
  - name: One density for a gas at 50 bar and at 30
    given: {rho_service: 41 kg/m^3, kappa_service: 1.3, p1_service: [50 bar, 30 bar], T1_service: 15 degC}
    expect: {has_one_density: true, gas_density_scale: [17.352 kPa/K, 10.411 kPa/K]}
    breaks: [service-one-gas-density]
  - name: One density for an oil at 20 °C and at 90
    given: {rho_service: 850 kg/m^3, T1_service: [20 degC, 90 degC]}
    breaks: [service-one-liquid-density]
  - name: From a plenum, 50 kPa drives water at 10 m/s
    given: &plenum
      {d: 200 mm, beta: 0, phase: liquid, rho: 1000 kg/m^3, mu: 1 mPa*s, dp_service: 50 kPa,
       C_meter: 0.9, U_meter: 1 %}
    expect: {qm_service: 282.7433 kg/s, Re_d_service: 1.80000e6, U_C_service: 1.000 %, U_qm_service: 2.827 kg/s}
    verdicts: {service-flow: pass}
  - name: A throat 0.1 % wider when hot passes 1.001² as much
    given: {<<: *plenum, T1_service: 70 degC, alpha: 2e-5 1/K}
    expect: {qm_service: 283.3091 kg/s}
  - name: Hot service with no expansion coefficient
    given: {<<: *plenum, T1_service: 70 degC}
    breaks: [service-growth]
  - name: A meter that is only ever shut in shows nothing
    given: {<<: *plenum, dp_service: 0 kPa}
    verdicts: {service-flow: not-evaluated}
  - name: A declared flow of zero is no result
    given: {p1_service: 1 bar, qm_service: 0 kg/s}
    verdicts: {service-flow: fail}
  - name: At a ratio of one half, √(2 ρ Δp / (1 − β⁴)) is 10,000 kg/(m² s)
    given: {<<: *plenum, beta: 0.5, rho: 937.5 kg/m^3}
    expect: {Re_d_service: 1.80000e6, Re_D_service: 9.0000e5, flow_area: 32446.2 mm^2}
  - name: Table 7-3 has air's expansibility 0.7 % higher than at κ = 1.3, which 0.1 % does not cover
    source: {ref: fermilab, clause: table 7-3}
    given: &air
      {d: 20 mm, beta: 0.2, fluid: air, p1_service: 100 kPa, T1_service: 20 degC, dp_service: 15 kPa, kappa: 1.3,
       C_meter: 0.9, U_meter: 0.1 %}
    expect: {Y_service: 0.9099}
    verdicts: {service-flow: inconclusive}
    breaks: [service-exponent]
  - name: But 1 % does
    given: {<<: *air, U_meter: 1 %}
    verdicts: {service-flow: pass}
