# The driver, whether a picked motor or the user's own: its rating, and the most torque that it gives.
format: 1
method: running
part: train

tables:
  limits:
    source: >-
      an inverter gives 150 % for 60 s (Siemens, ABB and Danfoss drive manuals); a fluid coupling about 200 % at full fill
      (Renold, page 56); a soft starter is assumed to be set to 180 %
    rows:
      - [way of starting, peak over rated torque]
      - [inverter, 1.5]
      - [soft_starter, 1.8]
      - [fluid_coupling, 2]

shorthands:
  is_electric: driver.type == "electric motor"
  on_inverter: duty.start == "inverter"   # stated, or assumed because the speed varies
  # An inverter that is only assumed earns no credit, so that a further point never gives a smaller package.
  on_stated_inverter: driver.start == "inverter"
  motor_peak_ratio: max(motor.breakdown_ratio, first(motor.start_ratio, 0))
  peak_ratio: first(duty.peak_share / 100, smallest(motor_peak_ratio, drive.limit))
  starter:
    cases:
      - when: on_inverter
        formula: '"inverter"'
      - when: duty.start == "soft_starter"
        formula: '"soft starter"'
      - formula: '"fluid coupling"'

factors:
  drive.rated_speed: {unit: rpm, formula: motor.speed if motor.present else driver.speed}
  drive.rated_torque: {unit: N·m, formula: 9550 * Pm / drive.rated_speed}
  drive.listed_limit: {title: Peak over rated torque for this way of starting, table: limits, row: driver.start}
  # A way of starting that is not in the table sets no limit.
  drive.limit: drive.listed_limit if given(drive.listed_limit) else unknown
  drive.peak:
    title: Peak torque at the driver's shaft
    unit: N·m
    cases:
      - when: motor.present
        formula: first(driver.peak_torque, drive.rated_torque * peak_ratio)
      - formula: first(driver.peak_torque, drive.rated_torque * drive.limit)

assumptions:
  - when: given(drive.limit) and not given(driver.peak_torque) and not given(duty.peak_share)
    text: >-
      The {starter}{"" if fluid.in_package else ", which is not in the package,"} holds the torque to {100 * drive.limit} % of the rating
      {"during the start" if duty.start == "soft_starter" else "at all times"}.
