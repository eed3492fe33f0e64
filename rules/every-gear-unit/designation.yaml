# What a unit is ordered as, where its method has no type code, and the details for the order.
format: 1
method: every
part: gear_unit

designation: "{gear.series}{gear.size_name}-{gear.ratio:g}{cooling_words}{output_words}{input_words}"

tables:
  cooling_words:
    source: this project
    rows:
      - [cooling, words]
      - [fan, " + fan"]
      - [coil, " + coil"]
      - [fan_coil, " + fan + coil"]
      - [plate_cooler, " + plate cooler"]
      - [air_cooler, " + air cooler"]
  output_words:
    source: this project
    rows:
      - [output, words]
      - [hollow_keyed, " + hollow keyed"]
      - [shrink_disk, " + shrink disk"]
      - [hollow_splined, " + hollow splined"]
      - [solid_splined, " + solid splined"]
      - [drum_gear, " + drum gear"]
  input_words:
    source: this project
    rows:
      - [input, words]
      - [IEC56, " IEC56"]
      - [IEC63, " IEC63"]
      - [IEC71, " IEC71"]
      - [IEC80, " IEC80"]
      - [IEC90, " IEC90"]
      - [IEC100, " IEC100"]
      - [IEC112, " IEC112"]
      - [IEC132, " IEC132"]
      - [IEC160, " IEC160"]
      - [IEC180, " IEC180"]
      - [IEC200, " IEC200"]
      - [IEC225, " IEC225"]
      - [IEC250, " IEC250"]
      - [IEC280, " IEC280"]
      - [IEC315, " IEC315"]
      - [IEC355, " IEC355"]

factors:
  cooling_words: {table: cooling_words, row: gear.cooling}
  input_words: {table: input_words, row: gear.input}
  output_words: {table: output_words, row: gear.output}

details:
  - when: given(gear.input_shaft) and gear.input == "shaft"
    text: input shaft {gear.input_shaft} mm, key {input_key}
  - when: given(gear.output_shaft) and gear.output == "solid"
    text: output shaft {gear.output_shaft} mm, key {output_key}
  - when: given(gear.output_shaft) and gear.output == "hollow_keyed"
    cases:
      - when: has_special_bore
        text: special bore {load.shaft_diameter:.3f} mm ({bare(load.shaft_diameter) / 25.4:.4f} inch) with its key, in place of {gear.output_shaft} mm
      - when: fits_the_other_bore
        text: optional bore {gear.other_bore} mm, in place of {gear.output_shaft} mm
      - text: bore {gear.output_shaft} mm, key {output_key}
  - when: given(gear.output_shaft) and gear.output not in ("solid", "hollow_keyed")
    text: output diameter {gear.output_shaft} mm
  - when: has_flanged_motor and not motor.present
    text: for a motor of frame {gear.adapter_frame} with a {flange_kind} flange
  - when: is_shaft_mounted or require.mounting == "flange"
    cases:
      - {when: require.mounting == "flange", text: with an output flange}
      - {text: with a torque arm}
  - when: gear.base_mass > 0
    text: with a swing base for the motor, which is in the price and, at an estimated {gear.base_mass} kg, in the mass
  - when: stands_upright and require.practice and is_built_for_vertical_shafts
    text: for a vertical output shaft
  - when: given(load.rotation)
    text: output turning {load.rotation}, seen from the end of its shaft
  - when: given(gear.length)
    text: housing {gear.length} × {gear.width} × {gear.height} mm
  - when: given(gear.center_distance)
    text: centre distance {gear.center_distance} mm
  - when: given(gear.oil)
    cases:
      - when: given(gear.oil_v5)
        text: oil {oil_in_position} l in position {position.code}
      - text: oil {gear.oil} l
