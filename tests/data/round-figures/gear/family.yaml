# Made up, with round figures for the arithmetic in tests/cases/figures.
format: 1
family: round-gear
part: gear_unit
maker: Testco
method: torque-only
document: made up
offered: {unit: torque}
tables:
  - {file: parts.csv, source: made up}
