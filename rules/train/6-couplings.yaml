# Which couplings belong to the package.
format: 1
method: train
part: train

shorthands:
  # A flexible coupling passes neither an overhung load nor thrust, so such a machine is joined rigidly.
  carries_the_machine: not transmission and (stated_radial_force > 0 or has_thrust or hangs_on_the_drive)
  # An agitator or the like has no bearings of its own, unless the scenario speaks of its forces or of its coupling.
  hangs_on_the_drive: require.practice and usually_hangs and not given(load.transmission.element) and not joint_is_stated
  usually_hangs: application.loads_shaft == "yes" and application.upright == "yes"
  joint_is_stated: >-
    given(load.radial_force) or given(load.axial_force) or given(require.coupling_series) or given(duty.stated_couplings)
    or given(load.misalignment.radial) or given(load.misalignment.angular) or given(load.misalignment.axial)
  needs_input_coupling:
    cases:
      - when: drive.belted
        formula: false
      - when: gear.present
        formula: require.couplings in ("both", "input") and gear.input == "shaft"
      - formula: require.couplings != "none" and not transmission and not carries_the_machine  # a direct drive has only this one
  needs_output_coupling: >-
    gear.output == "solid" and not transmission and not carries_the_machine and require.couplings in ("both", "output")
  is_shaft_mounted: gear.output in ("hollow_keyed", "shrink_disk", "hollow_splined")

rules:
  - id: input_coupling.fitted
    title: An input coupling where the shafts need one
    holds: input_coupling.present == needs_input_coupling
    role: structure
    source: scenario

  - id: output_coupling.fitted
    title: An output coupling where the shafts need one
    holds: output_coupling.present == needs_output_coupling
    role: structure
    source: scenario

  - id: load.forces
    title: The output shaft carries the machine
    when: hangs_on_the_drive
    waits_for: user
    role: limit
    source: scenario
    unverified: State load.radial_force and load.axial_force, which may decide the size; 0 if the machine has its own bearings.

assumptions:
  - when: hangs_on_the_drive
    caution: true
    kind: machine_need
    text: The machine is taken to hang on the drive, whose size its forces may decide; state load.radial_force and load.axial_force.
  - when: application.loads_shaft == "yes" and not hangs_on_the_drive and not overhung and not given(load.radial_force) and not has_thrust
    caution: true
    kind: machine_need
    text: The machine is taken to have its own bearings; if the drive carries it, state load.radial_force and load.axial_force.

notes:
  - when: carries_the_machine and not is_shaft_mounted
    caution: true
    text: >-
      The shaft carries the machine's load, which no flexible coupling can. Join the two rigidly, as by a flange
      coupling; that is not in the package.
