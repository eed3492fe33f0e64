"""The small and the very large gear units, motors that can be ordered, and Renold."""

import pickle

import pytest
from pytest import approx

import configurator
from configurator.library import load_library
from tests.support import check_of, factor_of, refusal, solved, written

CONVEYOR = {"load": {"application": "belt conveyor", "power": 28, "speed": 60}}


def rated(unit, speed_rpm, **changes):
    duty = {"load": {"service_factor": 1, "torque": 10, "speed": 30, "speed_tolerance": 50}, "driver.speed": speed_rpm}
    return configurator.check(duty, unit, overrides={key.replace("__", "."): value for key, value in changes.items()})


@pytest.mark.parametrize(
    ("unit", "speed_rpm", "rule", "capacity"),
    [
        ("MT002-3.62", 950, "gear.power", 1.8),
        ("MT002-3.62", 2900, "gear.power", 3.6),
        ("HT0321-1.54", 750, "gear.torque", 3120),
        ("HT1623-40.74 + fan", 900, "gear.thermal", 464 * 0.88),  # H/B's factor for 30 °C
        ("RCV452-4.42", 2800, "gear.torque", 479),
        ("RCV452-4.42", 1400, "gear.peak", 2 * 574),
        ("RCV452-4.42", 1400, "gear.thermal", 10.4 * 0.9),
        ("SW063-30", 1400, "gear.torque", 160),
        ("SW063-30", 1470, "gear.torque", 160 * 1400 / 1470),
    ],
)
def test_a_unit_is_rated_as_printed_at_that_speed(unit, speed_rpm, rule, capacity):
    assert check_of(rated(unit, speed_rpm), rule).capacity == approx(capacity)


@pytest.mark.parametrize(("speed_rpm", "verdict"), [(1540, "pass"), (1750, "unverified"), (1850, "fail")])
def test_a_rating_holds_its_power_above_its_last_speed(speed_rpm, verdict):
    result = rated("SW063-30", speed_rpm)
    assert check_of(result, "gear.input_speed" if verdict == "fail" else "gear.torque").verdict == verdict


def test_a_cooler_is_named_priced_and_needs_its_water():
    cooled, plain = (rated(f"HT1623-40.74{more}", 1400) for more in (" + plate cooler", ""))
    assert "cooler E5, for which alone the thermal rating holds" in cooled.package.gear_unit.details
    assert cooled.package.gear_unit.cost - plain.package.gear_unit.cost == 3500 + 5 * 600
    assert check_of(cooled, "site.cooling_water").verdict == "fail"


@pytest.mark.parametrize(("unit", "starts"), [("MT002-3.62", 1.18), ("HT0321-1.54", 1.25)])
def test_a_borrowed_factor_allows_for_starts(unit, starts):
    changes = {"load__service_factor": None, "load__load_class": "moderate", "load__starts_per_hour": 30}
    assert factor_of(rated(unit, 1400, **changes), "fs") == approx(1.5 * starts)


def test_renold_takes_any_number_of_starts():
    duty = {"load": {"application": "chain conveyor", "power": 2, "speed": 16, "starts_per_hour": 150}}
    result = solved(duty, driver__speed=1450, driver__power=3)
    assert check_of(result, "input_coupling.torque").demand == approx(9550 * 3 / 1450 * 1.5 * 1.5)


def test_a_60_hz_site_gets_a_60_hz_motor():
    motor = solved(CONVEYOR, site__frequency="60 Hz", driver__poles=4).package.motor
    assert (motor.power_kw, motor.speed_rpm) == (34.5, 1770)  # 30 kW and 1470 rpm at 50 Hz
    assert "fifty or sixty" in refusal(solved, CONVEYOR, site__frequency=55)


def test_a_hot_high_site_and_a_margin_each_ask_for_a_larger_motor():
    bare = {**CONVEYOR, "require.practice": False}
    assert solved(bare).package.motor.power_kw == 30
    assert check_of(solved(bare, site__ambient=50, site__altitude=2000), "motor.site").capacity == approx(37 * 0.86)
    assert solved(bare, require__motor_margin=15).package.motor.power_kw == 37


@pytest.mark.parametrize(
    ("frame", "shaft_mm"), [("184T", 28.575), ("NEMA 284TSC", 41.275), ("132M", 38), ("56C", 15.875), ("IEC 56", 9)]
)
def test_a_frame_gives_the_shaft(frame, shaft_mm):
    assert rated("SHC26-56", 1750, driver__frame=frame).shafts[0].driving_mm == shaft_mm


def test_the_generic_motors_compete_only_below_the_others_when_named_or_when_priced(tmp_path):
    prices = written(tmp_path / "p.csv", "item,price [USD]\nIEC 200L-4,100")
    results = [
        solved(CONVEYOR),
        solved(CONVEYOR, load__power=0.1, objective="mass"),
        solved(CONVEYOR, require__motor_series="IEC"),
        configurator.solve(CONVEYOR, prices=prices, overrides={"load.power": 25}),
    ]
    assert [result.package.motor.family == "iec-motors" for result in results] == [False, True, True, True]
    assert configurator.check(CONVEYOR, "SHB22-25", motor="IEC 200L-4").status == "unverified"


def test_the_cells_of_one_size_are_those_of_the_whole_family():
    for family in load_library().families:
        by_size = pickle.loads(pickle.dumps(family))
        assert family.cells
        for option in family.options[:: max(1, len(family.options) // 4)]:
            assert [[(c.place, c.used) for c in by_size.cells_of(name, option)] for name in family.units] == [
                [(c.place, c.used) for c in family.cells_of(name, option)] for name in family.units
            ]


def test_a_vertical_mixer_gets_a_package_whose_mounting_is_to_be_confirmed():
    result = solved({"load": {"application": "agitator", "power": 11, "speed": 45}}, require__mounting="vertical")
    assert check_of(result, "gear.mounting").waits_for == "maker"


def test_a_ratio_that_a_size_lacks_is_answered_with_those_beside_it():
    assert '"RCV452-4.42", "RCV452-4.89"' in refusal(rated, "RCV 452 i=4.5", 1400)


def test_a_motor_that_suffices_only_by_running_slow_is_pointed_out():
    # SHB's ratio of 25 gives 59.2 rpm for 62: the load takes 22.5 / 0.98 = 22.96 kW, and 21.9 kW at that speed.
    duty = {"load": {"service_factor": 1, "power": 22.5, "speed": 62}, "require.series": "SHB", "driver.speed": 1480}
    tight, ample = (solved(duty, driver__power=power) for power in (22, 30))
    assert [any("4.5 % slow" in note for note in result.notes) for result in (tight, ample)] == [True, False]


@pytest.mark.parametrize(("power", "shaft_mm", "standard"), [("0.5 hp", 15.875, "NEMA"), (0.09, 9, "IEC")])
def test_a_bare_frame_56_is_told_apart_by_the_power_and_the_reading_is_said(power, shaft_mm, standard):
    result = rated("SW063-30", 1400, driver__frame=56, driver__power=power)
    assert result.shafts[0].driving_mm == shaft_mm
    assert f"Frame 56 is taken as {standard}'s" in " ".join(result.cautions)


def test_the_margin_that_is_advised_for_a_slow_machine_gives_a_motor_for_the_whole_load():
    duty = {"load": {"application": "belt conveyor", "power": 90, "speed": 50}, "require.practice": False}
    bare, advised = solved(duty), solved(duty, require__motor_margin=0.1)
    assert bare.package.motor.power_kw == 90
    assert any("state a require.motor_margin above zero" in text for text in bare.cautions)
    assert advised.package.motor.power_kw == 110
    assert not any("% slow" in text for text in advised.cautions)


def test_a_margin_that_rests_on_the_guard_for_the_site_is_no_pass():
    hot, cool = (solved(CONVEYOR, site__ambient=ambient, require__motor_margin=5) for ambient in (50, 30))
    assert [check_of(result, "require.motor_margin").verdict for result in (hot, cool)] == ["unverified", "pass"]


@pytest.mark.parametrize(("application", "growth"), [("centrifugal pump", (60 / 58) ** 3), ("belt conveyor", 1)])
def test_only_a_centrifugal_machine_takes_more_energy_for_running_fast(application, growth):
    # SHB22-25 has 98 % and gives 60 rpm.
    duty = {"load": {"application": application, "power": 20, "speed": 58}, "driver.speed": 1500}
    assert configurator.check(duty, "SHB22-25").package.energy_kwh_per_year == approx(20 / 0.98 * 24 * 330 * growth)


@pytest.mark.parametrize(("unit", "is_said"), [("SHB22-25 + hollow keyed", True), ("SHB22-25", False)])
def test_a_coupled_motor_on_a_shaft_mounted_unit_is_ordered_with_a_swing_base(unit, is_said):
    assert any("swing base" in text for text in rated(unit, 1400).package.gear_unit.details) is is_said


def test_the_advice_for_a_cold_site_is_the_least_ambient_that_has_a_package():
    result = solved(CONVEYOR, site__ambient=-25, driver__speed=1480)
    assert {"site.ambient": "-20 °C"} in [suggestion.changes for suggestion in result.suggestions]


def test_a_driver_that_is_suggested_for_a_60_hz_site_turns_at_a_60_hz_speed():
    result = solved(CONVEYOR, load__power=300, site__frequency=60)
    assert {"driver.speed": "1780 rpm"} in [suggestion.changes for suggestion in result.suggestions]
