format: 1
family: motovario-sn
shares_its_name: true
part: gear_unit
maker: Motovario
title: SN shaft-mounted gear units and gearmotors
method: motovario-gearmotors
document: Motovario S series SN and ISN, 2024, second-hand from the motovario_mr project
offered: {unit: torque, input: adapter_frame, output: output_shaft}
figures: [
  "radial_a [mm]", "radial_b [mm]", "most_overhung [kN]", "most_input_overhung [kN]", takes_backstop,
  "oil_b6 [l]", "oil_b7 [l]", "oil_b8 [l]", "oil_v5 [l]", "oil_v6 [l]",
]
gaps:
  - "Second-hand: the figures are from the motovario_mr project's extraction of the catalogue, and no page was seen."
  - Ratings are for 1450 rpm only. No thermal rating is printed, and no mass with an adapter.
tables:
  - {file: series.csv, source: "the ratios are exact to two decimals"}
  - {file: ratings.csv, where: {series: SN, rpm: "1450"}, source: "pages 66 to 69"}
  - file: ratings-derived.csv
    where: {series: SN, rpm: "1450"}
    source: pages 64 and 65
    status: derived
    note: The row at 1450 rpm is overprinted. This is that at 2900 rpm, whose table has the same torques and loads.
  - file: adapters.csv
    across: input
    figure: adapter_frame
    source: pages 20 and 21
    note: The IEC B5 frames that each ratio takes; 0 is the input shaft.
  - {file: sizes.csv, source: "pages 14 and 23 to 31"}
  - {file: outputs.csv, source: "pages 28 to 31 and 38 to 40"}
  - {file: masses.csv, where: {input: shaft}, source: "pages 28 to 31"}
  - file: masses-estimated.csv
    source: pages 28 to 31
    status: estimated
    note: It is that with an input shaft, plus what such an adapter adds to Motovario's H and B units.
  - {file: oil.csv, source: page 27}
  - {file: backstops.csv, source: page 39}
