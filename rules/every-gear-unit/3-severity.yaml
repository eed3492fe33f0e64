# Holds a method to the severity that the scenario states (severity.yaml), where its own factors ignore that.
format: 1
method: every
part: gear_unit

figures:
  lifting_factor:
    title: Least service factor of such a method for lifting, where none is stated
    value: 1.5
    source: this project's assumption

shorthands:
  factor_for_lifting: lifting_factor if lifting and not given(load.service_factor) else unknown
  factor_for_the_load: first(largest(load.service_factor, severity.least, factor_for_lifting), 1)

factors:
  # A method that takes severity.least and severity.reliability into its own factors sets this to true.
  severity.allowed_for: false
  severity.prime_mover: {table: hb.prime_movers, row: driver.type}
  severity.factor:
    title: Least service factor for the severity stated
    unit: ""
    formula: factor_for_the_load * severity.reliability * severity.prime_mover

rules:
  - id: gear.severity
    title: Rating for the severity stated
    when: not severity.allowed_for and severity.factor > 1
    demand: P_duty * severity.factor
    capacity: rating
    unit: kW
    source: the factors of the makers that print one
