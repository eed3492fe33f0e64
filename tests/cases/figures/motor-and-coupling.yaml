# The figures of rules/every-motor.yaml and rules/every-coupling/. tests/figure_cases.py gives the package, the duty and
# the layout.

- case: A 4-pole motor above 1500 rpm is one for 60 Hz
  given: {motor.speed: [1499, 1501]}
  expect: {motor.mains: [50, 60]}

- case: The generic motors compete below the smallest of ABB and Siemens
  given: {motor.poles: [2, 4, 6, 8]}
  expect: {motor.smallest_current: [0.37, 0.25, 0.18, 0.09]}

- case: A coupling of 1000 N·m is held to GEAREX's peak, lowest speed and least bore
  expect:
    output_coupling.peak.capacity: 2 * 1000
    output_coupling.speed.capacity: 82000 / 10
    output_coupling.bore.capacity: 5.05 * 10

- case: A coupling without limits is held to 0.4 mm, 0.5° and 1 mm of end float
  given: {load.misalignment.radial: [0.1, 0.1, null], load.misalignment.angular: [0.2, null, 0.2], load.misalignment.axial: 0.5}
  expect:
    output_coupling.misalignment.demand: [25 + 40, 25, 40]
    output_coupling.misalignment.capacity: 100
    output_coupling.axial.capacity: 1

- case: The shares of a coupling's own radial and angular limits add up
  given:
    output_coupling.radial: 2
    output_coupling.angular: 1
    load.misalignment.radial: [0.5, 0, 0.5]
    load.misalignment.angular: [0.3, 0.3, 0]
  expect:
    output_coupling.misalignment.demand: [25 + 30, 30, 25]
    output_coupling.misalignment.capacity: 100
    output_coupling.misalignment.verdict: pass

- case: A coupling is unverified outside 0 to 40 °C, and not offered outside -20 to 80 °C
  given: {site.ambient: [-21, -20, -0.5, 0, 40, 41, 80, 81]}
  expect: {output_coupling.temperature.verdict: [fail, unverified, unverified, absent, absent, unverified, unverified, fail]}
