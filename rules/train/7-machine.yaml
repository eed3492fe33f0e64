# What kind of machine is driven, and how it is joined to the output shaft.
format: 1
method: train
part: train

tables:
  elements:
    source: the largest factor on the pull that Hyosung, HG, Varmec or Motovario prints
    rows:
      - [element, factor]
      - [sprocket, 1.4]
      - [pinion, 1.25]
      - [v_belt|flat_belt|toothed_belt, 2.5]

figures:
  fastest_hook:
    title: Hook speed above which a slip of the unit is likely
    value: 3
    unit: m/s
    source: this project's assumption
  lightest_lift:
    title: Lifted mass below which a slip of the unit is likely
    value: 20
    unit: kg
    source: this project's assumption

shorthands:
  hook_is_too_fast: first(load.linear_speed, 0) > fastest_hook
  stated_radial_force: first(load.radial_force, 0)

factors:
  reversing: first(load.reversing, application.reversing == "yes")
  crane: given(load.crane_class) or application.group == "crane"
  lifting: crane or given(load.lifted_mass) or application.group == "lift"
  # A sprocket, pinion or pulley sits on the output shaft itself.
  transmission: given(load.transmission.element) and not load.transmission.own_bearings
  overhung: transmission or stated_radial_force > 0

assumptions:
  - when: given(load.application)
    text: >-
      "{load.application}" is matched to each maker's table by a model-labelled list; confirm the row used.
  - when: crane and not given(duty.stated_starts)
    caution: true
    text: One start an hour is the default, and a crane makes far more; state load.starts_per_hour.
  - when: given(load.lifted_mass) and load.falls > 1 and load.efficiency == 100
    caution: true
    text: The sheaves and the drum are taken to lose nothing, which is too hopeful; state load.efficiency.
  - when: application.reversing == "yes" and not given(load.reversing)
    text: The load changes direction, as it does in this application; load.reversing overrides that.

notes:
  - when: given(load.lifted_mass) and (hook_is_too_fast or load.lifted_mass < lightest_lift)
    cases:
      - when: hook_is_too_fast
        text: >-
          {load.lifted_mass} kg at a hook speed of more than {60 * fastest_hook} m/min is unusual.
          A bare mass is read in kg, and a bare speed in m/s.
      - text: "{load.lifted_mass} kg is unusual. A bare mass is read in kg, and a bare speed in m/s."
