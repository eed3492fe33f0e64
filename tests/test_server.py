"""The page's routes, without a browser."""

import json

import pytest

import configurator
from configurator import limits
from configurator.scenario.labels import LABELS
from configurator.scenario.model import KEYS
from configurator.web.app import create_app
from configurator.web.requests import Data
from tests.support import PUMP, ROOT, SCENARIOS, written


@pytest.fixture(scope="module")
def client():
    return create_app(Data()).test_client()


@pytest.mark.parametrize("name", ["solve", "options"])
def test_a_route_answers_as_the_function_does(client, name):
    assert client.post(f"/api/{name}", json=PUMP).json == getattr(configurator, name)(PUMP).model_dump(mode="json")


def test_the_commands_own_prices_are_used():
    priced = create_app(Data(prices=ROOT / "examples" / "made-up-prices.csv")).test_client()
    assert priced.post("/api/solve", json=PUMP).json["package"]["currency"] == "EUR"


def test_bad_input_gets_422_with_each_fault_and_its_key(client):
    response = client.post("/api/solve", json={**PUMP, "load.power": "5 N", "site": {"ambeint": 3}})
    assert response.status_code == 422
    assert sorted(str(fault["key"]) for fault in response.json["faults"]) == ["None", "load.power"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (json.dumps(str(SCENARIOS / "belt-conveyor.yaml")), "must be a JSON object"),
        ('{"prices": "examples/made-up-prices.csv"}', '"prices" is not a key'),
        ('{"load": {"power": 1, "power": 2}}', "is there twice"),
        ("[" * 100_000, "not valid JSON"),
        ('{"load": ' * 30 + "1" + "}" * 30, "nested deeper"),
        ('{"name": "\\ud800"}', "not valid JSON"),
        ('{"load": {"power": NaN, "speed": 1e999}}', "load.power"),
        (b"\xff\xfe\x00", "not valid JSON"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_body_that_is_no_scenario_is_refused(client, body, cause):
    response = client.post("/api/solve", data=body)
    assert (response.status_code, cause in " ".join(one["message"] for one in response.json["faults"])) == (422, True)


def test_the_limit_on_a_scenarios_size_holds(client):
    response = client.post("/api/solve", data=b" " * (limits.YAML_BYTES + 1))
    assert (response.status_code, "limit of 2 MB" in response.json["faults"][0]["message"]) == (413, True)


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "127.0.0.1:80", "Origin": "http://127.0.0.1:80"}, 200),
        ({"Host": "rebound.example"}, 403),
        ({"Host": "localhost.example"}, 403),
        ({"Origin": "http://other.example"}, 403),
        ({"Origin": "http://localhost:81"}, 403),
        ({"Origin": "null"}, 403),
    ],
)
def test_a_foreign_host_or_origin_is_refused(client, headers, status):
    assert client.post("/page/yaml", json=PUMP, headers=headers).status_code == status
    assert client.get("/drawings.css", headers=headers).status_code == status


def test_no_request_names_a_file(client):
    assert client.get("/static/../app.py").status_code == 404
    answer = client.post("/page/list/columns?ending=/../x.csv", data="Tag,Power,Speed").json
    assert "not of a kind that is read" in answer["faults"][0]["message"]


def test_every_key_has_a_label_and_a_field_and_every_kind_of_machine_is_known(client, library):
    form = client.get("/page/form").json
    machines = form["machines"].values()
    placed = {
        key
        for one in [*machines, *form["groups"]]
        for name in ("needed", "further", "keys")
        for key in one.get(name, ())
    }
    assert (placed | {"objective", "quantity", "hold"}, LABELS.keys()) == (set(KEYS), KEYS.keys())
    assert {machine["application"] for machine in machines} - {""} <= library.book.applications.rows.keys()


def test_every_example_goes_out_as_yaml_that_reads_the_same(client, library, tmp_path):
    odd = {"name": "null", "tag": "007", "project": "a: b # c", "require.series": "SHB, SKC", **PUMP}
    for scenario in [odd, *(example["scenario"] for example in client.get("/page/form").json["examples"])]:
        saved = written(tmp_path / "saved.yaml", client.post("/page/yaml", json=scenario).json["text"])
        assert repr(library.read(saved).values) == repr(library.read(scenario).values)


@pytest.mark.parametrize("route", ["/api/solve", "/api/options", "/page/choices", "/page/front"])
def test_a_request_that_the_browser_has_dropped_is_not_solved(client, monkeypatch, route):
    monkeypatch.setattr("ortools.sat.python.cp_model.CpSolver.solve", lambda *_: pytest.fail("it was solved"))
    response = client.post(route, json=PUMP, environ_base={"waitress.client_disconnected": lambda: True})
    assert response.status_code == 422
