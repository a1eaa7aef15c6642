# A worked example of a library that other specs include. It describes no inspected item.
spec: sonic-throat
item:
  description: The paper's nozzle
inputs:
  d: 7.451 mm
  roundness: {value: [5.09, 4.74, 5.06, 4.62, 4.69, 4.92, 5.11, 3.33, 4.09], unit: um}
  W_t: 0.61 um
