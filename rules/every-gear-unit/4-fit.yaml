# Whether the unit fits the machine's shaft and the motor, and is built as the scenario asks.
format: 1
method: every
part: gear_unit

words:
  mounting: [horizontal, foot]

figures:
  same_diameter:
    title: Difference up to which a shaft and a bore have the same diameter
    value: 0.01
    unit: mm
    source: this project's allowance for rounding
  least_special_bore:
    title: Share of its standard bore down to which a keyed hollow shaft is offered as a special
    value: 0.85
    source: this project's assumption

shorthands:
  takes_the_machines_shaft: gear.output != "solid" and not transmission
  fits_the_standard_bore: abs(load.shaft_diameter - first(gear.output_shaft, 0)) <= same_diameter
  fits_the_other_bore: first(abs(load.shaft_diameter - gear.other_bore), 1) <= same_diameter
  fits_a_printed_bore: fits_the_standard_bore or fits_the_other_bore
  is_a_little_under: least_special_bore * gear.output_shaft <= load.shaft_diameter <= largest(gear.output_shaft, gear.other_bore)
  has_special_bore: >-
    given(load.shaft_diameter) and gear.output == "hollow_keyed" and given(gear.output_shaft) and not transmission
    and is_a_little_under and not fits_a_printed_bore
  position_is_offered:
    cases:
      - when: given(words.position)
        formula: require.position in words.position or position.standard in words.position
      - formula: position.standard == "M1"
  lubrication_is_offered:
    cases:
      - when: given(words.lubrication)
        formula: require.lubrication in words.lubrication
      - formula: require.lubrication != "forced"

factors:
  # A method sets this to true where its range is built for other mountings too, although no figures for them are entered.
  mounting.is_open: false
  mounting.on_request: mounting.is_open and require.mounting in ("vertical", "flange")

rules:
  - id: gear.bore
    title: Machine shaft fits the output
    when: takes_the_machines_shaft
    holds: fits_a_printed_bore or has_special_bore
    source: output dimensions
    unconfirmed: not given(gear.output_shaft) or has_special_bore
    unverified:
      cases:
        - when: has_special_bore
          text: A bore of {load.shaft_diameter} mm is a special, in place of {gear.output_shaft} mm; confirm it with its key and its torque.
        - text: State load.shaft_diameter, or machine the shaft to {gear.output_shaft} mm.
    observe: Machine the shaft to {gear.output_shaft} mm.
    otherwise: The output of {gear.series}{gear.size_name} takes {gear.output_shaft} mm, and the machine's shaft is {load.shaft_diameter} mm.

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: first(motor.frame, driver.frame, 0) == gear.adapter_frame
    source: adapter table

  - id: gear.mounting
    title: Mounting
    when: require.mounting != "horizontal" or "horizontal" not in words.mounting
    holds: require.mounting in words.mounting or mounting.on_request
    unconfirmed: require.mounting not in words.mounting
    unverified: Only the ratings on its feet are entered; confirm the {require.mounting} version, its oil and its heat.
    source: the maker's range
    otherwise: It is rated for {words.mounting} mounting only.

  - id: gear.position
    title: Mounting position
    when: given(require.position)
    holds: position_is_offered
    source: the maker's range; M1 is upright on its feet
    otherwise: It is not rated in position {require.position}.

  - id: gear.lubrication
    title: Lubrication
    when: given(require.lubrication)
    holds: lubrication_is_offered
    unconfirmed: not given(words.lubrication)
    source: the maker's range
    unverified: The maker names no kinds of lubrication.
    otherwise: The maker offers no {require.lubrication} lubrication.

  - id: gear.arrangement
    title: Shaft arrangement
    when: given(require.arrangement)
    holds: require.arrangement in words.arrangement
    unconfirmed: not given(words.arrangement)
    source: the maker's range
    unverified: This maker's arrangements have no letters; agree it with the order.
    otherwise: The maker offers {words.arrangement}.
