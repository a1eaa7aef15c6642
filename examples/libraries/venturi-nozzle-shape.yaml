# A worked example of a library that other specs include. It describes no inspected item.
spec: venturi-nozzle-shape
item:
  description: A half-angle, declared
inputs: {divergent_half_angle: 7.5 deg}
