format: 1
family: hydrastart
shares_its_name: true
part: coupling
maker: Renold
title: Hydrastart fluid couplings, each with its Pinflex coupling
method: hydrastart
document: Renold, Resilient and Soft Start Couplings
offered: {unit: torque}
figures: [
  fluid, "motor_bore [mm]", "hub_inertia [kg·m²]",
  "power_750 [kW]", "power_1000 [kW]", "power_1200 [kW]", "power_1500 [kW]", "power_1800 [kW]",
]
gaps:
  - No thermal capacity is printed. The versions with a delay chamber are not entered.
tables:
  - {file: powers.csv, source: page 61}
  - {file: sizes.csv, source: page 64, note: That dimension D is the motor's bore is inferred.}
  - {file: torques.csv, where: {series: Hydrastart}, source: page 61, status: derived, note: It is that of the power at 1800 rpm.}
