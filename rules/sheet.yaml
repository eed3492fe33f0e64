# How the calculation sheet and the enquiry speak. A symbol is written as T_2N, and Greek letters by their names.
# After it may follow a title. A maker's own factor needs no entry where its name is the catalogue's symbol.
format: 1
method: sheet
part: train
title: Symbols and questions

symbols:
  # The scenario; these have their titles already.
  load.power: P_L
  load.torque: T_L
  load.speed: n_L
  load.ratio: i_L
  load.force: F
  load.lifted_mass: m
  load.linear_speed: v
  load.drum_diameter: D
  load.falls: z_falls
  load.rope_ends: z_ends
  load.efficiency: eta_L
  load.speed_tolerance: delta_n
  load.service_factor: SF_stated
  load.coupling_factor: S_stated
  load.reliability_factor: f_R
  load.starts_per_hour: z
  load.shaft_diameter: d_L
  load.radial_force: F_R
  load.radial_offset: x_R
  load.inertia: J_L
  load.axial_force: F_A
  load.run_up_time: t_A
  load.transmission.diameter: d_0
  load.transmission.ratio: i_T
  load.transmission.efficiency: eta_T
  load.misalignment.radial: Delta_r
  load.misalignment.angular: Delta_w
  load.misalignment.axial: Delta_a
  driver.speed: n_M
  driver.power: P_D
  driver.shaft_diameter: d_M
  driver.peak_torque: T_max
  driver.brake_torque: T_Br
  driver.inertia: J_M
  driver.count: z_drives
  driver.imbalance: k_share
  driver.transmission.diameter: d_in
  driver.transmission.ratio: i_in
  driver.transmission.efficiency: eta_in
  require.brake_factor: k_Br
  require.motor_margin: k_M
  require.min_service_factor: SF_min
  require.min_center_distance: E_min
  require.max_length: L_max
  require.max_width: B_max
  require.max_height: H_max
  require.max_mass: m_max
  require.max_cost: C_max

  # The duty at the output shaft
  n2: n_2, Output speed asked for
  T2: T_2
  P2: P_2
  duty.speed: n_2, Output speed asked for
  duty.torque: T_2, Output torque
  duty.power: P_2, Output power
  duty.top_speed: n_2max, Top output speed
  duty.most_torque: T_2max, Greatest running torque
  duty.equivalent_torque: T_eq, Equivalent torque of the cycle
  duty.rms_torque: T_rms, R.m.s. torque of the cycle
  duty.peak: T_2peak, Peak torque of the machine
  duty.runback: T_back, Runback torque
  duty.breakaway: T_break, Breakaway torque
  duty.accelerating: T_acc, Torque to run the machine up
  duty.start_torque: T_2S, Torque to start the machine
  duty.inertia: J_2, Inertia at the output shaft
  duty.speed_reach: k_f, Highest frequency over the mains'
  duty.stated_cycle: ED, Duty cycle
  duty.paused_cycle: ED, Running share of the cycle
  duty.peak_share: k_max, Peak of the driver, as stated
  package.mass: m_tot, Mass of the package
  package.cost: C, Cost of the package

  # The parts' figures
  motor.power: P_M, Rated power
  motor.speed: n_M, Rated speed
  motor.start_ratio: k_A, Starting over rated torque
  motor.breakdown_ratio: k_K, Breakdown over rated torque
  motor.efficiency: eta_M, Efficiency
  motor.inertia: J_M, Inertia of the rotor
  motor.shaft: d_M, Motor shaft
  gear.ratio: i_N, Nominal ratio
  gear.exact_ratio: i, Exact ratio
  gear.ratio_tolerance: delta_i, Tolerance of the ratio
  gear.efficiency: eta_G, Lowest efficiency of the gear unit
  gear.torque: T_2N, Rated output torque
  gear.mass: m_G, Mass of the gear unit
  gear.cooling_mass: m_cool, Mass of the cooling
  gear.input_shaft: d_1, Input shaft
  gear.output_shaft: d_2, Output shaft
  gear.center_distance: E, Centre distance
  gear.length: L, Housing length
  gear.width: B, Housing width
  gear.height: H, Housing height
  gear.radial_a: a, Bearing constant
  gear.radial_b: b, Bearing constant
  gear.rotor_inertia: J_1, Inertia at the input shaft
  gear.output_shaft_length: l_2, Length of the output shaft
  gear.heat_limit: P_t, Thermal rating
  gear.flanged_heat_limit: P_tF, Thermal rating of the flange design
  gear.momentary_torque: T_2P, Peak torque allowed
  gear.most_overhung: F_Rmax, Greatest overhung load of the size
  gear.most_input_overhung: F_R1cap, Greatest overhung load on the input shaft
  gear.thrust_plus: F_Aplus, Thrust allowed one way
  gear.thrust_minus: F_Aminus, Thrust allowed the other way
  gear.last_rated_speed: n_tab, Last speed of the ratings
  gear.first_refused_speed: n_lim, First speed without a rating
  coupling.torque: T_KN, Rated torque
  coupling.peak_torque: T_Kmax, Peak torque
  coupling.braking_torque: T_KBr, Greatest braking torque
  coupling.power_per_100_rpm: P_100, Rated power per 100 rpm
  coupling.max_speed: n_max, Greatest speed
  coupling.max_bore: d_max, Largest bore
  coupling.min_bore: d_min, Smallest bore
  coupling.radial: Delta_Kr, Radial offset allowed
  coupling.angular: Delta_Kw, Angle allowed
  coupling.axial: Delta_Ka, End float allowed
  coupling.hub_inertia: J_K, Inertia of the coupling
  coupling.mass: m_K, Mass of the coupling
  coupling.motor_bore: d_Mmax, Largest bore for the driver
  coupling.power_750: P_750, Rated power at 750 rpm
  coupling.power_1000: P_1000, Rated power at 1000 rpm
  coupling.power_1200: P_1200, Rated power at 1200 rpm
  coupling.power_1500: P_1500, Rated power at 1500 rpm
  coupling.power_1800: P_1800, Rated power at 1800 rpm
  brake.stop_work: W_max, Work allowed for one stop
  backstop.max_speed: n_max, Greatest overrunning speed
  brake.torque: T_Bmax, Greatest setting
  brake.least_torque: T_Bmin, Least setting
  backstop.holding_torque: T_BS, Holding torque
  backstop.max_bore: d_max, Largest bore
  use_of.gear.power: u_P, Use of the rated power
  use_of.gear.torque: u_T, Use of the rated torque
  use_of.gear.thermal: u_th, Use of the thermal rating
  use_of.coupling.torque: u_T, Use of the rated torque

  # The train
  n1: n_1
  i: i
  i_wanted: i_req
  n_out: n_out
  eta: eta
  P1: P_1
  Pm: P_M
  T_peak: T_max
  TA: T_A
  speed_share: k_n
  P_driver: P_drawn
  drive.power_to_cover: P_req
  drive.imbalance: f_share
  peak.through_the_gears: T_2max
  bending.moment: M_b
  bending.allowed: M_bmax
  gearmotor.starting: T_1S
  gearmotor.peak: T_1max
  fluid.share: k_slip
  jam.torque: T_jam
  worm.running: eta_1400
  worm.static: eta_0
  worm.slow_share: k_eta
  P_cycle: P_eq, Input power at the equivalent torque
  speed.slowest: k_nmin, The same, with the ratio at the top of its range
  speed.fastest: k_nmax, The same, with the ratio at the bottom of its range
  site.derating_listed: f_site
  input_shaft.torque: T_N
  input_shaft.peak: T_1A
  output_shaft.peak: T_2A
  input_shaft.delivered: T_del, Torque at the speed delivered
  output_shaft.delivered: T_del, Torque at the speed delivered
  frame.nema_shaft: d_M
  frame.iec_shaft: d_M
  drive.rated_torque: T_M, Rated torque of the driver
  drive.boost: k_boost, Top frequency over the mains'
  drive.part: k_speed, Driver speed over its rated speed
  drive.listed_limit: k_lim
  drive.peak: T_max
  cycle.gear_share: k_eq
  cycle.resting: k_S3
  cycle.heat_share: k_rms
  cooling.share: k_cool
  start.gear_inertia: J_G
  start.coupling_inertia: J_K
  start.pace: omega
  start.running: T_run, Running torque at the driver
  start.breaking_away: T_L0
  start.running_up: T_up
  start.ratio: k_start
  start.torque: T_start
  start.spare: T_left
  start.surplus: T_B
  start.time: t_up
  start.load_inertia: J_x
  start.inertia: J_tot, Inertia of all that is started
  start.most: z_A
  start.most_inertia: z_B
  start.ease: k_up
  start.allowed: z_max
  start.heat_left: k_left
  start.limit: z_lim
  braking.stopping: T_stop
  braking.load: T_hold
  braking.setting: T_Br
  runback.listed: f_BS
  runback.factor: f_BS
  runback.rating: T_BSreq

  # Severity, and the factors that makers share or borrow
  severity.inertia_ratio: f_a
  severity.of_class: SF_class
  severity.of_inertia: SF_J
  severity.of_crane: SF_crane
  severity.of_machine: SF_least
  severity.listed: SF_listed, Service factor of the application
  severity.of_kind: SF_kind, Service factor of this machine's usual class
  severity.prime_mover: f_2, Prime mover factor
  severity.reliability: f_R
  severity.reversal: f_rev
  severity.confined: f_room
  severity.factor: SF_least
  borrowed.usual_starts: f_z
  borrowed.stated_starts: f_zc
  fs_stated: fs_class, Least factor of the class stated
  fs_usual: fs_kind, Least factor of this machine's usual class
  fs_inertia: fs_J, Least factor for this inertia
  factor: f_K
  rating: P_SF1
  element_factor: f_z0
  power_factor: k_P
  peak_limit: k_peak
  nameplate_share: k_plate
  radial_share: u_r
  angular_share: u_w
  T_rated: T_KP
  P_thermal: P_th
  F_allowed: F_R2
  belt.factor: f_in
  belt.pull: F_R1
  belt.allowed: F_R1max
  belt.shaft: d_1, Input shaft, or that of other units of this torque
  table.power: P_1N
  table.printed_torque: T_2tab
  table.torque: T_2N
  table.printed_overhung: F_Rtab
  overspeed.nominal: u
  overspeed.at_slowest: u_min

  # Guards
  guard.unit_torque: T_2N, Rated torque of the unit
  guard.crawl_power: P_10, Rated power at 10 rpm
  guard.output_shaft: d_2g, Output shaft of other makers' units of this torque
  guard.input_shaft: d_1g, Input shaft of other makers' units of this torque
  guard.motor_shaft: d_Mg, Shaft of other motors of this torque
  guard.driver_shaft: d_M, Shaft of a driver of this torque
  guard.element_factor: f_z0, Transmission element factor
  guard.per_mass: q, Heat shed for this mass and these stages
  guard.per_torque: c_R, Overhung load over the root of the torque
  guard.ambient: f_amb
  guard.heat: P_th20
  guard.heat_here: P_thg
  guard.solid_twin: F_R2
  guard.arm: l, Arm of the overhung load
  guard.overhung: F_Rg
  guard.radial: Delta_Kr
  guard.angular: Delta_Kw
  guard.end_float: Delta_Ka
  guard.shares: u_mis, Shares of the radial and the angular limit

# The enquiry asks for the demand of these checks times speed.load_growth, since they are repeated at that speed.
asked_at_the_speed_delivered: [gear.power, gear.torque, gear.thermal]

# What the enquiry asks where a check is unverified. {demand} and {capacity} are its figures, with the unit.
# Each can be answered by a yes, a no or one figure.
questions:
  gear.speed: Does its exact ratio keep the speed within {capacity} of ours?
  gear.torque: Is it rated for {demand}, which includes our service factor?
  gear.power: Is it rated for {demand}, which includes our service factor?
  gear.overspeed: Does it carry this load at the speed that its exact ratio gives?
  gear.peak: Does it take a peak load of {demand}, at the starts stated?
  gear.thermal: Does its thermal rating at this site cover an input power of {demand}?
  gear.radial: Does its output shaft take an overhung load of {demand}, at the point stated?
  gear.input_radial: Does its input shaft take an overhung load of {demand}?
  gear.axial: Does its output shaft take a thrust of {demand}?
  gear.bore: Can its hollow shaft have the bore in its description, and still carry the rated torque?
  gear.input_speed: May it run at an input speed of {demand}?
  gear.ambient: With the oil and seals that you quote, may it run at this ambient temperature?
  gear.mounting: Is it offered in this mounting, with the same ratings?
  practice.mounting: Is it offered for a vertical output shaft, with the same ratings?
  gear.inertia: Is the service factor enough for this inertia and these starts?
  motor.start: Does it start this load, which takes {demand} at its shaft, at 90 % voltage?
  motor.starts: Does it stand starting this load at a rate of {demand}?
  motor.low_speed: Does it give {demand} continuously at the lowest speed stated, on an inverter and with the cooling stated?
  motor.overload: Does it give {demand} at the peak of this cycle?
  motor.site: Does it give {demand} continuously at this ambient temperature and altitude?
  coupling.torque: Is it rated for {demand}, which includes our service factors?
  coupling.peak: Does it take a peak torque of {demand}?
  coupling.speed: May it run at {demand}?
  coupling.bore: Can its hubs be bored and keyed for a shaft of {demand}?
  coupling.min_bore: Can it be bored for our shafts, of which one may be under {demand}?
  coupling.misalignment: Does it allow the radial and angular misalignment stated, together?
  coupling.axial: Does it allow an end float of {demand}?
  coupling.mounting: May it run on a vertical shaft?
  coupling.temperature: May it run at this ambient temperature?
  coupling.fail_safe: Do its hubs still engage if the flexible element fails?
  gear.underspeed: Does it carry this torque at the speed that its exact ratio gives?
  gear.acceleration: Is it rated for a load with this much inertia?
  brake.setting: Can it be set to as little as {demand}?
  backstop.torque: Does the backstop that you offer hold {demand} at the output shaft?
  backstop.gears: Does the gear unit take {demand} from its backstop, through its gears?
  backstop.bore: Can it be bored for a shaft of {demand}?
  brake.frame: Can the motor have a brake that is set as its description says, and still stand the starts of this duty?
  brake.work: Does its brake take a work of {demand} in one stop?
  coupling.heat: With the fill that you quote, does it stand the heat of these starts?
  coupling.motor_bore: Can it be bored for a motor shaft of {demand}?
  gear.adapter: Does this ratio take the adapter for our motor's frame?
  gear.position: Is it offered in this position, with the same ratings?
