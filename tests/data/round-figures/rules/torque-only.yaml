# A method that leaves everything but the torque to the shared rules and their guards.
format: 1
method: torque-only
part: gear_unit
rules:
  - {id: gear.torque, title: Rated torque, demand: T_duty, capacity: gear.torque, unit: N·m, source: made up}
