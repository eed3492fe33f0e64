# The figures of rules/holding/. tests/figure_cases.py gives the package, the duty and the layout.

- case: A brake is set to 1.5 times the load, and on an input shaft to at least 50 N·m
  given: {require.brake: true, load.torque: [570, 170, 170], gear.input: [shaft, shaft, IEC160]}
  expect: {braking.setting: [1.5 * 57, 50, 1.5 * 17]}

- case: A load that hangs needs a brake factor of 1.25, and one below 1.5 is pointed out
  given: {load.application: crane hoist, load.crane_class: M5, require.brake_factor: [1.24, 1.25, 1.49, 1.5]}
  expect: {brake.factor.verdict: [fail, pass, pass, absent]}
  says: {where 1.5 is usual: [true, true, true, false]}

- case: Each brake of a hoist with several drives holds only its share
  given: {load.application: crane hoist, load.crane_class: M5, driver.count: [1, 2]}
  says: {only its own share: [false, true]}

- case: From crane group M7 the brake needs an input shaft
  given: {load.application: crane hoist, load.crane_class: [M6, M7]}
  expect: {gear.braked.verdict: [absent, pass]}

- case: A conveyor needs a backstop for any lift
  given: {load.application: belt conveyor, load.lift: [null, 0, 0.5]}
  expect: {runback.needed: [false, false, true]}

# Tsubaki, BS-F manual.
- case: A backstop takes Tsubaki's factor on the motor's torque
  given: {require.backstop: true, motor.breakdown_ratio: [2, 2.5, 3]}
  up_to: motor.breakdown_ratio
  expect: {backstop.torque.demand: [1.3 * 1000, 1.67 * 1000, 2 * 1000]}

- case: Beyond 300 % the factor grows in proportion, and an unknown motor takes the last row
  given: {motor.breakdown_ratio: [2.8, 3.15, null]}
  expect: {runback.factor: [2, 2 * 3.15 / 3, 2]}

- case: A travel drive's brake stops its mass within the run-up time
  given: {load.application: crane travelling gear, load.inertia: 190, load.run_up_time: 2}
  expect: {braking.setting: (0.1 + 0.02 + 1.9 / 0.95) * 150 / 2}

- case: A conveyor needs a backstop for any incline
  given: {load.application: belt conveyor, load.incline: [0, 0.5]}
  expect: {runback.needed: [false, true]}
