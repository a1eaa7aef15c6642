format: 1
id: dp-flow
title: Flow through a nozzle or venturi from its differential pressure
edition: "1997"
library: true
results: [qm, Y, Re_d]
covers: Mass flow, expansion factor, critical pressure ratio and Reynolds numbers.
omits: The discharge coefficient, which belongs to each device's own standard.

references:
  fermilab: >
    Kuwazaki, Control Dewar Venturi Calibration, Fermilab D0 Engineering Note 3823.000-EN-462
    (1997), with the pages of the Applied Fluid Dynamics Handbook that it encloses

inputs:
  d: {unit: mm, label: Throat diameter, sign: positive}
  D: {unit: mm, label: Pipe bore, sign: positive}
  C: {label: Discharge coefficient, sign: positive, placeholder: true}
  phase:
    label: Phase of the fluid
    choices: [gas, liquid]
    default: gas
    assumes: The fluid is taken as a gas.
    nominal: true
    help: A liquid is taken as incompressible, and needs neither kappa nor p1.
    placeholder: true
  kappa: {label: Isentropic exponent, sign: positive, placeholder: true}
  p1: {unit: kPa, label: Upstream absolute pressure, sign: positive, placeholder: true}
  dp: {unit: kPa, label: Differential pressure, symbol: Δp, difference: true, sign: non-negative, placeholder: true}
  rho: {unit: kg/m^3, label: Upstream density, sign: positive, placeholder: true}
  mu: {unit: Pa*s, label: Dynamic viscosity, sign: positive, placeholder: true}

quantities:
  beta:
    label: Diameter ratio
    formula: d / D
    sign: non-negative
  # A spec that corrects the diameters for temperature defines these two.
  d_T: {label: Throat diameter during the run, formula: d, unit: mm, placeholder: true}
  beta_T: {label: Diameter ratio during the run, formula: beta, placeholder: true}
  r: {label: Throat-to-upstream pressure ratio, formula: (p1 - dp) / p1, agreement: 0.5 %, aliases: [p2/p1]}
  r_crit:
    label: Critical pressure ratio
    solve: >
      if(kappa == 1, 1/2 - ln(r_crit) + beta^4 * r_crit^2 / 2,
      r_crit^((1 - kappa)/kappa) + (kappa - 1)/2 * beta^4 * r_crit^(2/kappa)) == (kappa + 1)/2
    between: [0.001, 1]
    valid: beta < 1
    source: {ref: fermilab, clause: equation 7-30, basis: text}
    note: At κ = 1 the equation says nothing, and its limit is taken.
  Y_isentropic:
    label: Expansion factor of an isentropic flow
    symbol: Y_s
    cases:
      - {when: r == 1, formula: 1}
      - when: kappa == 1
        formula: sqrt(r^2 * (1 - beta^4) / (1 - beta^4 * r^2) * ln(1 / r) / (1 - r))
      - formula: >
          sqrt(kappa * r^(2/kappa) / (kappa - 1) * (1 - beta^4) / (1 - beta^4 * r^(2/kappa))
          * (1 - r^((kappa - 1)/kappa)) / (1 - r))
    source: {ref: fermilab, clause: equation 7-29, basis: secondary}
    note: >
      The equation is lost in the scan of the note. This form reproduces its table 7-3, and at κ = 1
      its limit is taken.
  Y:
    label: Expansion factor
    cases:
      - {when: phase == "liquid", formula: 1}
      - {formula: Y_isentropic}
    valid: phase == "liquid" or r_crit <= r <= 1
  qm_ideal:
    label: Mass flow at a coefficient of one
    symbol: q_m,ideal
    formula: pi * d_T^2 / 4 * Y * sqrt(2 * rho * dp / (1 - beta_T^4))
    unit: kg/s
    source: {ref: fermilab, clause: equation 7-36, basis: text}
  qm:
    label: Mass flow
    symbol: q_m
    formula: C * qm_ideal
    unit: kg/s
    sign: non-negative
    source: {ref: fermilab, clause: equation 7-36, basis: text}
  Re_d:
    label: Throat Reynolds number
    formula: 4 * qm / (pi * d_T * mu)
    sign: non-negative
  Re_D:
    label: Pipe Reynolds number
    formula: 4 * qm / (pi * D * mu)
    sign: non-negative

constraints:
  throat-in-pipe:
    label: The throat is narrower than the pipe
    require: d < D
    remedy: Check that the two diameters are not swapped, and their units.
  ratio-below-one:
    label: The diameter ratio is below one
    when: not (present(d) and present(D))
    require: beta < 1
    remedy: Give the throat's diameter over the pipe's.
  dp-below-p1:
    label: The differential pressure is less than the absolute upstream pressure
    require: dp < p1
    remedy: Check the units of both, and that the upstream pressure is absolute, not gauge.
  gas-density:
    label: A gas is lighter than water
    when: phase == "gas"
    require: rho <= 950 [kg/m^3]
    otherwise: unlikely
    remedy: Check the density's unit. If the fluid is a liquid, give the phase as liquid.

plausible:
  d: 0.5 [mm] <= d <= 5 [m]
  D: 2 [mm] <= D <= 10 [m]
  beta: beta == 0 or 0.02 <= beta <= 0.95
  C: 0.3 <= C <= 1.2
  dp: dp <= 20 [MPa]
  Re_d: Re_d == 0 or 100 <= Re_d <= 5e8

examples:
  - name: Helium in the control dewar
    source: {ref: fermilab, clause: equations 8 to 12}
    given: {d: 0.136 in, D: 0.5 in, C: 1, kappa: 2.157, p1: 0.12 MPa, dp: 106.984 Pa, rho: 123.9 kg/m^3}
    expect: {qm: 1.530 g/s, Y: 0.999 ± 0.001, beta: 0.272, r: 0.999}
  - name: Critical ratio from a plenum, (2/2.4)^3.5
    given: {beta: 0, kappa: 1.4}
    expect: {r_crit: 0.5282818}
  - name: At κ = 1 the critical ratio from a plenum is 1/√e
    given: {beta: 0, kappa: 1, r: 0.9}
    expect: {r_crit: 0.6065307, Y: 0.923807}
  - name: No differential pressure, no flow
    given: {d: 50 mm, D: 100 mm, C: 1, phase: liquid, rho: 1000 kg/m^3, mu: 1 mPa*s, dp: 0 Pa}
    expect: {qm: 0 ± 0 kg/s}
  - name: Swapped diameters and pressures
    given: {d: 200 mm, D: 100 mm, dp: 200 kPa, p1: 20 kPa}
    breaks: [throat-in-pipe, dp-below-p1]
  - name: A ratio upside down, and water left as a gas
    given: {beta: 2, rho: 998 kg/m^3}
    breaks: [ratio-below-one, gas-density]
  - name: Reynolds number of run 3 of the certificate
    source: {ref: fermilab, clause: certificate}
    given: {d: 0.136 in, D: 0.5 in, qm: 0.569 lbm/s, mu: 1.0261e-6 lbm/(in*s)}
    expect: {Re_d: 5.194e6 ± 0.14 %, Re_D: 1.4128e6 ± 0.14 %}
  - name: A liquid does not expand
    given: {phase: liquid}
    expect: {Y: 1 ± 0}
  # Table 7-3, wherever it is legible and subsonic. Eight entries are printed a unit low in their
  # last digit. The scan's ".9031." at κ = 1.3, β = 0.5, r = 0.85 is damaged, and left out.
  - name: Table 7-3, κ = 1.3, β = 0.2
    given: {kappa: 1.3, beta: 0.2, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]}
    expect: {Y: [0.9707, 0.9407, 0.9099, 0.8781, 0.8454, 0.8117, 0.7768, 0.7406, 0.7030]}
  - name: Table 7-3, κ = 1.3, β = 0.3
    given: {kappa: 1.3, beta: 0.3, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]}
    expect: {Y: [0.9705, 0.9402, 0.9092, 0.8773, 0.8445, 0.8106, 0.7756, 0.7393, 0.7016]}
  - name: Table 7-3, κ = 1.3, β = 0.4
    given: {kappa: 1.3, beta: 0.4, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]}
    expect: {Y: [0.9698, 0.9390, 0.9074, 0.8750, 0.8417, 0.8075, 0.7722, 0.7357, 0.6978]}
  - name: Table 7-3, κ = 1.3, β = 0.5
    given: {kappa: 1.3, beta: 0.5, r: [0.95, 0.9, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9683, 0.9362, 0.8700, 0.8358, 0.8008, 0.7648, 0.7278]}
  - name: Table 7-3, κ = 1.3, β = 0.55
    given: {kappa: 1.3, beta: 0.55, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9671, 0.9338, 0.9001, 0.8658, 0.8309, 0.7952, 0.7588, 0.7214]}
  - name: Table 7-3, κ = 1.3, β = 0.6
    given: {kappa: 1.3, beta: 0.6, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9654, 0.9305, 0.8954, 0.8599, 0.8240, 0.7876, 0.7505, 0.7126]}
  - name: Table 7-3, κ = 1.3, β = 0.65
    given: {kappa: 1.3, beta: 0.65, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9629, 0.9259, 0.8889, 0.8519, 0.8146, 0.7771, 0.7392, 0.7007]}
  - name: Table 7-3, κ = 1.3, β = 0.7
    given: {kappa: 1.3, beta: 0.7, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9594, 0.9193, 0.8798, 0.8406, 0.8016, 0.7627, 0.7237, 0.6844]}
  - name: Table 7-3, κ = 1.3, β = 0.725
    given: {kappa: 1.3, beta: 0.725, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9570, 0.9150, 0.8739, 0.8333, 0.7933, 0.7535, 0.7139, 0.6742]}
  - name: Table 7-3, κ = 1.3, β = 0.75
    given: {kappa: 1.3, beta: 0.75, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9542, 0.9098, 0.8667, 0.8246, 0.7833, 0.7426, 0.7023, 0.6622]}
  - name: Table 7-3, κ = 1.3, β = 0.775
    given: {kappa: 1.3, beta: 0.775, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9507, 0.9034, 0.8580, 0.8141, 0.7714, 0.7297, 0.6886]}
  - name: Table 7-3, κ = 1.3, β = 0.8
    given: {kappa: 1.3, beta: 0.8, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9462, 0.8955, 0.8473, 0.8013, 0.7570, 0.7141, 0.6723]}
  - name: Table 7-3, κ = 1.3, β = 0.82
    given: {kappa: 1.3, beta: 0.82, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9418, 0.8876, 0.8368, 0.7888, 0.7431, 0.6992, 0.6568]}
  - name: Table 7-3, κ = 1.3, β = 0.84
    given: {kappa: 1.3, beta: 0.84, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9362, 0.8779, 0.8241, 0.7739, 0.7266, 0.6817, 0.6387]}
  - name: Table 7-3, κ = 1.3, β = 0.86
    given: {kappa: 1.3, beta: 0.86, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9292, 0.8658, 0.8084, 0.7557, 0.7067, 0.6608, 0.6172]}
  - name: Table 7-3, κ = 1.4, β = 0.2
    given: {kappa: 1.4, beta: 0.2, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9728, 0.9448, 0.9160, 0.8863, 0.8556, 0.8238, 0.7908, 0.7565]}
  - name: Table 7-3, κ = 1.4, β = 0.3
    given: {kappa: 1.4, beta: 0.3, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]}
    expect: {Y: [0.9726, 0.9444, 0.9154, 0.8855, 0.8546, 0.8227, 0.7896, 0.7552, 0.7193]}
  - name: Table 7-3, κ = 1.4, β = 0.4
    given: {kappa: 1.4, beta: 0.4, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9719, 0.9432, 0.9137, 0.8833, 0.8520 ± 0.00006, 0.8198, 0.7864, 0.7517]}
  - name: Table 7-3, κ = 1.4, β = 0.5
    given: {kappa: 1.4, beta: 0.5, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]}
    expect: {Y: [0.9706, 0.9405, 0.9099, 0.8785, 0.8464, 0.8133, 0.7793, 0.7441, 0.7076]}
  - name: Table 7-3, κ = 1.4, β = 0.55
    given: {kappa: 1.4, beta: 0.55, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]}
    expect: {Y: [0.9694, 0.9383, 0.9067, 0.8745, 0.8416 ± 0.00006, 0.8080, 0.7734, 0.7378, 0.7010]}
  - name: Table 7-3, κ = 1.4, β = 0.6
    given: {kappa: 1.4, beta: 0.6, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6, 0.55]}
    expect: {Y: [0.9678, 0.9352, 0.9023, 0.8690, 0.8351, 0.8006, 0.7653 ± 0.00006, 0.7292, 0.6920]}
  - name: Table 7-3, κ = 1.4, β = 0.65
    given: {kappa: 1.4, beta: 0.65, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9655, 0.9309, 0.8962, 0.8613, 0.8261, 0.7905, 0.7543, 0.7175]}
  - name: Table 7-3, κ = 1.4, β = 0.7
    given: {kappa: 1.4, beta: 0.7, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9622, 0.9247, 0.8876, 0.8506, 0.8136, 0.7765, 0.7392 ± 0.00006, 0.7016]}
  - name: Table 7-3, κ = 1.4, β = 0.725
    given: {kappa: 1.4, beta: 0.725, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9600, 0.9207, 0.8819, 0.8436, 0.8056, 0.7676, 0.7297, 0.6915]}
  - name: Table 7-3, κ = 1.4, β = 0.75
    given: {kappa: 1.4, beta: 0.75, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9573, 0.9158, 0.8751 ± 0.00006, 0.8353, 0.7960, 0.7571, 0.7184, 0.6797]}
  - name: Table 7-3, κ = 1.4, β = 0.775
    given: {kappa: 1.4, beta: 0.775, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9540, 0.9097, 0.8669, 0.8252, 0.7845, 0.7445, 0.7050, 0.6657]}
  - name: Table 7-3, κ = 1.4, β = 0.8
    given: {kappa: 1.4, beta: 0.8, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65, 0.6]}
    expect: {Y: [0.9498, 0.9022, 0.8566 ± 0.00006, 0.8128 ± 0.00006, 0.7705, 0.7292, 0.6889, 0.6491]}
  - name: Table 7-3, κ = 1.4, β = 0.82
    given: {kappa: 1.4, beta: 0.82, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9457, 0.8947, 0.8466, 0.8009, 0.7570, 0.7147, 0.6736]}
  - name: Table 7-3, κ = 1.4, β = 0.84
    given: {kappa: 1.4, beta: 0.84, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9405, 0.8856, 0.8344, 0.7864, 0.7409, 0.6975, 0.6557]}
  - name: Table 7-3, κ = 1.4, β = 0.86
    given: {kappa: 1.4, beta: 0.86, r: [0.95, 0.9, 0.85, 0.8, 0.75, 0.7, 0.65]}
    expect: {Y: [0.9338, 0.8740 ± 0.00006, 0.8194, 0.7688, 0.7215, 0.6769, 0.6344]}
