# Whether the driver breaks the load away, and runs it up in time.
format: 1
method: running
part: train

figures:
  low_voltage:
    title: Torque at 90 % voltage, over that at full voltage
    value: 0.81
    source: NEMA MG 1, second-hand; a motor's torque goes with the square of its voltage
  breakdown_tolerance:
    title: Low end of the tolerance on the breakdown torque
    value: 0.9
    source: IEC 60034-1, as SEW quotes it
  sure_start:
    title: Share of the printed starting torque that a motor is sure to give
    value: 0.69
    source: 0.81 for 90 % voltage, times 0.85 for the low end of IEC 60034-1's tolerance, as SEW quotes it
  star_divisor:
    title: Torque in delta over torque in star
    value: 3
    source: in star each winding has 1/√3 of the voltage
  usual_inverter_limit:
    title: Peak over rated torque of an inverter that is only assumed
    value: 1.5
    source: Siemens, ABB and Danfoss drive manuals
  driver_over_gear_inertia:
    title: The driver's inertia over the gear unit's, where that is not published
    value: 5
    source: this project's assumption
  coupling_inertia_per_mass:
    title: Inertia of a coupling in kg·m², over its mass in kg to the power of 5/3
    value: 0.001
    source: GEAREX's couplings
  long_start:
    title: Seconds of run-up that few motors and overload relays stand on the mains
    value: 15
    source: this project's assumption
  slow_start:
    title: Run-up time from which the result says how to shorten it
    value: 10
    unit: s
    source: this project's assumption
  hard_start:
    title: Starting over rated torque that few drivers are sure to give
    value: 1.5
    source: this project's assumption
  hard_breakaway:
    title: Breakaway over running torque of a machine that starts hard, such as a mill or a settled tank
    value: 1.5
    source: this project's assumption

shorthands:
  breakaway_is_stated: given(load.breakaway_torque) or given(duty.breakaway_share)
  breaks_away_hard: >-
    application.starts_hard == "yes" and motor.present and given(duty.power) and not breakaway_is_stated and not given(duty.peak)
  machine_breakaway: hard_breakaway * duty.most_torque if breaks_away_hard else duty.breakaway
  run_up_is_timed: given(load.run_up_time)
  inertias_are_known: given(duty.inertia) and (motor.present or given(driver.inertia))
  start_load_is_known: given(duty.start_torque) or breaks_away_hard or (run_up_is_timed and given(duty.most_torque))
  starts_on_the_mains: duty.start in ("direct", "star_delta", "soft_starter")
  efficiency_from_rest: worm.static / 100 if worm.is_guarded else gear.efficiency / 100
  # Of the drive that works hardest, at the speed delivered.
  breakaway_torque: machine_breakaway * load_allowance if has_load_allowance else machine_breakaway
  running_torque: duty.most_torque * load_allowance if has_load_allowance else duty.most_torque
  run_up_torque: first(duty.accelerating * load_allowance if has_load_allowance else duty.accelerating, running_torque)
  has_load_allowance: is_shared or moves_a_tonnage
  load_allowance:
    cases:
      - {when: is_shared and moves_a_tonnage, formula: "drive.imbalance * max(1, i / i_wanted / drive.boost)"}
      - {when: is_shared, formula: drive.imbalance}
      - {formula: "max(1, i / i_wanted / drive.boost)"}
  load_run_up_torque: run_up_torque / start.reduction / eta / drive.belt_efficiency
  gear_run_up_torque: bare(start.gear_inertia * start.pace / load.run_up_time)
  rotor_run_up_torque: bare(start.driver_inertia * start.pace / load.run_up_time)
  coupling_run_up_torque: bare(start.coupling_inertia * start.pace / load.run_up_time)
  whole_start_torque: start.demand + coupling_run_up_torque if run_up_is_timed else start.demand
  sure_start_torque: drive.rated_torque * start.ratio
  torque_to_start_with: first(start.torque, drive.peak)
  mean_load_share:
    title: Mean torque of the load during the run-up, over its running torque
    formula: 1 / 3 if speed.square_law else 1
    source: the mean of a square law from rest to full speed

factors:
  start.asked: breakaway_is_stated or run_up_is_timed or given(driver.start)
  start.reduction: i * driver.transmission.ratio   # from the driver to the output shaft
  start.pace:
    title: Angular speed of the driver in rad/s
    source: 9.55 is 60 / 2π
    formula: bare(drive.rated_speed) * duty.speed_reach / 9.55

  # The inertias, all at the driver's shaft.
  start.driver_inertia: {unit: kg·m², formula: "first(motor.inertia if motor.present else driver.inertia, 0)"}
  start.gear_inertia:
    title: Inertia of the gear unit, at the driver
    source: the maker's, else a fifth of the driver's
    unit: kg·m²
    cases:
      - when: gear.present
        formula: first(gear.rotor_inertia / driver.transmission.ratio ** 2, start.driver_inertia / driver_over_gear_inertia)
      - formula: 0
  start.coupling_inertia:
    title: Inertia of the input coupling
    source: the maker's, else that of GEAREX's of this mass
    unit: kg·m²
    formula: first(input_coupling.hub_inertia, coupling_inertia_per_mass * input_coupling.mass ** (5 / 3))
  start.load_inertia: {title: Inertia of the load at the driver, unit: kg·m², formula: duty.inertia / start.reduction ** 2}
  start.inertia: {unit: kg·m², formula: start.driver_inertia + start.gear_inertia + start.load_inertia / eta}

  # What the load takes, at the driver's shaft.
  start.running: {unit: N·m, formula: running_torque / start.reduction / eta / drive.belt_efficiency}
  start.breaking_away:
    title: Breakaway torque at the driver
    unit: N·m
    formula: breakaway_torque / start.reduction / efficiency_from_rest / drive.belt_efficiency
  start.running_up:
    title: Torque at the driver to run up in time
    unit: N·m
    formula: load_run_up_torque + gear_run_up_torque + rotor_run_up_torque if run_up_is_timed else unknown
  start.demand: {unit: N·m, formula: "largest(start.breaking_away, start.running_up)"}

  # What the driver gives.
  start.ratio:
    title: Sure starting torque, over rated
    unit: ""
    cases:
      - when: on_stated_inverter
        formula: smallest(drive.limit, breakdown_tolerance * motor.breakdown_ratio)
        source: the inverter's limit, or the breakdown torque at the low end of IEC 60034-1's tolerance
      - when: on_inverter
        formula: smallest(usual_inverter_limit, sure_start * motor.start_ratio)
        source: an inverter that is only assumed gives no more than the mains would
      - when: duty.start == "fluid_coupling"
        formula: breakdown_tolerance * low_voltage * motor.breakdown_ratio
        source: the breakdown torque, at the low end of IEC 60034-1's tolerance and 90 % voltage
      - when: duty.start == "star_delta"
        formula: sure_start * motor.start_ratio / star_divisor
        source: at 90 % voltage and the low end of IEC 60034-1's tolerance, as SEW quotes it; a third in star
      - formula: sure_start * motor.start_ratio
        source: at 90 % voltage and the low end of IEC 60034-1's tolerance, as SEW quotes it
  start.torque:
    title: Torque that the driver starts with
    unit: N·m
    formula: min(sure_start_torque, first(drive.peak, sure_start_torque))
  start.spare:
    title: Torque left once the coupling is run up
    unit: N·m
    formula: torque_to_start_with - coupling_run_up_torque

  # How long it takes: inertia times angular speed, over the torque that the load leaves.
  start.surplus: {title: Torque left to accelerate, unit: N·m, formula: start.torque - start.running * mean_load_share}
  start.is_long: starts_on_the_mains and first(bare(start.inertia * start.pace / start.surplus), 0) > long_start
  start.time:
    title: Run-up time
    unit: s
    source: inertia times angular speed, over the torque that the load leaves
    cases:
      - when: start.surplus > 0
        formula: bare((start.inertia + start.coupling_inertia) * start.pace / start.surplus)
      - formula: unknown

rules:
  - id: motor.start
    title: The driver starts the load
    when: (motor.present or start.asked) and is_electric and start_load_is_known
    demand: start.demand
    capacity: start.spare if run_up_is_timed else torque_to_start_with
    unit: N·m
    incomplete: (not motor.present and not given(start.torque)) or (run_up_is_timed and not inertias_are_known)
    unconfirmed: worm.is_guarded or (motor.present and (not given(start.torque) or start.is_long))
    source: the motor's starting torque, lowered for voltage, tolerance and the way of starting
    unverified:
      - when: worm.is_guarded
        text: The worm's efficiency from rest is not given, and a guard stands in.
      - when: start.is_long
        text: It runs up for over {long_start} s, which few motors and overload relays stand.
      - cases:
          - when: run_up_is_timed and not given(duty.inertia)
            text: State load.inertia or load.moving_mass; without them it takes {whole_start_torque} N·m.
          - text: Confirm that the motor starts with {whole_start_torque} N·m.

  - id: motor.run_up
    title: The motor stands the run-up
    when: motor.present and application.high_inertia == "yes" and starts_on_the_mains and not given(duty.inertia)
    waits_for: user
    role: limit
    source: scenario
    unverified: &heavy_rotor This machine's rotor is heavy, and its run-up may decide the motor. State load.inertia.

assumptions:
  - when: breaks_away_hard
    caution: true
    kind: machine_need
    text: It is taken to break away at {100 * hard_breakaway} % of its running torque; see load.breakaway_torque.
  - when: motor.present and not breakaway_is_stated and not breaks_away_hard and not speed.square_law
    text: The load breaks away at its running torque; see load.breakaway_torque.

notes:
  - when: application.process == "travel" and motor.present and duty.start == "direct"
    caution: true
    text: A direct start jerks; travel drives mostly have an inverter.
  - when: motor.present and application.high_inertia == "yes" and starts_on_the_mains and not given(duty.inertia)
    caution: true
    text: *heavy_rotor
  - when: not motor.present and first(start.demand / drive.rated_torque, 0) > hard_start and not given(driver.peak_torque)
    caution: true
    text: The start takes {100 * start.demand / drive.rated_torque:.0f} % of your driver's rated torque, which few are sure to give.
  - when: first(start.time, 0) > 0
    kind: routine
    cases:
      - when: start.time > slow_start and not run_up_is_timed
        text: >-
          It runs up in about {start.time:.2f} s, at the torque that it is sure to start with;
          load.run_up_time sizes it for less.
      - text: It runs up in about {start.time:.2f} s, at the torque that it is sure to start with.

not_checked:
  - when: not motor.present and not start.asked
    text: That your driver starts the load; see driver.start and load.breakaway_torque.
