"""Whether a gentler start would allow a smaller gear unit."""

from dataclasses import replace

from configurator.evaluation.packages import package_of
from configurator.results.models import Result
from configurator.rules.places import GEAR
from configurator.solver.problem import HUNDREDTHS, Problem
from configurator.solver.search import search_if_promising

_WORTH_SAYING = 0.03  # of the cost
_WELL_USED = 0.8  # no smaller unit would carry the load itself


def soft_start_note(problem: Problem, result: Result) -> str | None:
    """What a limit on the starting torque would save, where the gear unit is sized for the driver's own peak."""
    package, duty = result.package, problem.duty
    if package is None or package.gear_unit is None or duty.text("driver.type") != "electric motor":
        return None
    if duty.text("driver.start") not in ("", "direct", "star_delta"):
        return None
    if package.motor is None and not (duty.states("driver.peak_torque") and duty.states("driver.power")):
        return None  # without the rating no limit follows, and without the peak there is none to lower
    marks = problem.library.book.marks
    load_use, peak_use = (_highest_use(result, ids) for ids in (marks.ids("size", "heat"), marks.ids("peak")))
    if load_use >= min(peak_use, _WELL_USED):
        return None
    # A soft starter would let a hanging load sink while the voltage rises, and does not limit a jam.
    needs_inverter = problem.constants["lifting"] or problem.constants["jam.is_possible"]
    way = "inverter" if duty.text("duty.start") == "inverter" or needs_inverter else "soft_starter"
    gently = problem.library.read(duty.draft.changed({"driver.start": way, "driver.peak_torque": None}))
    gears, options = problem.library.parts_at(GEAR), problem.domains()[GEAR]
    is_smaller = (gears.summed("mass", duty.values) < package.gear_unit.mass_kg) & (
        gears.column("cost") < package.gear_unit.cost
    )
    smaller = {**problem.only, GEAR: options[is_smaller[options]]}
    trial = replace(problem, duty=gently, objective="cost", only=smaller, full_model=False)
    if not len(smaller[GEAR]):
        return None
    answer = search_if_promising(trial, (1 - _WORTH_SAYING) * package.cost * HUNDREDTHS)
    if answer is None or (other := package_of(answer.evaluation)).gear_unit is None:
        return None
    means = "an inverter's torque limit" if way == "inverter" else "a soft starter"
    saved = f"{package.cost - other.cost:,.0f} {package.currency}"
    return f"With {means}, {other.gear_unit.designation} would do, for {saved} less; state driver.start: {way}."


def _highest_use(result: Result, rule_ids: list[str]) -> float:
    return max((check.utilisation or 0 for check in result.checks if check.rule in rule_ids), default=0)
