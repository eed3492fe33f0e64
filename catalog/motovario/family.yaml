format: 1
family: motovario
part: gear_unit
maker: Motovario
title: SW worm gear units and gearmotors with a hollow output
method: motovario
document: Motovario SW catalogue
offered: {unit: torque, output: output_shaft, input: adapter_frame}
figures: [
  "radial_a [mm]", "radial_b [mm]", "most_overhung [kN]", "b14_flange [mm]",
  "oil_b6 [l]", "oil_b7 [l]", "oil_b8 [l]", "oil_v5 [l]", "oil_v6 [l]",
]
gaps:
  - Ratings are for 1400 rpm only. No thermal rating is printed, and no outlines are entered.
tables:
  - {file: series.csv, source: "pages 23 to 25"}
  - {file: ratings.csv, where: {series: SW, rpm: "1400"}, source: "pages 23 to 25"}
  - {file: efficiency.csv, where: {rpm: "1400"}, source: "mesh data, dynamic efficiency"}
  - file: static-efficiency.csv
    where: {rpm: "10"}
    source: mesh data, static efficiency
    note: From a crawl to 1400 rpm the efficiency is read on a straight line, which lies below a worm's curve.
  - {file: sizes.csv, source: "pages 33 and 34"}
  - {file: bores.csv, where: {output: hollow_keyed}, source: "pages 33 and 34"}
  - file: adapters.csv
    across: input
    figure: adapter_frame
    source: page 12
    note: The IEC frames that each ratio takes; 0 is the input shaft.
  - {file: b14-flanges.csv, source: page 12}
  - {file: bearings.csv, source: page 11}
  - {file: oil.csv, source: page 9}
