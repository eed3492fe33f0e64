"""A fifth place in the train, with its own kind of part, catalogue and rules, from files alone."""

import csv
import shutil

import openpyxl
import pytest

import configurator
from configurator.library import load_library
from tests.support import DATA, SCENARIOS, check_of, edit, refusal, written

CONVEYOR = SCENARIOS / "belt-conveyor.yaml"
LIMITER = DATA / "torque-limiter"
PLACE = "rules/limiter-place.yaml"
LIST = "Tag,Service,Power,Speed,Motor speed,Series,Output type\nA,belt conveyor,48,60,1480,SHB,solid\n"


@pytest.fixture
def limiter(tmp_path):
    return shutil.copytree(LIMITER, tmp_path / "limiter")


def test_the_solver_chooses_the_fifth_part_by_its_own_rules_and_counts_it_in_the_totals():
    # It slips at 1.5 × 7560 = 11,340 N·m, too much for size 10; SHB22's 100 mm shaft is too much for size 20.
    result = configurator.solve(CONVEYOR, catalogs=LIMITER)
    package, plain = result.package, configurator.solve(CONVEYOR).package
    assert list(package.parts) == ["motor", "input coupling", "gear unit", "output coupling", "torque limiter"]
    assert (package.torque_limiter.designation, package.torque_limiter.details) == ("TL 30", ["set to 11,340 N·m"])
    assert (package.mass_kg, package.cost) == pytest.approx((plain.mass_kg + 45, plain.cost + 100 + 20 * 45))
    assert check_of(result, "torque_limiter.torque").demand == pytest.approx(11_340)
    assert {"torque_limiter.torque", "torque_limiter.bore"} <= set(result.solver.rules)
    assert configurator.solve(CONVEYOR, catalogs=LIMITER, full_model=True).package == package


def test_its_price_can_move_the_choice_of_gear_unit(tmp_path):
    # SHB18's shaft of 80 mm fits size 20, and SHB22's does not; at 1 kW either unit would do.
    duty = {"load": {"application": "belt conveyor", "power": 1, "speed": 60}, "driver.speed": 1480}
    duty |= {"require": {"series": "SHB", "output": "solid", "couplings": "none"}}
    rows = "item,price [USD]\nSHB18,5000\nSHB22,4000\nTL 10,9000\nTL 20,100\nTL 30,9000\nTL 60,9000\n"
    rows += "SHB12,9000\nSHB16,9000\n"
    prices = written(tmp_path / "p.csv", rows)
    assert configurator.solve(duty, prices=prices).package.gear_unit.size == 22
    package = configurator.solve(duty, catalogs=LIMITER, prices=prices).package
    assert (package.gear_unit.size, package.torque_limiter.size, package.cost) == (18, 20, 5100)


def test_the_place_is_empty_where_its_condition_does_not_hold():
    result = configurator.solve(
        CONVEYOR, overrides={"load.application": None, "load.load_class": "heavy"}, catalogs=LIMITER
    )
    assert (result.package.torque_limiter, "torque limiter" in result.package.parts) == (None, False)


def test_a_conflict_names_the_fifth_part():
    duty = {"load": {"application": "belt conveyor", "torque": 45_000, "speed": 30}, "driver.speed": 1480}
    (conflict, *_) = configurator.solve(duty, catalogs=LIMITER).conflict
    assert (conflict.rule, conflict.demand, conflict.capacity) == ("torque_limiter.torque", 67_500, 60_000)
    assert "TL 60" in conflict.message


def test_a_result_with_a_fifth_part_is_stored_reopened_and_put_on_the_sheet(tmp_path):
    result = configurator.solve(CONVEYOR, catalogs=LIMITER)
    stored = result.model_dump(mode="json")
    assert stored["package"]["torque_limiter"]["designation"] == "TL 30"
    stored["package"]["a_later_field"] = 7
    assert configurator.Result.model_validate(stored) == result
    configurator.write_report(result, tmp_path / "sheet.html")
    page = (tmp_path / "sheet.html").read_text(encoding="utf-8")
    drawing, _, tables = page.partition("</svg>")
    assert ("TL 30" in drawing, "<b>TL 30</b>" in tables, 'data-rule="torque_limiter.bore"' in tables) == (True,) * 3


def test_check_rates_a_named_fifth_part(command):
    done = command("check", CONVEYOR, "--catalog", LIMITER, "--unit", "SHB22-25", "--part", "torque limiter=TL 10")
    assert (done.returncode, "FAILS 1 check(s)" in done.stdout) == (1, True)
    assert 'Did you mean "torque_limiter"' in refusal(
        configurator.check, CONVEYOR, "SHB22-25", parts={"torque_limitter": "TL 10"}, catalogs=LIMITER
    )


def test_lists_sweeps_and_plants_have_a_column_a_bill_and_a_spare_for_it(tmp_path, command):
    source = written(tmp_path / "list.csv", LIST + LIST.splitlines()[1].replace("A,", "B,"))
    configurator.batch(source, out=tmp_path / "out.xlsx", catalogs=LIMITER)
    workbook = openpyxl.load_workbook(tmp_path / "out.xlsx")
    headings, first, _ = workbook["Drives"].values
    assert first[headings.index("Package: torque limiter")] == "TL 30"
    assert ("torque limiter", "TL 30", 2) in [row[:3] for row in workbook["Bill of materials"].values]
    plant = configurator.plant(source, catalogs=LIMITER)
    assert ("torque_limiter", "TL 30", 2) in [(one.part, one.designation, one.installed) for one in plant.spares]
    assert plant.total_cost == 3 * plant.drives[0].package.cost
    sweep = command("sweep", CONVEYOR, "--catalog", LIMITER, "--vary", "load.force=24 kN,70 kN", "--csv")
    assert [row["torque_limiter"] for row in csv.DictReader(sweep.stdout.splitlines())] == ["TL 30", "TL 60"]


def test_its_catalogue_can_come_from_the_import_template(tmp_path, limiter):
    (limiter / "family.yaml").unlink()
    assert "catalog template torque_limiter" in refusal(configurator.solve, CONVEYOR, catalogs=limiter)
    configurator.catalog_template("torque_limiters", tmp_path / "sheet.csv", catalogs=limiter)
    template = (tmp_path / "sheet.csv").read_text(encoding="utf-8-sig")
    assert template.strip() == "maker,method,series,size,torque [N·m],max_bore [mm],mass [kg]"
    sheet = written(tmp_path / "sheet.csv", template + "Mine,,ML,1,12000,110,25\n")
    assert configurator.catalog_import(sheet, tmp_path / "mine", catalogs=limiter).folder
    package = configurator.solve(CONVEYOR, catalogs=[limiter, tmp_path / "mine"]).package
    assert (package.torque_limiter.maker, package.torque_limiter.designation) == ("Mine", "ML 1")


def test_a_fifth_part_without_a_price_is_no_bargain(tmp_path):
    prices = written(tmp_path / "p.csv", (DATA / "three-prices.csv").read_text(encoding="utf-8") + "TL 60,700,EUR\n")
    assert configurator.solve(CONVEYOR, catalogs=LIMITER, prices=prices).package.torque_limiter.size == 60


def test_a_condition_that_cannot_be_settled_fills_the_place_and_says_so(limiter):
    edit(limiter / PLACE, "given(load.application)", "load.power > 20")  # the conveyor is stated by its pull
    result = configurator.solve(CONVEYOR, catalogs=limiter)
    assert any("so a torque limiter is fitted" in text for text in result.assumptions)


def test_a_rule_that_asks_for_a_part_which_no_catalogue_has_is_named_as_the_cause(limiter):
    (limiter / "family.yaml").unlink()
    edit(limiter / PLACE, "when: given(load.application)}", "optional: true}\nrules: [RULE]")
    rule = "{id: torque_limiter.fitted, title: Limiter, role: structure, source: standard 3, holds: HOLDS}"
    edit(limiter / PLACE, "RULE", rule.replace("HOLDS", "torque_limiter.present == (gear.size > 20)"))
    conflict = configurator.solve(CONVEYOR, overrides={"driver.speed": 1480}, catalogs=limiter).conflict[0]
    assert (conflict.rule, "no catalogue has a torque limiter" in conflict.message) == ("torque_limiter.fitted", True)


def test_a_rule_can_join_four_parts(limiter):
    rule = "{id: company.chain, title: Weakest link, source: standard 9, unit: N·m, demand: T_peak * i,"
    rule += " capacity: 'first(min(torque_limiter.torque, output_coupling.torque), 0)'}"
    written(limiter / "rules" / "company.yaml", f"method: company\npart: train\nrules: [{rule}]")
    result = configurator.solve(CONVEYOR, catalogs=limiter)
    check = check_of(result, "company.chain")
    assert check.verdict == "pass"
    assert result.package.cost > configurator.solve(CONVEYOR, catalogs=LIMITER).package.cost


@pytest.mark.parametrize(
    ("file", "old", "new", "cause"),
    [
        (PLACE, "{part: torque_limiter", "{part: torque_limitter", "no kind of part"),
        (PLACE, "shaft: output, ", "", "has no shaft"),
        (PLACE, "  torque_limiter: {", "  gear: {", "is taken"),
        (PLACE, "  torque_limiter: {", "  load: {", "is taken"),
        (PLACE, "  torque_limiter: {", "  Torque limiter: {", "not a name that rules can read"),
        (PLACE, "{part: torque_limiter", "{part: motor", "another kind of part"),
        (PLACE, "given(load.application)", "gear.size > 20", "depends on a part"),
        (PLACE, "given(load.application)", "'site.location == \"outdoor\"'", "which it never is"),
        (PLACE, "given(load.application)", "'load.application in (\"belt conveyer\",)'", '"belt conveyor"'),
        ("rules/slipwell.yaml", "id: torque_limiter.torque", "id: gear.torque", "another part's rule"),
        (PLACE, "shaft: output", "shaft: output, lists: [require.series]", "could hide the optimum"),
        ("family.yaml", "part: torque_limiter", "part: limiter", "not a kind of part"),
        ("rules/slipwell.yaml", "part: torque_limiter", "part: limiter", "not a kind of part"),
    ],
)
def test_a_faulty_place_is_refused_with_file_and_line(limiter, file, old, new, cause):
    line = edit(limiter / file, old, new)
    faults = refusal(load_library, limiter).split("\n")
    assert any(fault.startswith(f"{limiter / file}:{line}: ") and cause in fault for fault in faults), faults
