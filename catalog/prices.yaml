# Indicative prices: no catalogue prints any. Every coefficient is sourced or assumed.
format: 1
currency: USD
uncertainty: {value: 0.15, status: assumed, source: "WISDEM's own rates for gearboxes lie 13 % about their middle"}

# price = (base + per_kg x mass without cooling) x (worm, bevel or planetary) x (1 + surcharges + torque_arm + swing_base) + cooler or pump
gear_unit:
  base: {value: 100, status: assumed, source: "assembly and testing, whatever the size"}
  per_kg: {value: 12.9, status: sourced, source: "NREL WISDEM cost model, gearboxes: 10 to 12.9 USD/kg"}
  worm: {value: 0.78, status: assumed, source: "one seller's claim that helical costs 20 to 35 % more than worm"}
  bevel: {value: 1.08, status: assumed, source: "the same seller: helical-bevel 30 to 45 % more than worm"}
  planetary: {value: 2.2, status: assumed, source: "nearly all of its mass is hardened and ground steel, and little is housing"}
  planetary_series: [HPL]
  torque_arm: {value: 0.03, status: assumed, source: "arm and bushes of a shaft-mounted unit"}
  # A hollow unit floats with the machine's shaft, so a separate motor stands with it on a swing base.
  swing_base: {value: 0.15, status: assumed, source: "a welded and machined frame, at about 5 USD/kg"}
  swing_base_mass: {value: 0.35, status: assumed, source: "its share of the unit's own mass"}
  shaft_mounted: [DT, SW]
  forced_lubrication: {value: 2500, status: assumed, source: "pump, filter and pressure switch"}
  cooler_base: {value: 3500, status: assumed, source: "the same with a motor, valves and the smallest cooler"}
  cooler_step: {value: 600, status: assumed, source: "each size of cooler"}
# A unit that comes with one output only carries no surcharge for it.
surcharges:
  fan: {value: 0.04, status: assumed, source: fan and cowl}
  coil: {value: 0.07, status: assumed, source: "coil and valve, without the water supply"}
  fan_coil: {value: 0.11, status: assumed, source: fan and coil together}
  air_cooler: {value: 0.02, status: assumed, source: "the cooler's blower"}
  hollow_keyed: {value: 0.10, status: assumed, source: "larger bearings, bore and cover"}
  shrink_disk: {value: 0.16, status: assumed, source: hollow shaft and disk}
  hollow_splined: {value: 0.18, status: assumed, source: hollow shaft and spline cutting}
  solid_splined: {value: 0.17, status: assumed, source: spline cutting and the mating hub}
  drum_gear: {value: 0.20, status: assumed, source: gear cutting and the mating ring}

# price = base + per_kg x mass
by_mass:
  coupling:
    base: {value: 100, status: assumed, source: boring and keyways}
    per_kg: {value: 20, status: assumed, source: machined steel}
  flexible_coupling:
    series: [Spiderflex, Pinflex, Crownpin, Tyreflex]
    base: {value: 90, status: sourced, source: "one dealer: a pin coupling's fixed part equals 7 to 11 kg of its price by mass"}
    per_kg: {value: 10, status: assumed, source: "no gear teeth or seals, so half that of a gear coupling"}
  fluid_coupling:
    series: [Hydrastart, Fluid]
    base: {value: 500, status: assumed, source: "seals, bearings, fusible plug and the flexible coupling"}
    per_kg: {value: 35, status: assumed, source: cast and balanced aluminium}
  brake:
    base: {value: 700, status: assumed, source: "the thruster's motor and pump, and the switches"}
    per_kg: {value: 20, status: assumed, source: as a coupling}
  motor_brake:
    series: [BRE, EFB, ZFB, ATDC]
    base: {value: 90, status: assumed, source: "rectifier, longer shaft and cowl"}
    per_kg: {value: 25, status: assumed, source: "coil, springs and disc"}
  backstop:
    base: {value: 150, status: assumed, source: "bore, keyway and seals"}
    per_kg: {value: 20, status: assumed, source: as a coupling}
  other:   # any kind of part that a user's rule file declares
    base: {value: 100, status: assumed, source: as a coupling}
    per_kg: {value: 20, status: assumed, source: as a coupling}

# price = per_kw x (power + fixed_kw) x poles, and x ie3 unless the motor is known to be of a lower class
motor:
  per_kw: {value: 96.75, status: sourced, source: "30 kW and 245 kg at 12.4 USD/kg: NREL WISDEM cost model, generators"}
  fixed_kw: {value: 1.4, status: sourced, source: "one dealer's Innomotics list, 0.37 to 132 kW; continued beyond that"}
  ie3: {value: 1.19, status: sourced, source: the same list}
  blower_base: {value: 250, status: assumed, source: "a separate fan with its own motor, where driver.cooling is forced"}
  blower_share: {value: 0.06, status: assumed, source: "its cowl, which grows with the motor"}
  poles:
    2: {value: 0.95, status: sourced, source: four dealers' lists}
    4: {value: 1, status: sourced, source: four dealers' lists}
    6: {value: 1.33, status: sourced, source: four dealers' lists}
    8: {value: 1.67, status: sourced, source: one dealer's list}
