# Motovario HPL. All of it is second-hand. motovario-shared.yaml has what the maker's ranges have in common.
format: 1
method: motovario-planetary
part: gear_unit
title: Motovario HPL selection
needs: [torque, power]

words:
  position: [M1, M2, M3, M4, M5, M6, B3, B5, B6, B7, B8, V1, V3, V5, V6]
  motor_flange: [B5]

tables:
  hours:
    source: Motovario HPL, page 17, second-hand
    rows:
      - [class by hours a day up to, 2, 4, 8, 16, 24]
      - [uniform, 0.80, 0.90, 1.00, 1.25, 1.35]
      - [moderate, 1.00, 1.20, 1.30, 1.60, 1.80]
      - [heavy, 1.30, 1.60, 1.80, 2.25, 2.50]
  starts:
    source: Motovario HPL, page 17, second-hand; the first column is for fewer than 6
    rows:
      - [class by starts an hour up to, 5.99, 20, 60, 120]
      - [uniform, 1, 1.25, 1.35, 1.5]
      - [moderate, 1, 1.15, 1.25, 1.35]
      - [heavy, 1, 1.05, 1.15, 1.25]
  ambient:
    source: Motovario HPL, page 42, second-hand
    rows:
      - [ambient by duty cycle up to, 20, 40, 70, 80, 100]
      - [10, 2.05, 1.53, 1.31, 1.20, 1.13]
      - [20, 1.80, 1.36, 1.15, 1.06, 1.00]
      - [25, 1.68, 1.26, 1.07, 0.98, 0.93]
      - [30, 1.56, 1.17, 1.00, 0.92, 0.87]
      - [40, 1.32, 0.99, 0.84, 0.78, 0.74]
      - [45, 1.21, 0.90, 0.77, 0.70, 0.66]
      - [50, 1.08, 0.81, 0.69, 0.64, 0.60]
  altitude:
    source: Motovario HPL, page 42, second-hand
    rows:
      - [altitude up to, factor]
      - [1000, 1]
      - [2000, 0.9]
      - [3000, 0.8]
  speed:
    source: Motovario HPL, page 42, second-hand
    rows:
      - [input speed by attitude, horizontal, vertical]
      - [500, 1.73, 1.3]
      - [700, 1.41, 1.16]
      - [900, 1.3, 1]
      - [1150, 1.16, 0.81]
      - [1400, 1, 0.65]
      - [1750, 0.81, 0.5]
      - [2250, 0.65, 0.4]
      - [2800, 0.5, 0.25]
  air:
    source: Motovario HPL, page 42, second-hand. A hall has a slight draught, and outdoors is taken as 1.4 m/s
    rows:
      - [location, factor]
      - [confined, 0.54]
      - [hall, 0.71]
      - [open, 1]

shorthands:
  is_planetary: gear.method == "motovario-planetary"   # usual-practice.yaml reads this
  planetary_attitude: '"vertical" if position.code in ("V5", "V6") else "horizontal"'
  is_flange_design: gear.output == "shrink_disk" or require.mounting == "flange" or require.position in ("B5", "V1", "V3")
  planetary_casing: '"F" if is_flange_design else "T"'
  planetary_output: '"CS" if gear.output == "solid" else "HM1"'

factors:
  element_factor: {title: Transmission element factor, table: motovario.elements, row: load.transmission.element}
  fs_hours: {title: Factor for the load class and the hours, table: hours, row: chart.class_name, column: {by: load.hours_per_day, read: next_higher}}
  fs_starts: {title: Factor for the starts, table: starts, row: chart.class_name, column: {by: load.starts_per_hour, read: next_higher}}
  fs:
    title: Service factor
    unit: ""
    cases:
      - when: given(load.service_factor)
        formula: hyosung.SF
        source: the scenario's
      - formula: max(fs_hours * fs_starts, first(severity.least, 0)) * severity.reliability * severity.prime_mover
        source: Motovario's, and no less than the severity stated asks for
  severity.allowed_for: true
  mounting.is_open: true
  rating: {title: Rating at service factor 1, unit: kW, formula: "min(table.power, table.torque * n2 / 9550 / eta)"}
  f_t:
    title: Factor for the ambient and the duty cycle
    table: ambient
    row: {by: site.ambient, read: interpolate, below: hold}
    column: {by: share_of_each_hour, read: next_higher}
  f_h: {title: Factor for the altitude, table: altitude, row: {by: site.altitude, read: next_higher}}
  f_n: {title: Factor for the input speed and the attitude, table: speed, row: {by: n1, read: interpolate, below: hold}, column: planetary_attitude}
  f_v: {title: Factor for the air, table: air, row: site.location}
  P_listed: {title: Thermal rating of this design, unit: kW, formula: gear.flanged_heat_limit if is_flange_design else gear.heat_limit}
  F_allowed:
    title: Overhung load allowed
    source: above the printed speed it falls as a ball bearing's does
    unit: kN
    formula: table.printed_overhung * (table.speed / n1) ** (1 / 3)
  guard.solid_twin: F_allowed if gear.output == "solid" else unknown

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: given(fs) and not borrowed.lacks_crane_class
    role: scope
    source: Motovario HPL, page 17
    otherwise:
      cases:
        - {when: borrowed.lacks_crane_class, text: "A crane or hoist is rated by its class. State load.crane_class."}
        - text: Motovario's factors end at 120 starts an hour. State a load.service_factor agreed with the maker.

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
    source: Motovario HPL, pages 141 to 149, second-hand

  # In some rows the power is a limit of its own, well below what the torque gives.
  - id: gear.power
    title: Rated power
    demand: P_duty * fs
    capacity: table.power
    unit: kW
    source: Motovario HPL, pages 141 to 149, second-hand

  - id: gear.peak
    title: Peak load
    demand: peak_at_the_output
    capacity: gear.momentary_torque
    unit: N·m
    source: Motovario HPL, pages 141 to 149, second-hand

  - id: gear.thermal
    title: Thermal rating
    demand: P1
    capacity: P_listed * f_t * f_h * f_n * f_v
    unit: kW
    source: Motovario HPL, pages 41 to 43, second-hand

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed if load.radial_offset <= 0 and gear.output == "solid" else unknown
    unit: kN
    unconfirmed: true
    source: Motovario HPL, pages 141 to 149, second-hand
    unverified: The bearing life that this load is for is not entered; confirm it for your hours.

  - id: gear.axial
    title: Thrust on the output shaft
    when: has_thrust
    demand: load.axial_force
    capacity: min(gear.thrust_plus, gear.thrust_minus) if gear.output == "solid" else unknown
    unit: kN
    unconfirmed: overhung
    source: Motovario HPL, pages 25 to 31, second-hand; the lesser of the two directions
    unverified: Confirm the thrust along with the overhung load.

  - id: gear.ambient
    title: Ambient within that of the ratings
    when: beyond_rated_ambient
    holds: within_ambient_on_request
    unconfirmed: true
    role: limit
    source: those of Motovario's other ranges; beyond them, TGE's oils and Motovario's thermal factors
    unverified: The ratings are for {coldest_rated} to {hottest_rated} °C; ask what is left at {site.ambient} °C, and for the oil.

  - id: gear.acceleration
    title: Mass acceleration factor
    when: first(severity.inertia_ratio, 0) > 10
    waits_for: maker
    role: limit
    source: the end of the load classes of Motovario's other ranges
    unverified: The load has {severity.inertia_ratio} times the driver's inertia, and like units are rated up to 10 times.

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: takes_this_motor
    unconfirmed: true
    source: Motovario HPL, page 74, second-hand
    unverified: The table that pairs frames with ratios is not entered; confirm frame {gear.adapter_frame} at this ratio.
    otherwise: The adapter takes a B5 motor of frame {gear.adapter_frame}; see driver.frame.

  - id: gear.position
    title: Mounting position
    when: given(require.position)
    holds: given(position.standard) and not (gear.output == "shrink_disk" and position.code == "V6")
    source: Motovario HPL, pages 37 to 40 and 82
    otherwise: It is not offered so in position {require.position}.

details:
  - cases:
      - when: gear.input == "shaft"
        text: order code IHL {gear.stages:g} {gear.housing_code:03.0f} {planetary_casing} {planetary_output} {gear.ratio:g} {position.code}
      - text: >-
          order code HL {gear.stages:g} {gear.housing_code:03.0f} {planetary_casing} {flange.diameter:g}x{flange.shaft:g}
          {planetary_output} {gear.ratio:g} {position.code}
  - "have these fields of the code confirmed: the sizes of the shafts, which are left out, and the position, which is only drawn"

notes:
  - {kind: routine, text: "Motovario's figures are second-hand, and that its service factors multiply is inferred."}
