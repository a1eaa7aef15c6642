# Kept for the specs that include it by this id. Its entries are written in epa-point and epa-venturi.
format: 1
id: epa-gas
title: The molar mass of moist air at a venturi for emission testing
edition: "1"
library: true
include: [epa-venturi]
covers: >
  The molar mass in the calibration and in service, from the mole fraction of water, the relative humidity
  or the dew point.
omits: Any other change in the gas's composition, for which the job states the molar mass.

examples:
  - name: The molar mass of the printed examples is that of air with 1.69 % of water
    source: {ref: cfr1065, clause: 1065.640(c)(5)}
    given: {x_water: 0.0169}
    expect: {M: 28.7805 g/mol}
