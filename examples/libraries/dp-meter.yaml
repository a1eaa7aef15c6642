# A worked example of a library that other specs include. It describes no inspected item.
spec: dp-meter
item:
  description: A made-up meter in water
inputs:
  d: 100 mm
  D: 200 mm
  phase: liquid
  rho: 998.2 kg/m^3
  mu: 1 mPa*s
  dp_service: 25 kPa
  C_meter: 0.98
  U_meter: 1 %
