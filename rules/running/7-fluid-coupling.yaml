# A start by fluid coupling. It takes the place of the input coupling, and its slip lowers the speed and is lost as heat.
format: 1
method: running
part: train

figures:
  usual_slip: {title: Slip of a fluid coupling, value: 4, unit: "%", source: "Renold, page 56, which gives 2 to 6 %"}
  slip_range: {title: How far it may lie from that, value: 2, unit: "%", source: "Renold, page 56"}
  long_belt: {title: Length from which a belt is long, value: 80, unit: m, source: this project's assumption}
  abrupt_start: {title: Seconds below which such a belt starts abruptly, value: 6, source: this project's assumption}

shorthands:
  starts_by_fluid: duty.start == "fluid_coupling"
  efficiency_ahead:
    title: Share of the driver's power that reaches the gear unit
    formula: drive.belt_efficiency * fluid.share if starts_by_fluid else drive.belt_efficiency
  has_place_for_fluid:
    title: The entered ones carry no pulley and no brake drum
    formula: not drive.belted and not braking.needed and require.couplings in ("both", "input")
  direct_start_torque: drive.rated_torque * first(motor.start_ratio, unpublished_peak)
  direct_start_time: bare(start.inertia * start.pace / (direct_start_torque - start.running))
  is_long_belt: application.process == "belt" and first(load.length, 0) >= long_belt

factors:
  fluid.share: {title: Speed behind the fluid coupling over the driver's, source: "Renold, page 56", unit: "", formula: 1 - usual_slip / 100}
  fluid.in_package: starts_by_fluid and has_place_for_fluid

rules:
  - id: gear.fluid
    title: A fluid coupling needs an input shaft
    when: starts_by_fluid and gear.present
    holds: gear.input == "shaft"
    role: structure
    source: scenario

  - id: input_coupling.fluid
    title: The input coupling is a fluid one where the start asks for that
    when: input_coupling.present
    holds: given(input_coupling.fluid) == fluid.in_package
    role: structure
    source: scenario

  - id: output_coupling.fluid
    title: The output coupling is no fluid one
    when: output_coupling.present
    holds: not given(output_coupling.fluid)
    role: structure
    source: scenario

assumptions:
  - when: starts_by_fluid
    text: The fluid coupling is taken to slip by {usual_slip} %, which is in the speed, the power and the energy.
  - when: starts_by_fluid and not given(input_coupling.fluid)
    caution: true
    kind: machine_need
    text: The fluid coupling is not in the package; order one for {first(Pm, P_driver)} kW at {drive.rated_speed} rpm.

notes:
  - when: is_long_belt and duty.start == "direct" and is_electric and first(direct_start_time, 0) < abrupt_start
    caution: true
    cases:
      - when: direct_start_time > 0
        text: >-
          Started direct, this long belt runs up in about {direct_start_time:.1f} s at full voltage, which strains the belt and its take-up.
          A fluid coupling or an inverter is usual; see driver.start.
      - text: Started direct, a belt of this length runs up abruptly. A fluid coupling or an inverter is usual; see driver.start.
