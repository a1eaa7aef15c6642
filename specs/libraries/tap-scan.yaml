format: 1
id: tap-scan
title: The throat taps that a scan passes over
edition: "1"
library: true
include: [throat-scan, pressure-taps]
covers: The number, angles and position of the taps into which the probe sank.
omits: Taps that the scan misses, and their size and edges, which are declared.

quantities:
  taps_seen:
    label: Throat taps that the scan passes over
    symbol: n_seen
    measure: &taps {operator: holes, output: count, scan: scan, holes: '"taps"'}
    exact: true
  taps_missing:
    label: Throat taps at whose places the scan shows whole wall
    symbol: n_missing
    measure: {<<: *taps, output: missing}
    unit: "1"
    exact: true
  tap_angle_seen:
    label: Angle of each of those from the first
    symbol: φ_seen
    measure: {<<: *taps, output: angle}
    unit: deg
  tap_position_seen:
    label: Position of each of those
    symbol: z_seen
    measure: {<<: *taps, output: position}
    unit: mm
  tap_position_gap:
    label: How far the scan shows the taps from their declared position, beyond its uncertainty
    symbol: Δz_seen
    formula: abs(mean(tap_position_seen) - mean(tap_position)) - uncertainty(mean(tap_position_seen))
    unit: mm

constraints:
  taps-where-scanned:
    label: The taps are where the scan shows them, within half a tap's diameter
    require: abs(mean(tap_position_seen) - mean(tap_position)) <= mean(tap_diameter) / 2
    otherwise: contradictory
    affects: [tap_position]
    remedy: Measure tap_position again, from the place that its label names.
  taps-all-there:
    label: The scan shows a hole wherever it passes over the place of a tap
    require: taps_missing == 0
    otherwise: contradictory
    affects: [tap_count, tap_angle, tap_diameter]
    remedy: Count the taps, and measure their angles and their position again.

examples:
  - name: A tap that the scan does not find
    given: {taps_missing: 1}
    breaks: [taps-all-there]
  - name: Taps declared 3 mm from where the scan shows them
    given: {tap_position_seen: {value: [150, 150.2], unit: mm}, tap_position: 153 mm, tap_diameter: 4 mm}
    expect: {tap_position_gap: 2.90 mm}
    breaks: [taps-where-scanned]
