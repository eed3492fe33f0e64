"""No look-up loses the optimum. benchmarks/look_ups.py runs many more seeds."""

import math
from dataclasses import replace

import pytest

import configurator
from configurator.library import load_library
from configurator.scenario.model import KEYS, OBJECTIVES
from configurator.solver.cap import Cap
from configurator.solver.domains import looked_up
from configurator.solver.objective import objective_of
from configurator.solver.problem import Problem
from configurator.solver.proposal import propose
from configurator.solver.search import search
from tests.reference.look_ups import both_ways, problem_for
from tests.reference.odd_catalogues import write_odd_catalogues
from tests.support import written

SEEDS = range(240)
SEEDS_A_CATALOGUE = 60
ONLY_FOR_THE_SHEET = {"name", "project", "tag", "revision", "remarks", "hold"}
ONLY_FOR_THE_ORDER = {"quantity", "site.voltage", "site.hazardous_area", "require.enclosure", "require.shaft_side"}
OF_MAKERS = {
    "confirmed",
    "quoted",
    "economics.exchange_rates",
}  # test_makers_answers.py has the same property for these


@pytest.fixture(scope="module")
def odd_library(tmp_path_factory):
    return load_library(write_odd_catalogues(tmp_path_factory.mktemp("odd"), seed=0))


@pytest.mark.parametrize("first_seed", SEEDS[::SEEDS_A_CATALOGUE])
def test_the_optimum_is_that_of_the_full_model(tmp_path, first_seed):
    library, winners = load_library(write_odd_catalogues(tmp_path, first_seed), is_temporary=True), []
    for seed in range(first_seed, first_seed + SEEDS_A_CATALOGUE):
        if (problem := problem_for(library, seed)) is not None:
            looked_up_first, in_full = both_ways(problem)
            assert looked_up_first == in_full, seed
            winners += [library.parts_at("gear").column("family")[in_full["gear"]]] if in_full else []
    assert 10 < sum(family.startswith("odd") for family in winners) < len(winners) - 5


def test_those_duties_state_every_key_and_objective(odd_library):
    duties = [problem.duty for seed in SEEDS if (problem := problem_for(odd_library, seed))]
    unstated = {key for key in KEYS if not any(duty.states(key) for duty in duties)}
    assert unstated == ONLY_FOR_THE_SHEET | ONLY_FOR_THE_ORDER | OF_MAKERS
    assert {duty.text("objective") for duty in duties} == set(OBJECTIVES.values())


def test_the_sieve_finds_a_package_just_where_cp_sat_does_and_no_floor_is_above_it(odd_library):
    found = []
    for problem in filter(None, (problem_for(odd_library, seed) for seed in range(300, 360))):
        cap, optimum = Cap(problem, looked_up(problem)), search(problem)
        found.append(proposal := propose(problem, cap))
        assert (proposal is None) == (optimum is None)
        if proposal is not None:
            assert problem.evaluate(proposal).passes(strict=problem.strict)
            kept = cap.under(objective_of(problem, optimum.choice))
            assert all(option in kept[place] for place, option in optimum.choice.items())
    assert 5 < found.count(None) < 30


def test_a_run_up_in_a_long_pause_does_not_lose_the_optimum(library):
    points = [{"torque": 8000, "speed": 60, "time": "3 s"}, {"time": "400 s"}]
    load = {"load_class": "uniform", "hours_per_day": 3, "inertia": 8000, "run_up_time": 1.4, "points": points}
    duty = {"load": load, "driver.speed": 1450, "require.input": "shaft"}
    problem = Problem(library, library.read(duty), "cost")
    in_full = search(replace(problem, full_model=True)).choice
    assert search(problem).choice == in_full
    most_cost = math.ceil(objective_of(problem, in_full) / 100)
    assert most_cost - 1 < configurator.solve({**duty, "require.max_cost": most_cost}).package.cost <= most_cost


def test_the_thriftiest_version_of_a_unit_is_found_behind_a_wasteful_one(tmp_path):
    versions = "size,output,efficiency [%],layout,mass [kg]\n1,solid,80,parallel,90\n1,hollow_keyed,99,parallel,90\n"
    written(tmp_path / "versions.csv", versions + "2,solid,96,parallel,95")
    written(tmp_path / "power.csv", "size,ratio,rpm,power [kW]\n1,20,1500,30\n2,20,1500,30")
    tables = "".join(f"- {{file: {name}.csv, where: {{series: W}}, source: p}}\n" for name in ("versions", "power"))
    manifest = "family: own\npart: gear_unit\nmaker: Own\nmethod: service-factor\ndocument: made up\n"
    written(tmp_path / "family.yaml", f"{manifest}offered: {{unit: power, output: mass}}\ntables:\n{tables}")
    duty = {"load": {"power": 10, "speed": 75, "service_factor": 1.25}, "driver": {"speed": 1500, "power": 15}}
    duty["require.practice"] = False  # which would ask for the solid shaft
    unit = configurator.solve(duty, objective="lifetime_cost", catalogs=tmp_path).package.gear_unit
    assert (unit.family, unit.size, unit.output) == ("own", 1, "hollow_keyed")
