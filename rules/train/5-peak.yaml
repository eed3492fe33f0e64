# The highest torque at each shaft: the driver's, the brake's or the machine's.
format: 1
method: train
part: train

figures:
  unpublished_peak:
    title: Peak over rated torque of a motor that publishes none, so that it gains nothing by that
    value: 3.3
    source: the high end of the IEC motors
  nameplate_rounding:
    title: Share of the rated torque that a stated peak must reach, where no load is stated
    value: 0.98
    source: this project's assumption

shorthands:
  own_peak_is_missing: not motor.present and not given(T_peak)
  motor_peak_is_missing: motor.present and not given(T_peak)
  least_peak_ratio: unpublished_peak if motor.present else 1
  driving_peak: first(T_peak, peak.least)
  # Where the driver's peak is not known, the torque that starts the machine is at least one peak that is.
  machine_peak:
    cases:
      - when: given(T_peak) or not (start.asked or cycle.asked)
        formula: duty.peak
      - formula: largest(duty.peak, duty.start_torque, duty.most_torque)
  highest_at_the_input:
    cases:
      - when: given(peak.of_machine)
        formula: largest(driving_peak, braking.torque, peak.of_machine / i / eta)
      - formula: largest(driving_peak, braking.torque)
  running_power: P_driver if given(duty.power) else P1 * nameplate_rounding

factors:
  peaks: max(load.starts_per_hour, load.peaks_per_hour)   # an hour
  T_peak:
    title: Peak torque of the driver, at the input
    unit: N·m
    formula: drive.peak * driver.transmission.ratio if drive.belted else drive.peak
  # The least that the driver's peak can be.
  peak.least:
    unit: N·m
    formula: first(T_peak, drive.rated_torque * driver.transmission.ratio * least_peak_ratio)
  peak.of_machine: {unit: N·m, formula: machine_peak * drive.imbalance if is_shared else machine_peak}
  TA:
    title: Highest torque at the input, driving or braking
    unit: N·m
    cases:
      - when: is_gearmotor   # see 9-gearmotor.yaml
        formula: largest(gearmotor.peak, braking.torque)
      - formula: highest_at_the_input
    incomplete: own_peak_is_missing and not is_gearmotor
    unconfirmed: motor_peak_is_missing and not is_gearmotor
    unverified: &no_peak
      cases:
        - when: motor.present
          text: The motor's peak is not published; {unpublished_peak} times its rated torque stands in.
        - text: State driver.peak_torque. The rated torque stands in, and the peak may be three times that.
  peak.through_the_gears:
    title: Highest torque at the gear unit's output
    unit: N·m
    source: losses lower a driving torque and add to a braking one
    formula: largest(TA * i * eta, braking.torque * i / eta) if given(braking.torque) else TA * i * eta
  # It is TA wherever there is a coupling, which a gearmotor has not.
  input_shaft.peak:
    title: Highest torque at the input coupling
    unit: N·m
    formula: highest_at_the_input
    incomplete: own_peak_is_missing
    unconfirmed: motor_peak_is_missing
    unverified: *no_peak
  output_shaft.peak:
    title: Highest torque at the output
    unit: N·m
    source: losses lower a driving torque and add to a braking one
    formula: largest(driving_peak * i * eta, braking.torque * i / eta, peak.of_machine)
    incomplete: own_peak_is_missing
    unconfirmed: motor_peak_is_missing
    unverified: *no_peak

rules:
  - id: motor.peak
    title: The stated peak covers the running torque
    when: given(driver.peak_torque)
    demand: 9550 * running_power / n1 / driver.transmission.ratio * max(1, drive.part)
    capacity: driver.peak_torque
    unit: N·m
    role: limit
    source: scenario
    otherwise: driver.peak_torque is the highest torque at the driver's shaft, so it cannot be less than the load takes.
