# configurator solve scenarios/inclined-conveyor.yaml
name: Inclined conveyor, from its tonnage
load:
  application: belt conveyor
  capacity: 400 t/h
  linear_speed: 2.5 m/s
  length: 100 m
  lift: 9 m
  drum_diameter: 500 mm
  breakaway_torque: 130 %
