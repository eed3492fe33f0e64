# What the driver gives for good below its rated speed: constant torque, and less where its own fan cools it.
format: 1
method: running
part: train

figures:
  cooling_at_rest:
    title: Share of its torque that a self-cooled motor gives at standstill
    value: 0.6
    source: this project's assumption, as no motor's curve is published
  fully_cooled_from:
    title: Share of its rated speed from which it gives all of it
    value: 0.7
    source: this project's assumption, as no motor's curve is published

shorthands:
  below_top_speed: duty.speed < duty.top_speed
  power_at_this_speed: smallest(drive.power, driver.power * min(1, drive.part))
  # Where no load is stated, the machine takes the full torque of driver.power.
  power_taken: P_driver * cycle.heat_share if given(duty.power) else driver.power * min(1, drive.part)
  power_given: power_at_this_speed / margin_asked if given(duty.power) else drive.power
  rated_output_torque: drive.rated_torque * driver.transmission.ratio * drive.belt_efficiency * i * eta

factors:
  drive.power:
    unit: kW
    cases:
      - when: below_top_speed
        formula: Pm * min(1, drive.part)
      - formula: Pm
  cooling.is_own: driver.cooling == "self" and is_electric and not speed.square_law
  cooling.share:
    title: Torque that the motor's own fan allows at this speed
    source: 60 % at standstill, rising to all of it at 70 % of the speed
    unit: ""
    cases:
      - when: cooling.is_own
        formula: min(1, cooling_at_rest + (1 - cooling_at_rest) * drive.part / fully_cooled_from)
      - formula: 1
  # What the driver gives at the output for good, which the report draws. Above its rated speed the power is constant.
  drive.output_torque:
    unit: N·m
    formula: rated_output_torque * cooling.share / max(1, drive.part) * share_left_at_site

rules:
  - id: motor.low_speed
    title: Driver torque below its rated speed
    when: below_top_speed
    demand: power_taken
    capacity: power_given * cooling.share * share_left_at_site
    unit: kW
    unconfirmed: cooling.share < 1 or worm.is_slow
    source: constant torque below base speed; a guard where the motor cools itself
    unverified:
      cases:
        - when: not given(Pm)
          text: State driver.power.
        - when: cooling.share < 1
          text: No torque curve is published; confirm it, or give the motor a blower with driver.cooling.
        - text: Ask for the worm's efficiency at this speed.
