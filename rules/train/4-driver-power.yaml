# The power drawn at the speed delivered, against the driver's. Torque stays constant with speed, but that of a
# centrifugal machine grows with its square, and so its power with the cube. Running slow earns it no such credit.
# A stated tonnage takes its power however slowly it is moved.
format: 1
method: train
part: train

figures:
  just_over_one:
    title: Ratio up to which two figures count as equal
    value: 1.000001
    source: this project's allowance for rounding in the arithmetic

shorthands:
  # The torque law "either" is for a machine that may follow the square law or take full torque, and gets the worse of each.
  takes_more_when_fast: speed.square_law or application.torque_law == "either" or given(load.impeller_diameter)
  moves_a_tonnage: given(load.capacity) and given(duty.power)
  power_available: smallest(Pm, driver.power) if motor.present else Pm
  may_draw_too_much: speed.most_power * cycle.heat_share > power_available * just_over_one
  margin_asked: 1 + require.motor_margin / 100
  per_cent_slow: 100 * (1 - speed_share)

factors:
  Pm: {title: Rated power of the driver, unit: kW, formula: motor.power if motor.present else driver.power}
  speed.square_law: application.group == "centrifugal" or application.torque_law == "square"
  P_driver:
    title: Power drawn from the driver
    unit: kW
    cases:
      - when: moves_a_tonnage
        formula: P1 * max(1, speed_share) / efficiency_ahead / worm.share
        source: a tonnage takes its power however slowly it is moved
      - when: takes_more_when_fast
        formula: P1 * max(speed_share, speed_share ** 3) / efficiency_ahead / worm.share
        source: the torque of a centrifugal machine grows with the square of its speed
      - formula: P1 * speed_share / efficiency_ahead / worm.share
        source: torque stays constant with speed
  # The same, with the ratio at the bottom of its range.
  speed.most_power:
    unit: kW
    cases:
      - when: moves_a_tonnage
        formula: P1 * max(1, speed.fastest) / efficiency_ahead / worm.share
      - when: takes_more_when_fast
        formula: P1 * max(speed.fastest, speed.fastest ** 3) / efficiency_ahead / worm.share
      - formula: P1 * speed.fastest / efficiency_ahead / worm.share
  drive.power_to_cover:
    title: Power to cover
    source: at the speed asked for or delivered
    unit: kW
    formula: max(P_driver, P1 / efficiency_ahead / worm.share) * cycle.heat_share
  speed.relieves_the_driver: given(duty.power) and P_driver <= Pm and P1 > Pm * efficiency_ahead
  # For the enquiry: a maker who confirms a rating must confirm it for the speed that the ratio may give.
  speed.load_growth:
    title: Most that the load can grow within the ratio's range
    cases:
      - when: takes_more_when_fast
        formula: largest(1, speed.fastest ** 3)
      - when: moves_a_tonnage
        formula: largest(speed.fastest, 1 / speed.slowest)
      - formula: largest(1, speed.fastest)

rules:
  - id: motor.power
    title: Driver power
    when: given(duty.power)
    demand: P_driver * cycle.heat_share if cycle.heat_share != 1 else P_driver
    capacity: power_available
    unit: kW
    unconfirmed: given(Pm) and (worm.is_slow or may_draw_too_much)
    source: rated power of the driver
    unverified:
      cases:
        - when: not given(Pm)
          text: State driver.power. The load draws up to {speed.most_power} kW.
        - when: worm.is_slow
          text: The load draws up to {speed.most_power} kW; ask for the worm's efficiency at this speed.
        - text: The load draws up to {speed.most_power} kW; ask for the exact ratio.

  - id: require.motor_margin
    title: Margin of the driver's power
    when: given(duty.power) and require.motor_margin > 0
    demand: drive.power_to_cover * margin_asked
    capacity: Pm * site.derating if motor.present else Pm
    unit: kW
    unconfirmed: worm.is_slow or (motor.present and site.derating < 1)
    role: limit
    source: scenario
    unverified:
      cases:
        - when: not given(Pm)
          text: State driver.power.
        - when: worm.is_slow
          text: It rests on a guard for the worm's efficiency.
        - text: It rests on the guard for the motor's rating at the site.

notes:
  - when: speed.relieves_the_driver
    caution: true
    cases:
      - when: motor.present
        text: >-
          The motor suffices only as the machine turns {per_cent_slow:.1f} % slow. For all {P1} kW, state a
          require.motor_margin above zero.
      - text: >-
          Your driver is too small for {P1} kW, and suffices only as the machine turns {per_cent_slow:.1f} % slow.
          A larger one may allow a cheaper package.
  - when: motor.poles == 2 and gear.present and not given(driver.poles) and not require.practice
    text: "A 2-pole motor is the louder, and heats the gear unit's input more; driver.poles: 4 gives the usual one."
