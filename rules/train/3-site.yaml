# What heat and altitude leave of a motor's rating.
format: 1
method: train
part: train

tables:
  derating:
    source: Siemens, application manual for NEMA motors, page 567
    rows:
      - [altitude by ambient, 30, 35, 40, 45, 50, 55, 60]
      - [1000, 1.06, 1.03, 1.0, 0.96, 0.92, 0.87, 0.82]
      - [1500, 1.03, 1.0, 0.97, 0.93, 0.89, 0.84, 0.8]
      - [2000, 1.0, 0.97, 0.94, 0.9, 0.86, 0.82, 0.77]
      - [2500, 0.95, 0.93, 0.9, 0.86, 0.83, 0.78, 0.74]
      - [3000, 0.91, 0.89, 0.86, 0.83, 0.79, 0.75, 0.71]
      - [3500, 0.87, 0.84, 0.82, 0.79, 0.75, 0.71, 0.67]
      - [4000, 0.82, 0.79, 0.77, 0.74, 0.71, 0.67, 0.63]

figures:
  rated_ambient: {title: Ambient up to which motors are rated, value: 40, unit: °C, source: Siemens's table above}
  rated_altitude: {title: Altitude up to which motors are rated, value: 1000, unit: m, source: Siemens's table above}

shorthands:
  beyond_rated_site: site.ambient > rated_ambient or site.altitude > rated_altitude
  share_left_at_site: site.derating if motor.present else 1   # the user's own driver is stated for the site

factors:
  site.derating_listed:
    title: Motor rating left at the site
    table: derating
    row: {by: site.altitude, read: next_higher}
    column: {by: site.ambient, read: next_higher}
  site.derating: min(site.derating_listed, 1)   # a cool site earns no credit

assumptions:
  - when: given(site.hazardous_area)
    caution: true
    text: >-
      None of these parts is certified for a hazardous area ({site.hazardous_area}). Each maker must offer a certified
      version, which may be rated lower and costs more.

notes:
  - when: not motor.present and is_electric and beyond_rated_site
    text: >-
      Motors are rated up to {rated_ambient:g} °C and {rated_altitude:g} m; driver.power is taken to be what yours gives
      at this site.

not_checked:
  - when: site.ambient < 0
    text: Oil, seals and starting in the cold.
