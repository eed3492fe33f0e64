format: 1
method: quoted-backstop
part: backstop
title: A backstop to be quoted

designation: "Backstop {backstop.holding_torque:.0f} N·m, to be quoted"

rules:
  # A price list that prices no backstop still gives its package, with this line unpriced.
  - id: part.priced
    title: has a price
    holds: given(part.cost) or not part.kind_is_priced
    role: structure
    source: price list

details:
  - for at least {runback.rating} N·m on the {backstops_shaft}, overrunning at {shaft.speed / to_the_backstops_shaft} rpm
  - when: gear.present and not belt_behind
    text: ask the gear unit's maker first, whose own backstop on an inner shaft is usually lighter and cheaper
