# Speed and largest bore are in every-coupling/, and so are the guards for what is not entered.
format: 1
method: renold
part: coupling
title: Renold coupling selection

designation: "Renold {coupling.series} {coupling.size_name}"

tables:
  duty:
    source: Renold, service factor fD; steady, medium and highly impulsive are matched to the three load classes
    rows:
      - [driver, class by hours a day up to, 3, 10, 24]
      - [electric motor|hydraulic motor|turbine, uniform, 0.90, 1.00, 1.25]
      - [electric motor|hydraulic motor|turbine, moderate, 1.00, 1.25, 1.50]
      - [electric motor|hydraulic motor|turbine, heavy, 1.50, 1.75, 2.00]
      - [multi-cylinder engine, uniform, 1.00, 1.25, 1.50]
      - [multi-cylinder engine, moderate, 1.25, 1.50, 1.75]
      - [multi-cylinder engine, heavy, 1.75, 2.00, 2.25]
      - [single-cylinder engine, uniform, 1.25, 1.50, 1.75]
      - [single-cylinder engine, moderate, 1.50, 1.75, 2.00]
      - [single-cylinder engine, heavy, 2.00, 2.25, 2.50]
  starts:
    source: Renold, factor fS
    rows:
      - [starts an hour up to, fS]
      - [1, 1.0]
      - [30, 1.2]
      - [60, 1.3]
      - [10000, 1.5]
  kinds:
    source: Renold, pages 16 to 41
    rows:
      - [series, kind]
      - [Spiderflex, jaw]
      - [Pinflex|Crownpin, pin]
      - [Tyreflex, tyre]
      - [Gearflex, gear]
  temperatures:
    source: Renold, pages 16 to 29; Tyreflex with its rubber tyre
    rows:
      - [series, lowest, highest]
      - [Spiderflex, -30, 100]
      - [Pinflex, -40, 80]
      - [Crownpin, -30, 95]
      - [Tyreflex, -50, 50]

factors:
  kind_listed: {table: kinds, row: coupling.series}
  build.kind: kind_listed if given(kind_listed) else ""
  coldest: {table: temperatures, unit: °C, row: coupling.series, take: lowest}
  hottest: {table: temperatures, unit: °C, row: coupling.series, take: highest}
  # The harshest that anything in the scenario says; the match is model-labelled.
  is_heavy: >-
    load.load_class == "heavy" or application.load_class == "heavy" or duty.crane_load in ("Q3", "Q4") or (reversing and peaks >= 5)
  is_moderate: load.load_class == "moderate" or application.load_class == "moderate" or reversing or lifting
  load_kind: '"heavy" if is_heavy else "moderate" if is_moderate else "uniform"'
  fD_listed: {title: Service factor of the duty, table: duty, row: [driver.type, load_kind], column: {by: load.hours_per_day, read: next_higher}}
  fD:
    title: Service factor
    source: never below 1, the stated service factor or what the machine is known to need; times the reliability factor
    unit: ""
    formula: first(load.coupling_factor, largest(1, fD_listed, load.service_factor, severity.of_machine) * severity.reliability)
  fS: {title: Factor for starts, table: starts, row: {by: load.starts_per_hour, read: next_higher}}
  per_100_rpm: {unit: rpm, formula: "100"}
  T_rated: {title: Torque of the rated power per 100 rpm, unit: N·m, formula: "min(coupling.torque, 9550 * coupling.power_per_100_rpm / per_100_rpm)"}
  overspeed.allowed: first(T_rated, coupling.torque) / fD / fS
  overspeed.is_rated: true

rules:
  - id: coupling.torque
    title: torque
    demand: shaft.torque * fD * fS
    capacity: first(T_rated, coupling.torque)
    unit: N·m
    source: Renold, selection on power × fD × fS

  - id: coupling.min_bore
    title: smallest bore
    when: first(coupling.min_bore, 0) > 0 and given(largest(shaft.driving, shaft.driven, shaft.unpublished))
    demand: coupling.min_bore
    capacity: smallest(shaft.driving, shaft.driven)
    unconfirmed: given(shaft.unpublished)
    unverified: One of the shafts is not published; confirm that it is at least {coupling.min_bore} mm.
    unit: mm
    role: limit
    source: the coupling's smallest bore

  # Where no range is printed, as for Gearflex, that of the guard holds.
  - id: coupling.temperature
    title: temperature
    when: not 0 <= site.ambient <= 40
    holds: first(coldest, -20) <= site.ambient <= first(hottest, 80)
    unconfirmed: not given(coldest)
    role: limit
    source: Renold, pages 16 to 29; else GEAREX's range
    unverified: No range of temperature is printed; confirm it at {site.ambient} °C.
    otherwise: It works from {first(coldest, -20)} to {first(hottest, 80)} °C, and the site has {site.ambient} °C.
