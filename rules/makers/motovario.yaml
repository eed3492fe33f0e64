# Heat limits a worm, and no thermal rating is printed: the guard of every-gear-unit/ follows NORD's like units.
# motovario-shared.yaml has what the maker's ranges have in common.
format: 1
method: motovario
part: gear_unit
title: Motovario SW selection
needs: [torque]

words:
  position: [M1, M2, M3, M4, M5, M6, B3, B6, B7, B8, V5, V6]
  motor_flange: [B5, B14]

tables:
  service_factors:
    source: Motovario SW, page 8, as a third party measured them off the diagram, to 0.03
    rows:
      - [class, hours a day up to by starts an hour up to, 5, 20, 50, 100]
      - [uniform, 2, 0.80, 0.83, 0.89, 0.99]
      - [uniform, 8, 1.00, 1.03, 1.09, 1.19]
      - [uniform, 16, 1.20, 1.23, 1.29, 1.39]
      - [uniform, 24, 1.50, 1.53, 1.59, 1.69]
      - [moderate, 2, 1.00, 1.04, 1.12, 1.25]
      - [moderate, 8, 1.20, 1.24, 1.32, 1.45]
      - [moderate, 16, 1.40, 1.44, 1.52, 1.65]
      - [moderate, 24, 1.70, 1.74, 1.82, 1.95]
      - [heavy, 2, 1.20, 1.25, 1.35, 1.50]
      - [heavy, 8, 1.40, 1.45, 1.55, 1.70]
      - [heavy, 16, 1.60, 1.65, 1.75, 1.90]
      - [heavy, 24, 1.90, 1.95, 2.05, 2.20]
  elements:
    source: Motovario, pages 6 to 12, which have no toothed belt; HG rates that as a flat one
    rows:
      - [element, factor]
      - [pinion, 1.1]
      - [sprocket, 1.4]
      - [v_belt, 1.7]
      - [flat_belt|toothed_belt, 2.5]

factors:
  element_factor: {title: Transmission element factor, table: elements, row: load.transmission.element}
  fs_chart:
    title: Service factor of the load class, the hours and the starts
    table: service_factors
    row: [chart.class_name, {by: load.hours_per_day, read: next_higher}]
    column: {by: load.starts_per_hour, read: next_higher}
  fs:
    title: Service factor
    unit: ""
    cases:
      - when: given(load.service_factor)
        formula: hyosung.SF
        source: the scenario's
      - formula: max(fs_chart, first(severity.least, 0)) * severity.reliability * severity.prime_mover
        source: Motovario's, and no less than the severity stated asks for
  severity.allowed_for: true
  mounting.is_open: true
  rating: {title: Rating at service factor 1, unit: kW, formula: table.torque * n2 / 9550 / eta}
  output_words: '""'
  guard.solid_twin: table.printed_overhung * (table.speed / n1) ** (1 / 3)
  F_allowed: {title: Overhung load allowed, unit: kN, formula: "min(guard.solid_twin * share_off_centre, gear.most_overhung)"}

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: given(fs) and (given(load.service_factor) or not lifting)
    role: scope
    source: Motovario, page 8
    otherwise:
      cases:
        - {when: borrowed.lacks_crane_class, text: "A crane or hoist is rated by its class. State load.crane_class."}
        - text: Motovario's diagram ends at 100 starts an hour, and is not for lifting. State a load.service_factor agreed with the maker.

  - id: gear.input_speed
    title: Input speed
    demand: n1
    capacity: table.limit
    unit: rpm
    role: limit
    source: the last speed of the ratings plus 10 %, or 1800 rpm where they end below that

  - id: gear.torque
    title: Rated torque
    demand: T_duty * fs
    capacity: table.torque
    unit: N·m
    source: Motovario, pages 23 to 25

  - id: gear.peak
    title: Peak load
    demand: peak_at_the_output
    capacity: 2 * table.torque
    unit: N·m
    source: Motovario, page 6

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed
    unit: kN
    source: Motovario, pages 10, 11 and 23 to 25

  - id: gear.ambient
    title: Ambient within that of the ratings
    when: beyond_rated_ambient
    holds: within_ambient_on_request
    unconfirmed: true
    role: limit
    source: Motovario, pages 6 to 12; beyond them, TGE's oils and Motovario's thermal factors
    unverified: The ratings are for {coldest_rated} to {hottest_rated} °C; ask what is left at {site.ambient} °C, and for the oil.

  - id: gear.acceleration
    title: Mass acceleration factor
    when: given(load.inertia)
    demand: severity.inertia_ratio
    capacity: "10"
    role: limit
    source: Motovario, page 16
    unverified: It needs the driver's inertia.

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: takes_this_motor
    source: Motovario, page 12
    otherwise: The adapter takes a {"B5 or B14" if given(gear.b14_flange) else "B5"} motor of frame {gear.adapter_frame}; see driver.frame.

  - id: gear.position
    title: Mounting position
    when: given(require.position)
    holds: given(position.standard)
    unconfirmed: position.code != "B3"
    source: Motovario, pages 7 to 9
    unverified: The ratings are for B3. Confirm them in {position.code}, and that position against the maker's drawing.

notes:
  - A worm is never a brake, however hard it is to drive back.
  - From rest this worm is only {gear.efficiency} % efficient, so the load takes that much more torque to start.
