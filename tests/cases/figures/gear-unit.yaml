# The figures of rules/every-gear-unit/. tests/figure_cases.py gives the package, the duty and the layout.

- case: At the speed delivered heat grows with the speed, and for a centrifugal machine with its cube
  given:
    load.application: [null, centrifugal pump]
    gear.exact_ratio: null
    speed_share: 1.05
    overspeed.of_power: 0.5
    overspeed.torque_use: 0.1
  expect:
    overspeed.nominal: [50 * 1.05, 50 * 1.05 ** 3]
    overspeed.at_slowest: [50 * 1.05 / 1.03, 50 * (1.05 / 1.03) ** 3]
    overspeed.at_fastest: [50 * 1.05 / 0.97, 50 * (1.05 / 0.97) ** 3]

- case: At the speed delivered a centrifugal machine's torque grows with the square
  given: {load.application: centrifugal pump, gear.exact_ratio: null, speed_share: 1.05, overspeed.of_power: 0.1, overspeed.torque_use: 0.5}
  expect:
    overspeed.nominal: 50 * 1.05 ** 2
    overspeed.at_slowest: 50 * (1.05 / 1.03) ** 2
    overspeed.at_fastest: 50 * (1.05 / 0.97) ** 2

- case: The checks are repeated wherever the unit may run fast
  given: {speed_share: [1, 1.01]}
  expect: {gear.overspeed.capacity: [absent, 100]}

- case: A use of over 100 % fails only if it is so over the whole range of the ratio
  given:
    speed_share: 1.01
    overspeed.nominal: [100, 100, 101, 104]
    overspeed.at_slowest: [97, 97, 98, 101]
    overspeed.at_fastest: [100, 101, 104, 107]
  expect: {gear.overspeed.demand: [100, 100, 98, 101], gear.overspeed.verdict: [unverified, unverified, unverified, fail]}
  says: {Ask for the exact ratio: [false, true, true, false]}   # the first is unverified only by the guard on heat

- case: An element pulls with twice the torque over the diameter, times the largest factor that a maker prints
  given:
    driver.transmission.element: [v_belt, pinion, sprocket]
    driver.transmission.diameter: 200
    driver.transmission.ratio: 1
  expect:
    gear.input_radial.demand: [2 * 60 / 200 * 2.5, 2 * 60 / 200 * 1.25, 2 * 60 / 200 * 1.4]
    gear.input_radial.capacity: 0.0023 * (5.5 * 800 ** (1 / 3)) ** 2 * (400 / 1432.5) ** (1 / 3)

- case: A printed load on the input shaft holds up to 1600 rpm
  given: {drive.belted: true, belt.pull: 1, belt.allowed: 2, n1: [1600, 1601]}
  expect: {gear.input_radial.verdict: [pass, unverified]}

- case: A method that ignores severity is held to any factor over 1
  given: {load.service_factor: [1, 1.05, null], load.application: [null, null, belt conveyor]}
  expect: {gear.severity.demand: [absent, 9 * 1.05, absent], severity.factor: [1, 1.05, 1]}

- case: A bore takes a shaft of the same diameter to a hundredth of a millimetre
  given: {gear.output: hollow_keyed, gear.output_shaft: 50, load.shaft_diameter: [50.0095, 50.0105]}
  expect: {gear.bore.verdict: [pass, fail]}

- case: The rating is the input power at the rated torque, and the peak may be twice that
  given: {load.starts_per_hour: [1, 5], load.reversing: [false, true]}
  expect:
    gear.peak.demand: [3 * 15, 3 * 15 * 1.4]
    gear.peak.capacity: 2 * 9 * 8000 / 570

- case: A table holds for 10 % beyond its end, and unverified to 1800 rpm unless it has a dash there
  given: {gear.last_rated_speed: [1400, 1750, 1400, 1400, 1400], gear.first_refused_speed: [null, null, 1500, 1800, 1801]}
  expect: {table.limit: [1800, 1.1 * 1750, 1499, 1.1 * 1400, 1800]}

# Hyosung's least thermal ratings over mass^(2/3), rounded down: 2.17, 1.37, 0.93 and 0.62 with parallel shafts, and 1.06,
# 0.75 and 0.51 for two to four stages at a right angle. The rest are this project's. 125^(2/3) is 25.
- case: With parallel shafts, the guard on heat falls with each stage
  given: {gear.stages: [1, 2, 3, 4, 5, 6, 7]}
  up_to: gear.stages
  expect: {guard.heat: [2.1 * 25, 1.35 * 25, 0.9 * 25, 0.6 * 25, 0.4 * 25, 0.27 * 25, null]}
- case: At a right angle, the guard on heat is lower
  given: {gear.layout: right_angle, gear.stages: [1, 2, 3, 4, 5, 6]}
  expect: {guard.heat: [1.35 * 25, 1.05 * 25, 0.75 * 25, 0.5 * 25, 0.33 * 25, 0.22 * 25]}

- case: Unknown stages are counted from the ratio
  given: {gear.stages: null, gear.ratio: [6.3, 25, 100, 400]}
  up_to: gear.ratio
  expect: {guard.stages: [1, 2, 3, 4]}

- case: Below 90 % the losses are held to 0.12 kW for each root of a kilogram
  given: {eta: [0.9, 0.89]}
  expect: {guard.heat: [1.35 * 25, 0.12 * sqrt(125) / 0.11]}

- case: The guard on heat falls below 900 and above 1800 rpm, and in a confined space
  given: {site.ambient: 20, n1: [450, 1400, 3600, 1400], site.location: [hall, hall, hall, confined]}
  expect: {gear.thermal.capacity: [33.75 / 2, 33.75, 33.75 / 2, 33.75 * 0.8]}

# H/B, table 2.
- case: The guard earns no credit below 20 °C, and for short runs that of a 60 % duty cycle
  given: {site.ambient: [10, 30, 20], load.hours_per_day: [24, 24, 3]}
  expect: {guard.ambient: [1, 0.88, 1.44], guard.duty_cycle: [100, 100, 60]}

- case: A crane up to U7 is taken to rest half the time, and any crane that states so
  given: {load.crane_class: [Q2-U7, Q2-U8, Q2-U8, Q2-U7], load.duty_cycle: [null, null, 50, 51]}
  expect: {guard.resting_crane: [true, false, true, false]}
- case: Heat never limits a resting crane below its rating at the lowest service factor
  given: {load.crane_class: Q2-U7}
  expect: {gear.thermal.capacity: 9 * 8000 / 570 / 0.8}

# The least of Hyosung's and HG's overhung loads over the root of the torque, rounded down: 0.228, 0.199, 0.146, 0.128,
# 0.099 and 0.084.
- case: The guard on the overhung load falls with the output speed, up to 400 rpm
  given: {gear.torque: 10000, load.speed: [40, 60, 100, 150, 250, 400, 500]}
  up_to: load.speed
  expect: {guard.overhung: [0.22 * 100, 0.19 * 100, 0.14 * 100, 0.12 * 100, 0.095 * 100, 0.08 * 100, null]}

- case: Further out the guard falls with an arm of 1.5 diameters, of a shaft of 3.8 × 20 mm if none is published
  given: {guard.solid_twin: 10, load.radial_force: 1, load.radial_offset: 30, gear.output_shaft: [60, null]}
  expect: {guard.overhung: [10 * 90 / 120, 10 * 114 / 144]}

- case: A force beyond the shaft's end bends it, up to 80 N/mm²; an end that is not published is two diameters long
  given: {load.radial_force: 2, gear.output_shaft: 60, gear.output_shaft_length: [null, null, 100, 1], load.radial_offset: [60, 61, 61, 0.6]}
  expect:
    gear.bending.demand: [absent, 2 * (60 + 61), 2 * (50 + 61), 2 * (0.5 + 0.6)]
    bending.allowed: 80 * 3.1416 * 60 ** 3 / 32 / 1000

- case: A radial force, however small, is added to the pull of a belt
  given: {load.transmission.element: v_belt, load.transmission.diameter: 300, load.radial_force: [null, 0.5]}
  expect: {gear.radial.demand: [2 * 600 / 300 * 2.5, 2 * 600 / 300 * 2.5 + 0.5]}   # 570 N·m at 95 %
  says: {The radial force is added: [false, true]}

- case: Without a rating against speed, a unit is unverified above 1500 rpm and not offered above 1800
  given: {driver.speed: [1500, 1501, 1800, 1801]}
  expect: {gear.input_speed.verdict: [absent, unverified, unverified, fail]}

- case: A borrowed factor is never below 1, though Hyosung's for 3 uniform hours and HK's for Q1-U0 are 0.8
  given:
    load.service_factor: null
    load.hours_per_day: 3
    load.load_class: [uniform, null]
    load.crane_class: [null, Q1-U0]
  expect: {borrowed.steady: [1, 1.2], borrowed.factor: [1, 1.2]}

- case: A machine of Hyosung's list takes its factor there, with no class stated
  given: {load.service_factor: null, load.application: centrifugal pump, load.hours_per_day: 10}
  expect: {borrowed.factor: 1}

- case: Thrust may be half the overhung load allowed, or a fifth along with one
  given: {guard.solid_twin: 10, load.axial_force: 1, load.radial_force: [null, 1]}
  expect: {gear.axial.capacity: [5, 2]}

- case: A tonnage that runs slow takes more torque, and is unverified only where the ratio's range passes the rating
  given:
    load.application: bucket elevator
    load.capacity: 30
    speed_share: [1, 0.99, 0.96, 0.96, 0.96]
    speed.slowest: [1, 0.99, 0.96, 0.93, 0.96]
    overspeed.torque_use: [0.5, 0.5, 0.96, 0.94, 0.97]
  expect:
    gear.underspeed.demand: [absent, 50 / 0.99, 100, 94 / 0.96, 97 / 0.96]
    gear.underspeed.verdict: [absent, pass, pass, unverified, fail]
    output_shaft.torque: [570, 570 / 0.99, 570 / 0.96, 570 / 0.96, 570 / 0.96]
  says: {the use is at most 101.1 %: [false, false, false, true, false]}

- case: Behind a soft starter a jam asks for protection where the stalled motor passes a peak limit
  # It stalls with 45 kW and 300 N·m. The gear unit's guard is 2 × 1425 × 9 / 570 = 45 kW.
  given:
    driver.start: soft_starter
    load.application: [stone crusher, stone crusher, stone crusher, centrifugal pump]
    gear.torque: [1430, 1420, 1430, 1420]
    input_coupling.torque: [151, 151, 149, 149]
  expect:
    jam.torque: 300
    gear.jam.verdict: [absent, unverified, absent, absent]
    input_coupling.jam.verdict: [absent, absent, unverified, absent]

- case: A swing base is in the order wherever it weighs anything
  given: {gear.base_mass: [0, 0.5]}
  says: {with a swing base: [false, true]}

- case: A special bore is ordered in millimetres and in inches
  given: {gear.output: hollow_keyed, gear.output_shaft: 65, load.shaft_diameter: 2.4375 in}
  empty: [output_coupling]
  says: {(2.4375 inch): true}

- case: A keyed bore may be up to 15 % under the standard one, as a special
  given: {gear.output: hollow_keyed, gear.output_shaft: 100, load.shaft_diameter: [84.9, 85, 99.9, 100, 100.1]}
  empty: [output_coupling]
  expect: {gear.bore.verdict: [fail, unverified, unverified, pass, fail]}
