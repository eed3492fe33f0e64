import pytest

import configurator
from configurator.solver.problem import Problem
from configurator.solver.search import search
from configurator.studies.conflict import Diagnosis
from tests.reference import exhaustive
from tests.reference.duties import random_duty
from tests.support import HOT, PUMP, solved


def messages(result):
    return [suggestion.message for suggestion in result.suggestions]


def test_a_fan_is_suggested_where_heat_and_mass_conflict():
    result = solved(HOT, require__cooling="none", require__max_mass=900)
    assert {"gear.thermal", "require.cooling", "require.max_mass"} <= {conflict.rule for conflict in result.conflict}
    thermal = next(conflict for conflict in result.conflict if conflict.rule == "gear.thermal")
    assert (thermal.demand, thermal.capacity) == pytest.approx((170 / 0.98, 141))
    assert messages(result)[0] == "allow a fan"


def test_the_speed_tolerance_suggested_is_the_least_that_works():
    result = solved(PUMP, load__speed_tolerance=1)
    assert "allow ±4.2 % on speed" in messages(result)  # 1750 / 56 is 4.17 % above 30 rpm
    assert solved(PUMP, load__speed_tolerance=4.1).status == "infeasible"


def test_a_weak_driver_is_told_how_much_it_needs():
    result = solved(HOT, driver__power=100, driver__peak_torque=1400)
    assert "use a driver of at least 174 kW" in messages(result)  # 170 / 0.98


def test_a_duty_beyond_every_catalogue_is_told_the_most_load():
    result = solved({"load": {"load_class": "heavy", "power": "4000 kW", "speed": 5}, "driver.speed": 1000})
    assert (result.status, result.package, [conflict.rule for conflict in result.conflict]) == (
        "infeasible",
        None,
        ["gear.torque"],
    )
    assert messages(result)[0].startswith("lower load.power to")


def test_conflicts_are_minimal_and_suggestions_work_on_random_duties(library):
    problems = [
        (flat, Problem(library, library.read(flat), flat["objective"])) for flat in map(random_duty, range(700, 718))
    ]
    infeasible = [(flat, problem) for flat, problem in problems if search(problem) is None]
    assert len(infeasible) >= 4
    for flat, problem in infeasible:
        diagnosis = Diagnosis(problem)
        for conflict in diagnosis.conflicts:
            assert diagnosis.switched.core(diagnosis.granted + conflict) is not None
            for off in conflict:
                assert diagnosis.switched.core(diagnosis.granted + [rule for rule in conflict if rule != off]) is None
        for suggestion in configurator.solve(flat).suggestions:
            assert configurator.solve(flat, overrides=suggestion.changes).package == suggestion.package
        assert exhaustive.optimum(library, flat) is None


def test_where_one_change_is_not_enough_the_fewest_are_given_together():
    result = solved(PUMP, load__speed_tolerance=1, site__ambient=60, require__max_mass=100, require__couplings="none")
    changes = result.suggestions[0].changes
    assert set(changes) == {"require.series", "site.ambient", "require.max_mass"}  # another maker has the ratio
    assert configurator.solve({**PUMP, "require.couplings": "none"}, overrides=changes).status == "optimal"


def test_a_conflict_leads_with_the_cause_and_speaks_of_units_near_the_duty():
    pinion = {"element": "pinion", "teeth": 18, "diameter": "18 in", "ratio": 12.556}
    mill = {"load": {"application": "ball mill", "speed": 18, "speed_tolerance": 6, "transmission": pinion}}
    result = solved({**mill, "driver": {"speed": "1191 rpm", "power": "500 hp"}, "require.series": ["hyosung", "hg"]})
    assert result.conflict[0].rule == "gear.radial"
    assert [conflict.message for conflict in result.conflict if "HG" in conflict.message] == []


def test_a_range_that_is_asked_for_by_name_is_explained_even_if_it_is_far_off():
    result = solved(PUMP, require__series="hb", require__layout=None, load__speed=90, driver__speed=1450)
    assert [conflict.rule for conflict in result.conflict] == ["gear.speed", "require.series"]
    assert "B3SH9-56" in result.conflict[0].message


BETWEEN_RATIOS = {"load": {"application": "belt conveyor", "power": 30, "speed": 50}, "driver.speed": 1480}


def test_a_speed_between_two_ratios_is_not_blamed_on_a_crane_range_that_stands_aside():
    assert [conflict.rule for conflict in solved(BETWEEN_RATIOS, load__speed_tolerance=0).conflict] == ["gear.speed"]


def test_a_second_fault_is_named_beside_the_first():
    conflicts = solved(BETWEEN_RATIOS, driver__power=22, load__speed_tolerance=0).conflict
    assert [(conflict.rule, conflict.group) for conflict in conflicts] == [("motor.power", 1), ("gear.speed", 2)]
    assert not any("meets the others" in conflict.message for conflict in conflicts)


def test_a_load_beyond_the_motors_is_held_against_the_largest():
    (conflict, *_) = solved(BETWEEN_RATIOS, driver=None, load__power=1200, load__speed=59).conflict
    assert (conflict.rule, conflict.capacity) == ("motor.power", 1000)


def test_a_hoist_without_a_class_is_told_so_although_one_makers_one_unit_could_compete():
    result = solved({"load": {"application": "crane hoist", "power": 0.5, "speed": 56.5}})
    assert result.conflict[0].rule == "gear.application"


def test_under_strict_a_missing_input_is_not_passed_off_as_a_coupling_too_small():
    result = configurator.solve({"load": BETWEEN_RATIOS["load"], "require.series": "hyosung"}, strict=True)
    on_couplings = [conflict.message for conflict in result.conflict if "coupling" in conflict.rule]
    assert on_couplings and all("unverified for" in message for message in on_couplings)


def test_the_tolerance_suggested_does_not_buy_a_unit_far_too_large():
    duty = {"load": {"application": "centrifugal pump", "power": 130, "speed": 150}, "driver.speed": 1485}
    (suggestion, *_) = solved(duty, load__speed_tolerance=0.2).suggestions
    assert suggestion.package.cost < 1.5 * solved(duty).package.cost


def test_a_conflict_is_told_even_where_no_effort_is_left_for_the_narrowest_miss(monkeypatch):
    duty = {"load.service_factor": 2, "load.power": 48, "load.speed": 60, "require.max_mass": 100}
    expected = [conflict.rule for conflict in configurator.solve(duty).conflict]
    monkeypatch.setattr("configurator.solver.switches._EFFORT_FOR_A_MISS", 0)
    assert "require.max_mass" in expected
    assert [conflict.rule for conflict in configurator.solve(duty).conflict] == expected


def test_a_budget_that_is_just_too_small_is_held_against_the_cheapest_package():
    duty = {"load": {"application": "belt conveyor", "power": 7, "speed": 60}, "driver.speed": 1450}
    least = configurator.solve({**duty, "require.practice": False}).package.cost
    first, *_ = configurator.solve({**duty, "require.max_cost": least - 1}).conflict
    assert (first.rule, first.demand) == ("require.max_cost", least)


def test_a_far_larger_motor_is_not_suggested_beside_a_cheaper_way_out():
    duty = {"load": {"application": "belt conveyor", "power": 22, "speed": "1.5 to 60"}}
    result = configurator.solve(duty | {"driver": {"power": 25, "speed": 1480}})
    changes = [key for suggestion in result.suggestions for key in suggestion.changes.items()]
    assert ("driver.cooling", "forced") in changes
    assert [value for key, value in changes if key == "driver.power" and value] == []
