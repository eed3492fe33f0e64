# Peak torque, speed, bores and misalignment are in every-coupling/; the catalogue's T_Kmax is 2 T_KN.
format: 1
method: gearex
part: coupling
title: GEAREX coupling selection

designation: "GEAREX {coupling.series}-{coupling.size_name}"

tables:
  starts:
    source: GEAREX, service factor SZ
    rows:
      - [starts per hour up to, S_Z]
      - [10, 1.0]
      - [25, 1.2]
      - [50, 1.4]
  machines:
    source: GEAREX, operating factor SB
    file: gearex-machines.csv
  classes:
    source: GEAREX, operating factor SB; the match to a class is model-labelled
    rows:
      - [class, kind of load, S_B]
      - [uniform, smooth, 1.0]
      - [moderate, average, 1.5]
      - [heavy, heavy, 2.0]
      - [Q1|Q2, "cranes, travelling", 1.5]
      - [Q3|Q4, "cranes, heavy load", 2.0]

# For usual-practice.yaml: on a vertical shaft GEAREX is a special design.
shorthands:
  input_coupling_lies_flat: input_coupling.method == "gearex"
  output_coupling_lies_flat: output_coupling.method == "gearex"

factors:
  build.kind: '"gear"'
  S_Z: {title: Starting factor, table: starts, row: {by: load.starts_per_hour, read: next_higher}}
  S_B_application: {title: Operating factor of the machine, table: machines, row: application.gearex}
  S_B_class: {title: Operating factor of the load class, table: classes, row: load.load_class, take: S_B}
  S_B_crane: {title: Operating factor of the crane class, table: classes, row: duty.crane_load, take: S_B}
  S_B_features:
    title: Operating factor of the way it runs
    source: GEAREX, operating factor SB; heavy for frequent reversal or a high degree of safety
    unit: ""
    formula: >-
      2 if (reversing and peaks >= 5) or severity.reliability > 1.5 else 1.5 if reversing or lifting else unknown
  S_B_machine: largest(S_B_application, S_B_class, S_B_crane, max(1, load.service_factor))
  S_B:
    title: Operating factor
    formula: >-
      first(load.coupling_factor, largest(S_B_machine, S_B_features) if given(S_B_machine) else not_offered)
  overspeed.allowed: coupling.torque / S_Z / S_B
  overspeed.is_rated: true

rules:
  - id: coupling.torque
    title: torque
    demand: shaft.torque * S_Z * S_B
    capacity: coupling.torque
    unit: N·m
    source: GEAREX, selection step 2

  - id: coupling.temperature
    title: temperature
    holds: -20 <= site.ambient <= 80
    source: GEAREX, selection step 5
    otherwise: GEAREX works from -20 to 80 °C, and the site has {site.ambient} °C.

  - id: coupling.mounting
    title: horizontal
    holds: not shaft_is_vertical
    source: GEAREX, operating description
    otherwise: GEAREX is a special design on a vertical shaft.

assumptions:
  - when: not given(load.coupling_factor) and given(load.service_factor) and S_B == max(1, load.service_factor)
    text: The service factor is taken as the couplings' operating factor, S_B = {S_B}.

not_checked:
  - when: driver.type in ("multi-cylinder engine", "single-cylinder engine")
    text: An engine's torque ripple in the couplings, for which GEAREX prints no factor.
