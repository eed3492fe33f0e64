# Whether the hubs take the two shafts. Those are in train/shaft-sizes.yaml.
format: 1
method: every
part: coupling

figures:
  bore_per_torque:
    title: Largest bore in mm, over the cube root of the rated torque in N·m
    value: 5.05
    source: the lowest in the GEAREX range

shorthands:
  largest_bore: first(coupling.max_bore, bore_per_torque * coupling.torque ** (1 / 3))

rules:
  - id: coupling.bore
    title: bore
    when: build.is_catalogued
    demand: largest(shaft.driving, shaft.driven)
    capacity: coupling.max_bore
    unit: mm
    incomplete: not (given(shaft.driving) and given(shaft.driven))
    role: limit
    source: the coupling's largest finished bore
    unverified:
      - when: not given(shaft.driving) and not motor.present and shaft.is_input
        text: State driver.shaft_diameter or driver.frame.
      - when: not given(shaft.driven) and not (gear.present and shaft.is_input)
        text: State load.shaft_diameter.
      - when: given(shaft.unpublished)
        text: Ask the maker for the shaft that is not published.
    observe: &bored_to_suit Bore the hubs to suit the shafts, up to {largest_bore} mm.

guards:
  - id: coupling.bore
    title: bore
    also_when: given(shaft.unpublished)
    demand: largest(shaft.driving, shaft.driven, shaft.unpublished)
    capacity: largest_bore
    unit: mm
    role: limit
    source: the shaft, or the least bore, that other makers' parts of that torque have
    observe: *bored_to_suit

details:
  - cases:
      - when: given(shaft.driving) and given(shaft.driven)
        text: bores {shaft.driving} and {shaft.driven} mm
      - when: given(shaft.driving) or given(shaft.driven)
        text: one bore {first(shaft.driving, shaft.driven)} mm, the other to be confirmed
      - text: bores to be confirmed
  - when: stands_upright and require.practice and (not shaft.is_input or gear.layout != "right_angle")
    text: for a vertical shaft
