# A worked example of a library that other specs include. It describes no inspected item.
spec: service-coefficient
item:
  description: A made-up meter with one calibrated coefficient
inputs:
  C_run: 0.984
  U_calibration: 0.2 %
  C_standard: 0.98
  U_C: 1 %
  Re_d_service: 2e6
