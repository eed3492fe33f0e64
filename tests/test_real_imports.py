"""Sheets of worm gear units as their makers print them."""

import pytest
from pytest import approx

import configurator
from tests.support import check_of, factor_of, written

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


ONE_SPEED = (
    "series,size,ratio,layout,rpm,torque [N·m],efficiency [%],mass [kg]{}\nW,110,60,right_angle,1400,900,69,35{}"
)
FROM_REST = 1 / (1 + 4.4 * (1 / 0.69 - 1))  # the guard: 33.6 %


def imported(tmp_path, text):
    assert configurator.catalog_import(written(tmp_path / "w.csv", text), tmp_path / "w").findings == []
    return tmp_path / "w"


@pytest.mark.parametrize(
    ("column", "cell", "efficiency", "verdict"),
    [("", "", FROM_REST, "unverified"), (",static efficiency [%]", ",40", 0.4, "pass")],
)
def test_a_worm_starts_at_its_static_efficiency_or_a_guard_for_it(tmp_path, column, cell, efficiency, verdict):
    duty = {"load": {"application": "screw conveyor", "torque": 200, "speed": 24, "breakaway_torque": 480}}
    folder = imported(tmp_path, ONE_SPEED.format(column, cell))
    check = check_of(configurator.check(duty, "W110-60", motor="M3BP 100LA 4", catalogs=folder), "motor.start")
    assert (check.demand, check.verdict) == (approx(480 / 60 / efficiency), verdict)


@pytest.mark.parametrize(
    ("speed_rpm", "efficiency", "verdict"), [(1400, 0.69, "pass"), (700, (0.69 + FROM_REST) / 2, "unverified")]
)
def test_a_worm_below_its_printed_speed_is_not_credited_with_the_efficiency_there(
    tmp_path, speed_rpm, efficiency, verdict
):
    duty = {
        "load": {"service_factor": 1, "power": 0.3, "speed": speed_rpm / 60},
        "driver": {"speed": speed_rpm, "power": 1},
    }
    result = configurator.check(duty, "W110-60", catalogs=imported(tmp_path, ONE_SPEED.format("", "")))
    check = check_of(result, "motor.power")
    assert (check.demand, check.verdict) == (approx(0.3 / efficiency), verdict)


def test_a_static_efficiency_above_the_running_one_is_found(tmp_path):
    sheet = written(tmp_path / "w.csv", ONE_SPEED.format(",static efficiency [%]", ",85"))
    assert [finding.test for finding in configurator.catalog_import(sheet, tmp_path / "w").open] == [
        "efficiency rises with speed"
    ]


@pytest.mark.parametrize(("column", "cell"), [("", ""), (",static efficiency [%]", ",33.6")])
def test_a_slow_worm_holds_its_torque_and_heats_by_its_efficiency_there(tmp_path, column, cell):
    duty = {"load": {"service_factor": 1, "torque": 450, "speed": 700 / 60}, "driver.speed": 700}
    result = configurator.check(duty, "W110-60", catalogs=imported(tmp_path, ONE_SPEED.format(column, cell)))
    assert check_of(result, "gear.power").utilisation == approx(450 / 900, rel=1e-4)
    assert check_of(result, "gear.thermal").demand == approx(450 * 700 / 60 / 9550 / ((0.69 + 0.336) / 2), rel=0.005)


def test_a_start_that_asks_too_much_of_an_own_motor_is_cautioned_against(tmp_path):
    duty = {
        "load": {"application": "screw conveyor", "torque": 400, "speed": 24},
        "driver": {"speed": 1440, "power": 1.5},
    }
    result = configurator.check(duty, "W110-60", catalogs=imported(tmp_path, ONE_SPEED.format("", "")))
    percent = 100 * (400 / 60 / FROM_REST) / (9550 * 1.5 / 1440)
    assert f"The start takes {percent:.0f} %" in " ".join(result.cautions)


@pytest.mark.parametrize("adapters", ["71-90", "IEC 71 to IEC 90", "71...90", "71B5 80B14 90", "71/80/90"])
def test_a_range_of_adapters_takes_in_the_frames_between(tmp_path, adapters):
    folder = imported(tmp_path, ONE_SPEED.format(",adapters", f",{adapters}"))
    assert configurator.catalog_show("W110-60", catalogs=folder).adapters == ["IEC71", "IEC80", "IEC90"]


@pytest.mark.parametrize(("efficiencies", "row"), [((75, 72, 96), 4), ((75, 27, 69), 3)])
def test_an_efficiency_that_breaks_its_fall_with_the_ratio_is_found(tmp_path, efficiencies, row):
    rows = [
        f"W,090,{ratio},right_angle,1400,340,{percent},13"
        for ratio, percent in zip((40, 50, 60), efficiencies, strict=True)
    ]
    sheet = written(tmp_path / "w.csv", "\n".join([ONE_SPEED.format("", "").splitlines()[0], *rows]))
    (finding,) = configurator.catalog_import(sheet, tmp_path / "w").open
    assert finding.place.endswith(f"w.csv:{row}")
