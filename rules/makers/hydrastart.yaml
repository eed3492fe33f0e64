# The slip and the starting torque are in running/. The Pinflex coupling on the gear unit's side is held to every-coupling/.
format: 1
method: hydrastart
part: coupling
title: Renold Hydrastart selection

designation: "Renold Hydrastart {coupling.size_name}"

figures:
  most_fluid_starts: {title: Most starts, value: 5, unit: /h, source: "Renold, page 56"}
  fastest_fluid: {title: Highest speed of the ratings, value: 1800, unit: rpm, source: "Renold, page 61"}

tables:
  speeds:
    source: Renold, page 61
    rows:
      - [speed up to, below, above]
      - [750, 0, 750]
      - [1000, 750, 1000]
      - [1200, 1000, 1200]
      - [1500, 1200, 1500]
      - [1800, 1500, 1800]

shorthands:
  fluid_power: first(Pm, P_driver)

factors:
  build.kind: '"pin"'
  n_below: {table: speeds, unit: rpm, row: {by: drive.rated_speed, read: next_higher}, take: below}
  n_above: {table: speeds, unit: rpm, row: {by: drive.rated_speed, read: next_higher}, take: above}
  P_below:
    title: Power at the printed speed below
    unit: kW
    cases:
      - {when: n_below == 0, formula: 0}
      - {when: n_below == 750, formula: coupling.power_750}
      - {when: n_below == 1000, formula: coupling.power_1000}
      - {when: n_below == 1200, formula: coupling.power_1200}
      - {formula: coupling.power_1500}
  P_above:
    title: Power at the printed speed above
    unit: kW
    cases:
      - {when: n_above == 750, formula: coupling.power_750}
      - {when: n_above == 1000, formula: coupling.power_1000}
      - {when: n_above == 1200, formula: coupling.power_1200}
      - {when: n_above == 1500, formula: coupling.power_1500}
      - {formula: coupling.power_1800}
  P_line:
    title: Power on a straight line between the two
    unit: kW
    formula: P_below + (P_above - P_below) * (drive.rated_speed - n_below) / (n_above - n_below)
  P_rated:
    title: Rated power at the driver's speed
    source: the lower of that line, and the power above lowered with the cube of the speed
    unit: kW
    formula: min(P_line, P_above * (drive.rated_speed / n_above) ** 3)

rules:
  - id: coupling.torque
    title: power
    demand: fluid_power
    capacity: P_rated
    unit: kW
    incomplete: not given(Pm)
    source: Renold, page 61
    unverified: State driver.power.

  - id: coupling.starts
    title: starts
    demand: load.starts_per_hour
    capacity: most_fluid_starts
    unit: /h
    role: limit
    source: Renold, page 56

  - id: coupling.motor_bore
    title: bore for the driver
    demand: first(shaft.driving, guessed_motor_shaft)
    capacity: coupling.motor_bore
    unit: mm
    unconfirmed: given(guessed_motor_shaft)
    role: limit
    source: Renold, page 64
    unverified:
      cases:
        - {when: motor.present, text: Ask the maker for the shaft that is not published.}
        - {text: State driver.shaft_diameter or driver.frame.}

  - id: coupling.heat
    title: heat of a start
    waits_for: maker
    role: limit
    source: not printed
    unverified: No thermal capacity is printed. Confirm that it stands the run-up, and ask for its fill.

  # A price list that prices no Hydrastart still gives its package, with this line unpriced.
  - id: part.priced
    title: has a price
    holds: given(part.cost) or not part.family_is_priced
    role: structure
    source: price list

details:
  - with its Pinflex coupling; to be filled for {fluid_power} kW at {drive.rated_speed} rpm
