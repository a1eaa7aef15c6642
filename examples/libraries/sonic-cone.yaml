# A worked example of a library that other specs include. It describes no inspected item.
spec: sonic-cone
item:
  description: A cone scanned for 12 mm
inputs: {d: 10 mm, z_cone: 20 mm, z_end: 32 mm}
