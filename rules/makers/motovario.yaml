# Heat limits a worm, and no thermal rating is entered: the guard of every-gear-unit/ follows NORD's like units.
format: 1
method: motovario
part: gear_unit
title: Motovario SW ratings with borrowed service factors
needs: [torque]

tables:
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
  fs: {title: Service factor, unit: "", formula: borrowed.factor}
  severity.allowed_for: true
  mounting.is_open: true
  borrowed.starts: {unit: /h, source: "Rossi doubles the starts for worms", formula: load.starts_per_hour / 2}
  rating: {title: Rating at service factor 1, unit: kW, formula: table.torque * n2 / 9550 / eta}
  output_words: '""'
  guard.solid_twin: table.printed_overhung * (table.speed / n1) ** (1 / 3)

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: borrowed.covers and (given(load.service_factor) or not lifting)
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
    source: Motovario, pages 23 to 25

  - id: gear.peak
    title: Peak load
    demand: TA * i * eta * severity.reversal if reversing else TA * i * eta
    capacity: 2 * table.torque
    unit: N·m
    source: Motovario, page 6

  - id: gear.ambient
    title: Ambient within that of the ratings
    when: not -5 <= site.ambient <= 40
    holds: site.ambient >= -20
    unconfirmed: true
    role: limit
    source: Motovario, pages 6 to 12; beyond them, TGE's oils
    unverified: The ratings are for -5 to 40 °C; ask what is left at {site.ambient} °C.

  - id: gear.acceleration
    title: Mass acceleration factor
    when: given(load.inertia)
    demand: severity.inertia_ratio
    capacity: "10"
    role: limit
    source: Motovario, page 16
    unverified: It needs the driver's inertia.

assumptions:
  - when: not given(load.service_factor)
    caution: true
    kind: borrowed_factor
    text: Motovario's service-factor diagram is not entered, so {fs} is borrowed; confirm it, or state load.service_factor.

notes:
  - A worm is never a brake, however hard it is to drive back.
  - From rest this worm is only {gear.efficiency} % efficient, so the load takes that much more torque to start.
