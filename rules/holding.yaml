# Brakes and backstops: what holds the load when the driver does not.
format: 1
method: holding
part: train
title: Brakes and backstops

tables:
  backstop_factors:
    source: Tsubaki, BS-F manual
    rows:
      - [breakdown over rated torque up to, factor]
      - [2.0, 1.3]
      - [2.5, 1.67]
      - [3.0, 2.0]

factors:
  braking.hoists: given(load.lifted_mass) or application.process == "hoist"
  braking.needed: first(require.brake, (braking.hoists or (runback.rises and reversing)) and not given(driver.speed) and not given(driver.brake_torque))
  # A crane class alone does not say whether the drive hoists or travels.
  braking.holds: >-
    always if braking.hoists or application.group == "lift" or (runback.rises and not runback.needed)
    else unverified if crane and not given(load.application) else not always
  braking.load:
    title: Torque of the load at the input shaft, with no credit for the gear unit's losses
    unit: N·m
    formula: first(duty.most_torque, T2) / i
  braking.least: {unit: N·m, formula: "50"}
  braking.setting:
    title: Torque that the brake is set to
    source: the smallest brake that a coupling is made for goes down to 50 N·m
    unit: N·m
    formula: max(require.brake_factor * braking.load, braking.least)
  braking.torque:
    unit: N·m
    formula: largest(driver.brake_torque * driver.transmission.ratio, braking.setting if braking.needed else unknown)

  runback.rises: first(load.lift, 0) > 0 and not braking.hoists
  runback.needed: first(require.backstop, runback.rises and not reversing and not braking.needed)
  runback.listed: {table: backstop_factors, row: {by: "first(motor.breakdown_ratio, 3)", read: next_higher}}
  runback.factor:
    title: Backstop factor on the driver's rated torque
    source: Tsubaki, BS-F manual; continued beyond 300 %
    unit: ""
    formula: first(runback.listed, motor.breakdown_ratio * 2 / 3)
  runback.rating:
    title: Backstop rating to order, for the output shaft
    unit: N·m
    source: backstops do not share a load, so each holds the whole machine
    formula: largest(duty.runback * driver.count, first(drive.rated_torque * start.reduction, duty.most_torque) * runback.factor)

rules:
  - id: brake.holding
    title: Your brake holds the load
    when: given(driver.brake_torque) and not braking.needed and braking.holds
    demand: require.brake_factor * braking.load / driver.transmission.ratio
    capacity: driver.brake_torque
    unit: N·m
    incomplete: drive.belted
    role: limit
    source: require.brake_factor; OSHA 1910.179 and CMAA 70 ask for at least 1.25
    unverified: >-
      {"A brake ahead of a belt or chain holds nothing if that slips or breaks; fit it behind." if drive.belted
      else "It is too weak if this drive hoists; state load.application."}

  - id: brake.place
    title: Nothing that slips lies between the brake and the load
    when: braking.hoists and (duty.start == "fluid_coupling" or (drive.belted and braking.needed))
    holds: unverified if given(driver.type) else always
    role: limit
    source: scenario
    unverified: >-
      The brake must sit on the gear unit's input shaft, behind the {"belt or chain" if drive.belted else "fluid coupling"}.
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

  - id: backstop.fitted
    title: A backstop, where any is loaded
    when: runback.needed
    holds: backstop.present == backstop.available
    role: structure
    source: scenario

  - id: backstop.torque
    title: Backstop torque
    when: runback.needed
    demand: runback.rating
    capacity: backstop.holding_torque if runback.needed else unknown   # by the scenario, so that it waits for the user's import
    unit: N·m
    incomplete: not given(Pm)
    role: limit
    source: the larger of the runback torque and the stalled driver's
    unverified: >-
      {"" if given(Pm) else "State driver.power. "}Order a backstop of at least {runback.rating} N·m for the output shaft,
      or import some. The load runs back with {duty.runback} N·m.

notes:
  - when: braking.needed and not input_coupling.present
    text: The package has no input coupling to carry the brake's drum or disc. You must supply one, and it is not checked.
  - when: braking.needed and require.brake_factor * braking.load < braking.least / 2
    text: >-
      The load needs only {require.brake_factor * braking.load} N·m, and no brake here is set below {braking.least} N·m. A brake
      motor is usual at this size: state its driver.brake_torque.

not_checked:
  - when: lifting
    text: Drum, ropes, the safety rules for lifting, and the brake's heat and stopping distance.
  - when: application.process in ("elevator", "belt") and not given(load.lift) and not runback.needed
    text: Running back{", if the conveyor rises" if application.process == "belt" else ""}; see load.lift and require.backstop.
  - when: lifting and not braking.needed and not given(driver.brake_torque) and not first(braking.holds, always)
    text: The brake, which is not in the package; see require.brake.
  - when: lifting and not braking.needed and not given(driver.brake_torque) and first(braking.holds, always)
    text: >-
      Your brake, which is not in the package. To hold the load it needs
      {require.brake_factor * braking.load / driver.transmission.ratio} N·m; see require.brake and driver.brake_torque.
  - when: runback.rises and not runback.needed and not braking.needed and not given(driver.brake_torque)
    text: Nothing holds the load against running back, which it does with {duty.runback} N·m; see require.brake.
