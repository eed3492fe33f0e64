# What is assumed where the load is worked out from the process. The formulas are in docs/scenarios.md.
format: 1
method: process
part: train
title: The load from the process

tables:
  coefficients:
    source: ISO 5048 and DIN 22101, DIN 15262, CMAA 70 and grain-handling practice, all second-hand; the masses are this project's
    rows:
      - [coefficient, value]
      - [belt friction, 0.02]
      - [least belt mass, 10]
      - [belt over load, 0.25]
      - [least idler mass, 12]
      - [idler over load, 0.3]
      - [elevator efficiency, 80]
      - [screw resistance, 4]
      - [travel resistance, 0.008]
  length_factors:
    source: DIN 22101, coefficient C, second-hand
    file: conveyor-length-factors.csv
