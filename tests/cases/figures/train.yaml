# The figures of rules/train/. tests/figure_cases.py gives the package, the duty and the layout.

- case: The speed misses by the ratio asked for over the unit's
  given: {load.speed: 150}
  expect: {gear.speed.demand: (1 - 1432.5 / 150 / 10) * 100, drive.boost: 1, n1: 1432.5}
  says: {At the top speed the motor runs: false}

- case: An inverter that may go to 52 Hz makes up a higher ratio as far as that, and no lower one
  given: {driver.max_frequency: 52, load.speed: [140, 146.115, 150]}   # 146.115 is 2 % over
  expect:
    drive.boost: [1, 1.02, 52 / 50]
    n1: [1432.5, 1432.5 * 1.02, 1432.5 * 1.04]
    gear.speed.demand: [(143.25 / 140 - 1) * 100, 0, (1 - 143.25 * 1.04 / 150) * 100]
  says: {At the top speed the motor runs: [false, true, true]}

- case: A nominal ratio is known to 3 %
  given: {gear.exact_ratio: [10, null]}
  expect: {speed.band: [0, 3], speed.fastest: [1, 1 / 0.97], speed.slowest: [1, 1 / 1.03]}

- case: The input takes the output's power over the efficiency
  expect: {P2: 570 * 143.25 / 9550, P1: 8.55 / 0.95, input_shaft.torque: 9550 * 15 / 1432.5}

- case: Without a gear unit nothing is lost
  empty: [gear]
  expect: {eta: 1, start.gear_inertia: 0}

- case: Without a load the driver's power gives the torque
  given: {load.torque: null, driver.power: 15}
  expect: {T2: 9550 * 15 * 0.95 / 143.25}

# Siemens, application manual for NEMA motors, page 567, column by column.
- case: At 30 °C a motor is derated by Siemens's table, up to 4000 m
  given: {site.ambient: 30, site.altitude: [1000, 1500, 2000, 2500, 3000, 3500, 4000, 4500]}
  up_to: site.altitude
  expect: {site.derating_listed: [1.06, 1.03, 1, 0.95, 0.91, 0.87, 0.82, null]}
- case: At 1000 m a motor is derated by Siemens's table, up to 60 °C, and a cool site earns nothing
  given: {site.altitude: 1000, site.ambient: [30, 35, 40, 45, 50, 55, 60, 65]}
  up_to: site.ambient
  expect:
    site.derating_listed: [1.06, 1.03, 1, 0.96, 0.92, 0.87, 0.82, null]
    site.derating: [1, 1, 1, 0.96, 0.92, 0.87, 0.82, null]
- case: At 1500 m a motor is derated by Siemens's table
  given: {site.altitude: 1500, site.ambient: [35, 40, 45, 50, 55, 60]}
  expect: {site.derating_listed: [1, 0.97, 0.93, 0.89, 0.84, 0.8]}
- case: At 2000 m a motor is derated by Siemens's table
  given: {site.altitude: 2000, site.ambient: [35, 40, 45, 50, 55, 60]}
  expect: {site.derating_listed: [0.97, 0.94, 0.9, 0.86, 0.82, 0.77]}
- case: At 2500 m a motor is derated by Siemens's table
  given: {site.altitude: 2500, site.ambient: [35, 40, 45, 50, 55, 60]}
  expect: {site.derating_listed: [0.93, 0.9, 0.86, 0.83, 0.78, 0.74]}
- case: At 3000 m a motor is derated by Siemens's table
  given: {site.altitude: 3000, site.ambient: [35, 40, 45, 50, 55, 60]}
  expect: {site.derating_listed: [0.89, 0.86, 0.83, 0.79, 0.75, 0.71]}
- case: At 3500 m a motor is derated by Siemens's table
  given: {site.altitude: 3500, site.ambient: [35, 40, 45, 50, 55, 60]}
  expect: {site.derating_listed: [0.84, 0.82, 0.79, 0.75, 0.71, 0.67]}
- case: At 4000 m a motor is derated by Siemens's table
  given: {site.altitude: 4000, site.ambient: [35, 40, 45, 50, 55, 60]}
  expect: {site.derating_listed: [0.79, 0.77, 0.74, 0.71, 0.67, 0.63]}

- case: The site is checked above 40 °C or 1000 m
  given: {site.ambient: [40, 41, 40], site.altitude: [1000, 1000, 1001]}
  expect: {motor.site.capacity: [absent, 15 * 0.96, 15 * 0.97]}

- case: Below freezing the cold is named as not checked, and the oil is held to -20 °C
  given: {site.ambient: [0, -0.5, -20, -21]}
  expect: {gear.ambient.verdict: [absent, unverified, unverified, fail]}
  says: {starting in the cold: [false, true, true, true]}

- case: A machine that runs 2 % fast draws 2 % more, and a centrifugal one the cube of that
  given: {load.application: [null, centrifugal pump], speed_share: 1.02, gear.exact_ratio: null}
  expect:
    P_driver: [9 * 1.02, 9 * 1.02 ** 3]
    speed.most_power: [9 * 1.02 / 0.97, 9 * (1.02 / 0.97) ** 3]
    energy.power: [9, 9 * 1.02 ** 3]

- case: A centrifugal machine that runs slow earns no credit in energy
  given: {load.application: centrifugal pump, speed_share: 0.97}
  expect: {energy.power: 9}

- case: A motor passes at its very rating, and not where the ratio's range goes beyond
  given: {motor.power: 9, speed.fastest: [1, 1.001]}
  expect: {motor.power.verdict: [pass, unverified]}

- case: The cycle's heat counts against the motor, however near it is to that of one point
  given: {cycle.heat_share: [0.9, 1.1]}
  expect: {motor.power.demand: [9 * 0.9, 9 * 1.1]}

- case: A margin is checked however small, and rests on the guard at a hot site
  given: {require.motor_margin: [0, 0.5, 10], site.ambient: [30, 30, 45]}
  expect:
    require.motor_margin.demand: [absent, 9 * 1.005, 9 * 1.1]
    require.motor_margin.verdict: [absent, pass, unverified]

- case: A motor that suffices only as the machine turns slow says by how much
  given: {motor.power: 8.8, speed_share: 0.96}
  says: {turns 4.0 % slow: true}

- case: A 2-pole motor ahead of a gear unit is remarked on
  given: {motor.poles: [2, 4], require.practice: false}
  says: {A 2-pole motor is the louder: [true, false]}

- case: A motor that publishes no peak is given 3.3 times its torque, and your own driver its rated torque
  given: {motor.breakdown_ratio: null, driver.speed: [null, 1432.5], driver.power: [null, 15]}
  expect: {TA: [3.3 * 100, 100], output_shaft.peak: [330 * 10 * 0.95, 100 * 10 * 0.95]}

- case: A stated peak covers the running torque, or 98 % of the rated one where no load is stated
  given: {driver.peak_torque: 200, load.torque: [570, null], driver.power: 15}
  expect: {motor.peak.demand: [60, 0.98 * 100]}

- case: Above its rated speed, and only there, a driver's peak falls with the speed
  given: {driver.peak_torque: 200, n1: 1432.5, drive.part: [0.5, 1.2]}
  expect: {motor.peak.demand: [60, 60 * 1.2]}

- case: A radial force is an overhung load however small
  given: {load.radial_force: [null, 0, 0.5]}
  expect: {overhung: [false, false, true]}

- case: Sheaves that lose nothing are remarked on from two falls
  given:
    load.torque: null
    load.lifted_mass: 1000
    load.drum_diameter: 200
    load.falls: [1, 2, 2]
    load.efficiency: [100, 100, 95]
  says: {taken to lose nothing: [false, true, false]}

- case: A lift of under 20 kg, or faster than 180 m/min, is remarked on
  given:
    load.torque: null
    load.speed: null
    load.drum_diameter: 400
    load.lifted_mass: [20, 19, 20]
    load.linear_speed: [3, 3, 3.1]
  says: {is unusual: [false, true, true], more than 180 m/min: [false, false, true]}

- case: In a direct drive the shaft takes 0.0023 d², falling with the cube root of the speed above 400 rpm
  empty: [gear]
  given: {driver.speed: [300, 3200], load.speed: [300, 3200], driver.shaft_diameter: 40, load.radial_force: 1}
  expect: {motor.radial.capacity: [0.0023 * 40 ** 2, 0.0023 * 40 ** 2 / 2]}

- case: A driver of 125 N·m that states no shaft is given 7 × 5 mm, and a sprocket of unknown teeth HG's 1.4
  empty: [gear]
  given: {input_shaft.torque: 125, load.transmission.element: sprocket, load.transmission.diameter: 200}
  expect: {guard.driver_shaft: 7 * 5, motor.radial.demand: 2 * 570 * 1.4 / 200}

- case: Energy is the input over the motor's efficiency, for the hours that it runs
  given: {load.hours_per_day: 10, load.duty_cycle: 50, economics.days_per_year: 300}
  expect: {energy.per_year: 9 / 0.8 * 10 * 0.5 * 300}

- case: Two years' energy is discounted, and at a rate of next to nothing only added up
  given: {economics.years: 2, economics.discount_rate: [10, 0.00105, 0.001, 0]}
  expect: {annuity: [1 / 1.1 + 1 / 1.1 ** 2, 1 / 1.0000105 + 1 / 1.0000105 ** 2, 2, 2]}

# IEC frame dimensions.
- case: An IEC frame gives the shaft of a motor of four or more poles
  given: {driver.speed: 1450, driver.frame: [56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315, 355]}
  expect: {input_shaft.driving: [9, 11, 14, 19, 24, 28, 28, 38, 42, 48, 55, 60, 65, 75, 80, 95]}
- case: An IEC frame gives the shaft of a 2-pole motor
  given: {driver.speed: 2950, driver.frame: [56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315, 355]}
  expect: {input_shaft.driving: [9, 11, 14, 19, 24, 28, 28, 38, 42, 48, 55, 55, 60, 65, 65, 75]}
- case: A motor above 2000 rpm has two poles
  given: {driver.frame: 280, driver.speed: [2000, 3600]}
  up_to: driver.speed
  expect: {input_shaft.driving: [75, 65]}

# TGE HK catalogue, section 13.
- case: A shaft of up to 110 mm has the key of HK's table
  given: {gear.output_shaft: [10, 12, 17, 22, 30, 38, 44, 50, 58, 65, 75, 85, 95, 110]}
  up_to: gear.output_shaft
  expect:
    output_key: [3 × 3, 4 × 4, 5 × 5, 6 × 6, 8 × 7, 10 × 8, 12 × 8, 14 × 9, 16 × 10, 18 × 11, 20 × 12, 22 × 14, 25 × 14, 28 × 16]
- case: A larger shaft has the key of HK's table, up to 640 mm
  given: {gear.output_shaft: [110, 130, 150, 170, 200, 230, 260, 290, 330, 380, 440, 500, 560, 640, 700]}
  up_to: gear.output_shaft
  expect:
    output_key: [28 × 16, 32 × 18, 36 × 20, 40 × 22, 45 × 25, 50 × 28, 56 × 32, 63 × 32, 70 × 36, 80 × 40, 90 × 45, 100 × 50,
      110 × 56, 120 × 63, null]

- case: Shafts that are not published go with the cube root of the torque
  given: {gear.torque: [8, 1000, 1001, 8000]}
  expect:
    guard.output_shaft: [5.8 * 2, 5.8 * 10, 4.7 * 1001 ** (1 / 3), 4.7 * 20]
    guard.input_shaft: [19, 8.2 * 100 ** (1 / 3), 8.2 * 100.1 ** (1 / 3), 8.2 * 800 ** (1 / 3)]
    guard.motor_shaft: 15 + 8.7 * 100 ** (1 / 3)

- case: A unit that is rated only by power, 1 kW at 10 rpm, has the torque of that
  given: {gear.torque: null, guard.crawl_power: 1}
  expect: {guard.unit_torque: 9550 * 1 / 10 * 10 * 0.95}

- case: A centrifugal machine's couplings take its torque over the range of the ratio
  given: {load.application: centrifugal pump, gear.exact_ratio: null}
  expect:
    input_shaft.delivered: 60 / 1.03 ** 3
    input_shaft.most_delivered: 60 / 0.97 ** 3
    output_shaft.delivered: 570 / 1.03 ** 2
    output_shaft.most_delivered: 570 / 0.97 ** 2

- case: A right-angle unit of one stage, or of unknown stages, is a worm below 92 %
  given: {gear.layout: right_angle, gear.stages: [1, null, 1, 2], gear.efficiency: [91, 91, 92, 91]}
  expect: {worm.is_worm: [true, true, false, false]}

- case: A worm needs no guard where its efficiency is printed down to 100 rpm
  given: {gear.layout: right_angle, gear.stages: 1, gear.efficiency: 80, gear.first_efficiency_speed: [100, 101]}
  expect: {worm.is_guarded: [false, true]}

- case: A worm of 80 % loses 4.4 times 20 / 80 from rest, and is slow below 90 % of 1400 rpm
  given: {gear.layout: right_angle, gear.stages: 1, gear.efficiency: 80, worm.running: 80, eta.percent: 80, n1: [1260, 1259, 700]}
  expect:
    worm.static: 100 / 2.1
    worm.is_slow: [false, true, true]
    worm.share: [1, (100 / 2.1 * 141 + 80 * 1259) / 1400 / 80, (100 / 2.1 + 80) / 2 / 80]
    start.breaking_away: 570 / 10 * 2.1

- case: A tonnage takes its power however slowly it is moved
  given: {load.application: bucket elevator, load.capacity: 30, speed_share: [0.96, 1.04]}
  expect: {P_driver: [9, 9 * 1.04], speed.most_power: [9, 9 * 1.04]}

- case: Its torque at the output grows as it runs slow, and does not fall as it runs fast
  given: {load.application: bucket elevator, load.capacity: 30, speed_share: [0.96, 1.04]}
  expect: {output_shaft.torque: [570 / 0.96, 570]}

- case: A maker is asked for the load at the worse end of the ratio's range, and never for less than is stated
  given: {speed.fastest: [0.97, 1.04], speed.slowest: [0.94, 1.01]}
  expect: {speed.load_growth: [1, 1.04]}
- case: For a centrifugal machine that is the cube of the speed
  given: {load.application: centrifugal pump, speed.fastest: [0.97, 1.04]}
  expect: {speed.load_growth: [1, 1.04 ** 3]}
- case: A tonnage takes more torque when slow, and more power when fast
  given: {load.application: bucket elevator, load.capacity: 30, speed.fastest: [1, 0.97, 1.04], speed.slowest: [1, 0.94, 1.01]}
  expect: {speed.load_growth: [1, 1 / 0.94, 1.04]}

- case: Each of two drives is rated for a tenth over its share, and takes the energy of its share
  given: {load.torque: 1140, driver.count: 2, load.hours_per_day: 10, economics.days_per_year: 100}
  expect: {T2: 1.1 * 570, P1: 1.1 * 9, energy.per_year: 9 / 0.8 * 1000}

- case: A belt stage is taken to lose 3 to 5 %, and the result says that a chain stage is not
  given:
    load.transmission.element: [v_belt, flat_belt, toothed_belt, sprocket, sprocket]
    load.transmission.diameter: 300
    load.transmission.ratio: [1, 1, 1, 1, 2]
  expect: {T2: [570 / 0.95, 570 / 0.96, 570 / 0.97, 570, 285]}
  says: {on the output is taken to lose 5 %: [true, false, false, false, false], lose nothing: [false, false, false, false, true]}

- case: So is one ahead of the gear unit
  given: {driver.transmission.element: v_belt, driver.transmission.diameter: 200}
  expect: {drive.belt_efficiency: 0.95}
  says: {on the input is taken to lose 5 %: true}

- case: A travel drive runs up in 4 s times the root of its speed, and in at least 2 s
  given:
    load.application: crane travelling gear
    load.speed: null
    load.drum_diameter: 400
    load.moving_mass: 10000
    load.linear_speed: [2.25, 0.1]
  expect: {load.run_up_time: [4 * 1.5 * sqrt(3.14159 / pi), 2]}

- case: Any overhung load or thrust leaves no place for a flexible coupling
  given: {load.radial_force: [0, 0.5, null], load.axial_force: [0, null, 0.5]}
  expect: {output_coupling.fitted.verdict: [pass, fail, fail]}

- case: A flanged motor has the B5 flange and the shaft of its frame
  given: {gear.adapter_frame: [56, 63, 71, 80, 90, 100, 112, 132, 160, 180, 200, 225, 250, 280, 315], gear.input: IEC}
  expect:
    flange.b5: [120, 140, 160, 200, 200, 250, 250, 300, 350, 350, 400, 450, 550, 550, 660]
    flange.shaft: [9, 11, 14, 19, 24, 28, 28, 38, 42, 48, 55, 60, 65, 75, 80]

- case: From frame 180 a flanged motor may need a support
  given: {gear.adapter_frame: [179, 180], gear.input: IEC}
  says: {a support of its own: [false, true]}

- case: A gearmotor's peak is what the machine takes, with its inertia's share of the start
  given: {gear.input: IEC, load.inertia: [null, 30]}   # 0.3 kg·m² at the motor, beside its own 0.1
  expect: {TA: [60, 60 + (200 - 60) * 0.75]}

- case: A motor that starts with less than the running torque adds nothing to it
  given: {gear.input: IEC, load.inertia: 30, motor.start_ratio: 0.5}
  expect: {gearmotor.starting: 60}

- case: A ratio with only the motor's poles is taken at 97.5 % of the field's speed
  given: {load.speed: null, load.ratio: 10, driver.poles: [4, 6], site.frequency: [50, 60]}
  expect: {load.speed: [0.975 * 1500 / 10, 0.975 * 1200 / 10]}
