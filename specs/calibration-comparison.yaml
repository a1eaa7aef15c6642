format: 1
id: calibration-comparison
title: Comparison of two calibrations of one meter
edition: "1"
group: Certificates and calibrations
form: {rank: 61}
also_called: [drift, as found and as left, interlaboratory comparison, normalised error]
include:
  - {spec: compared-runs, as: before, label: (earlier), rename: {runs: before, distinct: distinct-before},
     with: {is_by_pipe: is_by_pipe, U_by_other_d: U_by_own_d_after}}
  - {spec: compared-runs, as: after, label: (later), rename: {runs: after, distinct: distinct-after},
     with: {is_by_pipe: is_by_pipe, U_by_other_d: U_by_own_d_before}}
judges: comparison
compares: [before, after]
results: [shift, shift_of_set, E_n_max, U_shared_allowed, Re_common_min, Re_common_max]
covers: >
  Whether two calibrations give the same flow, within their uncertainties, wherever their ranges overlap:
  as found against as left, this year against last, or one laboratory against another.
omits: >
  Whether either calibration meets a standard, and all that lies outside their common range.

references:
  iso17043: ISO/IEC 17043:2010, General requirements for proficiency testing. Its text was not available
  house: nozzlecheck's own rules for comparing runs that were taken at different Reynolds numbers

criteria:
  agreement:
    label: Normalised error of each later run
    require: abs(E_n) <= 1
    part: calibration
    source: {ref: iso17043, clause: annex B, basis: unconfirmed}
    remedy: >
      Give each calibration's own throat diameter, then inspect the meter for deposits, wear and
      damaged taps. Review what was measured with it between the two calibrations.
  agreement-before:
    label: Normalised error of each earlier run
    require: abs(E_n_before) <= 1
    note: The curves are straight between runs, so the two criteria together cover the whole common range.
    part: calibration
    source: {ref: iso17043, clause: annex B, basis: unconfirmed}
    remedy: >
      Give each calibration's own throat diameter, then inspect the meter for deposits, wear and
      damaged taps. Review what was measured with it between the two calibrations.

quantities:
  is_by_pipe:
    label: The pipe's Reynolds number is the only one that both calibrations give
    formula: >
      given(Re_pipe_before) and given(Re_pipe_after)
      and not (given(Re_throat_before) and given(Re_throat_after))
    internal: true
  C_before_there:
    label: Earlier coefficient at each later run
    symbol: C′_before
    formula: interpolated(curve_before, x_before, x_after, tap_set_before, tap_set_after)
    source: &house {ref: house, basis: house}
  C_after_there:
    label: Later coefficient at each earlier run
    symbol: C′_after
    formula: interpolated(curve_after, x_after, x_before, tap_set_after, tap_set_before)
    source: *house
  area_ratio:
    label: Later throat area over the earlier one
    symbol: A_after/A_before
    cases:
      - when: given(d_before) and given(d_after) and given(beta_before) and given(beta_after)
        formula: (mean(d_after) / mean(d_before))^2 * sqrt((1 - mean(beta_before)^4) / (1 - mean(beta_after)^4))
      - {when: given(d_before) and given(d_after), formula: (mean(d_after) / mean(d_before))^2}
      - {formula: 1, assumes: Both calibrations are taken to be worked out with one throat diameter.}
    internal: true
    note: Where both diameter ratios are known, each area includes its velocity-of-approach factor.
  change_after:
    {label: Change of the flow at each later run, symbol: δ_after, formula: area_ratio * C_after / C_before_there - 1, unit: "%"}
  change_before:
    {label: Change of the flow at each earlier run, symbol: δ_before, formula: area_ratio * C_after_there / C_before - 1, unit: "%"}
  U_change_after:
    label: Uncertainty of the change at each later run
    symbol: "U_δ,after"
    formula: >
      sqrt(U_run_after^2 + interpolated(U_run_before, x_before, x_after, tap_set_before, tap_set_after)^2
      - 2 * U_shared^2)
    unit: "%"
    internal: true
  U_change_before:
    label: Uncertainty of the change at each earlier run
    symbol: "U_δ,before"
    formula: >
      sqrt(U_run_before^2 + interpolated(U_run_after, x_after, x_before, tap_set_after, tap_set_before)^2
      - 2 * U_shared^2)
    unit: "%"
    internal: true
  E_n:
    label: Normalised error at each later run
    formula: exact(change_after) / U_change_after
    source: &En {ref: iso17043, clause: annex B, basis: unconfirmed}
  E_n_before:
    label: Normalised error at each earlier run
    symbol: "E_n,before"
    formula: exact(change_before) / U_change_before
    source: *En
  n_common: {label: Runs of both in the common range, formula: count(change_after) + count(change_before), exact: true}
  shift:
    label: Mean shift of the flow
    formula: exact((sum(change_after) + sum(change_before)) / n_common)
    uncertainty: (sum(U_change_after) + sum(U_change_before)) / n_common * (1 + shift)
    unit: "%"
    note: The mean over the runs of both calibrations, in their common range.
  shift_of_set:
    label: Mean shift of each tap set
    symbol: shift_set
    formula: if(count(step_after) > 1, exact(mean_change))
    unit: "%"
  mean_change: {label: Mean change at the later runs, symbol: δ_mean, formula: mean(change_after), by: tap_set_after, unit: "%"}
  E_n_max: {label: Greatest normalised error, symbol: "E_n,max", formula: "max(max(abs(E_n)), max(abs(E_n_before)))"}
  U_shared_allowed:
    label: Shared uncertainty beyond which they would disagree
    symbol: "U_shared,max"
    formula: >
      if(E_n_max <= 1, exact(sqrt(U_shared^2
      + min(min(U_change_after^2 - change_after^2), min(U_change_before^2 - change_before^2)) / 2)))
    unit: "%"
    exact: true
    note: An error that both calibrations share cancels. The agreement holds only if they share no more than this.
  rank_before:
    label: Place of the earlier run in its tap set
    symbol: k_before
    formula: running_count(x_before)
    by: tap_set_before
    internal: true
  rank_there:
    label: Place of each later run among the earlier ones
    symbol: k′_before
    formula: interpolated(rank_before, x_before, x_after, tap_set_before, tap_set_after)
    internal: true
  is_copied:
    label: The later run is an earlier one, but for rounding
    formula: >
      abs(rank_there - round(rank_there)) <= 0.1
      and abs(exact(interpolated(C_after, x_after, x_after, tap_set_after, tap_set_after) - C_before_there))
      <= 1e-9 + 0.55 * max(digit_after, interpolated(digit_before, x_before, x_after, tap_set_before, tap_set_after))
    internal: true
    note: >
      It lies within a tenth of a step of an earlier run, and within half of the coarser last digit
      of its coefficient. A little more is allowed, since its Reynolds number may be rounded too.
  Re_common_min:
    label: Least Reynolds number in common
    symbol: Re_min
    formula: max(min(Re_before), min(Re_after))
    where: n_common > 0
  Re_common_max:
    label: Greatest Reynolds number in common
    symbol: Re_max
    formula: min(max(Re_before), max(Re_after))
    where: n_common > 0

inputs:
  before:
    label: Earlier calibration
    help: A table of C and Re_d with one row for each run, or a stored report of the item.
    columns:
      number_before:
        <<: &number {type: text, informative: true, aliases: [report.number], help: A stored report gives it.}
        label: Number of the earlier report
      date_before:
        <<: &date {type: text, informative: true, aliases: [report.date], help: A stored report gives it.}
        label: Date of the earlier calibration
  after:
    label: Later calibration
    help: The same for the later calibration, or for the other laboratory's.
    columns:
      number_after: {<<: *number, label: Number of the later report}
      date_after: {<<: *date, label: Date of the later calibration}
  U_shared:
    unit: "%"
    label: Uncertainty that both calibrations share
    default: 0 %
    assumes: >
      The two calibrations are taken to share no error, such as that of one rig, or of a diameter
      whose uncertainty is not stated. If they do, the comparison is too lenient.
    sign: non-negative
    exact: true
    help: >
      The part of each uncertainty that comes from the same standard, as when one rig made both.
      It cancels in the difference, which makes the comparison stricter. Leave out the diameter's
      share if the diameter's uncertainty is given.

constraints:
  shared-is-a-part:
    label: The shared uncertainty is less than that of either calibration
    require: U_shared < min(U_run_before) and U_shared < min(U_run_after)
    when: U_shared > 0
  common-range:
    label: Each later tap set has runs within the range of the earlier one of its name
    require: count(change_after) >= 1
    by: tap_set_after
    otherwise: insufficient
    affects: &both [agreement, agreement-before]
    remedy: Give the tap sets the same names in both, and calibrate over a range that overlaps the earlier one.
  enough-in-common:
    label: The common range holds four runs and spans a tenth in Reynolds number
    require: n_common >= 4 and Re_common_max >= 1.1 * Re_common_min
    otherwise: insufficient
    affects: *both
    remedy: Calibrate over more of the earlier range.
  two-calibrations:
    label: The later runs are not a copy of the earlier ones
    require: max(abs(C_after / C_before_there - 1)) > 1e-7 [%]
    otherwise: insufficient
    affects: *both
    remedy: The same calibration seems to be given twice. Give the other one.
  # Two real calibrations may agree to the last digit in some runs, but not in all.
  no-copied-set:
    label: No later tap set is a copy of the earlier one, rounded or not
    when: count(change_after) >= 2
    require: any(not is_copied)
    by: tap_set_after
    otherwise: insufficient
    affects: *both
    remedy: Give that set's later runs. If the runs really agree so closely, give both calibrations with more digits.
  one-throat:
    label: Both calibrations are of one throat diameter, within 1 %
    require: abs(mean(d_after) / mean(d_before) - 1) <= 1 [%]
    otherwise: contradictory
    affects: *both
    remedy: These seem to be two meters. Give two calibrations of the same one.
  one-uncertainty:
    label: Runs that agree within the stated uncertainties agree within their own too
    when: E_n_max <= 1
    require: >
      change_after^2 + 2 * U_shared^2
      <= U_least_after^2 + interpolated(U_least_before, x_before, x_after, tap_set_before, tap_set_after)^2
    otherwise: contradictory
    affects: *both
    remedy: The runs state a smaller uncertainty than the job does. Give only the one that is the certificate's.
  every-set-compared:
    label: Each earlier tap set has runs within the range of the later one of its name
    when: n_common > 0
    require: count(change_before) >= 1
    by: tap_set_before
    otherwise: unlikely
    remedy: The verdict says nothing of that set. Add its later runs, or remove its earlier ones.
  same-range:
    label: The common range is at least a quarter of the shorter one, on a logarithmic scale
    require: >
      4 * ln(Re_common_max / Re_common_min)
      >= min(ln(max(Re_before) / min(Re_before)), ln(max(Re_after) / min(Re_after)))
    otherwise: unlikely
    remedy: The verdict holds for the common range only. Check that both Reynolds numbers are of the throat.

plots:
  coefficient:
    label: Both calibrations
    main: true
    x: Re_after
    y: C_after
    by: tap_set_after
    log: true
    curves:
      - label: Earlier curve
        formula: if(count(step_after) == 1, C_before_there / area_ratio)
        band: exact(U_change_after * C_before_there)
    marks: [{label: Discharge coefficient (earlier), x: Re_before, y: C_before, by: tap_set_before}]
    criteria: [agreement]
  normalised-error:
    label: Normalised error
    x: Re_after
    y: E_n
    by: tap_set_after
    log: true
    curves: [{label: No change, formula: 0, band: 1}]
    marks: [{label: At the earlier runs, x: Re_before, y: E_n_before}]
    criteria: [agreement, agreement-before]

certificate:
  title: Comparison of two calibrations
  compared:
    before: {number: number_before, date: date_before}
    after: {number: number_after, date: date_after}

examples:
  - name: Made-up runs on 0.995 − 0.005 x, then 0.04 % higher; 0.03 % and 0.04 % combine to 0.05 %
    given: &runs
      {Re_before: [6.25e4, 2.5e5, 1e6], C_before: [0.975, 0.985, 0.990], U_before: 0.03 %,
       Re_after: [1.6e5, 6.4e5, 1e6, 4e6], C_after: [0.982893, 0.9891455, 0.990396, 0.9929], U_after: 0.04 %}
    expect: {shift: 0.0400 %, E_n_max: 0.800, U_shared_allowed: 0.0212 %, n_common: 5, Re_common_min: 1.60e5, Re_common_max: 1.00e6}
    verdicts: {agreement: pass, agreement-before: pass}
  - name: With 0.025 % from the same rig, √(0.05² − 2 × 0.025²) is left
    given: {<<: *runs, U_shared: 0.025 %}
    expect: {E_n_max: 1.131}
    verdicts: {agreement: fail, agreement-before: fail}
  - name: Two tap sets, listed in another order the second time
    given:
      {tap_set_before: [A, A, B, B], Re_before: [1e6, 2e6, 1e6, 2e6], C_before: [1, 1, 0.99, 0.99],
       tap_set_after: [B, B, A, A], Re_after: [1e6, 2e6, 1e6, 2e6], C_after: [0.99, 0.99, 1.001, 1.001]}
    expect: {shift_of_set: [0.000 %, 0.100 %], shift: 0.050 %}
  - name: Ranges that do not overlap
    given: {<<: *runs, Re_after: [2e6, 3e6, 4e6, 5e6]}
    verdicts: {agreement: not-evaluated, agreement-before: not-evaluated}
    breaks: [common-range]
  - name: Ranges that barely overlap, with a run pasted twice
    given: {<<: *runs, Re_after: [0.95e6, 3e6, 4e6, 4e6], C_after: [0.99, 0.992, 0.9925, 0.9925]}
    verdicts: {agreement: not-evaluated}
    breaks: [enough-in-common, same-range, distinct-after]
  - name: The earlier runs state less uncertainty than the job, and the later ones more
    given:
      {C_before: {value: [0.98, 0.99], U: 0.02 %}, U_before: 0.03 %,
       C_after: {value: [0.98, 0.99], U: 0.05 %}, U_after: 0.04 %}
    expect: {U_least_before: [0.0200 %, 0.0200 %], U_least_after: [0.0400 %, 0.0400 %]}
  - name: Two meters whose coefficients happen to agree
    given: {<<: *runs, d_before: 100 mm, d_after: 150 mm}
    verdicts: {agreement: inconclusive, agreement-before: inconclusive}
    breaks: [one-throat]
  - name: A throat that has grown by 0.1 % passes 0.2 % more, beside the coefficient's 0.04 %
    given: {<<: *runs, d_before: 100 mm, d_after: 100.1 mm}
    expect: {shift: 0.2402 %}
    verdicts: {agreement: fail}
  - name: The earlier runs again, with a digit less in each column
    given: &rounded
      {Re_throat_before: [0.9996e5, 2.0003e5, 4.0004e5], C_before: [0.97918, 0.98384, 0.98707], U_before: 0.03 %,
       Re_throat_after: [1.00e5, 2.00e5, 4.00e5], C_after: [0.9792, 0.9838, 0.9871], U_after: 0.04 %}
    expect: {is_copied: [true, true, true]}
    verdicts: {agreement: not-evaluated}
    breaks: [no-copied-set]
  - name: A second calibration at those flows, of which only one run differs
    given: {<<: *rounded, C_after: [0.9792, 0.9839, 0.9871]}
    expect: {is_copied: [true, false, true]}
    verdicts: {agreement: pass}
  - name: Coarse coefficients that agree at other flows are no copy
    given:
      {<<: *runs, Re_before: [1e5, 2e5, 4e5, 8e5], C_before: [0.605, 0.604, 0.604, 0.604], U_before: 0.3 %,
       Re_after: [1.2e5, 3e5, 6e5], C_after: [0.605, 0.604, 0.604], U_after: 0.3 %}
    verdicts: {agreement: pass}
  - name: One of two tap sets is a copy, with a repeated flow
    given:
      {<<: *rounded, tap_set_before: &sets [A, A, A, B, B, B], Re_throat_before: &flows [1e6, 1e6, 2e6, 1e6, 1e6, 2e6],
       C_before: [0.9971, 0.9973, 0.9968, 0.9975, 0.9976, 0.9972],
       tap_set_after: *sets, Re_throat_after: *flows, C_after: [0.9971, 0.9973, 0.9968, 0.9977, 0.9978, 0.9973]}
    verdicts: {agreement: not-evaluated}
    breaks: [no-copied-set]
  - name: The limits
    limits: {agreement: -1 <= E_n <= 1, agreement-before: -1 <= E_n_before <= 1}
