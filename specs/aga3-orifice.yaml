format: 1
id: aga3-orifice
title: AGA 3 flange-tapped orifice meter, with 43 CFR 3175
edition: "1992"
include: [dp-meter, marking]
group: Orifice plates
form:
  rank: 11
  by_hand: [D, d_marked, d, thickness, flatness, Ra]
  kept: [D]
also_called: [API MPMS 14.3, BLM, natural gas orifice meter]
results: [qm_service, C_service, Y_service, beta, U_flow]
covers: >
  The diameter ratio, the bore and the uncertainty that 43 CFR 3175 allows, and the flow in service by
  AGA 3's equations for flange taps.
omits: >
  All of AGA 3's tolerances on the plate, the meter tube, the taps and the straight lengths, since its
  text was not available; three figures for the plate are given as advice only. Also the expansion factor of
  later editions, a formula for the coefficient's uncertainty, standard volumes, heating value, and the
  regulation's rules on inspection, sampling and records.

references:
  cfr3175: 43 CFR 3175, Measurement of gas, in the US Code of Federal Regulations
  aga3: >
    AGA Report No. 3 (1992), Orifice metering of natural gas. Its text was not available: the equations
    are as three programs restate them, and the plate's figures are from one web page

criteria:
  # 43 CFR 3175
  uncertainty:
    label: Uncertainty of the flow
    if_given: [daily_volume, flow_class]
    when: flow_class in ["high", "very-high"]
    require: U_flow <= if(flow_class == "high", 3 [%], 2 [%])
    source: {ref: cfr3175, clause: 3175.31(a), basis: text}
    remedy: Raise the differential pressure with a smaller bore, or use better transmitters.
  beta:
    label: Diameter ratio
    require: 0.10 <= beta <= 0.75
    part: geometry
    source: {ref: cfr3175, clause: 3175.80(a), basis: text}
    note: &all The regulation's table 1 says to which classes this applies. It was not seen, so all are held to it.
  bore-diameter:
    label: Diameter of the bore
    require: d >= 0.45 [in]
    part: geometry
    source: {ref: cfr3175, clause: 3175.80(b), basis: text}
    note: *all

  # AGA 3
  service-reynolds-number:
    label: Pipe Reynolds number in service
    if_given: [dp_service, p1_service, T1_service]
    require: extrapolated(Re_D_service) >= Re_D_min
    source: &restated {ref: aga3, basis: secondary}
  flatness:
    label: Flatness of the plate
    if_given: [flatness]
    require: flatness <= 0.005 * (D - d)
    <<: &advice {part: geometry, level: advice, source: *restated}
  roughness: {label: Roughness of the faces, if_given: [Ra], require: "Ra <= 50 [uin]", <<: *advice}
  thickness: {label: Thickness of the plate, if_given: [thickness], require: "thickness >= 0.125 [in]", <<: *advice}

quantities:
  flow_class:
    label: Class of the measurement point
    cases:
      - {when: daily_volume <= 35, formula: '"very-low"'}
      - {when: daily_volume <= 200, formula: '"low"'}
      - {when: daily_volume <= 1000, formula: '"high"'}
      - {formula: '"very-high"'}
    source: {ref: cfr3175, clause: "3175.10", basis: text}
  U_meter:
    label: Uncertainty of this meter's coefficient
    cases:
      - when: present(flow_class) and flow_class == "high" and tube == "older"
        formula: U_C + 0.25 [%]
        source: {ref: cfr3175, clause: 3175.61(a), basis: text}
      - {formula: U_C}
    unit: "%"
    limit: true
  U_flow:
    label: Uncertainty of the flow, at 95 %
    symbol: U_q
    cases:
      - {when: has_service, formula: exact(uncertainty(qm_service) / qm_service)}
      - {formula: declared(U_flow)}
    where: is_flowing
    unit: "%"
    sign: positive
  Re_D_min: {label: Least pipe Reynolds number, symbol: "Re_D,min", formula: 4000, limit: true}
  C_meter:
    label: Discharge coefficient for flange taps
    symbol: C_FT
    formula: >
      0.5961 + 0.0291 * b^2 - 0.229 * b^8 + 0.003 * (1 - b) * max(2.8 - 1 / L, 0)
      + (0.0433 + 0.0712 * exp(-8.5 * L) - 0.1145 * exp(-6 * L)) * (1 - 0.23 * A) * b^4 / (1 - b^4)
      - 0.0116 * (M - 0.52 * M^1.3) * b^1.1 * (1 - 0.14 * A)
      + 0.000511 * (1e6 * b / Re)^0.7 + (0.021 + 0.0049 * A) * b^4 * (1e6 / Re)^0.35
    valid: Re >= Re_D_min
    unit: "1"
    limit: true
    source: *restated
  Y:
    label: Expansion factor
    formula: if(phase == "liquid", 1, 1 - (0.41 + 0.35 * beta^4) * (1 - r) / kappa)
    source: *restated
    replaces: true

helpers:
  b: {label: Diameter ratio at the flowing temperature, symbol: β_f, formula: beta_service}
  Re: {label: Pipe Reynolds number in the equation, formula: b * Re_d}
  L: {label: Tap distance over the pipe's bore, formula: "1 [in] * b / d_service"}
  M: {label: Term for the downstream tap, formula: 2 * L / (1 - b)}
  A: {label: Term for the Reynolds number, formula: (19000 * b / Re)^0.8}

inputs:
  daily_volume:
    label: Average flow, in Mcf a day
    symbol: V_day
    sign: positive
    exact: true
    help: An Mcf is 1,000 ft³ at 14.73 psia and 60 °F. You may give the class instead.
  tube:
    label: Age of the meter tube
    choices: [older, newer]
    help: An older one was installed before 17 January 2017.
  U_C:
    unit: "%"
    label: Uncertainty of the equation's coefficient
    sign: positive
    exact: true
    help: Expanded, from your copy of AGA 3.
  flatness: {unit: in, label: Departure of the plate from flatness, sign: non-negative}
  Ra: {unit: uin, label: Roughness of the plate's faces, sign: non-negative}
  thickness: {unit: in, label: Thickness of the plate, symbol: E, sign: positive}

constraints:
  uncertainties-stated:
    label: The uncertainty of the flow takes in those of both diameters, the differential pressure and the density
    when: flow_class in ["high", "very-high"] and has_service and not given(U_flow)
    require: min(uncertainty(d), uncertainty(D)) > 0 and uncertainty(dp_service) > 0 and uncertainty(rho_service) > 0
    where: is_flowing
    otherwise: insufficient
    affects: [uncertainty]
    remedy: Give a U for both diameters, and for the differential pressure and the density in service.
  stated-uncertainty:
    label: The stated uncertainty of the flow is no less than the differential pressure and the density bring to it
    when: given(U_flow) and has_service
    require: >
      declared(U_flow) >= exact(sqrt((uncertainty(dp_service) / dp_service)^2
      + (uncertainty(rho_service) / rho_service)^2) / 2)
    where: is_flowing
    otherwise: contradictory
    affects: [uncertainty]
    remedy: Check the stated uncertainty, or leave it out to have it worked out.
  class-fits-flow:
    label: The average flow is within a factor of ten of the flow in service, taking an Mcf as 22 kg
    require: 0.1 <= daily_volume * 22 [kg/day] / max(qm_service) <= 10
    when: max(qm_service) > 0
    otherwise: unlikely
    remedy: Check that the average flow is in Mcf a day, since it sets the class.
  stated-class-fits-flow:
    label: The flow in service is at most ten times what the class allows, taking an Mcf as 22 kg
    when: not given(daily_volume) and flow_class != "very-high"
    require: max(qm_service) <= 10 * 22 [kg/day] * if(flow_class == "high", 1000, 200)
    otherwise: unlikely
    remedy: Check the class, since it sets the uncertainty that is allowed.
  expansion-range:
    label: The differential pressure of a gas is at most a quarter of its pressure
    when: phase_service == "gas"
    require: r_service >= 0.75
    otherwise: unlikely
    source: {ref: house, basis: house}
    remedy: Check both pressures. This limit is taken from ISO 5167-2, since AGA 3's own was not available.

plausible:
  daily_volume: 0.1 <= daily_volume <= 1e6
  U_C: 0.1 [%] <= U_C <= 5 [%]
  U_rho_service: 0.01 [%] <= U_rho_service <= 5 [%]
  U_flow: U_flow >= 0.1 [%]
  flatness: flatness == 0 or 1e-5 [in] <= flatness <= 1 [in]
  Ra: 0.2 [uin] <= Ra <= 8000 [uin]
  thickness: 0.01 [in] <= thickness <= 4 [in]

examples:
  - name: The limits
    given: {D: 4 in, d: 2 in, dp_service: 10 kPa}
    limits:
      uncertainty:
        - U_flow <= 3 % with daily_volume = 1000
        - U_flow <= 2 % with daily_volume = 1001
        - daily_volume <= 200 with U_flow = 4 %
      beta: 0.4 in <= d <= 3 in
      bore-diameter: d >= 0.45 in
      service-reynolds-number: Re_D_service >= 4000
      flatness: flatness <= 0.01 in
      roughness: Ra <= 50 uin
      thickness: thickness >= 0.125 in
  - name: Each class includes its upper end, and an older high-volume tube adds 0.25 %
    given: {daily_volume: [35, 35.1, 200, 200.1, 1000, 1000.1], tube: older, U_C: 0.5 %}
    expect:
      flow_class: [very-low, low, low, high, high, very-high]
      U_meter: [0.500 %, 0.500 %, 0.500 %, 0.750 %, 0.750 %, 0.500 %]
  - name: Invented readings, worked out apart from this spec. No published example was found.
    given: &gas
      {d: 1.0 in, D: 2.067 in, alpha: 16.65 ppm/K, alpha_pipe: 11.16 ppm/K, T1_service: 60 degF,
       p1_service: 114.73 psia, dp_service: 1.804598 psi, rho_service: 5.766647 kg/m^3,
       mu_service: 0.0105 mPa*s, kappa_service: 1.3}
    expect: {C_service: 0.604529 ± 0.000002, qm_service: 0.1187157 ± 0.000003 kg/s}
  - name: Readings without uncertainties do not show that the flow's is small
    given: {<<: *gas, daily_volume: 500, tube: newer, U_C: 0.5 %, U_epsilon_gas: 0.1 %}
    verdicts: {uncertainty: not-evaluated}
    breaks: [uncertainties-stated]
