"""Properties that hold for every duty, on seeded random ones."""

import random

import pytest

import configurator
from configurator.evaluation.judging import Evaluation
from configurator.evaluation.packages import package_of
from configurator.solver.objective import objective_of
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.reference.agreement import EXAMPLE_FAMILY
from tests.reference.duties import random_duty

HARSHER = {
    "load.power": lambda d: d["load.power"] * 1.2 if "load.power" in d else None,
    "load.hours_per_day": lambda d: 24,
    "load.duty_cycle": lambda d: 100,
    "load.starts_per_hour": lambda d: d.get("load.starts_per_hour", 1) + 12,
    "load.reversing": lambda d: True,
    "load.radial_force": lambda d: d.get("load.radial_force", 0) * 1.5 + 1,
    "load.service_factor": lambda d: d["load.service_factor"] + 0.3 if "load.service_factor" in d else None,
    "load.load_class": lambda d: "heavy" if "load.load_class" in d else None,
    "driver.peak_torque": lambda d: d["driver.peak_torque"] * 1.4 if "driver.peak_torque" in d else None,
    "site.ambient": lambda d: d.get("site.ambient", 30) + 7,
    "site.altitude": lambda d: d.get("site.altitude", 0) + 1200,
    "site.location": lambda d: "confined",
}
IMPERIAL = {
    "load.power": ("hp", 0.7456998715822702),
    "driver.power": ("hp", 0.7456998715822702),
    "driver.peak_torque": ("lb-in", 0.1129848290276167),
    "driver.brake_torque": ("kgf·m", 9.80665),
    "load.radial_force": ("lbf", 0.0044482216152605),
    "load.shaft_diameter": ("in", 25.4),
    "load.transmission.diameter": ("in", 25.4),
    "site.altitude": ("ft", 0.3048),
    "require.max_mass": ("lb", 0.45359237),
}


def problem_of(library, flat):
    return Problem(library, library.read(flat), flat["objective"])


@pytest.fixture(scope="module")
def answered(example_library):
    duties = [random_duty(seed, imported=EXAMPLE_FAMILY) for seed in range(500, 556)]
    pairs = [(flat, search(problem_of(example_library, flat))) for flat in duties]
    assert sum(answer is not None for _, answer in pairs) > 30
    return [(flat, answer.choice) for flat, answer in pairs if answer]


def test_a_harsher_duty_never_passes_a_capacity_check_that_failed(example_library, answered):
    rng, failures = random.Random(1), 0

    def outcomes(flat, choice):
        return dict(Evaluation(example_library, example_library.read(flat), choice).outcomes)

    for flat, optimum in answered:
        # Smaller neighbours of the optimum, so that there are failures to keep.
        gear = max(1, optimum["gear"] - rng.randrange(150))
        choice = {**optimum, "gear": gear, "input_coupling": rng.randint(1, 3), "output_coupling": rng.randint(1, 6)}
        failed = [
            r for r, o in outcomes(flat, choice).items() if o.failed and r.spec.role == "capacity" and len(r.sides) == 2
        ]
        failures += len(failed)
        for key, harsher in HARSHER.items():
            if (value := harsher(flat)) is not None:
                after = outcomes({**flat, key: value}, choice)
                assert all(after[rule].verdict == "fail" for rule in failed), (flat, key)
    assert failures > 50


def test_loosening_a_requirement_never_raises_the_optimum(example_library, answered):
    # HK competes only when it is named, and an overhung load means a solid shaft unless another is allowed.
    kept = (
        "require.series",
        "require.output",
        "require.couplings",
        "require.arrangement",
        "require.lubrication",
        "require.mounting",
    )
    for flat, choice in answered:
        problem = problem_of(example_library, flat)
        before = objective_of(problem, choice)
        changes = [{key: None} for key in flat if key.startswith("require.") and key not in kept]
        changes += [
            {key: [*flat[key], more]} for key, more in zip(kept, ("SKC", "shrink_disk"), strict=False) if key in flat
        ]
        for change in [
            *changes,
            {"load.speed_tolerance": 12},
            {"site.cooling_water": True},
            {"require.couplings": "none"},
        ]:
            loosened = problem_of(example_library, {**flat, **change})
            assert objective_of(loosened, search(loosened).choice) <= before, (flat, change)


def test_the_same_duty_in_other_units_gives_the_same_package(example_library, answered):
    for flat, choice in answered:
        other = {key: f"{flat[key] / size:.15g} {unit}" for key, (unit, size) in IMPERIAL.items() if key in flat}
        other["site.ambient"] = f"{flat.get('site.ambient', 30) * 1.8 + 32:.10g} °F"
        assert search(problem_of(example_library, {**flat, **other})).choice == choice, flat


def test_check_passes_every_package_that_solve_returns(example_library, example_folder, answered):
    for flat, choice in answered:
        package = package_of(Evaluation(example_library, example_library.read(flat), choice))
        others = {place.replace(" ", "_"): part.designation for place, part in package.parts.items()}
        rating = configurator.check(flat, others.pop("gear_unit", "none"), parts=others, catalogs=example_folder)
        assert rating.status != "fail", flat
        assert rating.package == package
