# The guard on heat, for a unit without a thermal rating. A housing sheds heat by its surface, and so by its mass to the
# power of 2/3.
format: 1
method: every
part: gear_unit

tables:
  heat:
    source: the least of Hyosung's thermal ratings without a fan at 900 rpm, in kW over kg^(2/3); beyond four stages, continued
    rows:
      - [stages, parallel|inline, right_angle]
      - [1, 2.1, 1.35]
      - [2, 1.35, 1.05]
      - [3, 0.9, 0.75]
      - [4, 0.6, 0.5]
      - [5, 0.4, 0.33]
      - [6, 0.27, 0.22]

figures:
  one_stage: {title: Highest ratio that is taken to have one stage, value: 6.3, source: this project's assumption}
  two_stages: {title: The same for two, value: 25, source: this project's assumption}
  three_stages: {title: The same for three, value: 100, source: this project's assumption}
  lossy_below:
    title: Efficiency below which the losses are held to a worm unit's too
    value: 0.9
    source: this project's assumption
  losses_per_mass:
    title: Losses in kW that such a unit sheds, over the root of its mass in kg
    value: 0.12
    source: NORD's worm units
  slowest_heat_rating: {title: Input speed below which the guard falls, value: 900, unit: rpm, source: Hyosung's lowest rated speed}
  fastest_heat_rating: {title: Input speed above which it falls, value: 1800, unit: rpm, source: Hyosung's highest rated speed}
  heat_rated_ambient:
    title: Ambient for which the guard holds; a cooler site earns no credit
    value: 20
    unit: °C
    source: H/B, table 2
  short_runs_cycle:
    title: Highest duty cycle that short runs count as
    value: 60
    unit: "%"
    source: this project's assumption
  lowest_service_factor:
    title: Lowest service factor of any maker, so that heat never limits a resting crane below its rating
    value: 0.8
    source: Hyosung, page 8, and HK, section 4

shorthands:
  stages_by_ratio:
    cases:
      - {when: gear.ratio <= one_stage, formula: 1}
      - {when: gear.ratio <= two_stages, formula: 2}
      - {when: gear.ratio <= three_stages, formula: 3}
      - {formula: 4}
  crane_duty_cycle:
    title: Duty cycle of a crane that states none. Up to 25,000 hours it rests as long as it runs
    formula: 100 if duty.crane_use in ("U8", "U9") else resting_cycle
    source: this project's assumption
  heat_by_mass: guard.per_mass * guard.bare_mass ** (2 / 3)
  running_efficiency: eta * worm.share
  heat_speed_factor: min(1, n1 / guard.slowest_rated, guard.fastest_rated / n1)
  heat_room_factor: confined_without_fan if site.location == "confined" else 1
  heat_allowed:
    cases:
      - when: guard.resting_crane and eta >= lossy_below
        formula: max(guard.heat_here, rating / lowest_service_factor)
      - formula: guard.heat_here

factors:
  guard.stages: first(gear.stages, stages_by_ratio)
  guard.per_mass: {table: heat, unit: kW, row: {by: guard.stages, read: next_higher}, column: gear.layout}
  guard.bare_mass: gear.mass - first(gear.cooling_mass, 0)
  guard.losses: {unit: kW, formula: losses_per_mass * sqrt(guard.bare_mass)}
  guard.heat:
    title: Guard on the thermal rating at 20 °C
    unit: kW
    cases:
      - when: running_efficiency < lossy_below
        formula: min(heat_by_mass, guard.losses / (1 - running_efficiency))
        source: Hyosung's least for this mass and these stages; below 90 % efficiency, NORD's worm units' losses
      - formula: heat_by_mass
        source: Hyosung's least for this mass and these stages

  guard.resting_crane: >-
    given(load.crane_class) and severity.is_crane and first(duty.stated_cycle, crane_duty_cycle) <= resting_cycle
  guard.duty_cycle: min(load.duty_cycle, short_runs_cycle) if severity.short_runs else 100
  guard.ambient:
    title: Ambient factor, borrowed from H/B
    table: hb.f4
    row: {by: "max(site.ambient, heat_rated_ambient)", read: interpolate}
    column: {by: guard.duty_cycle, read: next_higher}
  guard.slowest_rated: {unit: rpm, formula: slowest_heat_rating}
  guard.fastest_rated: {unit: rpm, formula: fastest_heat_rating}
  guard.heat_here:
    title: The same at this speed and site
    unit: kW
    formula: guard.heat * heat_speed_factor * guard.ambient * hyosung.f6 * heat_room_factor

guards:
  - id: gear.thermal
    title: Thermal rating
    demand: P1 / worm.slow_share if worm.is_slow else P1
    capacity: heat_allowed
    unit: kW
    source: the least that comparable units of this mass shed without a fan
    unverified:
      when: guard.resting_crane
      text: A crane is taken to rest as long as it runs, for which Hyosung waives heat; if it does not, state load.duty_cycle.
