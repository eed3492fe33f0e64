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
    waits_for: user
    role: limit
    source: scenario
    unverified: >-
      Raising load.capacity by load.lift alone takes {duty.runback} N·m, and the load stated is {duty.most_torque} N·m.
      Correct one of them.
