"""A maker's figure replaces the guard for that part and drive in the model, and its price the indicative one."""

from dataclasses import replace

import pytest
from pytest import approx

import configurator
from configurator.evaluation.assembly import result_of
from configurator.report.enquiry import entry_for
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.reference.duties import random_duty
from tests.support import check_of, refusal, written

# It takes 30 kW / 0.94 = 31.9 kW in. Yılmaz prints no thermal rating for MT873-23.87.
BELT = {"load": {"application": "belt conveyor", "power": 30, "speed": 60}, "require.series": "yilmaz"}
UNIT, MOTOR = "MT873-23.87", "1LE1503-2BB0"


def thermal(allowed, **more):
    return BELT | {
        "confirmed": [{"part": UNIT, "check": "gear.thermal", "allowed": allowed, "by": "offer 123", **more}]
    }


def test_a_figure_above_the_demand_passes_the_check_and_is_its_source():
    before = configurator.solve(BELT)
    assert (before.package.gear_unit.designation, check_of(before, "gear.thermal").guard) == (UNIT, True)
    check = check_of(configurator.solve(thermal("60 hp")), "gear.thermal")
    assert (check.verdict, check.source, check.guard, check.waits_for) == ("pass", "offer 123", False, None)
    assert (check.demand, check.capacity) == approx((30 / 0.94, 44.742), rel=1e-4)


@pytest.mark.parametrize("allowed", ["31 kW", "no"])
def test_a_figure_below_the_demand_moves_the_choice_and_the_result_says_so(allowed):
    result = configurator.solve(thermal(allowed))
    assert result.package.gear_unit.designation != UNIT
    assert UNIT in result.cautions[0].partition("in place of")[2] and "offer 123" in result.cautions[0]
    checked = configurator.check(thermal(allowed), unit=UNIT, motor=MOTOR)
    assert (check_of(checked, "gear.thermal").verdict, checked.status) == ("fail", "fail")


@pytest.mark.parametrize("allowed", ["31 kW", "no"])
def test_the_choice_does_not_run_to_another_ratio_of_the_size_that_has_just_failed(allowed):
    result = configurator.solve(thermal(allowed) | {"load.speed_tolerance": 15})
    assert not result.package.gear_unit.designation.startswith("MT873")


def test_a_figure_above_the_guard_lets_a_smaller_unit_in():
    hot = BELT | {"site.ambient": 50, "site.location": "confined", "require.motor_margin": 0}
    assert check_of(configurator.check(hot, unit=UNIT), "gear.thermal").verdict == "fail"
    assert configurator.solve(thermal("40 kW") | hot).package.gear_unit.designation == UNIT


def test_a_figure_never_raises_one_that_the_catalogue_prints():
    printed = check_of(configurator.solve(BELT), "gear.torque").capacity
    entry = {"part": UNIT, "check": "gear.torque", "allowed": f"{9 * printed} Nm", "by": "a call"}
    assert check_of(configurator.solve(BELT | {"confirmed": [entry]}), "gear.torque").capacity == printed


def test_an_answer_for_another_duty_passes_nothing_and_still_fails():
    mark = configurator.solve(BELT).duty_mark
    assert check_of(configurator.solve(thermal("45 kW", duty=mark)), "gear.thermal").verdict == "pass"
    warmer = configurator.solve(thermal("45 kW", duty=mark) | {"site.ambient": 35})
    assert check_of(warmer, "gear.thermal").verdict == "unverified"
    assert any("The duty has changed since offer 123" in text for text in warmer.cautions)
    assert configurator.solve(thermal("31 kW", duty="D0")).package.gear_unit.designation != UNIT


@pytest.mark.parametrize("change", [{"load.peaks_per_hour": 40}, {"site.hazardous_area": "zone 22"}])
def test_what_else_a_maker_was_told_dates_an_answer(change):
    assert configurator.solve(BELT | change).duty_mark != configurator.solve(BELT).duty_mark


def test_an_answer_with_a_remark_passes_nothing_and_still_fails():
    result = configurator.solve(thermal("45 kW", remark="only with a fan"))
    assert check_of(result, "gear.thermal").verdict == "unverified"
    assert any('"only with a fan"' in text for text in result.cautions)
    assert configurator.solve(thermal("31 kW", remark="at most")).package.gear_unit.designation != UNIT


def test_the_figure_that_a_maker_is_asked_for_covers_the_speed_that_the_ratio_gives():
    before = configurator.solve(BELT)
    asked, share = check_of(before, "gear.thermal").to_confirm, before.package.output_speed_rpm / 60
    assert share > 1 and 30 / 0.94 * share <= asked < 30 / 0.94 * share + 0.1
    after = configurator.solve(thermal(f"{asked} kW"))
    assert (after.package.gear_unit.designation, check_of(after, "gear.overspeed").verdict) == (UNIT, "pass")


def test_a_yes_on_the_exact_ratio_holds_only_for_that_tolerance_and_that_motor():
    hoist = {"load": {"application": "hoist", "power": 13, "speed": 12.7, "crane_class": "M5"}, "require.series": "hk"}
    result = configurator.solve(hoist)
    check = check_of(result, "gear.speed")
    entry = entry_for(result, check) | {"allowed": "yes", "by": "offer 9"}
    assert (check.verdict, "within 5 % of ours" in check.question) == ("unverified", True)
    verdicts = [
        check_of(configurator.solve(hoist | {"confirmed": [entry]} | more), "gear.speed").verdict
        for more in ({}, {"load.speed_tolerance": 4.9}, {"confirmed": [entry | {"at": "1450 rpm"}]})
    ]
    assert (verdicts, entry["at"]) == (["pass", *["unverified"] * 2], f"{result.package.motor.speed_rpm:g} rpm")


def test_a_rating_that_a_maker_lowers_holds_for_the_same_unit_with_another_input():
    duty = {"load": {"application": "agitator", "power": 17, "speed": 55}, "require.series": "motovario-h"}
    unit = configurator.solve(duty).package.gear_unit
    entry = {"part": unit.designation, "check": "gear.thermal", "allowed": "12 kW", "by": "offer 9"}
    after = configurator.solve(duty | {"confirmed": [entry]}).package
    assert after is None or after.gear_unit.size > unit.size


def test_an_answer_on_a_motors_brake_holds_only_with_that_motor():
    hoist = {"load": {"application": "hoist", "power": 3, "speed": 30, "crane_class": "M4"}}
    package = configurator.solve(hoist).package
    entry = {"part": package.brake.designation, "check": "brake.frame", "allowed": "yes", "by": "offer 9"}
    verdicts = [
        check_of(configurator.solve(hoist | {"confirmed": [entry | {"with": motor}]}), "brake.frame").verdict
        for motor in (package.motor.designation, MOTOR)
    ]
    assert verdicts == ["pass", "unverified"]


def test_with_answers_the_look_ups_lose_no_optimum_and_a_unit_that_fails_one_is_not_taken(library):
    moved = 0
    for seed in range(30):
        flat = random_duty(seed, picked_motor=False) | {"require.practice": False, "require.series": "yilmaz"}
        if (first := search(Problem(library, library.read(flat), "cost"))) is None:
            continue
        result, share = result_of(first.evaluation, "optimal"), (0.9, 1.1)[seed % 2]
        entries = [
            {"part": result.package.gear_unit.designation, "check": one.rule, "by": "x"}
            | {"allowed": f"{share * one.demand:.2f} {one.unit}"}
            for one in result.unverified
            if one.guard and one.demand and one.rule.startswith("gear.")
        ]
        problem = Problem(library, library.read(flat | {"confirmed": entries}), "cost")
        found, in_full = search(problem), search(replace(problem, full_model=seed < 8))
        assert (found and found.choice) == (in_full and in_full.choice), seed
        is_kept = found is not None and found.choice["gear"] == first.choice["gear"]
        assert not (entries and is_kept and share < 1), seed
        moved += not is_kept
    assert moved >= 3


def test_a_quoted_price_replaces_the_indicative_one_and_can_move_the_choice():
    def quoting(price):
        return configurator.solve(BELT | {"quoted": [{"part": MOTOR, "price": price, "by": "offer 7"}]})

    motor = quoting("3000 USD").package.motor
    assert (motor.designation, motor.cost, motor.price_source, motor.offer) == (MOTOR, 3000, "quotation", "offer 7")
    dear = quoting("40,000")
    assert dear.package.motor.maker != "Siemens"  # and not Siemens's next motor at its indicative price
    assert "The earlier package would now cost" in dear.cautions[0]


def test_a_price_in_another_currency_needs_its_rate():
    scenario = BELT | {"quoted": [{"part": MOTOR, "price": "2000 EUR", "by": "offer 7"}]}
    unused = configurator.solve(scenario)
    assert unused.package.motor.price_source == "indicative"
    assert any("prices in EUR are not used" in text for text in unused.cautions)
    motor = configurator.solve(scenario | {"economics.exchange_rates": "1 EUR = 1.1 USD"}).package.motor
    assert (motor.cost, motor.offer) == (2200, "offer 7, at 2000 EUR")


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("{part: XY1, check: gear.thermal, allowed: 3 kW, by: a}", 'part is "XY1", which names no loaded part'),
        (f"{{part: {UNIT}, check: gear.termal, allowed: 3 kW, by: a}}", 'Did you mean "gear.thermal"'),
        (f"{{part: {UNIT}, check: gear.thermal, allowed: 3 kN, by: a}}", "a force"),
        (f"{{part: {UNIT}, check: gear.thermal, allowed: maybe, by: a}}", "yes or no"),
        (f"{{part: {UNIT}, check: gear.thermal, allowed: yes, by: a}}", "would hold for any load"),
        (f"{{part: {UNIT}, check: gear.speed, allowed: 125, by: a}}", "not answered by a figure"),
        (f"{{part: {MOTOR}, check: gear.thermal, allowed: 3 kW, by: a}}", "is no check of"),
        (f"{{part: {UNIT}, check: gear.thermal, allowed: 3 kW}}", "lacks by"),
        ("{check: gear.thermal, allowed: 3 kW, by: a}", "Add part"),
    ],
)
def test_a_faulty_entry_is_refused_with_its_place_and_cause(tmp_path, entry, cause):
    path = written(tmp_path / "s.yaml", f"load: {{load_class: heavy, power: 3, speed: 50}}\nconfirmed:\n  - {entry}")
    message = refusal(configurator.solve, path)
    assert "s.yaml:2: confirmed" in message and cause in message


def test_what_the_user_has_not_stated_of_alignment_is_a_condition_and_keeps_its_verdict():
    result = configurator.solve(BELT)
    check = check_of(result, "output_coupling.axial")
    assert (check.verdict, check.condition) == ("unverified", "Keep the end float within 1 mm.")
    assert {one.waits_for for one in result.open_points} == {"maker"}
