# What Motovario's ranges have in common. Each range's method reads these.
format: 1
method: motovario-shared
part: train

tables:
  classes:
    source: Motovario H, page 12; SN, page 12; SW, page 2. Its classes A, B and C are uniform, moderate and heavy
    rows:
      - [inertia over the motor's up to, class]
      - [0.3, uniform]
      - [3, moderate]
      - [10, heavy]

figures:
  coldest_rated: {title: Lowest ambient of the ratings, value: -5, unit: °C, source: "Motovario H, page 13; B, page 33; SW, page 4"}
  hottest_rated: {title: Highest ambient of the ratings, value: 40, unit: °C, source: "Motovario H, page 13; B, page 33; SW, page 4"}
  hottest_on_request: {title: Highest ambient that is offered at all, value: 50, unit: °C, source: the end of Motovario's thermal factors}

shorthands:
  # The harshest that anything in the scenario says; the match is model-labelled.
  chart_is_heavy: >-
    application.load_class == "heavy" or load.load_class == "heavy" or chart.inertia_class == "heavy" or duty.crane_load in ("Q3", "Q4")
  chart_is_moderate: >-
    application.load_class == "moderate" or load.load_class == "moderate" or chart.inertia_class == "moderate" or lifting
  beyond_rated_ambient: not coldest_rated <= site.ambient <= hottest_rated
  within_ambient_on_request: coldest_oil <= site.ambient <= hottest_on_request
  # A duty cycle is a share of each hour, and so counts only where the drive starts in each.
  share_of_each_hour: load.duty_cycle if load.starts_per_hour >= 1 else 100
  peak_at_the_output: peak.through_the_gears * severity.reversal if reversing else peak.through_the_gears
  # From the shaft's shoulder. The load is listed for the middle of the shaft end.
  distance_of_the_load: first(gear.output_shaft_length / 2, gear.radial_a - gear.radial_b) + load.radial_offset
  share_off_centre: 1 if load.radial_offset == 0 else gear.radial_a / (gear.radial_b + max(0, distance_of_the_load))
  takes_this_motor: >-
    first(motor.frame, driver.frame, 0) == gear.adapter_frame and (flange_kind == "B5" or given(gear.b14_flange))

factors:
  chart.listed_class: {table: classes, row: {by: severity.inertia_ratio, read: next_higher, above: hold}}
  chart.inertia_class:
    cases:
      - when: not given(load.inertia)
        formula: '""'
      - when: motor.present   # which does not get a milder class by publishing no inertia
        formula: first(chart.listed_class, "heavy")
      - formula: chart.listed_class
  chart.class_name:
    cases:
      - {when: chart_is_heavy, formula: '"heavy"'}
      - {when: chart_is_moderate, formula: '"moderate"'}
      - {formula: '"uniform"'}
