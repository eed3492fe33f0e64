# Motovario H, B and SN. All of it is second-hand. The extraction leaves out most of B's prose, so B follows the rules of
# the other two. motovario-shared.yaml has what the maker's ranges have in common.
format: 1
method: motovario-gearmotors
part: gear_unit
title: Motovario H, B and SN selection
needs: [torque]

words:
  position: [M1, M2, M3, M4, M5, M6, B3, B5, B6, B7, B8, V1, V3, V5, V6]
  motor_flange: [B5, B14]

tables:
  service_factors:
    source: Motovario H, B and SN, page 12 of each, as a third party read them off the diagrams, to 0.05
    file: motovario-service-factors.csv
  ambient:
    source: Motovario H, page 22, and B, page 23, second-hand
    rows:
      - [ambient by duty cycle up to, 20, 40, 70, 80, 100]
      - [10, 2.07, 1.55, 1.32, 1.21, 1.15]
      - [18, 1.93, 1.44, 1.23, 1.12, 1.07]
      - [25, 1.80, 1.35, 1.15, 1.05, 1.00]
      - [30, 1.67, 1.26, 1.07, 0.98, 0.93]
      - [40, 1.49, 1.12, 0.95, 0.87, 0.83]
      - [43, 1.35, 1.01, 0.86, 0.79, 0.75]
      - [50, 1.21, 0.90, 0.77, 0.70, 0.67]
  altitude:
    source: Motovario H, page 22, and B, page 23, second-hand
    rows:
      - [altitude up to, factor]
      - [0, 1]
      - [750, 0.95]
      - [1500, 0.9]
      - [2250, 0.85]
      - [3000, 0.81]
  air:
    source: Motovario H, page 22, and B, page 23, second-hand. Outdoors earns no credit, since the wind may drop
    rows:
      - [location, factor]
      - [confined, 0.75]
      - [hall|open, 1]
  # The parts of the order code.
  size_letters:
    source: Motovario H and B, page 15; SN, page 15
    rows:
      - [series, range, letter]
      - [H|HR, H, ""]
      - [HA, H, A]
      - [B, B, ""]
      - [BA, B, A]
      - [SN, SN, ""]
  output_letters:
    source: Motovario B and SN, page 15
    rows:
      - [output, letter]
      - [solid, " D"]
      - [hollow_keyed, " C"]
      - [shrink_disk, " L"]

figures:
  heat_rated_speed: {title: Input speed up to which the thermal ratings hold, value: 1500, unit: rpm, source: "Motovario H, page 22; B, page 23"}
  thrust_per_overhung: {title: Thrust allowed over the overhung load listed, value: 0.2, source: "Motovario H, pages 30 and 31"}
  last_acceleration_class: {title: Mass acceleration factor at which the load classes end, value: 10, source: "Motovario, page 12"}
  large_inline: {title: Size from which H must be asked for upright at over 1500 rpm, value: 120, source: "Motovario H, page 23"}

shorthands:
  has_no_feet: gear.family == "motovario-sn"   # usual-practice.yaml reads this
  is_inline_motovario: gear.layout == "inline"
  ramps_a_heavy_load: on_stated_inverter and first(severity.inertia_ratio, 0) > last_acceleration_class
  needs_heat_check: gear.series != "BA" and not (is_inline_motovario and gear.stages == 3)
  must_ask_for_position: >-
    position.code == "V6" or gear.series == "SN"
    or (gear.output == "shrink_disk" and position.code in ("B6", "B7"))
    or (is_inline_motovario and position.code == "V5" and gear.size >= large_inline and n1 > heat_rated_speed)
  on_its_flange: require.mounting == "flange" or require.position in ("B5", "V1", "V3")
  casing_letter:
    cases:
      - {when: gear.series == "B", formula: '" U"'}
      - {when: on_its_flange, formula: '" [flange]"'}   # whose letter depends on its size, which is only drawn
      - {formula: '""'}
  position_in_the_code:
    cases:
      - {when: not (on_its_flange and is_inline_motovario), formula: position.code}
      - {when: position.code == "V5", formula: '"V1"'}
      - {when: position.code == "V6", formula: '"V3"'}
      - {formula: '"B5"'}
  output_letter: '"" if is_inline_motovario else code.output'

factors:
  element_factor: {title: Transmission element factor, table: motovario.elements, row: load.transmission.element}
  fs_chart:
    title: Service factor of the load class, the hours and the starts
    table: service_factors
    row: [gear.series, chart.class_name, {by: load.hours_per_day, read: next_higher}]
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
  f_t:
    title: Factor for the ambient and the duty cycle
    table: ambient
    row: {by: site.ambient, read: interpolate, below: hold}
    column: {by: share_of_each_hour, read: next_higher}
  f_h: {title: Factor for the altitude, table: altitude, row: {by: site.altitude, read: next_higher}}
  f_v: {title: Factor for the air, table: air, row: site.location}
  P_thermal:
    title: Thermal rating at this site
    source: Motovario's three factors; above 1500 rpm it is taken to fall with the speed
    unit: kW
    formula: gear.heat_limit * f_t * f_h * f_v * min(1, heat_rated_speed / n1)
  F_listed:
    title: Overhung load at the middle of the shaft end
    source: above the printed speed it falls as a ball bearing's does
    unit: kN
    formula: table.printed_overhung * (table.speed / n1) ** (1 / 3)
  F_allowed: {title: Overhung load allowed, unit: kN, formula: "min(F_listed * share_off_centre, gear.most_overhung)"}
  F_input: {title: Overhung load listed for the input shaft, curve: gear.input_overhung, at: n1, below: hold, above: hold}
  belt.allowed: {title: Overhung load allowed on the input shaft, unit: kN, formula: "min(F_input, gear.most_input_overhung)"}
  code.range: {table: size_letters, row: gear.series, take: range}
  code.size: {table: size_letters, row: gear.series, take: letter}
  code.output: {table: output_letters, row: gear.output}

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: given(fs) and not borrowed.lacks_crane_class
    role: scope
    source: Motovario, page 12
    otherwise:
      cases:
        - {when: borrowed.lacks_crane_class, text: "A crane or hoist is rated by its class. State load.crane_class."}
        - text: Motovario's diagram ends at 100 starts an hour. State a load.service_factor agreed with the maker.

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
    source: Motovario H and SN, page 11, second-hand

  - id: gear.peak
    title: Peak load
    demand: peak_at_the_output
    capacity: 2 * table.torque
    unit: N·m
    source: Motovario H and SN, page 11, second-hand

  - id: gear.thermal
    title: Thermal rating
    when: needs_heat_check
    demand: P1
    capacity: P_thermal
    unit: kW
    unconfirmed: n1 > heat_rated_speed or position.code != "B3"
    source: Motovario H, page 22, and B, page 23, second-hand; BA and three-stage H units need no check
    unverified: The thermal rating is for position B3 and up to {heat_rated_speed} rpm; confirm it in {position.code} at {n1} rpm.

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed
    unit: kN
    source: Motovario H, pages 30 and 31; B, pages 31 and 32; SN, pages 23 and 24; second-hand

  - id: gear.axial
    title: Thrust on the output shaft
    when: has_thrust
    demand: load.axial_force
    capacity: not_offered if given(gear.ball_bearings) else thrust_per_overhung * F_listed
    unit: kN
    unconfirmed: not (is_inline_motovario and overhung)
    source: Motovario H, pages 30 and 31, second-hand
    unverified: The share of a fifth is given only for the H range, along with an overhung load; confirm it.
    otherwise: {when: given(gear.ball_bearings), text: Its ball bearings take no thrust.}

  - id: gear.ambient
    title: Ambient within that of the ratings
    when: beyond_rated_ambient
    holds: within_ambient_on_request
    unconfirmed: true
    role: limit
    source: Motovario H, page 13; B, page 33; SN, page 25; beyond them, TGE's oils and Motovario's thermal factors
    unverified: The ratings are for {coldest_rated} to {hottest_rated} °C; ask what is left at {site.ambient} °C, and for the oil.

  - id: gear.acceleration
    title: Mass acceleration factor
    when: given(load.inertia) and not ramps_a_heavy_load
    demand: severity.inertia_ratio
    capacity: last_acceleration_class
    role: limit
    source: Motovario, page 12
    unverified: It needs the driver's inertia.

  # An inverter limits the torque of a start, which the peak check has. A larger motor for its rotor's sake helps nothing.
  - id: gear.ramp
    title: A heavy load on an inverter
    when: given(load.inertia) and ramps_a_heavy_load
    waits_for: maker
    role: limit
    source: Motovario, page 12, whose classes end at 10
    unverified: The load has {severity.inertia_ratio} times the motor's inertia; confirm the unit for starts and stops on a ramp.

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: takes_this_motor
    source: Motovario H, pages 24 to 28; B, pages 26 to 29; SN, pages 20 and 21
    otherwise: The adapter takes a {"B5 or B14" if given(gear.b14_flange) else "B5"} motor of frame {gear.adapter_frame}.

  - id: gear.position
    title: Mounting position
    when: given(require.position)
    holds: given(position.standard)
    unconfirmed: position.code != "B3" and must_ask_for_position
    source: Motovario H, page 23; B, page 25; SN, page 19
    unverified: Motovario must be asked for this unit in position {position.code}.

details:
  - cases:
      - when: gear.input == "shaft"
        text: >-
          order code I{code.range} {code.size}{gear.size_name}{casing_letter}{output_letter} {gear.ratio:g}
          {gear.input_shaft:g} {position_in_the_code}
      - text: >-
          order code {code.range} {code.size}{gear.size_name}{casing_letter}{output_letter} {gear.ratio:g}
          {flange.diameter:g}x{flange.shaft:g} {position_in_the_code}
  - >-
    have these fields of the code confirmed: the output's size, which is left out; the casing, the side of the output and
    the position, which are only drawn; and any torque arm or backstop

notes:
  - {kind: routine, text: "Motovario's figures are second-hand: no page of the catalogue was seen."}
