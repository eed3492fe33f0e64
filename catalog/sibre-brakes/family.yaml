format: 1
family: sibre-brakes
part: brake
maker: SIBRE
title: spring-applied thruster brakes
method: thruster-brake
document: SIBRE TE, TEc and USB5 data sheets
offered: {unit: torque}
figures: ["thruster_mass [kg]"]
gaps:
  - No thruster's mass is printed, TEc has no least torque, and no thermal capacity is printed.
tables:
  - {file: brakes.csv, source: braking torques}
  - file: thrusters.csv
    source: braking torques
    status: estimated
    note: It goes by the thruster's force, and is added to the brake's mass. Galvi's brakes, which include theirs, weigh about as much.
