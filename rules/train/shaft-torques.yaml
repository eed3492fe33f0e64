# What the method of a part on a shaft reads as shaft.torque, shaft.speed and so on. shaft.peak is in 5-peak.yaml.
format: 1
method: train
part: train

shorthands:
  load_torque_at_input: 9550 * P1 / n1

factors:
  input_shaft.is_input: true
  input_shaft.speed: n1
  input_shaft.rated: drive.rated_torque * driver.transmission.ratio if drive.belted else drive.rated_torque
  input_shaft.torque:
    title: Rated torque at the input
    unit: N·m
    cases:
      - when: cycle.asked   # a point of the cycle may take more than the driver's rating
        formula: largest(input_shaft.rated, load_torque_at_input)
      - formula: first(input_shaft.rated, load_torque_at_input)

  output_shaft.is_input: false
  output_shaft.speed: n_out
  output_shaft.torque:
    cases:
      - when: moves_a_tonnage
        formula: max(T2, T_duty) / min(1, speed_share)
      - when: cycle.asked
        formula: max(T2, T_duty)
      - formula: T_duty

  # A centrifugal machine's torque at the speed delivered: the least and the most within the ratio's range.
  input_shaft.delivered: {unit: N·m, formula: load_torque_at_input * speed.slowest ** 3}
  input_shaft.most_delivered: {unit: N·m, formula: 9550 * speed.most_power / n1}
  output_shaft.delivered: {unit: N·m, formula: T2 * speed.slowest ** 2}
  output_shaft.most_delivered: {unit: N·m, formula: T2 * speed.fastest ** 2}
