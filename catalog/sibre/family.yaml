format: 1
family: sibre
part: coupling
maker: SIBRE
title: couplings that carry a brake drum or disc
method: sibre
document: SIBRE coupling catalogue
offered: {unit: torque}
figures: [brake_faces, "brake_diameter [mm]", "braking_torque [N·m]", "min_bore [mm]", "hub_inertia [kg·m²]"]
gaps:
  - No service factors and no misalignments are entered. Only ALC's speed allows for the disc.
errata: errata.csv
tables:
  - file: ratings.csv
    source: pages 12 to 25
    note: Of the two hubs, the smaller largest bore and the larger pilot bore are taken.
  - {file: masses.csv, source: pages 12 to 25}
  - file: masses-derived.csv
    source: pages 12 to 25
    status: derived
    note: The coupling and its drum or disc, added. APC-AS 500's printed mass is taken to be the disc's alone.
