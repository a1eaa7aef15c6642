format: 1
id: compared-runs
title: One of two calibrations that are compared
edition: "1"
library: true
covers: The runs of a calibration, their uncertainty and the meter that they are of. It is included once for each.
omits: The comparison.

inputs:
  runs:
    label: Calibration
    help: A table of C and Re_d with one row for each run, or a stored report of the item.
    columns:
      tap_set:
        type: text
        label: Tap set
        default: the only one
        assumes: A calibration that names no tap sets is taken to have one.
        in_headings: true
        aliases: [tap set, set, tap pair, taps, tap]
      Re_throat:
        {label: Throat Reynolds number, sign: positive, exact: true, aliases: [Re_d, Re, Reynolds number, throat Reynolds number]}
      Re_pipe:
        label: Pipe Reynolds number
        sign: positive
        exact: true
        informative: true
        aliases: [Re_D, pipe Reynolds number]
        help: It serves only if both calibrations give it, and one lacks the throat's.
      C: {label: Discharge coefficient, sign: positive, aliases: [Cd, C_d, discharge coefficient]}
      U:
        unit: "%"
        label: Uncertainty of the coefficient
        sign: positive
        exact: true
        aliases: [uncertainty, expanded uncertainty]
        help: >
          Relative and expanded. If its coverage factor is not 2, add that, as in 0.3 % (k = 3).
          Not needed if the runs state their own.
      serial: {type: text, label: Serial number, informative: true, aliases: [report.serial], help: A stored report gives it.}
      d:
        {<<: &figure {exact: true, informative: true, sign: non-negative, help: A stored report gives it.},
         unit: mm, label: Throat diameter, sign: positive, aliases: [report.d, throat diameter]}
      U_d:
        {<<: *figure, unit: mm, label: Uncertainty of the throat diameter, aliases: [report.U_d, U(d), U(throat diameter)],
         help: "Expanded. An error in the diameter moves C but not the flow, so its share is taken out of the coefficient's uncertainty."}
      d_share:
        choices: [included, excluded]
        label: Diameter's share in the uncertainty
        default: included
        could_be: [excluded]
        informative: true
        help: Included if the certificate's budget has a line for the diameter, and excluded if it is of the flow alone.
      beta: {<<: *figure, label: Diameter ratio, aliases: [report.beta, β, diameter ratio]}
      U_rig: {<<: *figure, label: "Laboratory's share of the uncertainty, as a fraction", aliases: [report.U_calibration]}
      U_sizes: {<<: *figure, label: Diameters' share of the uncertainty, aliases: [report.sizes.C, report.sizes.C_d]}

quantities:
  is_by_pipe: {label: The pipe's Reynolds number serves, formula: false, internal: true, placeholder: true}
  Re:
    label: Reynolds number
    cases: [{when: is_by_pipe, formula: Re_pipe}, {formula: Re_throat}]
    sign: positive
    exact: true
  x:
    label: Scale of the boundary layer
    formula: 1000 / sqrt(Re)
    note: A coefficient is nearly straight in the inverse root of the Reynolds number, so runs are interpolated in that.
  step: {label: Widest step in Reynolds number between runs, formula: "max(next(Re, Re) / Re)", by: tap_set}
  curve:
    label: Curve of the coefficient
    symbol: C_curve
    formula: C
    valid: step <= 5
    note: Runs more than a factor of 5 apart in Reynolds number do not show the curve between them.
  U_own:
    label: Uncertainty that the file states for each run
    symbol: U_own
    formula: >
      max(sqrt(max(0, uncertainty(C)^2 - 1.000001 * if(present(U_sizes), U_sizes, 0)^2)) / exact(C),
      if(present(U_rig), U_rig, 0))
    unit: "%"
    internal: true
    note: >
      An error in a diameter moves C, but not the flow that C gives with that diameter, so its share is left out.
      The laboratory's figure and the run's are estimates of one whole, so the greater stands.
  U_stated:
    label: Stated uncertainty of each run
    symbol: U_stated
    cases: [{when: not present(U) and U_own > 0, formula: U_own}, {formula: U}]
    unit: "%"
    internal: true
  U_by_own_d:
    label: Uncertainty that this calibration's diameter brings to the coefficient
    symbol: "U_C,d"
    formula: >
      exact(2 * max(if(present(U_d), mean(U_d), 0 [mm]), uncertainty(mean(d))) / mean(d)
      / (1 - if(present(beta), mean(beta), 0)^4))
    unit: "%"
    internal: true
    note: C goes as √(1 − β⁴) / d², so its relative sensitivity to d is 2 / (1 − β⁴).
  U_by_other_d: {label: The same for the other calibration, formula: 0, unit: "%", internal: true, placeholder: true}
  U_by_d:
    label: Uncertainty that the diameter brings to the coefficient
    symbol: U_by_d
    cases:
      - {when: not present(U) and present(U_sizes), formula: 0}
      - {when: present(U_by_own_d) and U_by_own_d > 0, formula: U_by_own_d}
      - {when: present(U_by_other_d), formula: U_by_other_d}
      - {formula: 0}
    unit: "%"
    internal: true
    note: A stored report's is left out already. If only one calibration states it, it serves for both.
  U_left_out:
    label: Diameter's share of the stated uncertainty
    symbol: U_out
    cases:
      - {when: U_by_d == 0 or U_by_d >= U_stated, formula: 0}
      - {when: d_share == "included", formula: U_by_d}
      - {formula: 0}
    unit: "%"
    internal: true
  U_run:
    label: Uncertainty of each run
    symbol: U_run
    formula: sqrt(U_stated^2 - U_left_out^2)
    unit: "%"
  U_least:
    label: Lesser of the stated uncertainty and the run's own
    symbol: U_least
    cases:
      - {when: U_own > U_left_out and not present(U_sizes), formula: "min(U_run, sqrt(U_own^2 - U_left_out^2))"}
      - {when: U_own > 0, formula: "min(U_run, U_own)"}
      - {formula: U_run}
    unit: "%"
    internal: true
  digit: {label: Last digit of the coefficients, symbol: q, formula: min(resolution(C)) + 0 * x, by: tap_set, internal: true}

helpers:
  has_repeats:
    label: Some flow is repeated with another result, so two rounded results may coincide
    formula: count(1 <= next(Re, Re) / Re <= 1.03) > count(repeated(Re, C))
    by: tap_set

constraints:
  # Rounding to one digit can take a third off an uncertainty. One that is smaller still cannot include the share.
  diameter-is-a-part:
    label: Something is left of the coefficient's uncertainty without the diameter's share
    when: U_by_d > 0 and (given(d_share) or U_by_d <= 1.5 * U_stated) and d_share == "included"
    require: U_by_d < U_stated
    otherwise: insufficient
    affects: [U_run]
    remedy: Give the uncertainty of the flow alone, and say that the diameter's share is excluded.
  distinct:
    label: No run is a copy of another
    when: not has_repeats or count(repeated(tap_set, Re, C)) > count(C) / 4
    require: not repeated(tap_set, Re, C)
    otherwise: unlikely
    remedy: Remove the rows that were pasted twice.

plausible:
  C: 0.3 <= C <= 1.2
  Re: 10 <= Re <= 2e8
  U_run: 0.005 [%] <= U_run <= 3 [%]
  beta: beta < 1

examples:
  - name: Of 0.5 %, the diameter brings 0.4 %, which leaves 0.3 %
    given: {C: {value: [1, 1], U: 0.5 %}, U_sizes: 0.004, U_rig: 0.002}
    expect: {U_run: [0.300 %, 0.300 %]}
  - name: The laboratory's own figure stands where it is the greater
    given: {C: {value: [1, 1], U: 0.5 %}, U_sizes: 0.004, U_rig: 0.004}
    expect: {U_run: [0.400 %, 0.400 %]}
  - name: A diameter of 1.5 mm ± 3 µm brings 0.4 % of a certificate's 0.5 %
    given: {C: [1, 1], U: 0.5 %, d: 1.5 mm, U_d: 3 um}
    expect: {U_run: 0.300 %}
  - name: It cannot be a part of 0.2 %
    given: {C: [1, 1], U: 0.2 %, d: 1.5 mm, U_d: 3 um}
    expect: {U_run: 0.200 %}
  - name: Runs that state 0.3 % themselves, beside a certificate's 0.5 %
    given: {C: {value: [1, 1], U: 0.3 %}, U: 0.5 %}
    expect: {U_run: 0.500 %, U_least: 0.300 %}
  - name: One flow is run twice and another is four times as great, all written to three decimals
    given: {Re_throat: [1e4, 1e4, 4e4], C: [0.991, 0.992, 0.995]}
    expect: {x: [10.00, 10.00, 5.00], step: 4.000, curve: [0.991, 0.992, 0.995], digit: 0.00100, has_repeats: true}
