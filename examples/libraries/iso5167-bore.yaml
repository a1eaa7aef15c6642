# A worked example of a library that other specs include. It describes no inspected item.
spec: iso5167-bore
item:
  description: A made-up bore, gauged at four angles
inputs:
  d_i: {value: [99.98, 100, 100.02, 100], unit: mm}
