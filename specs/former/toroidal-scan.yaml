# Kept for the specs that include it by this id. Its entries are written in iso9300-2005-toroidal.
format: 1
id: toroidal-scan
title: The torus and cone of a sonic nozzle, measured from a scan
edition: "1"
library: true
include: [sonic-flow, sonic-cone, sonic-torus, throat-theory]
covers: The torus through the whole inlet, the departures from it, and where the cone begins.
omits: The limits, which belong to each spec that includes this one.

shape:
  typical: {r_c: R_c}
  pieces:
    inlet:
      kind: arc
      label: Torus
      diameter: d
      radius: r_c
      to_diameter: 2.5 * d
      shows: [Ra, roundness, roundness_max, W_t, R_c, inlet_form, intrusion]

quantities:
  {R_torus: &kept {from: iso9300-2005-toroidal}, z_torus: *kept, r_c: *kept, z_cone: *kept, d_cone: *kept,
   torus: *kept, inlet_form: *kept, intrusion: *kept}

examples:
  - name: The torus on a 3-4-5 triangle
    given: {d: 10 mm, R_torus: 20 mm, z_torus: 16 mm, z: 0 mm}
    expect: {torus: 13.000 mm}
