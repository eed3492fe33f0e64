# For imported gear units whose maker's method is not entered.
format: 1
method: service-factor
part: gear_unit
title: Ratings over load times one service factor
needs: [power]
plain: true

# What usual-practice.yaml needs to know of the shipped ranges. A range of your own is taken to suit your machine.
shorthands:
  is_built_for_vertical_shafts: gear.method not in ("hyosung", "hk", "hb")

factors:
  fs: {title: Service factor, unit: "", formula: borrowed.factor}
  severity.allowed_for: true
  # Below the lowest speed the output torque is held, which takes more power where the efficiency falls.
  eta.first_rated: {curve: gear.efficiency, at: "max(n1, first(gear.first_rated_speed, n1))", below: hold, above: hold}
  P_N: table.power * eta.first_rated / eta.percent if eta.first_rated > eta.percent else table.power
  rating: {title: Rating at service factor 1, unit: kW, formula: "smallest(P_N, table.torque * n2 / 9550 / eta) if given(P_N) else P_N"}
  P_thermal: {title: Thermal rating, curve: gear.thermal, at: table.speed, below: proportional}
  F_allowed: {title: Overhung load allowed, curve: gear.overhung, at: n2, between: lower, below: hold}

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: borrowed.covers
    role: scope
    source: plain service-factor method
    otherwise:
      cases:
        - {when: borrowed.lacks_crane_class, text: "A crane or hoist is rated by its class. State load.crane_class."}
        - text: No factor is known for this duty and driver. State a load.service_factor agreed with the maker.

  - id: gear.input_speed
    title: Input speed
    demand: n1
    capacity: table.limit
    unit: rpm
    role: limit
    source: the last speed of the ratings plus 10 %, or 1800 rpm where they end below that

  - id: gear.power
    title: Rated power
    demand: P_duty * fs
    capacity: P_N
    unit: kW
    source: plain service-factor method

  - id: gear.torque
    title: Rated torque
    when: given(gear.torque)
    demand: T_duty * fs
    capacity: table.torque
    unit: N·m
    source: plain service-factor method

  - id: gear.thermal
    title: Thermal rating
    demand: P1 / worm.slow_share if worm.is_slow else P1
    capacity: P_thermal * min(hyosung.f4, 1) * hyosung.f6 * severity.confined
    unit: kW
    source: plain service-factor method

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed if load.radial_offset <= 0 else unknown
    unit: kN
    source: plain service-factor method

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
    text: The service factor of {fs} is borrowed from other makers' tables; confirm it, or state load.service_factor.
  - when: given(P_thermal)
    text: The thermal rating is for 20 °C at sea level, and is corrected by H/B's factors.

notes:
  - when: not given(gear.exact_ratio)
    text: The exact ratio is not known; the output speed is nominal.
