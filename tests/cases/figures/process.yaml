# The figures of rules/process.yaml. tests/figure_cases.py gives the layout. The torque is at a drum of 400 mm.

- case: A belt of 100 m takes ISO 5048's pull, with the least belt and idlers under a light load and shares of a heavy one
  # 72 and 720 t/h at 2 m/s are 10 and 100 kg/m. DIN 22101's C for 100 m is 1.78, and a lift of 28 m leaves a cosine of 0.96.
  # The belts are taken as 0.5 and 0.1 × (1 + 10) m wide, for their scrapers.
  given:
    load.application: belt conveyor
    load.torque: null
    load.speed: null
    load.drum_diameter: 400
    load.linear_speed: 2
    load.length: 100
    load.capacity: [72, 720]
    load.lift: [null, 28]
  expect:
    T2:
      - 0.2 * g * 1.78 * 0.02 * 100 * (12 + 2 * 10 + 10) + 0.2 * (1200 * 0.5 + 400)
      - 0.2 * g * (1.78 * 0.02 * 100 * (30 + (2 * 25 + 100) * 0.96) + 100 * 28) + 0.2 * (1200 * 1.1 + 400)
    duty.inertia: [100 * (10 + 2 * 10 + 12) * 0.2 ** 2, 100 * (100 + 2 * 25 + 30) * 0.2 ** 2]

- case: An elevator lifts 10 kg/s by 20 m at 80 %
  given: {load.application: bucket elevator, load.torque: null, load.capacity: 36, load.lift: 20}
  expect: {P2: 10 * g * 20 / 1000 / 0.8}

- case: A screw of 300 mm moves 10 kg/s by 10 m against a resistance of 4, and idles at D L / 20
  given:
    load.application: screw conveyor
    load.torque: null
    load.capacity: 36
    load.length: 10
    load.screw_diameter: 300
    load.efficiency: [null, 90]
  expect: {P2: [10 * g * 4 * 10 / 1000 + 0.3 * 10 / 20, (10 * g * 4 * 10 / 1000 + 0.3 * 10 / 20) / 0.9]}

- case: A travel drive takes 0.008 of the weight, and the grade
  given:
    load.application: crane travelling gear
    load.torque: null
    load.drum_diameter: 400
    load.moving_mass: 10000
    load.lift: [null, 0.5]
    load.length: [null, 100]
  expect: {T2: [0.2 * 0.008 * 10000 * g, 0.2 * (0.008 + 0.005) * 10000 * g]}
  says: {on a grade of 0.5 %: [false, true]}

- case: Outdoors, 8 t are taken to show the wind 0.05 × 400 m²
  given:
    load.application: crane travelling gear
    load.torque: null
    load.drum_diameter: 400
    load.moving_mass: 8000
    site.location: open
    load.extra_force: [null, 100]
  expect: {T2: [0.2 * (0.008 * 8000 * g + 250 * 0.05 * 400), 0.2 * (0.008 * 8000 * g + 100)]}

- case: An impeller of 0.8 m at 1.5 turns a second takes Np ρ n³ D⁵
  given: {load.torque: null, load.speed: 90, load.impeller_diameter: 800, load.power_number: 2, load.density: 1200, load.efficiency: [null, 90]}
  expect: {P2: [2 * 1.2 * 1.5 ** 3 * 0.8 ** 5, 2 * 1.2 * 1.5 ** 3 * 0.8 ** 5 / 0.9]}
