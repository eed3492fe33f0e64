# Part of every motor method. The check on power is in train.yaml, as it holds for a user's own driver too.
format: 1
method: every
part: motor

rules:
  - id: motor.rating
    title: Motor power asked for
    when: given(driver.power)
    demand: driver.power
    capacity: motor.power
    unit: kW
    role: limit
    source: scenario

  - id: motor.poles
    title: Poles asked for
    when: given(driver.poles)
    holds: motor.poles == driver.poles
    source: scenario
    otherwise: The motor must have {driver.poles} poles.

  - id: require.motor_series
    title: Motor series
    when: given(require.motor_series)
    holds: motor.series in require.motor_series or motor.family in require.motor_series
    source: scenario
    otherwise: Only {require.motor_series} may be used.

details:
  - "{motor.power} kW, {motor.poles} poles, {motor.speed} rpm"
  - when: given(motor.shaft)
    text: shaft {motor.shaft} mm

assumptions:
  - when: given(driver.peak_torque)
    text: A starter or converter holds the motor to the stated peak of {driver.peak_torque} N·m.
