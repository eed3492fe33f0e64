format: 1
family: galvi
part: brake
maker: Galvi
title: spring-applied thruster brakes
method: thruster-brake
document: Galvi N.HYD catalogue, 2016
offered: {unit: torque}
gaps:
  - No thermal capacity is printed.
tables:
  - {file: brakes.csv, source: braking torques}
