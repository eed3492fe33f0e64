# Overhung load and thrust on the output shaft, and the guards for a unit that has no figure for them.
format: 1
method: every
part: gear_unit

tables:
  overhung:
    source: the least of Hyosung's and HG's overhung loads, in kN over the root of the rated torque in N·m
    rows:
      - [output speed up to, load]
      - [40, 0.22]
      - [60, 0.19]
      - [100, 0.14]
      - [150, 0.12]
      - [250, 0.095]
      - [400, 0.08]

figures:
  arm_in_diameters:
    title: From the bearing to the middle of the shaft end, in shaft diameters
    value: 1.5
    source: this project's assumption
  thin_output_per_torque:
    title: Output shaft in mm of a unit that publishes none, over the cube root of its torque in N·m
    value: 3.8
    source: this project's assumption
  end_in_diameters: {title: Length over diameter of a shaft end that is not published, value: 2, source: this project's assumption}
  bending_stress:
    title: Bending stress in N/mm² that a turning shaft is taken to stand, with its keyway and its shoulder
    value: 80
    source: this project's assumption; Motovario's largest overhung load gives 76 in the 40 mm shaft of its H062
  thrust_alone: {title: Thrust allowed over the overhung load allowed, value: 0.5, source: "Varmec, page 24"}
  thrust_with_overhung: {title: The same along with an overhung load, value: 0.2, source: "Varmec, page 24"}

shorthands:
  thrust_share: thrust_with_overhung if overhung else thrust_alone
  load_at_mid_shaft:
    cases:
      - when: published(guard.solid_twin)
        formula: guard.solid_twin
      - formula: guard.per_torque * sqrt(guard.unit_torque)
  output_diameter: first(gear.output_shaft, thin_output_per_torque * guard.unit_torque ** (1 / 3))
  half_the_shaft_end: first(gear.output_shaft_length, end_in_diameters * output_diameter) / 2
  share_further_out: guard.arm / (guard.arm + max(load.radial_offset, 0))

factors:
  element_factor:
    title: Transmission element factor
    table: train.elements
    row: load.transmission.element
  Fr:
    title: Overhung load
    unit: kN
    cases:
      - when: transmission
        formula: stated_radial_force + 2 * T2 * element_factor / load.transmission.diameter
      - formula: load.radial_force

  guard.solid_twin:
    title: Overhung load of the unit with a solid shaft
    curve: gear.overhung
    of: solid
    at: n2
    between: lower
    below: hold
  guard.per_torque: {table: overhung, unit: kN, row: {by: n2, read: next_higher}}
  guard.arm:
    unit: mm
    formula: arm_in_diameters * output_diameter
  guard.overhung: {title: Guard on the overhung load, unit: kN, formula: load_at_mid_shaft * share_further_out}
  # A method sets this to true where its maker prints factors for a force beyond the end of the shaft.
  offset.is_printed: false
  bending.moment:
    title: Bending moment at the shaft's shoulder
    unit: N·m
    formula: bare(Fr * (half_the_shaft_end + load.radial_offset))
  bending.allowed:
    title: Guard on the bending moment
    unit: N·m
    source: the stress times π·d³/32
    formula: bending_stress * 3.1416 * bare(output_diameter) ** 3 / 32 / 1000

guards:
  # The makers' formulas for a force further out are those of the bearings, and end with the shaft.
  - id: gear.bending
    title: Bending of the output shaft
    when: overhung and load.radial_offset > max(half_the_shaft_end, 0) and not offset.is_printed
    demand: bending.moment
    capacity: bending.allowed
    unit: N·m
    source: a plain stress at the shoulder, since the force acts beyond the end of the shaft

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: guard.overhung
    unit: kN
    source: the same unit's solid shaft, else the least for this torque; lowered for a force further out

  - id: gear.axial
    title: Thrust on the output shaft
    when: has_thrust
    demand: load.axial_force
    capacity: guard.overhung * thrust_share
    unit: kN
    source: Varmec's share of the overhung load that such a unit takes

notes:
  - when: transmission and stated_radial_force > 0
    text: The radial force is added to the pull of the transmission element.
