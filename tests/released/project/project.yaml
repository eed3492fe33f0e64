format: 1
defaults:
  site:
    ambient: 35 °C
    voltage: 400 V
  remarks: Row 2 gives ‘Ambient temperature’ as 35 °C, which is taken. Row 2 says "Supply 400 V, 50 Hz. Design ambient 35 °C."; see that the package suits it.
  quoted:
  - part: B123-31.26 + hollow keyed IEC132
    price: 1300 USD
    by: Motovario's offer Q-1
drives:
- tag: CV-102
  load:
    power: 15 kW
    speed: 48 rpm
    application: belt conveyor
  driver:
    start: direct
  remarks: '"Stone belt conveyor" is taken for "belt conveyor".'
- tag: FE-103
  quantity: 2
  load:
    power: 5.8 kW
    speed: 42 rpm
    application: Reclaim belt feeder
  driver:
    start: direct
- tag: SC-104
  load:
    power: 4.5 kW
    speed: 60 rpm
    application: screw conveyor
  driver:
    start: direct
  remarks: '"Dust screw conveyor" is taken for "screw conveyor".'
- tag: BE-105
  load:
    speed: 45 rpm
    application: bucket elevator
    capacity: 60 t/h
    lift: 24 m
  driver:
    start: direct
  remarks: '"Fines bucket elevator" is taken for "bucket elevator".'
  confirmed:
  - part: Built-in backstop 132-180
    check: backstop.torque
    allowed: 3480 N·m
    by: Motovario's offer Q-1
    duty: D6dde49f-22915
    with: B123-31.26 + hollow keyed IEC132
  - part: Built-in backstop 132-180
    check: backstop.gears
    allowed: 3480 N·m
    by: Motovario's offer Q-1
    duty: D6dde49f-22915
    with: B123-31.26 + hollow keyed IEC132
