# Kept for the specs that include it by this id. Its entries are written in iso5167-bore.
format: 1
id: iso5167-throat
title: The throat of an ISO 5167 nozzle or venturi, scanned or gauged
edition: "2003 and 2022"
library: true
include: [iso5167-1, iso5167-bore]
covers: The throat's mean diameter and the departures from it.
omits: The limits, which belong to each device's own spec.

quantities: {d: &kept {from: iso5167-bore}, throat_departure: *kept}

examples:
  - name: The worse of the scan and the gauge counts
    given:
      {d_least: 99.99 mm, d_greatest: 100.02 mm, d_i: {value: [99.97, 100, 100.02, 100.01], unit: mm}}
    expect: {d: 100.000 mm, scanned_departure: 0.020 %, throat_departure: 0.030 %}
