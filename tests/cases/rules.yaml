# For each rule (method, id, title), a duty whose answer changes when that rule alone is switched off.
# "besides" is off in both runs, where several rules are unverified for every duty. "with" names the later
# families that compete. Practice is off, but for its own cases.

- rule: built-in-backstop, backstop.alone, holds one drive's load
  with: [motovario-b, motovario-backstops, siemens]
  scenario: {load.application: bucket elevator, load.power: 8, load.speed: 50, driver.count: 2, driver.poles: 4, require.series: [B], require.input: adapter}

- rule: built-in-backstop, backstop.gears, torque through the gear unit (guard)
  with: [motovario-h, motovario-backstops, siemens]
  scenario: {load.application: bucket elevator, load.power: 1.5, load.speed: 50, driver.power: 4, driver.poles: 4, require.series: [H], require.input: adapter}

- rule: built-in-backstop, backstop.offered, is offered with the gear unit
  with: [motovario-backstops]
  scenario: {load.application: bucket elevator, load.power: 20, load.speed: 50}

- rule: every, backstop.priced, has a price
  data: own, three prices
  scenario: {load.application: belt conveyor, load.lift: 5, load.power: 40, load.speed: 50, driver.speed: 1400}

- rule: every, brake.priced, has a price
  data: three prices
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 50, driver.speed: 1400, require.brake: true, require.couplings: none}

- rule: every, gear.adapter, Motor fits the adapter
  data: sixth maker
  besides: [gear.peak]
  scenario: {load.application: belt conveyor, load.torque: 140, load.speed: 70, require.series: [acme]}

- rule: every, gear.ambient, Ambient within the range of the oils (guard)
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, site.ambient: -25, require.couplings: none}

- rule: every, gear.arrangement, Shaft arrangement
  scenario: {load.service_factor: 1, load.power: 66, load.speed: 26, require.series: [hb], require.arrangement: I, site.location: open}

- rule: every, gear.axial, Thrust on the output shaft (guard)
  with: [yilmaz]
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, load.axial_force: 15, require.series: [MT]}

- rule: every, gear.bore, Machine shaft fits the output
  scenario: {load.application: belt conveyor, load.speed: 64.6, driver.power: 32.4, load.shaft_diameter: 110, require.output: [hollow_keyed]}

- rule: every, gear.input_radial, Overhung load on the input shaft
  with: [yilmaz]
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, driver.speed: 1450, require.series: [yilmaz], driver.transmission.element: v_belt, driver.transmission.ratio: 1.5,
    driver.transmission.diameter: 80}

- rule: every, gear.input_radial, Overhung load on the input shaft (guard)
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, driver.speed: 1450, driver.transmission.element: v_belt, driver.transmission.ratio: 1.5,
    driver.transmission.diameter: 80}

- rule: every, gear.input_speed, Input speed (guard)
  data: sixth maker
  scenario: {load.application: belt conveyor, load.power: 0.75, load.speed: 141.4, require.series: [acme]}

- rule: every, gear.jam, Protected against a jam
  strict: true
  besides: [motor.start]
  scenario: {load.application: stone crusher, load.service_factor: 1, driver.speed: 1480, driver.power: 45, driver.start: soft_starter, load.power: 40, load.speed: 59.2, require.series: [SHB], require.output: [solid], require.couplings: none}

- rule: every, gear.lubrication, Lubrication
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, require.lubrication: dip, require.series: [SHB]}

- rule: every, gear.mounting, Mounting
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, require.mounting: vertical, require.couplings: output}

- rule: every, gear.overspeed, Power, torque and heat at the speed delivered
  scenario: {load.application: centrifugal pump, load.power: 44.5, load.speed: 28.3, load.hours_per_day: 10, driver.speed: 1480,
    require.series: [SHC]}

- rule: every, gear.peak, Peak load (guard)
  data: sixth maker
  scenario: {load.application: belt conveyor, load.torque: 100, load.speed: 70, driver.speed: 1400, driver.peak_torque: 50,
    require.series: [acme]}

- rule: every, gear.position, Mounting position
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, require.position: M3, require.series: [SHB]}

- rule: every, gear.priced, has a price
  data: three prices
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 50, driver.speed: 1400}

- rule: every, gear.radial, Overhung load (guard)
  data: sixth maker
  scenario: {load.application: belt conveyor, load.power: 0.3, load.speed: 68.4, load.radial_force: 9.42, require.series: [
      acme]}

- rule: every, gear.severity, Rating for the severity stated
  data: sixth maker
  scenario: {load.application: belt conveyor, load.torque: 140, load.speed: 70, driver.speed: 1400, load.load_class: heavy,
    require.series: [acme]}

- rule: every, gear.thermal, Thermal rating (guard)
  data: sixth maker
  scenario: {load.application: belt conveyor, load.power: 1.07, load.speed: 76.9, driver.speed: 1500}

- rule: every, gear.underspeed, Torque at the speed delivered
  besides: [gear.power]
  scenario: {load.service_factor: 1.25, load.torque: 9400, load.speed: 62, load.capacity: 100, driver.speed: 1480, require.series: [SHB], require.couplings: none}

- rule: every, input_coupling.axial, end float
  scenario: {load.crane_class: Q2-U8, load.speed: 26.4, driver.power: 59.88, load.misalignment.axial: 1.2}

- rule: every, input_coupling.axial, end float (guard)
  data: bare couplings
  scenario: {load.service_factor: 1.25, load.power: 6.32, load.speed: 720, load.misalignment.axial: 1.2}

- rule: every, input_coupling.bore, bore
  scenario: {load.load_class: heavy, load.power: 37.6, load.speed: 12.5}

- rule: every, input_coupling.bore, bore (guard)
  data: bare couplings
  scenario: {require.min_center_distance: 1400, load.service_factor: 1, load.power: 87.8, load.speed: 9.92, require.couplings: input}

- rule: every, input_coupling.fail_safe, still holds the load if its element fails
  with: [renold]
  scenario: {load.application: hoist, load.service_factor: 1.5, load.power: 4, load.speed: 60, driver.speed: 1450, require: {output: [solid], input: shaft, couplings: input, coupling_series: [Tyreflex]}}

- rule: every, input_coupling.jam, protected against a jam
  strict: true
  besides: [motor.start, gear.jam, input_coupling.bore, input_coupling.misalignment, input_coupling.axial]
  scenario: {load.application: stone crusher, load.service_factor: 1, driver.speed: 1480, driver.power: 110, driver.start: soft_starter, load.power: 40, load.speed: 59.2, require.series: [SHB], require.output: [solid], load.coupling_factor: 1, require.couplings: input}

- rule: every, input_coupling.misalignment, misalignment
  scenario: {load.load_class: uniform, load.power: 15.8, load.speed: 165.0, driver.speed: 1400, load.speed_tolerance: 10,
    load.misalignment.radial: 0.7}

- rule: every, input_coupling.misalignment, misalignment (guard)
  data: bare couplings
  scenario: {load.application: stone crusher, load.power: 5.45, load.speed: 1750, driver.speed: 1750, load.misalignment.radial: 0.7}

- rule: every, input_coupling.mounting, horizontal
  data: own
  strict: true
  besides: [gear.peak, gear.thermal, gear.overspeed, gear.adapter, gear.acceleration, input_coupling.bore,
    motor.mains_speed, input_coupling.misalignment, input_coupling.axial]
  scenario: {load.service_factor: 1, load.power: 0.5, load.speed: 50, driver.speed: 50, driver.power: 1,
    driver.peak_torque: 300, require.mounting: vertical}

- rule: every, input_coupling.overspeed, torque at the speed delivered
  scenario: {load.application: centrifugal pump, load.power: 135, load.speed: 1420, driver.speed: 1480}

- rule: every, input_coupling.peak, peak torque
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 1450, driver.peak_torque: 2500}

- rule: every, input_coupling.peak, peak torque (guard)
  data: bare couplings
  scenario: {load.application: cooling tower fan, load.power: 76.2, load.speed: 4.78, driver.speed: 1450, driver.peak_torque: 2559.53,
    require.couplings: input}

- rule: every, input_coupling.priced, has a price
  data: three prices
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 50, driver.speed: 1400}

- rule: every, input_coupling.speed, speed
  data: own
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, driver.speed: 1400}

- rule: every, input_coupling.speed, speed (guard)
  data: bare couplings
  scenario: {load.service_factor: 1, load.power: 2000, load.speed: 5000, driver.speed: 5000}

- rule: every, input_coupling.temperature, temperature (guard)
  data: bare couplings
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 1450, driver.speed: 1450, site.ambient: -25}

- rule: every, motor.current, A motor that can be ordered
  with: [siemens]
  scenario: {load.application: belt conveyor, load.speed: 27.12, driver.power: 56.52}

- rule: every, motor.poles, Poles asked for
  scenario: {load.load_class: heavy, load.power: 37.6, load.speed: 12.5, driver.poles: 6, load.speed_tolerance: 7}

- rule: every, motor.priced, has a price
  data: three prices
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 59}

- rule: every, motor.rating, Motor power asked for
  data: example
  scenario: {load.application: concrete mixer, load.speed: 180.54, driver.power: 206.92}

- rule: every, motor.site, Motor rating at the site (guard)
  scenario: {load.service_factor: 1, load.power: 10.3, load.speed: 59, site.ambient: 50}

- rule: every, output_coupling.axial, end float
  scenario: {load.service_factor: 0.8, load.power: 0.113, load.speed: 35.5, load.misalignment.axial: 1.2}

- rule: every, output_coupling.axial, end float (guard)
  data: bare couplings
  scenario: {load.load_class: uniform, load.power: 1.91, load.speed: 44.5, require.output: [solid], load.misalignment.axial: 1.2}

- rule: every, output_coupling.bore, bore
  data: example
  scenario: {load.service_factor: 0.8, load.power: 125, load.speed: 120, driver.speed: 1500, require.cooling: [coil],
    site.cooling_water: true}

- rule: every, output_coupling.bore, bore (guard)
  data: bare couplings
  scenario: {load.service_factor: 1, load.speed: 170, driver.speed: 1500, driver.power: 1.1, load.shaft_diameter: 60, require.couplings: output, require.coupling_series: [BC]}

- rule: every, output_coupling.fail_safe, still holds the load if its element fails
  with: [renold]
  scenario: {load.application: hoist, load.service_factor: 1.5, load.power: 4, load.speed: 60, driver.speed: 1450, require: {output: [solid], input: shaft, couplings: output, coupling_series: [Tyreflex]}}

- rule: every, output_coupling.jam, protected against a jam
  strict: true
  besides: [motor.start, gear.jam, output_coupling.bore, output_coupling.misalignment, output_coupling.axial]
  scenario: {load.application: stone crusher, load.service_factor: 1, driver.speed: 1480, driver.power: 45, driver.start: soft_starter, load.power: 40, load.speed: 59.2, require.series: [SHB], require.output: [solid], load.coupling_factor: 1, require.couplings: output}

- rule: every, output_coupling.misalignment, misalignment
  scenario: {load.service_factor: 2, load.speed: 303.0, driver.speed: 1500, driver.power: 11.448, load.misalignment.radial: 0.7}

- rule: every, output_coupling.misalignment, misalignment (guard)
  data: bare couplings
  scenario: {load.load_class: heavy, load.speed: 13.3, driver.speed: 720, driver.power: 5.332, load.misalignment.radial: 0.7,
    require.output: [solid]}

- rule: every, output_coupling.mounting, horizontal
  data: own
  strict: true
  besides: [gear.peak, gear.thermal, gear.overspeed, gear.adapter, gear.acceleration, output_coupling.bore,
    output_coupling.misalignment, output_coupling.axial]
  scenario: {load.service_factor: 1, load.power: 0.5, load.speed: 50, require.mounting: vertical, require.couplings: output}

- rule: every, output_coupling.overspeed, torque at the speed delivered
  data: bare couplings
  scenario: {load.application: centrifugal pump, load.torque: 990, load.speed: 126, load.speed_tolerance: 5, driver.speed: 1480,
    driver.peak_torque: 150, require.coupling_series: [BC], require.series: [SHB], require.couplings: output, require.output: [solid]}
  besides: [output_coupling.bore]

- rule: every, output_coupling.peak, peak torque
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 60, require.output: [solid]}

- rule: every, output_coupling.peak, peak torque (guard)
  data: bare couplings
  scenario: {load.service_factor: 1, load.torque: 900, load.speed: 148, driver.speed: 1480, driver.peak_torque: 250,
    require.coupling_series: [BC], require.series: [SHB], require.couplings: output, require.output: [solid]}
  besides: [output_coupling.bore]

- rule: every, output_coupling.priced, has a price
  data: three prices
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 50, driver.speed: 1400}

- rule: every, output_coupling.speed, speed
  data: own
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100}

- rule: every, output_coupling.speed, speed (guard)
  data: bare couplings
  scenario: {load.service_factor: 1, load.torque: 2000, load.speed: 750, driver.speed: 1500, load.coupling_factor: 6,
    require.coupling_series: [BC], require.couplings: output, require.output: [solid]}

- rule: every, output_coupling.temperature, temperature (guard)
  data: bare couplings
  besides: [gear.ambient]
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 30, site.ambient: -25, require.couplings: output,
    require.output: [solid]}

- rule: every, require.coupling_series, Coupling series
  data: own
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, driver.speed: 1400, require.coupling_series: [gearex]}

- rule: every, require.min_service_factor, Least service factor
  scenario: {load.application: thickener, load.power: 16.4, load.speed: 28.2, require.min_service_factor: 2}

- rule: every, require.motor_series, Motor series
  data: own
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, require.motor_series: [dear-motors]}

- rule: every, site.frequency, Mains frequency
  data: example
  with: [siemens]
  scenario: {load.service_factor: 1, load.power: 145.0, load.speed: 19.4, load.speed_tolerance: 10}

- rule: gearex, input_coupling.mounting, horizontal
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, driver.speed: 1400, require.mounting: vertical, require.couplings: input}

- rule: gearex, input_coupling.temperature, temperature
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 1450, driver.speed: 1450, site.ambient: -25}

- rule: gearex, input_coupling.torque, torque
  data: example
  scenario: {load.service_factor: 0.8, load.power: 155, load.speed: 120, driver.speed: 1500, site.cooling_water: true}

- rule: gearex, output_coupling.mounting, horizontal
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, require.mounting: vertical}

- rule: gearex, output_coupling.temperature, temperature
  besides: [gear.ambient]
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 30, site.ambient: -25, require.couplings: output,
    require.output: [solid]}

- rule: gearex, output_coupling.torque, torque
  scenario: {load.service_factor: 2, load.power: 47.4, load.speed: 6.06, driver.speed: 980}

- rule: hb, gear.application, The maker has a service factor for this duty
  scenario: {load.application: pulper, load.power: 66, load.speed: 26, site.location: open}

- rule: hb, gear.input_speed, Input speed
  data: own
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 40, driver.speed: 1800}

- rule: hb, gear.oversize, Not oversized
  data: example
  scenario: {load.application: bucket elevator, require.series: [hb, made-up], load.power: 25.7, load.speed: 26.86}

- rule: hb, gear.peak, Peak load
  data: example
  scenario: {require.lubrication: forced, require.mounting: vertical, require.couplings: none, load.service_factor: 1,
    load.power: 60.8, load.speed: 26.89, driver.peak_torque: 1393.54}

- rule: hb, gear.power, Rated power
  data: example
  scenario: {load.service_factor: 1.6, load.power: 128.9, load.speed: 50.03, driver.speed: 990}

- rule: hb, gear.radial, Overhung load
  data: example
  scenario: {load.application: belt conveyor, require.series: [hb, made-up], load.power: 81.1, load.speed: 36.72, driver.speed: 1480,
    load.transmission.element: v_belt, load.transmission.diameter: 1222}

- rule: hb, gear.thermal, Thermal capacity with a cooling coil
  data: example
  scenario: {load.service_factor: 0.8, load.power: 125, load.speed: 120, driver.speed: 1500, require.cooling: [coil],
    site.cooling_water: true}

- rule: hb, gear.thermal, Thermal capacity with a fan
  data: example
  scenario: {load.application: centrifugal pump, load.power: 420.7, load.speed: 186.0, driver.speed: 1500, require.cooling: [
      fan]}

- rule: hb, gear.thermal, Thermal capacity with fan and coil
  data: example
  scenario: {load.service_factor: 0.8, load.power: 140, load.speed: 120, driver.speed: 1500, site.ambient: 50,
    site.cooling_water: true, require.series: [made-up], require.cooling: [fan_coil]}

- rule: hb, gear.thermal, Thermal capacity without auxiliary cooling
  data: example
  scenario: {load.application: centrifugal pump, load.speed: 60.54, driver.speed: 1500, driver.power: 258.57, driver.brake_torque: 2798.59}

- rule: hb, gear.torque, Rated torque
  data: own
  scenario: {load.service_factor: 1, load.power: 39, load.speed: 30, driver.speed: 1500, load.speed_tolerance: 12}

- rule: hg, gear.acceleration, Mass acceleration factor
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, driver.speed: 1400, load.inertia: 50, driver.inertia: 0.01}

- rule: hg, gear.adapter, Motor fits the adapter
  data: own
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100}

- rule: hg, gear.application, There is a service factor for this duty
  data: example
  scenario: {load.application: crane travelling gear, load.power: 0.448, load.speed: 333.0}

- rule: hg, gear.input_speed, Input speed
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100}

- rule: hg, gear.power, Rated power
  scenario: {load.load_class: heavy, load.power: 1.47, load.speed: 107.0, driver.speed: 1800, load.speed_tolerance: 10}

- rule: hg, gear.radial, Overhung load
  scenario: {load.service_factor: 1, load.torque: 50, load.speed: 50, driver.speed: 1400, load.radial_force: 4,
    require.series: [hg]}

- rule: hg, gear.range, Within the range's power
  data: sixth maker
  scenario: {load.application: belt conveyor, load.power: 1.82, load.speed: 130.3, driver.speed: 2800, driver.power: 9.1}

- rule: hg, gear.torque, Rated torque
  data: sixth maker
  scenario: {load.load_class: heavy, load.power: 1.79, load.speed: 71.1, load.hours_per_day: 8, load.speed_tolerance: 10}

- rule: hk, gear.ambient, Ambient within the range of the oils
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 30, site.ambient: -25, require.series: [hk],
    require.couplings: none}

- rule: hk, gear.application, The maker has a service factor for this duty
  scenario: {load.load_class: heavy, load.power: 20, load.speed: 30, require.series: [hk]}

- rule: hk, gear.arrangement, Shaft arrangement
  scenario: {load.crane_class: Q4-U5, require.arrangement: I, load.speed: 6.93, driver.speed: 1450, driver.power: 232.7}

- rule: hk, gear.input_speed, Input speed
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 30, driver.speed: 1750, require.series: [hk]}

- rule: hk, gear.peak, Peak load
  data: own
  scenario: {require.series: [hk], load.service_factor: 2, load.power: 39.8, load.speed: 26.2, driver.speed: 1480, driver.peak_torque: 770.45}

- rule: hk, gear.power, Rated power
  scenario: {load.crane_class: Q3-U1, load.reliability_factor: 1.3, load.power: 241.0, load.speed: 6.96, driver.peak_torque: 3028.52}

- rule: hk, gear.radial, Overhung load
  scenario: {load.crane_class: Q3-U3, load.power: 119.0, load.speed: 44.9, load.transmission.element: pinion, load.transmission.diameter: 544}

- rule: hk, gear.scope, A duty for a crane unit
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 60, driver.speed: 1500, driver.brake_torque: 450, require.couplings: none}

- rule: hk, gear.torque, Rated torque
  scenario: {load.service_factor: 1, load.power: 35, load.speed: 28, driver.speed: 1450, load.speed_tolerance: 14, require.series: [
      HK3]}

- rule: hydrastart, input_coupling.heat, heat of a start
  strict: true
  besides: [input_coupling.peak, input_coupling.misalignment, input_coupling.axial, motor.start]
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, driver: {speed: 1470, power: 30, shaft_diameter: 55, start: fluid_coupling},
    load.speed_tolerance: 8, require.couplings: input, require.output: [solid]}

- rule: hydrastart, input_coupling.motor_bore, bore for the driver
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, driver: {speed: 1470, power: 30, shaft_diameter: 78, start: fluid_coupling}}

- rule: hydrastart, input_coupling.priced, has a price
  data: fluid prices
  besides: [gear.priced]
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, driver: {speed: 1470, power: 30, start: fluid_coupling}, require.couplings: input}

- rule: hydrastart, input_coupling.starts, starts
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, load.starts_per_hour: 6, driver: {speed: 1470, power: 30, start: fluid_coupling}}

- rule: hydrastart, input_coupling.torque, power
  scenario: {load.service_factor: 1, load.power: 36, load.speed: 56, driver: {speed: 1470, power: 45, start: fluid_coupling}}

- rule: hyosung, gear.application, The maker has a service factor for this duty
  scenario: {load.application: crane travelling gear, load.speed: 103.0, driver.power: 13.056, require.layout: parallel}

- rule: hyosung, gear.axial, Thrust on the output shaft (guard)
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, load.axial_force: 40}

- rule: hyosung, gear.brake, Brake stronger than the driver
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 60, driver.brake_torque: 450}

- rule: hyosung, gear.peak, Peak load
  scenario: {load.service_factor: 1.25, load.speed: 6.38, driver.power: 81.0, driver.peak_torque: 1657.61, load.starts_per_hour: 10}

- rule: hyosung, gear.power, Rated power
  scenario: {load.application: loom, load.power: 8.19, load.speed: 5.15, driver.speed: 980}

- rule: hyosung, gear.prime_mover, The maker has a factor for this driver
  scenario: {load.application: concrete mixer, load.power: 116.0, load.speed: 86.0, driver.speed: 1450, driver.type: single-cylinder
      engine, load.transmission.element: sprocket, load.transmission.diameter: 546, load.speed_tolerance: 7}

- rule: hyosung, gear.radial, Overhung load
  scenario: {load.application: belt conveyor, load.power: 14.5, load.speed: 253.0, load.radial_force: 2.34}

- rule: hyosung, gear.thermal, Thermal rating
  scenario: {load.application: pulper, load.speed: 238.0, driver.speed: 1750, driver.power: 87.874}

- rule: hyosung, gear.torque, Rated torque
  scenario: {load.application: concrete mixer, load.power: 206.0, load.speed: 7.4, driver.speed: 1800, load.speed_tolerance: 10,
    load.hours_per_day: 10}

- rule: motor-brake, brake.fits, needs no drum or disc
  with: [abm-brakes]
  scenario: {load.service_factor: 1, load.power: 9, load.speed: 60, require.brake: true, require.coupling_series: [sibre], require.couplings: input,
    require.input: shaft}

- rule: motor-brake, brake.frame, fits the motor
  with: [abm-brakes]
  scenario: {load.service_factor: 1, load.power: 12, load.speed: 60, driver.poles: 4, require.brake: true, require.motor_series: [IEC], driver.power: 18.5}

- rule: motor-brake, brake.holding, holds the load
  with: [abm-brakes]
  scenario: {load.service_factor: 1, load.power: 5, load.speed: 60, driver.poles: 4, require.brake: true, require.brake_factor: 3}

- rule: motor-brake, brake.setting, can be set low enough
  with: [motive-brakes]
  scenario: {load.service_factor: 1, load.power: 25, load.speed: 60, driver.poles: 4, driver.start: inverter, require.brake: true}

- rule: motor-brake, brake.suits, may sit on the motor
  with: [abm-brakes]
  besides: [input_coupling.braked]
  scenario: {load.crane_class: M7, load.power: 5, load.speed: 30, driver.poles: 4, require.brake: true, require.input: shaft}

- rule: motor-brake, brake.work, work of a stop
  with: [nord-brakes]
  scenario: {load.service_factor: 1, load.power: 1.2, load.speed: 60, load.inertia: 400, driver.poles: 4, driver.start: inverter, require.brake: true,
    require.series: [hyosung]}

- rule: motor-brake, brake.work, work of a stop (guard)
  with: [abm-brakes]
  scenario: {load.service_factor: 1, load.power: 1.2, load.speed: 60, load.inertia: 450, driver.poles: 4, driver.start: inverter, require.brake: true,
    require.series: [hyosung]}

- rule: motovario, gear.acceleration, Mass acceleration factor
  with: [motovario]
  scenario: {load.load_class: moderate, load.power: 1.66, load.speed: 74.7, driver.speed: 1450, load.inertia: 50, driver.inertia: 0.001}

- rule: motovario, gear.adapter, Motor fits the adapter
  with: [motovario]
  scenario: {load.service_factor: 1, load.power: 0.2, load.speed: 47, driver.speed: 1400, require.series: [SW]}

- rule: motovario, gear.ambient, Ambient within that of the ratings
  with: [motovario]
  scenario: {load.service_factor: 1, load.speed: 70, driver.speed: 1400, load.power: 0.3, site.ambient: -25, require.series: [SW], require.couplings: none}

- rule: motovario, gear.application, There is a service factor for this duty
  with: [motovario]
  scenario: {load.application: crane hoist, load.crane_class: M3, load.power: 0.36, load.speed: 23.6, driver.speed: 1400, require.series: [SW]}

- rule: motovario, gear.input_speed, Input speed
  with: [motovario]
  scenario: {load.application: belt conveyor, require.series: [motovario], load.power: 2.15, load.speed: 71.4, driver.speed: 1900,
    load.speed_tolerance: 10}

- rule: motovario, gear.peak, Peak load
  with: [motovario]
  scenario: {load.service_factor: 1, load.speed: 70, driver.speed: 1400, load.power: 0.3, driver.peak_torque: 30, require.series: [SW]}

- rule: motovario, gear.position, Mounting position
  with: [motovario]
  strict: true
  besides: [gear.thermal, gear.bore]
  scenario: {load.load_class: uniform, load.power: 0.2, load.speed: 47, driver: {speed: 1400, power: 0.37, frame: 71}, require.series: [SW],
    require.position: B8}

- rule: motovario, gear.radial, Overhung load
  with: [motovario]
  scenario: {load.service_factor: 1, load.power: 0.2, load.speed: 47, load.radial_force: 5, driver.speed: 1400, require.series: [SW],
    require.output: [hollow_keyed]}

- rule: motovario, gear.torque, Rated torque
  with: [motovario]
  besides: [motor.start]
  scenario: {load.service_factor: 2, load.speed: 70, driver.speed: 1400, load.power: 0.3, require.series: [SW]}

- rule: motovario-gearmotors, gear.acceleration, Mass acceleration factor
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 3, load.speed: 60, load.inertia: 100, driver: {speed: 1400, inertia: 0.01}, require.series: [H]}

- rule: motovario-gearmotors, gear.adapter, Motor fits the adapter
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 3, load.speed: 60, driver.speed: 1400, require.series: [H]}

- rule: motovario-gearmotors, gear.ambient, Ambient within that of the ratings
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 3, load.speed: 60, site.ambient: -25, require.series: [H], require.couplings: none}

- rule: motovario-gearmotors, gear.application, There is a service factor for this duty
  with: [motovario-h]
  scenario: {load.application: crane hoist, load.power: 3, load.speed: 60, driver.speed: 1400, require.series: [H]}

- rule: motovario-gearmotors, gear.axial, Thrust on the output shaft
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 3, load.speed: 60, load.axial_force: 3, require.series: [H]}

- rule: motovario-gearmotors, gear.input_speed, Input speed
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 3, load.speed: 120, driver.speed: 2900, require.series: [H]}

- rule: motovario-gearmotors, gear.peak, Peak load
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 3, load.speed: 60, load.peak_torque: 400 %, require.series: [H], require.couplings: none}

- rule: motovario-gearmotors, gear.position, Mounting position
  with: [motovario-h]
  strict: true
  scenario: {load.load_class: uniform, load.power: 1, load.speed: 14, driver: {speed: 1400, power: 1.5, frame: 90}, require.series: [H],
    require.position: V6, require.couplings: none}

- rule: motovario-gearmotors, gear.radial, Overhung load
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 3, load.speed: 60, load.radial_force: 15, require.series: [H]}

- rule: motovario-gearmotors, gear.thermal, Thermal rating
  with: [motovario-b]
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 140, driver.speed: 1400, require.series: [B]}

- rule: motovario-gearmotors, gear.torque, Rated torque
  with: [motovario-h]
  scenario: {load.service_factor: 2, load.power: 3, load.speed: 60, require.series: [H]}

- rule: motovario-planetary, gear.acceleration, Mass acceleration factor
  with: [motovario-hpl]
  strict: true
  scenario: {load.load_class: uniform, load.power: 2, load.speed: 5, load.inertia: 50000, driver: {speed: 1400, power: 3, inertia: 0.01, peak_torque: 30},
    require.series: [HPL], require.couplings: none, require.output: [solid]}

- rule: motovario-planetary, gear.adapter, Motor fits the adapter
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 5, driver.speed: 1400, require.series: [HPL]}

- rule: motovario-planetary, gear.ambient, Ambient within that of the ratings
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 5, site.ambient: -25, require.series: [HPL], require.couplings: none}

- rule: motovario-planetary, gear.application, There is a service factor for this duty
  with: [motovario-hpl]
  scenario: {load.application: crane hoist, load.power: 2, load.speed: 5, driver.speed: 1400, require.series: [HPL]}

- rule: motovario-planetary, gear.axial, Thrust on the output shaft
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 5, load.axial_force: 45, require.series: [HPL], require.output: [solid]}

- rule: motovario-planetary, gear.input_speed, Input speed
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 10, driver.speed: 1900, require.series: [HPL]}

- rule: motovario-planetary, gear.peak, Peak load
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 5, load.peak_torque: 400 %, require.series: [HPL], require.couplings: none}

- rule: motovario-planetary, gear.position, Mounting position
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 5, require.series: [HPL], require.position: V3, require.output: [shrink_disk]}

- rule: motovario-planetary, gear.power, Rated power
  with: [motovario-hpl]
  scenario: {load.service_factor: 4, load.power: 13, load.speed: 24.3, driver.speed: 1400, require.series: [HPL], load.speed_tolerance: 1}

- rule: motovario-planetary, gear.radial, Overhung load
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 5, load.radial_force: 90, require.series: [HPL]}

- rule: motovario-planetary, gear.thermal, Thermal rating
  with: [motovario-hpl]
  scenario: {load.service_factor: 1, load.power: 12, load.speed: 60, driver.speed: 1400, require.series: [HPL]}

- rule: motovario-planetary, gear.torque, Rated torque
  with: [motovario-hpl]
  besides: [gear.power]
  scenario: {load.service_factor: 2, load.power: 2, load.speed: 5, driver.speed: 1400, require.series: [HPL]}

- rule: plain-backstop, backstop.bore, bore
  data: own
  scenario: {load.application: belt conveyor, load.lift: 5, load.power: 15, load.speed: 60, load.shaft_diameter: 90}

- rule: plain-backstop, backstop.speed, overrunning speed
  with: [suma]
  scenario: {load.application: bucket elevator, load.power: 45, load.speed: 350, driver: {speed: 1470, power: 55}, load.shaft_diameter: 70}

- rule: plain-coupling, input_coupling.torque, torque
  data: own
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 50, driver.speed: 50}

- rule: plain-coupling, output_coupling.torque, torque
  data: own
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 40, driver.speed: 1400}

- rule: quoted-backstop, backstop.priced, has a price
  with: [suma]
  data: fluid prices
  scenario: {load.application: bucket elevator, load.power: 20, load.speed: 56, driver: {speed: 1400, power: 30}, require.couplings: none}

- rule: quoted-fluid-coupling, input_coupling.priced, has a price
  data: fluid prices
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, load.starts_per_hour: 6, driver: {speed: 1470, power: 30, start: fluid_coupling},
    require.couplings: input}

- rule: quoted-fluid-coupling, input_coupling.range, no catalogued one serves
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 56, driver: {speed: 1470, power: 3, shaft_diameter: 80, start: fluid_coupling}}

- rule: quoted-fluid-coupling, input_coupling.torque, torque and heat
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, load.starts_per_hour: 6, driver: {speed: 1470, power: 30, start: fluid_coupling}}

- rule: renold, input_coupling.min_bore, smallest bore
  with: [renold]
  scenario: {load.service_factor: 1, load.power: 30, load.speed: 1450, driver.speed: 1450, driver.shaft_diameter: 20,
    require.coupling_series: [Tyreflex]}

- rule: renold, input_coupling.temperature, temperature
  with: [renold]
  besides: [gear.ambient]
  scenario: {load.service_factor: 1, load.power: 4, load.speed: 60, site.ambient: -35, require: {output: [solid], input: shaft, couplings: input, coupling_series: [Spiderflex]}}

- rule: renold, input_coupling.torque, torque
  with: [renold]
  scenario: {load.crane_class: Q3-U7, load.power: 64.1, load.speed: 16.8}

- rule: renold, output_coupling.min_bore, smallest bore
  with: [renold]
  scenario: {load.load_class: heavy, load.power: 50.9, load.speed: 4.77, load.shaft_diameter: 110}

- rule: renold, output_coupling.temperature, temperature
  with: [renold]
  besides: [gear.ambient]
  scenario: {load.service_factor: 1, load.power: 4, load.speed: 60, site.ambient: -35, require: {output: [solid], input: shaft, couplings: output, coupling_series: [Spiderflex]}}

- rule: renold, output_coupling.torque, torque
  with: [renold]
  scenario: {load.service_factor: 2, load.speed: 42.4, driver.power: 52.52, require.output: [solid]}

- rule: service-factor, gear.acceleration, Mass acceleration factor
  strict: true
  data: own
  besides: [gear.peak, gear.thermal, motor.power, gear.overspeed]
  scenario: {load.service_factor: 1, load.speed: 72, driver.speed: 1450, load.power: 1, load.inertia: 100, driver.inertia: 0.003, require.series: [PL], require.couplings: none}

- rule: service-factor, gear.application, There is a service factor for this duty
  data: own
  scenario: {load.application: hoist, load.power: 5, load.speed: 75, require.series: [PL]}

- rule: service-factor, gear.input_speed, Input speed
  data: own
  scenario: {load.load_class: moderate, load.speed: 144.0, driver.power: 19.1}

- rule: service-factor, gear.power, Rated power
  data: own
  scenario: {load.service_factor: 1.6, load.power: 6.5, load.speed: 75, driver.speed: 1500, require.series: [PL]}
  besides: [gear.torque]

- rule: service-factor, gear.radial, Overhung load
  data: own
  scenario: {load.service_factor: 1, load.power: 5, load.speed: 75, load.radial_force: 7}

- rule: service-factor, gear.thermal, Thermal rating
  data: own
  scenario: {load.service_factor: 0.8, load.power: 17.81, load.speed: 43.8, site.ambient: 55, driver.speed: 900}

- rule: service-factor, gear.torque, Rated torque
  data: own
  scenario: {load.service_factor: 2, load.power: 4.6, load.speed: 75}

- rule: sibre, input_coupling.braking, braking torque
  besides: [input_coupling.peak, input_coupling.bore, brake.fits]
  scenario: {load.service_factor: 1, load.power: 30, load.speed: 60, driver.speed: 1450, require.brake: true, require.brake_factor: 5,
    require.coupling_series: [ALC-AT, ALC-AS], require.couplings: input}

- rule: sibre, input_coupling.min_bore, smallest bore
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, driver.speed: 1450, driver.shaft_diameter: 14, require.brake: true,
    require.coupling_series: [APC-BT]}

- rule: sibre, input_coupling.torque, torque
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, driver.speed: 1450, load.coupling_factor: 20, require.brake: true}

- rule: sibre, output_coupling.braking, braking torque
  besides: [output_coupling.braked, output_coupling.peak, output_coupling.bore]
  with: [yilmaz]
  scenario: {load.service_factor: 1, load.power: 9, load.speed: 275, load.coupling_factor: 1, driver.speed: 900, require.brake: true,
    load.speed_tolerance: 10, require.brake_factor: 5, require.coupling_series: [ALC-AS], require.couplings: output, require.output: [solid]}

- rule: sibre, output_coupling.min_bore, smallest bore
  besides: [output_coupling.braked]
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, load.shaft_diameter: 20, require.coupling_series: [sibre],
    require.couplings: output, require.output: [solid]}

- rule: sibre, output_coupling.torque, torque
  besides: [output_coupling.braked]
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, load.coupling_factor: 8, require.coupling_series: [sibre],
    require.couplings: output, require.output: [solid]}

- rule: thruster-brake, brake.fits, fits the coupling's drum or disc
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, load.coupling_factor: 20, driver.speed: 1450, require.brake: true}

- rule: thruster-brake, brake.holding, holds the load
  scenario: {load.service_factor: 1, load.power: 90, load.speed: 60, require.brake: true, require.couplings: none}

- rule: thruster-brake, brake.setting, can be set low enough
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, load.coupling_factor: 20, driver.speed: 980, require.brake: true}

- rule: thruster-brake, brake.shaft, has an input shaft to sit on
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 9, load.speed: 60, require.brake: true, require.series: [H]}

- rule: train, backstop.fitted, A backstop, where the load runs back
  data: own
  scenario: {load.application: belt conveyor, load.lift: 5, load.power: 15, load.speed: 60}

- rule: train, backstop.chain, The chain between the backstop and the load
  strict: true
  besides: [motor.radial, backstop.torque]
  scenario: {load.application: bucket elevator, load.service_factor: 1, load.power: 10, load.speed: 1450, driver.speed: 1450, driver.power: 11, require.couplings: none, load.transmission: {element: sprocket, diameter: 400}}

- rule: train, backstop.place, The backstop sits behind what can slip
  with: [motovario-b, motovario-backstops, siemens]
  scenario: {load.application: bucket elevator, load.power: 4, load.speed: 40, driver.poles: 4, require.series: [B], require.input: adapter, load.transmission: {element: v_belt, diameter: 250, ratio: 2}}

- rule: train, brake.factor, The brake's margin over a load that hangs
  scenario: {load.crane_class: M5, load.application: crane hoist, load.power: 10, load.speed: 10, require.brake_factor: 1.1}

- rule: every, gear.bending, Bending of the output shaft (guard)
  with: [motovario-h, siemens]
  scenario: {load.application: belt conveyor, load.power: 3, load.speed: 70, load.radial_force: 3, load.radial_offset: 500, driver.poles: 4, require.series: [H]}

- rule: motovario-gearmotors, gear.ramp, A heavy load on an inverter
  with: [motovario-h, siemens]
  strict: true
  besides: [motor.starts, motor.start]
  scenario: {load.load_class: uniform, load.power: 1, load.speed: 50, load.inertia: 200, driver.start: inverter, driver.poles: 4, require.series: [H], require.input: adapter, require.couplings: none}

- rule: motor-brake, brake.priced, has a price
  with: [nord-brakes, motovario-h]
  data: brake prices
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, driver.poles: 4, require.brake: true, require.couplings: none, require.input: adapter}

- rule: train, backstop.torque, Backstop torque
  data: own
  scenario: {load.application: belt conveyor, load.lift: 5, load.power: 15, load.speed: 60}

- rule: train, brake.chain, The chain between the brake and the load
  strict: true
  besides: [motor.radial, brake.holding]
  scenario: {load.application: hoist, load.service_factor: 1, load.power: 10, load.speed: 1450, driver.speed: 1450, driver.power: 11, require.couplings: none, load.transmission: {element: sprocket, diameter: 400}}

- rule: train, brake.holding, Your brake holds the load
  scenario: {load.crane_class: M5, load.application: crane hoist, load.power: 10, load.speed: 10, driver.speed: 980, driver.brake_torque: 10}

- rule: train, brake.path, Nothing that slips lies between the brake and the load
  scenario: {load.application: hoist, load.service_factor: 1.5, load.power: 10, load.speed: 20, load.transmission: {element: v_belt, diameter: 900, ratio: 2}}

- rule: train, brake.place, The brake sits behind what can slip
  strict: true
  besides: [motor.start, brake.holding, gear.input_radial, gear.peak, gear.thermal]
  scenario: {load.application: hoist, load.service_factor: 1.5, load.crane_class: M4, load.power: 10, load.speed: 30, driver.speed: 1450, driver.power: 15, require.couplings: none, driver.transmission: {element: v_belt, diameter: 400}}

- rule: train, gear.belted, A belt or chain needs an input shaft
  scenario: {load.service_factor: 1, load.power: 0.5, load.speed: 60, require.input: adapter, driver.transmission.element: v_belt, driver.transmission.ratio: 1.5,
    driver.transmission.diameter: 200}

- rule: train, gear.braked, A thruster brake needs an input shaft
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 100, driver: {speed: 1400, frame: 160}, require.brake: true, require.input: adapter}

- rule: train, gear.fluid, A fluid coupling needs an input shaft
  with: [motovario-h]
  scenario: {load.service_factor: 1, load.power: 9, load.speed: 60, driver.start: fluid_coupling, require.series: [H]}

- rule: train, gear.inertia, The load's inertia is allowed for
  strict: true
  scenario: {load.application: belt conveyor, load.power: 150, load.speed: 30, load.inertia: 1000, load.starts_per_hour: 30,
    load.shaft_diameter: 200, driver.speed: 1480, driver.power: 160, driver.peak_torque: 2500, require.couplings: none}

- rule: train, gear.speed, Output speed within tolerance
  data: own
  scenario: {load.service_factor: 1, load.power: 9, load.speed: 75, driver.speed: 1500}

- rule: train, input_coupling.braked, The input coupling carries a drum or disc where there is a brake
  besides: [brake.fits]
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, driver.speed: 1400, require.brake: true, require.coupling_series: [gearex]}

- rule: train, input_coupling.fitted, An input coupling where the shafts need one
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, require.input: shaft}

- rule: train, input_coupling.fluid, The input coupling is a fluid one where the start asks for that
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, driver.start: fluid_coupling}

- rule: train, load.forces, The output shaft carries the machine
  strict: true
  scenario: {load.application: agitator, load.power: 1, load.speed: 1450, driver.speed: 1450, driver.power: 2, require.practice: true}

- rule: train, load.lifting, The load stated covers its lift
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 1450, load.capacity: 100, load.lift: 10, driver.speed: 1450,
    driver.power: 2, require.couplings: none, require.backstop: false}

- rule: train, motor.axial, Thrust on the driver's shaft
  strict: true
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 1450, load.axial_force: 1, driver.speed: 1450, driver.power: 11,
    require.couplings: none}

- rule: train, motor.holds_while_starting, The motor holds the load while it starts
  scenario: {load.application: hoist, load.crane_class: M5, load.power: 10, load.speed: 30, driver.start: star_delta}

- rule: train, motor.low_speed, Driver torque below its rated speed
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 5 to 60}

- rule: train, motor.mains_speed, The driver's speed is a motor's
  strict: true
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 27, driver.speed: 27, driver.power: 2, require.couplings: none}

- rule: train, motor.overload, Driver torque at the cycle's peak
  besides: [motor.start]
  scenario: {load.service_factor: 1, require.rate_on: equivalent,
    load.points: [{power: 20, speed: 60, time: 1}, {power: 2, speed: 60, time: 50}]}

- rule: train, motor.peak, The stated peak covers the running torque
  data: bare couplings
  scenario: {load.service_factor: 0.8, load.power: 105.0, load.speed: 19.7, driver.speed: 1450, driver.peak_torque: 100}

- rule: train, motor.power, Driver power
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100}

- rule: train, motor.radial, Overhung load on the driver's shaft (guard)
  scenario: {load.service_factor: 1, load.power: 528, load.speed: 1480, driver.speed: 1480, load.transmission: {element: v_belt, diameter: 524}}

- rule: train, motor.run_up, The motor stands the run-up
  strict: true
  scenario: {load.application: centrifuge, load.power: 10, load.speed: 1450, require.couplings: none}

- rule: train, motor.start, The driver starts the load
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, load.breakaway_torque: 250 %}

- rule: train, motor.starts, The motor stands its starts
  scenario: {load.service_factor: 1, load.power: 5, load.speed: 1450, load.inertia: 5, load.starts_per_hour: 40}

- rule: train, output_coupling.braked, The output coupling carries no drum or disc
  scenario: {load.service_factor: 1, load.power: 10, load.speed: 60, require.coupling_series: [sibre], require.couplings: output,
    require.output: [solid]}

- rule: train, output_coupling.fitted, An output coupling where the shafts need one
  data: own
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100}

- rule: train, output_coupling.fluid, The output coupling is no fluid one
  scenario: {load.service_factor: 1, load.power: 20, load.speed: 56, load.starts_per_hour: 55, driver.speed: 1400, require.couplings: output,
    require.coupling_series: [gearex], require.output: [solid]}

- rule: train, practice.bore, A bore that the maker prints
  with: [yilmaz, siemens]
  besides: [practice.gearmotor]
  scenario: {load.service_factor: 1, load.power: 4, load.speed: 40, load.shaft_diameter: 80, require.output: [hollow_keyed]}

- rule: train, practice.efficiency, An IE3 motor
  with: [abb, siemens]
  scenario: {load.application: belt conveyor, load.power: 10, load.speed: 30, driver.poles: 8, require.input: shaft}

- rule: train, practice.efficiency, No large worm on a long day
  with: [motovario]
  besides: [practice.output]
  scenario: {load.application: belt conveyor, load.power: 2, load.speed: 140, driver.speed: 1400, require.layout: right_angle}

- rule: train, practice.efficiency_at_60_hz, An IE3 motor
  with: [abb, siemens]
  scenario: {load.application: belt conveyor, load.power: 7, load.speed: 64, site.frequency: 60, require.input: shaft}

- rule: train, practice.gearmotor, A gearmotor
  with: [motovario-h, yilmaz, siemens]
  scenario: {load.service_factor: 1, load.power: 9, load.speed: 60, driver.start: inverter, require.couplings: none}

- rule: train, practice.gearmotor_rating, A gearmotor that is rated for its motor
  with: [motovario-h, siemens]
  scenario: {load.service_factor: 1, load.power: 2, load.speed: 60, driver.power: 4, require.series: [H], require.couplings: none}

- rule: train, practice.motor_margin, Margin of the motor's power
  with: [abb, siemens]
  scenario: {load.application: belt conveyor, load.power: 28, load.speed: 60}

- rule: train, practice.motor_size, No larger a motor than the duty needs
  with: [abb, siemens]
  scenario: {load.application: belt conveyor, load.power: 28, load.speed: 64, site.frequency: 60}

- rule: train, practice.motor_size, No larger a motor than is asked for
  with: [abb, siemens]
  scenario: {load.application: belt conveyor, load.power: 28, load.speed: 64, site.frequency: 60, driver.power: 30}

- rule: train, practice.mounting, A gear unit for a vertical shaft
  scenario: {load.application: agitator, load.power: 30, load.speed: 40, driver.speed: 1480, require.couplings: none}

- rule: train, practice.mounting, A gear unit whose bearings take thrust
  with: [motovario-h, siemens]
  scenario: {load.application: agitator, load.power: 0.66, load.speed: 114}

- rule: train, practice.mounting, A gear unit with feet
  with: [motovario-sn, siemens]
  scenario: {load.application: rotary dryer, load.power: 23.4, load.speed: 35.3}

- rule: train, practice.mounting, An input coupling for a vertical shaft
  with: [yilmaz]
  scenario: {load.application: agitator, load.power: 2, load.speed: 400, driver.speed: 1480, driver.power: 5.5, require: {couplings: input, layout: inline}}

- rule: train, practice.mounting, An output coupling for a vertical shaft
  with: [yilmaz]
  scenario: {load.application: agitator, load.power: 2, load.speed: 400, driver.speed: 1480, driver.power: 5.5, require: {couplings: output, layout: inline}}

- rule: train, practice.output, A solid output shaft
  scenario: {load.application: belt conveyor, load.power: 200, load.speed: 10, driver.speed: 1480, load.speed_tolerance: 8, objective: mass, require.coupling_series: [GEAREX]}

- rule: train, practice.planetary, A planetary unit only for a slow drive
  with: [motovario-hpl, siemens]
  scenario: {objective: mass, load.service_factor: 1, load.power: 6, load.speed: 22}

- rule: train, practice.poles, A four-pole motor
  with: [abb, siemens]
  scenario: {load.application: belt conveyor, load.power: 4, load.speed: 1.9, require.series: [hyosung], require.input: shaft}

- rule: train, require.cooling, Cooling
  data: example
  scenario: {load.service_factor: 0.8, load.power: 125, load.speed: 120, driver.speed: 1500, require.cooling: [coil]}

- rule: train, require.input, Input type
  scenario: {load.service_factor: 1, load.power: 1, load.speed: 100, driver.speed: 1400, require.input: adapter}

- rule: train, require.layout, Layout
  scenario: {load.load_class: heavy, load.power: 0.138, load.speed: 102.0, driver.speed: 720, require.layout: parallel}

- rule: train, require.max_cost, Package cost
  data: example
  scenario: {require.series: [hb, made-up], load.service_factor: 0.8, load.speed: 24.17, driver.power: 48.62, require.max_cost: 8000}

- rule: train, require.max_height, Housing height
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 60, require.max_height: 400}

- rule: train, require.max_length, Housing length
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 60, require.max_length: 700}

- rule: train, require.max_mass, Package mass
  scenario: {load.service_factor: 1.6, load.power: 606.0, load.speed: 27.1, driver.speed: 1200, require.max_mass: 600}

- rule: train, require.max_width, Housing width
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 60, require.max_width: 280}

- rule: train, require.min_center_distance, Centre distance
  scenario: {load.crane_class: Q2-U5, require.min_center_distance: 1000, load.power: 13.3, load.speed: 12.5, load.transmission.element: sprocket,
    load.transmission.diameter: 927}

- rule: train, require.motor_margin, Margin of the driver's power
  scenario: {load.service_factor: 0.8, load.power: 69.5, load.speed: 27.31, require.motor_margin: 40}

- rule: train, require.output, Output type
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 59, require.output: [shrink_disk]}

- rule: train, require.series, Series
  data: own
  scenario: {load.service_factor: 1, load.power: 40, load.speed: 40, require.series: [H3]}

- rule: train, site.cooling_water, Water for the coil or cooler
  with: [yilmaz-industrial]
  scenario: {load.service_factor: 1, load.power: 100, load.speed: 590, driver.speed: 1400, require.series: [HT],
    require.cooling: [plate_cooler]}

- rule: varmec, gear.acceleration, Mass acceleration factor
  with: [varmec]
  scenario: {load.service_factor: 1, load.speed: 72, driver.speed: 1450, load.power: 1, load.inertia: 100, driver.inertia: 0.003, require.series: [RCV]}

- rule: varmec, gear.adapter, Motor fits the adapter
  with: [varmec]
  scenario: {load.application: loom, load.power: 1.16, load.speed: 26.2, load.speed_tolerance: 10}

- rule: varmec, gear.application, There is a service factor for this duty
  with: [varmec]
  scenario: {load.power: 2.92, load.speed: 39.5, driver.speed: 1500, driver.type: single-cylinder engine, load.load_class: heavy}

- rule: varmec, gear.axial, Thrust on the output shaft
  with: [varmec]
  scenario: {load.service_factor: 1, load.speed: 70, driver.speed: 1400, load.power: 1, load.axial_force: 4, require.series: [RCV]}

- rule: varmec, gear.input_speed, Input speed
  with: [varmec]
  scenario: {load.application: centrifugal pump, load.power: 2.48, load.speed: 39.1, driver.speed: 3300}

- rule: varmec, gear.peak, Peak load
  with: [varmec]
  scenario: {load.power: 3.99, load.speed: 76.1, load.load_class: moderate, load.peak_torque: 400 %, require.series: [varmec]}

- rule: varmec, gear.position, Mounting position
  with: [varmec]
  strict: true
  scenario: {load.load_class: uniform, load.power: 1, load.speed: 14, driver: {speed: 1400, power: 1.5, frame: 90}, require.series: [varmec],
    require.position: M3, require.couplings: none}

- rule: varmec, gear.power, Rated power
  with: [varmec]
  scenario: {load.crane_class: Q2-U7, load.application: rubber calender, load.power: 0.53, load.speed: 283.8, driver.speed: 1450,
    load.speed_tolerance: 10}

- rule: varmec, gear.radial, Overhung load
  with: [varmec]
  scenario: {load.service_factor: 1.6, load.power: 3.37, load.speed: 127.5, load.radial_force: 9.32}

- rule: varmec, gear.thermal, Thermal power
  with: [varmec]
  scenario: {load.service_factor: 1, load.power: 8.9, load.speed: 300, load.speed_tolerance: 10}

- rule: varmec, gear.torque, Rated torque
  with: [varmec]
  scenario: {load.application: agitator for pure liquids, load.power: 3.4, load.speed: 264.0, driver.speed: 2800, driver.type: multi-cylinder
      engine, require.series: [varmec]}

- rule: yilmaz, gear.acceleration, Mass acceleration factor
  strict: true
  with: [yilmaz]
  besides: [gear.peak, gear.thermal, motor.power, gear.overspeed]
  scenario: {load.service_factor: 1, load.speed: 72, driver.speed: 1450, load.power: 1, load.inertia: 100, driver.inertia: 0.003, require.series: [MT], require.couplings: none}

- rule: yilmaz, gear.application, There is a service factor for this duty
  with: [yilmaz]
  scenario: {load.service_factor: 2, load.power: 3.98, load.speed: 254.0, driver.speed: 1450, driver.type: single-cylinder
      engine}

- rule: yilmaz, gear.input_speed, Input speed
  with: [yilmaz]
  scenario: {load.service_factor: 1.6, load.power: 3.49, load.speed: 138.4, load.radial_force: 12.35, load.radial_offset: 20,
    driver.speed: 1900}

- rule: yilmaz, gear.power, Rated power
  with: [yilmaz]
  scenario: {load.load_class: moderate, load.power: 1.51, load.speed: 26.4, driver.speed: 1480}

- rule: yilmaz, gear.radial, Overhung load
  with: [yilmaz]
  scenario: {load.application: escalator, load.power: 3.23, load.speed: 286.6, driver.speed: 1450, load.radial_force: 5.54}

- rule: yilmaz, gear.torque, Rated torque
  with: [yilmaz]
  scenario: {load.service_factor: 1.6, load.power: 1.02, load.speed: 69.5, load.speed_tolerance: 10, driver.speed: 1450,
    require.series: [yilmaz]}

- rule: yilmaz-industrial, gear.application, There is a service factor for this duty
  with: [yilmaz-industrial]
  scenario: {load.application: crane slewing gear, load.speed: 74.9, driver.speed: 980, load.power: 138}

- rule: yilmaz-industrial, gear.input_speed, Input speed
  with: [yilmaz-industrial]
  scenario: {load.service_factor: 0.8, load.power: 38.47, load.speed: 138.1, driver.speed: 1900}

- rule: yilmaz-industrial, gear.lubrication, Lubrication
  with: [yilmaz-industrial]
  scenario: {load.application: centrifugal pump, load.power: 62.16, load.speed: 44.0, driver.speed: 1500, load.speed_tolerance: 10,
    require.lubrication: forced}

- rule: yilmaz-industrial, gear.power, Rated power
  with: [yilmaz-industrial]
  scenario: {load.power: 153.67, load.speed: 135.4, driver.speed: 1800, load.load_class: heavy, load.speed_tolerance: 10,
    require.couplings: none}

- rule: yilmaz-industrial, gear.radial, Overhung load
  with: [yilmaz-industrial]
  scenario: {objective: mass, load.service_factor: 1, load.power: 271.69, load.speed: 65.8, load.radial_force: 128.86}

- rule: yilmaz-industrial, gear.thermal, Thermal rating
  with: [yilmaz-industrial]
  scenario: {load.application: belt conveyor, load.power: 100.02, load.speed: 73.1, require.couplings: none}

- rule: yilmaz-industrial, gear.torque, Rated torque
  with: [yilmaz-industrial]
  scenario: {load.load_class: heavy, load.power: 94.14, load.speed: 25.1, load.speed_tolerance: 10, require.couplings: none}
