format: 1
method: sibre
part: coupling
title: SIBRE brake couplings with Renold's factors

designation: "SIBRE {coupling.series} {coupling.size_name}"

tables:
  kinds:
    source: SIBRE coupling catalogue, pages 12 to 25
    rows:
      - [series, kind]
      - [AFC-AS|ALC-AS|ALC-AT, jaw]
      - [APC-AS|APC-AT|APC-BT, pin]
      - [ZKES, gear]

factors:
  kind_listed: {table: kinds, row: coupling.series}
  build.kind: kind_listed if given(kind_listed) else ""
  factor: {title: Coupling factor, source: "SIBRE prints none; Renold's fD times fS", unit: "", formula: renold.fD * renold.fS}
  overspeed.allowed: coupling.torque / factor
  overspeed.is_rated: true

rules:
  - id: coupling.torque
    title: torque
    demand: shaft.torque * factor
    capacity: coupling.torque
    unit: N·m
    source: SIBRE's rated torque, with Renold's factors

  - id: coupling.braking
    title: braking torque
    when: braking.needed
    demand: braking.setting
    capacity: first(coupling.braking_torque, coupling.peak_torque)
    unit: N·m
    source: SIBRE's greatest braking torque, else its peak torque

  - id: coupling.min_bore
    title: smallest bore
    when: first(coupling.min_bore, 0) > 0 and given(largest(shaft.driving, shaft.driven, shaft.unpublished))
    demand: coupling.min_bore
    capacity: smallest(shaft.driving, shaft.driven)
    unconfirmed: given(shaft.unpublished)
    unverified: One of the shafts is not published; confirm that it is at least {coupling.min_bore} mm.
    unit: mm
    role: limit
    source: the coupling's pilot bore

details:
  - with a brake {"disc" if coupling.brake_faces == 2 else "drum"} of {coupling.brake_diameter} mm

assumptions:
  - when: not given(load.coupling_factor)
    caution: true
    kind: borrowed_factor
    text: SIBRE prints no service factors, so Renold's {factor} is borrowed; confirm it, or state load.coupling_factor.
