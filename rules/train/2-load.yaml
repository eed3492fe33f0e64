# Power and torque at the gear unit's two shafts. P1 is at its input, and P2 and T2 are at its output.
format: 1
method: train
part: train

shorthands:
  rated_on_driver: require.rate_on == "driver"

factors:
  eta.percent: {title: Efficiency at this speed, curve: gear.efficiency, at: n1, below: hold, above: hold}
  eta: {title: Efficiency of the gear unit, unit: "", formula: eta.percent / 100 if gear.present else 1}
  # Where no load is stated, the driver's power stands for it.
  drive.stated_power: {unit: kW, formula: driver.power * duty.speed / duty.top_speed * drive.belt_efficiency}
  P2: {title: Output power, unit: kW, formula: duty.power if given(duty.power) else drive.stated_power * eta}
  P1: {title: Input power, unit: kW, formula: P2 / eta if given(duty.power) else drive.stated_power}
  T2: {title: Output torque, unit: N·m, formula: "first(duty.torque, 9550 * P2 / n2)"}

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
