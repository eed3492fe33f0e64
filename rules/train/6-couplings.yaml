# Which couplings belong to the package.
format: 1
method: train
part: train

shorthands:
  needs_input_coupling:
    cases:
      - when: drive.belted
        formula: false
      - when: gear.present
        formula: require.couplings in ("both", "input") and gear.input == "shaft"
      - formula: require.couplings != "none" and not transmission   # a direct drive has only this one
  needs_output_coupling: gear.output == "solid" and not transmission and require.couplings in ("both", "output")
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

notes:
  - when: input_coupling.present and is_shaft_mounted
    text: A shaft-mounted unit floats with the machine's shaft, so the motor needs a swing base or bell housing, which is not priced.
