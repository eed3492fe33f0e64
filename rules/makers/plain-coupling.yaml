# For imported couplings whose maker's method is not entered.
format: 1
method: plain-coupling
part: coupling
title: Rated torque over load times one factor
plain: true

factors:
  factor:
    title: Coupling factor
    source: the scenario's, else GEAREX's; with GEAREX's factor for starts
    formula: load.coupling_factor * first(gearex.S_Z, 1.4) if given(load.coupling_factor) else gearex.S_Z * gearex.S_B

rules:
  - id: coupling.torque
    title: torque
    demand: shaft.torque * factor
    capacity: coupling.torque
    unit: N·m
    source: plain service-factor method

assumptions:
  - when: not given(load.coupling_factor)
    kind: borrowed_factor
    text: The couplings' factor of {factor} is borrowed from GEAREX; confirm it, or state load.coupling_factor.
