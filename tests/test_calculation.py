"""The worked calculation, the answer on one screen, and the enquiry."""

import math
import re

import pytest

import configurator
from configurator.report.layout import paragraph, table
from configurator.report.mathematics import mathml
from configurator.report.measures import Measures
from configurator.report.phrases import warnings
from configurator.report.sheet import for_page_one
from configurator.report.text_brief import brief_lines
from tests.reference.duties import running_duty
from tests.support import HB_EXAMPLE, HK_EXAMPLE, PUMP, ROOT, SCENARIOS, refusal, solved, written

ARITHMETIC = {"__builtins__": {}, "min": min, "max": max, "abs": abs, "sqrt": math.sqrt, "pi": math.pi}
PROCESSES = (
    {"application": "bucket elevator", "capacity": 100, "lift": 30, "speed": 48},
    {
        "application": "screw conveyor",
        "capacity": 30,
        "length": 12,
        "screw_diameter": 300,
        "speed": 80,
        "efficiency": 90,
    },
    {
        "application": "crane travel",
        "crane_class": "M5",
        "moving_mass": "30 t",
        "linear_speed": 0.5,
        "drum_diameter": 250,
    }
    | {"lift": 1, "length": 100},
)
GREEK = ("eta", "omega", "delta", "Delta")


@pytest.fixture(scope="module")
def results():
    processes = [{"load": load} for load in PROCESSES]
    duties = [
        *processes,
        *sorted(SCENARIOS.glob("*.yaml")),
        HB_EXAMPLE,
        HK_EXAMPLE,
        *map(running_duty, (3, 6, 11, 15, 18, 24, 27)),
    ]
    return [result for result in map(configurator.solve, duties) if result.package]


def test_every_line_follows_from_the_lines_above_it_and_its_figures_add_up(results):
    for result in results:
        at_point = {None: {}}
        for step in result.calculation:
            check = None if step.check is None else result.checks[step.check]
            values = {**at_point[None], **at_point.get(check.point if check else step.point, {})}
            sides = [(step.formula, step.figures, check.demand if check else step.value)]
            sides += [(step.limit_formula, step.limit_figures, check.capacity)] if check else []
            for formula, figures, value in (side for side in sides if side[0]):
                assert eval(formula, ARITHMETIC, values) == pytest.approx(value, rel=1e-5, abs=1e-6), (
                    result.name,
                    step,
                )
                assert eval(figures, ARITHMETIC) == pytest.approx(value, rel=0.01, abs=0.1), (result.name, step)
            if step.symbol:
                at_point.setdefault(step.point, {})[step.symbol] = step.value


def test_no_line_only_renames_another_and_every_symbol_is_one(results):
    steps = [step for result in results for step in result.calculation if step.kind != "check"]
    assert [step for step in steps if step.formula.isidentifier()] == []
    assert {
        step.symbol for step in steps if len(base := step.symbol.partition("_")[0]) > 2 and base not in GREEK
    } == set()


def test_a_chain_of_quotients_is_one_fraction_and_a_sum_in_a_product_keeps_its_brackets():
    plain = re.sub(r"</?(math|mrow|mi|mn|mo)( [^>]*)?>", "", mathml("a * (b - 1) / 2 / (c / 100)"))
    assert plain == '<mfrac displaystyle="true">a·(b−1)·1002·c</mfrac>'
    assert "<img" not in mathml("<img src=x>")


def test_the_answer_fits_one_screen_and_names_every_part_and_open_point(results):
    for result in results:
        lines = list(brief_lines(result, Measures()))
        assert (len(lines) <= 24, max(map(len, lines)) <= 80) == (True, True), "\n".join(lines)
        assert all(any(part.designation in line for line in lines) for part in result.package.parts.values())
        text = " ".join(" ".join(lines).split()).lower()
        for check in result.open_points:
            assert check.title.rpartition(": ")[2].lower() in text or check.note.lower() in text
        assert ("to observe" in text) == any(check.condition for check in result.checks)


def test_details_gives_every_check(command):
    brief, whole = (command("solve", SCENARIOS / "cooling-pump.yaml", *more).stdout for more in ([], ["--details"]))
    assert ["output_coupling.speed" in text or "Assumptions" in text for text in (brief, whole)] == [False, True]


@pytest.mark.parametrize(
    "name", ["Renold Pinflex PF3-12pins", "M3BP 250SMA 4", "SKC22-22.4 + fan + hollow keyed", "TE 200/23/5"]
)
def test_a_designation_never_breaks_across_lines(name):
    for before in range(40, 80):
        assert any(name in line for line in paragraph(f"{'x' * before} for {name}, which comes nearest."))
    assert any(name in line for line in table([[f"a, {name}", "some words " * 9]], "<<"))


def test_the_enquiry_asks_each_maker_about_its_own_open_points_and_names_no_price(tmp_path, command):
    done = command(
        "solve", SCENARIOS / "hoist-with-brake.yaml", "--set", "require.max_cost=54321", "--enquiry", tmp_path / "e.txt"
    )
    result, text = solved(SCENARIOS / "hoist-with-brake.yaml"), (tmp_path / "e.txt").read_text(encoding="utf-8")
    letters = {letter.split()[2].rstrip(":"): " ".join(letter.split()) for letter in text.split("-" * 80)}
    assert (done.returncode, "USD" in text, "54321" in text) == (0, False, False)
    assert all(check.question.endswith(("?", ".")) and "?" in check.question for check in result.unverified)
    for title, part in result.package.parts.items():
        asked = [check.question for check in result.open_points if check.rule.startswith(title.split()[0])]
        assert [one for one in (part.designation, "10.3 t", *asked) if one not in letters[part.maker]] == []
    assert result.package.gear_unit.designation not in letters[result.package.motor.maker]


def letters(result, tmp_path):
    configurator.write_enquiry(result, tmp_path / "e.txt")
    return " ".join((tmp_path / "e.txt").read_text(encoding="utf-8").split())


def test_no_maker_is_asked_to_confirm_a_peak_that_is_only_the_least_it_can_be(tmp_path):
    duty = {"load": {"application": "mixer", "power": 13, "speed": 45}, "driver": {"speed": 1770, "power": 30}}
    result = configurator.solve(duty)
    peak = next(check for check in result.checks if check.rule.endswith(".peak") and check.guard)
    assert peak.demand < peak.capacity <= peak.to_confirm < 1.01 * peak.capacity  # it is asked for the guard
    assert f"{peak.to_confirm:.0f} N·m? Our own figure is not settled" in letters(result, tmp_path).replace(",", "")


@pytest.mark.parametrize(("stated", "asked"), [({}, 1), ({"load.service_factor": 1.5}, 0)])
def test_an_imported_maker_is_asked_for_the_service_factor_that_was_borrowed(own_folder, tmp_path, stated, asked):
    duty = {"load": {"application": "belt conveyor", "torque": 100, "speed": 70}, "require.coupling_series": "gearex"}
    result = configurator.solve({**duty, **stated, "require.series": "plain-units"}, catalogs=own_folder)
    by_maker = letters(result, tmp_path).split("Enquiry to ")
    asking = [letter for letter in by_maker if "Which service factor do you require" in letter]
    assert [result.package.gear_unit.designation in letter for letter in asking] == [True] * asked


def test_a_routine_note_stays_off_the_first_screen_whatever_it_says(tmp_path):
    (tmp_path / "rules").mkdir()
    notes = "[{text: Paint it blue., kind: routine}, It runs up in about a day.]"
    written(tmp_path / "rules" / "company.yaml", f"method: company\npart: train\nnotes: {notes}")
    result = configurator.solve(PUMP, catalogs=tmp_path)
    openings = ("Paint", "It runs up", "An indicative price", "The actual ratio")
    assert [text for text in warnings(result) if text.startswith(openings)] == ["It runs up in about a day."]
    assert sum(text.startswith(openings) for text in result.notes) == 4


def test_a_result_stored_before_remarks_had_kinds_makes_an_enquiry_with_its_defaults(tmp_path):
    stored = (ROOT / "tests" / "released" / "format-1" / "hoist-cycle.json").read_text(encoding="utf-8")
    assert "Altitude: 0 m (assumed)" in letters(configurator.Result.model_validate_json(stored), tmp_path)


def test_the_enquiry_says_what_fails_and_that_the_speed_varies(tmp_path):
    text = letters(configurator.check(SCENARIOS / "quoted-mixer.yaml", "SHB18-25"), tmp_path)
    assert 'It fails "Rated power", with 88.27 of 58.42 kW' in text
    varying = letters(solved(SCENARIOS / "inverter-feeder.yaml"), tmp_path)
    assert "input speed varies from 122.5 to 1470 rpm - The motor is on an inverter" in varying


def test_page_one_names_the_backstop_and_what_was_assumed(tmp_path):
    def page_one(result):
        configurator.write_report(result, tmp_path / "sheet.html")
        return (tmp_path / "sheet.html").read_text(encoding="utf-8").partition("</section>")[0]

    assert "Built-in backstop" in page_one(solved(SCENARIOS / "inclined-conveyor.yaml"))
    duty = {"load.efficiency": None, "require.couplings": "none", "load.linear_speed": "8 m/min", "driver.poles": 4}
    duty["load.crane_class"] = "M7"  # for a thruster brake
    hoist = page_one(configurator.solve(SCENARIOS / "hoist-with-brake.yaml", overrides=duty))
    assert [
        text for text in ("taken to lose nothing", "You must supply one", "Altitude, assumed") if text not in hoist
    ] == []


def test_without_a_package_there_is_no_enquiry(tmp_path):
    assert "nothing to ask" in refusal(
        configurator.write_enquiry, solved(PUMP, load__speed_tolerance=1), tmp_path / "e.txt"
    )
    assert not (tmp_path / "e.txt").exists()


def test_the_sheet_works_out_a_cycles_mean_torque_the_run_up_and_the_crane_group():
    points = [{"torque": 150, "speed": 10, "time": 0.2}, {"torque": 82, "speed": 20, "time": 3}]
    cycle = configurator.solve({"load": {"service_factor": 1.25, "spectrum_exponent": 3, "points": points}})
    mean = next(step for step in cycle.calculation if step.symbol == "T_eq")
    assert mean.figures == "((10 * 0.2 * 150 ** 3 + 20 * 3 * 82 ** 3) / (10 * 0.2 + 20 * 3)) ** (1 / 3)"
    hoist = configurator.solve(SCENARIOS / "hoist-with-brake.yaml", overrides={"load.crane_class": "M5"})
    steps = {step.title: step for step in hoist.calculation}
    assert "harshest pair: load spectrum Q4 with class of utilisation U3" in steps["Crane group, of M1 to M8"].source
    run_up = steps["Run-up time"]
    assert eval(run_up.figures) == pytest.approx(hoist.package.run_up_time_s, rel=5e-3)
    assert "brake.holding" in [check.rule for check in for_page_one(hoist.checks)]


def test_a_figure_that_is_not_printed_does_not_pass_for_the_makers_own():
    duty = {"load": {"application": "belt conveyor", "power": 30, "speed": 60, "starts_per_hour": 70}}
    result = configurator.solve(duty | {"require": {"series": "yilmaz", "coupling_series": "renold"}})
    sources = [step.source for step in result.calculation]
    efficiency = next(step for step in result.calculation if step.symbol == "eta")
    assert efficiency.source == "worked out from other figures of Yılmaz's"
    assert "Renold, factor fS; starts an hour above 60" in sources
