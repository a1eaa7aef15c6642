format: 1
id: iso5167-bore
title: The bore or throat of an ISO 5167 device, scanned or gauged
edition: "2003 and 2022"
library: true
include: [throat-scan]
covers: The throat's mean diameter and the departures from it.
omits: The limits, which belong to each device's own spec.

inputs:
  bores:
    label: Measured throat diameters
    help: At least four, at equal angles. Their mean is the throat diameter.
    columns:
      d_i: {unit: mm, label: Measured throat diameter, sign: positive, aliases: [diameter, bore]}

quantities:
  gauged_departure:
    label: Greatest departure of a gauged throat diameter from the mean
    symbol: δ_d,gauged
    formula: max(abs(d_i / mean(d_i) - 1))
    valid: count(d_i) >= 4
    unit: "%"
    sign: non-negative
  d:
    label: Throat diameter
    cases:
      - {when: present(scan), formula: d_mean}
      - {formula: mean(d_i)}
    unit: mm
    sign: positive
  scanned_departure:
    label: Greatest departure of a scanned throat diameter from the mean
    symbol: δ_d,scanned
    formula: max(d_greatest / d - 1, 1 - d_least / d)
    unit: "%"
    sign: non-negative
  throat_departure:
    label: Greatest departure of a throat diameter from the mean
    symbol: δ_d
    cases:
      - when: present(scanned_departure) and given(d_i)
        formula: max(scanned_departure, gauged_departure)
      - {when: present(scanned_departure), formula: scanned_departure}
      - {formula: gauged_departure}
    unit: "%"
    sign: non-negative

constraints:
  least-and-greatest:
    label: The least diameter of the throat is no greater than the greatest
    require: d_least <= d_greatest
    remedy: Check that the two are not swapped.
  gauged-and-scanned:
    label: The gauged diameters average within 0.1 % of the scanned throat's
    require: abs(mean(d_i) / d_mean - 1) <= 0.1 [%]
    otherwise: contradictory
    affects: [d]
    remedy: Check the probe's diameter and the gauge, and that both measured this item.

# The floors are below what can be measured. A scan's own results are not held to them.
plausible:
  throat_departure: not 0 < declared(throat_departure) < 0.0001 [%]
  Ra: Ra == 0 or 0.005 [um] <= Ra <= 200 [um]
  throat_taper: abs(throat_taper) <= 0.02
  throat_length: present(scan) or 0.01 * d <= throat_length <= 10 * d
  convergent_ovality: present(scan) or not 0 < convergent_ovality < 0.0005 [%]

examples:
  - name: Swapped extremes, and a gauge at odds with the scan
    given: {d_least: 100.3 mm, d_greatest: 99.7 mm, d_mean: 100 mm, d_i: {value: [99.8, 99.8], unit: mm}}
    breaks: [least-and-greatest, gauged-and-scanned]
  - name: The worse of the scan and the gauge counts
    given:
      {d_least: 99.99 mm, d_greatest: 100.02 mm, d_i: {value: [99.97, 100, 100.02, 100.01], unit: mm}}
    expect: {d: 100.000 mm, scanned_departure: 0.020 %, throat_departure: 0.030 %}
