format: 1
method: thruster-brake
part: brake
title: Spring-applied drum and disc brakes
plain: true

designation: "{brake.series} {brake.size_name}"

rules:
  - id: brake.holding
    title: holds the load
    demand: braking.setting
    capacity: brake.torque
    unit: N·m
    source: require.brake_factor; OSHA 1910.179 and CMAA 70 ask for at least 1.25

  - id: brake.setting
    title: can be set low enough
    demand: first(brake.least_torque, 0.7 * brake.torque)
    capacity: braking.setting
    unit: N·m
    unconfirmed: not given(brake.least_torque)
    role: limit
    source: the brake's range of adjustment
    unverified: Its least torque is not published; 70 % of the greatest stands in.

  - id: brake.fits
    title: fits the coupling's drum or disc
    when: input_coupling.present
    holds: brake.diameter == first(input_coupling.brake_diameter, 0) and brake.faces == input_coupling.brake_faces
    source: the diameters of brake and coupling

  - id: brake.shaft
    title: has an input shaft to sit on
    when: not needs_thruster_brake   # else gear.braked says so
    holds: not has_flanged_motor
    role: structure
    source: scenario

details:
  - "{'disc' if brake.faces == 2 else 'drum'} of {brake.diameter} mm; set to {braking.setting} N·m"
