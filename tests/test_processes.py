"""The engineering that scenarios and prices take from the rule files, and that stands only there."""

import math
import shutil

import pytest
from pytest import approx

from configurator import library as libraries
from configurator import loading
from configurator.library import load_library
from tests.support import ROOT, edit, refusal, written

BELT = {
    **{"application": "belt conveyor", "capacity": 411.8, "linear_speed": 2.5, "drum_diameter": 500},
    **{"length": 100, "lift": 8.716, "belt_mass": 9, "idler_mass": 12, "extra_force": 0},
}
ELEVATOR = {"application": "bucket elevator", "capacity": 100, "lift": 36.71, "speed": 48}
SCREW = {"application": "screw conveyor", "capacity": 30, "length": 12, "screw_diameter": 300, "speed": 80}
TRAVEL = {"application": "crane travelling gear", "moving_mass": 10_000, "linear_speed": 0.5, "drum_diameter": 250}
BY_THE_DRUM = {"application": "belt conveyor", "capacity": 36 * math.pi, "speed": 60, "drum_diameter": 1000}
BY_THE_DRUM["extra_force"] = 0
AGITATOR = {
    "application": "agitator",
    "speed": 90,
    "impeller_diameter": 800,
    "power_number": 1.6,
    "density": "1.2 t/m3",
}
WORKED = [
    # 411.8 / 3.6 / 2.5 = 45.756 kg/m on the belt, at a slope of 5°
    (BELT, "load.force", 9.80665 * (1.78 * 0.02 * 100 * (12 + 63.756 * math.cos(math.radians(5))) + 45.756 * 8.716)),
    # π m/s and so 10 kg/m; the least masses; C is 2.5, halfway from 32 m to 40 m
    (BY_THE_DRUM | {"length": 36}, "load.force", 9.80665 * 2.5 * 0.02 * 36 * (12 + 2 * 10 + 10)),
    (BY_THE_DRUM | {"length": 2}, "load.force", 9.80665 * 9 * 0.02 * 2 * (12 + 2 * 10 + 10)),
    # 100 kg/m, with a quarter of that for the belt and 0.3 for the idlers; C is held at the table's end
    (BY_THE_DRUM | {"length": 6000, "capacity": 360 * math.pi}, "load.force", 9.80665 * 1.03 * 0.02 * 6000 * 180),
    # The least width of 0.5 m: 1200 × 0.5 + 400 N for scrapers and skirts.
    (BY_THE_DRUM | {"length": 2, "extra_force": None}, "load.force", 9.80665 * 9 * 0.02 * 2 * 42 + 1000),
    (AGITATOR, "load.power", 1.6 * 1200 * 1.5**3 * 0.8**5 / 1000),
    (ELEVATOR, "load.power", 100 * 36.71 / 367.1 / 0.8),
    (SCREW, "load.power", 30 * 4 * 12 / 367.1 + 0.3 * 12 / 20),
    (SCREW | {"lift": 2, "efficiency": 85}, "load.power", (30 * (4 * 12 + 2) / 367.1 + 0.3 * 12 / 20) / 0.85),
    (TRAVEL, "load.force", 0.008 * 98066.5),
    (TRAVEL | {"lift": 1, "length": 100}, "load.force", 0.018 * 98066.5),
]


@pytest.mark.parametrize(("load", "key", "expected"), WORKED)
def test_a_process_gives_its_load_and_each_line_follows_from_those_above(load, key, expected, library):
    duty = library.read({"load": load})
    assert duty.number(key) == approx(expected, rel=1e-4)
    above = {"sqrt": math.sqrt, "max": max}
    for step in duty.steps:
        if step.formula:
            assert eval(step.formula, above) == approx(step.value)
        above[step.symbol] = step.value


def test_a_line_that_the_result_does_not_read_is_left_off(library):
    def symbols(load):
        return [step.symbol for step in library.read({"load": load}).steps]

    assert symbols(TRAVEL | {"length": 100}) == ["f", "m_t", "F_x", "F"]
    assert symbols(TRAVEL | {"length": 100, "lift": 1}) == ["f", "m_t", "H", "L", "F_x", "F"]
    assert "m_c" in set(symbols(BELT)) - set(symbols(BELT | {"moving_mass": 5000}))


def test_an_elevator_that_lifts_nothing_is_refused(library):
    assert "load.lift is zero" in refusal(library.read, {"load": ELEVATOR | {"lift": 0}})


@pytest.fixture(scope="module")
def changed(tmp_path_factory):
    """The library of a copy of the shipped rules, with one change to each subject."""
    rules = shutil.copytree(ROOT / "rules", tmp_path_factory.mktemp("changed") / "rules")
    for old, new in [
        ("Q * H * g / 3600", "Q * H * g / 1800"),
        ('application.group == "centrifugal"', 'load.application == "belt conveyor"'),
        ("worm.is_worm:", 'worm.is_worm: gear.layout == "right_angle"\n  worm.was_worm:'),
    ]:
        (path,) = (path for path in rules.rglob("*.yaml") if old in path.read_text(encoding="utf-8"))
        edit(path, old, new)
    data = loading.shipped_data()._replace(rules=loading.read_rule_folders([rules]))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(libraries, "shipped_data", lambda: data)
        patch.setattr(libraries, "_load", libraries._load.__wrapped__)
        return load_library()


def test_the_rule_files_formula_gives_the_load_the_runback_and_the_line(library, changed):
    before, after = (one.read({"load": ELEVATOR}) for one in (library, changed))
    assert [after.number(key) / before.number(key) for key in ("duty.power", "duty.runback")] == approx([2, 2])
    assert after.steps[-1].formula == "Q * H * 9.80665 / 1800 / (eta_L / 100)"


def torque_share_at_half_speed(library, application):
    top, bottom = library.read({"load": {"application": application, "power": 10, "speed": "50 to 100"}}).points
    return bottom.torque_nm / top.torque_nm


def test_the_rule_files_say_which_machines_follow_the_square_law(library, changed):
    assert [torque_share_at_half_speed(library, name) for name in ("centrifugal pump", "belt conveyor")] == [0.25, 1]
    assert torque_share_at_half_speed(changed, "belt conveyor") == 0.25


def test_the_rule_files_say_what_is_priced_as_a_worm(library, changed):
    def families_with(term, library):
        gears = library.parts_at("gear")
        (amounts,) = (one.amounts for one in library.price_terms(gears) if one.name == term)
        return set(gears.column("family")[amounts != 0])

    assert "motovario" in families_with("a worm", library) - families_with("a bevel stage", library)
    assert "hb" in families_with("a bevel stage", library) - families_with("a worm", library)
    assert "hb" in families_with("a worm", changed)
    assert (changed.parts_at("gear").column("cost") != library.parts_at("gear").column("cost")).any()


def test_a_users_application_can_follow_the_square_law(tmp_path):
    (tmp_path / "rules").mkdir()
    written(tmp_path / "rules" / "applications.csv", "name,group,torque_law\nwhirler,centrifugal,\nswirler,,square\n")
    library = load_library(tmp_path)
    assert [torque_share_at_half_speed(library, name) for name in ("whirler", "swirler")] == [0.25, 0.25]


def test_a_users_rule_reads_the_tables_of_the_process(tmp_path):
    (tmp_path / "rules").mkdir()
    rules = """\
method: firm
part: train
factors:
  firm.friction: {table: process.coefficients, row: '"belt friction"'}
  firm.length_factor: {table: process.length_factors, row: load.length}
"""
    written(tmp_path / "rules" / "firm.yaml", rules)
    library = load_library(tmp_path)
    scope = library.constants_of(library.read({"load": BELT}))
    assert (scope["firm.friction"], scope["firm.length_factor"]) == (0.02, 1.78)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("processes: {belt: {needs: [], lines: {}}}", "only the shipped process.yaml has them"),
        ("tables: {own: {source: us, remarks: [note], rows: [[a, b], [1, 2]]}}", 'has no column "note"'),
    ],
)
def test_what_a_users_rule_file_cannot_mean_is_refused(text, message, tmp_path):
    (tmp_path / "rules").mkdir()
    written(tmp_path / "rules" / "firm.yaml", f"method: firm\npart: train\n{text}\n")
    assert message in refusal(load_library, tmp_path)
