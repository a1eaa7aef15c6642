# A worked example of a library that other specs include. It describes no inspected item.
spec: iso5167-3-mounting
item:
  description: Well mounted, with 1 mm over 0.24375 allowed
inputs:
  D: 200 mm
  beta: 0.5
  D_downstream: 206 mm
  tilt: 1 deg
  eccentricity: 4.1 mm
  D_i: {value: [200, 200, 200, 200, 200, 200, 200, 200, 200, 200, 199.4, 200.6], unit: mm}
