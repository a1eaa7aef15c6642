# Kept for the specs that include it by this id. Its entries are written in plate-scan.
format: 1
id: orifice-scan
title: An orifice plate, measured from a scan
edition: "1"
library: true
include: [iso5167-throat, plate-scan]
covers: >
  The bore's diameters and length, the flatness, the thickness, the bevel and the upstream edge. The
  scan decides each of them unless it is gauged, and is held against what is gauged.
omits: The limits, and the roughness.

examples:
  - name: Without a scan, the gauged sizes are judged
    given:
      {flatness: 0.1 mm, edge_radius: 15 um, edge_angle: 90.1 deg, bevel_angle: 44 deg,
       bore_thickness: 3 mm, thickness: 6 mm}
    expect:
      {flatness_used: 0.100 mm, edge_radius_used: 15.0 um, edge_angle_used: 90.10 deg,
       bevel_angle_used: 44.0 deg, bore_thickness_used: 3.00 mm, thickness_used: 6.00 mm}
