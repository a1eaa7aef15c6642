# A worked example of a library that other specs include. It describes no inspected item.
spec: isa1932-shape
item:
  description: The radii of the arcs, declared
inputs: {R1: 20 mm, R2: 33.3 mm}
