# Made up, with round figures for the arithmetic in tests/cases/figures.
format: 1
family: round-coupling
part: coupling
maker: Testco
method: plain-coupling
document: made up
offered: {unit: torque}
tables:
  - {file: parts.csv, source: made up}
