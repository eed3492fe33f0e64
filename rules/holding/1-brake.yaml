# The brake: where one is needed, what it must hold, and where it sits.
format: 1
method: holding
part: train

figures:
  least_brake_setting:
    title: Least torque that a brake is set to
    value: 50
    unit: N·m
    source: the smallest brake that a coupling is made for
  far_below:
    title: Share of that setting below which a brake motor is suggested
    value: 0.5
    source: this project's assumption

shorthands:
  has_own_brake: given(driver.brake_torque)
  must_be_held: braking.hoists or (runback.rises and reversing)
  holding_torque: require.brake_factor * braking.load
  holding_torque_at_driver: holding_torque / driver.transmission.ratio
  setting_if_fitted: braking.setting if braking.needed else unknown
  slipping_part: '"belt or chain" if drive.belted else "fluid coupling"'

factors:
  braking.hoists: given(load.lifted_mass) or application.process == "hoist"
  # Unless the scenario says, the package has a brake where it has the motor too.
  braking.needed: first(require.brake, must_be_held and not given(driver.speed) and not has_own_brake)
  # Whether a brake has a load to hold.
  braking.holds:
    cases:
      - when: braking.hoists or application.group == "lift" or (runback.rises and not runback.needed)
        formula: true
      - when: crane and not given(load.application)   # a crane class does not say whether it hoists or travels
        formula: unverified
      - formula: false
  braking.load:
    title: Torque of the load at the input shaft, with no credit for the gear unit's losses
    unit: N·m
    formula: first(duty.most_torque, T2) / i
  braking.least: {unit: N·m, formula: least_brake_setting}
  braking.setting:
    title: Torque that the brake is set to
    source: the smallest brake that a coupling is made for goes down to 50 N·m
    unit: N·m
    formula: max(holding_torque, braking.least)
  # Of the user's brake or the package's, at the gear unit's input.
  braking.torque:
    unit: N·m
    formula: largest(driver.brake_torque * driver.transmission.ratio, setting_if_fitted)

rules:
  - id: brake.holding
    title: Your brake holds the load
    when: has_own_brake and not braking.needed and braking.holds
    demand: holding_torque_at_driver
    capacity: driver.brake_torque
    unit: N·m
    incomplete: drive.belted
    role: limit
    source: require.brake_factor; OSHA 1910.179 and CMAA 70 ask for at least 1.25
    unverified:
      cases:
        - when: drive.belted
          text: A brake ahead of a belt or chain holds nothing if that slips or breaks; fit it behind.
        - text: It is too weak if this drive hoists; state load.application.

  - id: brake.place
    title: Nothing that slips lies between the brake and the load
    when: braking.hoists and (duty.start == "fluid_coupling" or (drive.belted and braking.needed))
    waits_for: user
    role: limit
    source: scenario
    unverified: >-
      The brake must sit on the gear unit's input shaft, behind the {slipping_part}.
      Confirm that it does, and that the load cannot sink as the brake lifts.

  - id: gear.braked
    title: A brake needs an input shaft
    when: braking.needed and gear.present
    holds: gear.input == "shaft"
    role: structure
    source: scenario

  - id: input_coupling.braked
    title: The input coupling carries a drum or disc where there is a brake
    when: input_coupling.present
    holds: given(input_coupling.brake_diameter) == braking.needed
    role: structure
    source: scenario

  - id: output_coupling.braked
    title: The output coupling carries no drum or disc
    when: output_coupling.present
    holds: not given(output_coupling.brake_diameter)
    role: structure
    source: scenario

notes:
  - when: braking.needed and not input_coupling.present
    text: The package has no input coupling to carry the brake's drum or disc. You must supply one, and it is not checked.
  - when: braking.needed and holding_torque < braking.least * far_below
    text: >-
      The load needs only {holding_torque} N·m, and no brake here is set below {braking.least} N·m. A brake
      motor is usual at this size: state its driver.brake_torque.
