# configurator solve scenarios/hoist-with-brake.yaml
name: 10 t hoist with its brake
load:
  application: crane hoist
  crane_class: M5
  lifted_mass: 10.3 t
  linear_speed: 5 m/min
  drum_diameter: 400 mm
  falls: 4
  rope_ends: 2
  efficiency: 95 %
  hours_per_day: 8
  starts_per_hour: 60
