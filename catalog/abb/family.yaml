format: 1
family: abb
part: motor
maker: ABB
title: M3BP cast-iron motors, 400 V, 50 Hz
method: iec-motor
document: ABB 9AKK105944 EN 02-2020
offered: {unit: power}
errata: errata.csv
figures: [ie_class]
gaps:
  - The 8-pole and the largest 2-pole motors are IE2. Frames 400 and 450 have no shaft size.
  - 355SMB 4 is printed for both 250 and 315 kW.
tables:
  - {file: motors.csv, where: {series: M3BP}, source: "pages 20 to 46"}
  - file: shafts.csv
    source: IEC frame dimensions
    status: derived
    note: The usual shaft of this IEC frame; confirm it on the drawing.
