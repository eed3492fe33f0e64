# Holdbacks for the output shaft or the machine's, shipped or imported.
format: 1
method: plain-backstop
part: backstop
title: Backstops by torque and bore
plain: true

rules:
  - id: backstop.bore
    title: bore
    demand: first(load.shaft_diameter, shaft.driving, shaft.unpublished)
    capacity: backstop.max_bore
    unit: mm
    unconfirmed: not given(load.shaft_diameter) and given(shaft.unpublished)
    role: limit
    source: the backstop's largest bore
    unverified: State load.shaft_diameter.
    observe: Bore it to suit the shaft, up to {backstop.max_bore} mm.

  - id: backstop.speed
    title: overrunning speed
    when: given(backstop.max_speed)
    demand: shaft.speed
    capacity: backstop.max_speed
    unit: rpm
    role: limit
    source: the backstop's ratings

details:
  - it needs a free length of the output shaft or the machine's, and a stop for its torque arm
