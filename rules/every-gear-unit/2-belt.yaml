# The pull of a belt, chain or pinion on the input shaft.
format: 1
method: every
part: gear_unit

figures:
  thin_input_per_torque:
    title: Input shaft in mm of a unit that publishes none, over the cube root of its input torque in N·m
    value: 5.5
    source: this project's assumption
  input_load_speed:
    title: Input speed up to which a maker's overhung load is taken as printed
    value: 1600
    unit: rpm
    source: this project's assumption

factors:
  belt.factor:
    title: Factor of the element ahead of the gear unit
    table: train.elements
    row: driver.transmission.element
  belt.pull:
    title: Overhung load on the input shaft
    unit: kN
    formula: 2 * 9550 * P1 / n1 * belt.factor / driver.transmission.diameter
  belt.allowed:
    title: Overhung load allowed on the input shaft
    curve: gear.input_overhung
    at: n1
    between: lower
    below: hold
    above: hold
  belt.shaft:
    unit: mm
    formula: first(gear.input_shaft, thin_input_per_torque * (guard.unit_torque / i) ** (1 / 3))

rules:
  - id: gear.input_radial
    title: Overhung load on the input shaft
    when: drive.belted
    demand: belt.pull
    capacity: belt.allowed
    unit: kN
    unconfirmed: n1 > input_load_speed
    source: the maker's ratings, at the middle of the shaft end

guards:
  # Its figures are those of train/8-direct-drive.yaml.
  - id: gear.input_radial
    title: Overhung load on the input shaft
    demand: belt.pull
    capacity: load_per_shaft * belt.shaft ** 2 * bearing_speed_factor
    unit: kN
    source: HG's least load for a shaft of this diameter, lowered with speed as a bearing's life is
