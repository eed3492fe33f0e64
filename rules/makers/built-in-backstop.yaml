format: 1
method: built-in-backstop
part: backstop
title: The gear unit's own backstop

designation: "Built-in backstop {backstop.size_name}"

rules:
  - id: backstop.offered
    title: is offered with the gear unit
    holds: given(gear.takes_backstop) and backstop.least_frame <= gear.adapter_frame <= backstop.most_frame
    role: structure
    source: the gear unit's catalogue
    otherwise: The gear unit has no such backstop with this input.

  - id: backstop.alone
    title: holds one drive's load
    holds: driver.count == 1
    role: structure
    source: this project; backstops do not share a load
    otherwise: With several drives one backstop must hold the whole machine, which a gear unit's own is not made for.

guards:
  - id: backstop.gears
    title: torque through the gear unit
    when: given(gear.takes_backstop)
    demand: runback.rating
    capacity: peak_over_rating * guard.unit_torque
    unit: N·m
    role: limit
    source: the gear unit's own peak limit, since the backstop holds through its gears

details:
  - order it with the gear unit
