# Kept for the specs that include it by this id. Its entries are written in sonic-meter.
format: 1
id: sonic-service-gas
title: The gas before a choked nozzle in service
edition: "1"
library: true
include: [sonic-meter]
covers: The operating point in service, and what it takes from the calibration where it states nothing itself.
omits: The discharge coefficient and all limits.

examples:
  - name: Calibrated in air, and used in thin argon, an ideal monatomic gas
    given: {fluid: air, C_star: 0.685, fluid_service: argon, p0_service: 0.1 kPa, T0_service: 300 K}
    expect: {C_star_service: 0.72618, gamma_service: 1.66667, M_service: 39.948 g/mol}
