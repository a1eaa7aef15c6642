# Kept for the specs that include it by this id. Its entries are written in throat-theory.
format: 1
id: sonic-theory
title: The discharge coefficient of a toroidal sonic nozzle, by theory
edition: "1"
library: true
include: [sonic-flow, throat-theory]
covers: >
  The inviscid factor by Hall, by Hall as corrected and by Kliegel and Levine, and Geropp's laminar
  boundary layer without and with heat transfer at the wall.
omits: A turbulent boundary layer, and any formula for m_T and b, which the paper does not define.

examples:
  - name: The paper's nozzle. Correcting Hall moves the factor by under 0.03 %, to within about 0.003 % of equation 3
    given: {d: 7.451 mm, R_c: 14.8 mm, gamma: 1.4, Re_d: 8e5}
    expect:
      C_d2_hall: 0.998575
      C_d2_hall_corrected: 0.998829
      C_d2_kliegel_levine: 0.998798
      C_d1: 0.996069
      C_d_theory: 0.994903
