# A worked example of a library that other specs include. It describes no inspected item.
spec: plate-scan
item:
  description: The extreme diameters of a scanned throat
inputs: {d_least: 99.99 mm, d_greatest: 100.02 mm, d: 100 mm}
