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

- case: A coupling without limits is held to the least offset and angle of its kind
  # Spiderflex's smallest, Crownpin's, Tyreflex's smallest and GEAREX's.
  given: {build.kind: [jaw, pin, tyre, gear, ""]}
  expect: {guard.radial: [0.3, 0.13, 1.1, 0.4, 0.13], guard.angular: [0.5, 0.15, 4, 0.5, 0.15]}

- case: The shares of those two guards add up
  given: {load.misalignment.radial: [0.026, 0.026, null], load.misalignment.angular: [0.06, null, 0.06]}
  expect:
    output_coupling.misalignment.demand: [20 + 40, 20, 40]
    output_coupling.misalignment.capacity: 100

- case: The guard on end float is that of the Spiderflex of this torque, and from 930 N·m GEAREX's least
  given:
    load.misalignment.axial: 0.1
    output_coupling.torque: [0.5, 79, 80, 159, 160, 314, 315, 599, 600, 929, 930]
  expect: {output_coupling.axial.capacity: [0.2, 0.2, 0.5, 0.5, 0.6, 0.6, 0.8, 0.8, 0.9, 0.9, 1]}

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

- case: A coupling is unverified outside 0 to 40 °C, and not offered outside -20 to 50 °C
  given: {site.ambient: [-21, -20, -0.5, 0, 40, 41, 50, 51]}
  expect: {output_coupling.temperature.verdict: [fail, unverified, unverified, absent, absent, unverified, unverified, fail]}
- case: Jaws, pins and teeth are taken to stand 80 °C
  given: {build.kind: pin, site.ambient: [80, 81]}
  expect: {output_coupling.temperature.verdict: [unverified, fail]}
