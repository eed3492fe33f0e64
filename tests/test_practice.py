"""Usual practice: what an engineer would order, what gives way, and that it holds wherever a package is chosen."""

from dataclasses import replace

import pytest
from pytest import approx

import configurator
from benchmarks.objections import objections, ordinary_duty
from configurator.library import load_library
from configurator.solver.objective import objective_of
from configurator.solver.practice import settled
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.reference.duties import random_duty, running_duty
from tests.support import check_of, refusal, solved, written

CONVEYOR = {"load": {"application": "belt conveyor", "power": 20, "speed": 45}}
# Hyosung's ratios end at 500, so 1.5 rpm takes a motor of 750.
CRAWLER = {"load": {"application": "belt conveyor", "power": 4, "speed": 1.5}, "require.series": "hyosung"}
CRAWLER["require.input"] = "shaft"


def own_rules(folder, *rules):
    (folder / "rules").mkdir()
    written(folder / "rules" / "firm.yaml", "method: firm\npart: train\nrules:\n" + "".join(f"- {r}\n" for r in rules))
    return folder


def hard_pressed(seed):
    """An ordinary duty with a requirement that practice can seldom go with."""
    requirements = (
        {"load.speed_tolerance": 0.2},
        {"site.frequency": 60},
        {"require.series": "DT"},
        {"load.speed": 1100},
    )
    load = {f"load.{key}": value for key, value in ordinary_duty(seed)[1]["load"].items()}
    return {**load, **requirements[seed % 4], "objective": "cost"}


def test_a_picked_motor_has_a_tenth_over_its_load_at_either_speed():
    result, bare = solved(CONVEYOR), solved(CONVEYOR, require__practice=False)
    assert (result.package.motor.power_kw, bare.package.motor.power_kw, result.departures) == (30, 22, [])
    input_kw, share = result.shafts[0].power_kw, result.package.output_speed_rpm / 45
    assert check_of(result, "practice.motor_margin").demand == approx(1.1 * input_kw * max(1, share))
    assert not any(rule.startswith("practice.") for rule in bare.solver.rules)


@pytest.mark.parametrize(
    ("stated", "lifted"),
    [
        ({"require.motor_margin": 0}, {"practice.motor_margin"}),
        ({"driver.power": 22}, {"practice.motor_margin"}),
        ({"require.output": "hollow_keyed"}, {"practice.output"}),
        ({"require.motor_series": "IEC"}, {"practice.efficiency"}),
        ({"driver.poles": 6}, {"practice.poles"}),
    ],
)
def test_what_the_user_states_is_no_departure(stated, lifted):
    loose = {"require.input": "shaft", "require.mounting": "horizontal"}  # so that the same further rules apply to both
    usual, result = (configurator.solve(CONVEYOR, overrides=loose | changes) for changes in ({}, stated))
    before, after = ({check.rule for check in one.checks if check.role == "practice"} for one in (usual, result))
    assert (before - after, result.departures) == (lifted, [])


def test_a_rule_that_no_package_keeps_gives_way_alone_and_says_why(command, tmp_path):
    result = solved(CRAWLER)
    (departure,) = result.departures
    assert (departure.rule, result.package.departures) == ("practice.poles", ["practice.poles"])
    assert departure.reason.startswith("The motor has 8 poles")
    assert "No package avoids that" in departure.reason
    assert {"practice.motor_margin", "practice.output", "practice.efficiency"} <= set(result.solver.rules)
    configurator.write_report(result, tmp_path / "sheet.html")
    assert "Not usual practice: The motor has 8 poles" in (tmp_path / "sheet.html").read_text(encoding="utf-8")
    duty = written(tmp_path / "d.yaml", repr(CRAWLER))
    for words in (("solve",), ("solve", "--details"), ("compare",), ("sweep", "--vary", "site.ambient=20,30")):
        assert "ot usual practice" in " ".join(command(words[0], duty, *words[1:]).stdout.split()), words


def test_the_less_important_rule_gives_way_first():
    # At 60 Hz the four-pole motors from 34.5 to 104 kW are IE2; one of 36 kW and eight poles is IE3, as is one of 127.
    result = solved(CONVEYOR, load__power=28, site__frequency=60)
    assert (result.package.motor.power_kw, result.package.motor.poles) == (34.5, 4)
    assert [one.rule for one in result.departures] == ["practice.efficiency_at_60_hz"]
    assert "weightier practice" in result.departures[0].reason


def test_the_optimum_is_never_below_the_bare_one_and_a_departure_is_never_avoidable(library):
    ids, counts = library.book.practice_ids, {"no package": 0, "dearer": 0, "departure": 0}
    duties = [*map(random_duty, range(700, 750)), *map(running_duty, range(700, 710))]
    for flat in [*duties, *map(hard_pressed, range(16))]:
        problem = Problem(library, library.read(flat), flat["objective"])
        kept, bare = settled(problem).optimum(), search(replace(problem, without=frozenset(ids)))
        assert (kept is None) == (bare is None), flat
        if kept is None:
            counts["no package"] += 1
            continue
        assert objective_of(problem, kept.choice) >= objective_of(problem, bare.choice), flat
        counts["dearer"] += objective_of(problem, kept.choice) > objective_of(problem, bare.choice)
        departed = {rule.id for rule in kept.evaluation.departures}
        assert departed == set(kept.evaluation.without), flat
        for rule_id in departed:
            lesser = ids[ids.index(rule_id) + 1 :]
            assert search(replace(problem, without=frozenset({*departed, *lesser}) - {rule_id})) is None, flat
        counts["departure"] += bool(departed)
    assert min(counts.values()) >= 3, counts


def test_an_explanation_never_blames_practice_and_its_advice_keeps_to_it():
    result = solved(CONVEYOR, load__speed_tolerance=0, require__series="hyosung")
    assert [conflict.rule for conflict in result.conflict if conflict.rule.startswith("practice.")] == []
    for suggestion in result.suggestions:
        changes = {"load.speed_tolerance": 0, "require.series": "hyosung", **suggestion.changes}
        assert configurator.solve(CONVEYOR, overrides=changes).package == suggestion.package
    assert result.suggestions


def test_check_reports_a_departure_and_does_not_fail_for_it():
    package = solved(CONVEYOR, driver__poles=6, require__motor_margin=0).package
    rating = configurator.check(CONVEYOR, package.gear_unit.designation, motor=package.motor.designation)
    assert rating.status == "unverified"
    assert [one.rule for one in rating.departures] == ["practice.motor_margin", "practice.poles"]
    failing = configurator.check(CONVEYOR, "RCV302-6.93", motor=package.motor.designation)
    assert (failing.status, "practice.poles" in failing.package.departures) == ("fail", True)
    assert not any(check.role == "practice" and check.verdict == "fail" for check in failing.checks)


def test_compare_and_options_say_what_leaving_each_rule_out_would_save():
    comparison, options = configurator.compare(CONVEYOR), configurator.options(CONVEYOR)
    assert comparison.without_practice == options.without_practice
    savings = {saving.rule: saving for saving in comparison.without_practice}
    without_margin = solved(CONVEYOR, require__motor_margin=0).package
    assert savings["practice.motor_margin"].package.parts == without_margin.parts
    assert savings["practice.motor_margin"].cost_saved == comparison.cheapest.cost - without_margin.cost > 0
    assert min(one.package.cost for one in savings.values()) == solved(CONVEYOR, require__practice=False).package.cost
    assert {(one.motor.power_kw, one.motor.poles) for one in comparison.front} == {(30, 4)}


def test_each_option_is_what_solve_gives_with_it():
    duty = {"load": {"application": "belt conveyor", "power": 3, "speed": 60}}
    choices = configurator.options(duty).choices
    offered = [(key, one) for key in ("require.output", "require.series") for one in choices[key] if one.package]
    assert [one.package for _, one in offered] == [solved(duty, **{key: one.value}).package for key, one in offered]
    assert any(one.package.departures for _, one in offered)


def test_a_list_and_a_plant_keep_to_practice_and_show_departures(tmp_path, command):
    rows = "Tag,Application,Power (kW),Speed (rpm),require.series\nA,belt conveyor,20,45,\nB,belt conveyor,15,45,\n"
    path = written(tmp_path / "list.csv", rows + "C,belt conveyor,4,1.5,hyosung")
    for drives in (list(configurator.batch(path, workers=1)), configurator.plant(path).drives):
        assert [drive.package.departures for drive in drives] == [[], [], ["practice.poles", "practice.gearmotor"]]
        assert drives[0].package.motor.power_kw == 30
    for name in ("batch", "plant"):
        assert "The motor has 8 poles" in " ".join(command(name, path).stdout.split())


def test_a_firms_rule_replaces_one_of_the_same_id_in_its_place(tmp_path):
    six = "{id: practice.poles, title: Six poles, holds: motor.poles == 6, role: practice, source: ours}"
    own = own_rules(tmp_path, six)
    result = configurator.solve(CONVEYOR, catalogs=own)
    assert (result.package.motor.poles, result.departures) == (6, [])
    assert load_library(own).book.practice_ids == load_library().book.practice_ids


@pytest.mark.parametrize(
    ("rank", "poles", "given_way"), [("", 4, "firm.poles"), ("practice.poles", 6, "practice.poles")]
)
def test_a_firms_own_rule_gives_way_first_unless_it_ranks_itself(tmp_path, rank, poles, given_way):
    rule = f"{{id: firm.poles, title: Six, holds: motor.poles == 6, role: practice, source: ours, before: '{rank}'}}"
    result = configurator.solve(CONVEYOR, catalogs=own_rules(tmp_path, rule))
    assert (result.package.motor.poles, result.package.departures) == (poles, [given_way])


@pytest.mark.parametrize(
    ("keys", "cause"),
    [("role: practice, before: practice.pole", "Did you mean"), ("before: practice.poles", "Add role: practice")],
)
def test_a_rank_that_means_nothing_is_refused(tmp_path, keys, cause):
    own = own_rules(tmp_path, f"{{id: firm.any, title: Any, holds: 'true', source: ours, {keys}}}")
    assert cause in refusal(load_library, own)


def test_a_hollow_unit_with_a_separate_motor_carries_a_swing_base():
    duty = {**CONVEYOR, "driver.speed": 1125}
    rating = configurator.check(duty, "SHB22-25 + hollow keyed")
    package = rating.package
    own_kg = float(next(one.value for one in rating.data if one.figure == "mass").split()[0])
    assert package.gear_unit.mass_kg == approx(1.35 * own_kg, abs=0.05)
    assert package.mass_kg == approx(sum(part.mass_kg for part in package.parts.values()))
    # The hollow shaft adds 10 %, the torque arm 3 % and the base 15 %.
    assert package.gear_unit.cost == round((100 + 12.9 * own_kg) * 1.28)
    held = configurator.check({**duty, "require.max_mass": 1.3 * own_kg}, "SHB22-25 + hollow keyed")
    assert check_of(held, "require.max_mass").verdict == "fail"


def test_a_machine_with_a_vertical_shaft_gets_parts_that_can_stand_upright():
    agitator = {"load": {"application": "agitator", "power": 30, "speed": 40}}
    result, lying = solved(agitator), solved(agitator, require__mounting="horizontal")
    assert "for a vertical output shaft" in result.package.gear_unit.details
    assert {part.family for part in result.package.parts.values()}.isdisjoint({"hyosung", "gearex"})
    assert check_of(result, "practice.mounting").waits_for == "maker"
    assert not any("horizontal" in text for text in result.assumptions)
    assert lying.package.gear_unit.family == "hyosung"


def test_ordinary_duties_draw_no_objection_and_the_bare_optimum_does():
    def count(**changes):
        duties = map(ordinary_duty, range(21))
        found = [set(objections(machine, solved(duty, **changes))) for machine, duty in duties]
        return sum(map(bool, found))

    assert (count(), count(require__practice=False) > 8) == (0, True)


def test_a_stated_motor_power_does_not_buy_a_motor_four_times_as_large_for_its_class():
    # At 60 Hz the only IE3 motors from 30 kW up have 127 kW and more.
    result = configurator.solve(
        {"load": {"application": "belt conveyor", "speed": 55}, "driver.power": 30, "site.frequency": 60}
    )
    assert (result.package.motor.power_kw, result.package.departures) == (34.5, ["practice.efficiency_at_60_hz"])
