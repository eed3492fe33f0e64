# Misalignment and end float. The shares of the radial and the angular limit add up.
format: 1
method: every
part: coupling

figures:
  least_radial: {title: Radial offset allowed, value: 0.4, unit: mm, source: the lowest in the GEAREX range}
  least_angular: {title: Angle allowed, value: 0.5, unit: °, source: the lowest in the GEAREX range}
  least_end_float: {title: End float allowed, value: 1, unit: mm, source: the lowest in the GEAREX range}

shorthands:
  is_offset: first(load.misalignment.radial, 0) > 0
  is_angled: first(load.misalignment.angular, 0) > 0
  guarded_radial_share: load.misalignment.radial / first(coupling.radial, least_radial) * 100 if is_offset else 0
  guarded_angular_share: load.misalignment.angular / first(coupling.angular, least_angular) * 100 if is_angled else 0

factors:
  radial_share:
    title: Share of the radial limit
    unit: "%"
    formula: load.misalignment.radial / coupling.radial * 100 if load.misalignment.radial > 0 else 0
  angular_share:
    title: Share of the angular limit
    unit: "%"
    formula: load.misalignment.angular / coupling.angular * 100 if load.misalignment.angular > 0 else 0
  guard.shares: {unit: "%", formula: guarded_radial_share + guarded_angular_share}
  guard.lacks_share: (is_offset and not given(coupling.radial)) or (is_angled and not given(coupling.angular))

rules:
  - id: coupling.misalignment
    title: misalignment
    demand: first(radial_share + angular_share, radial_share, angular_share)
    capacity: 100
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

guards:
  - id: coupling.misalignment
    title: misalignment
    also_when: guard.lacks_share
    demand: guard.shares
    capacity: 100
    unit: "%"
    role: limit
    source: GEAREX's least, 0.4 mm and 0.5°

  - id: coupling.axial
    title: end float
    demand: load.misalignment.axial
    capacity: least_end_float
    unit: mm
    role: limit
    source: GEAREX's least, 1 mm

assumptions:
  - when: given(load.misalignment.radial) or given(load.misalignment.angular) or given(load.misalignment.axial)
    text: The stated misalignment holds at every coupling of the package.
