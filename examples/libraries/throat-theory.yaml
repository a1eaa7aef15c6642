# The nozzle of Cao et al. A library has no criteria, so its report gives values and no verdict.
spec: throat-theory
item: {description: The theory for a 7.451 mm toroidal throat}
inputs: {d: 7.451 mm, R_c: 14.8 mm, gamma: 1.4, Re_d: [4.45e5, 8e5, 1.26e6]}
