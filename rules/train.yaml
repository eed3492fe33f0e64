# The places in the train. What joins their parts is in train/, running/ and holding/; docs/methods.md has a map.
format: 1
method: train
part: train
title: The drive train

parts:
  brake: {figures: ["torque [N·m]", "least_torque [N·m]", "diameter [mm]", faces], needs: [torque, diameter, faces]}   # faces: 1 for a drum, 2 for a disc
  backstop: {figures: ["holding_torque [N·m]", "max_bore [mm]"], needs: [holding_torque]}

# From driver to machine. "lists" and "bare_load" are look-ups: they leave out of the model parts that the rules named
# would refuse anyway, and --full-model solves without them.
places:
  motor:
    part: motor
    shaft: input
    when: not given(driver.speed)
    lists: [require.motor_series, motor.current, site.frequency]
    bare_load:
      rating: motor.power
      load: duty.power * cycle.heat_share * (1 - load.speed_tolerance / 100)
      follows_from: [motor.power, gear.speed]
  input_coupling:
    part: coupling
    shaft: input
    optional: true
    lists: [require.coupling_series, input_coupling.braked, input_coupling.fluid]
    bare_load:
      rating: input_coupling.torque
      load: first(input_shaft.rated, 9550 * P2 / n1)
      follows_from: [input_coupling.torque]
      methods: [gearex, renold]
  brake:
    part: brake
    shaft: input
    when: braking.needed
    lists: [brake.suits, brake.frame]
  gear:
    part: gear_unit
    optional: true
    lists: [require.series, require.layout, require.output, require.cooling, require.input]
    bare_load:
      rating: gear.highest_torque
      load: 0.8 * first(duty.equivalent_torque if cycle.asked else duty.most_torque, 9550 * driver.power * efficiency_ahead * gear.efficiency / 100 / n2)   # no service factor is lower, in a table of these methods or in a scenario
      follows_from: [gear.torque, gear.application]
      methods: [hyosung, hk, hb, hg, service-factor, yilmaz, yilmaz-industrial, varmec, motovario, motovario-gearmotors, motovario-planetary]
  output_coupling:
    part: coupling
    shaft: output
    optional: true
    lists: [require.coupling_series, output_coupling.braked, output_coupling.fluid]
    bare_load:
      rating: output_coupling.torque
      load: duty.torque
      follows_from: [output_coupling.torque]
      methods: [gearex, plain-coupling, renold]
  backstop:
    part: backstop
    shaft: output
    optional: true
    when: runback.needed
