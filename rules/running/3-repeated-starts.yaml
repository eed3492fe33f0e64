# How many starts an hour a motor stands on the mains. NEMA's figures are cautious, and many IEC motors stand far more.
# Beyond them the maker must say, up to the limit at which the starts and the running would overheat it.
format: 1
method: running
part: train

tables:
  nema_starts:
    source: NEMA MG 10, second-hand; A in starts an hour, B in starts times lb·ft²
    file: nema-starts.csv

figures:
  kW_per_hp: {title: Kilowatts in one horsepower, value: 0.7457, source: the definition of the unit}
  kgm2_per_lbft2: {title: kg·m² in one lb·ft², value: 0.04214, source: the definition of the unit}
  joules_per_kWh: {title: Joules in one kilowatt-hour, value: 3.6e6, source: the definition of the unit}
  nema_rounding:
    title: Allowance by which an IEC motor reads the row of its NEMA twin, as 7.5 kW does that of 10 hp
    value: 0.97
    source: this project's assumption
  least_ease:
    title: Least share of the starting torque that is taken to run the load up
    value: 0.05
    source: this project's assumption
  few_starts:
    title: Starts that any motor is taken to stand
    value: 2
    unit: /h
    source: this project's assumption
  idle_losses:
    title: Share of a motor's rated losses that do not fall with its load; the rest go with the load's square
    value: 0.3
    source: this project's assumption

shorthands:
  motor_load: min(1, first(start.running / drive.rated_torque, driver.power / motor.power))
  running_share: first(duty.stated_cycle, duty.paused_cycle, crane_duty_cycle if crane else 100) / 100
  drum_inertia: start.coupling_inertia if braking.needed else 0   # a brake's drum or disc may outweigh the rotor
  load_over_starting_torque: first(start.running, drive.rated_torque) / drive.rated_torque / motor.start_ratio
  inertia_beside_the_rotor: first(start.load_inertia + drum_inertia, drum_inertia if braking.needed else unknown)
  starts_for_this_inertia: start.most_inertia * kgm2_per_lbft2 / bare(inertia_beside_the_rotor)
  losses_in_an_hour: joules_per_kWh * motor.power * (100 / motor.efficiency - 1)
  inertia_started: start.driver_inertia if start.is_unloaded else first(start.inertia, start.driver_inertia) + drum_inertia

factors:
  start.horsepower: bare(motor.power) / kW_per_hp * nema_rounding
  start.most:
    title: Starts an hour in NEMA's table
    table: nema_starts
    unit: /h
    row: [motor.poles, {by: start.horsepower, read: next_higher}]
    take: A
  start.most_inertia:
    title: Starts an hour times lb·ft² in NEMA's table
    table: nema_starts
    row: [motor.poles, {by: start.horsepower, read: next_higher}]
    take: B
  start.is_unloaded: duty.start == "fluid_coupling"
  # NEMA's starts are for fans and pumps. Another load leaves less torque to run up with, and so heats the rotor longer.
  start.ease:
    title: Share of the starting torque that runs the load up
    unit: ""
    cases:
      - when: speed.square_law or start.is_unloaded
        formula: 1
      - formula: max(least_ease, 1 - load_over_starting_torque)
  start.allowed:
    title: Starts an hour that the motor is sure to stand
    unit: /h
    formula: start.ease * min(start.most, first(starts_for_this_inertia, start.most))
  start.heat_left:
    title: Share of the rated losses that running leaves for the starts
    unit: ""
    formula: 1 - running_share * (idle_losses + (1 - idle_losses) * motor_load ** 2)
  start.limit:
    title: Starts an hour whose heat, with that of running, equals the motor's rated losses
    source: each start leaves J·ω² in rotor and stator
    unit: /h
    formula: bare(losses_in_an_hour * start.heat_left * first(start.ease, 1) / inertia_started / start.pace ** 2)
  start.is_frequent: load.starts_per_hour > first(start.most, few_starts)
  start.is_listed: first(start.allowed, 0) >= load.starts_per_hour

rules:
  - id: motor.starts
    title: The motor stands its starts
    when: motor.present and not on_inverter and (start.is_frequent or braking.needed or (given(duty.inertia) and not start.is_unloaded))
    demand: load.starts_per_hour
    capacity: start.allowed if start.is_listed else start.limit
    unit: /h
    unconfirmed: not start.is_listed
    role: limit
    source: NEMA MG 10; beyond its table, this project's balance of the motor's heat
    unverified:
      - cases:
          - when: given(start.allowed)
            text: This is beyond the {start.allowed} starts an hour of NEMA's table.
          - text: This motor is beyond NEMA's table.
      - The limit shown is only that at which it would overheat. Ask its maker, or start it on an inverter.
    otherwise: The heat of these starts and of running is more than the motor sheds; start it on an inverter.

not_checked:
  - when: motor.present and duty.start not in ("inverter", "fluid_coupling") and not given(duty.inertia) and not start.is_frequent
    text: Heating of the motor by its starts; see load.inertia and load.moving_mass.
  - when: not motor.present and is_electric and not on_inverter and load.starts_per_hour > few_starts
    text: Heating of your motor by its starts.
  - when: start.is_unloaded and not fluid.in_package
    text: The fluid coupling itself, and its heat while the load runs up.
