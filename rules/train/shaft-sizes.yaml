# The diameters at each end of a coupling, which its method reads as shaft.driving and shaft.driven.
# Where one is not published, the coupling must take the shaft that other makers' parts of that torque have.
format: 1
method: train
part: train

tables:
  nema_shafts:
    source: NEMA MG 1, second-hand; frames 48 and 56 from A. O. Smith's catalogue of 2012, page 272
    file: nema-shafts.csv
  iec_shafts:
    source: IEC frame dimensions; a 2-pole motor's is in the second column
    rows:
      - [frame by speed up to, 2000, 3600]
      - [56, 9, 9]
      - [63, 11, 11]
      - [71, 14, 14]
      - [80, 19, 19]
      - [90, 24, 24]
      - [100, 28, 28]
      - [112, 28, 28]
      - [132, 38, 38]
      - [160, 42, 42]
      - [180, 48, 48]
      - [200, 55, 55]
      - [225, 60, 55]
      - [250, 65, 60]
      - [280, 75, 65]
      - [315, 80, 65]
      - [355, 95, 75]
  keys:
    source: TGE HK catalogue, section 13 (parallel keys)
    rows:
      - [shaft up to, key]
      - [10, 3 × 3]
      - [12, 4 × 4]
      - [17, 5 × 5]
      - [22, 6 × 6]
      - [30, 8 × 7]
      - [38, 10 × 8]
      - [44, 12 × 8]
      - [50, 14 × 9]
      - [58, 16 × 10]
      - [65, 18 × 11]
      - [75, 20 × 12]
      - [85, 22 × 14]
      - [95, 25 × 14]
      - [110, 28 × 16]
      - [130, 32 × 18]
      - [150, 36 × 20]
      - [170, 40 × 22]
      - [200, 45 × 25]
      - [230, 50 × 28]
      - [260, 56 × 32]
      - [290, 63 × 32]
      - [330, 70 × 36]
      - [380, 80 × 40]
      - [440, 90 × 45]
      - [500, 100 × 50]
      - [560, 110 × 56]
      - [640, 120 × 63]

# Each "per torque" is a diameter in mm, over the cube root of the rated torque in N·m.
figures:
  small_unit: {title: Rated torque up to which a unit is small, value: 1000, unit: N·m, source: this project's assumption}
  small_output_per_torque: {title: Output shaft of a small unit, value: 5.8, source: Hyosung's and HG's shafts}
  large_output_per_torque: {title: Output shaft of a larger unit, value: 4.7, source: Hyosung's and HG's shafts}
  input_per_torque: {title: Input shaft of a unit, value: 8.2, source: Hyosung's and HG's shafts}
  least_input_shaft: {title: Least input shaft, value: 19, unit: mm, source: this project's assumption}
  motor_shaft_base: {title: "Motor shaft in mm, before its torque counts", value: 15, source: the IEC motors' shafts}
  motor_per_torque: {title: What its torque adds to that, value: 8.7, source: the IEC motors' shafts}
  crawling_speed:
    title: A speed below every table, at which a unit that is rated only by power gives its full torque
    value: 10
    unit: rpm
    source: this project's; any such speed gives the same torque

shorthands:
  output_per_torque: large_output_per_torque if guard.unit_torque > small_unit else small_output_per_torque
  input_shaft_by_torque: input_per_torque * (guard.unit_torque / i) ** (1 / 3)
  guessed_motor_shaft: guard.motor_shaft if motor.present and not given(motor.shaft) else unknown
  guessed_input_shaft: guard.input_shaft if gear.present and not given(gear.input_shaft) else unknown

factors:
  frame.nema_shaft: {title: Shaft of this NEMA frame, table: nema_shafts, unit: mm, row: duty.nema_frame}
  frame.iec_shaft:
    title: Shaft of this IEC frame
    table: iec_shafts
    unit: mm
    row: driver.frame
    column: {by: driver.speed, read: next_higher, above: hold}
  input_shaft.driving:
    cases:
      - when: motor.present
        formula: motor.shaft
      - formula: first(driver.shaft_diameter, frame.nema_shaft, frame.iec_shaft, unknown)
  input_shaft.driven: gear.input_shaft if gear.present else load.shaft_diameter
  input_shaft.unpublished: largest(guessed_motor_shaft, guessed_input_shaft)
  output_shaft.driving: gear.output_shaft
  output_shaft.driven: load.shaft_diameter
  output_shaft.unpublished: guard.output_shaft if gear.present and not given(gear.output_shaft) else unknown
  input_key: {table: keys, unit: text, row: {by: gear.input_shaft, read: next_higher}}
  output_key: {table: keys, unit: text, row: {by: gear.output_shaft, read: next_higher}}

  guard.crawl: {unit: rpm, formula: crawling_speed}
  guard.crawl_power: {curve: gear.power, at: guard.crawl, below: proportional}
  guard.unit_torque: {unit: N·m, formula: "first(gear.torque, 9550 * guard.crawl_power / guard.crawl * i * eta)"}
  guard.output_shaft: {unit: mm, formula: guard.unit_torque ** (1 / 3) * output_per_torque}
  guard.input_shaft: {unit: mm, formula: "max(least_input_shaft, min(input_shaft_by_torque, guard.output_shaft))"}
  guard.motor_shaft: {unit: mm, formula: motor_shaft_base + motor_per_torque * drive.rated_torque ** (1 / 3)}
