"""What a machine needs although its scenario does not say so, and passes that would not be safe."""

import math

import pytest
from pytest import approx

import configurator
from configurator.evaluation.assembly import stood_aside
from configurator.library import load_library
from configurator.report.measures import Measures
from configurator.report.text_brief import brief_lines
from tests.support import SCENARIOS, check_of, factor_of, refusal, solved, written

BELT = {"application": "belt conveyor", "capacity": 50, "length": 28.5, "linear_speed": 0.9, "drum_diameter": 400}
TRAVEL = {"application": "crane travel", "crane_class": "M5", "moving_mass": "100 t", "linear_speed": "80 m/min"}
TRAVEL["drum_diameter"] = 630
HOIST = {"application": "hoist", "crane_class": "M5", "lifted_mass": "5 t", "linear_speed": "8 m/min"}
HOIST |= {"drum_diameter": 300, "falls": 2}
OWN_MOTOR = {"speed": 1450, "power": 9.2}
V_BELT = {"element": "v_belt", "diameter": 300, "ratio": 2}


def first_screen(result):
    return " ".join(" ".join(brief_lines(result, Measures())).split())


@pytest.mark.parametrize(
    ("duty", "said"),
    [
        ({"load": {"application": "bucket elevator", "torque": 9000, "speed": 23}}, "it has a backstop for"),
        ({"load": {"application": "screw pump", "power": 27, "speed": 38}}, "it has a backstop for"),
        ({"load": TRAVEL}, "A run-up in 4.6 s is assumed"),
        ({"load": TRAVEL}, "so it has a brake"),
        ({"load": TRAVEL, "site.location": "open"}, "26,930 N is allowed for wind"),  # 250 × 0.05 × 100,000^(2/3)
        ({"load": TRAVEL, "driver.count": 2}, "rated for 10 % over its share"),
        ({"load": BELT}, "1000 N is allowed for scrapers and skirts"),
        ({"load": {**BELT, "transmission": V_BELT}}, "on the output is taken to lose 5 %"),
        ({"load": HOIST, "driver": OWN_MOTOR}, "It needs a brake of"),
        ({"load": {"application": "extruder", "power": 30, "speed": 90}}, "taken to have its own bearings"),
        ({"load": {"application": "agitator", "power": 11, "speed": 60}}, "taken to hang on the drive"),
        ({"load": {"application": "Inclined belt conv.", "power": 11, "speed": 60}}, "backstop"),
        ({"load": {"application": "hammer mill", "power": 45, "speed": 980}}, "State load.inertia"),
        ({"load": {"application": "apron feeder", "power": 11, "speed": 9}}, "break away at 150 %"),
        ({"load": HOIST, "driver.count": 2}, "holds only its own share"),
        ({"load": {**TRAVEL, "moving_mass": None, "power": 9}, "site.location": "open"}, "taken to include the wind"),
        ({"load": {**BELT, "power": 0.9}}, "other figures give"),
    ],
)
def test_what_is_assumed_for_a_machine_is_on_the_first_screen(duty, said):
    result = configurator.solve(duty)
    assert said in first_screen(result)
    assert any(said in text for text in result.cautions)


def test_what_is_stated_is_not_assumed():
    load = {**TRAVEL, "run_up_time": 9, "extra_force": "2 kN", "transmission": {**V_BELT, "efficiency": 90}}
    result = solved({"load": load}, site__location="open", require__brake=False)
    assert result.remarks_of_kind("machine_need") == []
    assert result.duty.power_kw == approx((0.008 * 980_665 + 2000) * 80 / 60 / 1000 / 0.9, rel=1e-4)


def test_a_travel_drive_runs_up_in_time_and_its_brake_stops_it_as_fast():
    result = solved({"load": TRAVEL}, driver__start="inverter", driver__count=2)
    assert result.package.run_up_time_s <= 4 * math.sqrt(80 / 60)
    # 50 t at 0.315 m, from 40.4 rpm in 4.62 s, are 4546 N·m at the wheel.
    ratio = result.package.input_speed_rpm / result.package.output_speed_rpm
    assert 4546 / ratio < check_of(result, "brake.holding").demand < 1.3 * 4546 / ratio


def test_the_brake_that_your_hoist_motor_needs_counts_among_the_peaks():
    result = solved({"load": HOIST, "driver": {"speed": 1450}})
    holding, gear = check_of(result, "brake.holding"), result.package.gear_unit
    ratio = gear.exact_ratio or gear.ratio
    assert (holding.demand, holding.waits_for) == (approx(1.5 * 5000 * 9.80665 * 0.15 / 2 / ratio), "user")
    assert factor_of(result, "TA") == approx(holding.demand)


def test_every_listed_machine_but_a_crane_has_a_factor(library):
    def is_covered(name):
        duty = library.read({"load": {"application": name, "power": 30, "speed": 40}})
        return "yilmaz-industrial" not in {one.family for one in stood_aside(library, duty)}

    rows = library.book.applications.rows
    assert [name for name in rows if not is_covered(name)] == [
        name for name in rows if rows[name].get("group") == "crane"
    ]


@pytest.mark.parametrize(
    ("application", "factor"),
    [("aerator", 2), ("reversing blooming mill", 2.5), ("hauling winch", 2), ("passenger lift", 2 * 1.6)],
)
def test_a_machine_without_hyosungs_row_takes_its_class_or_hbs_row(application, factor):
    duty = {"load": {"application": application, "power": 30, "speed": 40}, "require.series": "HT"}
    assert factor_of(solved(duty), "fs") == approx(factor)


def test_a_crane_without_its_class_is_asked_for_it():
    result = solved({"load": {"application": "crane hoist", "power": 30, "speed": 40}})
    assert "State load.crane_class" in result.conflict[0].message
    assert list(result.suggestions[0].changes) == ["load.crane_class"]


def test_solids_take_their_torque_at_any_speed_and_a_liquid_does_not():
    def low_torque_share(application):
        low_speed = {"load": {"application": application, "power": 14, "speed": "10 to 50"}}
        top, bottom = solved(low_speed).duty.points
        return bottom.torque_nm / top.torque_nm

    assert [low_torque_share(name) for name in ("ribbon blender", "liquid agitator")] == approx([1, 0.04])


@pytest.mark.parametrize(
    "duty",
    [
        {"load": {**HOIST, "transmission": V_BELT}},
        {"load": {**HOIST, "transmission": {**V_BELT, "element": "toothed_belt", "own_bearings": True}}},
        {"load": HOIST, "driver": {**OWN_MOTOR, "brake_torque": 200, "transmission": V_BELT}},
        {
            "load": {"application": "hauling winch", "power": 5, "speed": 20},
            "driver": {**OWN_MOTOR, "brake_torque": 200, "start": "fluid_coupling"},
        },
    ],
)
def test_nothing_that_slips_lies_between_a_brake_and_a_hanging_load(duty):
    assert [conflict.rule for conflict in configurator.solve(duty).conflict] == ["brake.path"]


def test_no_tyre_coupling_holds_a_hanging_load():
    duty = {"load": {**HOIST, "lifted_mass": 500}, "driver": {"speed": 1450, "power": 1.1}}
    assert (
        "fail_safe"
        in solved(duty, require__coupling_series="Tyreflex", require__input="shaft", require__output="solid")
        .conflict[0]
        .rule
    )


@pytest.mark.parametrize("force", ["radial_force", "axial_force"])
def test_no_flexible_coupling_carries_the_machine(force):
    result = solved({"load": {"application": "agitator", "power": 4.2, "speed": 100, force: 3}})
    assert (result.package.gear_unit.output, result.package.output_coupling) == ("solid", None)
    assert "Join the two rigidly" in first_screen(result)


def test_an_agitator_has_a_flexible_coupling_only_if_it_has_its_own_bearings():
    duty = {"load": {"application": "agitator", "power": 11, "speed": 60}}
    assert solved(duty).package.output_coupling is None
    assert solved(duty, load__radial_force=0).package.output_coupling is not None


def test_a_tonnage_gets_no_credit_for_running_slow():
    duty = {"load": {"application": "bucket elevator", "capacity": 187, "lift": 35, "speed": 45}}
    rating = configurator.check(duty, "SHC22-35.5", overrides={"load.speed_tolerance": 10, "driver.speed": 1470})
    assert rating.package.output_speed_rpm < 42
    assert check_of(rating, "motor.power").demand == approx(187 * 35 / 367.1 / 0.8 / factor_of(rating, "eta"), rel=1e-3)


def test_with_only_its_power_stated_a_motor_gives_its_full_torque_at_a_crawl():
    duty = {"load": {"application": "belt conveyor", "speed": "2 to 60"}, "driver.power": 7.5}
    assert [solved(duty, driver__cooling=way).package.motor.power_kw for way in ("self", "forced")] == [15, 7.5]
    assert solved(duty, driver__speed=1450).conflict[0].rule == "motor.low_speed"


def test_a_cycles_service_factor_is_that_of_its_worst_point():
    points = [{"torque": 1500, "speed": 10}, {"torque": 800, "speed": 40}]
    result = solved({"load": {"service_factor": 1.25, "points": points}}, require__series="SHC", driver__speed=1450)
    assert result.service_factor.on_load == approx(check_of(result, "gear.torque").capacity / 1500, rel=0.02)


def test_a_soft_starter_is_not_said_to_limit_a_jam():
    duty = {"load": {"application": "chain conveyor", "power": 40, "speed": 59}, "driver.start": "soft_starter"}
    rating = configurator.check(duty, "MT773-25.99", overrides={"driver.speed": 1480, "driver.power": 45})
    assert "Fit overload protection" in first_screen(rating)
    assert any("180 % of the rating during the start" in text for text in rating.assumptions)


def test_renold_and_varmec_are_held_to_what_they_print():
    pinflex = solved(SCENARIOS / "belt-conveyor.yaml", require__coupling_series="Pinflex", require__input="shaft")
    assert pinflex.conflict[0].rule.endswith("coupling.misalignment")
    load = {"service_factor": 1, "power": 2, "speed": 150, "axial_force": 0.2}
    result = solved(
        {"load": {**load, "transmission": {**V_BELT, "ratio": 1, "efficiency": 100}}}, require__series="varmec"
    )
    radial, axial = check_of(result, "gear.radial"), check_of(result, "gear.axial")
    assert (radial.demand, axial.capacity) == approx((2 * 9550 * 2 / 150 * 2.5 / 300, 0.2 * radial.capacity))


def test_a_doubtful_mass_is_taken_on_the_heavy_side():
    ratings = (configurator.check(SCENARIOS / "starter.yaml", name) for name in ("HT0721-2.47", "HT0722-14.68"))
    assert [rating.package.gear_unit.mass_kg for rating in ratings] == [510, 510]


@pytest.mark.parametrize(
    ("load", "key", "value"),
    [
        ({**BELT, "incline": "30°"}, "load.lift", 14.25),
        ({**BELT, "length": None, "lift": 5, "incline": 30}, "load.length", 10),
        ({**BELT, "force": 4000, "extra_force": "1 kN"}, "duty.torque", 5000 * 0.2),
        ({**BELT, "breakaway_torque": "8 kN"}, "duty.breakaway", 8000 * 0.2),
        ({**HOIST, "breakaway_torque": "6 t"}, "duty.breakaway", 6000 * 9.80665 * 0.15 / 2),
        ({"application": "belt conveyor", "torque": 900, "speed": 50, "incline": 12}, "duty.runback", 900),
        ({**BELT, "incline": "1 in 1"}, "load.incline", 45),
        ({**BELT, "incline": "75 %"}, "load.lift", 0.6 * 28.5),
        ({**TRAVEL, "incline": 30}, "load.force", 0.508 * 980_665),
    ],
)
def test_an_incline_an_extra_force_and_a_breakaway_force_are_read(library, load, key, value):
    assert library.read({"load": load}).number(key) == approx(value)


@pytest.mark.parametrize(
    ("load", "cause"),
    [
        ({**BELT, "incline": 30, "lift": 2}, "does not agree"),
        ({**BELT, "incline": -5}, "downhill"),
        ({**BELT, "power": 5, "extra_force": 100}, "adds only to load.force"),
        ({"application": "bucket elevator", "capacity": 9, "lift": 9, "speed": 9, "extra_force": 9}, "for a belt"),
        ({"application": "agitator", "power": 5, "speed": 50, "breakaway_torque": "8 kN"}, "load.drum_diameter"),
        ({"application": "agitator", "speed": 50, "impeller_diameter": 900}, "load.power_number and load.density"),
        ({**BELT, "impeller_diameter": 900}, "has no impeller"),
        ({**BELT, "application": "inclined belt conveyor"}, "its rise is missing"),
    ],
)
def test_a_figure_that_cannot_be_used_is_refused(library, load, cause):
    assert cause in refusal(library.read, {"load": load})


@pytest.mark.parametrize("imbalance", [0.1, 1.15])
def test_an_imbalance_that_may_be_a_share_or_a_factor_is_refused(library, imbalance):
    assert "in per cent" in refusal(library.read, {"load": TRAVEL, "driver": {"count": 2, "imbalance": imbalance}})


def test_a_word_that_a_key_never_has_is_pointed_out_in_your_rule(tmp_path):
    (tmp_path / "rules").mkdir()
    rule = "{id: firm.wet, title: Wet, when: site.location == 'outdoors', holds: 'true', source: ours}"
    written(tmp_path / "rules" / "firm.yaml", f"method: firm\npart: train\nrules: [{rule}]")
    (note,) = load_library(tmp_path).notes
    assert note.startswith('Your rule firm.wet compares site.location with "outdoors", which it never is.')
