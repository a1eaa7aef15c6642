# Kept for the specs that include it by this id. Its entries are written in dp-point.
format: 1
id: stated-flow
title: A flow that is stated as a mass, a volume or an amount of substance
edition: "1"
library: true
covers: That the several statements of one flow agree.
omits: Standard volumes, which are turned into a mass as they are read.

inputs:
  qm: {unit: kg/s, label: Mass flow, placeholder: true}
  rho: {unit: kg/m^3, label: Upstream density, sign: positive, placeholder: true}
  molar_mass: {unit: g/mol, label: Molar mass, sign: positive, placeholder: true}
  qv: &kept {from: dp-point}
  qn: *kept

constraints: {one-flow: *kept, one-amount: *kept}

examples:
  - name: Three flows, of which no two agree
    given: {qm: 1 kg/s, rho: 2 kg/m^3, qv: 0.51 m^3/s, molar_mass: 20 g/mol, qn: 49 mol/s}
    breaks: [one-flow, one-amount]
