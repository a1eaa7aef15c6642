# A worked example of a library that other specs include. It describes no inspected item.
spec: venturi-tube-shape
item:
  description: A wall that narrows at 10.5°
inputs: {convergent_half_angle: -10.5 deg}
