format: 1
family: slipwell
part: torque_limiter
maker: Slipwell
method: slipwell
document: Slipwell torque limiters (made up)
offered: {unit: torque}
tables:
  - {file: sizes.csv, where: {series: TL}, source: page 2}
