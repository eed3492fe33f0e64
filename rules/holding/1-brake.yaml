# The brake: where one is needed, what it must hold, and where it sits.
format: 1
method: holding
part: train

figures:
  least_brake_setting:
    title: Least torque that a thruster brake is set to
    value: 50
    unit: N·m
    source: the smallest brake that a coupling is made for
  least_brake_factor: {title: Least brake torque over that of a load that hangs, value: 1.25, source: OSHA 1910.179 and CMAA 70}
  usual_brake_factor: {title: The same as is usual, value: 1.5, source: this project's assumption}
  harsh_crane_group: {title: Crane group from which the brake is a thruster brake, value: 7, source: this project's assumption}

shorthands:
  has_own_brake: given(driver.brake_torque)
  must_be_stopped: application.must_stop == "yes"
  brake_is_on_the_motor: given(brake.motor_frame)
  is_harsh_lifting: first(duty.crane_group, 0) >= harsh_crane_group or severity.danger_to_life
  # A brake on the motor comes with a motor of the package, and holds nothing through what can slip.
  needs_thruster_brake: braking.needed and (given(driver.speed) or drive.belted or starts_by_fluid or is_harsh_lifting)
  must_be_held: braking.hoists or must_be_stopped or (runback.rises and reversing)
  brake_is_assumed: not braking.needed and not has_own_brake and (load_hangs or (must_be_stopped and not given(require.brake)))
  stops_a_mass: must_be_stopped and not braking.hoists and given(duty.accelerating)
  brake_torque_needed: max(holding_torque, braking.stopping) if stops_a_mass else holding_torque
  holding_torque: require.brake_factor * braking.load
  holding_torque_at_driver: brake_torque_needed / driver.transmission.ratio
  setting_if_fitted:
    cases:
      - {when: braking.needed, formula: braking.setting}
      - {when: brake_is_assumed, formula: brake_torque_needed}
      - {formula: unknown}

factors:
  braking.hoists: given(load.lifted_mass) or application.process == "hoist"
  # Unless the scenario says, the package has a brake where it has the motor too.
  braking.needed: first(require.brake, must_be_held and not given(driver.speed) and not has_own_brake)
  # Whether a brake has a load to hold.
  braking.holds:
    cases:
      - when: load_hangs or (runback.rises and not runback.needed)
        formula: true
      - when: crane and not given(load.application)   # a crane class does not say whether it hoists or travels
        formula: unverified
      - formula: false
  braking.load:
    title: Torque of the load at the input shaft, with no credit for the gear unit's losses
    unit: N·m
    formula: first(drive_running_torque, T2) / i
  braking.stopping:
    title: Torque at the input shaft that stops the machine within its run-up time
    source: inertia times angular speed over time, with no credit for friction
    unit: N·m
    formula: bare(start.inertia * start.pace / load.run_up_time * driver.transmission.ratio)
  braking.least: {unit: N·m, formula: least_brake_setting}
  braking.setting:
    title: Braking torque that the parts are checked for
    unit: N·m
    cases:
      - when: has_flanged_motor
        formula: brake_torque_needed
      - formula: max(brake_torque_needed, braking.least)
        source: the smallest brake that a coupling is made for goes down to 50 N·m
  # Of the user's brake, the package's, or the one that the user must fit; at the gear unit's input.
  braking.torque:
    unit: N·m
    formula: largest(driver.brake_torque * driver.transmission.ratio, setting_if_fitted)

rules:
  - id: brake.holding
    title: Your brake holds the load
    when: (has_own_brake or brake_is_assumed) and not braking.needed and braking.holds
    demand: holding_torque_at_driver
    capacity: driver.brake_torque
    unit: N·m
    incomplete: drive.belted
    role: limit
    source: require.brake_factor; OSHA 1910.179 and CMAA 70 ask for at least 1.25
    unverified:
      cases:
        - when: not has_own_brake
          text: State driver.brake_torque; your brake needs at least {holding_torque_at_driver} N·m.
        - when: drive.belted
          text: A brake ahead of a belt or chain holds nothing if that slips or breaks; fit it behind.
        - text: It is too weak if this drive hoists; state load.application.

  - id: brake.factor
    title: The brake's margin over a load that hangs
    when: load_hangs and require.brake_factor < usual_brake_factor
    demand: least_brake_factor
    capacity: require.brake_factor
    role: limit
    source: OSHA 1910.179 and CMAA 70
    otherwise: A brake that holds a hanging load needs a require.brake_factor of at least {least_brake_factor}.

  - id: gear.braked
    title: A thruster brake needs an input shaft
    when: needs_thruster_brake and gear.present
    holds: gear.input == "shaft"
    role: structure
    source: scenario

  - id: input_coupling.braked
    title: The input coupling carries a drum or disc where there is a brake
    when: input_coupling.present and (needs_thruster_brake or not braking.needed)   # else the brake's own method says
    holds: given(input_coupling.brake_diameter) == braking.needed
    role: structure
    source: scenario

  - id: output_coupling.braked
    title: The output coupling carries no drum or disc
    when: output_coupling.present
    holds: not given(output_coupling.brake_diameter)
    role: structure
    source: scenario

assumptions:
  - when: brake_is_assumed
    caution: true
    kind: machine_need
    text: It needs a brake of {holding_torque_at_driver} N·m, which is assumed and not in the package; see require.brake.
  - when: braking.needed and not braking.hoists and not given(require.brake)
    caution: true
    kind: machine_need
    text: It must be stopped, so it has a brake; see require.brake.

notes:
  - when: load_hangs and require.brake_factor < usual_brake_factor
    caution: true
    text: The brake has {require.brake_factor} times the load's torque, where {usual_brake_factor} is usual; check the code that applies.
  - when: braking.needed and not brake_is_on_the_motor and not input_coupling.present
    text: The package has no input coupling to carry the brake's drum or disc. You must supply one, and it is not checked.
