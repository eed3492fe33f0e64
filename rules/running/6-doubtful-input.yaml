# Figures in a scenario that are probably slips, and are put back to the user.
format: 1
method: running
part: train

figures:
  slowest_mains_motor:
    title: Speed below which a driver is not taken for a motor on the mains
    value: 300
    unit: rpm
    source: this project's assumption
  lift_rounding:
    title: Torque of the lift alone over the load stated, up to which the two agree
    value: 1.02
    source: this project's assumption
  far_above_the_load:
    title: Load that a machine's other figures give over the load stated, from which the result says so
    value: 1.25
    source: this project's assumption
  steepest_belt: {title: Sine of the steepest usual slope of a belt, value: 0.343, source: "this project's assumption: just over 20°"}
  gravity: {title: Standard gravity in m/s², value: 9.80665, source: the definition of the unit}

shorthands:
  mass_on_the_slope:
    title: Torque in N·m at the output shaft that holds load.moving_mass on its slope
    formula: bare(load.moving_mass * gravity * duty.slope * load.drum_diameter) / 2000 / load.transmission.ratio / driver.count
  load_is_stated_whole: not given(load.moving_mass) and not given(load.extra_force)

rules:
  - id: motor.mains_speed
    title: The driver's speed is a motor's
    when: is_electric and given(driver.speed) and driver.speed < slowest_mains_motor and not on_inverter
    waits_for: user
    role: limit
    source: scenario
    unverified: >-
      No mains motor turns at {driver.speed} rpm. If that is the machine's speed, state it as load.speed; if the motor
      is on an inverter, state its rated speed and driver.start.

  - id: load.lifting
    title: The load stated covers its lift
    when: first(duty.runback / duty.most_torque, 0) > lift_rounding and given(load.lift)
    holds: false
    role: limit
    source: scenario
    otherwise: >-
      Raising load.capacity by load.lift alone takes {duty.runback} N·m, and the load stated is {duty.most_torque} N·m.
      Correct one of them.

assumptions:
  - when: first(duty.process_torque / duty.most_torque, 0) > far_above_the_load
    caution: true
    text: >-
      The load stated, {duty.most_torque} N·m, is taken, although the machine's other figures give {duty.process_torque} N·m.
      Leave it out to size for those.
  - when: application.process != "travel" and must_be_stopped and first(mass_on_the_slope / duty.most_torque, 0) > lift_rounding
    caution: true
    text: >-
      load.moving_mass is taken to be counterweighted; otherwise the slope alone takes {mass_on_the_slope} N·m, and the
      load stated is {duty.most_torque} N·m.
  - when: site.location == "open" and application.group == "crane" and not braking.hoists and load_is_stated_whole
    caution: true
    kind: machine_need
    text: The load stated is taken to include the wind.

notes:
  - when: application.process == "belt" and first(duty.slope, 0) > steepest_belt
    caution: true
    text: Above 20° most bulk material slides back on a plain belt; confirm the slope.
