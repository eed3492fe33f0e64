# The lightest package is not the cheapest.
# configurator compare scenarios/agitator.yaml
name: Slurry agitator
load:
  application: slurry agitator
  power: 30 kW
  speed: 25 rpm
  speed_tolerance: 6 %
site:
  ambient: 35 °C
