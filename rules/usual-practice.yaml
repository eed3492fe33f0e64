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
  largest_oversize:
    title: Rating of a motor over what its duty needs, at most
    value: 1.7
    source: this project's assumption; the margin, times the widest step between IEC outputs
  stepped_from: {title: Load from which that holds, value: 0.5, unit: kW, source: this project's assumption}
  fastest_planetary: {title: Output speed up to which a planetary unit is usual, value: 20, unit: rpm, source: this project's assumption}
  largest_gearmotor: {title: Largest motor that is flanged to its gear unit, value: 15, unit: kW, source: this project's assumption}
  gearmotor_load:
    title: Load that such a motor is sure to carry
    value: 12
    unit: kW
    source: this project's assumption; 15 kW less the margin and a gear unit's losses
  least_factor_on_motor:
    title: Least rating of a gearmotor over its motor's
    value: 0.95
    source: this project's assumption; makers' tables print that as a service factor of 1

shorthands:
  # The second part keeps a larger motor from being bought to get round the rule.
  is_small_drive: motor.power <= largest_gearmotor or (motor_is_left_to_us and power_to_run_or_start <= gearmotor_load)
  power_to_run_or_start: largest(duty.most_torque, duty.start_torque) * duty.top_speed / 9550
  input_is_left_to_us: not (given(require.input) or drive.belted or starts_by_fluid or needs_thruster_brake)
  rating_is_left_to_us: not given(require.min_service_factor) and first(load.service_factor, 1) >= 1
  motor_is_left_to_us: not (given(driver.speed) or given(driver.power) or given(duty.stated_margin))
  is_near_the_power_asked_for: motor.power <= largest_oversize * first(driver.power, 0)
  stated_margin_factor: 1 + first(duty.stated_margin, 0) / 100
  torque_needed:
    title: The least rated torque that carries the load at its lowest speed, and starts it
    formula: largest(start.running / site.derating / cooling_at_lowest_speed, start.demand / start.ratio)
  cooling_at_lowest_speed: cooling_at_rest if cooling.is_own and duty.least_speed < duty.top_speed else 1
  needs_ie3: motor.power >= classed_from and not given(require.motor_series) if motor.present else false
  is_ie3: first(motor.ie_class, least_class) >= least_class and not is_below_ie3   # see makers/iec-motor.yaml
  stands_upright: application.upright == "yes" and not (given(duty.stated_mounting) or given(require.position) or given(require.series))

rules:
  - id: practice.motor_margin
    title: Margin of the motor's power
    when: motor_is_left_to_us
    demand: drive.power_to_cover * usual_margin
    capacity: drive.power * site.derating if beyond_rated_site else drive.power
    unit: kW
    role: practice
    source: this project's assumption; require.motor_margin replaces it
    otherwise: >-
      The motor has less than {100 * (usual_margin - 1):.0f} % over its load, so it may trip if the machine takes more
      than was stated.

  - id: practice.output
    title: A solid output shaft
    when: gear.present and not given(require.output)
    holds: gear.output == "solid" or (is_shaft_mounted and application.carries_drive == "yes" and gear.input != "shaft")
    role: practice
    source: this project's assumption; require.output replaces it
    otherwise:
      cases:
        - when: not is_shaft_mounted
          text: The output is not a plain solid shaft, so the machine needs a part that mates with it.
        - when: application.carries_drive == "yes"
          text: The gear unit hangs on the machine's shaft, and its motor stands beside it on a swing base.
        - text: The gear unit hangs on the machine's shaft, which is not known to be built for its weight.

  # Or a motor of four times the load would be bought for its class, or for its speed.
  - id: practice.motor_size
    title: No larger a motor than the duty needs
    when: motor_is_left_to_us and power_to_run_or_start >= stepped_from
    holds: drive.rated_torque <= largest_oversize * torque_needed
    role: practice
    source: this project's assumption
    otherwise: The motor is far larger than its load, so it runs at a poor power factor and efficiency.

  - id: practice.motor_size
    title: No larger a motor than is asked for
    when: motor.present and not motor_is_left_to_us and first(driver.power, power_to_run_or_start) >= stepped_from
    holds: is_near_the_power_asked_for or drive.rated_torque <= largest_oversize * first(torque_needed, 0) * stated_margin_factor
    role: practice
    source: this project's assumption
    otherwise: The motor is far larger than was asked for, so it runs at a poor power factor and efficiency.

  - id: practice.efficiency
    title: An IE3 motor
    when: needs_ie3 and site.frequency < higher_mains
    holds: is_ie3
    role: practice
    source: this project's assumption; require.motor_series replaces it
    otherwise: The motor is not known to be of class IE{least_class}, which many countries require.

  - id: practice.efficiency
    title: No large worm on a long day
    when: worm.is_worm and load.hours_per_day > long_day and not given(require.series)
    holds: first(Pm, P1) <= largest_worm
    role: practice
    source: this project's assumption; require.series replaces it
    otherwise: A worm of over {largest_worm} kW that runs {load.hours_per_day} hours a day wastes much energy as heat.

  - id: practice.poles
    title: A four-pole motor
    when: motor.present and gear.present and not given(driver.poles)
    holds: motor.poles == usual_poles
    role: practice
    source: this project's assumption; driver.poles replaces it
    otherwise:
      cases:
        - when: motor.poles < usual_poles
          text: The motor has {motor.poles} poles, so it is louder and heats the gear unit's input more.
        - text: The motor has {motor.poles} poles, so it is heavier and seldom in stock.

  # At 60 Hz few of the shipped motors reach IE3. One of eight poles that does is no better buy than one of four.
  - id: practice.efficiency_at_60_hz
    title: An IE3 motor
    when: needs_ie3 and site.frequency == higher_mains
    holds: is_ie3
    role: practice
    source: this project's assumption; require.motor_series replaces it
    otherwise: At 60 Hz the motor is not of class IE{least_class}, which many countries require.

  - id: practice.mounting
    title: A gear unit for a vertical shaft
    when: stands_upright and gear.present
    holds: is_built_for_vertical_shafts   # see makers/service-factor.yaml
    unconfirmed: is_built_for_vertical_shafts
    role: practice
    source: this project's assumption; require.mounting replaces it
    unverified: The machine's shaft is vertical. Confirm that version of the gear unit with its oil and heat, and the couplings.
    otherwise: The machine's shaft is usually vertical, and this gear unit is rated only for a horizontal one.

  - id: practice.mounting
    title: A gear unit whose bearings take thrust
    when: stands_upright and hangs_on_the_drive and gear.present
    holds: not given(gear.ball_bearings)
    role: practice
    source: this project's assumption; load.axial_force replaces it
    otherwise: The machine is taken to hang on the drive, and this gear unit's ball bearings take no thrust.

  - id: practice.mounting
    title: A gear unit with feet
    when: gear.output == "solid" and not has_vertical_output and not given(duty.stated_mounting) and not given(require.series)
    holds: not has_no_feet   # see makers/motovario-gearmotors.yaml
    role: practice
    source: this project's assumption; require.mounting replaces it
    otherwise: The housing is made to hang on a shaft, so with a solid output it needs a flange and a bracket.

  - id: practice.mounting
    title: An output coupling for a vertical shaft
    when: stands_upright and not given(require.coupling_series) and output_coupling.present
    holds: not output_coupling_lies_flat   # see makers/gearex.yaml
    role: practice
    source: this project's assumption; require.mounting replaces it
    otherwise: The machine's shaft is usually vertical, and the output coupling is not made for that.

  - id: practice.mounting
    title: An input coupling for a vertical shaft
    when: stands_upright and not given(require.coupling_series) and input_coupling.present and gear.layout != "right_angle"
    holds: not input_coupling_lies_flat
    role: practice
    source: this project's assumption; require.mounting replaces it
    otherwise: The motor then stands upright, and the input coupling is not made for that.

  - id: practice.planetary
    title: A planetary unit only for a slow drive
    when: gear.present and duty.top_speed > fastest_planetary and not given(require.series)
    holds: not is_planetary   # see makers/motovario-planetary.yaml
    role: practice
    source: this project's assumption; require.series replaces it
    otherwise: At over {fastest_planetary} rpm a planetary unit runs hotter and louder than a helical one.

  - id: practice.gearmotor_rating
    title: A gearmotor that is rated for its motor
    when: has_flanged_motor and rating_is_left_to_us and given(Pm)
    holds: least_factor_on_motor * drive.rated_torque * i * eta <= first(gearmotor.rated_torque, guard.unit_torque)
    role: practice
    source: this project's assumption; require.min_service_factor replaces it
    otherwise: The motor at its rated power overloads the gear unit, so its overload relay must be set lower.

  - id: practice.gearmotor
    title: A gearmotor
    when: motor.present and gear.present and input_is_left_to_us and is_small_drive
    holds: gear.input != "shaft"
    role: practice
    source: this project's assumption; require.input replaces it
    otherwise: It is no gearmotor, so the motor stands on its feet and needs a coupling, a guard and a base.

  - id: practice.bore
    title: A bore that the maker prints
    when: gear.present and given(load.shaft_diameter)
    holds: not has_special_bore
    role: practice
    source: this project's assumption
    otherwise: No unit that fits has a printed bore of {load.shaft_diameter} mm, so the bore is a special.
