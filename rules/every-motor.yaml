# Part of every motor method. The check on power is in train.yaml, as it holds for a user's own driver too.
format: 1
method: every
part: motor

tables:
  derating:
    source: Siemens, application manual for NEMA motors, page 567
    rows:
      - [altitude by ambient, 40, 45, 50, 55, 60]
      - [1000, 1.00, 0.96, 0.92, 0.87, 0.82]
      - [1500, 0.97, 0.93, 0.89, 0.84, 0.80]
      - [2000, 0.94, 0.90, 0.86, 0.82, 0.77]
      - [2500, 0.90, 0.86, 0.83, 0.78, 0.74]
      - [3000, 0.86, 0.83, 0.79, 0.75, 0.71]
      - [3500, 0.82, 0.79, 0.75, 0.71, 0.67]
      - [4000, 0.77, 0.74, 0.71, 0.67, 0.63]

factors:
  guard.derating:
    title: Motor rating left at the site
    table: derating
    row: {by: site.altitude, read: next_higher}
    column: {by: site.ambient, read: next_higher}

guards:
  - id: motor.site
    title: Motor rating at the site
    when: site.ambient > 40 or site.altitude > 1000
    demand: P_driver
    capacity: motor.power * guard.derating
    unit: kW
    source: Siemens's derating, since motors are rated up to 40 °C and 1000 m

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
  - when: given(duty.peak_share)
    text: A starter or converter holds the motor to the stated peak of {duty.peak_share} % of its rated torque.
