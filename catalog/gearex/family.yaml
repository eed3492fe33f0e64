format: 1
family: gearex
part: coupling
maker: GEAREX
title: all-steel gear couplings, type FA
method: gearex
document: GEAREX gear couplings catalogue
offered: {unit: torque}
figures: ["hub_inertia [kg·m²]"]
gaps:
  - The range ends at 135 kN·m and a 276 mm bore, so the largest gear units need a hollow shaft.
  - The worked example picks size 15 for shafts of 70 and 65 mm. Size 15 bores to 64 mm; size 20 is right.
  - Types FB and FAB differ from FA in length only and are not listed apart.
tables:
  - {file: ratings.csv, where: {series: FA}, source: "types FA, FB and FAB"}
  - {file: inertias.csv, source: "types FA, FB and FAB, at the largest bore"}
  - file: displacements.csv
    source: displacements
    note: The angle is the 0.5° printed for each hub, and is allowed once between the two shafts.
  - file: displacements-slipped.csv
    source: displacements
    status: corrected
    note: The 1.0 and 1.2 mm of sizes 35 and 40 are printed in the axial column; they are radial.
