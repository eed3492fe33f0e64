format: 1
method: varmec
part: gear_unit
title: Varmec RCV selection with borrowed service factors
needs: [torque, power]

words:
  position: [M1, M2, M3, M4, M5, M6]
  motor_flange: [B5]

tables:
  thermal:
    source: Varmec, thermal power Pt
    file: varmec-thermal.csv
  minutes:
    source: Varmec, factor for intermittent running
    rows:
      - [minutes an hour up to, factor]
      - [10, 1.7]
      - [20, 1.4]
      - [30, 1.25]
      - [40, 1.15]
      - [50, 1.08]
      - [60, 1]
  elements:
    source: Varmec, page 24, which has no flat belt; that is taken as the other makers print it
    rows:
      - [element, factor]
      - [sprocket, 1]
      - [pinion, 1.25]
      - [toothed_belt, 1.5]
      - [v_belt|flat_belt, 2.5]

factors:
  element_factor: {title: Transmission element factor, table: elements, row: load.transmission.element}
  fs: {title: Service factor, unit: "", formula: borrowed.factor}
  severity.allowed_for: true
  mounting.is_open: true
  rating: {title: Rating at service factor 1, unit: kW, formula: "min(table.power, table.torque * n2 / 9550 / eta)"}
  Pt: {title: Thermal power, table: thermal, unit: kW, row: gear.size_name, column: {by: site.ambient, read: interpolate, below: hold}}
  ft:
    title: Factor for intermittent running
    table: minutes
    row: {by: "0.6 * load.duty_cycle if load.starts_per_hour >= 1 else 60", read: next_higher}
  fo: {title: Factor for mineral oil, source: "Varmec; the oil is not known, so the lower is taken", unit: "", formula: "0.9"}
  F_allowed: {title: Overhung load allowed, source: "Varmec; the next higher speed", curve: gear.overhung, at: n2, between: lower, below: hold}

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: borrowed.covers
    role: scope
    source: borrowed factors
    otherwise:
      cases:
        - {when: borrowed.lacks_crane_class, text: "A crane or hoist is rated by its class. State load.crane_class."}
        - text: No factor can be borrowed for this duty, driver and number of starts. State a load.service_factor agreed with the maker.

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
    source: Varmec, pages 52 to 84

  - id: gear.power
    title: Rated power
    demand: P_duty * fs
    capacity: table.power
    unit: kW
    source: Varmec, pages 52 to 84

  - id: gear.peak
    title: Peak load
    demand: peak.through_the_gears * severity.reversal if reversing else peak.through_the_gears
    capacity: 2 * table.torque
    unit: N·m
    source: Varmec, page 14

  - id: gear.thermal
    title: Thermal power
    when: gear.stages < 3 or site.ambient > 50
    demand: P1
    capacity: Pt * ft * fo * hyosung.f6 * severity.confined if gear.stages < 3 else not_offered
    unit: kW
    source: Varmec, thermal power; three-stage units need no check

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed if load.radial_offset <= 0 else unknown
    unit: kN
    unconfirmed: first(gear.size, 0) < 350
    source: Varmec, radial loads at mid-shaft
    unverified: The headings of the smaller sizes' columns are hard to read; confirm the load.

  - id: gear.axial
    title: Thrust on the output shaft
    when: first(load.axial_force, 0) > 0
    demand: load.axial_force
    capacity: F_allowed * (0.2 if overhung else 0.5)
    unit: kN
    unconfirmed: first(gear.size, 0) < 350
    source: Varmec, page 24
    unverified: The headings of the smaller sizes' columns are hard to read; confirm the load.

  - id: gear.acceleration
    title: Mass acceleration factor
    when: given(load.inertia)
    demand: severity.inertia_ratio
    capacity: "10"
    role: limit
    source: Varmec, page 8
    unverified: It needs the driver's inertia.

  - id: gear.position
    title: Mounting position
    when: given(require.position)
    holds: given(position.standard)
    unconfirmed: position.standard != "M1"
    source: Varmec, page 22
    unverified: The ratings are for B3. Confirm them in {position.code}, and that position against the maker's drawing.

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: first(motor.frame, driver.frame, 0) == gear.adapter_frame and first(require.motor_flange, "B5") == "B5"
    source: Varmec, pages 52 to 84
    otherwise: The adapter takes a B5 motor of frame {gear.adapter_frame}; see driver.frame.

assumptions:
  - when: not given(load.service_factor)
    caution: true
    kind: borrowed_factor
    text: Varmec's service-factor diagram is not at hand, so {fs} is borrowed; confirm it, or state load.service_factor.
