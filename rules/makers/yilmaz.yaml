# Yılmaz M, D and K. Peak load and heat are held to the guards of every-gear-unit/.
format: 1
method: yilmaz
part: gear_unit
title: Yılmaz M, D and K ratings with borrowed factors
needs: [torque, power]

factors:
  fs: {title: Service factor, unit: "", formula: borrowed.factor}
  severity.allowed_for: true
  mounting.is_open: true
  # The torque is printed at 1450 rpm only; above that the power columns decide.
  rating: {title: Rating at service factor 1, unit: kW, formula: "min(table.power, table.torque * n2 / 9550 / eta)"}
  output_words: '""'
  printed_speed: {unit: rpm, formula: "1450"}
  F_allowed:
    title: Overhung load allowed
    source: above the printed speed it falls as a ball bearing's does
    unit: kN
    formula: table.printed_overhung * min(1, printed_speed / n1) ** (1 / 3)
  guard.solid_twin: F_allowed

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
    source: Yılmaz, performance tables

  - id: gear.power
    title: Rated power
    demand: P_duty * fs
    capacity: table.power
    unit: kW
    source: Yılmaz, performance tables

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed if load.radial_offset <= 0 and gear.output == "solid" else unknown
    unit: kN
    unconfirmed: n1 > 1.1 * printed_speed
    source: Yılmaz, performance tables, taken at the middle of the shaft end
    unverified: The load is printed for 1450 rpm only.

  - id: gear.acceleration
    title: Mass acceleration factor
    when: first(severity.inertia_ratio, 0) > 10
    waits_for: maker
    role: limit
    source: the end of HG's, Varmec's and Motovario's load classes
    unverified: The load has {severity.inertia_ratio} times the driver's inertia, and like units are rated up to 10 times.

assumptions:
  - when: not given(load.service_factor)
    caution: true
    kind: borrowed_factor
    text: Yılmaz prints no service factors, so {fs} is borrowed; confirm it, or state load.service_factor.
