# Made up, with round figures for the arithmetic in tests/cases/figures.
format: 1
family: round-motor
part: motor
maker: Testco
method: iec-motor
document: made up
offered: {unit: power}
tables:
  - {file: parts.csv, source: made up}
