# If a machine jams at speed, the motor gives its breakdown torque. The peak checks leave that out for a gearmotor, and
# behind a soft starter, which limits only the start. every-gear-unit/5-rating.yaml and every-coupling/1-ratings.yaml
# then hold it against each part's peak limit.
format: 1
method: running
part: train

shorthands:
  jams_unlimited: duty.start == "soft_starter" and jam.is_possible
  jams_the_gear_unit: (duty.start == "soft_starter" or is_gearmotor) and jam.is_possible
  protection:
    cases:
      - when: load_hangs or runback.rises
        formula: '"that cuts the motor out; nothing that slips or shears may carry the load"'
      - formula: '"such as a torque limiter, a shear pin or a load monitor"'
  stalling_share: first(motor.breakdown_ratio, unpublished_peak)

factors:
  jam.is_possible:
    cases:
      - when: given(load.application)
        formula: application.can_jam == "yes"
      - formula: load.load_class != "uniform"
  jam.torque:
    title: Torque of the stalled motor, at the input
    unit: N·m
    cases:
      - when: on_stated_inverter
        formula: input_shaft.rated * min(stalling_share, drive.limit)
        source: the inverter's limit
      - formula: input_shaft.rated * stalling_share
        source: its breakdown torque, or the high end of the IEC motors
