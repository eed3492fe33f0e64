# Where a coupling may be used: on a vertical shaft, in heat and cold, and among the series asked for.
format: 1
method: every
part: coupling

figures:
  mild_from: {title: Lowest ambient that every coupling is taken to stand, value: 0, unit: °C, source: this project's assumption}
  mild_up_to: {title: Highest such ambient, value: 40, unit: °C, source: this project's assumption}
  coldest_coupling: {title: Lowest ambient within the guard, value: -20, unit: °C, source: "GEAREX, selection step 5"}
  hottest_gear_coupling: {title: "Highest ambient within the guard, for jaws, pins or teeth", value: 80, unit: °C, source: GEAREX and Renold's Pinflex}
  hottest_other_coupling: {title: The same for any other kind, value: 50, unit: °C, source: Renold's Tyreflex}

shorthands:
  shaft_is_vertical:
    cases:
      - when: not given(require.position)
        formula: require.mounting == "vertical"
      - when: gear.layout == "right_angle" and not shaft.is_input
        formula: require.mounting == "vertical" or position.standard in ("M5", "M6")
      - formula: require.mounting == "vertical" or position.standard in ("M2", "M4")
  hottest_coupling: hottest_gear_coupling if build.kind in ("jaw", "pin", "gear") else hottest_other_coupling

rules:
  - id: coupling.mounting
    title: horizontal
    when: shaft_is_vertical
    waits_for: maker
    source: not entered
    unverified: Confirm with the coupling's maker that it may run on a vertical shaft.

  - id: require.coupling_series
    title: Coupling series
    when: given(require.coupling_series) and not given(coupling.fluid)
    holds: coupling.series in require.coupling_series or coupling.family in require.coupling_series
    source: scenario
    otherwise: Only {require.coupling_series} may be used.

guards:
  - id: coupling.temperature
    title: temperature
    when: not mild_from <= site.ambient <= mild_up_to
    holds: coldest_coupling <= site.ambient <= hottest_coupling
    role: limit
    source: the narrowest range of GEAREX's and Renold's couplings of this kind
