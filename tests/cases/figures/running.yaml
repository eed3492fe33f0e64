# The figures of rules/running/. tests/figure_cases.py gives the package, the duty and the layout.

- case: The peak is the motor's own, 150 % on an inverter, 180 % behind a soft starter and 200 % behind a fluid coupling
  given: {driver.start: [direct, inverter, soft_starter, fluid_coupling]}
  expect: {drive.peak: [3 * 100, 150, 180, 200]}
  says: {holds the torque to 150 %: [false, true, false, false], holds the torque to 180 %: [false, false, true, false]}

- case: A peak may be stated as a share of the rated torque
  given: {driver.peak_torque: 220 %}
  expect: {drive.peak: 220}

- case: A motor without a starting torque peaks at its breakdown torque, however low
  given: {motor.start_ratio: null, motor.breakdown_ratio: 0.8}
  expect: {drive.peak: 80}

- case: On the mains a motor is sure of 0.69 of its starting torque
  expect: {motor.start.demand: 570 / 10 / 0.95, motor.start.capacity: 0.69 * 2 * 100, motor.start.verdict: pass}

- case: In star it is sure of a third of that, which does not start a load that half of it would
  given: {driver.start: star_delta}
  expect: {motor.start.demand: 60, motor.start.capacity: 0.69 * 2 * 100 / 3, motor.start.verdict: fail}

- case: Behind a fluid coupling it starts on its breakdown torque, less 10 % and at 90 % voltage
  given: {driver.start: fluid_coupling, motor.breakdown_ratio: 2}
  expect: {motor.start.capacity: 0.9 * 0.9 ** 2 * 2 * 100}

- case: On an inverter it starts on its breakdown torque less 10 %, up to 150 %
  given: {driver.start: inverter, motor.breakdown_ratio: [1.6, 3]}
  expect: {motor.start.capacity: [0.9 * 1.6 * 100, 150]}

- case: An inverter that is only assumed gives no more than the mains, nor than 150 %
  given: {load.speed: 50 to 143.25, motor.start_ratio: [2, 3]}
  expect: {motor.start.capacity: [0.69 * 2 * 100, 150]}

- case: A timed run-up accelerates the load, a fifth of the motor's inertia in the gear unit, the motor and the coupling
  # The load's 19 kg·m² are run up to 143.25 rpm in 2 s. The coupling's inertia is 0.001 × 8^(5/3) = 0.032.
  given: {load.inertia: 19, load.run_up_time: 2}
  expect:
    motor.start.demand: (570 + 19 * 143.25 * pi / 30 / 2) / 10 / 0.95 + (0.1 / 5 + 0.1) * 150 / 2
    motor.start.capacity: 138 - 0.032 * 150 / 2

- case: Behind a belt, the inertias count over the square of the ratio
  given:
    load.inertia: 19
    gear.rotor_inertia: 0.2
    driver.transmission.element: v_belt
    driver.transmission.ratio: 2
    driver.transmission.diameter: 200
    driver.transmission.efficiency: 96
  expect: {start.gear_inertia: 0.2 / 4, start.load_inertia: 19 / 400, start.running: 570 / 20 / 0.95 / 0.96}

- case: Your own driver has no inertia unless you state it
  given: {driver.speed: 1432.5}
  expect: {start.driver_inertia: 0}

- case: A centrifugal machine takes a third of its torque on average as it runs up
  given: {load.application: [null, centrifugal pump]}
  expect: {start.surplus: [138 - 60, 138 - 60 / 3]}

- case: A run-up of over 10 s is remarked on, and one of over 15 s is unverified
  # 150 rad/s with 138 - 60 = 78 N·m take 1.923 s for each kg·m²; the coupling adds 0.032 to the time shown.
  given: {start.inertia: [5.1, 5.2, 7.7, 7.9]}
  expect:
    start.time: [5.132 * 150 / 78, 5.232 * 150 / 78, 7.732 * 150 / 78, 7.932 * 150 / 78]
    motor.start.verdict: [pass, pass, pass, unverified]
  says: {sizes it for less: [false, true, true, true], It runs up for over 15 s: [false, false, false, true]}

- case: A run-up has a time wherever any torque is left, and however short it is
  given: {start.inertia: [0.1, 0.1, 0.1, null], start.surplus: [0, 0.5, 78, 78]}
  expect: {start.time: [null, 0.132 * 150 / 0.5, 0.132 * 150 / 78, null]}
  says: {It runs up in about: [false, true, true, false]}

- case: A start that takes over 150 % of your driver's torque is remarked on
  given: {driver.speed: 1432.5, driver.power: 15, load.breakaway_torque: [1400, 1520]}   # 1520 / 9.5 = 160 N·m
  says: {The start takes: [false, true], The start takes 160 %: [false, true]}

- case: NEMA's row for 20 hp allows a 4-pole motor 9.6 starts and 99 lb·ft², less what the load takes of the starting torque
  given: {load.inertia: [10, 100]}
  expect:
    start.horsepower: 15 / 0.7457 * 0.97
    start.allowed: [(1 - 60 / 200) * 9.6, (1 - 60 / 200) * 99 * 0.04214 / 1]

- case: A centrifugal machine leaves all of the starting torque, and no load less than a twentieth
  given: {load.application: [centrifugal pump, null], load.torque: [570, 1900]}
  expect: {start.ease: [1, 0.05]}

- case: Beyond NEMA's table the starts are held to the motor's losses, each start leaving J ω²
  # The motor loses 15 × (100 / 80 - 1) = 3.75 kW. At 60 % load it needs 0.3 + 0.7 × 0.36 = 0.552 of that while it runs.
  given: {load.starts_per_hour: 20, motor.start_ratio: [2, null, 2], load.duty_cycle: [null, null, 50]}
  expect:
    motor.starts.capacity:
      - 3750 * 3600 * 0.448 * 0.7 / (0.1 * 150 ** 2)
      - 3750 * 3600 * 0.448 / (0.1 * 150 ** 2)
      - 3750 * 3600 * 0.724 * 0.7 / (0.1 * 150 ** 2)
    motor.starts.verdict: unverified

- case: Without a row in NEMA's table, even one start of a known inertia is unverified
  given: {motor.power: 400, load.inertia: 10}
  expect: {motor.starts.verdict: unverified}

- case: The heating of your own motor is named as not checked above two starts an hour
  given: {driver.speed: 1432.5, load.starts_per_hour: [2, 2.1]}
  says: {Heating of your motor: [false, true]}

- case: At a short cycle's peak a motor is sure of 0.729 of its breakdown torque, and on an inverter of 0.9
  given:
    load.torque: null
    load.points: [{torque: 1140, time: 10 s}, {torque: 285, time: 30 s}]
    require.rate_on: equivalent
    driver.start: [direct, inverter]
    motor.breakdown_ratio: 1.6
  expect:
    motor.overload.demand: 1140 / 10 / 0.95
    motor.overload.capacity: [0.729 * 1.6 * 100, 0.9 * 1.6 * 100]
    motor.overload.verdict: [fail, pass]

- case: The cycle's peak is checked wherever the motor is sized for less
  given: {cycle.is_short: true, cycle.heat_share: [0.99, 1]}
  expect: {motor.overload.verdict: [pass, absent]}

- case: Above its rated speed a motor's breakdown torque falls with the square of the speed
  given: {cycle.is_short: true, cycle.heat_share: 0.5, n1: 1432.5, drive.part: [0.5, 1.2]}
  expect: {motor.overload.demand: [60, 60 * 1.2 ** 2]}

- case: An inverter's overload is sure for 60 s, and a cycle is short up to ten minutes
  given: {cycle.asked: true, driver.start: inverter, cycle.heat_share: 0.5, load.torque: 1140, duty.cycle_time: [60, 61, 600, 601]}
  expect: {motor.overload.verdict: [pass, unverified, unverified, absent]}

# SEW, gearmotor manual, page 95.
- case: Pauses let a motor give SEW's figures for duty S3
  given: {duty.running_share: [15, 25, 40, 60, 100, 101]}
  up_to: duty.running_share
  expect: {cycle.resting: [1.4, 1.3, 1.15, 1.1, 1, 1]}

- case: A cycle counts unasked only where it is harsher than its hardest point
  given: {duty.equivalent_torque: [null, 570, 575.7], duty.rms_torque: [null, 540, 575.7]}
  expect: {cycle.is_harsher: [false, false, true], cycle.gear_share: [null, 1, 1.01], cycle.heat_share: [1, 1, 1.01]}

- case: At a lighter point the gear unit is rated on no more than that point's torque
  given: {duty.most_torque: 1000, duty.equivalent_torque: 800}
  expect: {cycle.gear_share: 1}

- case: Sharing is remarked on from two drives
  given: {driver.count: [1, 2]}
  says: {those of one of the 2 drives: [false, true], those of one of the: [false, true]}

- case: A self-cooled motor gives 60 % of its torque at rest, and all from 70 % of its speed
  given: {duty.top_speed: 1000, drive.part: [0.35, 0.63, 0.7, 0.95, 1.2], P_driver: 1}
  expect:
    cooling.share: [0.8, 0.96, 1, 1, 1]
    motor.low_speed.capacity: [15 * 0.35 * 0.8, 15 * 0.63 * 0.96, 15 * 0.7, 15 * 0.95, 15]
    motor.low_speed.verdict: [unverified, unverified, pass, pass, pass]
    drive.output_torque: [950 * 0.8, 950 * 0.96, 950, 950, 950 / 1.2]
  says: {No torque curve is published: [true, true, false, false, false]}

- case: With a blower your own driver gives all its torque, and no more than its stated power
  given: {driver.speed: 1432.5, driver.power: 15, driver.cooling: forced, duty.top_speed: 1000, drive.part: [0.35, 1.2]}
  expect: {motor.low_speed.capacity: [15 * 0.35, 15]}

- case: A picked motor that is larger than the power stated earns no credit above its rated speed
  given: {driver.power: 10, duty.top_speed: 1000, drive.part: 1.2}
  expect: {motor.low_speed.capacity: 10}

- case: A well-cooled motor at low speed asks only for a worm's efficiency
  given: {duty.top_speed: 1000, drive.part: 0.8, worm.is_slow: true, worm.slow_share: 0.9}
  says: {Ask for the worm's efficiency at this speed: true}

- case: No motor on the mains turns below 300 rpm
  given: {driver.speed: [299, 300]}
  expect: {motor.mains_speed.verdict: [unverified, absent]}

- case: A load that is over 2 % short of its own lift fails
  given: {load.application: belt conveyor, load.lift: 5, duty.runback: [580, 585]}   # 570 × 1.02 = 581.4
  expect: {load.lifting.verdict: [absent, fail]}

- case: A load far below what the machine's other figures give is pointed out
  given: {duty.process_torque: [712, 713]}   # 570 × 1.25 = 712.5
  says: {other figures give 713 N·m: [false, true], Leave it out to size for those: [false, true]}

- case: So is a winch's load that does not hold its mass on the slope
  # 1000 kg × g × 0.5 × 0.12 m = 588.4 N·m, and 570 × 1.02 = 581.4
  given: {load.application: hauling winch, load.moving_mass: 1000, load.incline: 30, load.drum_diameter: [236, 240]}
  says: {the slope alone takes 588.4 N·m: [false, true], counterweighted: [false, true]}

- case: A belt is doubted above 20°
  given: {load.application: belt conveyor, load.incline: [null, 20, 20.2]}
  says: {slides back: [false, false, true]}

- case: A mill breaks away at one and a half times its load, unless the scenario says
  given: {load.application: ball mill, load.breakaway_torque: [null, 120 %]}
  expect: {motor.start.demand: [90, 72]}
  says: {break away at 150 %: [true, false]}

- case: A thrust is checked however small
  given: {load.axial_force: [null, 0, 0.5]}
  expect: {gear.axial.demand: [absent, absent, 0.5]}

- case: A brake's drum is started with the rotor
  given: {load.starts_per_hour: 20, require.brake: true, input_coupling.hub_inertia: 0.9}
  expect:
    start.allowed: 0.7 * 99 * 0.04214 / 0.9
    motor.starts.capacity: 3750 * 3600 * 0.448 * 0.7 / (1.0 * 150 ** 2)

- case: A motor that runs at its rating or beyond has no heat left for starts
  given: {load.torque: [950, 1000]}
  expect: {start.heat_left: 0}

- case: Where only the motor's power is stated, its full torque is taken at the lowest speed
  given: {load.torque: null, driver.power: 10, duty.top_speed: 1000, drive.part: [0.35, 1.2]}
  expect: {motor.low_speed.demand: [3.5, 10], motor.low_speed.capacity: [15 * 0.35 * 0.8, 15]}

- case: A tonnage that runs slow, and the harder of two drives, take more to start
  given:
    load.application: bucket elevator
    load.capacity: 30
    load.torque: [570, 570, 1140, 1140]
    driver.count: [1, 1, 2, 2]
    i_wanted: [9.6, 10.4, 9.6, 10.4]
  expect: {start.running: [60 / 0.96, 60, 66 / 0.96, 66], start.breaking_away: [60 / 0.96, 60, 66 / 0.96, 66]}

- case: A fluid coupling slips by 4 %, give or take 2
  given: {driver.start: fluid_coupling}
  expect: {n1: 0.96 * 1432.5, i_wanted: 9.6, speed.band: 2, P_driver: 9}   # 9 kW × 0.96 for the speed, over 0.96

- case: A belt of 80 m or more that starts direct in under 6 s gets a caution
  # 200 N·m at the start less 60 of load leave 140, and 5.6 kg·m² × 150 rad/s / 140 N·m = 6 s
  given: {load.application: belt conveyor, load.length: [79, 80, 80], start.inertia: [5.5, 5.5, 5.7]}
  says: {runs up in about 5.9 s: [false, true, false], this long belt: [false, true, false]}

- case: The time is given however short it is
  given: {load.application: belt conveyor, load.length: 80, start.inertia: 0.28}
  says: {runs up in about 0.3 s: true}

- case: A jam gives the motor's breakdown torque, or the inverter's limit
  given: {driver.start: [soft_starter, inverter]}
  expect: {jam.torque: [300, 150]}
