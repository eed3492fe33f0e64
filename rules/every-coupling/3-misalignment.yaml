# Misalignment and end float. The shares of the radial and the angular limit add up.
format: 1
method: every
part: coupling

tables:
  least_misalignment:
    source: the lowest of GEAREX's and Renold's couplings of each kind; in mm and degrees
    rows:
      - [kind, radial, angular]
      - [jaw, 0.3, 0.5]
      - [pin|other, 0.13, 0.15]
      - [tyre, 1.1, 4]
      - [gear, 0.4, 0.5]
  least_end_float:
    source: the lowest of GEAREX's and Renold's couplings of each torque, which up to 930 N·m is Spiderflex's; in mm
    rows:
      - [rated torque from, end float]
      - [0, 0.2]
      - [80, 0.5]
      - [160, 0.6]
      - [315, 0.8]
      - [600, 0.9]
      - [930, 1]

shorthands:
  is_offset: first(load.misalignment.radial, 0) > 0
  is_angled: first(load.misalignment.angular, 0) > 0
  guarded_radial_share: load.misalignment.radial / first(coupling.radial, guard.radial) * 100 if is_offset else 0
  guarded_angular_share: load.misalignment.angular / first(coupling.angular, guard.angular) * 100 if is_angled else 0

factors:
  radial_share:
    title: Share of the radial limit
    unit: "%"
    formula: load.misalignment.radial / coupling.radial * 100 if load.misalignment.radial > 0 else 0
  angular_share:
    title: Share of the angular limit
    unit: "%"
    formula: load.misalignment.angular / coupling.angular * 100 if load.misalignment.angular > 0 else 0
  guard.radial: {title: Guard on the offset, table: least_misalignment, unit: mm, row: 'first(build.kind, "other")', take: radial}
  guard.angular: {title: Guard on the angle, table: least_misalignment, unit: °, row: 'first(build.kind, "other")', take: angular}
  guard.end_float: {title: Guard on the end float, table: least_end_float, unit: mm, row: {by: coupling.torque, read: next_lower}}
  guard.shares: {unit: "%", formula: guarded_radial_share + guarded_angular_share}
  guard.lacks_share: (is_offset and not given(coupling.radial)) or (is_angled and not given(coupling.angular))

rules:
  - id: coupling.misalignment
    title: misalignment
    when: build.is_catalogued
    demand: first(radial_share + angular_share, radial_share, angular_share)
    capacity: 100
    unit: "%"
    incomplete: not given(radial_share + angular_share)
    role: limit
    source: radial and angular shares add up
    unverified: State load.misalignment.radial and load.misalignment.angular.
    observe: &aligned >-
      Align within {first(coupling.radial, guard.radial)} mm or {first(coupling.angular, guard.angular)}°; with both at once,
      within half of each.

  - id: coupling.axial
    title: end float
    when: build.is_catalogued
    demand: load.misalignment.axial
    capacity: coupling.axial
    unit: mm
    role: limit
    source: the coupling's displacements
    unverified: State load.misalignment.axial.
    observe: Keep the end float within

guards:
  - id: coupling.misalignment
    title: misalignment
    also_when: guard.lacks_share
    demand: guard.shares
    capacity: 100
    unit: "%"
    role: limit
    source: the least offset and angle of other makers' couplings of this kind
    observe: *aligned

  - id: coupling.axial
    title: end float
    demand: load.misalignment.axial
    capacity: guard.end_float
    unit: mm
    role: limit
    source: the least end float of other makers' couplings of this torque
    observe: Keep the end float within

assumptions:
  - when: given(load.misalignment.radial) or given(load.misalignment.angular) or given(load.misalignment.axial)
    text: The stated misalignment holds at every coupling of the package.
