format: 1
family: motovario-b
shares_its_name: true
part: gear_unit
maker: Motovario
title: B helical-bevel gear units and gearmotors; BA is aluminium
method: motovario-gearmotors
document: Motovario B and BA series, IEC, second-hand from the motovario_mr project
offered: {unit: torque, input: adapter_frame, output: output_shaft}
figures: [
  "heat_limit [kW]", "radial_a [mm]", "radial_b [mm]", "most_overhung [kN]", "most_input_overhung [kN]", ball_bearings,
  "rotor_inertia [kg·m²]", takes_backstop, "b14_flange [mm]", "other_bore [mm]",
  "oil_b6 [l]", "oil_b7 [l]", "oil_b8 [l]", "oil_v5 [l]", "oil_v6 [l]",
]
gaps:
  - "Second-hand: the figures are from the motovario_mr project's extraction of the catalogue, and no page was seen."
  - Ratings are for 1400 rpm only. The outline is left out, since the meaning of its letters is inferred.
  - The solid shafts of BA72 and BA73 are only drawn, and are left out. So are output flanges and the compact motors.
errata: errata.csv
tables:
  - {file: series.csv, source: "the ratios are exact to two decimals"}
  - {file: ratings.csv, where: {rpm: "1400"}, source: "pages 142 to 149"}
  - {file: overhung.csv, where: {rpm: "1400"}, across: output, figure: "output_overhung [N]", source: "pages 142 to 149"}
  - file: adapters.csv
    across: input
    figure: adapter_frame
    source: pages 26 to 29
    note: The IEC frames that each ratio takes; 0 is the input shaft.
  - {file: b14-flanges.csv, source: "pages 26 and 37 to 41"}
  - {file: sizes.csv, source: "pages 14, 31, 32 and 37 to 49"}
  - file: outputs.csv
    source: pages 30 to 32, 37 to 48 and 63
    note: The first keyed bore listed is taken as the standard one. The bearings are those of casing U, with feet and flange.
  - {file: masses.csv, source: "pages 37 to 49"}
  - {file: thermal.csv, source: page 23}
  - {file: oil.csv, source: page 35}
  - {file: backstops.csv, source: page 62}
