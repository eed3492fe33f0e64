# Part of every gear-unit method. A method's own factor or rule of the same name takes its place.
format: 1
method: every
part: gear_unit

words:
  mounting: [horizontal, foot]

designation: "{gear.series}{gear.size_name}-{gear.ratio:g}{cooling_words}{output_words}"

tables:
  cooling_words:
    source: this project
    rows:
      - [cooling, words]
      - [fan, " + fan"]
      - [coil, " + coil"]
      - [fan_coil, " + fan + coil"]
  output_words:
    source: this project
    rows:
      - [output, words]
      - [hollow_keyed, " + hollow keyed"]
      - [shrink_disk, " + shrink disk"]
      - [hollow_splined, " + hollow splined"]
      - [solid_splined, " + solid splined"]
      - [drum_gear, " + drum gear"]

factors:
  cooling_words: {table: cooling_words, row: gear.cooling}
  output_words: {table: output_words, row: gear.output}

  # The input power that the unit carries at a service factor of 1.
  rating: {title: Rating at service factor 1, unit: kW, formula: gear.torque * n2 / 9550 / eta}

  element_factor:
    title: Transmission element factor
    source: this maker prints none; the larger of Hyosung's and HG's
    formula: largest(hyosung.element_factor, hg.element_factor)
  Fr:
    title: Overhung load
    unit: kN
    formula: >-
      first(load.radial_force, 0) + 2 * T2 * element_factor / load.transmission.diameter
      if transmission else load.radial_force

rules:
  # These three stay unverified until a method has a rule of its own for them.
  - id: gear.peak
    title: Peak load
    demand: TA * n1 / 9550
    capacity: unknown
    unit: kW
    source: not published
    unverified: No peak rating is published; confirm it with the maker.

  - id: gear.thermal
    title: Thermal rating
    demand: P1
    capacity: unknown
    unit: kW
    source: not published
    unverified: No thermal rating is published; confirm it with the maker.

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: unknown
    unit: kN
    source: not published
    unverified: No overhung rating is published; confirm it with the maker.

  - id: gear.bore
    title: Machine shaft fits the output
    when: gear.output != "solid" and not transmission
    holds: abs(load.shaft_diameter - gear.output_shaft) <= 0.01
    source: output dimensions
    unverified: State load.shaft_diameter, or machine the shaft to {gear.output_shaft} mm.
    otherwise: The output takes {gear.output_shaft} mm, and the machine's shaft is {load.shaft_diameter} mm.

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: first(motor.frame, driver.frame, 0) == gear.adapter_frame
    source: adapter table

  - id: gear.mounting
    title: Mounting
    when: require.mounting != "horizontal" or "horizontal" not in words.mounting
    holds: require.mounting in words.mounting
    source: the maker's range
    otherwise: It is rated for {words.mounting} mounting only.

  - id: gear.position
    title: Mounting position
    when: given(require.position)
    holds: require.position in words.position if given(words.position) else require.position == "M1"
    source: the maker's range; M1 is upright on its feet
    otherwise: It is not rated in position {require.position}.

  - id: gear.lubrication
    title: Lubrication
    when: given(require.lubrication)
    holds: require.lubrication in words.lubrication
    source: the maker's range
    unverified: The maker names no kinds of lubrication.
    otherwise: The maker offers {words.lubrication}.

  - id: gear.arrangement
    title: Shaft arrangement
    when: given(require.arrangement)
    holds: require.arrangement in words.arrangement
    source: the maker's range
    unverified: This maker's arrangements have no letters; agree it with the order.
    otherwise: The maker offers {words.arrangement}.

  - id: require.min_service_factor
    title: Least service factor
    when: given(require.min_service_factor)
    demand: P_duty * require.min_service_factor
    capacity: rating
    unit: kW
    source: scenario

details:
  - when: given(gear.input_shaft) and gear.input == "shaft"
    text: input shaft {gear.input_shaft} mm, key {input_key}
  - when: given(gear.output_shaft) and gear.output == "solid"
    text: output shaft {gear.output_shaft} mm, key {output_key}
  - when: given(gear.output_shaft) and gear.output == "hollow_keyed"
    text: bore {gear.output_shaft} mm, key {output_key}
  - when: given(gear.output_shaft) and gear.output not in ("solid", "hollow_keyed")
    text: output diameter {gear.output_shaft} mm
  - when: given(gear.length)
    text: housing {gear.length} × {gear.width} × {gear.height} mm
  - when: given(gear.center_distance)
    text: centre distance {gear.center_distance} mm
  - when: given(gear.oil)
    text: oil {gear.oil} l

notes:
  - when: transmission and first(load.radial_force, 0) > 0
    text: The radial force is added to the pull of the transmission element.
