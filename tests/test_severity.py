"""What a scenario says about severity binds every maker, and the load is rated at the speed delivered."""

from itertools import islice

import pytest
from pytest import approx

import configurator
from configurator.library import load_library
from configurator.solver.objective import objective_of
from configurator.solver.problem import Problem
from configurator.solver.search import search
from tests.reference.agreement import EXAMPLE_FAMILY
from tests.reference.duties import random_duty
from tests.support import DATA, HB_EXAMPLE, PUMP, check_of, factor_of, solved

# 10,000 N·m, so that a demand reads as its factor.
UNITS = {"hyosung": ("SHC38-56", 26.5), "hb": ("B3SH9-56-B", 26.5), "hk": ("HK410HSA-C56", 26.5)}


def factor(maker, **load):
    unit, speed = UNITS[maker]
    duty = {"load": {"torque": 10_000, "speed": speed, "hours_per_day": 10, **load}, "driver.speed": 1480}
    result = configurator.check(duty, unit)
    return check_of(result, "gear.power").demand / factor_of(result, "P1")


@pytest.mark.parametrize("maker", UNITS)
@pytest.mark.parametrize(
    ("load", "expected"),
    [
        ({"crane_class": "Q4-U9", "reliability_factor": 1.6, "service_factor": 1}, 2.0 * 1.6),
        ({"crane_class": "Q3-U7", "service_factor": 1}, 1.3 * 1.2),
        ({"load_class": "heavy", "service_factor": 1}, 1.75),
        ({"reliability_factor": 1.4, "service_factor": 1.25}, 1.25 * 1.4),
        ({"application": "passenger lift", "service_factor": 1.5, "reliability_factor": 1}, 1.5 * 1.6),
    ],
)
def test_every_maker_is_held_to_the_class_and_reliability_stated(maker, load, expected):
    assert factor(maker, **load) == approx(expected)


@pytest.mark.parametrize(
    ("maker", "load", "expected"),
    [
        ("hyosung", {"application": "reversing blooming mill", "load_class": "uniform"}, 2.5),  # H/B's row
        ("hyosung", {"application": "hot rolling mill", "load_class": "uniform"}, 1.75),  # its usual class
        ("hyosung", {"application": "metal winding machine"}, 1.6),
        ("hyosung", {"application": "escalator", "hours_per_day": 2}, 1.2 * 1.6),
        ("hyosung", {"application": "dough mixer"}, 1.25),
        ("hb", {"application": "dough mill"}, 1.8),
        ("hb", {"application": "crane hoist", "crane_class": "Q4-U9"}, 2.0 * 1.2),
        ("hb", {"application": "belt conveyor", "load_class": "heavy"}, 1.75),
        ("hb", {"application": "thickener", "hours_per_day": 4}, 1.2),  # a dash; the figure for 24 hours
    ],
)
def test_a_machine_is_never_rated_more_mildly_than_it_is_known_to_be(maker, load, expected):
    assert factor(maker, **load) == approx(expected)


def test_a_lifted_mass_is_not_rated_as_the_conveyor_that_it_is_called():
    load = {"application": "belt conveyor", "lifted_mass": "10 t", "linear_speed": 0.555, "drum_diameter": 400}
    result = solved({"load": load, "driver.speed": 1480})
    assert {"hyosung", "hg"} <= {family.family for family in result.stood_aside}
    assert factor_of(configurator.check({"load": load, "driver.speed": 1480}, "B3SH9-56-B"), "f1") == 1.8  # hoists


def test_a_users_method_that_ignores_a_class_is_bound_by_it_all_the_same():
    duty = {"load": {"application": "belt conveyor", "torque": 140, "speed": 70}, "driver.speed": 1400}
    duty |= {"require.series": "acme", "load.load_class": "heavy"}
    result = configurator.solve(duty, catalogs=DATA / "sixth-maker")
    assert (result.package.gear_unit.size, factor_of(result, "severity.factor")) == (90, 2)


def test_reversal_raises_the_peak_for_hyosung_and_frequent_reversal_the_couplings_class():
    steady, reversing = (
        solved(PUMP, driver__peak_torque=800, load__reversing=way, load__starts_per_hour=10) for way in (False, True)
    )
    assert check_of(reversing, "gear.peak").demand == approx(1.4 * check_of(steady, "gear.peak").demand)
    assert (factor_of(steady, "S_B"), factor_of(reversing, "S_B")) == (1, 2)


def test_hb_rates_a_breaker_on_its_peak():
    result = configurator.check(HB_EXAMPLE, "B3SH9-56-C", overrides={"load.application": "cement breaker"})
    assert check_of(result, "gear.power").demand == approx(720 * 1500 / 9550 * 1.4)
    without = {"load.application": "cement breaker", "load.power": 40, "driver.power": 45, "driver.peak_torque": None}
    assert (
        check_of(configurator.check(HB_EXAMPLE, "B3SH9-56-C", overrides=without), "gear.power").verdict == "unverified"
    )


def test_inertia_moves_hgs_class_and_buys_no_motor_beyond_its_range():
    duty = {"load": {"application": "uniformly fed conveyor", "torque": 100, "speed": 50}, "require.series": "hg"}
    duty |= {"require.practice": False, "driver.start": "inverter"}
    light, heavy = solved(duty), solved(duty, load__inertia=5)
    assert (factor_of(light, "fs"), factor_of(heavy, "fs"), heavy.package.motor.power_kw) == (1.25, 1.5, 0.55)
    assert solved(duty, load__inertia=400).status == "infeasible"


def test_hyosung_takes_a_toothed_belt_as_hg_does():
    belt = {"element": "toothed_belt", "diameter": 2500, "efficiency": 100}
    assert check_of(solved(PUMP, load__transmission=belt), "gear.radial").demand == approx(2 * 23_875 * 2.5 / 2500)


FAST_PUMP = {"load": {"application": "centrifugal pump", "speed": 28.3, "hours_per_day": 10}, "driver.speed": 1480}


@pytest.mark.parametrize(("power", "verdict"), [(36, "pass"), (40, "unverified"), (43, "unverified"), (43.5, "fail")])
def test_a_pump_that_runs_fast_is_rated_on_what_it_then_draws(power, verdict):
    # SHC22-50 is rated 47.3 kW and 15,053 N·m. At 29.6 rpm the pump draws 1.144 times as much, and over the ratio's
    # range 1.047 to 1.254 times. At the slow end, 43.5 kW is 15,137 N·m.
    result = configurator.check(FAST_PUMP, "SHC22-50", overrides={"load.power": power})
    assert (check_of(result, "gear.power").verdict, check_of(result, "gear.overspeed").verdict) == ("pass", verdict)


@pytest.mark.parametrize("machine", ["agitator for pure liquids", "aerator", "paper mill agitator"])
def test_agitators_and_aerators_draw_the_cube_of_their_speed(machine):
    result = configurator.check({**FAST_PUMP, "load.power": 20}, "SHC26-50", overrides={"load.application": machine})
    assert check_of(result, "motor.power").demand == approx(20 / 0.975 * (29.6 / 28.3) ** 3)


@pytest.mark.parametrize(("rated", "verdict"), [(50, "fail"), (52, "unverified"), (53.1, "pass")])
def test_a_driver_passes_only_if_it_covers_the_whole_range_of_the_ratio(rated, verdict):
    duty = {"load": {"service_factor": 1, "power": 50, "speed": 29.6}, "driver": {"speed": 1480, "power": rated}}
    assert check_of(configurator.check(duty, "SHC26-50"), "motor.power").verdict == verdict  # 51.3 kW, and 52.9


@pytest.mark.parametrize(("tolerance", "verdict"), [(0.5, "unverified"), (3, "pass")])
def test_a_ratio_known_to_3_percent_promises_no_closer_speed(tolerance, verdict):
    result = solved(PUMP, load__speed=31.25, load__speed_tolerance=tolerance)
    assert check_of(result, "gear.speed").verdict == verdict


def test_a_drivers_rated_torque_is_a_floor_for_its_peak():
    result = configurator.check(PUMP, "SHC18-56", overrides={"load.power": 15, "driver.power": 160})
    assert (check_of(result, "gear.peak").demand, check_of(result, "gear.peak").verdict) == (approx(160), "fail")


def test_a_stated_peak_below_the_running_torque_gives_no_package():
    result = solved({"load": {"application": "belt conveyor", "power": 45, "speed": 30}, "driver.peak_torque": 100})
    assert result.conflict[0].rule == "motor.peak"


def _next_class(d):
    return {"uniform": "moderate", "moderate": "heavy"}.get(d.get("load.load_class"))


def _next_crane_class(d, q, u):
    if (stated := d.get("load.crane_class")) is None:
        return None
    return f"Q{min(4, int(stated[1]) + q)}-U{min(9, int(stated[4]) + u)}"


# A first class or service factor is left out: it tells a maker that stood aside what it needs to compete.
HARSHER = {
    "load class": ("load.load_class", _next_class),
    "a class beside a factor": ("load.load_class", lambda d: "heavy" if "load.service_factor" in d else None),
    "load spectrum": ("load.crane_class", lambda d: _next_crane_class(d, 1, 0)),
    "utilisation": ("load.crane_class", lambda d: _next_crane_class(d, 0, 1)),
    "hours": (
        "load.hours_per_day",
        lambda d: min(24, 3.1 * d["load.hours_per_day"]) if "load.hours_per_day" in d else None,
    ),
    "starts": ("load.starts_per_hour", lambda d: d.get("load.starts_per_hour", 1) + 55),
    "reversing": ("load.reversing", lambda d: True),
    "reliability": ("load.reliability_factor", lambda d: d.get("load.reliability_factor", 1.2) + 0.35),
    "inertia": (
        "load.inertia",
        lambda d: 4 * d.get("load.inertia", d.get("load.power", 9) * (300 / d["load.speed"]) ** 2),
    ),
    "offset": (
        "load.radial_offset",
        lambda d: d.get("load.radial_offset", 0) + 40 if "load.radial_force" in d else None,
    ),
    "confined": ("site.location", lambda d: "confined" if d.get("load.power", 0) > 60 else None),
}


@pytest.fixture(scope="module")
def all_makers(example_folder, own_folder):
    return load_library([example_folder, own_folder, DATA / "sixth-maker"])


@pytest.fixture(scope="module")
def least(all_makers):
    """Most statements start from the same duties, which are solved once."""
    known = {}

    def optimum(flat):
        if repr(flat) not in known:
            problem = Problem(all_makers, all_makers.read({**flat, "require.practice": False}), flat["objective"])
            answer = search(problem)
            known[repr(flat)] = float("inf") if answer is None else objective_of(problem, answer.choice)
        return known[repr(flat)]

    return optimum


@pytest.mark.parametrize("statement", HARSHER)
def test_a_harsher_statement_never_lowers_the_optimum(least, statement):
    key, harsher = HARSHER[statement]
    duties = (random_duty(seed, imported=EXAMPLE_FAMILY) for seed in range(1000, 3000))
    raised = 0
    for flat in islice((flat for flat in duties if harsher(flat) is not None), 22):
        before, after = least(flat), least({**flat, key: harsher(flat)})
        assert after >= before, flat
        raised += after > before
    assert raised > 0


def test_a_crane_class_does_not_make_a_crusher_mild_or_let_it_rest():
    assert factor("hk", application="stone crusher", crane_class="Q1-U0") == approx(1.75 * 1.2)
    crusher = {"load": {"application": "stone crusher", "power": 150, "speed": 30}}
    assert solved(crusher, load__crane_class="Q1-U0").package.cost >= solved(crusher).package.cost


@pytest.mark.parametrize("maker", UNITS)
def test_a_hoist_is_never_rated_below_its_load(maker):
    assert factor(maker, application="crane hoist", service_factor=0.8, reliability_factor=1) == approx(1)


def test_a_stated_factor_below_the_machines_is_pointed_out():
    result = solved({"load": {"application": "stone crusher", "service_factor": 1, "power": 30, "speed": 30}})
    assert any("below the 2 that is usual" in text for text in result.assumptions)


def test_heat_is_not_waived_for_runs_of_five_hours():
    rules = [
        {check.rule for check in solved(PUMP, load__duty_cycle=50, load__starts_per_hour=n).checks} for n in (0.1, 1)
    ]
    assert ["gear.thermal" in found for found in rules] == [True, False]
