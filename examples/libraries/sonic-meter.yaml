# A worked example of a library that other specs include. It describes no inspected item.
spec: sonic-meter
item: {description: Nitrogen before a nozzle in service}
inputs: {fluid: nitrogen, p0_service: 2 MPa, T0_service: 300 K}
