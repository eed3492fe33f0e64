"""What a price is made of, and what a quotation would have to be."""

import pytest
from pytest import approx

import configurator
from tests.support import written

CONVEYOR = {"load": {"application": "belt conveyor", "power": 28, "speed": 60}}


def test_a_runner_up_wins_just_below_the_price_that_it_is_told(tmp_path):
    rival = configurator.solve(CONVEYOR, top=2).runners_up[0]
    unit = rival.package.gear_unit
    for step, wins in ((-1, True), (1, False)):
        row = f"{unit.series}{unit.size}-{unit.ratio},{unit.cooling},{unit.output},{rival.wins_below + step}"
        prices = written(tmp_path / "p.csv", f"item,cooling,output,price [USD]\n{row}")
        assert (configurator.solve(CONVEYOR, prices=prices).package.gear_unit.designation == rival.part) is wins


def test_a_comparison_shows_the_energy_and_what_the_more_efficient_package_pays_back(command, tmp_path):
    duty = written(tmp_path / "d.yaml", "load: {application: belt conveyor, power: 0.4, speed: 47}\ndriver.speed: 1400")
    written(duty, duty.read_text(encoding="utf-8") + "\nrequire.practice: false")
    comparison = configurator.compare(duty)
    worm, thrifty = comparison.cheapest, comparison.lowest_lifetime_cost
    rival = next(one for one in comparison.runners_up if one.package == thrifty)
    assert worm.energy_kwh_per_year == approx(0.4 / 0.74 * 24 * 330)  # SW063-30
    saving = 0.12 * (worm.energy_kwh_per_year - thrifty.energy_kwh_per_year)
    assert rival.payback_years == approx((thrifty.cost - worm.cost) / saving, abs=0.01)
    text = " ".join(command("compare", duty).stdout.split())
    assert "pays that back in" in text and "kWh a year" in text


def test_a_difference_within_the_error_of_indicative_prices_is_called_too_close():
    rivals = configurator.solve(CONVEYOR, overrides={"load.power": 40}, top=30).runners_up
    assert (rivals[0].too_close, rivals[-1].too_close) == (True, False)


def test_a_runner_up_in_the_winners_housing_names_the_part_that_makes_the_difference():
    duty = {"load": {"application": "belt conveyor", "power": 1.1, "speed": 45}, "require.series": "KT"}
    duty["require.practice"] = False
    result = configurator.solve(duty, top=8)
    best = result.package.gear_unit
    alike = [one for one in result.runners_up if one.package.gear_unit.size == best.size and one.extra_cost > 0]
    assert alike
    assert all(one.part != one.package.gear_unit.designation for one in alike)


@pytest.mark.parametrize(
    "unit",
    [
        "SHC32-35.5 + hollow keyed",
        "HT1623-40.74 + fan + coil",
        "HT1023-31.01 + air cooler + hollow keyed",
        "RCV603-60.1 IEC160",
    ],
)
def test_a_designation_as_it_is_printed_is_an_item_of_a_price_list(tmp_path, unit):
    prices = written(tmp_path / "p.csv", f"item,price [USD]\n{unit},1234")
    entry = configurator.catalog_show(unit, prices=prices)
    assert (entry.cost, entry.price_source) == (1234, "price list")


def test_an_adapters_price_is_its_own_and_a_row_with_columns_goes_before_a_printed_designation(tmp_path):
    rows = "RCV603-60.1 IEC160,,900\nRCV603-60.1 IEC132,,800\nSHB22-25 + fan,,5000\nSHB22-25,fan,6000"
    prices = written(tmp_path / "p.csv", f"item,cooling,price [USD]\n{rows}")
    units = ("RCV603-60.1 IEC160", "RCV603-60.1 IEC132", "SHB22-25 + fan")
    assert [configurator.catalog_show(unit, prices=prices).cost for unit in units] == [900, 800, 6000]
    assert configurator.catalog_show("RCV603-60.1", prices=prices).price_source == "indicative"


def test_an_indicative_price_is_shown_term_by_term_each_sourced_or_assumed():
    entry = configurator.catalog_show("HT1023-31.01 + air cooler + hollow keyed")
    terms = {part.name: (part.amount, part.status) for part in entry.price_parts}
    # 1000 kg, and a cooler of size 1.
    assert terms["12.9 a kg"] == (12_900, "sourced")
    assert (terms["torque arm"], terms["cooler with its pump"]) == ((0.03 * 13_000, "assumed"), (3500 + 600, "assumed"))
    assert sum(amount for amount, _ in terms.values()) == entry.cost


def test_a_motor_with_a_blower_is_ordered_so_and_quoted_without_it(tmp_path):
    duty = {"load": {"application": "belt conveyor", "power": 1.1, "speed": 45}, "require.series": "KT"}
    duty["require.practice"] = False
    duty["driver"] = {"cooling": "forced", "start": "inverter"}
    result = configurator.solve(duty, top=8)
    motor = result.package.motor.designation
    assert motor.endswith(" + blower")
    assert configurator.check(duty, result.package.gear_unit.designation, motor=motor).package == result.package
    rival = next(one for one in result.runners_up if one.package.motor.designation.startswith(one.part))
    for step, is_cheaper in ((-1, True), (1, False)):
        prices = written(tmp_path / "p.csv", f"item,price [USD]\n{rival.part},{rival.wins_below + step}")
        named = {"motor": rival.package.motor.designation, "prices": prices}
        quoted = configurator.check(duty, rival.package.gear_unit.designation, **named).package
        assert (quoted.cost < result.package.cost) is is_cheaper
