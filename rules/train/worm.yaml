# A worm is far less efficient from rest and at a low speed. Where its maker does not say how far, a guard stands in.
format: 1
method: train
part: train

figures:
  worm_efficiency:
    title: Efficiency below which a single right-angle stage is a worm
    value: 92
    unit: "%"
    source: this project's assumption
  worm_rated_speed:
    title: Input speed for which a worm's efficiency is printed, where the catalogue does not say
    value: 1400
    unit: rpm
    source: Motovario's ratings
  nearly_at_rest:
    title: Input speed up to which a printed efficiency is that from rest
    value: 100
    unit: rpm
    source: this project's assumption
  losses_from_rest:
    title: Losses from rest over those at 1400 rpm, for the same output
    value: 4.4
    source: the worst of Motovario's worms
  nearly_printed_speed:
    title: Share of the lowest printed speed down to which the printed efficiency holds
    value: 0.9
    source: this project's assumption

shorthands:
  is_a_worm: gear.efficiency < worm_efficiency and gear.layout == "right_angle" and first(gear.stages, 1) == 1
  lowest_printed_speed: first(gear.first_efficiency_speed, worm_rated_speed)

factors:
  worm.is_worm: is_a_worm   # the price model reads this too
  worm.is_guarded: is_a_worm and lowest_printed_speed > nearly_at_rest
  worm.usual_speed: {unit: rpm, formula: worm_rated_speed}
  worm.running: {title: Efficiency at 1400 rpm, curve: gear.efficiency, at: worm.usual_speed, below: hold, above: hold}
  worm.static:
    title: Guard on the worm's efficiency from rest
    source: Motovario's worms lose up to 4.4 times as much from rest as at 1400 rpm, for the same output
    unit: "%"
    formula: min(gear.efficiency, 100 / (1 + losses_from_rest * (100 / worm.running - 1)))
  worm.is_slow: worm.is_guarded and n1 < nearly_printed_speed * lowest_printed_speed
  worm.slow_share:
    title: Guard on the worm's efficiency at this speed, over that printed
    source: a straight line from rest to the lowest speed printed, which lies below a worm's curve
    unit: ""
    formula: (worm.static + (eta.percent - worm.static) * n1 / lowest_printed_speed) / eta.percent
  worm.share: worm.slow_share if worm.is_slow else 1
