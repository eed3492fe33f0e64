format: 1
family: yilmaz
part: gear_unit
maker: Yılmaz
title: M (inline), D (parallel, shaft-mounted) and K (helical-bevel) gear units with an input shaft
method: yilmaz
document: Yılmaz Redüktör, performance tables
offered: {unit: torque, output: output_shaft}
gaps:
  - No thermal or peak rating is printed, and no service factor.
  - K has no shaft sizes, and D no input shaft. No outlines.
errata: errata.csv
tables:
  - {file: series.csv, source: "the ratios are exact to two decimals"}
  - file: types.csv
    source: "M, pages 320 to 331; D, 252 to 262; K, 460 to 469"
    note: A type's last digit is taken as its stages. KT473 is 96 kg on one page and 64 on the next; 96 is taken.
  - file: efficiency.csv
    source: torque against power at 1450 rpm
    status: derived
    note: Not printed; this is what the ratings of units with as many stages imply.
  - {file: mt-torque.csv, where: {series: MT}, source: "M, pages 320 to 331, at 1450 rpm"}
  - {file: mt-power.csv, where: {series: MT}, across: rpm, figure: "power [kW]", source: "M, pages 320 to 331"}
  - {file: mt-overhung.csv, where: {series: MT, rpm: "1450"}, source: "M, pages 320 to 331"}
  - {file: dt-torque.csv, where: {series: DT}, source: "D, pages 252 to 262, at 1450 rpm"}
  - {file: dt-power.csv, where: {series: DT}, across: rpm, figure: "power [kW]", source: "D, pages 252 to 262"}
  - {file: dt-overhung.csv, where: {series: DT, rpm: "1450"}, source: "D, pages 252 to 262"}
  - {file: kt-torque.csv, where: {series: KT}, source: "K, pages 460 to 469, at 1450 rpm"}
  - {file: kt-power.csv, where: {series: KT}, across: rpm, figure: "power [kW]", source: "K, pages 460 to 469"}
  - {file: kt-overhung.csv, where: {series: KT, rpm: "1450"}, source: "K, pages 460 to 469"}
  - file: power-derived.csv
    across: rpm
    figure: power [kW]
    source: the torque at 1450 rpm
    status: derived
    note: Below 0.1 kW the power is printed with one digit, so it is worked out from the torque, and held above 1450 rpm.
  - file: mt-shafts.csv
    where: {series: MT, output: solid}
    source: &transcribed the dimension pages, as the orion-hesapraporu project transcribes them
    status: derived
    note: &second_hand Second-hand, and not seen on the maker's page; confirm it with the order.
  - {file: mt-input-shafts.csv, where: {series: MT}, source: *transcribed, status: derived, note: *second_hand}
  - {file: dt-bores.csv, where: {series: DT, output: hollow_keyed}, source: *transcribed, status: derived, note: *second_hand}
  - {file: kt-shafts.csv, where: {output: solid}, source: not printed}
