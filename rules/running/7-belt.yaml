# A belt or chain between the driver and the gear unit. Its pull is checked in every-gear-unit/2-belt.yaml.
format: 1
method: running
part: train

factors:
  drive.belted: given(driver.transmission.element)
  drive.belt_efficiency: driver.transmission.efficiency / 100

rules:
  - id: gear.belted
    title: A belt or chain needs an input shaft
    when: drive.belted and gear.present
    holds: gear.input == "shaft"
    role: structure
    source: scenario

not_checked:
  - when: drive.belted
    text: The belt or chain itself, and its pull on the driver's shaft.
