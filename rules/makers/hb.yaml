format: 1
method: hb
part: gear_unit
title: H/B series selection
needs: [power]

words:
  mounting: [horizontal, foot, vertical]
  lubrication: [splash, dip, forced]
  arrangement: [A, B, C, D, G, H]

designation: "{gear.series}{output_code}{mounting_code}{gear.size_name}-{gear.ratio:g}-{arrangement}{cooling_words}"

tables:
  # "catalog import" fills in what a sheet leaves blank from a table of this name.
  series:
    source: H/B, selection steps 4 and 6
    rows:
      - [series, layout, stages, efficiency]
      - [H1, parallel, 1, 98]
      - [H2, parallel, 2, 96]
      - [H3, parallel, 3, 94]
      - [H4, parallel, 4, 92]
      - [B2, right_angle, 2, 96]
      - [B3, right_angle, 3, 94]
      - [B4, right_angle, 4, 92]
  applications:
    source: H/B, table 1
    file: hb-applications.csv
  rated_on_peak:
    source: H/B, table 1, note 1. Its marks are lost; these rows are model-labelled, as machines that work in strokes or stall
    rows:
      - [machine, rated on its peak]
      - ["Plate bending machines|Dredgers: traversing gears|Cranes: slewing gears|Sugar: cane knives|Cement: breakers", "yes"]
      - ["Metal working: shears, continuous|Metal working: shears, crank type|Metal working: continuous casting drivers", "yes"]
      - ["Metal working: plate tilters|Metal working: ingot pushers|Metal working: roll adjustment drives", "yes"]
      - ["Conveyors: goods lifts|Conveyors: passenger lifts", "yes"]
  prime_movers:
    source: H/B, selection step 2; HK, section 3, step 2
    rows:
      - [driver, f2]
      - [electric motor|hydraulic motor|turbine, 1.0]
      - [multi-cylinder engine, 1.25]
      - [single-cylinder engine, 1.5]
  peaks:
    source: H/B, selection step 10; the last row is "more than 100"
    rows:
      - [peaks an hour up to, steady, alternating]
      - [5, 0.5, 0.7]
      - [30, 0.65, 0.95]
      - [100, 0.7, 1.10]
      - [101, 0.85, 1.25]
  f4:
    source: H/B, table 2
    rows:
      - [ambient by duty cycle, 100, 80, 60, 40, 20]
      - [10, 1.11, 1.31, 1.60, 2.14, 3.64]
      - [20, 1.00, 1.18, 1.44, 1.93, 3.28]
      - [30, 0.88, 1.04, 1.27, 1.70, 2.89]
      - [40, 0.75, 0.89, 1.08, 1.45, 2.46]
      - [50, 0.63, 0.74, 0.91, 1.22, 2.07]
  f5:
    source: H/B, table 3
    rows:
      - [ambient by duty cycle, 100, 80, 60, 40, 20]
      - [10, 1.05, 1.23, 1.50, 2.03, 3.41]
      - [20, 1.00, 1.17, 1.43, 1.93, 3.25]
      - [30, 0.93, 1.09, 1.33, 1.79, 3.02]
      - [40, 0.87, 1.02, 1.24, 1.68, 2.83]
      - [50, 0.81, 0.95, 1.16, 1.56, 2.63]
  altitude:
    source: H/B, tables 4 and 5
    rows:
      - [altitude up to, f6, f7]
      - [1000, 1.00, 1.00]
      - [2000, 0.95, 0.98]
      - [3000, 0.90, 0.96]
      - [4000, 0.85, 0.94]
      - [5000, 0.80, 0.92]
  f8:
    source: H/B, table 6
    rows:
      - [type, oil supply, size, none, fan, coil, fan_coil]
      - [H2|H3|H4, dip, 4..12, 0.95, "-", 0.95, "-"]
      - [H2|H3|H4, forced, 4..18, 1.15, "-", 1.05, "-"]
      - [B2|B3|B4, dip, 4..12, 0.95, 0.95, 0.95, 0.95]
      - [B2|B3|B4, forced, 4..18, 1.15, 1.10, 1.10, 1.10]
  # In these four a cell "A / B" stands for A - B a1 a2.
  f9: {source: "H/B, table 7", file: hb-f9.csv}
  f10: {source: "H/B, table 8", file: hb-f10.csv}
  f11:
    source: H/B, table 9
    file: hb-f11.csv
    corrections:
      - {row: "H3, 1500", column: confined, printed: 1.38 / 0.78, reason: It exceeds the figure for a hall; read as 1.28.}
  f12: {source: "H/B, table 10", file: hb-f12.csv}
  a1: {source: "H/B, table 11", file: hb-a1.csv}
  a2: {source: "H/B, table 12", file: hb-a2.csv}
  radial: {source: "H/B, permissible radial forces", file: hb-radial.csv}
  offset: {source: "H/B, factor of application of force", file: hb-offset.csv}
  harshest:
    source: the designs with the lower radial force
    rows:
      - [type, design]
      - [H1|H4, A]
      - [H2|H3, C]
      - [B2|B3|B4, B]
  output_codes:
    source: S is printed in the example; the others are HK's letters
    rows:
      - [output, code]
      - [solid, S]
      - [hollow_keyed, H]
      - [shrink_disk, D]
      - [hollow_splined, K]
      - [solid_splined, E]

factors:
  table_row: >-
    "Conveyors: belt, over 150 kW"
    if application.hb == "Conveyors: belt, up to 150 kW" and first(duty.power, driver.power) > 150
    else application.hb
  f1_listed: {title: Driven machine factor of the application, table: applications, row: table_row, column: {by: load.hours_per_day, read: next_higher}}
  # A dash at short hours takes the figure for a longer day: a unit that serves that serves this.
  f1_at_10_hours: {title: The same for 10 hours a day, table: applications, row: table_row, take: "10"}
  f1_at_24_hours: {title: The same for 24 hours a day, table: applications, row: table_row, take: "24"}
  f1_table: first(f1_listed, f1_at_10_hours if load.hours_per_day <= 10 else unknown, f1_at_24_hours)
  f1_hoist: {title: Driven machine factor of a hoist, table: applications, row: '"Conveyors: hoists"', column: {by: "max(load.hours_per_day, 10)", read: next_higher}}
  # A dash in table 1 fails gear.application; it says nothing about the unit's capacity.
  f1_own: >-
    first(load.service_factor, unknown if not given(f1_table)
      else max(f1_table, f1_hoist) if lifting and not crane and application.group != "lift" else f1_table)
  f1: {title: Driven machine factor, formula: "largest(f1_own, severity.least) if given(f1_own) else unknown"}
  f2: {title: Prime mover factor, table: prime_movers, row: driver.type}
  f3_listed:
    title: Peak torque factor for these peaks an hour
    table: peaks
    row: {by: peaks, read: next_higher, above: hold}
    column: '"alternating" if reversing else "steady"'
  f3: {title: Peak torque factor, source: "never below HK's for a crane class", formula: "largest(f3_listed, hk.f3_listed)"}
  SF: severity.reliability
  severity.allowed_for: true

  # Note 1 under table 1: some machines are rated on the power that corresponds to their highest torque.
  on_peak_listed: {table: rated_on_peak, row: table_row}
  on_peak: on_peak_listed == "yes" and not given(load.service_factor)
  P_rated: {unit: kW, formula: "largest(P_duty, peak.least * n1 / 9550) if on_peak else P_duty"}
  overspeed.rated_power: max(P_rated, P1)
  P1N: {title: Rated input power, source: "H/B ratings; constant torque below the lowest speed", curve: gear.power, at: n1, below: proportional}
  rating: {title: Rating at service factor 1, unit: kW, formula: "smallest(P1N, gear.torque * n2 / 9550 / eta) if given(P1N) else P1N"}

  vertical: require.mounting == "vertical"
  oil_supply: first(require.lubrication, ("dip" if gear.size <= 12 else "forced") if vertical else "splash")
  arrangement_default: {table: harshest, row: gear.series}
  arrangement: first(require.arrangement, arrangement_default)
  output_code: {table: output_codes, row: gear.output}
  mounting_code: '"V" if vertical else "H"'

  PG: {title: "Thermal capacity, PG1 to PG4 by cooling", source: "H/B ratings; f9 to f12 allow for speed", curve: gear.thermal, at: n1, between: lower, below: hold, above: hold}
  f4: {title: "Ambient factor, air", table: f4, row: &ambient {by: site.ambient, read: interpolate, below: hold}, column: &cycle {by: load.duty_cycle, read: next_higher}}
  f5: {title: "Ambient factor, coil", table: f5, row: *ambient, column: *cycle}
  f6: {title: "Altitude factor, air", table: altitude, row: &altitude {by: site.altitude, read: next_higher}, take: f6}
  f7: {title: "Altitude factor, coil", table: altitude, row: *altitude, take: f7}
  f8_vertical: {title: "Oil supply factor, vertical", table: f8, row: [gear.series, oil_supply, gear.size], column: gear.cooling}
  f8:
    title: Oil supply factor
    source: H/B, table 6
    unit: ""
    formula: f8_vertical if vertical else 1.05 if oil_supply == "forced" else 1
  a1: {title: Size factor, table: a1, row: gear.size}
  a2: {title: Ratio factor, table: a2, row: gear.ratio, column: gear.series}
  A9: {title: First term of f9, table: f9, row: &type_and_speed [gear.series, {by: n1, read: interpolate, above: hold}], column: site.location, part: 1}
  B9: {title: Second term of f9, table: f9, row: *type_and_speed, column: site.location, part: 2}
  A10: {title: First term of f10, table: f10, row: *type_and_speed, column: site.location, part: 1}
  B10: {title: Second term of f10, table: f10, row: *type_and_speed, column: site.location, part: 2}
  A11: {title: First term of f11, table: f11, row: *type_and_speed, column: site.location, part: 1}
  B11: {title: Second term of f11, table: f11, row: *type_and_speed, column: site.location, part: 2}
  A12: {title: First term of f12, table: f12, row: *type_and_speed, column: site.location, part: 1}
  B12: {title: Second term of f12, table: f12, row: *type_and_speed, column: site.location, part: 2}
  # Under 0.5 each is "refer to us".
  f9: {title: "Thermal factor, no cooling", source: "H/B, table 7; at least 0.5", formula: A9 - B9 * a1 * a2 if A9 - B9 * a1 * a2 >= 0.5 else not_offered}
  f10: {title: "Thermal factor, fan", source: "H/B, table 8; at least 0.5", formula: A10 - B10 * a1 * a2 if A10 - B10 * a1 * a2 >= 0.5 else not_offered}
  f11: {title: "Thermal factor, coil", source: "H/B, table 9; at least 0.5", formula: A11 - B11 * a1 * a2 if A11 - B11 * a1 * a2 >= 0.5 else not_offered}
  f12: {title: "Thermal factor, fan and coil", source: "H/B, table 10; at least 0.5", formula: A12 - B12 * a1 * a2 if A12 - B12 * a1 * a2 >= 0.5 else not_offered}

  FR2: {title: Radial force allowed, unit: kN, table: radial, row: [gear.series, arrangement], column: gear.size}
  offset.is_printed: true
  k: {title: Factor for the point of force, table: offset, row: gear.size, column: {by: load.radial_offset, read: next_higher}}
  guard.overhung: FR2 * k

rules:
  - id: gear.application
    title: The maker has a service factor for this duty
    holds: given(f1_own)
    role: scope
    source: H/B, table 1 and its note 3
    otherwise: >-
      H/B's table 1 has {"a dash for this machine at these hours" if given(application.hb) else "no row for this duty"}.
      State a load.service_factor agreed with the maker.

  - id: gear.input_speed
    title: Input speed
    demand: n1
    capacity: "1500"
    unit: rpm
    role: limit
    source: H/B, selection step 3

  - id: gear.power
    title: Rated power
    demand: (P_rated if on_peak else P_duty) * f1 * f2 * SF
    capacity: P1N
    unit: kW
    incomplete: &no_peak on_peak and not given(T_peak)
    source: H/B, selection step 8
    unverified: &state_peak H/B rates this machine on its highest torque; state driver.peak_torque.

  - id: gear.torque
    title: Rated torque
    when: given(gear.torque)
    demand: (T_duty * P_rated / P_duty if on_peak else T_duty) * f1 * f2 * SF
    capacity: gear.torque
    unit: N·m
    incomplete: *no_peak
    source: H/B, selection step 8
    unverified: *state_peak

  - id: gear.oversize
    title: Not oversized
    demand: P1N
    when: duty.power >= duty.most_power if given(duty.power) else duty.speed == duty.top_speed
    capacity: 3.33 * max(P1, P_rated) if on_peak else 3.33 * P1
    unit: kW
    role: limit
    source: H/B, selection step 8
    otherwise: H/B asks to be consulted about a unit this lightly loaded.

  - id: gear.peak
    title: Peak load
    demand: TA * n1 * f3 / 9550
    capacity: P1N
    unit: kW
    source: H/B, selection step 10

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: FR2 * k if gear.output == "solid" else unknown
    unit: kN
    source: H/B, selection step 11

  - id: gear.thermal
    title: Thermal capacity without auxiliary cooling
    when: gear.cooling == "none"
    demand: P1
    capacity: PG * f4 * f6 * f8 * f9
    unit: kW
    source: H/B, selection step 13

  - id: gear.thermal
    title: Thermal capacity with a fan
    when: gear.cooling == "fan"
    demand: P1
    capacity: PG * f4 * f6 * f8 * f10
    unit: kW
    source: H/B, selection step 13

  - id: gear.thermal
    title: Thermal capacity with a cooling coil
    when: gear.cooling == "coil"
    demand: P1
    capacity: PG * f5 * f7 * f8 * f11
    unit: kW
    source: H/B, selection step 13

  - id: gear.thermal
    title: Thermal capacity with fan and coil
    when: gear.cooling == "fan_coil"
    demand: P1
    capacity: PG * f5 * f7 * f8 * f12
    unit: kW
    source: H/B, selection step 13

details:
  - "{oil_supply} lubrication"

assumptions:
  - when: not given(require.arrangement)
    text: require.arrangement is {arrangement}, the harshest.
  - when: not given(require.lubrication)
    text: require.lubrication is {oil_supply}, the standard.
  - when: not given(load.reversing) and not reversing
    text: load.reversing is false.
  - when: driver.type == "multi-cylinder engine"
    text: The engine has 4 to 6 cylinders; state one of 1 to 3 as a single-cylinder engine.
  - when: gear.output != "solid"
    text: The letter {output_code} for this output is HK's, as H/B's type code is not at hand; confirm it.

notes:
  - when: not given(gear.exact_ratio)
    text: The exact ratio is not known; the output speed is nominal.
  - when: site.location == "open"
    text: A unit in the open needs shelter from the sun.
