import math
import random
from dataclasses import replace
from itertools import product

import numpy as np
import openpyxl
import pytest

import configurator
from configurator.scenario.draft import draft_of
from configurator.solver.cap import Cap
from configurator.solver.domains import looked_up
from configurator.solver.objective import objective_of
from configurator.solver.plant import bounds as plant_bounds
from configurator.solver.plant import plans as plant_plans
from configurator.solver.plant import search as plant_search
from configurator.solver.plant.fits import fits_of
from configurator.solver.plant.shares import shared_out
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.reference import exhaustive
from tests.support import SCENARIOS, written

PLANT = SCENARIOS / "plant"


def small_plant(seed):
    """Three drives that are alike enough to share; two pick a motor in every other plant."""
    rng, drives = random.Random(seed), []
    for number in range(3):
        flat = {
            "load.service_factor": 1.5,
            "load.power": rng.choice((22, 30, 37, 45, 55)),
            "load.speed": rng.choice((53, 56, 59)),
        }
        flat |= {
            "load.speed_tolerance": 7,
            "require.series": ["SHB"],
            "require.max_mass": 1400,
            "require.couplings": "output",
        }
        flat |= {"driver.poles": 4} if seed % 2 and number else {"driver.speed": 1480}
        drives.append((flat, rng.randint(1, 2)))
    return drives


def as_csv(path, drives):
    keys = list(dict.fromkeys(key for flat, _ in drives for key in flat))
    rows = [",".join([*(str(flat.get(key, "")).strip("[]'") for key in keys), str(count)]) for flat, count in drives]
    return written(path, "\n".join([",".join([*keys, "Qty"]), *rows]))


def least_cost(library, drives, spares, most_types, at_most):
    """Tries every package of every drive, keeping the cheapest way to each set of parts that can stay within a sum."""
    prices = [library.parts[kind].column("cost").tolist() for kind in ("motor", "gear_unit", "coupling")]

    def with_spares(parts, cost):
        return cost + spares * sum(prices[slot][n] for slot, n in parts)

    by_drive = [
        [
            (found.cost * count, {(min(slot, 2), n) for slot, n in enumerate(found.choice) if n})
            for found in exhaustive.all_packages(library, flat, every_coupling=True)
        ]
        for flat, count in drives
    ]
    reached = {frozenset(): 0.0}
    for number, packages in enumerate(by_drive, 1):
        room = at_most - sum(min(cost for cost, _ in later) for later in by_drive[number:])
        following = {}
        for (parts, cost), (more, own) in product(reached.items(), packages):
            both = parts | own
            if sum(slot == 1 for slot, _ in both) <= (most_types or 9) and with_spares(both, cost + more) <= room:
                following[both] = min(cost + more, following.get(both, math.inf))
        reached = following
    return min((with_spares(parts, cost) for parts, cost in reached.items()), default=None)


@pytest.mark.parametrize(
    ("seed", "spares", "most_types"),
    [(0, 1, None), (1, 1, None), (2, 3, None), (4, 0, 1), (6, 1, 1), (8, 0, None), (10, 2, 2)],
)
def test_a_small_plant_equals_the_exhaustive_search(tmp_path, library, seed, spares, most_types):
    drives = small_plant(seed)
    plant = configurator.plant(as_csv(tmp_path / "list.csv", drives), spares=spares, max_gear_types=most_types)
    least = least_cost(library, drives, spares, most_types, at_most=(plant.total_cost or math.inf) + 1)
    assert (plant.total_cost, plant.status, plant.gap) == (least, *(("optimal", 0) if least else ("infeasible", None)))


def as_if_too_long(monkeypatch):
    monkeypatch.setattr(plant_search, "_GROUP_SIZES", (2, 2))
    monkeypatch.setattr(plant_bounds, "_DEAREST", 2)
    monkeypatch.setattr(plant_bounds, "_OPTIONS_A_SECOND", 0)


@pytest.mark.parametrize(("seed", "spares", "most_types"), [(1, 1, None), (10, 2, 2)])
def test_the_gap_of_a_list_too_long_for_one_model_takes_in_the_optimum(
    tmp_path, library, monkeypatch, seed, spares, most_types
):
    as_if_too_long(monkeypatch)
    drives = small_plant(seed)
    plant = configurator.plant(as_csv(tmp_path / "list.csv", drives), spares=spares, max_gear_types=most_types)
    least = least_cost(library, drives, spares, most_types, at_most=plant.total_cost + 1)
    assert plant.total_cost * (1 - plant.gap - 1e-6) <= least <= plant.total_cost
    assert plant.gap < 0.01
    # A plan at the optimum hides a bound that is too high, so the drives are now held to their own optima.
    monkeypatch.setattr(plant_plans.Planner, "take", lambda *arguments, **keywords: None)
    held = configurator.plant(tmp_path / "list.csv", spares=spares)
    assert held.total_cost * (1 - held.gap - 1e-6) <= least


def test_shares_that_promise_too_much_are_not_believed(tmp_path, library, monkeypatch):
    def boasting(*arguments):
        shares = shared_out(*arguments)
        return shares._replace(least={drive: 1.2 * least for drive, least in shares.least.items()})

    as_if_too_long(monkeypatch)
    monkeypatch.setattr(plant_plans, "shared_out", boasting)
    monkeypatch.setattr(plant_plans.Planner, "take", lambda *arguments, **keywords: None)
    monkeypatch.setattr(plant_bounds.Bounds, "of_the_dearest", lambda *arguments, **keywords: None)
    drives = small_plant(1)
    plant = configurator.plant(as_csv(tmp_path / "list.csv", drives))
    least = least_cost(library, drives, 1, None, at_most=plant.total_cost + 1)
    assert plant.total_cost > least
    assert plant.total_cost * (1 - plant.gap) == pytest.approx(least, rel=0.01)


@pytest.mark.parametrize("name", ["hoist-with-brake", "inverter-feeder", "belt-conveyor", "cooling-pump"])
def test_what_fits_holds_every_package_that_the_rules_accept(library, name):
    problem = Problem(library, library.read(draft_of(SCENARIOS / f"{name}.yaml")), "cost")
    cap = 1.3 * objective_of(problem, search(problem).choice)
    domains = Cap(problem, looked_up(problem)).under(cap)
    fits, rng = fits_of(problem, domains, cap), random.Random(0)
    assert len(fits.motors) < len(domains["motor"]) * len(domains["gear"])
    for _ in range(6):
        only = {
            place: np.sort(rng.sample(list(options), (len(options) + 1) // 2)) for place, options in domains.items()
        }
        answer = search(replace(problem, only=only))
        if answer is not None and objective_of(problem, answer.choice) <= cap:
            weights = {place: 1.0 * (fits.options[place] != answer.choice[place]) for place in domains}
            assert fits.least(weights) == 0


def test_a_drive_is_upsized_where_sharing_a_spare_pays(tmp_path):
    # Alone they take SHB18 and SHB22; a second SHB22 costs less than an SHB18 and its spare.
    text = "Tag,SF,Power,Speed,Motor speed,Series,Output type,Couplings\n"
    text += "small,1,30,60,1500,SHB,solid,none\nlarge,1,60,60,1500,SHB,solid,none"
    plant = configurator.plant(written(tmp_path / "list.csv", text))
    small, large = round(100 + 12.9 * 285), round(100 + 12.9 * 470)
    assert [(drive.moved, drive.package.gear_unit.size) for drive in plant.drives] == [(True, 22), (False, 22)]
    assert (plant.total_cost, plant.independent_cost) == (3 * large, 2 * small + 2 * large)
    assert [(spare.designation, spare.installed) for spare in plant.spares] == [("SHB22-25", 2)]


@pytest.fixture
def half_the_example(tmp_path):
    """The manual's test solves the whole of it."""
    lines = (PLANT / "equipment-list.csv").read_text(encoding="utf-8").splitlines()
    return written(tmp_path / "half.csv", "\n".join(lines[: len(lines) // 2]))


def test_a_plant_saves_adds_up_and_each_package_passes_check(half_the_example, tmp_path):
    plant = configurator.plant(half_the_example, defaults=PLANT / "defaults.yaml", out=tmp_path / "plant.xlsx")
    assert plant.total_cost < plant.independent_cost
    assert plant.total_cost == sum(d.package.cost * d.quantity for d in plant.drives) + sum(
        spare.cost for spare in plant.spares
    )
    sheets = ["Drives", "Bill of materials", "Spares"]
    assert openpyxl.load_workbook(tmp_path / "plant.xlsx").sheetnames == [*sheets, "Packages", "Open points"]
    for drive in plant.drives:
        named = {place.replace(" ", "_"): part.designation for place, part in drive.package.parts.items()}
        assert configurator.check(drive.inputs, named.pop("gear_unit", "none"), parts=named).status != "fail"


def test_with_no_time_the_plant_is_no_dearer_than_independent_choice_and_has_a_gap(half_the_example):
    plant = configurator.plant(half_the_example, time_limit=0.001)
    assert (plant.status, plant.total_cost <= plant.independent_cost, plant.gap > 0) == ("feasible", True, True)


def test_an_impossible_cap_and_a_drive_without_a_package_are_said(tmp_path):
    text = "Tag,SF,Power,Speed,Motor speed\nslow,1,30,12,1500\nfast,1,30,300,1500\nhuge,1,9000,5,1500"
    plant = configurator.plant(written(tmp_path / "list.csv", text), max_gear_types=1)
    assert (plant.status, plant.total_cost, plant.drives[2].status) == ("infeasible", None, "infeasible")
    assert "no plan with at most 1" in " ".join(plant.notes)


def test_a_drive_that_presolve_once_called_infeasible_keeps_its_optimum(tmp_path):
    rows = (SCENARIOS / "plant" / "equipment-list.csv").read_text(encoding="utf-8").splitlines()
    kept = [row for row in rows if "211-AF1" in row or "Tag" in row]
    plant = configurator.plant(
        written(tmp_path / "l.csv", "\n".join(kept)), defaults=SCENARIOS / "plant" / "defaults.yaml"
    )
    assert (plant.status, len(plant.drives), plant.saving) == ("optimal", 1, 0)
