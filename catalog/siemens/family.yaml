format: 1
family: siemens
part: motor
maker: Siemens
title: 1LE1 cast-iron IE3 motors, 400 V at 50 Hz and 460 V at 60 Hz
method: iec-motor
document: Siemens D 81.1, 12/2021
offered: {unit: power}
errata: errata.csv
figures: [ie_class]
gaps:
  - At 60 Hz only the power and the efficiency class are printed.
tables:
  - {file: motors.csv, where: {series: 1LE1}, source: "pages 3/18 to 3/25"}
  - {file: motors-60hz.csv, where: {series: 1LE1}, source: "pages 3/18 to 3/25"}
  - file: motors-60hz-derived.csv
    source: the figures at 50 Hz
    status: derived
    note: Not printed at 60 Hz. The slip in rpm, the torque ratios and the efficiency are taken to be those at 50 Hz.
  - file: shafts.csv
    source: IEC frame dimensions
    status: derived
    note: The usual shaft of this IEC frame; confirm it on the drawing.
