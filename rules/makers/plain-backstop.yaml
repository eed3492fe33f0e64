# For imported backstops. Their torque is checked in holding/2-backstop.yaml, since that check stands without one too.
format: 1
method: plain-backstop
part: backstop
title: Backstops by torque and bore
plain: true

rules:
  - id: backstop.bore
    title: bore
    demand: first(load.shaft_diameter, shaft.driving)
    capacity: backstop.max_bore
    unit: mm
    role: limit
    source: the backstop's largest bore
