import jsonschema
import pytest
import yaml
from pytest import approx

import configurator
from tests.support import PUMP, SCENARIOS, refusal, solved, written

CLEAN = "name: Förderer\nload:\n  load_class: heavy\n  torque: 605 N·m\n  speed: 60 rpm\nsite:\n  ambient: 35 °C\n"
BASE = {"load.load_class": "heavy", "load.power": 10, "load.speed": 60}


def test_all_faults_come_at_once_with_file_line_and_fix(tmp_path):
    text = "load:\n  application: belt convyor\n  torque: 605 N\n  speed: 60\n  speed: 61\n  hours: 8\nambient: 30\n"
    path = written(tmp_path / "conveyor.yaml", text)
    lines = refusal(configurator.solve, path).replace(str(path), "conveyor.yaml").split("\n")
    assert [line.split(": ")[0] for line in lines] == [f"conveyor.yaml:{number}" for number in (2, 3, 5, 6, 7)]
    assert 'Did you mean "belt conveyor"' in lines[0]
    assert lines[1] == 'conveyor.yaml:3: load.torque is "605 N", a force. State a torque, in N·m, kN·m, kgf·m or lb-ft.'
    assert "already on line 4" in lines[2]
    assert "hours_per_day" in lines[3]
    assert '"site.ambient"' in lines[4]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"load.torque": "1500 Nm"}, "load.torque gives 1500 N·m, but load.power gives 1592 N·m"),
        ({"load.load_class": None}, "never guessed"),
        ({"load.speed": None, "load.ratio": 20}, "without driver.speed"),
        ({"load.speed": 0}, "more than zero"),
        ({"load.power": "-5 kW"}, "more than zero"),
        ({"load.power": float("nan")}, "not a number"),
        ({"load.power": float("inf")}, "not a number"),
        ({"load.hours_per_day": 25}, "between"),
        ({"load.duty_cycle": 1.5}, "between 2 and 100 %"),
        ({"load.efficiency": 90}, "no meaning without load.force"),
        ({"load.crane_class": "Q3-U5-A8"}, "Q3-U5 is group A6"),
        ({"driver.type": "turbine"}, "Add driver.speed"),
        ({"driver": {"speed": 1480, "poles": 6}}, "6-pole motor does not turn"),
        ({"driver": {"speed": 1480, "power": 15, "peak_torque": 2.5}}, "below the driver's rated torque"),
        ({"driver.speed": 1480, "load.ratio": "1:25"}, "the larger figure first"),
        ({"require.series": ["H2"]}, "catalog import"),
        ({"require.output": []}, "empty list"),
        ({"require.max_cost": "5000 EUR"}, "prices are in USD"),
        ({"site": "hot"}, "is a section"),
        ({"load.power": [1, 2]}, "takes one value"),
        ({"format": 2}, "reads format 1"),
    ],
)
def test_a_faulty_scenario_is_refused_with_its_cause(changes, cause):
    assert cause in refusal(configurator.solve, {**BASE, **changes})


def test_yamls_own_traps_change_no_value(tmp_path, library):
    text = "name: no\nload: {load_class: heavy, torque: 1e3, ratio: 125:1, starts_per_hour: 010, reversing: no}\n"
    text += "driver: {speed: 1500}"
    values = library.read(written(tmp_path / "s.yaml", text)).values
    keys = ("name", "duty.torque", "duty.speed", "load.starts_per_hour", "load.reversing")
    assert [values[key] for key in keys] == ["no", 1000, 12, 10, False]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("load:\n\tpower: 5", "s.yaml:2: the line is indented with a tab"),
        ("load: {power: 5,5 kW, speed: 60, load_class: heavy}", "a comma ends a value"),
        ("load: !!python/object:os.system {}", "tag"),
        ("name: a\n---\nname: b", "second document"),
        ("", "starter file"),
    ],
)
def test_a_file_that_yaml_would_misread_is_refused(tmp_path, text, cause):
    assert cause in refusal(configurator.solve, written(tmp_path / "s.yaml", text))


@pytest.mark.parametrize(
    ("encoding", "change"),
    [
        *((encoding, str) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")),
        ("utf-8", lambda text: text.replace("\n", "\r\n")),
        ("utf-8", lambda text: text.replace("\n", "\r")),
        ("utf-8", lambda text: text.replace(" ", "\u00a0")),
        ("utf-8", lambda text: text.replace("load_class: heavy", "Load Class: HEAVY").replace("site", "SITE")),
    ],
)
def test_a_scenario_as_people_save_it_reads_like_a_clean_one(tmp_path, library, encoding, change):
    duty = library.read(written(tmp_path / "s.yaml", change(CLEAN), encoding))
    assert [duty.values[key] for key in ("name", "load.load_class", "duty.torque", "site.ambient")] == [
        "Förderer",
        "heavy",
        605,
        35,
    ]


def test_a_guessed_code_page_is_named_in_the_result(tmp_path):
    assert "Windows-1252" in configurator.solve(written(tmp_path / "s.yaml", CLEAN, "cp1252")).notes[-1]


def test_a_hoist_is_worked_out_through_its_reeving():
    result = configurator.solve(SCENARIOS / "crane-hoist.yaml")
    # 32 t on 8 falls with 2 rope ends on a 630 mm drum, at 8 m/min and 94 %.
    assert result.duty.speed_rpm == approx(8 * 4 / (3.14159265 * 0.63))
    assert result.duty.torque_nm == approx(32_000 * 9.80665 / 4 * 0.315 / 0.94)


@pytest.mark.parametrize("name", ["crane-hoist", "belt-conveyor", "chain-feeder-us", "quoted-mixer"])
def test_the_sheets_workings_of_the_duty_come_to_its_figures(name):
    steps = [
        factor for factor in configurator.solve(SCENARIOS / f"{name}.yaml").factors if factor.name.startswith("duty.")
    ]
    assert len(steps) == 3
    for step in steps:
        arithmetic = step.figures.replace(",", "").replace("×", "*").replace("π", "3.14159")
        assert eval(arithmetic) == approx(step.value, rel=2e-3)


def test_a_transmission_moves_the_duty_to_the_gear_units_shaft():
    duty = solved(BASE, load__transmission={"element": "sprocket", "diameter": 300, "ratio": 2, "efficiency": 96}).duty
    assert (duty.speed_rpm, duty.power_kw) == approx((120, 10 / 0.96))


def test_a_path_a_mapping_and_a_scenario_give_the_same_package():
    path = SCENARIOS / "chain-feeder-us.yaml"
    mapping = yaml.safe_load(path.read_text(encoding="utf-8"))
    sources = (path, str(path), mapping, configurator.Scenario(**mapping))
    assert len({configurator.solve(source).package.model_dump_json() for source in sources}) == 1


def test_set_changes_a_key_and_names_itself_in_a_fault():
    assert solved(PUMP, site__ambient="113 °F").inputs["site.ambient"] == "113 °F"
    assert refusal(solved, PUMP, site__ambiant=45).startswith(
        '--set: "site.ambiant" is not a key. Did you mean "ambient"?'
    )


def test_the_schema_takes_the_shipped_scenarios_and_refuses_an_unknown_key():
    validator = jsonschema.Draft202012Validator(configurator.schema())
    validator.check_schema(validator.schema)
    assert all(
        validator.is_valid(yaml.safe_load(path.read_text(encoding="utf-8"))) for path in SCENARIOS.glob("*.yaml")
    )
    assert not validator.is_valid({"load": {"powr": 5}})


def test_init_writes_a_scenario_that_solves_and_never_overwrites(tmp_path):
    path = configurator.init(tmp_path / "new.yaml")
    assert configurator.solve(path).status == "optimal"
    assert "exists already" in refusal(configurator.init, path)
