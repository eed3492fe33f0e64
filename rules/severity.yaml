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

factors:
  # The load's inertia at the driver's shaft, over the driver's own.
  severity.inertia_ratio:
    title: Mass acceleration factor
    source: HG, section 4.5.2
    unit: ""
    formula: >-
      load.inertia / (start.reduction * load.transmission.ratio) ** 2 / (motor.inertia if motor.present else driver.inertia)
      if given(load.inertia) else unknown
  severity.inertia_class_listed: {table: classes_by_inertia, row: {by: severity.inertia_ratio, read: next_higher, above: hold}}
  # A motor does not get a milder class by publishing no inertia.
  severity.inertia_class: >-
    (first(severity.inertia_class_listed, "heavy") if motor.present else severity.inertia_class_listed)
    if given(load.inertia) else ""

  severity.of_class:
    title: Service factor of the load class
    table: hyosung.classes
    row: &hours {by: load.hours_per_day, read: next_higher}
    column: load.load_class
  severity.of_inertia:
    title: Service factor of the class that the inertia puts the load in
    table: hyosung.classes
    row: *hours
    column: severity.inertia_class
  severity.of_crane: {title: Service factor of the crane class, table: hk.f1, row: duty.crane_load, column: duty.crane_use}
  severity.of_machine: {title: Least service factor of this machine, table: least_factors, row: application.at_least}

  # A crane class admits makers of crane units; it does not turn a crusher into a crane.
  severity.is_crane: crane and (not given(load.application) or application.group in ("crane", "lift"))
  severity.listed: {table: hyosung.applications, row: application.hyosung, column: {by: load.hours_per_day, read: next_higher}}
  severity.of_kind: {table: hyosung.classes, row: *hours, column: application.load_class}
  severity.usual: first(severity.listed, severity.of_kind) if not lifting or (crane and not severity.is_crane) else unknown
  severity.of_other_machine: severity.usual if crane else unknown

  # No maker's factor is lower. A stated service factor replaces what follows from the machine, and never a stated class.
  severity.implied: >-
    largest(severity.of_machine, severity.of_other_machine, severity.of_inertia if peaks >= 5 else unknown)
  severity.least: >-
    largest(severity.of_class, severity.of_crane, 1 if lifting and not given(load.crane_class) else unknown,
      unknown if given(load.service_factor) else severity.implied)
  # Runs of up to 3 hours, with at least as long a rest.
  severity.short_runs: load.hours_per_day <= 3 or (load.duty_cycle <= 50 and load.duty_cycle <= 300 * load.starts_per_hour)

  severity.danger_to_life: application.danger_to_life == "yes"
  severity.reliability:
    title: Reliability factor
    source: HK, section 4; over 1.5 where a failure endangers life
    unit: ""
    formula: >-
      max(first(load.reliability_factor, 1), 1.6) if severity.danger_to_life
      else first(load.reliability_factor, 1.2 if given(load.crane_class) else 1)
  severity.reversal:
    title: Factor on the peak for a load that reverses
    source: H/B, selection step 10; alternating over steady
    unit: ""
    formula: 0.7 / 0.5
  severity.confined:
    title: Thermal factor in a confined space
    source: H/B, tables 7 and 8; confined over a hall, at its lowest
    unit: ""
    formula: (0.97 if gear.cooling in ("fan", "fan_coil") else 0.8) if site.location == "confined" else 1

rules:
  - id: gear.inertia
    title: The load's inertia is allowed for
    when: gear.present and not motor.present and given(load.inertia) and not given(driver.inertia) and peaks >= 5 and not given(load.service_factor)
    holds: always
    incomplete: always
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
    text: A failure of this machine endangers life, so the reliability factor is at least 1.6 for every maker.
  - when: given(load.service_factor) and first(severity.least, 0) > load.service_factor
    text: >-
      The class stated, or lifting, asks for a service factor of {severity.least}, which is taken in place of the stated
      {load.service_factor}.
