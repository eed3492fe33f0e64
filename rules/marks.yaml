# What some rules are for. The program goes by these marks, and never by a rule's id, when it says why nothing fits or
# adds a note. A mark holds for every maker's rule of that id, and "part" stands for any place in the train.
format: 1
method: marks
part: train
title: Marks on the rules

marks:
  # What any package must do. These are blamed first, in this order, and are told last: they are rarely the news.
  speed: [gear.speed]
  driver_power: [motor.power]
  size: [gear.torque, gear.power]
  # A maker's method must have a rule of "size", or of this for a coupling. Without one it would pass any load.
  coupling_size: [coupling.torque]

  # Whether a gentler start would allow a smaller gear unit goes by these two, beside its size.
  heat: [gear.thermal]
  peak: [gear.peak]

  # The user's own choice among the parts, and what the site cannot supply.
  series_asked_for: [require.series]
  choice: [require.series, require.motor_series, require.coupling_series, require.layout, require.output, require.cooling, require.input]
  site: [site.cooling_water, site.frequency]

  # It says why another version of a unit is no way out, and is told last.
  adapter: [gear.adapter]

  # Why a maker stands aside: its range competes only when it is asked for, or it has no service factor for the duty.
  on_request: [gear.scope]
  has_service_factor: [gear.application]

  # Which parts compete. None of these is held against a part that the user names in "check".
  competes: [gear.scope, motor.current, part.priced]
  priced: [part.priced]

  # A place is filled where the duty needs it.
  fitted: [part.fitted]
  # Together these ask for a coupling that carries the brake's drum or disc. The first is the one that is named.
  brake_coupling: [input_coupling.braked, input_coupling.fitted, gear.braked, require.coupling_series]
  # A requirement that limits the load on the gear unit as the maker's own checks do.
  limits_the_load: [require.min_service_factor]
