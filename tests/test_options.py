import pytest

import configurator
from configurator.solver.problem import Problem
from configurator.studies.selection import best_package
from tests.support import HOT, PUMP, SCENARIOS

DUTIES = {
    "stated choices": PUMP,
    "picked motor": SCENARIOS / "packaging-conveyor.yaml",
    "crane": SCENARIOS / "crane-hoist.yaml",
    "overhung load": SCENARIOS / "chain-feeder-us.yaml",
    "direct drive": {"load": {"service_factor": 1, "power": 11, "speed": 1470}, "driver.speed": 1470},
    "brake": {**HOT, "require.series": None, "require.brake": True, "site.cooling_water": True},
    "no package": {**PUMP, "require.layout": "inline"},
}


@pytest.mark.parametrize("name", DUTIES)
def test_each_value_gives_what_a_solve_with_it_gives(library, name):
    options, rule_ids = configurator.options(DUTIES[name]), {rule.id for rule in library.book.all_rules()}
    draft = library.read(DUTIES[name]).draft
    for key, values in options.choices.items():
        for option in values:
            duty = library.read(draft.changed({key: option.value}))
            assert option.package == best_package(Problem(library, duty, duty.text("objective"))), (key, option.value)
            assert (option.rule in rule_ids and bool(option.reason)) == (option.package is None)


def test_a_value_says_what_it_adds_or_which_rule_shuts_it_out():
    options = configurator.options(PUMP)
    found = {(key, one.value): one for key, values in options.choices.items() for one in values}
    fan = found["require.cooling", "fan"]
    assert fan.extra_cost == fan.package.cost - options.package.cost > 0
    shut_out = [("require.cooling", "fan_coil"), ("require.series", "varmec"), ("require.output", "drum_gear")]
    assert [found[choice].rule for choice in shut_out] == ["require.series", "require.layout", "require.series"]
    assert found["require.series", "hk"].rule == "gear.application"
