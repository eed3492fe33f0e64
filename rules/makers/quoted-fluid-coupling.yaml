format: 1
method: quoted-fluid-coupling
part: coupling
title: A fluid coupling to be quoted

designation: "Fluid {coupling.torque:.0f} N·m, to be quoted"

figures:
  largest_fluid_power: {title: Power of the largest Hydrastart at 1500 rpm, value: 587, unit: kW, source: "Renold, page 61"}
  largest_fluid_speed: {title: That speed, value: 1500, unit: rpm, source: "Renold, page 61"}
  largest_fluid_bore: {title: Its bore for the driver, value: 127, unit: mm, source: "Renold, page 64"}

shorthands:
  # On the low side, so that no duty falls between the largest Hydrastart and this line.
  end_of_the_range: largest_fluid_power * min(1, drive.rated_speed / largest_fluid_speed) ** 3
  is_beyond_the_range: >-
    fluid_power > end_of_the_range or drive.rated_speed > fastest_fluid or load.starts_per_hour > most_fluid_starts
    or first(largest(shaft.driving, shaft.driven, shaft.unpublished), 0) > largest_fluid_bore

factors:
  build.is_catalogued: false

rules:
  - id: coupling.range
    title: no catalogued one serves
    holds: is_beyond_the_range
    role: structure
    source: Renold, pages 56 to 64
    otherwise: The duty is within the range of Renold's Hydrastart.

  - id: coupling.torque
    title: torque and heat
    demand: shaft.torque
    capacity: coupling.torque
    unit: N·m
    unconfirmed: true
    source: the rating to ask for
    unverified: >-
      The duty is beyond the catalogued range. Ask for a fluid coupling for {fluid_power} kW at {drive.rated_speed} rpm,
      which sheds the heat of {load.starts_per_hour} start(s) an hour, with its bores and its alignment.

  # A price list without an exchange rate still gives its package, with this line unpriced.
  - id: part.priced
    title: has a price
    holds: given(part.cost) or not part.family_is_priced
    role: structure
    source: price list

details:
  - a fluid coupling for {fluid_power} kW at {drive.rated_speed} rpm

notes:
  - when: load.starts_per_hour > most_fluid_starts
    caution: true
    text: The catalogued fluid couplings take {most_fluid_starts} starts an hour, so one for {load.starts_per_hour} must be quoted.
