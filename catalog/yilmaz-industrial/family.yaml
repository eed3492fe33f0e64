format: 1
family: yilmaz-industrial
part: gear_unit
maker: Yılmaz
title: H (parallel) and B (right angle) industrial gear units; not the H/B series of the family hb
method: yilmaz-industrial
document: Yılmaz Redüktör, H and B series
offered: {unit: torque, cooling: thermal, output: output_shaft}
figures: [cooler, "forced_above [rpm]"]
gaps:
  - No peak rating and no factors are printed, and there are no outlines.
  - The thermal ratings' columns are read from unlabelled icons.
  - Masses and shafts are second-hand. Four masses look too light, and are taken on the heavy side.
errata: errata.csv
tables:
  - {file: series.csv, source: "the ratios are exact to two decimals"}
  - file: efficiency.csv
    source: torque against power
    status: derived
    note: Not printed; this is what the ratings of units with as many stages imply.
  - {file: ht-torque.csv, where: {series: HT}, across: rpm, figure: "torque [N·m]", source: "H, pages 104 to 180"}
  - {file: ht-power.csv, where: {series: HT}, across: rpm, figure: "power [kW]", source: "H, pages 104 to 180"}
  - {file: ht-overhung.csv, where: {series: HT}, across: rpm, figure: "output_overhung [kN]", source: "H, pages 104 to 180"}
  - {file: ht-input-overhung.csv, where: {series: HT}, across: rpm, figure: "input_overhung [kN]", source: "H, pages 104 to 180"}
  - {file: ht-thermal-none.csv, where: {series: HT, cooling: none}, across: rpm, figure: "thermal [kW]", source: "H, pages 104 to 180, Pt1"}
  - {file: ht-thermal-fan.csv, where: {series: HT, cooling: fan}, across: rpm, figure: "thermal [kW]", source: "H, pages 104 to 180, Pt2"}
  - {file: ht-thermal-coil.csv, where: {series: HT, cooling: coil}, across: rpm, figure: "thermal [kW]", source: "H, pages 104 to 180, Pt3"}
  - {file: ht-thermal-fan-coil.csv, where: {series: HT, cooling: fan_coil}, across: rpm, figure: "thermal [kW]", source: "H, pages 104 to 180, Pt4"}
  - {file: ht-thermal-plate-cooler.csv, where: {series: HT, cooling: plate_cooler}, across: rpm, figure: "thermal [kW]", source: "H, pages 104 to 180, Pt5"}
  - {file: ht-thermal-air-cooler.csv, where: {series: HT, cooling: air_cooler}, across: rpm, figure: "thermal [kW]", source: "H, pages 104 to 180, Pt6"}
  - {file: ht-coolers.csv, where: {series: HT}, across: cooling, figure: cooler, source: "H, pages 104 to 180; the largest named at any speed"}
  - {file: bt-torque.csv, where: {series: BT}, across: rpm, figure: "torque [N·m]", source: "B, pages 416 to 468"}
  - {file: bt-power.csv, where: {series: BT}, across: rpm, figure: "power [kW]", source: "B, pages 416 to 468"}
  - {file: bt-overhung.csv, where: {series: BT}, across: rpm, figure: "output_overhung [kN]", source: "B, pages 416 to 468"}
  - {file: bt-input-overhung.csv, where: {series: BT}, across: rpm, figure: "input_overhung [kN]", source: "B, pages 416 to 468"}
  - {file: bt-thermal-none.csv, where: {series: BT, cooling: none}, across: rpm, figure: "thermal [kW]", source: "B, pages 416 to 468, Pt1"}
  - {file: bt-thermal-fan.csv, where: {series: BT, cooling: fan}, across: rpm, figure: "thermal [kW]", source: "B, pages 416 to 468, Pt2"}
  - {file: bt-thermal-coil.csv, where: {series: BT, cooling: coil}, across: rpm, figure: "thermal [kW]", source: "B, pages 416 to 468, Pt3"}
  - {file: bt-thermal-fan-coil.csv, where: {series: BT, cooling: fan_coil}, across: rpm, figure: "thermal [kW]", source: "B, pages 416 to 468, Pt4"}
  - {file: bt-thermal-plate-cooler.csv, where: {series: BT, cooling: plate_cooler}, across: rpm, figure: "thermal [kW]", source: "B, pages 416 to 468, Pt5"}
  - {file: bt-thermal-air-cooler.csv, where: {series: BT, cooling: air_cooler}, across: rpm, figure: "thermal [kW]", source: "B, pages 416 to 468, Pt6"}
  - {file: bt-coolers.csv, where: {series: BT}, across: cooling, figure: cooler, source: "B, pages 416 to 468; the largest named at any speed"}
  - file: forced-lubrication.csv
    source: the rating pages
    note: The highest printed speed at which forced lubrication is not asked for.
  - file: masses.csv
    source: &transcribed the dimension pages, as the orion-hesapraporu project transcribes them
    status: derived
    note: &second_hand Second-hand, and not seen on the maker's page; confirm it with the order.
  - {file: outputs.csv, across: output, figure: "output_shaft [mm]", source: *transcribed, status: derived, note: *second_hand}
  - {file: input-shafts.csv, source: *transcribed, status: derived, note: *second_hand}
  - file: input-shafts-unclear.csv
    source: *transcribed
    status: derived
    note: Second-hand, and this ratio lies between two bands; the larger shaft is taken.
  - file: cooling-masses.csv
    across: cooling
    figure: cooling_mass [kg]
    source: not printed
    status: estimated
    note: A fan or a coil is taken as 1.5 % of the unit, and a cooler with its pump as 40 kg and 2 or 3 %.
