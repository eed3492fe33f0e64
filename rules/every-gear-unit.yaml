# Part of every gear-unit method. A method's own factor or rule of the same name takes its place.
format: 1
method: every
part: gear_unit

words:
  mounting: [horizontal, foot]

designation: "{gear.series}{gear.size_name}-{gear.ratio:g}{cooling_words}{output_words}{input_words}"

tables:
  cooling_words:
    source: this project
    rows:
      - [cooling, words]
      - [fan, " + fan"]
      - [coil, " + coil"]
      - [fan_coil, " + fan + coil"]
      - [plate_cooler, " + plate cooler"]
      - [air_cooler, " + air cooler"]
  output_words:
    source: this project
    rows:
      - [output, words]
      - [hollow_keyed, " + hollow keyed"]
      - [shrink_disk, " + shrink disk"]
      - [hollow_splined, " + hollow splined"]
      - [solid_splined, " + solid splined"]
      - [drum_gear, " + drum gear"]
  input_words:
    source: this project
    rows:
      - [input, words]
      - [IEC56, " IEC56"]
      - [IEC63, " IEC63"]
      - [IEC71, " IEC71"]
      - [IEC80, " IEC80"]
      - [IEC90, " IEC90"]
      - [IEC100, " IEC100"]
      - [IEC112, " IEC112"]
      - [IEC132, " IEC132"]
      - [IEC160, " IEC160"]
      - [IEC180, " IEC180"]
      - [IEC200, " IEC200"]
      - [IEC225, " IEC225"]
      - [IEC250, " IEC250"]
      - [IEC280, " IEC280"]
      - [IEC315, " IEC315"]
      - [IEC355, " IEC355"]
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
  overhung:
    source: the least of Hyosung's and HG's overhung loads, in kN over the root of the rated torque in N·m
    rows:
      - [output speed up to, load]
      - [40, 0.22]
      - [60, 0.19]
      - [100, 0.14]
      - [150, 0.12]
      - [250, 0.095]
      - [400, 0.08]

factors:
  cooling_words: {table: cooling_words, row: gear.cooling}
  input_words: {table: input_words, row: gear.input}
  output_words: {table: output_words, row: gear.output}

  # The input power that the unit carries at a service factor of 1.
  rating: {title: Rating at service factor 1, unit: kW, formula: guard.unit_torque * n2 / 9550 / eta}

  element_factor:
    title: Transmission element factor
    source: this maker prints none; the larger of Hyosung's and HG's
    formula: largest(hyosung.element_factor, hg.element_factor)
  Fr:
    title: Overhung load
    unit: kN
    formula: >-
      first(load.radial_force, 0) + 2 * T2 * element_factor / load.transmission.diameter
      if transmission else load.radial_force

  belt.factor:
    title: Factor of the element ahead of the gear unit
    table: hg.elements
    row: driver.transmission.element
    column: {by: "first(driver.transmission.teeth, 0)", read: next_lower}
  belt.pull: {title: Overhung load on the input shaft, unit: kN, formula: "2 * 9550 * P1 / n1 * max(belt.factor, 1.25 if driver.transmission.element == 'pinion' else 1) / driver.transmission.diameter"}
  belt.allowed: {title: Overhung load allowed on the input shaft, curve: gear.input_overhung, at: n1, between: lower, below: hold, above: hold}
  belt.shaft: {unit: mm, formula: "first(gear.input_shaft, 5.5 * (guard.unit_torque / i) ** (1 / 3))"}

  # The power that gear.power and gear.torque rate, and how far the three repeated checks are used.
  overspeed.rated_power: max(P_duty, P1)
  overspeed.power_use: use_of.gear.power * P1 / overspeed.rated_power
  overspeed.torque_use: use_of.gear.torque * P1 / overspeed.rated_power
  overspeed.of_power: largest(overspeed.power_use, use_of.gear.thermal)
  overspeed.nominal:
    title: Highest use of power, torque and heat at the speed delivered
    unit: "%"
    formula: >-
      100 * (largest(overspeed.of_power * speed_share ** 3, overspeed.torque_use * speed_share ** 2) if speed.square_law
      else largest(overspeed.of_power * speed_share, overspeed.torque_use))
  overspeed.at_slowest:
    title: The same if the ratio is at the top of its range
    unit: "%"
    formula: >-
      100 * (largest(overspeed.of_power * speed.slowest ** 3, overspeed.torque_use * speed.slowest ** 2) if speed.square_law
      else largest(overspeed.of_power * speed.slowest, overspeed.torque_use))
  overspeed.at_fastest:
    unit: "%"
    formula: >-
      100 * (largest(overspeed.of_power * speed.fastest ** 3, overspeed.torque_use * speed.fastest ** 2) if speed.square_law
      else largest(overspeed.of_power * speed.fastest, overspeed.torque_use))

  # A method that takes severity.least and severity.reliability into its own factors sets this to "always".
  severity.allowed_for: not always
  severity.prime_mover: {table: hb.prime_movers, row: driver.type}
  severity.factor:
    title: Least service factor for the severity stated
    unit: ""
    formula: >-
      first(largest(load.service_factor, severity.least, 1.5 if lifting and not given(load.service_factor) else unknown), 1)
      * severity.reliability * severity.prime_mover

  # For a maker that prints no service factors: Hyosung's for load and hours, or HK's for a crane, and Rossi's for starts.
  borrowed.starts: {unit: /h, formula: load.starts_per_hour}
  borrowed.usual_starts:
    title: Factor for starts
    table: severity.starts
    row: &starts {by: borrowed.starts, read: next_higher}
    column: first(application.load_class, load.load_class, "moderate")
  borrowed.stated_starts: {title: Factor for starts in the class stated, table: severity.starts, row: *starts, column: load.load_class}
  borrowed.of_crane: largest(1, severity.least) * severity.reliability * severity.prime_mover if given(load.crane_class) else unknown
  borrowed.steady: >-
    max(hyosung.SF, largest(1, severity.of_inertia) * severity.reliability) if given(hyosung.SF_machine) else borrowed.of_crane
  borrowed.factor:
    title: Service factor
    source: the scenario's, else Hyosung's for this duty or HK's for its crane class, times Rossi's for starts
    unit: ""
    formula: >-
      hyosung.SF if given(load.service_factor)
      else max(borrowed.steady * borrowed.usual_starts, first(severity.of_class * severity.reliability * borrowed.stated_starts, 1))
  borrowed.covers: >-
    (given(hyosung.SF_machine) or given(load.crane_class)) and driver.type != "single-cylinder engine"
    and (given(load.service_factor) or given(borrowed.usual_starts))

  # A rating holds its power for 10 % above the last printed speed, and unverified to 1800 rpm unless a dash forbids that.
  table.speed:
    unit: rpm
    formula: min(n1, gear.last_rated_speed)
    unconfirmed: n1 > 1.1 * gear.last_rated_speed
    unverified: The ratings end at {gear.last_rated_speed} rpm, and their power is held; confirm it at {n1} rpm.
  table.limit:
    unit: rpm
    formula: >-
      min(1.1 * gear.last_rated_speed, gear.first_refused_speed - 1) if first(gear.first_refused_speed, 9999) <= 1800
      else max(1.1 * gear.last_rated_speed, 1800)
  table.power: {title: Rated input power, source: "ratings; constant torque below the lowest speed", curve: gear.power, at: table.speed, below: proportional}
  table.printed_torque: {title: Rated output torque at the table's speed, curve: gear.torque, at: table.speed, below: hold, above: hold}
  table.torque: {title: Rated output torque, unit: N·m, formula: table.printed_torque * table.speed / n1}
  table.printed_overhung: {title: Overhung load at the table's speed, curve: gear.output_overhung, at: n1, between: lower, below: hold, above: hold}

  # A method sets this where such a range is built for other mountings too, although no figures for them are entered.
  mounting.is_open: not always
  mounting.on_request: mounting.is_open and require.mounting in ("vertical", "flange")

  guard.stages: first(gear.stages, 1 if gear.ratio <= 6.3 else 2 if gear.ratio <= 25 else 3 if gear.ratio <= 100 else 4)
  guard.per_mass: {table: heat, unit: kW, row: {by: guard.stages, read: next_higher}, column: gear.layout}
  guard.bare_mass: gear.mass - first(gear.cooling_mass, 0)
  # A crane of up to 25,000 hours rests at least as long as it runs, unless the scenario says otherwise.
  guard.resting_crane: >-
    given(load.crane_class) and severity.is_crane and first(duty.stated_cycle, 100 if duty.crane_use in ("U8", "U9") else 50) <= 50
  guard.duty_cycle: min(load.duty_cycle, 60) if severity.short_runs else 100
  guard.ambient:
    title: Ambient factor, borrowed from H/B
    table: hb.f4
    row: {by: "max(site.ambient, 20)", read: interpolate}
    column: {by: guard.duty_cycle, read: next_higher}
  guard.slowest_rated: {unit: rpm, formula: "900"}
  guard.fastest_rated: {unit: rpm, formula: "1800"}
  guard.losses: {unit: kW, formula: 0.12 * sqrt(guard.bare_mass)}
  guard.heat:
    title: Guard on the thermal rating at 20 °C
    source: Hyosung's least for this mass and these stages; below 90 % efficiency, NORD's worm units' losses
    unit: kW
    formula: >-
      min(guard.per_mass * guard.bare_mass ** (2 / 3), guard.losses / (1 - eta * worm.share)) if eta * worm.share < 0.9
      else guard.per_mass * guard.bare_mass ** (2 / 3)

  guard.heat_here:
    title: The same at this speed and site
    unit: kW
    formula: >-
      guard.heat * min(1, n1 / guard.slowest_rated, guard.fastest_rated / n1) * guard.ambient * hyosung.f6 * (0.8 if site.location == "confined" else 1)

  guard.solid_twin: {title: Overhung load of the unit with a solid shaft, curve: gear.overhung, of: solid, at: n2, between: lower, below: hold}
  guard.per_torque: {table: overhung, unit: kN, row: {by: n2, read: next_higher}}
  guard.arm: {unit: mm, formula: "1.5 * first(gear.output_shaft, 3.8 * guard.unit_torque ** (1 / 3))"}
  guard.overhung:
    title: Guard on the overhung load
    unit: kN
    formula: >-
      (guard.solid_twin if published(guard.solid_twin) else guard.per_torque * sqrt(guard.unit_torque))
      * (guard.arm / (guard.arm + max(load.radial_offset, 0)))

# Each stands in where a method has no rule of its id, or the maker no figure for that rule's capacity.
guards:
  - id: gear.peak
    title: Peak load
    demand: TA * n1 / 9550 * severity.reversal if reversing else TA * n1 / 9550
    capacity: rating * hyosung.peak_limit
    unit: kW
    source: Hyosung's rule of 275 % of the rating, or 200 % from five starts an hour

  - id: gear.thermal
    title: Thermal rating
    demand: P1 / worm.slow_share if worm.is_slow else P1
    capacity: max(guard.heat_here, rating / 0.8) if guard.resting_crane and eta >= 0.9 else guard.heat_here
    unit: kW
    source: the least that comparable units of this mass shed without a fan
    unverified: >-
      {"A crane is taken to rest as long as it runs, for which Hyosung waives heat; if it does not, state load.duty_cycle."
      if guard.resting_crane else ""}

  - id: gear.radial
    title: Overhung load
    when: overhung
    demand: Fr
    capacity: guard.overhung
    unit: kN
    source: the same unit's solid shaft, else the least for this torque; lowered for a force further out

  - id: gear.input_radial
    title: Overhung load on the input shaft
    demand: belt.pull
    capacity: 0.0023 * belt.shaft ** 2 * (400 / max(n1, 400)) ** (1 / 3)
    unit: kN
    source: HG's least load for a shaft of this diameter, lowered with speed as a bearing's life is

  - id: gear.axial
    title: Thrust on the output shaft
    when: first(load.axial_force, 0) > 0
    demand: load.axial_force
    capacity: guard.overhung
    unit: kN
    source: no more than the overhung load that such a unit takes; most take far less

  - id: gear.input_speed
    title: Input speed
    when: n1 > 1500 and not published(guard.crawl_power)
    demand: n1
    capacity: "1800"
    unit: rpm
    role: limit
    source: the end of Hyosung's tables

  - id: gear.ambient
    title: Ambient within the range of the oils
    when: site.ambient < 0
    holds: site.ambient >= -20
    role: limit
    source: TGE's oils, which go down to -20 °C

rules:
  # Where the printed checks fail already, this one has nothing to add.
  - id: gear.overspeed
    title: Power, torque and heat at the speed delivered
    when: >-
      given(duty.power) and speed.fastest > 1
      and first(largest(use_of.gear.power, use_of.gear.torque, use_of.gear.thermal), 2) <= 1.000001
    demand: overspeed.nominal if overspeed.nominal <= 100 else overspeed.at_slowest
    capacity: "100"
    unit: "%"
    incomplete: awaits_user.gear.power or awaits_user.gear.torque or awaits_user.gear.thermal
    unconfirmed: >-
      overspeed.at_fastest > 100.0001 or awaits_maker.gear.power or awaits_maker.gear.torque or awaits_maker.gear.thermal
    role: limit
    source: the maker's checks again, with the load that the machine takes at that speed
    unverified: >-
      {"A check that it repeats is unverified." if overspeed.at_fastest <= 100.0001 else "Ask for the exact ratio."}
      Within the ratio's range the use is at most {overspeed.at_fastest} %.
    otherwise: It turns at {n_out} rpm, and the machine then takes {P_driver} kW.

  - id: gear.input_radial
    title: Overhung load on the input shaft
    when: drive.belted
    demand: belt.pull
    capacity: belt.allowed
    unit: kN
    unconfirmed: n1 > 1600
    source: the maker's ratings, at the middle of the shaft end

  - id: gear.severity
    title: Rating for the severity stated
    when: not severity.allowed_for and severity.factor > 1
    demand: P_duty * severity.factor
    capacity: rating
    unit: kW
    source: the factors of the makers that print one

  - id: gear.bore
    title: Machine shaft fits the output
    when: gear.output != "solid" and not transmission
    holds: abs(load.shaft_diameter - first(gear.output_shaft, 0)) <= 0.01
    source: output dimensions
    unconfirmed: not given(gear.output_shaft)
    unverified: State load.shaft_diameter, or machine the shaft to {gear.output_shaft} mm.
    otherwise: The output takes {gear.output_shaft} mm, and the machine's shaft is {load.shaft_diameter} mm.

  - id: gear.adapter
    title: Motor fits the adapter
    when: gear.input != "shaft"
    holds: first(motor.frame, driver.frame, 0) == gear.adapter_frame
    source: adapter table

  - id: gear.mounting
    title: Mounting
    when: require.mounting != "horizontal" or "horizontal" not in words.mounting
    holds: require.mounting in words.mounting or mounting.on_request
    unconfirmed: require.mounting not in words.mounting
    unverified: Only the ratings on its feet are entered; confirm the {require.mounting} version, its oil and its heat.
    source: the maker's range
    otherwise: It is rated for {words.mounting} mounting only.

  - id: gear.position
    title: Mounting position
    when: given(require.position)
    holds: require.position in words.position if given(words.position) else require.position == "M1"
    source: the maker's range; M1 is upright on its feet
    otherwise: It is not rated in position {require.position}.

  - id: gear.lubrication
    title: Lubrication
    when: given(require.lubrication)
    holds: require.lubrication in words.lubrication if given(words.lubrication) else require.lubrication != "forced"
    unconfirmed: not given(words.lubrication)
    source: the maker's range
    unverified: The maker names no kinds of lubrication.
    otherwise: The maker offers no {require.lubrication} lubrication.

  - id: gear.arrangement
    title: Shaft arrangement
    when: given(require.arrangement)
    holds: require.arrangement in words.arrangement
    unconfirmed: not given(words.arrangement)
    source: the maker's range
    unverified: This maker's arrangements have no letters; agree it with the order.
    otherwise: The maker offers {words.arrangement}.

  - id: require.min_service_factor
    title: Least service factor
    when: given(require.min_service_factor)
    demand: P_duty * require.min_service_factor
    capacity: rating
    unit: kW
    source: scenario

details:
  - when: given(gear.input_shaft) and gear.input == "shaft"
    text: input shaft {gear.input_shaft} mm, key {input_key}
  - when: given(gear.output_shaft) and gear.output == "solid"
    text: output shaft {gear.output_shaft} mm, key {output_key}
  - when: given(gear.output_shaft) and gear.output == "hollow_keyed"
    text: bore {gear.output_shaft} mm, key {output_key}
  - when: given(gear.output_shaft) and gear.output not in ("solid", "hollow_keyed")
    text: output diameter {gear.output_shaft} mm
  - when: gear.output in ("hollow_keyed", "shrink_disk", "hollow_splined")
    text: with a torque arm
  - when: given(gear.length)
    text: housing {gear.length} × {gear.width} × {gear.height} mm
  - when: given(gear.center_distance)
    text: centre distance {gear.center_distance} mm
  - when: given(gear.oil)
    text: oil {gear.oil} l

notes:
  - when: transmission and first(load.radial_force, 0) > 0
    text: The radial force is added to the pull of the transmission element.
