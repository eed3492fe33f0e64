format: 1
method: iec-motor
part: motor
title: IEC motors at their rated point
plain: true

# What every-motor.yaml and usual-practice.yaml need to know of the shipped ranges.
shorthands:
  flange_code:
    cases:
      - {when: not has_flanged_motor, formula: '""'}
      - {when: flange_kind == "B14", formula: '" B14"'}
      - {formula: '" B5"'}
  listed_for_both_mains: motor.family == "siemens"
  is_generic: motor.family == "iec-motors"
  # These name no class, and are less efficient than the IE3 motors beside them. A generic motor on your price list
  # stands for your supplier's own.
  is_below_ie3: motor.family == "gamak" or (is_generic and not motor.on_price_list)

# Siemens's article numbers run on from the series.
designation: "{motor.series}{'' if motor.family == 'siemens' else ' '}{motor.size_name}{flange_code}"

notes:
  - when: motor.ie_class < 3
    text: The motor is of class IE{motor.ie_class}, which is below what some countries require.
  - when: is_generic
    text: The motor stands for its IEC frame at 400 V and 50 Hz. It is older than IE3 and not a product to order.
