format: 1
method: hg
part: gear_unit
title: HG series selection
needs: [torque]

words:
  mounting: [horizontal, vertical, foot, flange, B01, B02, B03, B04, M01, M02, M03, M04, F1, F2, F3, Z]
  position: [M1, M2, M3, M4, M5, M6]
  motor_flange: [B5, B14]

designation: >-
  {gear.series}{gear.size_name}{mounting_code}-{"HS" if gear.input == "shaft" else motor_flange}{frame_code}-{gear.ratio:.2f}{position_code}

tables:
  least_factors:
    source: HG, examples 5.1 and 5.2, the only two points of the lost diagram; heavy is held to the same
    rows:
      - [class, fs]
      - [uniform, 1.05]
      - [moderate|heavy, 1.35]
  speeds:
    source: Chiaravalli CHC catalogue; constant torque up to 1400 rpm
    rows:
      - [input speed, power factor]
      - [0, 0]
      - [1400, 1]
      - [2000, 1.35]
      - [2800, 1.8]
  elements:
    source: HG, section 4.6
    rows:
      - [element by least teeth, 0, 13, 17, 20]
      - [pinion, 1.15, 1.15, 1.00, 1.00]
      - [sprocket, 1.40, 1.25, 1.25, 1.00]
      - [v_belt, 1.75, 1.75, 1.75, 1.75]
      - [flat_belt|toothed_belt, 2.50, 2.50, 2.50, 2.50]
  mounting_codes:
    source: HG, section 3
    rows:
      - [mounting, code]
      - [horizontal|vertical|foot, P]
      - [B01, PB01]
      - [B02, PB02]
      - [B03, PB03]
      - [B04, PB04]
      - [M01, PM01]
      - [M02, PM02]
      - [M03, PM03]
      - [M04, PM04]
      - [flange, F]
      - [F1, F1]
      - [F2, F2]
      - [F3, F3]
      - [Z, Z]
  position_codes:
    source: HG, section 3; M1 is not written
    rows:
      - [position, code]
      - [M2, "-M2"]
      - [M3, "-M3"]
      - [M4, "-M4"]
      - [M5, "-M5"]
      - [M6, "-M6"]
  frame_codes:
    source: HG, section 6
    rows:
      - [frame, code]
      - [63, "63"]
      - [71, "71"]
      - [80, "80"]
      - [90, "90"]
      - [100, "100"]
      - [112, "112"]

factors:
  # The harshest class counts: the one stated, the machine's usual one, or the one that its inertia puts it in.
  load_class: first(load.load_class, application.load_class)
  fs_stated: {table: least_factors, row: load.load_class}
  fs_usual: {table: least_factors, row: application.load_class}
  fs_inertia: {table: least_factors, row: severity.inertia_class}
  fs_least:
    title: Least service factor
    source: HG, examples 5.1 and 5.2
    formula: largest(first(largest(fs_stated, fs_usual), 1.35), fs_inertia, severity.of_inertia)
  fs:
    title: Service factor
    source: the scenario's, else Hyosung's for this duty; with Hyosung's addition for an engine
    formula: hyosung.SF if given(load.service_factor) else max(borrowed.factor, fs_least * severity.reliability)
  severity.allowed_for: true
  power_factor: {title: Power at this speed over that at 1400 rpm, table: speeds, row: {by: n1, read: interpolate, above: hold}}
  n_rated: {unit: rpm, formula: "1400"}
  M2n: {title: Rated output torque, unit: N·m, formula: gear.torque if n1 <= n_rated else gear.torque * power_factor * n_rated / n1}
  P1n: {title: Rated input power, unit: kW, formula: M2n * n_out / 9550 / eta}
  rating: {title: Rating at service factor 1, unit: kW, formula: "min(P1n, M2n * n2 / 9550 / eta)"}

  fa: severity.inertia_ratio

  element_factor:
    title: Transmission element factor
    table: elements
    row: load.transmission.element
    column: {by: "first(load.transmission.teeth, 0)", read: next_lower}
  Fr2: {title: Overhung load allowed at mid-shaft, source: "HG, section 4.6; the next higher speed", curve: gear.overhung, at: n2, between: lower, below: hold}
  # a - b is half the shaft end.
  x: {title: From the shaft shoulder to the force, unit: mm, formula: "max(0, gear.radial_a - gear.radial_b + load.radial_offset)"}

  mounting_code: {table: mounting_codes, row: require.mounting}
  position_code: {table: position_codes, row: position.standard}
  frame_code: {table: frame_codes, unit: text, row: gear.adapter_frame}
  motor_flange: first(require.motor_flange, "B5")
  on_flange: require.mounting in ("flange", "F1", "F2", "F3", "Z")

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: given(hyosung.SF_machine) and borrowed.covers
    role: scope
    source: HG, section 4.5
    otherwise: HG's diagram is not at hand, and Hyosung's tables, which stand in for it, do not cover this duty and driver.

  - id: gear.input_speed
    title: Input speed
    demand: n1
    capacity: "2800"
    unit: rpm
    role: limit
    source: Chiaravalli CHC catalogue

  - id: gear.range
    title: Within the range's power
    demand: largest(Pm, P1)
    capacity: "4"
    unit: kW
    role: limit
    source: HG, section 1.1

  - id: gear.torque
    title: Rated torque
    demand: T_duty * fs
    capacity: M2n
    unit: N·m
    source: HG, section 4.4

  - id: gear.power
    title: Rated power
    demand: P_duty * fs
    capacity: P1n
    unit: kW
    source: HG, section 4.1

  - id: gear.acceleration
    title: Mass acceleration factor
    demand: fa
    capacity: "10"
    unconfirmed: motor.present and not given(motor.inertia)
    role: limit
    source: HG, sections 4.5.1 and 4.5.2
    unverified: It needs load.inertia, and the driver's inertia.
    otherwise: HG asks to be consulted beyond 10.

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: unknown if on_flange else Fr2 * gear.radial_a / (gear.radial_b + x)
    unit: kN
    source: HG, section 4.6, for foot-mounted units

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: >-
      first(motor.frame, driver.frame, 0) == gear.adapter_frame
      and (motor_flange == "B5" or gear.adapter_frame > (71 if gear.size >= 30 else 63))
    unconfirmed: always
    source: HG, sections 1 and 6
    unverified: The table that pairs frames with ratios is not at hand; confirm frame {gear.adapter_frame} at this ratio.
    otherwise: The adapter takes a {motor_flange} motor of frame {gear.adapter_frame}; see driver.frame.

assumptions:
  - when: not given(load.service_factor)
    kind: borrowed_factor
    text: >-
      HG's service-factor diagram is not at hand. fs = {fs} comes from Hyosung's tables, and Rossi's for
      starts; confirm it, or state load.service_factor.
  - when: transmission and not given(load.transmission.teeth) and load.transmission.element in ("sprocket", "pinion")
    text: The number of teeth is not stated, so the factor for the fewest is taken.
  - when: gear.input != "shaft" and not given(require.motor_flange)
    text: require.motor_flange is B5.

notes:
  - when: mounting_code in ("P", "F")
    text: >-
      To complete the type code, give the {"flange (F1 to F3, or Z)" if on_flange else "foot (B01 to B04, M01 to M04)"}
      as require.mounting.
  - when: require.mounting == "vertical" and not given(require.position)
    text: To complete the type code, give the mounting position as require.position.
