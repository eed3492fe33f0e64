# Part of every coupling method. Each is applied twice, with "coupling" and "shaft" as the input's and the output's.
format: 1
method: every
part: coupling

factors:
  radial_share:
    title: Share of the radial limit
    unit: "%"
    formula: load.misalignment.radial / coupling.radial * 100 if load.misalignment.radial > 0 else 0
  angular_share:
    title: Share of the angular limit
    unit: "%"
    formula: load.misalignment.angular / coupling.angular * 100 if load.misalignment.angular > 0 else 0
  overspeed.allowed: {unit: N·m, formula: shaft.torque / use_of.coupling.torque}
  overspeed.is_rated: first(use_of.coupling.torque, 2) <= 1.000001
  guard.shares:
    unit: "%"
    formula: >-
      (load.misalignment.radial / first(coupling.radial, 0.4) * 100 if first(load.misalignment.radial, 0) > 0 else 0)
      + (load.misalignment.angular / first(coupling.angular, 0.5) * 100 if first(load.misalignment.angular, 0) > 0 else 0)
  guard.lacks_share: >-
    first(load.misalignment.radial, 0) > 0 and not given(coupling.radial)
    or first(load.misalignment.angular, 0) > 0 and not given(coupling.angular)

guards:
  - id: coupling.peak
    title: peak torque
    demand: shaft.peak
    capacity: 2 * coupling.torque
    unit: N·m
    source: GEAREX's rule of twice the rated torque

  - id: coupling.speed
    title: speed
    demand: shaft.speed
    capacity: 82000 / coupling.torque ** (1 / 3)
    unit: rpm
    role: limit
    source: GEAREX's lowest for this torque

  - id: coupling.bore
    title: bore
    also_when: given(shaft.unpublished)
    demand: largest(shaft.driving, shaft.driven, shaft.unpublished)
    capacity: first(coupling.max_bore, 5.05 * coupling.torque ** (1 / 3))
    unit: mm
    role: limit
    source: the shaft, or the least bore, that other makers' parts of that torque have

  - id: coupling.misalignment
    title: misalignment
    also_when: guard.lacks_share
    demand: guard.shares
    capacity: "100"
    unit: "%"
    role: limit
    source: GEAREX's least, 0.4 mm and 0.5°

  - id: coupling.axial
    title: end float
    demand: load.misalignment.axial
    capacity: "1"
    unit: mm
    role: limit
    source: GEAREX's least, 1 mm

  - id: coupling.temperature
    title: temperature
    when: not 0 <= site.ambient <= 40
    holds: -20 <= site.ambient <= 80
    role: limit
    source: GEAREX's range of -20 to 80 °C

rules:
  - id: coupling.peak
    title: peak torque
    demand: shaft.peak
    capacity: coupling.peak_torque
    unit: N·m
    source: the coupling's ratings

  # The method's own check again, for a machine whose torque grows with its speed.
  - id: coupling.overspeed
    title: torque at the speed delivered
    when: speed.square_law and given(duty.power) and shaft.most_delivered > shaft.torque and overspeed.is_rated
    demand: shaft.delivered
    capacity: overspeed.allowed
    unit: N·m
    unconfirmed: shaft.most_delivered > overspeed.allowed
    role: limit
    source: the rated torque over the method's factors, at the top of the ratio's range
    unverified: Within the ratio's range the torque is up to {shaft.most_delivered} N·m; ask for the exact ratio.

  - id: coupling.speed
    title: speed
    demand: shaft.speed
    capacity: coupling.max_speed
    unit: rpm
    role: limit
    source: the coupling's ratings

  - id: coupling.bore
    title: bore
    demand: largest(shaft.driving, shaft.driven)
    capacity: coupling.max_bore
    unit: mm
    incomplete: not (given(shaft.driving) and given(shaft.driven))
    role: limit
    source: the coupling's largest finished bore
    unverified: >-
      {"State driver.shaft_diameter or driver.frame. " if not given(shaft.driving) and not motor.present and shaft.is_input else ""}{"State load.shaft_diameter. " if not given(shaft.driven) and not (gear.present and shaft.is_input) else ""}{"Ask the maker for the shaft that is not published."
      if given(shaft.unpublished) else ""}

  - id: coupling.misalignment
    title: misalignment
    demand: first(radial_share + angular_share, radial_share, angular_share)
    capacity: "100"
    unit: "%"
    incomplete: not given(radial_share + angular_share)
    role: limit
    source: radial and angular shares add up
    unverified: State load.misalignment.radial and load.misalignment.angular.

  - id: coupling.axial
    title: end float
    demand: load.misalignment.axial
    capacity: coupling.axial
    unit: mm
    role: limit
    source: the coupling's displacements
    unverified: State load.misalignment.axial.

  - id: coupling.mounting
    title: horizontal
    when: require.mounting == "vertical" or first(require.position, "M1") in ("M2", "M4")
    holds: unverified
    source: not entered
    unverified: Confirm with the coupling's maker that it may run on a vertical shaft.

  - id: require.coupling_series
    title: Coupling series
    when: given(require.coupling_series)
    holds: coupling.series in require.coupling_series or coupling.family in require.coupling_series
    source: scenario
    otherwise: Only {require.coupling_series} may be used.

details:
  - when: given(shaft.driving) and given(shaft.driven)
    text: bores {shaft.driving} and {shaft.driven} mm
  - when: given(shaft.driving) != given(shaft.driven)
    text: one bore {first(shaft.driving, shaft.driven)} mm, the other to be confirmed
  - when: not given(first(shaft.driving, shaft.driven))
    text: bores to be confirmed

assumptions:
  - when: given(load.misalignment.radial) or given(load.misalignment.angular) or given(load.misalignment.axial)
    text: The stated misalignment holds at every coupling of the package.
