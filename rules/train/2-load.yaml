# Power and torque at the gear unit's two shafts. P1 is at its input, and P2 and T2 are at its output.
# 9550 turns kW over rpm into N·m, as the makers round 60,000 / 2π. drive.power is in running/5-low-speed.yaml.
format: 1
method: train
part: train

shorthands:
  rated_on_driver: require.rate_on == "driver"
  is_shared: driver.count > 1 and given(duty.power)
  drive_running_torque: duty.most_torque * drive.imbalance if is_shared else duty.most_torque

factors:
  drive.imbalance:
    title: Load of the hardest-working drive, over an equal share
    source: driver.imbalance; its default is this project's assumption
    unit: ""
    formula: 1 + driver.imbalance / 100
  eta.percent: {title: Efficiency at this speed, curve: gear.efficiency, at: n1, below: hold, above: hold}
  eta: {title: Efficiency of the gear unit, unit: "", formula: eta.percent / 100 if gear.present else 1}
  # Where no load is stated, the driver's power stands for it.
  drive.stated_power: {unit: kW, formula: driver.power * duty.speed / duty.top_speed * efficiency_ahead}
  P2:
    title: Output power
    unit: kW
    cases:
      - {when: is_shared, formula: duty.power * drive.imbalance}
      - {when: given(duty.power), formula: duty.power}
      - {formula: drive.stated_power * eta}
  P1: {title: Input power, unit: kW, formula: P2 / eta if given(duty.power) else drive.stated_power}
  T2:
    title: Output torque
    unit: N·m
    cases:
      - {when: is_shared, formula: duty.torque * drive.imbalance}
      - {when: given(duty.torque), formula: duty.torque}
      - {formula: 9550 * P2 / n2}

  # The load that service factors apply to: the machine's, its cycle's, or the driver's rated power.
  P_cycle: P1 * cycle.gear_share if cycle.counts else P1
  P_duty:
    title: Input power to be rated
    unit: kW
    formula: max(P_cycle, drive.power) if rated_on_driver else P_cycle
  T_duty:
    title: Output torque to be rated
    unit: N·m
    formula: T2 * P_duty / P1 if rated_on_driver or cycle.counts else T2

assumptions:
  - when: not given(duty.power)
    text: No load is stated, so the driver's {driver.power} kW is taken as the input power.
  - when: is_shared
    caution: true
    kind: machine_need
    text: Each of the {driver.count} drives is rated for {driver.imbalance} % over its share; see driver.imbalance.
