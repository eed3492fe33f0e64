format: 1
family: renold
part: coupling
maker: Renold
title: Spiderflex (jaw), Pinflex and Crownpin (pin), Tyreflex (tyre) and Gearflex (gear) couplings
method: renold
document: Renold, Resilient and Soft Start Couplings
offered: {unit: torque}
figures: ["power_per_100_rpm [kW]", "min_bore [mm]", "hub_inertia [kg·m²]"]
gaps:
  - No peak rating, offset, end float or temperature range is entered.
errata: errata.csv
tables:
  - {file: ratings.csv, source: "pages 17 to 41"}
  - {file: angles.csv, source: "pages 40 and 41; the angle at which Gearflex is rated"}
