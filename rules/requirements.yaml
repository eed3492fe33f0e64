# What the scenario requires, whoever makes the parts. A limit that the user states is met only by a known figure.
format: 1
method: requirements
part: train
title: Requirements

shorthands:
  lacks_outline: not given(gear.length + gear.width + gear.height)

factors:
  # A driver of your own that turns at the load's speed needs no gear unit, whatever series is asked for.
  geared: gear.present or motor.present
  # A shipped family's name takes in the imported units that follow its method.
  named: gear.series in require.series or gear.family in require.series or gear.method in require.series

rules:
  - id: require.series
    title: Series
    when: given(require.series) and geared
    holds: named
    source: scenario
    otherwise: Only {require.series} may be used.

  - id: require.layout
    title: Layout
    when: given(require.layout) and geared
    holds: gear.layout == require.layout
    source: scenario
    otherwise: The layout must be {require.layout}.

  - id: require.output
    title: Output type
    when: (given(require.output) or overhung) and gear.present
    holds: gear.output in require.output if given(require.output) else gear.output == "solid"
    source: scenario; solid under an overhung load

  - id: require.cooling
    title: Cooling
    when: given(require.cooling) and gear.present
    holds: gear.cooling in require.cooling
    source: scenario
    otherwise: Only {require.cooling} is allowed.

  - id: site.cooling_water
    title: Water for the coil or cooler
    when: gear.cooling in ("coil", "fan_coil", "plate_cooler")
    holds: site.cooling_water
    source: scenario
    otherwise: A coil or a plate cooler needs cooling water, and the site has none.

  - id: require.input
    title: Input type
    when: given(require.input) and gear.present
    holds: (gear.input == "shaft") == (require.input == "shaft")
    source: scenario

  - id: require.min_center_distance
    title: Centre distance
    when: given(require.min_center_distance) and gear.present
    demand: require.min_center_distance
    capacity: first(gear.center_distance, not_offered if gear.layout == "parallel" else 0)
    unit: mm
    role: limit
    source: scenario
    otherwise: {when: not given(gear.center_distance), text: No centre distance is published for it.}

  - id: require.max_length
    title: Housing length
    when: given(require.max_length) and gear.present
    demand: first(gear.length, not_offered)
    capacity: require.max_length
    unit: mm
    role: limit
    source: scenario
    otherwise: {when: lacks_outline, text: "Its outline is not published, so it cannot be known to fit."}

  - id: require.max_width
    title: Housing width
    when: given(require.max_width) and gear.present
    demand: first(gear.width, not_offered)
    capacity: require.max_width
    unit: mm
    role: limit
    source: scenario
    otherwise: {when: lacks_outline, text: "Its outline is not published, so it cannot be known to fit."}

  - id: require.max_height
    title: Housing height
    when: given(require.max_height) and gear.present
    demand: first(gear.height, not_offered)
    capacity: require.max_height
    unit: mm
    role: limit
    source: scenario
    otherwise: {when: lacks_outline, text: "Its outline is not published, so it cannot be known to fit."}

  - id: require.max_mass
    title: Package mass
    when: given(require.max_mass)
    demand: package.mass
    capacity: require.max_mass
    unit: kg
    role: limit
    source: scenario

  - id: require.max_cost
    title: Package cost
    when: given(require.max_cost)
    demand: package.cost
    capacity: require.max_cost
    role: limit
    source: scenario
