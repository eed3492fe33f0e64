# Guards on the input speed and the cold, for a method that has no limit of its own.
format: 1
method: every
part: gear_unit

figures:
  usual_input_speed:
    title: Input speed that every unit is taken to stand
    value: 1500
    unit: rpm
    source: this project's assumption; a 4-pole motor at 50 Hz
  coldest_oil: {title: Lowest ambient for a gear oil, value: -20, unit: °C, source: "HK, section 16"}

guards:
  - id: gear.input_speed
    title: Input speed
    when: n1 > usual_input_speed and not published(guard.crawl_power)   # no power is rated against speed
    demand: n1
    capacity: highest_input_speed
    unit: rpm
    role: limit
    source: the end of Hyosung's tables

  - id: gear.ambient
    title: Ambient within the range of the oils
    when: site.ambient < 0
    holds: site.ambient >= coldest_oil
    role: limit
    source: TGE's oils, which go down to -20 °C
