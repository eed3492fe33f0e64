# Indicative prices: no catalogue prints any. Every coefficient is sourced or assumed.
format: 1
currency: USD

# price = (base + per_kg x mass without cooling) x (1 + surcharges)
gear_unit:
  base: {value: 100, status: assumed, source: "assembly and testing, whatever the size"}
  per_kg: {value: 12.9, status: sourced, source: "NREL WISDEM cost model, gearboxes: 10 to 12.9 USD/kg"}
surcharges:
  fan: {value: 0.04, status: assumed, source: fan and cowl}
  coil: {value: 0.07, status: assumed, source: "coil and valve, without the water supply"}
  fan_coil: {value: 0.11, status: assumed, source: fan and coil together}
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
  other:   # any kind of part that a user's rule file declares
    base: {value: 100, status: assumed, source: as a coupling}
    per_kg: {value: 20, status: assumed, source: as a coupling}

# price = reference_price x (power / reference_kw) ^ exponent x (poles / 4) ^ pole_exponent
motor:
  reference_kw: {value: 30, status: assumed, source: a mid-range 4-pole motor of 245 kg}
  reference_price: {value: 3038, status: sourced, source: "245 kg at 12.4 USD/kg: NREL WISDEM cost model, generators"}
  exponent: {value: 0.89, status: sourced, source: "one dealer's list of 4-pole motors"}
  pole_exponent: {value: 0.6, status: assumed, source: a slower motor of the same power needs a larger frame}
