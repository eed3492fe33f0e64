# How the gear unit is mounted. M1 is upright on its feet, and M3 upside down. The input shaft points down in M2 and up in
# M4. In M5 and M6 the unit lies on one side or the other, which turns the output of a right-angle unit vertical.
format: 1
method: train
part: train

tables:
  positions:
    source: the makers only draw their positions, so the match is model-labelled
    rows:
      - [stated, standard, code]
      - [M1|B3|B5, M1, B3]
      - [M2|V6|V3, M2, V6]
      - [M3|B8, M3, B8]
      - [M4|V5|V1, M4, V5]
      - [M5|B6, M5, B6]
      - [M6|B7, M6, B7]

shorthands:
  has_vertical_output: require.mounting == "vertical" or (stands_upright and require.practice)
  oil_in_position:
    cases:
      - {when: position.code == "B6", formula: gear.oil_b6}
      - {when: position.code == "B7", formula: gear.oil_b7}
      - {when: position.code == "B8", formula: gear.oil_b8}
      - {when: position.code == "V5", formula: gear.oil_v5}
      - {when: position.code == "V6", formula: gear.oil_v6}
      - {formula: gear.oil}

factors:
  position.standard: {table: positions, row: require.position, take: standard}
  position.stated_code: {table: positions, row: require.position, take: code}
  position.as_mounted:
    cases:
      - {when: given(position.standard), formula: position.standard}
      - {when: not has_vertical_output, formula: '"M1"'}
      - {when: gear.layout == "right_angle", formula: '"M5"'}
      - {formula: '"M4"'}
  # As Motovario and Varmec write it.
  position.code:
    cases:
      - {when: given(position.stated_code), formula: position.stated_code}
      - {when: not has_vertical_output, formula: '"B3"'}
      - {when: gear.layout == "right_angle", formula: '"B6"'}
      - {formula: '"V5"'}
