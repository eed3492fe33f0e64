# What a result says is left open about holding the load.
format: 1
method: holding
part: train

shorthands:
  lifts_unbraked: lifting and not braking.needed and not has_own_brake and not brake_is_assumed

not_checked:
  - when: lifting
    text: Drum, ropes, the safety rules for lifting, and the brake's heat and stopping distance.
  - when: application.process == "belt" and not given(load.lift) and not given(load.incline) and not runback.needed
    text: Running back, if the conveyor rises; see load.lift and require.backstop.
  - when: lifts_unbraked
    cases:
      - when: first(braking.holds, true)
        text: >-
          Your brake, which is not in the package. To hold the load it needs {holding_torque_at_driver} N·m;
          see require.brake and driver.brake_torque.
      - text: The brake, which is not in the package; see require.brake.
  - when: runback.rises and not runback.needed and not braking.needed and not has_own_brake
    text: Nothing holds the load against running back, which it does with {duty.runback} N·m; see require.brake.
