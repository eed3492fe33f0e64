# Yılmaz H and B. They are not the H/B series of hb.yaml, and do not follow its method.
format: 1
method: yilmaz-industrial
part: gear_unit
title: Yılmaz H and B ratings with borrowed factors
needs: [torque, power, thermal]

words:
  lubrication: [splash, forced]

factors:
  fs: {title: Service factor, unit: "", formula: borrowed.factor}
  severity.allowed_for: true
  mounting.is_open: true
  borrowed.starts: {unit: /h, source: "Rossi halves the starts for large units", formula: 2 * load.starts_per_hour}
  rating: {title: Rating at service factor 1, unit: kW, formula: "min(table.power, table.torque * n2 / 9550 / eta)"}
  F_allowed: {title: Overhung load allowed, unit: kN, formula: "table.printed_overhung * (table.speed / n1) ** (1 / 3)"}
  guard.solid_twin: F_allowed

  Pt: {title: Thermal rating at 20 °C, source: "in proportion to speed below 750 rpm", curve: gear.thermal, at: table.speed, below: proportional}
  # Without cooling, a fast stage sheds less the faster it turns.
  Pt_here: {unit: kW, formula: Pt * table.speed / n1 if gear.cooling == "none" else Pt}
  forced: n1 > first(gear.forced_above, 9999) or gear.cooling in ("plate_cooler", "air_cooler")

rules:
  - id: gear.application
    title: There is a service factor for this duty
    holds: borrowed.covers
    role: scope
    source: borrowed factors
    otherwise:
      cases:
        - {when: borrowed.lacks_crane_class, text: "A crane or hoist is rated by its class. State load.crane_class."}
        - text: No factor can be borrowed for this duty, driver and number of starts. State a load.service_factor agreed with the maker.

  - id: gear.input_speed
    title: Input speed
    demand: n1
    capacity: table.limit
    unit: rpm
    role: limit
    source: the last speed of the ratings plus 10 %, or 1800 rpm where they end below that

  - id: gear.torque
    title: Rated torque
    demand: T_duty * fs
    capacity: table.torque
    unit: N·m
    source: Yılmaz H and B, rating pages

  - id: gear.power
    title: Rated power
    demand: P_duty * fs
    capacity: table.power
    unit: kW
    source: Yılmaz H and B, rating pages

  - id: gear.thermal
    title: Thermal rating
    demand: P1
    capacity: Pt_here * min(hyosung.f4, 1) * hyosung.f6 * severity.confined
    unit: kW
    source: Yılmaz H and B, rating pages

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: F_allowed if load.radial_offset <= 0 and gear.output == "solid" else unknown
    unit: kN
    source: Yılmaz H and B, rating pages, taken at the middle of a solid shaft end

  - id: gear.lubrication
    title: Lubrication
    when: given(require.lubrication)
    holds: forced if require.lubrication == "forced" else require.lubrication == "splash" and not forced
    source: Yılmaz H and B, rating pages
    otherwise: At this speed and with this cooling its lubrication is {"forced" if forced else "by splash"}.

details:
  - when: given(gear.cooler)
    text: cooler {"E" if gear.cooling == "plate_cooler" else "R"}{gear.cooler}, for which alone the thermal rating holds
  - when: forced
    text: forced lubrication

assumptions:
  - when: not given(load.service_factor)
    caution: true
    kind: borrowed_factor
    text: Yılmaz prints no service factors, so {fs} is borrowed; confirm it, or state load.service_factor.
  - when: min(hyosung.f4, 1) * hyosung.f6 < 1
    text: Yılmaz prints no correction for ambient or altitude; H/B's is borrowed, {min(hyosung.f4, 1) * hyosung.f6} here.
