# A motor on the gear unit's own adapter. Its maker pairs the two by the service factor, so the peak limit is held against
# what the machine takes and against the brake, and not against the motor's breakdown torque. running/9-jam.yaml has the jam.
format: 1
method: train
part: train

tables:
  flanges:
    source: Motovario H, pages 36 to 59; B, pages 37 to 49; SW, page 12; SN, page 19
    rows:
      - [frame, B5 flange, shaft]
      - [56, 120, 9]
      - [63, 140, 11]
      - [71, 160, 14]
      - [80, 200, 19]
      - [90, 200, 24]
      - [100|112, 250, 28]
      - [132, 300, 38]
      - [160, 350, 42]
      - [180, 350, 48]
      - [200, 400, 55]
      - [225, 450, 60]
      - [250, 550, 65]
      - [280, 550, 75]
      - [315, 660, 80]

figures:
  heavy_frame: {title: Frame from which a flanged motor may need a support, value: 180, source: "Motovario H, page 11"}

shorthands:
  has_flanged_motor: gear.present and gear.input != "shaft"
  # A peak that the scenario states is held against the limit all the same.
  is_gearmotor: has_flanged_motor and not given(driver.peak_torque) and not given(duty.peak_share)
  flange_kind: first(require.motor_flange, "B5")
  machine_takes: largest(duty.peak, duty.start_torque, duty.most_torque, machine_breakaway)
  machine_takes_of_this_drive: machine_takes * drive.imbalance if is_shared else machine_takes
  torque_at_switching_on: smallest(direct_start_torque, drive.peak)
  share_of_the_load: start.load_inertia / (start.load_inertia + start.driver_inertia)

factors:
  flange.b5: {table: flanges, unit: mm, row: gear.adapter_frame, take: B5 flange}
  flange.shaft: {table: flanges, unit: mm, row: gear.adapter_frame, take: shaft}
  flange.diameter: gear.b14_flange if flange_kind == "B14" else flange.b5
  gearmotor.starting:
    title: Torque that the load takes from a start on the mains
    source: its running torque, and its inertia's share of what the motor's starting torque has beyond that
    unit: N·m
    cases:
      - when: given(duty.inertia) and not on_stated_inverter
        formula: start.running + max(0, torque_at_switching_on - start.running) * share_of_the_load
      - formula: unknown
  gearmotor.peak:
    title: Highest torque that the machine takes, at the input
    unit: N·m
    formula: largest(machine_takes_of_this_drive / i / eta, gearmotor.starting, load_torque_at_input)
  gearmotor.rated_torque: {curve: gear.torque, at: n1, below: hold, above: hold}

assumptions:
  - when: is_gearmotor
    text: As in its maker's tables, the gearmotor's peak limit is held against the machine and the brake, and not against the stalled motor.

notes:
  - when: has_flanged_motor and gear.adapter_frame >= heavy_frame
    text: A motor of frame {gear.adapter_frame} may need a support of its own; ask the gear unit's maker.
  - when: given(require.motor_flange) and motor.present and gear.present and not has_flanged_motor
    caution: true
    text: The motor stands on its feet, and has no {require.motor_flange} flange. Another require.motor_flange may give a gearmotor.
