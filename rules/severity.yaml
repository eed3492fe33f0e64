# What a scenario says about severity binds every maker. Where one maker has no table for it, another's is borrowed.
format: 1
method: severity
part: train
title: Severity of the duty

tables:
  least_factors:
    source: H/B, table 1 at 10 hours, where Hyosung's row is far milder or falls with short hours; the match is model-labelled
    rows:
      - [machine, least service factor]
      - [metal winders, 1.6]
      - [single-piston pumps, 1.4]
      - [escalators, 1.2]
      - [goods lifts, 1.2]
  starts:
    source: Rossi, UTD.123, 2019, page 47; for helical units
    rows:
      - [starts an hour up to, uniform, moderate, heavy]
      - [2, 1, 1, 1]
      - [4, 1.06, 1, 1]
      - [8, 1.12, 1.06, 1]
      - [16, 1.18, 1.12, 1.06]
      - [32, 1.25, 1.18, 1.12]
      - [63, 1.32, 1.25, 1.18]
      - [125, 1.4, 1.32, 1.25]
      - [250, 1.5, 1.4, 1.32]
  classes_by_inertia:
    source: HG, section 4.5.1
    rows:
      - [mass acceleration factor up to, class]
      - [0.2, uniform]
      - [3, moderate]
      - [10, heavy]

figures:
  frequent_peaks:
    title: Starts or peaks from which the load's inertia can raise its class
    value: 5
    unit: /h
    source: this project's assumption; Hyosung lowers its peak limit from here
  short_run: {title: Longest run that is short, value: 3, source: "Hyosung's waiver of the thermal rating, in hours"}
  resting_cycle:
    title: Duty cycle up to which a drive rests as long as it runs
    value: 50
    unit: "%"
    source: Hyosung's waiver of the thermal rating
  crane_reliability: {title: Reliability factor of a crane, value: 1.2, source: "HK, section 4"}
  life_reliability:
    title: Least reliability factor where a failure endangers life
    value: 1.6
    source: this project's reading of HK, section 4, which asks for more than 1.5
  alternating_peak: {title: Peak torque factor of a load that reverses, value: 0.7, source: "H/B, selection step 10"}
  steady_peak: {title: The same of one that does not, value: 0.5, source: "H/B, selection step 10"}
  confined_with_fan: {title: "Heat shed in a confined space over that in a hall, with a fan", value: 0.97, source: "H/B, table 8, at its lowest"}
  confined_without_fan: {title: The same without one, value: 0.8, source: "H/B, table 7, at its lowest"}

shorthands:
  inertia_of_driver: motor.inertia if motor.present else driver.inertia
  peaks_are_frequent: peaks >= frequent_peaks
  floor_for_inertia: severity.of_inertia if peaks_are_frequent else unknown
  floor_for_lifting: 1 if lifting and not given(load.crane_class) else unknown
  # A stated service factor replaces what follows from the machine, and never a stated class.
  floor_for_machine: unknown if given(load.service_factor) else severity.implied
  each_run_is_short: load.duty_cycle <= 100 * short_run * load.starts_per_hour

factors:
  # The load's inertia at the driver's shaft, over the driver's own.
  severity.inertia_ratio:
    title: Mass acceleration factor
    source: HG, section 4.5.2
    unit: ""
    cases:
      - when: given(load.inertia)
        formula: load.inertia / (start.reduction * load.transmission.ratio) ** 2 / inertia_of_driver
      - formula: unknown
  severity.inertia_class_listed: {table: classes_by_inertia, row: {by: severity.inertia_ratio, read: next_higher, above: hold}}
  severity.inertia_class:
    cases:
      - when: not given(load.inertia)
        formula: '""'
      - when: motor.present   # which does not get a milder class by publishing no inertia
        formula: first(severity.inertia_class_listed, "heavy")
      - formula: severity.inertia_class_listed

  severity.of_class:
    title: Service factor of the load class
    table: hyosung.classes
    row: {by: load.hours_per_day, read: next_higher}
    column: load.load_class
  severity.of_inertia:
    title: Service factor of the class that the inertia puts the load in
    table: hyosung.classes
    row: {by: load.hours_per_day, read: next_higher}
    column: severity.inertia_class
  severity.of_crane: {title: Service factor of the crane class, table: hk.f1, row: duty.crane_load, column: duty.crane_use}
  severity.of_machine: {title: Least service factor of this machine, table: least_factors, row: application.at_least}

  # A crane class admits makers of crane units; it does not turn a crusher into a crane.
  severity.is_crane: crane and (not given(load.application) or application.group in ("crane", "lift"))
  severity.listed: {table: hyosung.applications, row: application.hyosung, column: {by: load.hours_per_day, read: next_higher}}
  severity.of_kind: {table: hyosung.classes, row: {by: load.hours_per_day, read: next_higher}, column: application.load_class}
  severity.usual:
    cases:
      - when: not lifting or (crane and not severity.is_crane)
        formula: first(severity.listed, severity.of_kind)
      - formula: unknown
  severity.of_other_machine: severity.usual if crane else unknown

  # No maker's factor is lower than severity.least.
  severity.implied: largest(severity.of_machine, severity.of_other_machine, floor_for_inertia)
  severity.least: largest(severity.of_class, severity.of_crane, floor_for_lifting, floor_for_machine)
  severity.short_runs: load.hours_per_day <= short_run or (load.duty_cycle <= resting_cycle and each_run_is_short)

  severity.danger_to_life: application.danger_to_life == "yes"
  severity.reliability:
    title: Reliability factor
    source: HK, section 4; over 1.5 where a failure endangers life
    unit: ""
    cases:
      - when: severity.danger_to_life
        formula: largest(load.reliability_factor, life_reliability)
      - formula: first(load.reliability_factor, crane_reliability if given(load.crane_class) else 1)
  severity.reversal:
    title: Factor on the peak for a load that reverses
    source: H/B, selection step 10; alternating over steady
    unit: ""
    formula: alternating_peak / steady_peak
  severity.confined:
    title: Thermal factor in a confined space
    source: H/B, tables 7 and 8; confined over a hall, at its lowest
    unit: ""
    cases:
      - when: site.location != "confined"
        formula: 1
      - when: gear.cooling in ("fan", "fan_coil")
        formula: confined_with_fan
      - formula: confined_without_fan

rules:
  - id: gear.inertia
    title: The load's inertia is allowed for
    when: >-
      gear.present and not motor.present and given(load.inertia) and not given(driver.inertia)
      and peaks_are_frequent and not given(load.service_factor)
    waits_for: user
    role: limit
    source: HG, section 4.5.2
    unverified: With frequent starts the load's inertia can raise its class; state driver.inertia.

assumptions:
  - when: given(load.service_factor) and first(severity.usual, 0) > largest(load.service_factor, severity.least)
    caution: true
    text: >-
      The stated service factor of {load.service_factor} is below the {severity.usual} that is usual for this machine.
      Keep it only if the maker has agreed.
  - when: severity.danger_to_life
    text: A failure of this machine endangers life, so the reliability factor is at least {life_reliability} for every maker.
  - when: given(load.service_factor) and first(severity.least, 0) > load.service_factor
    text: >-
      The class stated, or lifting, asks for a service factor of {severity.least}, which is taken in place of the stated
      {load.service_factor}.
