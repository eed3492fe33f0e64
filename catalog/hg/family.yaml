format: 1
family: hg
part: gear_unit
maker: HG
title: small inline helical gear units
method: hg
document: HG series catalogue
offered: {unit: torque, input: adapter_frame}
figures: ["radial_a [mm]", "radial_b [mm]"]
gaps:
  - The rating pages are missing; torques, masses and shafts come from two catalogues of the same design.
  - The service-factor diagram is lost; Hyosung's factors are borrowed.
  - The ticks of the adapter tables are lost, so the pairing of an IEC frame with a ratio is unverified.
  - Thermal rating, peak torque, input-shaft diameter and outline dimensions are not published.
errata: errata.csv
tables:
  - {file: ratio-tolerance.csv, source: "section 4.3; the ratios are exact to two decimals"}
  - {file: series.csv, source: section 4.1}
  - file: torque-chc.csv
    where: {series: HG}
    source: Chiaravalli CHC catalogue, M2max
    status: derived
    note: HG's rating pages are missing; this is the printed torque of the CHC unit of the same design.
  - file: torque-trc.csv
    where: {series: HG}
    source: TRC catalogue, selection tables
    status: derived
    note: HG's rating pages are missing; this is the lowest torque that follows from the TRC unit of the same design.
  - file: sizes.csv
    source: Chiaravalli CHC catalogue
    status: derived
    note: The figure of the CHC unit of the same design, for every input and mounting.
  - {file: radial-constants.csv, source: section 4.6}
  - file: overhung.csv
    across: rpm
    figure: overhung [N]
    source: section 4.6, Fr2
    note: Two rows are headed HG35; the first is HG30.
  - file: inputs.csv
    across: input
    figure: adapter_frame
    source: section 6
    note: The IEC frames in the heading of each size's table; 0 is the shaft input HS.
