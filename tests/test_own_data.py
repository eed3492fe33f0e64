"""Templates, imports and price lists."""

import csv

import openpyxl
import pytest

import configurator
from tests.support import DATA, EXAMPLE_RATINGS, HOT, ROOT, SCENARIOS, check_of, refusal, written

RATINGS = EXAMPLE_RATINGS.read_text(encoding="utf-8")
CONVEYOR = SCENARIOS / "belt-conveyor.yaml"


def test_the_made_up_example_is_not_loaded_by_default(library):
    assert [family.name for family in library.families if "MADE" in family.manifest.maker] == []


@pytest.mark.parametrize(("power", "cooling"), [(42, "none"), (64, "fan"), (106, "coil"), (148, "fan_coil")])
def test_each_of_the_four_cooling_levels_wins_for_some_duty(example_folder, power, cooling):
    # H2 size 5 at ratio 12.5 and 1500 rpm, in a hall at 10 °C, with a1 a2 = 0.05 × 0.63, takes in
    # 50 × 1.11 × 0.815 = 45, 65 × 1.11 × 1.474 = 106, 95 × 1.05 × 1.302 = 130 and 110 × 1.05 × 1.559 = 180 kW.
    scenario = {"load": {"service_factor": 0.8, "power": power, "speed": 120}, "driver.speed": 1500}
    scenario |= {"site": {"ambient": 10, "cooling_water": True}, "require.series": "made-up"}
    gear = configurator.solve(scenario, catalogs=example_folder).package.gear_unit
    assert (gear.size, gear.cooling) == (5, cooling)


def filled_template(tmp_path, kind, ending, row):
    path = tmp_path / f"{kind}{ending}"
    configurator.catalog_template(kind, path)
    if ending == ".csv":
        headings = next(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))
        with path.open("a", encoding="utf-8", newline="") as file:
            csv.writer(file).writerow([row.get(heading.split(" [")[0], "") for heading in headings])
    else:
        workbook = openpyxl.load_workbook(path)
        workbook["Data"].append([row.get(cell.value.split(" [")[0]) for cell in workbook["Data"][1]])
        workbook.save(path)
    return path


@pytest.mark.parametrize("ending", [".csv", ".xlsx"])
def test_filled_templates_give_a_whole_package_of_ones_own(tmp_path, ending):
    rows = {
        "gear_units": {
            "series": "G",
            "size": "R87",
            "ratio": 17.7,
            "layout": "inline",
            "efficiency": 96,
            "rpm": 1800,
            "torque": 1500,
            "mass": 60,
        },
        "couplings": {"series": "C", "size": 1, "torque": 1800, "mass": 1.5},
        "motors": {
            "series": "NEMA",
            "size": "254T",
            "poles": 4,
            "power": "15 hp",
            "speed": 1770,
            "efficiency": 92.4,
            "mass": 30,
        },
    }
    for kind, row in rows.items():
        assert configurator.catalog_import(filled_template(tmp_path, kind, ending, row), tmp_path / "own" / kind).folder
    duty = {"load": {"service_factor": 1.25, "power": 10, "speed": 100, "speed_tolerance": 0.1}, "objective": "mass"}
    duty["driver.start"] = "inverter"  # or the motor, which publishes no peak, would pass the guard on the unit's
    result = configurator.solve(
        duty, catalogs=tmp_path / "own", overrides={"require.motor_margin": 0, "require.input": "shaft"}
    )
    assert [part.designation for part in result.package.parts.values()] == ["NEMA 254T", "C 1", "GR87-17.7", "C 1"]
    assert check_of(result, "gear.power").capacity == pytest.approx(1500 * 100 / 9550 / 0.96, rel=1e-5)
    assert {"gear.thermal", "gear.peak", "input_coupling.bore"} <= set(result.package.unverified)


def test_a_unit_rated_only_with_a_fan_is_not_offered_without_one(tmp_path):
    text = "method,series,size,ratio,rpm,power [kW],thermal_none [kW],thermal_fan [kW],mass [kg]\n"
    text += "hb,H2,5,8,1500,190,,65,300\n"
    configurator.catalog_import(written(tmp_path / "u.csv", text), tmp_path / "u")
    assert next(f.cooling for f in configurator.catalog_list(catalogs=tmp_path / "u").families if f.family == "u") == [
        "fan"
    ]


def test_an_import_with_a_doubled_rating_writes_nothing_until_it_is_accepted(tmp_path):
    sheet = written(tmp_path / "u.csv", RATINGS.replace(",392.7,20,", ",785.4,20,"))
    audit = configurator.catalog_import(sheet, tmp_path / "u")
    assert f"{sheet}:10" in {finding.place for finding in audit.open}
    assert not (tmp_path / "u").exists()
    configurator.catalog_import(sheet, tmp_path / "u", accept="Confirmed by the maker.")
    assert configurator.catalog_audit(catalogs=tmp_path / "u").open == []


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("196.3", "lots", 'u.csv:4: power is "lots"'),
        ("196.3", "150", "u.csv:5: power is 196.3, but row 4 gives 150"),
        (",300,", ",0,", "more than zero"),
        ("mass [kg]", "mass [kN]", "a force"),
        ("mass [kg]", "mas [kg]", 'Did you mean "mass"'),
        ("MADE UP,hb", "MADE UP,hk", "more than one method"),
    ],
)
def test_a_faulty_sheet_is_refused_with_its_row(tmp_path, old, new, cause):
    assert cause in refusal(
        configurator.catalog_import, written(tmp_path / "u.csv", RATINGS.replace(old, new, 1)), tmp_path / "u"
    )


def test_a_sheet_from_a_german_excel_gives_the_same_catalogue(tmp_path, example_folder):
    german = RATINGS.translate(str.maketrans(",.", ";,")).replace("\n", "\r\n").replace("series;size", "Series;SIZE")
    configurator.catalog_import(written(tmp_path / "u.csv", german, "cp1252"), tmp_path / "u")
    assert all(
        (tmp_path / "u" / table.name).read_bytes() == table.read_bytes() for table in example_folder.glob("*.csv")
    )


def test_nothing_of_the_users_is_overwritten(tmp_path, example_folder):
    assert "exists already" in refusal(configurator.catalog_import, EXAMPLE_RATINGS, example_folder)
    assert "exists already" in refusal(configurator.catalog_template, "motors", written(tmp_path / "m.csv", "mine"))


def test_a_result_says_which_price_came_from_where():
    package = configurator.solve(CONVEYOR, prices=ROOT / "examples" / "made-up-prices.csv", strict=True).package
    assert package.gear_unit.designation == "SKC22-25 + fan"  # the list has it without a fan, which adds 4 %
    assert (package.currency, package.cost) == ("EUR", 3900 + 240 + 5150 * 1.04 + 810)
    assert [part.price_source == "price list" for part in package.parts.values()] == [True, True, False, True]


def test_a_version_without_a_price_adds_the_indicative_surcharge(tmp_path):
    prices = written(tmp_path / "p.csv", 'item,price [USD]\nshb 26,"10,000"\nSHB99,1\n')
    result = configurator.solve(HOT, overrides={"require.output": "solid"}, prices=prices)
    gear, coupling = result.package.gear_unit, result.package.input_coupling
    assert (gear.cost, gear.price_source, coupling.price_source) == (
        10_400,
        "price list plus indicative surcharge",
        "indicative",
    )
    assert any('"SHB99" in row 3' in note for note in result.notes)


def test_without_a_rate_another_currency_is_never_mixed_in():
    result = configurator.solve(CONVEYOR, prices=DATA / "three-prices.csv")
    assert [part.cost for part in result.package.parts.values()] == [5000, 1100, 9000, 1100]
    assert result.package.lifetime_cost is None
    assert "Add economics.energy_price" in refusal(
        configurator.solve, CONVEYOR, objective="lifetime_cost", prices=DATA / "three-prices.csv"
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("item,price\nSHB22,5000", "currency is not stated"),
        ("item,price,currency\nSHB22,5000,EUR\nSHB26,$6000,", "p.csv:3: this price is in USD"),
        ("item,price,currency\nSHB22,5000,EUR\nshb 22,6000,EUR", "already priced"),
        ("item,price,currency\nSHB22,-5,EUR", "more than zero"),
        ("item,price,currency\nSHB22,5,50,EUR", "4 cells under 3 headings"),
    ],
)
def test_a_faulty_price_list_is_refused(tmp_path, text, cause):
    assert cause in refusal(configurator.solve, CONVEYOR, prices=written(tmp_path / "p.csv", text))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [("Prices 2026\n\nITEM;Price (€)\nSHB22;5.400,50\n", "cp1252"), ("item\tprice\r\nSHB22\t5400.5 eur\r\n", "utf-16")],
)
def test_a_price_list_as_people_save_it_reads_like_a_clean_one(tmp_path, text, encoding):
    entry = configurator.catalog_show("SHB22-25", prices=written(tmp_path / "p.csv", text, encoding))
    assert (entry.cost, entry.currency) == (5400.5, "EUR")


def test_the_price_template_lists_items_that_are_all_understood(tmp_path):
    configurator.catalog_template("prices", tmp_path / "p.csv")
    header, *items = (tmp_path / "p.csv").read_text(encoding="utf-8-sig").splitlines()
    prices = written(tmp_path / "p.csv", "\n".join([header, *(f"{item},,,100,CHF" for item in items)]))
    result = configurator.solve(CONVEYOR, prices=prices)
    assert not result.package.indicative
    assert not any("match no loaded part" in note for note in result.notes)


def test_a_method_that_rates_torque_refuses_a_sheet_of_powers(tmp_path):
    text = (
        "method,series,size,ratio,rpm,power [kW],mass [kg],layout,efficiency [%]\nhk,HK4,5,50,1500,36,450,parallel,92"
    )
    assert "needs the torque" in refusal(configurator.catalog_import, written(tmp_path / "u.csv", text), tmp_path / "u")


def test_asking_for_hb_takes_in_the_units_imported_with_its_method(example_folder):
    result = configurator.solve(
        HOT, overrides={"require.series": "H/B", "driver.speed": 1450, "load.speed": 116}, catalogs=example_folder
    )
    assert result.package.gear_unit.family == "made-up"
