"""The small and the very large gear units, motors that can be ordered, Renold, real imports, and the what-if."""

import pickle

import pytest
from pytest import approx

import configurator
from configurator.catalog import snapshots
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


@pytest.mark.parametrize(("unit", "starts"), [("MT002-3.62", 1.18), ("SW063-30", 1.12), ("HT0321-1.54", 1.25)])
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
    assert solved(CONVEYOR).package.motor.power_kw == 30
    assert check_of(solved(CONVEYOR, site__ambient=50, site__altitude=2000), "motor.site").capacity == approx(37 * 0.86)
    assert solved(CONVEYOR, require__motor_margin=15).package.motor.power_kw == 37


@pytest.mark.parametrize(("frame", "shaft_mm"), [("184T", 28.575), ("NEMA 284TSC", 41.275), ("132M", 38)])
def test_a_frame_gives_the_shaft(frame, shaft_mm):
    assert rated("SHC26-56", 1750, driver__frame=frame).shafts[0].driving_mm == shaft_mm


def test_the_generic_motors_compete_only_below_the_others_when_named_or_when_priced(tmp_path):
    prices = written(tmp_path / "p.csv", "item,price [USD]\nIEC 200L-4,100")
    results = [
        solved(CONVEYOR),
        solved(CONVEYOR, load__power=0.1, objective="mass"),
        solved(CONVEYOR, require__motor_series="IEC"),
        configurator.solve(CONVEYOR, prices=prices),
    ]
    assert [result.package.motor.family == "iec-motors" for result in results] == [False, True, True, True]
    assert configurator.check(CONVEYOR, "SHB22-25", motor="IEC 200L-4").status == "unverified"


WORMS = """\
series,size,ratio,layout,rpm,power [kW],torque [N·m],efficiency [%],output,output_shaft [mm],mass [kg],adapter
W,063,30,right_angle,900,0.76,175,72,hollow_keyed,25,6.2,71 80
W,063,30,right_angle,1400,1.06,160,74,hollow_keyed,25,6.2,71 80
W,063,30,right_angle,2800,1.5,120,78,hollow_keyed,25,6.2,71 80
W,090,30,right_angle,900,1.9,460,76,hollow_keyed,35,13,90
W,090,30,right_angle,1400,2.57,410,78,hollow_keyed,35,13,90
W,090,30,right_angle,2800,3.7,310,82,hollow_keyed,35,13,90
"""


def test_a_real_worm_sheet_imports_and_is_rated_at_each_speed(tmp_path):
    assert configurator.catalog_import(written(tmp_path / "w.csv", WORMS), tmp_path / "w").findings == []
    duty = {"load": {"service_factor": 1, "torque": 130, "speed": 93.3}, "driver": {"speed": 2800, "frame": 80}}
    prices = written(tmp_path / "p.csv", "item,price [USD]\nW063,150")
    result = configurator.check(duty, "W063-30", catalogs=tmp_path / "w", prices=prices)
    assert (check_of(result, "gear.torque").capacity, factor_of(result, "eta")) == approx((120, 0.78))
    unit = result.package.gear_unit
    assert (unit.designation, unit.cost, unit.price_source) == ("W063-30 + hollow keyed", 150, "price list")
    on_adapter = configurator.check(duty, "W063-30 IEC80", catalogs=tmp_path / "w")
    assert (check_of(on_adapter, "gear.adapter").verdict, on_adapter.package.input_coupling) == ("pass", None)


@pytest.mark.parametrize(("old", "new"), [("2.57,410", "5.14,410"), ("2.57,410", "2.57,820"), ("3.7,310", "6.4,536")])
def test_a_misprint_in_a_worm_sheet_is_still_found(tmp_path, old, new):
    assert configurator.catalog_import(written(tmp_path / "w.csv", WORMS.replace(old, new)), tmp_path / "w").open


def test_a_sheet_of_torques_alone_is_not_held_against_the_power_derived_from_it(tmp_path):
    text = "series,size,ratio,layout,rpm,torque [N·m],efficiency [%],mass [kg]\nW,110,25,right_angle,1400,450,75,35"
    assert configurator.catalog_import(written(tmp_path / "w.csv", text), tmp_path / "w").findings == []


def test_a_runner_up_wins_just_below_the_price_that_it_is_told(tmp_path):
    rival = configurator.solve(CONVEYOR, top=2).runners_up[0]
    unit = rival.package.gear_unit
    for step, wins in ((-1, True), (1, False)):
        row = f"{unit.series}{unit.size}-{unit.ratio},{unit.cooling},{unit.output},{rival.wins_below + step}"
        prices = written(tmp_path / "p.csv", f"item,cooling,output,price [USD]\n{row}")
        assert (configurator.solve(CONVEYOR, prices=prices).package.gear_unit.designation == rival.part) is wins


def test_a_comparison_shows_the_energy_and_what_the_more_efficient_package_pays_back(command, tmp_path):
    duty = written(tmp_path / "d.yaml", "load: {application: belt conveyor, power: 0.4, speed: 47}\ndriver.speed: 1400")
    comparison = configurator.compare(duty)
    worm, thrifty = comparison.cheapest, comparison.lowest_lifetime_cost
    rival = next(one for one in comparison.runners_up if one.package == thrifty)
    assert worm.energy_kwh_per_year == approx(0.4 / 0.74 * 24 * 330)  # SW063-30
    saving = 0.12 * (worm.energy_kwh_per_year - thrifty.energy_kwh_per_year)
    assert rival.payback_years == approx((thrifty.cost - worm.cost) / saving, abs=0.01)
    text = " ".join(command("compare", duty).stdout.split())
    assert "pays that back in" in text and "kWh a year" in text


def test_a_difference_within_the_error_of_indicative_prices_is_called_too_close():
    rivals = configurator.solve(CONVEYOR, top=30).runners_up
    assert (rivals[0].too_close, rivals[-1].too_close) == (True, False)


def test_a_damaged_or_unwritable_snapshot_does_no_harm(tmp_path, monkeypatch):
    monkeypatch.setenv(snapshots.CACHE_VARIABLE, str(tmp_path))
    assert [snapshots.cached("a", lambda value=value: value) for value in (1, 2)] == [1, 1]
    assert snapshots.cached("other data", lambda: 3) == 3
    for path in tmp_path.iterdir():
        path.write_bytes(b"damaged")
    assert snapshots.cached("a", lambda: 4) == 4
    monkeypatch.setenv(snapshots.CACHE_VARIABLE, str(written(tmp_path / "a file", "")))
    assert snapshots.cached("a", lambda: 5) == 5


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
