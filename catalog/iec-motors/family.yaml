format: 1
family: iec-motors
part: motor
maker: IEC
title: representative three-phase motors, 400 V, 50 Hz
method: iec-motor
document: Motive Delphi catalogue
offered: {unit: power}
gaps:
  - These motors are older than IE3. They stand for IEC frames and are not a product to order.
  - They compete only below the range of the other makers, when named, or when a price list has them.
errata: errata.csv
tables:
  - {file: motors.csv, where: {series: IEC}, source: "pages 16 and 20 to 23"}
