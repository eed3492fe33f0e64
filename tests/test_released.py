"""What a release promised. The files in tests/released are never edited; a later release only adds to them."""

import inspect
import json

import pytest
import typer

import configurator
from configurator.cli.main import app
from tests.support import ROOT

RELEASED = ROOT / "tests" / "released"
FORMAT_1 = RELEASED / "format-1"


def interface():
    """Every public name, argument, result field, command and flag, one a line."""
    for name in configurator.__all__:
        yield name
        thing = getattr(configurator, name)
        if inspect.isfunction(thing):
            parameters = enumerate(inspect.signature(thing).parameters.values())
            yield from (f"{name}({p.name}{'' if p.kind == p.KEYWORD_ONLY else f' at {n}'})" for n, p in parameters)
        elif hasattr(thing, "model_json_schema"):
            schema = thing.model_json_schema()
            for model, own in {name: schema, **schema.get("$defs", {})}.items():
                yield from (f"{model}.{field}" for field in own["properties"])
    commands = [("configurator", typer.main.get_command(app))]
    for path, command in commands:
        commands += [(f"{path} {name}", inner) for name, inner in getattr(command, "commands", {}).items()]
        yield path
        yield from (f"{path} {flag}" for option in command.params for flag in option.opts if flag.startswith("--"))


@pytest.mark.parametrize("path", sorted(RELEASED.glob("interface*.txt")), ids=lambda path: path.name)
def test_the_released_interface_is_still_there(path):
    assert set(path.read_text(encoding="utf-8").splitlines()) <= set(interface())


def test_a_stored_hoist_cycle_still_solves_and_its_result_opens_whole(tmp_path):
    stored = json.loads((FORMAT_1 / "hoist-cycle.json").read_text(encoding="utf-8"))
    result = configurator.Result.model_validate(stored)
    assert result.model_dump(mode="json", exclude_unset=True) == stored
    configurator.write_report(result, tmp_path / "sheet.html")
    assert result.package.brake.designation in (tmp_path / "sheet.html").read_text(encoding="utf-8")
    assert configurator.solve(FORMAT_1 / "hoist-cycle.yaml").duty == result.duty


def test_a_stored_result_opens_whole_and_makes_a_report(tmp_path):
    stored = json.loads((FORMAT_1 / "result.json").read_text(encoding="utf-8"))
    result = configurator.Result.model_validate(stored)
    assert result.model_dump(mode="json", exclude_unset=True) == stored
    configurator.write_report(result, tmp_path / "sheet.html")
    assert "HK410HSA-C63" in (tmp_path / "sheet.html").read_text(encoding="utf-8")


def test_a_stored_scenario_catalogue_rule_file_and_price_list_still_open():
    data = {"catalogs": [FORMAT_1 / "catalogue", FORMAT_1 / "imported"], "prices": FORMAT_1 / "prices.csv"}
    assert configurator.solve(FORMAT_1 / "scenario.yaml", **data).package.currency == "EUR"
    duty = {"load": {"application": "belt conveyor", "torque": 140, "speed": 70}, "driver.speed": 1400}
    found = [configurator.solve({**duty, "require.series": name}, **data).package for name in ("acme", "imported")]
    assert [package.gear_unit.designation for package in found] == ["ACME-63/20", "PL1-20"]


@pytest.mark.parametrize("quotes", [(), RELEASED / "project" / "reply.xlsx"])
def test_a_stored_project_and_a_stored_reply_still_give_their_prices_and_answers(quotes):
    *_, elevator = configurator.batch(RELEASED / "project" / "project.yaml", quotes=quotes)
    assert (elevator.tag, elevator.package.gear_unit.cost) == ("BE-105", 1300)
    assert [check.rule for check in elevator.checks if check.confirmed] == ["backstop.torque", "backstop.gears"]
