# A maker checks at the speed asked for. Where the ratio gives more, power, torque and heat are checked again.
# Power grows with the speed. For a centrifugal machine it grows with the cube, and the torque with the square.
format: 1
method: every
part: gear_unit

figures:
  use_without_figures:
    title: Use that a check without figures counts as, so that it is not repeated
    value: 2
    source: this project's; any use over 1 would do
  just_over_full:
    title: Use up to which a rating counts as met
    value: 100.0001
    unit: "%"
    source: this project's allowance for rounding in the arithmetic

shorthands:
  highest_use: largest(use_of.gear.power, use_of.gear.torque, use_of.gear.thermal)
  printed_checks_hold: first(highest_use, use_without_figures) <= just_over_one
  repeated_check_awaits_user: awaits_user.gear.power or awaits_user.gear.torque or awaits_user.gear.thermal
  repeated_check_awaits_maker: awaits_maker.gear.power or awaits_maker.gear.torque or awaits_maker.gear.thermal

factors:
  # The power that gear.power and gear.torque rate, and how far the machine's own load uses the three ratings.
  overspeed.rated_power: max(P_duty, P1)
  overspeed.power_use: use_of.gear.power * P1 / overspeed.rated_power
  overspeed.torque_use: use_of.gear.torque * P1 / overspeed.rated_power
  overspeed.of_power: largest(overspeed.power_use, use_of.gear.thermal)
  overspeed.nominal:
    title: Highest use of power, torque and heat at the speed delivered
    unit: "%"
    cases:
      - when: takes_more_when_fast
        formula: 100 * largest(overspeed.of_power * speed_share ** 3, overspeed.torque_use * speed_share ** 2)
      - formula: 100 * largest(overspeed.of_power * speed_share, overspeed.torque_use)
  overspeed.at_slowest:
    title: The same if the ratio is at the top of its range
    unit: "%"
    cases:
      - when: takes_more_when_fast
        formula: 100 * largest(overspeed.of_power * speed.slowest ** 3, overspeed.torque_use * speed.slowest ** 2)
      - formula: 100 * largest(overspeed.of_power * speed.slowest, overspeed.torque_use)
  # The same at the bottom of its range.
  overspeed.at_fastest:
    unit: "%"
    cases:
      - when: takes_more_when_fast
        formula: 100 * largest(overspeed.of_power * speed.fastest ** 3, overspeed.torque_use * speed.fastest ** 2)
      - formula: 100 * largest(overspeed.of_power * speed.fastest, overspeed.torque_use)

rules:
  # Where the printed checks fail already, this one has nothing to add.
  - id: gear.overspeed
    title: Power, torque and heat at the speed delivered
    when: given(duty.power) and speed.fastest > 1 and printed_checks_hold
    demand: overspeed.nominal if overspeed.nominal <= 100 else overspeed.at_slowest
    capacity: 100
    unit: "%"
    incomplete: repeated_check_awaits_user
    unconfirmed: overspeed.at_fastest > just_over_full or repeated_check_awaits_maker
    role: limit
    source: the maker's checks again, with the load that the machine takes at that speed
    unverified:
      - cases:
          - when: overspeed.at_fastest > just_over_full
            text: Ask for the exact ratio.
          - text: A check that it repeats is unverified.
      - Within the ratio's range the use is at most {overspeed.at_fastest} %.
    otherwise: It turns at {n_out} rpm, and the machine then takes {P_driver} kW.

  # A tonnage takes its power at any speed, and so more torque where the ratio gives less speed.
  - id: gear.underspeed
    title: Torque at the speed delivered
    when: moves_a_tonnage and speed_share < 1 and first(use_of.gear.torque, use_without_figures) <= just_over_one
    demand: 100 * overspeed.torque_use / speed_share
    capacity: 100
    unit: "%"
    incomplete: awaits_user.gear.torque
    unconfirmed: 100 * overspeed.torque_use / speed.slowest > just_over_full or awaits_maker.gear.torque
    role: limit
    source: the maker's check again, with the torque that the tonnage takes at that speed
    unverified: Within the ratio's range the use is at most {100 * overspeed.torque_use / speed.slowest} %.
    otherwise: It turns at {n_out} rpm, and the tonnage then takes {T2 / speed_share} N·m.
