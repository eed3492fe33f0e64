format: 1
family: sibre-brakes
part: brake
maker: SIBRE
title: spring-applied thruster brakes
method: thruster-brake
document: SIBRE TE, TEc and USB5 data sheets
offered: {unit: torque}
gaps:
  - The masses leave out the thruster, TEc has no least torque, and no thermal capacity is printed.
tables:
  - {file: brakes.csv, source: braking torques}
