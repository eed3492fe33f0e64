# Without a gear unit, the driver's own shaft takes the overhung load.
format: 1
method: train
part: train

figures:
  load_per_shaft:
    title: Overhung load in kN that a shaft takes, over the square of its diameter in mm
    value: 0.0023
    source: HG's least load for a shaft
  load_rated_speed:
    title: Speed up to which it takes that
    value: 400
    source: the end of HG's table of overhung loads
  own_driver_shaft:
    title: Shaft in mm of a driver that states none, over the cube root of its torque in N·m
    value: 7
    source: this project's assumption

shorthands:
  bearing_speed_factor:
    formula: (load_rated_speed / max(n1, load_rated_speed)) ** (1 / 3)
    source: for the same life, a ball bearing's load falls with the cube root of its speed
  load_on_driver_shaft:
    cases:
      - when: transmission
        formula: stated_radial_force + 2 * T2 * guard.element_factor / load.transmission.diameter
      - formula: load.radial_force

factors:
  guard.element_factor: {table: elements, row: load.transmission.element}
  guard.driver_shaft:
    unit: mm
    formula: first(input_shaft.driving, own_driver_shaft * input_shaft.torque ** (1 / 3))

guards:
  - id: motor.radial
    title: Overhung load on the driver's shaft
    when: overhung and not gear.present
    demand: load_on_driver_shaft
    capacity: load_per_shaft * guard.driver_shaft ** 2 * bearing_speed_factor
    unit: kN
    source: HG's least load for a shaft of this diameter, lowered with speed as a bearing's life is

notes:
  - when: not gear.present
    text: The driver turns at the load's speed, so this is a direct drive.
