# The load of a machine, worked out from what it moves.
#
# Each line of a process is a line of the calculation sheet, under its symbol, and appears if the result reads it:
#   key       a key of the scenario; where that is not stated, "assumed" or "formula" gives the value
#   formula   reads the symbols, the coefficients below (with _ for each space) and g, which is standard gravity
#   table     is read "by" a symbol: interpolated between its rows, and held beyond its ends
#   gives     the figure of the duty that the line's value becomes
# A formula without a title has no line of its own, and is written out where it is used.
format: 1
method: process
part: train
title: The load from the process

tables:
  coefficients:
    source: ISO 5048 and DIN 22101, DIN 15262, CMAA 70 and grain-handling practice, all second-hand; the masses are this project's
    remarks: [unit, source]
    rows:
      - [coefficient,         value, unit,    source]
      - [belt friction,       0.02,  "",      "ISO 5048 and DIN 22101, second-hand"]
      - [least belt mass,     10,    kg/m,    this project's assumption]
      - [belt over load,      0.25,  "",      this project's assumption]
      - [least idler mass,    12,    kg/m,    this project's assumption]
      - [idler over load,     0.3,   "",      this project's assumption]
      - [least belt width,    0.5,   m,       this project's assumption]
      - [width per load,      0.1,   "",      "this project's assumption: the width in m over one plus the root of the load in kg/m"]
      - [scraper drag,        1200,  N/m,     "this project's assumption: a scraper and a plough, for each metre of width"]
      - [skirt drag,          400,   N,       "this project's assumption: the skirts of one loading point"]
      - [elevator efficiency, 80,    "%",     "grain-handling practice, second-hand"]
      - [screw resistance,    4,     "",      "DIN 15262, second-hand"]
      - [screw idling,        20000, mm·m/kW, "DIN 15262, second-hand"]
      - [travel resistance,   0.008, "",      "CMAA 70, second-hand"]
      - [wind pressure,       250,   N/m²,    "this project's assumption: the wind in which a crane still works"]
      - [area per mass,       0.05,  "",      "this project's assumption: the area in m², with its drag factor, over the mass in kg to the power of 2/3"]
  length_factors:
    source: DIN 22101, coefficient C, second-hand
    file: conveyor-length-factors.csv

processes:
  belt:
    needs: [load.capacity, load.length]
    lines:
      m_B: {key: load.belt_mass, assumed: "largest(least_belt_mass, belt_over_load * m_G)"}
      m_R: {key: load.idler_mass, assumed: "largest(least_idler_mass, idler_over_load * m_G)"}
      f: {key: load.friction, assumed: belt_friction}
      H: {key: load.lift, assumed: "0"}
      Q: {key: load.capacity}  # t/h
      L: {key: load.length}
      v: {key: load.linear_speed, title: Belt speed, formula: drum.linear_speed, source: from the drum's speed}
      C: {title: Factor for secondary resistances, table: length_factors, by: L, source: by the length}
      m_G: {title: Load on the belt, unit: kg/m, formula: Q / (3.6 * v)}
      B: {title: Belt width, unit: m, formula: "max(least_belt_width, width_per_load * (1 + sqrt(m_G)))", source: assumed from the load}
      F_x: {key: load.extra_force, assumed: scraper_drag * B + skirt_drag}
      c: {title: Cosine of the slope, formula: sqrt(1 - (H / L) ** 2)}
      m_r: {title: Mass that rolls, unit: kg/m, formula: m_R + (2 * m_B + m_G) * c}
      F:
        title: Belt pull
        unit: N
        formula: g * (C * f * L * m_r + m_G * H) + F_x
        source: ISO 5048
        gives: load.force
      m_c:
        title: Mass to set moving
        when: not given(load.moving_mass)
        unit: kg
        formula: L * (m_G + 2 * m_B + m_R)
        gives: process.moving_mass
    says:
      - text: The belt pull is {F} N by ISO 5048.
      - when: not given(load.extra_force)
        caution: true
        text: "{F_x} N is allowed for scrapers and skirts; see load.extra_force."
      - when: not given(load.moving_mass)
        text: Load, belt and idlers come to {m_c} kg, which the start must set moving.

  elevator:
    needs: [load.capacity, load.lift]
    lines:
      eta_L: {key: load.efficiency, assumed: elevator_efficiency}  # %
      Q: {key: load.capacity}  # t/h
      H: {key: load.lift}
      # With this power the load of any conveyor that lifts runs back, too.
      lifting: {unit: kW, formula: Q * H * g / 3600, gives: process.lifting_power}
      P_L: {title: Power of the elevator, unit: kW, formula: lifting / (eta_L / 100), gives: load.power}
    says:
      - text: The power is {P_L} kW, which is that of lifting the load over the efficiency.

  screw:
    needs: [load.capacity, load.length, load.screw_diameter]
    lines:
      f: {key: load.friction, assumed: screw_resistance}
      H: {key: load.lift, assumed: "0"}
      Q: {key: load.capacity}  # t/h
      L: {key: load.length}
      D_s: {key: load.screw_diameter}  # mm
      eta_L: {key: load.efficiency}  # %
      at_the_screw: {unit: kW, formula: Q * (f * L + H) * g / 3600 + D_s * L / screw_idling}
      P_L:
        title: Power of the screw
        unit: kW
        formula: at_the_screw / (eta_L / 100) if given(eta_L) else at_the_screw
        source: DIN 15262
        gives: load.power
    says:
      - text: The power is {P_L} kW by DIN 15262.

  travel:
    needs: [load.moving_mass]
    lines:
      f: {key: load.friction, assumed: travel_resistance}
      m_t: {key: load.moving_mass}
      H: {key: load.lift}
      L: {key: load.length}
      s: {title: Sine of the slope, formula: duty.slope, source: from load.incline}
      grade: {formula: H / L if given(H) else s}
      rises: {formula: given(grade) and grade > 0}
      outdoors: {formula: site.is_open == 1}
      F_x: {key: load.extra_force, assumed: wind_pressure * area_per_mass * m_t ** (2 / 3) if outdoors else 0}
      F:
        title: Resistance to travel
        unit: N
        formula: (f + grade if rises else f) * m_t * g + F_x
        gives: load.force
    says:
      - when: rises
        text: The resistance to travel is {F} N, on a grade of {100 * grade} %.
      - when: not rises
        text: The resistance to travel is {F} N, on a level track.
      - when: outdoors and not given(load.extra_force)
        caution: true
        text: "{F_x} N is allowed for wind, from a guess at the area; see load.extra_force."
      - when: not outdoors and not given(load.extra_force)
        caution: true
        text: "No wind is allowed for; outdoors, state site.location: open."

  agitator:
    needs: [load.impeller_diameter, load.power_number, load.density]
    lines:
      N_p: {key: load.power_number}
      rho: {key: load.density}  # kg/m³
      D_i: {key: load.impeller_diameter}  # mm
      n: {key: load.speed, title: Speed of the impeller, formula: machine.speed, source: from the ratio}
      eta_L: {key: load.efficiency}  # %
      at_the_impeller: {unit: kW, formula: N_p * rho * (n / 60) ** 3 * (D_i / 1000) ** 5 / 1000}
      P_L:
        title: Power of the agitator
        unit: kW
        formula: at_the_impeller / (eta_L / 100) if given(eta_L) else at_the_impeller
        source: the definition of the power number
        gives: load.power
    says:
      - text: The impeller takes {P_L} kW in turbulent flow. With several, state the sum of their power numbers.
