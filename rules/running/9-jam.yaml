# A soft starter limits only the start. If the machine jams at speed, the motor gives its full breakdown torque.
# every-gear-unit/5-rating.yaml and every-coupling/1-ratings.yaml hold that against each part's peak limit.
format: 1
method: running
part: train

shorthands:
  jams_unlimited: duty.start == "soft_starter" and jam.is_possible

factors:
  jam.is_possible:
    cases:
      - when: given(load.application)
        formula: application.can_jam == "yes"
      - formula: load.load_class != "uniform"
  jam.torque:
    title: Torque of the stalled motor, at the input
    source: its breakdown torque, or the high end of the IEC motors
    unit: N·m
    formula: input_shaft.rated * first(motor.breakdown_ratio, unpublished_peak)
