format: 1
id: throat-theory
title: The discharge coefficient of a toroidal sonic nozzle, by theory
edition: "1"
library: true
covers: >
  The inviscid factor by Hall, by Hall as corrected and by Kliegel and Levine, and Geropp's laminar
  boundary layer without and with heat transfer at the wall.
omits: A turbulent boundary layer, and any formula for m_T and b, which the paper does not define.

references:
  cao: >
    Cao et al., The Theoretical Analysis and Waviness Profile Measurement
    for the Discharge Coefficient of Sonic Nozzles, by P. Cao, C. Wang, C. Li and H. Ding

inputs:
  d: {unit: mm, label: Throat diameter, sign: positive, placeholder: true}
  gamma: {label: Ratio of heat capacities, sign: positive, placeholder: true}
  Re_d: {label: Throat Reynolds number, sign: positive, placeholder: true}
  R_c: {unit: mm, label: Radius of curvature before the throat, sign: positive, placeholder: true}
  m_T:
    label: Geropp's parameter of the wall temperature
    help: Give it, with Geropp's b and the Prandtl number, to allow for heat transfer. It is 0 for an adiabatic wall.
  b: {label: Geropp's parameter b, sign: positive}
  Pr: {label: Prandtl number, sign: positive}

quantities:
  R:
    label: Radius of curvature over throat radius
    formula: 2 * R_c / d
    sign: positive
  C_d2_hall:
    label: Inviscid factor, by Hall
    symbol: C_d2,Hall
    formula: >
      1 - (gamma + 1) / R^2 * (1/96 - (8 * gamma + 21) / (4608 * R)
      + (754 * gamma^2 + 1971 * gamma + 2007) / (552960 * R^2))
    valid: R > 1
    source: {ref: cao, clause: equation 1, basis: text}
    note: A series in 1/R, which diverges for a sharp throat.
  C_d2_hall_corrected:
    label: Inviscid factor, by Hall as corrected
    symbol: C_d2
    formula: >
      1 - (gamma + 1) / R^2 * (1/96 - (8 * gamma + 21) / (2304 * R)
      + (754 * gamma^2 + 2123 * gamma + 2553) / (552960 * R^2))
    valid: R > 1
    source: {ref: cao, clause: equation 2, basis: text}
    note: >
      As printed. Expanding equation 3 anew gives 276480 for the last denominator, which would
      lower the factor by 0.012 % at R = 4.
  C_d2_kliegel_levine:
    label: Inviscid factor, by Kliegel and Levine
    symbol: C_d2,KL
    formula: >
      1 - (gamma + 1) / (1 + R)^2 * (1/96 - (8 * gamma - 27) / (2304 * (1 + R))
      + (754 * gamma^2 - 757 * gamma + 3633) / (276480 * (1 + R)^2))
    source: {ref: cao, clause: equation 3, basis: text}
  m:
    label: Geropp's parameter of the throat's shape
    formula: sqrt(2 * d / R_c * ((gamma + 1) / 2)^((3 * gamma - 1) / (gamma - 1)))
    source: {ref: cao, clause: equation 4, basis: unconfirmed}
    note: The paper does not define m. This form is recalled and derived anew, not seen in print.
  layer:
    label: Scale of the laminar boundary layer
    symbol: δ
    formula: 4 * ((gamma + 1) / 2)^(1 / (2 * (gamma - 1))) / sqrt(Re_d * m)
    valid: Re_d <= 2e6
    source: {ref: cao, clause: equations 4 and 5, basis: text}
    note: The layer turns turbulent somewhere between Reynolds numbers of 1e6 and 2e6.
  C_d1:
    label: Viscous factor, adiabatic wall
    formula: 1 - layer * (3 * sqrt(2) - 2 * sqrt(3) + (gamma - 1) / sqrt(3))
    source: {ref: cao, clause: equation 4, basis: text}
  C_d1_heat:
    label: Viscous factor, with heat transfer
    symbol: C_d1,heat
    formula: >
      1 - layer * sqrt(6 * b) * ((1 + m_T / m * sqrt(Pr))
      * (sqrt(3 + 3 * m_T / (2 * m)) - sqrt(2 + 3 * m_T / (2 * m)))
      + (gamma - 1) * sqrt(Pr) / 6 * sqrt(2 + 3 * m_T / (2 * m)))
    source: {ref: cao, clause: equation 5, basis: text}
  C_d_theory:
    label: Discharge coefficient, by theory
    symbol: C_d,th
    cases:
      - when: present(m_T) or present(b)
        formula: C_d1_heat * C_d2_hall_corrected
      - formula: C_d1 * C_d2_hall_corrected
    limit: true
    source: {ref: cao, clause: section 6, basis: text}
    note: The paper prints a product of the deficits 1 − C_d, and means that of the factors.

plausible:
  R_c: 0.2 * d <= R_c <= 20 * d
  m_T: abs(m_T) <= 10
  b: 0.2 <= b <= 5
  Pr: 0.3 <= Pr <= 3

examples:
  - name: The paper's nozzle. Correcting Hall moves the factor by under 0.03 %, to within about 0.003 % of equation 3
    given: &nozzle {d: 7.451 mm, R_c: 14.8 mm, gamma: 1.4, Re_d: 8e5}
    expect:
      C_d2_hall: 0.998575
      C_d2_hall_corrected: 0.998829
      C_d2_kliegel_levine: 0.998798
      C_d1: 0.996069
      C_d_theory: 0.994903
  - name: Kliegel and Levine for sharp throats, as other programs give it
    given: {R: [1, 2], gamma: 1.4}
    expect: {C_d2_kliegel_levine: [0.98949, 0.99618]}
  - name: Hall at the standard curvature, as other programs give it
    given: {R: 4, gamma: 1.4}
    expect: {C_d2_hall: 0.99859}
  - name: Tang's closed form gives deficits of 3.430, 3.522 and 3.607 over the root of Re_d
    given: {d: 10 mm, R_c: {value: [18, 20, 22], unit: mm}, gamma: 1.4, Re_d: 1e6}
    expect: {C_d1: [0.996570, 0.996478, 0.996393]}
  - name: Without heat transfer, equation 5 is equation 4
    given: {<<: *nozzle, m_T: 0, b: 1, Pr: 1}
    expect: {C_d1_heat: 0.996069, C_d_theory: 0.994903}
  - name: The deficit grows with the root of b
    given: {<<: *nozzle, m_T: 0, b: 4, Pr: 1}
    expect: {C_d1_heat: 0.992138}
