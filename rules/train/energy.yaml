# The energy that the drive takes, and what that costs over its life.
format: 1
method: train
part: train

figures:
  no_interest:
    title: Discount rate up to which there is taken to be none
    value: 0.001
    unit: "%"
    source: this project's, so as not to divide by zero

shorthands:
  mean_input_power: P1 / drive.imbalance if is_shared else P1
  interest: economics.discount_rate / 100
  mean_mains_power: energy.power * duty.mean_power_share / efficiency_ahead / (motor.efficiency / 100)

factors:
  annuity:
    title: Present value of one unit a year
    unit: ""
    cases:
      - when: economics.discount_rate > no_interest
        formula: (1 - (1 + interest) ** -economics.years) / interest
      - formula: economics.years * 1   # times one unit a year, which leaves a plain number
  hours_per_year:
    title: Running hours a year
    formula: load.hours_per_day * load.duty_cycle / 100 * economics.days_per_year
  # A machine that runs slow earns no credit for it. Only a centrifugal one takes more energy for the same work when fast.
  energy.power:
    title: Input power that the energy is counted on
    unit: kW
    formula: mean_input_power * max(1, speed_share) ** 3 if speed.square_law else mean_input_power
  energy.per_year: mean_mains_power * hours_per_year
  energy_cost:
    title: Present value of the energy
    source: the same work at every speed, but more for a centrifugal machine that runs fast; a picked motor at its full-load efficiency
    formula: mean_mains_power * hours_per_year * economics.energy_price * annuity
