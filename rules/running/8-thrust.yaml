# Thrust from the machine. That on a gear unit is checked in every-gear-unit/7-shaft-loads.yaml.
format: 1
method: running
part: train

shorthands:
  has_thrust: first(load.axial_force, 0) > 0

rules:
  - id: motor.axial
    title: Thrust on the driver's shaft
    when: has_thrust and not gear.present
    waits_for: maker
    source: not entered
    unverified: Confirm that the driver's bearings take {load.axial_force} kN.
