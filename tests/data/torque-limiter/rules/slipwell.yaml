format: 1
method: slipwell
part: torque_limiter

factors:
  slip: {title: Torque at which it is set to slip, unit: N·m, formula: 1.5 * shaft.torque}

rules:
  - {id: torque_limiter.torque, title: Slip torque within its range, demand: slip, capacity: torque_limiter.torque, unit: N·m, source: "Slipwell (made up), page 2"}
  - {id: torque_limiter.bore, title: Limiter's bore, demand: shaft.driving, capacity: torque_limiter.max_bore, unit: mm, role: limit, source: "Slipwell (made up), page 2"}

details:
  - set to {slip} N·m
