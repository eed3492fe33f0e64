format: 1
family: hyosung
part: gear_unit
maker: Hyosung
title: SH and SK gear reducers
method: hyosung
document: Hyosung Gear Reducer catalogue, 2011.08
offered: {unit: power, cooling: thermal, output: output_shaft}
figures: ["rotor_inertia [kg·m²]"]
gaps:
  - SKC's inertias have a column too many and are not entered; cells that are out of line with their row are left out.
  - Actual ratios are not printed; they lie within 3 % of the nominal ones.
  - Thermal ratings come with no correction for ambient or altitude; H/B's f4 and f6 are borrowed.
  - The efficiency of SHA, the mass of a fan and the torque of SKB at ratios 16 and 18 are not printed.
  - SHA has no hollow shaft, and its sizes 12 and 16 have no overhung rating.
  - The drawings are lost, so shaft arrangements and the full type code are left to the order.
errata: errata.csv
tables:
  - {file: ratio-tolerance.csv, source: "page 11, the two examples"}
  - {file: series.csv, source: "pages 4 and 5, efficiency"}
  - file: sha-efficiency.csv
    source: pages 4 and 5, efficiency
    status: derived
    note: Not printed for one stage; the 98 % printed for two stages is taken.

  - file: sha-power.csv
    where: {series: SHA}
    across: size
    figure: power [kW]
    source: page 12, mechanical power ratings
  - file: sha-torque.csv
    where: {series: SHA}
    across: size
    figure: torque [kgf·m]
    source: page 12, permissible torque ratings
    note: >-
      The column headed 12.5 is size 12.
  - file: sha-thermal.csv
    where: {series: SHA}
    across: size
    figure: thermal [kW]
    source: page 12, thermal ratings
  - file: sha-input-shafts.csv
    where: {series: SHA}
    across: size
    figure: input_shaft [mm]
    source: page 13, high speed shaft

  - file: shb-power.csv
    where: {series: SHB}
    across: size
    figure: power [kW]
    source: page 14, mechanical power ratings
  - file: shb-torque.csv
    where: {series: SHB}
    across: size
    figure: torque [kgf·m]
    source: page 14, permissible torque ratings
  - file: shb-thermal.csv
    where: {series: SHB}
    across: size
    figure: thermal [kW]
    source: page 14, thermal ratings
    note: >-
      The rows stand one column to the left of their headings; the first figure is size 18.
  - file: shb-input-shafts.csv
    where: {series: SHB}
    across: size
    figure: input_shaft [mm]
    source: page 15, high speed shaft

  - file: shc-power.csv
    where: {series: SHC}
    across: size
    figure: power [kW]
    source: page 16, mechanical power ratings
  - file: shc-torque.csv
    where: {series: SHC}
    across: size
    figure: torque [kgf·m]
    source: page 16, permissible torque ratings
    note: >-
      A printed 0 is a dash.
  - file: shc-thermal.csv
    where: {series: SHC}
    across: size
    figure: thermal [kW]
    source: page 16, thermal ratings
    note: >-
      The band printed as 51 - 112 takes in ratio 50, the lower of its two possible ratings. A printed 0 is a dash.
  - file: shc-input-shafts.csv
    where: {series: SHC}
    across: size
    figure: input_shaft [mm]
    source: page 17, high speed shaft

  - file: shd-power.csv
    where: {series: SHD}
    across: size
    figure: power [kW]
    source: page 18, mechanical power ratings
  - file: shd-torque.csv
    where: {series: SHD}
    across: size
    figure: torque [kgf·m]
    source: page 18, permissible torque ratings
  - file: shd-thermal.csv
    where: {series: SHD}
    across: size
    figure: thermal [kW]
    source: page 18, thermal ratings
  - file: shd-input-shafts.csv
    where: {series: SHD}
    across: size
    figure: input_shaft [mm]
    source: page 19, high speed shaft

  - file: skb-power.csv
    where: {series: SKB}
    across: size
    figure: power [kW]
    source: page 20, mechanical power ratings
  - file: skb-torque.csv
    where: {series: SKB}
    across: size
    figure: torque [kgf·m]
    source: page 20, permissible torque ratings
  - file: skb-torque-derived.csv
    where: {series: SKB}
    across: size
    figure: torque [kgf·m]
    source: page 20, mechanical power ratings
    status: derived
    note: >-
      Not printed for ratios 16 and 18: the lowest power per input speed in the row, times ratio and 97.5 %.
  - file: skb-thermal.csv
    where: {series: SKB}
    across: size
    figure: thermal [kW]
    source: page 20, thermal ratings
    note: >-
      Without a fan, sizes 38 and 45 are printed as one number (207301); they are split and the rest moved right.
  - file: skb-input-shafts.csv
    where: {series: SKB}
    across: size
    figure: input_shaft [mm]
    source: page 21, high speed shaft

  - file: skc-power.csv
    where: {series: SKC}
    across: size
    figure: power [kW]
    source: page 22, mechanical power ratings
  - file: skc-torque.csv
    where: {series: SKC}
    across: size
    figure: torque [kgf·m]
    source: page 22, permissible torque ratings
    note: >-
      Size 71 is printed twice, or after two dashes; it is entered once.
  - file: skc-thermal.csv
    where: {series: SKC}
    across: size
    figure: thermal [kW]
    source: page 22, thermal ratings
  - file: skc-input-shafts.csv
    where: {series: SKC}
    across: size
    figure: input_shaft [mm]
    source: page 23, high speed shaft
    status: corrected
    note: >-
      The bands are printed as 12.5 - 22.4 and 71 - 112, which belong to other series. Every ratio
      under 71 takes the larger shaft; the thermal table's bands would give the smaller one from ratio 40.

  - file: skd-power.csv
    where: {series: SKD}
    across: size
    figure: power [kW]
    source: page 24, mechanical power ratings
  - file: skd-torque.csv
    where: {series: SKD}
    across: size
    figure: torque [kgf·m]
    source: page 24, permissible torque ratings
  - file: skd-thermal.csv
    where: {series: SKD}
    across: size
    figure: thermal [kW]
    source: page 24, thermal ratings
  - file: skd-input-shafts.csv
    where: {series: SKD}
    across: size
    figure: input_shaft [mm]
    source: page 25, high speed shaft

  - {file: solid-shafts.csv, where: {output: solid}, source: "pages 13 to 25, low speed shaft"}
  - {file: hollow-weights.csv, source: "pages 15 to 25, low speed shaft"}
  - {file: hollow-bores.csv, source: "pages 26 and 27, hollow shafts"}
  - file: housings.csv
    source: pages 13 to 25, dimensions
    note: Length is L6, width W, height H and centre distance E; shaft ends and fan are not included.
  - file: right-angle-lengths.csv
    source: pages 21 to 25, dimensions
    status: derived
    note: L6 is not printed for SK; the larger of L3 and K1 + L4 is taken.
  - file: fan-weights.csv
    where: {cooling: fan}
    source: not printed
    status: estimated
    note: A fan and its cowl are taken as 2 % of the unit, and at least 5 kg.
  - file: overhung.csv
    where: {output: solid}
    across: rpm
    figure: overhung [kgf]
    source: page 26, low speed overhung loads
    note: Sizes 12 and 16 have no row.
  - {file: sha-inertia.csv, where: {series: SHA}, across: size, figure: "rotor_inertia [kg·m²]", source: "rotational inertia WR², at the input"}
  - {file: shb-inertia.csv, where: {series: SHB}, across: size, figure: "rotor_inertia [kg·m²]", source: "rotational inertia WR², at the input"}
  - {file: shc-inertia.csv, where: {series: SHC}, across: size, figure: "rotor_inertia [kg·m²]", source: "rotational inertia WR², at the input"}
  - {file: shd-inertia.csv, where: {series: SHD}, across: size, figure: "rotor_inertia [kg·m²]", source: "rotational inertia WR², at the input"}
  - {file: skb-inertia.csv, where: {series: SKB}, across: size, figure: "rotor_inertia [kg·m²]", source: "rotational inertia WR², at the input"}
  - {file: skd-inertia.csv, where: {series: SKD}, across: size, figure: "rotor_inertia [kg·m²]", source: "rotational inertia WR², at the input"}
