# Nothing that slips or can tear through may lie between a brake and the load that hangs on it.
# Couplings are checked for that in every-coupling/5-load-path.yaml.
format: 1
method: holding
part: train

shorthands:
  load_hangs: braking.hoists or application.group == "lift"
  belt_behind: load.transmission.element in ("v_belt", "flat_belt", "toothed_belt")
  belt_ahead: driver.transmission.element in ("v_belt", "flat_belt", "toothed_belt")
  slips_ahead: belt_ahead or duty.start == "fluid_coupling"
  # driver.brake_torque is that of a brake on the driver's shaft.
  chain_in_the_path: load.transmission.element == "sprocket" or (has_own_brake and driver.transmission.element == "sprocket")
  part_ahead: '"belt or chain" if drive.belted else "fluid coupling"'

rules:
  - id: brake.path
    title: Nothing that slips lies between the brake and the load
    when: load_hangs and (belt_behind or (has_own_brake and slips_ahead))
    holds: false
    role: limit
    source: this project; the load falls if it slips or tears
    otherwise:
      cases:
        - when: belt_behind
          text: The load falls if the belt slips or tears. Join the drum by a coupling or by gears.
        - text: Your brake is ahead of the {part_ahead}, and holds nothing if that slips. Fit it behind; see require.brake.

  - id: brake.chain
    title: The chain between the brake and the load
    when: load_hangs and chain_in_the_path
    waits_for: user
    role: limit
    source: scenario
    unverified: The load falls if the chain breaks. Confirm that it is rated for lifting, or brake the drum itself.

  - id: brake.place
    title: The brake sits behind what can slip
    when: braking.hoists and not has_own_brake and drive.belted
    waits_for: user
    role: limit
    source: scenario
    unverified: >-
      The brake must sit on the gear unit's input shaft, behind the {part_ahead}.
      Confirm that it does, and that the load cannot sink as the brake lifts.

  - id: motor.holds_while_starting
    title: The motor holds the load while it starts
    when: braking.hoists and duty.start in ("star_delta", "soft_starter", "fluid_coupling")
    holds: duty.start == "soft_starter"
    unconfirmed: true
    role: limit
    source: this project; the load sinks if the brake lifts before the motor holds it
    unverified: Confirm that the brake lifts only once the soft starter gives the load's torque.
    otherwise:
      cases:
        - when: duty.start == "star_delta"
          text: The motor gives no torque while it changes from star to delta. Start it direct, or on an inverter.
        - text: A fluid coupling gives no torque at rest, so the load sinks as the brake lifts. Start direct, or on an inverter.

  - id: backstop.place
    title: The backstop sits behind what can slip
    when: runback.needed and belt_behind
    holds: given(backstop.to_be_quoted)
    role: structure
    source: this project; the load runs back if the belt slips or tears
    otherwise: Behind a belt the backstop sits on the machine's own shaft, for which one must be quoted.

  - id: backstop.chain
    title: The chain between the backstop and the load
    when: runback.needed and load.transmission.element == "sprocket"
    waits_for: user
    role: limit
    source: scenario
    unverified: The load runs back if the chain breaks. Confirm that it is rated for that, or hold the machine's own shaft.

notes:
  - when: load_hangs and driver.count > 1
    caution: true
    text: Each drive's brake holds only its own share. If one drive may fail, size a single one for the whole load.
