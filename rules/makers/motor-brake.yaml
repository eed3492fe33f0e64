# A spring-applied brake on the motor. The makers of the shipped motors list none here, so another maker's brake of that
# frame stands for theirs.
format: 1
method: motor-brake
part: brake
title: Brakes on motors

designation: "Motor brake {brake.series} {brake.size_name}"

figures:
  largest_brake_motor: {title: Largest motor with a brake, value: 37, unit: kW, source: "Motive, page 12"}
  work_rated_speed: {title: Speed up to which the printed work holds, value: 1500, unit: rpm, source: "NORD G1035, page B55, for 4 poles"}
  work_per_torque:
    title: Work of one stop in J, over the brake's greatest torque in N·m
    value: 300
    source: the least of NORD's brakes, page B55

shorthands:
  least_torque: first(brake.least_torque, brake.torque)   # one that prints no range is not taken to be adjustable
  # Losses lower a driving torque on its way to the output, and add to a braking one.
  peak_already_checked: input_shaft.rated if is_rated_on_its_brake else TA * eta ** 2   # see hyosung.yaml
  inertia_stopped: first(start.inertia, start.driver_inertia + start.gear_inertia)
  load_drives_on: load_hangs or runback.rises

factors:
  T_needed: {title: Braking torque needed, unit: N·m, formula: brake_torque_needed}
  T_allowed:
    title: Highest braking torque within the peak checks
    unit: N·m
    formula: largest(braking.setting, peak_already_checked)
  W_moving:
    title: Energy of what is stopped
    unit: J
    formula: bare(inertia_stopped * start.pace ** 2) / 2
  W_stop:
    title: Work of one stop
    unit: J
    cases:
      - when: load_drives_on
        formula: W_moving * T_needed / max(T_needed - braking.load, braking.load / 100)
        source: a load that is lowered drives on while it is braked
      - formula: W_moving
        source: with no credit for friction
  W_guard: {unit: J, formula: work_per_torque * bare(brake.torque)}

rules:
  - id: brake.suits
    title: may sit on the motor
    holds: not needs_thruster_brake
    role: structure
    source: this project; not for your own motor, behind a belt or a fluid coupling, from crane group M7, or where life is at risk
    otherwise: This duty needs a thruster brake on the gear unit's input shaft.

  - id: brake.frame
    title: fits the motor
    holds: brake.motor_frame == first(motor.frame, 0) and motor.power <= largest_brake_motor
    unconfirmed: true
    source: the frames of brake and motor
    unverified: >-
      These are another maker's figures for frame {brake.motor_frame}. Confirm that the motor can have a brake that is set to
      {max(T_needed, least_torque)} N·m, and its starts an hour.
    otherwise: It is for a motor of frame {brake.motor_frame}.

  - id: brake.holding
    title: holds the load
    demand: T_needed
    capacity: brake.torque
    unit: N·m
    source: require.brake_factor; OSHA 1910.179 and CMAA 70 ask for at least 1.25

  - id: brake.setting
    title: can be set low enough
    demand: least_torque
    capacity: T_allowed
    unit: N·m
    role: limit
    source: the brake's range of adjustment, against the torque that the peak checks allow for

  - id: brake.work
    title: work of a stop
    demand: W_stop
    capacity: brake.stop_work
    unit: J
    incomplete: not given(duty.inertia)
    unconfirmed: drive.rated_speed * duty.speed_reach > work_rated_speed
    role: limit
    source: NORD G1035, page B55
    unverified:
      cases:
        - {when: not given(duty.inertia), text: State load.inertia or load.moving_mass.}
        - {text: The work is printed for a 4-pole motor at 50 Hz; confirm it at this speed.}

  - id: brake.fits
    title: needs no drum or disc
    when: input_coupling.present
    holds: not given(input_coupling.brake_diameter)
    role: structure
    source: scenario

  # A price list that prices no brake still gives its package, with this line unpriced.
  - id: part.priced
    title: has a price
    holds: given(part.cost) or not part.kind_is_priced
    role: structure
    source: price list

guards:
  - id: brake.work
    title: work of a stop
    demand: W_stop
    capacity: W_guard
    unit: J
    role: limit
    source: the least of NORD's brakes for this torque

details:
  - order it with the motor, set to no less than {max(T_needed, least_torque)} N·m
  - {when: T_allowed < brake.torque, text: "not above {T_allowed} N·m, which the drive is checked for"}
