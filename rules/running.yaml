# How the drive starts, and how it runs on an inverter. These hold for every maker, at every operating point.
format: 1
method: running
part: train
title: Starting and variable speed

tables:
  limits:
    source: >-
      an inverter gives 150 % for 60 s (Siemens, ABB and Danfoss drive manuals); a soft starter or a fluid coupling is
      assumed to be set to 180 %
    rows:
      - [way of starting, peak over rated torque]
      - [inverter, 1.5]
      - [soft_starter|fluid_coupling, 1.8]
  resting:
    source: SEW, gearmotor manual, page 95; duty S3
    rows:
      - [running share up to, power over that for continuous duty]
      - [15, 1.4]
      - [25, 1.3]
      - [40, 1.15]
      - [60, 1.1]
      - [100, 1]
  nema_starts:
    source: NEMA MG 10, second-hand; A in starts an hour, B in starts times lb·ft²
    file: nema-starts.csv

factors:
  drive.rated_speed: {unit: rpm, formula: motor.speed if motor.present else driver.speed}
  drive.rated_torque: {unit: N·m, formula: 9550 * Pm / drive.rated_speed}
  drive.belted: given(driver.transmission.element)
  drive.belt_efficiency: driver.transmission.efficiency / 100
  # The driver's speed over its rated speed. A ratio above the one asked for is made up above base speed, where allowed.
  drive.boost: min(duty.speed_reach, max(1, i / i_wanted)) if duty.speed_reach > 1 else 1
  drive.part: duty.speed / duty.top_speed * drive.boost
  drive.power: {unit: kW, formula: "Pm * min(1, drive.part) if duty.speed < duty.top_speed else Pm"}
  drive.stated_power: {unit: kW, formula: driver.power * duty.speed / duty.top_speed * drive.belt_efficiency}
  # An inverter that is only assumed earns no credit, so that a further point never gives a smaller package.
  drive.listed_limit: {title: Peak over rated torque for this way of starting, table: limits, row: driver.start}
  drive.limit: drive.listed_limit if given(drive.listed_limit) else unknown
  drive.peak:
    title: Peak torque at the driver's shaft
    unit: N·m
    formula: >-
      first(driver.peak_torque, drive.rated_torque
        * first(duty.peak_share / 100, smallest(max(motor.breakdown_ratio, first(motor.start_ratio, 0)), drive.limit)))
      if motor.present else first(driver.peak_torque, drive.rated_torque * drive.limit)

  # Rated on the equivalent torque, a gear unit takes that at most. The motor heats as under the r.m.s. torque, but only
  # in a cycle of at most ten minutes: in a longer one it warms through at each point.
  cycle.asked: require.rate_on == "equivalent"
  # With its ramps a cycle can be harsher than any of its points. That counts whether or not it is asked for.
  cycle.is_harsher: first(duty.equivalent_torque / duty.most_torque, 1) > 1.000001
  cycle.counts: cycle.asked or cycle.is_harsher
  cycle.gear_share:
    title: Equivalent torque of the cycle, over the load's
    unit: ""
    formula: duty.equivalent_torque / duty.most_torque if cycle.is_harsher else min(1, duty.equivalent_torque / duty.torque)
  cycle.is_short: cycle.asked and first(duty.cycle_time, 9999) <= 600
  cycle.resting: {title: Factor for the pauses, table: resting, row: {by: "min(duty.running_share, 100)", read: next_higher}}
  cycle.heat_share:
    title: Torque that heats the motor, over that at this point
    unit: ""
    formula: duty.rms_torque / cycle.resting / duty.torque if cycle.is_short else largest(1, duty.rms_torque / duty.most_torque)

  cooling.share:
    title: Torque that the motor's own fan allows at this speed
    source: 60 % at standstill, rising to all of it at 70 % of the speed
    unit: ""
    formula: min(1, 0.6 + 0.4 * drive.part / 0.7) if cooling.is_own else 1
  cooling.is_own: driver.cooling == "self" and driver.type == "electric motor" and not speed.square_law
  # What the driver gives at the output for good, which the report draws.
  drive.output_torque:
    unit: N·m
    formula: >-
      drive.rated_torque * driver.transmission.ratio * drive.belt_efficiency * i * eta * cooling.share / max(1, drive.part)
      * (site.derating if motor.present else 1)

  start.asked: given(load.breakaway_torque) or given(duty.breakaway_share) or given(load.run_up_time) or given(driver.start)
  start.reduction: i * driver.transmission.ratio
  start.driver_inertia: {unit: kg·m², formula: "first(motor.inertia if motor.present else driver.inertia, 0)"}
  start.gear_inertia:
    title: Inertia of the gear unit, at the driver
    source: the maker's, else a fifth of the driver's
    unit: kg·m²
    formula: first(gear.rotor_inertia / driver.transmission.ratio ** 2, start.driver_inertia / 5) if gear.present else 0
  start.coupling_inertia:
    title: Inertia of the input coupling
    source: the maker's, else that of GEAREX's of this mass
    unit: kg·m²
    formula: first(input_coupling.hub_inertia, 0.001 * input_coupling.mass ** (5 / 3))
  start.pace: {title: Angular speed of the driver in rad/s, formula: bare(drive.rated_speed) * duty.speed_reach / 9.55}
  start.running: {unit: N·m, formula: duty.most_torque / start.reduction / eta / drive.belt_efficiency}
  start.breaking_away:
    title: Breakaway torque at the driver
    unit: N·m
    formula: duty.breakaway / start.reduction / (worm.static / 100 if worm.is_guarded else gear.efficiency / 100) / drive.belt_efficiency
  start.running_up:
    title: Torque at the driver to run up in time
    unit: N·m
    formula: >-
      first(duty.accelerating, duty.most_torque) / start.reduction / eta / drive.belt_efficiency
      + bare(start.gear_inertia * start.pace / load.run_up_time)
      if given(load.run_up_time) else unknown
  start.demand: {unit: N·m, formula: "largest(start.breaking_away, start.running_up)"}
  start.ratio:
    title: Sure starting torque, over rated
    source: at 90 % voltage and the low end of IEC 60034-1's tolerance, as SEW quotes it; a third in star
    unit: ""
    formula: >-
      smallest(drive.limit, 0.9 * motor.breakdown_ratio) if driver.start == "inverter"
      else smallest(1.5, 0.69 * motor.start_ratio) if duty.start == "inverter"
      else 0.9 * 0.81 * motor.breakdown_ratio if duty.start == "fluid_coupling"
      else 0.69 * motor.start_ratio / 3 if duty.start == "star_delta" else 0.69 * motor.start_ratio
  start.torque:
    title: Torque that the driver starts with
    unit: N·m
    formula: min(drive.rated_torque * start.ratio, first(drive.peak, drive.rated_torque * start.ratio))
  start.spare:
    title: Torque left once the driver and its coupling are run up
    unit: N·m
    formula: first(start.torque, drive.peak) - bare((start.driver_inertia + start.coupling_inertia) * start.pace / load.run_up_time)
  start.load_inertia: {title: Inertia of the load at the driver, unit: kg·m², formula: duty.inertia / start.reduction ** 2}
  start.inertia: {unit: kg·m², formula: start.driver_inertia + start.gear_inertia + start.load_inertia / eta}
  start.surplus: {unit: N·m, formula: "start.torque - start.running * (1 / 3 if speed.square_law else 1)"}
  start.is_long: >-
    duty.start in ("direct", "star_delta", "soft_starter") and first(bare(start.inertia * start.pace / start.surplus), 0) > 15
  start.time:
    unit: s
    formula: bare((start.inertia + start.coupling_inertia) * start.pace / start.surplus) if start.surplus > 0 else unknown

  # NEMA's starts are for fans and pumps. Another load leaves less torque to run up with, and so heats the rotor longer.
  start.horsepower: bare(motor.power) / 0.7457 * 0.97
  start.most: {title: Starts an hour in NEMA's table, table: nema_starts, unit: /h, row: &motor [motor.poles, {by: start.horsepower, read: next_higher}], take: A}
  start.most_inertia: {title: Starts an hour times lb·ft² in NEMA's table, table: nema_starts, row: *motor, take: B}
  start.is_unloaded: duty.start == "fluid_coupling"
  start.ease:
    title: Share of the starting torque that runs the load up
    unit: ""
    formula: 1 if speed.square_law or start.is_unloaded else max(0.05, 1 - first(start.running, drive.rated_torque) / drive.rated_torque / motor.start_ratio)
  start.allowed:
    title: Starts an hour that the motor is sure to stand
    unit: /h
    formula: start.ease * min(start.most, first(start.most_inertia * 0.04214 / bare(start.load_inertia), start.most))
  start.limit:
    title: Starts an hour whose heat alone equals the motor's rated losses
    source: each start leaves J·ω² in rotor and stator
    unit: /h
    formula: >-
      bare(3.6e6 * motor.power * (100 / motor.efficiency - 1) * first(start.ease, 1)
        / (start.driver_inertia if start.is_unloaded else first(start.inertia, start.driver_inertia)) / start.pace ** 2)
  start.is_frequent: load.starts_per_hour > first(start.most, 2)
  start.is_listed: first(start.allowed, 0) >= load.starts_per_hour

rules:
  - id: motor.start
    title: The driver starts the load
    when: (motor.present or start.asked) and driver.type == "electric motor" and given(first(duty.start_torque, load.run_up_time * duty.most_torque))
    demand: start.demand
    capacity: start.spare if given(load.run_up_time) else first(start.torque, drive.peak)
    unit: N·m
    incomplete: >-
      (not motor.present and not given(start.torque))
      or (given(load.run_up_time) and not (given(duty.inertia) and (motor.present or given(driver.inertia))))
    unconfirmed: worm.is_guarded or (motor.present and (not given(start.torque) or start.is_long))
    source: the motor's starting torque, lowered for voltage, tolerance and the way of starting
    unverified: >-
      {"The worm's efficiency from rest is not given, and a guard stands in. " if worm.is_guarded else ""}{"It runs up for over 15 s, which few motors and overload relays stand. " if start.is_long else ""}{"Confirm that the motor starts with" if given(duty.inertia) or not given(load.run_up_time)
      else "State load.inertia or load.moving_mass; without them it takes"} {start.demand} N·m.

  # NEMA's figures are cautious, and many IEC motors stand far more. Beyond them the maker must say, up to a limit.
  - id: motor.starts
    title: The motor stands its starts
    when: motor.present and duty.start != "inverter" and (start.is_frequent or (given(duty.inertia) and not start.is_unloaded))
    demand: load.starts_per_hour
    capacity: start.allowed if start.is_listed else start.limit
    unit: /h
    unconfirmed: not start.is_listed
    role: limit
    source: NEMA MG 10
    unverified: >-
      This is beyond NEMA's table, and the limit shown is only that at which the starts alone would overheat the motor.
      Ask its maker, or start it on an inverter.
    otherwise: The heat of these starts alone is more than the motor sheds; start it on an inverter.

  - id: motor.overload
    title: Driver torque at the cycle's peak
    when: cycle.is_short and cycle.heat_share < 1
    demand: 9550 * P_driver / n1 / driver.transmission.ratio * max(1, drive.part) ** 2
    capacity: smallest(drive.peak, drive.rated_torque * motor.breakdown_ratio * (0.9 if driver.start == "inverter" else 0.729))
    unit: N·m
    incomplete: not motor.present
    unconfirmed: duty.start == "inverter" and duty.cycle_time > 60 and P_driver > drive.power
    source: the breakdown torque, lowered for tolerance and voltage, or the inverter's limit
    unverified: Confirm that the motor{" and its inverter, whose overload lasts 60 s," if duty.start == "inverter" else ""} can give this.

  - id: motor.low_speed
    title: Driver torque below its rated speed
    when: duty.speed < duty.top_speed and given(duty.power)
    demand: P_driver * cycle.heat_share
    capacity: >-
      smallest(drive.power, driver.power * min(1, drive.part)) * cooling.share * (site.derating if motor.present else 1)
      / (1 + require.motor_margin / 100)
    unit: kW
    unconfirmed: cooling.share < 1 or worm.is_slow
    source: constant torque below base speed; a guard where the motor cools itself
    unverified: >-
      {"State driver.power." if not given(Pm) else "Ask for the worm's efficiency at this speed." if cooling.share >= 1
      else "No torque curve is published; confirm it, or give the motor a blower with driver.cooling."}

  - id: motor.mains_speed
    title: The driver's speed is a motor's
    when: driver.type == "electric motor" and first(driver.speed, 300) < 300 and duty.start != "inverter"
    holds: unverified if given(driver.speed) else always
    role: limit
    source: scenario
    unverified: >-
      No mains motor turns at {driver.speed} rpm. If that is the machine's speed, state it as load.speed; if the motor
      is on an inverter, state its rated speed and driver.start.

  - id: load.lifting
    title: The load stated covers its lift
    when: first(duty.runback / duty.most_torque, 0) > 1.02
    holds: unverified if given(load.lift) else always
    role: limit
    source: scenario
    unverified: >-
      Raising load.capacity by load.lift alone takes {duty.runback} N·m, and the load stated is {duty.most_torque} N·m.
      Correct one of them.

  - id: gear.belted
    title: A belt or chain needs an input shaft
    when: drive.belted and gear.present
    holds: gear.input == "shaft"
    role: structure
    source: scenario

  - id: motor.axial
    title: Thrust on the driver's shaft
    when: first(load.axial_force, 0) > 0 and not gear.present
    holds: unverified
    source: not entered
    unverified: Confirm that the driver's bearings take {load.axial_force} kN.

assumptions:
  - when: given(drive.limit) and not given(driver.peak_torque) and not given(duty.peak_share)
    text: >-
      The {"inverter" if duty.start == "inverter" else "soft starter" if duty.start == "soft_starter" else "fluid coupling"},
      which is not in the package, holds the torque to {100 * drive.limit} % of the rating at all times.
  - when: motor.present and not given(load.breakaway_torque) and not given(duty.breakaway_share) and not speed.square_law
    text: The load breaks away at its running torque; see load.breakaway_torque.
  - when: driver.count > 1
    text: The {driver.count} drives share the load equally. The duty and the package are those of one.
  - when: duty.start == "inverter" and not given(driver.start)
    caution: true
    text: The speed varies, so the motor is on an inverter. Its torque limit counts once driver.start says so.
  - when: cycle.asked and not cycle.is_short
    text: The cycle is not known to be under ten minutes, so the motor must carry each point by itself.

notes:
  - when: not motor.present and first(start.demand / drive.rated_torque, 0) > 1.5 and not given(driver.peak_torque)
    caution: true
    text: The start takes {100 * start.demand / drive.rated_torque:.0f} % of your driver's rated torque, which few are sure to give.
  - when: first(start.time, 0) > 0
    text: >-
      It runs up in about {start.time:.2f} s, at the torque that it is sure to start with{"; load.run_up_time sizes it for less"
      if start.time > 10 and not given(load.run_up_time) else ""}.
  - when: first(load.axial_force, 0) > 0 and output_coupling.present
    text: A flexible coupling passes no thrust. Give the machine a thrust bearing, or mount the gear unit on its shaft.
  - when: drive.boost > 1
    text: At the top speed the motor runs at {site.frequency * drive.boost} Hz.

not_checked:
  - when: not motor.present and not start.asked
    text: That your driver starts the load; see driver.start and load.breakaway_torque.
  - when: motor.present and duty.start not in ("inverter", "fluid_coupling") and not given(duty.inertia) and not start.is_frequent
    text: Heating of the motor by its starts; see load.inertia and load.moving_mass.
  - when: not motor.present and driver.type == "electric motor" and duty.start != "inverter" and load.starts_per_hour > 2
    text: Heating of your motor by its starts.
  - when: start.is_unloaded
    text: The fluid coupling itself, and its heat while the load runs up.
  - when: drive.belted
    text: The belt or chain itself, and its pull on the driver's shaft.
