"""What a maker does not publish is never an advantage."""

import math
import random
from dataclasses import replace
from functools import partial

import numpy as np
import pytest
from pytest import approx

import configurator
from configurator.catalog.curves import no_points
from configurator.library import load_library
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.reference.agreement import EXAMPLE_FAMILY
from tests.reference.blanking import blanked_library, trials
from tests.reference.duties import random_duty
from tests.support import DATA, PUMP, SCENARIOS, check_of, solved, written

SMALL = {"load": {"service_factor": 1.25, "torque": 200, "speed": 33}, "driver.speed": 1400, "require.series": "hg"}
HOT_HK = {"load": {"service_factor": 1.25, "power": 300, "speed": 105}, "driver.speed": 1480, "require.series": "hk"}


def test_a_unit_without_a_peak_rating_is_held_to_twice_its_rating():
    # HG35-44.18 carries 500 N·m at 31.7 rpm, which is 1.728 kW in; twice that at 1400 rpm is 23.6 N·m.
    within = check_of(configurator.check(SMALL, "HG35-44.18", overrides={"driver.peak_torque": 23.5}), "gear.peak")
    assert (within.verdict, within.guard, within.waits_for) == ("unverified", True, "maker")
    assert within.capacity == approx(2 * 500 * 1400 / 44.18 / 9550 / 0.96)
    assert "Varmec and Motovario" in within.note
    assert [conflict.rule for conflict in solved(SMALL, driver__peak_torque=24).conflict] == [
        "gear.peak",
        "gear.speed",
        "require.series",
    ]


def test_a_unit_without_a_thermal_rating_sheds_what_its_mass_and_stages_allow():
    # Three stages: 0.9 kW per kg^(2/3), times 0.69 at 45 °C. 319 kW would need 11.6 t.
    result = solved(HOT_HK, site__ambient=45, load__power=100)
    thermal, mass_kg = check_of(result, "gear.thermal"), result.package.gear_unit.mass_kg
    assert (thermal.verdict, thermal.capacity) == ("unverified", approx(0.9 * mass_kg ** (2 / 3) * 0.69))
    assert solved(HOT_HK, site__ambient=45).status == "infeasible"


def test_a_crane_is_taken_to_rest_unless_its_duty_cycle_is_stated():
    crane = {**HOT_HK, "load": {"crane_class": "Q2-U5", "power": 182, "speed": 72.5, "speed_tolerance": 8}}
    resting, running = solved(crane), solved(crane, load__duty_cycle=100)
    assert "state load.duty_cycle" in check_of(resting, "gear.thermal").note
    assert running.package.gear_unit.mass_kg > 3 * resting.package.gear_unit.mass_kg


def test_a_hollow_shaft_takes_no_more_overhung_load_than_its_solid_twin_and_less_further_out():
    def radial(unit, **more):
        changes = {"load.radial_force": 50, "require.output": "solid, shrink_disk", **more}
        return check_of(configurator.check(PUMP, unit, overrides=changes), "gear.radial")

    solid_kn = 6101 * 9.80665 / 1000
    hollow, further = radial("SHC26-56 + shrink disk"), radial("SHC26-56", **{"load.radial_offset": 60})
    assert (hollow.verdict, hollow.capacity) == ("unverified", approx(solid_kn))
    assert (further.verdict, further.capacity) == ("fail", approx(solid_kn * 180 / (180 + 60)))  # a shaft of 120 mm


def test_a_shaft_that_is_not_published_is_taken_as_large_as_others_of_its_torque():
    result = solved(
        {"load": {"application": "belt conveyor", "power": 50, "speed": 26.5}, "driver.speed": 1480},
        require__series="hb",
    )
    bore = check_of(result, "output_coupling.bore")
    assert (bore.guard, bore.demand) == (True, approx(4.7 * (9550 * 96 / 1500 * 56 * 0.94) ** (1 / 3)))


@pytest.mark.parametrize("limit", ["max_length", "max_width", "max_height", "min_center_distance"])
def test_a_limit_that_the_user_states_is_met_only_by_a_known_figure(limit):
    value = 1 if limit.startswith("min") else 5000
    assert configurator.solve(SMALL, overrides={f"require.{limit}": value}).status == "infeasible"


def test_a_motor_that_publishes_no_peak_is_taken_to_have_a_high_one(tmp_path):
    sheet = written(
        tmp_path / "m.csv", "series,size,poles,power [kW],speed [rpm],efficiency [%],mass [kg]\nM,1,4,30,1470,93,200"
    )
    configurator.catalog_import(sheet, tmp_path / "m")
    duty = {
        "load": {"service_factor": 1, "power": 25, "speed": 59},
        "require.motor_series": "M",
        "require.series": "SHB",
    }
    peak = check_of(configurator.solve(duty, catalogs=tmp_path / "m"), "gear.peak")
    assert (peak.demand, peak.verdict, peak.waits_for) == (approx(3.3 * 30), "unverified", "maker")


def test_where_the_optimum_rests_on_a_guard_the_best_package_that_does_not_is_shown(command):
    duty = {"load": {"application": "belt conveyor", "power": 1, "speed": 60}}
    result = configurator.solve(duty)
    alternative = result.verified_alternative
    assert (result.package.gear_unit.family, alternative.gear_unit.family) == ("hg", "motovario-h")
    named = {place.replace(" ", "_"): part.designation for place, part in alternative.parts.items()}
    rating = configurator.check(duty, named.pop("gear_unit"), **named)
    assert [check.rule for check in rating.checks if check.waits_for == "maker"] == []
    shown = command("solve", SCENARIOS / "starter.yaml", "--set", "load.power=1", "--set", "load.starts_per_hour=")
    text = " ".join(shown.stdout.split())
    assert "1 for you, 5 for the maker" in text.partition("Order")[0]
    assert "The best package on published figures" in text and "USD more" in text
    assert configurator.solve(SCENARIOS / "belt-conveyor.yaml", strict=True).verified_alternative is None


def test_a_unit_used_to_under_a_quarter_gets_a_note_on_why_nothing_smaller_fits():
    duty = {"load": {"application": "belt conveyor", "power": 0.75, "speed": 60}, "require.series": ["hyosung", "hg"]}
    note = solved(duty, require__layout="right_angle").notes[0]
    assert note.startswith("The gear unit's rating is used to only 3 %") and "must be right_angle" in note
    assert not any("used to only" in note for note in solved(duty).notes)


def test_with_hyosungs_figures_hidden_nearly_every_package_passes_the_real_ones(tmp_path):
    found = list(trials(blanked_library(tmp_path / "blank"), range(130)))
    assert len(found) > 35
    assert set().union(*(trial.guards for trial in found)) >= {"gear.peak", "gear.thermal", "gear.radial"}
    assert sum(trial.passes_the_real_figures for trial in found) >= 0.95 * len(found)


def hiding(points_of, hidden, count, name):
    return no_points(count) if name == hidden else points_of(name)


# Each optional figure, by the kind of part that may lack it.
BLANKABLE = {
    "gear_unit": ("input_shaft", "output_shaft", "center_distance", "length", "width", "height", "thermal", "overhung"),
    "coupling": ("peak_torque", "max_speed", "max_bore", "radial", "angular", "axial"),
    "motor": ("start_ratio", "breakdown_ratio", "inertia", "shaft", "frame"),
}


@pytest.mark.parametrize("kind", BLANKABLE)
def test_no_part_passes_a_check_by_lacking_a_figure(kind, example_folder, own_folder, monkeypatch):
    """A check that is not a pass with a figure is not one without it."""
    library, rng, compared = load_library([example_folder, own_folder, DATA / "sixth-maker"]), random.Random(2), 0
    parts = library.parts[kind]
    for seed in range(800, 840):
        flat = random_duty(seed, imported=EXAMPLE_FAMILY)
        problem = Problem(library, library.read(flat), "cost")
        if (answer := search(replace(problem, without=frozenset({"require.max_mass", "require.max_cost"})))) is None:
            continue
        # Smaller neighbours too, so that there are failures to keep.
        smaller = {
            place: number and max(1, number - rng.randrange(40 if place == "gear" else 3))
            for place, number in answer.choice.items()
        }
        for choice in (answer.choice, smaller):
            before = problem.evaluate(choice).outcomes
            for figure in BLANKABLE[kind]:
                with monkeypatch.context() as patch:
                    if figure in parts.kind.curves:
                        patch.setattr(parts, "_curves", {})
                        patch.setattr(parts, "_points", partial(hiding, parts._points, figure, len(parts)))
                    else:
                        patch.setitem(parts._columns, figure, np.full(len(parts), math.nan))
                    after = problem.evaluate(choice).outcomes
                not_passed = {rule.id for rule, outcome in before if outcome.verdict != "pass"}
                still_open = {rule.id for rule, outcome in after if outcome.verdict != "pass"}
                assert not_passed - {"gear.overspeed"} <= still_open, (flat, figure)
                compared += len(still_open - not_passed)
    assert compared > 20
