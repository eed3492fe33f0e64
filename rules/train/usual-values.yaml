# What a machine needs although its scenario does not say so. Each value stands in for a key that is left out, and the
# result says so on its first screen.
format: 1
method: train
part: train

tables:
  stage_efficiencies:
    source: this project's assumption
    rows:
      - [element, efficiency]
      - [v_belt, 95]
      - [flat_belt, 96]
      - [toothed_belt|sprocket|pinion, 97]

figures:
  run_up_at_one_metre:
    title: Seconds in which a travel drive runs up to 1 m/s; the time goes with the root of the speed
    value: 4
    source: this project's assumption
  shortest_run_up: {title: Least such time in seconds, value: 2, source: this project's assumption}
  usual_speed_share:
    title: Speed of a loaded motor over that of its field
    value: 0.975
    source: this project's assumption; 1462 rpm with four poles at 50 Hz
  half_turn: {title: π, value: 3.14159, source: geometry}

shorthands:
  speed_of_the_poles: usual_speed_share * 120 * bare(site.frequency) / driver.poles
  travel_speed:
    title: In m/s, from the wheel's speed in rpm and its diameter in mm
    formula: bare(duty.top_speed / load.transmission.ratio * load.drum_diameter) * half_turn / 60000

factors:
  usual.output_stage: {table: stage_efficiencies, unit: "%", row: load.transmission.element}
  usual.input_stage: {table: stage_efficiencies, unit: "%", row: driver.transmission.element}

usual_values:
  load.speed:
    when: given(load.ratio) and given(driver.poles) and not given(driver.speed)
    formula: speed_of_the_poles / load.ratio
    text: A {driver.poles}-pole motor is taken to turn at {speed_of_the_poles:.0f} rpm, so load.ratio gives {load.speed} rpm.
  load.run_up_time:
    when: application.process == "travel" and given(duty.inertia) and given(travel_speed) and not given(load.run_up_time)
    formula: max(shortest_run_up, run_up_at_one_metre * sqrt(travel_speed))
    text: A run-up in {load.run_up_time:.1f} s is assumed; see load.run_up_time.
  load.transmission.efficiency:
    when: belt_behind
    formula: usual.output_stage
    text: The belt on the output is taken to lose {100 - load.transmission.efficiency} %; see load.transmission.efficiency.
  driver.transmission.efficiency:
    when: drive.belted
    formula: usual.input_stage
    text: The belt or chain on the input is taken to lose {100 - driver.transmission.efficiency} %; see driver.transmission.efficiency.

assumptions:
  # Without a ratio, a sprocket or pinion may be the machine's own, and then is no further stage.
  - when: load.transmission.ratio != 1 and load.transmission.efficiency == 100 and not belt_behind
    caution: true
    kind: machine_need
    text: The chain or gear stage on the output is taken to lose nothing, and 3 % is usual; see load.transmission.efficiency.
