# A coupling that a load hangs on must still drive when its flexible element fails. Jaws, pins and teeth do; a tyre tears
# through. A method says which kind its couplings are.
format: 1
method: every
part: coupling

shorthands:
  # A drum or disc is on the gear unit's side of the input coupling. Any other brake is on the motor.
  brake_holds_the_load: load_hangs or (runback.rises and not runback.needed and (has_own_brake or braking.needed))
  holds_the_load:
    cases:
      - when: shaft.is_input
        formula: brake_holds_the_load and not given(coupling.brake_diameter)
      - formula: load_hangs or runback.rises

factors:
  build.kind: '""'   # jaw, pin, tyre or gear; empty where it is not known

rules:
  - id: coupling.fail_safe
    title: still holds the load if its element fails
    when: holds_the_load
    holds: build.kind != "tyre"
    unconfirmed: not given(build.kind)
    role: limit
    source: this project; it lies between the load and its brake or backstop
    unverified: Confirm that its hubs still engage if the flexible element fails.
    otherwise: A tyre can tear through, and the load then runs away.
