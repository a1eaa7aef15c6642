# A worked example of a library that other specs include. It describes no inspected item.
spec: sonic-torus
item:
  description: The paper's window
inputs:
  d: 7.451 mm
  z_t: 12.324 mm
