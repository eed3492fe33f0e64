# What goes without saying when an engineer orders a drive, the most important first. Each is a constraint like any other
# rule, until no package meets them all: then the least important gives way, and the result says so.
#
# A rule of the same id in your own file replaces one of these. "require.practice: false" turns all of them off.
format: 1
method: usual-practice
part: train
title: Usual practice

figures:
  usual_margin: {title: Rating of a motor over its load, value: 1.1, source: this project's assumption}
  usual_poles: {title: Poles of a motor ahead of a gear unit, value: 4, source: this project's assumption}
  least_class: {title: Lowest IE class of a new motor, value: 3, source: this project's assumption}
  classed_from: {title: Motor power from which that holds, value: 0.75, unit: kW, source: this project's assumption}
  largest_worm: {title: Largest driver of a worm on a long day, value: 1.1, unit: kW, source: this project's assumption}
  long_day: {title: Running time above which a day is long, value: 8, unit: h, source: this project's assumption}
  widest_step: {title: Rating of a motor over that of the next smaller at most, value: 1.5, source: "the IEC outputs, as from 1.5 to 2.2 kW"}
  stepped_from: {title: Load from which that holds, value: 0.5, unit: kW, source: this project's assumption}

shorthands:
  motor_is_left_to_us: not (given(driver.speed) or given(driver.power) or given(duty.stated_margin))
  # Nothing but its running load asks for a larger motor.
  runs_plainly: >-
    duty.start == "direct" and not given(load.breakaway_torque) and not given(duty.breakaway_share)
    and not given(load.run_up_time) and not given(duty.inertia) and not given(load.points)
    and load.starts_per_hour <= few_starts and not beyond_rated_site
  stands_upright: application.upright == "yes" and not (given(duty.stated_mounting) or given(require.position) or given(require.series))

rules:
  - id: practice.motor_margin
    title: Margin of the motor's power
    when: motor_is_left_to_us
    demand: drive.power_to_cover * usual_margin
    capacity: drive.power * site.derating if site.derating < 1 else drive.power
    unit: kW
    role: practice
    source: usual practice, which is this project's assumption; require.motor_margin replaces it
    otherwise: >-
      The motor has less than {100 * (usual_margin - 1):.0f} % over its load, so it may trip if the machine takes more
      than was stated.

  - id: practice.output
    title: A solid output shaft
    when: gear.present and not given(require.output)
    holds: gear.output == "solid" or (is_shaft_mounted and application.carries_drive == "yes" and gear.input != "shaft")
    role: practice
    source: usual practice, which is this project's assumption; require.output replaces it
    otherwise:
      cases:
        - when: not is_shaft_mounted
          text: The output is not a plain solid shaft, so the machine needs a part that mates with it.
        - when: application.carries_drive == "yes"
          text: The gear unit hangs on the machine's shaft, and its motor stands beside it on a swing base.
        - text: The gear unit hangs on the machine's shaft, which is not known to be built for its weight.

  - id: practice.efficiency
    title: An IE3 motor
    when: motor.power >= classed_from and not given(require.motor_series) if motor.present else false
    holds: first(motor.ie_class, least_class) >= least_class and not is_below_ie3   # see makers/iec-motor.yaml
    role: practice
    source: usual practice, which is this project's assumption; require.motor_series replaces it
    otherwise: The motor is not known to be of class IE{least_class}, which many countries require.

  - id: practice.efficiency
    title: No large worm on a long day
    when: worm.is_worm and load.hours_per_day > long_day and not given(require.series)
    holds: first(Pm, P1) <= largest_worm
    role: practice
    source: usual practice, which is this project's assumption; require.series replaces it
    otherwise: A worm of over {largest_worm} kW that runs {load.hours_per_day} hours a day wastes much energy as heat.

  - id: practice.poles
    title: A four-pole motor
    when: motor.present and gear.present and not given(driver.poles)
    holds: motor.poles == usual_poles
    role: practice
    source: usual practice, which is this project's assumption; driver.poles replaces it
    otherwise:
      cases:
        - when: motor.poles < usual_poles
          text: The motor has {motor.poles} poles, so it is louder and heats the gear unit's input more.
        - text: The motor has {motor.poles} poles, so it is heavier and seldom in stock.

  - id: practice.mounting
    title: A gear unit for a vertical shaft
    when: stands_upright and gear.present
    holds: is_built_for_vertical_shafts   # see makers/service-factor.yaml
    unconfirmed: is_built_for_vertical_shafts
    role: practice
    source: usual practice, which is this project's assumption; require.mounting replaces it
    unverified: The machine's shaft is vertical. Confirm that version of the gear unit with its oil and heat, and the couplings.
    otherwise: The machine's shaft is usually vertical, and this gear unit is rated only for a horizontal one.

  - id: practice.mounting
    title: An output coupling for a vertical shaft
    when: stands_upright and not given(require.coupling_series) and output_coupling.present
    holds: not output_coupling_lies_flat   # see makers/gearex.yaml
    role: practice
    source: usual practice, which is this project's assumption; require.mounting replaces it
    otherwise: The machine's shaft is usually vertical, and the output coupling is not made for that.

  - id: practice.mounting
    title: An input coupling for a vertical shaft
    when: stands_upright and not given(require.coupling_series) and input_coupling.present and gear.layout != "right_angle"
    holds: not input_coupling_lies_flat
    role: practice
    source: usual practice, which is this project's assumption; require.mounting replaces it
    otherwise: The motor then stands upright, and the input coupling is not made for that.

  - id: practice.motor_size
    title: No larger a motor than the load needs
    when: motor_is_left_to_us and runs_plainly and duty.power >= stepped_from
    holds: motor.power <= widest_step * usual_margin * drive.power_to_cover
    role: practice
    source: usual practice, which is this project's assumption; driver.power replaces it
    otherwise: The motor is far larger than its load, so it runs at a poor power factor and efficiency.
