# Kept for the specs that include it by this id. It takes d from the gauge alone, never from a scan.
format: 1
id: iso5167-1
title: What the ISO 5167 devices with a round bore share
edition: "2003 and 2022"
library: true
include: [iso5167-flow]
covers: >
  The gauged diameters of the bore, and the two columns of straight lengths. Each device's spec gives
  its own coefficient, limits and uncertainty.
omits: The tables of straight lengths, which the inspector consults, and flow conditioners.

inputs:
  bores: {from: iso5167-bore}
  straight_lengths: {from: iso5167-pipe}

quantities:
  d: {label: Throat diameter, formula: mean(d_i), unit: mm, sign: positive, replaces: true}
  throat_departure:
    label: Greatest departure of a throat diameter from the mean
    symbol: δ_d
    formula: gauged_departure
    unit: "%"
    sign: non-negative
  U_installation: {from: iso5167-pipe}
  gauged_departure: {from: iso5167-bore}
  U_lengths: {from: iso5167-pipe}

plausible:
  throat_departure: {from: iso5167-bore}

examples:
  - name: Four gauged diameters, and the shorter straight lengths
    given: {d_i: {value: [99.98, 100, 100.02, 100], unit: mm}, straight_lengths: column-b}
    expect: {d: 100.000 mm, throat_departure: 0.020 %, U_installation: 0.50 %}
    verdicts: {straight-lengths: pass}
  - name: Column B adds 0.5 %
    expect: {U_column_B: 0.500 %}
