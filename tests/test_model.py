"""It is CP-SAT that decides: these tests look at the very models that a plain solve hands to it."""

import random
import shutil
from functools import partial

import pytest
from ortools.sat.python import cp_model

import configurator
from configurator.scenario.draft import draft_of
from configurator.solver import search as search_module
from configurator.solver.cap import Cap
from configurator.solver.domains import looked_up
from configurator.solver.engine import Engine
from configurator.solver.model import DriveModel
from configurator.solver.objective import objective_of
from configurator.solver.problem import Problem
from configurator.solver.search import decide
from configurator.solver.window import bands_of
from tests.reference import exhaustive
from tests.reference.duties import random_duty
from tests.support import DATA, HOT, PUMP, SCENARIOS, check_of, edit, written

CONVEYOR = SCENARIOS / "belt-conveyor.yaml"
ON_GEAREX = {"require.coupling_series": "GEAREX"}  # so that no second solve follows, for a verified alternative


def driving(**load):
    return {"load": load, "driver.speed": 1500, "require.output": "solid", "require.series": "SHB"}


@pytest.fixture
def handed_over(monkeypatch):
    """A copy of each model that is solved, with the solver's verdict on it."""
    models, solve = [], cp_model.CpSolver.solve

    def recording(solver, model, *arguments):
        models.append((model.clone(), solve(solver, model, *arguments)))
        return models[-1][1]

    monkeypatch.setattr(cp_model.CpSolver, "solve", recording)
    return models


def optimum_of(model, without=""):
    """The objective and the names of the true Booleans, once the constraints of one name are taken out."""
    reduced = cp_model.CpModel()
    reduced.proto.variables.extend(model.proto.variables)
    reduced.proto.constraints.extend([one for one in model.proto.constraints if one.name != without])
    reduced.proto.objective.copy_from(model.proto.objective)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    assert solver.solve(reduced) == cp_model.OPTIMAL
    values = dict(zip((one.name for one in model.proto.variables), solver.response_proto.solution, strict=True))
    cost = sum(value for name, value in values.items() if name.startswith("cost of "))
    return cost, {name for name, value in values.items() if value and " = " in name}


@pytest.mark.parametrize(
    ("rule", "duty", "with_it", "without_it"),
    [
        # 4 % fast, the power passes where the torque does not: SHB22-25 has 11,915 N·m for 9,700 × 1.25.
        ("gear.torque", driving(service_factor=1.25, torque=9700, speed=57.5), "gear.size = 26", "gear.size = 22"),
        # See HOT.
        ("gear.thermal", {**HOT, "objective": "cost"}, "gear.size = 26", "gear.size = 22"),
        # At 60 rpm size 18 takes 3,942 kgf, which is 38.7 kN.
        (
            "gear.radial",
            driving(service_factor=1, power=30, speed=60, radial_force=45),
            "gear.size = 22",
            "gear.size = 18",
        ),
        # The machine's shaft is 120 mm.
        (
            "output_coupling.bore",
            driving(service_factor=1, power=48, speed=60, shaft_diameter=120),
            "output_coupling = FA 35",
            "output_coupling = FA 30",
        ),
    ],
)
def test_taking_a_rules_constraints_out_of_the_solved_model_gives_a_cheaper_optimum(
    handed_over, rule, duty, with_it, without_it
):
    configurator.solve(duty, overrides=ON_GEAREX)
    model, _ = handed_over[-1]
    (cost, chosen), (lower_cost, chosen_instead) = optimum_of(model), optimum_of(model, without=rule)
    assert lower_cost < cost
    assert (with_it in chosen, without_it in chosen_instead) == (True, True), (chosen, chosen_instead)


def test_the_choices_are_named_and_a_capacity_rule_holds_the_catalogues_figures(handed_over):
    configurator.solve(CONVEYOR, overrides=ON_GEAREX)
    model, _ = handed_over[-1]
    named = {"gear.series = SHB", "gear.size = 22", "gear.ratio = 25", "gear.cooling = none", "gear.output = solid"}
    named |= {"gear.input = shaft", "motor = M3BP 250SMA 4", "input_coupling = FA 20", "output_coupling = FA 35"}
    assert named <= optimum_of(model)[1]
    names = [variable.name for variable in model.proto.variables]
    sums = [one.linear for one in model.proto.constraints if one.name == "gear.torque" and one.has_linear()]
    (torque,) = [one for one in sums if names.index("gear.unit = SHB 22 25") in list(one.vars)]
    rating = dict(zip(torque.vars, torque.coeffs, strict=True))[names.index("gear.unit = SHB 22 25")]
    assert rating / torque.domain[0] == pytest.approx(11_915 / (7560 * 1.5), rel=1e-4)


@pytest.mark.parametrize("path", sorted(SCENARIOS.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_check_on_the_sheet_is_a_constraint_in_the_model_that_the_result_describes(handed_over, path):
    result = configurator.solve(path)
    sizes = {(len(model.proto.variables), len(model.proto.constraints)): model for model, _ in reversed(handed_over)}
    model = sizes[result.solver.variables, result.solver.constraints]
    names = {constraint.name for constraint in model.proto.constraints}
    assert {check.rule for check in result.checks} <= set(result.solver.rules) <= names


def test_no_package_is_cp_sats_verdict(handed_over, library):
    duties = [flat for flat in map(random_duty, range(24)) if exhaustive.optimum(library, flat) is None]
    duties += [{**PUMP, "load.speed": 0.01}, {**PUMP, "load.power": 90_000}]  # beyond what the look-ups keep
    assert len(duties) > 6
    for flat in duties:
        handed_over.clear()
        assert search_module.search(search_module.Problem(library, library.read(flat), "cost")) is None
        assert handed_over[-1][1] == cp_model.INFEASIBLE


# SHB22 is the cheapest unit, but too weak. SHB26 with a solid shaft comes to 5,125 with its coupling, and with a shrink
# disk it needs none.
SHRINK_DISK_PRICES = (
    "item,output,price [USD]\nSHB22,,3000\nSHB26,,4200\nSHB26,hollow_keyed,9000\nSHB26,shrink_disk,4700"
)
SHRINK_DISK_DUTY = {
    "load": {"service_factor": 2, "power": 48, "speed": 60},
    "driver.speed": 1480,
    "require": {"series": "SHB", "couplings": "output", "coupling_series": "GEAREX", "practice": False},
}


@pytest.mark.parametrize("proposed", ["SHB 26 25 none solid shaft", "SHB 22 25 none solid shaft", None])
def test_the_optimum_does_not_rest_on_the_proposal(tmp_path, library, monkeypatch, proposed):
    gears = library.parts_at("gear")
    numbers = {gears.label(number): number for number in range(len(gears))}
    # Each lacks its coupling, so it is cheaper than any package, and its cap leaves the optimum out.
    proposal = proposed and {**dict.fromkeys(library.places, 0), "gear": numbers[proposed]}
    monkeypatch.setattr(search_module, "propose", lambda *arguments: proposal)
    result = configurator.solve(SHRINK_DISK_DUTY, prices=written(tmp_path / "p.csv", SHRINK_DISK_PRICES))
    assert (result.package.gear_unit.designation, result.package.cost) == ("SHB26-25 + shrink disk", 4700)
    assert result.status == "optimal"


@pytest.mark.parametrize("path", sorted(SCENARIOS.glob("*.yaml")), ids=lambda path: path.stem)
def test_one_model_proves_the_optimum(handed_over, library, path):
    duty = library.read(path)
    assert decide(Problem(library, duty, duty.text("objective"))).answer.proven
    assert len({len(model.proto.variables) for model, _ in handed_over}) == 1


def test_a_package_that_passes_only_by_rounding_is_cut_off(handed_over):
    # SHB26 with a fan sheds 190 kW. In the model's whole numbers, a millionth of a kilowatt more is the same.
    package = configurator.solve({**HOT, "load.power": 190 * 0.98 + 1e-6}).package
    cuts = [one for one in handed_over[-1][0].proto.constraints if one.name == "gear.thermal" and one.has_bool_or()]
    assert (package.gear_unit.size, bool(cuts)) == (32, True)


def test_the_full_model_holds_every_option_and_gives_the_same_package(command, library):
    full, plain = configurator.solve(PUMP, full_model=True), configurator.solve(PUMP)
    assert full.package == plain.package
    assert full.solver.variables > len(library.parts_at("gear")) > 10 * plain.solver.variables
    assert '"full_model": true' in command("solve", SCENARIOS / "cooling-pump.yaml", "--full-model", "--json").stdout


def test_a_screen_in_a_rule_file_is_accepted_and_ignored(tmp_path):
    (tmp_path / "rules").mkdir()
    rule = "{id: company.oil, title: Oil, source: standard 7, when: motor.power > 100, demand: '40',"
    rule += " capacity: gear.oil, unit: l, screen: gear.oil >= 40}"
    written(tmp_path / "rules" / "company.yaml", f"method: company\npart: train\nrules: [{rule}]")
    assert configurator.solve(CONVEYOR, catalogs=tmp_path).package == configurator.solve(CONVEYOR).package


def test_a_users_method_with_a_very_low_factor_loses_nothing_to_the_look_up_of_the_bare_load(tmp_path):
    acme = shutil.copytree(DATA / "sixth-maker", tmp_path / "acme")
    edit(acme / "rules" / "acme.yaml", "1.1, 1.4", "0.5, 0.5")
    duty = {"load": {"application": "belt conveyor", "torque": 390, "speed": 70}, "driver.speed": 1400}
    duty["load.duty_cycle"] = 20  # or heat would decide
    result = configurator.solve({**duty, "require.series": "acme"}, catalogs=acme)
    assert (result.package.gear_unit.size, check_of(result, "gear.torque").capacity) == (63, 200)


def test_motors_and_couplings_can_be_held_to_a_series_or_family(own_folder):
    def family_of(place, duty, **lists):
        overrides = {f"require.{key}": names for key, names in lists.items()}
        return getattr(configurator.solve(duty, overrides=overrides, catalogs=own_folder).package, place).family

    picked = {"load": {"service_factor": 1, "power": 10, "speed": 60}}
    assert [family_of("motor", picked), family_of("motor", picked, motor_series="DM")] == ["siemens", "dear-motors"]
    direct = {"load": {"service_factor": 1, "power": 0.1, "speed": 50}, "driver.speed": 50}
    assert family_of("input_coupling", direct, coupling_series="weak-couplings") == "weak-couplings"
    assert family_of("input_coupling", direct, coupling_series="GEAREX") == "gearex"


@pytest.mark.parametrize(
    ("name", "way"),
    [
        ("belt-conveyor", "plain"),
        ("agitator", "in bands"),
        ("packaging-conveyor", "switched"),
        ("inverter-feeder", "plain"),
    ],
)
def test_the_model_accepts_just_the_packages_that_pass_in_floats(monkeypatch, library, name, way):
    problem = Problem(library, library.read(SCENARIOS / f"{name}.yaml"), "cost")
    optimum = decide(problem).answer
    domains = Cap(problem, looked_up(problem)).under(1.2 * objective_of(problem, optimum.choice))
    if way == "in bands":
        monkeypatch.setattr("configurator.solver.model.FIGURES_AT_ONCE", 20_000)
    model = DriveModel(problem, domains, switched=way == "switched")
    engine, rng, choice, verdicts = Engine(model), random.Random(1), dict(optimum.choice), []
    # A walk among the packages that pass, one part at a time, meets the edge of each rule.
    for _ in range(120):
        place = rng.choice([place for place, options in domains.items() if len(options) > 1])
        trial = {**choice, place: int(rng.choice(domains[place]))}
        model.cp.clear_assumptions()
        model.cp.proto.assumptions.extend([model.variables[place].literal_of(n) for place, n in trial.items()])
        model.cp.add_assumptions(list(model.switches.values()))
        verdicts.append(problem.evaluate(trial).passes(strict=False))
        assert engine.has_no_solution() != verdicts[-1], trial
        choice = trial if verdicts[-1] else choice
    assert 10 < sum(verdicts) < 110


@pytest.mark.parametrize(
    ("name", "refused", "has_none"),
    [("belt-conveyor", "unconfirmed", False), ("agitator", "guards", False), ("packaging-conveyor", "guards", True)],
)
def test_the_rules_that_do_not_read_the_motor_deny_a_package_only_where_there_is_none(library, name, refused, has_none):
    bare = draft_of(SCENARIOS / f"{name}.yaml").changed({"require.practice": False})
    problem = Problem(library, library.read(bare), "cost", refusing=refused)
    assert (search_module.search(problem) is None) is has_none
    assert search_module._has_none_whatever_the_motor(problem, looked_up(problem)) is has_none


def test_a_shipped_rule_on_three_places_is_kept_within_the_limit_by_taking_fewer_motors_at_once(monkeypatch):
    hoist = SCENARIOS / "hoist-with-brake.yaml"  # whose starts depend on motor, gear unit and brake drum
    whole = configurator.solve(hoist)
    monkeypatch.setattr("configurator.solver.reach.COMBINATIONS_AT_ONCE", 20_000)
    monkeypatch.setattr("configurator.limits.RULE_COMBINATIONS", 100_000)
    in_parts = configurator.solve(hoist)
    assert in_parts.package == whole.package
    assert in_parts.solver.constraints > whole.solver.constraints


def test_motors_taken_in_several_parts_give_the_same_package(monkeypatch, library):
    duty = {"load": {"application": "belt conveyor", "power": 15, "speed": "10 to 60"}, "driver.max_frequency": 70}
    problem = Problem(library, library.read({**duty, "require.practice": False}), "cost")
    whole = decide(problem)
    monkeypatch.setattr("configurator.solver.model.FIGURES_AT_ONCE", 5000)
    in_parts = decide(problem)
    assert in_parts.answer.choice == whole.answer.choice
    assert in_parts.model.constraints > whole.model.constraints


@pytest.mark.parametrize("most_mass_kg", [2000, 100])
def test_a_duty_too_large_for_one_model_is_solved_in_several_to_the_same_answer(
    monkeypatch, handed_over, library, most_mass_kg
):
    duty = {"load": {"application": "belt conveyor", "power": 15, "speed": 60}, "require.max_mass": most_mass_kg}
    problem = Problem(library, library.read({**duty, "require.practice": False}), "lifetime_cost")
    whole = decide(problem).answer
    handed_over.clear()
    monkeypatch.setattr(search_module, "propose", lambda *arguments: None)  # so that every motor is in a model
    monkeypatch.setattr(search_module, "MOST_PAIRS_IN_A_MODEL", 20_000)
    monkeypatch.setattr(search_module, "bands_of", partial(bands_of, most_pairs=30_000))
    in_parts = decide(problem).answer
    assert (whole is None, in_parts and in_parts.choice) == (most_mass_kg == 100, whole and whole.choice)
    assert len({len(model.proto.variables) for model, _ in handed_over}) > 2
