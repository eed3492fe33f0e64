format: 1
family: gamak
part: motor
maker: GAMAK
title: GMM motors of 450 to 1000 kW, 50 Hz
method: iec-motor
document: GAMAK technical catalogue 2022
offered: {unit: power}
gaps:
  - No efficiency class and no shaft sizes are printed.
tables:
  - {file: motors.csv, where: {series: GMM}, source: "pages 46 and 47"}
  - file: shafts.csv
    source: IEC frame dimensions
    status: derived
    note: The usual shaft of this IEC frame; confirm it on the drawing.
