# The speeds of the two shafts, the ratio, and how far the speed delivered may miss.
format: 1
method: train
part: train

figures:
  usual_ratio_tolerance:
    title: How far a ratio may lie from its nominal figure, where the maker does not say
    value: 3
    unit: "%"
    source: Hyosung's tolerance

shorthands:
  ratio_band:
    cases:
      - when: given(gear.exact_ratio) or not gear.present
        formula: 0
      - formula: first(gear.ratio_tolerance, usual_ratio_tolerance)
  ratio_miss:
    title: Speed delivered at the top point over that asked for, less 1
    cases:
      - when: duty.speed_reach > 1
        formula: i_wanted * drive.boost / i - 1
      - formula: i_wanted / i - 1

factors:
  n1:
    title: Input speed
    unit: rpm
    cases:
      - when: starts_by_fluid
        formula: drive.rated_speed * drive.part * fluid.share / driver.transmission.ratio
      - when: below_top_speed or duty.speed_reach > 1 or drive.belted
        formula: drive.rated_speed * drive.part / driver.transmission.ratio
      - when: motor.present
        formula: motor.speed
      - formula: driver.speed
  n2: {title: Output speed asked for, unit: rpm, formula: duty.speed}
  i_wanted:
    title: Ratio asked for
    unit: ""
    cases:
      - when: starts_by_fluid and not given(load.ratio)
        formula: drive.rated_speed * fluid.share / driver.transmission.ratio / duty.top_speed
      - formula: drive.rated_speed / driver.transmission.ratio / duty.top_speed
  i: {title: Ratio, formula: "first(gear.exact_ratio, gear.ratio)"}
  n_out: {title: Output speed delivered, unit: rpm, formula: n1 / i}
  speed_share: {title: Delivered over requested speed, unit: "", formula: n_out / n2}

  # A ratio above the one asked for is made up above the motor's rated speed, where an inverter may go there.
  drive.boost:
    cases:
      - when: duty.speed_reach > 1
        formula: min(duty.speed_reach, max(1, i / i_wanted))
      - formula: 1
  drive.part: duty.speed / duty.top_speed * drive.boost   # the driver's speed over its rated speed

  # Where only the nominal ratio is known, or a fluid coupling slips, the speed delivered lies in a range.
  speed.band: {unit: "%", formula: ratio_band + slip_range if starts_by_fluid else ratio_band}
  speed.fastest: speed_share / (1 - speed.band / 100)
  speed.slowest: speed_share / (1 + speed.band / 100)

rules:
  - id: gear.speed
    title: Output speed within tolerance
    demand: abs(ratio_miss) * 100
    capacity: load.speed_tolerance
    unit: "%"
    unconfirmed: load.speed_tolerance < speed.band
    role: limit
    source: scenario
    unverified:
      cases:
        - when: starts_by_fluid
          text: The speed is known only to {speed.band} %; ask for the fluid coupling's slip, and the exact ratio.
        - text: The ratio is known only to {speed.band} %; ask the maker for the exact one.
    otherwise: It turns at {n_out} rpm, and {n2} rpm is asked for.

notes:
  - when: drive.boost > 1
    text: At the top speed the motor runs at {site.frequency * drive.boost} Hz.

not_checked:
  - Torsional vibration, critical speeds, and the pressure on keys.
