# Part of every motor method. The check on power is in train/4-driver-power.yaml, as it holds for a user's own driver too.
format: 1
method: every
part: motor

tables:
  smallest:
    source: the smallest ABB or Siemens motor of each number of poles
    rows:
      - [poles, power]
      - [2, 0.37]
      - [4, 0.25]
      - [6, 0.18]
      - [8, 0.09]

figures:
  lower_mains: {title: The lower of the two mains frequencies, value: 50, source: the public supply}
  higher_mains: {title: The higher, value: 60, source: the public supply}

shorthands:
  least_frequency:
    title: Frequency in Hz at which the motor's rated speed would be synchronous
    formula: motor.speed * motor.poles / 120

factors:
  guard.derating: site.derating
  motor.mains: {unit: Hz, formula: higher_mains if least_frequency > lower_mains else lower_mains}
  motor.smallest_current: {table: smallest, unit: kW, row: motor.poles}

guards:
  - id: motor.site
    title: Motor rating at the site
    when: beyond_rated_site
    demand: P_driver * cycle.heat_share
    capacity: motor.power * guard.derating
    unit: kW
    source: Siemens's derating, since motors are rated up to 40 °C and 1000 m

rules:
  - id: motor.rating
    title: Motor power asked for
    when: given(driver.power)
    demand: driver.power
    capacity: motor.power
    unit: kW
    role: limit
    source: scenario

  - id: motor.poles
    title: Poles asked for
    when: given(driver.poles)
    holds: motor.poles == driver.poles
    source: scenario
    otherwise: The motor must have {driver.poles} poles.

  # A list of the user's own is taken to suit the site unless the scenario names a frequency.
  # makers/iec-motor.yaml says which ranges are listed_for_both_mains, and which is_generic.
  - id: site.frequency
    title: Mains frequency
    when: given(duty.stated_frequency) or listed_for_both_mains
    holds: motor.mains == site.frequency
    source: scenario
    otherwise: The motor must be rated for {site.frequency} Hz; see site.frequency.

  - id: motor.current
    title: A motor that can be ordered
    when: is_generic and not given(require.motor_series)
    holds: motor.on_price_list or motor.power < motor.smallest_current
    role: structure
    source: this project
    otherwise: The older generic motors compete only below the other makers' range, when named, or when priced.

  - id: require.motor_series
    title: Motor series
    when: given(require.motor_series)
    holds: motor.series in require.motor_series or motor.family in require.motor_series
    source: scenario
    otherwise: Only {require.motor_series} may be used.

details:
  - "{motor.power} kW, {motor.poles} poles, {motor.speed} rpm, {motor.mains} Hz"
  - when: given(motor.ie_class)
    text: IE{motor.ie_class}, frame {motor.frame}
  - when: given(motor.shaft)
    text: shaft {motor.shaft} mm
  - when: has_flanged_motor
    cases:
      - {when: given(flange.diameter), text: "with a {flange_kind} flange of {flange.diameter} mm"}
      - {text: "with a {flange_kind} flange"}
  - when: brake_is_on_the_motor
    text: with a brake, which has a line of its own
  - when: driver.cooling == "forced"
    text: with a separate blower, which is in the price but not the mass

assumptions:
  - when: given(driver.peak_torque)
    text: A starter or converter holds the motor to the stated peak of {driver.peak_torque} N·m.
  - when: given(duty.peak_share)
    text: A starter or converter holds the motor to the stated peak of {duty.peak_share} % of its rated torque.
