format: 1
family: varmec
part: gear_unit
maker: Varmec
title: RCV inline helical gear units, with an input shaft or an IEC B5 adapter
method: varmec
document: Varmec RCV-CV helical reducers
offered: {unit: torque, input: adapter_frame}
figures: ["oil_b6 [l]", "oil_b7 [l]", "oil_b8 [l]", "oil_v5 [l]", "oil_v6 [l]"]
gaps:
  - The service-factor diagram is lost, and so is which output shaft is standard.
  - The single-stage units have no overhung load. No outlines.
errata: errata.csv
tables:
  - {file: series.csv, source: "the ratios are exact to two decimals"}
  - {file: sizes.csv, source: "pages 52 to 84"}
  - {file: torque.csv, where: {series: RCV}, across: rpm, figure: "torque [N·m]", source: "pages 52 to 84"}
  - {file: power.csv, where: {series: RCV}, across: rpm, figure: "power [kW]", source: "pages 52 to 84"}
  - file: adapters.csv
    across: input
    figure: adapter_frame
    source: pages 52 to 84
    note: The IEC B5 frames that each ratio takes; 0 is the input shaft.
  - {file: overhung.csv, across: rpm, figure: "overhung [N]", source: "radial loads, at mid-shaft"}
  - {file: masses.csv, source: "masses, foot-mounted"}
  - file: masses-derived.csv
    source: masses, foot-mounted
    status: derived
    note: No mass is printed with this input; it is that of the size's heaviest version.
  - file: output-shafts.csv
    source: output shafts
    status: derived
    note: Several shafts are offered, and which is standard is lost. This is the largest; state it in the order.
  - {file: oil.csv, source: page 22, note: "Where feet and flange differ, the greater."}
