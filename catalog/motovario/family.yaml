format: 1
family: motovario
part: gear_unit
maker: Motovario
title: SW worm gear units with a hollow output
method: motovario
document: Motovario SW catalogue
offered: {unit: torque, output: output_shaft}
gaps:
  - Ratings are for 1400 rpm only. No thermal rating, no adapters and no outlines are entered.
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
