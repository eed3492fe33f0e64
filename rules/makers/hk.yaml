format: 1
method: hk
part: gear_unit
title: TGE HK crane unit selection
needs: [torque]

words:
  lubrication: [splash, forced]
  arrangement: [A, B, C, D, G, H, I]

designation: "{gear.series}{gear.size:02.0f}H{output_code}{arrangement}-C{ratio_code:g}"
designation_suffixes: [S, UV32, UV46]

tables:
  f1:
    source: HK, section 4
    rows:
      - [load, U0, U1, U2, U3, U4, U5, U6, U7, U8, U9]
      - [Q1, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 1.0, 1.0, 1.1, 1.2]
      - [Q2, 0.8, 0.8, 0.8, 0.9, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4]
      - [Q3, 0.8, 0.8, 0.9, 1.0, 1.0, 1.1, 1.2, 1.3, 1.4, 1.6]
      - [Q4, 0.9, 0.9, 1.0, 1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2.0]
  f3:
    source: HK, section 4
    rows:
      - [direction, load, U0, U1, U2, U3, U4, U5, U6, U7, U8, U9]
      - [steady, Q1, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.56, 0.63, 0.71, 0.8]
      - [steady, Q2, 0.5, 0.5, 0.5, 0.5, 0.5, 0.5, 0.56, 0.63, 0.71, 0.8]
      - [steady, Q3, 0.5, 0.5, 0.5, 0.5, 0.5, 0.56, 0.63, 0.71, 0.8, 0.9]
      - [steady, Q4, 0.5, 0.5, 0.5, 0.5, 0.5, 0.56, 0.63, 0.71, 0.8, 0.9]
      - [alternating, Q1, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 1.0, 1.12]
      - [alternating, Q2, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 1.0, 1.12]
      - [alternating, Q3, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 1.0, 1.12, 1.25]
      - [alternating, Q4, 0.8, 0.8, 0.8, 0.8, 0.8, 0.8, 0.9, 1.0, 1.12, 1.25]
    corrections:
      - {row: "steady, Q1", column: U0, printed: "0.8", reason: &milder "Every harsher class, and Q1 at U5, has 0.5; a unit that serves those serves this."}
      - {row: "steady, Q1", column: U1, printed: "0.8", reason: *milder}
      - {row: "steady, Q1", column: U2, printed: "0.8", reason: *milder}
      - {row: "steady, Q1", column: U3, printed: "0.8", reason: *milder}
      - {row: "steady, Q1", column: U4, printed: "0.8", reason: *milder}
      - {row: "alternating, Q1", column: U7, printed: "1.9", reason: "It stands between 0.8 and 1.0, and Q2 has 0.9."}
  radial:
    source: HK, section 9
    rows:
      - [arrangement, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22]
      - [A|B|G|H, 18, 18, 26, 26, 30, 40, 50, 50, 150, 150, 160, 185, 185, 190, 284, 305, 308, 330]
      - [C|D, 29, 29, 40, 40, 40, 60, 85, 85, 190, 190, 200, 265, 265, 265, 365, 372, 395, 400]
  offset:
    source: HK, section 9, factor k
    file: hk-offset.csv
    corrections:
      - {row: 5|6, column: "150", printed: "0.62", reason: &too_high "Too high from 150 mm; H/B's lower row for the same sizes is taken."}
      - {row: 5|6, column: "200", printed: "0.52", reason: *too_high}
      - {row: 5|6, column: "250", printed: "0.44", reason: *too_high}
  consult_from:
    source: HK, section 10; from the lowest ratio listed, as the table's columns have slipped
    rows:
      - [size, HK3, HK4]
      - [5|7|8|9|10|11|12|13|14, 35.5, 160]
      - [6, 45, 200]
      - [15|16, "-", 200]
      - [17, "-", 160]
      - [18, "-", 180]
      - [19, 35.5, 180]
      - [20, 40, 200]
      - [21, 45, 200]
      - [22, 50, 180]
  output_codes:
    source: HK, section 11
    rows:
      - [output, code]
      - [solid, S]
      - [hollow_keyed, H]
      - [shrink_disk, D]
      - [hollow_splined, K]
      - [solid_splined, E]
      - [drum_gear, C]
  ratio_codes:
    source: HK, section 8
    rows:
      - [ratio, code]
      - [22.4, 22]
      - [31.5, 32]
      - [35.5, 36]
  crane_groups:
    title: Typical crane groups. The group is A = Q + U - 2, from A1 to A8.
    source: HK, section 4
    file: hk-crane-groups.csv
  crane_loads:
    title: Load spectrum
    source: HK, section 4
    rows:
      - [class, lifts its rated load, usual load]
      - [Q1, rarely, light]
      - [Q2, sometimes, medium]
      - [Q3, often, heavy]
      - [Q4, frequently, rated]
  crane_hours:
    title: Class of utilisation. U7 is printed as ending at 50,000 h, which is U8's end.
    source: HK, section 4
    rows:
      - [class, U0, U1, U2, U3, U4, U5, U6, U7, U8, U9]
      - [hours up to, 200, 400, 800, 1600, 3200, 6300, 12500, 25000, 50000, more]

factors:
  f1_listed: {title: Driven machine factor of the crane class, table: f1, row: duty.crane_load, column: duty.crane_use}
  f1: {title: Driven machine factor, formula: "largest(f1_own, severity.least) if given(f1_own) else f1_own"}
  f1_own: first(load.service_factor, f1_listed)
  severity.allowed_for: true
  f2: {title: Prime mover factor, table: hb.prime_movers, row: driver.type}
  SF: {title: Reliability factor, source: "HK, section 4", formula: "max(severity.reliability, first(load.reliability_factor, 1.2 if crane else 1))"}
  f3_listed:
    title: Peak torque factor of the crane class
    table: f3
    row: ['"alternating" if reversing else "steady"', duty.crane_load]
    column: duty.crane_use
  f3: {title: Peak torque factor, source: "never below H/B's for these peaks an hour", formula: "max(first(f3_listed, 1.25 if reversing else 0.9), hb.f3_listed)"}
  P1N: {title: Rated input power, source: "HK, section 8", unit: kW, formula: gear.torque * n1 / gear.ratio / 9550}
  rating: {title: Rating at service factor 1, unit: kW, formula: "min(P1N, gear.torque * n2 / 9550 / eta)"}

  arrangement: first(require.arrangement, "A")
  consult_from: {table: consult_from, row: gear.size, column: gear.series}
  FR2: {title: Radial force allowed, unit: kN, table: radial, row: arrangement, column: gear.size}
  offset.is_printed: true
  k: {title: Factor for the point of force, table: offset, row: gear.size, column: {by: load.radial_offset, read: next_higher}}
  guard.overhung: FR2 * k

  output_code: {table: output_codes, row: gear.output}
  short_ratio: {table: ratio_codes, row: gear.ratio}
  ratio_code: first(short_ratio, gear.ratio)

rules:
  - id: gear.scope
    title: A duty for a crane unit
    holds: given(load.crane_class) or given(require.series) and named
    role: scope
    source: HK, section 1
    otherwise: HK is a crane unit. It competes with a load.crane_class, or when require.series names it.

  - id: gear.application
    title: The maker has a service factor for this duty
    holds: given(f1_own)
    role: scope
    source: HK, section 4
    otherwise: HK's factors go by crane class. State load.crane_class or load.service_factor.

  - id: gear.input_speed
    title: Input speed
    demand: n1
    capacity: "1500"
    unit: rpm
    role: limit
    source: HK, section 3, step 5

  - id: gear.power
    title: Rated power
    demand: P_duty * f1 * f2 * SF
    capacity: P1N
    unit: kW
    source: HK, section 3, step 8

  - id: gear.torque
    title: Rated torque
    demand: T_duty * f1 * f2 * SF
    capacity: gear.torque
    unit: N·m
    source: HK, section 3, step 8

  - id: gear.peak
    title: Peak load
    demand: TA * n1 * f3 / 9550
    capacity: P1N
    unit: kW
    source: HK, section 3, step 9

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: FR2 * k if gear.output == "solid" else unknown
    unit: kN
    source: HK, section 9

  - id: gear.arrangement
    title: Shaft arrangement
    when: given(require.arrangement)
    holds: >-
      arrangement in words.arrangement
      and (arrangement not in ("G", "H", "I") or not given(consult_from) or gear.ratio < consult_from)
    source: HK, section 10
    otherwise: TGE asks to be consulted about arrangement {arrangement} at ratio {gear.ratio}.

  - id: gear.ambient
    title: Ambient within the range of the oils
    holds: -20 <= site.ambient <= 50
    source: HK, section 16
    otherwise: TGE's oils cover -20 to 50 °C, and the site has {site.ambient} °C.

details:
  - >-
    {"VG320 (code UV32)" if site.ambient <= 40 else "VG460 (code UV46)"}{", synthetic" if site.ambient < -10 else ""}

assumptions:
  - when: not given(load.reliability_factor)
    text: load.reliability_factor is {SF}. TGE asks for more than 1.3 where a failure stops a plant, and more than 1.5 where it endangers life.
  - when: not given(require.arrangement)
    text: require.arrangement is A, one of the harshest.
  - when: not given(load.reversing) and not reversing
    text: load.reversing is false, as for a hoist; state true for slewing or travel.
  - when: not given(f3_listed)
    text: Without a crane class the harshest peak torque factor is taken, f3 = {f3}.
  - when: driver.type == "multi-cylinder engine"
    text: The engine has 4 to 6 cylinders; state one of 1 to 3 as a single-cylinder engine.

notes:
  - when: not given(gear.exact_ratio)
    text: The exact ratio is not known; the output speed is nominal.
