# The figures of rules/severity.yaml and rules/requirements.yaml. tests/figure_cases.py gives the package, the duty and the layout.

# H/B, table 1, at 10 hours.
- case: Winders, single-piston pumps, escalators and goods lifts take H/B's factors at least
  given: {load.application: [strip coiler, single-piston pump, escalator, goods lift]}
  expect: {severity.of_machine: [1.6, 1.4, 1.2, 1.2]}

# Rossi, UTD.123, page 47.
- case: A uniform load takes Rossi's factor for its starts, up to 250 an hour
  given: {load.load_class: uniform, load.starts_per_hour: [2, 4, 8, 16, 32, 63, 125, 250, 300]}
  up_to: load.starts_per_hour
  expect: {borrowed.usual_starts: [1, 1.06, 1.12, 1.18, 1.25, 1.32, 1.4, 1.5, null]}
- case: A moderate load takes Rossi's factor for its starts
  given: {load.load_class: moderate, load.starts_per_hour: [2, 4, 8, 16, 32, 63, 125, 250]}
  expect: {borrowed.usual_starts: [1, 1, 1.06, 1.12, 1.18, 1.25, 1.32, 1.4]}
- case: A heavy load takes Rossi's factor for its starts
  given: {load.load_class: heavy, load.starts_per_hour: [2, 4, 8, 16, 32, 63, 125, 250]}
  expect: {borrowed.usual_starts: [1, 1, 1, 1.06, 1.12, 1.18, 1.25, 1.32]}

# HG, sections 4.5.1 and 4.5.2.
- case: The mass acceleration factor is the load's inertia at the motor over the motor's
  given: {load.inertia: 25}
  expect: {severity.inertia_ratio: 25 / 10 ** 2 / 0.1}
- case: A mass acceleration factor of up to 0.2 is uniform, and of up to 3 moderate
  given: {load.inertia: 1, severity.inertia_ratio: [0.2, 3, 10, 20]}
  up_to: severity.inertia_ratio
  expect: {severity.inertia_class: [uniform, moderate, heavy, heavy]}

- case: Inertia raises the class from five starts an hour, here to Hyosung's 2 for a heavy load all day
  given: {load.inertia: 50, load.starts_per_hour: [4.9, 5]}
  expect: {severity.implied: [null, 2]}

- case: Lifting takes a factor of 1 at least, and 1.5 where a method ignores it and none is stated
  given: {lifting: true, load.service_factor: [0.8, null], load.load_class: uniform, load.hours_per_day: 3}
  expect: {severity.least: 1, severity.factor: [1, 1.5]}

- case: Runs are short up to 3 hours a day
  given: {load.hours_per_day: [3, 3.1]}
  expect: {severity.short_runs: [true, false]}

- case: Runs are short up to 3 hours each, with at least as long a rest
  # 30 % of the time at a start in 10 hours is a run of 3 hours.
  given: {load.duty_cycle: [50, 51, 30, 31], load.starts_per_hour: [1, 1, 0.1, 0.1]}
  expect: {severity.short_runs: [true, false, true, false]}

- case: The reliability factor is 1, for a crane class 1.2, and 1.6 where life is at stake
  given: {load.crane_class: [null, Q2-U5, null], load.application: [null, null, escalator]}
  expect: {severity.reliability: [1, 1.2, 1.6]}

- case: A confined space leaves 0.8 of a thermal rating, and 0.97 with a fan
  given: {site.location: [hall, confined, confined], gear.cooling: [none, none, fan]}
  expect: {severity.confined: [1, 0.8, 0.97]}

- case: A stated service factor is remarked on only where there is a higher one to compare
  given: {load.service_factor: 0.8, load.application: [null, belt conveyor, null], load.load_class: [null, null, heavy]}
  says: {that is usual for this machine: [false, true, false], is taken in place of the stated: [false, false, true]}

- case: A unit whose shafts are in line has no centre distance
  given: {require.min_center_distance: 100}
  expect: {require.min_center_distance.capacity: 0}
