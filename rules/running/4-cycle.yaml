# The load of one drive over time. Rated on the equivalent torque, a gear unit takes that at most. The motor heats as under
# the r.m.s. torque, but only in a short cycle: in a longer one it warms through at each point.
format: 1
method: running
part: train

tables:
  resting:
    source: SEW, gearmotor manual, page 95; duty S3
    rows:
      - [running share up to, power over that for continuous duty]
      - [15, 1.4]
      - [25, 1.3]
      - [40, 1.15]
      - [60, 1.1]
      - [100, 1]

figures:
  short_cycle:
    title: Longest cycle over which a motor's heat evens out
    value: 600
    unit: s
    source: this project's assumption; the ten minutes of duty S3
  inverter_overload_time:
    title: How long an inverter gives its peak
    value: 60
    unit: s
    source: Siemens, ABB and Danfoss drive manuals

shorthands:
  sure_breakdown:
    title: Share of the printed breakdown torque that a motor is sure to give
    cases:
      - when: on_stated_inverter
        formula: breakdown_tolerance
      - formula: breakdown_tolerance * low_voltage

factors:
  cycle.asked: require.rate_on == "equivalent"
  # With its ramps a cycle can be harsher than any of its points. That counts whether or not it is asked for.
  cycle.is_harsher: first(duty.equivalent_torque / duty.most_torque, 1) > just_over_one
  cycle.counts: cycle.asked or cycle.is_harsher
  cycle.gear_share:
    title: Equivalent torque of the cycle, over the load's
    unit: ""
    cases:
      - when: cycle.is_harsher
        formula: duty.equivalent_torque / duty.most_torque
      - formula: min(1, duty.equivalent_torque / duty.torque)
  cycle.is_short: cycle.asked and given(duty.cycle_time) and duty.cycle_time <= short_cycle
  cycle.resting:
    title: Factor for the pauses
    table: resting
    row: {by: "min(duty.running_share, 100)", read: next_higher}
  cycle.heat_share:
    title: Torque that heats the motor, over that at this point
    unit: ""
    cases:
      - when: cycle.is_short
        formula: duty.rms_torque / cycle.resting / duty.torque
      - formula: largest(1, duty.rms_torque / duty.most_torque)

rules:
  # Above its rated speed, a motor's breakdown torque falls with the square of the speed.
  - id: motor.overload
    title: Driver torque at the cycle's peak
    when: cycle.is_short and cycle.heat_share < 1
    demand: 9550 * P_driver / n1 / driver.transmission.ratio * max(1, drive.part) ** 2
    capacity: smallest(drive.peak, drive.rated_torque * motor.breakdown_ratio * sure_breakdown)
    unit: N·m
    incomplete: not motor.present
    unconfirmed: on_inverter and duty.cycle_time > inverter_overload_time and P_driver > drive.power
    source: the breakdown torque, lowered for tolerance and voltage, or the inverter's limit
    unverified:
      cases:
        - when: on_inverter
          text: Confirm that the motor and its inverter, whose overload lasts {inverter_overload_time} s, can give this.
        - text: Confirm that the motor can give this.

assumptions:
  - when: driver.count > 1
    text: The duty and the package are those of one of the {driver.count} drives.
  - when: on_inverter and not given(driver.start)
    caution: true
    text: The speed varies, so the motor is on an inverter. Its torque limit counts once driver.start says so.
  - when: cycle.asked and not cycle.is_short
    text: The cycle is not known to be under ten minutes, so the motor must carry each point by itself.
