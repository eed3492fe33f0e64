format: 1
family: motovario-h
shares_its_name: true
part: gear_unit
maker: Motovario
title: H inline helical gear units and gearmotors; HA is aluminium, and HR has one stage
method: motovario-gearmotors
document: Motovario H series, standard IEC, second-hand from the motovario_mr project
offered: {unit: torque, input: adapter_frame}
figures: [
  "heat_limit [kW]", "radial_a [mm]", "radial_b [mm]", "most_overhung [kN]", "most_input_overhung [kN]", ball_bearings,
  "rotor_inertia [kg·m²]", takes_backstop, "b14_flange [mm]",
  "oil_b6 [l]", "oil_b7 [l]", "oil_b8 [l]", "oil_v5 [l]", "oil_v6 [l]",
]
gaps:
  - "Second-hand: the figures are from the motovario_mr project's extraction of the catalogue, and no page was seen."
  - Ratings are for 1400 rpm only. HA has no thermal rating. The outline is left out, since the meaning of its letters is inferred.
  - Output flanges, further output shafts and the compact motors are not entered.
errata: errata.csv
tables:
  - {file: series.csv, source: "the ratios are exact to two decimals"}
  - {file: ratings.csv, where: {rpm: "1400"}, source: "pages 217 to 230"}
  - file: adapters.csv
    across: input
    figure: adapter_frame
    source: pages 24 to 28
    note: The IEC frames that each ratio takes; 0 is the input shaft. HA33's frame 80 looks misplaced, and is left out.
  - {file: b14-flanges.csv, source: "pages 24 to 28, 36 and 37"}
  - {file: sizes.csv, source: "pages 11 and 37 to 63", note: The first output shaft listed is taken as the standard one.}
  - {file: masses.csv, source: "page 64, with oil"}
  - {file: bearings.csv, source: "pages 29 to 31 and 35"}
  - {file: thermal.csv, source: page 22}
  - {file: oil.csv, source: page 34}
  - {file: backstops.csv, source: page 73}
