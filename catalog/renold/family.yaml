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
  - No peak rating is printed. No end float is printed by size for Pinflex, Crownpin and Gearflex DA.
errata: errata.csv
tables:
  - {file: ratings.csv, source: "pages 17 to 41"}
  - file: misalignment.csv
    source: pages 16 to 41
    note: Spiderflex's end float is one way. Gearflex's angle is that of each half, and is allowed once between the shafts.
