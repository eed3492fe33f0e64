# For a maker that prints no service factors: Hyosung's for load and hours, HK's for a crane, or else H/B's; and
# Rossi's for starts.
format: 1
method: every
part: gear_unit

shorthands:
  # Rubber machines, winches, ropeways and lifts, for which Hyosung prints nothing.
  is_referred_by_hyosung: given(load.application) and not crane and (application.group == "lift" or not lifting)
  factor_of_referred: largest(hb.f1_table, severity.of_kind, severity.least, severity.of_inertia)
  stated_class_with_starts: severity.of_class * severity.reliability * borrowed.stated_starts

factors:
  borrowed.lacks_crane_class: (crane or braking.hoists) and not given(load.crane_class) and not given(load.service_factor)
  borrowed.starts: {unit: /h, formula: load.starts_per_hour}   # a method may count them otherwise
  borrowed.usual_starts:
    title: Factor for starts
    table: severity.starts
    row: {by: borrowed.starts, read: next_higher}
    column: first(application.load_class, load.load_class, "moderate")
  borrowed.stated_starts:
    title: Factor for starts in the class stated
    table: severity.starts
    row: {by: borrowed.starts, read: next_higher}
    column: load.load_class
  borrowed.of_crane:
    cases:
      - when: given(load.crane_class)
        formula: largest(1, severity.least) * severity.reliability * severity.prime_mover
      - formula: unknown
  # The factor before the starts count.
  borrowed.steady:
    cases:
      - when: given(hyosung.SF_machine)
        formula: max(hyosung.SF, largest(1, severity.of_inertia) * severity.reliability)
      - when: is_referred_by_hyosung
        formula: factor_of_referred * severity.reliability * severity.prime_mover
      - formula: borrowed.of_crane
  borrowed.factor:
    title: Service factor
    source: the scenario's, else Hyosung's or H/B's for this duty or HK's for its crane class, times Rossi's for starts
    unit: ""
    cases:
      - when: given(load.service_factor)
        formula: hyosung.SF
      - formula: max(borrowed.steady * borrowed.usual_starts, first(stated_class_with_starts, 1))
  # Whether there is a factor to borrow.
  borrowed.covers: >-
    (given(hyosung.SF_machine) or given(load.crane_class) or is_referred_by_hyosung)
    and driver.type != "single-cylinder engine"
    and (given(load.service_factor) or given(borrowed.usual_starts))
