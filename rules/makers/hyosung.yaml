format: 1
method: hyosung
part: gear_unit
title: Hyosung SH and SK selection
needs: [power]

words:
  lubrication: [splash, forced]

tables:
  applications:
    source: Hyosung, page 9
    file: hyosung-applications.csv
    corrections:
      - {row: "Agitators: pure liquids", printed: 1.25 and 1.50, reason: &shifted "The agitators' figures stand one row too high; the safer of the two readings is taken."}
      - {row: "Agitators: liquids of variable density", printed: nothing, reason: *shifted}
  classes:
    source: Hyosung, page 8
    rows:
      - [hours a day up to, uniform, moderate, heavy]
      - [3, 0.80, 1.00, 1.50]
      - [10, 1.00, 1.25, 1.75]
      - [24, 1.25, 1.50, 2.00]
  short_days:
    source: Hyosung, page 8, the rows for 3 to 10 hours and up to 3 hours; 2.00 is not in it and is kept
    rows:
      - [factor for 10 hours, up to 3 hours]
      - [1.00, 0.80]
      - [1.25, 1.00]
      - [1.75, 1.50]
      - [2.00, 2.00]
  elements:
    source: Hyosung, page 10, which has no toothed belt; HG rates that as a flat one
    rows:
      - [element, F]
      - [sprocket, 1.0]
      - [pinion, 1.25]
      - [v_belt, 1.5]
      - [flat_belt|toothed_belt, 2.5]

shorthands:
  is_rated_on_its_brake: gear.method == "hyosung"   # motor-brake.yaml reads this

factors:
  SF_listed:
    title: Service factor of the application
    table: applications
    row: application.hyosung
    column: {by: load.hours_per_day, read: next_higher}
  SF_short: {title: The same for up to 3 hours a day, table: short_days, row: {by: SF_listed, read: next_higher}}
  SF_class: severity.of_class
  # A machine that Hyosung does not list is rated by its class, and never below H/B's row for it.
  SF_kind:
    title: Service factor of this machine's usual class
    table: classes
    row: {by: load.hours_per_day, read: next_higher}
    column: application.load_class
  SF_unlisted:
    title: Service factor of a machine that is not listed
    source: the largest of the classes' and of H/B's table 1
    formula: largest(SF_class, SF_kind, hb.f1_table)
  # Cranes, hoists and rubber are "contact the maker", and a load class does not stand in for that.
  referred: crane or (application.group != "lift" and lifting) or (not given(SF_listed) and (lifting or given(application.hyosung)))
  SF_machine: >-
    first(load.service_factor,
      unknown if referred else first(SF_short if load.hours_per_day <= 3 else SF_listed, SF_unlisted))
  SF_motor:
    title: Service factor with a motor
    formula: largest(SF_machine, severity.least) if given(SF_machine) else unknown
  SF_driver: (SF_motor + 0.25 if SF_motor > 0.8 else 1) if driver.type == "multi-cylinder engine" else SF_motor
  SF:
    title: Service factor
    source: Hyosung, page 8; each row for an engine is the motor's plus 0.25, and 1.00 for 0.80
    formula: SF_driver * severity.reliability if severity.reliability > 1 else SF_driver
  severity.allowed_for: true

  # Note 1 on page 8: in paper mills the factor applies to the motor's nameplate.
  nameplate: application.group == "paper"
  nameplate_share: {title: Nameplate over load, formula: "largest(P_duty, drive.power) / P_duty"}
  overspeed.rated_power: max(P_duty * nameplate_share if nameplate else P_duty, P1)

  P_N: {title: Rated input power, source: "Hyosung, power ratings; constant torque below 900 rpm", curve: gear.power, at: n1, below: proportional}
  rating: {title: Rating at service factor 1, unit: kW, formula: "smallest(P_N, gear.torque * n2 / 9550 / eta) if given(P_N) else P_N"}
  peak_limit: {title: Peak allowed over the rating, source: "Hyosung, page 8", unit: "", formula: 2.75 if peaks < 5 else 2}

  P_thermal: {title: Thermal rating, source: "Hyosung, thermal ratings; in proportion to speed below 900 rpm", curve: gear.thermal, at: n1, below: proportional}
  f4:
    title: Ambient factor, borrowed from H/B
    table: hb.f4
    row: {by: site.ambient, read: interpolate, below: hold}
    take: "100"
  f6: {title: "Altitude factor, borrowed from H/B", table: hb.altitude, row: {by: site.altitude, read: next_higher}, take: f6}
  short_runs: severity.short_runs and given(f4 * f6)

  element_factor: {title: Transmission element factor, table: elements, row: load.transmission.element}
  F_allowed: {title: Overhung load allowed, source: "Hyosung, page 26; the next higher speed", curve: gear.overhung, at: n2, between: lower, below: hold}

rules:
  - id: gear.application
    title: The maker has a service factor for this duty
    holds: given(SF_machine)
    role: scope
    source: Hyosung, pages 8 and 9
    otherwise:
      cases:
        - when: borrowed.lacks_crane_class
          text: Hyosung refers cranes and hoists to its engineers. State load.crane_class, by which other makers rate them.
        - when: referred
          text: Hyosung refers cranes, hoists and rubber to its engineers. State a load.service_factor agreed with the maker.
        - text: Hyosung lists no such application. State a load.service_factor agreed with the maker, or a load.load_class.

  - id: gear.prime_mover
    title: The maker has a factor for this driver
    holds: driver.type != "single-cylinder engine"
    role: scope
    source: Hyosung, page 8
    otherwise: Hyosung prints no factor for a single-cylinder engine.

  - id: gear.power
    title: Rated power
    demand: P_duty * nameplate_share * SF if nameplate else P_duty * SF
    capacity: P_N
    unit: kW
    incomplete: &no_nameplate nameplate and not given(Pm)
    source: Hyosung, page 11, power method
    unverified: &state_nameplate In a paper mill the factor applies to the motor's nameplate; state driver.power.

  - id: gear.torque
    title: Rated torque
    demand: T_duty * nameplate_share * SF if nameplate else T_duty * SF
    capacity: gear.torque
    unit: N·m
    incomplete: *no_nameplate
    source: Hyosung, page 11, torque method
    unverified: *state_nameplate

  - id: gear.peak
    title: Peak load
    demand: TA * n1 / 9550 * severity.reversal if reversing else TA * n1 / 9550
    capacity: P_N * peak_limit
    unit: kW
    source: Hyosung, page 8

  - id: gear.brake
    title: Brake stronger than the driver
    when: given(braking.torque) and braking.torque > input_shaft.torque
    demand: braking.torque * n1 / 9550 * SF
    capacity: P_N
    unit: kW
    source: Hyosung, page 8

  - id: gear.thermal
    title: Thermal rating
    when: not short_runs
    demand: P1
    capacity: P_thermal * min(f4, 1) * f6 * severity.confined if site.location == "confined" else P_thermal * min(f4, 1) * f6
    unit: kW
    source: Hyosung, page 10

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed if load.radial_offset <= 0 else unknown
    unit: kN
    source: Hyosung, pages 10 and 26, for the middle of a solid shaft end

guards:
  # Varmec's share is that of small inline units. These are heavy units, whose overhung load is low for their size.
  - id: gear.axial
    title: Thrust on the output shaft
    when: first(load.axial_force, 0) > 0
    demand: load.axial_force
    capacity: guard.overhung
    unit: kN
    source: no more than its overhung load; most units take far less

assumptions:
  - when: given(load.application) and not given(application.hyosung) and not given(load.service_factor)
    caution: true
    kind: borrowed_factor
    text: Hyosung does not list this machine, so {SF} is taken from its load class and H/B's table; confirm it, or state load.service_factor.
  - when: not short_runs and min(f4, 1) * f6 < 1
    text: Hyosung prints no correction for ambient or altitude; H/B's is borrowed, {min(f4, 1) * f6} here.
  - when: driver.type == "turbine"
    text: Hyosung does not list turbines; this one is rated as a motor, as H/B and HK rate them.

notes:
  - when: not given(gear.exact_ratio)
    kind: routine
    text: The actual ratio is not printed. It lies within 3 % of {gear.ratio}, and the output speed with it.
  - when: short_runs
    text: Hyosung waives the thermal rating for runs of up to 3 hours with at least as long a rest.
