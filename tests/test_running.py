"""Starting, the process, several points, a belt ahead, brakes, backstops, twin drives and thrust."""

import pytest
from pytest import approx

import configurator
from tests.support import SCENARIOS, check_of, refusal, solved, written

CONVEYOR = {"load": {"application": "belt conveyor", "power": 20, "speed": 60}}
BARE_CONVEYOR = {**CONVEYOR, "require.practice": False}
HOIST = SCENARIOS / "hoist-with-brake.yaml"
CYCLE = [
    {"torque": 1500, "speed": 10, "time": "0.2 s"},
    {"torque": 820, "speed": 20, "time": "3 s"},
    {"torque": 1300, "speed": 10, "time": "0.3 s"},
]


def duty_of(library, **load):
    return library.read({"load": load}).values


@pytest.mark.parametrize(
    ("load", "power_kw"),
    [
        # 45.76 kg/m; 1.78 × 0.02 × 100 × g × (12 + 63.76 cos 5°) + 45.76 g × 8.716 = 6548 N
        (
            {"application": "belt conveyor", "capacity": 411.8, "linear_speed": 2.5, "length": 100, "lift": 8.716}
            | {"belt_mass": 9, "idler_mass": 12, "drum_diameter": 500, "extra_force": 0},
            16.37,
        ),
        ({"application": "bucket elevator", "capacity": 100, "lift": 36.71, "speed": 48}, 12.5),
        ({"application": "auger", "capacity": 30, "length": 12, "screw_diameter": 300, "speed": 80}, 4.103),
        ({"application": "crane travel", "moving_mass": "10 t", "linear_speed": 0.5, "drum_diameter": 250}, 0.3923),
        ({"application": "chain conveyor", "force": 2000, "linear_speed": 5, "teeth": 13, "pitch": 110}, 10),
    ],
)
def test_the_load_follows_from_the_process(library, load, power_kw):
    assert duty_of(library, **load)["duty.power"] == approx(power_kw, rel=1e-3)


def test_what_the_process_assumes_is_listed_and_an_incline_asks_for_a_backstop(own_folder):
    result = solved(SCENARIOS / "inclined-conveyor.yaml")
    assert "load.friction is not stated; 0.02 is assumed." in result.assumptions
    assert result.duty.runback_torque_nm == approx(400 / 3.6 / 2.5 * 9.80665 * 9 * 0.25, rel=1e-3)
    assert (check_of(result, "backstop.torque").verdict, result.package.backstop.series) == ("unverified", "Built-in")
    loose = {
        "require.input": "shaft",
        "load.shaft_diameter": 150,
        "driver.power": 37,
    }  # which no shipped holdback takes
    result = configurator.solve(
        SCENARIOS / "inclined-conveyor.yaml", overrides=loose, catalogs=own_folder / "backstops"
    )
    # Size 2 bores to 60 mm only.
    assert (result.package.backstop.size, check_of(result, "backstop.torque").verdict) == (3, "pass")


def test_without_a_drum_the_power_is_given_and_a_sweep_advised():
    text = refusal(solved, {"load": {"application": "belt conveyor", "force": "8 kN", "linear_speed": 2}})
    assert "16 kW" in text and "--vary load.drum_diameter" in text


def test_a_start_in_star_needs_a_larger_motor():
    direct, in_star = (
        solved(BARE_CONVEYOR, load__breakaway_torque="150 %", driver__start=way) for way in ("DOL", "star-delta")
    )
    assert (direct.package.motor.power_kw, in_star.package.motor.power_kw >= 37) == (22, True)


def test_running_up_takes_the_torque_of_the_inertia_and_the_time_is_shown():
    result = solved(
        {"load": {"load_class": "moderate", "torque": 20, "speed": 159, "inertia": 2.848, "run_up_time": 0.5}}
    )
    assert result.duty.start_torque_nm == approx(20 + 2.848 * 159 / 9.5493 / 0.5, rel=1e-4)
    assert check_of(result, "motor.start").verdict == "pass"
    assert any(note.startswith("It runs up in about 0.") for note in result.notes)


def test_frequent_starts_beyond_nemas_table_do_not_pass():
    few, many = (solved(CONVEYOR, load__inertia=50, load__starts_per_hour=n, driver__poles=4) for n in (4, 40))
    assert [check_of(result, "motor.starts").verdict for result in (few, many)] == ["pass", "unverified"]


def test_starts_whose_heat_exceeds_a_motors_losses_call_for_a_larger_motor_or_an_inverter():
    # 5 kg·m² at 154 rad/s leave 119 kJ each start; 20 an hour are 660 W, and a 5.5 kW motor's losses are about 640 W.
    fan = {"load": {"application": "centrifugal fan", "power": 5, "speed": 1470, "inertia": 5, "starts_per_hour": 20}}
    direct, on_inverter = solved(fan), solved(fan, driver__start="inverter")
    assert (on_inverter.package.motor.power_kw, direct.package.motor.power_kw > 5.5) == (5.5, True)


def test_an_inverter_holds_the_peak_and_the_machines_own_peak_goes_through():
    duty = {**CONVEYOR, "driver": {"speed": 1470, "power": 22, "start": "VFD"}, "require.series": "SHB"}
    assert check_of(solved(duty), "gear.peak").demand == approx(33)
    assert check_of(solved(duty, load__peak_torque="300 %"), "gear.peak").demand == approx(60 / 0.98 * 58.8 / 60)


def test_a_soft_start_is_pointed_out_where_it_allows_a_smaller_unit():
    duty = {"load": {"service_factor": 1, "power": 44, "speed": 59, "starts_per_hour": 6}, "require.series": "SHB"}
    duty |= {"load.load_class": "uniform", "load.hours_per_day": 8, "require.practice": False}
    # The 45 kW motor peaks at over 2.5 times its rating, and SHB18-25 takes twice its 50 kW.
    assert any(note.startswith("With a soft starter, SHB18") for note in solved(duty, driver__poles=4).notes)


def test_one_point_is_the_same_as_none():
    plain = solved(CONVEYOR)
    listed = solved({"load": {"application": "belt conveyor", "points": [{"power": 20, "speed": 60}]}})
    assert (listed.package, listed.checks) == (plain.package, plain.checks)


def test_every_rule_holds_at_every_point_and_names_the_worst():
    duty = {"load": {"service_factor": 1.25, "points": CYCLE[1:2]}, "driver.start": "inverter"}
    costs = [solved(duty, load__points=CYCLE[1 : 1 + count]).package.cost for count in (1, 2)]
    result = solved(duty, load__points=CYCLE)
    assert costs[0] <= costs[1] <= result.package.cost
    assert (check_of(result, "gear.torque").demand, check_of(result, "gear.torque").point) == (1875, 1)


def test_a_cycle_is_rated_on_its_equivalent_torque_only_when_asked():
    duty = {"load": {"service_factor": 1.25, "spectrum_exponent": 3, "points": CYCLE}, "require.rate_on": "equivalent"}
    result = solved(duty)
    assert result.duty.equivalent_torque_nm == approx(894, rel=1e-3)
    assert check_of(result, "gear.torque").demand == approx(1.25 * result.duty.equivalent_torque_nm)


def test_an_inverter_that_is_only_assumed_earns_no_smaller_package():
    duty = {"load": {"service_factor": 1, "starts_per_hour": 6}, "require.series": "SHB", "driver.poles": 4}
    top, slow = {"power": 50, "speed": 59}, {"power": 10, "speed": 50}
    one, two = (solved(duty, load__points=points) for points in ([top], [top, slow]))
    stated = solved(duty, load__points=[top, slow], driver__start="inverter")
    assert stated.package.cost < one.package.cost <= two.package.cost


@pytest.mark.parametrize(("unit", "power_kw"), [("s", 7.5), ("min", 15), ("%", 15)])
def test_only_a_short_cycle_heats_the_motor_by_its_rms_torque(unit, power_kw):
    # 12 kW for a tenth of the time and 5 kW for the rest come to 6.1 kW.
    points = [{"power": 12, "speed": 60, "time": f"10 {unit}"}, {"power": 5, "speed": 60, "time": f"90 {unit}"}]
    duty = {"load": {"service_factor": 1, "points": points}, "require.rate_on": "equivalent", "driver.poles": 4}
    assert solved(duty).package.motor.power_kw == power_kw


def test_pauses_take_no_energy_and_a_cycle_can_raise_a_cranes_spectrum():
    lift = {"lifted_mass": "10 t", "linear_speed": "5 m/min", "time": "30 s"}
    hoist = {"load": {"application": "hoist", "crane_class": "Q1-U5", "drum_diameter": 400, "falls": 2}}
    hoist["load"] |= {"starts_per_hour": 30, "run_up_time": 5}  # so that both get one package
    busy, resting = (solved(hoist, load__points=points) for points in ([lift], [lift, {"time": "90 s"}]))
    assert resting.package.energy_kwh_per_year == approx(busy.package.energy_kwh_per_year / 4)
    assert "The cycle's load spectrum is Q4, which is taken in place of Q1." in busy.assumptions


def test_two_hundred_points_give_the_package_of_their_worst():
    points = [{"torque": 1000 + 5 * (number % 7), "speed": 60 - number / 10} for number in range(200)]
    duty = {"load": {"service_factor": 1.25}, "driver": {"start": "inverter", "cooling": "forced"}}
    result = solved(duty, load__points=points)
    assert (check_of(result, "gear.torque").demand, check_of(result, "gear.torque").point % 7) == (1030 * 1.25, 0)
    assert result.package == solved(duty, load__points=[points[0], points[6]]).package


def test_a_cycle_with_pauses_gives_the_starts_and_its_ramps_load_gears_and_motor():
    move = {"service_factor": 1.25, "points": [{"torque": 300, "speed": 40, "time": "1 s"}, {"time": "2 s"}]}
    result = solved({"load": move, "driver.start": "inverter"}, load__inertia=400, load__run_up_time=0.5)
    assert "Repeated, the cycle makes 1200 starts an hour." in result.assumptions
    # 400 kg·m² to 40 rpm in 0.5 s take 3351 N·m: 3651 up and 3051 down, each for a quarter of the move's turns.
    equivalent = (300**6.6 + 3651**6.6 / 4 + 3051**6.6 / 4) ** (1 / 6.6)
    assert check_of(result, "gear.torque").demand == approx(1.25 * equivalent, rel=1e-3)
    assert result.duty.rms_torque_nm == approx((300**2 + 3651**2 / 2 + 3051**2 / 2) ** 0.5, rel=1e-3)
    assert result.package.motor.power_kw >= result.duty.rms_torque_nm * 38 / 9550
    assert solved({"load": move, "driver.start": "inverter"}, load__inertia=400).package.run_up_time_s < 1 / 3


def test_a_conveyor_is_never_started_below_its_running_torque():
    result = solved(CONVEYOR, load__breakaway_torque="40 %")
    assert result.duty.start_torque_nm == result.duty.torque_nm


def test_a_start_of_a_minute_on_the_mains_does_not_pass():
    mill = {"load": {"application": "ball mill", "power": 30, "speed": 30, "inertia": 200_000}}
    assert "over 15 s" in check_of(solved(mill), "motor.start").note


def test_a_grade_adds_to_a_travel_drives_load_and_brings_a_brake():
    travel = {"application": "crane travel", "moving_mass": "40 t", "linear_speed": 0.5, "drum_diameter": 400}
    result = solved({"load": travel}, load__lift=2, load__length=50, load__service_factor=1.5)
    assert result.duty.power_kw == approx((0.008 + 0.04) * 40_000 * 9.80665 * 0.5 / 1000, rel=1e-3)
    assert (result.package.brake is not None, result.package.backstop) == (True, None)


def test_each_of_several_backstops_holds_the_whole_runback():
    elevator = {"load": {"application": "bucket elevator", "capacity": 200, "lift": 35, "speed": 40}}
    whole_nm = 9550 * 200 * 35 / 367.1 / 40
    assert check_of(solved(elevator, driver__count=4), "backstop.torque").demand >= whole_nm * 0.999


def test_the_brake_that_is_advised_suits_a_unit_of_the_usual_size():
    own = {"speed": 980, "power": 11, "brake_torque": 100}
    advice = next(one for one in solved(HOIST, driver=own).suggestions if "driver.brake_torque" in one.changes)
    assert advice.package.cost < 1.5 * solved(HOIST, driver=own | {"brake_torque": 150}).package.cost


def test_a_blower_is_in_the_motors_price():
    # 250 USD and 6 % of the motor, by catalog/prices.yaml.
    own, blown = (solved(CONVEYOR, driver__cooling=way).package.motor for way in ("self", "forced"))
    assert (blown.designation, blown.cost) == (f"{own.designation} + blower", approx(250 + 1.06 * own.cost, abs=1))


def test_a_self_cooled_motor_loses_torque_at_a_crawl_and_the_report_draws_it(tmp_path):
    own, blown = (solved(SCENARIOS / "inverter-feeder.yaml", driver__cooling=way) for way in ("self", "forced"))
    assert (own.package.motor.power_kw, blown.package.motor.power_kw) == (18.5, 15)
    assert (check_of(own, "motor.low_speed").verdict, check_of(own, "motor.low_speed").point) == ("unverified", 2)
    configurator.write_report(own, tmp_path / "r.html")
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count("<circle") == 2


def test_above_base_speed_a_higher_ratio_serves_a_torque_that_falls_with_speed():
    points = [{"torque": 2000, "speed": 40}, {"torque": 1200, "speed": 66}]
    duty = {"load": {"service_factor": 1, "points": points}, "driver": {"poles": 4, "cooling": "forced"}}
    duty |= {"require.practice": False, "driver.start": "inverter"}
    base, raised = solved(duty), solved(duty, driver__max_frequency=85)
    assert (base.package.motor.power_kw, raised.package.motor.power_kw) == (15, 11)
    assert configurator.solve(duty, overrides={"driver.max_frequency": 85, "require.series": "SHB"}).status == "optimal"


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"load.points": CYCLE}, "in both load.power and load.points"),
        ({"load.points": CYCLE * 67, "load.power": None, "load.speed": None}, "the limit is 200"),
        (
            {"load.points": [CYCLE[0], {"torque": 9, "speed": 9}], "load.power": None, "load.speed": None},
            "a time or none",
        ),
        ({"load.speed": "5 to 60 rpm", "driver.start": "direct"}, "only on an inverter"),
        ({"load.speed": "60 to 5"}, "runs backward"),
        ({"load.speed": "5 to 60", "load.power": None, "load.points": [{"power": 3}]}, "a range, beside load.points"),
        ({"load.peak_torque": "120 %", "load.breakaway_torque": "200 %"}, "that starts the machine"),
        ({"require.backstop": True, "load.reversing": True}, "would block"),
        ({"require.rate_on": "equivalent"}, "each with a time"),
        ({"load.breakaway_torque": 1.5}, 'Write a share as "150 %"'),
        ({"load.lift": -9}, "downhill"),
        ({"load.peak_torque": 100}, "below the running torque"),
        ({"load.power": None, "load.capacity": 50}, "needs load.length"),
        ({"require.brake": True, "driver.brake_torque": 90}, "Keep one"),
    ],
)
def test_inputs_that_contradict_each_other_are_refused(changes, cause):
    assert cause in refusal(configurator.solve, CONVEYOR, overrides=changes)


def test_a_belt_ahead_sets_the_input_speed_costs_power_and_pulls_on_the_shaft():
    belt = {"element": "v_belt", "ratio": 2, "efficiency": 96, "diameter": 280}
    result = solved(CONVEYOR, driver={"speed": 1460, "power": 30, "transmission": belt})
    package, input_kw = result.package, result.shafts[0].power_kw
    assert (package.input_speed_rpm, package.input_coupling) == (730, None)
    assert check_of(result, "motor.power").demand == approx(input_kw / 0.96 * package.output_speed_rpm / 60)
    assert check_of(result, "gear.input_radial").demand == approx(2 * 9550 * input_kw / 730 * 2.5 / 280)


def test_a_pinion_in_its_own_bearings_has_a_coupling_and_no_overhung_load():
    pinion = {"element": "pinion", "ratio": 2, "own_bearings": True}
    result = solved(CONVEYOR, load__transmission=pinion, require__output="solid")
    assert result.package.output_coupling is not None and "gear.radial" not in [check.rule for check in result.checks]


def test_a_hoist_gets_a_brake_that_fits_its_coupling_and_whose_torque_goes_through():
    result = solved(HOIST, require__brake_factor=5)
    setting = 5 * result.duty.torque_nm / (result.package.gear_unit.exact_ratio or result.package.gear_unit.ratio)
    assert check_of(result, "brake.holding").demand == approx(setting)
    assert check_of(result, "input_coupling.peak").demand >= setting * (1 - 1e-9)
    assert (check_of(result, "brake.fits").verdict, result.package.input_coupling.maker) == ("pass", "SIBRE")


def test_a_brake_of_10_nm_does_not_hold_10_t():
    result = solved(HOIST, driver={"speed": 980, "power": 11, "brake_torque": 10})
    assert "brake.holding" in [conflict.rule for conflict in result.conflict]


@pytest.mark.parametrize(("typed", "name"), [("M5", "Q4-U3-A5"), ("FEM 2m", "Q4-U3-A5"), ("L2-T5", "Q2-U5-A5")])
def test_fem_and_iso_groups_are_read(library, typed, name):
    assert duty_of(library, crane_class=typed, power=5, speed=10)["load.crane_class"] == name


def test_twin_drives_share_the_load_and_thrust_never_passes():
    result = solved(CONVEYOR, driver__count=2, load__axial_force=3)
    assert (result.duty.power_kw, check_of(result, "gear.axial").verdict) == (10, "unverified")


def test_a_mains_motor_at_27_rpm_is_questioned():
    result = solved({"load": {"service_factor": 1, "power": 1, "speed": 27}, "driver.speed": 27})
    check = check_of(result, "motor.mains_speed")
    assert (check.verdict, check.note.startswith("No mains motor turns at 27 rpm")) == ("unverified", True)


def test_a_list_gives_the_starter_the_least_speed_and_the_process(tmp_path):
    text = "Tag,Equipment,Absorbed power (kW),Output RPM,Min speed,Starter type,Capacity (t/h),Lift (m)\n"
    text += "A,belt conveyor,11,60,5,VFD,,\nC,belt conveyor,11,60,20%,VFD,,\nB,bucket elevator,,48,,DOL,100,36.71"
    ranged, by_share, elevator = configurator.batch(written(tmp_path / "l.csv", text))
    assert [point.speed_rpm for point in ranged.duty.points] == [60, 5]
    assert [point.speed_rpm for point in by_share.duty.points] == [60, 12]
    assert elevator.duty.power_kw == approx(12.5, rel=1e-3)


def test_a_list_asks_for_a_brake_and_prose_there_refuses_the_row(tmp_path):
    text = "Tag,Equipment,Absorbed power (kW),Output RPM,Motor speed,Brake\n"
    text += "A,belt conveyor,22,59,1480,yes\nB,belt conveyor,22,59,1480,see note 4"
    braked, other = configurator.batch(written(tmp_path / "l.csv", text))
    assert "brake" in braked.package.parts
    assert 'require.brake is "see note 4"' in other.error
