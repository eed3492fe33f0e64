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
  drive.limit: {title: Peak over rated torque for this way of starting, table: limits, row: duty.start}
  drive.peak:
    title: Peak torque at the driver's shaft
    unit: N·m
    formula: >-
      first(driver.peak_torque, drive.rated_torque
        * first(duty.peak_share / 100, smallest(max(motor.breakdown_ratio, first(motor.start_ratio, 0)), drive.limit)))
      if motor.present else first(driver.peak_torque, drive.rated_torque * drive.limit, unknown)

  # Rated on the equivalent torque, a gear unit takes that at most, and the motor heats as under the r.m.s. torque.
  cycle.asked: require.rate_on == "equivalent"
  cycle.gear_share: min(1, duty.equivalent_torque / duty.torque)
  cycle.heat_share: min(1, duty.rms_torque / duty.torque) if cycle.asked else 1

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
  start.own_inertia:
    unit: kg·m²
    formula: >-
      first(motor.inertia if motor.present else driver.inertia, 0) + first(gear.rotor_inertia, 0) / driver.transmission.ratio ** 2
  start.pace: (drive.rated_speed * drive.boost / 9.55) ** 1  # in rad/s
  start.breaking_away:
    title: Torque at the driver to break away, at the gear unit's lowest efficiency
    unit: N·m
    formula: duty.breakaway / start.reduction / (gear.efficiency / 100) / drive.belt_efficiency
  start.running_up:
    title: Torque at the driver to run up in time
    unit: N·m
    formula: >-
      first(duty.accelerating, duty.most_torque) / start.reduction / eta / drive.belt_efficiency
      + (start.own_inertia * start.pace / load.run_up_time) ** 1
      if given(load.run_up_time) else unknown
  start.demand: {unit: N·m, formula: "largest(start.breaking_away, start.running_up)"}
  start.ratio:
    title: Starting over rated torque, at 90 % voltage and the low end of its tolerance
    source: IEC 60034-1 as SEW quotes it, and NEMA MG 1; a third in star
    unit: ""
    formula: >-
      min(drive.limit, 0.9 * first(motor.breakdown_ratio, 9)) if duty.start == "inverter"
      else 0.9 * 0.81 * motor.breakdown_ratio if duty.start == "fluid_coupling"
      else 0.69 * motor.start_ratio / 3 if duty.start == "star_delta" else 0.69 * motor.start_ratio
  start.torque:
    title: Torque that the driver starts with
    unit: N·m
    formula: min(drive.rated_torque * start.ratio, first(drive.peak, drive.rated_torque * start.ratio))
  start.load_inertia: {unit: kg·m², formula: duty.inertia / start.reduction ** 2}
  start.time:
    formula: >-
      (start.own_inertia + first(input_coupling.hub_inertia, 0) + start.load_inertia / eta) * start.pace
      / (start.torque - duty.most_torque * (1 / 3 if speed.square_law else 1) / start.reduction / eta / drive.belt_efficiency)

  start.horsepower: motor.power / 0.7457 * 0.97
  start.most: {title: Starts an hour that the motor stands, table: nema_starts, unit: /h, row: &motor [motor.poles, {by: start.horsepower, read: next_higher}], take: A}
  start.most_inertia: {table: nema_starts, row: *motor, take: B}
  start.allowed: {unit: /h, formula: "min(start.most, first(start.most_inertia * 0.04214 / start.load_inertia ** 1, start.most))"}

rules:
  - id: motor.start
    title: The driver starts the load
    when: (motor.present or start.asked) and driver.type == "electric motor" and given(first(duty.start_torque, load.run_up_time * duty.most_torque))
    demand: start.demand
    capacity: first(start.torque, drive.peak)
    unit: N·m
    incomplete: >-
      (not motor.present and not given(start.torque))
      or (given(load.run_up_time) and not (given(duty.inertia) and (motor.present or given(driver.inertia))))
    unconfirmed: motor.present and not given(start.torque)
    source: the motor's starting torque, lowered for voltage, tolerance and the way of starting
    unverified: >-
      {"Confirm that the motor starts with" if given(duty.inertia) or not given(load.run_up_time)
      else "State load.inertia or load.moving_mass; without them it takes"} {start.demand} N·m.

  # NEMA's figures are cautious, and many IEC motors stand far more. Beyond them the maker must say.
  - id: motor.starts
    title: The motor stands its starts
    when: motor.present and duty.start not in ("inverter", "fluid_coupling") and (load.starts_per_hour > 2 or given(load.inertia))
    demand: load.starts_per_hour
    capacity: start.allowed if first(start.allowed, 0) >= load.starts_per_hour else unknown
    unit: /h
    incomplete: not given(duty.inertia)
    role: limit
    source: NEMA MG 10
    unverified: >-
      {"State load.inertia or load.moving_mass." if first(start.allowed, 0) >= load.starts_per_hour
      else "This is beyond NEMA's table; ask the motor's maker, or start it on an inverter."}

  - id: motor.low_speed
    title: Driver torque below its rated speed
    when: duty.speed < duty.top_speed and given(duty.power)
    demand: P_driver * cycle.heat_share
    capacity: >-
      smallest(drive.power, driver.power * min(1, drive.part)) * cooling.share * (site.derating if motor.present else 1)
      / (1 + require.motor_margin / 100)
    unit: kW
    unconfirmed: cooling.share < 1
    source: constant torque below base speed; a guard where the motor cools itself
    unverified: >-
      {"No torque curve is published; confirm it, or give the motor a blower with driver.cooling." if given(Pm)
      else "State driver.power."}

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
  - when: driver.type == "electric motor" and driver.speed < 300 and duty.start != "inverter"
    text: >-
      No mains motor turns at {driver.speed} rpm. If that is the machine's speed, state it as load.speed; if the motor
      is on an inverter, state its rated speed and driver.start.

notes:
  - when: first(start.time, 0) > 0
    text: It runs up in about {start.time} s, at the torque that it is sure to start with.
  - when: driver.cooling == "forced" and motor.present
    text: Order the motor with a separate blower, which is not in its mass and price.
  - when: drive.boost > 1
    text: At the top speed the motor runs at {site.frequency * drive.boost} Hz.

not_checked:
  - when: not motor.present and not start.asked
    text: That your driver starts the load; see driver.start and load.breakaway_torque.
  - when: drive.belted
    text: The belt or chain itself, and its pull on the driver's shaft.
