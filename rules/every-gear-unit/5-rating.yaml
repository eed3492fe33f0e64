# The unit's ratings at the input speed, for a method to use, and the peak load that they allow.
format: 1
method: every
part: gear_unit

figures:
  beyond_the_table:
    title: Input speed over the last one printed, up to which a rating holds its power
    value: 1.1
    source: this project's assumption
  highest_input_speed:
    title: Input speed up to which a unit is offered without a rating, as unverified
    value: 1800
    unit: rpm
    source: the end of Hyosung's tables
  peak_over_rating:
    title: Peak allowed over the rating, where the maker prints none
    value: 2
    source: Varmec, page 14, and Motovario, page 6; Hyosung allows no less

shorthands:
  gear_overloaded_by_a_jam: >-
    first(use_of.gear.peak * jam.torque / TA, use_without_figures) > 1 or (motor.present and not given(motor.breakdown_ratio))
  rating_held_to: beyond_the_table * gear.last_rated_speed
  peak_power: TA * n1 / 9550

factors:
  # The input power that the unit carries at a service factor of 1.
  rating: {title: Rating at service factor 1, unit: kW, formula: guard.unit_torque * n2 / 9550 / eta}

  # The speed at which the table is read.
  table.speed:
    unit: rpm
    formula: min(n1, gear.last_rated_speed)
    unconfirmed: n1 > rating_held_to
    unverified: The ratings end at {gear.last_rated_speed} rpm, and their power is held; confirm it at {n1} rpm.
  # The highest input speed. A dash in the table forbids its speed.
  table.limit:
    unit: rpm
    cases:
      - when: given(gear.first_refused_speed) and gear.first_refused_speed <= highest_input_speed
        formula: min(rating_held_to, gear.first_refused_speed - 1)
      - formula: max(rating_held_to, highest_input_speed)
  table.power:
    title: Rated input power
    source: ratings; constant torque below the lowest speed
    curve: gear.power
    at: table.speed
    below: proportional
  table.printed_torque:
    title: Rated output torque at the table's speed
    curve: gear.torque
    at: table.speed
    below: hold
    above: hold
  table.torque: {title: Rated output torque, unit: N·m, formula: table.printed_torque * table.speed / n1}
  table.printed_overhung:
    title: Overhung load at the table's speed
    curve: gear.output_overhung
    at: n1
    between: lower
    below: hold
    above: hold

rules:
  - id: require.min_service_factor
    title: Least service factor
    when: given(require.min_service_factor)
    demand: P_duty * require.min_service_factor
    capacity: rating
    unit: kW
    source: scenario

  # See running/9-jam.yaml.
  - id: gear.jam
    title: Protected against a jam
    when: jams_the_gear_unit and gear_overloaded_by_a_jam
    waits_for: user
    role: limit
    source: the stalled motor's torque, which the peak check leaves out
    unverified:
      cases: &protection
        - when: duty.start == "soft_starter"
          text: A jam would overload the drive, since a soft starter limits only the start. Fit overload protection {protection}.
        - text: If the machine jams, the stalled motor can overload the gear unit. Fit overload protection {protection}.
    observe: {cases: *protection}

guards:
  - id: gear.peak
    title: Peak load
    demand: peak_power * severity.reversal if reversing else peak_power
    capacity: rating * peak_over_rating
    unit: kW
    source: twice the rating, as Varmec and Motovario print it

notes:
  - when: jams_the_gear_unit and gear_overloaded_by_a_jam
    caution: true
    cases: *protection
