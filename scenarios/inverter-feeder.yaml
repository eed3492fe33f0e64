# configurator solve scenarios/inverter-feeder.yaml
name: Belt feeder on an inverter
load:
  application: belt feeder
  power: 11 kW
  speed: 5 to 60 rpm
driver:
  start: inverter
  cooling: self
  poles: 4
