format: 1
family: motovario-hpl
shares_its_name: true
part: gear_unit
maker: Motovario
title: HPL inline planetary units; a size is the housing and its stages
method: motovario-planetary
document: Motovario HPL series, second-hand from the motovario_mr project
offered: {unit: torque, input: adapter_frame, output: output_shaft}
figures: [housing_code, "momentary_torque [N·m]", "heat_limit [kW]", "flanged_heat_limit [kW]", "thrust_plus [kN]", "thrust_minus [kN]"]
gaps:
  - "Second-hand: the figures are from the motovario_mr project's extraction of the catalogue, and no page was seen."
  - Ratings are for 1400 rpm only. The adapters of each ratio, the input shaft, the oil and the splined shafts are not entered.
errata: errata.csv
tables:
  - {file: series.csv, source: "pages 141 to 149"}
  - {file: ratings.csv, where: {series: HPL, rpm: "1400"}, source: "pages 141 to 149"}
  - {file: peaks.csv, source: "pages 141 to 149"}
  - {file: sizes.csv, source: "pages 141 to 149"}
  - {file: efficiency.csv, source: "pages 141 to 149", status: derived, note: "97 % a stage, which the ratings imply."}
  - file: adapters.csv
    across: input
    figure: adapter_frame
    source: page 74
    note: The IEC B5 frames with which a mass is printed; 0 is the input shaft.
  - {file: masses.csv, source: "page 74, on feet and without oil"}
  - {file: thermal.csv, source: "pages 41 and 43"}
  - {file: solid-shafts.csv, where: {output: solid}, source: "pages 53 to 58"}
  - file: shrink-discs.csv
    where: {output: shrink_disk}
    source: pages 82 to 84
    status: derived
    note: The drawing was not seen; that dimension D3 is the bore is inferred.
  - {file: thrust.csv, source: "pages 25 to 31"}
