"""The solver against the exhaustive search. benchmarks/exhaustive.py runs many more duties, both ways."""

from itertools import pairwise

import pytest
from ortools.sat.python import cp_model

import configurator
from configurator.library import load_library
from configurator.solver.problem import Problem
from configurator.studies.comparison import pareto_front
from tests.reference import exhaustive
from tests.reference.agreement import EXAMPLE_FAMILY, choices, write_noisy_prices
from tests.reference.duties import random_duty
from tests.support import HOT, PUMP, SCENARIOS, solved


@pytest.mark.parametrize("seed", range(60))
def test_the_optimum_equals_the_exhaustive_searchs(example_library, seed):
    expected, *answers = choices(example_library, seed, full_model=seed < 4)
    assert answers == [expected] * len(answers)


@pytest.mark.parametrize("seed", [*range(10, 34), 53, 80, 89, 128])
def test_it_does_so_with_points_a_run_up_a_belt_ahead_and_thrust(library, seed):
    expected, *answers = choices(library, seed, full_model=seed == 128, running=True)
    assert answers == [expected] * len(answers)


@pytest.fixture(scope="module")
def noisy_library(example_library, example_folder, tmp_path_factory):
    prices = write_noisy_prices(example_library, tmp_path_factory.mktemp("noisy") / "prices.csv", seed=0)
    return load_library(example_folder, prices)


@pytest.mark.parametrize("seed", range(200, 215))
def test_it_does_so_with_prices_that_do_not_rise_with_size(noisy_library, seed):
    expected, *answers = choices(noisy_library, seed, full_model=seed < 201)
    assert answers == [expected] * len(answers)


def test_the_front_equals_the_exhaustive_searchs(example_library):
    duties = [random_duty(seed, picked_motor=seed % 4 == 0, imported=EXAMPLE_FAMILY) for seed in range(300, 308)]
    duties.append(
        {"load.application": "bucket elevator", "load.power": 30, "load.speed": 12, "load.speed_tolerance": 6}
    )
    for power, speed in ((3, 50), (15, 40), (5, 20)):
        duties.append(
            {"load.application": "belt conveyor", "load.power": power, "load.speed": speed, "driver.speed": 1450}
        )
    trade_offs = 0
    for flat in duties:
        front = pareto_front(Problem(example_library, example_library.read(flat), "cost"))
        points = [(package.cost, package.mass_kg) for _, package in front]
        assert points == exhaustive.front(example_library, flat), flat
        trade_offs += len(points) > 1
    assert trade_offs >= 3


def test_top_lists_the_best_package_of_each_next_gear_unit(library):
    flat = {"load.load_class": "moderate", "load.power": 30, "load.speed": 50, "driver.speed": 1450}
    best = {}
    for found in sorted(exhaustive.all_packages(library, flat)):
        best.setdefault(library.parts_at("gear").options[found.choice[1]][:3], found.cost)
    result = configurator.solve(flat, top=5)
    costs = [package.cost for package in (result.package, *result.alternatives)]
    assert costs == list(best.values())[:5]
    assert all(first <= second for first, second in pairwise(costs))


def test_strict_accepts_no_unverified_check():
    assert configurator.solve(PUMP, strict=True).status == "infeasible"
    assert configurator.solve(SCENARIOS / "belt-conveyor.yaml", strict=True).unverified == []


def test_a_demand_that_equals_the_capacity_passes_and_a_hair_more_does_not():
    assert solved(HOT, load__power=190 * 0.98).package.gear_unit.size == 26
    assert solved(HOT, load__power=190 * 0.98 + 1e-4).package.gear_unit.size == 32


def test_the_exported_model_is_whole_named_and_has_the_same_optimum(tmp_path, library):
    configurator.export_model(PUMP, tmp_path / "model.pbtxt")
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    model.proto.parse_text_format((tmp_path / "model.pbtxt").read_text(encoding="utf-8"))
    solver.parameters.num_workers = 1
    assert solver.solve(model) == cp_model.OPTIMAL
    assert solver.objective_value == pytest.approx(solved(PUMP).package.mass_kg)
    assert sum(variable.name.startswith("gear = ") for variable in model.proto.variables) == len(
        library.parts_at("gear")
    )
    names = {one.name for one in model.proto.constraints if not one.name.endswith((".one_of", ".offered"))}
    assert {"gear.speed", "gear.power", "gear.thermal"} <= names <= {rule.id for rule in library.book.all_rules()}
