format: 1
name: Hoist on an inverter
project: Bay 3
tag: H-301
revision: A
load:
  application: crane hoist
  crane_class: M5
  drum_diameter: 400 mm
  falls: 4
  rope_ends: 2
  efficiency: 95 %
  points:
    - {lifted_mass: 10 t, linear_speed: 5 m/min, time: 40 s}
    - {lifted_mass: 2 t, linear_speed: 8 m/min, time: 30 s}
    - {time: 60 s}
driver:
  start: inverter
  cooling: forced
  poles: 4
require:
  brake_factor: 1.6
