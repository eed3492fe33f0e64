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

rules:
  - id: coupling.peak
    title: peak torque
    demand: shaft.peak
    capacity: coupling.peak_torque
    unit: N·m
    incomplete: not given(T_peak)
    source: the coupling's ratings
    unverified: '{"The peak rating is not published." if given(T_peak) else "State driver.peak_torque."}'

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
    unverified: The shafts are {shaft.driving} and {shaft.driven} mm; state or confirm the one missing.

  - id: coupling.misalignment
    title: misalignment
    demand: first(radial_share + angular_share, radial_share, angular_share)
    capacity: "100"
    unit: "%"
    incomplete: not given(radial_share + angular_share)
    role: limit
    source: radial and angular shares add up
    unverified: It needs load.misalignment.radial and .angular.

  - id: coupling.axial
    title: end float
    demand: load.misalignment.axial
    capacity: coupling.axial
    unit: mm
    role: limit
    source: the coupling's displacements
    unverified: It needs load.misalignment.axial.

  - id: require.coupling_series
    title: Coupling series
    when: given(require.coupling_series)
    holds: coupling.series in require.coupling_series or coupling.family in require.coupling_series
    source: scenario
    otherwise: Only {require.coupling_series} may be used.

details:
  - bores {shaft.driving} and {shaft.driven} mm

assumptions:
  - when: given(load.misalignment.radial) or given(load.misalignment.angular) or given(load.misalignment.axial)
    text: The stated misalignment holds at every coupling of the package.
