# What joins the parts. Every method can use these factors.
format: 1
method: train
part: train
title: The drive train

parts:
  brake: {figures: ["torque [N·m]", "least_torque [N·m]", "diameter [mm]", faces], needs: [torque, diameter, faces]}   # faces: 1 for a drum, 2 for a disc
  backstop: {figures: ["holding_torque [N·m]", "max_bore [mm]"], needs: [holding_torque]}

# From driver to machine. "lists" and "bare_load" are look-ups: they leave out of the model parts that the rules named
# would refuse anyway, and --full-model solves without them.
places:
  motor:
    part: motor
    shaft: input
    when: not given(driver.speed)
    lists: [require.motor_series, motor.current, site.frequency]
    bare_load:
      rating: motor.power
      load: duty.power * cycle.heat_share * (1 - load.speed_tolerance / 100)
      follows_from: [motor.power, gear.speed]
  input_coupling:
    part: coupling
    shaft: input
    optional: true
    lists: [require.coupling_series, input_coupling.braked]
    bare_load:
      rating: input_coupling.torque
      load: 9550 * first(driver.power, duty.power * cycle.heat_share * (1 - load.speed_tolerance / 100)) / first(driver.speed, 3600) / duty.speed_reach
      follows_from: [input_coupling.torque, motor.power, motor.rating, gear.speed]
      methods: [gearex, renold]
  brake:
    part: brake
    shaft: input
    when: braking.needed
  gear:
    part: gear_unit
    optional: true
    lists: [require.series, require.layout, require.output, require.cooling, require.input]
    bare_load:
      rating: gear.highest_torque
      load: 0.8 * first(duty.equivalent_torque if cycle.asked else duty.most_torque, 9550 * driver.power * drive.belt_efficiency * gear.efficiency / 100 / n2)   # no service factor is lower, in a table of these methods or in a scenario
      follows_from: [gear.torque, gear.application]
      methods: [hyosung, hk, hb, hg, service-factor, yilmaz, yilmaz-industrial, varmec, motovario]
  output_coupling:
    part: coupling
    shaft: output
    optional: true
    lists: [require.coupling_series, output_coupling.braked]
    bare_load:
      rating: output_coupling.torque
      load: duty.torque
      follows_from: [output_coupling.torque]
      methods: [gearex, plain-coupling, renold]
  backstop:
    part: backstop
    shaft: output
    optional: true
    when: runback.needed

tables:
  derating:
    source: Siemens, application manual for NEMA motors, page 567
    rows:
      - [altitude by ambient, 30, 35, 40, 45, 50, 55, 60]
      - [1000, 1.06, 1.03, 1.0, 0.96, 0.92, 0.87, 0.82]
      - [1500, 1.03, 1.0, 0.97, 0.93, 0.89, 0.84, 0.8]
      - [2000, 1.0, 0.97, 0.94, 0.9, 0.86, 0.82, 0.77]
      - [2500, 0.95, 0.93, 0.9, 0.86, 0.83, 0.78, 0.74]
      - [3000, 0.91, 0.89, 0.86, 0.83, 0.79, 0.75, 0.71]
      - [3500, 0.87, 0.84, 0.82, 0.79, 0.75, 0.71, 0.67]
      - [4000, 0.82, 0.79, 0.77, 0.74, 0.71, 0.67, 0.63]
  nema_shafts:
    source: NEMA MG 1, second-hand; frames 48 and 56 from A. O. Smith's catalogue of 2012, page 272
    file: nema-shafts.csv
  iec_shafts:
    source: IEC frame dimensions; a 2-pole motor's is in the second column
    rows:
      - [frame by speed up to, 2000, 3600]
      - [56, 9, 9]
      - [63, 11, 11]
      - [71, 14, 14]
      - [80, 19, 19]
      - [90, 24, 24]
      - [100, 28, 28]
      - [112, 28, 28]
      - [132, 38, 38]
      - [160, 42, 42]
      - [180, 48, 48]
      - [200, 55, 55]
      - [225, 60, 55]
      - [250, 65, 60]
      - [280, 75, 65]
      - [315, 80, 65]
      - [355, 95, 75]
  keys:
    source: TGE HK catalogue, section 13 (parallel keys)
    rows:
      - [shaft up to, key]
      - [10, 3 × 3]
      - [12, 4 × 4]
      - [17, 5 × 5]
      - [22, 6 × 6]
      - [30, 8 × 7]
      - [38, 10 × 8]
      - [44, 12 × 8]
      - [50, 14 × 9]
      - [58, 16 × 10]
      - [65, 18 × 11]
      - [75, 20 × 12]
      - [85, 22 × 14]
      - [95, 25 × 14]
      - [110, 28 × 16]
      - [130, 32 × 18]
      - [150, 36 × 20]
      - [170, 40 × 22]
      - [200, 45 × 25]
      - [230, 50 × 28]
      - [260, 56 × 32]
      - [290, 63 × 32]
      - [330, 70 × 36]
      - [380, 80 × 40]
      - [440, 90 × 45]
      - [500, 100 × 50]
      - [560, 110 × 56]
      - [640, 120 × 63]

factors:
  n1:
    title: Input speed
    unit: rpm
    formula: >-
      drive.rated_speed * drive.part / driver.transmission.ratio
      if duty.speed < duty.top_speed or duty.speed_reach > 1 or drive.belted else motor.speed if motor.present else driver.speed
  n2: {title: Output speed asked for, unit: rpm, formula: duty.speed}
  i_wanted: {title: Ratio asked for, unit: "", formula: drive.rated_speed / driver.transmission.ratio / duty.top_speed}
  i: {title: Ratio, formula: "first(gear.exact_ratio, gear.ratio)"}
  n_out: {title: Output speed delivered, unit: rpm, formula: n1 / i}
  eta.percent: {title: Efficiency at this speed, curve: gear.efficiency, at: n1, below: hold, above: hold}
  eta: {title: Efficiency of the gear unit, unit: "", formula: eta.percent / 100 if gear.present else 1}
  Pm: {title: Rated power of the driver, unit: kW, formula: motor.power if motor.present else driver.power}
  P2: {title: Output power, unit: kW, formula: "duty.power if given(duty.power) else drive.stated_power * eta"}
  P1: {title: Input power, unit: kW, formula: P2 / eta if given(duty.power) else drive.stated_power}
  T2: {title: Output torque, unit: N·m, formula: "first(duty.torque, 9550 * P2 / n2)"}

  # The load that service factors apply to: the machine's, or the driver's rated power.
  P_cycle: P1 * cycle.gear_share if cycle.counts else P1
  P_duty:
    title: Input power to be rated
    unit: kW
    formula: max(P_cycle, drive.power) if require.rate_on == "driver" else P_cycle
  T_duty:
    title: Output torque to be rated
    unit: N·m
    formula: T2 * P_duty / P1 if require.rate_on == "driver" or cycle.counts else T2

  T_peak:
    title: Peak torque of the driver, at the input
    unit: N·m
    formula: drive.peak * driver.transmission.ratio if drive.belted else drive.peak
  # The least that the driver's peak can be. A motor gains nothing by publishing none.
  peak.least:
    unit: N·m
    formula: first(T_peak, drive.rated_torque * driver.transmission.ratio * (3.3 if motor.present else 1))
  # Without the driver's peak, the start is one that is known.
  peak.of_machine: {unit: N·m, formula: "duty.peak if given(T_peak) or not (start.asked or cycle.asked) else largest(duty.peak, duty.start_torque, duty.most_torque)"}
  TA:
    title: Highest torque at the input, driving or braking
    unit: N·m
    formula: largest(first(T_peak, peak.least), braking.torque, peak.of_machine / i / eta)
    incomplete: &no_peak not motor.present and not given(T_peak)
    unconfirmed: &no_motor_peak motor.present and not given(T_peak)
    unverified: &state_peak >-
      {"The motor's peak is not published; 3.3 times its rated torque stands in." if motor.present
      else "State driver.peak_torque. The rated torque stands in, and the peak may be three times that."}
  peaks: max(load.starts_per_hour, load.peaks_per_hour)
  reversing: first(load.reversing, application.reversing == "yes")
  crane: given(load.crane_class) or application.group == "crane"
  lifting: crane or given(load.lifted_mass) or application.group == "lift"
  transmission: given(load.transmission.element) and not load.transmission.own_bearings
  overhung: transmission or first(load.radial_force, 0) > 0

  speed_share: {title: Delivered over requested speed, unit: "", formula: n_out / n2}
  P_driver:
    title: Power drawn from the driver
    unit: kW
    source: torque stays constant with speed; that of a centrifugal machine grows with its square
    formula: (P1 * max(speed_share, speed_share ** 3) if speed.square_law else P1 * speed_share) / drive.belt_efficiency / worm.share

  # A worm is far less efficient from rest and at a low speed. Where its maker does not say how far, a guard stands in.
  worm.is_worm: gear.efficiency < 92 and gear.layout == "right_angle" and first(gear.stages, 1) == 1
  worm.is_guarded: worm.is_worm and first(gear.first_efficiency_speed, 1400) > 100
  worm.usual_speed: {unit: rpm, formula: "1400"}
  worm.running: {title: Efficiency at 1400 rpm, curve: gear.efficiency, at: worm.usual_speed, below: hold, above: hold}
  worm.static:
    title: Guard on the worm's efficiency from rest
    source: Motovario's worms lose up to 4.4 times as much from rest as at 1400 rpm, for the same output
    unit: "%"
    formula: min(gear.efficiency, 100 / (1 + 4.4 * (100 / worm.running - 1)))
  worm.is_slow: worm.is_guarded and n1 < 0.9 * first(gear.first_efficiency_speed, 1400)
  worm.slow_share:
    title: Guard on the worm's efficiency at this speed, over that printed
    source: a straight line from rest to the lowest speed printed, which lies below a worm's curve
    unit: ""
    formula: (worm.static + (eta.percent - worm.static) * n1 / first(gear.first_efficiency_speed, 1400)) / eta.percent
  worm.share: worm.slow_share if worm.is_slow else 1

  site.derating_listed:
    title: Motor rating left at the site
    table: derating
    row: {by: site.altitude, read: next_higher}
    column: {by: site.ambient, read: next_higher}
  site.derating: min(site.derating_listed, 1)

  # Where only the nominal ratio is known, the speed delivered lies in a range.
  speed.band: {unit: "%", formula: "0 if given(gear.exact_ratio) or not gear.present else first(gear.ratio_tolerance, 3)"}
  speed.fastest: speed_share / (1 - speed.band / 100)
  speed.slowest: speed_share / (1 + speed.band / 100)
  speed.square_law: application.group == "centrifugal" or application.torque_law == "square"
  speed.relieves_the_driver: given(duty.power) and P_driver <= Pm and P1 > Pm * drive.belt_efficiency
  speed.most_power: {unit: kW, formula: "P1 * (max(speed.fastest, speed.fastest ** 3) if speed.square_law else speed.fastest) / drive.belt_efficiency / worm.share"}

  # Where a shaft is not published, a coupling must take the one that other makers' parts of that torque have.
  guard.crawl: {unit: rpm, formula: "10"}
  guard.crawl_power: {curve: gear.power, at: guard.crawl, below: proportional}
  guard.unit_torque: {unit: N·m, formula: "first(gear.torque, 9550 * guard.crawl_power / guard.crawl * i * eta)"}
  guard.output_shaft: {unit: mm, formula: "guard.unit_torque ** (1 / 3) * (4.7 if guard.unit_torque > 1000 else 5.8)"}
  guard.input_shaft: {unit: mm, formula: "max(19, min(8.2 * (guard.unit_torque / i) ** (1 / 3), guard.output_shaft))"}
  guard.motor_shaft: {unit: mm, formula: 15 + 8.7 * drive.rated_torque ** (1 / 3)}
  guard.element_factor:
    table: hg.elements
    row: load.transmission.element
    column: {by: "first(load.transmission.teeth, 0)", read: next_lower}
  guard.driver_shaft: {unit: mm, formula: "first(input_shaft.driving, 7 * input_shaft.torque ** (1 / 3))"}

  # What the method of a part on a shaft reads as shaft.torque, shaft.peak and so on.
  input_shaft.rated: drive.rated_torque * driver.transmission.ratio if drive.belted else drive.rated_torque
  input_shaft.torque: {title: Rated torque at the input, unit: N·m, formula: "largest(input_shaft.rated, 9550 * P1 / n1) if cycle.asked else first(input_shaft.rated, 9550 * P1 / n1)"}
  input_shaft.peak: TA
  frame.nema_shaft: {title: Shaft of this NEMA frame, table: nema_shafts, unit: mm, row: duty.nema_frame}
  frame.iec_shaft:
    title: Shaft of this IEC frame
    table: iec_shafts
    unit: mm
    row: driver.frame
    column: {by: driver.speed, read: next_higher, above: hold}
  input_shaft.is_input: always
  input_shaft.speed: n1
  input_shaft.driving: motor.shaft if motor.present else first(driver.shaft_diameter, frame.nema_shaft, frame.iec_shaft, unknown)
  input_shaft.driven: gear.input_shaft if gear.present else load.shaft_diameter
  input_shaft.unpublished: >-
    largest(guard.motor_shaft if motor.present and not given(motor.shaft) else unknown,
      guard.input_shaft if gear.present and not given(gear.input_shaft) else unknown)
  input_shaft.delivered: {unit: N·m, formula: 9550 * P1 / n1 * speed.slowest ** 3}
  input_shaft.most_delivered: {unit: N·m, formula: 9550 * speed.most_power / n1}
  output_shaft.torque: max(T2, T_duty) if cycle.asked else T_duty
  output_shaft.peak:
    title: Highest torque at the output
    unit: N·m
    source: losses lower a driving torque and add to a braking one
    formula: largest(first(T_peak, peak.least) * i * eta, braking.torque * i / eta, peak.of_machine)
    incomplete: *no_peak
    unconfirmed: *no_motor_peak
    unverified: *state_peak
  output_shaft.is_input: not always
  output_shaft.speed: n_out
  output_shaft.driving: gear.output_shaft
  output_shaft.driven: load.shaft_diameter
  output_shaft.unpublished: guard.output_shaft if gear.present and not given(gear.output_shaft) else unknown
  output_shaft.delivered: {unit: N·m, formula: T2 * speed.slowest ** 2}
  output_shaft.most_delivered: {unit: N·m, formula: T2 * speed.fastest ** 2}
  input_key: {table: keys, unit: text, row: {by: gear.input_shaft, read: next_higher}}
  output_key: {table: keys, unit: text, row: {by: gear.output_shaft, read: next_higher}}

  annuity:
    title: Present value of one unit a year
    unit: ""
    formula: >-
      (1 - (1 + economics.discount_rate / 100) ** -economics.years) / (economics.discount_rate / 100)
      if economics.discount_rate > 0.001 else economics.years * 1
  hours_per_year:
    title: Running hours a year
    formula: load.hours_per_day * load.duty_cycle / 100 * economics.days_per_year
  # A machine that runs slow earns no credit for it. Only a centrifugal one takes more energy for the same work when fast.
  energy.power:
    title: Input power that the energy is counted on
    unit: kW
    formula: P1 * max(1, speed_share) ** 3 if speed.square_law else P1
  energy.per_year: energy.power / (motor.efficiency / 100) * hours_per_year * duty.mean_power_share / drive.belt_efficiency
  energy_cost:
    title: Present value of the energy
    source: the same work at every speed, but more for a centrifugal machine that runs fast; a picked motor at its full-load efficiency
    formula: energy.power * duty.mean_power_share / drive.belt_efficiency / (motor.efficiency / 100) * hours_per_year * economics.energy_price * annuity

rules:
  - id: gear.speed
    title: Output speed within tolerance
    demand: abs(i_wanted * drive.boost / i - 1) * 100 if duty.speed_reach > 1 else abs(i_wanted / i - 1) * 100
    capacity: load.speed_tolerance
    unit: "%"
    unconfirmed: load.speed_tolerance < speed.band
    role: limit
    source: scenario
    unverified: The ratio is known only to {speed.band} %; ask the maker for the exact one.
    otherwise: It turns at {n_out} rpm, and {n2} rpm is asked for.

  - id: motor.power
    title: Driver power
    when: given(duty.power)
    demand: P_driver * cycle.heat_share if cycle.heat_share != 1 else P_driver
    capacity: smallest(Pm, driver.power) if motor.present else Pm
    unit: kW
    unconfirmed: >-
      given(Pm) and (worm.is_slow or speed.most_power * cycle.heat_share > (smallest(Pm, driver.power) if motor.present else Pm) * 1.000001)
    source: rated power of the driver
    unverified: >-
      {"" if given(Pm) else "State driver.power. "}The load draws up to {speed.most_power} kW{"" if not given(Pm)
      else "; ask for the worm's efficiency at this speed" if worm.is_slow else "; ask for the exact ratio"}.

  - id: require.motor_margin
    title: Margin of the driver's power
    when: given(duty.power) and require.motor_margin > 0
    demand: P_driver * cycle.heat_share * (1 + require.motor_margin / 100)
    capacity: Pm * site.derating if motor.present else Pm
    unit: kW
    unconfirmed: worm.is_slow or (motor.present and site.derating < 1)
    role: limit
    source: scenario
    unverified: >-
      {"State driver.power." if not given(Pm) else "It rests on a guard for the worm's efficiency." if worm.is_slow
      else "It rests on the guard for the motor's rating at the site."}

  - id: motor.peak
    title: The stated peak covers the running torque
    when: given(driver.peak_torque)
    demand: 9550 * (P_driver if given(duty.power) else P1 * 0.98) / n1 / driver.transmission.ratio * max(1, drive.part)
    capacity: driver.peak_torque
    unit: N·m
    role: limit
    source: scenario
    otherwise: driver.peak_torque is the highest torque at the driver's shaft, so it cannot be less than the load takes.

  - id: input_coupling.fitted
    title: An input coupling where the shafts need one
    holds: >-
      input_coupling.present == (
        not always if drive.belted else require.couplings in ("both", "input") and gear.input == "shaft" if gear.present
        else require.couplings != "none" and not transmission)
    role: structure
    source: scenario

  - id: output_coupling.fitted
    title: An output coupling where the shafts need one
    holds: >-
      output_coupling.present == (
        gear.output == "solid" and not transmission and require.couplings in ("both", "output"))
    role: structure
    source: scenario

guards:
  - id: motor.radial
    title: Overhung load on the driver's shaft
    when: overhung and not gear.present
    demand: >-
      first(load.radial_force, 0) + 2 * T2 * guard.element_factor / load.transmission.diameter
      if transmission else load.radial_force
    capacity: 0.0023 * guard.driver_shaft ** 2 * (400 / max(n1, 400)) ** (1 / 3)
    unit: kN
    source: HG's least load for a shaft of this diameter, lowered with speed as a bearing's life is

assumptions:
  - when: not given(duty.power)
    text: No load is stated, so the driver's {driver.power} kW is taken as the input power.
  - when: given(load.application)
    text: >-
      "{load.application}" is matched to each maker's table by a model-labelled list; confirm the row used.
  - when: crane and not given(duty.stated_starts)
    caution: true
    text: One start an hour is the default, and a crane makes far more; state load.starts_per_hour.
  - when: given(load.lifted_mass) and load.falls > 1 and load.efficiency == 100
    caution: true
    text: The sheaves and the drum are taken to lose nothing, which is too hopeful; state load.efficiency.
  - when: application.reversing == "yes" and not given(load.reversing)
    text: The load changes direction, as it does in this application; load.reversing overrides that.

notes:
  - when: not motor.present and driver.type == "electric motor" and (site.ambient > 40 or site.altitude > 1000)
    text: Motors are rated up to 40 °C and 1000 m; driver.power is taken to be what yours gives at this site.
  - when: motor.present and speed.relieves_the_driver
    caution: true
    text: >-
      The motor suffices only as the machine turns {100 * (1 - speed_share):.1f} % slow. For all {P1} kW, state
      require.motor_margin: {100 * load.speed_tolerance / (100 - load.speed_tolerance) + 0.5:.0f} %.
  - when: not motor.present and speed.relieves_the_driver
    caution: true
    text: >-
      Your driver is too small for {P1} kW, and suffices only as the machine turns {100 * (1 - speed_share):.1f} % slow. A larger one
      may allow a cheaper package.
  - when: motor.poles == 2 and gear.present and not given(driver.poles)
    text: "A 2-pole motor is the louder, and heats the gear unit's input more; driver.poles: 4 gives the usual one."
  - when: input_coupling.present and gear.output in ("hollow_keyed", "shrink_disk", "hollow_splined")
    text: A shaft-mounted unit floats with the machine's shaft, so the motor needs a swing base or bell housing, which is not priced.
  - when: given(load.lifted_mass) and (first(load.linear_speed, 0) > 3 or load.lifted_mass < 20)
    text: >-
      {load.lifted_mass} kg{" at a hook speed of more than 180 m/min" if first(load.linear_speed, 0) > 3 else ""} is unusual.
      A bare mass is read in kg, and a bare speed in m/s.
  - when: not gear.present
    text: The driver turns at the load's speed, so this is a direct drive.

not_checked:
  - Torsional vibration, critical speeds, and the pressure on keys.
  - when: site.ambient < 0
    text: Oil, seals and starting in the cold.
