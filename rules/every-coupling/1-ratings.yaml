# Peak torque and speed. Every coupling file is applied twice, with "coupling" and "shaft" as the input's and the output's.
format: 1
method: every
part: coupling

figures:
  coupling_peak_ratio: {title: Peak over rated torque, value: 2, source: GEAREX's T_Kmax}
  speed_per_torque:
    title: Speed in rpm, times the cube root of the rated torque in N·m
    value: 82000
    source: the lowest in the GEAREX range

shorthands:
  coupling_overloaded_by_a_jam: first(use_of.coupling.peak * jam.torque / TA, use_without_figures) > 1

factors:
  build.is_catalogued: true   # a line to be quoted has no figures, and leaves these checks to its quotation
  # The torque that the method's own check allows, and whether that check holds.
  overspeed.allowed: {unit: N·m, formula: shaft.torque / use_of.coupling.torque}
  overspeed.is_rated: first(use_of.coupling.torque, use_without_figures) <= just_over_one

rules:
  - id: coupling.peak
    title: peak torque
    when: build.is_catalogued
    demand: shaft.peak
    capacity: coupling.peak_torque
    unit: N·m
    source: the coupling's ratings

  # The method's own check again, for a machine whose torque grows with its speed.
  - id: coupling.overspeed
    title: torque at the speed delivered
    when: takes_more_when_fast and given(duty.power) and shaft.most_delivered > shaft.torque and overspeed.is_rated
    demand: shaft.delivered
    capacity: overspeed.allowed
    unit: N·m
    unconfirmed: shaft.most_delivered > overspeed.allowed
    role: limit
    source: the rated torque over the method's factors, at the top of the ratio's range
    unverified: Within the ratio's range the torque is up to {shaft.most_delivered} N·m; ask for the exact ratio.

  # See running/9-jam.yaml.
  - id: coupling.jam
    title: protected against a jam
    when: jams_unlimited and coupling_overloaded_by_a_jam
    waits_for: user
    role: limit
    source: a soft starter limits only the start
    unverified: &protection >-
      A jam would overload the drive, since a soft starter limits only the start. Fit overload protection {protection}.
    observe: *protection

  - id: coupling.speed
    title: speed
    when: build.is_catalogued
    demand: shaft.speed
    capacity: coupling.max_speed
    unit: rpm
    role: limit
    source: the coupling's ratings

guards:
  - id: coupling.peak
    title: peak torque
    demand: shaft.peak
    capacity: coupling_peak_ratio * coupling.torque
    unit: N·m
    source: GEAREX's rule of twice the rated torque

  - id: coupling.speed
    title: speed
    demand: shaft.speed
    capacity: speed_per_torque / coupling.torque ** (1 / 3)
    unit: rpm
    role: limit
    source: GEAREX's lowest for this torque

notes:
  - {when: jams_unlimited and coupling_overloaded_by_a_jam, caution: true, text: *protection}
