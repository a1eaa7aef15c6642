format: 1
id: venturi-nozzle-shape
title: A Venturi nozzle, measured from a scan
edition: "1"
library: true
include: [isa1932-shape, diffuser-scan, tap-scan]
covers: The inlet's two arcs, the throat with its taps, and the divergent.
omits: The limits, which belong to each spec that includes this one.

shape:
  typical:
    D: 2 * d
    throat_length: 0.72 * d
    divergent_angle: 15 [deg]
    tap_position: 0.6041 * d
    tap_diameter: 0.04 * d
    tap_count: 4
  pieces:
    divergent:
      {kind: cone, label: Divergent, angle: divergent_angle, to_diameter: D, datum: divergent}
    outlet: {kind: cylinder, label: Outlet, length: 0.1 * D, datum: outlet}
  holes:
    taps:
      label: Throat taps
      in: throat
      from: first_arc
      position: tap_position
      diameter: tap_diameter
      angles: tap_angle
      count: tap_count
      shows: [tap_depth, tap_edge, tap_spacing]

examples:
  - name: A half-angle, declared
    given: {divergent_half_angle: 7.5 deg}
    expect: {divergent_angle: 15.0 deg}
