# The backstop of a conveyor that rises, or of any machine that runs back.
format: 1
method: holding
part: train

tables:
  backstop_factors:
    source: Tsubaki, BS-F manual
    rows:
      - [breakdown over rated torque up to, factor]
      - [2.0, 1.3]
      - [2.5, 1.67]
      - [3.0, 2.0]

figures:
  stalling_ratio:
    title: Breakdown over rated torque, where the driver's is not known
    value: 3
    source: this project's assumption; the last row of Tsubaki's table

shorthands:
  rise_is_stated: load.lift > 0 if given(load.lift) else first(duty.slope, duty.called_inclined) > 0
  factor_beyond_the_table:
    formula: motor.breakdown_ratio * 2 / 3
    source: the last row of Tsubaki's table, a factor of 2 for a ratio of 3, continued in proportion
  # Behind a belt it sits on the machine's own shaft; see 3-load-path.yaml.
  to_the_backstops_shaft: load.transmission.ratio if belt_behind else 1
  backstops_shaft: '"shaft of the machine" if belt_behind else "output shaft"'
  rated_torque_at_output: first(drive.rated_torque * start.reduction, duty.most_torque)

factors:
  runback.rises: (rise_is_stated or application.runs_back == "yes") and not braking.hoists
  runback.needed: first(require.backstop, runback.rises and not reversing and not braking.needed)
  runback.listed:
    table: backstop_factors
    row: {by: "first(motor.breakdown_ratio, stalling_ratio)", read: next_higher}
  runback.factor:
    title: Backstop factor on the driver's rated torque
    source: Tsubaki, BS-F manual; continued beyond 300 %
    unit: ""
    formula: first(runback.listed, factor_beyond_the_table)
  runback.rating:
    title: Backstop rating to order
    unit: N·m
    source: backstops do not share a load, so each holds the whole machine
    formula: largest(duty.runback * driver.count, rated_torque_at_output * runback.factor) * to_the_backstops_shaft

rules:
  - id: backstop.fitted
    title: A backstop, where the load runs back
    when: runback.needed
    holds: backstop.present
    role: structure
    source: scenario

  - id: backstop.torque
    title: Backstop torque
    when: runback.needed
    demand: runback.rating
    capacity: backstop.holding_torque
    unit: N·m
    incomplete: not given(Pm)
    unconfirmed: given(backstop.to_be_quoted)
    role: limit
    source: the larger of the runback torque and the stalled driver's
    unverified:
      - when: not given(Pm)
        text: State driver.power.
      - cases:
          - when: given(backstop.to_be_quoted)
            text: Ask for a backstop of at least {runback.rating} N·m for the {backstops_shaft}.
          - text: Confirm that it holds {runback.rating} N·m at the output shaft.
      - {when: given(duty.runback), text: "The load runs back with up to {duty.runback} N·m."}

assumptions:
  - when: runback.needed and not given(require.backstop)
    caution: true
    kind: machine_need
    text: The load runs back, so it has a backstop for {runback.rating} N·m; see require.backstop.
  - when: runback.rises and braking.needed and not runback.needed and not reversing and not given(require.backstop)
    caution: true
    kind: machine_need
    text: The brake holds the load in place of a backstop; for both, see require.backstop.
