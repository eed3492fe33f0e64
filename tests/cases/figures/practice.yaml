# The figures of rules/usual-practice.yaml. tests/figure_cases.py gives the package, the duty and the layout.

- case: A motor has 10 % over the greater of its loads, of what the site leaves of its rating
  given: {speed_share: [0.96, 1.04, 1], site.ambient: [30, 30, 45]}
  expect:
    practice.motor_margin.demand: [1.1 * 9, 1.1 * 9 * 1.04, 1.1 * 9]
    practice.motor_margin.capacity: [15, 15, 15 * 0.96]
- case: One that has not is said to have less than that
  given: {motor.power: 9.5}
  says: {less than 10 % over its load: true}

- case: A motor has at most 1.7 times the torque that it needs, from a load of 0.5 kW
  given: {load.torque: [560, 555, 34, 33]}   # 100 / 1.7 × 9.5 = 558.8 N·m; 0.5 kW is 33.3 N·m
  expect: {practice.motor_size.verdict: [pass, fail, fail, absent]}

- case: A stated margin comes on top of that, for a motor of any size
  given: {require.motor_margin: 20, motor.power: 1.5, drive.rated_torque: 100, load.torque: [466, 465]}   # 558.8 N·m / 1.2 = 465.7
  expect: {practice.motor_size.verdict: [pass, fail]}
- case: Where a power is asked for, the motor has at most 1.7 times that, or the torque that it needs
  given: {driver.power: [8.9, 8.8, 8.8], load.torque: [400, 560, 558]}   # 15 kW / 1.7 = 8.82
  expect: {practice.motor_size.verdict: [pass, pass, fail]}

- case: A motor from 0.75 kW is of class IE3, at either frequency
  given: {motor.power: [0.74, 0.75, 15], motor.ie_class: [2, 2.9, 3], site.frequency: 50}
  expect: {practice.efficiency.verdict: [absent, fail, pass]}

- case: A worm of over 1.1 kW runs for up to 8 hours a day
  given: {worm.is_worm: true, motor.power: 0.5, Pm: [1.1, 1.15, 1.15], load.hours_per_day: [8.5, 8.5, 8]}
  expect: {practice.efficiency.verdict: [pass, fail, absent]}

- case: A motor ahead of a gear unit has four poles
  given: {motor.poles: [2, 4, 6]}
  expect: {practice.poles.verdict: [fail, pass, fail]}

- case: A motor of up to 15 kW is flanged, and so is a larger one on a load of up to 12 kW
  given: {motor.power: [15, 15.1, 15.1], load.torque: [900, 800, 801]}   # 800 N·m at 143.25 rpm are 12 kW
  expect: {practice.gearmotor.verdict: [fail, fail, absent]}

- case: A gearmotor is rated for 95 % of its motor
  given: {gear.input: IEC, gearmotor.rated_torque: [902, 903]}   # 0.95 × 100 N·m × 10 × 0.95 = 902.5
  expect: {practice.gearmotor_rating.verdict: [fail, pass]}

- case: That is not asked where the user states a service factor below 1
  given: {gear.input: IEC, gearmotor.rated_torque: 902, load.application: belt conveyor, load.service_factor: [null, 1, 0.95]}
  expect: {practice.gearmotor_rating.verdict: [fail, fail, absent]}

- case: A planetary unit is usual up to 20 rpm
  given: {gear.method: motovario-planetary, load.speed: [20, 20.1]}
  expect: {practice.planetary.verdict: [absent, fail]}
